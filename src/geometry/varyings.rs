//! Writes a draw's varyings into its chunk, as `fragment::varyings` lays them out.
//!
//! Two-sided lighting adds rows for the back colours to the end of each block. So a back face's colours have an address
//! of their own, at a fixed distance from the vertex's.

use super::job::Draw;
use crate::fragment::primary::pack_colors;
use crate::fragment::varyings::VaryingLayout;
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
    /// The addresses of the blocks that were added for new vertices.
    made_blocks: &'a mut Vec<u32>,
    /// The addresses in the last of those that are still free.
    spare: Range<u32>,
}

impl<'a> VertexVaryings<'a> {
    #[inline(always)]
    pub fn allocate(draw: &Draw, chunk: &'a mut Chunk, made_blocks: &'a mut Vec<u32>) -> Self {
        let layout = draw.state.layout;
        let back_rows = if draw.state.vertex.is_two_sided { layout.row(varying::BACK) } else { 0 };
        let rows = layout.rows() + back_rows;
        let back_offset = if back_rows == 0 { 0 } else { (layout.rows() * LANES) as u32 };
        let block_count = draw.vertices.div_ceil(LANES);
        let blocks = BlockLayout { first_vector: chunk.allocate(rows * block_count), rows, back_offset };
        made_blocks.clear();
        Self { chunk, layout, blocks, block_count, made_blocks, spare: 0..0 }
    }

    /// The row of a slot on the front (0) or back (1), if it is stored.
    #[inline(always)]
    pub fn row(&self, slot: usize, side: usize) -> Option<usize> {
        self.layout.has_any(slot, 1).then(|| self.layout.row(slot) + side * self.layout.rows())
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
