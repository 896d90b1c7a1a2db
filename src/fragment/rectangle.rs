//! The fragments of `glDrawPixels`, `glCopyPixels` and `glBitmap`, which take a colour, a depth or their very
//! existence from an image.

use super::Common;
use super::color::Color;
use super::face::{STAMP_HEIGHT, STAMP_WIDTH, Stamp};
use crate::image::Image;
use crate::image::format::Storage;
use crate::simd::*;
use std::sync::Arc;

/// What the pixels of a rectangle give their fragments; the raster position gives the rest.
#[derive(Clone, Copy, PartialEq)]
pub enum PixelKind {
    /// From an image in `Format::RGBA8` or `Format::RGBA32F`.
    Color,
    /// From an image in `Format::DEPTH32F`.
    Depth,
    /// Only coverage, where the word of an image in `Format::STENCIL8` is not zero.
    Bitmap,
}

#[derive(Clone)]
pub struct Rectangle {
    /// Not empty.
    pub image: Arc<Image>,
    pub kind: PixelKind,
    /// The window coordinates of the first pixel's corner.
    pub origin: [f32; 2],
    pub zoom: [f32; 2],
}

impl Rectangle {
    pub fn has_colors(&self) -> bool {
        self.kind == PixelKind::Color
    }

    pub fn is_bitmap(&self) -> bool {
        self.kind == PixelKind::Bitmap
    }

    /// The column or row of the image that holds the centre of a window column or row.
    #[inline(always)]
    fn source(&self, axis: usize, pixel: usize, size: usize) -> usize {
        let offset = pixel as f32 + 0.5 - self.origin[axis];
        let position = if self.zoom[axis] == 1.0 { offset } else { offset / self.zoom[axis] };
        (position as i32).clamp(0, size as i32 - 1) as usize
    }

    #[inline(always)]
    fn words(&self, [x, y]: [usize; 2], plane: usize) -> Lanes<u32> {
        let extent = self.image.extent();
        let columns = each!(i in 4 => self.source(0, x + i, extent.width));
        let mut words = [[0; STAMP_WIDTH]; STAMP_HEIGHT];
        for (index, words) in words.iter_mut().enumerate() {
            let row = self.image.row(plane, 0, self.source(1, y + index, extent.height));
            *words = each!(i in 4 => row[columns[i]]);
        }
        Lanes(bytemuck::cast(words))
    }

    #[inline(always)]
    pub fn fill_colors<S: Simd, C: Color<S>>(&self, simd: S, common: &Common, stamps: &[Stamp], colors: &mut C::Row) {
        let is_packed = self.image.format().storage() == Storage::Bgra8;
        for (index, stamp) in stamps.iter().enumerate() {
            let pixel = common.pixel(stamp);
            if is_packed {
                C::store_words(self.words(pixel, 0).load(simd), colors, index);
            } else {
                C::from_floats(each!(plane in 4 => self.words(pixel, plane).load(simd).bitcast())).store(colors, index);
            }
        }
    }

    pub fn fill_depths(&self, common: &Common, stamps: &[Stamp], depths: &mut Row) {
        if self.kind == PixelKind::Depth {
            for (stamp, depths) in stamps.iter().zip(depths) {
                *depths = bytemuck::cast(self.words(common.pixel(stamp), 0));
            }
        }
    }

    /// The lanes whose bits of a bitmap are set, in the stamp that starts at a pixel.
    #[inline(always)]
    pub fn set_lanes<S: Simd>(&self, simd: S, pixel: [usize; 2]) -> u8 {
        self.words(pixel, 0).load(simd).simd_ne(0).to_bitmask() as u8
    }
}
