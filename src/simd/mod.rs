//! Eight-lane vectors, and the arithmetic that must agree on every processor.
//!
//! Vector code is written once, in `#[inline(always)]` functions that are generic over [`Simd`]: a token that proves
//! which instructions may be used. [`dispatch!`] picks the token, and [`kernel!`] starts a function that is compiled
//! for it. Everything that a kernel calls must be inlined into it, or is compiled without those instructions.
//!
//! For the same bits on every processor, kernels use no fused multiply-add and no approximate instruction, take minima
//! and maxima through [`min`] and [`max`], and convert to integers only what is known to be in range.

pub mod math;
pub mod ops;
mod records;
mod vectors;

pub(crate) use crate::arch::baseline;
pub use fearless_simd::prelude::*;
pub use fearless_simd::{f32x4, f32x8, f64x8, i16x16, i32x8, mask32x8, u8x32, u16x16, u32x8};
pub use records::*;
pub use vectors::{Xy, Xyz, xy};

use crate::arch;
use bytemuck::{Pod, Zeroable};

pub const LANES: usize = 8;

/// The most vectors that one stage handles before the next stage runs.
pub const BATCH: usize = 32;

/// One vector at rest. In fragment work it is a stamp of 4x2 pixels, and lane `4 * y + x` is pixel (x, y).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C, align(32))]
pub struct Lanes<T = f32>(pub [T; LANES]);

// SAFETY: an array of eight four-byte values fills the 32-byte alignment exactly, and any bits are valid.
unsafe impl<T: Word> Zeroable for Lanes<T> {}
// SAFETY: as above.
unsafe impl<T: Word> Pod for Lanes<T> {}

/// The four-byte types that fill a lane.
pub trait Word: Pod {}
impl Word for f32 {}
impl Word for i32 {}
impl Word for u32 {}

/// One scalar of every vertex or fragment in a batch.
pub type Row<T = f32> = [Lanes<T>; BATCH];

macro_rules! convert_lanes {
    ($($scalar:ty => $vector:ident),*) => {$(
        impl Lanes<$scalar> {
            #[inline(always)]
            pub fn load<S: Simd>(&self, simd: S) -> $vector<S> {
                self.0.simd_into(simd)
            }
        }

        impl<S: Simd> From<$vector<S>> for Lanes<$scalar> {
            #[inline(always)]
            fn from(vector: $vector<S>) -> Self {
                Self(vector.into())
            }
        }
    )*};
}
convert_lanes!(f32 => f32x8, i32 => i32x8, u32 => u32x8);

/// Evaluates an expression with `simd` bound to the token of the level in use.
macro_rules! dispatch {
    ($simd:ident => $body:expr) => {
        if let Some($simd) = $crate::arch::wider_level() {
            $crate::simd::kernel!($simd, $body)
        } else {
            let $simd = $crate::arch::baseline();
            $crate::simd::kernel!($simd, $body)
        }
    };
}

/// Evaluates an expression in a function of its own that is compiled for the level of `simd`, so that each kernel
/// has the registers to itself.
macro_rules! kernel {
    ($simd:expr, $body:expr) => {{
        // Declared here, it is compiled with the module that uses it rather than with every other kernel.
        #[inline(never)]
        fn apart<R>(simd: impl $crate::simd::Simd, kernel: impl FnOnce() -> R) -> R {
            simd.vectorize(kernel)
        }
        apart(
            $simd,
            #[inline(always)]
            || $body,
        )
    }};
}
pub(crate) use {dispatch, kernel};

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f32) -> f32x8<S> {
    f32x8::splat(simd, value)
}

/// `a` where it is less than `b`, else `b`, which therefore replaces NaN.
#[inline(always)]
pub fn min<S: Simd>(a: f32x8<S>, b: impl SimdInto<f32x8<S>, S>) -> f32x8<S> {
    let b = b.simd_into(a.simd);
    if arch::MIN_MAX_PREFER_SECOND { a.min(b) } else { a.simd_lt(b).select(a, b) }
}

/// `a` where it is greater than `b`, else `b`, which therefore replaces NaN.
#[inline(always)]
pub fn max<S: Simd>(a: f32x8<S>, b: impl SimdInto<f32x8<S>, S>) -> f32x8<S> {
    let b = b.simd_into(a.simd);
    if arch::MIN_MAX_PREFER_SECOND { a.max(b) } else { a.simd_gt(b).select(a, b) }
}

/// Clamps to [0, 1]; NaN becomes 0.
#[inline(always)]
pub fn saturate<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    min(max(value, 0.0), 1.0)
}

#[inline(always)]
pub fn to_doubles<S: Simd>(floats: f32x8<S>) -> f64x8<S> {
    let (low, high) = floats.widen();
    low.combine(high)
}

/// The nearest integer, ties to even, of a value whose magnitude is below 2^22.
#[inline(always)]
pub fn round_small<S: Simd>(value: f32x8<S>) -> i32x8<S> {
    // Adding 1.5 * 2^23 leaves the rounded integer in the low bits of the significand.
    const SHIFT: f32 = 12_582_912.0;
    (value + SHIFT).bitcast::<i32x8<S>>() - SHIFT.to_bits() as i32
}

/// `[f(0), f(1), ...]` with no closure, which might be compiled apart from its caller and without its features.
macro_rules! each {
    ($index:ident in 2 => $body:expr) => { $crate::simd::each!($index in [0, 1] => $body) };
    ($index:ident in 3 => $body:expr) => { $crate::simd::each!($index in [0, 1, 2] => $body) };
    ($index:ident in 4 => $body:expr) => { $crate::simd::each!($index in [0, 1, 2, 3] => $body) };
    ($index:ident in 8 => $body:expr) => { $crate::simd::each!($index in [0, 1, 2, 3, 4, 5, 6, 7] => $body) };
    ($index:ident in [$($value:literal),*] => $body:expr) => { [$({ let $index: usize = $value; $body }),*] };
}

/// As [`each`], for a generic length.
macro_rules! each_of {
    ($index:ident in $length:ident => $body:expr) => {{
        let mut values = [{
            let $index = 0;
            $body
        }; $length];
        #[allow(clippy::needless_range_loop, reason = "the body indexes other arrays")]
        for $index in 1..$length {
            values[$index] = $body;
        }
        values
    }};
}
pub(crate) use {each, each_of};

/// All ones in the lanes whose bits are set. A table spares the vector units.
#[inline(always)]
pub fn lane_mask<S: Simd>(simd: S, lanes: u8) -> i32x8<S> {
    static TABLE: [Lanes<i32>; 256] = {
        let mut table = [Lanes([0; LANES]); 256];
        let mut byte = 0;
        while byte < table.len() {
            table[byte] = Lanes(each!(lane in 8 => -((byte >> lane & 1) as i32)));
            byte += 1;
        }
        table
    };
    TABLE[usize::from(lanes)].load(simd)
}

/// A bit for each lane in which a condition holds.
#[inline(always)]
pub fn lane_bits<S: Simd>(condition: mask32x8<S>) -> u8 {
    condition.to_bitmask() as u8
}

/// The number of each lane.
#[inline(always)]
pub fn lane_numbers<S: Simd>(simd: S) -> i32x8<S> {
    [0, 1, 2, 3, 4, 5, 6, 7].simd_into(simd)
}

/// The bits of `new` where `mask` has ones, and those of `old` elsewhere.
#[inline(always)]
pub fn merge_bits<S: Simd>(old: u32x8<S>, new: u32x8<S>, mask: u32x8<S>) -> u32x8<S> {
    old ^ (old ^ new) & mask
}

/// Starts to bring a value into the cache. Any address will do.
#[inline(always)]
pub fn prefetch<T>(value: *const T) {
    prefetch_lines::<T, false>(value);
}

/// Starts to take a value's memory from the cores that have read it. A store would have to wait for that.
#[inline(always)]
pub fn prefetch_to_write<T>(value: *const T) {
    prefetch_lines::<T, true>(value);
}

#[inline(always)]
fn prefetch_lines<T, const TO_WRITE: bool>(value: *const T) {
    for offset in (0..size_of::<T>()).step_by(arch::CACHE_LINE_BYTES) {
        arch::prefetch_line::<TO_WRITE>(value.cast::<u8>().wrapping_add(offset));
    }
}

/// The positions of the set bits, lowest first.
#[inline(always)]
pub fn bits(set: impl Into<u64>) -> impl Iterator<Item = usize> + Clone {
    let mut rest = set.into();
    std::iter::from_fn(move || {
        let position = (rest != 0).then(|| rest.trailing_zeros() as usize);
        rest &= rest.wrapping_sub(1);
        position
    })
}

/// The first `count` rows of a list that grows as needed.
pub fn first_rows(rows: &mut Vec<Row>, count: usize) -> &mut [Row] {
    if rows.len() < count {
        rows.resize(count, [Lanes::default(); BATCH]);
    }
    &mut rows[..count]
}
