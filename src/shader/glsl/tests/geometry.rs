//! Geometry shaders: what they read, what they emit, and their layouts.

use super::running::run_once;
use super::{Executable, Verdict, assert_fails, assert_succeeds, compile_any, link};
use crate::shader::interface::{Input, Output};
use crate::shader::stage_kind::ShaderStage::{Fragment, Geometry, Vertex};

const EMPTY: &str = "void main() {}";

/// One word of each vertex that a run emits.
fn emitted(program: &Executable, wanted: Output, input: impl Fn(Input) -> u32) -> Vec<u32> {
    let words = &program.geometry.as_ref().expect("a layout").vertex_words;
    let word = words.iter().position(|&word| word == wanted).expect("the word") as u16;
    let outputs = run_once(program, Geometry, input);
    (0..outputs[&Output::EmittedCount] as u16).map(|vertex| outputs[&Output::Emitted { vertex, word }]).collect()
}

#[test]
fn vertices_beyond_the_most_are_dropped() {
    let geometry = "layout(points) in; layout(line_strip, max_vertices = 10) out;
        void main() {
            for (int i = 0; i < gl_PrimitiveIDIn; i++) {
                gl_Layer = i * i;
                EmitVertex();
                if (i % 3 == 1) EndPrimitive();
            }
        }";
    let program = link(&[(Vertex, EMPTY), (Geometry, geometry)]).unwrap();
    assert!(emitted(&program, Output::Layer, |_| 0).is_empty());
    assert_eq!(emitted(&program, Output::Layer, |_| 3), [0, 1, 4]);
    assert_eq!(emitted(&program, Output::Layer, |_| 500), [0, 1, 4, 9, 16, 25, 36, 49, 64, 81]);
    assert_eq!(emitted(&program, Output::StartsStrip, |_| 6), [0, 0, 1, 0, 0, 1]);
}

#[test]
fn each_vertex_of_the_primitive_has_the_outputs_of_the_vertex_shader() {
    let vertex = "out int a; out B { int unread, b[2]; };
        void main() { a = gl_VertexID; b[1] = 10 * gl_VertexID; gl_PointSize = 100 * gl_VertexID; }";
    let geometry = "in int a[]; in B { int unread, b[2]; } blocks[]; flat out int sum;
        layout(triangles) in; layout(points, max_vertices = 3) out;
        void main() {
            for (int i = gl_PrimitiveIDIn; i < gl_in.length(); i++) {
                sum = a[i] + blocks[i].b[1] + int(gl_in[i].gl_PointSize);
                EmitVertex();
            }
        }";
    let fragment = "flat in int sum; out int color; void main() { color = sum; }";
    let program = link(&[(Vertex, vertex), (Geometry, geometry), (Fragment, fragment)]).unwrap();
    let sum = Output::Varying { slot: program.varyings.words()[0].slot };
    let sums = emitted(&program, sum, |input| match input {
        Input::OfVertex { vertex, output } => run_once(&program, Vertex, |_| u32::from(vertex) + 5)[&output],
        _ => 1,
    });
    assert_eq!(sums, [666, 777]);
}

fn link_geometry(first: &str, second: &str) -> Verdict<Executable> {
    link(&[(Vertex, EMPTY), (Geometry, &format!("{first} {EMPTY}")), (Geometry, second)])
}

#[test]
fn the_shaders_of_the_stage_share_their_layout() {
    let output = "layout(points, max_vertices = 0) out;";
    assert_succeeds(link_geometry("layout(lines) in;", output));
    assert_fails(link_geometry("", output), "no input primitive");
    assert_fails(link_geometry("layout(lines) in;", "layout(max_vertices = 1) out;"), "no output primitive");
    assert_fails(link_geometry("layout(lines) in;", "layout(points) out;"), "no `max_vertices`");
    assert_fails(link_geometry("layout(lines) in; layout(max_vertices = 1) out;", output), "different layouts");
    assert_fails(link_geometry("layout(lines) in;", &format!("{output} in float a[3];")), "2 vertices");
    assert_fails(link(&[(Geometry, EMPTY)]), "needs a vertex shader");
}

#[test]
fn all_vertices_together_have_a_limit() {
    let layouts = "layout(points) in; layout(points, max_vertices = 256) out;";
    let with =
        |body| link(&[(Vertex, EMPTY), (Geometry, &format!("{layouts} void main() {{ {body} EmitVertex(); }}"))]);
    assert_succeeds(with("gl_Position = vec4(1);"));
    assert_fails(with("gl_Position = vec4(1); gl_Layer = 1;"), "more than 1024 components");
}

#[test]
fn compile_errors_name_their_cause() {
    let cases = [
        ("in float a;", "must be an array"),
        ("in B { float a; };", "must be an array"),
        ("in float a[2], b[3];", "an earlier input has 2"),
        ("in float a[]; float b = a[2]; layout(lines) in;", "2 vertices"),
        ("layout(lines) in; vec4 a = gl_in[2].gl_Position;", "outside 0 to 1"),
        ("int a = gl_in.length();", "needs an array with a size"),
        ("layout(lines) in; layout(points) in;", "contradicts"),
        ("layout(lines) out;", "does not apply to `out`"),
        ("layout(points, max_vertices = 1) in;", "does not apply to `in`"),
        ("layout(points, lines) in;", "only one primitive"),
        ("layout(max_vertices = 257) out;", "more than 256"),
        ("in gl_PerVertex { vec4 gl_Position; } vertices[];", "instance name `gl_in`"),
        ("in gl_PerVertex { vec4 gl_Position; } gl_in[]; float a = gl_in[0].gl_PointSize;", "has no member"),
        ("void f() { gl_in[0].gl_PointSize = 1; }", "read-only"),
    ];
    for (source, cause) in cases {
        assert_fails(compile_any(Geometry, format!("#version 150\n{source}")), cause);
    }
    assert_fails(compile_any(Vertex, "#version 150\nvoid f() { EmitVertex(); }"), "not declared");
}
