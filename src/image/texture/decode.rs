//! From the bits of a texel to the values that are filtered.

use super::CompareFunc;
use super::gather::gather;
use super::parameters::SamplerState;
use crate::image::format::{Encoding, Format};
use crate::image::texel::{BGRA8_SHIFTS, Texel, from_snorm, from_unorm};
use crate::image::{packed_float, srgb};
use crate::simd::*;
use arrayvec::ArrayVec;

#[derive(Clone, Copy)]
enum Conversion {
    /// All the bytes of the texel, which are filtered side by side and stay packed.
    Packed,
    Float,
    Half,
    /// A fixed-point value, in which all the bits of the mask stand for 1.
    Unorm {
        mask: u32,
    },
    Snorm {
        bits: u32,
    },
    /// One of the three floats of `GL_R11F_G11F_B10F`.
    UnsignedFloat {
        bits: u32,
    },
    /// One of the three mantissas of `GL_RGB9_E5`.
    SharedExponent,
    Srgb {
        table: &'static [f32; 256],
    },
    /// 1 or 0, from comparing r with a depth key. `scale` is the key of 1, unless keys are floats.
    Compare {
        func: CompareFunc,
        scale: Option<f32>,
    },
}

/// One filtered value of each texel.
#[derive(Clone, Copy)]
pub struct Channel {
    /// Which of the texel's 32-bit words it is in, and from which bit on.
    pub word: usize,
    shift: u32,
    conversion: Conversion,
}

impl Channel {
    /// The `index`th channel of a colour.
    fn of_color(format: &Format, index: usize) -> Self {
        let bits = format.encoding.channel_bits(index);
        let first_bit = if format.is_bgra8() { BGRA8_SHIFTS[index] } else { format.encoding.first_bit(index) };
        let is_alpha = format.base.to_channels().0[index] == 3;
        let conversion = match format.encoding {
            Encoding::Float => Conversion::Float,
            Encoding::Half => Conversion::Half,
            Encoding::Snorm8 | Encoding::Snorm16 => Conversion::Snorm { bits },
            Encoding::PackedFloat => Conversion::UnsignedFloat { bits },
            Encoding::SharedExponent => Conversion::SharedExponent,
            Encoding::Srgb8 if !is_alpha => Conversion::Srgb { table: srgb::decoding_table() },
            _ => Conversion::Unorm { mask: (1 << bits) - 1 },
        };
        Self { word: (first_bit / u32::BITS) as usize, shift: first_bit % u32::BITS, conversion }
    }

    fn of_whole_texel(conversion: Conversion) -> Self {
        Self { word: 0, shift: 0, conversion }
    }

    /// Takes this channel's word of some texels, and gives the bits of floats. `r` is the reference of a comparison.
    #[inline(always)]
    pub fn decode<S: Simd, const N: usize>(&self, words: [u32x8<S>; N], r: f32x8<S>) -> [u32x8<S>; N] {
        let shift = self.shift;
        match self.conversion {
            Conversion::Packed | Conversion::Float => words,
            Conversion::Half => each_of!(i in N => ops::halves_to_floats(words[i] >> shift & 0xFFFF).bitcast()),
            Conversion::Unorm { mask } => {
                each_of!(i in N => from_unorm(words[i] >> shift & mask, mask as f32).bitcast())
            }
            Conversion::Snorm { bits } => each_of!(i in N => from_snorm(words[i] >> shift, bits).bitcast()),
            Conversion::UnsignedFloat { bits } => {
                each_of!(i in N => packed_float::from_unsigned_float(words[i] >> shift, bits).bitcast())
            }
            Conversion::SharedExponent => {
                each_of!(i in N => packed_float::from_shared_exponent(words[i], shift).bitcast())
            }
            Conversion::Srgb { table } => {
                let table: &[u32] = bytemuck::cast_slice(table);
                each_of!(i in N => gather(table, (words[i] >> shift & 0xFF).bitcast::<i32x8<S>>())[0])
            }
            Conversion::Compare { func, scale } => compare(func, scale, words, r),
        }
    }
}

/// The shadow comparison (OpenGL 2.1, section 3.8.14). The reference is rounded as the texture's depths were.
#[inline(always)]
fn compare<S: Simd, const N: usize>(
    func: CompareFunc,
    scale: Option<f32>,
    mut keys: [u32x8<S>; N],
    r: f32x8<S>,
) -> [u32x8<S>; N] {
    let reference: i32x8<S> = match scale {
        Some(scale) => (saturate(r) * scale).round_ties_even().to_int(),
        None => saturate(r).bitcast(),
    };
    // The three low bits of the function are its results for less, equal and greater.
    let [if_less, if_equal, if_greater] = each!(bit in 3 => (func as u32 >> bit & 1) as i32 * 1f32.to_bits() as i32);
    for key in &mut keys {
        let depth: i32x8<S> = key.bitcast();
        let flip_if_less = reference.simd_lt(depth).to_vector() & (if_less ^ if_equal);
        let flip_if_greater = reference.simd_gt(depth).to_vector() & (if_greater ^ if_equal);
        *key = (flip_if_less ^ flip_if_greater ^ if_equal).bitcast();
    }
    keys
}

/// All that is filtered of a texture's texels.
#[derive(Default)]
pub struct Decoder {
    /// Empty for a texture that is not complete.
    pub channels: ArrayVec<Channel, 4>,
    /// The border colour, as the format would hold it.
    pub border: Texel,
}

impl Decoder {
    pub fn new(format: &Format, state: &SamplerState) -> Self {
        let format = &if state.decodes_srgb { *format } else { format.without_srgb() };
        let mut channels = ArrayVec::new();
        let border = state.border_color.floats();
        if format.base.has_depth() {
            channels.push(Channel::of_whole_texel(depth_conversion(format, state)));
            return Self { channels, border: format.depth_key(border[0]).into() };
        }
        if format.has_byte_colors() && !format.is_srgb() {
            channels.push(Channel::of_whole_texel(Conversion::Packed));
        } else {
            channels.extend((0..format.base.channels()).map(|index| Channel::of_color(format, index)));
        }
        Self {
            channels,
            border: format.color_texel(if format.is_srgb() { srgb::encode_color(border) } else { border }),
        }
    }

    /// Whether it gives one vector of bytes, rather than a vector of floats for each channel.
    #[inline(always)]
    pub fn is_packed(&self) -> bool {
        matches!(self.channels[..], [Channel { conversion: Conversion::Packed, .. }])
    }

    pub fn compares(&self) -> bool {
        matches!(self.channels[..], [Channel { conversion: Conversion::Compare { .. }, .. }])
    }
}

fn depth_conversion(format: &Format, state: &SamplerState) -> Conversion {
    match format.depth_scale() {
        scale if state.compares => Conversion::Compare { func: state.compare_func, scale: scale.map(|key| key as f32) },
        Some(mask) => Conversion::Unorm { mask },
        None => Conversion::Float,
    }
}
