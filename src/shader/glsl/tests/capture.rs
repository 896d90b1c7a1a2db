//! What the linker makes of the names that transform feedback is to record.

use super::running::run_once;
use super::{Bindings, Executable, Verdict, assert_fails, link_with};
use crate::shader::glsl::CaptureMode::{self, Interleaved, Separate};
use crate::shader::interface::Output;
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

const SOURCE: &str = "struct S { int a; ivec2 b[2]; }; out S s[2]; out B { int m; } b[2]; out C { int loose; };
    out float large[129]; uniform int u;
    void main() { s[1] = S(1, ivec2[](ivec2(2, 3), ivec2(4, 5))); b[1].m = 6; loose = 7; gl_FrontColor = vec4(0); }";

fn bindings(capture_mode: CaptureMode, names: &[&str]) -> Bindings {
    Bindings {
        captured: names.iter().map(|name| name.as_bytes().into()).collect(),
        capture_mode,
        ..Bindings::default()
    }
}

fn capture(mode: CaptureMode, names: &[&str]) -> Verdict<Executable> {
    link_with(&bindings(mode, names), &[(Vertex, SOURCE)])
}

#[test]
fn words_are_numbered_in_the_order_of_the_names() {
    let names = ["loose", "s[1].b[1]", "B[1].m", "s[1].a"];
    let program = capture(Interleaved, &names).unwrap();
    let outputs = run_once(&program, Vertex, |_| 0);
    assert_eq!([0, 1, 2, 3, 4].map(|number| outputs[&Output::Captured(number)]), [7, 4, 5, 6, 1]);
    assert_eq!(program.capture.words_per_buffer, [5]);
    assert_eq!(capture(Separate, &names).unwrap().capture.words_per_buffer, [1, 2, 1, 1]);
}

#[test]
fn built_in_outputs_need_not_be_written() {
    let program = capture(Interleaved, &["gl_PointSize", "gl_FrontColor"]).unwrap();
    assert_eq!(program.capture.words_per_buffer, [5]);
    assert_eq!(program.capture.color_words, [1, 2, 3, 4]);
}

#[test]
fn link_errors_name_their_cause() {
    for name in ["u", "gl_Vertex", "missing", "s[2].a", "s.a", "b[1].m", "B.m", "C.loose", "loose[0]", "large[01]", ""]
    {
        assert_fails(capture(Interleaved, &[name]), "is not an output");
    }
    assert_fails(capture(Interleaved, &["s[0]"]), "must name the fields");
    assert_fails(capture(Separate, &["s[0].b", "s[0].b[1]"]), "twice");
    assert_fails(capture(Separate, &["large"]), "more than 128");
    assert_fails(link_with(&bindings(Separate, &["loose"]), &[(Fragment, "void main() {}")]), "needs a vertex shader");
}
