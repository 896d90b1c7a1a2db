//! The GLSL compiler and linker.
//!
//! [`compile`] takes one shader through `preprocess`, `parse` and `check` to a typed tree. [`link`] joins the trees
//! of each stage, lays out what the stages share, and has `lower` inline everything into the IR. What a version or
//! an extension adds is decided by asking the `dialect`.

#[macro_use]
mod diagnostic;

mod builtin;
mod check;
mod dialect;
pub mod limits;
mod link;
mod lower;
mod operations;
mod parse;
mod preprocess;
mod source;
#[cfg(test)]
mod tests;
mod tree;
mod types;

pub use dialect::ShaderStage as ShaderKind;
pub use link::{AttributeBindings, Executable, Uniform};
pub use source::Source;
pub use tree::Unit;
pub use types::{Numeric, Sampler, Scalar, Type};

use super::headroom;
use super::stage_kind::ShaderStage;
use crate::memory::OutOfMemory;
use corosensei::stack::DefaultStack;
use diagnostic::Result;
use std::sync::Arc;

/// The result, if there were no errors, and the info log.
pub type Outcome<T> = std::result::Result<(Option<T>, String), OutOfMemory>;

pub fn compile(kind: ShaderStage, bytes: &[u8]) -> Outcome<Unit> {
    let mut source = Source::default();
    source.push(bytes)?;
    compile_source(kind, &source)
}

pub fn compile_source(kind: ShaderStage, source: &Source) -> Outcome<Unit> {
    on_large_stack(|log| {
        source.check_encoding()?;
        let may_be_cut_short = source.may_be_cut_short();
        if may_be_cut_short {
            *log += &format!("warning: {}\n", source::CUT_SHORT_REMARK);
        }
        let source = source.bytes();
        ensure!(source.len() <= limits::SOURCE_BYTES, None, "the source is longer than {} bytes", limits::SOURCE_BYTES);
        ensure!(headroom::charge(8 * source.len()), None, "out of memory");
        let (text, arena) = (preprocess::normalize(source), bumpalo::Bump::new());
        let unit = parse::parse(kind, preprocess::preprocess(&text, &arena, log)?)?;
        Ok(Unit { may_be_cut_short, ..unit })
    })
}

pub fn link(units: &[Arc<Unit>], bindings: &AttributeBindings) -> Outcome<Executable> {
    on_large_stack(|_| link::link(units, bindings))
}

/// The compiler recurses as deep as a shader nests, and the host's stack may be tiny.
fn on_large_stack<T>(work: impl FnOnce(&mut String) -> Result<T>) -> Outcome<T> {
    let (stack, mut log) = (DefaultStack::new(limits::STACK_BYTES).map_err(|_| OutOfMemory)?, String::new());
    let result = headroom::within(|| corosensei::on_stack(stack, || work(&mut log)))?;
    Ok((result.map_err(|error| log.push_str(&error.0)).ok(), log))
}
