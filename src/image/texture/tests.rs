//! Compares lookups with a scalar reading of OpenGL 2.1, sections 3.8.6 to 3.8.14, in double precision.

use super::parameters::{Filter, Parameters, Wrap};
use super::*;
use crate::gl::*;
use crate::image::format::{Encoding, Format};
use crate::image::{Extent, Image};
use crate::simd::{self, LANES, Simd};
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::array::from_fn;
use std::sync::Arc;

type Color = [f64; 4];

struct Random(TestRng);

impl Random {
    fn new() -> Self {
        Self(TestRng::deterministic_rng(RngAlgorithm::ChaCha))
    }

    fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.below(1 << 20) as f32 / (1 << 20) as f32
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

struct Case {
    target: Target,
    parameters: Parameters,
    border: usize,
    /// Face by face.
    images: Vec<Arc<Image>>,
}

impl Case {
    fn random(random: &mut Random) -> Self {
        use {Filter::*, Wrap::*};
        let target = random.pick(&Target::ALL);
        let is_rectangle = target == Target::Rectangle;
        let formats =
            [GL_RGBA8, GL_RGB8, GL_RGBA32F_ARB, GL_SRGB8_ALPHA8, GL_LUMINANCE16_ALPHA16, GL_DEPTH_COMPONENT24];
        let takes_depth = !matches!(target, Target::D3 | Target::Cube);
        let format = Format::lookup(random.pick(&formats[..5 + usize::from(takes_depth)])).unwrap();
        let filters =
            [Nearest, Linear, NearestMipmapNearest, LinearMipmapNearest, NearestMipmapLinear, LinearMipmapLinear];
        let wraps = [Clamp, ClampToEdge, ClampToBorder, Repeat, MirroredRepeat];
        let parameters = Parameters {
            min_filter: random.pick(&filters[..if is_rectangle { 2 } else { 6 }]),
            mag_filter: random.pick(&filters[..2]),
            wrap: from_fn(|_| random.pick(&wraps[..if is_rectangle { 3 } else { 5 }])),
            border_color: from_fn(|_| random.between(0.0, 1.0)),
            compares: random.pick(&[false, true]),
            compare_func: random.pick(&[CompareFunc::LessOrEqual, CompareFunc::Greater, CompareFunc::NotEqual]),
            lod_bias: random.pick(&[0.0, -1.0, 0.5]),
            min_lod: random.pick(&[-1000.0, -1000.0, 0.75]),
            max_lod: random.pick(&[1000.0, 1000.0, 1.25]),
            ..Parameters::new(target)
        };
        let border = usize::from(!is_rectangle && random.below(4) == 0);
        let mut size: [usize; 3] = from_fn(|axis| if axis < target.dimensions() { 1 + random.below(20) } else { 1 });
        size[1] = if target == Target::Cube { size[0] } else { size[1] };
        let levels = if parameters.min_filter.uses_mipmaps() { size.iter().max().unwrap().ilog2() + 1 } else { 1 };
        let image = |level: u32| {
            let [width, height, depth] =
                from_fn(|axis| (size[axis] >> level).max(1) + if axis < target.dimensions() { 2 * border } else { 0 });
            let mut image = Image::new(format, Extent { width, height, depth, samples: 1 }).unwrap();
            for row in 0..height * depth {
                let colors: Vec<_> = (0..width).map(|_| from_fn(|_| random.between(0.0, 1.0))).collect();
                image.write_colors([0, row % height, row / height], &colors, [true; 4]);
            }
            Arc::new(image)
        };
        Self { target, parameters, border, images: (0..target.faces()).flat_map(|_| 0..levels).map(image).collect() }
    }

    fn sampler(&self) -> Sampler {
        Sampler::new(self.target, &self.parameters, 0.0, &self.images, self.border)
    }

    fn inner_size(&self, image: &Image, axis: usize) -> i64 {
        let extent = image.extent();
        ([extent.width, extent.height, extent.depth][axis] - 2 * self.border) as i64
    }

    /// The texels along one axis with their weights.
    fn taps(&self, coord: f64, size: i64, wrap: Wrap, is_linear: bool) -> [(i64, f64); 2] {
        let n = size as f64;
        let s = if self.target == Target::Rectangle { coord / n } else { coord };
        let fraction = s - s.floor();
        let u = n * match wrap {
            Wrap::Repeat => fraction,
            Wrap::Clamp => s.clamp(0.0, 1.0),
            Wrap::ClampToEdge => s.clamp(0.5 / n, 1.0 - 0.5 / n),
            Wrap::ClampToBorder => s.clamp(-0.5 / n, 1.0 + 0.5 / n),
            Wrap::MirroredRepeat => {
                (if s.floor() % 2.0 == 0.0 { fraction } else { 1.0 - fraction }).clamp(0.5 / n, 1.0 - 0.5 / n)
            }
        };
        let (first, weight) = match is_linear {
            true => ((u - 0.5).floor(), u - 0.5 - (u - 0.5).floor()),
            false => (if wrap == Wrap::Clamp { u.floor().min(n - 1.0) } else { u.floor() }, 0.0),
        };
        let wrapped = |texel: i64| if wrap == Wrap::Repeat { texel.rem_euclid(size) } else { texel };
        [(wrapped(first as i64), 1.0 - weight), (wrapped(first as i64 + 1), weight)]
    }

    fn texel(&self, image: &Image, at: [i64; 3], r: f64) -> Color {
        let (format, dimensions, border) = (image.format(), self.target.dimensions(), self.border as i64);
        let mut color = [format.base.stored().color(self.parameters.border_color)];
        if (0..dimensions).all(|axis| (-border..self.inner_size(image, axis) + border).contains(&at[axis])) {
            image.read_colors(
                from_fn(|axis| if axis < dimensions { (at[axis] + border) as usize } else { 0 }),
                &mut color,
            );
            for value in color[0][..3].iter_mut().filter(|_| format.encoding == Encoding::Srgb8) {
                *value = if *value <= 0.04045 { *value / 12.92 } else { libm::powf((*value + 0.055) / 1.055, 2.4) };
            }
        }
        let color = color[0].map(f64::from);
        let depth = match self.parameters.compare_func {
            _ if format.base.is_color() => return color,
            _ if !self.parameters.compares => color[0],
            CompareFunc::LessOrEqual => f64::from(r.clamp(0.0, 1.0) <= color[0]),
            CompareFunc::Greater => f64::from(r.clamp(0.0, 1.0) > color[0]),
            _ => f64::from(r.clamp(0.0, 1.0) != color[0]),
        };
        [depth, depth, depth, 1.0]
    }

    fn filtered(&self, image: &Image, coords: [f64; 3], filter: Filter) -> Color {
        let taps: [_; 3] = from_fn(|axis| match axis < self.target.dimensions() {
            true => self.taps(
                coords[axis],
                self.inner_size(image, axis),
                self.parameters.wrap[axis],
                filter.blends_texels(),
            ),
            false => [(0, 1.0), (0, 0.0)],
        });
        (0..8).fold([0.0; 4], |sum, corner| {
            let taps: [_; 3] = from_fn(|axis| taps[axis][corner >> axis & 1]);
            let texel = self.texel(image, taps.map(|tap| tap.0), coords[2]);
            from_fn(|i| sum[i] + texel[i] * taps[0].1 * taps[1].1 * taps[2].1)
        })
    }

    fn expected(&self, mut coords: [f64; 3], lod: f64) -> Color {
        let mut levels = &self.images[..];
        if self.target == Target::Cube {
            let [x, y, z] = coords;
            let faces = [[-z, -y, x], [z, -y, -x], [x, z, y], [x, -z, -y], [x, -y, z], [-x, -y, -z]];
            let (face, [s, t, major]) = faces.into_iter().enumerate().max_by(|a, b| a.1[2].total_cmp(&b.1[2])).unwrap();
            coords = [(s / major + 1.0) / 2.0, (t / major + 1.0) / 2.0, 0.0];
            levels = levels.chunks(levels.len() / 6).nth(face).unwrap();
        }
        let Parameters { min_filter, mag_filter, lod_bias, min_lod, max_lod, .. } = self.parameters;
        let lod = (lod + f64::from(lod_bias)).clamp(min_lod.into(), max_lod.into());
        let switches_late = mag_filter == Filter::Linear && min_filter.uses_mipmaps() && !min_filter.blends_texels();
        if lod <= if switches_late { 0.5 } else { 0.0 } {
            return self.filtered(&levels[0], coords, mag_filter);
        }
        let level = |index: f64| self.filtered(&levels[(index as usize).min(levels.len() - 1)], coords, min_filter);
        if !min_filter.blends_levels() {
            return level((lod + 0.5).ceil() - 1.0);
        }
        let (fine, coarse) = (level(lod.floor()), level(lod.floor() + 1.0));
        from_fn(|i| fine[i] + (coarse[i] - fine[i]) * lod.fract())
    }

    /// Stamps that are each a small patch, as in rendering, or scattered.
    fn coords(&self, random: &mut Random, count: usize) -> [Vec<Lanes>; 3] {
        let scale = if self.target == Target::Rectangle { 16.0 } else { 1.0 };
        let spread = random.pick(&[0.02, 0.2, 2.0]);
        from_fn(|axis| {
            let mut stamp = || {
                let (low, high) = random.pick(&[(0.0, 1.0), (-2.5, 2.5)]);
                let center = random.between(low, high);
                Lanes(from_fn(|_| (center + random.between(-spread, spread)) * if axis < 2 { scale } else { 1.0 }))
            };
            (0..count).map(|_| stamp()).collect()
        })
    }
}

fn sample<S: Simd>(simd: S, sampler: &Sampler, coords: [&[Lanes]; 3], lod: Lod) -> Vec<[f32; 4]> {
    let mut rows: [_; 4] = from_fn(|_| vec![Lanes([f32::NAN; LANES]); coords[0].len()]);
    sampler.sample_with(simd, &Lookup { coords, lod }, rows.each_mut().map(|row| &mut row[..]));
    (0..coords[0].len() * LANES).map(|lane| from_fn(|i| rows[i][lane / LANES].0[lane % LANES])).collect()
}

fn slices(rows: &[Vec<Lanes>; 3]) -> [&[Lanes]; 3] {
    rows.each_ref().map(Vec::as_slice)
}

#[test]
fn lookups_follow_the_specification() {
    let random = &mut Random::new();
    for _ in 0..1500 {
        let (case, count) = (Case::random(random), 1 + random.below(6));
        let (coords, sampler) = (case.coords(random, count), case.sampler());
        let (center, spread) = (random.below(40), random.pick(&[1, 3, 30]));
        let lods: Vec<_> =
            (0..count).map(|_| Lanes(from_fn(|_| (center + random.below(spread)) as f32 / 8.0 - 2.0))).collect();
        let colors = sample(simd::baseline(), &sampler, slices(&coords), Lod::Explicit(&lods));
        let mut packed = vec![Lanes::default(); count];
        if sampler.fits_8_bits() {
            sampler.sample_bgra8(&Lookup { coords: slices(&coords), lod: Lod::Explicit(&lods) }, &mut packed);
        }
        for (index, color) in colors.into_iter().enumerate() {
            let lane = |row: &[Lanes]| f64::from(row[index / LANES].0[index % LANES]);
            let (at, lod) = (slices(&coords).map(lane), lane(&lods));
            let expected = case.expected(at, lod);
            let format = case.images[0].format();
            assert!(
                (0..4).all(|i| (f64::from(color[i]) - expected[i]).abs() < 0.011),
                "{color:?} is not {expected:?} at {at:?}, level {lod}, of {:?} {format:?}, border {}, {:?}",
                case.target,
                case.border,
                case.parameters
            );
            let [b, g, r, a] = packed[index / LANES].0[index % LANES].to_le_bytes();
            assert!(
                !sampler.fits_8_bits() || [r, g, b, a] == color.map(|value| (value * 255.0).round_ties_even() as u8)
            );
        }
    }
}

#[test]
fn any_coordinates_give_the_same_bits_on_every_level_and_in_every_batch() {
    let random = &mut Random::new();
    let odd = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -3e9, 1e-40, -1e-20, -0.0, 1.0, 8_388_609.0];
    for _ in 0..1000 {
        let (mut case, count) = (Case::random(random), random.pick(&[2, 7, BATCH]));
        case.parameters.max_anisotropy = random.pick(&[1.0, 1.0, 5.0, 16.0]);
        let [mut coords, mut others] = [(); 2].map(|()| case.coords(random, count));
        for row in coords.iter_mut().chain(&mut others) {
            row[random.below(count)].0[random.below(LANES)] = random.pick(&odd);
        }
        let (sampler, kind) = (case.sampler(), random.below(4));
        let run = |is_baseline: bool, stamps: std::ops::Range<usize>| {
            let [coords, others] = [&coords, &others].map(|rows| slices(rows).map(|row| &row[stamps.clone()]));
            let lods = [
                Lod::Implicit(None),
                Lod::Implicit(Some(others[0])),
                Lod::Explicit(others[0]),
                Lod::Gradients(others, coords),
            ];
            let colors = match is_baseline {
                true => sample(simd::baseline(), &sampler, coords, lods[kind]),
                false => simd::dispatch!(simd => sample(simd, &sampler, coords, lods[kind])),
            };
            assert!(colors.iter().flatten().all(|value| (0.0..=1.0001).contains(value)));
            colors
        };
        let one_by_one: Vec<_> = (0..count).flat_map(|stamp| run(true, stamp..stamp + 1)).collect();
        assert!(run(false, 0..count) == one_by_one, "{:?} {:?}", case.target, case.parameters);
    }
}

/// A texture of 64 texels a side whose level n holds n / 8 in red.
fn level_meter(target: Target, max_anisotropy: f32) -> Sampler {
    let image = |level: u32| {
        let [width, height, depth] = from_fn(|axis| if axis < target.dimensions() { 64 >> level } else { 1 });
        let mut image = Image::new(Format::RGBA32F, Extent { width, height, depth, samples: 1 }).unwrap();
        image.words_mut().fill((level as f32 / 8.0).to_bits());
        Arc::new(image)
    };
    let parameters = Parameters { min_filter: Filter::LinearMipmapLinear, max_anisotropy, ..Parameters::new(target) };
    let images: Vec<_> = (0..target.faces()).flat_map(|_| 0..7).map(image).collect();
    Sampler::new(target, &parameters, 0.0, &images, 0)
}

/// The levels that a stamp gets from its own differences, from the same with a bias of zero, and from gradients.
fn measured_levels(sampler: &Sampler, start: [f32; 3], steps: [[f32; 3]; 2]) -> Vec<f32> {
    let coords = from_fn(|axis| {
        vec![Lanes(from_fn(|lane| {
            start[axis] + steps[0][axis] * (lane % 2) as f32 + steps[1][axis] * (lane / 4) as f32
        }))]
    });
    let [x, y] = steps.map(|step| step.map(|value| vec![Lanes([value; LANES])]));
    let lods =
        [Lod::Implicit(None), Lod::Implicit(Some(&[Lanes([0.0; LANES])])), Lod::Gradients(slices(&x), slices(&y))];
    lods.into_iter()
        .flat_map(|lod| sample(simd::baseline(), sampler, slices(&coords), lod))
        .map(|color| color[0] * 8.0)
        .collect()
}

#[test]
fn the_level_of_detail_is_the_logarithm_of_the_longer_step() {
    let random = &mut Random::new();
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
