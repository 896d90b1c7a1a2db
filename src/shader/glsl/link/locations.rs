//! Keeps track of the locations that attributes or fragment outputs have taken.

use std::ops::Range;

pub struct Locations {
    is_taken: Vec<bool>,
}

impl Locations {
    pub fn new(count: usize) -> Self {
        Self { is_taken: vec![false; count] }
    }

    /// Whether all of these exist, and none is taken.
    pub fn are_free(&self, run: Range<usize>) -> bool {
        self.is_taken.get(run).is_some_and(|run| !run.contains(&true))
    }

    /// Where the first free run of this length starts.
    pub fn first_free(&self, length: usize) -> Option<usize> {
        (0..self.is_taken.len()).find(|&first| self.are_free(first..first + length))
    }

    /// Takes some locations, free or not. Returns whether they exist.
    pub fn take(&mut self, run: Range<usize>) -> bool {
        let Some(run) = self.is_taken.get_mut(run) else { return false };
        run.fill(true);
        true
    }
}
