//! The fragments of `glDrawPixels`, `glCopyPixels` and `glBitmap`, which take a colour, a depth or their very
//! existence from an image.

use super::Common;
use super::color::Color;
use super::face::Stamp;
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

    /// For each pixel of a stamp, the word of the image's pixel that holds its centre.
    #[inline(always)]
    fn words<S: Simd>(&self, simd: S, common: &Common, stamp: &Stamp, plane: usize) -> u32x8<S> {
        let (image, extent) = (&*self.image, self.image.extent());
        let [x, y]: [i32x8<S>; 2] = each!(axis in [0, 1] => {
            let offset = stamp.centres(simd)[axis] + f32::from(common.corner[axis]) - self.origin[axis];
            let position = if self.zoom[axis] == 1.0 { offset } else { offset / self.zoom[axis] };
            let last = [extent.width, extent.height][axis] as i32 - 1;
            min(max(position, 0.0), (1 << 30) as f32).to_int::<i32x8<S>>().min(last)
        });
        let (words, offsets) = (&image.words()[plane * image.plane_stride()..], y * image.stride() as i32 + x);
        each!(lane in 8 => words[offsets[lane] as usize]).simd_into(simd)
    }

    #[inline(always)]
    pub fn fill_colors<S: Simd, C: Color<S>>(&self, simd: S, common: &Common, stamps: &[Stamp], colors: &mut C::Row) {
        let is_packed = self.image.format().storage() == Storage::Bgra8;
        for (index, stamp) in stamps.iter().enumerate() {
            if is_packed {
                C::store_words(self.words(simd, common, stamp, 0), colors, index);
            } else {
                C::from_floats(each!(plane in 4 => self.words(simd, common, stamp, plane).bitcast()))
                    .store(colors, index);
            }
        }
    }

    #[inline(always)]
    pub fn fill_depths<S: Simd>(&self, simd: S, common: &Common, stamps: &[Stamp], depths: &mut Row) {
        if self.kind == PixelKind::Depth {
            for (stamp, depths) in stamps.iter().zip(depths) {
                *depths = self.words(simd, common, stamp, 0).bitcast::<f32x8<S>>().into();
            }
        }
    }

    /// The lanes whose bits of a bitmap are set.
    #[inline(always)]
    pub fn set_lanes<S: Simd>(&self, simd: S, common: &Common, stamp: &Stamp) -> u8 {
        self.words(simd, common, stamp, 0).simd_ne(0).to_bitmask() as u8
    }
}
