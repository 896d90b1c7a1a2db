//! The nearest and the linear filter, on one level for a run of stamps.

use super::address::{View, row_offset};
use super::channel::{Channel, Wide, mix_floats};
use super::gather::{Fetches, gather};
use super::{Batch, Coords};
use crate::simd::*;

/// The offset of each lane's slice of a 3D texture, or all ones where the slice is the border colour.
type Slices<'a> = Option<&'a [Lanes<i32>]>;

pub fn filter<S: Simd>(simd: S, view: &View, channel: &Channel, coords: Coords, out: &mut [Lanes<u32>]) {
    if view.is_volume {
        outline!(simd, filter_volume(simd, view, channel, coords, out));
    } else {
        filter_slice(simd, view, channel, coords, None, out);
    }
}

/// Moves `out` towards `other` by the low byte of each position.
pub fn blend<S: Simd>(
    simd: S,
    channel: &Channel,
    other: &[Lanes<u32>],
    positions: &[Lanes<i32>],
    out: &mut [Lanes<u32>],
) {
    outline!(simd, {
        let is_packed = channel.is_packed();
        for ((out, other), position) in out.iter_mut().zip(other).zip(positions) {
            let (a, b, position) = (out.load(simd), other.load(simd), position.load(simd));
            let mixed =
                if is_packed { Wide::new(a).mix(Wide::new(b), position).pack() } else { mix_floats(a, b, position) };
            *out = mixed.into();
        }
    });
}

#[inline(always)]
fn filter_volume<S: Simd>(simd: S, view: &View, channel: &Channel, coords: Coords, out: &mut [Lanes<u32>]) {
    let (axis, step) = (&view.axes[2], view.image.layer_stride() as i32);
    let (mut positions, mut slices) = (Batch::new(), [Batch::new(), Batch::new()]);
    for r in coords[2] {
        let position = if view.is_linear { axis.position(r.load(simd)) } else { axis.nearest(r.load(simd)) << 8 };
        positions.push(position.into());
        for (side, slices) in (0..).zip(&mut slices) {
            let (slice, is_border) = axis.resolve((position >> 8) + side);
            slices.push(((slice * step) | is_border).into());
        }
    }
    filter_slice(simd, view, channel, coords, Some(&slices[0]), out);
    if view.is_linear {
        let mut upper = Batch::new();
        let upper = super::zeroed(&mut upper, out.len());
        filter_slice(simd, view, channel, coords, Some(&slices[1]), upper);
        blend(simd, channel, upper, &positions, out);
    }
}

fn filter_slice<S: Simd>(
    simd: S,
    view: &View,
    channel: &Channel,
    coords: Coords,
    slices: Slices,
    out: &mut [Lanes<u32>],
) {
    match (view.is_linear, channel.is_packed()) {
        (false, _) => outline!(simd, nearest(simd, Plane::new(view, channel, slices), coords, out)),
        (true, true) => outline!(simd, linear::<S, true>(simd, Plane::new(view, channel, slices), coords, out)),
        (true, false) => outline!(simd, linear::<S, false>(simd, Plane::new(view, channel, slices), coords, out)),
    }
}

/// The words that a pass reads, with copies of what it needs that no store to the output can change.
struct Plane<'a> {
    words: &'a [u32],
    axes: [super::address::Axis; 2],
    origin: i32,
    stride: i32,
    channel: Channel,
    slices: Slices<'a>,
}

impl<'a> Plane<'a> {
    #[inline(always)]
    fn new(view: &'a View, channel: &Channel, slices: Slices<'a>) -> Self {
        let words = &view.image.words()[channel.plane * view.image.plane_stride()..];
        let stride = view.image.stride() as i32;
        Self { words, axes: [view.axes[0], view.axes[1]], origin: view.origin, stride, channel: *channel, slices }
    }

    /// The offset of a stamp's slice, and all ones where that slice is the border colour.
    #[inline(always)]
    fn start<S: Simd>(&self, simd: S, stamp: usize) -> (i32x8<S>, i32x8<S>) {
        match self.slices {
            Some(slices) => (slices[stamp].load(simd) + self.origin, slices[stamp].load(simd).simd_eq(-1).to_vector()),
            None => (i32x8::splat(simd, self.origin), i32x8::splat(simd, 0)),
        }
    }

    /// Reads texels wherever they are: across a seam, in the border, or beyond it.
    #[inline(always)]
    fn any_texels<S: Simd>(&self, stamp: usize, x: i32x8<S>, y: i32x8<S>) -> u32x8<S> {
        let (start, slice_is_border) = self.start(x.simd, stamp);
        let ((x, x_is_border), (y, y_is_border)) = (self.axes[0].resolve(x), self.axes[1].resolve(y));
        let is_border = mask32x8::from_vector(slice_is_border | x_is_border | y_is_border);
        let texels = gather(self.words, start + row_offset(y, self.stride) + x);
        is_border.select(u32x8::splat(x.simd, self.channel.border), texels)
    }
}

#[inline(always)]
fn nearest<S: Simd>(simd: S, plane: Plane, [s, t, r]: Coords, out: &mut [Lanes<u32>]) {
    let [across, up] = &plane.axes;
    if across.may_leave() || up.may_leave() || plane.slices.is_some() {
        for (stamp, ((s, t), out)) in s.iter().zip(t).zip(&mut *out).enumerate() {
            *out = plane.any_texels(stamp, across.nearest(s.load(simd)), up.nearest(t.load(simd))).into();
        }
    } else {
        let mut fetches = Fetches::new(plane.words, 0);
        for (s, t) in s.iter().zip(t) {
            fetches
                .push(row_offset(up.nearest(t.load(simd)), plane.stride) + across.nearest(s.load(simd)) + plane.origin);
        }
        for (stamp, out) in out.iter_mut().enumerate() {
            fetches.texels(stamp, out);
        }
    }
    if !plane.channel.is_packed() {
        for (out, r) in out.iter_mut().zip(r) {
            *out = plane.channel.values([out.load(simd)], r.load(simd))[0].into();
        }
    }
}

/// Most stamps lie inside the image, where two 64-bit loads fetch a pixel's four texels. The rest come last.
#[inline(always)]
fn linear<S: Simd, const PACKED: bool>(simd: S, plane: Plane, [s, t, r]: Coords, out: &mut [Lanes<u32>]) {
    let [across, up] = &plane.axes;
    // An image of one row stands in for the row above it, unless that is the border.
    let repeats_row = up.size == 1 && !up.reaches_border();
    let mut fetches = Fetches::new(plane.words, if repeats_row { 0 } else { plane.stride as usize });
    let (last_x, last_y) = (across.size - 2, up.size - 2 + i32::from(repeats_row));
    let mut positions: Batch<[Lanes<i32>; 2]> = Batch::new();
    let mut inside = 0u32;
    for (stamp, (s, t)) in s.iter().zip(t).enumerate() {
        let (u, v) = (across.position(s.load(simd)), up.position(t.load(simd)));
        let (x, y) = (u >> 8, v >> 8);
        let (start, is_border) = plane.start(simd, stamp);
        let is_outside = (x | y | (last_x - x) | (last_y - y) | is_border).simd_lt(0);
        inside |= u32::from(is_outside.all_false()) << stamp;
        fetches.push(start + row_offset(y, plane.stride) + x);
        positions.push([u.into(), v.into()]);
    }
    for stamp in bits(inside) {
        out[stamp] =
            mix_square::<S, PACKED>(&plane.channel, fetches.squares(simd, stamp), &positions[stamp], &r[stamp]);
    }
    for stamp in bits(!u64::from(inside) & ((1 << out.len()) - 1)) {
        let [x, y] = each!(axis in [0, 1] => positions[stamp][axis].load(simd) >> 8);
        let square = each!(corner in 4 => plane.any_texels(stamp, x + (corner % 2) as i32, y + (corner / 2) as i32));
        out[stamp] = mix_square::<S, PACKED>(&plane.channel, square, &positions[stamp], &r[stamp]);
    }
}

#[inline(always)]
fn mix_square<S: Simd, const PACKED: bool>(
    channel: &Channel,
    square: [u32x8<S>; 4],
    [u, v]: &[Lanes<i32>; 2],
    r: &Lanes,
) -> Lanes<u32> {
    let simd = square[0].simd;
    let (u, v) = (u.load(simd), v.load(simd));
    if PACKED {
        let [a, b, c, d] = each!(corner in 4 => Wide::new(square[corner]));
        a.mix(b, u).mix(c.mix(d, u), v).pack().into()
    } else {
        let [a, b, c, d] = channel.values(square, r.load(simd));
        mix_floats(mix_floats(a, b, u), mix_floats(c, d, u), v).into()
    }
}
