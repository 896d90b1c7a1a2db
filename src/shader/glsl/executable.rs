//! Makes a program from compiled shaders (OpenGL 2.1, section 2.15.2): links each stage, lowers it to IR, and has
//! that compiled.

use super::diagnostic::Result;
use super::limits;
use super::link::{ActiveSampler, Attribute, Bindings, FragmentOutput, LinkedStage, ProgramInterface, Uniforms};
use super::link::{Varyings, check_varyings, place_attributes, place_fragment_outputs};
use super::lower::lower;
use super::tree::TranslationUnit;
use crate::shader::exec::Shader;
use crate::shader::interface::{CaptureLayout, GeometryLayout};
use crate::shader::stage_kind::{PerStage, ShaderStage};
use std::sync::Arc;

/// A linked program.
#[derive(Default)]
pub struct Executable {
    /// `None` for a stage that is left to fixed function.
    pub stages: PerStage<Option<Arc<Shader>>>,
    pub attributes: Vec<Attribute>,
    /// The words that the fragment shader reads. Without one, the colours that the vertex shader writes.
    pub varyings: Varyings,
    /// Those that the fragment shader declares itself.
    pub fragment_outputs: Vec<FragmentOutput>,
    /// If there is a geometry shader.
    pub geometry: Option<Arc<GeometryLayout>>,
    pub capture: Arc<CaptureLayout>,
    pub uniforms: Uniforms,
    /// The samplers that some result depends on.
    pub samplers: Vec<ActiveSampler>,
}

impl Executable {
    pub(super) fn link(units: &[Arc<TranslationUnit>], bindings: &Bindings) -> Result<Self> {
        let linked_stages = link_stages(units)?;
        let mut program = Self::default();
        for linked in &linked_stages {
            match linked.stage {
                ShaderStage::Vertex => program.attributes = place_attributes(linked, &bindings.attributes)?,
                ShaderStage::Geometry => {}
                ShaderStage::Fragment => {
                    program.fragment_outputs = place_fragment_outputs(linked, &bindings.fragment_outputs)?;
                }
            }
        }

        // The last stage goes first, so that the one before it computes only the varyings that it reads.
        for linked in linked_stages.iter().rev() {
            let shader = compile_stage(linked, program.interface())?;
            if linked.stage == ShaderStage::Fragment {
                program.varyings.keep_only(shader.inputs());
            } else if program.stages[ShaderStage::Fragment].is_none() {
                program.varyings.add_colors(linked)?;
            }
            program.stages[linked.stage] = Some(Arc::new(shader));
        }

        program.samplers = program.uniforms.samplers().filter(|sampler| is_sampled(&program.stages, sampler)).collect();
        Ok(program)
    }

    fn interface(&mut self) -> ProgramInterface<'_> {
        ProgramInterface {
            attributes: &self.attributes,
            fragment_outputs: &self.fragment_outputs,
            uniforms: &mut self.uniforms,
            varyings: &mut self.varyings,
        }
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

fn compile_stage(linked: &LinkedStage, interface: ProgramInterface) -> Result<Shader> {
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
