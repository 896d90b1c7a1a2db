//! The colour blocks of ETC2 (OpenGL ES 3.0, appendix C.1).
//!
//! A block is 64 bits, with its first byte highest. The low half has an index of two bits for each texel, column by
//! column: the high bits from 16 up, and the low ones from 0. The high half says what the indices stand for:
//!
//! ```text
//!               63       55       47       39  36  33 32
//! individual    R1 R2    G1 G2    B1 B2    t1  t2  0  flip     two colours of 4 bits
//! differential  R  dR    G  dG    B  dB    t1  t2  1  flip     one of 5 bits, and a signed step of 3 to the other
//! ```
//!
//! Each half of the block has one of the colours, and its table `t` of four changes to the brightness. A step that
//! leaves the range of 5 bits selects another mode, which gives the bits new meanings: T for red, H for green, and
//! planar for blue. With punch-through alpha there is no individual mode, and bit 33 says that all texels are opaque.

use super::block::{BLOCK, BlockTexels, column_order};
use super::eac::Eac;
use std::array::from_fn;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Etc {
    Rgb,
    /// Each texel is opaque, or else black and transparent.
    PunchThrough,
    /// A block of EAC for alpha comes first.
    Rgba,
}

pub type Rgb = [i32; 3];

/// The texels that the four indices stand for.
pub type Palette = [[u8; 4]; 4];

/// Set if the halves lie one above the other, rather than side by side.
pub const FLIP_BIT: u32 = 32;
/// Set in the differential mode, or with punch-through alpha in an opaque block.
pub const MODE_BIT: u32 = 33;
/// Where the byte of red, of green and of blue starts.
pub const COLOR_SHIFTS: [u32; 3] = [56, 48, 40];
/// Where each half's number of a table starts.
pub const TABLE_SHIFTS: [u32; 2] = [37, 34];
pub const HIGH_INDEX_SHIFT: u32 = 16;
/// The index of a transparent texel, in a block that is not opaque.
const HOLE: usize = 2;

/// The small and the large change of each table (table C.6).
pub const MODIFIERS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
/// Table C.8.
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];

impl Etc {
    pub(super) fn decode(self, block: &[u8]) -> BlockTexels {
        let word = |bytes: Option<&[u8; 8]>| u64::from_be_bytes(*bytes.expect("a block has eight bytes or more"));
        let mut texels = ColorBlock(word(block.last_chunk())).decode(self);
        if self == Self::Rgba {
            for ([.., alpha], value) in texels.iter_mut().zip(Eac::Alpha.decode(word(block.first_chunk()))) {
                *alpha = value as u8;
            }
        }
        texels
    }
}

/// Which half of a block a texel lies in.
pub fn half_of(texel: usize, is_flipped: bool) -> usize {
    let position = if is_flipped { texel / BLOCK } else { texel % BLOCK };
    position / 2
}

/// To eight bits, of which the low ones repeat the high ones.
pub fn extend(value: i32, bits: u32) -> i32 {
    value << (8 - bits) | value >> (2 * bits - 8)
}

/// An opaque texel, with all its components changed alike.
fn brightened(color: Rgb, change: i32) -> [u8; 4] {
    let [red, green, blue] = color.map(|component| (component + change).clamp(0, 255) as u8);
    [blue, green, red, u8::MAX]
}

fn with_hole_unless(is_opaque: bool, mut palette: Palette) -> Palette {
    if !is_opaque {
        palette[HOLE] = [0; 4];
    }
    palette
}

/// For the individual and the differential mode (tables C.7 and C.13).
pub fn palette_of_half(color: Rgb, table: usize, is_opaque: bool) -> Palette {
    let [small, large] = MODIFIERS[table];
    let small = if is_opaque { small } else { 0 };
    with_hole_unless(is_opaque, [small, large, -small, -large].map(|change| brightened(color, change)))
}

struct ColorBlock(u64);

impl ColorBlock {
    fn bits(&self, range: Range<u32>) -> i32 {
        (self.0 >> range.start & ((1 << range.len()) - 1)) as i32
    }

    /// A number whose bits lie in several places, the highest first.
    fn joined<const N: usize>(&self, ranges: [Range<u32>; N]) -> i32 {
        ranges.into_iter().fold(0, |high, range| high << range.len() | self.bits(range))
    }

    fn has(&self, bit: u32) -> bool {
        self.0 >> bit & 1 != 0
    }

    fn decode(&self, kind: Etc) -> BlockTexels {
        let is_opaque = kind != Etc::PunchThrough || self.has(MODE_BIT);
        if kind != Etc::PunchThrough && !self.has(MODE_BIT) {
            let color = |first: u32| COLOR_SHIFTS.map(|shift| extend(self.bits(shift + first..shift + first + 4), 4));
            return self.decode_halves([color(4), color(0)], is_opaque);
        }
        let first = COLOR_SHIFTS.map(|shift| self.bits(shift + 3..shift + 8));
        // The top bit of a step weighs -4.
        let steps = COLOR_SHIFTS.map(|shift| (self.bits(shift..shift + 3) ^ 4) - 4);
        let second: Rgb = from_fn(|channel| first[channel] + steps[channel]);
        let palette = match second.iter().position(|component| !(0..32).contains(component)) {
            None => {
                return self.decode_halves([first, second].map(|color| color.map(|value| extend(value, 5))), is_opaque);
            }
            Some(0) => self.t_palette(),
            Some(1) => self.h_palette(),
            Some(_) => return self.decode_planar(),
        };
        let palette = with_hole_unless(is_opaque, palette);
        from_fn(|texel| palette[self.index(texel)])
    }

    fn index(&self, texel: usize) -> usize {
        let low = column_order(texel);
        let high = low + HIGH_INDEX_SHIFT;
        self.joined([high..high + 1, low..low + 1]) as usize
    }

    fn decode_halves(&self, colors: [Rgb; 2], is_opaque: bool) -> BlockTexels {
        let tables = TABLE_SHIFTS.map(|shift| self.bits(shift..shift + 3) as usize);
        let palettes: [Palette; 2] = from_fn(|half| palette_of_half(colors[half], tables[half], is_opaque));
        from_fn(|texel| palettes[half_of(texel, self.has(FLIP_BIT))][self.index(texel)])
    }

    /// One colour alone, and three around another (table C.3d).
    fn t_palette(&self) -> Palette {
        let first = [self.joined([59..61, 56..58]), self.bits(52..56), self.bits(48..52)].map(|value| extend(value, 4));
        let second = [44..48, 40..44, 36..40].map(|range| extend(self.bits(range), 4));
        let distance = DISTANCES[self.joined([34..36, 32..33]) as usize];
        [brightened(first, 0), brightened(second, distance), brightened(second, 0), brightened(second, -distance)]
    }

    /// Two around each of two colours, whose order gives the last bit of the distance's number (table C.3e).
    fn h_palette(&self) -> Palette {
        let first = [self.bits(59..63), self.joined([56..59, 52..53]), self.joined([51..52, 47..50])];
        let first = first.map(|value| extend(value, 4));
        let second = [43..47, 39..43, 35..39].map(|range| extend(self.bits(range), 4));
        let last_bit = if first >= second { 1 } else { 0 };
        let distance = DISTANCES[(self.joined([34..35, 32..33]) << 1 | last_bit) as usize];
        [
            brightened(first, distance),
            brightened(first, -distance),
            brightened(second, distance),
            brightened(second, -distance),
        ]
    }

    /// A gradient through the colours at the origin, four texels along and four up. It has no indices (table C.3g).
    fn decode_planar(&self) -> BlockTexels {
        let color = |red: i32, green: i32, blue: i32| [extend(red, 6), extend(green, 7), extend(blue, 6)];
        let origin = color(self.bits(57..63), self.joined([56..57, 49..55]), self.joined([48..49, 43..45, 39..42]));
        let along = color(self.joined([34..39, 32..33]), self.bits(25..32), self.bits(19..25));
        let up = color(self.bits(13..19), self.bits(6..13), self.bits(0..6));
        from_fn(|texel| {
            let x = (texel % BLOCK) as i32;
            let y = (texel / BLOCK) as i32;
            let quarters = |i: usize| x * (along[i] - origin[i]) + y * (up[i] - origin[i]) + 4 * origin[i];
            brightened(from_fn(|channel| (quarters(channel) + 2) >> 2), 0)
        })
    }
}
