//! The grammar, the rules of types, and constant expressions.

use super::{assert_fails, assert_succeeds, compile, result_of};
use crate::shader::stage_kind::ShaderStage::{self, Fragment, Vertex};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, FRAC_PI_6, PI};

/// Checks the components of an expression, which can use a structure `S`.
#[track_caller]
fn assert_constant(ty: &str, expression: &str, expected: &[f64]) {
    const TOLERANCE: f64 = 1e-6;
    let actual = result_of(format!("#version 120\nstruct S {{ int a; vec2 b; }}; const {ty} result = {expression};"));
    assert_eq!(actual.len(), expected.len());
    let is_near = actual.iter().zip(expected).all(|(a, b)| (a - b).abs() < TOLERANCE);
    assert!(is_near, "{expression} is {actual:?}");
}

#[test]
fn operators_and_constructors_have_the_values_of_the_specification() {
    assert_constant("int", "7 - 2 * 3 - -9 / 2", &[5.0]);
    assert_constant("bvec3", "bvec3(1 < 2 ^^ 2.5 >= 2, !(vec2(1) != vec2(1, 1)), false ? 0 : 3)", &[0.0, 1.0, 1.0]);
    assert_constant("ivec3", "ivec3(vec4(-1.9, 2.9, true, 4).zyx)", &[1.0, 2.0, -1.0]);
    assert_constant("vec2", "mat2(1, 2, 3, 4) * vec2(5, 6)", &[23.0, 34.0]);
    assert_constant("vec3", "vec2(1, 2) * mat3x2(1, 2, 3, 4, 5, 6)", &[5.0, 11.0, 17.0]);
    assert_constant("mat2", "mat3x2(1, 2, 3, 4, 5, 6) * mat2x3(1, 0, 1, 0, 1, 0)", &[6.0, 8.0, 3.0, 4.0]);
    assert_constant("mat3", "mat3(mat2(2) + 1)", &[3.0, 1.0, 0.0, 1.0, 3.0, 0.0, 0.0, 0.0, 1.0]);
    assert_constant("float", "S[](S(1, vec2(2)), S(3, vec2(4, 5)))[1].b.y + float[](1, 2, 3).length()", &[8.0]);
}

#[test]
fn builtin_functions_have_the_values_of_the_specification() {
    assert_constant(
        "mat3x2",
        "transpose(outerProduct(vec3(1, 2, 3), vec2(1, 10)))",
        &[1.0, 10.0, 2.0, 20.0, 3.0, 30.0],
    );
    assert_constant("vec4", "vec4(asin(0.5), acos(-1), atan(1), atan(1, 0))", &[FRAC_PI_6, PI, FRAC_PI_4, FRAC_PI_2]);
    assert_constant("vec4", "vec4(mod(-1, 3), ceil(1.5), sign(-3), smoothstep(0, 4, 1))", &[2.0, 2.0, -1.0, 0.15625]);
    assert_constant("vec3", "vec3(max(1, 0. / 0.), min(0. / 0., 2), clamp(9, 0, 7) / 2)", &[1.0, 2.0, 3.0]);
    assert_constant("vec4", "step(1, vec4(0.5, 1, 2, 0. / 0.))", &[0.0, 1.0, 1.0, 0.0]);
    assert_constant("vec3", "cross(vec3(1, 2, 3), vec3(4, 5, 6))", &[-3.0, 6.0, -3.0]);
    assert_constant("vec2", "reflect(vec2(3, -4), vec2(0, 1)) / distance(vec2(1), vec2(4, 5))", &[0.6, 0.8]);
    assert_constant(
        "vec4",
        "vec4(refract(vec2(.8, -.6), vec2(0, 1), .75), refract(vec2(.8, -.6), vec2(0, 1), 2))",
        &[0.6, -0.8, 0.0, 0.0],
    );
}

#[test]
fn each_feature_of_glsl_120_needs_that_version() {
    let sources = [
        "float a = 1;",
        "mat2x3 a;",
        "mat2 a = mat2(mat3(1.0));",
        "float a = float[2](1.0, 2.0)[0];",
        "uniform float a = 1.0;",
        "const float a = sin(1.0);",
        "centroid varying float a;",
        "varying float a; invariant a;",
        "float a[2], b[2]; void f() { a = b; }",
        "float a[2]; int b = a.length();",
        "float a[]; float a[] = float[](1.0, 2.0);",
    ];
    for source in sources {
        assert!(compile(Vertex, source).is_err(), "{source}");
        assert_succeeds(compile(Vertex, format!("#version 120\n{source}")));
    }
}

#[test]
fn each_feature_of_glsl_110_alone_is_gone_in_120() {
    let sources = [
        "struct S { struct T { int a; } b; };",
        "void f() { void g(); }",
        "float f; void f() {}",
        "float centroid, invariant, mat2x2, highp;",
    ];
    for source in sources {
        assert_succeeds(compile(Vertex, source));
        assert!(compile(Vertex, format!("#version 120\n{source}")).is_err(), "{source}");
    }
}

#[track_caller]
fn assert_needs_extension(extension: &str, stage: ShaderStage, source: &str) {
    assert!(compile(stage, format!("#extension {extension} : disable\n{source}")).is_err());
    assert_succeeds(compile(stage, format!("#extension {extension} : require\n{source}")));
}

#[test]
fn each_feature_of_an_extension_needs_that_extension() {
    assert_needs_extension("GL_ARB_draw_instanced", Vertex, "int a = gl_InstanceIDARB;");
    let lod = "uniform sampler1D s; vec4 a = texture1DLod(s, 0., 0.);";
    assert_needs_extension("GL_ARB_shader_texture_lod", Fragment, lod);
    let gradients = "uniform sampler1D s; vec4 a = texture1DGradARB(s, 0., 0., 0.);";
    assert_needs_extension("GL_ARB_shader_texture_lod", Fragment, gradients);
    let rectangle = "uniform sampler2DRectShadow s; vec4 a = shadow2DRectProj(s, vec4(1));";
    assert_needs_extension("GL_ARB_texture_rectangle", Fragment, rectangle);
}

#[test]
fn errors_name_their_place_and_cause() {
    let cases = [
        ("void main() {\n  x = 1.0;\n}", "0:3(3): error: `x` is not declared"),
        ("vec3 a = vec3(1) + vec2(1);", "0:2(18): error: operator `+` does not apply to vec3 and vec2"),
        ("void main() { float a = 1.0 }", "0:2(29): error: expected `;`, found `}`"),
        ("float half;", "`half`, which is a reserved word"),
        ("int a = 5 % 2;", "operator `%` is reserved"),
        ("int a = 1.0;", "expected a value of type int, found float"),
        ("float a = vec2(1).z;", "`z` does not select components of vec2"),
        ("vec3 a = vec3(1, 2);", "needs 3 components, not 2"),
        ("vec2 a = vec2(1, 2, 3);", "too many arguments"),
        ("float a[2]; float b = a[2];", "index 2 is outside 0 to 1"),
        ("float a[]; float b = a[3]; float a[3];", "already been indexed with 3"),
        ("varying vec4 gl_TexCoord[9];", "more than 8 elements"),
        ("uniform vec4 gl_TexCoord[2];", "reserved"),
        ("uniform float u; const float a = u;", "must be constant"),
        ("varying float v; void f() { v = 1.0; }", "`v` is read-only"),
        ("void f(vec2 v) { v.xx = v; }", "repeats a component"),
        ("void f(float x) { float x; }", "already declared"),
        ("void f(int a, float b); void f(float a, int b); void g() { f(1, 1); }", "more than one overload of `f`"),
        ("float sin(int a); float b = sin(1.0);", "no overload of `sin` takes (float)"),
        ("float f() {}", "never returns"),
        ("void f(); void g() { return f(); }", "returns no value"),
        ("void f() { break; }", "inside a loop"),
        ("void f() {\n#pragma debug(on)\n}", "#pragma"),
        ("sampler2D s;", "must be a uniform"),
        ("void f() { gl_FragColor = gl_FragData[0] = vec4(1); }", "both"),
    ];
    for (source, cause) in cases {
        assert_fails(compile(Fragment, format!("#version 120\n{source}")), cause);
    }
}
