//! Reads attributes from arrays into vectors (OpenGL 2.1, section 2.8).

use super::job::{AttributeSource, Draw, VECTOR_BYTES};
use super::settings::{AttributeFormat, ComponentType};
use crate::image::UNORM8;
use crate::image::texel::from_unorm;
use crate::shader::interface::attribute;
use crate::simd::*;
use bytemuck::{Pod, pod_read_unaligned};
use std::ops::Range;

/// The four components of a *block* of eight vertices.
pub type Components = [Lanes; 4];

const FIXED_POINT_ONE: f32 = 65536.0;

/// What stands in for the components that an attribute lacks.
pub const DEFAULTS: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
const INTEGER_DEFAULTS: [f32; 4] = [0.0, 0.0, 0.0, f32::from_bits(1)];

#[inline(always)]
pub fn load<S: Simd>(simd: S, components: &Components) -> [f32x8<S>; 4] {
    each!(i in 4 => components[i].load(simd))
}

#[inline(always)]
pub fn store<S: Simd>(vectors: [f32x8<S>; 4]) -> Components {
    each!(i in 4 => vectors[i].into())
}

/// One value for eight vertices.
#[inline(always)]
pub fn repeat<S: Simd>(simd: S, value: &[f32; 4]) -> Components {
    store(each!(i in 4 => splat(simd, value[i])))
}

impl AttributeFormat {
    #[inline(always)]
    fn defaults(&self) -> [f32; 4] {
        if self.is_integer { INTEGER_DEFAULTS } else { DEFAULTS }
    }

    /// The value that starts `bytes`, or the default if they are too few.
    #[inline]
    pub fn decode(&self, bytes: &[u8]) -> [f32; 4] {
        let mut value = self.defaults();
        let Some(bytes) = bytes.get(..self.bytes()) else { return value };
        if self.is_integer {
            self.widen_integers(bytes, &mut value);
            return value;
        }
        // Zero stays zero, as from OpenGL 4.2 on, and the lowest signed value is clamped.
        let scaled = |value: f64, one: f64| if self.is_normalized { (value / one).max(-1.0) } else { value } as f32;
        match self.component_type {
            ComponentType::Float => convert(bytes, &mut value, |c: f32| c),
            ComponentType::Half | ComponentType::HalfOfEs2 => {
                convert(bytes, &mut value, |c: u16| half::f16::from_bits(c).to_f32())
            }
            ComponentType::Fixed => convert(bytes, &mut value, |c: i32| c as f32 / FIXED_POINT_ONE),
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
            ComponentType::PackedInts | ComponentType::PackedUnsignedInts => {
                let word = pod_read_unaligned(bytes);
                let is_signed = self.component_type == ComponentType::PackedInts;
                for (component, value) in value[..self.components.into()].iter_mut().enumerate() {
                    let (number, one) = packed_component(word, component, is_signed);
                    *value = scaled(number.into(), one.into());
                }
            }
        }
        if self.is_bgra {
            value.swap(0, 2);
        }
        value
    }

    fn widen_integers(&self, bytes: &[u8], value: &mut [f32; 4]) {
        let as_bits = |integer: i32| f32::from_bits(integer.cast_unsigned());
        match self.component_type {
            ComponentType::Byte => convert(bytes, value, |c: i8| as_bits(c.into())),
            ComponentType::UnsignedByte => convert(bytes, value, |c: u8| as_bits(c.into())),
            ComponentType::Short => convert(bytes, value, |c: i16| as_bits(c.into())),
            ComponentType::UnsignedShort => convert(bytes, value, |c: u16| as_bits(c.into())),
            _ => convert(bytes, value, as_bits),
        }
    }
}

/// A component of a word that has 10, 10, 10 and 2 bits from the lowest up, and the largest value that it can have.
fn packed_component(word: u32, component: usize, is_signed: bool) -> (i32, i32) {
    let bits = if component == 3 { 2 } else { 10 };
    let at_top = word << (u32::BITS - bits - 10 * component as u32);
    if is_signed {
        (at_top.cast_signed() >> (u32::BITS - bits), (1 << (bits - 1)) - 1)
    } else {
        ((at_top >> (u32::BITS - bits)).cast_signed(), (1 << bits) - 1)
    }
}

#[inline(always)]
fn convert<T: Pod>(bytes: &[u8], value: &mut [f32; 4], to_float: impl Fn(T) -> f32) {
    for (component, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
        *component = to_float(pod_read_unaligned(bytes));
    }
}

/// Fills `out` with a source's blocks from `first_block` on. Lanes past the last vertex repeat it.
///
/// Floats, whole integers and colours of bytes are read as four components even where the format has fewer, if those
/// lie within the storage. Everything else is decoded vertex by vertex.
#[inline(always)]
pub fn fetch_source<S: Simd>(
    simd: S,
    draw: &Draw,
    source: &AttributeSource,
    first_block: usize,
    out: &mut [Components],
) {
    let bytes = draw.bytes(source);
    let format = source.format;
    let last_vertex = draw.vertices - 1;
    let is_copied = match format.component_type {
        ComponentType::Int | ComponentType::UnsignedInt => format.is_integer,
        other => other == ComponentType::Float,
    };
    let defaults = format.defaults();
    let is_color = format.component_type == ComponentType::UnsignedByte && format.is_normalized;
    for (block, out) in (first_block..).zip(out) {
        let vertices = each!(lane in 8 => last_vertex.min(block * LANES + lane));
        let offsets;
        let largest_offset;
        if source.follows_ids {
            offsets = each!(lane in 8 => draw.ids[vertices[lane]] as usize * source.stride);
            largest_offset = offsets.into_iter().max().unwrap_or(0);
        } else {
            offsets = each!(lane in 8 => vertices[lane] * source.stride);
            largest_offset = offsets[LANES - 1];
        }
        let mut vectors = if is_copied && largest_offset + VECTOR_BYTES <= bytes.len() {
            from_records(simd, each!(lane in 8 => pod_read_unaligned(&bytes[offsets[lane]..][..VECTOR_BYTES])))
        } else if is_color && largest_offset + 4 <= bytes.len() {
            let words = u32x8::simd_from(simd, each!(lane in 8 => pod_read_unaligned(&bytes[offsets[lane]..][..4])));
            let [first, green, third, alpha] = each!(byte in 4 => from_unorm(words >> (8 * byte as u32) & 0xFF, 255.0));
            if format.is_bgra { [third, green, first, alpha] } else { [first, green, third, alpha] }
        } else {
            from_records(simd, decode_each(&format, bytes, offsets))
        };
        for component in 1..4 {
            if component >= usize::from(format.components) {
                vectors[component] = splat(simd, defaults[component]);
            }
        }
        *out = store(vectors);
    }
}

#[inline(never)]
fn decode_each(format: &AttributeFormat, bytes: &[u8], offsets: [usize; LANES]) -> [[f32; 4]; LANES] {
    offsets.map(|offset| format.decode(bytes.get(offset..).unwrap_or_default()))
}

/// Where one attribute's blocks are.
#[derive(Clone, Copy, Default)]
struct BlockRange {
    start: u16,
    /// For the index of a block. It is zero for a constant, which has only one.
    index_mask: u16,
}

/// The attributes of one batch of a draw's vertices.
pub struct Attributes {
    blocks: Vec<Components>,
    ranges: [BlockRange; attribute::COUNT],
    first_block: usize,
}

impl Default for Attributes {
    fn default() -> Self {
        Self { blocks: Vec::new(), ranges: [BlockRange::default(); attribute::COUNT], first_block: 0 }
    }
}

impl Attributes {
    /// Lays out a draw's attributes and fills in the constant ones.
    #[inline(always)]
    pub fn start<S: Simd>(&mut self, simd: S, draw: &Draw) {
        let needed = draw.constants.len() + draw.sources.len() * BATCH;
        if self.blocks.len() < needed {
            self.blocks.resize(needed, Components::default());
        }
        for (index, (slot, value)) in bits(draw.constant_slots).zip(draw.constants).enumerate() {
            self.ranges[slot] = BlockRange { start: index as u16, index_mask: 0 };
            self.blocks[index] = repeat(simd, value);
        }
        for (index, source) in draw.sources.iter().enumerate() {
            let start = (draw.constants.len() + index * BATCH) as u16;
            self.ranges[source.slot] = BlockRange { start, index_mask: u16::MAX };
        }
    }

    #[inline(always)]
    pub fn fetch<S: Simd>(&mut self, simd: S, draw: &Draw, blocks: Range<usize>) {
        self.first_block = blocks.start;
        let has_shader = draw.state.vertex_shader().is_some();
        for source in draw.sources {
            // Fixed function has read the positions already.
            if source.slot != attribute::POSITION || has_shader {
                let out = &mut self.blocks[self.ranges[source.slot].start.into()..][..blocks.len()];
                fetch_source(simd, draw, source, blocks.start, out);
            }
        }
    }

    /// An attribute in one of the blocks that were fetched last.
    #[inline(always)]
    pub fn get(&self, slot: usize, block: usize) -> &Components {
        let BlockRange { start, index_mask } = self.ranges[slot];
        &self.blocks[usize::from(start) + ((block - self.first_block) & usize::from(index_mask))]
    }
}
