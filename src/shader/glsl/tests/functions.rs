//! The built-in functions of GLSL 1.30 to 3.30 and of their extensions, against mathematics.

use super::running::{run, run_on_integers};
use super::{assert_fails, compile_any};
use crate::shader::stage_kind::ShaderStage::Fragment;
use half::f16;

/// The words of an expression of `vec4 x`.
#[track_caller]
fn of_floats(ty: &str, expression: &str, cases: &[[f32; 4]]) -> Vec<[u32; 4]> {
    let cases: Vec<_> = cases.iter().map(|case| case.map(f32::to_bits)).collect();
    run(&format!("in vec4 x; out {ty} result; void main() {{ vec4 whole; result = {expression}; }}"), &cases)
}

/// The components of an expression of `uint x`.
#[track_caller]
fn of_words(ty: &str, expression: &str, words: &[u32]) -> Vec<[f32; 4]> {
    let cases: Vec<_> = words.iter().map(|&word| [word]).collect();
    let results = run(&format!("flat in uint x; out {ty} result; void main() {{ result = {expression}; }}"), &cases);
    results.into_iter().map(|words| words.map(f32::from_bits)).collect()
}

/// Checks a function of an input and of a constant. The tolerance is relative to the result where that exceeds 1.
#[track_caller]
fn check_function(name: &str, exact: fn(f64) -> f64, arguments: &[f32], tolerance: f64) {
    for &x in arguments {
        let expected = exact(x.into());
        let words = of_floats("vec2", &format!("vec2({name}(x.x), {name}({x:?}))"), &[[x; 4]])[0];
        for actual in [words[0], words[1]].map(f32::from_bits) {
            let error = (f64::from(actual) - expected).abs();
            assert!(error <= tolerance * expected.abs().max(1.0), "{name}({x}) is {actual}, not {expected}");
        }
    }
}

#[test]
fn rounding_is_exact() {
    let arguments = [0.3, -0.7, 0.5, 1.5, 2.5, -2.5, -3.5, 8_388_607.5, -3e9];
    check_function("trunc", f64::trunc, &arguments, 0.0);
    check_function("round", f64::round_ties_even, &arguments, 0.0);
    check_function("roundEven", f64::round_ties_even, &arguments, 0.0);
    let parts = of_floats("vec4", "vec4(modf(x.xy, whole.wz), whole.wz)", &[[2.25, -7.5, 0.0, 0.0]]);
    assert_eq!(parts[0].map(f32::from_bits), [0.25, -0.5, 2.0, -7.0]);
}

#[test]
fn hyperbolic_functions_hold_over_their_domains() {
    check_function("sinh", f64::sinh, &[0.0, 0.01, -1.0, 5.0, -88.0], 1e-5);
    check_function("cosh", f64::cosh, &[0.0, -1.0, 5.0, 88.0], 1e-5);
    let overflows = "in float x; out float y; void main() { y = cosh(x); }";
    assert_eq!(run(overflows, &[[89f32.to_bits()]])[0][0], f32::INFINITY.to_bits());
    check_function("tanh", f64::tanh, &[0.0, 0.01, -1.0, 5.0, 200.0, -1e30], 1e-6);
    check_function("asinh", f64::asinh, &[0.0, 0.01, -1.0, 500.0, -1e30], 1e-6);
    check_function("acosh", f64::acosh, &[1.0, 1.5, 500.0, 1e30], 1e-6);
    check_function("atanh", f64::atanh, &[0.0, 0.01, -0.5, 0.99], 1e-6);
}

#[test]
fn functions_of_infinity_are_their_limits() {
    let case = [[f32::INFINITY, f32::NEG_INFINITY, 0.25, -0.25]];
    let powers = of_floats("vec4", "vec4(log2(x.x), log(x.x), pow(x.x, x.z), pow(x.x, x.w))", &case);
    assert_eq!(powers[0].map(f32::from_bits), [f32::INFINITY, f32::INFINITY, f32::INFINITY, 0.0]);
    let angles = of_floats("vec4", "atan(x.xxyy, x.xyxy)", &case)[0].map(f32::from_bits);
    for (angle, eighths) in angles.into_iter().zip([1.0, 3.0, -1.0, -3.0]) {
        assert!((angle - eighths * std::f32::consts::FRAC_PI_4).abs() < 1e-6, "{angle} is not {eighths} eighths");
    }
}

#[test]
fn special_floats_are_told_apart_and_picked_whole() {
    let case = [[f32::NAN, f32::NEG_INFINITY, f32::MAX, -0.0]];
    assert_eq!(of_floats("uvec4", "uvec4(isnan(x))", &case), [[1, 0, 0, 0]]);
    assert_eq!(of_floats("uvec4", "uvec4(isinf(x))", &case), [[0, 1, 0, 0]]);
    let picked = of_floats("vec4", "mix(x, vec4(2), bvec4(true, true, false, true))", &case);
    assert_eq!(picked[0].map(f32::from_bits), [2.0, 2.0, f32::MAX, 2.0]);
    assert_eq!(of_floats("uvec4", "floatBitsToUint(x)", &case), [case[0].map(f32::to_bits)]);
    assert_eq!(of_floats("int", "floatBitsToInt(x.w) >> 31", &case)[0][0], u32::MAX);
    let floats = of_words("vec2", "vec2(uintBitsToFloat(x), intBitsToFloat(int(x) + 0x800000)) * 3", &[0xbf80_0000]);
    assert_eq!(floats[0][..2], [-3.0, -6.0]);
}

#[test]
fn integer_forms_keep_all_their_bits() {
    const LARGE: i32 = 0x0100_0001;
    let check = |body, expected: [i32; 3]| assert_eq!(run_on_integers(body, &[-LARGE, 0, 9]), expected, "{body}");
    check("return abs(x);", [LARGE, 0, 9]);
    check("return sign(ivec2(x)).y;", [-1, 0, 1]);
    check("return int(min(uvec2(x), 5u).x);", [5, 0, 5]);
    check("return int(max(uint(x), 5u));", [-LARGE, 5, 9]);
    check("return int(clamp(uvec2(x), 1u, 20u).y);", [20, 1, 9]);
    check("return int(lessThan(uvec2(x), uvec2(9)).x) + 2 * int(equal(uvec2(x), uvec2(9)).y);", [0, 1, 2]);
}

#[test]
fn matrices_have_determinants_and_inverses() {
    let words =
        [2.0, 1.0, 0.0, 3.0, -1.0, 4.0, 2.0, 0.0, 5.0, 0.0, 1.0, -2.0, 1.0, 1.0, -3.0, 2.0f32].map(f32::to_bits);
    for (size, determinant) in [(2, 9.0), (3, 19.0), (4, -245.0)] {
        let source = format!(
            "in mat4 x; out vec2 result;
            void main() {{
                mat{size} m = mat{size}(x);
                mat{size} error = m * inverse(m) - mat{size}(1);
                result = vec2(determinant(m), 0);
                for (int i = 0; i < {size}; i++) result.y += length(error[i]);
            }}"
        );
        let [actual, error, ..] = run(&source, &[words])[0].map(f32::from_bits);
        assert_eq!(actual, determinant);
        assert!(error < 1e-5, "the inverse of a mat{size} is off by {error}");
    }
}

#[test]
fn normalized_numbers_pack_with_the_first_component_lowest() {
    let pack = |expression| of_floats("uint", expression, &[[-2.0, 0.25, -0.25, 3.0]])[0][0];
    assert_eq!(pack("packUnorm4x8(x)"), 0xff00_4000);
    assert_eq!(pack("packSnorm4x8(x)"), 0x7fe0_2081);
    assert_eq!(pack("packUnorm2x16(x.yw)"), 0xffff_4000);
    assert_eq!(pack("packSnorm2x16(x.xz)"), 0xe000_8001);

    let unpack = |ty, expression| of_words(ty, expression, &[0x8000_ff33])[0];
    assert_eq!(unpack("vec4", "unpackUnorm4x8(x)"), [0.2, 1.0, 0.0, 128.0 / 255.0]);
    assert_eq!(unpack("vec4", "unpackSnorm4x8(x)"), [51.0 / 127.0, -1.0 / 127.0, 0.0, -1.0]);
    assert_eq!(unpack("vec2", "unpackUnorm2x16(x)")[..2], [65_331.0 / 65_535.0, 32_768.0 / 65_535.0]);
    assert_eq!(unpack("vec2", "unpackSnorm2x16(x)")[..2], [-205.0 / 32_767.0, -1.0]);
}

#[test]
fn every_half_unpacks_exactly() {
    let words: Vec<u32> = (0..0x8000).map(|half| half << 16 | 0x8000 | half).collect();
    for (&word, floats) in words.iter().zip(of_words("vec2", "unpackHalf2x16(x)", &words)) {
        for (half, actual) in [word as u16, (word >> 16) as u16].into_iter().zip(floats) {
            let expected = f16::from_bits(half).to_f32();
            assert!(actual.to_bits() == expected.to_bits() || actual.is_nan() && expected.is_nan(), "{half:#x}");
        }
    }
}

/// Tries each half, the tie above it, and the floats on both sides of that tie.
#[test]
fn floats_pack_to_the_nearest_half() {
    let mut floats = vec![1e-30, 65_519.0, 65_520.0, 1e30, f32::INFINITY];
    for half in 0..f16::MAX.to_bits() {
        let below = f16::from_bits(half).to_f32();
        let tie = below.midpoint(f16::from_bits(half + 1).to_f32());
        floats.extend([below, tie.next_down(), tie, tie.next_up()]);
    }
    let cases: Vec<_> = floats.iter().map(|&x| [x, -x, 0.0, 0.0]).collect();
    for (&x, words) in floats.iter().zip(of_floats("uint", "packHalf2x16(x.xy)", &cases)) {
        let half = u32::from(f16::from_f32(x).to_bits());
        assert_eq!(words[0], (half | 0x8000) << 16 | half, "{x}");
    }
    let nan = of_floats("uint", "packHalf2x16(x.xy)", &[[f32::NAN; 4]])[0][0];
    assert!(f16::from_bits(nan as u16).is_nan());
}

#[test]
fn errors_name_their_cause() {
    let cases = [
        ("modf(1.5, 2.0);", "only a variable"),
        ("int i; modf(1.5, i);", "must be float, not int"),
        ("float w; const float f = modf(1.5, w);", "must be constant"),
        ("inverse(mat2x3(1));", "no overload"),
        ("mix(vec2(0), vec2(1), true);", "no overload"),
        ("int i = abs(1u);", "expected a value of type int, found float"),
    ];
    for (statement, cause) in cases {
        assert_fails(compile_any(Fragment, format!("#version 330\nvoid f() {{ {statement} }}")), cause);
    }
}
