//! Texels as bits: one at a time as an integer, or eight at a time as a vector for each 32-bit word.
//!
//! ```text
//! memory, 8 bytes a texel    R0 G0 B0 A0 | R1 G1 B1 A1 | ...
//! vector 0                   G0:R0  G1:R1  ...  G7:R7
//! vector 1                   A0:B0  A1:B1  ...  A7:B7
//! ```
//!
//! A texel of fewer than four bytes has the low bits of its lane.

use super::format::{Aspect, BaseFormat, Encoding, Format, Signedness};
use super::packed_float::{from_shared_exponent, from_unsigned_float, to_packed_floats, to_shared_exponent};
use crate::simd::*;
use bytemuck::{Pod, bytes_of, pod_read_unaligned};
use fearless_simd::u32x4;

/// One aspect of one texel, with its first byte lowest.
pub type Texel = u128;

/// Eight texels. The vectors for words that they lack hold anything.
pub type TexelVectors<S> = [u32x8<S>; 4];

/// The alpha of a `0xAARRGGBB` word whose format has none.
pub const OPAQUE: u32 = 0xFF00_0000;

/// The integer types that hold a texel of each size.
pub trait TexelBits: Pod + Send + Sync + Into<Texel> {
    fn truncate(texel: Texel) -> Self;

    /// With the bits of `mask` from `new`.
    fn merged(self, new: Self, mask: Self) -> Self;

    /// The first four bytes.
    #[inline(always)]
    fn word(self) -> u32 {
        self.into() as u32
    }

    #[inline(always)]
    fn from_word(word: u32) -> Self {
        Self::truncate(word.into())
    }
}

macro_rules! texel_bits {
    ($($integer:ty),*) => {$(
        impl TexelBits for $integer {
            #[inline(always)]
            fn truncate(texel: Texel) -> Self {
                texel as Self
            }

            #[inline(always)]
            fn merged(self, new: Self, mask: Self) -> Self {
                self & !mask | new & mask
            }
        }
    )*};
}
texel_bits!(u8, u16, u32, u64, u128);

/// Evaluates an expression with `$T` as the type, among those listed, whose size is `$bytes`.
macro_rules! with_texel_type {
    ($bytes:expr, $T:ident in [$($integer:ty),*] => $body:expr) => {
        match $bytes {
            $(bytes if bytes == size_of::<$integer>() => {
                type $T = $integer;
                $body
            })*
            bytes => unreachable!("a texel of {bytes} bytes"),
        }
    };
}
pub(crate) use with_texel_type;

/// Loads texels of at most four bytes from two runs of four.
#[inline(always)]
pub fn load_words<S: Simd>(simd: S, [low, high]: [&[u8]; 2]) -> u32x8<S> {
    match low.len() / 4 {
        1 => {
            let halves: [u32; 2] = [pod_read_unaligned(low), pod_read_unaligned(high)];
            ops::widen_bytes(simd, u64::from(halves[0]) | u64::from(halves[1]) << 32)
        }
        2 => ops::widen_shorts(simd, [pod_read_unaligned(low), pod_read_unaligned(high)]),
        _ => four_words(simd, low, 0).combine(four_words(simd, high, 0)),
    }
}

/// Undoes [`load_words`].
#[inline(always)]
pub fn store_words<S: Simd>(words: u32x8<S>, [low, high]: [&mut [u8]; 2]) {
    match low.len() / 4 {
        1 => {
            let bytes = ops::narrow_to_bytes(words).to_le_bytes();
            low.copy_from_slice(&bytes[..4]);
            high.copy_from_slice(&bytes[4..]);
        }
        2 => {
            let shorts = ops::narrow_to_shorts(words);
            low.copy_from_slice(bytes_of(&shorts[0]));
            high.copy_from_slice(bytes_of(&shorts[1]));
        }
        _ => {
            let halves = words.split();
            low.copy_from_slice(bytes_of(&*halves.0));
            high.copy_from_slice(bytes_of(&*halves.1));
        }
    }
}

/// The `index`th group of sixteen bytes.
#[inline(always)]
fn four_words<S: Simd>(simd: S, bytes: &[u8], index: usize) -> u32x4<S> {
    pod_read_unaligned::<[u32; 4]>(&bytes[16 * index..][..16]).simd_into(simd)
}

/// Loads texels of any size from two runs of four.
#[inline(always)]
pub fn load_texels<S: Simd>(simd: S, [low, high]: [&[u8]; 2]) -> TexelVectors<S> {
    match low.len() / 4 {
        8 => {
            let (low_first, low_second) = four_words(simd, low, 0).deinterleave(four_words(simd, low, 1));
            let (high_first, high_second) = four_words(simd, high, 0).deinterleave(four_words(simd, high, 1));
            let second = low_second.combine(high_second);
            [low_first.combine(high_first), second, second, second]
        }
        16 => from_word_records(simd, each!(lane in 8 => *four_words(simd, [low, high][lane / 4], lane % 4))),
        _ => [load_words(simd, [low, high]); 4],
    }
}

/// Undoes [`load_texels`].
#[inline(always)]
pub fn store_texels<S: Simd>(texels: TexelVectors<S>, [low, high]: [&mut [u8]; 2]) {
    match low.len() / 4 {
        8 => {
            let (first_four, last_four) = texels[0].interleave(texels[1]);
            low.copy_from_slice(bytes_of(&*first_four));
            high.copy_from_slice(bytes_of(&*last_four));
        }
        16 => {
            let records = to_word_records(texels);
            low.copy_from_slice(bytemuck::cast_slice(&records[..4]));
            high.copy_from_slice(bytemuck::cast_slice(&records[4..]));
        }
        _ => store_words(texels[0], [low, high]),
    }
}

/// One texel in every lane.
#[inline(always)]
pub fn splat_texel<S: Simd>(simd: S, texel: Texel) -> TexelVectors<S> {
    each!(word in 4 => u32x8::splat(simd, (texel >> (32 * word)) as u32))
}

/// From texels with a byte for each channel to the colours of lookups, as words of `0xAARRGGBB`.
#[inline(always)]
pub fn expand_to_bgra8<S: Simd>(base: BaseFormat, texels: u32x8<S>) -> u32x8<S> {
    const GREY: u32 = 0x01_0101;
    match base {
        BaseFormat::Rgba => texels,
        BaseFormat::Rgb => texels | OPAQUE,
        BaseFormat::Rg => (texels & 0xFF) << 16 | texels & 0xFF00 | OPAQUE,
        BaseFormat::Red => texels << 16 | OPAQUE,
        BaseFormat::Alpha => texels << 24,
        BaseFormat::Luminance => (texels * GREY) | OPAQUE,
        BaseFormat::LuminanceAlpha => ((texels & 0xFF) * GREY) | (texels & 0xFF00) << 16,
        _ => texels * 0x0101_0101,
    }
}

/// Undoes [`expand_to_bgra8`].
#[inline(always)]
pub fn reduce_from_bgra8<S: Simd>(base: BaseFormat, words: u32x8<S>) -> u32x8<S> {
    match base {
        BaseFormat::Rgba => words,
        BaseFormat::Rgb => words | OPAQUE,
        BaseFormat::Rg => words >> 16 & 0xFF | words & 0xFF00,
        BaseFormat::Alpha => words >> 24,
        BaseFormat::LuminanceAlpha => words >> 16,
        _ => words >> 16 & 0xFF,
    }
}

/// Where red, green, blue and alpha start in a word of `0xAARRGGBB`.
pub const BGRA8_SHIFTS: [u32; 4] = [16, 8, 0, 24];

/// The fixed-point values that are nearest to some floats, which are clamped to [0, 1]. `one` stands for 1.
#[inline(always)]
pub fn to_unorm<S: Simd>(values: f32x8<S>, one: u16) -> u32x8<S> {
    round_small(saturate(values) * f32::from(one)).bitcast()
}

/// The floats of fixed-point values below 2^31.
#[inline(always)]
pub fn from_unorm<S: Simd>(values: u32x8<S>, one: f32) -> f32x8<S> {
    values.bitcast::<i32x8<S>>().to_float::<f32x8<S>>() / one
}

/// Clamps to [-1, 1]; NaN becomes 0.
#[inline(always)]
pub fn saturate_signed<S: Simd>(values: f32x8<S>) -> f32x8<S> {
    saturate(values) - saturate(-values)
}

/// The nearest signed fixed-point values of so many bits, with zeros above those (OpenGL 3.3, equation 2.6).
#[inline(always)]
fn to_snorm<S: Simd>(values: f32x8<S>, bits: u32) -> u32x8<S> {
    let mask: u32 = (1 << bits) - 1;
    round_small(saturate_signed(values) * (mask / 2) as f32).bitcast::<u32x8<S>>() & mask
}

/// The floats of the signed fixed-point values that lie lowest in each word. The two least both stand for -1.
#[inline(always)]
pub fn from_snorm<S: Simd>(words: u32x8<S>, bits: u32) -> f32x8<S> {
    let values: i32x8<S> = widen_integers(words, bits, Signedness::Signed).bitcast();
    max(values.to_float::<f32x8<S>>() / (i32::MAX >> (u32::BITS - bits)) as f32, -1.0)
}

/// The integers of so many bits that lie lowest in each word, in 32 bits.
#[inline(always)]
pub fn widen_integers<S: Simd>(words: u32x8<S>, bits: u32, signedness: Signedness) -> u32x8<S> {
    let unused_bits = u32::BITS - bits;
    match signedness {
        Signedness::Signed => ((words << unused_bits).bitcast::<i32x8<S>>() >> unused_bits).bitcast(),
        Signedness::Unsigned => words & (u32::MAX >> unused_bits),
    }
}

/// The nearest integers of so many bits, with zeros above those.
#[inline(always)]
fn narrow_integers<S: Simd>(words: u32x8<S>, bits: u32, signedness: Signedness) -> u32x8<S> {
    let mask = u32::MAX >> (u32::BITS - bits);
    match signedness {
        Signedness::Signed => {
            let largest = (mask / 2) as i32;
            words.bitcast::<i32x8<S>>().max(-largest - 1).min(largest).bitcast::<u32x8<S>>() & mask
        }
        Signedness::Unsigned => words.min(mask),
    }
}

impl Format {
    /// The colours of eight texels. sRGB ones stay encoded.
    #[inline(always)]
    pub fn decode<S: Simd>(&self, texels: TexelVectors<S>) -> [f32x8<S>; 4] {
        if let Some(signedness) = self.encoding.signedness() {
            return self.decode_integers(texels, signedness);
        }
        let shorts = [texels[0] & 0xFFFF, texels[0] >> 16, texels[1] & 0xFFFF, texels[1] >> 16];
        let encoding = self.encoding;
        let channels = match encoding {
            Encoding::Unorm8 | Encoding::Srgb8 => {
                let words = expand_to_bgra8(self.base, texels[0]);
                return each!(i in 4 => from_unorm(words >> BGRA8_SHIFTS[i] & 0xFF, 255.0));
            }
            Encoding::Unorm10 => each!(i in 4 => {
                let one = encoding.channel_mask(i);
                from_unorm(texels[0] >> encoding.first_bit(i) & one, one as f32)
            }),
            Encoding::Unorm16 => each!(i in 4 => from_unorm(shorts[i], 65535.0)),
            Encoding::Snorm8 => each!(i in 4 => from_snorm(texels[0] >> encoding.first_bit(i), 8)),
            Encoding::Snorm16 => each!(i in 4 => from_snorm(shorts[i], 16)),
            Encoding::Half => each!(i in 4 => ops::halves_to_floats(shorts[i])),
            Encoding::PackedFloat => {
                let [red, green, blue] =
                    each!(i in 3 => from_unsigned_float(texels[0] >> encoding.first_bit(i), encoding.channel_bits(i)));
                return [red, green, blue, splat(red.simd, 1.0)];
            }
            Encoding::SharedExponent => {
                let [red, green, blue] = each!(i in 3 => from_shared_exponent(texels[0], encoding.first_bit(i)));
                return [red, green, blue, splat(red.simd, 1.0)];
            }
            _ => each!(i in 4 => texels[i].bitcast()),
        };
        if self.base == BaseFormat::Rgba {
            return channels;
        }
        let simd = texels[0].simd;
        self.base.to_color().apply(channels, splat(simd, 0.0), splat(simd, 1.0))
    }

    #[inline(always)]
    fn decode_integers<S: Simd>(&self, texels: TexelVectors<S>, signedness: Signedness) -> [f32x8<S>; 4] {
        let simd = texels[0].simd;
        let channels = each!(i in 4 => {
            let first_bit = self.encoding.first_bit(i);
            let words = texels[(first_bit / u32::BITS) as usize] >> (first_bit % u32::BITS);
            widen_integers(words, self.encoding.channel_bits(i), signedness).bitcast()
        });
        self.base.to_color().apply(channels, splat(simd, 0.0), splat(simd, self.one()))
    }

    /// The texels of eight colours: reduced to the base format, clamped to what it can hold, and rounded.
    #[inline(always)]
    pub fn encode<S: Simd>(&self, colors: [f32x8<S>; 4]) -> TexelVectors<S> {
        if matches!(self.encoding, Encoding::Unorm8 | Encoding::Srgb8) {
            let [red, green, blue, alpha] = each!(i in 4 => to_unorm(colors[i], 255) << BGRA8_SHIFTS[i]);
            return [reduce_from_bgra8(self.base, red | green | blue | alpha); 4];
        }
        let simd = colors[0].simd;
        let mut channels = colors;
        if self.base != BaseFormat::Rgba {
            channels = self.base.to_channels().apply(colors, splat(simd, 0.0), splat(simd, self.one()));
        }
        if let Some(signedness) = self.encoding.signedness() {
            return self.encode_integers(channels, signedness);
        }
        let shorts = match self.encoding {
            Encoding::Unorm16 => each!(i in 4 => to_unorm(channels[i], u16::MAX)),
            Encoding::Snorm16 => each!(i in 4 => to_snorm(channels[i], 16)),
            Encoding::Half => each!(i in 4 => ops::floats_to_halves(channels[i])),
            Encoding::Snorm8 => {
                let [a, b, c, d] = each!(i in 4 => to_snorm(channels[i], 8) << self.encoding.first_bit(i));
                return [a | b | c | d; 4];
            }
            encoding @ Encoding::Unorm10 => {
                let [a, b, c, d] =
                    each!(i in 4 => to_unorm(channels[i], encoding.channel_mask(i) as u16) << encoding.first_bit(i));
                return [a | b | c | d; 4];
            }
            Encoding::PackedFloat => return [to_packed_floats(channels); 4],
            Encoding::SharedExponent => return [to_shared_exponent(channels); 4],
            _ => return each!(i in 4 => channels[i].bitcast()),
        };
        let second = shorts[2] | shorts[3] << 16;
        [shorts[0] | shorts[1] << 16, second, second, second]
    }

    #[inline(always)]
    fn encode_integers<S: Simd>(&self, channels: [f32x8<S>; 4], signedness: Signedness) -> TexelVectors<S> {
        let mut texels = splat_texel(channels[0].simd, 0);
        for (index, channel) in channels.into_iter().enumerate() {
            let first_bit = self.encoding.first_bit(index);
            let narrowed = narrow_integers(channel.bitcast(), self.encoding.channel_bits(index), signedness);
            texels[(first_bit / u32::BITS) as usize] |= narrowed << (first_bit % u32::BITS);
        }
        texels
    }

    /// As [`Self::encode`], for one colour.
    pub fn color_texel(&self, color: [f32; 4]) -> Texel {
        let simd = baseline();
        let vectors = self.encode(color.map(|component| splat(simd, component)));
        bytemuck::cast::<_, Texel>(vectors.map(|words| words[0])) & self.color_mask([true; 4])
    }

    /// The bits of a texel that a colour write mask lets through.
    pub fn color_mask(&self, write_mask: [bool; 4]) -> Texel {
        let texel_bits = 8 * self.texel_bytes(Aspect::Color) as u32;
        let mut mask = Texel::MAX.unbounded_shr(Texel::BITS - texel_bits);
        for (index, is_written) in self.to_memory_order().apply(write_mask, true, true).into_iter().enumerate() {
            if !is_written {
                mask &= !(Texel::from(self.encoding.channel_mask(index)) << self.encoding.first_bit(index));
            }
        }
        mask
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::*;

    #[test]
    fn channels_lie_in_memory_in_order_but_for_four_bytes() {
        let color = [1.0, 0.5, 0.25, 0.0];
        let texels = [
            (GL_R8, 0xFF),
            (GL_RG8, 0x80_FF),
            (GL_LUMINANCE8_ALPHA8, 0x00_FF),
            (GL_RGB8, 0xFF_FF_80_40),
            (GL_RGBA8, 0x00_FF_80_40),
            (GL_RGB10_A2, 256 << 20 | 512 << 10 | 1023),
            (GL_RG16, 0x8000_FFFF),
            (GL_RGBA16F_ARB, 0x0000_3400_3800_3C00),
            (GL_RG32F, 0x3F000000_3F800000),
            (GL_RGBA8_SNORM, 0x00_20_40_7F),
            (GL_RG16_SNORM, 0x4000_7FFF),
            (GL_R11F_G11F_B10F_EXT, 13 << 27 | 14 << 17 | 15 << 6),
            (GL_RGB9_E5_EXT, 16 << 27 | 64 << 18 | 128 << 9 | 256),
        ];
        for (internal, texel) in texels {
            assert_eq!(Format::lookup(internal).unwrap().color_texel(color), texel, "{internal:#x}");
        }
    }

    #[test]
    fn integers_are_clamped_to_their_channels() {
        let color = [300, -2, 7, 70_000].map(|value: i32| f32::from_bits(value.cast_unsigned()));
        let texels = [
            (GL_RGBA8UI, 0xFF_07_FF_FF),
            (GL_RGBA8I, 0x7F_07_FE_7F),
            (GL_RGB16I, 0x0001_0007_FFFE_012C),
            (GL_RG32UI, 0xFFFFFFFE_0000012C),
            (GL_LUMINANCE_ALPHA16UI_EXT, 0xFFFF_012C),
            (GL_RGB10_A2UI, 3 << 30 | 7 << 20 | 1023 << 10 | 300),
        ];
        for (internal, texel) in texels {
            assert_eq!(Format::lookup(internal).unwrap().color_texel(color), texel, "{internal:#x}");
        }
    }

    #[test]
    fn each_lane_gets_the_words_of_its_own_texel() {
        let bytes: Vec<u8> = (0..128).collect();
        for size in [1, 2, 4, 8, 16] {
            let (low, high) = bytes[..8 * size].split_at(4 * size);
            let vectors = dispatch!(simd => load_texels(simd, [low, high]).map(|words| *words));
            for (index, &byte) in bytes[..8 * size].iter().enumerate() {
                let word = vectors[index % size / 4][index / size];
                assert_eq!(word.to_le_bytes()[index % size % 4], byte, "byte {index} of texels of {size}");
            }

            let mut stored = vec![0; 8 * size];
            let (low, high) = stored.split_at_mut(4 * size);
            store_texels(vectors.map(|words| words.simd_into(baseline())), [low, high]);
            assert_eq!(stored, bytes[..8 * size]);
        }
    }
}
