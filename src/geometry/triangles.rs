//! Filled triangles: rejection, clipping where the rasterizer needs it, and setup in groups of eight.
//!
//! Most triangles go to setup as they are, even if they reach out of the view: the guard band and the scissor take care
//! of that. Only the depth planes and the guard band *clip* a triangle into a fan. Clip distances *cut* it instead.

use super::assembly::{self, IndexedRun};
use super::cut::Triangle;
use super::emit::{Emitter, drain_in_groups};
use super::settings::Mode;
use super::vertices::{Outcodes, outside};
use crate::fragment::primitive::VaryingAddresses;
use crate::raster::triangle::{TriangleSetup, decorate};
use crate::raster::vertex::WindowVertices;
use crate::simd::*;
use std::ops::Range;

/// Eight triangles, each as its three corners and its provoking vertex.
type TriangleGroup = [[u16; 4]; LANES];
const PROVOKING: usize = 3;

/// The addresses of the varyings of eight triangles.
#[derive(Clone, Copy)]
struct Addresses<S: Simd> {
    corners: [u32x8<S>; 3],
    provoking: u32x8<S>,
}

/// One vertex of each triangle.
#[inline(always)]
fn indices(group: &TriangleGroup, vertex: usize) -> [usize; LANES] {
    each!(lane in 8 => group[lane][vertex].into())
}

impl Emitter<'_> {
    /// Queues the triangles of some of a run's polygons.
    #[inline(always)]
    pub fn queue_triangles(&mut self, run: IndexedRun, polygons: Range<usize>) {
        if self.varyings.numbers_primitives() {
            self.queue_numbered(run, polygons);
        } else {
            self.queue_unnumbered(run, polygons);
        }
    }

    /// Gives each polygon a provoking vertex of its own, which holds its `gl_PrimitiveID`.
    #[inline(never)]
    fn queue_numbered(&mut self, run: IndexedRun, polygons: Range<usize>) {
        for number in polygons {
            let first = self.waiting.triangles.len();
            self.queue_unnumbered(run, number..number + 1);
            let triangles = &mut self.waiting.triangles[first..];
            let provoking = self.varyings.provoking_vertex(triangles[0][PROVOKING].into(), &run, number);
            for triangle in triangles {
                triangle[PROVOKING] = provoking as u16;
            }
        }
    }

    #[inline(always)]
    fn queue_unnumbered(&mut self, run: IndexedRun, polygons: Range<usize>) {
        let first_provokes = self.state.first_vertex_provokes;
        let queue = &mut self.waiting.triangles;
        let push = |positions: [usize; 4]| queue.push(each!(i in 4 => run.vertex(positions[i]) as u16));
        match run.mode {
            // The commonest mode gets a copy of the loop in which the compiler knows it.
            Mode::Triangles => assembly::triangles(Mode::Triangles, polygons, first_provokes, push),
            Mode::Polygon => {
                assembly::triangles(Mode::Polygon, 0..usize::from(run.count).saturating_sub(2), false, push)
            }
            mode => assembly::triangles(mode, polygons, first_provokes, push),
        }
    }

    #[inline(always)]
    pub fn set_up_triangles<S: Simd>(&mut self, simd: S) {
        if !self.waiting.triangles.is_empty() {
            self.set_up_waiting_triangles(simd);
        }
    }

    /// Not inlined, so that its callers share one copy of the kernel.
    #[inline(never)]
    fn set_up_waiting_triangles<S: Simd>(&mut self, simd: S) {
        drain_in_groups!(simd, self.waiting.triangles, |group, wanted| self.fill_group(simd, group, wanted));
    }

    #[inline(always)]
    fn fill_group<S: Simd>(&mut self, simd: S, group: &TriangleGroup, mut wanted: u8) {
        let vertices = self.vertices;
        if vertices.has_cull_distances {
            for (lane, triangle) in group.iter().enumerate() {
                if vertices.are_culled(triangle[..3].iter().map(|&corner| corner.into())) {
                    wanted &= !(1 << lane);
                }
            }
        }
        let mut clipped = 0;
        let mut cut = 0;
        if vertices.all_outcodes.view & outside::RASTERIZER | vertices.all_outcodes.negative != 0 {
            let [a, b, c] = each!(corner in 3 => vertices.outcodes_of_lanes(simd, indices(group, corner)));
            let of_any = a | b | c;
            let outside_view = a.view & b.view & c.view & outside::VIEW_VOLUME;
            // A triangle that only touches a plane from outside has no area inside it.
            let outside_planes = of_any.negative & !of_any.positive;
            wanted &= lane_bits((outside_view | outside_planes).simd_eq(0));
            if wanted == 0 {
                return;
            }
            clipped = wanted & lane_bits((of_any.view & outside::RASTERIZER).simd_ne(0));
            cut = lane_bits(of_any.negative.simd_ne(0));
        }
        let corners = each!(corner in 3 => vertices.window_of_lanes(simd, indices(group, corner)));
        let setup = TriangleSetup::new(&self.state.triangle, corners, wanted & !clipped);
        let addresses = self.addresses_of_group(simd, group);
        let triangle = |lane: usize| Triangle::new(vertices, each!(corner in 3 => group[lane][corner].into()));

        // The triangles that need clipping split the rest, to keep the order.
        let mut rest = setup.visible;
        loop {
            let before_first_clipped = clipped.wrapping_sub(1) & !clipped;
            let earlier = rest & before_first_clipped;
            if earlier != 0 {
                self.push_triangles(&setup, addresses, earlier, cut, &triangle);
            }
            let Some(lane) = bits(clipped).next() else { return };
            let provoking = self.varyings.blocks.address(group[lane][PROVOKING].into());
            kernel!(simd, self.fill_clipped(simd, triangle(lane), provoking));
            rest &= !earlier;
            clipped &= !(1 << lane);
        }
    }

    #[inline(always)]
    fn addresses_of_group<S: Simd>(&self, simd: S, group: &TriangleGroup) -> Addresses<S> {
        // Each triangle is two words: its first two indices, and its last two.
        let [low, high]: [[u32; LANES]; 2] = bytemuck::cast(*group);
        let (first_two, last_two) = u32x8::simd_from(simd, low).deinterleave(u32x8::simd_from(simd, high));
        let indices = [first_two & 0xFFFF, first_two >> 16, last_two & 0xFFFF, last_two >> 16];
        let [a, b, c, provoking] = each!(i in 4 => self.varyings.blocks.addresses(indices[i]));
        Addresses { corners: [a, b, c], provoking }
    }

    /// Clip distances change sign on the `cut` lanes, each of which is `triangle(lane)` or a part of it.
    #[inline(always)]
    fn push_triangles<S: Simd>(
        &mut self,
        setup: &TriangleSetup<S>,
        Addresses { corners, provoking }: Addresses<S>,
        lanes: u8,
        cut: u8,
        triangle: &dyn Fn(usize) -> Triangle,
    ) {
        let state = self.state;
        let side_offset = setup.is_back.to_vector().bitcast::<u32x8<S>>() & self.varyings.blocks.back_offset;
        let colors = each!(corner in 3 => side_offset + if state.is_flat { provoking } else { corners[corner] });
        let addresses = VaryingAddresses::of_lanes(corners, colors, provoking, setup.is_back);
        let trimmed = if state.triangle.decorates() { lanes } else { lanes & cut };
        let pushed = setup.push(self.varyings.chunk, &state.triangle, &addresses, lanes, trimmed);
        for lane in bits(trimmed) {
            if let Some(index) = pushed.index(lane) {
                self.trim(index, &triangle(lane));
            }
        }
    }

    #[inline(never)]
    fn trim(&mut self, index: usize, triangle: &Triangle) {
        let chunk = &mut *self.varyings.chunk;
        let first_trim = chunk.trims.len();
        if triangle.outcodes.negative != 0 {
            let origin = chunk.primitive_mut(index).origin;
            triangle.add_cuts(self.vertices, &self.state.viewport, origin, &mut chunk.trims);
        }
        decorate(chunk, &self.state.triangle, index, first_trim);
    }

    /// Clips a triangle by the depth planes and the guard band, and fills what is left as a fan.
    #[inline(always)]
    fn fill_clipped<S: Simd>(&mut self, simd: S, triangle: Triangle, provoking: u32) {
        let mut polygon = std::mem::take(&mut self.waiting.polygon);
        polygon.clear();
        polygon.extend(triangle.corners.map(|index| self.vertex(index)));
        let outcodes = Outcodes { negative: 0, ..triangle.outcodes };
        self.clipper.clip_polygon(&mut polygon, outcodes, self.state.viewport.guard, &mut self.varyings);
        // Seven planes leave at most ten vertices, which make eight triangles.
        if let Some(count) = polygon.len().checked_sub(2) {
            let rim = |corner: usize| each!(lane in 8 => &polygon[lane.min(count - 1) + corner]);
            let fan = [[&polygon[0]; LANES], rim(1), rim(2)];
            let windows = each!(corner in 3 => WindowVertices::gather(simd, fan[corner].map(|vertex| vertex.window)));
            let corners = each!(corner in 3 => fan[corner].map(|vertex| vertex.address).simd_into(simd));
            let setup = TriangleSetup::new(&self.state.triangle, windows, u8::MAX >> LANES.saturating_sub(count));
            let addresses = Addresses { corners, provoking: u32x8::splat(simd, provoking) };
            let cut = if triangle.outcodes.negative == 0 { 0 } else { u8::MAX };
            self.push_triangles(&setup, addresses, setup.visible, cut, &|_| triangle);
        }
        self.waiting.polygon = polygon;
    }
}
