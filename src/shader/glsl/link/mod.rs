//! Joins shaders into a program.

mod attributes;
mod stage;
mod uniforms;
mod varyings;

pub use attributes::{Attribute, AttributeBindings};
pub use stage::{Definition, Stage};
pub use uniforms::{Uniform, Uniforms};
pub use varyings::Varyings;

use super::diagnostic::Result;
use super::dialect::ShaderStage;
use super::limits;
use super::lower::lower;
use super::tree::Unit;
use super::types::Sampler;
use crate::shader::exec::Shader;
use crate::shader::stage_kind::PerStage;
use std::sync::Arc;

/// What the stages share, which grows as lowering finds what they use.
#[derive(Default)]
pub struct Interface {
    pub attributes: Vec<Attribute>,
    pub uniforms: Uniforms,
    pub varyings: Varyings,
}

/// A linked program.
pub struct Executable {
    /// The vertex and the fragment stage, where they are not left to fixed function.
    pub stages: PerStage<Option<Arc<Shader>>>,
    pub attributes: Vec<Attribute>,
    pub uniforms: Uniforms,
    /// The samplers that results depend on, each with the uniform word that holds its unit.
    pub samplers: Vec<(usize, Sampler)>,
}

pub fn link(units: &[Arc<Unit>], bindings: &AttributeBindings) -> Result<Executable> {
    let (mut vertex, mut fragment) =
        (Stage::join(ShaderStage::Vertex, units)?, Stage::join(ShaderStage::Fragment, units)?);
    if let (Some(vertex), Some(fragment)) = (&mut vertex, &mut fragment) {
        varyings::check_agreement(vertex, fragment)?;
        vertex.share_uniforms(fragment)?;
    }
    let mut interface = Interface::default();
    if let Some(vertex) = &vertex {
        interface.attributes = attributes::place(vertex, bindings)?;
    }
    // The fragment stage goes first, so that the vertex stage computes only the varyings that it reads.
    let fragment = fragment.map(|stage| compile_stage(&stage, &mut interface)).transpose()?;
    if let Some(fragment) = &fragment {
        interface.varyings.keep_only(fragment.inputs());
    }
    let mut stages = PerStage::default();
    stages[ShaderStage::Fragment] = fragment;
    stages[ShaderStage::Vertex] = vertex.map(|stage| compile_stage(&stage, &mut interface)).transpose()?;
    let Interface { attributes, uniforms, .. } = interface;
    let is_live = |word: usize| {
        stages.values().flatten().flat_map(|shader| shader.textures()).any(|texture| usize::from(texture.slot) == word)
    };
    let samplers = uniforms.samplers().filter(|&(word, _)| is_live(word)).collect();
    Ok(Executable { stages, attributes, uniforms, samplers })
}

fn compile_stage(stage: &Stage, interface: &mut Interface) -> Result<Arc<Shader>> {
    let kind = stage.kind.name();
    let Ok(shader) = lower(stage, interface)?.finish().and_then(|program| Shader::compile(&program)) else {
        fail!(None, "the {kind} shader is too large")
    };
    let limit = limits::SAMPLERS;
    ensure!(shader.textures().len() <= limit, None, "the {kind} shader uses more than {limit} samplers");
    Ok(Arc::new(shader))
}
