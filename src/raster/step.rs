//! What a pass does to its target.

use super::chunk::Chunk;
use super::rect::Rect;
use crate::fragment::target::MaskedTexel;

pub struct Clear {
    pub layer: usize,
    pub rect: Rect,
    /// One for each colour buffer of that layer, or none.
    pub colors: Vec<MaskedTexel>,
    pub depth: Option<MaskedTexel>,
    pub stencil: Option<MaskedTexel>,
}

pub enum Step {
    Clear(Clear),
    Draw(Chunk),
}

impl Step {
    pub fn into_chunk(self) -> Option<Chunk> {
        match self {
            Self::Clear(_) => None,
            Self::Draw(chunk) => Some(chunk),
        }
    }
}
