//! Reads attributes from arrays into vectors.

use super::job::{DrawView, Source};
use super::settings::{AttributeFormat, ComponentType};
use crate::image::UNORM8;
use crate::shader::interface::attribute;
use crate::simd::*;
use bytemuck::{Pod, pod_read_unaligned};
use std::ops::Range;

/// The four components of eight vertices.
pub type Block = [Lanes; 4];

const DEFAULTS: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

#[inline(always)]
pub fn load<S: Simd>(simd: S, block: &Block) -> [f32x8<S>; 4] {
    each!(i in 4 => block[i].load(simd))
}

#[inline(always)]
pub fn store<S: Simd>(vectors: [f32x8<S>; 4]) -> Block {
    each!(i in 4 => vectors[i].into())
}

impl AttributeFormat {
    /// The value that starts `bytes`, or the default if they are too few.
    #[inline]
    pub fn decode(&self, bytes: &[u8]) -> [f32; 4] {
        let mut value = DEFAULTS;
        let Some(bytes) = bytes.get(..self.bytes()) else { return value };
        let scaled = |value: f64, one: f64| if self.is_normalized { (value / one).max(-1.0) } else { value } as f32;
        match self.component_type {
            ComponentType::Float => convert(bytes, &mut value, |c: f32| c),
            ComponentType::Half => convert(bytes, &mut value, |c: u16| half::f16::from_bits(c).to_f32()),
            ComponentType::Double => convert(bytes, &mut value, |c: f64| c as f32),
            ComponentType::UnsignedByte if self.is_normalized => {
                convert(bytes, &mut value, |c: u8| UNORM8[usize::from(c)])
            }
            ComponentType::UnsignedByte => convert(bytes, &mut value, |c: u8| c.into()),
            ComponentType::Byte => convert(bytes, &mut value, |c: i8| scaled(c.into(), i8::MAX.into())),
            ComponentType::Short => convert(bytes, &mut value, |c: i16| scaled(c.into(), i16::MAX.into())),
            ComponentType::UnsignedShort => convert(bytes, &mut value, |c: u16| scaled(c.into(), u16::MAX.into())),
            ComponentType::Int => convert(bytes, &mut value, |c: i32| scaled(c.into(), i32::MAX.into())),
            ComponentType::UnsignedInt => convert(bytes, &mut value, |c: u32| scaled(c.into(), u32::MAX.into())),
        }
        if self.is_bgra {
            value.swap(0, 2);
        }
        value
    }
}

#[inline(always)]
fn convert<T: Pod>(bytes: &[u8], value: &mut [f32; 4], to_float: impl Fn(T) -> f32) {
    for (component, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
        *component = to_float(pod_read_unaligned(bytes));
    }
}

/// Fills `out` with a source's blocks from `first_block` on. Lanes past the last vertex repeat it.
#[inline(always)]
pub fn fetch_source<S: Simd>(simd: S, draw: &DrawView, source: &Source, first_block: usize, out: &mut [Block]) {
    let (bytes, format, last) = (draw.bytes(source), source.format, draw.vertices - 1);
    let is_float = format.component_type == ComponentType::Float;
    let is_color = format.component_type == ComponentType::UnsignedByte && format.is_normalized;
    for (block, out) in (first_block..).zip(out) {
        let first = block * LANES;
        let (offsets, largest) = if source.follows_ids {
            let offsets = each!(lane in 8 => draw.ids[last.min(first + lane)] as usize * source.stride);
            (offsets, offsets.into_iter().max().unwrap_or(0))
        } else {
            let offsets = each!(lane in 8 => last.min(first + lane) * source.stride);
            (offsets, offsets[LANES - 1])
        };
        // Whole vectors are read even where the format is shorter, if they lie within the store.
        let mut vectors = if is_float && largest + 16 <= bytes.len() {
            from_records(simd, each!(lane in 8 => pod_read_unaligned(&bytes[offsets[lane]..][..16])))
        } else if is_color && largest + 4 <= bytes.len() {
            let words = i32x8::simd_from(simd, each!(lane in 8 => pod_read_unaligned(&bytes[offsets[lane]..][..4])));
            let [first, green, third, alpha] =
                each!(i in 4 => (words >> (8 * i as u32) & 0xFF).to_float::<f32x8<S>>() / 255.0);
            if format.is_bgra { [third, green, first, alpha] } else { [first, green, third, alpha] }
        } else {
            from_records(simd, decode_each(&format, bytes, offsets))
        };
        for component in 1..4 {
            if component >= usize::from(format.components) {
                vectors[component] = splat(simd, DEFAULTS[component]);
            }
        }
        *out = store(vectors);
    }
}

#[inline(never)]
fn decode_each(format: &AttributeFormat, bytes: &[u8], offsets: [usize; LANES]) -> [[f32; 4]; LANES] {
    offsets.map(|offset| format.decode(bytes.get(offset..).unwrap_or_default()))
}

/// The attributes of one batch of a draw's vertices.
pub struct Attributes {
    blocks: Vec<Block>,
    /// For each slot, where its blocks start, and a mask for their index that is zero for a constant.
    places: [(u16, u16); attribute::COUNT],
    first_block: usize,
}

impl Default for Attributes {
    fn default() -> Self {
        Self { blocks: Vec::new(), places: [(0, 0); attribute::COUNT], first_block: 0 }
    }
}

impl Attributes {
    /// Lays out a draw's attributes and fills in the constant ones.
    #[inline(always)]
    pub fn start<S: Simd>(&mut self, simd: S, draw: &DrawView) {
        let needed = draw.constants.len() + draw.sources.len() * BATCH;
        if self.blocks.len() < needed {
            self.blocks.resize(needed, Block::default());
        }
        for (index, (slot, value)) in bits(draw.constant_slots).zip(draw.constants).enumerate() {
            self.places[slot] = (index as u16, 0);
            self.blocks[index] = store(each!(i in 4 => splat(simd, value[i])));
        }
        for (index, source) in draw.sources.iter().enumerate() {
            self.places[source.slot] = ((draw.constants.len() + index * BATCH) as u16, u16::MAX);
        }
    }

    #[inline(always)]
    pub fn fetch<S: Simd>(&mut self, simd: S, draw: &DrawView, blocks: Range<usize>) {
        self.first_block = blocks.start;
        // Fixed function has read the positions already.
        let is_wanted = |source: &&Source| source.slot != attribute::POSITION || draw.state.vertex.program.is_some();
        for source in draw.sources.iter().filter(is_wanted) {
            let out = &mut self.blocks[self.places[source.slot].0.into()..][..blocks.len()];
            fetch_source(simd, draw, source, blocks.start, out);
        }
    }

    /// An attribute in one of the blocks that were fetched last.
    #[inline(always)]
    pub fn get(&self, slot: usize, block: usize) -> &Block {
        let (start, mask) = self.places[slot];
        &self.blocks[usize::from(start) + ((block - self.first_block) & usize::from(mask))]
    }
}
