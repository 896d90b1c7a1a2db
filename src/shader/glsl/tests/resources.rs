//! The stated limits: what is within them compiles, and what is beyond gives an error, both on a small stack.

use super::*;

fn build_on_small_stack(declarations: &str, body: &str) -> Verdict<()> {
    let source = format!("uniform float u; float x;\n{declarations}\nvoid main() {{ {body}; gl_FragColor.x = x; }}");
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    thread.spawn(move || linked(&[(Fragment, &source)]).map(drop)).unwrap().join().unwrap()
}

fn wrap(count: usize, open: &str, middle: &str, close: &str) -> String {
    [open.repeat(count), middle.into(), close.repeat(count)].concat()
}

/// Declarations numbered from 1 to `count`. In `pattern`, `@` is the number and `$` the one before.
fn chain(first: &str, count: usize, pattern: &str) -> String {
    let link = |number: usize| pattern.replace('@', &number.to_string()).replace('$', &(number - 1).to_string());
    std::iter::once(first.into()).chain((1..=count).map(link)).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_kind_of_nesting_is_bounded() {
    let shapes = [
        ("(", "x = u", ")"),
        ("{", "x = u;", "}"),
        ("- ", "u", ""),
        ("x = ", "u", ""),
        ("abs(", "u", ")"),
        ("u > 0. ? u : ", "u", ""),
        ("if (u > x) x++; else ", "x--", ""),
        ("while (x < u) ", "x++", ""),
        ("", "x = u", " + u"),
    ];
    for (open, middle, close) in shapes {
        assert_eq!(build_on_small_stack("", &wrap(limits::NESTING - 8, open, middle, close)), Ok(()), "{open}");
        assert_fails(
            build_on_small_stack("", &wrap(2 * limits::INLINED_DEPTH, open, middle, close)),
            "nests more than",
        );
    }
    let deep = limits::NESTING + 1;
    assert_fails(build_on_small_stack(&format!("#if {}\n#endif", wrap(deep, "(", "1", ")")), ""), "nests more than");
    assert_fails(build_on_small_stack("#define F(a) a", &wrap(deep, "F(", "u", ")")), "more than");
    assert_fails(build_on_small_stack(&wrap(deep, "struct { ", "int a;", " } a;"), ""), "nests more than");
    assert_fails(
        build_on_small_stack(&chain("struct S0 { int a; };", 99, "struct S@ { S$ a; };"), ""),
        "nest more than",
    );
    let calls = chain("void f0() { x = u; }", limits::INLINED_DEPTH, "void f@() { f$(); }");
    assert_eq!(build_on_small_stack(&calls, "f1000()"), Ok(()));
    assert_fails(build_on_small_stack(&calls, "f4000()"), "nests more than");
}

#[test]
fn growth_by_doubling_is_bounded() {
    let cases = [
        (chain("#define M0", 60, "#define M@ M$ M$"), "M60", "tokens"),
        ("#define P(a) a ## a\n#define Q(a) P(a)".into(), &wrap(60, "Q(", "a", ")"), "tokens"),
        (chain("void f0() {}", 60, "void f@() { f$(); f$(); }"), "f60()", "too large"),
        (chain("struct S0 { mat4 a; };", 30, "struct S@ { S$ a, b; };"), "", "components"),
        ("float a[2000000000];".into(), "", "components"),
        ("float a[];".into(), "a[2000000000]", "outside"),
        ("uniform vec4 a[2049];".into(), "x = a[2048].x", "more than 8192 components"),
        (" ".repeat(limits::SOURCE_BYTES), "", "longer than"),
    ];
    for (declarations, body, cause) in cases {
        assert_fails(build_on_small_stack(&declarations, body), cause);
    }
}
