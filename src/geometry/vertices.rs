//! A draw's vertices after the vertex stage: where they are in the window, and what they are outside of.

use super::distances::ClipDistances;
use super::fetch::{Attributes, Components, load};
use super::state::{DrawState, PlaneSpace, VertexState, Viewport};
use super::words::VertexWords;
use crate::raster::vertex::{PIXEL, WindowVertex, WindowVertices};
use crate::shader::interface::attribute;
use crate::simd::*;
use glam::{DVec3, DVec4, Mat4};
use std::ops::{BitOr, Range};

/// The bits of [`Outcodes::view`].
pub mod outside {
    pub const LEFT: u32 = 1;
    pub const RIGHT: u32 = 1 << 1;
    pub const BOTTOM: u32 = 1 << 2;
    pub const TOP: u32 = 1 << 3;
    pub const NEAR: u32 = 1 << 4;
    pub const FAR: u32 = 1 << 5;
    pub const VIEW_VOLUME: u32 = LEFT | RIGHT | BOTTOM | TOP | NEAR | FAR;
    /// Beyond the guard band, or without a window position at all.
    pub const GUARD_BAND: u32 = 1 << 6;
    /// What the rasterizer cannot take without clipping.
    pub const RASTERIZER: u32 = NEAR | FAR | GUARD_BAND;
}

/// The least w that has a window position.
pub const SMALLEST_W: f32 = 1e-30;

/// How one vertex lies with respect to the clip volume, or any of several, or each of eight if `T` is a vector.
#[derive(Clone, Copy, Default)]
pub struct Outcodes<T = u32> {
    pub view: T,
    /// A bit for each clip distance that is negative.
    pub negative: T,
    pub positive: T,
}

impl Outcodes {
    #[inline(always)]
    pub fn is_inside(self) -> bool {
        self.view | self.negative == 0
    }
}

impl<T: BitOr<Output = T>> BitOr for Outcodes<T> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self {
            view: self.view | other.view,
            negative: self.negative | other.negative,
            positive: self.positive | other.positive,
        }
    }
}

/// Each list has an item for a block of eight vertices.
#[derive(Default)]
pub struct ShadedVertices {
    count: usize,
    /// Clip coordinates.
    pub positions: Vec<Components>,
    /// What the user planes apply to: object coordinates, or a program's clip vertex.
    pub clip_vertices: Vec<Components>,
    pub point_sizes: Vec<Lanes>,
    /// A bit for each vertex.
    edge_flags: Vec<u8>,
    /// The user planes in the space of `clip_vertices`.
    planes: Vec<DVec4>,
    pub distances: ClipDistances,
    pub has_cull_distances: bool,
    /// For each vertex, a bit for each cull distance that is negative.
    cull_codes: Vec<Lanes<u32>>,
    /// What transform feedback records.
    pub captured: VertexWords,

    // What `project` finds.
    window: Vec<[WindowVertex; LANES]>,
    /// The fields of `Outcodes`, and a spare word.
    outcodes: Vec<[[u32; 4]; LANES]>,
    pub all_outcodes: Outcodes,
}

impl ShadedVertices {
    pub fn start(&mut self, count: usize, vertex: &VertexState, modelview: &Mat4) {
        self.count = count;
        let blocks = self.blocks();
        if self.positions.len() < blocks {
            self.positions.resize(blocks, Components::default());
            self.clip_vertices.resize(blocks, Components::default());
            self.point_sizes.resize(blocks, Lanes::default());
            self.edge_flags.resize(blocks, 0);
            self.window.resize(blocks, Default::default());
            self.outcodes.resize(blocks, Default::default());
        }
        self.planes.clear();
        self.planes.extend(vertex.clip_planes.iter().map(|plane| match vertex.plane_space {
            PlaneSpace::Object => plane.in_object_space(modelview),
            PlaneSpace::Eye => plane.in_eye_space(),
            PlaneSpace::Clip => plane.in_clip_space(&vertex.projection),
        }));
        self.distances.start(blocks, self.planes.len() + vertex.clip_distances.len());
        self.has_cull_distances = !vertex.cull_distances.is_empty();
        if self.has_cull_distances {
            self.cull_codes.clear();
            self.cull_codes.resize(blocks, Lanes::default());
        }
        if let Some(capturing) = &vertex.capturing {
            self.captured.start(blocks, capturing.layout.words_per_buffer.iter().sum());
        }
    }

    #[inline(always)]
    pub fn blocks(&self) -> usize {
        self.count.div_ceil(LANES)
    }

    #[inline(always)]
    pub fn position(&self, index: usize) -> DVec4 {
        DVec4::from(each!(i in 4 => f64::from(self.positions[index / LANES][i].0[index % LANES])))
    }

    #[inline(always)]
    pub fn point_size(&self, index: usize) -> f32 {
        self.point_sizes[index / LANES].0[index % LANES]
    }

    #[inline(always)]
    pub fn window(&self, index: usize) -> WindowVertex {
        self.window.as_flattened()[index]
    }

    #[inline(always)]
    pub fn window_of_lanes<S: Simd>(&self, simd: S, indices: [usize; LANES]) -> WindowVertices<S> {
        WindowVertices::gather(simd, each!(lane in 8 => self.window(indices[lane])))
    }

    #[inline(always)]
    pub fn outcodes(&self, index: usize) -> Outcodes {
        let [view, negative, positive, _] = self.outcodes.as_flattened()[index];
        Outcodes { view, negative, positive }
    }

    #[inline(always)]
    pub fn outcodes_of_lanes<S: Simd>(&self, simd: S, indices: [usize; LANES]) -> Outcodes<u32x8<S>> {
        let records = each!(lane in 8 => self.outcodes.as_flattened()[indices[lane]]);
        let [view, negative, positive, _] = from_word_records(simd, records);
        Outcodes { view, negative, positive }
    }

    #[inline(always)]
    pub fn note_cull_distances<S: Simd>(&mut self, block: usize, number: usize, distances: f32x8<S>) {
        let codes = &mut self.cull_codes[block];
        *codes = (codes.load(distances.simd) | flag(distances.simd_lt(0.0), 1 << number)).into();
    }

    /// Whether some cull distance is negative at all these vertices.
    #[inline(always)]
    pub fn are_culled(&self, indices: impl IntoIterator<Item = usize>) -> bool {
        let code = |index: usize| self.cull_codes[index / LANES].0[index % LANES];
        self.has_cull_distances && indices.into_iter().fold(!0, |of_every, index| of_every & code(index)) != 0
    }

    /// Puts every edge on the boundary.
    pub fn set_all_edge_flags(&mut self) {
        self.edge_flags.fill(u8::MAX);
    }

    pub fn edge_flag(&self, index: usize) -> bool {
        self.edge_flags[index / LANES] >> (index % LANES) & 1 != 0
    }

    #[inline(always)]
    pub fn note_edge_flags<S: Simd>(&mut self, simd: S, attributes: &Attributes, blocks: Range<usize>) {
        for block in blocks {
            self.edge_flags[block] = lane_bits(attributes.get(attribute::EDGE_FLAG, block)[0].load(simd).simd_ne(0.0));
        }
    }

    /// Finds clip distances, window positions and outcodes. Returns false if nothing can be in view.
    #[inline(always)]
    pub fn project<S: Simd>(&mut self, simd: S, state: &DrawState) -> bool {
        if !self.planes.is_empty() {
            let points = &self.clip_vertices[..self.blocks()];
            kernel!(simd, self.distances.measure_from_planes(simd, points, &self.planes));
        }
        let viewport = &state.primitive.viewport;
        let units = DVec3::new(PIXEL.into(), PIXEL.into(), 1.0);
        let scale = Xyz::splat(simd, &(viewport.scale * units).as_vec3().to_array());
        let offset = Xyz::splat(simd, &(viewport.offset * units).as_vec3().to_array());

        let zero = u32x8::splat(simd, 0);
        let mut of_any = Outcodes { view: zero, negative: zero, positive: zero };
        let mut view_of_every = !zero;
        let mut negative_of_every = !zero;
        for block in 0..self.blocks() {
            let position @ [x, y, z, w] = load(simd, &self.positions[block]);
            let inverse_w = 1.0 / w;
            let window = Xyz { x, y, z } * inverse_w * scale + offset;
            let snapped = xy(window.x.round_ties_even(), window.y.round_ties_even());
            self.window[block] = WindowVertices { position: snapped, depth: window.z, inverse_w }.scatter();

            let mut codes = Outcodes { view: view_outcodes(viewport, position), negative: zero, positive: zero };
            for (boundary, &distances) in self.distances.of_block(block).iter().enumerate() {
                let (low, high) = f64x8::simd_from(simd, distances).split();
                codes.negative |= flag(low.simd_lt(0.0).narrow(high.simd_lt(0.0)), 1 << boundary);
                codes.positive |= flag(low.simd_gt(0.0).narrow(high.simd_gt(0.0)), 1 << boundary);
            }
            self.outcodes[block] = to_word_records([codes.view, codes.negative, codes.positive, zero]);
            of_any = of_any | codes;
            view_of_every &= codes.view;
            negative_of_every &= codes.negative;
        }
        self.all_outcodes = Outcodes {
            view: in_any_lane(of_any.view),
            negative: in_any_lane(of_any.negative),
            positive: in_any_lane(of_any.positive),
        };
        in_every_lane(view_of_every) & outside::VIEW_VOLUME == 0 && in_every_lane(negative_of_every) == 0
    }
}

#[inline(always)]
fn view_outcodes<S: Simd>(viewport: &Viewport, [x, y, z, w]: [f32x8<S>; 4]) -> u32x8<S> {
    let is_within_band = x.abs().simd_le(w * viewport.guard[0]) & y.abs().simd_le(w * viewport.guard[1]);
    let is_finite = w.simd_ge(SMALLEST_W) & (x.abs() + y.abs() + z.abs() + w).simd_le(f32::MAX);
    let mut codes = flag(!(is_within_band & is_finite), outside::GUARD_BAND);
    let right = w * viewport.extent[0];
    let top = w * viewport.extent[1];
    codes |= flag(x.simd_lt(-right), outside::LEFT) | flag(x.simd_gt(right), outside::RIGHT);
    codes |= flag(y.simd_lt(-top), outside::BOTTOM) | flag(y.simd_gt(top), outside::TOP);
    if let Some(near) = viewport.near {
        codes |= flag(z.simd_lt(w * near), outside::NEAR) | flag(z.simd_gt(w), outside::FAR);
    }
    codes
}

#[inline(always)]
fn flag<S: Simd>(condition: mask32x8<S>, bit: u32) -> u32x8<S> {
    condition.to_vector().bitcast::<u32x8<S>>() & bit
}

#[inline(always)]
fn in_any_lane<S: Simd>(codes: u32x8<S>) -> u32 {
    codes.iter().fold(0, |all, lane| all | lane)
}

#[inline(always)]
fn in_every_lane<S: Simd>(codes: u32x8<S>) -> u32 {
    !in_any_lane(!codes)
}
