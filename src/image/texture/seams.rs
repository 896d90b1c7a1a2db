//! The linear filter across the edges of a cube map's faces (OpenGL 3.3, section 3.8.10).
//!
//! A face is first filtered alone. This module then redoes the lanes whose square of four texels hangs over an edge.
//! A texel beyond one edge comes from the nearest row or column of the face there. Beyond two edges there is no
//! texel, since only three faces meet at a corner, and the mean of the other three stands in.
//!
//! ```text
//!  mean | face above
//! ------+-----------
//!  face | this
//!  left | face
//! ```

use super::address::{Axis, FRACTION_BITS, SampledLevel};
use super::decode::{Component, Decoder};
use super::filter::lerp_floats;
use super::{CUBE_FACES, Filtered, Operands};
use crate::image::byte_color::ByteColor;
use crate::image::texel::TexelVectors;
use crate::simd::*;

/// A direction along an axis of the cube's space. Its negation is the opposite one.
type SignedAxis = i8;
const X: SignedAxis = 1;
const Y: SignedAxis = 2;
const Z: SignedAxis = 3;

/// Where a face looks, and the directions in which its s and t grow.
#[derive(Clone, Copy)]
struct Orientation {
    major: SignedAxis,
    s: SignedAxis,
    t: SignedAxis,
}

/// OpenGL 2.1, table 3.19.
const FACES: [Orientation; CUBE_FACES] = [
    Orientation { major: X, s: -Z, t: -Y },
    Orientation { major: -X, s: Z, t: -Y },
    Orientation { major: Y, s: X, t: Z },
    Orientation { major: -Y, s: X, t: -Z },
    Orientation { major: Z, s: X, t: -Y },
    Orientation { major: -Z, s: -X, t: -Y },
];

/// The position in [`FACES`] of the face that looks in a direction.
fn face_towards(major: SignedAxis) -> usize {
    let positive = 2 * usize::from(major.unsigned_abs() - 1);
    if major > 0 { positive } else { positive + 1 }
}

/// The texels of another face that lie along one edge.
struct Seam<'a> {
    level: &'a SampledLevel,
    /// The offset of the texel beside this face's first along the edge, and the step from it to the next.
    start: i32,
    step: i32,
}

/// Four texels: lower left, lower right, upper left, upper right.
struct Square<S: Simd> {
    texels: [TexelVectors<S>; 4],
    /// The lanes in which each lies beyond a corner of the cube.
    is_missing: [mask32x8<S>; 4],
}

/// One level of one face, with the way to its neighbours.
pub struct CubeFace<'a> {
    /// Those of all the faces.
    levels: &'a [SampledLevel],
    level: &'a SampledLevel,
    /// The level's position among those of its face.
    level_in_face: usize,
    orientation: Orientation,
    size: i32,
}

impl<'a> CubeFace<'a> {
    #[inline(always)]
    pub fn new(levels: &'a [SampledLevel], index: usize) -> Self {
        let levels_per_face = levels.len() / FACES.len();
        let level = &levels[index];
        let orientation = FACES[index / levels_per_face];
        Self { levels, level, level_in_face: index % levels_per_face, orientation, size: level.axes[0].size }
    }

    /// Replaces the filtered values of the lanes that need texels of other faces.
    #[inline(always)]
    pub fn filter_edges<S: Simd>(&self, simd: S, decoder: &Decoder, operands: &Operands, out: &mut Filtered) {
        let [s, t, layers] = operands.coords;
        let axis = Axis::of_cube_face(self.size);
        // The last texel at which a whole square starts.
        let last = self.size - 2;
        for (stamp, out) in out.chunks_mut(decoder.channels.len()).enumerate() {
            let u = axis.position(s[stamp].load(simd));
            let v = axis.position(t[stamp].load(simd));
            let Xy { x, y } = xy(u, v) >> FRACTION_BITS;
            let hangs_over = (x | y | (last - x) | (last - y)).simd_lt(0);
            if hangs_over.all_false() {
                continue;
            }
            let Square { texels, is_missing } = self.square(xy(x, y), layers[stamp].load(simd));
            let reference = operands.reference[stamp].load(simd);
            for (out, channel) in out.iter_mut().zip(&decoder.channels) {
                let values = channel.decode(each!(corner in 4 => texels[corner][channel.word]), reference);
                let mixed = if decoder.is_packed() {
                    mix_bytes(values, is_missing, u, v)
                } else {
                    mix_floats(values, is_missing, u, v)
                };
                *out = hangs_over.select(mixed, out.load(simd)).into();
            }
        }
    }

    /// One component of the four texels that the linear filter mixes, in the order of a [`Square`].
    #[inline(always)]
    pub fn gather<S: Simd>(
        &self,
        decoder: &Decoder,
        component: &Component,
        [s, t, layer]: [f32x8<S>; 3],
        reference: f32x8<S>,
    ) -> [u32x8<S>; 4] {
        let axis = Axis::of_cube_face(self.size);
        let Square { texels, is_missing } = self.square(xy(axis.position(s), axis.position(t)) >> FRACTION_BITS, layer);
        let mut values = [reference.bitcast(); 4];
        for (value, texels) in values.iter_mut().zip(texels) {
            *value = component.decode(texels, reference);
        }
        if decoder.format.is_integer() {
            // Integers have no mean, so this face's own texel stands in, which is diagonally opposite.
            each!(corner in 4 => is_missing[corner].select(values[3 - corner], values[corner]))
        } else {
            complete_floats(values, is_missing)
        }
    }

    /// The square whose lower left texel is `first`.
    #[inline(always)]
    fn square<S: Simd>(&self, first: Xy<i32x8<S>>, layer: f32x8<S>) -> Square<S> {
        let layer_offset = self.level.layer_offset(layer);
        let mut square = Square {
            texels: [[u32x8::splat(layer.simd, 0); 4]; 4],
            is_missing: [mask32x8::splat(layer.simd, false); 4],
        };
        for corner in 0..4 {
            let texel = xy(first.x + (corner % 2) as i32, first.y + (corner / 2) as i32);
            square.texels[corner] = self.texels(texel, layer_offset);
            square.is_missing[corner] = self.is_outside(texel.x) & self.is_outside(texel.y);
        }
        square
    }

    #[inline(always)]
    fn is_outside<S: Simd>(&self, index: i32x8<S>) -> mask32x8<S> {
        index.simd_lt(0) | index.simd_ge(self.size)
    }

    /// Reads texels that are at most one step outside the face. One that is beyond two edges is anything.
    #[inline(always)]
    fn texels<S: Simd>(&self, Xy { x, y }: Xy<i32x8<S>>, layer_offset: i32x8<S>) -> TexelVectors<S> {
        let Orientation { s, t, .. } = self.orientation;
        let mut texels = self.level.read(self.level.texel_offset(x, y) + layer_offset);
        // The lanes beyond each edge, the direction that leads over it, and the one that runs along it.
        let edges =
            [(x.simd_lt(0), -s, t), (x.simd_ge(self.size), s, t), (y.simd_lt(0), -t, s), (y.simd_ge(self.size), t, s)];
        for (is_beyond, across, along) in edges {
            if is_beyond.any_true() {
                let seam = self.seam(across, along);
                let index = if along == s { x } else { y };
                let others = seam.level.read(index * seam.step + seam.start + layer_offset);
                texels = each!(word in 4 => is_beyond.select(others[word], texels[word]));
            }
        }
        texels
    }

    #[inline(always)]
    fn seam(&self, across: SignedAxis, along: SignedAxis) -> Seam<'a> {
        let face = face_towards(across);
        let level = &self.levels[face * (self.levels.len() / FACES.len()) + self.level_in_face];
        let mut seam = Seam { level, start: 0, step: 0 };
        // One of the other face's axes runs along the edge, and one towards this face or away from it.
        for (axis, stride) in [(FACES[face].s, 1), (FACES[face].t, level.strides.row as i32)] {
            if axis == self.orientation.major || axis == -along {
                seam.start += (self.size - 1) * stride;
            }
            if axis == along {
                seam.step = stride;
            } else if axis == -along {
                seam.step = -stride;
            }
        }
        seam
    }
}

/// Interpolates a square of packed bytes, of which each lane may lack one corner.
#[inline(always)]
fn mix_bytes<S: Simd>(square: [u32x8<S>; 4], is_missing: [mask32x8<S>; 4], u: i32x8<S>, v: i32x8<S>) -> u32x8<S> {
    /// In units of 2^-15.
    const THIRD: i16 = 10_923;
    let zero = u32x8::splat(u.simd, 0);
    let [a, b, c, d] = each!(i in 4 => ByteColor::unpack(is_missing[i].select(zero, square[i])));
    let sums = [
        a.blue_red + b.blue_red + c.blue_red + d.blue_red,
        a.green_alpha + b.green_alpha + c.green_alpha + d.green_alpha,
    ];
    let third = i16x16::splat(u.simd, THIRD);
    let [blue_red, green_alpha] = each!(i in 2 => ops::multiply_q15(sums[i].bitcast(), third).bitcast::<u16x16<S>>());
    let mean = ByteColor { blue_red, green_alpha }.pack();
    let [a, b, c, d] = each!(i in 4 => ByteColor::unpack(is_missing[i].select(mean, square[i])));
    a.lerp(b, u).lerp(c.lerp(d, u), v).pack()
}

/// As [`mix_bytes`], for the bits of floats.
#[inline(always)]
fn mix_floats<S: Simd>(square: [u32x8<S>; 4], is_missing: [mask32x8<S>; 4], u: i32x8<S>, v: i32x8<S>) -> u32x8<S> {
    let [a, b, c, d] = complete_floats(square, is_missing);
    lerp_floats(lerp_floats(a, b, u), lerp_floats(c, d, u), v)
}

/// Puts the mean of the other three in the place of a missing corner.
#[inline(always)]
fn complete_floats<S: Simd>(square: [u32x8<S>; 4], is_missing: [mask32x8<S>; 4]) -> [u32x8<S>; 4] {
    let zero = u32x8::splat(square[0].simd, 0);
    // Quarters are exact, and their sum cannot overflow.
    let [a, b, c, d] = each!(i in 4 => is_missing[i].select(zero, square[i]).bitcast::<f32x8<S>>() * 0.25);
    let mean: u32x8<S> = ((a + b + c + d) / 0.75).bitcast();
    each!(i in 4 => is_missing[i].select(mean, square[i]))
}
