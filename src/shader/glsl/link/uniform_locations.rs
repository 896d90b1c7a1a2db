//! Hands out the locations of uniforms: first those that the shaders name (`ARB_explicit_uniform_location`), and then
//! the gaps between them.

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits::UNIFORM_LOCATIONS;
use std::ops::Range;

/// What a location stands for.
#[derive(Clone, Copy)]
pub struct Element {
    /// An index into the active uniforms.
    pub uniform: usize,
    /// Zero unless that is an array.
    pub index: usize,
}

#[derive(Clone, Copy)]
enum Entry {
    Free,
    /// A shader names it for a uniform that is not active.
    Reserved,
    Active(Element),
}

#[derive(Default)]
pub struct UniformLocations {
    /// Those beyond the end are free.
    entries: Vec<Entry>,
    /// The runs of free entries, once all locations are reserved.
    gaps: Option<Vec<Range<usize>>>,
}

impl UniformLocations {
    pub fn reserve(&mut self, name: &str, run: Range<usize>) -> Result {
        for entry in self.entries_for(name, run)? {
            ensure!(matches!(entry, Entry::Free), None, "uniform `{name}` shares a location with another");
            *entry = Entry::Reserved;
        }
        Ok(())
    }

    /// Gives the elements of a uniform their locations: from `reserved` on, or else wherever there is room. Returns the
    /// first.
    pub fn assign(&mut self, name: &str, uniform: usize, count: usize, reserved: Option<usize>) -> Result<usize> {
        let first = reserved.unwrap_or_else(|| self.find_room(count));
        for (index, entry) in self.entries_for(name, first..first + count)?.iter_mut().enumerate() {
            *entry = Entry::Active(Element { uniform, index });
        }
        Ok(first)
    }

    fn entries_for(&mut self, name: &str, run: Range<usize>) -> Result<&mut [Entry]> {
        let limit = UNIFORM_LOCATIONS;
        ensure!(run.end <= limit, None, "uniform `{name}` does not fit in the {limit} locations");
        if self.entries.len() < run.end {
            self.entries.resize(run.end, Entry::Free);
        }
        Ok(&mut self.entries[run])
    }

    fn find_room(&mut self, count: usize) -> usize {
        let gaps = self.gaps.get_or_insert_with(|| free_runs(&self.entries));
        let Some(gap) = gaps.iter_mut().find(|gap| gap.len() >= count) else { return self.entries.len() };
        gap.start += count;
        gap.start - count
    }

    pub fn element(&self, location: usize) -> Option<Element> {
        if let Entry::Active(element) = *self.entries.get(location)? { Some(element) } else { None }
    }

    pub fn is_inactive(&self, location: usize) -> bool {
        matches!(self.entries.get(location), Some(Entry::Reserved))
    }
}

fn free_runs(entries: &[Entry]) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for location in (0..entries.len()).filter(|&location| matches!(entries[location], Entry::Free)) {
        match runs.last_mut() {
            Some(last) if last.end == location => last.end += 1,
            _ => runs.push(location..location + 1),
        }
    }
    runs
}
