//! The nearest and the linear filter, on one level for a run of stamps (OpenGL 2.1, section 3.8.8).
//!
//! There is a kernel for each size of texel. It loads each texel once, whatever its number of channels. Bytes are
//! filtered side by side in 16-bit lanes, and all other formats as floats. A 3D texture is two 2D lookups and a mix.

use super::address::{Axis, FRACTION_BITS, Layering, ONE, SampledLevel, row_offset};
use super::decode::{Channel, Decoder};
use super::load::{Loads, load_at};
use super::{Batch, Filtered, FilteredBatch, Operands};
use crate::image::byte_color::ByteColor;
use crate::image::format::Aspect;
use crate::image::texel::{Texel, TexelBits, TexelVectors, splat_texel, with_texel_type};
use crate::simd::*;

/// The offset of each lane's layer, or all ones where a 3D texture's layer is the border colour.
type Layers<'a> = Option<&'a [Lanes<i32>]>;

pub fn filter<S: Simd>(simd: S, level: &SampledLevel, decoder: &Decoder, operands: &Operands, out: &mut Filtered) {
    if operands.offset != [0; 3] {
        kernel!(simd, filter_with_offset(simd, level, decoder, operands, out));
        return;
    }
    match level.layering {
        Layering::Single => filter_layer(simd, level, decoder, operands, None, out),
        Layering::Volume => kernel!(simd, filter_volume(simd, level, decoder, operands, out)),
        Layering::Array => kernel!(simd, filter_array(simd, level, decoder, operands, out)),
    }
}

/// An offset counts the texels of each level, so it is folded into the coordinates only here.
#[inline(always)]
fn filter_with_offset<S: Simd>(simd: S, level: &SampledLevel, decoder: &Decoder, given: &Operands, out: &mut Filtered) {
    let mut shifted = [Batch::new(), Batch::new(), Batch::new()];
    let mut operands = Operands { offset: [0; 3], ..*given };
    for (axis, shifted) in shifted.iter_mut().enumerate() {
        let offset = given.offset[axis];
        if offset == 0 {
            continue;
        }
        for coord in given.coords[axis] {
            shifted.push(level.axes[axis].shifted(coord.load(simd), offset, level.is_linear).into());
        }
        operands.coords[axis] = shifted;
    }
    filter(simd, level, decoder, &operands, out);
}

#[inline(always)]
fn filter_array<S: Simd>(simd: S, level: &SampledLevel, decoder: &Decoder, operands: &Operands, out: &mut Filtered) {
    let mut offsets = Batch::new();
    for layer in operands.coords[2] {
        offsets.push(level.layer_offset(layer.load(simd)).into());
    }
    filter_layer(simd, level, decoder, operands, Some(&offsets), out);
}

/// Moves `out` towards `other` by the low byte of each stamp's positions.
pub fn lerp<S: Simd>(simd: S, decoder: &Decoder, other: &Filtered, positions: &[Lanes<i32>], out: &mut Filtered) {
    kernel!(simd, {
        if decoder.is_packed() {
            for ((out, other), position) in out.iter_mut().zip(other).zip(positions) {
                let from = ByteColor::unpack(out.load(simd));
                *out = from.lerp(ByteColor::unpack(other.load(simd)), position.load(simd)).pack().into();
            }
        } else {
            let mut values = out.iter_mut().zip(other);
            for position in positions {
                for (out, other) in values.by_ref().take(decoder.channels.len()) {
                    *out = lerp_floats(out.load(simd), other.load(simd), position.load(simd)).into();
                }
            }
        }
    });
}

/// Interpolates floats by the low byte of `position`. A weight of zero keeps `from` even beside an infinity.
#[inline(always)]
pub fn lerp_floats<S: Simd>(from: u32x8<S>, to: u32x8<S>, position: i32x8<S>) -> u32x8<S> {
    let weight = (position & (ONE - 1)).to_float::<f32x8<S>>() * (1.0 / ONE as f32);
    let from: f32x8<S> = from.bitcast();
    let to: f32x8<S> = to.bitcast();
    weight.simd_eq(0.0).select(from, from * (1.0 - weight) + to * weight).bitcast()
}

#[inline(always)]
fn filter_volume<S: Simd>(simd: S, level: &SampledLevel, decoder: &Decoder, operands: &Operands, out: &mut Filtered) {
    let axis = &level.axes[2];
    let mut positions = Batch::new();
    let mut near = Batch::new();
    let mut far = Batch::new();
    for r in operands.coords[2] {
        let r = r.load(simd);
        let position = if level.is_linear { axis.position(r) } else { axis.nearest(r) << FRACTION_BITS };
        positions.push(position.into());
        for (step, offsets) in [(0, &mut near), (1, &mut far)] {
            let layer = axis.resolve((position >> FRACTION_BITS) + step);
            offsets.push(((layer.index * level.strides.layer as i32) | layer.is_border).into());
        }
    }
    filter_layer(simd, level, decoder, operands, Some(&near), out);
    if level.is_linear {
        let mut far_values = FilteredBatch::default();
        let far_values = far_values.zeroed(out.len());
        filter_layer(simd, level, decoder, operands, Some(&far), far_values);
        lerp(simd, decoder, far_values, &positions, out);
    }
}

fn filter_layer<S: Simd>(
    simd: S,
    level: &SampledLevel,
    decoder: &Decoder,
    operands: &Operands,
    layers: Layers,
    out: &mut Filtered,
) {
    if decoder.is_packed() {
        with_texel_type!(level.strides.texel_bytes, T in [u32, u8, u16] => {
            filter_texels::<S, T, true>(simd, level, decoder, operands, layers, out);
        });
    } else {
        with_texel_type!(level.strides.texel_bytes, T in [u32, u8, u16, u64, u128] => {
            filter_texels::<S, T, false>(simd, level, decoder, operands, layers, out);
        });
    }
}

#[inline(always)]
fn filter_texels<S: Simd, T: TexelBits, const PACKED: bool>(
    simd: S,
    level: &SampledLevel,
    decoder: &Decoder,
    operands: &Operands,
    layers: Layers,
    out: &mut Filtered,
) {
    if level.is_linear {
        kernel!(simd, Filter::<T, PACKED>::new(level, decoder, layers).linear(simd, operands, out));
    } else {
        kernel!(simd, Filter::<T, PACKED>::new(level, decoder, layers).nearest(simd, operands, out));
    }
}

/// The texels that a kernel reads, with copies of what it needs that no store to the output can change.
struct Filter<'a, T, const PACKED: bool> {
    texels: &'a [T],
    across: Axis,
    up: Axis,
    /// Whether the nearest texel can be outside the image.
    may_leave: bool,
    origin: i32,
    stride: i32,
    channels: &'a [Channel],
    border: Texel,
    layers: Layers<'a>,
}

impl<'a, T: TexelBits, const PACKED: bool> Filter<'a, T, PACKED> {
    const WORDS: usize = size_of::<T>().div_ceil(4);

    #[inline(always)]
    fn new(level: &'a SampledLevel, decoder: &'a Decoder, layers: Layers<'a>) -> Self {
        Self {
            texels: level.version.image().texels(Aspect::Color).all(),
            across: level.axes[0],
            up: level.axes[1],
            may_leave: level.axes.iter().any(Axis::may_leave),
            origin: level.origin,
            stride: level.strides.row as i32,
            channels: &decoder.channels,
            border: decoder.border,
            layers,
        }
    }

    /// The offset of a stamp's layer, and all ones where that layer is the border colour.
    #[inline(always)]
    fn layer<S: Simd>(&self, simd: S, stamp: usize) -> (i32x8<S>, i32x8<S>) {
        match self.layers {
            Some(layers) => {
                let offsets = layers[stamp].load(simd);
                (offsets + self.origin, offsets.simd_eq(-1).to_vector())
            }
            None => (i32x8::splat(simd, self.origin), i32x8::splat(simd, 0)),
        }
    }

    /// Reads texels wherever they are: across a seam, in the border, or beyond it.
    #[inline(always)]
    fn any_texels<S: Simd>(&self, stamp: usize, x: i32x8<S>, y: i32x8<S>) -> TexelVectors<S> {
        let (start, layer_is_border) = self.layer(x.simd, stamp);
        let column = self.across.resolve(x);
        let row = self.up.resolve(y);
        let is_border = mask32x8::from_vector(layer_is_border | column.is_border | row.is_border);
        let texels = load_at(self.texels, start + row_offset(row.index, self.stride) + column.index);
        let border = splat_texel(x.simd, self.border);
        each!(word in 4 => is_border.select(border[word], texels[word]))
    }

    #[inline(always)]
    fn nearest<S: Simd>(self, simd: S, operands: &Operands, out: &mut Filtered) {
        let Operands { coords: [s, t, _], reference, .. } = *operands;
        let Self { across, up, .. } = &self;
        if self.may_leave {
            for (stamp, (s, t)) in s.iter().zip(t).enumerate() {
                let texels = self.any_texels(stamp, across.nearest(s.load(simd)), up.nearest(t.load(simd)));
                self.store(texels, stamp, reference, out);
            }
            return;
        }
        let mut loads = Loads::new(self.texels, 0);
        for (stamp, (s, t)) in s.iter().zip(t).enumerate() {
            let (start, _) = self.layer(simd, stamp);
            let row = row_offset(up.nearest(t.load(simd)), self.stride);
            loads.push(row + across.nearest(s.load(simd)) + start);
        }
        for stamp in 0..s.len() {
            if PACKED {
                loads.copy_words(stamp, &mut out[stamp]);
            } else {
                self.store(loads.texels(simd, stamp), stamp, reference, out);
            }
        }
    }

    #[inline(always)]
    fn store<S: Simd>(&self, texels: TexelVectors<S>, stamp: usize, reference: &[Lanes], out: &mut Filtered) {
        if PACKED {
            out[stamp] = texels[0].into();
            return;
        }
        let reference = reference[stamp].load(texels[0].simd);
        for (out, channel) in out[stamp * self.channels.len()..].iter_mut().zip(self.channels) {
            let [value] = channel.decode([texels[channel.word % Self::WORDS]], reference);
            *out = value.into();
        }
    }

    /// Most stamps lie inside the image, where two loads fetch a pixel's four texels. The rest come last.
    #[inline(always)]
    fn linear<S: Simd>(self, simd: S, operands: &Operands, out: &mut Filtered) {
        let Operands { coords: [s, t, _], reference, .. } = *operands;
        let Self { across, up, .. } = &self;
        // An image of one row stands in for the row above it, unless that is the border.
        let repeats_row = up.size == 1 && !up.reaches_border();
        let mut loads = Loads::new(self.texels, if repeats_row { 0 } else { self.stride as usize });
        // The last texel at which a whole square starts.
        let last_x = across.size - 2;
        let last_y = if repeats_row { 0 } else { up.size - 2 };

        let mut positions: Batch<Xy<Lanes<i32>>> = Batch::new();
        let mut inside_stamps = 0u32;
        for (stamp, (s, t)) in s.iter().zip(t).enumerate() {
            let position = xy(across.position(s.load(simd)), up.position(t.load(simd)));
            let Xy { x, y } = position >> FRACTION_BITS;
            let (start, is_border) = self.layer(simd, stamp);
            // Each term is negative where the square leaves the image on one side.
            let is_outside = (x | y | (last_x - x) | (last_y - y) | is_border).simd_lt(0);
            inside_stamps |= u32::from(is_outside.all_false()) << stamp;
            loads.push(start + row_offset(y, self.stride) + x);
            positions.push(position.convert());
        }

        for stamp in bits(inside_stamps) {
            self.store_mixed(loads.squares(simd, stamp), &positions[stamp], stamp, reference, out);
        }
        let all_stamps = (1 << s.len()) - 1;
        for stamp in bits(all_stamps & !u64::from(inside_stamps)) {
            let x = positions[stamp].x.load(simd) >> FRACTION_BITS;
            let y = positions[stamp].y.load(simd) >> FRACTION_BITS;
            let square = each!(corner in 4 => self.any_texels(stamp, x + (corner % 2) as i32, y + (corner / 2) as i32));
            self.store_mixed(square, &positions[stamp], stamp, reference, out);
        }
    }

    /// Interpolates along the two rows of a square, then between them.
    #[inline(always)]
    fn store_mixed<S: Simd>(
        &self,
        square: [TexelVectors<S>; 4],
        position: &Xy<Lanes<i32>>,
        stamp: usize,
        reference: &[Lanes],
        out: &mut Filtered,
    ) {
        let simd = square[0][0].simd;
        let u = position.x.load(simd);
        let v = position.y.load(simd);
        if PACKED {
            let [a, b, c, d] = each!(corner in 4 => ByteColor::unpack(square[corner][0]));
            out[stamp] = a.lerp(b, u).lerp(c.lerp(d, u), v).pack().into();
            return;
        }
        let reference = reference[stamp].load(simd);
        for (out, channel) in out[stamp * self.channels.len()..].iter_mut().zip(self.channels) {
            let words = each!(corner in 4 => square[corner][channel.word % Self::WORDS]);
            let [a, b, c, d] = channel.decode(words, reference);
            *out = lerp_floats(lerp_floats(a, b, u), lerp_floats(c, d, u), v).into();
        }
    }
}
