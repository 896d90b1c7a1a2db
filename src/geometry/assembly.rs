//! How runs of vertices make points, lines and polygons, and how a long primitive is split into runs (OpenGL 2.1,
//! section 2.6.1, and OpenGL 3.3 for adjacency).

use super::settings::{Mode, PrimitiveKind};
use arrayvec::ArrayVec;
use std::ops::{Deref, Range};

/// From so many vertices on, a primitive of any mode can be split.
const LEAST_SPLIT: usize = 14;

/// A primitive, or a part of one, within a draw.
#[derive(Clone, Copy)]
pub struct Run {
    pub mode: Mode,
    pub start: u16,
    pub count: u16,
    /// Whether an earlier run began the primitive. A loop, fan or polygon then starts with its first vertex again.
    pub continues: bool,
    pub is_unfinished: bool,
    /// The `gl_PrimitiveID` of the first point, line or polygon that it draws.
    pub first_primitive: u32,
}

impl Run {
    pub fn whole(mode: Mode, start: usize, count: usize) -> Self {
        Self {
            mode,
            start: start as u16,
            count: count as u16,
            continues: false,
            is_unfinished: false,
            first_primitive: 0,
        }
    }

    /// Which it draws of the points, lines or polygons that its vertices make.
    #[inline(always)]
    pub fn drawn(&self) -> Range<usize> {
        let all = self.mode.primitives(self.count.into());
        // A part of a loop starts with the loop's first vertex, from which only the first part has a line, and to which
        // only the last. The triangles at the ends of a strip have other neighbours than those inside it, so its parts
        // overlap.
        let left_to_earlier = match self.mode {
            Mode::LineLoop => 1,
            Mode::TriangleStripAdjacency => 2,
            _ => return 0..all,
        };
        let first = if self.continues { left_to_earlier } else { 0 };
        first..all.saturating_sub(self.is_unfinished.into())
    }

    /// How many points, lines or polygons it completes.
    pub fn primitives(&self) -> u32 {
        if self.mode == Mode::Polygon && self.is_unfinished { 0 } else { self.drawn().len() as u32 }
    }

    /// How many primitives [`for_each_primitive`] makes of it.
    pub fn simple_primitives(&self) -> usize {
        match self.mode {
            Mode::Quads | Mode::QuadStrip => 2 * self.drawn().len(),
            Mode::Polygon => usize::from(self.count).saturating_sub(2),
            _ => self.drawn().len(),
        }
    }

    /// The `gl_PrimitiveID` of one of those that it draws.
    pub fn primitive_id(&self, number: usize) -> u32 {
        self.first_primitive.wrapping_add((number - self.drawn().start) as u32)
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
            Self::LinesAdjacency => count / 4,
            Self::LineStripAdjacency => count.saturating_sub(3),
            Self::TrianglesAdjacency => count / 6,
            Self::TriangleStripAdjacency => count.saturating_sub(4) / 2,
        }
    }

    /// How to end a run that has `count` vertices so far.
    pub fn split(self, count: usize) -> Split {
        let whole_groups =
            |size: usize| Split { drawn: count - count % size, repeats_first: false, tail: count % size };
        let least = if self == Self::TriangleStripAdjacency { LEAST_SPLIT } else { 4 };
        match self {
            _ if count < least => Split { drawn: 0, repeats_first: false, tail: count },
            Self::Points => whole_groups(1),
            Self::Lines => whole_groups(2),
            Self::Triangles => whole_groups(3),
            Self::Quads | Self::LinesAdjacency => whole_groups(4),
            Self::TrianglesAdjacency => whole_groups(6),
            Self::LineStripAdjacency => Split { tail: 3, ..whole_groups(1) },
            Self::LineStrip => Split { tail: 1, ..whole_groups(1) },
            // An even count keeps the winding of a strip's triangles.
            Self::TriangleStrip | Self::QuadStrip => Split { tail: 2 + count % 2, ..whole_groups(2) },
            // The run leaves out its last triangle, which makes their number even. The next starts two triangles before
            // that one.
            Self::TriangleStripAdjacency => {
                let spare = (count - 2) % 4;
                Split { drawn: count - spare, repeats_first: false, tail: 10 + spare }
            }
            // Holding a vertex back leaves the next run something to close the polygon with.
            Self::LineLoop | Self::TriangleFan | Self::Polygon => {
                Split { drawn: count - 1, repeats_first: true, tail: 2 }
            }
        }
    }

    /// Splits a primitive of `count` vertices into runs of at most `limit`, which is at least [`LEAST_SPLIT`].
    pub fn pieces(self, count: usize, limit: usize) -> impl Iterator<Item = Piece> {
        let mut next_start = Some(0);
        let mut next_repeats_first = false;
        let mut first_primitive = 0;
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
            let is_unfinished = next_start.is_some();
            let run = Run { continues: start != 0, is_unfinished, first_primitive, ..Run::whole(self, 0, length) };
            first_primitive = first_primitive.wrapping_add(run.primitives());
            Some(Piece { repeats_first, range: start..start + length - repeated, run })
        })
    }
}

/// A line of a run. Numbers here and below are positions in the run.
pub struct Line {
    pub ends: [usize; 2],
    pub resets_stipple: bool,
}

/// The `n`th line.
#[inline(always)]
pub fn line(run: Run, n: usize) -> Line {
    let in_strip = |ends| Line { ends, resets_stipple: n == 0 && !run.continues };
    match run.mode {
        Mode::Lines => Line { ends: [2 * n, 2 * n + 1], resets_stipple: true },
        Mode::LinesAdjacency => Line { ends: [4 * n + 1, 4 * n + 2], resets_stipple: true },
        Mode::LineStripAdjacency => in_strip([n + 1, n + 2]),
        _ => in_strip([n, if n + 1 == run.count.into() { 0 } else { n + 1 }]),
    }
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
        Mode::TrianglesAdjacency => provoked_by(6 * n, 6 * n + 4, [6 * n, 6 * n + 2, 6 * n + 4, 6 * n + 4]),
        Mode::TriangleStripAdjacency => {
            provoked_by(2 * n, 2 * n + 4, [2 * (n + n % 2), 2 * (n + 1 - n % 2), 2 * n + 4, 2 * n + 4])
        }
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

/// The positions of a point, a line or a triangle, in the order in which a geometry shader gets them.
pub type Positions = ArrayVec<usize, 6>;

/// Calls `take` with each point, line or triangle of a run, with its adjacent vertices if `with_adjacency`.
///
/// Quads and polygons become triangles. Each triangle keeps its winding and has its provoking vertex where the
/// convention expects it, so that drawing them one by one gives the same picture.
pub fn for_each_primitive(run: Run, first_provokes: bool, with_adjacency: bool, mut take: impl FnMut(Positions)) {
    let has_adjacency = with_adjacency && run.mode as u32 >= Mode::LinesAdjacency as u32;
    let numbers = if run.mode == Mode::Polygon { 0..run.simple_primitives() } else { run.drawn() };
    for n in numbers {
        match run.mode.kind() {
            PrimitiveKind::Points => take(Positions::from_iter([n])),
            PrimitiveKind::Lines => {
                let [start, end] = line(run, n).ends;
                take(if has_adjacency { (start - 1..end + 2).collect() } else { Positions::from_iter([start, end]) });
            }
            PrimitiveKind::Triangles if has_adjacency => take(triangle_with_adjacency(run, n, first_provokes)),
            PrimitiveKind::Triangles => {
                let Polygon { mut corners, provoking } = polygon(run.mode, n, first_provokes);
                let corners = &mut corners[..if matches!(run.mode, Mode::Quads | Mode::QuadStrip) { 4 } else { 3 }];
                corners.rotate_left(corners.iter().position(|&corner| corner == provoking).unwrap_or(0));
                for side in corners[1..].windows(2) {
                    let turned =
                        if first_provokes { [provoking, side[0], side[1]] } else { [side[0], side[1], provoking] };
                    take(Positions::from_iter(turned));
                }
            }
        }
    }
}

/// Each corner, followed by the vertex beyond the edge that starts there (OpenGL 3.3, table 2.4).
fn triangle_with_adjacency(run: Run, n: usize, first_provokes: bool) -> Positions {
    if run.mode == Mode::TrianglesAdjacency {
        return (6 * n..6 * n + 6).collect();
    }
    let first = 2 * n;
    let is_last = n + 1 == run.mode.primitives(run.count.into());
    let behind = if n == 0 { first + 1 } else { first - 2 };
    let ahead = if is_last { first + 5 } else { first + 6 };
    let beside = first + 3;
    Positions::from(match (n % 2, first_provokes) {
        (0, _) => [first, behind, first + 2, ahead, first + 4, beside],
        (_, false) => [first + 2, behind, first, beside, first + 4, ahead],
        (_, true) => [first, beside, first + 4, ahead, first + 2, behind],
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl_enum::FromGl;

    /// The vertices of each primitive, and after them its number.
    fn assembled(piece: &Piece) -> Vec<Vec<usize>> {
        let run = piece.run;
        let positions: Vec<_> = piece.positions().collect();
        let mut all: Vec<Vec<usize>> = Vec::new();
        for_each_primitive(run, false, true, |numbers| all.push(numbers.iter().map(|&n| positions[n]).collect()));
        assert_eq!(all.len(), run.simple_primitives());
        let for_each_number = all.len().checked_div(run.drawn().len()).unwrap_or(1);
        for (index, primitive) in all.iter_mut().enumerate() {
            primitive.push(run.primitive_id(run.drawn().start + index / for_each_number) as usize);
        }
        all
    }

    fn in_pieces(mode: Mode, count: usize, limit: usize) -> Vec<Vec<usize>> {
        mode.pieces(count, limit).flat_map(|piece| assembled(&piece)).collect()
    }

    #[test]
    fn a_split_primitive_assembles_as_the_whole_does() {
        for mode in (0..16).filter_map(Mode::from_gl) {
            for count in 0..60 {
                for limit in LEAST_SPLIT..LEAST_SPLIT + 7 {
                    let whole = in_pieces(mode, count, 100);
                    assert_eq!(in_pieces(mode, count, limit), whole, "{mode:?} of {count} in pieces of {limit}");
                }
            }
        }
    }

    /// OpenGL 3.3, table 2.4, counting from 0.
    #[test]
    fn a_triangle_strip_has_the_adjacent_vertices_of_the_specification() {
        assert_eq!(in_pieces(Mode::TriangleStripAdjacency, 6, 100), [[0, 1, 2, 5, 4, 3, 0]]);
        let three = [[0, 1, 2, 6, 4, 3, 0], [4, 0, 2, 5, 6, 8, 1], [4, 2, 6, 9, 8, 7, 2]];
        assert_eq!(in_pieces(Mode::TriangleStripAdjacency, 10, 100), three);
    }
}
