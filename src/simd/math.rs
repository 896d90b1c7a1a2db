//! Transcendental functions from additions and multiplications alone, so that no host library decides a pixel.

use super::*;

/// Evaluates a polynomial whose coefficients run from the highest power to the constant.
#[inline(always)]
pub fn polynomial<S: Simd, const N: usize>(x: f32x8<S>, coefficients: [f32; N]) -> f32x8<S> {
    let mut sum = splat(x.simd, coefficients[0]);
    for &coefficient in &coefficients[1..] {
        sum = sum * x + coefficient;
    }
    sum
}

/// 2^x, from a polynomial for 2^f where |f| <= 1/2.
#[inline(always)]
fn scaled_power<S: Simd, const N: usize>(x: f32x8<S>, coefficients: [f32; N]) -> f32x8<S> {
    let x = min(max(x, -127.0), 128.0);
    let whole = round_small(x);
    let fraction = x - whole.to_float::<f32x8<S>>();
    // The whole part goes straight into a float's exponent.
    let whole_power: f32x8<S> = ((whole + 127) << 23).bitcast();
    polynomial(fraction, coefficients) * whole_power
}

/// 2^x: exact at integers, zero from -126.5 down and for NaN, infinite from 127.5 up.
#[inline(always)]
pub fn exp2<S: Simd>(x: f32x8<S>) -> f32x8<S> {
    // The series of e^(f ln 2), whose next term is below 2^-23.
    scaled_power(
        x,
        [1.540_353e-4, 1.333_355_8e-3, 9.618_129e-3, 5.550_411e-2, 0.240_226_5, std::f32::consts::LN_2, 1.0],
    )
}

/// As [`exp2`], to one part in 5,000.
#[inline(always)]
pub fn rough_exp2<S: Simd>(x: f32x8<S>) -> f32x8<S> {
    scaled_power(x, [0.055_01, 0.242_21, 0.693_28, 1.0])
}

/// The base-2 logarithm of |x|: exact at powers of two, and -127 for zero.
#[inline(always)]
pub fn log2<S: Simd>(x: f32x8<S>) -> f32x8<S> {
    // Splitting at the square root of 1/2 centres the significand on 1.
    let bits = x.abs().bitcast::<i32x8<S>>();
    let exponent = (bits - std::f32::consts::FRAC_1_SQRT_2.to_bits() as i32) >> 23;
    let significand = (bits - (exponent << 23)).bitcast::<f32x8<S>>();
    // The series of 2 artanh(t) / ln 2.
    let t = (significand - 1.0) / (significand + 1.0);
    exponent.to_float::<f32x8<S>>() + t * polynomial(t * t, [0.412_198_57, 0.577_078, 0.961_796_7, 2.885_39])
}

/// |x|^y, where 0^0 is 1 as lighting requires.
#[inline(always)]
pub fn pow<S: Simd>(x: f32x8<S>, y: f32x8<S>) -> f32x8<S> {
    let vanishes = x.simd_eq(0.0) & y.simd_gt(0.0);
    vanishes.select(splat(x.simd, 0.0), exp2(log2(x) * y))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_and_logarithms_agree_with_double_precision() {
        let simd = baseline();
        for step in -2000..2000 {
            let x = step as f32 / 100.0;
            let power = f64::from(x).exp2();
            assert!((f64::from(rough_exp2(splat(simd, x))[0]) / power - 1.0).abs() < 2e-4, "rough_exp2({x})");
            assert!((f64::from(exp2(splat(simd, x))[0]) / power - 1.0).abs() < 4e-7, "exp2({x})");
            assert!((log2(splat(simd, power as f32))[0] - x).abs() < 4e-6, "log2({power})");
        }
    }

    #[test]
    fn zero_to_the_zero_is_one() {
        let simd = baseline();
        assert_eq!(pow(splat(simd, 0.0), splat(simd, 0.0))[0], 1.0);
        assert_eq!(pow(splat(simd, 0.0), splat(simd, 0.01))[0], 0.0);
    }
}
