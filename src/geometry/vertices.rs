//! A draw's vertices after the vertex stage: where they are in the window, and which planes they are outside.

use super::distances::ClipDistances;
use super::fetch::{Attributes, Block, load};
use super::job::DrawView;
use super::state::{DrawState, PlaneSpace};
use crate::fragment::pipeline::Layout;
use crate::raster::chunk::Chunk;
use crate::raster::primitive::{PIXEL, WindowVertex};
use crate::shader::interface::{attribute, varying};
use crate::simd::*;
use glam::DVec4;
use std::ops::Range;

/// Bits of a vertex's code. The first four are the sides of the view volume.
pub mod outside {
    pub const NEAR: u32 = 1 << 4;
    pub const FAR: u32 = 1 << 5;
    pub const VIEW: u32 = 0x3F;
    /// Beyond the guard band, or without a window position at all.
    pub const GUARD: u32 = 1 << 6;
    /// What the rasterizer cannot take without clipping.
    pub const RASTERIZER: u32 = NEAR | FAR | GUARD;
}

/// The least w that has a window position.
pub const SMALLEST_W: f32 = 1e-30;

/// How one vertex, or several together, lie with respect to the planes.
#[derive(Clone, Copy, Default)]
pub struct Sides {
    pub code: u32,
    /// A bit for each user plane at a negative distance.
    pub negative: u32,
    pub positive: u32,
}

impl Sides {
    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        Self {
            code: self.code | other.code,
            negative: self.negative | other.negative,
            positive: self.positive | other.positive,
        }
    }
}

#[derive(Default)]
pub struct Vertices {
    count: usize,
    pub clip: Vec<Block>,
    /// What the user planes apply to: object coordinates, or a program's clip vertex.
    pub source: Vec<Block>,
    /// The user planes in the space of `source`.
    planes: Vec<DVec4>,
    pub distances: ClipDistances,
    pub point_sizes: Vec<Lanes>,
    /// A bit for each vertex.
    edge_flags: Vec<u8>,
    /// Records of `WindowVertex`.
    window: Vec<[[f32; 4]; LANES]>,
    /// Records of `Sides`.
    sides: Vec<[[f32; 4]; LANES]>,
    pub all_sides: Sides,
}

impl Vertices {
    pub fn start(&mut self, draw: &DrawView) {
        self.count = draw.vertices;
        let blocks = self.blocks();
        if self.clip.len() < blocks {
            self.clip.resize(blocks, Block::default());
            self.source.resize(blocks, Block::default());
            self.point_sizes.resize(blocks, Lanes::default());
            self.edge_flags.resize(blocks, 0);
            self.window.resize(blocks, Default::default());
            self.sides.resize(blocks, Default::default());
        }
        let vertex = &draw.state.vertex;
        self.planes.clear();
        self.planes.extend(vertex.clip_planes.iter().map(|plane| match vertex.plane_space {
            PlaneSpace::Object => plane.in_object_space(draw.modelview),
            PlaneSpace::Eye => plane.in_eye_space(),
            PlaneSpace::Clip => plane.in_clip_space(&vertex.projection),
        }));
        self.distances.start(blocks, self.planes.len());
    }

    #[inline(always)]
    pub fn blocks(&self) -> usize {
        self.count.div_ceil(LANES)
    }

    #[inline(always)]
    pub fn window(&self, index: usize) -> WindowVertex {
        WindowVertex::from_record(self.window_record(index))
    }

    #[inline(always)]
    pub fn window_record(&self, index: usize) -> [f32; 4] {
        self.window.as_flattened()[index]
    }

    #[inline(always)]
    pub fn sides(&self, index: usize) -> Sides {
        let [code, negative, positive, _] = bytemuck::cast(self.sides.as_flattened()[index]);
        Sides { code, negative, positive }
    }

    /// The fields of [`Self::sides`] for eight vertices.
    #[inline(always)]
    pub fn sides_of_lanes<S: Simd>(&self, simd: S, indices: [usize; LANES]) -> [u32x8<S>; 3] {
        let fields = from_records(simd, each!(lane in 8 => self.sides.as_flattened()[indices[lane]]));
        each!(field in 3 => fields[field].bitcast())
    }

    pub fn edge_flag(&self, index: usize) -> bool {
        self.edge_flags[index / LANES] >> (index % LANES) & 1 != 0
    }

    #[inline(always)]
    pub fn note_edge_flags<S: Simd>(
        &mut self,
        simd: S,
        state: &DrawState,
        attributes: &Attributes,
        blocks: Range<usize>,
    ) {
        if state.primitive.has_unfilled_faces() {
            for block in blocks {
                self.edge_flags[block] =
                    attributes.get(attribute::EDGE_FLAG, block)[0].load(simd).simd_ne(0.0).to_bitmask() as u8;
            }
        }
    }

    /// Finds window positions and sides from `clip` and `source`. Returns false if nothing can be in view.
    #[inline(always)]
    pub fn project<S: Simd>(&mut self, simd: S, state: &DrawState) -> bool {
        if !self.planes.is_empty() {
            let points = &self.source[..self.blocks()];
            outline!(simd, self.distances.measure_from_planes(simd, points, &self.planes));
        }
        let viewport = &state.primitive.viewport;
        let units = [f64::from(PIXEL), f64::from(PIXEL), 1.0];
        let scale = each!(i in 3 => (viewport.scale[i] * units[i]) as f32);
        let offset = each!(i in 3 => (viewport.offset[i] * units[i]) as f32);
        let zero = u32x8::splat(simd, 0);
        let (mut any, mut every) = ([zero; 3], [!zero; 2]);
        for block in 0..self.blocks() {
            let [x, y, z, w] = load(simd, &self.clip[block]);
            let is_placed = x.abs().simd_le(w * viewport.guard[0]) & y.abs().simd_le(w * viewport.guard[1]);
            let is_finite = w.simd_ge(SMALLEST_W) & (x.abs() + y.abs() + z.abs() + w).simd_le(f32::MAX);
            let mut code = flag(!(is_placed & is_finite), outside::GUARD);
            code |= flag(x.simd_lt(-w), 1) | flag(x.simd_gt(w), 2) | flag(y.simd_lt(-w), 4) | flag(y.simd_gt(w), 8);
            if let Some(near) = viewport.near {
                code |= flag(z.simd_lt(w * near), outside::NEAR) | flag(z.simd_gt(w), outside::FAR);
            }
            let inverse_w = 1.0 / w;
            let [x, y, depth] = each!(i in 3 => [x, y, z][i] * inverse_w * scale[i] + offset[i]);
            self.window[block] = to_records([x.round_ties_even(), y.round_ties_even(), depth, inverse_w]);

            let [negative, positive] = if self.planes.is_empty() { [zero; 2] } else { self.user_sides(simd, block) };
            self.sides[block] = to_records(each!(i in 4 => [code, negative, positive, zero][i].bitcast()));
            any = [any[0] | code, any[1] | negative, any[2] | positive];
            every = [every[0] & code, every[1] & negative];
        }
        let [code, negative, positive] = each!(i in 3 => any[i].iter().fold(0, |all, lane| all | lane));
        self.all_sides = Sides { code, negative, positive };
        let [code, negative] = each!(i in [0, 1] => every[i].iter().fold(!0, |all, lane| all & lane));
        code & outside::VIEW | negative == 0
    }

    /// The boundaries at a negative and at a positive distance.
    #[inline(always)]
    fn user_sides<S: Simd>(&self, simd: S, block: usize) -> [u32x8<S>; 2] {
        let mut sides = [u32x8::splat(simd, 0); 2];
        for (index, &distances) in self.distances.of_block(block).iter().enumerate() {
            let (low, high) = fearless_simd::f64x8::simd_from(simd, distances).split();
            sides[0] |= flag(low.simd_lt(0.0).narrow(high.simd_lt(0.0)), 1 << index);
            sides[1] |= flag(low.simd_gt(0.0).narrow(high.simd_gt(0.0)), 1 << index);
        }
        sides
    }
}

#[inline(always)]
fn flag<S: Simd>(condition: mask32x8<S>, bit: u32) -> u32x8<S> {
    condition.to_vector().bitcast::<u32x8<S>>() & bit
}

/// One vertex of a list of blocks.
#[inline(always)]
pub fn point(blocks: &[Block], index: usize) -> DVec4 {
    DVec4::from(each!(i in 4 => f64::from(blocks[index / LANES][i].0[index % LANES])))
}

/// Where a draw's varyings are in the chunk: blocks of `rows` vectors, of which the back colours are the last.
#[derive(Clone, Copy)]
pub struct Addresses {
    first_vector: usize,
    pub rows: usize,
    /// From a vertex's front colours to its back ones.
    pub back_offset: u32,
}

impl Addresses {
    #[inline(always)]
    pub fn of(&self, index: usize) -> u32 {
        ((self.first_vector + index / LANES * self.rows) * LANES + index % LANES) as u32
    }

    #[inline(always)]
    pub fn of_lanes<S: Simd>(&self, indices: u32x8<S>) -> u32x8<S> {
        (indices & !(LANES as u32 - 1)) * self.rows as u32
            + (indices & (LANES as u32 - 1))
            + (self.first_vector * LANES) as u32
    }
}

/// The way in which the vertex stage writes varyings.
pub struct VaryingBlocks<'a> {
    pub addresses: Addresses,
    pub layout: Layout,
    pub chunk: &'a mut Chunk,
}

impl<'a> VaryingBlocks<'a> {
    #[inline(always)]
    pub fn allocate(draw: &DrawView, chunk: &'a mut Chunk) -> Self {
        let layout = draw.state.pipeline.layout;
        let back_rows = if draw.state.vertex.is_two_sided { layout.row(varying::BACK) } else { 0 };
        let rows = layout.rows() + back_rows;
        let back_offset = if back_rows == 0 { 0 } else { (layout.rows() * LANES) as u32 };
        let first_vector = chunk.allocate(rows * draw.vertices.div_ceil(LANES));
        Self { addresses: Addresses { first_vector, rows, back_offset }, layout, chunk }
    }

    /// The row of a slot on the front (0) or back (1), if it is stored.
    #[inline(always)]
    pub fn row(&self, slot: usize, side: usize) -> Option<usize> {
        self.layout.has_any(slot, 1).then(|| self.layout.row(slot) + side * self.layout.rows())
    }

    #[inline(always)]
    pub fn rows(&self, first_slot: usize, side: usize) -> [Option<usize>; 4] {
        each!(i in 4 => self.row(first_slot + i, side))
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, block: usize, row: Option<usize>, value: f32x8<S>) {
        const VECTORS_AHEAD: usize = 32;
        if let Some(row) = row {
            let place = &mut self.chunk.vectors_mut()[self.addresses.first_vector + block * self.addresses.rows + row];
            *place = value.into();
            prefetch_to_write(std::ptr::from_ref(place).wrapping_add(VECTORS_AHEAD));
        }
    }

    #[inline(always)]
    pub fn set_four<S: Simd>(&mut self, block: usize, rows: [Option<usize>; 4], values: [f32x8<S>; 4]) {
        each!(i in 4 => self.set(block, rows[i], values[i]));
    }
}
