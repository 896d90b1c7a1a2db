//! Buffer textures, whose texels are read from a buffer object where they lie (OpenGL 3.3, section 3.8.7).
//!
//! Unlike an image's, such a texel always has its channels in order, and three of them are not padded to four.

use super::decode::{Channel, Component};
use super::fetch::{Fetched, is_in_range};
use super::load::load_at;
use super::{Lookup, Results};
use crate::buffer_storage::BufferStorage;
use crate::image::format::Format;
use crate::image::texel::{TexelVectors, splat_texel, with_texel_type};
use crate::simd::*;
use std::ops::Range;
use std::sync::Arc;

/// `GL_MAX_TEXTURE_BUFFER_SIZE`.
pub const MAX_BUFFER_TEXELS: usize = 1 << 27;

pub struct TexelBuffer {
    storage: Arc<BufferStorage>,
    /// Whole texels within the storage.
    bytes: Range<usize>,
    format: Format,
}

impl TexelBuffer {
    /// What the start of a range is a multiple of, so that texels of every size are aligned.
    pub const ALIGNMENT: usize = 16;

    /// The texels that lie both in `range` and in the storage.
    pub fn new(storage: Arc<BufferStorage>, range: Range<usize>, format: Format) -> Self {
        let end = range.end.min(storage.bytes.len());
        let start = range.start.min(end);
        let texel_bytes = unpadded_texel_bytes(&format);
        let count = ((end - start) / texel_bytes).min(MAX_BUFFER_TEXELS);
        Self { storage, bytes: start..start + count * texel_bytes, format }
    }

    pub fn format(&self) -> &Format {
        &self.format
    }

    pub fn texel_count(&self) -> usize {
        self.bytes.len() / unpadded_texel_bytes(&self.format)
    }

    #[inline(always)]
    pub(super) fn fetch<S: Simd>(&self, simd: S, lookup: &Lookup, mut out: Results) {
        let format = &self.format;
        let channel = |index| Channel::starting_at(format.encoding.first_bit(index), format, index);
        let components = format.base.to_color().0.map(|source| Component::new(source, format, channel));
        let count = self.texel_count() as i32;
        for (stamp, indices) in lookup.coords[0][..out[0].len()].iter().enumerate() {
            let indices: i32x8<S> = indices.load(simd).bitcast();
            let fetched = Fetched { texels: self.read(indices), exists: is_in_range(indices, count) };
            fetched.store(&components, stamp, &mut out);
        }
    }

    /// Any index is safe.
    #[inline(always)]
    fn read<S: Simd>(&self, indices: i32x8<S>) -> TexelVectors<S> {
        let bytes = &self.storage.bytes[self.bytes.clone()];
        if bytes.is_empty() {
            return splat_texel(indices.simd, 0);
        }
        if self.format.base.channels() == 3 {
            let words: &[u32] = bytemuck::cast_slice(bytes);
            let [red, green, blue] = each!(word in 3 => load_at(words, indices * 3 + word as i32)[0]);
            return [red, green, blue, blue];
        }
        with_texel_type!(unpadded_texel_bytes(&self.format), T in [u128, u32, u8, u16, u64] => {
            load_at(bytemuck::cast_slice::<_, T>(bytes), indices)
        })
    }
}

#[inline(always)]
fn unpadded_texel_bytes(format: &Format) -> usize {
    format.base.channels() * format.encoding.bits() as usize / 8
}
