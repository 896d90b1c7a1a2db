//! The coverage of small primitives, found during setup for eight at once.
//!
//! Most primitives of real programs fit a *block*: 8x8 pixels from the corner of a stamp. Knowing their coverage spares
//! their tiles all edge functions, and drops those that cover nothing.
//!
//! Coverage is first a byte for each row, with the leftmost pixel in the lowest bit. Swapping the middle nibbles of
//! each pair of rows then makes it a byte for each stamp:
//!
//! ```text
//! rows, highest nibble first    upper right | upper left  | lower right | lower left
//! stamps                        upper right | lower right | upper left  | lower left
//! ```
//!
//! Two words hold the four pairs, the lowest first.

use super::group::PrimitiveGroup;
use super::shape::{EdgeLine, Edges};
use super::vertex::{PIXEL, SUBPIXEL_BITS};
use crate::simd::*;
use crate::tiling::{STAMP_HEIGHT, STAMP_WIDTH};

/// In pixels.
pub const BLOCK_SIDE: i32 = 8;
const ROWS_IN_WORD: i32 = 4;
/// Multiplies a row's byte into every row of a word.
const EVERY_ROW: u32 = 0x0101_0101;

pub struct Blocks<S: Simd> {
    /// The lanes that fit a block.
    pub lanes: u8,
    pub corner: Xy<i32x8<S>>,
    pub coverage: [u32x8<S>; 2],
}

impl<S: Simd> Blocks<S> {
    #[inline(always)]
    pub fn find(group: &PrimitiveGroup<S>, wanted: u8) -> Self {
        let start = group.bounds.start;
        let simd = start.x.simd;
        let corner = start & xy(-(STAMP_WIDTH as i32), -(STAMP_HEIGHT as i32));
        // The bounds, from the corner.
        let inset = start - corner;
        let reach = group.bounds.end - corner;
        let candidates = mask32x8::from_bitmask(simd, (wanted & group.compact).into());
        let fits = reach.x.max(reach.y).simd_le(BLOCK_SIDE) & candidates;
        let nothing = [u32x8::splat(simd, 0); 2];
        if fits.all_false() {
            return Self { lanes: 0, corner, coverage: nothing };
        }

        // Columns count from the start of the bounds, which saves steps, and rows from the corner.
        let size = xy(reach.x - inset.x, reach.y) & fits.to_vector();
        let mut outside = nothing;
        if group.edges != Edges::None {
            outside = outside_edges(group, xy(start.x, corner.y), xy(size.x.reduce_max(), size.y.reduce_max()));
        }
        let columns = !ops::ones_from(size.x) * EVERY_ROW;
        let lower_rows = ops::ones_from(inset.y << 3) & !ops::ones_from(size.y << 3);
        let upper_rows = !ops::ones_from((size.y - ROWS_IN_WORD).max(0) << 3);
        let inset: u32x8<S> = inset.x.bitcast();
        let lower = (!outside[0] & columns & lower_rows) << inset;
        let upper = (!outside[1] & columns & upper_rows) << inset;
        Self { lanes: lane_bits(fits), corner, coverage: [rows_to_stamps(lower), rows_to_stamps(upper)] }
    }

    /// The lanes that fit a block and cover no pixel of it.
    #[inline(always)]
    pub fn empty_lanes(&self) -> u8 {
        self.lanes & lane_bits((self.coverage[0] | self.coverage[1]).simd_eq(0))
    }
}

#[inline(always)]
fn rows_to_stamps<S: Simd>(rows: u32x8<S>) -> u32x8<S> {
    let difference = (rows ^ rows >> 4) & 0x00F0_00F0;
    rows ^ difference ^ difference << 4
}

/// An edge function of eight primitives, in 16 bits. The halves of each lane take a row and the one above it.
#[derive(Clone, Copy)]
struct EdgeSteps<S: Simd> {
    first_values: i16x16<S>,
    across: i16x16<S>,
    two_rows_up: i16x16<S>,
}

impl<S: Simd> EdgeSteps<S> {
    #[inline(always)]
    fn new(line: EdgeLine<Xy<i32x8<S>>>, first_centre: Xy<i32x8<S>>) -> Self {
        let steps = xy(line.from.y - line.to.y, line.to.x - line.from.x);
        // -1 unless it is a left or a bottom edge, since only those own the samples on them.
        let bias = ((steps.x << 16) + steps.y) >> 31;
        let lower = (steps.dot(first_centre - line.through) + bias) >> SUBPIXEL_BITS;
        let upper = lower + steps.y;
        let [across, two_rows_up] = ops::saturate_into_both_halves([steps.x, steps.y << 1]);
        Self { first_values: (lower & 0xFFFF | upper << 16).bitcast(), across, two_rows_up }
    }
}

/// The pixels outside the edges, for `size` columns and rows from `first` on: a byte for each row, in two words.
#[inline(always)]
fn outside_edges<S: Simd>(group: &PrimitiveGroup<S>, first: Xy<i32x8<S>>, size: Xy<i32>) -> [u32x8<S>; 2] {
    let first_centre = (first << SUBPIXEL_BITS) + PIXEL / 2;
    let lines = EdgeLine::of_corners(group.corners, group.edges == Edges::Band);
    let edges = each!(edge in 3 => EdgeSteps::new(lines[edge], first_centre));
    let pairs = each!(pair in 4 => outside_in_row_pair(&edges, pair as i32, size));
    [pairs[0] & 0xFFFF | pairs[1] << 16, pairs[2] & 0xFFFF | pairs[3] << 16]
}

/// The two rows' bytes are in the low half of each lane.
#[inline(always)]
fn outside_in_row_pair<S: Simd>(edges: &[EdgeSteps<S>; 3], pair: i32, size: Xy<i32>) -> u32x8<S> {
    const SIGN: u16 = 1 << 15;
    let mut values = each!(edge in 3 => edges[edge].first_values + edges[edge].two_rows_up * pair as i16);
    let mut outside = u16x16::splat(values[0].simd, 0);
    let columns = if 2 * pair < size.y { size.x } else { 0 };
    // A pixel is outside if any function is negative. Each column's sign enters at the top and moves down.
    for _ in 0..columns {
        outside = outside >> 1 | (values[0] | values[1] | values[2]).bitcast::<u16x16<S>>() & SIGN;
        values = each!(edge in 3 => values[edge] + edges[edge].across);
    }
    let rows: u32x8<S> = (outside >> (u16::BITS - size.x as u32)).bitcast();
    rows | rows >> 8
}
