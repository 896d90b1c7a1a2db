//! Compresses an ETC2 block in the differential mode, or where the halves are too far apart in the individual one.
//!
//! Each half gets its mean colour and the best table for that. Both ways of cutting the block are tried.

use super::block::{BlockTexels, Fit, closest, column_order, squared_difference};
use super::eac::Eac;
use super::etc::*;
use std::array::from_fn;
use std::ops::RangeInclusive;

/// What the differential mode can add to a component.
const STEPS: RangeInclusive<i32> = -4..=3;

pub fn encode_block(kind: Etc, texels: &BlockTexels, block: &mut [u8]) {
    if kind == Etc::Rgba {
        block[..8].copy_from_slice(&Eac::Alpha.encode(texels.map(|[.., alpha]| alpha.into())).to_be_bytes());
    }
    let is_hole = texels.map(|[.., alpha]| kind == Etc::PunchThrough && alpha < 128);
    let side_by_side = Cut { kind, texels, is_hole, is_flipped: false };
    let stacked = Cut { is_flipped: true, ..side_by_side };
    let colors_start = block.len() - 8;
    block[colors_start..].copy_from_slice(&side_by_side.fit().min(stacked.fit()).bits.to_be_bytes());
}

/// A block that is cut into halves one way.
#[derive(Clone, Copy)]
struct Cut<'a> {
    kind: Etc,
    texels: &'a BlockTexels,
    is_hole: [bool; 16],
    is_flipped: bool,
}

/// The colours of the halves as they are decoded, and the bits that stand for them.
struct BaseColors {
    colors: [Rgb; 2],
    bits: u64,
}

impl Cut<'_> {
    fn is_opaque(&self) -> bool {
        !self.is_hole.contains(&true)
    }

    fn texels_in(&self, half: usize) -> impl Iterator<Item = usize> + Clone {
        (0..16).filter(move |&texel| half_of(texel, self.is_flipped) == half)
    }

    fn fit(&self) -> Fit {
        let BaseColors { colors, mut bits } = self.base_colors();
        if self.is_flipped {
            bits |= 1 << FLIP_BIT;
        }
        let mut error = 0;
        for (half, color) in colors.into_iter().enumerate() {
            let fits = (0..MODIFIERS.len()).map(|table| self.fit_half(half, color, table));
            let best = fits.min().expect("there are tables");
            error += best.error;
            bits |= best.bits;
        }
        Fit { error, bits }
    }

    /// The mean of a half's solid texels, in so many bits.
    fn mean(&self, half: usize, bits: u32) -> Rgb {
        let solid = self.texels_in(half).filter(|&texel| !self.is_hole[texel]);
        let white = 255 * solid.clone().count().max(1) as i32;
        // Texels have blue first.
        let sum = |channel: usize| solid.clone().map(|texel| i32::from(self.texels[texel][2 - channel])).sum::<i32>();
        from_fn(|channel| (sum(channel) * ((1 << bits) - 1) + white / 2) / white)
    }

    fn base_colors(&self) -> BaseColors {
        let mut first = self.mean(0, 5);
        let mut second = self.mean(1, 5);
        // A half that is all holes must not pull the other towards black.
        if self.texels_in(0).all(|texel| self.is_hole[texel]) {
            first = second;
        }
        let are_close = (0..3).all(|channel| STEPS.contains(&(second[channel] - first[channel])));
        if !are_close && self.kind != Etc::PunchThrough {
            return self.individual_colors();
        }
        let mut bits = if self.is_opaque() { 1 << MODE_BIT } else { 0 };
        for (channel, shift) in COLOR_SHIFTS.into_iter().enumerate() {
            let step = (second[channel] - first[channel]).clamp(*STEPS.start(), *STEPS.end());
            second[channel] = first[channel] + step;
            bits |= ((first[channel] << 3 | step & 7) as u64) << shift;
        }
        BaseColors { colors: [first, second].map(|color| color.map(|value| extend(value, 5))), bits }
    }

    fn individual_colors(&self) -> BaseColors {
        let first = self.mean(0, 4);
        let second = self.mean(1, 4);
        let mut bits = 0;
        for (channel, shift) in COLOR_SHIFTS.into_iter().enumerate() {
            bits |= ((first[channel] << 4 | second[channel]) as u64) << shift;
        }
        BaseColors { colors: [first, second].map(|color| color.map(|value| extend(value, 4))), bits }
    }

    /// Gives each texel of a half the closest entry under one table.
    fn fit_half(&self, half: usize, color: Rgb, table: usize) -> Fit {
        /// More than any colour differs from another.
        const NEVER: u32 = 1 << 20;
        let palette = palette_of_half(color, table, self.is_opaque());
        let mut fit = Fit { error: 0, bits: (table as u64) << TABLE_SHIFTS[half] };
        for texel in self.texels_in(half) {
            let choice = closest(palette.len(), |index| {
                let gives_hole = palette[index][3] == 0;
                if gives_hole != self.is_hole[texel] {
                    NEVER
                } else if gives_hole {
                    0
                } else {
                    (0..3).map(|i| squared_difference(palette[index][i], self.texels[texel][i])).sum()
                }
            });
            let index = choice.index as u64;
            fit.error += choice.error;
            fit.bits |= ((index >> 1) << HIGH_INDEX_SHIFT | index & 1) << column_order(texel);
        }
        fit
    }
}
