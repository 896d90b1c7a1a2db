//! Lighting (OpenGL 2.1, section 2.14.1).
//!
//! The lights' contributions are summed before the material is applied, so a material that changes with every
//! vertex costs no more than one that does not.

use super::fetch::{Attributes, load};
use super::fixed::Scratch;
use super::settings::Light;
use super::vertices::VaryingBlocks;
use crate::shader::interface::{attribute, varying};
use crate::simd::*;
use glam::{Vec3, Vec4};
use std::ops::Range;

type Vector<S> = [f32x8<S>; 3];

/// An enabled light, with what does not depend on the vertex worked out.
pub struct ActiveLight {
    light: Light,
    /// Its position, or the unit vector towards it if it is infinitely far.
    place: [f32; 3],
    is_local: bool,
    /// The halfway vector when both the light and the viewer are infinitely far.
    halfway: [f32; 3],
    /// The unit direction and the cosine of the cutoff.
    spot: Option<([f32; 3], f32)>,
}

impl ActiveLight {
    pub fn new(light: &Light) -> Self {
        let position = Vec4::from(light.position);
        let is_local = position.w != 0.0;
        let place = if is_local { position.truncate() / position.w } else { position.truncate().normalize_or_zero() };
        let spot = (light.spot_cutoff != 180.0).then(|| {
            let cosine = libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32;
            (Vec3::from(light.spot_direction).normalize_or_zero().into(), cosine)
        });
        Self {
            light: *light,
            place: place.into(),
            is_local,
            halfway: (place + Vec3::Z).normalize_or_zero().into(),
            spot,
        }
    }
}

pub struct Lighting {
    pub lights: Vec<ActiveLight>,
    pub ambient: [f32; 4],
    pub has_local_viewer: bool,
    pub separates_specular: bool,
    /// For each side, the attribute slots of the ambient, diffuse, specular and emitted colours and the shininess.
    pub materials: [[usize; 5]; 2],
}

#[inline(always)]
pub fn dot<S: Simd>(a: Vector<S>, b: Vector<S>) -> f32x8<S> {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
fn inverse_length<S: Simd>(squared: f32x8<S>) -> f32x8<S> {
    squared.simd_gt(0.0).select(1.0 / squared.sqrt(), splat(squared.simd, 0.0))
}

/// The unit vector, or zero.
#[inline(always)]
pub fn normalized<S: Simd>(vector: Vector<S>) -> Vector<S> {
    let scale = inverse_length(dot(vector, vector));
    each!(i in 3 => vector[i] * scale)
}

#[inline(always)]
fn constant<S: Simd>(simd: S, values: &[f32]) -> Vector<S> {
    each!(i in 3 => splat(simd, values[i]))
}

#[inline(always)]
fn accumulate<S: Simd>(sum: &mut Vector<S>, color: [f32; 4], amount: f32x8<S>) {
    *sum = each!(i in 3 => sum[i] + amount * color[i]);
}

impl Lighting {
    pub fn attributes(&self, is_two_sided: bool) -> u64 {
        let slots = self.materials[..1 + usize::from(is_two_sided)].as_flattened();
        slots.iter().fold(1 << attribute::NORMAL, |all, slot| all | 1 << slot)
    }

    pub fn needs_positions(&self) -> bool {
        self.has_local_viewer || self.lights.iter().any(|light| light.is_local)
    }

    /// Writes the colours of the front (0) or the back (1) of a batch.
    #[inline(always)]
    pub fn light<S: Simd>(
        &self,
        simd: S,
        side: usize,
        blocks: Range<usize>,
        attributes: &Attributes,
        eye: &Scratch,
        out: &mut VaryingBlocks,
    ) {
        let rows = [out.rows(varying::COLOR, side), out.rows(varying::SECONDARY_COLOR, side)];
        let zero = splat(simd, 0.0);
        for block in blocks {
            let material = each!(i in [0, 1, 2, 3, 4] => attributes.get(self.materials[side][i], block));
            let shine = load(simd, material[2]);
            let shines = (shine[0].simd_ne(0.0) | shine[1].simd_ne(0.0) | shine[2].simd_ne(0.0)).any_true();
            let [ambient, diffuse, specular] = self.gather(simd, side, block, eye, shines.then_some(&material[4][0]));

            let [reflected, scattered, emitted] = each!(i in [0, 1, 3] => load(simd, material[i]));
            let mut primary = each!(i in 3 => emitted[i] + reflected[i] * ambient[i] + scattered[i] * diffuse[i]);
            let mut secondary = each!(i in 3 => shine[i] * specular[i]);
            if !self.separates_specular {
                (primary, secondary) = (each!(i in 3 => primary[i] + secondary[i]), [zero; 3]);
            }
            out.set_four(
                block,
                rows[0],
                each!(i in 4 => saturate([primary[0], primary[1], primary[2], scattered[3]][i])),
            );
            out.set_four(
                block,
                rows[1],
                each!(i in 4 => saturate([secondary[0], secondary[1], secondary[2], zero + 1.0][i])),
            );
        }
    }

    /// The ambient, diffuse and specular light that reaches a block's vertices.
    #[inline(always)]
    fn gather<S: Simd>(
        &self,
        simd: S,
        side: usize,
        block: usize,
        eye: &Scratch,
        shininess: Option<&Lanes>,
    ) -> [Vector<S>; 3] {
        let (zero, sign) = (splat(simd, 0.0), if side == 0 { 1.0 } else { -1.0 });
        let normal = eye.normal(simd, block);
        let normal = each!(i in 3 => normal[i] * sign);
        let mut position = [zero; 3];
        let mut to_viewer = constant(simd, &[0.0, 0.0, 1.0]);
        if self.needs_positions() {
            let homogeneous = eye.position(simd, block);
            let scale = homogeneous[3].simd_eq(0.0).select(zero + 1.0, 1.0 / homogeneous[3]);
            position = each!(i in 3 => homogeneous[i] * scale);
            if self.has_local_viewer {
                to_viewer = normalized(each!(i in 3 => -position[i]));
            }
        }
        let [mut ambient, mut diffuse, mut specular] = [constant(simd, &self.ambient), [zero; 3], [zero; 3]];
        for ActiveLight { light, place, is_local, halfway, spot } in &self.lights {
            let mut to_light = constant(simd, place);
            let mut strength = zero + 1.0;
            if *is_local {
                to_light = each!(i in 3 => to_light[i] - position[i]);
                let squared = dot(to_light, to_light);
                let scale = inverse_length(squared);
                to_light = each!(i in 3 => to_light[i] * scale);
                if light.attenuation != [1.0, 0.0, 0.0] {
                    let [constant, linear, quadratic] = light.attenuation;
                    strength = 1.0 / (squared * quadratic + squared * scale * linear + constant);
                }
            }
            if let Some((direction, cutoff)) = spot {
                let cosine = -dot(to_light, constant(simd, direction));
                let falloff = math::pow(max(cosine, 0.0), splat(simd, light.spot_exponent));
                strength = cosine.simd_ge(*cutoff).select(strength * falloff, zero);
            }
            let facing = dot(normal, to_light);
            accumulate(&mut ambient, light.ambient, strength);
            accumulate(&mut diffuse, light.diffuse, max(facing, 0.0) * strength);
            let is_lit = facing.simd_gt(0.0);
            if let Some(shininess) = shininess.filter(|_| light.specular[..3] != [0.0; 3])
                && is_lit.any_true()
            {
                let halfway = match *is_local || self.has_local_viewer {
                    true => normalized(each!(i in 3 => to_light[i] + to_viewer[i])),
                    false => constant(simd, halfway),
                };
                let highlight = math::pow(max(dot(normal, halfway), 0.0), shininess.load(simd));
                accumulate(&mut specular, light.specular, is_lit.select(highlight * strength, zero));
            }
        }
        [ambient, diffuse, specular]
    }
}
