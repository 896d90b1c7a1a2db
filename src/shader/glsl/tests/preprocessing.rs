//! Source text, macros and directives.

use super::{assert_fails, compile, compile_outcome, result_of};
use crate::shader::stage_kind::ShaderStage::Vertex;

/// Checks the value of an integer expression that follows some directives.
#[track_caller]
fn assert_expands(directives: &str, expression: &str, expected: i32) {
    assert_eq!(result_of(format!("{directives}\nconst int result = {expression};")), [f64::from(expected)]);
}

#[test]
fn macros_and_conditions_follow_the_rules_of_c() {
    assert_expands("#define A 2 + 3", "A * 2", 8);
    assert_expands("#define F(x, y) (x) * y\n#define G F", "G(1 + 2, (3))", 9);
    assert_expands("#define F(x) x + 1", "F(F(F(1)))", 4);
    assert_expands("const int a = 5;\n#define a a + b\n#define b a", "a", 10);
    assert_expands("const int F = 7;\n#define F(x) x", "F + F\n(1)", 8);
    assert_expands("#define JOIN(a, b) a ## b", "JOIN(1, 2) + JOIN(, 3) + JOIN(4, )", 19);
    assert_expands("#define A 1\n#undef A\n#define A 2\n#define A 2", "A", 2);
    assert_expands("#if 0\n#bad '\n#elif defined A || 1 << 2 != 4\n#error\n#else\n#define A 3\n#endif", "A", 3);
    assert_expands("#if 1 || 1 / 0\n#define A 1\n#elif (\n#endif", "A", 1);
    assert_expands("#define F(x) x", "F(\n#ifdef GL_ARB_texture_rectangle\n4\n#else\n5\n#endif\n)", 4);
    assert_expands("#version 120\n#line 40 3", "__VERSION__ + __LINE__ + __FILE__", 164);
    assert_expands("#define A 1 + \\\n 2 /* one\n line */ + 010 + 0x10", "A + __LINE__", 31);
    assert_expands("#define F(a) __LINE__ - a", "F(__LINE__\n\n)", 2);
}

#[test]
fn bad_directives_name_their_place_and_cause() {
    let cases = [
        ("\n  #error not  today", "0:2(4): error: #error not today"),
        ("int a;\n#version 120", "0:2(2): error: `#version` must come before"),
        ("#version 130", "110 and 120"),
        ("#if 1\n", "0:1(2): error: `#if` has no `#endif`"),
        ("#if 1\n#else\n#elif 1\n#endif", "follows `#else`"),
        ("#if 1 % 0\n#endif", "divides by zero"),
        ("#define A 1\n#define A 2", "already defined"),
        ("#define A 1 + 2\n#define A 1+2", "already defined"),
        ("#define GL_A", "reserved"),
        ("#define F(a, b) a\nF(1)", "takes 2 arguments, not 1"),
        ("#extension GL_none : require", "not supported"),
        ("#extension all : enable", "warn or disable"),
        ("\n /* open", "0:2(2): error: the comment has no end"),
        ("#line 9 2\n\tfloat é;", "2:10(8): error: expected a name, found `é`"),
    ];
    for (source, cause) in cases {
        assert_fails(compile(Vertex, source), cause);
    }
}

#[test]
fn an_unknown_extension_that_is_optional_only_warns() {
    let outcome = compile_outcome(Vertex, "#extension GL_none : enable");
    assert!(outcome.output.is_some());
    assert_eq!(outcome.log, "0:1(12): warning: extension `GL_none` is not supported\n");
}

#[test]
fn text_compiles_the_same_however_it_was_saved() {
    let plain = "#version 120\n// cafe\n#define TWO \\\n 2\nconst ivec2 result = ivec2(TWO, __LINE__); /* cafe */\n";
    let as_latin_1 = |text: String| text.chars().map(|character| character as u8).collect();
    let variants = [
        plain.into(),
        plain.replace('\n', "\r\n").into_bytes(),
        plain.replace('\n', "\r").into_bytes(),
        plain.replace(' ', "\t").into_bytes(),
        plain.trim_end().into(),
        format!("\u{feff}{plain}").into_bytes(),
        plain.replace("cafe", "café ☕").into_bytes(),
        as_latin_1(plain.replace("cafe", "café")),
    ];
    for variant in variants {
        assert_eq!(result_of(variant), [2.0, 5.0]);
    }
}
