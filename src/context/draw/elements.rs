//! Which elements of the arrays a draw of a job uses, so that each is transformed once.

use crate::context::arrays::PrimitiveRestart;
use crate::geometry::assembly::{Piece, Run};
use crate::geometry::job::Job;
use std::ops::Range;

const CACHE_SIZE: usize = 4096;
/// Transforming so many unused vertices costs less than finding the used ones.
const SPARE_VERTICES: usize = 8;

/// Which vertices a draw uses. The number of an element in its array is its *id*.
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
    pub(super) fn len(&self) -> usize {
        match *self {
            Self::Range { count, .. } => count,
            Self::Indexed { bytes, size, .. } => bytes.len() / size,
        }
    }

    /// The primitives between the restart indices. An index is compared before the base is added.
    pub(super) fn split_at_restarts(self, restart: PrimitiveRestart) -> impl Iterator<Item = Self> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let elements = rest.take()?;
            let Self::Indexed { bytes, size, base } = elements else { return Some(elements) };
            let Some(position) = restart.index_of_size(size).and_then(|index| find_index(bytes, size, index)) else {
                return Some(elements);
            };
            rest = Some(Self::Indexed { bytes: &bytes[(position + 1) * size..], size, base });
            Some(Self::Indexed { bytes: &bytes[..position * size], size, base })
        })
    }

    #[inline(always)]
    fn append_ids(&self, positions: Range<usize>, ids: &mut Vec<u32>) {
        match *self {
            Self::Range { first, .. } => ids.extend(positions.map(|position| first.wrapping_add(position as u32))),
            Self::Indexed { bytes, size, base } => {
                let bytes = &bytes[positions.start * size..positions.end * size];
                let id = |index: u32| index.wrapping_add_signed(base);
                match size {
                    1 => ids.extend(bytes.iter().map(|&index| id(index.into()))),
                    2 => ids.extend(bytes.as_chunks().0.iter().map(|&index| id(u16::from_ne_bytes(index).into()))),
                    _ => ids.extend(bytes.as_chunks().0.iter().map(|&index| id(u32::from_ne_bytes(index)))),
                }
            }
        }
    }
}

/// The position of the first index that has a value.
fn find_index(bytes: &[u8], size: usize, value: u32) -> Option<usize> {
    match size {
        1 => bytes.iter().position(|&index| u32::from(index) == value),
        2 => bytes.as_chunks().0.iter().position(|&index| u32::from(u16::from_ne_bytes(index)) == value),
        _ => bytes.as_chunks().0.iter().position(|&index| u32::from_ne_bytes(index) == value),
    }
}

/// The vertices of a draw, each once.
#[derive(Clone, Copy)]
pub enum UsedElements {
    Range {
        first: u32,
        count: usize,
    },
    /// The job's ids from this one on.
    Listed {
        start: usize,
    },
}

impl UsedElements {
    pub fn count(self, job: &Job) -> usize {
        match self {
            Self::Range { count, .. } => count,
            Self::Listed { start } => job.ids.len() - start,
        }
    }
}

/// Gathers the pieces of primitives that make one draw of a job.
#[derive(Default)]
pub struct ElementFinder {
    /// One for each piece. They are ranges of `ids`.
    pub runs: Vec<Run>,
    /// In order and with repeats.
    ids: Vec<u32>,
    /// Where in the job's ids an id was seen last, by its low bits. An entry counts only if it matches.
    cache: Vec<u16>,
}

impl ElementFinder {
    /// Only while it has no pieces.
    pub fn id_at(&mut self, elements: Elements, position: usize) -> u32 {
        elements.append_ids(position..position + 1, &mut self.ids);
        self.ids.pop().expect("one id was added")
    }

    pub fn id_count(&self) -> usize {
        self.ids.len()
    }

    pub fn clear(&mut self) {
        self.runs.clear();
        self.ids.clear();
    }

    #[inline(always)]
    pub fn add_piece(&mut self, primitive: Elements, piece: &Piece) {
        self.runs.push(Run { start: self.ids.len() as u16, ..piece.run });
        if piece.repeats_first {
            primitive.append_ids(0..1, &mut self.ids);
        }
        primitive.append_ids(piece.range.clone(), &mut self.ids);
    }

    /// Picks the vertices of the pieces, and gives the job its indices into them.
    #[inline(always)]
    pub fn find_used(&mut self, job: &mut Job) -> UsedElements {
        let mut first = u32::MAX;
        let mut last = 0;
        for &id in &self.ids {
            first = first.min(id);
            last = last.max(id);
        }
        let span = (last - first) as usize;
        if span >= self.ids.len() + SPARE_VERTICES {
            return self.list_distinct_ids(job);
        }
        job.indices.extend(self.ids.iter().map(|id| (id - first) as u16));
        UsedElements::Range { first, count: span + 1 }
    }

    #[inline(always)]
    fn list_distinct_ids(&mut self, job: &mut Job) -> UsedElements {
        self.cache.resize(CACHE_SIZE, 0);
        let start = job.ids.len();
        for &id in &self.ids {
            let index = &mut self.cache[id as usize % CACHE_SIZE];
            if job.ids.get(start + usize::from(*index)) != Some(&id) {
                *index = (job.ids.len() - start) as u16;
                job.ids.push(id);
            }
            job.indices.push(*index);
        }
        UsedElements::Listed { start }
    }
}
