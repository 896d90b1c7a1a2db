//! Turns a linked stage into IR.
//!
//! Lowering walks the tree from `main`. A value becomes a list of scalars, and a call becomes the callee's body, so
//! whatever `main` cannot reach is never seen and takes no resources. The optimiser cleans up afterwards, so nothing
//! here is frugal.

mod calls;
mod expressions;
mod geometry;
mod globals;
mod inputs;
mod outputs;
mod references;
mod statements;

use super::diagnostic::Result;
use super::limits;
use super::link::{LinkedStage, StageInterface};
use super::tree::{TranslationUnit, VariableId};
use crate::shader::headroom;
use crate::shader::interface::GeometryLayout;
use crate::shader::ir::{Builder, Label, Local};
use geometry::Emitter;
use references::{Backing, CachedTable};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A generous estimate of the memory that one unit of work takes, here and in the optimiser.
const MEMORY_PER_WORK: usize = 128;

/// One inlined call.
struct Frame<'a> {
    unit: &'a TranslationUnit,
    /// Its parameters and local variables.
    variables: FxHashMap<VariableId, Backing>,
    /// `None` while global variables are initialized.
    return_target: Option<ReturnTarget>,
    /// What `break` exits in the innermost loop or `switch`, and `continue` in the innermost loop.
    break_label: Option<Label>,
    continue_label: Option<Label>,
    open_switches: usize,
}

#[derive(Clone, Copy)]
struct ReturnTarget {
    /// The block around the function's body.
    label: Label,
    result: Local,
}

impl<'a> Frame<'a> {
    fn new(unit: &'a TranslationUnit) -> Self {
        Self {
            unit,
            variables: FxHashMap::default(),
            return_target: None,
            break_label: None,
            continue_label: None,
            open_switches: 0,
        }
    }
}

struct Lowerer<'a> {
    builder: Builder,
    linked: &'a LinkedStage<'a>,
    interface: StageInterface<'a>,
    frame: Frame<'a>,
    /// For each of the stage's global variables, its backing once it has been used.
    globals: Vec<Option<Backing>>,
    /// The same for the members of arrays of uniform blocks, by the global variable and the element.
    block_members: FxHashMap<(usize, usize), Backing>,
    /// Only in a geometry shader.
    emitter: Option<Rc<Emitter>>,
    /// For each built-in or fragment output, which of its words some statement writes.
    written_words: FxHashMap<Local, Vec<bool>>,
    /// The tables made for constants and uniforms, by the address of their words.
    tables: FxHashMap<*const (), CachedTable>,
    // What counts against the limits.
    uniform_words: usize,
    depth: usize,
    work: usize,
}

pub struct Lowered {
    pub builder: Builder,
    /// That of a geometry shader.
    pub geometry: Option<GeometryLayout>,
}

/// Adds to `interface` the uniforms and varyings that the stage reads.
pub fn lower<'a>(linked: &'a LinkedStage<'a>, interface: StageInterface<'a>) -> Result<Lowered> {
    let mut lowerer = Lowerer {
        builder: Builder::default(),
        linked,
        interface,
        frame: Frame::new(linked.units[0]),
        globals: vec![None; linked.globals.len()],
        block_members: FxHashMap::default(),
        emitter: None,
        written_words: FxHashMap::default(),
        tables: FxHashMap::default(),
        uniform_words: 0,
        depth: 0,
        work: 0,
    };
    if let Some(layout) = &linked.geometry {
        lowerer.begin_emitting(layout.max_vertices);
    }
    lowerer.initialize_globals()?;
    lowerer.inline(linked.main()?, Vec::new())?;
    let mut geometry = linked.geometry.clone();
    match &mut geometry {
        Some(layout) => layout.vertex_words = lowerer.write_emitted_vertices()?,
        None => lowerer.write_outputs(),
    }
    Ok(Lowered { builder: lowerer.builder, geometry })
}

/// Inlining can double a shader's size with each function, so these bound it.
impl Lowerer<'_> {
    /// One unit of work is a node of the tree, or a word moved.
    fn charge(&mut self, work: usize) -> Result {
        self.work += work;
        let is_within_limits = self.work <= limits::INLINED_WORK && !self.builder.is_too_large();
        let fits = is_within_limits && headroom::charge(MEMORY_PER_WORK * work);
        ensure!(fits, None, "the {} shader is too large once its functions are inlined", self.linked.stage);
        Ok(())
    }

    /// Counts a quick look at each of some words, which costs much less than moving them.
    fn charge_scan(&mut self, words: usize) -> Result {
        const WORDS_PER_WORK: usize = 16;
        self.charge(words / WORDS_PER_WORK)
    }

    /// Lowers a construct that may contain itself. Every cycle of calls here passes through this.
    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let limit = limits::INLINED_DEPTH;
        if self.depth >= limit {
            let stage = self.linked.stage;
            fail!(None, "the {stage} shader nests more than {limit} deep once its functions are inlined");
        }
        self.charge(1)?;
        self.depth += 1;
        let result = lower(self);
        self.depth -= 1;
        result
    }
}
