//! Runs optimised programs on batches of vectors.
//!
//! A program becomes a [`prologue`], which computes what is fixed once for each draw, and a [`plan`]: a list of
//! steps, each of which works through the whole batch before the next begins. The [`machine`] takes a batch through
//! them. Control flow happens between steps, by choosing which vectors take part, so a step of arithmetic is a
//! straight-line *kernel* that the [`jit`] can compile and the interpreter can run with the same results.

mod interpret;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, reason = "there is no back end for this processor"))]
mod jit;
mod kernel;
mod machine;
mod memory;
mod plan;
mod prologue;
#[cfg(test)]
pub(super) mod tests;
mod vector_set;

pub use prologue::{BlockUse, Constants};

use super::headroom;
use super::interface::{Input, Output};
use super::ir::verify::verify;
use super::ir::{Program, StateVariable, Texture, TooLarge};
use super::optimize::optimize;
use crate::image::texture::Sampler;
use crate::simd::Row;
use machine::Machine;
use memory::Memory;
use once_cell::race::OnceBox;
use plan::Plan;
use std::sync::Arc;
use vector_set::VectorSet;

/// A compiled stage, apart from the uniforms and textures of any draw.
pub struct Shader {
    plan: Plan,
    /// The plan's kernels as machine code, where there is a JIT.
    code: Option<jit::Code>,
    outputs: Vec<Output>,
    is_position_invariant: bool,
    /// For a shader that samples and is not itself the packed variant.
    packed: Option<PackedVariant>,
}

/// The same program with packed texels.
struct PackedVariant {
    program: Program,
    /// Compiled when it is first asked for. It holds `None` if that failed.
    shader: OnceBox<Option<Arc<Shader>>>,
}

/// Working memory that a thread lends to every program that it runs.
#[derive(Default)]
pub struct WorkingMemory {
    rows: Vec<Row<u32>>,
    /// The vectors that were active before each open region.
    outer_vectors: Vec<VectorSet>,
}

impl Shader {
    pub fn compile(program: &Program) -> Result<Self, TooLarge> {
        debug_assert_eq!(verify(program), Ok(()), "a front end broke a rule of the IR");
        let plan = Plan::new(program, &optimize(program)?)?;
        let can_pack = !plan.textures.is_empty() && !program.has_packed_texels;
        let packed = can_pack.then(|| PackedVariant {
            program: Program { has_packed_texels: true, ..program.clone() },
            shader: OnceBox::new(),
        });
        Ok(Self {
            code: jit::Code::compile(&plan.kernels, plan.layout),
            plan,
            outputs: program.outputs.iter().map(|&(output, _)| output).collect(),
            is_position_invariant: program.is_position_invariant,
            packed,
        })
    }

    /// A quicker equal for draws whose textures all have 8-bit texels. It unpacks only the channels that it uses,
    /// and those in registers.
    pub fn for_packed_textures(&self) -> Option<&Arc<Self>> {
        let packed = self.packed.as_ref()?;
        packed.shader.get_or_init(|| Box::new(self.compile_variant(&packed.program))).as_ref()
    }

    fn compile_variant(&self, program: &Program) -> Option<Arc<Self>> {
        let Ok(Ok(variant)) = headroom::within(|| Self::compile(program)) else { return None };
        // A draw has chosen its samplers for this shader's textures.
        (variant.textures() == self.textures()).then(|| Arc::new(variant))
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

    pub fn fetches_from(&self, texture: &Texture) -> bool {
        self.plan.fetched_textures.contains(texture)
    }

    pub fn discards(&self) -> bool {
        self.plan.discarded.is_some()
    }

    pub fn is_position_invariant(&self) -> bool {
        self.is_position_invariant
    }

    /// The uniform blocks that the outputs depend on.
    pub fn blocks(&self) -> &[BlockUse] {
        &self.plan.prologue.blocks
    }

    /// Computes everything that is fixed during a draw. Uniforms beyond those given are zero. There are the words of
    /// each of [`Self::blocks`], at least as many as that uses.
    pub fn constants(
        &self,
        uniforms: &[u32],
        blocks: Vec<Arc<[u32]>>,
        state: &mut dyn FnMut(StateVariable) -> [f32; 4],
    ) -> Constants {
        self.plan.prologue.run(uniforms, blocks, state)
    }

    /// See [`crate::shader::bound::BoundShader::run`]. There is a sampler for each of [`Self::textures`].
    pub fn run(
        &self,
        constants: &Constants,
        samplers: &[Arc<Sampler>],
        working_memory: &mut WorkingMemory,
        inputs: &[Row],
        outputs: &mut [Row],
        alive: &mut [u8],
    ) {
        let layout = self.plan.layout;
        if working_memory.rows.len() < layout.working_rows() {
            // Without memory there is nobody to tell at this depth, so the batch is dropped.
            let Ok(rows) = crate::memory::zeroed(layout.working_rows()) else {
                bytemuck::fill_zeroes(outputs);
                alive.fill(0);
                return;
            };
            working_memory.rows = rows;
        }
        let mut machine = Machine {
            plan: &self.plan,
            code: self.code.as_ref(),
            memory: Memory::new(layout, &mut working_memory.rows, inputs, outputs, &constants.vectors),
            constants,
            samplers,
            active: VectorSet::with_any_bit(alive),
            outer_vectors: &mut working_memory.outer_vectors,
        };
        machine.run(alive);
    }
}
