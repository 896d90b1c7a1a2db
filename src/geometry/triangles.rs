//! Filled triangles: rejection, clipping where the rasterizer needs it, and setup in groups of eight.

use super::assembly::{self, Run};
use super::cut::Cuts;
use super::emit::{Coloring, Emitter, Indexer};
use super::settings::Mode;
use super::vertices::{Sides, outside};
use crate::raster::primitive::Primitive;
use crate::raster::triangle::{Setup, push_decorated};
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
        if !self.scratch.triangles.is_empty() {
            let mut triangles = std::mem::take(&mut self.scratch.triangles);
            outline!(simd, {
                for group in triangles.chunks(LANES) {
                    self.fill_group(simd, group);
                }
            });
            triangles.clear();
            self.scratch.triangles = triangles;
        }
    }

    #[inline(always)]
    fn fill_group<S: Simd>(&mut self, simd: S, group: &[[u16; 4]]) {
        let (vertices, state) = (self.vertices, &self.state.primitive.triangle);
        let mut whole = u8::MAX >> (LANES - group.len());
        let (mut clipped, mut sides) = (0, [Sides::default(); LANES]);
        if vertices.all_sides.code & outside::RASTERIZER | vertices.all_sides.negative != 0 {
            for (lane, (triangle, sides)) in group.iter().zip(&mut sides).enumerate() {
                let [a, b, c] = each!(i in 3 => vertices.sides(triangle[i].into()));
                *sides = a.union(b).union(c);
                // A triangle that only touches a plane from outside has no area inside it.
                let is_rejected = a.code & b.code & c.code & outside::VIEW | sides.negative & !sides.positive != 0;
                let needs_clipping = sides.code & outside::RASTERIZER != 0;
                whole &= !(u8::from(is_rejected | needs_clipping) << lane);
                clipped |= u8::from(!is_rejected & needs_clipping) << lane;
            }
            if whole | clipped == 0 {
                return;
            }
        }
        let padded = each!(lane in 8 => group[lane.min(group.len() - 1)]);
        let corners =
            each!(i in 3 => from_records(simd, each!(lane in 8 => vertices.window_record(padded[lane][i].into()))));
        let setup = Setup::new(simd, state, corners, whole);
        for lane in bits(setup.as_ref().map_or(0, |setup| setup.visible) | clipped) {
            let (indices, sides) = (each!(i in 4 => usize::from(padded[lane % LANES][i])), sides[lane % LANES]);
            let cuts = Cuts { planes: sides.negative, corners: [indices[0], indices[1], indices[2]], is_snapped: true };
            let provoking = self.addresses.of(indices[3]);
            match &setup {
                Some(setup) if clipped >> lane & 1 == 0 => {
                    let addresses = each!(i in 3 => self.addresses.of(indices[i]));
                    self.push_triangle(setup, lane, addresses, provoking, &cuts);
                }
                _ => outline!(simd, self.fill_clipped(simd, sides, provoking, Cuts { is_snapped: false, ..cuts })),
            }
        }
    }

    #[inline(always)]
    fn push_triangle(&mut self, setup: &Setup, lane: usize, addresses: [u32; 3], provoking: u32, cuts: &Cuts) {
        let state = &self.state.primitive.triangle;
        let colors = self.colors(addresses, Coloring { provoking, is_back: setup.back_facing >> lane & 1 != 0 });
        if cuts.planes != 0 || state.is_smooth || state.is_stippled {
            self.push_trimmed(setup.primitive(lane, addresses, colors), cuts);
        } else {
            let place = self.chunk.next_mut();
            *place = setup.primitive(lane, addresses, colors);
            self.chunk.commit(self.chunk.trims.len());
        }
    }

    #[inline(never)]
    fn push_trimmed(&mut self, triangle: Primitive, cuts: &Cuts) {
        let (state, first_trim) = (&self.state.primitive, self.chunk.trims.len());
        if cuts.planes != 0 {
            cuts.add(self.vertices, &state.viewport, triangle.origin, &mut self.chunk.trims);
        }
        push_decorated(self.chunk, &state.triangle, triangle, first_trim);
    }

    /// Clips a triangle by the depth planes and the guard band, which user planes have no part in, and fills the rest.
    #[inline(always)]
    fn fill_clipped<S: Simd>(&mut self, simd: S, sides: Sides, provoking: u32, cuts: Cuts) {
        let mut polygon = std::mem::take(&mut self.scratch.polygon);
        polygon.clear();
        polygon.extend(cuts.corners.map(|index| self.vertex(index)));
        self.clip_polygon(&mut polygon, Sides { negative: 0, ..sides }, self.state.primitive.viewport.guard);
        // Seven planes leave at most ten vertices, which make eight triangles.
        if let Some(triangles) = polygon.len().checked_sub(2) {
            let fan = |lane: usize| [0, lane.min(triangles - 1) + 1, lane.min(triangles - 1) + 2];
            let corners =
                each!(i in 3 => from_records(simd, each!(lane in 8 => polygon[fan(lane)[i]].window.record())));
            let wanted = u8::MAX >> LANES.saturating_sub(triangles);
            if let Some(setup) = Setup::new(simd, &self.state.primitive.triangle, corners, wanted) {
                for lane in bits(setup.visible) {
                    self.push_triangle(&setup, lane, fan(lane).map(|corner| polygon[corner].address), provoking, &cuts);
                }
            }
        }
        self.scratch.polygon = polygon;
    }
}
