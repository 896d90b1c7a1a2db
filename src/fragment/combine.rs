//! The texture environment (OpenGL 2.1, section 3.8.13). Its classic modes are restated as combiners, so that one
//! mechanism serves all.

use super::color::{Color, FloatColor};
use super::settings::*;
use crate::image::format::BaseFormat;
use crate::image::texture::Sampler;
use crate::shader::interface::TEXTURE_COORDS;
use crate::simd::*;
use std::sync::Arc;

/// An enabled texture unit.
pub struct TextureStage {
    pub unit: usize,
    pub sampler: Arc<Sampler>,
    color: [f32; 4],
    rgb: Combiner,
    alpha: Combiner,
}

impl TextureStage {
    /// `enabled_units` has a bit for each unit with a complete texture.
    pub fn new(unit: usize, sampler: Arc<Sampler>, env: &TextureEnv, enabled_units: u8) -> Self {
        let is_missing =
            |source: &CombineSource| matches!(source, CombineSource::Unit(u) if enabled_units >> u & 1 == 0);
        let reads_missing = |combiner: &Combiner| combiner.sources[..arity(combiner.function)].iter().any(is_missing);
        let [rgb, alpha] = match env.mode {
            // ARB_texture_env_crossbar: a unit that names a disabled one is skipped.
            EnvMode::Combine if reads_missing(&env.rgb) || reads_missing(&env.alpha) => [UNCHANGED; 2],
            EnvMode::Combine => [normal_form(env.rgb, false), normal_form(env.alpha, true)],
            mode => classic_combiners(mode, &sampler),
        };
        Self { unit, sampler, color: env.color, rgb, alpha }
    }

    pub fn reads_primary(&self) -> bool {
        self.rgb.sources.contains(&CombineSource::Primary) || self.alpha.sources.contains(&CombineSource::Primary)
    }

    /// How many of s, t and r a lookup reads.
    pub fn coordinates(&self) -> usize {
        if self.sampler.reads_r() { 3 } else { self.sampler.target().dimensions() }
    }
}

fn arity(function: CombineFunction) -> usize {
    match function {
        CombineFunction::Replace => 1,
        CombineFunction::Interpolate => 3,
        _ => 2,
    }
}

/// Spells a combiner as the classic modes are spelt here where it means the same, so that it can share their loops.
fn normal_form(mut given: Combiner, is_for_alpha: bool) -> Combiner {
    use CombineOperand::*;
    let used = arity(given.function);
    for index in 0..3 {
        given.sources[index] = given.sources[index.min(used - 1)];
        given.operands[index] = match given.operands[index] {
            Alpha if is_for_alpha => Color,
            OneMinusAlpha if is_for_alpha => OneMinusColor,
            _ if index >= used => Color,
            operand => operand,
        };
    }
    given
}

const fn combiner(function: CombineFunction, sources: [CombineSource; 3]) -> Combiner {
    Combiner { function, sources, operands: [CombineOperand::Color; 3], scale: 1 }
}

const UNCHANGED: Combiner = combiner(CombineFunction::Replace, [CombineSource::Previous; 3]);
const REPLACE: Combiner = combiner(CombineFunction::Replace, [CombineSource::Texture; 3]);
const MODULATE: Combiner =
    combiner(CombineFunction::Modulate, [CombineSource::Texture, CombineSource::Previous, CombineSource::Previous]);

/// What light maps use.
const DOUBLED: Combiner = Combiner { scale: 2, ..MODULATE };

/// Tables 3.22 and 3.23 of OpenGL 2.1.
fn classic_combiners(mode: EnvMode, sampler: &Sampler) -> [Combiner; 2] {
    use BaseFormat::*;
    use CombineSource::{Constant, Previous, Texture};
    let format = sampler.base_format();
    let add = Combiner { function: CombineFunction::Add, ..MODULATE };
    let blend = combiner(CombineFunction::Interpolate, [Constant, Previous, Texture]);
    let decal = Combiner {
        operands: [CombineOperand::Color, CombineOperand::Color, CombineOperand::Alpha],
        ..combiner(CombineFunction::Interpolate, [Texture, Previous, Texture])
    };
    let has_alpha = matches!(format, Alpha | LuminanceAlpha | Intensity | Rgba);
    let rgb = match mode {
        _ if format == Alpha => UNCHANGED,
        EnvMode::Replace => REPLACE,
        EnvMode::Decal if format == Rgba => decal,
        EnvMode::Decal if matches!(format, Rgb | Rg | Red) => REPLACE,
        EnvMode::Decal => UNCHANGED,
        EnvMode::Blend => blend,
        EnvMode::Add => add,
        _ => MODULATE,
    };
    let alpha = match mode {
        EnvMode::Decal => UNCHANGED,
        EnvMode::Replace if has_alpha => REPLACE,
        EnvMode::Replace => UNCHANGED,
        EnvMode::Blend | EnvMode::Add if format == Intensity => rgb,
        // A texture without alpha reads as 1 unless it is swizzled, so it can share the loop of those with alpha.
        _ if has_alpha || sampler.is_opaque() => MODULATE,
        _ => UNCHANGED,
    };
    [rgb, alpha]
}

/// The rows that a stage reads. `previous` becomes its result.
pub struct Inputs<'a, R> {
    pub texels: &'a [R; TEXTURE_COORDS],
    pub primary: &'a R,
    pub previous: &'a mut R,
    /// Whether the constant colour and the results are clamped to [0, 1].
    pub clamps: bool,
}

/// The commonest combiners get copies of the loop in which the compiler knows them.
#[inline(always)]
pub fn apply<S: Simd, C: Color<S>>(simd: S, stage: &TextureStage, inputs: Inputs<C::Row>, count: usize) {
    match (stage.rgb, stage.alpha) {
        (MODULATE, MODULATE) => kernel!(simd, run::<S, C>(simd, stage, [&MODULATE; 2], inputs, count)),
        (DOUBLED, MODULATE) => kernel!(simd, run::<S, C>(simd, stage, [&DOUBLED, &MODULATE], inputs, count)),
        (REPLACE, REPLACE) => kernel!(simd, run::<S, C>(simd, stage, [&REPLACE; 2], inputs, count)),
        (REPLACE, UNCHANGED) => kernel!(simd, run::<S, C>(simd, stage, [&REPLACE, &UNCHANGED], inputs, count)),
        _ => kernel!(simd, run::<S, C>(simd, stage, [&stage.rgb, &stage.alpha], inputs, count)),
    }
}

#[inline(always)]
fn run<S: Simd, C: Color<S>>(
    simd: S,
    stage: &TextureStage,
    [rgb, alpha]: [&Combiner; 2],
    inputs: Inputs<C::Row>,
    count: usize,
) {
    let constant = C::constant(simd, stage.color).clamped_if(inputs.clamps);
    let rgb_gives_alpha =
        rgb == alpha || matches!(rgb.function, CombineFunction::Dot3Rgba | CombineFunction::Dot3RgbaUnscaled);
    for index in 0..count.min(BATCH) {
        let arguments = Arguments { simd, inputs: &inputs, unit: stage.unit, constant, index };
        let mut result = arguments.combine(rgb);
        if !rgb_gives_alpha {
            result = result.with_alpha_of(arguments.combine(alpha));
        }
        result.store(inputs.previous, index);
    }
}

struct Arguments<'a, S: Simd, C: Color<S>> {
    simd: S,
    inputs: &'a Inputs<'a, C::Row>,
    unit: usize,
    constant: C,
    index: usize,
}

impl<S: Simd, C: Color<S>> Arguments<'_, S, C> {
    #[inline(always)]
    fn get(&self, combiner: &Combiner, argument: usize) -> C {
        let row = match combiner.sources[argument] {
            CombineSource::Texture => Some(&self.inputs.texels[self.unit]),
            CombineSource::Unit(unit) => Some(&self.inputs.texels[usize::from(unit)]),
            CombineSource::Primary => Some(self.inputs.primary),
            CombineSource::Previous => Some(&*self.inputs.previous),
            CombineSource::Constant => None,
        };
        let color = if let Some(row) = row { C::load(self.simd, row, self.index) } else { self.constant };
        match combiner.operands[argument] {
            CombineOperand::Color => color,
            CombineOperand::OneMinusColor => color.one_minus(),
            CombineOperand::Alpha => color.alphas(),
            CombineOperand::OneMinusAlpha => color.alphas().one_minus(),
        }
    }

    #[inline(always)]
    fn combine(&self, combiner: &Combiner) -> C {
        use CombineFunction::*;
        let clamps = self.inputs.clamps;
        let first = self.get(combiner, 0);
        let mut result = match combiner.function {
            Replace => first,
            Modulate => first.multiply(self.get(combiner, 1)),
            Add => first.add(self.get(combiner, 1)).clamped_if(clamps),
            Subtract => first.subtract(self.get(combiner, 1)).clamped_if(clamps),
            Interpolate => first.mix(self.get(combiner, 1), self.get(combiner, 2)),
            // These are signed on the way, so they need more than eight bits.
            function => {
                let arguments = [FloatColor(first.to_floats()), FloatColor(self.get(combiner, 1).to_floats())];
                return C::from_floats(
                    combine_signed(self.simd, function, combiner.scale, arguments).clamped_if(clamps).0,
                );
            }
        };
        // The scale is 1, 2 or 4.
        for _ in 0..combiner.scale / 2 {
            result = result.add(result).clamped_if(clamps);
        }
        result
    }
}

#[inline(always)]
fn combine_signed<S: Simd>(simd: S, function: CombineFunction, scale: u8, [a, b]: [FloatColor<S>; 2]) -> FloatColor<S> {
    use CombineFunction::*;
    let half = FloatColor::grey(splat(simd, 0.5));
    let result = if function == AddSigned {
        a.add(b).subtract(half)
    } else {
        let [red, green, blue, _] = a.subtract(half).multiply(b.subtract(half)).0;
        FloatColor::grey((red + green + blue) * 4.0)
    };
    let scale = if matches!(function, Dot3RgbUnscaled | Dot3RgbaUnscaled) { 1 } else { scale };
    result.multiply(FloatColor::grey(splat(simd, scale.into())))
}
