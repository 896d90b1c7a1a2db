//! `texelFetch` and `textureSize`, whose operands are integers (OpenGL 3.3, section 2.11.7).
//!
//! A fetch gives zero in every component if its level, its sample or one of its coordinates is out of range.

use super::address::SampledLevel;
use super::decode::Component;
use super::lookup::MipChain;
use super::{Lod, Lookup, Results};
use crate::image::format::Swizzle;
use crate::image::texel::{TexelVectors, splat_texel};
use crate::simd::*;
use crate::tiling::MULTISAMPLES;

/// The texels of one stamp.
pub struct Fetched<S: Simd> {
    pub texels: TexelVectors<S>,
    /// The lanes that are in range. The texels of the others are anything.
    pub exists: mask32x8<S>,
}

impl<S: Simd> Fetched<S> {
    #[inline(always)]
    pub fn store(&self, components: &[Component; 4], stamp: usize, out: &mut Results) {
        let zero = splat(self.texels[0].simd, 0.0);
        for (out, component) in out.iter_mut().zip(components) {
            let value: f32x8<S> = component.decode(self.texels, zero).bitcast();
            out[stamp] = self.exists.select(value, zero).into();
        }
    }
}

/// The lanes from 0 to just below `count`.
#[inline(always)]
pub fn is_in_range<S: Simd>(indices: i32x8<S>, count: i32) -> mask32x8<S> {
    indices.simd_ge(0) & indices.simd_lt(count)
}

/// A stamp's levels, or its samples. A target that has neither gives none.
#[inline(always)]
fn integer_levels<S: Simd>(simd: S, lod: &Lod, stamp: usize) -> i32x8<S> {
    match lod {
        Lod::Explicit(levels) => levels[stamp].load(simd).bitcast(),
        _ => i32x8::splat(simd, 0),
    }
}

impl MipChain {
    #[inline(always)]
    pub fn fetch<S: Simd>(&self, simd: S, lookup: &Lookup, to_color: Swizzle, mut out: Results) {
        let stamps = out[0].len();
        let operands = lookup.operands(self.target, stamps);
        let channel = |index| self.decoder.channel_without_comparison(index);
        let components = to_color.0.map(|source| Component::new(source, &self.decoder.format, channel));
        let has_axis = [true, self.target.dimensions() > 1, self.target.dimensions() > 2 || self.target.is_array()];
        for stamp in 0..stamps {
            let coords = each!(axis in 3 => if has_axis[axis] {
                operands.coords[axis][stamp].load(simd).bitcast::<i32x8<S>>() + i32::from(operands.offset[axis])
            } else {
                i32x8::splat(simd, 0)
            });
            let levels_or_samples = integer_levels(simd, &lookup.lod, stamp);
            let fetched = if self.target.is_multisample() {
                fetch_samples(&self.levels[0], coords, levels_or_samples)
            } else {
                self.fetch_from_levels(coords, levels_or_samples)
            };
            fetched.store(&components, stamp, &mut out);
        }
    }

    /// Fetches once for each level that occurs among the lanes.
    #[inline(always)]
    fn fetch_from_levels<S: Simd>(&self, coords: [i32x8<S>; 3], levels: i32x8<S>) -> Fetched<S> {
        // The first entry is the base level once more, for magnifying.
        let mipmaps = &self.levels[1..self.levels_per_face()];
        let mut all = Fetched { texels: splat_texel(levels.simd, 0), exists: mask32x8::splat(levels.simd, false) };
        let mut pending = lane_bits(is_in_range(levels, mipmaps.len() as i32));
        while let Some(lane) = bits(pending).next() {
            let level = &mipmaps[levels[lane] as usize];
            let lanes = levels.simd_eq(levels[lane]);
            let texels = level.read(offset_in(level, coords));
            all.texels = each!(word in 4 => lanes.select(texels[word], all.texels[word]));
            all.exists |= lanes & is_inside(level, coords);
            pending &= !lane_bits(lanes);
        }
        all
    }

    /// The sizes of a level, and then the number of an array's layers. A level that no mipmap can have gives zeros.
    #[inline(always)]
    pub fn size<S: Simd>(&self, simd: S, lod: &Lod, mut out: Results) {
        let axes = &self.levels[0].axes;
        let dimensions = self.target.dimensions();
        let longest_side = axes[..dimensions].iter().map(|axis| axis.size).max().unwrap_or(1);
        let level_count = longest_side.ilog2() as i32 + 1;
        for stamp in 0..out[0].len() {
            let levels = integer_levels(simd, lod, stamp);
            let exists = is_in_range(levels, level_count).to_vector();
            let steps = levels & exists;
            for (component, out) in out.iter_mut().enumerate() {
                let sizes = if component < dimensions {
                    i32x8::simd_from(simd, each!(lane in 8 => axes[component].size >> steps[lane])).max(1)
                } else if component < self.target.size_count() {
                    i32x8::splat(simd, axes[2].size)
                } else {
                    i32x8::splat(simd, 0)
                };
                out[stamp] = (sizes & exists).bitcast::<f32x8<S>>().into();
            }
        }
    }
}

#[inline(always)]
fn fetch_samples<S: Simd>(level: &SampledLevel, coords: [i32x8<S>; 3], samples: i32x8<S>) -> Fetched<S> {
    let texels = level.read(offset_in(level, coords) + samples * level.strides.sample as i32);
    Fetched { texels, exists: is_inside(level, coords) & is_in_range(samples, MULTISAMPLES as i32) }
}

#[inline(always)]
fn offset_in<S: Simd>(level: &SampledLevel, [x, y, layer]: [i32x8<S>; 3]) -> i32x8<S> {
    level.texel_offset(x, y) + layer * level.strides.layer as i32
}

#[inline(always)]
fn is_inside<S: Simd>(level: &SampledLevel, coords: [i32x8<S>; 3]) -> mask32x8<S> {
    let [x, y, layer] = each!(axis in 3 => is_in_range(coords[axis], level.axes[axis].size));
    x & y & layer
}
