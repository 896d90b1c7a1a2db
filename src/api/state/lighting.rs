//! Lights, the light model, colour material, shading and fog.

use crate::api::prelude::*;
use crate::context::state::ColorMaterial;
use crate::fragment::settings::FogMode;
use crate::geometry::settings::{Face, LIGHTS};
use crate::shader::interface::attribute;
use glam::DVec4;

const MAX_EXPONENT: f32 = 128.0;

fn light_index(light: GLenum) -> GlResult<usize> {
    let index = light.wrapping_sub(GL_LIGHT0) as usize;
    require!(index < LIGHTS, GL_INVALID_ENUM, "light {light:#06x} is not one of GL_LIGHT0 to GL_LIGHT{}", LIGHTS - 1);
    Ok(index)
}

#[handles(glLightf, glLightfv, glLighti, glLightiv; recorded)]
pub fn light(ctx: &mut Context, light: GLenum, pname: GLenum, params: Params) -> GlResult {
    let (index, value, modelview) = (light_index(light)?, params.float(), &ctx.state.modelview.top.as_dmat4());
    let mut light = ctx.state.lighting.lights[index];
    match pname {
        GL_AMBIENT => light.ambient = params.color(),
        GL_DIFFUSE => light.diffuse = params.color(),
        GL_SPECULAR => light.specular = params.color(),
        GL_POSITION => light.position = (*modelview * DVec4::from(params.vector())).as_vec4().into(),
        GL_SPOT_DIRECTION => {
            light.spot_direction = (*modelview * DVec4::from(params.vector())).truncate().as_vec3().into()
        }
        GL_SPOT_EXPONENT => {
            require!(
                (0.0..=MAX_EXPONENT).contains(&value),
                GL_INVALID_VALUE,
                "spot exponent {value} is outside [0, 128]"
            );
            light.spot_exponent = value;
        }
        GL_SPOT_CUTOFF => {
            require!(
                (0.0..=90.0).contains(&value) || value == 180.0,
                GL_INVALID_VALUE,
                "cutoff {value} is neither in [0, 90] nor 180"
            );
            light.spot_cutoff = value;
        }
        GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
            require!(value >= 0.0, GL_INVALID_VALUE, "attenuation {value} is negative");
            light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize] = value;
        }
        _ => return Err(bad_enum("pname", pname)),
    }
    ctx.state.lighting.update(|lighting| &mut lighting.lights[index], light);
    Ok(())
}

#[handles(glGetLightfv, glGetLightiv; immediate)]
pub fn get_light(ctx: &mut Context, light: GLenum, pname: GLenum) -> GlResult<Values> {
    let light = &ctx.state.lighting.lights[light_index(light)?];
    Ok(match pname {
        GL_AMBIENT => Values::normalized(light.ambient),
        GL_DIFFUSE => Values::normalized(light.diffuse),
        GL_SPECULAR => Values::normalized(light.specular),
        GL_POSITION => light.position.into(),
        GL_SPOT_DIRECTION => light.spot_direction.into(),
        GL_SPOT_EXPONENT => light.spot_exponent.into(),
        GL_SPOT_CUTOFF => light.spot_cutoff.into(),
        GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
            light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize].into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glLightModelf, glLightModelfv, glLightModeli, glLightModeliv; recorded)]
pub fn light_model(ctx: &mut Context, pname: GLenum, params: Params) -> GlResult {
    let lighting = &mut ctx.state.lighting;
    match pname {
        GL_LIGHT_MODEL_AMBIENT => lighting.ambient = params.color(),
        GL_LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer = params.boolean(),
        GL_LIGHT_MODEL_TWO_SIDE => lighting.update(|lighting| &mut lighting.is_two_sided, params.boolean()),
        GL_LIGHT_MODEL_COLOR_CONTROL => {
            lighting.separates_specular =
                choice("param", params.enumerant(), [GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR])?;
        }
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}

#[handles(glColorMaterial; recorded)]
pub fn color_material(ctx: &mut Context, face: GLenum, mode: GLenum) -> GlResult {
    let (face, mode) = (Face::parse("face", face)?, ColorMaterial::parse("mode", mode)?);
    ctx.state.apply_color_material();
    ctx.state.lighting.update(|lighting| &mut lighting.color_material_face, face);
    ctx.state.lighting.update(|lighting| &mut lighting.color_material, mode);
    Ok(())
}

#[handles(glGetMaterialfv, glGetMaterialiv; immediate)]
pub fn get_material(ctx: &mut Context, face: GLenum, pname: GLenum) -> GlResult<Values> {
    let side = usize::from(choice("face", face, [GL_FRONT, GL_BACK])?);
    ctx.state.apply_color_material();
    let value = |slot: usize| ctx.state.current.0[slot + side];
    Ok(match pname {
        GL_AMBIENT => Values::normalized(value(attribute::AMBIENT)),
        GL_DIFFUSE => Values::normalized(value(attribute::DIFFUSE)),
        GL_SPECULAR => Values::normalized(value(attribute::SPECULAR)),
        GL_EMISSION => Values::normalized(value(attribute::EMISSION)),
        GL_SHININESS => value(attribute::SHININESS)[0].into(),
        GL_COLOR_INDEXES => Values::list(value(attribute::COLOR_INDEXES).into_iter().take(3)),
        _ => return Err(bad_enum("pname", pname)),
    })
}

#[handles(glShadeModel; recorded)]
pub fn shade_model(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.lighting.update(|lighting| &mut lighting.is_flat, choice("mode", mode, [GL_SMOOTH, GL_FLAT])?);
    Ok(())
}

#[handles(glProvokingVertex, glProvokingVertexEXT; recorded)]
pub fn provoking_vertex(ctx: &mut Context, mode: GLenum) -> GlResult {
    ctx.state.lighting.first_vertex_provokes =
        choice("mode", mode, [GL_LAST_VERTEX_CONVENTION, GL_FIRST_VERTEX_CONVENTION])?;
    Ok(())
}

#[handles(glFogf, glFogfv, glFogi, glFogiv; recorded)]
pub fn fog(ctx: &mut Context, pname: GLenum, params: Params) -> GlResult {
    let (group, value) = (&mut *ctx.state.fog, params.float());
    match pname {
        GL_FOG_MODE => group.fog.mode = FogMode::parse("param", params.enumerant())?,
        GL_FOG_DENSITY => {
            require!(value >= 0.0, GL_INVALID_VALUE, "density {value} is negative");
            group.fog.density = value;
        }
        GL_FOG_START => group.fog.start = value,
        GL_FOG_END => group.fog.end = value,
        GL_FOG_INDEX => group.index = value,
        GL_FOG_COLOR => group.fog.color = params.color().map(unit),
        GL_FOG_COORD_SRC => {
            group.uses_coordinate = choice("param", params.enumerant(), [GL_FRAGMENT_DEPTH, GL_FOG_COORD])?
        }
        _ => return Err(bad_enum("pname", pname)),
    }
    Ok(())
}
