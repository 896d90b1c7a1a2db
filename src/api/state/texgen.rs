//! Texture coordinate generation (OpenGL 2.1, section 2.11.4).

use super::matrices::active_coord_set;
use crate::api::prelude::*;
use crate::geometry::clip_plane::ClipPlane;
use crate::geometry::settings::TexGenMode;

fn coord_index(coord: GLenum) -> GlResult<usize> {
    enum_index(coord, GL_S, 4)
        .ok_or_else(|| gl_error!(GL_INVALID_ENUM, "coord {coord:#06x} is none of GL_S, GL_T, GL_R and GL_Q"))
}

#[handles(glTexGend, glTexGendv, glTexGenf, glTexGenfv, glTexGeni, glTexGeniv; recorded)]
pub fn tex_gen(ctx: &mut Context, coord: GLenum, pname: GLenum, params: Params) -> GlResult {
    let index = coord_index(coord)?;
    let set = active_coord_set(ctx)?;
    let generation = &mut ctx.state.texgen[set].0[index];
    match pname {
        GL_TEXTURE_GEN_MODE => {
            let mode = TexGenMode::parse("param", params.enumerant(&ctx.capabilities)?)?;
            let coordinates = match mode {
                TexGenMode::SphereMap => 2,
                TexGenMode::ReflectionMap | TexGenMode::NormalMap => 3,
                TexGenMode::EyeLinear | TexGenMode::ObjectLinear => 4,
            };
            require!(index < coordinates, GL_INVALID_ENUM, "the mode makes only the first {coordinates} coordinates");
            generation.mode = mode;
        }
        GL_OBJECT_PLANE => generation.object_plane = params.floats(),
        GL_EYE_PLANE => {
            let plane = ClipPlane::new(params.vector().into(), &ctx.state.modelview.top);
            generation.eye_plane = plane.in_eye_space().as_vec4().into();
        }
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

#[handles(glGetTexGendv, glGetTexGenfv, glGetTexGeniv; immediate)]
pub fn get_tex_gen(ctx: &mut Context, coord: GLenum, pname: GLenum) -> GlResult<Values> {
    let index = coord_index(coord)?;
    let set = active_coord_set(ctx)?;
    let generation = &ctx.state.texgen[set].0[index];
    match pname {
        GL_TEXTURE_GEN_MODE => Ok((generation.mode as GLenum).into()),
        GL_OBJECT_PLANE => Ok(generation.object_plane.into()),
        GL_EYE_PLANE => Ok(generation.eye_plane.into()),
        _ => Err(bad_enum("pname", pname)),
    }
}
