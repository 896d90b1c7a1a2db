//! Derives the state of the fragment operations.

use crate::context::Context;
use crate::context::texture::FIXED_UNITS;
use crate::fragment::combine::TextureStage;
use crate::fragment::face::EVERY_SAMPLE;
use crate::fragment::pipeline::*;
use crate::fragment::rectangle::{PixelKind, Rectangle};
use crate::fragment::settings::{BlendFunction, CompareFunc, LogicOp};
use crate::image::format::Storage;
use crate::shader::interface::{Output, varying};
use std::sync::Arc;

impl Context {
    pub(super) fn is_multisampled(&self) -> bool {
        self.draw.queue.target().samples > 1 && self.state.multisample.is_enabled
    }

    pub(super) fn texture_stages(&self) -> Option<Arc<[TextureStage]>> {
        let samplers: [_; FIXED_UNITS] = std::array::from_fn(|unit| self.fixed_function_sampler(unit));
        let enabled = samplers.iter().rev().fold(0, |units, sampler| units << 1 | u8::from(sampler.is_some()));
        let stage = |(unit, sampler): (usize, Option<_>)| {
            Some(TextureStage::new(unit, sampler?, &self.textures.environments[unit], enabled))
        };
        (enabled != 0).then(|| samplers.into_iter().enumerate().filter_map(stage).collect())
    }

    /// Whether a pipeline agrees with the little that it takes from the state of vertices and primitives.
    pub(super) fn still_suits(&self, pipeline: &Pipeline) -> bool {
        pipeline.alpha.smooths == self.smooths()
            && pipeline.polygon_stipple.is_some() == self.state.polygon.is_stippled
            && !matches!(&pipeline.shading, Shading::Fixed(fixed) if fixed.sums_colors != self.sums_colors())
    }

    fn smooths(&self) -> bool {
        !self.is_multisampled()
            && (self.state.point.is_smooth || self.state.line.is_smooth || self.state.polygon.is_smooth)
    }

    fn sums_colors(&self) -> bool {
        let is_secondary = |output: &Output| *output == Output::Varying { slot: varying::SECONDARY_COLOR as u8 };
        match &self.draw.validated.programs[0] {
            Some(stage) if self.draw.validated.vertex_program_is_glsl => stage.outputs().iter().any(is_secondary),
            None if self.state.lighting.is_enabled => self.state.lighting.separates_specular,
            _ => self.state.fog.sums_colors,
        }
    }

    /// The pipeline for primitives, or for a pixel rectangle.
    pub(super) fn pipeline(&self, rectangle: Option<Rectangle>) -> Pipeline {
        let (state, target) = (&self.state, self.draw.queue.target());
        let (color, multisample, is_multisampled) = (&state.color, &state.multisample, self.is_multisampled());
        let program = &self.draw.validated.programs[1];
        let mut pipeline = Pipeline {
            layout: Layout::default(),
            packs_colors: false,
            shading: program.clone().map_or_else(|| Shading::Fixed(self.fixed_function()), Shading::Program),
            polygon_stipple: state.polygon.is_stippled.then(|| Arc::new(state.polygon_stipple.0)),
            is_multisampled: is_multisampled && rectangle.is_none(),
            sample_mask: self.sample_mask(),
            alpha: AlphaOperations {
                smooths: self.smooths() && rectangle.is_none(),
                to_coverage: is_multisampled && multisample.alpha_to_coverage,
                to_one: is_multisampled && multisample.alpha_to_one,
                test: (color.tests_alpha && color.alpha_func != CompareFunc::Always)
                    .then_some((color.alpha_func, color.alpha_reference)),
            },
            stencil: (state.stencil.is_enabled && target.stencil.is_some()).then(|| self.stencil_faces()),
            depth: self.depth_test(),
            replaces_depth: rectangle.as_ref().is_some_and(|rectangle| rectangle.kind == PixelKind::Depth)
                || program.as_ref().is_some_and(|stage| stage.outputs().contains(&Output::FragDepth)),
            rectangle,
            test_order: TestOrder::Late,
            samples_passed: (*state.samples_passed).clone(),
            merge: self.merge(),
            write_mask: color.write_mask,
            converts_srgb: color.converts_srgb,
            is_opaque: false,
        };
        pipeline.simplify(!target.colors.is_empty());
        if let Some(layout) = self.draw.feedback.layout() {
            (pipeline.layout, pipeline.packs_colors) = (layout, false);
        }
        pipeline
    }

    fn fixed_function(&self) -> FixedFunction {
        let textures = self.draw.validated.textures.clone();
        let is_packed = self.draw.queue.target().colors.iter().all(|(_, surface)| {
            surface.format.storage() == Storage::Bgra8 && !(self.state.color.converts_srgb && surface.format.is_srgb())
        });
        FixedFunction {
            is_narrow: is_packed
                && textures.iter().flat_map(|stages| stages.iter()).all(|stage| stage.sampler.fits_8_bits()),
            textures,
            sums_colors: self.sums_colors(),
            fog: self.state.fog.is_enabled.then_some(self.state.fog.fog),
        }
    }

    fn sample_mask(&self) -> u32 {
        let multisample = &self.state.multisample;
        if self.draw.queue.target().samples <= 1 {
            return 0xFF;
        }
        if !(multisample.is_enabled && multisample.applies_coverage) {
            return 0xFF * EVERY_SAMPLE;
        }
        let samples = ((multisample.coverage * 4.0 + 0.5) as u32).min(4);
        let mask = ((1u64 << (8 * samples)) - 1) as u32;
        if multisample.inverts_coverage { !mask } else { mask }
    }

    fn stencil_faces(&self) -> [StencilTest; 2] {
        let stencil = &self.state.stencil;
        let back = if stencil.is_two_sided { 2 } else { 1 };
        [0, back].map(|face| StencilTest::new(&stencil.faces[face]))
    }

    fn depth_test(&self) -> Option<DepthTest> {
        let depth = &self.state.depth;
        let surface = self.draw.queue.target().depth.as_ref().filter(|_| depth.is_enabled)?;
        // Adding zero turns -0 into the +0 whose bits order below every other depth's.
        let [near, far] = self.state.viewport.depth_range.map(|end| end as f32 + 0.0);
        let range = if self.state.transform.clamps_depth { [near.min(far), near.max(far)] } else { [0.0, 1.0] };
        Some(DepthTest {
            func: depth.func,
            comparison: Comparison::new(depth.func),
            writes: depth.writes,
            scale: surface.format.depth_scale().map(|key| key as f32),
            range,
        })
    }

    fn merge(&self) -> Merge {
        let color = &self.state.color;
        let is_plain = [color.blend.rgb, color.blend.alpha] == [BlendFunction::default(); 2];
        match (color.applies_logic_op, color.logic_op) {
            (true, LogicOp::Copy) => Merge::Replace,
            (true, operation) => Merge::Logic(operation),
            _ if color.blends && !is_plain => Merge::Blend(color.blend),
            _ => Merge::Replace,
        }
    }
}
