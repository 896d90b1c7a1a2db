//! Takes a batch through the steps of a plan.

use super::memory::{Active, Memory, Operand};
use super::plan::{Place, Step};
use super::{Constants, Shader, interpret};
use crate::image::texture::{Lod, Lookup, Sampler};
use crate::shader::ir::{Level, Sample, clamp_index, mask};
use crate::simd::{BATCH, LANES, Lanes, Row};
use std::array::from_fn;
use std::ops::Range;
use std::sync::Arc;

static ZEROS: Row = [Lanes([0.0; LANES]); BATCH];

/// Working memory that a thread lends to every program that it runs.
#[derive(Default)]
pub struct Registers {
    rows: Vec<Row<u32>>,
    /// The vectors that were active before each open region.
    outer: Vec<Active>,
}

impl Shader {
    /// See [`crate::shader::stage::Stage::run`]. There is a sampler for each of [`Self::textures`].
    pub fn run(
        &self,
        constants: &Constants,
        samplers: &[Arc<Sampler>],
        registers: &mut Registers,
        inputs: &[Row],
        outputs: &mut [Row],
        alive: &mut [u8],
    ) {
        let plan = &self.plan;
        let row_count = (plan.row_count + plan.temporary_count) as usize;
        if registers.rows.len() < row_count {
            // Without memory there is nobody to tell at this depth, so the batch is dropped.
            let Ok(rows) = crate::memory::zeroed(row_count) else {
                outputs.fill(ZEROS);
                return alive.fill(0);
            };
            registers.rows = rows;
        }
        for row in plan.arrays.iter().cloned().flatten() {
            registers.rows[row as usize][..alive.len()].fill(Lanes::default());
        }
        let memory = &mut Memory::new(plan, &mut registers.rows, inputs, outputs, constants);
        let mut active = Active(alive.iter().rev().fold(0, |bits, &lanes| bits << 1 | u32::from(lanes != 0)));
        let mut next = 0;
        while let Some(step) = plan.steps.get(next).filter(|_| active.0 != 0) {
            next += 1;
            match *step {
                Step::Kernel(kernel) => self.run_kernel(kernel, memory, active),
                Step::Needed(target) => find_needed(memory, target, alive, plan.has_derivatives),
                Step::Read { ref table, index, offset, target } => {
                    read(memory, &constants.words[table.clone()], index, offset, target, active);
                }
                Step::Load { ref array, index, target } => load(memory, array, index, target, active),
                Step::Store { ref array, index, value, mask } => store(memory, array, [index, value, mask], active),
                Step::Sample { sampler, ref sample, targets } => {
                    look_up(memory, &samplers[sampler], self.has_packed_texels, sample, targets, active);
                }
                Step::Enter { mask, leave } => match with_any_lane(memory.read(mask), active) {
                    Active(0) => next = leave + 1,
                    inner => registers.outer.push(std::mem::replace(&mut active, inner)),
                },
                Step::Repeat { mask, enter } => match with_any_lane(memory.read(mask), active) {
                    Active(0) => {}
                    rest => (active, next) = (rest, enter + 1),
                },
                Step::Leave => active = registers.outer.pop().expect("regions are balanced"),
            }
        }
        if let Some(discarded) = plan.discarded.map(|place| memory.read(place)) {
            for vector in active {
                let lanes = discarded.at(vector).0;
                alive[vector] &= !(0..LANES).fold(0, |bits, lane| bits | lanes[lane] & 1 << lane) as u8;
            }
        }
    }

    fn run_kernel(&self, kernel: usize, memory: &mut Memory, active: Active) {
        #[cfg(target_arch = "x86_64")]
        if self.code.as_ref().is_some_and(|code| code.run(kernel, memory, active)) {
            return;
        }
        interpret::run(&self.plan.kernels[kernel], memory, active);
    }
}

fn with_any_lane(mask: Operand, active: Active) -> Active {
    Active(active.fold(0, |bits, vector| {
        let [a, b, c, d]: [u64; 4] = bytemuck::cast(*mask.at(vector));
        bits | u32::from(a | b | c | d != 0) << vector
    }))
}

fn find_needed(memory: &mut Memory, target: Place, alive: &[u8], has_derivatives: bool) {
    const LEFT_QUAD: u32 = 0x33;
    let relatives: [u32; LANES] = from_fn(|lane| if has_derivatives { LEFT_QUAD << (lane & 2) } else { 1 << lane });
    let ([target], _) = memory.split([target]);
    for (needed, &lanes) in target.iter_mut().zip(alive) {
        *needed = Lanes(relatives.map(|relatives| mask(u32::from(lanes) & relatives != 0)));
    }
}

fn read(memory: &mut Memory, table: &[u32], index: Place, offset: u32, target: Place, active: Active) {
    let ([target], reader) = memory.split([target]);
    let index = reader.read(index);
    let word = |index: u32| table[clamp_index(index.wrapping_add(offset), table.len())];
    for vector in active {
        // A loop's counter is usually the same in every lane.
        let indices = index.at(vector).0;
        target[vector] =
            Lanes(if indices == [indices[0]; LANES] { [word(indices[0]); LANES] } else { indices.map(word) });
    }
}

fn element(array: &Range<u32>, index: u32) -> Place {
    Place::Row(array.start + clamp_index(index, array.len()) as u32)
}

fn load(memory: &mut Memory, array: &Range<u32>, index: Place, target: Place, active: Active) {
    for vector in active {
        let indices = memory.read(index).at(vector).0;
        let values = from_fn(|lane| memory.read(element(array, indices[lane])).at(vector).0[lane]);
        memory.split([target]).0[0][vector] = Lanes(values);
    }
}

fn store(memory: &mut Memory, array: &Range<u32>, operands: [Place; 3], active: Active) {
    for vector in active {
        let [indices, values, mask] = operands.map(|place| memory.read(place).at(vector).0);
        for lane in (0..LANES).filter(|&lane| mask[lane] != 0) {
            memory.split([element(array, indices[lane])]).0[0][vector].0[lane] = values[lane];
        }
    }
}

fn look_up(
    memory: &mut Memory,
    sampler: &Sampler,
    is_packed: bool,
    sample: &Sample<Option<Place>>,
    targets: [Place; 4],
    active: Active,
) {
    for run in active.runs() {
        let (targets, reader) = memory.split(targets);
        let row = |place: Option<Place>| place.map_or(&ZEROS[..], |place| reader.read(place).floats());
        let Sample { coords, level, .. } = sample.map(|place| &row(place)[run.clone()]);
        let lod = match level {
            Level::Implicit(bias) => Lod::Implicit(bias),
            Level::Explicit(lod) => Lod::Explicit(lod),
            Level::Gradients(x, y) => Lod::Gradients(x, y),
        };
        let lookup = &Lookup { coords, lod };
        if is_packed {
            sampler.sample_bgra8(lookup, &mut targets[0][run]);
        } else {
            sampler.sample(lookup, targets.map(|row| bytemuck::cast_slice_mut(&mut row[run.clone()])));
        }
    }
}
