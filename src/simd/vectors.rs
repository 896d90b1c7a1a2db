//! Points and directions with arithmetic on each coordinate. A coordinate may be a number, or eight lanes of them.

use super::*;
use std::ops::{Add, BitAnd, Mul, Neg, Shl, Shr, Sub};

/// A position, size or slope in two dimensions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Zeroable)]
#[repr(C)]
pub struct Xy<T> {
    pub x: T,
    pub y: T,
}

// SAFETY: two values of one type leave no padding.
unsafe impl<T: Pod> Pod for Xy<T> {}

#[inline(always)]
pub const fn xy<T>(x: T, y: T) -> Xy<T> {
    Xy { x, y }
}

impl<T: Copy> Xy<T> {
    #[inline(always)]
    pub const fn both(value: T) -> Self {
        xy(value, value)
    }

    #[inline(always)]
    pub fn convert<U: From<T>>(self) -> Xy<U> {
        xy(self.x.into(), self.y.into())
    }

    #[inline(always)]
    pub fn dot<U>(self, other: Xy<U>) -> T
    where
        T: Mul<U, Output = T> + Add<Output = T>,
    {
        self.x * other.x + self.y * other.y
    }
}

/// Implements operators between two pairs.
macro_rules! pair_operators {
    ($($operator:ident::$method:ident),*) => {$(
        impl<T: $operator<U>, U> $operator<Xy<U>> for Xy<T> {
            type Output = Xy<T::Output>;

            #[inline(always)]
            fn $method(self, other: Xy<U>) -> Self::Output {
                xy(self.x.$method(other.x), self.y.$method(other.y))
            }
        }
    )*};
}
pair_operators!(Add::add, Sub::sub, Mul::mul, BitAnd::bitand);

/// Implements operators between a pair and one value, which serves both coordinates.
macro_rules! scalar_operators {
    ($($operator:ident::$method:ident($scalar:ty $(, $level:ident)?)),* $(,)?) => {$(
        impl<T: $operator<$scalar> $(, $level: Simd)?> $operator<$scalar> for Xy<T> {
            type Output = Xy<T::Output>;

            #[inline(always)]
            fn $method(self, value: $scalar) -> Self::Output {
                xy(self.x.$method(value), self.y.$method(value))
            }
        }
    )*};
}
scalar_operators! {
    Add::add(i32), Sub::sub(i32), Shl::shl(u32), Shr::shr(u32), Mul::mul(f32),
    Add::add(i32x8<S>, S), Sub::sub(i32x8<S>, S), BitAnd::bitand(i32x8<S>, S), Mul::mul(f32x8<S>, S),
}

impl<T: Neg> Neg for Xy<T> {
    type Output = Xy<T::Output>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        xy(-self.x, -self.y)
    }
}

impl Xy<i32> {
    #[inline(always)]
    pub fn splat<S: Simd>(self, simd: S) -> Xy<i32x8<S>> {
        xy(i32x8::splat(simd, self.x), i32x8::splat(simd, self.y))
    }
}

impl<S: Simd> Xy<i32x8<S>> {
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        xy(self.x.min(other.x), self.y.min(other.y))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        xy(self.x.max(other.x), self.y.max(other.y))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        xy(self.x.abs(), self.y.abs())
    }

    /// The lanes in which both coordinates are less than the other's.
    #[inline(always)]
    pub fn is_before(self, other: Self) -> mask32x8<S> {
        self.x.simd_lt(other.x) & self.y.simd_lt(other.y)
    }

    #[inline(always)]
    pub fn to_floats(self) -> Xy<f32x8<S>> {
        xy(self.x.to_float(), self.y.to_float())
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Xy<i32> {
        xy(self.x[lane], self.y[lane])
    }
}

impl<S: Simd> Xy<f32x8<S>> {
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        xy(min(self.x, other.x), min(self.y, other.y))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        xy(max(self.x, other.x), max(self.y, other.y))
    }

    #[inline(always)]
    pub fn select(condition: mask32x8<S>, if_true: Self, if_false: Self) -> Self {
        xy(condition.select(if_true.x, if_false.x), condition.select(if_true.y, if_false.y))
    }

    /// Truncates coordinates that are known to fit.
    #[inline(always)]
    pub fn to_ints(self) -> Xy<i32x8<S>> {
        xy(self.x.to_int(), self.y.to_int())
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> glam::Vec2 {
        glam::Vec2::new(self.x[lane], self.y[lane])
    }
}

/// Eight positions or directions in space, or the red, green and blue of eight colours.
#[derive(Clone, Copy)]
pub struct Xyz<S: Simd> {
    pub x: f32x8<S>,
    pub y: f32x8<S>,
    pub z: f32x8<S>,
}

impl<S: Simd> Xyz<S> {
    /// The first three of some values, in every lane.
    #[inline(always)]
    pub fn splat(simd: S, values: &[f32]) -> Self {
        Self { x: splat(simd, values[0]), y: splat(simd, values[1]), z: splat(simd, values[2]) }
    }

    /// The first three of some vectors.
    #[inline(always)]
    pub fn load(simd: S, vectors: &[Lanes]) -> Self {
        Self { x: vectors[0].load(simd), y: vectors[1].load(simd), z: vectors[2].load(simd) }
    }

    #[inline(always)]
    pub fn to_array(self) -> [f32x8<S>; 3] {
        [self.x, self.y, self.z]
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f32x8<S> {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    /// One over the length, or zero for a vector that has none.
    #[inline(always)]
    pub fn inverse_length(self) -> f32x8<S> {
        let squared = self.dot(self);
        squared.simd_gt(0.0).select(1.0 / squared.sqrt(), splat(squared.simd, 0.0))
    }

    /// The unit vector, or zero.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        self * self.inverse_length()
    }
}

macro_rules! triple_operators {
    ($($operator:ident::$method:ident),*) => {$(
        impl<S: Simd> $operator for Xyz<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self { x: self.x.$method(other.x), y: self.y.$method(other.y), z: self.z.$method(other.z) }
            }
        }
    )*};
}
triple_operators!(Add::add, Sub::sub, Mul::mul);

impl<S: Simd> Mul<f32x8<S>> for Xyz<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f32x8<S>) -> Self {
        Self { x: self.x * factor, y: self.y * factor, z: self.z * factor }
    }
}

impl<S: Simd> Neg for Xyz<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y, z: -self.z }
    }
}
