//! Which elements of the arrays a piece of a draw uses, so that each is transformed once.

use crate::geometry::assembly::Piece;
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

/// The vertices of a piece, each once.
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

#[derive(Default)]
pub struct ElementFinder {
    /// The ids of a piece's vertices, in order and with repeats.
    ids: Vec<u32>,
    /// Where in the job's ids an id was seen last, by its low bits. An entry counts only if it matches.
    cache: Vec<u16>,
}

impl ElementFinder {
    pub fn id_at(&mut self, elements: Elements, position: usize) -> u32 {
        self.ids.clear();
        elements.append_ids(position..position + 1, &mut self.ids);
        self.ids[0]
    }

    /// Picks a piece's vertices, and gives the job its indices into them if it needs any.
    #[inline(always)]
    pub fn find_used(&mut self, elements: Elements, piece: &Piece, job: &mut Job) -> UsedElements {
        if let Elements::Range { first, .. } = elements
            && !piece.repeats_first
        {
            return UsedElements::Range {
                first: first.wrapping_add(piece.range.start as u32),
                count: piece.range.len(),
            };
        }
        self.ids.clear();
        if piece.repeats_first {
            elements.append_ids(0..1, &mut self.ids);
        }
        elements.append_ids(piece.range.clone(), &mut self.ids);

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
