//! The colours of a stamp in two precisions, with the arithmetic that texturing, fog and blending share.
//!
//! [`ByteColor`] serves where every texture and buffer has 8 bits, and does twice as much with each instruction.
//! [`FloatColor`] serves everywhere else.

use crate::image::byte_color::ByteColor;
use crate::image::texture::{Lookup, Sampler};
use crate::simd::*;
use bytemuck::Pod;

pub trait Color<S: Simd>: Copy {
    /// A batch of these at rest.
    type Row: Pod;
    /// What a full component is held as.
    const ONE: f32;

    fn load(simd: S, row: &Self::Row, index: usize) -> Self;
    fn store(self, row: &mut Self::Row, index: usize);
    fn from_floats(components: [f32x8<S>; 4]) -> Self;
    fn to_floats(self) -> [f32x8<S>; 4];
    /// A colour with `value`, which is within [0, 1], in every component.
    fn grey(value: f32x8<S>) -> Self;
    fn sample(sampler: &Sampler, lookup: &Lookup, row: &mut Self::Row, count: usize);

    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    fn multiply(self, other: Self) -> Self;
    fn one_minus(self) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// `self * weight + other * (1 - weight)`.
    fn mix(self, other: Self, weight: Self) -> Self;
    fn clamped(self) -> Self;
    /// Alpha in every component.
    fn alphas(self) -> Self;
    fn with_alpha_of(self, other: Self) -> Self;

    #[inline(always)]
    fn clamped_if(self, clamps: bool) -> Self {
        if clamps { self.clamped() } else { self }
    }

    /// Stores components that are multiples of [`Self::ONE`].
    #[inline(always)]
    fn store_scaled(components: [f32x8<S>; 4], clamps: bool, row: &mut Self::Row, index: usize) {
        Self::from_floats(components).clamped_if(clamps).store(row, index);
    }

    /// Stores words of `0xAARRGGBB`.
    #[inline(always)]
    fn store_words(words: u32x8<S>, row: &mut Self::Row, index: usize) {
        Self::from_floats(ByteColor::unpack(words).to_floats()).store(row, index);
    }

    /// Mixes in the red, green and blue of `other`, keeping a share within [0, 1] of its own.
    #[inline(always)]
    fn fade(self, other: Self, kept: f32x8<S>) -> Self {
        self.mix(other, Self::grey(kept)).with_alpha_of(self)
    }

    /// 2^x, as precisely as a component needs it.
    #[inline(always)]
    fn exp2(x: f32x8<S>) -> f32x8<S> {
        math::exp2(x)
    }

    #[inline(always)]
    fn constant(simd: S, color: [f32; 4]) -> Self {
        Self::from_floats(each!(i in 4 => splat(simd, color[i])))
    }
}

/// Applies an expression to the matching halves of some [`ByteColor`]s.
macro_rules! halves {
    ($($name:ident = $color:expr),* => $body:expr) => {
        ByteColor {
            blue_red: { $(let $name = $color.blue_red;)* $body },
            green_alpha: { $(let $name = $color.green_alpha;)* $body },
        }
    };
}

/// Rounds `product / 255` exactly.
#[inline(always)]
fn divide_by_255<S: Simd>(product: u16x16<S>) -> u16x16<S> {
    ops::times_257_high(product + 128)
}

/// Moves `from` towards `to` by a weight in units of 2^-15.
#[inline(always)]
fn towards<S: Simd>(from: u16x16<S>, to: u16x16<S>, weight: u16x16<S>) -> u16x16<S> {
    from + ops::multiply_q15((to - from).bitcast(), weight.bitcast::<i16x16<S>>()).bitcast::<u16x16<S>>()
}

#[inline(always)]
fn in_both_halves<S: Simd>(low_halves: i32x8<S>) -> u16x16<S> {
    (low_halves << 16 | low_halves & 0xFFFF).bitcast()
}

/// Words of `0xAARRGGBB` from components that run from 0 to 255.
#[inline(always)]
fn pack_scaled<S: Simd>([red, green, blue, alpha]: [f32x8<S>; 4]) -> u32x8<S> {
    ops::pack_bytes(each!(byte in 4 => ops::round_to_int([blue, green, red, alpha][byte])))
}

/// Words of `0xAARRGGBB` from components that are clamped to [0, 1].
#[inline(always)]
pub fn pack_floats<S: Simd>(components: [f32x8<S>; 4]) -> u32x8<S> {
    // Packing clamps the rest, but what is too large for an integer would come out as 0.
    pack_scaled(each!(i in 4 => min(splat(components[i].simd, 255.0), components[i] * 255.0)))
}

impl<S: Simd> Color<S> for ByteColor<S> {
    type Row = Row<u32>;
    const ONE: f32 = 255.0;

    #[inline(always)]
    fn store_scaled(components: [f32x8<S>; 4], _clamps: bool, row: &mut Self::Row, index: usize) {
        row[index] = pack_scaled(components).into();
    }

    #[inline(always)]
    fn store_words(words: u32x8<S>, row: &mut Self::Row, index: usize) {
        row[index] = words.into();
    }

    #[inline(always)]
    fn fade(self, other: Self, kept: f32x8<S>) -> Self {
        // Alpha has the high half of its word, where a weight of zero leaves it alone.
        let lost = ops::round_to_int((1.0 - kept) * f32::from(i16::MAX));
        Self {
            blue_red: towards(self.blue_red, other.blue_red, in_both_halves(lost)),
            green_alpha: towards(self.green_alpha, other.green_alpha, lost.bitcast()),
        }
    }

    #[inline(always)]
    fn exp2(x: f32x8<S>) -> f32x8<S> {
        math::rough_exp2(x)
    }

    #[inline(always)]
    fn load(simd: S, row: &Self::Row, index: usize) -> Self {
        Self::unpack(row[index].load(simd))
    }

    #[inline(always)]
    fn store(self, row: &mut Self::Row, index: usize) {
        row[index] = self.pack().into();
    }

    #[inline(always)]
    fn from_floats(components: [f32x8<S>; 4]) -> Self {
        Self::unpack(pack_floats(components))
    }

    #[inline(always)]
    fn to_floats(self) -> [f32x8<S>; 4] {
        let blue_red: i32x8<S> = self.blue_red.bitcast();
        let green_alpha: i32x8<S> = self.green_alpha.bitcast();
        let bytes = [blue_red >> 16, green_alpha & 0xFF, blue_red & 0xFF, green_alpha >> 16];
        each!(i in 4 => bytes[i].to_float::<f32x8<S>>() * (1.0 / 255.0))
    }

    #[inline(always)]
    fn grey(value: f32x8<S>) -> Self {
        let pairs = in_both_halves(ops::round_to_int(value * 255.0));
        Self { blue_red: pairs, green_alpha: pairs }
    }

    #[inline(always)]
    fn sample(sampler: &Sampler, lookup: &Lookup, row: &mut Self::Row, count: usize) {
        sampler.sample_bgra8(lookup, &mut row[..count]);
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        halves!(a = self, b = other => a.bitcast::<u8x32<S>>().saturating_add(b.bitcast::<u8x32<S>>()).bitcast())
    }

    #[inline(always)]
    fn subtract(self, other: Self) -> Self {
        halves!(a = self, b = other => a.saturating_sub(b))
    }

    #[inline(always)]
    fn multiply(self, other: Self) -> Self {
        halves!(a = self, b = other => divide_by_255(a * b))
    }

    #[inline(always)]
    fn one_minus(self) -> Self {
        halves!(a = self => a ^ 0xFF)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        halves!(a = self, b = other => a.min(b))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        halves!(a = self, b = other => a.max(b))
    }

    #[inline(always)]
    fn mix(self, other: Self, weight: Self) -> Self {
        // Repeating a byte's bits turns 255ths into units of 2^-15.
        halves!(a = self, b = other, w = weight => towards(b, a, w << 7 | w >> 1))
    }

    #[inline(always)]
    fn clamped(self) -> Self {
        self
    }

    #[inline(always)]
    fn alphas(self) -> Self {
        let alpha = self.green_alpha.bitcast::<u32x8<S>>() >> 16;
        let pairs = (alpha << 16 | alpha).bitcast();
        Self { blue_red: pairs, green_alpha: pairs }
    }

    #[inline(always)]
    fn with_alpha_of(self, other: Self) -> Self {
        let green: u32x8<S> = self.green_alpha.bitcast();
        let alpha: u32x8<S> = other.green_alpha.bitcast();
        Self { green_alpha: (green & 0xFFFF | alpha & 0xFFFF_0000).bitcast(), ..self }
    }
}

/// A float a component, not clamped unless asked.
#[derive(Clone, Copy)]
pub struct FloatColor<S: Simd>(pub [f32x8<S>; 4]);

impl<S: Simd> Color<S> for FloatColor<S> {
    type Row = [Row; 4];
    const ONE: f32 = 1.0;

    #[inline(always)]
    fn load(simd: S, row: &Self::Row, index: usize) -> Self {
        Self(each!(i in 4 => row[i][index].load(simd)))
    }

    #[inline(always)]
    fn store(self, row: &mut Self::Row, index: usize) {
        each!(i in 4 => row[i][index] = self.0[i].into());
    }

    #[inline(always)]
    fn from_floats(components: [f32x8<S>; 4]) -> Self {
        Self(components)
    }

    #[inline(always)]
    fn to_floats(self) -> [f32x8<S>; 4] {
        self.0
    }

    #[inline(always)]
    fn grey(value: f32x8<S>) -> Self {
        Self([value; 4])
    }

    #[inline(always)]
    fn sample(sampler: &Sampler, lookup: &Lookup, row: &mut Self::Row, count: usize) {
        sampler.sample(lookup, row.each_mut().map(|component| &mut component[..count]));
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(each!(i in 4 => self.0[i] + other.0[i]))
    }

    #[inline(always)]
    fn subtract(self, other: Self) -> Self {
        Self(each!(i in 4 => self.0[i] - other.0[i]))
    }

    #[inline(always)]
    fn multiply(self, other: Self) -> Self {
        Self(each!(i in 4 => self.0[i] * other.0[i]))
    }

    #[inline(always)]
    fn one_minus(self) -> Self {
        Self(each!(i in 4 => 1.0 - self.0[i]))
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(each!(i in 4 => min(self.0[i], other.0[i])))
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(each!(i in 4 => max(self.0[i], other.0[i])))
    }

    #[inline(always)]
    fn mix(self, other: Self, weight: Self) -> Self {
        self.multiply(weight).add(other.multiply(weight.one_minus()))
    }

    #[inline(always)]
    fn clamped(self) -> Self {
        Self(each!(i in 4 => saturate(self.0[i])))
    }

    #[inline(always)]
    fn alphas(self) -> Self {
        Self::grey(self.0[3])
    }

    #[inline(always)]
    fn with_alpha_of(self, other: Self) -> Self {
        Self([self.0[0], self.0[1], self.0[2], other.0[3]])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_of_bytes_are_correctly_rounded() {
        for product in 0..=255 * 255 {
            let quotient = divide_by_255(u16x16::splat(baseline(), product))[0];
            assert_eq!(f64::from(quotient), (f64::from(product) / 255.0).round());
        }
    }
}
