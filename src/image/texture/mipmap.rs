//! Makes each mipmap from the one before (OpenGL 2.1, section 3.8.8).

use crate::image::blit::{for_each_row, mean_of_bytes, mix};
use crate::image::format::Storage;
use crate::image::{Image, Rgba, srgb};
use crate::memory::{self, OutOfMemory};
use crate::simd::dispatch;

/// Fills `smaller` by sampling `larger` linearly at its texels' centres, which is a box filter for even sizes.
pub fn reduce(larger: &Image, smaller: &mut Image, borders: [usize; 3]) -> Result<(), OutOfMemory> {
    let (from, to, format) = (larger.extent(), smaller.extent(), *larger.format());
    let is_srgb = format.is_srgb();
    let halves = (from.width, from.height, from.depth, borders) == (2 * to.width, 2 * to.height, 1, [0; 3]);
    if halves && format.storage() == Storage::Bgra8 && !is_srgb {
        halve_bytes(larger, smaller);
        return Ok(());
    }
    let mut rows: [Vec<Rgba>; 4] = [(); 4].map(|()| Vec::new());
    for row in &mut rows {
        *row = memory::zeroed(from.width)?;
    }
    let mut reduced = memory::zeroed::<Rgba>(to.width)?;
    for (z, y) in (0..to.depth).flat_map(|z| (0..to.height).map(move |y| (z, y))) {
        let (slices, slice_weight) = neighbours(z, from.depth, to.depth, borders[2]);
        let (lines, line_weight) = neighbours(y, from.height, to.height, borders[1]);
        for (index, row) in rows.iter_mut().enumerate().take(if slice_weight == 0.0 { 2 } else { 4 }) {
            larger.read_colors([0, lines[index % 2], slices[index / 2]], row);
            if is_srgb {
                srgb::decode_colors(row);
            }
        }
        let column = |x: usize| {
            mix(mix(rows[0][x], rows[1][x], line_weight), mix(rows[2][x], rows[3][x], line_weight), slice_weight)
        };
        for (x, color) in reduced.iter_mut().enumerate() {
            let ([left, right], weight) = neighbours(x, from.width, to.width, borders[0]);
            *color = mix(column(left), column(right), weight);
        }
        if is_srgb {
            srgb::encode_colors(&mut reduced);
        }
        smaller.write_colors([0, y, z], &reduced, [true; 4]);
    }
    Ok(())
}

/// The two texels of the larger image around one of the smaller, and the weight of the second. A border comes from
/// the border alone.
fn neighbours(texel: usize, from: usize, to: usize, border: usize) -> ([usize; 2], f32) {
    if texel < border || texel >= to - border {
        return ([if texel < border { 0 } else { from - 1 }; 2], 0.0);
    }
    let (from, to) = (from - 2 * border, to - 2 * border);
    // The position is `numerator / (2 * to)`.
    let numerator = (2 * (texel - border) + 1) * from - to;
    let first = numerator / (2 * to);
    ([first, (first + 1).min(from - 1)].map(|texel| texel + border), (numerator % (2 * to)) as f32 / (2 * to) as f32)
}

fn halve_bytes(larger: &Image, smaller: &mut Image) {
    let (extent, stride) = (smaller.extent(), smaller.stride());
    for_each_row(smaller.words_mut(), stride, [4 * extent.width, extent.height], |y, row| {
        let [lower, upper] = [2 * y, 2 * y + 1].map(|y| larger.row(0, 0, y).as_chunks::<2>().0);
        dispatch!(_simd => for ((word, &[a, b]), &[c, d]) in row.iter_mut().zip(lower).zip(upper) {
            *word = mean_of_bytes([a, b, c, d]);
        });
    });
}
