//! `glBlitFramebuffer` (OpenGL 3.0, section 4.3.3).

use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::image::Image;
use crate::image::blit::{AxisMap, Blit, ColorOptions};
use crate::image::format::Aspect;
use crate::image::texel::Texel;
use crate::raster::target::ImageLayer;

const FILTERS: EnumPair = EnumPair { if_false: GL_NEAREST, if_true: GL_LINEAR };

/// A buffer to copy from and one to copy to.
#[derive(Clone, Copy)]
struct Buffers<'a> {
    source: &'a ImageLayer,
    destination: &'a ImageLayer,
}

impl<'a> Buffers<'a> {
    /// A buffer that either framebuffer lacks is left out without an error.
    fn of(source: &'a Option<ImageLayer>, destination: &'a Option<ImageLayer>) -> Option<Self> {
        Some(Self { source: source.as_ref()?, destination: destination.as_ref()? })
    }

    /// OpenGL ES 3.0, section 4.3.3.
    fn check_es_rules(self, resolves: bool) -> GlResult {
        let Self { source, destination } = self;
        let are_same = source.cell == destination.cell && source.layer == destination.layer;
        require!(!are_same, GL_INVALID_OPERATION, "the source is the destination");
        if resolves && source.format().base.is_color() {
            let formats_match = source.format().internal == destination.format().internal;
            require!(formats_match, GL_INVALID_OPERATION, "a multisampled blit cannot change the format");
        }
        Ok(())
    }

    /// Gives `copy` a blit from the source, and the destination's image.
    fn copy(self, ctx: &mut Context, [columns, rows]: &[AxisMap; 2], copy: impl FnOnce(Blit, &mut Image)) -> GlResult {
        let Self { source, destination } = self;
        ctx.finish_uses_of(&destination.cell);
        let from = source.cell.snapshot();
        let mut to = destination.cell.write()?;
        copy(
            Blit { source: &from, source_layer: source.layer, destination_layer: destination.layer, columns, rows },
            &mut to,
        );
        Ok(())
    }
}

/// The two ends of a rectangle along an axis. The rectangle is x0, y0, x1, y1.
fn ends(rectangle: [f64; 4], axis: usize) -> [f64; 2] {
    [rectangle[axis], rectangle[axis + 2]]
}

fn size(rectangle: [f64; 4]) -> [f64; 2] {
    let [x0, y0, x1, y1] = rectangle;
    [(x1 - x0).abs(), (y1 - y0).abs()]
}

#[handles(glBlitFramebuffer, glBlitFramebufferEXT; recorded)]
pub fn blit_framebuffer(ctx: &mut Context, from: [f64; 4], to: [f64; 4], mask: GLbitfield, filter: GLenum) -> GlResult {
    let read = ctx.target(Role::Read)?;
    let drawn = ctx.draw_target()?;
    let known_bits = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    require!(mask & !known_bits == 0, GL_INVALID_VALUE, "mask {mask:#x} has unknown bits");
    let is_linear = FILTERS.parse("filter", filter)?;
    require!(!is_linear || mask & !GL_COLOR_BUFFER_BIT == 0, GL_INVALID_OPERATION, "only colours can be filtered");
    let is_multisampled = read.samples.max(drawn.samples) != 1;
    require!(!is_multisampled || size(from) == size(to), GL_INVALID_OPERATION, "a multisampled blit cannot scale");
    let depth = if mask & GL_DEPTH_BUFFER_BIT != 0 { Buffers::of(&read.depth, &drawn.depth) } else { None };
    let stencil = if mask & GL_STENCIL_BUFFER_BIT != 0 { Buffers::of(&read.stencil, &drawn.stencil) } else { None };
    for Buffers { source, destination } in depth.into_iter().chain(stencil) {
        let both_have_depth = source.format().base.has_depth() && destination.format().base.has_depth();
        let formats_match = !both_have_depth || source.format().encoding == destination.format().encoding;
        require!(formats_match, GL_INVALID_OPERATION, "the depth buffers have different formats");
    }
    let color_source = if mask & GL_COLOR_BUFFER_BIT != 0 { read.color_images().next() } else { None };
    if let Some(source) = color_source {
        let signedness = source.format().encoding.signedness();
        let kinds_match = drawn.color_images().all(|image| image.format().encoding.signedness() == signedness);
        require!(kinds_match, GL_INVALID_OPERATION, "integers go only to integers of the same signedness");
        require!(!is_linear || signedness.is_none(), GL_INVALID_OPERATION, "integers cannot be filtered");
    }

    if ctx.capabilities.image_features.es_blits {
        require!(drawn.samples == 1, GL_INVALID_OPERATION, "the draw framebuffer is multisampled");
        let resolves = read.samples != 1;
        require!(!resolves || from == to, GL_INVALID_OPERATION, "a multisampled blit cannot move its rectangle");
        let colors = color_source
            .into_iter()
            .flat_map(|source| drawn.color_images().map(move |destination| Buffers { source, destination }));
        for buffers in colors.chain(depth).chain(stencil) {
            buffers.check_es_rules(resolves)?;
        }
    }

    let limits = ctx.scissored(&drawn);
    let axes = [
        AxisMap::new(ends(from, 0), ends(to, 0), limits.columns(), read.width),
        AxisMap::new(ends(from, 1), ends(to, 1), limits.rows(), read.height),
    ];
    ctx.finish();
    if let Some(source) = color_source {
        let options = ColorOptions { is_linear, converts_srgb: ctx.state.color.converts_srgb };
        for destination in drawn.color_images() {
            Buffers { source, destination }.copy(ctx, &axes, |blit, image| blit.copy_colors(image, options))?;
        }
    }
    if let Some(depth) = depth {
        depth.copy(ctx, &axes, |blit, image| blit.copy_texels(image, Aspect::Depth, Texel::MAX))?;
    }
    if let Some(stencil) = stencil {
        stencil.copy(ctx, &axes, |blit, image| blit.copy_texels(image, Aspect::Stencil, Texel::MAX))?;
    }
    Ok(())
}
