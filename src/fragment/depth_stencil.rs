//! The stencil and depth tests.

use super::face::{SAMPLE_OFFSETS, Stamp};
use super::pipeline::{DepthTest, Pipeline, TestOrder};
use super::planes::{Plane, Planes};
use super::settings::{CompareFunc, StencilFace, StencilOp};
use crate::simd::*;

#[inline(always)]
pub fn compare<S: Simd>(func: CompareFunc, new: i32x8<S>, old: i32x8<S>) -> mask32x8<S> {
    let [less, equal, greater] = each!(bit in 3 => mask32x8::splat(new.simd, func as u32 >> bit & 1 != 0));
    new.simd_lt(old) & less | new.simd_eq(old) & equal | new.simd_gt(old) & greater
}

/// Tests stamps before shading, moves those that keep any sample to the front, and returns their number.
#[inline(always)]
pub fn test_early<S: Simd>(simd: S, pipeline: &Pipeline, planes: &Planes, stamps: &mut [Stamp]) -> usize {
    let mut tests = Tests::new(pipeline, planes);
    if let Some((depth, _)) = &mut tests.depth {
        depth.writes &= pipeline.test_order == TestOrder::Early;
    }
    match (tests.depth, tests.stencil, tests.samples) {
        (Some(depth), None, 1) => outline!(simd, Tests::depth_alone(depth, 1, false).sift(simd, stamps)),
        (Some(depth), None, _) if tests.is_multisampled => {
            outline!(simd, Tests::depth_alone(depth, 4, true).sift(simd, stamps))
        }
        _ => outline!(simd, tests.sift(simd, stamps)),
    }
}

/// Tests shaded stamps, with their own depths if there are any.
#[inline(always)]
pub fn test_late<S: Simd>(simd: S, pipeline: &Pipeline, planes: &Planes, stamps: &mut [Stamp], depths: Option<&Row>) {
    let tests = Tests::new(pipeline, planes);
    outline!(simd, {
        for (index, stamp) in stamps.iter_mut().enumerate() {
            stamp.mask = tests.run(simd, stamp, depths.map(|depths| &depths[index]));
        }
    });
}

#[derive(Clone, Copy)]
struct Tests<'a> {
    depth: Option<(DepthTest, Plane<'a>)>,
    stencil: Option<(&'a [StencilFace; 2], Plane<'a>)>,
    samples: usize,
    is_multisampled: bool,
}

impl<'a> Tests<'a> {
    #[inline(always)]
    fn new(pipeline: &'a Pipeline, planes: &Planes<'a>) -> Self {
        let (depth, stencil) = (pipeline.depth.zip(planes.depth), pipeline.stencil.as_ref().zip(planes.stencil));
        Self { depth, stencil, samples: planes.samples, is_multisampled: pipeline.is_multisampled }
    }

    /// The commonest tests, in a form that lets the compiler drop the rest.
    #[inline(always)]
    fn depth_alone(depth: (DepthTest, Plane<'a>), samples: usize, is_multisampled: bool) -> Self {
        Self { depth: Some(depth), stencil: None, samples, is_multisampled }
    }

    #[inline(always)]
    fn sift<S: Simd>(self, simd: S, stamps: &mut [Stamp]) -> usize {
        let mut kept = 0;
        for index in 0..stamps.len() {
            let mask = self.run(simd, &stamps[index], None);
            stamps[kept] = Stamp { mask, ..stamps[index] };
            kept += usize::from(mask != 0);
        }
        kept
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, stamp: &Stamp, own_depths: Option<&Lanes>) -> u32 {
        let gradient = stamp.face.depth;
        let at_centres =
            if let Some(depths) = own_depths { depths.load(simd) } else { gradient.at(stamp.offsets(simd)) };
        let mut passed = 0;
        for (sample, [x, y]) in SAMPLE_OFFSETS.into_iter().enumerate().take(self.samples) {
            let covered = stamp.sample(simd, sample);
            let mut passes = covered;
            let mut stencil_state = None;
            if let Some((faces, plane)) = self.stencil {
                let (face, old) = (&faces[usize::from(stamp.face.is_back)], plane.load(simd, stamp, sample));
                let reference = i32x8::splat(simd, face.reference & face.value_mask as i32);
                passes &= compare(face.func, reference, (old & face.value_mask).bitcast());
                stencil_state = Some((face, plane, old, passes));
            }
            if let Some((test, plane)) = self.depth {
                let mut depth = at_centres;
                if self.is_multisampled && own_depths.is_none() {
                    depth += gradient.slopes[0] * (x as f32 / 8.0) + gradient.slopes[1] * (y as f32 / 8.0);
                }
                let (new, old) = (key(&test, depth), plane.load(simd, stamp, sample).bitcast());
                passes &= compare(test.func, new, old);
                if test.writes {
                    plane.store(stamp, sample, passes.select(new, old).bitcast::<u32x8<S>>());
                }
            }
            if let Some((face, plane, old, passes_stencil)) = stencil_state {
                let failed = passes_stencil.select(update(face, face.depth_fail, old), update(face, face.fail, old));
                let new = covered.select(passes.select(update(face, face.pass, old), failed), old);
                plane.store(stamp, sample, old ^ (old ^ new) & (face.write_mask & 0xFF));
            }
            passed |= (passes.to_bitmask() as u32) << (8 * sample);
        }
        passed
    }
}

#[inline(always)]
fn key<S: Simd>(test: &DepthTest, depth: f32x8<S>) -> i32x8<S> {
    let depth = min(max(depth, test.range[0]), test.range[1]);
    if let Some(scale) = test.scale { (depth * scale).round_ties_even().to_int() } else { depth.bitcast() }
}

/// The new stencil values. Only their low eight bits count.
#[inline(always)]
fn update<S: Simd>(face: &StencilFace, operation: StencilOp, old: u32x8<S>) -> u32x8<S> {
    let bytes: u8x32<S> = old.bitcast();
    match operation {
        StencilOp::Keep => old,
        StencilOp::Zero => u32x8::splat(old.simd, 0),
        StencilOp::Replace => u32x8::splat(old.simd, face.reference as u32),
        StencilOp::Increment => bytes.saturating_add(1).bitcast(),
        StencilOp::Decrement => bytes.saturating_sub(1).bitcast(),
        StencilOp::Invert => !old,
        StencilOp::IncrementWrap => old + 1,
        StencilOp::DecrementWrap => old - 1,
    }
}
