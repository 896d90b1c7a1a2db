//! Takes a batch through the steps of a plan.
//!
//! Each step works on the *active* vectors, in all their lanes. A region narrows them to those that have a lane in its
//! mask, and puts the others back at its end. A loop repeats with ever fewer, until none is left.

use super::kernel::Location;
use super::memory::{Memory, Vector};
use super::plan::{Plan, Step};
use super::prologue::{Constants, TableWords};
use super::vector_set::VectorSet;
use super::{interpret, jit};
use crate::image::texture::{Lod, Lookup, LookupKind, Sampler};
use crate::shader::ir::{Level, Sample, clamp_index, mask};
use crate::simd::{BATCH, LANES, Lanes, Row};
use std::array::from_fn;
use std::ops::Range;
use std::sync::Arc;

static ZEROS: Row = [Lanes([0.0; LANES]); BATCH];

/// One run of a plan.
pub struct Machine<'a> {
    pub plan: &'a Plan,
    pub code: Option<&'a jit::Code>,
    pub memory: Memory<'a>,
    pub constants: &'a Constants,
    pub samplers: &'a [Arc<Sampler>],
    pub active: VectorSet,
    /// The vectors that were active before each open region.
    pub outer_vectors: &'a mut Vec<VectorSet>,
}

impl Machine<'_> {
    /// `alive` has a byte for each vector, with a bit for each lane that matters. It loses those that are discarded.
    pub fn run(&mut self, alive: &mut [u8]) {
        if self.active.is_empty() {
            return;
        }
        self.clear_arrays(alive.len());
        let mut position = 0;
        while let Some(step) = self.plan.steps.get(position) {
            position = self.step(step, position, alive) + 1;
        }
        if let Some(discarded) = self.plan.discarded {
            let discarded = self.memory.read(discarded);
            for vector in self.active {
                alive[vector] &= !lane_bits(discarded.at(vector));
            }
        }
    }

    fn clear_arrays(&mut self, vector_count: usize) {
        for array in &self.plan.arrays {
            for row in self.memory.array_mut(array) {
                row[..vector_count].fill(Lanes::default());
            }
        }
    }

    /// Returns the position after which to go on: the step's own, unless it jumps.
    #[inline(always)]
    fn step(&mut self, step: &Step, position: usize, alive: &[u8]) -> usize {
        match *step {
            Step::Kernel(kernel) => self.run_kernel(kernel),
            Step::Needed(target) => self.find_needed(target, alive),
            Step::Read { ref table, index, offset, target } => self.read(table, index, offset, target),
            Step::Load { ref array, index, target } => self.load(array, index, target),
            Step::Store { ref array, index, value, mask } => self.store(array, index, value, mask),
            Step::Sample { sampler, ref sample, targets } => self.look_up(sampler, sample, targets),
            Step::Enter { mask, leave } => {
                let entering = self.with_any_lane(mask);
                if entering.is_empty() {
                    return leave;
                }
                self.outer_vectors.push(self.active);
                self.active = entering;
            }
            Step::Repeat { mask, enter } => {
                let repeating = self.with_any_lane(mask);
                if !repeating.is_empty() {
                    self.active = repeating;
                    return enter;
                }
            }
            Step::Leave => self.active = self.outer_vectors.pop().expect("regions are balanced"),
        }
        position
    }

    fn run_kernel(&mut self, kernel: usize) {
        match self.code.and_then(|code| code.function(kernel)) {
            Some(function) => function.run(&mut self.memory, self.active),
            None => interpret::run(&self.plan.kernels[kernel], &mut self.memory, self.active),
        }
    }

    /// The active vectors in which a mask is not empty.
    fn with_any_lane(&self, mask: Location) -> VectorSet {
        let mask = self.memory.read(mask);
        self.active.subset(|vector| {
            let [a, b, c, d]: [u64; 4] = bytemuck::cast(*mask.at(vector));
            a | b | c | d != 0
        })
    }

    /// A lane is needed if it is alive or, where there are derivatives, if any lane of its quad is.
    fn find_needed(&mut self, target: Location, alive: &[u8]) {
        // Lane `4 * y + x` is pixel (x, y). The left quad is lanes 0, 1, 4 and 5, and the right one lies two further.
        const LEFT_QUAD: u32 = 0b0011_0011;
        let has_derivatives = self.plan.has_derivatives;
        let dependents: [u32; LANES] =
            from_fn(|lane| if has_derivatives { LEFT_QUAD << (lane & 2) } else { 1 << lane });
        let ([target], _) = self.memory.split([target]);
        for (needed, &lanes) in target.iter_mut().zip(alive) {
            *needed = Lanes(dependents.map(|dependents| mask(u32::from(lanes) & dependents != 0)));
        }
    }

    fn read(&mut self, table: &TableWords, index: Location, offset: u32, target: Location) {
        let table = self.constants.table(table);
        let ([target], reader) = self.memory.split([target]);
        let index = reader.read(index);
        let word = |index: u32| table.get(index.wrapping_add(offset));
        for vector in self.active {
            let indices = index.at(vector).0;
            // A loop's counter is usually the same in every lane.
            let are_equal = indices == [indices[0]; LANES];
            target[vector] = Lanes(if are_equal { [word(indices[0]); LANES] } else { indices.map(word) });
        }
    }

    fn load(&mut self, array: &Range<u32>, index: Location, target: Location) {
        for vector in self.active {
            let indices = self.memory.read(index).at(vector).0;
            let elements = self.memory.array_mut(array);
            let values = from_fn(|lane| elements[clamp_index(indices[lane], elements.len())][vector].0[lane]);
            let ([target], _) = self.memory.split([target]);
            target[vector] = Lanes(values);
        }
    }

    fn store(&mut self, array: &Range<u32>, index: Location, value: Location, mask: Location) {
        for vector in self.active {
            let indices = self.memory.read(index).at(vector).0;
            let values = self.memory.read(value).at(vector).0;
            let mask = self.memory.read(mask).at(vector).0;
            let elements = self.memory.array_mut(array);
            for lane in 0..LANES {
                if mask[lane] != 0 {
                    elements[clamp_index(indices[lane], elements.len())][vector].0[lane] = values[lane];
                }
            }
        }
    }

    /// A sampler takes consecutive vectors, so it is called once for each run of active ones.
    fn look_up(&mut self, sampler: usize, sample: &Sample<Option<Location>>, targets: [Location; 4]) {
        let sampler = &self.samplers[sampler];
        for run in self.active.runs() {
            let (targets, reader) = self.memory.split(targets);
            let Sample { kind, coords, layer, reference, level, offset, .. } = sample.map(|operand| match operand {
                Some(location) => &reader.read(location).floats()[run.clone()],
                None => &ZEROS[run.clone()],
            });
            let lod = match level {
                Level::Implicit(bias) => Lod::Implicit(bias),
                Level::Explicit(lod) => Lod::Explicit(lod),
                Level::Gradients(x, y) => Lod::Gradients(x, y),
            };
            let lookup = &Lookup { kind, coords, layer, reference, lod, offset };
            if self.plan.has_packed_texels && kind == LookupKind::Filter {
                sampler.sample_bgra8(lookup, &mut targets[0][run]);
            } else {
                sampler.sample(lookup, targets.map(|row| bytemuck::cast_slice_mut(&mut row[run.clone()])));
            }
        }
    }
}

/// A mask as a byte, with a bit for each lane.
fn lane_bits(mask: &Vector) -> u8 {
    (0..LANES).fold(0, |bits, lane| bits | (mask.0[lane] & 1 << lane)) as u8
}
