//! The stamps of one tile that have passed the early tests and wait to be shaded.
//!
//! Waiting lets later opaque fragments remove earlier ones, so that a hidden surface costs no more than its depth
//! test, in whatever order it is drawn. The pixels are the same either way.

use super::Common;
use super::face::{STAMPS_IN_TILE, Stamp};
use super::pipeline::{Shading, TestOrder};
use crate::simd::*;
use std::ops::Range;

const CAPACITY: usize = 16 * STAMPS_IN_TILE;
/// The least room that [`Backlog::room`] gives.
pub const ROOM: usize = 2 * STAMPS_IN_TILE;

pub struct Scratch {
    stamps: Box<[Stamp; CAPACITY]>,
    shading: super::Scratch,
}

impl Default for Scratch {
    fn default() -> Self {
        Self { stamps: bytemuck::zeroed_box(), shading: super::Scratch::default() }
    }
}

pub struct Backlog<'a, 's> {
    scratch: &'s mut Scratch,
    runs: Vec<(Common<'a>, Range<usize>)>,
    length: usize,
}

impl<'a, 's> Backlog<'a, 's> {
    pub fn new(scratch: &'s mut Scratch) -> Self {
        Self { scratch, runs: Vec::new(), length: 0 }
    }

    /// Where the next stamps go.
    #[inline(always)]
    pub fn room(&mut self) -> &mut [Stamp; ROOM] {
        self.scratch.stamps[self.length..].first_chunk_mut().expect("a full backlog is shaded at once")
    }

    /// Takes the first `count` stamps of [`Self::room`], which have passed the early tests.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, simd: S, common: Common<'a>, count: usize) {
        let pipeline = common.pipeline;

        if count == 0 || matches!(pipeline.shading, Shading::None) {
            return pipeline.count_samples(&self.room()[..count]);
        }
        let stamps = self.length..self.length + count;
        self.length = stamps.end;
        match self.runs.last_mut() {
            Some((last, earlier))
                if std::ptr::eq(last.faces, common.faces) && std::ptr::eq(last.pipeline, pipeline) =>
            {
                earlier.end = stamps.end;
            }
            _ => self.runs.push((common, stamps)),
        }
        // What a late test writes, the next early one has to see.
        if pipeline.test_order != TestOrder::Early || self.length + ROOM > CAPACITY {
            self.shade(simd);
        }
    }

    #[inline(always)]
    pub fn shade<S: Simd>(&mut self, simd: S) {
        if self.length != 0 {
            outline!(simd, {
                self.drop_hidden();
                let Scratch { stamps, shading } = self.scratch;
                for (common, range) in self.runs.drain(..) {
                    super::shade(simd, &common, &mut stamps[range], shading);
                }
                self.length = 0;
            });
        }
    }

    #[inline(always)]
    fn drop_hidden(&mut self) {
        let Some(last) = self.runs.iter().rposition(|(common, _)| common.pipeline.is_opaque) else { return };
        let mut covered = [0; STAMPS_IN_TILE];
        for (Common { pipeline, .. }, range) in self.runs[..=last].iter_mut().rev() {
            // A query counts samples as they are shaded.
            if pipeline.samples_passed.is_some() {
                continue;
            }
            let (stamps, hiding) = (&mut self.scratch.stamps[range.clone()], if pipeline.is_opaque { !0 } else { 0 });
            let mut first_kept = stamps.len();
            for index in (0..stamps.len()).rev() {
                let stamp = stamps[index];
                let hidden = &mut covered[stamp.place()];
                let mask = stamp.mask & !*hidden;
                *hidden |= mask & hiding;
                stamps[first_kept - 1] = stamp.with_mask(mask);
                first_kept -= usize::from(mask != 0);
            }
            range.start += first_kept;
        }
    }
}
