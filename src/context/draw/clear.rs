//! Turns the clear values into texels of the target.

use super::Processor;
use crate::context::Context;
use crate::error::GlResult;
use crate::fragment::target::MaskedTexel;
use crate::image::srgb;
use crate::image::texel::Texel;
use crate::raster::step::Clear;
use crate::raster::target::{ColorBuffer, ImageLayer};

impl Context {
    /// Queues a clear of the draw target, under the scissor and the write masks.
    pub fn clear(&mut self, color: bool, depth: bool, stencil: bool) -> GlResult {
        self.refresh();
        self.draw.validated.check_target()?;
        if self.draw.feedback.is_active() || self.queries.discards_rendering() {
            return Ok(());
        }
        self.submit_job(Processor::AnyThread);
        let target = self.draw.queue.target();
        let clears_depth = depth && self.state.depth.writes;
        let clear = Clear {
            rect: self.scissor_rect(),
            colors: if color {
                target.colors.iter().map(|buffer| self.clear_color(buffer)).collect()
            } else {
                Vec::new()
            },
            depth: target.depth.as_ref().filter(|_| clears_depth).map(|image| self.clear_depth(image)),
            stencil: (stencil && target.stencil.is_some()).then(|| self.clear_stencil()),
        };
        self.draw.queue.clear(clear);
        self.limit_load();
        Ok(())
    }

    fn clear_color(&self, buffer: &ColorBuffer) -> MaskedTexel {
        let group = &self.state.color;
        let format = buffer.image.format();
        let is_encoded = group.converts_srgb && format.is_srgb();
        let color = if is_encoded { srgb::encode_color(group.clear_value) } else { group.clear_value };
        MaskedTexel { value: format.color_texel(color), mask: format.color_mask(group.write_masks[buffer.draw_buffer]) }
    }

    fn clear_depth(&self, image: &ImageLayer) -> MaskedTexel {
        let key = image.format().depth_key(self.state.depth.clear_value as f32);
        MaskedTexel { value: key.into(), mask: Texel::MAX }
    }

    fn clear_stencil(&self) -> MaskedTexel {
        let group = &self.state.stencil;
        MaskedTexel { value: (group.clear_value as u8).into(), mask: (group.faces[0].write_mask as u8).into() }
    }
}
