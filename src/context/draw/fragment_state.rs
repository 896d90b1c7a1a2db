//! Derives the state of the fragment operations.

use crate::context::Context;
use crate::context::state::BlendFunctions;
use crate::context::texture::FIXED_UNITS;
use crate::fragment::combine::TextureStage;
use crate::fragment::comparison::Comparison;
use crate::fragment::rectangle::PixelRectangle;
use crate::fragment::settings::{Blend, CompareFunc, LogicOp};
use crate::fragment::stamp::EVERY_SAMPLE;
use crate::fragment::state::*;
use crate::fragment::stencil::StencilTest;
use crate::raster::target::ColorBuffer;
use crate::shader::interface::{Output, varying};
use crate::shader::stage_kind::ShaderStage;
use crate::simd::LANES;
use crate::tiling::MULTISAMPLES;
use std::sync::Arc;

impl Context {
    pub(super) fn is_multisampled(&self) -> bool {
        self.draw.queue.target().samples > 1 && self.state.multisample.is_enabled
    }

    /// The units that have a complete texture enabled, if there are any.
    pub(super) fn texture_stages(&self) -> Option<Arc<[TextureStage]>> {
        let samplers: [_; FIXED_UNITS] = std::array::from_fn(|unit| self.fixed_function_sampler(unit));
        let enabled_units: u8 = (0..FIXED_UNITS).map(|unit| u8::from(samplers[unit].is_some()) << unit).sum();
        if enabled_units == 0 {
            return None;
        }
        let stages = samplers.into_iter().enumerate().filter_map(|(unit, sampler)| {
            Some(TextureStage::new(unit, sampler?, &self.textures.environments[unit], enabled_units))
        });
        Some(stages.collect())
    }

    /// Whether a state agrees with the little that it takes from the state of vertices and primitives.
    pub(super) fn still_suits(&self, fragment: &FragmentState) -> bool {
        fragment.alpha.smooths == self.smooths()
            && fragment.polygon_stipple.is_some() == self.state.polygon.is_stippled
            && !matches!(&fragment.shading, Shading::Fixed(fixed) if fixed.sums_colors != self.sums_colors())
    }

    fn smooths(&self) -> bool {
        let state = &self.state;
        !self.is_multisampled() && (state.point.is_smooth || state.line.is_smooth || state.polygon.is_smooth)
    }

    fn sums_colors(&self) -> bool {
        let shaders = &self.draw.validated.shaders;
        let secondary_color = Output::Varying { slot: varying::SECONDARY_COLOR as u8 };
        match shaders.get(ShaderStage::Vertex) {
            Some(shader) if shaders.vertex_is_glsl => shader.outputs().contains(&secondary_color),
            None if self.state.lighting.is_enabled => self.state.lighting.separates_specular,
            _ => self.state.fog.sums_colors,
        }
    }

    /// The state for primitives, or for a pixel rectangle.
    pub(super) fn fragment_state(&self, rectangle: Option<PixelRectangle>) -> FragmentState {
        let state = &self.state;
        let operations = Operations {
            polygon_stipple: state.polygon.is_stippled.then(|| Box::new(state.polygon_stipple.0)),
            is_multisampled: self.is_multisampled() && rectangle.is_none(),
            sample_mask: self.sample_mask(),
            alpha: self.alpha_operations(rectangle.is_some()),
            stencil: self.stencil_tests(),
            depth: self.depth_test(),
            samples_passed: (*state.samples_passed).clone(),
            outputs: self.draw.queue.target().colors.iter().map(|buffer| self.color_output(buffer)).collect(),
            rectangle,
        };
        let source = match self.draw.validated.shaders.get(ShaderStage::Fragment) {
            Some(bound) => ColorSource::Program(bound.shader()),
            None => {
                let textures = self.draw.validated.textures.clone();
                let fog = state.fog.is_enabled.then_some(state.fog.fog);
                ColorSource::Fixed(FixedFunction::new(textures, self.sums_colors(), fog, &operations.outputs))
            }
        };
        FragmentState::new(operations, source)
    }

    /// A byte of lanes for each sample.
    fn sample_mask(&self) -> u32 {
        const EVERY_LANE: u32 = u8::MAX as u32;
        let multisample = &self.state.multisample;
        if self.draw.queue.target().samples <= 1 {
            return EVERY_LANE;
        }
        if !(multisample.is_enabled && multisample.applies_coverage) {
            return EVERY_LANE * EVERY_SAMPLE;
        }
        let samples = ((multisample.coverage * MULTISAMPLES as f32 + 0.5) as usize).min(MULTISAMPLES);
        let mask = ((1u64 << (LANES * samples)) - 1) as u32;
        if multisample.inverts_coverage { !mask } else { mask }
    }

    fn alpha_operations(&self, is_for_rectangle: bool) -> AlphaOperations {
        let color = &self.state.color;
        let can_fail = color.tests_alpha && color.alpha_func != CompareFunc::Always;
        AlphaOperations {
            smooths: self.smooths() && !is_for_rectangle,
            to_coverage: self.is_multisampled() && self.state.multisample.alpha_to_coverage,
            to_one: self.is_multisampled() && self.state.multisample.alpha_to_one,
            test: can_fail.then_some(AlphaTest { func: color.alpha_func, reference: color.alpha_reference }),
        }
    }

    fn stencil_tests(&self) -> Option<[StencilTest; 2]> {
        let stencil = &self.state.stencil;
        if !stencil.is_enabled || self.draw.queue.target().stencil.is_none() {
            return None;
        }
        // `EXT_stencil_two_side` has a back face of its own.
        let [front, back, two_sided_back] = &stencil.faces;
        Some([front, if stencil.is_two_sided { two_sided_back } else { back }].map(StencilTest::new))
    }

    fn depth_test(&self) -> Option<DepthTest> {
        let depth = &self.state.depth;
        let image = self.draw.queue.target().depth.as_ref().filter(|_| depth.is_enabled)?;
        // Adding zero turns -0 into the +0 whose bits order below every other depth's.
        let [near, far] = self.state.viewport.depth_range.map(|end| end as f32 + 0.0);
        let range = if self.state.transform.clamps_depth { [near.min(far), near.max(far)] } else { [0.0, 1.0] };
        Some(DepthTest {
            func: depth.func,
            comparison: Comparison::new(depth.func),
            writes: depth.writes,
            scale: image.format().depth_scale().map(|key| key as f32),
            range,
        })
    }

    fn color_output(&self, buffer: &ColorBuffer) -> ColorOutput {
        let format = buffer.image.format();
        ColorOutput {
            format,
            draw_buffer: buffer.draw_buffer,
            merge: self.merge(buffer.draw_buffer),
            write_mask: self.state.color.write_masks[buffer.draw_buffer],
            converts_srgb: self.state.color.converts_srgb && format.is_srgb(),
        }
    }

    fn merge(&self, draw_buffer: usize) -> Merge {
        let color = &self.state.color;
        if color.applies_logic_op {
            return if color.logic_op == LogicOp::Copy { Merge::Replace } else { Merge::Logic(color.logic_op) };
        }
        let functions = color.blend_functions[draw_buffer];
        if color.blends >> draw_buffer & 1 == 0 || functions == BlendFunctions::default() {
            return Merge::Replace;
        }
        Merge::Blend(Blend { rgb: functions.rgb, alpha: functions.alpha, color: color.blend_color })
    }
}
