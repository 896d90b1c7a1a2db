//! The stencil and depth tests.

use super::face::{Face, Gradient, SAMPLE_OFFSETS, Stamp, lane_offsets};
use super::pipeline::{DepthTest, Pipeline, TestOrder};
use super::planes::{Plane, Planes};
use super::settings::{CompareFunc, StencilFace, StencilOp};
use crate::simd::*;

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

/// Tests stamps before shading, moves those that keep any sample to the front, and returns their number.
#[inline(always)]
pub fn test_early<S: Simd>(simd: S, pipeline: &Pipeline, planes: &Planes, stamps: &mut [Stamp]) -> usize {
    let mut tests = Tests::new(pipeline, planes);
    if let Some((depth, _)) = &mut tests.depth {
        depth.writes &= pipeline.test_order == TestOrder::Early;
    }
    match (tests.depth, tests.stencil, tests.samples) {
        (Some(depth), None, 1) if depth.0.scale.is_some() => {
            outline!(simd, Tests::depth_alone(depth, 1).sift(simd, stamps))
        }
        (Some(depth), None, _) if depth.0.scale.is_some() && tests.is_multisampled => {
            outline!(simd, Tests::depth_alone(depth, 4).sift(simd, stamps))
        }
        (_, _, 1) => outline!(simd, Tests { samples: 1, is_multisampled: false, ..tests }.sift(simd, stamps)),
        _ => outline!(simd, tests.sift(simd, stamps)),
    }
}

/// Tests shaded stamps, with their own depths if there are any.
#[inline(always)]
pub fn test_late<S: Simd>(simd: S, pipeline: &Pipeline, planes: &Planes, stamps: &mut [Stamp], depths: Option<&Row>) {
    let tests = Tests::new(pipeline, planes);
    outline!(simd, {
        for (index, stamp) in stamps.iter_mut().enumerate() {
            stamp.mask = tests.run(simd, stamp, &tests.slope(simd, stamp.face), depths.map(|depths| &depths[index]));
        }
    });
}

/// A stencil operation as arithmetic on bytes, so that no stamp has to branch on it.
#[derive(Clone, Copy, Default)]
struct Update {
    kept: u8,
    flipped: u8,
    added: u8,
    /// These two saturate.
    raised: u8,
    lowered: u8,
}

impl Update {
    fn new(operation: StencilOp, reference: i32) -> Self {
        let keep = Self { kept: !0, ..Self::default() };
        match operation {
            StencilOp::Keep => keep,
            StencilOp::Zero => Self::default(),
            StencilOp::Replace => Self { flipped: reference as u8, ..Self::default() },
            StencilOp::Increment => Self { raised: 1, ..keep },
            StencilOp::Decrement => Self { lowered: 1, ..keep },
            StencilOp::Invert => Self { flipped: !0, ..keep },
            StencilOp::IncrementWrap => Self { added: 1, ..keep },
            StencilOp::DecrementWrap => Self { added: !0, ..keep },
        }
    }

    /// Only the low byte of each result counts.
    #[inline(always)]
    fn apply<S: Simd>(&self, old: u32x8<S>) -> u32x8<S> {
        ((old.bitcast::<u8x32<S>>() & self.kept ^ self.flipped) + self.added)
            .saturating_add(self.raised)
            .saturating_sub(self.lowered)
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

/// A face's depths in the units of the buffer's keys.
struct Slope<S: Simd> {
    /// For a stamp at the face's origin.
    at_lanes: f32x8<S>,
    steps: [f32; 2],
}

#[derive(Clone, Copy)]
struct Tests<'a> {
    depth: Option<(DepthTest, Plane<'a>)>,
    stencil: Option<(&'a [StencilTest; 2], Plane<'a>)>,
    samples: usize,
    is_multisampled: bool,
}

impl<'a> Tests<'a> {
    #[inline(always)]
    fn new(pipeline: &'a Pipeline, planes: &Planes<'a>) -> Self {
        let (depth, stencil) = (pipeline.depth.zip(planes.depth), pipeline.stencil.as_ref().zip(planes.stencil));
        Self { depth, stencil, samples: planes.samples, is_multisampled: pipeline.is_multisampled }
    }

    /// The commonest tests, on fixed-point depths, in a form that lets the compiler drop the rest.
    #[inline(always)]
    fn depth_alone((test, plane): (DepthTest, Plane<'a>), samples: usize) -> Self {
        let test = DepthTest { scale: Some(test.scale.unwrap_or(1.0)), ..test };
        Self { depth: Some((test, plane)), stencil: None, samples, is_multisampled: samples > 1 }
    }

    #[inline(always)]
    fn sift<S: Simd>(self, simd: S, stamps: &mut [Stamp]) -> usize {
        let (mut kept, mut index) = (0, 0);
        while let Some(&Stamp { face, .. }) = stamps.get(index) {
            let slope = self.slope(simd, face);
            while let Some(&stamp) = stamps.get(index).filter(|stamp| std::ptr::eq(stamp.face, face)) {
                let mask = self.run(simd, &stamp, &slope, None);
                stamps[kept] = Stamp { mask, ..stamp };
                kept += usize::from(mask != 0);
                index += 1;
            }
        }
        kept
    }

    #[inline(always)]
    fn scale(&self) -> f32 {
        self.depth.and_then(|(test, _)| test.scale).unwrap_or(1.0)
    }

    #[inline(always)]
    fn slope<S: Simd>(&self, simd: S, face: &Face) -> Slope<S> {
        let (Gradient { at_origin, slopes }, scale) = (face.depth, self.scale());
        let scaled = Gradient { at_origin: at_origin * scale, slopes: [slopes[0] * scale, slopes[1] * scale] };
        Slope { at_lanes: scaled.at(lane_offsets(simd)), steps: scaled.slopes }
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, stamp: &Stamp, slope: &Slope<S>, own_depths: Option<&Lanes>) -> u32 {
        let from_origin = splat(simd, stamp.offset[0]) * slope.steps[0] + splat(simd, stamp.offset[1]) * slope.steps[1];
        let at_centres =
            if let Some(depths) = own_depths { depths.load(simd) * self.scale() } else { from_origin + slope.at_lanes };
        let mut passed = 0;
        for (sample, &[x, y]) in SAMPLE_OFFSETS[..self.samples].iter().enumerate() {
            let covered = stamp.sample(simd, sample);
            let mut passes = covered;
            let mut stencil_state = None;
            if let Some((faces, plane)) = self.stencil {
                let (face, old) = (&faces[usize::from(stamp.face.is_back)], plane.load(simd, stamp, sample));
                passes &= face
                    .comparison
                    .passes(i32x8::splat(simd, face.masked_reference), (old & face.value_mask).bitcast());
                stencil_state = Some((face, plane, old, passes));
            }
            if let Some((test, plane)) = self.depth {
                let mut depth = at_centres;
                if self.is_multisampled && own_depths.is_none() {
                    depth += slope.steps[0] * (x as f32 / 8.0) + slope.steps[1] * (y as f32 / 8.0);
                }
                let depth = min(max(depth, test.range[0] * self.scale()), test.range[1] * self.scale());
                let new = if test.scale.is_some() { fused::nearest(depth) } else { depth.bitcast() };
                let old = plane.load(simd, stamp, sample).bitcast();
                passes &= test.comparison.passes(new, old);
                // Storing the old depth again costs less than a branch here does.
                let writes = passes & mask32x8::splat(simd, test.writes);
                plane.store(stamp, sample, writes.select(new, old).bitcast::<u32x8<S>>());
            }
            if let Some((face, plane, old, passes_stencil)) = stencil_state
                && face.write_mask != 0
            {
                let (outcomes, mut new) = ([covered & !passes_stencil, passes_stencil & !passes, passes], old);
                each!(i in 3 => if let Some(update) = &face.updates[i] {
                    new = outcomes[i].select(update.apply(old), new);
                });
                plane.store(stamp, sample, old ^ (old ^ new) & face.write_mask);
            }
            passed |= (passes.to_bitmask() as u32) << (8 * sample);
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
