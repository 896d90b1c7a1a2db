//! The stencil and depth tests.

use super::face::{Face, Gradient, SAMPLE_OFFSETS, Stamp};
use super::pipeline::{DepthTest, Shading, TestOrder};
use super::planes::PlaneTile;
use super::settings::{CompareFunc, StencilFace, StencilOp};
use super::{Common, offsets_from};
use crate::simd::*;
use std::cell::Cell;

/// A comparison of numbers in [0, 2^30], as one test of their difference, which wraps around.
#[derive(Clone, Copy)]
pub struct Comparison {
    bias: i32,
    threshold: i32,
}

impl Comparison {
    #[inline(always)]
    pub fn new(func: CompareFunc) -> Self {
        let (bias, threshold) = match func {
            CompareFunc::Never => (0, i32::MAX),
            CompareFunc::Less => (i32::MIN, -1),
            CompareFunc::Equal => (i32::MAX, i32::MAX - 1),
            CompareFunc::LessOrEqual => (i32::MAX, -1),
            CompareFunc::Greater => (0, 0),
            CompareFunc::NotEqual => (i32::MIN, i32::MIN),
            CompareFunc::GreaterOrEqual => (0, -1),
            CompareFunc::Always => (0, i32::MIN),
        };
        Self { bias, threshold }
    }

    #[inline(always)]
    pub fn passes<S: Simd>(self, new: i32x8<S>, old: i32x8<S>) -> mask32x8<S> {
        (new + self.bias - old).simd_gt(self.threshold)
    }
}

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
        let samples = common.planes.samples;
        let case = Case { samples, has_plain_depth: false, may_have_stencil: true, keeps_stamps: true };
        let tests = Tests::new(common, case, true);
        for (index, stamp) in stamps.iter_mut().enumerate() {
            let slope = tests.slope(simd, common.face(stamp));
            stamp.mask = tests.run(simd, stamp, &slope, depths.map(|depths| &depths[index]));
        }
    });
}

/// A stencil operation as arithmetic on bytes, so that no stamp has to branch on it.
#[derive(Clone, Copy, Default)]
struct Update {
    kept: u32,
    flipped: u32,
    added: u32,
    /// These two saturate.
    raised: u32,
    lowered: u32,
}

impl Update {
    fn new(operation: StencilOp, reference: i32) -> Self {
        let keep = Self { kept: 0xFF, ..Self::default() };
        match operation {
            StencilOp::Keep => keep,
            StencilOp::Zero => Self::default(),
            StencilOp::Replace => Self { flipped: reference as u32, ..Self::default() },
            StencilOp::Increment => Self { raised: 1, ..keep },
            StencilOp::Decrement => Self { lowered: 1, ..keep },
            StencilOp::Invert => Self { flipped: 0xFF, ..keep },
            StencilOp::IncrementWrap => Self { added: 1, ..keep },
            StencilOp::DecrementWrap => Self { added: 0xFF, ..keep },
        }
    }

    /// Only the low byte of each result counts.
    #[inline(always)]
    fn apply<S: Simd>(&self, old: u32x8<S>) -> u32x8<S> {
        let [sum, raised, lowered] = [
            (old & self.kept ^ self.flipped) + self.added,
            u32x8::splat(old.simd, self.raised),
            u32x8::splat(old.simd, self.lowered),
        ];
        sum.bitcast::<u8x32<S>>()
            .saturating_add(raised.bitcast::<u8x32<S>>())
            .saturating_sub(lowered.bitcast::<u8x32<S>>())
            .bitcast()
    }
}

/// The stencil test of one face.
#[derive(Clone, Copy)]
pub struct StencilTest {
    comparison: Comparison,
    masked_reference: i32,
    value_mask: u32,
    /// Zero if no operation changes anything.
    pub write_mask: u32,
    /// For samples that fail the stencil test, fail the depth test, and pass both. `None` keeps the value.
    updates: [Option<Update>; 3],
}

impl StencilTest {
    pub fn new(face: &StencilFace) -> Self {
        let reference = face.reference.clamp(0, 255);
        let updates = [face.fail, face.depth_fail, face.pass]
            .map(|operation| (operation != StencilOp::Keep).then(|| Update::new(operation, reference)));
        let write_mask = if updates.iter().all(Option::is_none) { 0 } else { face.write_mask & 0xFF };
        Self {
            comparison: Comparison::new(face.func),
            masked_reference: reference & face.value_mask as i32,
            value_mask: face.value_mask,
            write_mask,
            updates,
        }
    }
}

/// What the tests need of a face.
struct Slope<'a, S: Simd> {
    to_corner: [f32x8<S>; 2],
    depth: Gradient,
    stencil: Option<(&'a StencilTest, PlaneTile<'a>)>,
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
        macro_rules! test {
            ($stamp:expr, $slope:expr) => {
                let mask = self.run(simd, &$stamp, &$slope, None);
                if self.case.keeps_stamps {
                    stamps[kept].set($stamp.with_mask(mask));
                    kept += usize::from(mask != 0);
                }
            };
        }
        let mut rest = stamps;
        while let Some(first) = rest.first().map(Cell::get) {
            // A short run is not worth the branch that would find its end.
            const LONG_RUN: usize = 12;
            let batch;
            if rest.get(LONG_RUN).is_some_and(|stamp| stamp.get().face == first.face) {
                (batch, rest) = rest.split_at(rest.partition_point(|stamp| stamp.get().face == first.face));
                let slope = self.slope(simd, self.common.face(&first));
                for stamp in batch.iter().map(Cell::get) {
                    if let (Some((_, plane)), 1) = (self.depth, self.case.samples) {
                        plane.prefetch_next_tile(&stamp);
                    }
                    test!(stamp, slope);
                }
            } else {
                (batch, rest) = rest.split_at(rest.len().min(BATCH));
                for stamp in batch.iter().map(Cell::get) {
                    test!(stamp, self.slope(simd, self.common.face(&stamp)));
                }
            }
        }
        kept
    }

    #[inline(always)]
    fn slope<S: Simd>(&self, simd: S, face: &Face) -> Slope<'a, S> {
        let stencil = self.stencil.map(|(faces, plane)| (&faces[face.sources.side as usize % 2], plane));
        Slope { to_corner: self.common.to_corner(simd, face), depth: face.depth, stencil }
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, stamp: &Stamp, slope: &Slope<S>, own_depths: Option<&Lanes>) -> u32 {
        let at_centres = match own_depths {
            Some(depths) => depths.load(simd),
            None => slope.depth.at(offsets_from(slope.to_corner, stamp)),
        };
        let mut passed = 0;
        for (sample, &[x, y]) in SAMPLE_OFFSETS[..self.case.samples].iter().enumerate() {
            // The masks stay integers: the compiler would narrow and widen booleans at every branch.
            let covered = stamp.sample_bits(simd, sample);
            let mut passes = covered;
            let mut stencil_state = None;
            if let Some((face, plane)) = slope.stencil {
                let old = plane.load(simd, stamp, sample);
                passes &= face
                    .comparison
                    .passes(i32x8::splat(simd, face.masked_reference), (old & face.value_mask).bitcast())
                    .to_vector();
                stencil_state = Some((face, plane, old, passes));
            }
            if let Some((test, plane)) = self.depth {
                let mut depth = at_centres;
                if self.is_multisampled && own_depths.is_none() {
                    let [across, up] = each!(axis in [0, 1] => splat(simd, slope.depth.slopes[axis]));
                    depth += across * (x as f32 / 8.0) + up * (y as f32 / 8.0);
                }
                let depth = min(max(depth, test.range[0]), test.range[1]);
                let new = if let Some(scale) = test.scale { fused::nearest(depth * scale) } else { depth.bitcast() };
                let old = plane.load(simd, stamp, sample).bitcast();
                passes &= test.comparison.passes(new, old).to_vector();
                if test.writes {
                    plane.store(stamp, sample, passes.simd_lt(0).select(new, old).bitcast::<u32x8<S>>());
                }
            }
            if let Some((face, plane, old, passes_stencil)) = stencil_state
                && face.write_mask != 0
            {
                let (outcomes, mut new) = ([covered & !passes_stencil, passes_stencil & !passes, passes], old);
                each!(i in 3 => if let Some(update) = &face.updates[i] {
                    new = outcomes[i].simd_lt(0).select(update.apply(old), new);
                });
                plane.store(stamp, sample, old ^ (old ^ new) & face.write_mask);
            }
            passed |= (passes.simd_lt(0).to_bitmask() as u32) << (8 * sample);
        }
        passed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::{FromGl, GL_ALWAYS, GL_NEVER};

    #[test]
    fn comparisons_follow_their_less_equal_and_greater_bits() {
        let values = [0, 1, 2, 255, 0xFF_FFFF, 1f32.to_bits() as i32];
        for name in GL_NEVER..=GL_ALWAYS {
            let comparison = Comparison::new(CompareFunc::from_gl(name).unwrap());
            for (new, old) in values.into_iter().flat_map(|new| values.map(|old| (new, old))) {
                let passes = comparison.passes(i32x8::splat(baseline(), new), i32x8::splat(baseline(), old)).all_true();
                assert_eq!(passes, name >> (new.cmp(&old) as i32 + 1) & 1 != 0, "{name:#x} of {new} and {old}");
            }
        }
    }
}
