//! Tests of the compiler alone. What shaders draw is tested in `c_tests/glsl_drawing.c`.

mod fuzz;
mod language;
mod linking;
mod preprocessing;
mod resources;

use super::ShaderStage::{Fragment, Vertex};
use super::*;

type Verdict<T> = std::result::Result<T, String>;

fn verdict<T>(outcome: Outcome<T>) -> Verdict<T> {
    let (result, log) = outcome.expect("memory for the stack");
    result.ok_or(log)
}

fn compiled(kind: ShaderStage, source: impl AsRef<[u8]>) -> Verdict<Unit> {
    verdict(compile(kind, source.as_ref()))
}

fn linked(shaders: &[(ShaderStage, &str)]) -> Verdict<Executable> {
    let units =
        shaders.iter().map(|&(kind, source)| compiled(kind, source).map(Arc::new)).collect::<Verdict<Vec<_>>>()?;
    verdict(link(&units, &AttributeBindings::new()))
}

#[track_caller]
fn assert_fails<T>(result: Verdict<T>, cause: &str) {
    let log = result.err().unwrap_or_else(|| panic!("nothing failed with {cause:?}"));
    assert!(log.contains(cause), "{log:?} does not say {cause:?}");
}

/// The components of the constant named `result`.
#[track_caller]
fn result_of(source: impl AsRef<[u8]>) -> Vec<f64> {
    let unit = compiled(Fragment, source).unwrap_or_else(|log| panic!("{log}"));
    let result = unit.variables.iter().find(|variable| &*variable.name == "result").expect("a variable named result");
    let number = |word: &crate::shader::ir::Value| match (word.ty, word.bits().expect("a constant")) {
        (Scalar::Float, bits) => f64::from(f32::from_bits(bits)),
        (Scalar::Int, bits) => f64::from(bits as i32),
        (Scalar::Bool, bits) => f64::from(bits != 0),
    };
    result.value.as_ref().expect("a constant").iter().map(number).collect()
}
