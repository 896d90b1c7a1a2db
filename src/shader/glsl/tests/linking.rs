//! What shaders must agree on, and how the linker lays out varyings and uniforms.

use super::{assert_fails, build, compile};
use crate::shader::interface::Output;
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

const MAIN: &str = "void main() { gl_Position = vec4(0); }";

#[test]
fn shaders_of_one_stage_must_agree() {
    let both = |first, second| build(&[(Vertex, MAIN), (Vertex, first), (Vertex, second)]);
    assert_fails(both("float a;", "int a;"), "both as float and as int");
    assert_fails(both("float a;", "uniform float a;"), "different qualifiers");
    assert_fails(both("float a = 1.0;", "float a = 2.0;"), "not the same constant");
    assert_fails(both("const float a = 1.0;", "const float a = 2.0;"), "not the same constant");
    assert_fails(both("const float a = 1.0;", "const int a = 1;"), "both as float and as int");
    assert_fails(both("float a[2];", "float a[]; float b = a[2];"), "indexed with 2");
    assert_fails(both("struct S { int a; } s;", "struct S { int b; } s;"), "`s` is declared both");
    assert_fails(both("void f() {}", "void f() {}"), "defined twice");
    assert_fails(both("float f(); float a = f();", ""), "`f` has no definition");
    assert_fails(both("float f(); float a = f();", "int f() { return 1; }"), "differs from its prototype");
    assert_fails(both("void g(); void f() { g(); }", "void f(); void g() { f(); }"), "recursive");
    assert_fails(compile(Vertex, "void g(); void f() { g(); } void g() { f(); }"), "recursive");
    assert_fails(build(&[(Vertex, "float a;")]), "no `main`");
    assert_fails(build(&[(Vertex, "void main() {}")]), "does not write `gl_Position`");
}

#[test]
fn the_stages_must_agree() {
    let stages = |vertex, fragment| {
        build(&[(Vertex, MAIN), (Vertex, vertex), (Fragment, "void main() {}"), (Fragment, fragment)])
    };
    assert_fails(stages("", "varying float v; float a = v;"), "which the vertex shader lacks");
    assert_fails(stages("varying float v;", "varying float v; float a = v;"), "read but never written");
    assert_fails(stages("varying vec2 v;", "varying vec3 v;"), "both as vec2 and as vec3");
    assert_fails(stages("uniform int u;", "uniform bool u;"), "both as int and as bool");
    assert_fails(stages("#version 120\ninvariant varying float v;", "varying float v;"), "different qualifiers");
}

#[test]
fn varyings_of_any_shape_fill_every_slot() {
    let program = |last: &str| {
        let declarations = format!("varying vec3 a[42]; varying {last} b; varying mat4 unread;");
        let vertex = format!("{declarations} void main() {{ a[0].x = gl_Vertex.x; b += b; gl_Position = unread[0]; }}");
        let fragment = format!("{declarations} uniform int i; void main() {{ gl_FragColor.rgb = a[i] + length(b); }}");
        build(&[(Vertex, &vertex), (Fragment, &fragment)])
    };
    let vertex = program("vec2").unwrap().stages[Vertex].clone().unwrap();
    let varyings = vertex.outputs().iter().filter(|output| matches!(output, Output::Varying { .. }));
    assert_eq!(varyings.count(), 128);
    assert_fails(program("vec3"), "more than 128 components");
}

#[test]
fn uniforms_are_named_down_to_their_fields_and_elements() {
    let source = "struct S { vec2 a[3]; bool b; }; uniform S s[9]; uniform float unused; void missing();
        void main() { gl_FragColor = s[1].a[2].xyxy; if (false) missing(), unused; }";
    let uniforms = build(&[(Fragment, source)]).unwrap().uniforms;
    let names: Vec<_> = uniforms.active.iter().map(|uniform| &*uniform.name).collect();
    assert_eq!(names, ["s[0].a", "s[0].b", "s[1].a", "s[1].b"]);
    assert_eq!(uniforms.location("s[1].a[2]"), uniforms.location("s[1].a").map(|first| first + 2));
    for name in ["s", "s[0]", "s[0].a[3]", "s[0].a[01]", "s[0].a[+1]", "s[0].a[]", "s[0].b[0]", "unused"] {
        assert_eq!(uniforms.location(name), None, "{name}");
    }
}
