//! Transcendental functions as plain arithmetic, which every executor then computes alike.
//!
//! Each function reduces its argument to a short interval, evaluates a polynomial there, and puts the result together.
//! The coefficients are minimax fits, each good to about 2^-23, and run from the highest power down. Nodes have no
//! types, so the reductions work on the bits of floats:
//!
//! ```text
//! bit 31   bits 30 to 23     bits 22 to 0
//! sign     exponent + 127    significand - 1
//! ```

use super::{Graph, Id};
use crate::shader::ir::Op::{self, *};
use crate::shader::ir::SIGN_BIT;
use std::f32::consts::{FRAC_1_PI, FRAC_1_SQRT_2, FRAC_PI_2, PI};

const EXPONENT_SHIFT: u32 = 23;
const EXPONENT_BIAS: f32 = 127.0;
const SIGN_SHIFT: u32 = 31;

/// 2^x on [0, 1].
const POWER: [f32; 6] = [1.867_13e-3, 9.017_031e-3, 5.579_991_3e-2, 0.240_164_44, 0.693_151_3, 1.0];
/// log2((1 + t) / (1 - t)) / t, in t^2 for |t| <= 0.172.
const LOGARITHM: [f32; 3] = [0.595_797_24, 0.961_587_85, 2.885_390_5];
/// sin(x) / x, in x^2 for |x| <= pi / 2.
const SINE: [f32; 5] = [2.605_780_8e-6, -1.980_960_2e-4, 8.333_066e-3, -0.166_666_6, 1.0];
/// cos(x), in x^2 for |x| <= pi / 2.
const COSINE: [f32; 5] = [2.319_438_7e-5, -1.385_592_7e-3, 4.166_399e-2, -0.499_999_3, 1.0];
/// atan(x) / x, in x^2 for |x| <= 1.
const ARCTANGENT: [f32; 8] =
    [-4.822_534e-3, 2.473_406e-2, -6.020_313e-2, 9.968_473e-2, -0.140_413_28, 0.199_742_14, -0.333_323_93, 1.0];

/// 1.5 * 2^23, where floats are 1 apart. Adding it leaves a small number's nearest integer in the low bits of the sum.
const ROUNDER: f32 = 12_582_912.0;
/// Pi as a sum. The first part is so short that its product with a count of half turns is exact.
const PI_PARTS: [f32; 2] = [3.140_625, 9.676_536e-4];
/// Rounding can leave a reduced angle just beyond a quarter turn.
const MAX_REDUCED_ANGLE: f32 = FRAC_PI_2 + 1e-4;
/// Up to here, repeated squaring is both quicker and closer than a logarithm.
const MAX_SQUARED_EXPONENT: f32 = 256.0;

impl Graph {
    /// Rewrites an operation that is `EXPANDED`.
    pub(super) fn expand(&mut self, op: Op, a: Id, b: Id) -> Id {
        match op {
            Exp2 => self.exp2(a),
            Log2 => self.log2(a),
            Pow => self.pow(a, b),
            WholePow => self.whole_pow(a, b),
            Sin => self.periodic(a, Self::odd_polynomial, &SINE),
            Cos => self.periodic(a, Self::even_polynomial, &COSINE),
            Atan2 => self.atan2(a, b),
            UintDiv => self.unsigned_quotient(a, b),
            UintLess => self.unsigned_less(a, b),
            ToUint => self.float_to_unsigned(a),
            UintToFloat => self.unsigned_to_float(a),
            _ => unreachable!("{op:?} has no expansion"),
        }
    }

    fn abs(&mut self, x: Id) -> Id {
        self.with_bits(And, x, !SIGN_BIT)
    }

    /// NaN stays NaN, since `Min` and `Max` give their second operand for it.
    fn clamp(&mut self, x: Id, low: f32, high: f32) -> Id {
        let low = self.float(low);
        let raised = self.binary(Max, low, x);
        let high = self.float(high);
        self.binary(Min, high, raised)
    }

    /// By Horner's rule.
    fn polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        let mut sum = Id::ZERO;
        for &coefficient in coefficients {
            let product = self.binary(Mul, sum, x);
            sum = self.with_float(Add, product, coefficient);
        }
        sum
    }

    fn even_polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        let square = self.binary(Mul, x, x);
        self.polynomial(square, coefficients)
    }

    fn odd_polynomial(&mut self, x: Id, coefficients: &[f32]) -> Id {
        let even = self.even_polynomial(x, coefficients);
        self.binary(Mul, even, x)
    }

    /// 2^x = 2^floor(x) * 2^fract(x). The first factor is made by shifting an integer into a float's exponent.
    fn exp2(&mut self, x: Id) -> Id {
        // The ends of this range give the exponents of zero and of infinity.
        let x = self.clamp(x, -EXPONENT_BIAS, EXPONENT_BIAS + 1.0);
        let whole = self.unary(Floor, x);
        let fraction = self.binary(Sub, x, whole);
        let exponent = self.with_float(Add, whole, ROUNDER + EXPONENT_BIAS);
        let scale = self.with_bits(ShiftLeft, exponent, EXPONENT_SHIFT);
        let significand = self.polynomial(fraction, &POWER);
        self.binary(Mul, significand, scale)
    }

    /// Minus infinity for zero, and NaN for a negative number or NaN.
    fn log2(&mut self, x: Id) -> Id {
        // A true mask is a NaN, and stays one whatever bits are added to it.
        let is_not_zero = self.binary(NotEqual, x, Id::ZERO);
        let otherwise = self.with_float(Or, is_not_zero, f32::NEG_INFINITY);
        self.log2_if_positive(x, otherwise)
    }

    /// With x = 2^e * m and m between the square roots of 1/2 and 2, log2(x) = e + log2(m). The second term is an odd
    /// function of t = (m - 1) / (m + 1). It is small for any bits of x, so a huge `otherwise` absorbs it.
    fn log2_if_positive(&mut self, x: Id, otherwise: Id) -> Id {
        // Taking away the bits of the lower bound leaves e, with its sign, above the significand.
        let centred = self.with_float(IntSub, x, FRAC_1_SQRT_2);
        let exponent_bits = self.with_bits(And, centred, !0 << EXPONENT_SHIFT);
        let significand = self.binary(IntSub, x, exponent_bits);
        let below = self.with_float(Sub, significand, 1.0);
        let above = self.with_float(Add, significand, 1.0);
        let ratio = self.binary(Div, below, above);
        let fraction = self.odd_polynomial(ratio, &LOGARITHM);
        let exponent = self.with_bits(ShiftRight, centred, EXPONENT_SHIFT);
        let whole = self.unary(ToFloat, exponent);
        let is_positive = self.binary(Less, Id::ZERO, x);
        let whole = self.select(is_positive, whole, otherwise);
        let is_infinite = self.with_float(Equal, x, f32::INFINITY);
        let whole = self.select(is_infinite, x, whole);
        self.binary(Add, whole, fraction)
    }

    /// x^y = 2^(y * log2(x)).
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
            return self.power_by_squaring(x, exponent as u32);
        }
        let magnitude = self.abs(x);
        let power = self.pow(magnitude, y);
        let is_even = libm::fmodf(exponent, 2.0) == 0.0;
        if is_even {
            return power;
        }
        let is_negative = self.binary(Less, x, Id::ZERO);
        let sign = self.with_bits(And, is_negative, SIGN_BIT);
        self.binary(Xor, power, sign)
    }

    /// Multiplies those of x, x^2, x^4 and so on that the bits of the exponent name.
    fn power_by_squaring(&mut self, x: Id, mut exponent: u32) -> Id {
        let mut square = x;
        let mut product = self.float(1.0);
        while exponent != 0 {
            if exponent & 1 == 1 {
                product = self.binary(Mul, product, square);
            }
            square = self.binary(Mul, square, square);
            exponent >>= 1;
        }
        product
    }

    /// The sine or the cosine, from its polynomial around zero: both have f(x) = (-1)^n * f(x - n * pi).
    fn periodic(&mut self, x: Id, polynomial: fn(&mut Self, Id, &[f32]) -> Id, coefficients: &[f32]) -> Id {
        let scaled = self.with_float(Mul, x, FRAC_1_PI);
        let rounded = self.with_float(Add, scaled, ROUNDER);
        let half_turns = self.with_float(Sub, rounded, ROUNDER);
        let mut rest = x;
        for part in PI_PARTS {
            let angle = self.with_float(Mul, half_turns, part);
            rest = self.binary(Sub, rest, angle);
        }
        // Huge angles reduce to nonsense, which must still give a result within [-1, 1].
        let rest = self.clamp(rest, -MAX_REDUCED_ANGLE, MAX_REDUCED_ANGLE);
        let value = polynomial(self, rest, coefficients);
        // The lowest bit of `rounded` says whether n is odd.
        let sign = self.with_bits(ShiftLeft, rounded, SIGN_SHIFT);
        self.binary(Xor, value, sign)
    }

    /// Finds the angle in the first octant, and mirrors it into the right one.
    fn atan2(&mut self, y: Id, x: Id) -> Id {
        let height = self.abs(y);
        let width = self.abs(x);
        // The operands are in the order that takes a NaN on either side to the slope.
        let short = self.binary(Min, width, height);
        let long = self.binary(Max, height, width);
        // The origin gets the slope 0.
        let least = self.float(f32::MIN_POSITIVE);
        let long = self.binary(Max, least, long);
        let slope = self.binary(Div, short, long);
        // Two infinities have no quotient.
        let is_diagonal = self.binary(Equal, short, long);
        let one = self.float(1.0);
        let slope = self.select(is_diagonal, one, slope);
        let in_octant = self.odd_polynomial(slope, &ARCTANGENT);

        let is_steep = self.binary(Less, width, height);
        let in_quadrant = self.subtract_from_if(is_steep, FRAC_PI_2, in_octant);
        let is_left = self.binary(Less, x, Id::ZERO);
        let in_upper_half = self.subtract_from_if(is_left, PI, in_quadrant);
        let is_below = self.binary(Less, y, Id::ZERO);
        self.subtract_from_if(is_below, 0.0, in_upper_half)
    }

    /// `whole - angle` where the condition holds, and `angle` elsewhere.
    fn subtract_from_if(&mut self, condition: Id, whole: f32, angle: Id) -> Id {
        let whole = self.float(whole);
        let mirrored = self.binary(Sub, whole, angle);
        self.select(condition, mirrored, angle)
    }
}
