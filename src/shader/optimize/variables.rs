//! Which value each word of the locals holds on one path through a program.

use super::Id;
use std::rc::Rc;

const CHUNK: usize = 64;

/// Copies share the chunks that neither has changed, since every branch makes a copy.
#[derive(Clone)]
pub struct Variables(Vec<Rc<[Id; CHUNK]>>);

impl Variables {
    /// The mask of the lanes that have been discarded.
    pub const DISCARDED: usize = 0;
    /// How much each lane has spent in loops.
    pub const SPENT: usize = 1;
    pub const FIRST_LOCAL: usize = 2;

    pub fn zeroed(words: usize) -> Self {
        Self(std::iter::repeat_n(Rc::new([Id::ZERO; CHUNK]), words.div_ceil(CHUNK)).collect())
    }

    /// The work of one copy or comparison, in the units of one statement.
    pub fn weight(&self) -> usize {
        self.0.len() / 8
    }

    pub fn get(&self, word: usize) -> Id {
        self.0[word / CHUNK][word % CHUNK]
    }

    pub fn set(&mut self, word: usize, value: Id) {
        Rc::make_mut(&mut self.0[word / CHUNK])[word % CHUNK] = value;
    }

    /// The words in which this differs from `other`, with their values here.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (usize, Id)> + 'a {
        let chunks = self.0.iter().zip(&other.0).enumerate().filter(|(_, (ours, theirs))| !Rc::ptr_eq(ours, theirs));
        chunks.flat_map(|(chunk, (ours, theirs))| {
            (0..CHUNK).filter(|&word| ours[word] != theirs[word]).map(move |word| (chunk * CHUNK + word, ours[word]))
        })
    }
}
