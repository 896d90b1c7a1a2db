//! One channel of a block in 64 bits: the alpha of DXT5, or the red or green of `ARB_texture_compression_rgtc`.
//!
//! The low two bytes are the ends, and above them each texel has an index of three bits. Falling ends have six values
//! between them. Rising ends have four, and the last two indices are the least and the greatest value of all.

use super::block::{Fit, between, closest, pack, squared_difference};

const INDEX_BITS: u32 = 3;
const FIRST_INDEX_BIT: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ramp {
    Unsigned,
    /// Its bytes are in two's complement. With their top bit flipped they order as unsigned ones, and all the
    /// arithmetic here is done on those.
    Signed,
}

impl Ramp {
    pub(super) fn decode(self, bits: u64) -> [u8; 16] {
        let [first, second, ..] = bits.to_le_bytes();
        let palette = self.palette([self.flip(first), self.flip(second)]).map(|value| self.flip(value));
        std::array::from_fn(|i| palette[(bits >> (FIRST_INDEX_BIT + INDEX_BITS * i as u32) & 7) as usize])
    }

    pub(super) fn encode(self, bytes: [u8; 16]) -> u64 {
        let values = bytes.map(|byte| self.flip(byte));
        let [low, high] = lowest_and_highest(values.into_iter());
        let falling = self.fit(values, [high, low]);
        // Rising ends need not reach the two extremes, which their palette has for free.
        let inner_values = values.into_iter().filter(|&value| value > self.least() && value < u8::MAX);
        let rising = self.fit(values, lowest_and_highest(inner_values));
        falling.min(rising).bits
    }

    /// From a stored byte to one that orders as unsigned, and back.
    fn flip(self, byte: u8) -> u8 {
        if self == Self::Signed { byte ^ 0x80 } else { byte }
    }

    /// The least value, flipped. A signed -128 counts as -127.
    fn least(self) -> u8 {
        if self == Self::Signed { 1 } else { 0 }
    }

    fn palette(self, ends: [u8; 2]) -> [u8; 8] {
        let [a, b] = ends.map(|end| end.max(self.least()));
        std::array::from_fn(|index| match index as u16 {
            0 => a,
            1 => b,
            index if ends[0] > ends[1] => between(a, b, index - 1, 7),
            6 => self.least(),
            7 => u8::MAX,
            index => between(a, b, index - 1, 5),
        })
    }

    /// Gives each value the closest entry of the palette between two ends.
    fn fit(self, values: [u8; 16], ends: [u8; 2]) -> Fit {
        let palette = self.palette(ends);
        let choices = values.map(|value| closest(palette.len(), |index| squared_difference(palette[index], value)));
        let stored_ends = u16::from_le_bytes(ends.map(|end| self.flip(end)));
        Fit {
            error: choices.iter().map(|choice| choice.error).sum(),
            bits: u64::from(stored_ends) | pack(choices.map(|choice| choice.index), INDEX_BITS) << FIRST_INDEX_BIT,
        }
    }
}

fn lowest_and_highest(values: impl Iterator<Item = u8>) -> [u8; 2] {
    values.fold([u8::MAX, 0], |[low, high], value| [value.min(low), value.max(high)])
}
