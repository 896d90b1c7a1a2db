//! Runs optimised programs on batches of vectors.
//!
//! A program becomes a [`prologue`], which computes what is fixed once for each draw, and a [`plan`]: a list of
//! steps, each of which works through the whole batch before the next begins. Control flow happens between steps,
//! by choosing which vectors take part, so a step of arithmetic is straight-line code that the JIT can compile
//! and the interpreter can run with the same results.

mod interpret;
#[cfg(target_arch = "x86_64")]
mod jit;
mod lifetimes;
mod machine;
mod memory;
mod plan;
mod prologue;
#[cfg(test)]
pub(super) mod tests;

pub use machine::Registers;
pub use prologue::Constants;

use super::headroom;
use super::interface::{Input, Output};
use super::ir::{Program, StateVariable, Texture, TooLarge};
use super::optimize::optimize;
use once_cell::race::OnceBox;
use plan::Plan;
use std::sync::Arc;

/// A compiled stage, apart from the uniforms and textures of any draw.
pub struct Shader {
    plan: Plan,
    outputs: Vec<Output>,
    is_position_invariant: bool,
    has_packed_texels: bool,
    /// If it samples, its program with packed texels, and that compiled once it has been asked for.
    packed: Option<(Program, OnceBox<Option<Arc<Self>>>)>,
    #[cfg(target_arch = "x86_64")]
    code: Option<jit::Code>,
}

impl Shader {
    pub fn compile(program: &Program) -> Result<Self, TooLarge> {
        let plan = Plan::new(program, &optimize(program)?)?;
        let packed = || (Program { has_packed_texels: true, ..program.clone() }, OnceBox::new());
        Ok(Self {
            has_packed_texels: program.has_packed_texels,
            packed: (!plan.textures.is_empty() && !program.has_packed_texels).then(packed),
            #[cfg(target_arch = "x86_64")]
            code: jit::Code::compile(&plan.kernels),
            plan,
            outputs: program.outputs.iter().map(|&(output, _)| output).collect(),
            is_position_invariant: program.is_position_invariant,
        })
    }

    /// A quicker equal for draws whose textures all have 8-bit texels. It unpacks only the channels that it uses,
    /// and those in registers.
    pub fn for_packed_textures(&self) -> Option<&Arc<Self>> {
        let (program, compiled) = self.packed.as_ref()?;
        let compile = || {
            headroom::within(|| Self::compile(program)).ok()?.ok().filter(|shader| shader.textures() == self.textures())
        };
        compiled.get_or_init(|| Box::new(compile().map(Arc::new))).as_ref()
    }

    /// The inputs that the outputs depend on.
    pub fn inputs(&self) -> &[Input] {
        &self.plan.inputs
    }

    pub fn outputs(&self) -> &[Output] {
        &self.outputs
    }

    /// The textures that the outputs depend on.
    pub fn textures(&self) -> &[Texture] {
        &self.plan.textures
    }

    pub fn discards(&self) -> bool {
        self.plan.discarded.is_some()
    }

    pub fn is_position_invariant(&self) -> bool {
        self.is_position_invariant
    }

    /// Computes everything that is fixed during a draw. Uniforms beyond those given are zero.
    pub fn constants(&self, uniforms: &[u32], state: &mut dyn FnMut(StateVariable) -> [f32; 4]) -> Constants {
        self.plan.prologue.run(uniforms, state)
    }
}
