//! Compares lookups with the `reference`, and with each other.

mod case;
mod reference;

use super::parameters::{Filter, Parameters};
use super::*;
use crate::image::format::{Aspect, Format};
use crate::image::{Extent, Image};
use crate::random::Random;
use crate::simd::{self, LANES, Simd};
use case::{Case, Rows, lane_of};
use glam::Vec4;
use std::array::from_fn;
use std::ops::Range;

/// The result of each lane.
fn sample<S: Simd>(simd: S, sampler: &Sampler, lookup: &Lookup) -> Vec<[f32; 4]> {
    let stamps = lookup.coords[0].len();
    let mut rows: [_; 4] = from_fn(|_| vec![Lanes([f32::NAN; LANES]); stamps]);
    sampler.sample_with(simd, lookup, rows.each_mut().map(|row| &mut row[..]));
    (0..stamps * LANES).map(|index| from_fn(|i| lane_of(&rows[i], index))).collect()
}

fn slices(rows: &[Vec<Lanes>; 3]) -> [&[Lanes]; 3] {
    rows.each_ref().map(Vec::as_slice)
}

/// Eighths of a level, which are the same in all lanes, close together, or far apart.
fn random_lods(random: &mut Random, count: usize) -> Vec<Lanes> {
    let least = random.below(40);
    let spread = random.pick(&[1, 3, 30]);
    (0..count).map(|_| Lanes(from_fn(|_| (least + random.below(spread)) as f32 / 8.0 - 2.0))).collect()
}

#[test]
fn lookups_follow_the_specification() {
    let random = &mut Random::new(1);
    for _ in 0..4000 {
        let case = Case::random(random);
        let sampler = case.sampler();
        let count = 1 + random.below(6);
        let rows = case.rows(random, count);
        let lods = random_lods(random, count);
        let lookup = rows.lookup(LookupKind::Filter, Lod::Explicit(&lods), 0..count);
        let colors = sample(simd::baseline(), &sampler, &lookup);
        let mut packed = vec![Lanes::default(); count];
        if sampler.fits_8_bits() {
            sampler.sample_bgra8(&lookup, &mut packed);
        }
        for (index, color) in colors.into_iter().enumerate() {
            let at = rows.site(index);
            let lod = lane_of(&lods, index).into();
            let expected = case.expected(at, lod);
            let format = case.images[0].format();
            assert!(
                Vec4::from(color).as_dvec4().abs_diff_eq(expected, 0.011),
                "{color:?} is not {expected:?} at {at:?}, level {lod}, of {:?} {format:?}, border {}, {:?}",
                case.target,
                case.border,
                case.parameters
            );
            if sampler.fits_8_bits() {
                let [b, g, r, a] = packed[index / LANES].0[index % LANES].to_le_bytes();
                assert_eq!([r, g, b, a], color.map(|value| (value * 255.0).round_ties_even() as u8));
            }
        }
    }
}

#[test]
fn gathering_gives_the_four_texels_of_the_linear_filter() {
    let random = &mut Random::new(1);
    let mut compared = 0;
    for _ in 0..2000 {
        let case = Case::random(random);
        if case.target.dimensions() != 2 {
            continue;
        }
        let rows = case.rows(random, 2);
        let lookup = rows.lookup(LookupKind::Gather, Lod::Implicit(None), 0..2);
        for (index, reds) in sample(simd::baseline(), &case.sampler(), &lookup).into_iter().enumerate() {
            let at = rows.site(index);
            let Some(expected) = case.expected_gather(at) else { continue };
            let is_near = Vec4::from(reds).as_dvec4().abs_diff_eq(expected, 0.011);
            assert!(is_near, "{reds:?} is not {expected:?} at {at:?} of {:?}, {:?}", case.target, case.parameters);
            compared += 1;
        }
    }
    assert!(compared > 10_000);
}

/// One stamp of integers as their bits. Most are within `range`.
fn random_integers(random: &mut Random, range: Range<i32>) -> Vec<Lanes> {
    let integer = |_| {
        let near = range.start + random.below(range.len()) as i32;
        if random.below(16) == 0 { random.pick(&[i32::MIN, i32::MAX, 1 << 16, -1]) } else { near }
    };
    vec![Lanes(from_fn(integer).map(|value| f32::from_bits(value.cast_unsigned())))]
}

#[test]
fn a_fetch_gives_its_texel_or_zero() {
    let random = &mut Random::new(1);
    for _ in 0..2000 {
        let case = Case::random(random);
        if case.target.is_cube() {
            continue;
        }
        let coords = from_fn(|_| random_integers(random, -1..9));
        let rows = Rows { coords, layer: random_integers(random, 0..4), ..case.rows(random, 1) };
        let levels = random_integers(random, 0..3);
        let lookup = rows.lookup(LookupKind::Fetch, Lod::Explicit(&levels), 0..1);
        for (lane, color) in sample(simd::baseline(), &case.sampler(), &lookup).into_iter().enumerate() {
            let integer = |row: &[Lanes]| i64::from(lane_of(row, lane).to_bits().cast_signed());
            let at = from_fn(|axis| match axis {
                _ if axis < case.target.dimensions() => integer(&rows.coords[axis]) + i64::from(rows.offset[axis]),
                2 if case.target.is_array() => integer(&rows.layer),
                _ => 0,
            });
            let expected = case.expected_fetch(at, integer(&levels));
            let is_near = Vec4::from(color).as_dvec4().abs_diff_eq(expected, 1e-6);
            assert!(is_near, "{color:?} is not {expected:?} at {at:?} of {:?}", case.target);
        }
    }
}

#[test]
fn each_level_has_its_size() {
    let random = &mut Random::new(1);
    for _ in 0..300 {
        let case = Case::random(random);
        let levels: [usize; LANES] = from_fn(|lane| lane % case.level_count());
        let level_bits = [Lanes(levels.map(|level| f32::from_bits(level as u32)))];
        let rows = case.rows(random, 1);
        let lookup = rows.lookup(LookupKind::Size, Lod::Explicit(&level_bits), 0..1);
        for (sizes, level) in sample(simd::baseline(), &case.sampler(), &lookup).into_iter().zip(levels) {
            let expected = case.expected_size(level);
            assert_eq!(sizes.map(|size| i64::from(size.to_bits()))[..expected.len()], expected, "{:?}", case.target);
        }
    }
}

#[test]
fn any_coordinates_give_the_same_bits_on_every_level_and_in_every_batch() {
    let random = &mut Random::new(1);
    let odd = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -3e9, 1e-40, -1e-20, -0.0, 1.0, 8_388_609.0];
    for _ in 0..1000 {
        let mut case = Case::random(random);
        let count = random.pick(&[2, 7, BATCH]);
        case.parameters.sampler.max_anisotropy = random.pick(&[1.0, 1.0, 5.0, 16.0]);
        let mut rows = case.rows(random, count);
        let mut others = case.coords(random, count);
        for row in rows.coords.iter_mut().chain(&mut others).chain([&mut rows.layer, &mut rows.reference]) {
            row[random.below(count)].0[random.below(LANES)] = random.pick(&odd);
        }
        let sampler = case.sampler();
        let can_gather = case.target.dimensions() == 2;
        let kind = if can_gather && random.below(4) == 0 { LookupKind::Gather } else { LookupKind::Filter };
        let lod_kind = random.below(4);
        let run = |is_baseline: bool, stamps: Range<usize>| {
            let [coords, others] = [&rows.coords, &others].map(|rows| slices(rows).map(|row| &row[stamps.clone()]));
            let lods = [
                Lod::Implicit(None),
                Lod::Implicit(Some(others[0])),
                Lod::Explicit(others[0]),
                Lod::Gradients(others, coords),
            ];
            let lookup = rows.lookup(kind, lods[lod_kind], stamps);
            let colors = if is_baseline {
                sample(simd::baseline(), &sampler, &lookup)
            } else {
                simd::dispatch!(simd => sample(simd, &sampler, &lookup))
            };
            let least = if case.images[0].format().is_snorm() { -1.0 } else { 0.0 };
            assert!(colors.iter().flatten().all(|value| (least..=1.0001).contains(value)));
            colors
        };
        let one_by_one: Vec<_> = (0..count).flat_map(|stamp| run(true, stamp..stamp + 1)).collect();
        assert!(run(false, 0..count) == one_by_one, "{:?} {:?}", case.target, case.parameters);
    }
}

/// A texture of 64 texels a side whose level n holds n / 8 in red.
fn level_meter(target: Target, max_anisotropy: f32) -> Sampler {
    let image = |level: u32| {
        let [width, height, layers] = from_fn(|axis| if axis < target.dimensions() { 64 >> level } else { 1 });
        let mut image = Image::new(Format::RGBA32F, Extent { width, height, layers, samples: 1 }).unwrap();
        image.texels_mut(Aspect::Color).all_mut().fill(level as f32 / 8.0);
        image
    };
    let mut parameters = Parameters::new(target);
    parameters.sampler.min_filter = Filter::LinearMipmapLinear;
    parameters.sampler.max_anisotropy = max_anisotropy;
    let images: Vec<_> = (0..target.faces()).flat_map(|_| 0..7).map(image).collect();
    Case { target, parameters, is_seamless: false, border: 0, images }.sampler()
}

/// The levels that a stamp gets from its own differences, from the same with a bias of zero, and from gradients.
fn measured_levels(sampler: &Sampler, start: [f32; 3], steps: [[f32; 3]; 2]) -> Vec<f32> {
    let [across, up] = steps;
    let coord =
        |axis: usize, lane: usize| start[axis] + across[axis] * (lane % 2) as f32 + up[axis] * (lane / 4) as f32;
    let coords = from_fn(|axis| vec![Lanes(from_fn(|lane| coord(axis, lane)))]);
    let [x, y] = steps.map(|step| step.map(|value| vec![Lanes([value; LANES])]));
    let lods =
        [Lod::Implicit(None), Lod::Implicit(Some(&[Lanes([0.0; LANES])])), Lod::Gradients(slices(&x), slices(&y))];
    lods.into_iter()
        .flat_map(|lod| sample(simd::baseline(), sampler, &Lookup::plain(slices(&coords), lod)))
        .map(|color| color[0] * 8.0)
        .collect()
}

#[test]
fn the_level_of_detail_is_the_logarithm_of_the_longer_step() {
    let random = &mut Random::new(1);
    for target in [Target::D1, Target::D2, Target::D3, Target::Cube] {
        let sampler = level_meter(target, 1.0);
        for _ in 0..300 {
            let reach = random.pick(&[0.02, 0.1, 0.4]);
            let steps: [[f32; 3]; 2] = from_fn(|_| {
                from_fn(|axis| if axis < target.dimensions() { random.between(-reach, reach) } else { 0.0 })
            });
            // The face at z = -2 is 4 wide. Some quads hang over its edge.
            let texels = if target == Target::Cube { 16.0 } else { 64.0 };
            let [x, y] = steps.map(|step| glam::Vec3::from(step).length() * texels);
            let expected = libm::log2f(x.max(y)).max(0.0);
            let levels = measured_levels(&sampler, [random.pick(&[0.1, 1.99]), 0.2, -2.0], steps);
            for level in levels.into_iter().step_by(LANES) {
                assert!((level - expected).abs() < 0.01, "{level} is not {expected} for {target:?} and {steps:?}");
            }
        }
    }
}

#[test]
fn anisotropy_lowers_the_level_by_the_number_of_probes() {
    for (max_anisotropy, expected) in [(1.0, 4.0), (2.0, 3.0), (8.0, 1.0), (16.0, 1.0)] {
        let steps = [[0.0, 16.0 / 64.0, 0.0], [2.0 / 64.0, 0.0, 0.0]];
        let levels = measured_levels(&level_meter(Target::D2, max_anisotropy), [0.0; 3], steps);
        assert!(levels.iter().all(|level| (level - expected).abs() < 0.01), "{levels:?} at {max_anisotropy}");
    }
}
