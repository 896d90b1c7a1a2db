//! `glTexEnv` and its query (OpenGL 2.1, section 3.8.13).

use crate::api::prelude::*;
use crate::context::texture::FIXED_UNITS;
use crate::fragment::settings::{CombineFunction, CombineOperand, CombineSource, EnvMode, TextureEnv};

/// What a `target` and a `pname` select.
enum Setting {
    LodBias,
    CoordReplace,
    Mode,
    Color,
    Combiner { is_alpha: bool, part: Part },
}

enum Part {
    Function,
    Scale,
    Source(usize),
    Operand(usize),
}

impl Setting {
    fn parse(unit: usize, target: GLenum, pname: GLenum) -> GlResult<Self> {
        let combiner = |is_alpha, part| Self::Combiner { is_alpha, part };
        let argument = |first: GLenum| (pname - first) as usize;
        let setting = match (target, pname) {
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => return Ok(Self::LodBias),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => Self::CoordReplace,
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => Self::Mode,
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Self::Color,
            (GL_TEXTURE_ENV, GL_COMBINE_RGB | GL_COMBINE_ALPHA) => combiner(pname == GL_COMBINE_ALPHA, Part::Function),
            (GL_TEXTURE_ENV, GL_RGB_SCALE | GL_ALPHA_SCALE) => combiner(pname == GL_ALPHA_SCALE, Part::Scale),
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB) => combiner(false, Part::Source(argument(GL_SRC0_RGB))),
            (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => combiner(true, Part::Source(argument(GL_SRC0_ALPHA))),
            (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB) => {
                combiner(false, Part::Operand(argument(GL_OPERAND0_RGB)))
            }
            (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => {
                combiner(true, Part::Operand(argument(GL_OPERAND0_ALPHA)))
            }
            (GL_TEXTURE_FILTER_CONTROL | GL_POINT_SPRITE | GL_TEXTURE_ENV, _) => return Err(bad_enum("pname", pname)),
            _ => return Err(bad_enum("target", target)),
        };
        require!(unit < FIXED_UNITS, GL_INVALID_OPERATION, "texture unit {unit} is not below GL_MAX_TEXTURE_UNITS");
        Ok(setting)
    }
}

#[handles(glTexEnvf, glTexEnvfv, glTexEnvi, glTexEnviv; recorded)]
pub fn tex_env(ctx: &mut Context, target: GLenum, pname: GLenum, params: Params) -> GlResult {
    let (active, name) = (ctx.textures.active_unit, params.enumerant());
    match Setting::parse(active, target, pname)? {
        Setting::LodBias => ctx.textures.update(|textures| &mut textures.units[active].lod_bias, params.float()),
        Setting::CoordReplace => {
            require!(name <= 1, GL_INVALID_VALUE, "{name:#06x} is neither GL_TRUE nor GL_FALSE");
            let replaced = ctx.state.point.replaced_coords & !(1 << active) | (name as u8) << active;
            ctx.state.point.update(|point| &mut point.replaced_coords, replaced);
        }
        Setting::Mode => {
            ctx.textures.update(|textures| &mut textures.environments[active].mode, EnvMode::parse("mode", name)?)
        }
        Setting::Color => {
            ctx.textures.update(|textures| &mut textures.environments[active].color, params.color().map(unit))
        }
        Setting::Combiner { is_alpha, part } => {
            let mut environment = ctx.textures.environments[active];
            set_combiner(&mut environment, is_alpha, part, params)?;
            ctx.textures.update(|textures| &mut textures.environments[active], environment);
        }
    }
    Ok(())
}

fn set_combiner(environment: &mut TextureEnv, is_alpha: bool, part: Part, params: Params) -> GlResult {
    let (combiner, name) = (if is_alpha { &mut environment.alpha } else { &mut environment.rgb }, params.enumerant());
    match part {
        Part::Function => {
            let is_dot = matches!(name, GL_DOT3_RGB | GL_DOT3_RGBA | GL_DOT3_RGB_EXT | GL_DOT3_RGBA_EXT);
            require!(!(is_alpha && is_dot), GL_INVALID_ENUM, "alpha cannot be combined by a dot product");
            combiner.function = CombineFunction::parse("function", name)?;
        }
        Part::Scale => {
            let scale = params.float();
            require!([1.0, 2.0, 4.0].contains(&scale), GL_INVALID_VALUE, "scale {scale} is not 1, 2 or 4");
            combiner.scale = scale as u8;
        }
        Part::Source(index) => {
            use CombineSource::*;
            let mut sources =
                [Texture, Constant, Primary, Previous].into_iter().chain((0..FIXED_UNITS as u8).map(Unit));
            let source = sources.find(|&source| source_name(source) == name);
            combiner.sources[index] = source.ok_or_else(|| bad_enum("source", name))?;
        }
        Part::Operand(index) => {
            let is_color = matches!(name, GL_SRC_COLOR | GL_ONE_MINUS_SRC_COLOR);
            require!(!(is_alpha && is_color), GL_INVALID_ENUM, "an operand of alpha cannot be a colour");
            combiner.operands[index] = CombineOperand::parse("operand", name)?;
        }
    }
    Ok(())
}

fn source_name(source: CombineSource) -> GLenum {
    match source {
        CombineSource::Texture => GL_TEXTURE,
        CombineSource::Unit(unit) => GL_TEXTURE0 + GLenum::from(unit),
        CombineSource::Constant => GL_CONSTANT,
        CombineSource::Primary => GL_PRIMARY_COLOR,
        CombineSource::Previous => GL_PREVIOUS,
    }
}

#[handles(glGetTexEnvfv, glGetTexEnviv; immediate)]
pub fn get_tex_env(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let active = ctx.textures.active_unit;
    let environment = || &ctx.textures.environments[active];
    Ok(match Setting::parse(active, target, pname)? {
        Setting::LodBias => ctx.textures.units[active].lod_bias.into(),
        Setting::CoordReplace => (ctx.state.point.replaced_coords >> active & 1).into(),
        Setting::Mode => (environment().mode as GLenum).into(),
        Setting::Color => Values::normalized(environment().color),
        Setting::Combiner { is_alpha, part } => {
            let combiner = if is_alpha { environment().alpha } else { environment().rgb };
            Values::from(match part {
                Part::Function => combiner.function as GLenum,
                Part::Scale => combiner.scale.into(),
                Part::Source(index) => source_name(combiner.sources[index]),
                Part::Operand(index) => combiner.operands[index] as GLenum,
            })
        }
    })
}
