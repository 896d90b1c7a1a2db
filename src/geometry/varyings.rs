//! Writes a draw's varyings into its chunk, as `fragment::varyings` lays them out.
//!
//! Two-sided lighting adds rows for the back colours to the end of each block. So a back face's colours have an address
//! of their own, at a fixed distance from the vertex's.

use super::assembly::Run;
use super::fetch::Components;
use super::state::DrawState;
use crate::fragment::primary::pack_colors;
use crate::fragment::varyings::{SlotSet, VaryingLayout};
use crate::raster::chunk::Chunk;
use crate::shader::interface::varying;
use crate::simd::*;
use std::ops::Range;

/// Where the blocks of a draw's vertices are.
#[derive(Clone, Copy)]
pub struct BlockLayout {
    first_vector: usize,
    rows: usize,
    /// From a vertex's address to that of its back colours.
    pub back_offset: u32,
}

impl BlockLayout {
    #[inline(always)]
    pub fn address(&self, vertex: usize) -> u32 {
        ((self.first_vector + vertex / LANES * self.rows) * LANES + vertex % LANES) as u32
    }

    #[inline(always)]
    pub fn addresses<S: Simd>(&self, vertices: u32x8<S>) -> u32x8<S> {
        let lanes = vertices & (LANES as u32 - 1);
        (vertices ^ lanes) * self.rows as u32 + lanes + (self.first_vector * LANES) as u32
    }
}

pub struct VertexVaryings<'a> {
    pub chunk: &'a mut Chunk,
    pub layout: VaryingLayout,
    pub blocks: BlockLayout,
    block_count: usize,
    clamps_colors: bool,
    /// If primitives are numbered here: the next of the spare vertices that follow the draw's own.
    next_numbered: Option<usize>,
    /// The addresses of the blocks that were added for new vertices.
    made_blocks: &'a mut Vec<u32>,
    /// The addresses in the last of those that are still free.
    spare: Range<u32>,
}

impl<'a> VertexVaryings<'a> {
    /// `runs` are those whose primitives may have to be numbered. A geometry shader numbers its own.
    #[inline(always)]
    pub fn allocate(
        state: &DrawState,
        vertices: usize,
        runs: Option<&[Run]>,
        chunk: &'a mut Chunk,
        made_blocks: &'a mut Vec<u32>,
    ) -> Self {
        let layout = state.layout;
        let back_rows = if state.vertex.is_two_sided { layout.row(varying::BACK) } else { 0 };
        let rows = layout.rows() + back_rows;
        let back_offset = if back_rows == 0 { 0 } else { (layout.rows() * LANES) as u32 };
        let block_count = vertices.div_ceil(LANES);

        let mut spare_blocks = 0;
        let mut next_numbered = None;
        if layout.has(varying::PRIMITIVE_ID)
            && let Some(runs) = runs
        {
            // A polygon that may be filled or not is numbered for both.
            let uses = if state.primitive.has_unfilled_faces() { 2 } else { 1 };
            spare_blocks = (uses * runs.iter().map(|run| run.drawn().len()).sum::<usize>()).div_ceil(LANES);
            next_numbered = Some(block_count * LANES);
        }
        let first_vector = chunk.allocate(rows * (block_count + spare_blocks));
        let blocks = BlockLayout { first_vector, rows, back_offset };
        made_blocks.clear();
        let clamps_colors = state.vertex.clamps_colors;
        Self { chunk, layout, blocks, block_count, clamps_colors, next_numbered, made_blocks, spare: 0..0 }
    }

    #[inline(always)]
    pub fn clamped_color<S: Simd>(&self, component: f32x8<S>) -> f32x8<S> {
        if self.clamps_colors { saturate(component) } else { component }
    }

    /// Prepares some varyings for interpolation without perspective.
    #[inline(always)]
    pub fn multiply_by_w<S: Simd>(&mut self, simd: S, slots: SlotSet, positions: &[Components]) {
        for slot in slots.iter() {
            let sides = if slot < varying::BACK && self.blocks.back_offset != 0 { 2 } else { 1 };
            for side in 0..sides {
                let Some(row) = self.row(slot, side) else { continue };
                for (block, [.., w]) in positions[..self.block_count].iter().enumerate() {
                    let vector =
                        &mut self.chunk.vectors_mut()[self.blocks.first_vector + block * self.blocks.rows + row];
                    *vector = (vector.load(simd) * w.load(simd)).into();
                }
            }
        }
    }

    #[inline(always)]
    pub fn numbers_primitives(&self) -> bool {
        self.next_numbered.is_some()
    }

    /// The vertex that gives the `number`th primitive of a run its flat values. Primitives share vertices, so one that
    /// needs a `gl_PrimitiveID` gets a copy.
    #[inline(always)]
    pub fn provoking_vertex(&mut self, vertex: usize, run: &Run, number: usize) -> usize {
        let Some(copy) = self.next_numbered else { return vertex };
        self.next_numbered = Some(copy + 1);
        self.copy_with_id(vertex, copy, run.primitive_id(number));
        copy
    }

    #[inline(never)]
    fn copy_with_id(&mut self, vertex: usize, copy: usize, primitive_id: u32) {
        let from = self.blocks.address(vertex) as usize;
        let to = self.blocks.address(copy) as usize;
        let floats = self.chunk.floats_mut();
        for offset in (0..self.blocks.rows * LANES).step_by(LANES) {
            floats[to + offset] = floats[from + offset];
        }
        floats[to + self.layout.row(varying::PRIMITIVE_ID) * LANES] = f32::from_bits(primitive_id);
    }

    /// The row of a slot on the front (0) or back (1), if it is stored.
    #[inline(always)]
    pub fn row(&self, slot: usize, side: usize) -> Option<usize> {
        self.layout.has(slot).then(|| self.layout.row(slot) + side * self.layout.rows())
    }

    #[inline(always)]
    pub fn four_rows(&self, first_slot: usize, side: usize) -> [Option<usize>; 4] {
        each!(i in 4 => self.row(first_slot + i, side))
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, block: usize, row: Option<usize>, value: f32x8<S>) {
        const VECTORS_AHEAD: usize = 32;
        if let Some(row) = row {
            let vector = &mut self.chunk.vectors_mut()[self.blocks.first_vector + block * self.blocks.rows + row];
            *vector = value.into();
            prefetch_to_write(std::ptr::from_ref(vector).wrapping_add(VECTORS_AHEAD));
        }
    }

    #[inline(always)]
    pub fn set_four<S: Simd>(&mut self, block: usize, rows: [Option<usize>; 4], values: [f32x8<S>; 4]) {
        each!(i in 4 => self.set(block, rows[i], values[i]));
    }

    /// One varying of one vertex, if it is stored.
    pub fn get_mut(&mut self, address: u32, slot: usize) -> Option<&mut f32> {
        let row = self.row(slot, 0)?;
        Some(&mut self.chunk.floats_mut()[address as usize + row * LANES])
    }

    /// Adds a copy of a vertex and returns its address.
    pub fn copy(&mut self, address: u32) -> u32 {
        self.interpolate(address, address, 0.0)
    }

    /// Adds a vertex that is `t` of the way from one to another, and returns its address.
    pub fn interpolate(&mut self, from: u32, to: u32, t: f64) -> u32 {
        if self.spare.is_empty() {
            let first = (self.chunk.allocate(self.blocks.rows) * LANES) as u32;
            self.spare = first..first + LANES as u32;
            self.made_blocks.push(first);
        }
        let address = self.spare.start;
        self.spare.start += 1;
        let floats = self.chunk.floats_mut();
        for offset in (0..self.blocks.rows * LANES).step_by(LANES) {
            let start = f64::from(floats[from as usize + offset]);
            let end = f64::from(floats[to as usize + offset]);
            floats[address as usize + offset] = (start + (end - start) * t) as f32;
        }
        address
    }

    /// Comes last, as clipping needs the colours as floats.
    #[inline(always)]
    pub fn finish<S: Simd>(self, simd: S) {
        if !self.layout.has_packed_colors {
            return;
        }
        kernel!(simd, {
            let blocks = self.blocks;
            let vectors = self.chunk.vectors_mut();
            let given_blocks = (0..self.block_count).map(|block| blocks.address(block * LANES));
            let sides = if blocks.back_offset == 0 { 1 } else { 2 };
            for address in given_blocks.chain(self.made_blocks.iter().copied()) {
                for side in 0..sides {
                    pack_colors(simd, &mut vectors[(address + side * blocks.back_offset) as usize / LANES..][..4]);
                }
            }
        });
    }
}
