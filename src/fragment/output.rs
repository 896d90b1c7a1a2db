//! Merges fragments into a colour buffer.

use super::Common;
use super::blend::{OVER, Operands, logic, sum};
use super::color::{Color, Narrow, Wide};
use super::face::Stamp;
use super::pipeline::Merge;
use super::planes::{ColorPlanes, Plane};
use super::settings::{Blend, BlendFactor, BlendFunction};
use crate::image::format::{BaseFormat, Encoding, Storage};
use crate::image::srgb;
use crate::simd::*;

const OPAQUE: u32 = 0xFF00_0000;

/// A buffer of packed colours, and how to write it.
#[derive(Clone, Copy)]
struct Packed<'a> {
    plane: Plane<'a>,
    corner: [u16; 2],
    samples: usize,
    /// Set if the format stores less than red, green and blue.
    reduced_to: Option<BaseFormat>,
    fixed_bits: u32,
    write_mask: u32,
}

#[inline(always)]
pub fn write_narrow<S: Simd>(simd: S, common: &Common, buffer: usize, stamps: &[Stamp], colors: &Row<u32>) {
    use BaseFormat::*;
    const LIGHT: BlendFunction = sum(BlendFactor::SourceAlpha, BlendFactor::One);
    const ADD: BlendFunction = sum(BlendFactor::One, BlendFactor::One);
    let buffer = &common.planes.colors[buffer];
    let base = buffer.format.base;
    let packed = Packed {
        plane: buffer.planes[0],
        corner: common.corner,
        samples: common.planes.samples,
        reduced_to: Some(base).filter(|base| !matches!(base, Rgba | Rgb)),
        fixed_bits: if matches!(base, Rgb | Rg | Red | Luminance) { OPAQUE } else { 0 },
        write_mask: match common.pipeline.write_mask {
            [true, true, true, true] => !0,
            mask => buffer.format.write_masks(mask)[0],
        },
    };
    // The hottest states get copies of the loop in which the compiler knows them.
    macro_rules! plain {
        ($samples:expr, $merge:expr) => {
            outline!(simd, {
                Packed { samples: $samples, reduced_to: None, write_mask: !0, ..packed }
                    .write(simd, $merge, stamps, colors)
            })
        };
    }
    let both = |function| Merge::Blend(Blend { rgb: function, alpha: function, color: [0.0; 4] });
    let is_plain = packed.reduced_to.is_none() && packed.write_mask == !0;
    match (is_plain, packed.samples, common.pipeline.merge) {
        (true, 1, Merge::Replace) => plain!(1, Merge::Replace),
        (true, 4, Merge::Replace) => plain!(4, Merge::Replace),
        (true, 1, Merge::Blend(Blend { rgb: OVER, alpha: OVER, .. })) => plain!(1, both(OVER)),
        (true, 4, Merge::Blend(Blend { rgb: OVER, alpha: OVER, .. })) => plain!(4, both(OVER)),
        (true, 1, Merge::Blend(Blend { rgb: LIGHT, alpha: LIGHT, .. })) => plain!(1, both(LIGHT)),
        (true, 1, Merge::Blend(Blend { rgb: ADD, alpha: ADD, .. })) => plain!(1, both(ADD)),
        (_, _, merge) => outline!(simd, packed.write(simd, merge, stamps, colors)),
    }
}

impl Packed<'_> {
    #[inline(always)]
    fn write<S: Simd>(self, simd: S, merge: Merge, stamps: &[Stamp], colors: &Row<u32>) {
        let constant = Narrow::constant(simd, if let Merge::Blend(blend) = merge { blend.color } else { [0.0; 4] });
        let plane = self.plane.tile(self.corner, self.samples);
        for (stamp, color) in stamps.iter().zip(colors) {
            let color = color.load(simd);
            for sample in 0..self.samples {
                let spot = plane.locate(stamp, sample);
                let old = spot.load(simd);
                let mut new = match merge {
                    Merge::Replace => color,
                    Merge::Blend(blend) => {
                        let destination = Narrow::unpack(old | self.fixed_bits);
                        Operands { source: Narrow::unpack(color), destination, constant }
                            .blend(simd, blend.rgb, blend.alpha)
                            .pack()
                    }
                    Merge::Logic(operation) => logic(operation, color, old),
                };
                if let Some(base) = self.reduced_to {
                    new = Narrow::pack_floats(reduce(base, Narrow::unpack(new).to_floats()));
                }
                let new = (new | self.fixed_bits) & self.write_mask | old & !self.write_mask;
                spot.store(old ^ (old ^ new) & stamp.sample_bits(simd, sample).bitcast::<u32x8<S>>());
            }
        }
    }
}

/// A colour as a buffer of this base format stores it.
#[inline(always)]
fn reduce<S: Simd>(base: BaseFormat, color: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    if base == BaseFormat::Rgba {
        return color;
    }
    base.stored().apply(color, splat(color[0].simd, 0.0), splat(color[0].simd, 1.0))
}

#[inline(always)]
pub fn write_wide<S: Simd>(
    simd: S,
    common: &Common,
    buffer: usize,
    stamps: &[Stamp],
    colors: &[Row; 4],
    packed: &mut Row<u32>,
) {
    if common.planes.colors[buffer].format.storage() == Storage::Float {
        return outline!(simd, write_floats(simd, common, &common.planes.colors[buffer], stamps, colors));
    }
    if common.pipeline.converts_srgb && common.planes.colors[buffer].format.is_srgb() {
        if let Merge::Blend(blend) = common.pipeline.merge {
            return outline!(simd, blend_srgb(simd, common, &common.planes.colors[buffer], blend, stamps, colors));
        }
        return outline!(simd, {
            for (index, packed) in packed.iter_mut().enumerate().take(stamps.len()) {
                *packed = pack_srgb(Wide::load(simd, colors, index).0).into();
            }
            write_narrow(simd, common, buffer, stamps, packed);
        });
    }
    outline!(simd, {
        for (index, packed) in packed.iter_mut().enumerate().take(stamps.len()) {
            *packed = Narrow::pack_floats(Wide::load(simd, colors, index).0).into();
        }
        write_narrow(simd, common, buffer, stamps, packed);
    });
}

#[inline(always)]
fn pack_srgb<S: Simd>([red, green, blue, alpha]: [f32x8<S>; 4]) -> u32x8<S> {
    Narrow::pack_floats([srgb::encode(red), srgb::encode(green), srgb::encode(blue), alpha])
}

#[inline(always)]
fn blend_srgb<S: Simd>(
    simd: S,
    common: &Common,
    buffer: &ColorPlanes,
    blend: Blend,
    stamps: &[Stamp],
    colors: &[Row; 4],
) {
    let table = srgb::decoding_table();
    let write_mask = buffer.format.write_masks(common.pipeline.write_mask)[0];
    let plane = buffer.planes[0].tile(common.corner, common.planes.samples);
    let constant = Wide::constant(simd, blend.color).clamped();
    for (index, stamp) in stamps.iter().enumerate() {
        let source = Wide::load(simd, colors, index).clamped();
        for sample in 0..common.planes.samples {
            let spot = plane.locate(stamp, sample);
            let old = spot.load(simd);
            let mut destination = Narrow::unpack(old).to_floats();
            for (component, shift) in [16, 8, 0].into_iter().enumerate() {
                let linear = each!(lane in 8 => table[usize::from((old[lane] >> shift) as u8)]);
                destination[component] = linear.simd_into(simd);
            }
            let destination = Wide(reduce(buffer.format.base, destination));
            let blended = Operands { source, destination, constant }.blend(simd, blend.rgb, blend.alpha);
            let new = pack_srgb(reduce(buffer.format.base, blended.0));
            let covered = stamp.sample_bits(simd, sample).bitcast::<u32x8<S>>();
            spot.store(old ^ (old ^ new) & covered & write_mask);
        }
    }
}

#[inline(always)]
fn write_floats<S: Simd>(simd: S, common: &Common, buffer: &ColorPlanes, stamps: &[Stamp], colors: &[Row; 4]) {
    let (format, merge) = (buffer.format, common.pipeline.merge);
    let masks = buffer.format.write_masks(common.pipeline.write_mask);
    let planes = each!(i in 4 => buffer.planes[i].tile(common.corner, common.planes.samples));
    for (index, stamp) in stamps.iter().enumerate() {
        let source = Wide::load(simd, colors, index);
        let source = if format.is_float() { source } else { source.clamped() };
        for sample in 0..common.planes.samples {
            let spots = each!(i in 4 => planes[i].locate(stamp, sample));
            let old: [f32x8<S>; 4] = each!(i in 4 => spots[i].load(simd).bitcast());
            let new = match merge {
                Merge::Blend(blend) => {
                    let (destination, constant) = (Wide(reduce(format.base, old)), Wide::constant(simd, blend.color));
                    let constant = if format.is_float() { constant } else { constant.clamped() };
                    Operands { source, destination, constant }.blend(simd, blend.rgb, blend.alpha).0
                }
                Merge::Logic(operation) if !format.is_float() => each!(i in 4 => {
                    let bits = logic(operation, to_unorm16(source.0[i]), to_unorm16(old[i]));
                    (bits & 0xFFFF).bitcast::<i32x8<S>>().to_float::<f32x8<S>>() / 65535.0
                }),
                _ => source.0,
            };
            let new = reduce(format.base, new);
            let new = match format.encoding {
                Encoding::Float => each!(i in 4 => quantize(Encoding::Float, new[i])),
                Encoding::Half => each!(i in 4 => quantize(Encoding::Half, new[i])),
                _ => each!(i in 4 => quantize(Encoding::Unorm16, new[i])),
            };
            let covered = stamp.sample_bits(simd, sample).bitcast::<u32x8<S>>();
            each!(i in 4 => {
            let [old, new]: [u32x8<S>; 2] = [old[i].bitcast(), new[i].bitcast()];
            spots[i].store(old ^ (old ^ new) & covered & masks[i]);
            });
        }
    }
}

#[inline(always)]
fn to_unorm16<S: Simd>(value: f32x8<S>) -> u32x8<S> {
    round_small(saturate(value) * 65535.0).bitcast()
}

/// Rounds to what the encoding can hold.
#[inline(always)]
fn quantize<S: Simd>(encoding: Encoding, value: f32x8<S>) -> f32x8<S> {
    match encoding {
        // Which NaN an operation gives depends on the order of its operands, so only one is ever stored.
        Encoding::Float => value.is_nan().select(splat(value.simd, f32::NAN), value),
        Encoding::Half => {
            // Adding 2^13 times the magnitude's power of two pushes out the bits that a half lacks.
            let magnitude = value.abs();
            let power: f32x8<S> = (magnitude.bitcast::<u32x8<S>>() & 0x7F80_0000).bitcast();
            let shift = min(max(power, 1.0 / 16384.0), 65536.0) * 8192.0;
            let rounded = magnitude + shift - shift;
            let rounded = rounded.simd_gt(65504.0).select(splat(value.simd, f32::INFINITY), rounded);
            value.is_nan().select(splat(value.simd, f32::NAN), rounded.copysign(value))
        }
        _ => to_unorm16(value).bitcast::<i32x8<S>>().to_float::<f32x8<S>>() / 65535.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn halves_round_as_ieee_does(significand in -2.0f32..2.0, exponent in -28..18) {
            let value = libm::ldexpf(significand, exponent);
            let rounded = quantize(Encoding::Half, splat(baseline(), value))[0];
            proptest::prop_assert_eq!(rounded, half::f16::from_f32(value).to_f32());
        }
    }
}
