//! Functions, derivatives and the prologue against mathematics.

use super::*;
use crate::shader::ir::{Source, Type};
use std::ops::Range;

/// The tolerance is relative to the result where that exceeds 1.
fn check_function(build: fn(&mut Builder, Value) -> Value, exact: fn(f64) -> f64, domain: Range<f32>, tolerance: f64) {
    let shader = compile(|b| {
        let x = input(b, 0);
        build(b, x)
    });
    let argument = |lane| domain.start + (domain.end - domain.start) * lane as f32 / ALL_LANES as f32;
    let outcome = run_all(&shader, &[], |_, lane| argument(lane));
    for lane in 0..ALL_LANES {
        let actual = f64::from(outcome.value(0, lane));
        let expected = exact(argument(lane).into());
        let is_same = actual == expected || actual.is_nan() && expected.is_nan();
        let is_close = (actual - expected).abs() <= tolerance * expected.abs().max(1.0);
        assert!(is_same || is_close, "at {}: {actual}, not {expected}", argument(lane));
    }
}

#[test]
fn functions_agree_with_double_precision() {
    check_function(|b, x| b.floor(x), f64::floor, -4.0..4.0, 0.0);
    check_function(|b, x| b.round_even(x), f64::round_ties_even, -4.0..4.0, 0.0);
    check_function(|b, x| b.exp2(x), f64::exp2, -20.3..127.9, 3e-7);
    check_function(|b, x| b.exp2(x), f64::exp2, -126.0..2.0, 3e-7);
    check_function(|b, x| b.log2(x), f64::log2, 0.0..9.0, 3e-7);
    check_function(|b, x| b.sin(x), f64::sin, -100.0..100.0, 3e-7);
    check_function(|b, x| b.cos(x), f64::cos, -100.0..100.0, 3e-7);
    check_function(|b, x| b.pow(x, 2.2), |x| x.powf(2.2), 0.0..4.0, 1e-6);
    check_function(|b, x| b.pow(x, 13.0), |x| x.powi(13), 0.0..4.0, 1e-6);
    check_function(|b, x| b.pow(x, x), |x| x.powf(x), 0.0..4.0, 1e-6);
    check_function(|b, x| b.atan2(x, -0.7), |x| x.atan2(-0.7), -5.0..5.0, 3e-7);
    check_function(|b, x| b.atan2(1.0, x), |x| 1f64.atan2(x), -5.0..5.0, 3e-7);
}

#[test]
fn a_negative_number_has_whole_powers_but_no_others_and_no_logarithm() {
    check_function(|b, x| b.log2(x), f64::log2, -9.0..0.0, 0.0);
    check_function(|b, x| b.pow(x, 2.2), |x| x.powf(2.2), -4.0..0.0, 0.0);
    check_function(|b, x| b.pow(x, 13.0), |x| x.powi(13), -4.0..0.0, 1e-6);
    check_function(|b, x| b.pow(x, -3.0), |x| x.powi(-3), -4.0..-0.5, 1e-6);
}

#[test]
fn derivatives_are_differences_within_a_quad() {
    let shader = compile(|b| {
        let value = input(b, 0);
        let slopes = [b.derivative_x(value), b.derivative_y(value)];
        b.dot(&slopes, &[1.0.into(), 100.0.into()])
    });
    // x^2 + 7y
    let outcome = run_all(&shader, &[], |_, lane| ((lane % 4).pow(2) + 7 * (lane / 4)) as f32);
    assert_eq!(outcome.outputs[0][5].0, [701.0, 701.0, 705.0, 705.0, 701.0, 701.0, 705.0, 705.0]);
}

#[test]
fn a_uniform_expression_underflows_to_zero() {
    let shader = compile(|b| {
        let tiny = b.fixed(Type::Float, Source::Uniform(0));
        b.mul(tiny, tiny)
    });
    assert_eq!(run_all(&shader, &[1e-20f32.to_bits()], |_, _| 0.0).value(0, 0), 0.0);
}
