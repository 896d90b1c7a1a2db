//! `glBlitFramebuffer` (OpenGL 3.0, section 4.3.3).

use crate::api::pixels::reading::{DEPTH_PLANE, stencil_plane};
use crate::api::prelude::*;
use crate::context::framebuffer::Role;
use crate::image::blit::{self, Axis, Part};
use crate::image::format::Format;
use crate::raster::target::Surface;

const FILTERS: EnumPair = EnumPair { if_false: GL_NEAREST, if_true: GL_LINEAR };

/// A buffer to copy from and one to copy to.
#[derive(Clone, Copy)]
struct Buffers<'a> {
    source: &'a Surface,
    destination: &'a Surface,
}

impl<'a> Buffers<'a> {
    /// A buffer that either framebuffer lacks is left out without an error.
    fn of(source: &'a Option<Surface>, destination: &'a Option<Surface>) -> Option<Self> {
        Some(Self { source: source.as_ref()?, destination: destination.as_ref()? })
    }

    fn copy_colors(self, ctx: &mut Context, axes: &[Axis; 2], is_linear: bool) -> GlResult {
        let Self { source, destination } = self;
        ctx.finish_uses_of(&destination.cell);
        let from = source.cell.snapshot();
        let mut to = destination.cell.write()?;
        let converts_srgb = ctx.state.color.converts_srgb;
        blit::copy_colors(&from, source.slice, &mut to, destination.slice, axes, is_linear, converts_srgb);
        Ok(())
    }

    /// Copies depths or stencil indices, whichever `plane` finds in a format.
    fn copy_plane(self, ctx: &mut Context, axes: &[Axis; 2], plane: fn(&Format) -> usize) -> GlResult {
        let Self { source, destination } = self;
        let part = |surface: &Surface| Part { plane: plane(&surface.format), slice: surface.slice };
        ctx.finish_uses_of(&destination.cell);
        let from = source.cell.snapshot();
        let mut to = destination.cell.write()?;
        blit::copy_words(&from, part(source), &mut to, part(destination), axes, u32::MAX);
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
    if let Some(Buffers { source, destination }) = depth {
        let formats_match = source.format.encoding == destination.format.encoding;
        require!(formats_match, GL_INVALID_OPERATION, "the depth buffers have different formats");
    }

    let area = ctx.scissored(&drawn);
    let axes = [
        Axis::new(ends(from, 0), ends(to, 0), area.pixels(0), read.width),
        Axis::new(ends(from, 1), ends(to, 1), area.pixels(1), read.height),
    ];
    ctx.finish();
    if mask & GL_COLOR_BUFFER_BIT != 0
        && let Some((_, source)) = read.colors.first()
    {
        for (_, destination) in &drawn.colors {
            Buffers { source, destination }.copy_colors(ctx, &axes, is_linear)?;
        }
    }
    if let Some(depth) = depth {
        depth.copy_plane(ctx, &axes, |_| DEPTH_PLANE)?;
    }
    if let Some(stencil) = stencil {
        stencil.copy_plane(ctx, &axes, stencil_plane)?;
    }
    Ok(())
}
