//! How a job gets the elements of each enabled array.
//!
//! It reads a buffer object later, where the bytes lie. Client memory may change once the call returns, so the
//! elements that a piece uses are copied into the job. So are a few from a buffer that the program writes between its
//! draws, whose next write then has no job to wait for.

use super::elements::UsedElements;
use crate::buffer_storage::{BufferStorage, CHEAP_TO_COPY};
use crate::geometry::job::{AttributeSource, Job, VECTOR_BYTES};
use crate::geometry::settings::AttributeFormat;
use std::ops::Range;
use std::sync::Arc;

/// Up to this stride it is quicker to copy an array with its gaps than element by element.
const DENSE_STRIDE: usize = 128;

/// An enabled array. Its *positions* are offsets into its storage, or addresses if it has none.
pub struct Stream {
    pub slot: usize,
    pub format: AttributeFormat,
    pub stride: usize,
    pub divisor: u32,
    pub first_position: usize,
    pub storage: Option<Arc<BufferStorage>>,
}

impl Stream {
    pub fn position_of(&self, id: u32) -> usize {
        self.first_position.saturating_add(id as usize * self.stride)
    }

    /// From the first of `count` elements to the end of the last.
    fn span(&self, first: u32, count: usize) -> Range<usize> {
        let start = self.position_of(first);
        start..start.saturating_add((count - 1) * self.stride + self.format.bytes())
    }

    /// Empty if a storage does not have them all.
    ///
    /// # Safety
    /// For a client array, the bytes are readable.
    unsafe fn bytes(&self, positions: Range<usize>) -> &[u8] {
        match &self.storage {
            Some(storage) => storage.bytes.get(positions).unwrap_or_default(),
            None => {
                let first = std::ptr::with_exposed_provenance(positions.start);
                // SAFETY: the caller's promise.
                unsafe { std::slice::from_raw_parts(first, positions.len()) }
            }
        }
    }

    /// # Safety
    /// A client array has this element.
    pub unsafe fn element(&self, id: u32) -> &[u8] {
        // SAFETY: the caller's promise.
        unsafe { self.bytes(self.span(id, 1)) }
    }

    fn is_interleaved_with(&self, other: &Self) -> bool {
        self.memory() == other.memory()
            && self.stride == other.stride
            && self.divisor == 0
            && other.divisor == 0
            && self.first_position.abs_diff(other.first_position) < self.stride
    }

    /// Equal for streams whose positions mean the same.
    fn memory(&self) -> Option<*const BufferStorage> {
        self.storage.as_ref().map(Arc::as_ptr)
    }
}

/// The instances of a draw.
#[derive(Clone, Copy)]
pub struct Instances {
    pub count: u32,
    /// The element with which the arrays that have a divisor start.
    pub base: u32,
}

impl Instances {
    pub const ONE: Self = Self { count: 1, base: 0 };
}

/// One of some [`Instances`].
#[derive(Clone, Copy)]
pub struct Instance {
    /// From zero, whatever the base.
    pub number: u32,
    pub base: u32,
}

/// Memory that was copied with its gaps.
#[derive(Default)]
struct CopiedBlock {
    memory: Option<*const BufferStorage>,
    positions: Range<usize>,
    /// In the job's data.
    offset: usize,
}

/// Gives the job's last draw a source for each stream.
///
/// # Safety
/// The client arrays have the used elements, and those of the instance.
pub unsafe fn add_sources(streams: &[Stream], used: UsedElements, instance: Instance, job: &mut Job) {
    let mut last_block = CopiedBlock::default();
    for stream in streams {
        let Stream { slot, format, stride, .. } = *stream;
        let mut source = AttributeSource { slot, format, storage: None, offset: 0, stride, follows_ids: false };
        let mut used = used;
        if let Some(steps) = instance.number.checked_div(stream.divisor) {
            used = UsedElements::Range { first: instance.base.wrapping_add(steps), count: 1 };
            source.stride = 0;
        }
        match used {
            UsedElements::Range { first, count } if is_copied_as_block(stream, stream.span(first, count)) => {
                let own = stream.span(first, count);
                if !last_block.holds(stream, &own) {
                    // SAFETY: the caller's promise.
                    last_block = unsafe { copy_block(stream, streams, first, count, job) };
                }
                source.offset = last_block.offset + own.start - last_block.positions.start;
            }
            UsedElements::Range { first, .. } if let Some(storage) = &stream.storage => {
                source.storage = Some(job.share(storage));
                source.offset = stream.position_of(first);
            }
            UsedElements::Listed { .. } if let Some(storage) = &stream.storage => {
                source.storage = Some(job.share(storage));
                source.offset = stream.first_position;
                source.follows_ids = true;
            }
            _ => {
                // SAFETY: the caller's promise.
                source.offset = unsafe { copy_elements(stream, used, job) };
                source.stride = if stream.divisor == 0 { format.bytes() } else { 0 };
            }
        }
        job.sources.push(source);
    }
}

fn is_copied_as_block(stream: &Stream, span: Range<usize>) -> bool {
    match &stream.storage {
        Some(storage) => storage.is_streamed() && span.len() <= CHEAP_TO_COPY && span.end <= storage.bytes.len(),
        None => stream.stride <= DENSE_STRIDE,
    }
}

impl CopiedBlock {
    fn holds(&self, stream: &Stream, span: &Range<usize>) -> bool {
        self.memory == stream.memory() && self.positions.contains(&span.start) && span.end <= self.positions.end
    }
}

/// Copies elements of a stream, along with those of the streams that are interleaved with it.
///
/// # Safety
/// The client arrays have these elements.
unsafe fn copy_block(stream: &Stream, streams: &[Stream], first: u32, count: usize, job: &mut Job) -> CopiedBlock {
    let mut positions = stream.span(first, count);
    for other in streams.iter().filter(|other| stream.is_interleaved_with(other)) {
        let span = other.span(first, count);
        if is_copied_as_block(other, span.clone()) {
            positions = positions.start.min(span.start)..positions.end.max(span.end);
        }
    }
    let offset = VECTOR_BYTES * job.data.len();
    // SAFETY: the block starts and ends in elements that are there, and no gap in it spans a page.
    grow(&mut job.data, positions.len()).copy_from_slice(unsafe { stream.bytes(positions.clone()) });
    CopiedBlock { memory: stream.memory(), positions, offset }
}

/// Copies elements of a client array without their gaps, and returns the offset of the first.
///
/// # Safety
/// The array has the used elements.
unsafe fn copy_elements(stream: &Stream, used: UsedElements, job: &mut Job) -> usize {
    let element_bytes = stream.format.bytes();
    let offset = VECTOR_BYTES * job.data.len();
    let count = used.count(job);
    let room = grow(&mut job.data, count * element_bytes);
    for (index, element) in room.chunks_exact_mut(element_bytes).enumerate() {
        let id = match used {
            UsedElements::Range { first, .. } => first.wrapping_add(index as u32),
            UsedElements::Listed { start } => job.ids[start + index],
        };
        // SAFETY: the caller's promise.
        element.copy_from_slice(unsafe { stream.element(id) });
    }
    offset
}

/// Adds room for `length` bytes, and a vector more for wide loads.
fn grow(data: &mut Vec<[f32; 4]>, length: usize) -> &mut [u8] {
    let start = data.len();
    data.resize(start + length.div_ceil(VECTOR_BYTES) + 1, [0.0; 4]);
    &mut bytemuck::cast_slice_mut(&mut data[start..])[..length]
}
