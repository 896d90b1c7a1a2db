//! What all kinds of block share: each texel is an index into a small palette.

/// The side of a block.
pub const BLOCK: usize = 4;

/// A block's texels, row by row, as their bytes lie in the decoded image: blue, green, red and alpha, or red and green.
pub type BlockTexels = [[u8; 4]; BLOCK * BLOCK];

/// The place of a texel, which is counted row by row, among the indices of ETC2 and EAC.
pub fn column_order(texel: usize) -> u32 {
    (texel % BLOCK * BLOCK + texel / BLOCK) as u32
}

/// The value that is `share / parts` of the way from `a` to `b`.
pub fn between(a: u8, b: u8, share: u16, parts: u16) -> u8 {
    ((u16::from(a) * (parts - share) + u16::from(b) * share + parts / 2) / parts) as u8
}

/// Joins indices of so many bits each, with the first lowest.
pub fn pack(indices: [usize; 16], bits: u32) -> u64 {
    indices.iter().rev().fold(0, |packed, &index| packed << bits | index as u64)
}

/// Some bits of a block, and how far their texels are from those wanted. The better of two is the lesser.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    pub error: u32,
    pub bits: u64,
}

/// An entry of a palette, and the square of its distance from a texel.
pub struct Choice {
    pub index: usize,
    pub error: u32,
}

/// The first of the best among `count` entries, of which there are at most eight.
pub fn closest(count: usize, error_of: impl Fn(usize) -> u32) -> Choice {
    let best = (0..count).map(|index| error_of(index) << 3 | index as u32).min().unwrap_or(0);
    Choice { index: best as usize & 7, error: best >> 3 }
}

pub fn squared_difference(a: u8, b: u8) -> u32 {
    u32::from(a.abs_diff(b)).pow(2)
}
