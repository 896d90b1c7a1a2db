//! Transcendental functions as plain arithmetic, which every executor then computes alike.
//!
//! The coefficients are minimax fits, each good to about 2^-23, and run from the highest power down.

use super::{Graph, Id};
use crate::shader::ir::Op::{self, *};
use std::f32::consts::{FRAC_1_PI, FRAC_1_SQRT_2, FRAC_PI_2, PI};

/// 2^x on [0, 1].
const POWER: [f32; 6] = [1.867_13e-3, 9.017_031e-3, 5.579_991_3e-2, 0.240_164_44, 0.693_151_3, 1.0];
/// log2((1 + t) / (1 - t)) / t, in t^2 for |t| <= 0.172.
const LOGARITHM: [f32; 3] = [0.595_797_24, 0.961_587_85, 2.885_390_5];
/// sin(x) / x and cos(x), in x^2 for |x| <= pi / 2.
const SINE: [f32; 5] = [2.605_780_8e-6, -1.980_960_2e-4, 8.333_066e-3, -0.166_666_6, 1.0];
const COSINE: [f32; 5] = [2.319_438_7e-5, -1.385_592_7e-3, 4.166_399e-2, -0.499_999_3, 1.0];
/// atan(x) / x, in x^2 for |x| <= 1.
const ARCTANGENT: [f32; 8] =
    [-4.822_534e-3, 2.473_406e-2, -6.020_313e-2, 9.968_473e-2, -0.140_413_28, 0.199_742_14, -0.333_323_93, 1.0];

/// Adding this leaves a small number's nearest integer in the low bits of the sum.
const ROUNDER: f32 = 12_582_912.0;
/// Pi as a sum. The first part is so short that its product with a count of half turns is exact.
const PI_PARTS: [f32; 2] = [3.140_625, 9.676_536e-4];
/// Up to here, repeated squaring is both quicker and closer than a logarithm.
const MAX_SQUARED_EXPONENT: f32 = 256.0;

impl Graph {
    /// Rewrites a function whose operands vary. Fixed operands are left to the prologue.
    pub(super) fn expand(&mut self, op: Op, [a, b, _]: [Id; 3]) -> Option<Id> {
        if self.is_fixed(a) && self.is_fixed(b) {
            return None;
        }
        Some(match op {
            Exp2 => self.exp2(a),
            Log2 => self.log2(a),
            Pow => self.pow(a, b),
            WholePow => self.whole_pow(a, b),
            Sin | Cos => self.sine_or_cosine(op, a),
            Atan2 => self.atan2(a, b),
            _ => return None,
        })
    }

    pub(super) fn with_float(&mut self, op: Op, a: Id, b: f32) -> Id {
        self.with_bits(op, a, b.to_bits())
    }

    pub(super) fn with_bits(&mut self, op: Op, a: Id, b: u32) -> Id {
        let b = self.literal(b);
        self.binary(op, a, b)
    }

    fn abs(&mut self, x: Id) -> Id {
        self.with_bits(And, x, !0 >> 1)
    }

    /// NaN stays NaN, since `Min` and `Max` give their second operand for it.
    fn clamp(&mut self, x: Id, low: f32, high: f32) -> Id {
        let low = self.float(low);
        let raised = self.binary(Max, low, x);
        let high = self.float(high);
        self.binary(Min, high, raised)
    }

    fn polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        coefficients.iter().fold(Id::ZERO, |sum, &coefficient| {
            let product = self.binary(Mul, sum, x);
            self.with_float(Add, product, coefficient)
        })
    }

    fn even_polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        let square = self.binary(Mul, x, x);
        self.polynomial(square, coefficients)
    }

    fn odd_polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        let even = self.even_polynomial(x, coefficients);
        self.binary(Mul, even, x)
    }

    fn exp2(&mut self, x: Id) -> Id {
        let x = self.clamp(x, -127.0, 128.0);
        let whole = self.unary(Floor, x);
        let fraction = self.binary(Sub, x, whole);
        let exponent = self.with_float(Add, whole, ROUNDER + 127.0);
        let scale = self.with_bits(ShiftLeft, exponent, 23);
        let significand = self.polynomial(fraction, &POWER);
        self.binary(Mul, significand, scale)
    }

    fn log2(&mut self, x: Id) -> Id {
        // A true mask is a NaN, and stays one whatever bits are added to it.
        let is_not_zero = self.binary(NotEqual, x, Id::ZERO);
        let otherwise = self.with_float(Or, is_not_zero, f32::NEG_INFINITY);
        self.log2_if_positive(x, otherwise)
    }

    fn log2_if_positive(&mut self, x: Id, otherwise: Id) -> Id {
        // Splitting at the square root of 1/2 centres the significand on 1.
        let centred = self.with_float(IntSub, x, FRAC_1_SQRT_2);
        let exponent_bits = self.with_bits(And, centred, !0 << 23);
        let significand = self.binary(IntSub, x, exponent_bits);
        let [below, above] = [Sub, Add].map(|op| self.with_float(op, significand, 1.0));
        let ratio = self.binary(Div, below, above);
        let fraction = self.odd_polynomial(ratio, &LOGARITHM);
        let exponent = self.with_bits(ShiftRight, centred, 23);
        let whole = self.unary(ToFloat, exponent);
        let is_positive = self.binary(Less, Id::ZERO, x);
        let whole = self.select(is_positive, whole, otherwise);
        self.binary(Add, whole, fraction)
    }

    fn pow(&mut self, x: Id, y: Id) -> Id {
        if self.bits(y) == Some(0.5f32.to_bits()) {
            return self.unary(Sqrt, x);
        }
        // A finite logarithm of zero makes 0^0 come out as 1. The mask of a negative base turns it into a NaN.
        let is_negative = self.binary(Less, x, Id::ZERO);
        let otherwise = self.with_float(Or, is_negative, f32::MIN);
        let logarithm = self.log2_if_positive(x, otherwise);
        let scaled = self.binary(Mul, logarithm, y);
        self.exp2(scaled)
    }

    fn whole_pow(&mut self, x: Id, y: Id) -> Id {
        let exponent = f32::from_bits(self.bits(y).expect("a whole exponent is a constant"));
        if (0.0..=MAX_SQUARED_EXPONENT).contains(&exponent) {
            return self.power(x, exponent as u32);
        }
        let magnitude = self.abs(x);
        let power = self.pow(magnitude, y);
        let is_even = libm::fmodf(exponent, 2.0) == 0.0;
        if is_even {
            return power;
        }
        let is_negative = self.binary(Less, x, Id::ZERO);
        let sign = self.with_float(And, is_negative, -0.0);
        self.binary(Xor, power, sign)
    }

    fn power(&mut self, x: Id, exponent: u32) -> Id {
        let mut square = x;
        let mut product = self.float(1.0);
        for bit in 0..u32::BITS - exponent.leading_zeros() {
            if exponent >> bit & 1 == 1 {
                product = self.binary(Mul, product, square);
            }
            square = self.binary(Mul, square, square);
        }
        product
    }

    fn sine_or_cosine(&mut self, op: Op, x: Id) -> Id {
        let scaled = self.with_float(Mul, x, FRAC_1_PI);
        let rounded = self.with_float(Add, scaled, ROUNDER);
        let half_turns = self.with_float(Sub, rounded, ROUNDER);
        let rest = PI_PARTS.iter().fold(x, |rest, &part| {
            let angle = self.with_float(Mul, half_turns, part);
            self.binary(Sub, rest, angle)
        });
        // Huge angles reduce to nonsense, which must still give a result within [-1, 1].
        let rest = self.clamp(rest, -FRAC_PI_2 - 1e-4, FRAC_PI_2 + 1e-4);
        let value = if op == Sin { self.odd_polynomial(rest, &SINE) } else { self.even_polynomial(rest, &COSINE) };
        let sign = self.with_bits(ShiftLeft, rounded, 31);
        self.binary(Xor, value, sign)
    }

    fn atan2(&mut self, y: Id, x: Id) -> Id {
        let [height, width] = [y, x].map(|side| self.abs(side));
        // The operands are in the order that takes a NaN on either side to the slope.
        let short = self.binary(Min, width, height);
        let long = self.binary(Max, height, width);
        let least = self.float(f32::MIN_POSITIVE);
        let long = self.binary(Max, least, long);
        let slope = self.binary(Div, short, long);
        let mut angle = self.odd_polynomial(slope, &ARCTANGENT);
        for (lesser, greater, mirror) in [(width, height, FRAC_PI_2), (x, Id::ZERO, PI), (y, Id::ZERO, 0.0)] {
            let is_mirrored = self.binary(Less, lesser, greater);
            let mirror = self.float(mirror);
            let mirrored = self.binary(Sub, mirror, angle);
            angle = self.select(is_mirrored, mirrored, angle);
        }
        angle
    }
}
