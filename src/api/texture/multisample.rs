//! Multisample textures, and the positions of samples (OpenGL 3.3, sections 3.3.1 and 3.8.6).

use super::targets::{ImageName, is_renderable, size_3d, texture_format};
use crate::api::prelude::*;
use crate::context::texture::Shape;
use crate::fragment::stamp::sample_offset;
use crate::tiling::MULTISAMPLES;

/// Any number of samples is rounded up to the one count that there is.
#[handles(glTexImage2DMultisample, glTexImage3DMultisample; recorded_unless_proxy)]
pub fn tex_image_multisample<const N: usize>(
    ctx: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    size: [GLsizei; N],
    has_fixed_sample_locations: bool,
) -> GlResult<impl Command + use<N>> {
    let name = ImageName::parse_if(target, 0, |image| image.target.is_multisample() && image.target.size_count() == N)?;
    require!(samples >= 1, GL_INVALID_VALUE, "samples {samples} is not 1 or more");
    let format = match texture_format(&ctx.capabilities, internal) {
        Some(format) if is_renderable(internal, &format) => format,
        _ => return Err(gl_error!(GL_INVALID_ENUM, "internalformat {internal:#06x} cannot be rendered to")),
    };
    let shape = Shape { has_fixed_sample_locations, ..Shape::new(name.target, format, size_3d(size)?) };
    let has_samples = samples as usize <= MULTISAMPLES;
    if !name.is_proxy {
        require!(has_samples, GL_INVALID_OPERATION, "samples {samples} is more than the format can have");
        name.check_size(ctx, &shape)?;
    }
    Ok(move |ctx: &mut Context| {
        if name.is_proxy {
            name.set_proxy(ctx, has_samples.then_some(shape));
            return Ok(());
        }
        ctx.define_image(&name.slot(ctx), shape, true, |_, _| Ok(()))
    })
}

#[handles(glGetMultisamplefv; immediate)]
pub fn get_multisample(ctx: &mut Context, pname: GLenum, index: GLuint) -> GlResult<Values> {
    expect_enum("pname", pname, GL_SAMPLE_POSITION)?;
    let samples = ctx.draw_visual().samples;
    require!(index < samples.into(), GL_INVALID_VALUE, "index {index} is not below GL_SAMPLES");
    let from_centre = sample_offset(index as usize);
    Ok([0.5 + from_centre.x, 0.5 + from_centre.y].into())
}

pub(super) fn query(pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES | GL_MAX_INTEGER_SAMPLES => MULTISAMPLES.into(),
        GL_MAX_SAMPLE_MASK_WORDS => MULTISAMPLES.div_ceil(u32::BITS as usize).into(),
        _ => return None,
    })
}
