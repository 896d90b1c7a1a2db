//! Keeps the draw state in step with the context, rebuilding only the parts that a change reaches.

use crate::context::Context;
use crate::error::{GlError, GlResult};
use crate::fragment::combine::TextureStage;
use crate::geometry::state::DrawState;
use crate::shader::stage::Stage;
use crate::shader::stage_kind::ShaderStage;
use std::sync::Arc;

bitflags::bitflags! {
    /// The parts of the draw state.
    #[derive(Clone, Copy, Default)]
    pub struct Parts: u8 {
        const TARGET = 1;
        const TEXTURES = 1 << 1;
        const PROGRAMS = 1 << 2;
        const VERTEX = 1 << 3;
        const PRIMITIVE = 1 << 4;
        const PIPELINE = 1 << 5;
        const MODELVIEW = 1 << 6;
        /// What only programs take from the state rather than from vertices.
        const UNIFORMS = 1 << 7;
    }
}

#[derive(Default)]
pub struct Validated {
    state: Option<DrawState>,
    /// The attribute slots that vertices need.
    pub attributes: u64,
    /// The parts that are up to date but for changes that the context's groups have yet to tell of.
    fresh: Parts,
    generation: u64,
    pub textures: Option<Arc<[TextureStage]>>,
    /// The vertex and the fragment stage.
    pub programs: [Option<Arc<Stage>>; 2],
    pub vertex_program_is_glsl: bool,
    target_error: Option<GlError>,
    program_error: Option<GlError>,
}

impl Validated {
    pub fn state(&self) -> &DrawState {
        self.state.as_ref().expect("the state was refreshed")
    }

    pub fn invalidate(&mut self, parts: Parts) {
        self.fresh.remove(parts);
    }

    /// Lets go of every snapshot.
    pub fn forget(&mut self) {
        *self = Self::default();
    }

    pub fn check_target(&self) -> GlResult {
        self.target_error.clone().map_or(Ok(()), Err)
    }

    fn has_programs(&self) -> bool {
        self.programs.iter().any(Option::is_some)
    }
}

impl Context {
    /// Brings the draw state up to date, or gives the error that drawing raises.
    #[inline]
    pub(super) fn validate(&mut self) -> GlResult {
        self.refresh();
        match self.draw.validated.target_error.as_ref().or(self.draw.validated.program_error.as_ref()) {
            Some(error) => Err(error.clone()),
            None => Ok(()),
        }
    }

    #[inline]
    pub fn refresh(&mut self) {
        let stale = self.take_changes();
        if !stale.is_empty() {
            self.rebuild(stale);
        }
    }

    #[inline]
    fn take_changes(&mut self) -> Parts {
        let (state, validated) = (&mut self.state, &mut self.draw.validated);
        let mut stale = !std::mem::replace(&mut validated.fresh, Parts::all());
        macro_rules! note {
            ($($group:expr => $($part:ident)|+;)*) => {$(
                if $group.take_change() {
                    stale |= $(Parts::$part)|+;
                }
            )*};
        }
        note! {
            state.modelview => MODELVIEW;
            state.projection => VERTEX;
            state.texture_matrices => VERTEX;
            state.program_matrices => UNIFORMS;
            state.transform => VERTEX | PRIMITIVE | PIPELINE;
            state.viewport => PRIMITIVE | PIPELINE;
            state.lighting => VERTEX | PRIMITIVE;
            state.texgen => VERTEX;
            state.fog => VERTEX | PIPELINE;
            state.point => PRIMITIVE;
            state.line => PRIMITIVE;
            state.polygon => PRIMITIVE;
            state.polygon_stipple => PIPELINE;
            state.multisample => PRIMITIVE | PIPELINE;
            state.scissor => PRIMITIVE;
            state.stencil => PIPELINE;
            state.depth => PIPELINE;
            state.color => PIPELINE;
            state.program_switches => PROGRAMS;
            state.samples_passed => PIPELINE;
            self.textures => TEXTURES;
            self.framebuffers => TARGET;
            self.glsl => PROGRAMS;
            self.arb_programs => PROGRAMS;
        }
        let generation = self.shared.generation();
        if std::mem::replace(&mut validated.generation, generation) != generation {
            stale |= Parts::TARGET | Parts::TEXTURES | Parts::PROGRAMS;
        }
        // Programs see the materials that follow the current colour, whose changes nothing tracks.
        if validated.has_programs() && (!stale.is_empty() || state.lighting.color_material_is_enabled) {
            stale |= Parts::PROGRAMS;
        }
        stale - Parts::UNIFORMS
    }

    fn rebuild(&mut self, mut stale: Parts) {
        self.draw.batch.can_extend = false;
        if stale.contains(Parts::TARGET) && self.switch_target() {
            stale = Parts::all();
        }
        self.draw.job_has_modelview &= !stale.contains(Parts::MODELVIEW);
        if stale.contains(Parts::PROGRAMS) && self.bind_programs() {
            stale = Parts::all();
        }
        if stale.contains(Parts::TEXTURES) {
            let textures = if self.draw.validated.programs[1].is_some() { None } else { self.texture_stages() };
            if textures.is_some() || self.draw.validated.textures.is_some() {
                stale |= Parts::PIPELINE;
            }
            self.draw.validated.textures = textures;
        }
        if !stale.intersects(Parts::VERTEX | Parts::PRIMITIVE | Parts::PIPELINE) {
            return;
        }
        let (vertex, primitive, pipeline) = match self.draw.validated.state.take() {
            Some(DrawState { vertex, primitive, pipeline }) => (
                Some(vertex).filter(|_| !stale.contains(Parts::VERTEX)),
                Some(primitive).filter(|_| !stale.contains(Parts::PRIMITIVE)),
                Some(pipeline).filter(|pipeline| !stale.contains(Parts::PIPELINE) && self.still_suits(pipeline)),
            ),
            None => (None, None, None),
        };
        let state = DrawState {
            vertex: vertex.unwrap_or_else(|| Arc::new(self.vertex_state())),
            primitive: primitive.unwrap_or_else(|| self.primitive_state()),
            pipeline: pipeline.unwrap_or_else(|| Arc::new(self.pipeline(None))),
        };
        self.draw.validated.attributes = state.attributes();
        self.draw.validated.state = Some(state);
        self.draw.job_has_state = false;
    }

    /// Makes the queue's target the current one. Returns whether that is a change.
    fn switch_target(&mut self) -> bool {
        let (target, error) = match self.draw_target() {
            Ok(target) => (target, None),
            Err(error) => (Default::default(), Some(error)),
        };
        let differs = target != *self.draw.queue.target();
        if differs {
            // Snapshots of what is about to be written would force a copy, and be out of date afterwards.
            let validated = &mut self.draw.validated;
            (validated.state, validated.textures, validated.programs) = Default::default();
            self.finish();
            self.draw.queue.set_target(target);
        }
        self.draw.validated.target_error = error;
        differs
    }

    /// Returns whether there are programs, or were.
    fn bind_programs(&mut self) -> bool {
        let had_programs = self.draw.validated.has_programs();
        self.state.apply_color_material();
        let stages = self.glsl_stages().and_then(|[vertex, fragment]| {
            let is_glsl = vertex.is_some();
            let or_arb =
                |stage: Option<Stage>, which| stage.map_or_else(|| self.arb_stage(which), |stage| Ok(Some(stage)));
            let stages = [or_arb(vertex, ShaderStage::Vertex)?, or_arb(fragment, ShaderStage::Fragment)?];
            Ok((stages.map(|stage| stage.map(Arc::new)), is_glsl))
        });
        let validated = &mut self.draw.validated;
        validated.program_error = stages.as_ref().err().cloned();
        (validated.programs, validated.vertex_program_is_glsl) = stages.unwrap_or_default();
        had_programs || validated.has_programs()
    }
}
