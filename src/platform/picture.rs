//! A colour buffer as it is shown: one sample a pixel, in words of `0xAARRGGBB`.

use crate::image::{Image, TILE};
use crate::memory::{self, OutOfMemory};
use crate::workers;
use std::ops::Range;

/// Below this many pixels, waking a worker costs more than it saves.
const PIXELS_WORTH_SHARING: usize = 128 * 1024;

/// The rounded mean of four samples, two components at a time.
#[inline]
fn average(samples: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00FF_00FF;
    let mean = |shift: u32| {
        let sum: u32 = samples.iter().map(|sample| (sample >> shift) & EVEN_BYTES).sum();
        (((sum + 0x0002_0002) >> 2) & EVEN_BYTES) << shift
    };
    mean(0) | mean(8)
}

/// Fills `pixels` from row `y`, starting at column `x`.
pub fn resolve(image: &Image, x: usize, y: usize, pixels: &mut [u32]) {
    let length = pixels.len();
    let samples = |layer| &image.row(0, layer, y)[x..][..length];
    if image.extent().samples == 1 {
        return pixels.copy_from_slice(samples(0));
    }
    let (a, b, c, d) = (samples(0), samples(1), samples(2), samples(3));
    for (index, pixel) in pixels.iter_mut().enumerate() {
        *pixel = average([a[index], b[index], c[index], d[index]]);
    }
}

/// Runs `task` on each band of an image, on the workers too if the image is large.
pub fn for_each_band<T: Send>(image: &Image, bands: impl ExactSizeIterator<Item = T> + Send, task: impl Fn(T) + Sync) {
    let extent = image.extent();
    if extent.width * extent.height * extent.samples < PIXELS_WORTH_SHARING {
        bands.for_each(task);
    } else {
        workers::for_each_item(bands, task);
    }
}

/// Brings `pixels`, which has the image's size and its top row first, up to date.
///
/// `filled` holds for each tile the value that `pixels` is known to be filled with there, so that a background
/// which is cleared for every frame is written once.
pub fn update(image: &Image, pixels: &mut [u32], filled: &mut Vec<Option<u32>>) {
    let (width, (columns, rows)) = (image.extent().width, image.tiles());
    if width == 0 {
        return;
    }
    filled.resize(columns * rows, None);
    let bands = pixels.rchunks_mut(width * TILE).zip(filled.chunks_mut(columns)).enumerate();
    for_each_band(image, bands, |(row, (band, filled))| {
        let mut stale: Vec<Range<usize>> = Vec::new();
        for (column, filled) in filled.iter_mut().enumerate() {
            let uniform = image.uniform_tile(column, row);
            if std::mem::replace(filled, uniform) == uniform && uniform.is_some() {
                continue;
            }
            let span = column * TILE..width.min((column + 1) * TILE);
            match stale.last_mut() {
                Some(last) if last.end == span.start => last.end = span.end,
                _ => stale.push(span),
            }
        }
        for (y, line) in (row * TILE..).zip(band.rchunks_mut(width)) {
            stale.iter().for_each(|span| resolve(image, span.start, y, &mut line[span.clone()]));
        }
    });
}

/// The whole picture, top row first.
pub fn of(image: &Image) -> Result<Vec<u32>, OutOfMemory> {
    let mut pixels = memory::zeroed(image.extent().width * image.extent().height)?;
    update(image, &mut pixels, &mut Vec::new());
    Ok(pixels)
}

/// Sets every sample from `pixels`, which has rows of `width` with the top one first. The top left corners meet.
pub fn load(image: &mut Image, pixels: &[u32], width: usize) {
    let extent = image.extent();
    let opaque = image.format().color_words([0.0; 4])[0];
    for (y, line) in (0..extent.height).rev().zip(pixels.chunks_exact(width.max(1))) {
        for layer in 0..extent.samples {
            image.row_mut(0, layer, y).iter_mut().zip(line).for_each(|(word, pixel)| *word = pixel | opaque);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn samples_are_averaged_by_component(samples: [u32; 4]) {
            let mean = |index: usize| samples.iter().map(|s| f64::from(s.to_le_bytes()[index])).sum::<f64>() / 4.0;
            prop_assert_eq!(average(samples).to_le_bytes(), [0, 1, 2, 3].map(|index| mean(index).round() as u8));
        }
    }
}
