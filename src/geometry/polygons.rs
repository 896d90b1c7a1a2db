//! Polygons that are handled whole: those drawn as lines or points (OpenGL 2.1, section 3.5.4), and those that are
//! reported.

use super::assembly::{self, IndexedRun};
use super::clip::Vertex;
use super::emit::{Coloring, Emitter};
use super::report::Token;
use super::settings::{Mode, PolygonMode};
use super::vertices::Outcodes;
use crate::raster::triangle::PolygonOffset;
use crate::simd::*;
use glam::{DVec2, DVec3, Vec2, Vec3Swizzles, Vec4Swizzles};

impl Emitter<'_> {
    #[inline(always)]
    pub fn whole_polygons<S: Simd>(&mut self, simd: S, run: IndexedRun) {
        let fills_a_face = !self.state.reports && self.state.polygon_modes.contains(&Some(PolygonMode::Fill));
        let resets_stipple = run.mode != Mode::Polygon || !run.continues;
        let mut polygon = std::mem::take(&mut self.waiting.polygon);
        for number in run.drawn() {
            let (outcodes, provoking) = self.assemble(run, number, &mut polygon);
            if self.vertices.are_culled(polygon.iter().map(|vertex| vertex.index.into())) {
                continue;
            }
            if !outcodes.is_inside() {
                self.clipper.clip_polygon(&mut polygon, outcodes, self.state.viewport.extent, &mut self.varyings);
            }
            if !polygon.is_empty() {
                self.polygon(simd, &mut polygon, provoking, resets_stipple);
            }
            if fills_a_face {
                // Setup culls the triangles of the face that is not filled.
                self.set_up_lines_and_points(simd);
                self.queue_triangles(run, number..number + 1);
                self.set_up_triangles(simd);
            }
        }
        self.waiting.polygon = polygon;
    }

    /// Sets `polygon` to one of a run's, and returns its outcodes and the address of its provoking vertex.
    #[inline(always)]
    fn assemble(&mut self, run: IndexedRun, number: usize, polygon: &mut Vec<Vertex>) -> (Outcodes, u32) {
        let positions = assembly::polygon(run.mode, number, self.state.first_vertex_provokes);
        // Strips and fans have no edge flags (section 2.6.2).
        let has_flags =
            self.state.has_unfilled_faces() && matches!(run.mode, Mode::Triangles | Mode::Quads | Mode::Polygon);
        let is_polygon = run.mode == Mode::Polygon;
        let count = match run.mode {
            Mode::Polygon => run.count.into(),
            Mode::Quads | Mode::QuadStrip => 4,
            _ => 3,
        };
        let mut outcodes = Outcodes::default();
        polygon.clear();
        for corner in 0..count {
            let index = run.vertex(if is_polygon { corner } else { positions.corners[corner % 4] });
            // The edges where a long polygon was split are inside it.
            let is_seam = is_polygon && (run.continues && corner == 0 || run.is_unfinished && corner == count - 1);
            let mut vertex = self.vertex(index);
            vertex.starts_edge = !is_seam && (!has_flags || self.vertices.edge_flag(index));
            polygon.push(vertex);
            outcodes = outcodes | self.vertices.outcodes(index);
        }
        (outcodes, self.provoking_address(run.vertex(positions.provoking), run, number))
    }

    /// Culls a clipped polygon, or draws or reports it by the mode of its face.
    #[inline(always)]
    fn polygon<S: Simd>(&mut self, simd: S, polygon: &mut [Vertex], provoking: u32, resets_stipple: bool) {
        let state = self.state;
        let area = self.signed_area(polygon);
        let is_back = if state.triangle.front_is_clockwise { area > 0.0 } else { area < 0.0 };
        let coloring = Coloring { provoking, is_back };
        let Some(mode) = state.polygon_modes[usize::from(is_back)] else { return };
        if mode == PolygonMode::Fill {
            if state.reports {
                self.report(Token::Polygon, polygon, coloring);
            }
            return;
        }
        let offset = if mode == PolygonMode::Line { &state.line_offset } else { &state.point_offset };
        if let Some(offset) = offset {
            apply_offset(polygon, offset);
        }
        self.waiting.resets_stipple |= resets_stipple;
        let mut is_first_line = resets_stipple;
        for (index, start) in polygon.iter().enumerate().filter(|(_, vertex)| vertex.starts_edge) {
            if mode == PolygonMode::Line {
                let end = polygon.get(index + 1).unwrap_or(&polygon[0]);
                self.line(simd, [start, end], coloring, is_first_line);
                is_first_line = false;
            } else {
                self.point(simd, start, coloring);
            }
        }
    }

    /// Positive if the polygon runs anticlockwise in the window (equation 2.6).
    #[inline(always)]
    fn signed_area(&self, polygon: &[Vertex]) -> f64 {
        let snapped = twice_area(polygon, |vertex| Vec2::from(vertex.window.position).as_dvec2());
        if snapped != 0.0 {
            return snapped;
        }
        // A polygon that is thinner than the grid still has a face.
        twice_area(polygon, |vertex| {
            let clip = self.clipper.position(vertex);
            clip.xy() * self.state.viewport.scale.xy() / clip.w
        })
    }
}

#[inline(always)]
fn twice_area(polygon: &[Vertex], position: impl Fn(&Vertex) -> DVec2) -> f64 {
    let first = position(&polygon[0]);
    let mut previous = DVec2::ZERO;
    let mut sum = 0.0;
    for vertex in &polygon[1..] {
        let next = position(vertex) - first;
        sum += previous.perp_dot(next);
        previous = next;
    }
    sum
}

/// The depth slopes come from the polygon's normal in window coordinates.
fn apply_offset(polygon: &mut [Vertex], offset: &PolygonOffset) {
    let position = |vertex: &Vertex| vertex.window.pixels().extend(vertex.window.depth.into());
    let first = position(&polygon[0]);
    let fan_normals =
        polygon[1..].windows(2).map(|pair| (position(&pair[0]) - first).cross(position(&pair[1]) - first));
    let normal: DVec3 = fan_normals.sum();
    let slopes = if normal.z == 0.0 { Vec2::ZERO } else { (normal.xy() / normal.z).as_vec2() };
    let largest_depth = polygon.iter().map(|vertex| vertex.window.depth).fold(0.0, f32::max);

    let simd = baseline();
    let amount = offset.amount(xy(splat(simd, slopes.x), splat(simd, slopes.y)), splat(simd, largest_depth))[0];
    for vertex in polygon {
        vertex.window.depth += amount;
    }
}
