//! Mutates valid shaders and builds them. Any result will do but a panic, or a failure without a cause.

use super::{Bindings, EVERYTHING, OPENGL_21, Support, assert_succeeds, build_within};
use crate::shader::stage_kind::ShaderStage::{self, Fragment, Geometry, Vertex};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::cell::Cell;

const DEFAULT_CASES: u32 = 2000;

/// A valid program.
type Seeds = &'static [(ShaderStage, &'static str)];

const SEEDS_120: Seeds = &[(Vertex, include_str!("seed.vert")), (Fragment, include_str!("seed.frag"))];
const SEEDS_150: Seeds = &[
    (Vertex, include_str!("seed150.vert")),
    (Geometry, include_str!("seed150.geom")),
    (Fragment, include_str!("seed150.frag")),
];
const SEEDS_330: Seeds = &[(Vertex, include_str!("seed330.vert")), (Fragment, include_str!("seed330.frag"))];
const SEEDS_300_ES: Seeds = &[(Vertex, include_str!("seed300es.vert")), (Fragment, include_str!("seed300es.frag"))];

/// Tokens to put into a shader, with a space between each two.
const SPLICES: &str = "0 1 -1 7 2147483647 65536 1e39 .5 true \
    ( ) [ ] [] [2] { } , ; . = += ++ ? : == && * / # ## \\ \n \r /* é \
    void float int bool vec2 ivec3 bvec4 mat3 mat2x4 sampler2D struct const uniform varying attribute in out inout \
    invariant return break continue discard if else for do while defined length xyzw gl_TexCoord gl_FragData gl_Fog \
    0u 4294967295u % << >>= & | ^ ~ uint uvec3 switch case default flat smooth centroid layout location highp modf \
    gl_in gl_PerVertex gl_ClipDistance EmitVertex() points max_vertices packed row_major binding isampler3D precision";

/// What a statement may be wrapped in, at the `@`.
const WRAPPERS: &[&str] = &[
    "",
    "@ @",
    "if (which > 1) { @ }",
    "if (false) { @ } else { @ return; }",
    "for (int k = 0; k < 3; k++) { if (k == which) continue; @ }",
    "for (int k = 0; k < which; k++) { @ if (k > 4) break; }",
    "do { @ } while (which == 7);",
    "while (true) { @ if (which < 0) return; }",
];

/// The same from GLSL 1.30 on.
const SWITCH_WRAPPERS: &[&str] = &[
    "switch (which) { case 1: @ case 2: break; default: @ }",
    "for (int k = 0; k < which; k++) switch (k % 3) { default: continue; case 1: @ }",
];

/// Appends to one statement a wrapped copy of itself or of a neighbour. That mostly leaves a shader which reaches
/// the optimiser.
#[derive(Clone, Debug)]
struct StatementEdit {
    target: Index,
    source: Index,
    wrapper: Index,
}

fn statement_edit() -> impl Strategy<Value = StatementEdit> {
    any::<(Index, Index, Index)>().prop_map(|(target, source, wrapper)| StatementEdit { target, source, wrapper })
}

fn mutate_statements(seed: &str, edits: &[StatementEdit], wrappers: &[&str]) -> String {
    /// Further away than this, a statement's variables are rarely in scope.
    const NEIGHBOUR_LINES: usize = 2;
    let mut lines: Vec<String> = seed.lines().map(Into::into).collect();
    let is_statement = |line: &str| line.starts_with(' ') && line.ends_with(';') && !line.contains('}');
    let statements: Vec<_> = (0..lines.len()).filter(|&index| is_statement(&lines[index])).collect();
    for edit in edits {
        let target = *edit.target.get(&statements);
        let source = *edit.source.get(&statements);
        let copied = if source.abs_diff(target) <= NEIGHBOUR_LINES { source } else { target };
        let wrapped = edit.wrapper.get(wrappers).replace('@', &lines[copied]);
        lines[target].push_str(&wrapped);
    }
    lines.join("\n")
}

#[derive(Clone, Copy, Debug)]
enum TokenAction {
    Delete,
    ReplaceBySplice,
    InsertSplice,
    /// Inserts a run of tokens from elsewhere in the shader.
    InsertRun,
    /// Puts a word for a word or a number for a number, which often leaves a shader that reaches the later passes.
    ReplaceByAlike,
}

#[derive(Clone, Debug)]
struct TokenEdit {
    action: TokenAction,
    target: Index,
    source: Index,
}

fn token_edit() -> impl Strategy<Value = TokenEdit> {
    let action = prop_oneof![
        1 => Just(TokenAction::Delete),
        1 => Just(TokenAction::ReplaceBySplice),
        1 => Just(TokenAction::InsertSplice),
        1 => Just(TokenAction::InsertRun),
        4 => Just(TokenAction::ReplaceByAlike),
    ];
    (action, any::<Index>(), any::<Index>()).prop_map(|(action, target, source)| TokenEdit { action, target, source })
}

#[derive(PartialEq)]
enum TokenClass {
    Space,
    Word,
    Number,
    Other,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn class_of(token: &str) -> TokenClass {
    match token.as_bytes()[0] {
        b' ' => TokenClass::Space,
        b'0'..=b'9' => TokenClass::Number,
        byte if is_word_byte(byte) => TokenClass::Word,
        _ => TokenClass::Other,
    }
}

/// Splits text into words, numbers and single characters, spaces included.
fn split_tokens(text: &str) -> Vec<&str> {
    let pieces = text.as_bytes().chunk_by(|&a, &b| is_word_byte(a) && is_word_byte(b));
    pieces.map(|piece| str::from_utf8(piece).expect("an ASCII seed")).collect()
}

fn mutate_tokens(seed: &str, edits: &[TokenEdit]) -> String {
    const RUN_LENGTH: usize = 12;
    let splices: Vec<_> = SPLICES.split(' ').collect();
    let mut tokens = split_tokens(seed);
    for edit in edits {
        let visible: Vec<_> = (0..tokens.len()).filter(|&index| class_of(tokens[index]) != TokenClass::Space).collect();
        let target = *edit.target.get(&visible);
        let splice = *edit.source.get(&splices);
        match edit.action {
            TokenAction::Delete => tokens[target] = " ",
            TokenAction::ReplaceBySplice => tokens[target] = splice,
            TokenAction::InsertSplice => tokens.insert(target, splice),
            TokenAction::InsertRun => {
                let start = *edit.source.get(&visible);
                let run: Vec<_> = tokens[start..].iter().copied().take(RUN_LENGTH).collect();
                tokens.splice(target..target, run);
            }
            TokenAction::ReplaceByAlike => {
                let class = class_of(tokens[target]);
                let alike: Vec<_> = tokens.iter().copied().filter(|token| class_of(token) == class).collect();
                tokens[target] = *edit.source.get(&alike);
            }
        }
    }
    tokens.concat()
}

#[test]
fn mutated_shaders_never_panic() {
    fuzz(OPENGL_21, SEEDS_120, WRAPPERS, &Bindings::default());
}

#[test]
fn mutated_shaders_of_glsl_330_never_panic() {
    fuzz(EVERYTHING, SEEDS_330, &[WRAPPERS, SWITCH_WRAPPERS].concat(), &Bindings::default());
}

#[test]
fn mutated_shaders_with_blocks_and_geometry_never_panic() {
    let captured = ["gl_Position", "Corner[1].point", "normal"].map(|name| name.as_bytes().into());
    let bindings = Bindings { captured: captured.into(), ..Bindings::default() };
    fuzz(EVERYTHING, SEEDS_150, &[WRAPPERS, SWITCH_WRAPPERS].concat(), &bindings);
}

#[test]
fn mutated_shaders_of_glsl_es_never_panic() {
    fuzz(EVERYTHING, SEEDS_300_ES, &[WRAPPERS, SWITCH_WRAPPERS].concat(), &Bindings::default());
}

fn fuzz(support: Support, seeds: Seeds, wrappers: &[&str], bindings: &Bindings) {
    assert_succeeds(build_within(support, seeds, bindings));
    let cases = match std::env::var("PLANEGL_FUZZ_CASES") {
        Ok(count) => count.parse().expect("a number of cases"),
        Err(_) => DEFAULT_CASES,
    };
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let statement_edits = prop::collection::vec(statement_edit(), 0..5);
    let token_edits = prop::collection::vec(token_edit(), 0..3);
    let built = Cell::new(0);

    let result =
        runner.run(&(0..seeds.len(), statement_edits, token_edits), |(victim, statement_edits, token_edits)| {
            let (stage, seed) = seeds[victim];
            let mutant = mutate_tokens(&mutate_statements(seed, &statement_edits, wrappers), &token_edits);
            let mut shaders: Vec<(ShaderStage, &str)> = seeds.to_vec();
            shaders[victim] = (stage, &mutant);
            // The mutant goes first, so that its failure saves compiling the rest.
            shaders.swap(0, victim);
            match build_within(support, &shaders, bindings) {
                Ok(_) => built.set(built.get() + 1),
                Err(log) => prop_assert!(log.contains("error: "), "{mutant}"),
            }
            Ok(())
        });

    result.unwrap();
    assert!(built.get() >= cases / 4, "only {} of {cases} mutants reach the last pass", built.get());
}
