//! The inputs and outputs of GLSL 1.30 to 3.30: their declarations, and what the linker records of them.

use super::running::run_once;
use super::{Bindings, assert_fails, assert_succeeds, build_any, compile_any, link, link_with};
use crate::shader::glsl::link::OutputLocation;
use crate::shader::glsl::qualifiers::{Interpolation, InterpolationMode};
use crate::shader::interface::{Input, Output, attribute, varying};
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

#[test]
fn integers_keep_their_bits_from_attributes_and_uniforms_to_outputs() {
    let shared = "struct S { float f; uvec2 u; };";
    let vertex = "layout(location = 3) in uvec2 a[2]; uniform uint step = 0x80000001u; flat out S s;
        void main() { s = S(0.5, a[1] + step); }";
    let fragment = "flat in S s; out ivec3 color; void main() { color = ivec3(s.u, s.f * 4); }";
    let program = link(&[(Vertex, &[shared, vertex].concat()), (Fragment, &[shared, fragment].concat())]).unwrap();

    let varyings = run_once(&program, Vertex, |input| {
        let Input::Attribute { slot, component } = input else { panic!("{input:?} is no attribute") };
        assert_eq!(usize::from(slot), attribute::generic(4));
        [0x7fff_fffe, 0x8000_0000][usize::from(component)]
    });
    let outputs = run_once(&program, Fragment, |input| {
        let Input::Varying { slot, .. } = input else { panic!("{input:?} is no varying") };
        varyings[&Output::Varying { slot }]
    });
    let color = [0, 1, 2, 3].map(|component| outputs[&Output::FragData { buffer: 0, component }]);
    assert_eq!(color, [u32::MAX, 1, 2, 1]);
}

#[test]
fn each_slot_has_its_own_interpolation() {
    let source = "flat in uint a; noperspective centroid in float b; in float c; in float unread;
        void main() { gl_FragDepth = a + b + c; }";
    let program = link(&[(Fragment, source)]).unwrap();
    let words: Vec<_> = program.varyings.words().iter().map(|word| (&*word.name, word.interpolation)).collect();
    let flat = Interpolation { mode: Some(InterpolationMode::Flat), is_centroid: false };
    let linear = Interpolation { mode: Some(InterpolationMode::NoPerspective), is_centroid: true };
    let plain = Interpolation::default();
    assert_eq!(words, [("a", flat), ("b", linear), ("c", plain)]);
}

#[test]
fn a_built_in_color_keeps_its_slots_and_gets_its_interpolation() {
    let reader = (Fragment, "flat in vec4 gl_SecondaryColor; void main() { gl_FragColor = gl_SecondaryColor; }");
    let writer = (Vertex, "flat out vec4 gl_FrontSecondaryColor; void main() { gl_FrontSecondaryColor.r = 1; }");
    for shader in [reader, writer] {
        let program = link(&[shader]).unwrap();
        let words = program.varyings.words();
        assert!(words.iter().map(|word| usize::from(word.slot)).eq(varying::SECONDARY_COLOR..varying::BACK));
        assert!(words.iter().all(|word| word.interpolation.mode == Some(InterpolationMode::Flat)));
    }
}

#[test]
fn the_stages_must_interpolate_alike() {
    let link_varying = |written: &str, read: &str| {
        let vertex = format!("{written} out float v; void main() {{ v = 1; }}");
        let fragment = format!("{read} in float v; void main() {{ gl_FragDepth = v; }}");
        link(&[(Vertex, &vertex), (Fragment, &fragment)])
    };
    assert_succeeds(link_varying("flat", "flat"));
    assert_fails(link_varying("flat", "noperspective"), "different qualifiers");
    assert_fails(link_varying("", "flat"), "different qualifiers");

    let vertex = "flat out vec4 gl_BackColor; void main() { gl_BackColor = vec4(1); }";
    let main = "void main() { gl_FragColor = gl_Color; }";
    assert_succeeds(link(&[(Vertex, vertex), (Fragment, &format!("flat in vec4 gl_Color; {main}"))]));
    assert_fails(link(&[(Vertex, vertex), (Fragment, main)]), "interpolated differently");
}

#[test]
fn a_varying_can_stay_unwritten_from_130_on() {
    let vertex = "varying float v; void main() { gl_Position = vec4(0); }";
    let fragment = "varying float v; void main() { gl_FragDepth = v; }";
    assert_fails(build_any(&[(Vertex, vertex), (Fragment, fragment)]), "never written");
    assert_succeeds(build_any(&[(Vertex, vertex), (Fragment, &format!("#version 130\n{fragment}"))]));
}

#[test]
fn a_layout_goes_before_a_binding() {
    let mut bindings = Bindings::default();
    bindings.attributes.insert((*b"a").into(), 9);
    bindings.attributes.insert((*b"b").into(), 3);
    let source = "layout(location = 1) in mat2 a; in vec2 b; in vec2 c[2]; in int d;
        void main() { gl_Position.xy = a * b + c[d]; }";
    let program = link_with(&bindings, &[(Vertex, source), (Vertex, "in mat2 a;")]).unwrap();
    let locations: Vec<_> = program.attributes.iter().filter_map(|attribute| attribute.location).collect();
    assert_eq!(locations, [1, 3, 4, 0]);
}

#[test]
fn outputs_go_to_their_draw_buffers() {
    let mut bindings = Bindings::default();
    bindings.fragment_outputs.insert((*b"a").into(), OutputLocation { buffer: 7, is_second: false });
    bindings.fragment_outputs.insert((*b"b[0]").into(), OutputLocation { buffer: 4, is_second: false });
    let source = "layout(location = 1) out uint a; out uint b[2], c, d[2], unused;
        void main() { a = 10u; b[1] = 20u; c = 30u; d = uint[](40u, 50u); }";
    let outputs = run_once(&link_with(&bindings, &[(Fragment, source)]).unwrap(), Fragment, |_| 0);
    let reds = [0, 1, 2, 3, 4, 5, 6, 7].map(|buffer| outputs.get(&Output::FragData { buffer, component: 0 }).copied());
    assert_eq!(reds, [Some(30), Some(10), Some(40), Some(50), None, Some(20), None, None]);

    let source = "layout(location = 0, index = 1) out vec4 a; out vec4 b; void main() { a = vec4(2); b = vec4(3); }";
    let outputs = run_once(&link(&[(Fragment, source)]).unwrap(), Fragment, |_| 0);
    assert_eq!(outputs[&Output::SecondFragData(3)], 2f32.to_bits());
    assert_eq!(outputs[&Output::FragData { buffer: 0, component: 3 }], 3f32.to_bits());
}

#[test]
fn a_binding_is_the_first_unit_of_a_sampler() {
    let source = "layout(binding = 5) uniform sampler2D s[2]; void main() { gl_FragColor = texture2D(s[1], vec2(0)); }";
    assert_eq!(link(&[(Fragment, source), (Fragment, "uniform sampler2D s[2];")]).unwrap().uniforms.initial, [5, 6]);
    let grown = source.replace("5", "47").replace("s[2]", "s[]");
    assert_fails(link(&[(Fragment, &grown)]), "does not fit");
    let other = "layout(binding = 4) uniform sampler2D s[2]; void main() {}";
    assert_fails(link(&[(Vertex, other), (Fragment, source)]), "different qualifiers");
}

#[test]
fn link_errors_name_their_cause() {
    let outputs = |a: &str, b: &str| {
        let source = format!("layout({a}) out float a[2]; layout({b}) out float b; void main() {{ a[0] = b = 1; }}");
        link(&[(Fragment, &source)])
    };
    assert_succeeds(outputs("location = 6", "LOCATION = 5"));
    assert_fails(outputs("location = 7", "location = 0"), "`a` does not fit");
    assert_fails(outputs("location = 2", "location = 3"), "shares a location");
    assert_fails(outputs("location = 0", "location = 0, index = 1"), "`a` does not fit");

    let attribute = "layout(location = 15) in mat2 a; void main() { gl_Position = vec4(a); }";
    assert_fails(link(&[(Vertex, attribute)]), "does not fit");
    assert_fails(link(&[(Vertex, attribute), (Vertex, "layout(location = 1) in mat2 a;")]), "different qualifiers");
    let builtin = "void main() { gl_FragColor = vec4(1); }";
    assert_fails(link(&[(Fragment, builtin), (Fragment, "out int a; void f() { a = 1; }")]), "`gl_FragColor` and `a`");
}

#[test]
fn compile_errors_name_their_cause() {
    let cases = [
        (Vertex, "in bool a;", "cannot have type bool"),
        (Vertex, "in struct S { int a; } s;", "cannot have type struct S"),
        (Vertex, "out struct S { bool a; } s;", "cannot have type struct S"),
        (Vertex, "in int a = 1;", "cannot have an initializer"),
        (Vertex, "in int a; void f() { a = 1; }", "read-only"),
        (Vertex, "void f() { out int a; }", "outside all functions"),
        (Vertex, "inout int a;", "expected a type"),
        (Vertex, "flat in int a;", "is not interpolated"),
        (Vertex, "centroid in float a;", "is not interpolated"),
        (Vertex, "invariant in float a;", "cannot be invariant"),
        (Vertex, "flat varying float a;", "needs `in` or `out`"),
        (Vertex, "layout(location = 0) attribute float a;", "`layout` needs `in` or `out`"),
        (Vertex, "flat uniform float a;", "expected `in` or `out`"),
        (Vertex, "out flat float a;", "expected a type"),
        (Vertex, "highp bool a;", "cannot have a precision"),
        (Vertex, "precision highp vec2;", "cannot have a default precision"),
        (Vertex, "layout(location = 0) out vec2 a;", "only a vertex input or a fragment output"),
        (Vertex, "layout(location = 0, index = 0) in vec2 a;", "only a fragment output"),
        (Vertex, "layout(location = -1) in vec2 a;", "not negative"),
        (Vertex, "layout(location = 1, location = 1) in vec2 a;", "is repeated"),
        (Vertex, "vec4 a = gl_FrontColor; flat out vec4 gl_FrontColor;", "after it is used"),
        (Vertex, "flat out vec3 gl_FrontColor;", "reserved"),
        (Fragment, "in ivec2 a;", "must be `flat`"),
        (Fragment, "in struct S { uint a; } s;", "must be `flat`"),
        (Fragment, "out mat2 a;", "cannot have type mat2"),
        (Fragment, "out bvec2 a;", "cannot have type bvec2"),
        (Fragment, "flat out vec4 a;", "is not interpolated"),
        (Fragment, "layout(index = 0) out vec4 a;", "no `location`"),
        (Fragment, "layout(location = 0, index = 2) out vec4 a;", "must be 0 or 1"),
        (Fragment, "out vec4 a; void f() { a = gl_FragData[0] = vec4(1); }", "both `gl_FragData` and `a`"),
    ];
    for (stage, source, cause) in cases {
        assert_fails(compile_any(stage, format!("#version 330 compatibility\n{source}")), cause);
    }
}

#[test]
fn only_the_distances_that_are_written_become_outputs() {
    let vertex = "void main() { gl_ClipDistance[29] = float(gl_VertexID); gl_CullDistance[1] = 2; }";
    let fragment = "out float color; void main() { color = gl_ClipDistance[29]; }";
    let program = link(&[(Vertex, vertex), (Fragment, fragment)]).unwrap();
    let outputs = run_once(&program, Vertex, |_| 7);
    let slot = program.varyings.words()[0].slot;
    assert_eq!(outputs.len(), 3);
    assert_eq!(outputs[&Output::ClipDistance(29)], 7f32.to_bits());
    assert_eq!(outputs[&Output::Varying { slot }], 7f32.to_bits());
    assert_eq!(outputs[&Output::CullDistance(1)], 2f32.to_bits());

    assert_fails(link(&[(Vertex, "void main() { gl_ClipDistance[29] = gl_CullDistance[2] = 0; }")]), "more than 32");
    assert_fails(link(&[(Vertex, "void main() { gl_ClipDistance[0] = gl_ClipVertex.x = 0; }")]), "writes both");
}

#[test]
fn the_shaders_of_a_stage_must_agree_on_the_conventions_of_frag_coord() {
    let declaration = "layout(origin_upper_left) in vec4 gl_FragCoord;";
    let main = format!("{declaration} void main() {{ gl_FragColor = gl_FragCoord; }}");
    let beside = |other: &str| link(&[(Fragment, &main), (Fragment, other)]);
    assert_succeeds(beside(declaration));
    assert_succeeds(beside("void unrelated() {}"));
    assert_fails(beside("vec4 a = gl_FragCoord;"), "differently");
    assert_fails(beside("layout(pixel_center_integer) in vec4 gl_FragCoord;"), "differently");
}

#[test]
fn uniforms_fill_the_gaps_between_the_locations_that_shaders_name() {
    let source = "struct S { float a[2]; mat4 b; };
        layout(location = 1) uniform float unused;
        layout(location = 4) uniform S s;
        uniform float pair[2], one, more[2];
        void main() { gl_FragColor = s.b[0] + pair[1] + one + more[1]; }";
    let uniforms = link(&[(Fragment, source)]).unwrap().uniforms;
    let locations = ["one", "pair", "s.a[1]", "s.b", "more"].map(|name| uniforms.location(name));
    assert_eq!(locations, [0, 2, 5, 6, 7].map(Some));
    assert!(uniforms.is_inactive(1));

    let overlapping = "layout(location = 0) uniform vec2 a[2]; layout(location = 1) uniform int b; void main() {}";
    assert_fails(link(&[(Fragment, overlapping)]), "shares a location");
    assert_fails(link(&[(Fragment, "layout(location = 32767) uniform int a[2]; void main() {}")]), "does not fit");
}
