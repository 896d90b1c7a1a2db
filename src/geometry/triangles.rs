//! Filled triangles: rejection, clipping where the rasterizer needs it, and setup in groups of eight.

use super::assembly::{self, Run};
use super::cut::Cuts;
use super::emit::{Emitter, Indexer, flush_in_groups};
use super::settings::Mode;
use super::vertices::{Sides, outside};
use crate::fragment::face::Sources;
use crate::raster::triangle::{Setup, decorate};
use crate::simd::*;
use std::ops::Range;

impl Emitter<'_> {
    /// Queues the triangles of some of a run's polygons.
    #[inline(always)]
    pub fn queue_triangles(&mut self, run: Run, indexer: Indexer, polygons: Range<usize>) {
        let (queue, first_provokes) = (&mut self.scratch.triangles, self.state.primitive.first_vertex_provokes);
        let push = |positions: [usize; 4]| queue.push(each!(i in 4 => indexer.get(positions[i]) as u16));
        match run.mode {
            Mode::Triangles => assembly::triangles(Mode::Triangles, polygons, first_provokes, push),
            Mode::Polygon => {
                assembly::triangles(Mode::Polygon, 0..usize::from(run.count).saturating_sub(2), false, push)
            }
            mode => assembly::triangles(mode, polygons, first_provokes, push),
        }
    }

    #[inline(always)]
    pub fn flush_triangles<S: Simd>(&mut self, simd: S) {
        flush_in_groups!(simd, self.scratch.triangles, |group, wanted| self.fill_group(simd, group, wanted));
    }

    #[inline(always)]
    fn fill_group<S: Simd>(&mut self, simd: S, group: &[[u16; 4]; LANES], mut whole: u8) {
        let (vertices, state) = (self.vertices, &self.state.primitive.triangle);
        let (mut clipped, mut cut) = (0, 0);
        if vertices.all_sides.code & outside::RASTERIZER | vertices.all_sides.negative != 0 {
            let [a, b, c] = each!(i in 3 => vertices.sides_of_lanes(simd, each!(lane in 8 => group[lane][i].into())));
            let [code, negative, positive] = each!(field in 3 => a[field] | b[field] | c[field]);
            // A triangle that only touches a plane from outside has no area inside it.
            whole &= (a[0] & b[0] & c[0] & outside::VIEW | negative & !positive).simd_eq(0).to_bitmask() as u8;
            if whole == 0 {
                return;
            }
            clipped = whole & (code & outside::RASTERIZER).simd_ne(0).to_bitmask() as u8;
            cut = negative.simd_ne(0).to_bitmask() as u8;
        }
        let corners =
            each!(i in 3 => from_records(simd, each!(lane in 8 => vertices.window_record(group[lane][i].into()))));
        let setup = Setup::new(state, corners, whole & !clipped);
        let [low, high]: [[u32; LANES]; 2] = bytemuck::cast(*group);
        let pairs: [u32x8<S>; 2] = u32x8::simd_from(simd, low).deinterleave(u32x8::simd_from(simd, high)).into();
        let addresses = each!(i in 4 => self.addresses.of_lanes(pairs[i / 2] >> (16 * (i as u32 % 2)) & 0xFFFF));
        let cuts = |lane: usize| Cuts::new(vertices, each!(i in 3 => group[lane][i].into()));
        // The triangles that need clipping split the rest, to keep the order.
        let mut rest = setup.visible;
        loop {
            let earlier = rest & clipped.wrapping_sub(1) & !clipped;
            if earlier != 0 {
                self.push_triangles(&setup, addresses, earlier, cut, &cuts);
            }
            let Some(lane) = bits(clipped).next() else { return };
            outline!(simd, self.fill_clipped(simd, cuts(lane), self.addresses.of(group[lane][3].into())));
            (rest, clipped) = (rest & !earlier, clipped & (clipped - 1));
        }
    }

    /// `addresses` has those of the corners and of the provoking vertex. User planes pass through the `cut` lanes.
    #[inline(always)]
    fn push_triangles<S: Simd>(
        &mut self,
        setup: &Setup<S>,
        addresses: [u32x8<S>; 4],
        lanes: u8,
        cut: u8,
        cuts: &dyn Fn(usize) -> Cuts,
    ) {
        let (state, [a, b, c, provoking]) = (&self.state.primitive, addresses);
        let to_side = setup.is_back.to_vector().bitcast::<u32x8<S>>() & self.addresses.back_offset;
        let colors = each!(i in 3 => to_side + if state.is_flat { provoking } else { addresses[i] });
        let trimmed = if state.triangle.decorates() { lanes } else { lanes & cut };
        let pushed = setup.push(
            self.chunk,
            &state.triangle,
            &Sources::of_lanes([a, b, c], colors, setup.is_back),
            lanes,
            trimmed,
        );
        for lane in bits(trimmed) {
            if let Some(index) = pushed.index(lane) {
                self.trim(index, &cuts(lane));
            }
        }
    }

    #[inline(never)]
    fn trim(&mut self, index: usize, cuts: &Cuts) {
        let (state, first_trim) = (&self.state.primitive, self.chunk.trims.len());
        if cuts.sides.negative != 0 {
            let origin = self.chunk.face_mut(index).origin;
            cuts.add(self.vertices, &state.viewport, origin, &mut self.chunk.trims);
        }
        decorate(self.chunk, &state.triangle, index, first_trim);
    }

    /// Clips a triangle by the depth planes and the guard band, which user planes have no part in, and fills the rest.
    #[inline(always)]
    fn fill_clipped<S: Simd>(&mut self, simd: S, cuts: Cuts, provoking: u32) {
        let mut polygon = std::mem::take(&mut self.scratch.polygon);
        polygon.clear();
        polygon.extend(cuts.corners.map(|index| self.vertex(index)));
        self.clip_polygon(&mut polygon, Sides { negative: 0, ..cuts.sides }, self.state.primitive.viewport.guard);
        // Seven planes leave at most ten vertices, which make eight triangles.
        if let Some(triangles) = polygon.len().checked_sub(2) {
            let fan =
                |lane: usize, corner: usize| &polygon[if corner == 0 { 0 } else { lane.min(triangles - 1) + corner }];
            let corners = each!(i in 3 => from_records(simd, each!(lane in 8 => fan(lane, i).window.record())));
            let [a, b, c] = each!(i in 3 => u32x8::simd_from(simd, each!(lane in 8 => fan(lane, i).address)));
            let setup = Setup::new(&self.state.primitive.triangle, corners, u8::MAX >> LANES.saturating_sub(triangles));
            let cut = if cuts.sides.negative == 0 { 0 } else { u8::MAX };
            self.push_triangles(&setup, [a, b, c, u32x8::splat(simd, provoking)], setup.visible, cut, &|_| cuts);
        }
        self.scratch.polygon = polygon;
    }
}
