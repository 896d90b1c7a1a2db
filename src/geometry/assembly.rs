//! How runs of vertices make points, lines and polygons, and how a long primitive is split into runs.

use super::settings::Mode;
use std::ops::Range;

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

    pub fn split(self, count: usize) -> Split {
        let (drawn, repeats_first, tail) = match self {
            _ if count < 4 => (0, false, count),
            Self::Points => (count, false, 0),
            Self::Lines => (count - count % 2, false, count % 2),
            Self::Triangles => (count - count % 3, false, count % 3),
            Self::Quads => (count - count % 4, false, count % 4),
            Self::LineStrip => (count, false, 1),
            // An even count keeps the winding of a strip's triangles.
            Self::TriangleStrip | Self::QuadStrip => (count - count % 2, false, 2 + count % 2),
            // Holding a vertex back leaves the next run something to close the outline with.
            Self::LineLoop | Self::TriangleFan | Self::Polygon => (count - 1, true, 2),
        };
        Split { drawn, repeats_first, tail }
    }

    /// Splits a primitive of `count` vertices into runs of at most `limit`, which is at least 8.
    pub fn pieces(self, count: usize, limit: usize) -> impl Iterator<Item = Piece> {
        let mut next = Some((0, false));
        std::iter::from_fn(move || {
            let (start, repeats_first) = next?;
            let (extra, mut length) = (usize::from(repeats_first), usize::from(repeats_first) + count - start);
            next = None;
            if length > limit {
                let split = self.split(limit);
                next = Some((start + limit - extra - split.tail, split.repeats_first));
                length = split.drawn;
            }
            let run = Run { continues: start != 0, is_unfinished: next.is_some(), ..Run::whole(self, 0, length) };
            Some(Piece { repeats_first, range: start..start + length - extra, run })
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
    let is_loop = run.mode == Mode::LineLoop;
    let numbers =
        usize::from(is_loop && run.continues)..run.mode.primitives(count) - usize::from(is_loop && run.is_unfinished);
    numbers.map(move |n| match run.mode {
        Mode::Lines => Line { ends: [2 * n, 2 * n + 1], resets_stipple: true },
        _ => Line { ends: [n, if n + 1 == count { 0 } else { n + 1 }], resets_stipple: n == 0 && !run.continues },
    })
}

/// The vertices of the `n`th triangle or quad in order, and the one that provokes it. A triangle repeats its last.
#[inline(always)]
pub fn polygon(mode: Mode, n: usize, first_provokes: bool) -> ([usize; 4], usize) {
    let (corners, first, last) = match mode {
        Mode::Triangles => ([3 * n, 3 * n + 1, 3 * n + 2, 3 * n + 2], 3 * n, 3 * n + 2),
        Mode::TriangleStrip => ([n + n % 2, n + 1 - n % 2, n + 2, n + 2], n, n + 2),
        Mode::TriangleFan => ([0, n + 1, n + 2, n + 2], n + 1, n + 2),
        Mode::Quads => ([4 * n, 4 * n + 1, 4 * n + 2, 4 * n + 3], 4 * n, 4 * n + 3),
        Mode::QuadStrip => ([2 * n + 2, 2 * n, 2 * n + 1, 2 * n + 3], 2 * n, 2 * n + 3),
        // A polygon's nth triangle.
        _ => ([0, n + 1, n + 2, n + 2], 0, 0),
    };
    (corners, if first_provokes { first } else { last })
}

/// Calls `emit` with the corners and the provoking vertex of the triangles that fill some of a run's polygons.
#[inline(always)]
pub fn triangles(mode: Mode, polygons: Range<usize>, first_provokes: bool, mut emit: impl FnMut([usize; 4])) {
    for n in polygons {
        let ([a, b, c, d], provoking) = polygon(mode, n, first_provokes);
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
    use crate::gl::FromGl;

    fn assembled(piece: &Piece) -> Vec<Vec<usize>> {
        let (run, positions) = (piece.run, piece.positions().collect::<Vec<_>>());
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
            for (count, limit) in (0..40).flat_map(|count| (8..13).map(move |limit| (count, limit))) {
                let with_limit =
                    |limit| mode.pieces(count, limit).flat_map(|piece| assembled(&piece)).collect::<Vec<_>>();
                assert_eq!(with_limit(limit), with_limit(100), "{mode:?} of {count} in pieces of {limit}");
            }
        }
    }
}
