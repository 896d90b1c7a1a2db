use super::*;
use crate::shader::interface::Output;

const MAIN: &str = "void main() { gl_Position = vec4(0); }";

#[test]
fn shaders_of_one_stage_must_agree() {
    let cases = [
        ("float a;", "int a;", "both as float and as int"),
        ("float a;", "uniform float a;", "different qualifiers"),
        ("float a = 1.0;", "float a = 2.0;", "not the same constant"),
        ("float a[2];", "float a[]; float b = a[2];", "indexed with 2"),
        ("struct S { int a; } s;", "struct S { int b; } s;", "`s` is declared both"),
        ("void f() {}", "void f() {}", "defined twice"),
        ("float f(); float a = f();", "", "`f` has no definition"),
        ("float f(); float a = f();", "int f() { return 1; }", "differs from its prototype"),
        ("void g(); void f() { g(); }", "void f(); void g() { f(); }", "recursive"),
    ];
    for (first, second, cause) in cases {
        assert_fails(linked(&[(Vertex, MAIN), (Vertex, first), (Vertex, second)]), cause);
    }
    assert_fails(linked(&[(Vertex, "float a;")]), "no `main`");
    assert_fails(linked(&[(Vertex, "void main() {}")]), "does not write `gl_Position`");
}

#[test]
fn the_stages_must_agree() {
    let cases = [
        ("", "varying float v; float a = v;", "which the vertex shader lacks"),
        ("varying float v;", "varying float v; float a = v;", "read but never written"),
        ("varying vec2 v;", "varying vec3 v;", "both as vec2 and as vec3"),
        ("uniform int u;", "uniform bool u;", "both as int and as bool"),
        ("#version 120\ninvariant varying float v;", "varying float v;", "different qualifiers"),
    ];
    for (vertex, fragment, cause) in cases {
        assert_fails(
            linked(&[(Vertex, MAIN), (Vertex, vertex), (Fragment, "void main() {}"), (Fragment, fragment)]),
            cause,
        );
    }
}

#[test]
fn varyings_of_any_shape_fill_every_slot() {
    let program = |last: &str| {
        let declarations = format!("varying vec3 a[21]; varying {last} b; varying mat4 unread;");
        let vertex = format!("{declarations} void main() {{ a[0].x = gl_Vertex.x; b += b; gl_Position = unread[0]; }}");
        let fragment = format!("{declarations} uniform int i; void main() {{ gl_FragColor.rgb = a[i] + length(b); }}");
        linked(&[(Vertex, &vertex), (Fragment, &fragment)])
    };
    let vertex = program("float").unwrap().stages[Vertex].clone();
    assert_eq!(vertex.unwrap().outputs().iter().filter(|output| matches!(output, Output::Varying { .. })).count(), 64);
    assert_fails(program("vec2"), "more than 64 components");
}

#[test]
fn uniforms_are_named_down_to_their_fields_and_elements() {
    let source = "struct S { vec2 a[3]; bool b; }; uniform S s[9]; uniform float unused; void missing();
        void main() { gl_FragColor = s[1].a[2].xyxy; if (false) missing(), unused; }";
    let uniforms = linked(&[(Fragment, source)]).unwrap().uniforms;
    let names: Vec<_> = uniforms.active.iter().map(|uniform| &*uniform.name).collect();
    assert_eq!(names, ["s[0].a", "s[0].b", "s[1].a", "s[1].b"]);
    assert_eq!(uniforms.location("s[1].a[2]"), uniforms.location("s[1].a").map(|first| first + 2));
    for name in ["s", "s[0]", "s[0].a[3]", "s[0].a[01]", "s[0].a[+1]", "s[0].a[]", "s[0].b[0]", "unused"] {
        assert_eq!(uniforms.location(name), None, "{name}");
    }
}
