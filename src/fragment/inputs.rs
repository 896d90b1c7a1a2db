//! Fills the input rows of a fragment program: its varyings, each interpolated as it is declared, and the built-ins.

use super::interpolate::{Barycentrics, for_each_stamp};
use super::primitive::VaryingAddresses;
use super::stamp::{Stamp, sample_offset};
use super::tile_draw::TileDraw;
use crate::shader::interface::{Input, varying};
use crate::simd::*;
use crate::tiling::MULTISAMPLES;

/// The most varyings that share the work for each primitive.
const MOST_TOGETHER: usize = 4;

/// Where the inputs of a batch come from.
pub struct InputSources<'a> {
    pub draw: &'a TileDraw<'a>,
    pub stamps: &'a [Stamp],
    pub centres: &'a Barycentrics,
    pub centroids: &'a Barycentrics,
    /// The pixels of a rectangle, which stand in for the primary colour. Otherwise it is empty.
    pub pixel_colors: &'a [Row],
}

/// How one varying is found.
#[derive(Clone, Copy, PartialEq)]
struct Method {
    is_flat: bool,
    has_perspective: bool,
    is_centroid: bool,
    origin: Origin,
}

/// Which addresses a varying is read from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Vertices,
    /// For a colour with a qualifier: the vertices, on the side that the primitive shows.
    VisibleSide,
    /// For a colour without one: those that setup has chosen by the side and the shade model.
    ShadeModel,
}

impl InputSources<'_> {
    #[inline(always)]
    pub fn fill<S: Simd>(&self, simd: S, inputs: &[Input], rows: &mut [Row]) {
        let mut next = 0;
        while next < inputs.len() {
            next += self.fill_first(simd, &inputs[next..], &mut rows[next..]);
        }
    }

    /// Fills the first row, and those after it that can share its work. Returns how many it filled.
    #[inline(always)]
    fn fill_first<S: Simd>(&self, simd: S, inputs: &[Input], rows: &mut [Row]) -> usize {
        let Input::Varying { slot, centroid } = inputs[0] else {
            for (index, (stamp, out)) in self.stamps.iter().zip(&mut rows[0]).enumerate() {
                *out = built_in(simd, self.draw, inputs[0], stamp, self.centres.get(simd, index)).into();
            }
            return 1;
        };
        let slot = usize::from(slot);
        if let Some(component) = self.pixel_colors.get(slot - varying::COLOR) {
            rows[0] = *component;
            return 1;
        }

        let method = self.method(slot, centroid);
        let follows = |&step: &usize| {
            let next = Input::Varying { slot: (slot + step) as u8, centroid };
            inputs.get(step) == Some(&next) && self.method(slot + step, centroid) == method
        };
        let count = 1 + (1..MOST_TOGETHER).take_while(follows).count();
        let rows = &mut rows[..count];
        match count {
            _ if method.is_flat => kernel!(simd, self.copy_flat(slot, method, rows)),
            1 => kernel!(simd, self.interpolate::<S, 1>(simd, slot, method, rows)),
            2 => kernel!(simd, self.interpolate::<S, 2>(simd, slot, method, rows)),
            3 => kernel!(simd, self.interpolate::<S, 3>(simd, slot, method, rows)),
            _ => kernel!(simd, self.interpolate::<S, 4>(simd, slot, method, rows)),
        }
        if !method.has_perspective {
            kernel!(simd, self.weights(method).divide_by_w(simd, self.stamps.len(), rows));
        }
        count
    }

    #[inline(always)]
    fn method(&self, slot: usize, is_centroid: bool) -> Method {
        let interpolations = &self.draw.state.interpolations;
        let is_flat = interpolations.flat.contains(slot);
        let has_perspective = !interpolations.no_perspective.contains(slot);
        let origin = if slot >= varying::BACK {
            Origin::Vertices
        } else if is_flat || !has_perspective || interpolations.smooth.contains(slot) {
            Origin::VisibleSide
        } else {
            Origin::ShadeModel
        };
        Method { is_flat, has_perspective, is_centroid, origin }
    }

    #[inline(always)]
    fn weights(&self, method: Method) -> &Barycentrics {
        if method.is_centroid { self.centroids } else { self.centres }
    }

    /// The row in which a varying of a primitive is stored. The back colours follow all the other rows.
    #[inline(always)]
    fn stored_row(&self, front_row: usize, method: Method, addresses: &VaryingAddresses) -> usize {
        let state = self.draw.state;
        let is_on_back = method.origin == Origin::VisibleSide && state.has_back_colors && addresses.is_back();
        if is_on_back { front_row + state.layout.rows() } else { front_row }
    }

    #[inline(always)]
    fn interpolate<S: Simd, const N: usize>(&self, simd: S, slot: usize, method: Method, rows: &mut [Row]) {
        let varyings = self.draw.varyings;
        let weights = self.weights(method);
        let front_row = self.draw.state.layout.row(slot);
        let rows = &mut rows[..N];
        for_each_stamp!(
            self.draw,
            self.stamps,
            |primitive| {
                let addresses = &primitive.addresses;
                let vertices =
                    if method.origin == Origin::ShadeModel { &addresses.colors } else { &addresses.vertices };
                let interpolants = varyings.interpolants::<N>(vertices, self.stored_row(front_row, method, addresses));
            },
            |index, _stamp| {
                let weights = weights.get(simd, index);
                for component in 0..N {
                    rows[component][index] = interpolants[component].at(weights).into();
                }
            }
        );
    }

    /// It does no arithmetic, which would spoil an integer's bits.
    #[inline(always)]
    fn copy_flat(&self, slot: usize, method: Method, rows: &mut [Row]) {
        let floats = self.draw.varyings.floats;
        for (front_row, row) in (self.draw.state.layout.row(slot)..).zip(rows) {
            for (stamp, out) in self.stamps.iter().zip(row) {
                let addresses = &self.draw.primitive(stamp).addresses;
                let stored_row = self.stored_row(front_row, method, addresses);
                *out = Lanes([floats[addresses.provoking() as usize + stored_row * LANES]; LANES]);
            }
        }
    }
}

#[inline(always)]
fn built_in<S: Simd>(simd: S, draw: &TileDraw, input: Input, stamp: &Stamp, weights: [f32x8<S>; 2]) -> f32x8<S> {
    let primitive = draw.primitive(stamp);
    match input {
        Input::FragCoord(0) => stamp.centres(simd).x + f32::from(draw.corner.x),
        Input::FragCoord(1) => stamp.centres(simd).y + f32::from(draw.corner.y),
        Input::FragCoord(2) => primitive.depth.at(draw.offsets(simd, stamp)),
        Input::FragCoord(_) => primitive.inverse_w.at(draw.offsets(simd, stamp)),
        Input::FrontFacing => splat(simd, f32::from(!primitive.addresses.is_back())),
        // A point's weights run from -1/2 to 1/2 across it.
        Input::PointCoord(0) => weights[0] + 0.5,
        Input::PointCoord(_) => weights[1] + 0.5,
        // The rest belong to other stages.
        _ => splat(simd, 0.0),
    }
}

/// Finds the weights at the centre of each pixel that is covered whole or not at all, and at a covered sample of each
/// other one.
#[inline(always)]
pub fn find_centroids<S: Simd>(simd: S, draw: &TileDraw, stamps: &[Stamp], weights: &mut Barycentrics) {
    for (index, stamp) in stamps.iter().enumerate() {
        let centres = draw.offsets(simd, stamp);
        let covered: [_; MULTISAMPLES] = each!(sample in 4 => stamp.sample_bits(simd, sample).simd_lt(0));
        let is_whole = covered[0] & covered[1] & covered[2] & covered[3];
        let mut positions = centres;
        for (sample, is_covered) in covered.into_iter().enumerate() {
            positions = Xy::select(is_covered & !is_whole, centres + sample_offset(sample), positions);
        }
        weights.set_linear_terms(index, draw.primitive(stamp), positions);
    }
    weights.divide(simd, stamps.len());
}
