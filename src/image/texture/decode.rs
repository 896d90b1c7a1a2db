//! From the bits of a texel to the values that are filtered.

use super::CompareFunc;
use super::load::load_at;
use super::parameters::SamplerState;
use crate::image::format::{Encoding, Format, ONE, Signedness, ZERO};
use crate::image::texel::{BGRA8_SHIFTS, Texel, TexelVectors, from_snorm, from_unorm, widen_integers};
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
    Integer {
        bits: u32,
        signedness: Signedness,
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
    /// 1 or 0, from comparing the reference with a depth key. `scale` is the key of 1, unless keys are floats.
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
    /// The `index`th channel of a colour in an image.
    fn of_color(format: &Format, index: usize) -> Self {
        let first_bit = if format.is_bgra8() { BGRA8_SHIFTS[index] } else { format.encoding.first_bit(index) };
        Self::starting_at(first_bit, format, index)
    }

    /// The `index`th channel of a colour, wherever in the texel it lies.
    pub fn starting_at(first_bit: u32, format: &Format, index: usize) -> Self {
        let bits = format.encoding.channel_bits(index);
        let is_alpha = format.base.to_channels().0[index] == 3;
        let conversion = match format.encoding {
            _ if let Some(signedness) = format.encoding.signedness() => Conversion::Integer { bits, signedness },
            Encoding::Float => Conversion::Float,
            Encoding::Half => Conversion::Half,
            Encoding::Snorm8 | Encoding::Snorm16 => Conversion::Snorm { bits },
            Encoding::PackedFloat => Conversion::UnsignedFloat { bits },
            Encoding::SharedExponent => Conversion::SharedExponent,
            Encoding::Srgb8 if !is_alpha => Conversion::Srgb { table: srgb::decoding_table() },
            _ => Conversion::Unorm { mask: format.encoding.channel_mask(index) },
        };
        Self { word: (first_bit / u32::BITS) as usize, shift: first_bit % u32::BITS, conversion }
    }

    fn of_whole_texel(conversion: Conversion) -> Self {
        Self { word: 0, shift: 0, conversion }
    }

    /// Takes this channel's word of some texels, and gives the bits of floats or integers.
    #[inline(always)]
    pub fn decode<S: Simd, const N: usize>(&self, words: [u32x8<S>; N], reference: f32x8<S>) -> [u32x8<S>; N] {
        let shift = self.shift;
        match self.conversion {
            Conversion::Packed | Conversion::Float => words,
            Conversion::Half => each_of!(i in N => ops::halves_to_floats(words[i] >> shift & 0xFFFF).bitcast()),
            Conversion::Unorm { mask } => {
                each_of!(i in N => from_unorm(words[i] >> shift & mask, mask as f32).bitcast())
            }
            Conversion::Snorm { bits } => each_of!(i in N => from_snorm(words[i] >> shift, bits).bitcast()),
            Conversion::Integer { bits, signedness } => {
                each_of!(i in N => widen_integers(words[i] >> shift, bits, signedness))
            }
            Conversion::UnsignedFloat { bits } => {
                each_of!(i in N => packed_float::from_unsigned_float(words[i] >> shift, bits).bitcast())
            }
            Conversion::SharedExponent => {
                each_of!(i in N => packed_float::from_shared_exponent(words[i], shift).bitcast())
            }
            Conversion::Srgb { table } => {
                let table: &[u32] = bytemuck::cast_slice(table);
                each_of!(i in N => load_at(table, (words[i] >> shift & 0xFF).bitcast::<i32x8<S>>())[0])
            }
            Conversion::Compare { func, scale } => compare(func, scale, words, reference),
        }
    }
}

/// The shadow comparison (OpenGL 3.3, section 3.8.16). For fixed-point depths, the reference is clamped and rounded
/// as they were.
#[inline(always)]
fn compare<S: Simd, const N: usize>(
    func: CompareFunc,
    scale: Option<f32>,
    mut keys: [u32x8<S>; N],
    reference: f32x8<S>,
) -> [u32x8<S>; N] {
    let reference: i32x8<S> = match scale {
        Some(scale) => (saturate(reference) * scale).round_ties_even().to_int(),
        // The bits of a float that is negative, or NaN, must order below every key.
        None => max(reference, 0.0).bitcast::<i32x8<S>>() | (!reference.simd_ge(0.0)).to_vector(),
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

/// Where one component of a result comes from, in a lookup that mixes nothing.
#[derive(Clone, Copy)]
pub enum Component {
    Constant(f32),
    Channel(Channel),
}

impl Component {
    /// `source` is an entry of a swizzle. `channel` is asked for it unless it is a constant.
    pub fn new(source: usize, format: &Format, channel: impl FnOnce(usize) -> Channel) -> Self {
        match source {
            ZERO => Self::Constant(0.0),
            ONE => Self::Constant(format.one()),
            index => Self::Channel(channel(index)),
        }
    }

    #[inline(always)]
    pub fn decode<S: Simd>(&self, texels: TexelVectors<S>, reference: f32x8<S>) -> u32x8<S> {
        match self {
            Self::Constant(value) => u32x8::splat(reference.simd, value.to_bits()),
            Self::Channel(channel) => channel.decode([texels[channel.word]], reference)[0],
        }
    }
}

/// All that is filtered of a texture's texels.
pub struct Decoder {
    /// It is linear if sRGB is not decoded.
    pub format: Format,
    pub channels: ArrayVec<Channel, 4>,
    /// The border colour, as the format would hold it.
    pub border: Texel,
}

impl Decoder {
    pub fn new(format: &Format, state: &SamplerState) -> Self {
        let format = if state.decodes_srgb { *format } else { format.without_srgb() };
        let mut channels = ArrayVec::new();
        let border = state.border_color.floats();
        if format.base.has_depth() {
            let comparison = state.compares.then_some(state.compare_func);
            channels.push(Channel::of_whole_texel(depth_conversion(&format, comparison)));
            return Self { format, channels, border: format.depth_key(border[0]).into() };
        }
        if format.has_byte_colors() && !format.is_srgb() {
            channels.push(Channel::of_whole_texel(Conversion::Packed));
        } else {
            channels.extend((0..format.base.channels()).map(|index| Channel::of_color(&format, index)));
        }
        let border = format.color_texel(if format.is_srgb() { srgb::encode_color(border) } else { border });
        Self { format, channels, border }
    }

    /// One channel by itself, even if it is filtered side by side with others.
    pub fn channel(&self, index: usize) -> Channel {
        if self.is_packed() { Channel::of_color(&self.format, index) } else { self.channels[index] }
    }

    /// As [`Self::channel`], with a depth as it is stored.
    pub fn channel_without_comparison(&self, index: usize) -> Channel {
        if self.compares() {
            Channel::of_whole_texel(depth_conversion(&self.format, None))
        } else {
            self.channel(index)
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

fn depth_conversion(format: &Format, comparison: Option<CompareFunc>) -> Conversion {
    let scale = format.depth_scale();
    if let Some(func) = comparison {
        return Conversion::Compare { func, scale: scale.map(|key| key as f32) };
    }
    scale.map_or(Conversion::Float, |mask| Conversion::Unorm { mask })
}
