//! `glBlitFramebuffer`.

use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::image::blit::{self, Axis, Part};
use crate::raster::target::Surface;

#[handles(glBlitFramebuffer, glBlitFramebufferEXT; recorded)]
pub fn blit_framebuffer(ctx: &mut Context, from: [f64; 4], to: [f64; 4], mask: GLbitfield, filter: GLenum) -> GlResult {
    let (read, drawn) = (ctx.target(Role::Read)?, ctx.draw_target()?);
    require!(
        mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT) == 0,
        GL_INVALID_VALUE,
        "mask {mask:#x} has unknown bits"
    );
    let is_linear = choice("filter", filter, [GL_NEAREST, GL_LINEAR])?;
    require!(!is_linear || mask & !GL_COLOR_BUFFER_BIT == 0, GL_INVALID_OPERATION, "only colours can be filtered");
    let is_unscaled = (0..2).all(|i| (from[i + 2] - from[i]).abs() == (to[i + 2] - to[i]).abs());
    require!(
        is_unscaled || read.samples.max(drawn.samples) == 1,
        GL_INVALID_OPERATION,
        "a multisampled blit cannot scale"
    );
    let pair = |bit: GLbitfield, source: &Option<Surface>, destination: &Option<Surface>| {
        source.clone().zip(destination.clone()).filter(|_| mask & bit != 0)
    };
    let (depth, stencil) = (
        pair(GL_DEPTH_BUFFER_BIT, &read.depth, &drawn.depth),
        pair(GL_STENCIL_BUFFER_BIT, &read.stencil, &drawn.stencil),
    );
    let depths_match =
        depth.as_ref().is_none_or(|(source, destination)| source.format.encoding == destination.format.encoding);
    require!(depths_match, GL_INVALID_OPERATION, "the depth buffers have different formats");

    let area = ctx.scissored(&drawn);
    let axes = [0, 1]
        .map(|i| Axis::new([from[i], from[i + 2]], [to[i], to[i + 2]], area.pixels(i), [read.width, read.height][i]));
    ctx.finish();
    for ((_, source), (_, destination)) in
        read.colors.iter().cycle().zip(&drawn.colors).filter(|_| mask & GL_COLOR_BUFFER_BIT != 0)
    {
        ctx.finish_uses_of(&destination.cell);
        let image = source.cell.snapshot();
        blit::copy_colors(
            &image,
            source.slice,
            &mut *destination.cell.write()?,
            destination.slice,
            &axes,
            is_linear,
            ctx.state.color.converts_srgb,
        );
    }
    for (is_stencil, (source, destination)) in
        [(false, depth), (true, stencil)].into_iter().filter_map(|(is_stencil, pair)| Some((is_stencil, pair?)))
    {
        let part = |surface: &Surface| Part {
            plane: if is_stencil { surface.format.storage().planes() - 1 } else { 0 },
            slice: surface.slice,
        };
        ctx.finish_uses_of(&destination.cell);
        let image = source.cell.snapshot();
        blit::copy_words(&image, part(&source), &mut *destination.cell.write()?, part(&destination), &axes, !0);
    }
    Ok(())
}
