//! The GLSL compiler and linker. Section numbers are those of the GLSL 1.20 specification, unless they name another.
//!
//! [`compile`] takes one shader through `preprocess`, `parse` and `check` to a typed `tree`. [`link()`] joins the
//! trees of each stage, lays out what the stages share, and has `lower` inline everything into the IR.
//!
//! Whatever depends on the version, the profile, the stage or an extension is a row in a table, and `dialect` says
//! which rows apply to a shader. The caller's [`Support`] limits what a shader can ask for.

#[macro_use]
mod diagnostic;

mod builtin;
mod check;
mod dialect;
mod executable;
pub mod limits;
mod link;
mod lower;
mod operand;
mod operations;
mod parse;
mod preprocess;
mod qualifiers;
mod sampler;
mod source;
#[cfg(test)]
mod tests;
mod tree;
mod types;
mod variable;

pub use dialect::{Extensions, Profile, Support, Version};
pub use executable::Executable;
pub use link::{Bindings, BlockPlacement, CaptureMode, OutputLocation, Uniform, UniformBlock};
pub use qualifiers::InterpolationMode;
pub use sampler::SamplerType;
pub use source::SourceText;
pub use tree::TranslationUnit;
pub use types::{Numeric, ScalarType, Type};

use super::headroom;
use super::stage_kind::ShaderStage;
use crate::memory::OutOfMemory;
use bumpalo::Bump;
use corosensei::stack::DefaultStack;
use std::sync::Arc;

/// What compiling or linking gives.
pub struct Outcome<T> {
    /// `None` if there was an error.
    pub output: Option<T>,
    pub log: String,
}

impl<T> Outcome<T> {
    /// A failure that is found before the compiler runs.
    pub fn failure(cause: &str) -> Self {
        Self { output: None, log: format!("error: {cause}\n") }
    }
}

pub fn compile(
    stage: ShaderStage,
    source: &SourceText,
    support: Support,
) -> Result<Outcome<TranslationUnit>, OutOfMemory> {
    on_large_stack(|log| {
        let text = source.decode(log)?;
        let arena = Bump::new();
        let preprocessed = preprocess::preprocess(&text, stage, support, &arena, log)?;
        let mut unit = parse::parse(preprocessed)?;
        link::check_own_recursion(&unit)?;
        unit.may_be_cut_short = source.may_be_cut_short();
        Ok(unit)
    })
}

pub fn link(units: &[Arc<TranslationUnit>], bindings: &Bindings) -> Result<Outcome<Executable>, OutOfMemory> {
    on_large_stack(|_| Executable::link(units, bindings))
}

/// Runs `work`, which may write warnings to the log. The compiler recurses as deep as a shader nests, and the host's
/// stack may be tiny.
fn on_large_stack<T>(work: impl FnOnce(&mut String) -> diagnostic::Result<T>) -> Result<Outcome<T>, OutOfMemory> {
    let stack = DefaultStack::new(limits::STACK_BYTES).map_err(|_| OutOfMemory)?;
    let mut log = String::new();
    let result = headroom::within(|| corosensei::on_stack(stack, || work(&mut log)))?;
    if let Err(error) = &result {
        log.push_str(error.log_line());
    }
    Ok(Outcome { output: result.ok(), log })
}
