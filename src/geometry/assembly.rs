//! How runs of vertices make points, lines and polygons, and how a long primitive is split into runs (OpenGL 2.1,
//! section 2.6.1).

use super::settings::Mode;
use std::ops::{Deref, Range};

/// A primitive, or a part of one, within a draw.
#[derive(Clone, Copy)]
pub struct Run {
    pub mode: Mode,
    pub start: u16,
    pub count: u16,
    /// Whether an earlier run began the primitive. A loop, fan or polygon then starts with its first vertex again.
    pub continues: bool,
    pub is_unfinished: bool,
}

impl Run {
    pub fn whole(mode: Mode, start: usize, count: usize) -> Self {
        Self { mode, start: start as u16, count: count as u16, continues: false, is_unfinished: false }
    }

    /// How many points, lines or polygons it adds to those of the runs before it.
    pub fn primitives(&self) -> u64 {
        let shared = match self.mode {
            Mode::LineLoop => usize::from(self.continues) + usize::from(self.is_unfinished),
            Mode::Polygon => usize::from(self.continues),
            _ => 0,
        };
        self.mode.primitives(self.count.into()).saturating_sub(shared) as u64
    }
}

/// A run with the means to find its vertices.
#[derive(Clone, Copy)]
pub struct IndexedRun<'a> {
    pub run: Run,
    /// Empty if the run is a range of the vertices themselves.
    pub indices: &'a [u16],
}

impl IndexedRun<'_> {
    /// The vertex at a position of the run.
    #[inline(always)]
    pub fn vertex(&self, position: usize) -> usize {
        let position = usize::from(self.start) + position;
        self.indices.get(position).map_or(position, |&index| index.into())
    }
}

impl Deref for IndexedRun<'_> {
    type Target = Run;

    #[inline(always)]
    fn deref(&self) -> &Run {
        &self.run
    }
}

/// How to end a run before its primitive ends.
pub struct Split {
    /// How many of the vertices so far the run draws. Zero if it is too short to draw anything.
    pub drawn: usize,
    /// The next run starts with the first vertex if this is set, and then with the last `tail` vertices.
    pub repeats_first: bool,
    pub tail: usize,
}

/// A part of a long primitive: its first vertex if `repeats_first`, then `range`.
pub struct Piece {
    pub repeats_first: bool,
    pub range: Range<usize>,
    /// Starts at zero.
    pub run: Run,
}

impl Piece {
    pub fn positions(&self) -> impl Iterator<Item = usize> + Clone {
        self.repeats_first.then_some(0).into_iter().chain(self.range.clone())
    }
}

impl Mode {
    /// How many points, lines or polygons this many vertices make.
    pub fn primitives(self, count: usize) -> usize {
        match self {
            Self::Points => count,
            Self::Lines => count / 2,
            Self::LineLoop if count >= 2 => count,
            Self::LineLoop | Self::LineStrip => count.saturating_sub(1),
            Self::Triangles => count / 3,
            Self::TriangleStrip | Self::TriangleFan => count.saturating_sub(2),
            Self::Quads => count / 4,
            Self::QuadStrip => count.saturating_sub(2) / 2,
            Self::Polygon => usize::from(count >= 3),
        }
    }

    /// How to end a run that has `count` vertices so far.
    pub fn split(self, count: usize) -> Split {
        let whole_groups =
            |size: usize| Split { drawn: count - count % size, repeats_first: false, tail: count % size };
        match self {
            _ if count < 4 => Split { drawn: 0, repeats_first: false, tail: count },
            Self::Points => whole_groups(1),
            Self::Lines => whole_groups(2),
            Self::Triangles => whole_groups(3),
            Self::Quads => whole_groups(4),
            Self::LineStrip => Split { tail: 1, ..whole_groups(1) },
            // An even count keeps the winding of a strip's triangles.
            Self::TriangleStrip | Self::QuadStrip => Split { tail: 2 + count % 2, ..whole_groups(2) },
            // Holding a vertex back leaves the next run something to close the polygon with.
            Self::LineLoop | Self::TriangleFan | Self::Polygon => {
                Split { drawn: count - 1, repeats_first: true, tail: 2 }
            }
        }
    }

    /// Splits a primitive of `count` vertices into runs of at most `limit`, which is at least 8.
    pub fn pieces(self, count: usize, limit: usize) -> impl Iterator<Item = Piece> {
        let mut next_start = Some(0);
        let mut next_repeats_first = false;
        std::iter::from_fn(move || {
            let start = next_start.take()?;
            let repeats_first = next_repeats_first;
            let repeated = usize::from(repeats_first);
            let mut length = repeated + count - start;
            if length > limit {
                let split = self.split(limit);
                length = split.drawn;
                next_start = Some(start + limit - repeated - split.tail);
                next_repeats_first = split.repeats_first;
            }
            let run = Run { continues: start != 0, is_unfinished: next_start.is_some(), ..Run::whole(self, 0, length) };
            Some(Piece { repeats_first, range: start..start + length - repeated, run })
        })
    }
}

/// A line of a run. Numbers here and below are positions in the run.
pub struct Line {
    pub ends: [usize; 2],
    pub resets_stipple: bool,
}

#[inline(always)]
pub fn lines(run: Run) -> impl Iterator<Item = Line> {
    let count = usize::from(run.count);
    let mut numbers = 0..run.mode.primitives(count);
    // A part of a loop starts with the loop's first vertex, from which only the first part has a line, and to which
    // only the last.
    if run.mode == Mode::LineLoop {
        numbers.start += usize::from(run.continues);
        numbers.end -= usize::from(run.is_unfinished);
    }
    numbers.map(move |n| match run.mode {
        Mode::Lines => Line { ends: [2 * n, 2 * n + 1], resets_stipple: true },
        _ => Line { ends: [n, if n + 1 == count { 0 } else { n + 1 }], resets_stipple: n == 0 && !run.continues },
    })
}

/// A triangle or a quad of a run.
pub struct Polygon {
    /// In order. A triangle repeats its last.
    pub corners: [usize; 4],
    pub provoking: usize,
}

/// The `n`th triangle or quad. `ARB_provoking_vertex` has the table of provoking vertices.
#[inline(always)]
pub fn polygon(mode: Mode, n: usize, first_provokes: bool) -> Polygon {
    let provoked_by = |first: usize, last: usize, corners: [usize; 4]| Polygon {
        corners,
        provoking: if first_provokes { first } else { last },
    };
    match mode {
        Mode::Triangles => provoked_by(3 * n, 3 * n + 2, [3 * n, 3 * n + 1, 3 * n + 2, 3 * n + 2]),
        Mode::TriangleStrip => provoked_by(n, n + 2, [n + n % 2, n + 1 - n % 2, n + 2, n + 2]),
        Mode::TriangleFan => provoked_by(n + 1, n + 2, [0, n + 1, n + 2, n + 2]),
        Mode::Quads => provoked_by(4 * n, 4 * n + 3, [4 * n, 4 * n + 1, 4 * n + 2, 4 * n + 3]),
        Mode::QuadStrip => provoked_by(2 * n, 2 * n + 3, [2 * n + 2, 2 * n, 2 * n + 1, 2 * n + 3]),
        // A polygon's nth triangle.
        _ => provoked_by(0, 0, [0, n + 1, n + 2, n + 2]),
    }
}

/// Calls `emit` with the corners and the provoking vertex of the triangles that fill some of a run's polygons.
#[inline(always)]
pub fn triangles(mode: Mode, polygons: Range<usize>, first_provokes: bool, mut emit: impl FnMut([usize; 4])) {
    for n in polygons {
        let Polygon { corners: [a, b, c, d], provoking } = polygon(mode, n, first_provokes);
        if matches!(mode, Mode::Quads | Mode::QuadStrip) {
            emit([a, b, d, provoking]);
            emit([b, c, d, provoking]);
        } else {
            emit([a, b, c, provoking]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl_enum::FromGl;

    fn assembled(piece: &Piece) -> Vec<Vec<usize>> {
        let run = piece.run;
        let positions: Vec<_> = piece.positions().collect();
        let mut all = Vec::new();
        let mut add = |numbers: &[usize]| all.push(numbers.iter().map(|&number| positions[number]).collect());
        match run.mode {
            Mode::Points => (0..positions.len()).for_each(|n| add(&[n])),
            Mode::Lines | Mode::LineLoop | Mode::LineStrip => lines(run).for_each(|line| add(&line.ends)),
            Mode::Polygon => triangles(run.mode, 0..positions.len().saturating_sub(2), false, |t| add(&t)),
            mode => triangles(mode, 0..mode.primitives(positions.len()), false, |t| add(&t)),
        }
        all
    }

    #[test]
    fn a_split_primitive_assembles_as_the_whole_does() {
        for mode in (0..10).filter_map(Mode::from_gl) {
            for count in 0..40 {
                let with_limit =
                    |limit| mode.pieces(count, limit).flat_map(|piece| assembled(&piece)).collect::<Vec<_>>();
                for limit in 8..13 {
                    assert_eq!(with_limit(limit), with_limit(100), "{mode:?} of {count} in pieces of {limit}");
                }
            }
        }
    }
}
