//! The storage of one run, by [`Location`].
//!
//! A step writes some rows while it reads others, and which ones is known only when it runs. So [`Memory`] holds
//! pointers, and makes the checks that slices would: a location must lie within the [`Layout`], and a row that is lent
//! for writing is not lent again. That costs a few comparisons for a whole row.

use super::kernel::{Layout, Location};
use crate::simd::{BATCH, Lanes, Row};
use std::marker::PhantomData;
use std::ops::Range;

pub type Vector = Lanes<u32>;

/// The first location of each kind. The JIT's code reads these.
#[repr(C)]
pub struct Addresses {
    pub rows: *mut Row<u32>,
    pub temporaries: *mut Row<u32>,
    pub inputs: *const Row<u32>,
    pub outputs: *mut Row<u32>,
    pub constants: *const Vector,
}

/// Has borrowed every location of its layout, and the writable ones exclusively.
pub struct Memory<'a> {
    addresses: Addresses,
    layout: Layout,
    borrows: PhantomData<&'a mut Row>,
}

/// The vectors of a location: one for each in the batch, or one for all.
#[derive(Clone, Copy)]
pub struct Vectors<'a>(&'a [Vector]);

impl<'a> Vectors<'a> {
    #[inline(always)]
    pub fn at(self, vector: usize) -> &'a Vector {
        // Both lengths are powers of two, so this is a remainder.
        &self.0[vector & (self.0.len() - 1)]
    }

    pub fn floats(self) -> &'a [Lanes] {
        bytemuck::cast_slice(self.0)
    }
}

impl<'a> Memory<'a> {
    /// Panics if a slice is too short for the layout.
    pub fn new(
        layout: Layout,
        working_rows: &'a mut [Row<u32>],
        inputs: &'a [Row],
        outputs: &'a mut [Row],
        constants: &'a [Vector],
    ) -> Self {
        let (rows, temporaries) = working_rows.split_at_mut(layout.rows as usize);
        let addresses = Addresses {
            rows: rows.as_mut_ptr(),
            temporaries: temporaries[..layout.temporaries as usize].as_mut_ptr(),
            inputs: inputs[..layout.inputs as usize].as_ptr().cast(),
            outputs: outputs[..layout.outputs as usize].as_mut_ptr().cast(),
            constants: constants[..layout.constants as usize].as_ptr(),
        };
        Self { addresses, layout, borrows: PhantomData }
    }

    pub fn layout(&self) -> Layout {
        self.layout
    }

    /// For code that may write any writable location while it holds them.
    pub fn addresses(&mut self) -> &Addresses {
        &self.addresses
    }

    /// The first vector of a location. Panics if there is no such location.
    #[inline(always)]
    fn address(&self, location: Location) -> *mut Vector {
        assert!(self.layout.contains(location));
        let Addresses { rows, temporaries, inputs, outputs, constants } = self.addresses;
        match location {
            Location::Row(index) => rows.wrapping_add(index as usize).cast(),
            Location::Temporary(index) => temporaries.wrapping_add(index as usize).cast(),
            Location::Input(index) => inputs.wrapping_add(index as usize).cast_mut().cast(),
            Location::Output(index) => outputs.wrapping_add(index as usize).cast(),
            Location::Constant(index) => constants.wrapping_add(index as usize).cast_mut(),
        }
    }

    #[inline(always)]
    pub fn read(&self, location: Location) -> Vectors<'_> {
        let length = if let Location::Constant(_) = location { 1 } else { BATCH };
        // SAFETY: `address` has checked that the location exists. While rows are lent for writing, the only way
        // here is through a `Reader`, which refuses those.
        Vectors(unsafe { std::slice::from_raw_parts(self.address(location), length) })
    }

    /// The rows of an array, which is a range of [`Location::Row`]s.
    pub fn array_mut(&mut self, array: &Range<u32>) -> &mut [Row<u32>] {
        // SAFETY: `new` took this many rows, and `self` is borrowed exclusively.
        let rows = unsafe { std::slice::from_raw_parts_mut(self.addresses.rows, self.layout.rows as usize) };
        &mut rows[array.start as usize..array.end as usize]
    }

    /// Lends some rows for writing, and the others for reading. Panics unless the targets are writable and distinct.
    #[inline(always)]
    pub fn split<const N: usize>(&mut self, targets: [Location; N]) -> ([&mut Row<u32>; N], Reader<'_, N>) {
        let rows = std::array::from_fn(|index| {
            let target = targets[index];
            assert!(target.is_writable() && !targets[..index].contains(&target));
            // SAFETY: the row exists and is writable. No two locations overlap, so it is lent only once.
            unsafe { &mut *self.address(target).cast::<Row<u32>>() }
        });
        (rows, Reader { memory: self, targets })
    }
}

/// The locations of a [`Memory`] that are not being written.
pub struct Reader<'a, const N: usize> {
    memory: &'a Memory<'a>,
    targets: [Location; N],
}

impl<'a, const N: usize> Reader<'a, N> {
    #[inline(always)]
    pub fn read(&self, location: Location) -> Vectors<'a> {
        assert!(self.targets.iter().all(|&target| target != location));
        self.memory.read(location)
    }
}
