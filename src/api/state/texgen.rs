//! Texture coordinate generation.

use super::matrices::active_coords;
use crate::api::prelude::*;
use crate::geometry::clip_plane::ClipPlane;
use crate::geometry::settings::TexGenMode;

fn locate(ctx: &Context, coord: GLenum) -> GlResult<(usize, usize)> {
    require!(
        (GL_S..=GL_Q).contains(&coord),
        GL_INVALID_ENUM,
        "coord {coord:#06x} is none of GL_S, GL_T, GL_R and GL_Q"
    );
    Ok((active_coords(ctx)?, (coord - GL_S) as usize))
}

#[handles(glTexGend, glTexGendv, glTexGenf, glTexGenfv, glTexGeni, glTexGeniv; recorded)]
pub fn tex_gen(ctx: &mut Context, coord: GLenum, pname: GLenum, params: Params) -> GlResult {
    let (set, index) = locate(ctx, coord)?;
    let generation = &mut ctx.state.texgen[set].0[index];
    match pname {
        GL_TEXTURE_GEN_MODE => {
            let mode = TexGenMode::parse("param", params.enumerant())?;
            let coordinates = match mode {
                TexGenMode::SphereMap => 2,
                TexGenMode::ReflectionMap | TexGenMode::NormalMap => 3,
                TexGenMode::EyeLinear | TexGenMode::ObjectLinear => 4,
            };
            require!(index < coordinates, GL_INVALID_ENUM, "the mode makes only the first {coordinates} coordinates");
            generation.mode = mode;
        }
        GL_OBJECT_PLANE => generation.object_plane = params.vector().map(|value| value as f32),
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
    let (set, index) = locate(ctx, coord)?;
    let generation = &ctx.state.texgen[set].0[index];
    match pname {
        GL_TEXTURE_GEN_MODE => Ok((generation.mode as GLenum).into()),
        GL_OBJECT_PLANE => Ok(generation.object_plane.into()),
        GL_EYE_PLANE => Ok(generation.eye_plane.into()),
        _ => Err(bad_enum("pname", pname)),
    }
}
