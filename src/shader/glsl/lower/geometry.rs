//! `EmitVertex` and `EndPrimitive` (GLSL 1.50, section 8.10).
//!
//! Each word of a vertex has a local with room for `max_vertices`. `EmitVertex` copies the output variables there, at
//! the index that a counter holds, and after `main` every word of those locals becomes an output. Where the counter
//! turns out to be constant at each call, as it does once loops are unrolled, all of this dissolves into registers.

use super::Lowerer;
use super::outputs::OutputWord;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::interface::Output;
use crate::shader::ir::Local;
use rustc_hash::FxHashSet;
use std::rc::Rc;

pub struct Emitter {
    max_vertices: usize,
    /// How many vertices have been emitted.
    count: Local,
    /// 1 if `EndPrimitive` has come since the last of them.
    has_ended: Local,
    /// What `has_ended` was for each vertex.
    starts_strip: Local,
    words: Vec<EmittedWord>,
}

struct EmittedWord {
    source: OutputWord,
    /// Its value in each vertex.
    values: Local,
}

impl Lowerer<'_> {
    pub(super) fn begin_emitting(&mut self, max_vertices: usize) {
        let mut words = Vec::new();
        for source in self.wanted_outputs() {
            words.push(EmittedWord { source, values: self.builder.local(max_vertices) });
        }
        let count = self.builder.local(1);
        let has_ended = self.builder.local(1);
        let starts_strip = self.builder.local(max_vertices);
        self.emitter = Some(Rc::new(Emitter { max_vertices, count, has_ended, starts_strip, words }));
    }

    fn emitter(&self) -> Rc<Emitter> {
        self.emitter.clone().expect("only a geometry shader emits")
    }

    /// Does nothing once there are `max_vertices`.
    pub(super) fn emit_vertex(&mut self) -> Result {
        let emitter = self.emitter();
        let count = self.builder.load(ScalarType::Int, emitter.count, 0);
        let has_room = self.builder.less(count, emitter.max_vertices as i32);
        self.builder.begin_if(has_room);
        for &EmittedWord { source, values } in &emitter.words {
            let variable = self.global(source.global)?;
            // Two stages can give an array without a size different lengths.
            if source.word < variable.ty.words() {
                let value = self.load(&variable.part(source.word, Type::FLOAT))?[0];
                self.builder.store(values, count, value);
            }
        }
        let has_ended = self.builder.load(ScalarType::Int, emitter.has_ended, 0);
        self.builder.store(emitter.starts_strip, count, has_ended);
        self.builder.store(emitter.has_ended, 0, 0);
        let next = self.builder.add(count, 1);
        self.builder.store(emitter.count, 0, next);
        self.builder.end();
        Ok(())
    }

    pub(super) fn end_primitive(&mut self) {
        self.builder.store(self.emitter().has_ended, 0, 1);
    }

    /// Sets the outputs as [`crate::shader::interface::GeometryLayout`] describes, and returns the words of a vertex.
    pub(super) fn write_emitted_vertices(&mut self) -> Result<Vec<Output>> {
        let emitter = self.emitter();
        let words: Vec<_> = emitter.words.iter().filter(|word| self.local_with_value(word.source).is_some()).collect();
        check_total_components(&words, emitter.max_vertices)?;

        let count = self.builder.load(ScalarType::Int, emitter.count, 0);
        self.builder.output(Output::EmittedCount, count);
        let locals: Vec<_> = words.iter().map(|word| word.values).chain([emitter.starts_strip]).collect();
        for vertex in 0..emitter.max_vertices as u16 {
            for (word, &local) in (0..).zip(&locals) {
                let value = self.builder.load(ScalarType::Float, local, i32::from(vertex));
                self.builder.output(Output::Emitted { vertex, word }, value);
            }
        }
        Ok(words.iter().map(|word| word.source.output).chain([Output::StartsStrip]).collect())
    }
}

/// A word that both goes on and is recorded counts once (OpenGL 3.3, section 2.12.4).
fn check_total_components(words: &[&EmittedWord], max_vertices: usize) -> Result {
    let distinct: FxHashSet<_> = words.iter().map(|word| (word.source.global, word.source.word)).collect();
    let limit = limits::EMITTED_COMPONENTS;
    ensure!(distinct.len() * max_vertices <= limit, None, "the geometry shader emits more than {limit} components");
    Ok(())
}
