//! Words that a shader has written for many vertices, kept until their primitives are assembled.

use crate::simd::{LANES, Lanes};

#[derive(Default)]
pub struct VertexWords {
    /// For each block of eight vertices, a vector for each word.
    vectors: Vec<Lanes>,
    words: usize,
}

impl VertexWords {
    /// Makes room for so many words of each vertex.
    pub fn start(&mut self, blocks: usize, words: usize) {
        self.words = words;
        if self.vectors.len() < blocks * words {
            self.vectors.resize(blocks * words, Lanes::default());
        }
    }

    #[inline(always)]
    pub fn of_block_mut(&mut self, block: usize) -> &mut [Lanes] {
        &mut self.vectors[block * self.words..][..self.words]
    }

    #[inline(always)]
    pub fn get(&self, vertex: usize, word: usize) -> f32 {
        self.vectors[vertex / LANES * self.words + word].0[vertex % LANES]
    }

    /// Adds the bits of a vertex's words to a list.
    #[inline(always)]
    pub fn append_to(&self, vertex: usize, list: &mut Vec<u32>) {
        let block = &self.vectors[vertex / LANES * self.words..][..self.words];
        list.extend(block.iter().map(|vector| vector.0[vertex % LANES].to_bits()));
    }
}
