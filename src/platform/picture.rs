//! A colour buffer as it is shown: one sample a pixel, in words of `0xAARRGGBB`.

use crate::image::blit::resolve_row;
use crate::image::{Image, TILE};
use crate::memory::{self, OutOfMemory};
use crate::workers;
use std::ops::Range;

/// Below this many pixels, waking a worker costs more than it saves.
const PIXELS_WORTH_SHARING: usize = 128 * 1024;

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
    let update_band = |(row, (band, filled)): (usize, (&mut [u32], &mut [Option<u32>]))| {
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
            stale.iter().for_each(|span| resolve_row(image, 0, [span.start, y], &mut line[span.clone()]));
        }
    };
    if image.plane_stride() < PIXELS_WORTH_SHARING {
        bands.for_each(update_band);
    } else {
        workers::for_each_item(bands, update_band);
    }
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
