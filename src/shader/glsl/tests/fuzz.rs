//! Mutates valid shaders and builds them. Any result will do but a panic, or a failure without a cause.

use super::*;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

const SEEDS: [(ShaderStage, &str); 2] = [(Vertex, include_str!("seed.vert")), (Fragment, include_str!("seed.frag"))];

const SPLICES: &str = "0 1 -1 7 2147483647 65536 1e39 .5 true ( ) [ ] [] [2] { } , ; . = += ++ ? : == && * / # ## \\ \n \r /* \
    é void float int bool vec2 ivec3 bvec4 mat3 mat2x4 sampler2D struct const uniform varying attribute in out inout \
    invariant return break continue discard if else for do while defined length xyzw gl_TexCoord gl_FragData gl_Fog";

/// What a statement may be wrapped in, at the `@`.
const WRAPPERS: [&str; 8] = [
    "",
    "@ @",
    "if (which > 1) { @ }",
    "if (false) { @ } else { @ return; }",
    "for (int k = 0; k < 3; k++) { if (k == which) continue; @ }",
    "for (int k = 0; k < which; k++) { @ if (k > 4) break; }",
    "do { @ } while (which == 7);",
    "while (true) { @ if (which < 0) return; }",
];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Word,
    Number,
    Other,
}

fn tokens(text: &str) -> Vec<(Kind, &str)> {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let kind = |first: &u8| match first {
        b'0'..=b'9' => Kind::Number,
        _ if is_word(first) => Kind::Word,
        _ => Kind::Other,
    };
    let pieces = text.as_bytes().chunk_by(|a, b| is_word(a) && is_word(b));
    pieces.map(|piece| (kind(&piece[0]), str::from_utf8(piece).expect("an ASCII seed"))).collect()
}

/// Wraps or copies whole statements, which mostly leaves a shader that reaches the optimiser.
fn mutate_statements(seed: &str, edits: &[(Index, Index, Index)]) -> String {
    let mut lines: Vec<String> = seed.lines().map(Into::into).collect();
    let is_statement = |&number: &usize| {
        lines[number].starts_with(' ') && lines[number].ends_with(';') && !lines[number].contains('}')
    };
    let statements: Vec<_> = (0..lines.len()).filter(is_statement).collect();
    for (place, source, wrapper) in edits {
        let (place, source) = (*place.get(&statements), *source.get(&statements));
        let copied = if source.abs_diff(place) < 3 { source } else { place };
        lines[place] = lines[place].clone() + &wrapper.get(&WRAPPERS).replace('@', &lines[copied]);
    }
    lines.join("\n")
}

fn mutate_tokens(seed: &str, edits: &[(u8, Index, Index)]) -> String {
    let (mut tokens, splices) = (tokens(seed), SPLICES.split(' ').collect::<Vec<_>>());
    for &(edit, place, source) in edits {
        let visible: Vec<_> = (0..tokens.len()).filter(|&index| tokens[index].1 != " ").collect();
        let (place, other, splice) = (*place.get(&visible), *source.get(&visible), *source.get(&splices));
        // Swapping like for like often leaves a shader that compiles, which reaches the later passes.
        let alike: Vec<_> =
            tokens.iter().copied().filter(|&(kind, text)| kind == tokens[place].0 && text != " ").collect();
        match edit {
            0 => tokens[place].1 = " ",
            1 => tokens[place].1 = splice,
            2 => tokens.insert(place, (Kind::Other, splice)),
            3 => drop(tokens.splice(place..place, tokens[other..].iter().copied().take(12).collect::<Vec<_>>())),
            _ => tokens[place] = *source.get(&alike),
        }
    }
    tokens.into_iter().map(|(_, text)| text).collect()
}

#[test]
fn mutated_shaders_never_panic() {
    assert_eq!(linked(&SEEDS).err(), None);
    let cases = std::env::var("PLANEGL_FUZZ_CASES").map_or(2000, |count| count.parse().expect("a number of cases"));
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::XorShift));
    let edits = prop::collection::vec((0..8u8, any::<Index>(), any::<Index>()), 0..3);
    let statement_edits = prop::collection::vec(any::<(Index, Index, Index)>(), 0..5);
    let built = std::cell::Cell::new(0);
    let result = runner.run(&(0..SEEDS.len(), statement_edits, edits), |(stage, statement_edits, edits)| {
        let (mutant, mut shaders) =
            (mutate_tokens(&mutate_statements(SEEDS[stage].1, &statement_edits), &edits), SEEDS);
        shaders[stage].1 = &mutant;
        shaders.swap(0, stage);
        let failure = linked(&shaders).err();
        built.set(built.get() + u32::from(failure.is_none()));
        prop_assert!(failure.is_none_or(|log| log.contains("error: ")), "{mutant}");
        Ok(())
    });
    result.unwrap();
    assert!(built.get() >= cases / 4, "only {} of {cases} mutants reach the last pass", built.get());
}
