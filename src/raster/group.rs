//! Eight primitives as setup leaves them, a vector for each field.

use super::primitive::{Edges, PIXEL, SUBPIXEL_BITS};
use crate::fragment::face::{STAMP_HEIGHT, STAMP_WIDTH, Sources};
use crate::simd::*;

/// The side of a block, in pixels.
const SIDE: i32 = 8;

pub struct Group<'a, S: Simd> {
    /// The fields of a `Face`. A gradient is its value at the origin, then its slopes.
    pub depth: [f32x8<S>; 3],
    pub origin: [f32x8<S>; 2],
    pub inverse_w: [f32x8<S>; 3],
    pub weights: [[f32x8<S>; 2]; 2],
    pub sources: &'a [Sources; LANES],
    /// The fields of an `Outline`.
    pub edges: Edges,
    pub corners: [[i32x8<S>; 2]; 3],
    pub start: [i32x8<S>; 2],
    pub end: [i32x8<S>; 2],
    /// The lanes that may become blocks: they get no trims, cover whole pixels, and within their area no edge
    /// function reaches 2^15 pixels times subpixels.
    pub compact: u8,
}

impl<'a, S: Simd> Group<'a, S> {
    /// Boxes, each at one depth and w.
    #[inline(always)]
    pub fn boxes(
        [depth, inverse_w]: [f32x8<S>; 2],
        [start, end]: [[i32x8<S>; 2]; 2],
        sources: &'a [Sources; LANES],
    ) -> Self {
        let zero = splat(depth.simd, 0.0);
        Self {
            depth: [depth, zero, zero],
            origin: [zero; 2],
            inverse_w: [inverse_w, zero, zero],
            weights: [[zero; 2]; 2],
            sources,
            edges: Edges::None,
            corners: [[zero.bitcast(); 2]; 3],
            start,
            end,
            compact: 0,
        }
    }

    /// The corner of the stamp that holds each area's first pixel.
    #[inline(always)]
    pub fn first_stamp(&self) -> [i32x8<S>; 2] {
        [self.start[0] & -(STAMP_WIDTH as i32), self.start[1] & -(STAMP_HEIGHT as i32)]
    }

    /// Which of the `wanted` primitives fit a block of 8x8 pixels, as most in real programs do, and their coverage as
    /// `Place::block` has it. Finding it here, for eight at once, spares their tiles all edge functions, and drops
    /// those that cover nothing.
    #[inline(always)]
    pub fn blocks(&self, wanted: u8) -> (u8, [u32x8<S>; 2]) {
        let (simd, first) = (self.start[0].simd, self.first_stamp());
        let [inset, reach] =
            [each!(i in [0, 1] => self.start[i] - first[i]), each!(i in [0, 1] => self.end[i] - first[i])];
        let fits = reach[0].max(reach[1]).simd_le(SIDE) & mask32x8::from_bitmask(simd, (wanted & self.compact).into());
        let mut outside = [u32x8::splat(simd, 0); 2];
        if fits.all_false() {
            return (0, outside);
        }
        let [width, height] = each!(i in [0, 1] => [reach[0] - inset[0], reach[1]][i] & fits.to_vector());
        if self.edges != Edges::None {
            outside = self.outside([self.start[0], first[1]], [width.reduce_max(), height.reduce_max()]);
        }
        let columns = !fused::ones_from(width) * 0x0101_0101;
        let rows = [fused::ones_from(inset[1] << 3), u32x8::splat(simd, !0)];
        let block = each!(half in [0, 1] => {
            let rows = rows[half] & !fused::ones_from((height - 4 * half as i32).max(0) << 3);
            let rows = (!outside[half] & columns & rows) << inset[0].bitcast::<u32x8<S>>();
            // Swapping the middle nibbles of each pair of rows makes them a pair of stamps.
            let difference = (rows ^ rows >> 4) & 0x00F0_00F0;
            rows ^ difference ^ difference << 4
        });
        (fits.to_bitmask() as u8, block)
    }

    /// The pixels outside the edges, from `first` on: a byte for each row, in two words. The halves of each lane take
    /// two rows at once.
    #[inline(always)]
    fn outside(&self, first: [i32x8<S>; 2], [columns, rows]: [i32; 2]) -> [u32x8<S>; 2] {
        let (simd, [a, b, c]) = (first[0].simd, self.corners);
        let centre = each!(i in [0, 1] => (first[i] << SUBPIXEL_BITS) + PIXEL / 2);
        let sides = if self.edges == Edges::Band { [[a, b], [b, a], [a, a]] } else { [[a, b], [b, c], [c, a]] };
        let [edge_0, edge_1, edge_2] = each!(i in 3 => {
            let ([from, to], point) = (sides[i], [a, c, c][i]);
            let (across, up) = (from[1] - to[1], to[0] - from[0]);
            // Only left and bottom edges own the samples on them.
            let bias = ((across << 16) + up) >> 31;
            let value = (across * (centre[0] - point[0]) + up * (centre[1] - point[1]) + bias) >> SUBPIXEL_BITS;
            let [across, two_up] = fused::in_pairs([across, up << 1]);
            [(value & 0xFFFF | (value + up) << 16).bitcast::<i16x16<S>>(), across, two_up]
        });
        let [first_values, across, two_up] = each!(field in 3 => [edge_0[field], edge_1[field], edge_2[field]]);
        let pairs = each!(pair in 4 => {
            let (mut values, mut outside) = (each!(i in 3 => first_values[i] + two_up[i] * pair as i16), u16x16::splat(simd, 0));
            for _ in 0..if 2 * (pair as i32) < rows { columns } else { 0 } {
                outside = outside >> 1 | (values[0] | values[1] | values[2]).bitcast::<u16x16<S>>() & 1 << 15;
                values = each!(i in 3 => values[i] + across[i]);
            }

            let bytes: u32x8<S> = (outside >> (16 - columns as u32)).bitcast();
            bytes | bytes >> 8
        });
        each!(half in [0, 1] => pairs[2 * half] & 0xFFFF | pairs[2 * half + 1] << 16)
    }
}
