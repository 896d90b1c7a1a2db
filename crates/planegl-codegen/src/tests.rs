//! What the generator says of each mistake in the tables and the handlers.

use crate::gates::Gates;
use crate::offer::Offer;
use crate::source::Module;
use crate::{Result, entry_points, handlers};
use planegl_registry::Registry;
use std::path::Path;
use std::sync::LazyLock;

static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::gl);

const OPENGL_1_1: &str = "highest_version 1.1 - - -";

fn generate(table: &str, additions: &str, source: &str) -> Result<String> {
    let offer = Offer::parse(table, additions)?;
    let gates = Gates::new(&REGISTRY, &offer)?;
    let module = Module::parse(Path::new("api/topic.rs"), source)?;
    entry_points::supported(&REGISTRY, &gates, &handlers::find(&module)?)
}

#[track_caller]
fn assert_mistake(source: &str, expected: &str) {
    let mistakes = generate(OPENGL_1_1, "", source).unwrap_err();
    assert!(mistakes.lines().any(|line| line.contains(expected)), "`{expected}` is not in:\n{mistakes}");
}

#[track_caller]
fn assert_table_mistake(table: &str, additions: &str, expected: &str) {
    let mistake = generate(table, additions, "").unwrap_err();
    assert!(mistake.contains(expected), "`{expected}` is not in: {mistake}");
}

#[test]
fn each_advertised_command_needs_exactly_one_handler() {
    let flush = "#[handles(glFlush; immediate)] fn flush(ctx: &mut Context) -> GlResult {}";
    let mistakes = generate(OPENGL_1_1, "", flush).unwrap_err();
    assert!(mistakes.contains("glFinish is advertised, but no #[handles] in src/api names it"));
    assert!(!mistakes.contains("glFlush"));
    assert_mistake(&flush.repeat(2), "glFlush has two handlers: crate::api::topic::flush and");
    assert_mistake(&flush.replace("glFlush", "glFlsh"), "handles glFlsh, which is not in the Khronos registry");
    assert_mistake(&flush.replace("glFlush", "glEndQuery"), "handles glEndQuery, which nothing in");
}

#[test]
fn the_attribute_states_a_list_rule() {
    assert_mistake("#[handles(glFlush)] fn f(ctx: &mut Context) {}", "followed by `;` and one of: recorded,");
    assert_mistake("#[handles(glFlush; soon)] fn f(ctx: &mut Context) {}", "followed by `;` and one of");
    assert_mistake("#[handles(glFlush; immediate, soon)] fn f(ctx: &mut Context) {}", "`soon` is neither");
}

#[test]
fn a_signature_that_does_not_fit_is_explained() {
    let cases = [
        ("glHint; recorded", "(target: GLenum) -> GlResult", "the first parameter of a handler is the context"),
        ("glHint; recorded", "(ctx: &mut Context, target: GLenum) -> GlResult", "does not take `mode`"),
        ("glHint; recorded", "(ctx: &mut Context, all: [GLenum; 3]) -> GlResult", "takes more than the command"),
        ("glHint; recorded", "(ctx: &mut Context, all: [GLint; 2]) -> GlResult", "`target` is a `GLenum`, and"),
        ("glHint; recorded", "(ctx: &mut Context, all: &[GLenum]) -> GlResult", "C cannot pass"),
        ("glHint; recorded", "(ctx: &mut Context, all: [GLenum; 2])", "returns a `GlResult`"),
        ("glFlush; immediate", "(ctx: &mut Context) -> bool", "a handler returns a `GlResult`, or nothing"),
        ("glFlush; immediate", "(ctx: &mut Context) -> GlResult<Values>", "leaves exactly one pointer"),
        ("glFlush; immediate", "(ctx: &mut Context) -> GlResult<impl Command>", "only a `recorded` command"),
        ("glFlush; immediate, ignores(count)", "(ctx: &mut Context)", "no parameter `count` to ignore"),
        ("glFlush; recorded_unless_proxy", "(ctx: &mut Context) -> GlResult", "no `target`"),
        ("glGetError; immediate", "(ctx: &mut Context) -> GlResult", "the command returns `GLenum`"),
        ("glGetError; recorded", "(ctx: &mut Context) -> GlResult<GLenum>", "has a result is `immediate`"),
        ("glLoadMatrixf; recorded", "(ctx: &mut Context, m: *const f32) -> GlResult", "cannot keep a pointer"),
        ("glLoadMatrixf; recorded", "(ctx: &mut Context, m: Params) -> GlResult", "needs a `pname`"),
    ];
    for (attribute, signature, expected) in cases {
        assert_mistake(&format!("#[handles({attribute})] fn handler{signature} {{}}"), expected);
    }
}

#[test]
fn mistakes_in_the_tables_are_explained() {
    assert_table_mistake("GL_EXT_abgr 1995 any", "", "needs a column for each of the 4 APIs");
    assert_table_mistake("GL_EXT_abgr 1995 yes - - -", "", "has `yes` for a version");
    assert_table_mistake("GL_EXT_agbr 1995 any - - -", "", "GL_EXT_agbr is neither in the registry");
    assert_table_mistake("GL_EXT_bgra 1995 any - - -\nGL_EXT_abgr 1995 any - - -", "", "belongs before GL_EXT_bgra");
    assert_table_mistake("GL_EXT_abgr 1995 any - - -\nGL_EXT_abgr 1996 any - - -", "", "listed twice");
    assert_table_mistake("", "GL_EXT_abgr GL_RED", "neither a version nor in extensions.txt");
    assert_table_mistake("", "GL_VERSION_1_1 GL_ROUGE", "no command or constant GL_ROUGE");
}

#[test]
fn an_extension_brings_the_names_of_the_apis_that_have_it() {
    let is_offered = |table: &str, command: &str| {
        let offer = Offer::parse(table, "").unwrap();
        Gates::new(&REGISTRY, &offer).unwrap().is_offered(command)
    };
    let desktop = "highest_version 2.1 - - -\nGL_KHR_debug 2012 any - - any";
    let embedded = "highest_version - - - 2.0\nGL_KHR_debug 2012 any - - any";
    assert!(is_offered(desktop, "glPushDebugGroup"));
    assert!(!is_offered(desktop, "glPushDebugGroupKHR"));
    assert!(is_offered(embedded, "glPushDebugGroupKHR"));
    assert!(!is_offered(embedded, "glBegin"));
    assert!(is_offered("highest_version - - 1.1 -\nGL_KHR_debug 2012 - - any -", "glPushDebugGroupKHR"));
}

#[test]
fn vertices_are_gated_once_a_profile_without_them_is_offered() {
    let is_always_open = |table: &str| {
        let offer = Offer::parse(table, "").unwrap();
        let gates = Gates::new(&REGISTRY, &offer).unwrap();
        let (_, gate) = gates.offered_commands().find(|(name, _)| *name == "glVertex3f").unwrap();
        gates.is_always_open(gate)
    };
    assert!(is_always_open("highest_version 3.3 - - -"));
    assert!(!is_always_open("highest_version 3.3 3.3 - -"));
}
