//! Blending (OpenGL 2.1, section 4.1.8) and logic operations (section 4.1.10).

use super::color::Color;
use super::settings::{BlendEquation, BlendFactor, BlendFunction, LogicOp};
use crate::simd::*;

pub const fn sum(source: BlendFactor, destination: BlendFactor) -> BlendFunction {
    BlendFunction { source, destination, equation: BlendEquation::Add }
}

pub const OVER: BlendFunction = sum(BlendFactor::SourceAlpha, BlendFactor::OneMinusSourceAlpha);

#[derive(Clone, Copy)]
pub struct Operands<C> {
    pub source: C,
    /// A shader's second colour, which serves only as a factor.
    pub second: C,
    pub destination: C,
    pub constant: C,
}

impl<C> Operands<C> {
    #[inline(always)]
    pub fn blend<S: Simd>(self, simd: S, rgb: BlendFunction, alpha: BlendFunction) -> C
    where
        C: Color<S>,
    {
        let result = self.apply(simd, rgb);
        if rgb == alpha { result } else { result.with_alpha_of(self.apply(simd, alpha)) }
    }

    #[inline(always)]
    fn apply<S: Simd>(self, simd: S, function: BlendFunction) -> C
    where
        C: Color<S>,
    {
        let Self { source, destination, .. } = self;
        if function == OVER {
            return source.mix(destination, source.alphas());
        }
        let new = self.weigh(simd, source, function.source);
        let old = self.weigh(simd, destination, function.destination);
        match function.equation {
            BlendEquation::Add => new.add(old),
            BlendEquation::Subtract => new.subtract(old),
            BlendEquation::ReverseSubtract => old.subtract(new),
            BlendEquation::Min => source.min(destination),
            BlendEquation::Max => source.max(destination),
        }
    }

    #[inline(always)]
    fn weigh<S: Simd>(self, simd: S, color: C, factor: BlendFactor) -> C
    where
        C: Color<S>,
    {
        use BlendFactor::*;
        let Self { source, second, destination, constant } = self;
        color.multiply(match factor {
            Zero => return C::grey(splat(simd, 0.0)),
            One => return color,
            SourceColor => source,
            OneMinusSourceColor => source.one_minus(),
            SourceAlpha => source.alphas(),
            OneMinusSourceAlpha => source.alphas().one_minus(),
            SecondColor => second,
            OneMinusSecondColor => second.one_minus(),
            SecondAlpha => second.alphas(),
            OneMinusSecondAlpha => second.alphas().one_minus(),
            DestinationColor => destination,
            OneMinusDestinationColor => destination.one_minus(),
            DestinationAlpha => destination.alphas(),
            OneMinusDestinationAlpha => destination.alphas().one_minus(),
            ConstantColor => constant,
            OneMinusConstantColor => constant.one_minus(),
            ConstantAlpha => constant.alphas(),
            OneMinusConstantAlpha => constant.alphas().one_minus(),
            SourceAlphaSaturate => {
                source.min(destination.one_minus()).alphas().with_alpha_of(C::grey(splat(simd, 1.0)))
            }
        })
    }
}

/// The four low bits of an operation's name are its truth table.
#[inline(always)]
pub fn logic<S: Simd>(operation: LogicOp, new: u32x8<S>, old: u32x8<S>) -> u32x8<S> {
    let [both, only_new, only_old, neither] = each!(bit in 4 => (operation as u32 >> bit & 1).wrapping_neg());
    new & old & both | new & !old & only_new | !new & old & only_old | !(new | old) & neither
}
