//! Makes a program from compiled shaders (OpenGL 2.1, section 2.15.2): links each stage, lowers it to IR, and has
//! that compiled.

use super::diagnostic::Result;
use super::dialect::Feature;
use super::limits;
use super::link::{ActiveSampler, Attribute, Bindings, Capture, CapturedVarying, CapturedWord, FragmentOutput};
use super::link::{LinkedStage, StageInterface, UniformBlocks, Uniforms, Varyings};
use super::link::{check_varyings, place_attributes, place_fragment_outputs};
use super::lower::{Lowered, lower};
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
    /// The words that the fragment shader reads. Without one, the colours that the stage before it writes.
    pub varyings: Varyings,
    /// Those that the fragment shader declares itself.
    pub fragment_outputs: Vec<FragmentOutput>,
    /// If there is a geometry shader.
    pub geometry: Option<Arc<GeometryLayout>>,
    pub capture: Arc<CaptureLayout>,
    pub captured_varyings: Vec<CapturedVarying>,
    pub uniforms: Uniforms,
    pub blocks: UniformBlocks,
    /// The samplers that some result depends on.
    pub samplers: Vec<ActiveSampler>,
    /// Whether it is of GLSL 1.30 or later, where a shadow lookup takes only the red of its texel.
    pub has_scalar_shadow_lookups: bool,
}

impl Executable {
    pub(super) fn link(units: &[Arc<TranslationUnit>], bindings: &Bindings) -> Result<Self> {
        check_stages(units)?;
        let linked_stages = link_stages(units)?;
        let mut program = Self::default();
        program.lay_out(&linked_stages, bindings)?;

        let last_vertex_stage = linked_stages.iter().rfind(|linked| linked.stage != ShaderStage::Fragment);
        let capture = Capture::new(last_vertex_stage, &bindings.captured, bindings.capture_mode)?;
        program.capture = Arc::new(capture.layout);
        program.captured_varyings = capture.varyings;

        // The last stage goes first, so that the one before it computes only the varyings that it reads.
        let mut inputs_of = PerStage::<Varyings>::default();
        let mut next_stage = ShaderStage::Fragment;
        for linked in linked_stages.iter().rev() {
            let is_recorded = last_vertex_stage.is_some_and(|last| last.stage == linked.stage);
            let captured: &[_] = if is_recorded { &capture.words } else { &[] };
            inputs_of[linked.stage] = program.compile_stage(linked, &inputs_of[next_stage], captured)?;
            next_stage = linked.stage;
        }
        program.varyings = std::mem::take(&mut inputs_of[ShaderStage::Fragment]);
        if let Some(last) = last_vertex_stage
            && program.stages[ShaderStage::Fragment].is_none()
        {
            program.varyings.add_colors(last)?;
        }

        program.samplers = program.uniforms.samplers();
        program.samplers.retain(|sampler| is_sampled(&program.stages, sampler));
        program.has_scalar_shadow_lookups = units.iter().any(|unit| unit.dialect.has(Feature::ScalarShadowLookups));
        Ok(program)
    }

    /// Places all that does not depend on what `main` reaches.
    fn lay_out(&mut self, linked_stages: &[LinkedStage], bindings: &Bindings) -> Result {
        self.uniforms.reserve_locations(linked_stages)?;
        for linked in linked_stages {
            self.blocks.add_stage(linked, &mut self.uniforms)?;
            match linked.stage {
                ShaderStage::Vertex => self.attributes = place_attributes(linked, &bindings.attributes)?,
                ShaderStage::Geometry => {}
                ShaderStage::Fragment => {
                    self.fragment_outputs = place_fragment_outputs(linked, &bindings.fragment_outputs)?;
                }
            }
        }
        Ok(())
    }

    /// Takes the varyings that the next stage reads, and returns those that this one does.
    fn compile_stage(
        &mut self,
        linked: &LinkedStage,
        outputs: &Varyings,
        captured: &[CapturedWord],
    ) -> Result<Varyings> {
        let stage = linked.stage;
        let mut inputs = Varyings::default();
        let interface = StageInterface {
            attributes: &self.attributes,
            fragment_outputs: &self.fragment_outputs,
            uniforms: &mut self.uniforms,
            blocks: &self.blocks,
            inputs: &mut inputs,
            outputs,
            captured,
        };
        let Lowered { builder, geometry } = lower(linked, interface)?;
        let Ok(shader) = builder.finish().and_then(|program| Shader::compile(&program)) else {
            fail!(None, "the {stage} shader is too large")
        };
        let limit = limits::SAMPLERS;
        ensure!(shader.textures().len() <= limit, None, "the {stage} shader uses more than {limit} samplers");

        inputs.keep_only(shader.inputs());
        self.stages[stage] = Some(Arc::new(shader));
        if let Some(geometry) = geometry {
            self.geometry = Some(Arc::new(geometry));
        }
        Ok(inputs)
    }
}

/// Checks that the shaders are of stages and versions that can make a program.
fn check_stages(units: &[Arc<TranslationUnit>]) -> Result {
    let Some(first) = units.first().map(|unit| unit.dialect) else { return Ok(()) };
    if let Some(other) = units.iter().map(|unit| unit.dialect).find(|&other| !first.links_with(other)) {
        fail!(None, "`#version {}` does not link with `#version {}`", first.version, other.version);
    }
    let has = |stage| units.iter().any(|unit| unit.dialect.stage == stage);
    ensure!(has(ShaderStage::Vertex) || !has(ShaderStage::Geometry), None, "a geometry shader needs a vertex shader");
    let is_whole = has(ShaderStage::Vertex) && has(ShaderStage::Fragment);
    ensure!(is_whole || first.has(Feature::MissingStages), None, "GLSL ES needs a vertex and a fragment shader");
    Ok(())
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

fn is_sampled(stages: &PerStage<Option<Arc<Shader>>>, sampler: &ActiveSampler) -> bool {
    let mut textures = stages.values().flatten().flat_map(|shader| shader.textures());
    textures.any(|texture| usize::from(texture.slot) == sampler.word)
}
