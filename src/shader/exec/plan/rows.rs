//! Hands out rows by linear scan: a row is free again once the planner has passed the last reader of its value.
//! The row that was freed last is taken first, since it is the likeliest to be in the cache.

use crate::shader::exec::kernel::Location;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// The numbers of one kind of location.
#[derive(Default)]
struct Pool {
    count: u32,
    free: Vec<u32>,
}

impl Pool {
    fn take(&mut self) -> u32 {
        self.free.pop().unwrap_or_else(|| self.grow(1).start)
    }

    fn grow(&mut self, length: u32) -> Range<u32> {
        let first = self.count;
        self.count += length;
        first..self.count
    }
}

/// Ordered by its end.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Lease {
    /// The position of the last reader.
    end: u32,
    location: Location,
}

#[derive(Default)]
pub struct RowAllocator {
    rows: Pool,
    temporaries: Pool,
    leases: BinaryHeap<Reverse<Lease>>,
}

impl RowAllocator {
    pub fn row_count(&self) -> u32 {
        self.rows.count
    }

    pub fn temporary_count(&self) -> u32 {
        self.temporaries.count
    }

    /// A location that stays in use up to and including the node at `end`.
    pub fn take(&mut self, is_temporary: bool, end: u32) -> Location {
        let location =
            if is_temporary { Location::Temporary(self.temporaries.take()) } else { Location::Row(self.rows.take()) };
        self.leases.push(Reverse(Lease { end, location }));
        location
    }

    /// Consecutive rows that nothing else ever uses.
    pub fn take_array(&mut self, length: usize) -> Range<u32> {
        self.rows.grow(length as u32)
    }

    /// Frees the locations whose last reader comes before a position.
    pub fn release_before(&mut self, position: u32) {
        while let Some(&Reverse(Lease { end, location })) = self.leases.peek()
            && end < position
        {
            self.leases.pop();
            match location {
                Location::Row(index) => self.rows.free.push(index),
                Location::Temporary(index) => self.temporaries.free.push(index),
                _ => unreachable!("{location:?} is never leased"),
            }
        }
    }
}
