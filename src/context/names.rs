//! A space of object names, in which a name can be reserved before it has an object.

use crate::memory::OutOfMemory;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

pub struct Names<T> {
    objects: BTreeMap<u32, T>,
    /// The names in use as disjoint ranges of start and end, so that `glGenLists(INT_MAX)` takes no memory.
    used: BTreeSet<(u64, u64)>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { objects: BTreeMap::new(), used: BTreeSet::new() }
    }
}

impl<T> Names<T> {
    /// Reserves `count` consecutive names, none of them zero.
    pub fn reserve(&mut self, count: u32) -> Result<Range<u32>, OutOfMemory> {
        let count = u64::from(count);
        let mut start = 1;
        for &(used_start, used_end) in &self.used {
            if start + count <= used_start {
                break;
            }
            start = start.max(used_end);
        }
        let end = u32::try_from(start + count).map_err(|_| OutOfMemory)?;
        self.mark(start, end.into(), true);
        Ok(start as u32..end)
    }

    /// Whether the name is reserved or has an object.
    pub fn is_used(&self, name: u32) -> bool {
        let name = u64::from(name);
        self.used.range(..(name + 1, 0)).next_back().is_some_and(|&(_, end)| name < end)
    }

    pub fn get(&self, name: u32) -> Option<&T> {
        self.objects.get(&name)
    }

    pub fn insert(&mut self, name: u32, object: T) -> Option<T> {
        self.mark(name.into(), u64::from(name) + 1, true);
        self.objects.insert(name, object)
    }

    pub fn get_or_insert_with(&mut self, name: u32, make: impl FnOnce() -> T) -> &mut T {
        if !self.objects.contains_key(&name) {
            self.mark(name.into(), u64::from(name) + 1, true);
        }
        self.objects.entry(name).or_insert_with(make)
    }

    /// Frees the name and returns its object.
    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.mark(name.into(), u64::from(name) + 1, false);
        self.objects.remove(&name)
    }

    pub fn remove_range(&mut self, first: u32, count: u32) {
        let end = u64::from(first) + u64::from(count);
        self.mark(first.into(), end, false);
        while let Some((&name, _)) = self.objects.range(first..).next()
            && u64::from(name) < end
        {
            self.objects.remove(&name);
        }
    }

    fn mark(&mut self, start: u64, end: u64, is_used: bool) {
        // The ranges that overlap or touch the new one are taken out, and together with it reach from `low` to `high`.
        let mut low = start;
        let mut high = end;
        while let Some(&(used_start, used_end)) = self.used.range(..(end + 1, 0)).next_back()
            && used_end >= start
        {
            self.used.remove(&(used_start, used_end));
            low = low.min(used_start);
            high = high.max(used_end);
        }
        if is_used {
            self.add_range(low, high);
        } else {
            self.add_range(low, start);
            self.add_range(end, high);
        }
    }

    fn add_range(&mut self, start: u64, end: u64) {
        if start < end {
            self.used.insert((start, end));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn freed_names_are_reused_only_where_the_run_fits() {
        let mut names = Names::default();
        assert_eq!(names.reserve(5).unwrap(), 1..6);
        names.insert(7, ());
        names.remove_range(2, 2);
        assert_eq!((1..9).filter(|&name| names.is_used(name)).collect::<Vec<_>>(), [1, 4, 5, 7]);
        assert_eq!(names.reserve(3).unwrap(), 8..11);
        assert_eq!(names.reserve(2).unwrap(), 2..4);
        assert!(names.reserve(u32::MAX).is_err());
    }
}
