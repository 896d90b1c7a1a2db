//! The rows of one run, by [`Place`]. Steps read some rows while they write others, which only pointers can say.

use super::plan::{Place, Plan};
use super::prologue::Constants;
use crate::simd::{BATCH, Lanes, Row};
use std::marker::PhantomData;

pub type Vector = Lanes<u32>;

/// Large enough for every place of the plan that it was made for. The JIT's kernels read the pointers.
#[repr(C)]
pub struct Memory<'a> {
    pub rows: *mut Row<u32>,
    pub temporaries: *mut Row<u32>,
    pub inputs: *const Row,
    pub outputs: *mut Row,
    pub constants: *const Vector,
    borrows: PhantomData<&'a mut Row>,
}

/// The vectors of a place: one for each in the batch, or one for all.
#[derive(Clone, Copy)]
pub struct Operand<'a>(&'a [Vector]);

impl<'a> Operand<'a> {
    #[inline(always)]
    pub fn at(self, vector: usize) -> &'a Vector {
        &self.0[vector & (self.0.len() - 1)]
    }

    pub fn floats(self) -> &'a [Lanes] {
        bytemuck::cast_slice(self.0)
    }
}

impl<'a> Memory<'a> {
    pub fn new(
        plan: &Plan,
        rows: &'a mut [Row<u32>],
        inputs: &'a [Row],
        outputs: &'a mut [Row],
        constants: &'a Constants,
    ) -> Self {
        let (rows, temporaries) = rows.split_at_mut(plan.row_count as usize);
        Self {
            rows: rows.as_mut_ptr(),
            temporaries: temporaries[..plan.temporary_count as usize].as_mut_ptr(),
            inputs: inputs[..plan.inputs.len()].as_ptr(),
            outputs: outputs[..plan.output_count].as_mut_ptr(),
            constants: constants.vectors[..plan.prologue.vector_count()].as_ptr(),
            borrows: PhantomData,
        }
    }

    #[inline(always)]
    fn address(&self, place: Place) -> *mut Row<u32> {
        match place {
            Place::Row(row) => self.rows.wrapping_add(row as usize),
            Place::Temporary(row) => self.temporaries.wrapping_add(row as usize),
            Place::Input(row) => self.inputs.wrapping_add(row as usize).cast_mut().cast(),
            Place::Output(row) => self.outputs.wrapping_add(row as usize).cast(),
            Place::Constant(vector) => self.constants.wrapping_add(vector as usize).cast_mut().cast(),
        }
    }

    /// Every place given to this or to [`Self::split`] must come from the plan.
    #[inline(always)]
    pub fn read(&self, place: Place) -> Operand<'_> {
        let length = if let Place::Constant(_) = place { 1 } else { BATCH };
        // SAFETY: `new` checked that the plan's places exist, and `Reader` keeps clear of those being written.
        Operand(unsafe { std::slice::from_raw_parts(self.address(place).cast(), length) })
    }

    /// Lends some rows for writing, and the others for reading.
    #[inline(always)]
    pub fn split<const N: usize>(&mut self, targets: [Place; N]) -> ([&mut Row<u32>; N], Reader<'_, N>) {
        let rows = std::array::from_fn(|index| {
            let target = targets[index];
            assert!(!matches!(target, Place::Input(_) | Place::Constant(_)) && !targets[..index].contains(&target));
            // SAFETY: the row exists, is writable and is lent only once.
            unsafe { &mut *self.address(target) }
        });
        (rows, Reader { memory: self, targets })
    }
}

pub struct Reader<'a, const N: usize> {
    memory: &'a Memory<'a>,
    targets: [Place; N],
}

impl<'a, const N: usize> Reader<'a, N> {
    #[inline(always)]
    pub fn read(&self, place: Place) -> Operand<'a> {
        assert!(self.targets.iter().all(|&target| target != place));
        self.memory.read(place)
    }
}

/// Some of the vectors of a batch.
#[derive(Clone, Copy)]
pub struct Active(pub u32);

const _: () = assert!(BATCH <= u32::BITS as usize && BATCH.is_power_of_two());

impl Iterator for Active {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let vector = (self.0 != 0).then(|| self.0.trailing_zeros() as usize % BATCH);
        self.0 &= self.0.wrapping_sub(1);
        vector
    }
}

impl Active {
    /// The runs of consecutive vectors.
    pub fn runs(mut self) -> impl Iterator<Item = std::ops::Range<usize>> {
        std::iter::from_fn(move || {
            let start = self.clone().next()?;
            let end = start + (self.0 >> start).trailing_ones() as usize;
            self.0 &= u32::MAX.unbounded_shl(end as u32);
            Some(start..end)
        })
    }
}
