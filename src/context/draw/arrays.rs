//! Draws from vertex arrays, a job's worth at a time.

pub use super::elements::Elements;

use super::elements::ElementFinder;
use super::streams::{self, Stream};
use crate::context::Context;
use crate::context::arrays::GENERIC_ZERO;
use crate::error::GlResult;
use crate::geometry::job::CAPACITY;
use crate::geometry::settings::Mode;
use crate::shader::interface::attribute;
use crate::simd::{bits, dispatch};

/// Addresses below this are offsets that were meant for a buffer object.
const FIRST_ADDRESS: usize = 4096;
/// It leaves an empty job room for the draw itself, and for the unused vertices within its range.
const PIECE_VERTICES: usize = CAPACITY - 16;

/// What is kept from draw to draw for its memory.
#[derive(Default)]
pub struct ArrayMemory {
    streams: Vec<Stream>,
    finder: ElementFinder,
}

impl Context {
    /// The memory, with a stream for each enabled array among the `wanted` slots, the position first.
    fn open_streams(&mut self, wanted: u64) -> GlResult<ArrayMemory> {
        let mut memory = std::mem::take(&mut self.draw.arrays);
        let bound = &self.arrays.bound;
        let mut enabled = bound.enabled;
        if enabled >> GENERIC_ZERO & 1 != 0 {
            enabled &= !(1 << attribute::POSITION);
        }
        for index in bits(enabled) {
            let array = &bound.arrays[index];
            let slot = if index == GENERIC_ZERO { attribute::POSITION } else { index };
            let storage = array.buffer.as_ref().map(|buffer| buffer.snapshot()).transpose()?;
            let is_readable = storage.is_some() || array.pointer >= FIRST_ADDRESS;
            if wanted >> slot & 1 == 0 || !is_readable {
                continue;
            }
            let stream = Stream {
                slot,
                format: array.format,
                stride: if array.stride == 0 { array.format.bytes() } else { array.stride },
                divisor: array.divisor,
                first_position: array.pointer,
                storage,
            };
            if slot == attribute::POSITION {
                memory.streams.insert(0, stream);
            } else {
                memory.streams.push(stream);
            }
        }
        Ok(memory)
    }

    fn close_streams(&mut self, mut memory: ArrayMemory) {
        memory.streams.clear();
        self.draw.arrays = memory;
    }

    /// Draws primitives from the enabled arrays, or records them into an open list.
    ///
    /// # Safety
    /// The client arrays have these elements.
    pub unsafe fn draw_arrays(&mut self, mode: Mode, elements: Elements, instances: u32) -> GlResult {
        if self.lists.is_open() {
            // SAFETY: the caller's promise.
            return self.record_from_arrays(mode, |ctx| unsafe { ctx.array_elements(elements) });
        }
        self.validate()?;
        let mut memory = self.open_streams(self.draw.validated.attributes)?;
        let sourced = memory.streams.iter().fold(0, |slots, stream| slots | 1 << stream.slot);
        let count = self.drawable_count(&memory.streams, elements);
        let instances = if mode.primitives(count) == 0 { 0 } else { instances };
        for instance in 0..instances {
            for piece in mode.pieces(count, PIECE_VERTICES) {
                self.start_draw(piece.run.count.into(), instance);
                let job = &mut self.draw.queue.jobs.job;
                let used = dispatch!(_simd => memory.finder.find_used(elements, &piece, job));
                // SAFETY: the caller's promise.
                unsafe { streams::add_sources(&memory.streams, used, instance, job) };
                job.add_constants(sourced, &self.state.current.0);
                job.add_run(piece.run, used.count(job));
                self.statistics.primitives += piece.run.primitives();
            }
        }
        self.close_streams(memory);
        Ok(())
    }

    /// How many of the elements are worth drawing: those that have positions, unless a shader makes its own.
    fn drawable_count(&self, streams: &[Stream], elements: Elements) -> usize {
        let Some(positions) = streams.first().filter(|stream| stream.slot == attribute::POSITION) else {
            return if self.vertex_shader().is_some() { elements.len() } else { 0 };
        };
        if let Elements::Range { first, count } = elements
            && let Some(storage) = &positions.storage
            && positions.divisor == 0
        {
            let bytes_left = storage.bytes.len().saturating_sub(positions.position_of(first));
            return count.min(bytes_left.div_ceil(positions.stride));
        }
        elements.len()
    }

    /// Runs or records `glArrayElement` for each element.
    ///
    /// # Safety
    /// The client arrays have these elements.
    pub unsafe fn array_elements(&mut self, elements: Elements) -> GlResult {
        let mut memory = self.open_streams(u64::MAX)?;
        let count = if elements.len() > 1 { self.drawable_count(&memory.streams, elements) } else { elements.len() };
        for position in 0..count {
            let id = memory.finder.id_at(elements, position);
            // The position comes last, since it makes the vertex.
            for stream in memory.streams.iter().rev() {
                // SAFETY: the caller's promise.
                let bytes = unsafe { stream.element(if stream.divisor == 0 { id } else { 0 }) };
                self.attribute_or_record(stream.slot, stream.format.decode(bytes));
            }
        }
        self.close_streams(memory);
        Ok(())
    }
}
