//! Tests of the compiler alone. What shaders draw is tested in `c_tests/glsl_drawing.c`.

mod blocks;
mod capture;
mod es;
mod functions;
mod fuzz;
mod geometry;
mod integers;
mod interfaces;
mod language;
mod linking;
mod lookups;
mod preprocessing;
mod resources;
mod running;
mod versions;

use super::{Bindings, Executable, Extensions, Outcome, Profile, ScalarType, SourceText, Support};
use super::{TranslationUnit, Version};
use crate::shader::ir::Value;
use crate::shader::stage_kind::ShaderStage;
use std::sync::Arc;

/// All that the compiler has.
const EVERYTHING: Support = Support {
    highest_version: Some(Version::V330),
    highest_es_version: Some(Version::Es300),
    profile: Profile::Compatibility,
    extensions: Extensions::all(),
};

/// What a context of OpenGL 2.1 offers.
const OPENGL_21: Support = Support {
    highest_version: Some(Version::V120),
    highest_es_version: None,
    profile: Profile::Compatibility,
    extensions: Extensions::GL_ARB_draw_buffers
        .union(Extensions::GL_ARB_draw_instanced)
        .union(Extensions::GL_ARB_shader_texture_lod)
        .union(Extensions::GL_ARB_texture_rectangle),
};

/// What was built, or the log of the failure.
type Verdict<T> = Result<T, String>;

fn verdict<T>(outcome: Outcome<T>) -> Verdict<T> {
    outcome.output.ok_or(outcome.log)
}

fn outcome_within(support: Support, stage: ShaderStage, text: impl AsRef<[u8]>) -> Outcome<TranslationUnit> {
    let mut source = SourceText::default();
    source.push(text.as_ref()).expect("memory for the source");
    super::compile(stage, &source, support).expect("memory for compiling")
}

fn compile_outcome(stage: ShaderStage, text: impl AsRef<[u8]>) -> Outcome<TranslationUnit> {
    outcome_within(OPENGL_21, stage, text)
}

fn compile(stage: ShaderStage, text: impl AsRef<[u8]>) -> Verdict<TranslationUnit> {
    verdict(compile_outcome(stage, text))
}

/// Compiles a shader of any version.
fn compile_any(stage: ShaderStage, text: impl AsRef<[u8]>) -> Verdict<TranslationUnit> {
    verdict(outcome_within(EVERYTHING, stage, text))
}

/// Compiles and links.
fn build_within(support: Support, shaders: &[(ShaderStage, &str)], bindings: &Bindings) -> Verdict<Executable> {
    let mut units = Vec::new();
    for &(stage, text) in shaders {
        units.push(Arc::new(verdict(outcome_within(support, stage, text))?));
    }
    verdict(super::link(&units, bindings).expect("memory for linking"))
}

fn build(shaders: &[(ShaderStage, &str)]) -> Verdict<Executable> {
    build_within(OPENGL_21, shaders, &Bindings::default())
}

/// Builds shaders of any version.
fn build_any(shaders: &[(ShaderStage, &str)]) -> Verdict<Executable> {
    build_within(EVERYTHING, shaders, &Bindings::default())
}

/// Builds shaders of GLSL 3.30 with all its extensions, which need no directives of their own.
fn link_with(bindings: &Bindings, shaders: &[(ShaderStage, &str)]) -> Verdict<Executable> {
    let header = "#version 330 compatibility\n#extension all : warn\n";
    let texts: Vec<_> = shaders.iter().map(|(_, source)| format!("{header}{source}")).collect();
    let shaders: Vec<_> = shaders.iter().zip(&texts).map(|(&(stage, _), text)| (stage, text.as_str())).collect();
    build_within(EVERYTHING, &shaders, bindings)
}

fn link(shaders: &[(ShaderStage, &str)]) -> Verdict<Executable> {
    link_with(&Bindings::default(), shaders)
}

#[track_caller]
fn assert_succeeds<T>(result: Verdict<T>) {
    assert_eq!(result.err(), None);
}

#[track_caller]
fn assert_fails<T>(result: Verdict<T>, cause: &str) {
    let Err(log) = result else { panic!("nothing failed with {cause:?}") };
    assert!(log.contains(cause), "{log:?} does not say {cause:?}");
}

/// The components of the constant named `result`.
#[track_caller]
fn result_of(text: impl AsRef<[u8]>) -> Vec<f64> {
    let unit = compile(ShaderStage::Fragment, text).unwrap_or_else(|log| panic!("{log}"));
    let result = unit.variables.iter().find(|variable| &*variable.name == "result").expect("a variable named result");
    let words = result.value.as_ref().expect("a constant");
    words.iter().map(number).collect()
}

fn number(word: &Value) -> f64 {
    let bits = word.bits().expect("a constant");
    match word.ty {
        ScalarType::Float => f32::from_bits(bits).into(),
        ScalarType::Int => (bits as i32).into(),
        ScalarType::Uint => bits.into(),
        ScalarType::Bool => (bits != 0).into(),
    }
}
