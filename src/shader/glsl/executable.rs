//! Makes a program from compiled shaders (OpenGL 2.1, section 2.15.2): links each stage, lowers it to IR, and has
//! that compiled.

use super::diagnostic::Result;
use super::limits;
use super::link::{ActiveSampler, Attribute, AttributeBindings, LinkedStage, ProgramInterface, Uniforms};
use super::link::{check_varyings, place_attributes};
use super::lower::lower;
use super::tree::TranslationUnit;
use crate::shader::exec::Shader;
use crate::shader::stage_kind::{PerStage, ShaderStage};
use std::sync::Arc;

/// A linked program.
pub struct Executable {
    /// `None` for a stage that is left to fixed function.
    pub stages: PerStage<Option<Arc<Shader>>>,
    pub attributes: Vec<Attribute>,
    pub uniforms: Uniforms,
    /// The samplers that some result depends on.
    pub samplers: Vec<ActiveSampler>,
}

impl Executable {
    pub(super) fn link(units: &[Arc<TranslationUnit>], bindings: &AttributeBindings) -> Result<Self> {
        let linked_stages = link_stages(units)?;
        let mut interface = ProgramInterface::default();
        if let Some(vertex) = linked_stages.iter().find(|linked| linked.stage == ShaderStage::Vertex) {
            interface.attributes = place_attributes(vertex, bindings)?;
        }

        // The last stage goes first, so that the one before it computes only the varyings that it reads.
        let mut stages = PerStage::default();
        for linked in linked_stages.iter().rev() {
            let shader = compile_stage(linked, &mut interface)?;
            interface.varyings.keep_only(shader.inputs());
            stages[linked.stage] = Some(Arc::new(shader));
        }

        let ProgramInterface { attributes, uniforms, .. } = interface;
        let samplers = uniforms.samplers().filter(|sampler| is_sampled(&stages, sampler)).collect();
        Ok(Self { stages, attributes, uniforms, samplers })
    }
}

/// The stages that have shaders, in the order of the pipeline, checked against each other.
fn link_stages(units: &[Arc<TranslationUnit>]) -> Result<Vec<LinkedStage<'_>>> {
    let mut stages: Vec<LinkedStage> = Vec::new();
    for stage in ShaderStage::ALL {
        let Some(mut linked) = LinkedStage::link(stage, units)? else { continue };
        if let Some(previous) = stages.last() {
            check_varyings(previous, &linked)?;
        }
        for earlier in &mut stages {
            earlier.share_uniforms(&mut linked)?;
        }
        stages.push(linked);
    }
    Ok(stages)
}

fn compile_stage(linked: &LinkedStage, interface: &mut ProgramInterface) -> Result<Shader> {
    let stage = linked.stage;
    let program = lower(linked, interface)?.finish();
    let Ok(shader) = program.and_then(|program| Shader::compile(&program)) else {
        fail!(None, "the {stage} shader is too large")
    };
    let limit = limits::SAMPLERS;
    ensure!(shader.textures().len() <= limit, None, "the {stage} shader uses more than {limit} samplers");
    Ok(shader)
}

fn is_sampled(stages: &PerStage<Option<Arc<Shader>>>, sampler: &ActiveSampler) -> bool {
    let mut textures = stages.values().flatten().flat_map(|shader| shader.textures());
    textures.any(|texture| usize::from(texture.slot) == sampler.word)
}
