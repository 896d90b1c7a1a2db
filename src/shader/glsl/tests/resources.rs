//! The stated limits: what is within them compiles, and what is beyond gives an error, both on a small stack.

use super::{Verdict, assert_fails, assert_succeeds, build, link};
use crate::shader::glsl::limits;
use crate::shader::stage_kind::ShaderStage::{Fragment, Geometry, Vertex};

const SMALL_STACK_BYTES: usize = 64 << 10;

/// Builds a fragment shader, in which `u` is a uniform and `x` becomes the colour.
fn build_on_small_stack(declarations: &str, body: &str) -> Verdict<()> {
    let source = format!("uniform float u; float x;\n{declarations}\nvoid main() {{ {body}; gl_FragColor.x = x; }}");
    let thread = std::thread::Builder::new().stack_size(SMALL_STACK_BYTES);
    let builder = thread.spawn(move || build(&[(Fragment, &source)]).map(drop)).unwrap();
    builder.join().unwrap()
}

/// Text that can be put inside itself any number of times.
struct Nest {
    open: &'static str,
    middle: &'static str,
    close: &'static str,
}

impl Nest {
    fn to_depth(&self, depth: usize) -> String {
        [self.open.repeat(depth), self.middle.into(), self.close.repeat(depth)].concat()
    }
}

/// `first`, and then declarations numbered from 1 to `count`. In `pattern`, `@` is the number and `$` the one before.
fn chain(first: &str, count: usize, pattern: &str) -> String {
    let mut lines = vec![first.to_string()];
    for number in 1..=count {
        lines.push(pattern.replace('@', &number.to_string()).replace('$', &(number - 1).to_string()));
    }
    lines.join("\n")
}

#[test]
fn the_nesting_of_expressions_and_statements_is_bounded() {
    let nests = [
        Nest { open: "(", middle: "x = u", close: ")" },
        Nest { open: "{", middle: "x = u;", close: "}" },
        Nest { open: "- ", middle: "u", close: "" },
        Nest { open: "x = ", middle: "u", close: "" },
        Nest { open: "abs(", middle: "u", close: ")" },
        Nest { open: "u > 0. ? u : ", middle: "u", close: "" },
        Nest { open: "if (u > x) x++; else ", middle: "x--", close: "" },
        Nest { open: "while (x < u) ", middle: "x++", close: "" },
        Nest { open: "", middle: "x = u", close: " + u" },
    ];
    // The middle and `main` take a few levels too.
    let allowed = limits::NESTING - 8;
    let excessive = 2 * limits::INLINED_DEPTH;
    for nest in nests {
        assert_eq!(build_on_small_stack("", &nest.to_depth(allowed)), Ok(()), "{}", nest.open);
        assert_fails(build_on_small_stack("", &nest.to_depth(excessive)), "nests more than");
    }
}

#[test]
fn the_nesting_of_conditions_and_macros_is_bounded() {
    let condition = Nest { open: "(", middle: "1", close: ")" }.to_depth(limits::NESTING + 1);
    assert_fails(build_on_small_stack(&format!("#if {condition}\n#endif"), ""), "nests more than");
    let macro_calls = Nest { open: "F(", middle: "u", close: ")" }.to_depth(limits::NESTING + 1);
    assert_fails(build_on_small_stack("#define F(a) a", &macro_calls), "more than");
}

#[test]
fn the_nesting_of_structures_is_bounded() {
    let embedded = Nest { open: "struct { ", middle: "int a;", close: " } a;" }.to_depth(limits::NESTING + 1);
    assert_fails(build_on_small_stack(&embedded, ""), "nests more than");
    let named = chain("struct S0 { int a; };", 99, "struct S@ { S$ a; };");
    assert_fails(build_on_small_stack(&named, ""), "nest more than");
}

#[test]
fn the_nesting_of_calls_is_bounded() {
    let functions = chain("void f0() { x = u; }", limits::INLINED_DEPTH, "void f@() { f$(); }");
    assert_succeeds(build_on_small_stack(&functions, "f1000()"));
    assert_fails(build_on_small_stack(&functions, "f4000()"), "nests more than");
}

#[test]
fn growth_by_doubling_is_bounded() {
    let macros = chain("#define M0", 60, "#define M@ M$ M$");
    assert_fails(build_on_small_stack(&macros, "M60"), "tokens");
    let pastes = Nest { open: "Q(", middle: "a", close: ")" }.to_depth(60);
    assert_fails(build_on_small_stack("#define P(a) a ## a\n#define Q(a) P(a)", &pastes), "tokens");
    let functions = chain("void f0() {}", 60, "void f@() { f$(); f$(); }");
    assert_fails(build_on_small_stack(&functions, "f60()"), "too large");
    let structures = chain("struct S0 { mat4 a; };", 30, "struct S@ { S$ a, b; };");
    assert_fails(build_on_small_stack(&structures, ""), "components");
}

#[test]
fn sizes_are_bounded() {
    assert_fails(build_on_small_stack("float a[2000000000];", ""), "components");
    assert_fails(build_on_small_stack("float a[];", "a[2000000000]"), "outside");
    assert_fails(build_on_small_stack("uniform vec4 a[2049];", "x = a[2048].x"), "more than 8192 components");
    assert_fails(build_on_small_stack(&" ".repeat(limits::SOURCE_BYTES), ""), "longer than");
}

#[test]
fn a_type_may_be_larger_than_any_value() {
    let with = |code: &str| link(&[(Vertex, &format!("struct S {{ vec4 a[1000000]; }}; {code} void main() {{}}"))]);
    assert_succeeds(with(""));
    for code in ["S s;", "S f();", "void f(S s);", "void f() { S(0); }", "uniform B { S s; };"] {
        assert_fails(with(code), "more than 65536 components");
    }
}

#[test]
fn blocks_are_bounded() {
    let with = |declarations: &str| link(&[(Vertex, &format!("{declarations} void main() {{}}"))]);
    assert_succeeds(with("uniform B { vec4 a[4096]; } b[16];"));
    assert_fails(with("uniform B { vec4 a[4096]; bool b; };"), "more than 65536 bytes");
    assert_fails(with("uniform B { vec4 a; } b[60000];"), "more than 16 uniform blocks");
    assert_fails(with("out B { float a[60000]; } b[60000];"), "components");
    let open = "out B { float a[]; } b[]; void main() { b[60000].a[60000] = 1; }";
    assert_fails(link(&[(Vertex, open)]), "too large");
}

#[test]
fn emitting_is_bounded() {
    let functions = chain("void f0() { EmitVertex(); }", 60, "void f@() { f$(); f$(); }");
    let layouts = "layout(points) in; layout(points, max_vertices = 256) out;";
    let geometry = format!("{layouts} {functions} void main() {{ gl_Position = vec4(1); f60(); }}");
    assert_fails(link(&[(Vertex, "void main() {}"), (Geometry, &geometry)]), "too large");
}
