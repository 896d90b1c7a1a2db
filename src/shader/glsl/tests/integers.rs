//! Unsigned integers, the integer operators and `switch` (GLSL 1.30, sections 5.9 and 6.2).

use super::running::{run, run_on_integers};
use super::{assert_fails, compile_any};
use crate::shader::stage_kind::ShaderStage::Fragment;

const WORDS: [u32; 8] = [1, 2, 7, 31, 0x0100_0001, 0x7fff_ffff, 0x8000_0000, 0xffff_fff9];

/// Checks `a symbol b` on inputs, as an assignment and as a constant expression.
#[track_caller]
fn check_operator(ty: &str, symbol: &str, expected: fn(u32, u32) -> u32) {
    let cases: Vec<_> = WORDS.iter().flat_map(|&a| WORDS.map(|b| [a, b])).collect();
    let source = format!(
        "flat in {ty} x[2]; out uvec2 result;
        void main() {{ {ty} a = x[0]; a {symbol}= x[1]; result = uvec2(x[0] {symbol} x[1], a); }}"
    );
    for (&[a, b], words) in cases.iter().zip(run(&source, &cases)) {
        assert_eq!(words[..2], [expected(a, b); 2], "{a:#x} {symbol} {b:#x} in {ty}");
    }
    for &[a, b] in cases.iter().step_by(5) {
        let constant = format!("const {ty} c = {ty}({a}u) {symbol} {ty}({b:#x}U);");
        let folded = run(&format!("{constant} out {ty} result; void main() {{ result = c; }}"), &[[]]);
        assert_eq!(folded[0][0], expected(a, b), "{constant}");
    }
}

#[test]
fn operators_work_on_all_32_bits() {
    for ty in ["int", "uint"] {
        check_operator(ty, "+", u32::wrapping_add);
        check_operator(ty, "-", u32::wrapping_sub);
        check_operator(ty, "*", u32::wrapping_mul);
        check_operator(ty, "&", |a, b| a & b);
        check_operator(ty, "|", |a, b| a | b);
        check_operator(ty, "^", |a, b| a ^ b);
        check_operator(ty, "<<", u32::wrapping_shl);
    }
    check_operator("uint", "/", |a, b| a / b);
    check_operator("uint", "%", |a, b| a % b);
    check_operator("uint", ">>", u32::wrapping_shr);
    check_operator("int", "/", |a, b| (a as i32 / b as i32) as u32);
    check_operator("int", "%", |a, b| (a as i32 % b as i32) as u32);
    check_operator("int", ">>", |a, b| (a as i32).wrapping_shr(b) as u32);
}

#[test]
fn unsigned_values_compare_convert_count_and_index() {
    let check = |body, expected: [i32; 3]| assert_eq!(run_on_integers(body, &[0, 2, -1]), expected, "{body}");
    check("return int(uint(x) > 1u);", [0, 1, 1]);
    check("return int(uint(x) * 0.5 / 65536);", [0, 0, 32768]);
    check("uint u = uint(x); u--; return int(~u + -u);", [1, -3, 3]);
    check("int a[3u] = int[](5, 6, 7); return a[uint(x)] + a[1u];", [11, 13, 13]);
    check("return (ivec2(x, 8) >> uvec2(1, 2) << 1u).x + int((3u | uvec2(4, x)).y & 0xfu);", [3, 5, 13]);
    check("return x + 0xffffffff + 037777777777 + 4294967295;", [-3, -1, -4]);
}

#[test]
fn a_switch_falls_through_until_it_breaks() {
    let body = "int r = 0;
        switch (x) { case 1: r += 1; case 2: case 3: r += 10; break; default: r += 100; case -4: r += 1000; }
        return r;";
    assert_eq!(run_on_integers(body, &[1, 2, 3, -4, 0, 9]), [11, 10, 10, 1000, 1100, 1100]);
    assert_eq!(run_on_integers("switch (x++) {} switch (uint(x)) { case 2u: return 7; } return x;", &[0, 1]), [1, 7]);
    assert_eq!(
        run_on_integers("switch (1 + 1) { case 1: x += 1; case 2: x += 2; default: x *= 3; } return x;", &[1]),
        [9]
    );
}

#[test]
fn break_and_continue_leave_the_right_construct() {
    let body = "int r = 0;
        for (int i = 0; i < x; i++) {
            switch (i) {
                case 0: continue;
                case 1: switch (x) { case 2: break; default: r += 5; } r += 10; break;
                case 2: while (true) { r += 100; break; } if (x == 3) break;
                default: r += 1000;
            }
            r++;
        }
        return r;";
    assert_eq!(run_on_integers(body, &[0, 1, 2, 3, 4]), [0, 0, 11, 117, 2118]);
}

#[test]
fn a_variable_lives_on_into_later_sections() {
    let body = "switch (x) { case 1: int a = x * 5; int b; case 2: b = 2; return x == 1 ? a + b : b; } return 0;";
    assert_eq!(run_on_integers(body, &[1, 2, 3]), [7, 2, 0]);
}

#[test]
fn a_switch_can_be_long() {
    let cases: String = (0..2000).map(|label| format!("case {label}: x = {}; break;", 3 * label)).collect();
    assert_eq!(run_on_integers(&format!("switch (x) {{ {cases} }} return x;"), &[7, 1999, 2000]), [21, 5997, 2000]);
}

#[test]
fn errors_name_their_cause() {
    let cases = [
        ("uint a = 1;", "expected a value of type uint, found int"),
        ("x + 1u;", "`+` does not apply to int and uint"),
        ("x & 1u;", "`&` does not apply to int and uint"),
        ("x % 2.0;", "`%` does not apply to float and float"),
        ("x << ivec2(1);", "`<<` does not apply to int and ivec2"),
        ("ivec3(1) >> ivec2(1);", "`>>` does not apply"),
        ("x |= ivec2(1);", "`|=` does not apply"),
        ("~1.0;", "`~` does not apply to float"),
        ("true ^ false;", "`^` does not apply to bool"),
        ("4294967296u;", "does not fit in 32 bits"),
        ("0x100000000;", "does not fit in 32 bits"),
        ("1.0u;", "is not a number"),
        ("int a[2]; a[0x80000000u];", "is outside 0 to 1"),
        ("switch (1.0) {}", "needs an int or a uint"),
        ("switch (x) { x++; case 1: ; }", "expected `case`"),
        ("switch (x) { case 1: }", "needs a statement"),
        ("switch (x) { case x: ; }", "needs a constant"),
        ("switch (x) { case 1u: ; }", "expected a value of type int"),
        ("switch (x) { case 2: case 1 + 1: ; }", "has this label already"),
        ("switch (x) { default: ; default: ; }", "has this label already"),
        ("switch (x) { case 1: { case 2: ; } }", "directly inside a `switch`"),
        ("switch (x) { case 1: continue; }", "inside a loop"),
        ("switch (x) { case 1: int a; } a = 1;", "`a` is not declared"),
        ("break;", "inside a loop or a `switch`"),
    ];
    for (statement, cause) in cases {
        assert_fails(compile_any(Fragment, format!("#version 130\nvoid f(int x) {{ {statement} }}")), cause);
    }
}
