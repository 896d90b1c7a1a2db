//! Which value each word of the locals holds on one path through a program.
//!
//! Every branch copies all variables, and later compares the copies. So they are kept in chunks that are copied only
//! when written, and a chunk that two paths still share needs no comparing.

use crate::shader::optimize::Id;
use std::rc::Rc;

const CHUNK_WORDS: usize = 64;
/// Copying or comparing this many chunks takes about as long as walking a statement.
const CHUNKS_PER_WORK: usize = 8;

#[derive(Clone)]
pub struct Variables(Vec<Rc<[Id; CHUNK_WORDS]>>);

impl Variables {
    /// The word with the mask of the lanes that have been discarded.
    pub const DISCARDED: usize = 0;
    /// The word that says how much of its budget each lane has spent in loops.
    pub const SPENT: usize = 1;
    pub const FIRST_LOCAL: usize = 2;

    pub fn zeroed(words: usize) -> Self {
        let zeros = Rc::new([Id::ZERO; CHUNK_WORDS]);
        Self(std::iter::repeat_n(zeros, words.div_ceil(CHUNK_WORDS)).collect())
    }

    /// The work of one copy or comparison, in the units of one statement.
    pub fn weight(&self) -> usize {
        self.0.len() / CHUNKS_PER_WORK
    }

    pub fn get(&self, word: usize) -> Id {
        self.0[word / CHUNK_WORDS][word % CHUNK_WORDS]
    }

    pub fn set(&mut self, word: usize, value: Id) {
        let chunk = Rc::make_mut(&mut self.0[word / CHUNK_WORDS]);
        chunk[word % CHUNK_WORDS] = value;
    }

    /// Visits the words in which this differs from `other`, with their values here.
    pub fn for_each_difference(&self, other: &Self, mut visit: impl FnMut(usize, Id)) {
        for (chunk, (ours, theirs)) in self.0.iter().zip(&other.0).enumerate() {
            if Rc::ptr_eq(ours, theirs) {
                continue;
            }
            for word in 0..CHUNK_WORDS {
                if ours[word] != theirs[word] {
                    visit(chunk * CHUNK_WORDS + word, ours[word]);
                }
            }
        }
    }
}
