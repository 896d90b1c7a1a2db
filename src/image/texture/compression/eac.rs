//! One channel of a block in 64 bits, as EAC has it (OpenGL ES 3.0, sections C.1.3, C.1.5 and C.1.7).
//!
//! ```text
//! 63     55          51     47                                   0
//! base   multiplier  table  three bits a texel, column by column
//! ```
//!
//! A texel's bits pick an entry of the table, and its value is the base plus that entry times the multiplier.

use super::block::{Fit, closest, column_order};
use std::array::from_fn;
use std::ops::RangeInclusive;

const BASE_SHIFT: u32 = 56;
const MULTIPLIER_SHIFT: u32 = 52;
const TABLE_SHIFT: u32 = 48;
const INDEX_BITS: u32 = 3;
const MAX_MULTIPLIER: i32 = 15;

/// The second half of each table (table C.10). The first half has -1 minus each of these.
#[rustfmt::skip]
const MODIFIERS: [[i32; 4]; 16] = [
    [2, 5, 8, 14], [2, 6, 9, 12], [1, 4, 7, 12], [1, 3, 5, 12], [2, 5, 7, 11], [2, 6, 8, 10], [3, 6, 7, 10],
    [2, 4, 7, 10], [1, 5, 7, 9], [1, 4, 7, 9], [1, 3, 7, 9], [1, 4, 6, 9], [2, 3, 6, 9], [0, 1, 2, 9], [3, 5, 7, 8],
    [2, 4, 6, 8],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Eac {
    /// Values of 8 bits.
    Alpha,
    /// Values of 11 bits, which are stored in 16.
    Unsigned,
    Signed,
}

fn index_shift(texel: usize) -> u32 {
    TABLE_SHIFT - INDEX_BITS * (column_order(texel) + 1)
}

impl Eac {
    /// The texels' stored bits, row by row.
    pub(super) fn decode(self, bits: u64) -> [u16; 16] {
        let palette = self.palette(bits).map(|value| self.widen(value));
        from_fn(|texel| palette[(bits >> index_shift(texel) & 7) as usize])
    }

    /// Spreads each table over the range of the values, and takes the best.
    pub(super) fn encode(self, stored: [u16; 16]) -> u64 {
        let values = stored.map(|bits| self.narrow(bits));
        let lowest = values.into_iter().fold(i32::MAX, i32::min);
        let highest = values.into_iter().fold(i32::MIN, i32::max);
        let middle = (lowest + highest + 1).div_euclid(2 * self.unit());
        let base = if self == Self::Signed { middle.max(-127) as u8 } else { middle as u8 };
        let fits = MODIFIERS.iter().enumerate().map(|(table, [.., largest])| {
            let span = (2 * largest + 1) * self.unit();
            let least_multiplier = if self == Self::Alpha { 1 } else { 0 };
            let multiplier = ((highest - lowest + span / 2) / span).clamp(least_multiplier, MAX_MULTIPLIER) as u64;
            self.fit(
                values,
                u64::from(base) << BASE_SHIFT | multiplier << MULTIPLIER_SHIFT | (table as u64) << TABLE_SHIFT,
            )
        });
        fits.min().expect("there are tables").bits
    }

    /// Gives each value the closest entry of the palette that `header` describes.
    fn fit(self, values: [i32; 16], header: u64) -> Fit {
        let palette = self.palette(header);
        let mut fit = Fit { error: 0, bits: header };
        for (texel, value) in values.into_iter().enumerate() {
            let choice = closest(palette.len(), |index| palette[index].abs_diff(value).pow(2));
            fit.error += choice.error;
            fit.bits |= (choice.index as u64) << index_shift(texel);
        }
        fit
    }

    /// What one step of the base or of the multiplier is worth.
    fn unit(self) -> i32 {
        if self == Self::Alpha { 1 } else { 8 }
    }

    fn range(self) -> RangeInclusive<i32> {
        match self {
            Self::Alpha => 0..=255,
            Self::Unsigned => 0..=2047,
            Self::Signed => -1023..=1023,
        }
    }

    fn palette(self, bits: u64) -> [i32; 8] {
        let codeword = (bits >> BASE_SHIFT) as u8;
        let base = match self {
            Self::Alpha => i32::from(codeword),
            Self::Unsigned => i32::from(codeword) * self.unit() + self.unit() / 2,
            Self::Signed => i32::from(codeword.cast_signed().max(-127)) * self.unit(),
        };
        let mut multiplier = (bits >> MULTIPLIER_SHIFT & 15) as i32 * self.unit();
        if multiplier == 0 && self != Self::Alpha {
            multiplier = 1;
        }
        let modifiers = MODIFIERS[(bits >> TABLE_SHIFT & 15) as usize];
        let modifier = |index: usize| if index < 4 { -1 - modifiers[index] } else { modifiers[index - 4] };
        from_fn(|index| (base + modifier(index) * multiplier).clamp(*self.range().start(), *self.range().end()))
    }

    /// The low bits of the stored value repeat the high ones of the magnitude.
    fn widen(self, value: i32) -> u16 {
        match self {
            Self::Alpha => value as u16,
            Self::Unsigned => (value << 5 | value >> 6) as u16,
            Self::Signed => (value.signum() * (value.abs() << 5 | value.abs() >> 5)) as u16,
        }
    }

    /// Undoes [`Self::widen`].
    fn narrow(self, stored: u16) -> i32 {
        match self {
            Self::Alpha => stored.into(),
            Self::Unsigned => i32::from(stored) >> 5,
            Self::Signed => (i32::from(stored.cast_signed()) / 32).max(*self.range().start()),
        }
    }
}
