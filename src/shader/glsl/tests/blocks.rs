//! Interface blocks: their rules, how they pass between stages, and the layout of those that hold uniforms.

use super::running::run_once;
use super::{assert_fails, assert_succeeds, build_any, compile_any, link};
use crate::shader::interface::{Input, Output};
use crate::shader::ir::Source;
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

/// The example of `ARB_uniform_buffer_object`, whose text gives each offset.
#[test]
fn std140_has_the_offsets_of_its_specification() {
    let source = "struct F { int d; bvec2 e; };
        struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
        layout(std140) uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };
        void main() {}";
    let program = link(&[(Vertex, source)]).unwrap();
    let offsets: Vec<_> =
        program.uniforms.active.iter().map(|uniform| uniform.block_placement().unwrap().offset).collect();
    assert_eq!(offsets, [0, 8, 16, 32, 40, 48, 64, 96, 128, 144, 160, 192, 208, 304, 320, 336, 368, 384]);
    assert_eq!(program.blocks.active[0].size, 480);
}

#[test]
fn a_row_major_matrix_is_read_across_its_rows() {
    let source =
        "#version 330\nstruct S { mat2x3 m; }; layout(row_major) uniform B { float a; S s; } b[2]; void main() {}";
    let unit = compile_any(Vertex, source).unwrap();
    let member = unit.variables.iter().find(|variable| &*variable.name == "B.s").unwrap().clone();
    let program = build_any(&[(Vertex, source)]).unwrap();
    let expected = [4, 8, 12, 5, 9, 13].map(|word| Source::Block { block: 1, word });
    assert_eq!(program.blocks.sources(&member, 1), expected);
}

#[test]
fn only_a_packed_block_must_be_used_to_be_active() {
    let vertex = "layout(packed) uniform P { int p; }; uniform S { int s; } named[2]; void main() {}";
    let fragment = "layout(binding = 5) uniform S { int s; } other[2]; uniform F { int f; }; void main() {}";
    let program = link(&[(Vertex, vertex), (Fragment, fragment)]).unwrap();
    let blocks = &program.blocks.active;
    assert_eq!(blocks.iter().map(|block| &*block.name).collect::<Vec<_>>(), ["S[0]", "S[1]", "F"]);
    assert_eq!(blocks.iter().map(|block| program.uniforms.initial[block.binding_word]).collect::<Vec<_>>(), [5, 6, 0]);
    assert_eq!(blocks.iter().map(|block| block.is_in_stage[Vertex]).collect::<Vec<_>>(), [true, true, false]);
    assert_eq!(program.uniforms.index("S.s"), Some(0));
    assert_eq!(program.uniforms.location("f"), None);
}

#[test]
fn members_pass_between_stages_by_the_name_of_their_block() {
    let vertex = "out A { float x; flat int y[2]; } a[2]; out B { float x; };
        void main() { a[gl_VertexID].y[1] = 20; a[0].y[1] = 99; a[1].x = 3; x = 100; }";
    let fragment = "in A { float x; flat int y[2]; } other[2]; in B { float x; } b; out float color;
        void main() { color = other[1].y[1] + other[1].x + b.x; }";
    let program = link(&[(Vertex, vertex), (Fragment, fragment)]).unwrap();
    let varyings = run_once(&program, Vertex, |_| 1);
    let colors = run_once(&program, Fragment, |input| {
        let Input::Varying { slot, .. } = input else { panic!("{input:?} is no varying") };
        varyings[&Output::Varying { slot }]
    });
    assert_eq!(colors[&Output::FragData { buffer: 0, component: 0 }], 123f32.to_bits());
}

#[test]
fn the_stages_must_declare_a_block_alike() {
    let with = |vertex: &str, fragment: &str| {
        link(&[(Vertex, &format!("{vertex} void main() {{}}")), (Fragment, &format!("{fragment} void main() {{}}"))])
    };
    assert_succeeds(with("", "in B { float a; };"));
    assert_fails(with("out float a;", "in B { float a; }; float b = a;"), "reads block `B`");
    assert_fails(with("out B { float a; };", "in float a; float b = a;"), "reads varying `a`");
    assert_fails(with("out B { float a, b; };", "in B { float b, a; };"), "block `B` is not the same");
    assert_fails(with("out B { float a; } b[2];", "in B { float a; } b;"), "block `B` is not the same");
    assert_fails(with("out B { flat float a; };", "in B { float a; };"), "`B.a` is not the same");
    assert_fails(with("uniform B { float a; } b;", "uniform B { float a; };"), "block `B` is not the same");
    assert_fails(with("uniform B { float a; };", "uniform float a;"), "not in the same block");
    assert_fails(with("layout(std140) uniform B { float a; };", "uniform B { float a; };"), "different qualifiers");
    let row_major = "layout(row_major) uniform; uniform B { mat2 a; float b; };";
    assert_succeeds(with(row_major, "uniform B { layout(row_major) mat2 a; float b; };"));
    assert_fails(with(row_major, "uniform B { mat2 a; float b; };"), "different qualifiers");
}

#[test]
fn compile_errors_name_their_cause() {
    let cases = [
        ("in B { float a; };", "pass between two shaders"),
        ("varying B { float a; };", "cannot be `varying`"),
        ("flat out B { float a; };", "a member's qualifier"),
        ("out B { uniform float a; };", "the storage of its block"),
        ("out B { float a, a; } b;", "two members"),
        ("float a; out B { float a; };", "already declared"),
        ("out B { float a; } b; out B { float a; } c;", "already declared"),
        ("out B { float a; }; float B;", "already declared"),
        ("out B { float a; } b; float c = b.c;", "has no member `c`"),
        ("out B { float a; } b; bool c = b == b;", "cannot be assigned or compared"),
        ("out B { float a; } b; float c = (0, b).a;", "cannot be used whole"),
        ("uniform B { sampler2D a; };", "cannot hold a sampler"),
        ("uniform B { struct S { int a; } s; };", "cannot be defined inside"),
        ("uniform B { layout(std140) float a; };", "does not apply to `a`"),
        ("uniform B { float a; } b[];", "needs a size"),
        ("uniform B { float a; } b[2]; int i; float c = b[i].a;", "must be constant"),
        ("layout(binding = 47) uniform B { float a; } b[2];", "does not fit"),
        ("layout(row_major) uniform mat2 a;", "does not apply to `a`"),
        ("out gl_PerVertex { vec4 gl_Position; }; float a = gl_PointSize;", "not declared"),
        ("out gl_PerVertex { vec3 gl_Position; };", "must have type vec4"),
        ("out gl_PerVertex { int gl_VertexID; };", "not a member"),
        ("float a = gl_PointSize; out gl_PerVertex { vec4 gl_Position; };", "already declared or used"),
    ];
    for (source, cause) in cases {
        assert_fails(compile_any(Vertex, format!("#version 330\n#extension all : warn\n{source}")), cause);
    }
}
