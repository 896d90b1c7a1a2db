//! The stencil and depth tests.

use super::Common;
use super::face::{Face, Gradient, SAMPLE_OFFSETS, Stamp, Strip};
use super::pipeline::{DepthTest, TestOrder};
use super::planes::{Plane, PlaneTile, Spot};
use super::stencil::StencilTest;
use crate::simd::*;

/// What a copy of the tests knows when it is compiled. The commonest cases get one each.
#[derive(Clone, Copy)]
struct Case {
    samples: usize,
    /// There is a depth test on fixed-point keys, at each sample's own position.
    has_plain_depth: bool,
    may_have_stencil: bool,
    /// Whether anything comes of the samples that pass.
    keeps_samples: bool,
}

/// Evaluates `$body` with the early `$tests`, in a copy for the case at hand.
macro_rules! with_early_tests {
    ($simd:expr, $common:expr, $samples:expr, |$tests:ident| $body:expr, [$($case:tt),*]) => {{
        let pipeline = $common.pipeline;
        let has_plain_depth =
            pipeline.depth.is_some_and(|test| test.scale.is_some()) && pipeline.is_multisampled == ($samples > 1);
        let may_write_depth = pipeline.test_order == TestOrder::Early;
        let actual = ($samples, has_plain_depth, pipeline.stencil.is_some(), pipeline.needs_passed_samples());
        'found: {
            $(if Case::new($case).serves(Case::new(actual)) {
                break 'found outline!($simd, {
                    let $tests = Tests::new($common, Case::new($case), may_write_depth);
                    $body
                });
            })*
            unreachable!("the last cases serve all")
        }
    }};
}

impl Case {
    #[inline(always)]
    fn new((samples, has_plain_depth, may_have_stencil, keeps_samples): (usize, bool, bool, bool)) -> Self {
        Self { samples, has_plain_depth, may_have_stencil, keeps_samples }
    }

    #[inline(always)]
    fn serves(self, actual: Self) -> bool {
        self.samples == actual.samples
            && self.has_plain_depth <= actual.has_plain_depth
            && self.may_have_stencil >= actual.may_have_stencil
            && self.keeps_samples >= actual.keeps_samples
    }
}

/// Tests stamps before shading, moves those that keep any sample and are still needed to the front, and returns
/// their number.
#[inline(always)]
pub fn test_early<S: Simd>(simd: S, common: &Common, stamps: &mut [Stamp]) -> usize {
    with_early_tests!(
        simd,
        common,
        common.planes.samples,
        |tests| tests.sift(simd, stamps),
        [
            (1, true, false, false),
            (1, true, false, true),
            (1, false, true, true),
            (4, true, false, true),
            (4, false, true, true)
        ]
    )
}

/// Whether [`test_strips`] can stand in for [`test_early`].
#[inline(always)]
pub fn can_test_strips(Common { pipeline, planes, .. }: &Common) -> bool {
    let has_wide_rows = [planes.depth, planes.stencil].iter().flatten().all(Plane::has_wide_rows);
    planes.samples == 1 && pipeline.tests_early() && has_wide_rows
}

/// Tests the coverage of one large primitive row by row, which takes far less bookkeeping than stamps do. The strips
/// start at multiples of 8. If the samples that pass are needed, only they are left.
#[inline(always)]
pub fn test_strips<S: Simd>(simd: S, common: &Common, face: &Face, strips: &mut [Strip]) {
    with_early_tests!(
        simd,
        common,
        1,
        |tests| tests.sift_strips(simd, *face, strips),
        [
            (1, true, false, false),
            (1, true, false, true),
            (1, true, true, false),
            (1, true, true, true),
            (1, false, true, true)
        ]
    );
}

/// Tests shaded stamps, with their own depths if there are any.
#[inline(always)]
pub fn test_late<S: Simd>(simd: S, common: &Common, stamps: &mut [Stamp], depths: Option<&Row>) {
    outline!(simd, {
        let samples = if common.planes.samples == 1 { 1 } else { 4 };
        let case = Case { samples, has_plain_depth: false, may_have_stencil: true, keeps_samples: true };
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
        let mut kept = 0;
        for index in 0..stamps.len() {
            let stamp = stamps[index];
            let mask = self.run_one(simd, stamp, self.common.face(&stamp), None);
            if self.case.keeps_samples {
                stamps[kept] = stamp.with_mask(mask);
                kept += usize::from(mask != 0);
            }
        }
        kept
    }

    #[inline(always)]
    fn sift_strips<S: Simd>(self, simd: S, face: Face, strips: &mut [Strip]) {
        let Gradient { at_origin, slopes } = face.depth;
        let pixels = [each!(lane in 8 => lane as i32), Strip::pixel_rows(1)];
        let offsets = each!(axis in [0, 1] => {
            i32x8::simd_from(simd, pixels[axis]).to_float::<f32x8<S>>() + 0.5 + self.common.to_corner(simd, &face)[axis]
        });
        for Strip { rows, x, y } in strips {
            let (x, y) = (usize::from(*x), usize::from(*y));
            let rises = Lanes::from((offsets[1] + y as f32) * slopes[1]).0;
            // A bit for each byte of a lower row, set if that byte or the one above it has samples.
            let used = !rows.load(simd).bitcast::<u8x32<S>>().simd_eq(0).to_bitmask() as u32;
            let bytes: &mut [[u8; 4]; LANES] = bytemuck::cast_mut(&mut rows.0);
            #[allow(clippy::needless_range_loop, reason = "it is the inner index")]
            for column in 0..4 {
                let x = x + column * LANES;
                let across = (offsets[0] + x as f32) * slopes[0];
                for pair in bits((used | used >> 16) >> column & 0x1111).map(|bit| bit / 4 % 4) {
                    // The same sums as in `Gradient::at`.
                    let depths = each!(i in [0, 1] => across + rises[pair + 4 * i] + at_origin);
                    let covered = each!(i in [0, 1] => lanes_of(simd, bytes[pair + 4 * i][column]));
                    let y = y + 2 * pair;
                    // Only a primitive that fills the strip is likely to go on there.
                    if let (Some((_, plane)), u32::MAX) = (self.depth, used) {
                        let [lower, upper] = plane.locate_rows(x, y);
                        if column % 2 == 0 { lower } else { upper }.prefetch_next_tile();
                    }
                    let passed = self.run(
                        simd,
                        #[inline(always)]
                        |plane| plane.locate_rows(x, y),
                        covered,
                        &face,
                        self.keys(depths),
                    );
                    if self.case.keeps_samples {
                        each!(i in [0, 1] => bytes[pair + 4 * i][column] = passed[i] as u8);
                    }
                }
            }
        }
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run_one<S: Simd>(&self, simd: S, stamp: Stamp, face: &Face, own_depths: Option<&Lanes>) -> u32 {
        let depth = match own_depths {
            Some(depths) => depths.load(simd),
            None => face.depth.at(self.common.offsets(simd, &stamp)),
        };
        if self.case.samples == 1 {
            return self.run(
                simd,
                #[inline(always)]
                |plane| [plane.locate(&stamp, 0)],
                [stamp.sample_bits(simd, 0)],
                face,
                self.keys([depth]),
            )[0];
        }
        let mut depths = [depth; 4];
        if self.is_multisampled && own_depths.is_none() {
            let [x, y] =
                each!(axis in [0, 1] => f32x4::simd_from(simd, each!(i in 4 => SAMPLE_OFFSETS[i][axis] as f32 / 8.0)));
            let shifts = x * face.depth.slopes[0] + y * face.depth.slopes[1];
            depths = each!(i in 4 => depth + shifts[i]);
        }
        let covered = each!(i in 4 => stamp.sample_bits(simd, i));
        let [a, b, c, d] = self.run(
            simd,
            #[inline(always)]
            |plane| each!(i in 4 => plane.locate(&stamp, i)),
            covered,
            face,
            self.keys(depths),
        );
        a | b << 8 | c << 16 | d << 24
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

    /// Tests vectors of one face that do not overlap, and returns the lanes that pass. The masks are integers, as the
    /// compiler would narrow and widen booleans at every branch.
    #[inline(always)]
    fn run<S: Simd, const N: usize>(
        &self,
        simd: S,
        locate: impl Fn(PlaneTile<'a>) -> [Spot<'a>; N],
        covered: [i32x8<S>; N],
        face: &Face,
        keys: [i32x8<S>; N],
    ) -> [u32; N] {
        let (mut passes, mut stencil) = (covered, None);
        if let Some((faces, plane)) = self.stencil {
            let test = &faces[face.sources.side as usize % 2];
            let spots = locate(plane);
            let old = each_of!(i in N => spots[i].load(simd));
            if !test.always_passes {
                let reference = i32x8::splat(simd, test.masked_reference);
                passes = each_of!(i in N => passes[i] & test.comparison.passes(reference, (old[i] & test.value_mask).bitcast()).to_vector());
            }
            stencil = Some((test, spots, old, passes));
        }
        if let Some((test, plane)) = self.depth {
            let spots = locate(plane);
            let old: [i32x8<S>; N] = each_of!(i in N => spots[i].load(simd).bitcast());
            passes = each_of!(i in N => passes[i] & test.comparison.passes(keys[i], old[i]).to_vector());
            if test.writes {
                each_of!(i in N => spots[i].store(passes[i].simd_lt(0).select(keys[i], old[i]).bitcast::<u32x8<S>>()));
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
