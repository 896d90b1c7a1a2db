//! Polygons that are handled whole: those drawn as lines or points, and those that are reported.

use super::assembly::{self, Run};
use super::clip::Vertex;
use super::emit::{Coloring, Emitter, Indexer};
use super::report::Token;
use super::settings::{Mode, PolygonMode};
use super::vertices::Sides;
use crate::raster::triangle::PolygonOffset;
use crate::simd::*;
use glam::{DVec2, DVec3, Vec2};

impl Emitter<'_> {
    #[inline(always)]
    pub fn outlines<S: Simd>(&mut self, simd: S, run: Run, indexer: Indexer) {
        let state = &self.state.primitive;
        let fills = !state.reports && state.polygon_modes.contains(&Some(PolygonMode::Fill));
        let mut polygon = std::mem::take(&mut self.scratch.polygon);
        for n in 0..run.mode.primitives(run.count.into()) {
            let (sides, provoking) = self.assemble(run, indexer, n, &mut polygon);
            if sides.code | sides.negative != 0 {
                self.clip_polygon(&mut polygon, sides, [1.0; 2]);
            }
            if !polygon.is_empty() {
                self.outline(simd, &mut polygon, provoking, run.mode != Mode::Polygon || !run.continues);
            }
            if fills {
                // Setup culls the triangles of the face that is not filled.
                self.flush_strokes(simd);
                self.queue_triangles(run, indexer, n..n + 1);
                self.flush_triangles(simd);
            }
        }
        self.scratch.polygon = polygon;
    }

    /// Sets `polygon` to a run's `n`th, and returns its sides and the address of its provoking vertex.
    #[inline(always)]
    fn assemble(&self, run: Run, indexer: Indexer, n: usize, polygon: &mut Vec<Vertex>) -> (Sides, u32) {
        let (corners, provoking) = assembly::polygon(run.mode, n, self.state.primitive.first_vertex_provokes);
        let has_flags = self.state.primitive.has_unfilled_faces()
            && matches!(run.mode, Mode::Triangles | Mode::Quads | Mode::Polygon);
        let count = match run.mode {
            Mode::Polygon => run.count.into(),
            Mode::Quads | Mode::QuadStrip => 4,
            _ => 3,
        };
        let mut sides = Sides::default();
        polygon.clear();
        for corner in 0..count {
            let index = indexer.get(if run.mode == Mode::Polygon { corner } else { corners[corner % 4] });
            // The edges where a long polygon was split are inside it.
            let is_seam =
                run.mode == Mode::Polygon && (run.continues && corner == 0 || run.is_unfinished && corner == count - 1);
            let mut vertex = self.vertex(index);
            vertex.starts_edge = !is_seam && (!has_flags || self.vertices.edge_flag(index));
            polygon.push(vertex);
            sides = sides.union(self.vertices.sides(index));
        }
        (sides, self.addresses.of(indexer.get(provoking)))
    }

    /// Culls a clipped polygon, or draws or reports it by the mode of its face.
    #[inline(always)]
    fn outline<S: Simd>(&mut self, simd: S, polygon: &mut [Vertex], provoking: u32, mut resets_stipple: bool) {
        let state = &self.state.primitive;
        let area = self.signed_area(polygon);
        let is_back = if state.triangle.front_is_clockwise { area > 0.0 } else { area < 0.0 };
        let coloring = Coloring { provoking, is_back };
        let (offset, is_line) = match state.polygon_modes[usize::from(is_back)] {
            Some(PolygonMode::Fill) if state.reports => return self.report(Token::Polygon, polygon, coloring),
            Some(PolygonMode::Line) => (&state.line_offset, true),
            Some(PolygonMode::Point) => (&state.point_offset, false),
            Some(PolygonMode::Fill) | None => return,
        };
        if let Some(offset) = offset {
            apply_offset(polygon, offset);
        }
        self.scratch.resets_stipple |= resets_stipple;
        for (index, start) in polygon.iter().enumerate().filter(|(_, vertex)| vertex.starts_edge) {
            if is_line {
                let end = polygon.get(index + 1).unwrap_or(&polygon[0]);
                self.line(simd, [start, end], coloring, std::mem::take(&mut resets_stipple));
            } else {
                self.point(simd, start, coloring);
            }
        }
    }

    /// Positive if the polygon runs anticlockwise in the window.
    #[inline(always)]
    fn signed_area(&self, polygon: &[Vertex]) -> f64 {
        let snapped = twice_area(polygon, |vertex| Vec2::from(vertex.window.position).as_dvec2());
        if snapped != 0.0 {
            return snapped;
        }
        // A polygon that is thinner than the grid still has a face.
        let [x_scale, y_scale, _] = self.state.primitive.viewport.scale;
        twice_area(polygon, |vertex| {
            let clip = self.clip_position(vertex);
            DVec2::new(clip.x * x_scale, clip.y * y_scale) / clip.w
        })
    }
}

#[inline(always)]
fn twice_area(polygon: &[Vertex], position: impl Fn(&Vertex) -> DVec2) -> f64 {
    let (first, mut previous, mut sum) = (position(&polygon[0]), DVec2::ZERO, 0.0);
    for vertex in &polygon[1..] {
        let next = position(vertex) - first;
        (previous, sum) = (next, sum + previous.perp_dot(next));
    }
    sum
}

fn apply_offset(polygon: &mut [Vertex], offset: &PolygonOffset) {
    let position = |vertex: &Vertex| DVec2::from(vertex.window.pixels()).extend(vertex.window.depth.into());
    let first = position(&polygon[0]);
    let normal: DVec3 =
        polygon[1..].windows(2).map(|pair| (position(&pair[0]) - first).cross(position(&pair[1]) - first)).sum();
    let slopes =
        [normal.x, normal.y].map(|component| if normal.z == 0.0 { 0.0 } else { (component / normal.z) as f32 });
    let largest = polygon.iter().map(|vertex| vertex.window.depth).fold(0.0, f32::max);
    let amount = offset.amount(slopes.map(|slope| splat(baseline(), slope)), splat(baseline(), largest))[0];
    polygon.iter_mut().for_each(|vertex| vertex.window.depth += amount);
}
