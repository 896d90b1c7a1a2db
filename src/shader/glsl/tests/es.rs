//! Where GLSL ES 1.00 and 3.00 differ from desktop GLSL and from each other.

use super::{Executable, OPENGL_21, Verdict};
use super::{assert_fails, assert_succeeds, build_any, compile_any, outcome_within, verdict};
use crate::shader::stage_kind::ShaderStage::{self, Fragment, Vertex};

const ES_100: &str = "100";
const ES_300: &str = "300 es";

fn compiles(stage: ShaderStage, version: &str, source: &str) -> bool {
    compile_any(stage, format!("#version {version}\n{source}")).is_ok()
}

/// Checks that each vertex shader compiles in just these of the two versions.
#[track_caller]
fn assert_only_in(versions: &[&str], sources: &[&str]) {
    for source in sources {
        for version in [ES_100, ES_300] {
            assert_eq!(compiles(Vertex, version, source), versions.contains(&version), "{source} in {version}");
        }
    }
}

#[test]
fn the_version_is_spelled_exactly() {
    assert_fails(compile_any(Vertex, "#version 300"), "expected `#version 300 es`");
    assert_fails(compile_any(Vertex, "#version 100 es"), "has no profiles");
    assert_fails(verdict(outcome_within(OPENGL_21, Vertex, "#version 100")), "supported versions");
    assert_only_in(&[ES_100, ES_300], &["#if GL_ES != 1 || defined GL_ARB_texture_rectangle\n#error\n#endif"]);
    assert!(compiles(Vertex, "330", "#ifdef GL_ES\n#error\n#endif"));
}

#[test]
fn both_versions_are_stricter_than_desktop_glsl() {
    let sources = [
        "float a = 1;",
        "float a[];",
        "uniform float a = 1.0;",
        "uniform float a; float b = a;",
        "uniform sampler1D a;",
        "vec4 a = gl_Vertex;",
        "float a = noise1(1.0);",
        "float sin(float a) { return a; }",
        "int a;\n#extension all : disable",
        "#if UNDEFINED\n#endif",
        "#undef __VERSION__\n#ifdef __VERSION__\n#error\n#endif",
        "#define JOIN(a, b) a ## b\nint JOIN(c, d);",
    ];
    assert_only_in(&[], &sources);
    for source in sources {
        assert!(compiles(Vertex, "120", source), "{source}");
    }
}

#[test]
fn each_version_has_what_the_other_lacks() {
    let only_100 = [
        "attribute vec2 a; varying vec2 b;",
        "const int a = (1, 2);",
        "int sin(int a) { return a; } void f() { float a = sin(float(sin(1))); }",
        "void f(int a) { int a; }",
        "uniform sampler2D s; void f() { texture2DLod(s, vec2(0), 0.0); }",
        "int uint, smooth, sample, a[gl_MaxVaryingVectors];",
    ];
    assert_only_in(&[ES_100], &only_100);
    let only_300 = [
        "float a = 1.0f;",
        "int a = 5 % 2;",
        "int a = min(1, 2);",
        "int a[2] = int[](1, 2);",
        "struct S { int a[2]; }; void f(S a, S b) { a = b; }",
        "void f(); void f();",
        "uniform lowp sampler3D s; void f() { texture(s, vec3(0)); }",
        "layout(location = 1) in ivec2 a; flat out uint b; uniform B { mat2x3 c; } d[2];",
        "uint a = packHalf2x16(vec2(1));",
    ];
    assert_only_in(&[ES_300], &only_300);
    let neither = ["out int a;", "in vec2 a[2];", "out B { int a; };", "layout(LOCATION = 1) in vec2 a;"];
    assert_only_in(&[], &neither);
}

#[test]
fn each_extension_brings_its_part() {
    let cases = [
        (ES_100, "OES_standard_derivatives", "void f() { dFdx(1.0); }"),
        (ES_100, "OES_texture_3D", "uniform lowp sampler3D s; void f() { texture3DProj(s, vec4(1)); }"),
        (ES_100, "EXT_frag_depth", "void f() { gl_FragDepthEXT = 1.0; }"),
        (ES_100, "EXT_draw_buffers", "void f() { gl_FragData[7] = vec4(1); }"),
        (ES_300, "EXT_clip_cull_distance", "in highp float gl_CullDistance[gl_MaxClipDistances];"),
    ];
    for (version, extension, source) in cases {
        let directive = format!("#extension GL_{extension} : require\n");
        assert!(!compiles(Fragment, version, source), "{source}");
        assert!(compiles(Fragment, version, &format!("{directive}{source}")), "{source}");
        assert!(!compiles(Fragment, "330", &directive), "{extension}");
    }
    assert!(!compiles(Fragment, ES_100, "#extension GL_EXT_clip_cull_distance : require"));
}

#[test]
fn a_precision_comes_from_the_declaration_or_from_its_scope() {
    let holds = |source| compiles(Fragment, ES_300, source);
    assert!(holds("int a; highp vec2 b; uniform samplerCube c;"));
    assert!(holds("void f() { precision lowp float; { mat2 a; } }"));
    assert!(!holds("void f() { { precision lowp float; } mat2 a; }"));
    assert!(!holds("struct S { float a; };"));
    assert!(!holds("void f(float a);"));
    assert!(!holds("uniform isampler2D a;"));
    assert!(!holds("lowp int f(); highp int f();"));
}

#[test]
fn the_outputs_of_300_need_constant_indices() {
    let holds = |source| compiles(Fragment, ES_300, &format!("precision lowp float; {source}"));
    assert!(holds("out vec4 a[2]; void f() { a[1] = vec4(0); }"));
    assert!(!holds("out vec4 a[2]; void f(int i) { a[i] = vec4(0); }"));
    assert!(holds("layout(location = 0) out vec4 a; out vec4 b;"));
    assert!(!holds("void f() { gl_FragColor = vec4(0); }"));
    assert!(!holds("invariant in vec4 a;"));
}

fn link(version: &str, vertex: &str, fragment: &str) -> Verdict<Executable> {
    let whole = |declarations| format!("#version {version}\n{declarations} void main() {{}}");
    build_any(&[(Vertex, &whole(vertex)), (Fragment, &whole(fragment))])
}

#[test]
fn linking_has_rules_of_its_own() {
    let empty = "#version 100\nvoid main() {}";
    assert_fails(build_any(&[(Vertex, empty)]), "needs a vertex and a fragment shader");
    assert_fails(build_any(&[(Vertex, empty), (Fragment, "void main() {}")]), "does not link with");

    let used = "uniform int a; int f() { return a; }";
    assert_fails(link(ES_100, used, used), "different precisions");
    assert_succeeds(link(ES_100, used, "uniform int a;"));
    let structure = "uniform struct S { int a; } s;";
    assert_fails(link(ES_300, structure, structure), "different precisions");

    assert_succeeds(link(ES_300, "invariant smooth out float a;", "in lowp float a;"));
    assert_fails(link(ES_100, "invariant varying float a;", "varying lowp float a;"), "different qualifiers");
    assert_fails(link(ES_100, "", "invariant gl_FragCoord;"), "`gl_Position` is not");
    let aliased = "layout(location = 0) in mat2 a; layout(location = 1) in float b;";
    assert_fails(link(ES_300, aliased, ""), "shares a location");

    let distances = |declaration| format!("#extension GL_EXT_clip_cull_distance : require\n{declaration};");
    let two = distances("out float gl_ClipDistance[2]");
    assert_succeeds(link(ES_300, &two, &distances("in highp float gl_ClipDistance[2]")));
    assert_fails(link(ES_300, &two, &distances("in highp float gl_ClipDistance[1]")), "different sizes");
}
