//! Draws from vertex arrays, a job's worth at a time.
//!
//! Buffer objects are read later from snapshots. Client memory may change once the call returns, so the vertices
//! that each piece uses are copied into its job.

use crate::context::Context;
use crate::context::arrays::GENERIC_ZERO;
use crate::error::GlResult;
use crate::geometry::assembly::Piece;
use crate::geometry::job::{CAPACITY, Job, Source};
use crate::geometry::settings::{AttributeFormat, Mode};
use crate::shader::interface::attribute;
use crate::simd::{bits, dispatch};
use std::sync::Arc;

/// Addresses below this are offsets that were meant for a buffer object.
const FIRST_ADDRESS: usize = 4096;
/// Up to this stride it is quicker to copy an array with its gaps than element by element.
const DENSE_STRIDE: usize = 128;
const CACHE_SIZE: usize = 4096;

/// Which vertices a draw uses.
#[derive(Clone, Copy)]
pub enum Elements<'a> {
    Range {
        first: u32,
        count: usize,
    },
    /// Indices of 1, 2 or 4 bytes, to each of which `base` is added.
    Indexed {
        bytes: &'a [u8],
        size: usize,
        base: i32,
    },
}

impl Elements<'_> {
    fn len(&self) -> usize {
        match *self {
            Self::Range { count, .. } => count,
            Self::Indexed { bytes, size, .. } => bytes.len() / size,
        }
    }

    #[inline(always)]
    fn append(&self, range: std::ops::Range<usize>, out: &mut Vec<u32>) {
        match *self {
            Self::Range { first, .. } => out.extend(range.map(|position| first.wrapping_add(position as u32))),
            Self::Indexed { bytes, size, base } => {
                let (bytes, moved) =
                    (&bytes[range.start * size..range.end * size], |id: u32| id.wrapping_add_signed(base));
                match size {
                    1 => out.extend(bytes.iter().map(|&id| moved(id.into()))),
                    2 => out.extend(bytes.as_chunks().0.iter().map(|&id| moved(u16::from_ne_bytes(id).into()))),
                    _ => out.extend(bytes.as_chunks().0.iter().map(|&id| moved(u32::from_ne_bytes(id)))),
                }
            }
        }
    }
}

/// An enabled array.
struct Stream {
    slot: usize,
    format: AttributeFormat,
    stride: usize,
    divisor: u32,
    /// An offset into the buffer, or else an address.
    pointer: usize,
    buffer: Option<Arc<Vec<u8>>>,
}

/// # Safety
/// The bytes are readable client memory.
unsafe fn client_bytes<'a>(address: usize, length: usize) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts(std::ptr::with_exposed_provenance(address), length) }
}

impl Stream {
    fn locate(&self, id: u32) -> usize {
        self.pointer.saturating_add(id as usize * self.stride)
    }

    /// # Safety
    /// A client array has this element.
    unsafe fn element(&self, id: u32) -> &[u8] {
        match &self.buffer {
            Some(buffer) => buffer.get(self.locate(id)..).unwrap_or_default(),
            // SAFETY: the caller's promise.
            None => unsafe { client_bytes(self.locate(id), self.format.bytes()) },
        }
    }

    fn is_interleaved_with(&self, other: &Self) -> bool {
        let is_alike = other.buffer.is_none() && other.divisor == 0 && other.stride == self.stride;
        is_alike && self.pointer.abs_diff(other.pointer) < self.stride
    }
}

#[derive(Default)]
pub struct Scratch {
    streams: Vec<Stream>,
    /// The ids of a piece's vertices, in order and with repeats.
    ids: Vec<u32>,
    /// Where in the job's ids an id was seen last, by its low bits. An entry counts only if it matches.
    cache: Vec<u16>,
}

/// The vertices of a piece, each once.
#[derive(Clone, Copy)]
enum Selection {
    Range {
        first: u32,
        count: usize,
    },
    /// The job's ids from this one on.
    Listed {
        start: usize,
    },
}

impl Scratch {
    /// Picks a piece's vertices, and gives the job its indices into them if it needs any.
    #[inline(always)]
    fn select(&mut self, elements: Elements, piece: &Piece, job: &mut Job) -> Selection {
        if let (Elements::Range { first, .. }, false) = (elements, piece.repeats_first) {
            return Selection::Range { first: first.wrapping_add(piece.range.start as u32), count: piece.range.len() };
        }
        self.ids.clear();
        elements.append(0..usize::from(piece.repeats_first), &mut self.ids);
        elements.append(piece.range.clone(), &mut self.ids);
        let (first, last) = self.ids.iter().fold((u32::MAX, 0), |(low, high), &id| (low.min(id), high.max(id)));
        // Transforming a few unused vertices costs less than finding the used ones.
        if ((last - first) as usize) < self.ids.len() + 8 {
            job.indices.extend(self.ids.iter().map(|id| (id - first) as u16));
            return Selection::Range { first, count: (last - first) as usize + 1 };
        }
        self.cache.resize(CACHE_SIZE, 0);
        let start = job.ids.len();
        for &id in &self.ids {
            let seen = &mut self.cache[id as usize % CACHE_SIZE];
            if job.ids.get(start + usize::from(*seen)) != Some(&id) {
                *seen = (job.ids.len() - start) as u16;
                job.ids.push(id);
            }
            job.indices.push(*seen);
        }
        Selection::Listed { start }
    }

    /// # Safety
    /// The client arrays have the selected elements.
    unsafe fn add_sources(&self, selection: Selection, instance: u32, job: &mut Job) {
        // The last block of client memory that was copied whole, and where in the job it went.
        let mut copied = (0..0, 0);
        for stream in &self.streams {
            let Stream { slot, format, stride, .. } = *stream;
            let (selection, stride) = match instance.checked_div(stream.divisor) {
                Some(first) => (Selection::Range { first, count: 1 }, 0),
                None => (selection, stride),
            };
            let mut source = Source { slot, format, store: None, offset: 0, stride, follows_ids: false };
            match (&stream.buffer, selection) {
                (Some(buffer), Selection::Range { first, .. }) => {
                    (source.store, source.offset) = (Some(job.share(buffer)), stream.locate(first))
                }
                (Some(buffer), Selection::Listed { .. }) => {
                    (source.store, source.offset, source.follows_ids) = (Some(job.share(buffer)), stream.pointer, true);
                }
                (None, Selection::Range { first, count }) if stride <= DENSE_STRIDE => {
                    let span = |stream: &Stream| {
                        stream.locate(first)..stream.locate(first) + (count - 1) * stride + stream.format.bytes()
                    };
                    let own = span(stream);
                    if !(copied.0.contains(&own.start) && own.end <= copied.0.end) {
                        let group = self
                            .streams
                            .iter()
                            .filter(|other| stride != 0 && stream.is_interleaved_with(other))
                            .map(span);
                        let whole =
                            group.fold(own.clone(), |all, span| all.start.min(span.start)..all.end.max(span.end));
                        let (offset, space) = grow(&mut job.data, whole.len());
                        // SAFETY: the block starts and ends in selected elements, and no gap in it spans a page.
                        space.copy_from_slice(unsafe { client_bytes(whole.start, whole.len()) });
                        copied = (whole, offset);
                    }
                    source.offset = copied.1 + own.start - copied.0.start;
                }
                (None, _) => {
                    let count = selection.count(job);
                    let (offset, space) = grow(&mut job.data, count * format.bytes());
                    for (index, element) in space.chunks_exact_mut(format.bytes()).enumerate() {
                        let id = match selection {
                            Selection::Range { first, .. } => first.wrapping_add(index as u32),
                            Selection::Listed { start } => job.ids[start + index],
                        };
                        // SAFETY: the caller's promise.
                        element.copy_from_slice(unsafe { stream.element(id) });
                    }
                    (source.offset, source.stride) = (offset, format.bytes());
                }
            }
            job.sources.push(source);
        }
    }
}

impl Selection {
    fn count(self, job: &Job) -> usize {
        match self {
            Self::Range { count, .. } => count,
            Self::Listed { start } => job.ids.len() - start,
        }
    }
}

/// Adds room for `length` bytes, and a vector more for wide loads. Returns its offset and the room.
fn grow(data: &mut Vec<[f32; 4]>, length: usize) -> (usize, &mut [u8]) {
    let start = data.len();
    data.resize(start + length.div_ceil(16) + 1, [0.0; 4]);
    (16 * start, &mut bytemuck::cast_slice_mut(&mut data[start..])[..length])
}

impl Context {
    /// The scratch, with a stream for each enabled array among the `wanted` slots, the position first.
    fn open_streams(&mut self, wanted: u64) -> GlResult<Scratch> {
        let mut scratch = std::mem::take(&mut self.draw.arrays);
        let bound = &self.arrays.bound;
        let overridden = u32::from(bound.enabled >> GENERIC_ZERO & 1 != 0) << attribute::POSITION;
        for index in bits(bound.enabled & !overridden) {
            let (array, slot) = (&bound.arrays[index], if index == GENERIC_ZERO { attribute::POSITION } else { index });
            let buffer = array.buffer.as_ref().map(|buffer| buffer.snapshot()).transpose()?;
            if wanted >> slot & 1 != 0 && (buffer.is_some() || array.pointer >= FIRST_ADDRESS) {
                let stride = if array.stride == 0 { array.format.bytes() } else { array.stride };
                let stream = Stream {
                    slot,
                    format: array.format,
                    stride,
                    divisor: array.divisor,
                    pointer: array.pointer,
                    buffer,
                };
                scratch.streams.insert(if slot == attribute::POSITION { 0 } else { scratch.streams.len() }, stream);
            }
        }
        Ok(scratch)
    }

    fn close_streams(&mut self, mut scratch: Scratch) {
        scratch.streams.clear();
        self.draw.arrays = scratch;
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
        let mut scratch = self.open_streams(self.draw.validated.attributes)?;
        let sourced = scratch.streams.iter().fold(0, |slots, stream| slots | 1 << stream.slot);
        let count = self.drawable_count(&scratch, elements);
        for instance in (0..instances).take_while(|_| mode.primitives(count) != 0) {
            for piece in mode.pieces(count, CAPACITY - 16) {
                let job = self.start_draw(piece.run.count.into(), instance);
                let selection = dispatch!(_simd => scratch.select(elements, &piece, job));
                // SAFETY: the caller's promise.
                unsafe { scratch.add_sources(selection, instance, job) };
                let job = &mut self.draw.queue.job;
                job.add_constants(sourced, &self.state.current.0);
                job.add_run(piece.run, selection.count(job));
                self.statistics.primitives += piece.run.primitives();
            }
        }
        self.close_streams(scratch);
        Ok(())
    }

    /// How many of the elements are worth drawing: those that have positions, unless a shader makes its own.
    fn drawable_count(&self, scratch: &Scratch, elements: Elements) -> usize {
        match (scratch.streams.first().filter(|stream| stream.slot == attribute::POSITION), elements) {
            (None, _) if self.draw.validated.programs[0].is_none() => 0,
            (Some(stream @ Stream { buffer: Some(buffer), divisor: 0, .. }), Elements::Range { first, count }) => {
                count.min(buffer.len().saturating_sub(stream.locate(first)).div_ceil(stream.stride))
            }
            _ => elements.len(),
        }
    }

    /// Runs or records `glArrayElement` for each element.
    ///
    /// # Safety
    /// The client arrays have these elements.
    pub unsafe fn array_elements(&mut self, elements: Elements) -> GlResult {
        let mut scratch = self.open_streams(u64::MAX)?;
        let count = if elements.len() > 1 { self.drawable_count(&scratch, elements) } else { elements.len() };
        for position in 0..count {
            scratch.ids.clear();
            elements.append(position..position + 1, &mut scratch.ids);
            for stream in scratch.streams.iter().rev() {
                // SAFETY: the caller's promise.
                let bytes = unsafe { stream.element(if stream.divisor == 0 { scratch.ids[0] } else { 0 }) };
                self.attribute_or_record(stream.slot, stream.format.decode(bytes));
            }
        }
        self.close_streams(scratch);
        Ok(())
    }
}
