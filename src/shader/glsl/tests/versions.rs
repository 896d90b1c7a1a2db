//! What each version, profile and extension adds or removes, and what a caller's [`Support`] keeps out.

use super::running::{run, run_on_integers};
use super::{EVERYTHING, OPENGL_21, Profile, Support, Version};
use super::{assert_fails, assert_succeeds, build_any, compile, compile_any, outcome_within, verdict};
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

const VERSIONS: [u32; 6] = [110, 120, 130, 140, 150, 330];
const CORE: Support = Support { profile: Profile::Core, ..EVERYTHING };

fn compiles(support: Support, version: impl std::fmt::Display, source: &str) -> bool {
    outcome_within(support, Vertex, format!("#version {version}\n{source}")).output.is_some()
}

#[test]
fn a_shader_cannot_ask_for_more_than_its_context_offers() {
    assert_fails(compile(Vertex, "#version 130"), "the supported versions of GLSL are 110 and 120");
    let up_to_140 = Support { highest_version: Some(Version::V140), highest_es_version: None, ..EVERYTHING };
    assert_fails(verdict(outcome_within(up_to_140, Vertex, "#version 150")), "are 110, 120, 130 and 140");
    assert_fails(verdict(outcome_within(CORE, Vertex, "#version 150 compatibility")), "a core context");

    assert_fails(compile(Vertex, "#extension GL_ARB_shader_bit_encoding : require"), "is not supported");
    for prefix in ["#extension all : warn", "#extension GL_ARB_shader_bit_encoding : enable"] {
        let source = format!("{prefix}\nint a = floatBitsToInt(1.0);");
        assert!(compiles(EVERYTHING, 120, &source));
        assert!(!compiles(OPENGL_21, 120, &source));
    }
    assert!(compiles(OPENGL_21, 120, "#ifdef GL_ARB_shader_bit_encoding\n#error\n#endif"));
}

#[test]
fn only_later_versions_name_a_profile() {
    assert_fails(compile_any(Vertex, "#version 140 core"), "has no profiles");
    assert_fails(compile_any(Vertex, "#version 330 es"), "expected core or compatibility");
    assert_fails(compile_any(Vertex, "#version 330 core core"), "must end after the profile");
}

#[test]
fn macros_tell_the_version_and_the_profile() {
    let holds = |version, condition| compiles(EVERYTHING, version, &format!("#if !({condition})\n#error\n#endif"));
    assert!(holds("120", "!defined GL_FRAGMENT_PRECISION_HIGH"));
    assert!(holds("130", "__VERSION__ == 130u && GL_FRAGMENT_PRECISION_HIGH == 1"));
    assert!(holds("140", "!defined GL_core_profile && !defined GL_compatibility_profile"));
    assert!(holds("150", "GL_core_profile == 1 && !defined GL_compatibility_profile"));
    assert!(holds("330 compatibility", "__VERSION__ == 330 && GL_compatibility_profile == 1"));
}

#[test]
fn line_names_the_next_line_from_330_on() {
    assert_fails(compile_any(Vertex, "#version 150\n#line 20\n#error"), "0:21(");
    assert_fails(compile_any(Vertex, "#version 330\n#line 20\n#error"), "0:20(");
}

#[test]
fn each_feature_begins_with_its_version() {
    let features = [
        (130, "uvec2 a;"),
        (130, "float a = float(1u);"),
        (130, "int a = ~1 % 2 << 3;"),
        (130, "void f() { switch (1) {} }"),
        (130, "in vec4 a; out vec4 b;"),
        (130, "attribute ivec2 a;"),
        (130, "noperspective centroid out vec2 a;"),
        (130, "precision highp int; struct S { lowp vec2 a; }; highp int f(const in mediump float a);"),
        (130, "int a = abs(1);"),
        (130, "float a = trunc(1.0);"),
        (130, "float a = mix(1.0, 2.0, true);"),
        (130, "int a[gl_MaxClipDistances + gl_MaxVaryingComponents - gl_MinProgramTexelOffset];"),
        (130, "out float gl_ClipDistance[2]; int a = gl_VertexID;"),
        (130, "uniform isampler2DArray s; ivec4 a = texture(s, vec3(0));"),
        (140, "int a = gl_InstanceID;"),
        (140, "layout(std140) uniform; uniform Block { vec4 a; };"),
        (140, "uniform usamplerBuffer a;"),
        (150, "uniform Block { vec4 a; } b[2];"),
        (150, "out Block { vec4 a; };"),
        (150, "uniform sampler2DMS a;"),
        (140, "mat2 a = inverse(mat2(1.0));"),
        (140, "#extension all : disable\nuniform sampler2DRect a;"),
        (150, "float a = determinant(mat2(1.0));"),
        (150, "in vec2 a[2];"),
        (150, "out struct S { vec2 a; } s;"),
        (150, "int a = gl_MaxVertexOutputComponents;"),
        (330, "layout(location = 1) in vec2 a;"),
        (330, "int a = floatBitsToInt(1.0);"),
    ];
    for (first, source) in features {
        for version in VERSIONS {
            assert_eq!(compiles(EVERYTHING, version, source), version >= first, "{source} in {version}");
        }
    }
}

#[test]
fn each_feature_ends_with_its_version() {
    let features = [
        (120, "int uint, uvec2, flat, smooth, noperspective, case;"),
        (120, "int filter;"),
        (120, "int isampler2D;"),
        (120, "int sampler2DArray;"),
        (120, "int uimageCube;"),
        (120, "int a = 4294967296;"),
        (120, "uniform sampler2D s[2]; uniform int i; vec4 a = texture2D(s[i], vec2(0.0));"),
        (130, "int layout;"),
        (130, "int usamplerBuffer;"),
        (140, "int sampler2DMS;"),
        (330, "int image, sampler, mysampler2D, imageSize;"),
    ];
    for (last, source) in features {
        for version in VERSIONS {
            assert_eq!(compiles(EVERYTHING, version, source), version <= last, "{source} in {version}");
        }
    }
    assert_fails(build_any(&[(Vertex, "#version 130\nvoid main() {}")]), "does not write `gl_Position`");
    assert_succeeds(build_any(&[(Vertex, "#version 140\nvoid main() {}")]));
    assert_succeeds(build_any(&[(Vertex, "#version 130\nvoid main() {}"), (Fragment, "#version 140\nvoid main() {}")]));
}

#[test]
fn the_core_profile_lacks_fixed_function() {
    let removed = [
        "vec4 a = gl_Vertex;",
        "vec4 a = ftransform();",
        "mat4 a = gl_ModelViewMatrix;",
        "gl_FogParameters a;",
        "int a = gl_MaxLights;",
        "void f() { gl_ClipVertex = vec4(0); }",
        "void f() { gl_TexCoord[0] = vec4(0); }",
    ];
    for source in removed {
        assert!(compiles(CORE, 130, source), "{source}");
        assert!(!compiles(CORE, 140, source), "{source}");
        assert!(compiles(EVERYTHING, 140, source), "{source}");
        assert!(!compiles(EVERYTHING, 150, source), "{source}");
        assert!(compiles(EVERYTHING, "330 compatibility", source), "{source}");
    }
    assert!(compiles(CORE, 330, "attribute vec4 a; varying vec4 b; gl_DepthRangeParameters c = gl_DepthRange;"));
}

#[test]
fn each_feature_of_an_extension_needs_that_extension() {
    let features = [
        ("explicit_attrib_location", "layout(location = 1) in vec2 a;"),
        ("cull_distance", "out float gl_CullDistance[gl_MaxCullDistances];"),
        ("texture_cube_map_array", "uniform samplerCubeArrayShadow a;"),
        ("texture_gather", "uniform sampler2D s; vec4 a = textureGather(s, vec2(0));"),
        ("texture_multisample", "uniform isampler2DMSArray a;"),
        ("uniform_buffer_object", "layout(row_major) uniform Block { mat2 a; };"),
        ("shader_bit_encoding", "float a = uintBitsToFloat(1u);"),
        ("shading_language_packing", "uint a = packHalf2x16(vec2(1));"),
        ("shading_language_420pack", "out highp flat invariant int a; void f(in const int a);"),
        ("shading_language_420pack", "layout(binding = 1) layout(binding = 2) uniform sampler2D a;"),
        ("shading_language_420pack", "vec2 a = {1, 2};"),
        ("shading_language_420pack", "void f(int a) { const int b = a; }"),
        ("shading_language_420pack", "float f() { return 1; }"),
        ("shading_language_420pack", "int a = vec2(1).length();"),
        ("shading_language_420pack", "float a; vec2 b = a.xx;"),
    ];
    for (extension, source) in features {
        assert!(!compiles(EVERYTHING, 130, source), "{source}");
        assert!(compiles(EVERYTHING, 130, &format!("#extension GL_ARB_{extension} : require\n{source}")), "{source}");
    }
}

#[test]
fn gpu_shader4_brings_integers_to_glsl_110() {
    let sources = [
        "attribute unsigned int a; flat varying uvec2 b; unsigned int c = unsigned int(1.0) << 2u;",
        "centroid noperspective varying float a; out vec2 b;",
        "int a = abs(gl_VertexID % gl_InstanceID); float b = truncate(round(0.5));",
        "uniform usampler1DArray s; uvec4 a = texelFetch1DArrayOffset(s, ivec2(0), 0, 1);",
        "uniform samplerCubeShadow s; vec4 a = shadowCubeGrad(s, vec4(0), vec3(0), vec3(0));",
    ];
    for source in sources {
        assert!(!compiles(EVERYTHING, 110, source), "{source}");
        assert!(compiles(EVERYTHING, 110, &format!("#extension GL_EXT_gpu_shader4 : require\n{source}")), "{source}");
    }
}

#[test]
fn later_extensions_work_in_glsl_110() {
    let compiles_with =
        |extension, source| compile_any(Fragment, format!("#extension GL_ARB_{extension} : require\n{source}")).is_ok();
    assert!(compiles_with("texture_cube_map_array", "uniform samplerCubeArray s; vec4 a = texture(s, vec4(0));"));
    assert!(!compiles_with("texture_cube_map_array", "uniform samplerCube s; vec4 a = texture(s, vec3(0));"));
    assert!(compiles_with("uniform_buffer_object", "uniform B { struct { vec2 a; } b[2]; };"));
    assert!(compiles_with("fragment_coord_conventions", "layout(origin_upper_left) varying vec4 gl_FragCoord;"));
    assert!(!compiles_with("fragment_coord_conventions", "layout(origin_upper_left) varying vec4 a;"));
}

#[test]
fn the_420pack_has_the_values_of_its_specification() {
    let body = "struct S { mat2 m; int a[2]; };
        const S s[] = {{{{1, 2}, vec2(3, x)}, {5, 6},}, S(mat2(0), int[](7, 8))};
        return int(s[0].m[1].y) + 10 * s[1].a[0] + 100 * s.length() + 1000 * mat3x2(0).length() + x.xxx.z;";
    assert_eq!(run_on_integers(body, &[4]), [3278]);
    assert_eq!(run_on_integers("return int(dot(1.5.xx, 2u.xxx.yz) + .5f.r * 0x4.s);", &[0]), [8]);
    let source = "out float result; float f() { return 3u; } void main() { result.r = f(); }";
    assert_eq!(run(source, &[[]])[0][0], 3f32.to_bits());
}

#[test]
fn errors_of_the_420pack_name_their_cause() {
    let cases = [
        ("vec2 a = {1, 2, 3};", "too long"),
        ("vec4 a = {vec2(1), 2, 3, 4};", "expected a value of type float"),
        ("vec2 a = {1};", "too short"),
        ("int a[] = {};", "expected an expression"),
        ("float a = {1};", "cannot be made from a list"),
        ("float a; float b = a.y;", "does not select"),
        ("float a = 1.0.;", "does not select"),
        ("uniform int u; const int a = u;", "must be constant"),
        ("void f(int a) { const int b = a; int c[b]; }", "must be a constant integer"),
        ("void f(int a) { const int b = a; b = 1; }", "read-only"),
        ("flat smooth out vec2 a;", "found `smooth`"),
        ("layout(binding = 1) uniform vec2 a;", "only a sampler"),
        ("layout(binding = 47) uniform sampler2D a[2];", "does not fit"),
    ];
    for (source, cause) in cases {
        assert_fails(compile_any(Vertex, format!("#version 330\n#extension all : warn\n{source}")), cause);
    }
}
