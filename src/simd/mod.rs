//! Eight-lane vectors, the choice of instruction set, and the arithmetic that must agree on all of them.
//!
//! Kernels are `#[inline(always)]` functions generic over [`Simd`], entered through [`dispatch!`]. For the
//! same bits on every processor they use no fused multiply-add and no approximate instruction, take minima
//! and maxima through [`min`] and [`max`], and convert to integers only what is known to be in range.

mod cache;
pub mod fused;
pub mod handover;
pub mod math;
mod records;

pub use cache::{prefetch, prefetch_to_write};
pub use fearless_simd::prelude::*;
pub use fearless_simd::{f32x4, f32x8, i16x16, i32x8, mask32x8, u8x32, u16x16, u32x8};
pub use records::{from_records, to_records};

use bytemuck::{Pod, Zeroable};
use fearless_simd::Level;
use once_cell::race::OnceBool;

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

/// The AVX2 token, unless the processor lacks it or `PLANEGL_SIMD=sse2` declines it.
#[cfg(target_arch = "x86_64")]
#[inline]
pub fn avx2() -> Option<fearless_simd::x86::Avx2> {
    static DECLINED: OnceBool = OnceBool::new();
    let declined = DECLINED.get_or_init(|| std::env::var_os("PLANEGL_SIMD").is_some_and(|level| level == "sse2"));
    if declined { None } else { Level::new().as_avx2() }
}

/// The name of the level in use.
pub fn level_name() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    return if avx2().is_some() { "avx2" } else { "sse2" };
    #[cfg(target_arch = "aarch64")]
    return "neon";
}

/// The level that every processor of this architecture has.
#[inline(always)]
pub fn baseline() -> impl Simd {
    #[cfg(target_arch = "x86_64")]
    let token = Level::baseline().as_sse2();
    #[cfg(target_arch = "aarch64")]
    let token = Level::baseline().as_neon();
    token.expect("the architecture guarantees its baseline")
}

/// Evaluates an expression with `simd` bound to the token of the level in use.
macro_rules! dispatch {
    ($simd:ident => $body:expr) => {
        'dispatch: {
            #[cfg(target_arch = "x86_64")]
            if let Some($simd) = $crate::simd::avx2() {
                break 'dispatch $crate::simd::outline!($simd, $body);
            }
            let $simd = $crate::simd::baseline();
            $crate::simd::outline!($simd, $body)
        }
    };
}

/// Evaluates an expression in a function of its own that is compiled for the level of `simd`, so that each kernel
/// has the registers to itself.
macro_rules! outline {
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
pub(crate) use {dispatch, outline};

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f32) -> f32x8<S> {
    f32x8::splat(simd, value)
}

/// `a` where it is less than `b`, else `b`, which therefore replaces NaN.
#[inline(always)]
pub fn min<S: Simd>(a: f32x8<S>, b: impl SimdInto<f32x8<S>, S>) -> f32x8<S> {
    let b = b.simd_into(a.simd);
    if cfg!(target_arch = "x86_64") { a.min(b) } else { a.simd_lt(b).select(a, b) }
}

/// `a` where it is greater than `b`, else `b`, which therefore replaces NaN.
#[inline(always)]
pub fn max<S: Simd>(a: f32x8<S>, b: impl SimdInto<f32x8<S>, S>) -> f32x8<S> {
    let b = b.simd_into(a.simd);
    if cfg!(target_arch = "x86_64") { a.max(b) } else { a.simd_gt(b).select(a, b) }
}

/// Clamps to [0, 1]; NaN becomes 0.
#[inline(always)]
pub fn saturate<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    min(max(value, 0.0), 1.0)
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
pub fn lanes_of<S: Simd>(simd: S, bits: u8) -> i32x8<S> {
    static TABLE: [Lanes<i32>; 256] = {
        let (mut table, mut byte) = ([Lanes([0; LANES]); 256], 0);
        while byte < table.len() {
            table[byte] = Lanes(each!(lane in 8 => -((byte >> lane & 1) as i32)));
            byte += 1;
        }
        table
    };
    TABLE[usize::from(bits)].load(simd)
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
