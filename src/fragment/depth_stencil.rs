//! The stencil and depth tests.

use super::Common;
use super::face::{Face, SAMPLE_OFFSETS, Stamp};
use super::pipeline::{DepthTest, Shading, TestOrder};
use super::planes::PlaneTile;
use super::stencil::StencilTest;
use crate::simd::*;
use std::cell::Cell;

/// What a copy of the tests knows when it is compiled. The commonest cases get one each.
#[derive(Clone, Copy)]
struct Case {
    samples: usize,
    /// There is a depth test on fixed-point keys, at each sample's own position.
    has_plain_depth: bool,
    may_have_stencil: bool,
    /// Whether anything comes of the stamps that pass.
    keeps_stamps: bool,
}

/// Tests stamps before shading, moves those that keep any sample and are still needed to the front, and returns
/// their number.
#[inline(always)]
pub fn test_early<S: Simd>(simd: S, common: &Common, stamps: &mut [Stamp]) -> usize {
    let (pipeline, samples) = (common.pipeline, common.planes.samples);
    let has_plain_depth =
        pipeline.depth.is_some_and(|test| test.scale.is_some()) && pipeline.is_multisampled == (samples > 1);
    let keeps_stamps = !matches!(pipeline.shading, Shading::None) || pipeline.samples_passed.is_some();
    macro_rules! sift {
        ($samples:expr, $has_plain_depth:expr, $may_have_stencil:expr, $keeps_stamps:expr) => {
            outline!(simd, {
                let (has_plain_depth, may_have_stencil) = ($has_plain_depth, $may_have_stencil);
                let case = Case { samples: $samples, has_plain_depth, may_have_stencil, keeps_stamps: $keeps_stamps };
                Tests::new(common, case, pipeline.test_order == TestOrder::Early).sift(simd, stamps)
            })
        };
    }
    match (samples, has_plain_depth, pipeline.stencil.is_some(), keeps_stamps) {
        (1, true, false, true) => sift!(1, true, false, true),
        (1, true, false, false) => sift!(1, true, false, false),
        (1, true, true, false) => sift!(1, true, true, false),
        (1, ..) => sift!(1, false, true, true),
        (_, true, false, _) => sift!(4, true, false, true),
        _ => sift!(4, false, true, true),
    }
}

/// Tests shaded stamps, with their own depths if there are any.
#[inline(always)]
pub fn test_late<S: Simd>(simd: S, common: &Common, stamps: &mut [Stamp], depths: Option<&Row>) {
    outline!(simd, {
        let samples = if common.planes.samples == 1 { 1 } else { 4 };
        let case = Case { samples, has_plain_depth: false, may_have_stencil: true, keeps_stamps: true };
        let tests = Tests::new(common, case, true);
        for (index, stamp) in stamps.iter_mut().enumerate() {
            stamp.mask = tests.run_one(simd, *stamp, common.face(stamp), depths.map(|depths| &depths[index]));
        }
    });
}

#[derive(Clone, Copy)]
struct Tests<'a> {
    common: Common<'a>,
    case: Case,
    depth: Option<(DepthTest, PlaneTile<'a>)>,
    stencil: Option<(&'a [StencilTest; 2], PlaneTile<'a>)>,
    is_multisampled: bool,
}

impl<'a> Tests<'a> {
    #[inline(always)]
    fn new(&common: &Common<'a>, case: Case, may_write_depth: bool) -> Self {
        let Common { pipeline, planes, corner, .. } = common;
        let (mut depth, mut stencil) = (None, None);
        if let (Some(test), Some(plane)) = (pipeline.depth, &planes.depth) {
            let test = DepthTest { writes: test.writes && may_write_depth, ..test };
            depth = Some((test, plane.tile(corner, case.samples)));
        }
        if let (true, Some(faces), Some(plane)) = (case.may_have_stencil, &pipeline.stencil, &planes.stencil) {
            stencil = Some((faces, plane.tile(corner, case.samples)));
        }
        // This tells the compiler what the case knows.
        assert!(!case.has_plain_depth || depth.is_some_and(|(test, _)| test.scale.is_some()));
        let is_multisampled = case.samples > 1 && (case.has_plain_depth || pipeline.is_multisampled);
        Self { common, case, depth, stencil, is_multisampled }
    }

    #[inline(always)]
    fn sift<S: Simd>(self, simd: S, stamps: &mut [Stamp]) -> usize {
        let (stamps, mut kept) = (Cell::from_mut(stamps).as_slice_of_cells(), 0);
        macro_rules! keep {
            ($stamp:expr, $mask:expr) => {{
                let mask = $mask;
                if self.case.keeps_stamps {
                    stamps[kept].set($stamp.with_mask(mask));
                    kept += usize::from(mask != 0);
                }
            }};
        }
        let mut rest = stamps;
        while let Some((four, later)) = rest.split_first_chunk::<4>().filter(|_| self.case.samples == 1) {
            let first = four[0].get();
            // A short run is not worth the branch that would find its end.
            if later.get(8).is_none_or(|stamp| stamp.get().face != first.face) {
                let four = each!(i in 4 => four[i].get());
                let faces = each!(i in 4 => self.common.face(&four[i]));
                let keys = self.keys(self.depths(simd, four, faces));
                each!(i in 4 => keep!(four[i], self.run(simd, [(four[i], 0)], faces[i], [keys[i]])[0]));
                rest = later;
                continue;
            }
            let face = &{ *self.common.face(&first) };
            while let Some((four, later)) =
                rest.split_first_chunk::<4>().filter(|(four, _)| four[3].get().face == first.face)
            {
                let four = each!(i in 4 => four[i].get());
                if let Some((_, plane)) = self.depth {
                    plane.prefetch_next_tile(&four[0]);
                }
                let keys = self.keys(self.depths(simd, four, [face; 4]));
                let masks = self.run(simd, each!(i in 4 => (four[i], 0)), face, keys);
                each!(i in 4 => keep!(four[i], masks[i]));
                rest = later;
            }
        }
        for stamp in rest.iter().map(Cell::get) {
            keep!(stamp, self.run_one(simd, stamp, self.common.face(&stamp), None));
        }
        kept
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run_one<S: Simd>(&self, simd: S, stamp: Stamp, face: &Face, own_depths: Option<&Lanes>) -> u32 {
        let [depth] = match own_depths {
            Some(depths) => [depths.load(simd)],
            None => self.depths(simd, [stamp], [face]),
        };
        if self.case.samples == 1 {
            return self.run(simd, [(stamp, 0)], face, self.keys([depth]))[0];
        }
        let mut depths = [depth; 4];
        if self.is_multisampled && own_depths.is_none() {
            let [x, y] =
                each!(axis in [0, 1] => f32x4::simd_from(simd, each!(i in 4 => SAMPLE_OFFSETS[i][axis] as f32 / 8.0)));
            let shifts = x * face.depth.slopes[0] + y * face.depth.slopes[1];
            depths = each!(i in 4 => depth + shifts[i]);
        }
        let [a, b, c, d] = self.run(simd, each!(i in 4 => (stamp, i)), face, self.keys(depths));
        a | b << 8 | c << 16 | d << 24
    }

    /// The depths at the centres of some stamps' pixels, as `Gradient::at` has them.
    ///
    /// Here and below each step is taken for all `N` vectors before the next. The steps of one vector depend on each
    /// other, and are too many for a processor to look past them to the next vector's.
    #[inline(always)]
    fn depths<S: Simd, const N: usize>(&self, simd: S, stamps: [Stamp; N], faces: [&Face; N]) -> [f32x8<S>; N] {
        let [x, y] = each!(axis in [0, 1] => {
            let offsets = each_of!(i in N => stamps[i].centres(simd)[axis] + self.common.to_corner(simd, faces[i])[axis]);
            each_of!(i in N => offsets[i] * faces[i].depth.slopes[axis])
        });
        let sums = each_of!(i in N => x[i] + y[i]);
        each_of!(i in N => sums[i] + faces[i].depth.at_origin)
    }

    /// What the depth buffer would hold for some depths.
    #[inline(always)]
    fn keys<S: Simd, const N: usize>(&self, depths: [f32x8<S>; N]) -> [i32x8<S>; N] {
        let Some((DepthTest { range, scale, .. }, _)) = self.depth else {
            return each_of!(i in N => depths[i].bitcast());
        };
        let depths = each_of!(i in N => min(max(depths[i], range[0]), range[1]));
        let Some(scale) = scale else { return each_of!(i in N => depths[i].bitcast()) };
        let scaled = each_of!(i in N => depths[i] * scale);
        each_of!(i in N => fused::nearest(scaled[i]))
    }

    /// Tests different samples of one face, each given with its stamp. Returns the lanes that pass.
    #[inline(always)]
    fn run<S: Simd, const N: usize>(
        &self,
        simd: S,
        samples: [(Stamp, usize); N],
        face: &Face,
        keys: [i32x8<S>; N],
    ) -> [u32; N] {
        // The masks stay integers: the compiler would narrow and widen booleans at every branch.
        let covered = each_of!(i in N => samples[i].0.sample_bits(simd, samples[i].1));
        let (mut passes, mut stencil) = (covered, None);
        if let Some((faces, plane)) = self.stencil {
            let test = &faces[face.sources.side as usize % 2];
            let spots = each_of!(i in N => plane.locate(&samples[i].0, samples[i].1));
            let old = each_of!(i in N => spots[i].load(simd));
            if !test.always_passes {
                let reference = i32x8::splat(simd, test.masked_reference);
                passes = each_of!(i in N => passes[i] & test.comparison.passes(reference, (old[i] & test.value_mask).bitcast()).to_vector());
            }
            stencil = Some((test, spots, old, passes));
        }
        if let Some((test, plane)) = self.depth {
            let spots = each_of!(i in N => plane.locate(&samples[i].0, samples[i].1));
            let old: [i32x8<S>; N] = each_of!(i in N => spots[i].load(simd).bitcast());
            passes = each_of!(i in N => passes[i] & test.comparison.passes(keys[i], old[i]).to_vector());
            if test.writes {
                each_of!(i in N => spots[i].store((old[i] ^ (old[i] ^ keys[i]) & passes[i]).bitcast::<u32x8<S>>()));
            }
        }
        if let Some((test, spots, old, passes_stencil)) = stencil
            && test.write_mask != 0
        {
            let mut changes = [u32x8::splat(simd, 0); N];
            each!(outcome in 3 => if let Some(update) = &test.updates[outcome] {
                changes = each_of!(i in N => {
                    let lanes = [covered[i] ^ passes_stencil[i], passes_stencil[i] ^ passes[i], passes[i]][outcome];
                    changes[i] | (update.apply(old[i]) ^ old[i]) & lanes.bitcast::<u32x8<S>>()
                });
            });
            each_of!(i in N => spots[i].store(old[i] ^ changes[i] & test.write_mask));
        }
        each_of!(i in N => passes[i].simd_lt(0).to_bitmask() as u32)
    }
}
