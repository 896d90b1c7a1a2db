//! Triangle setup, eight at a time.

use super::chunk::{Chunk, Pushed};
use super::group::Group;
use super::primitive::{Area, Edges, PIXEL, SUBPIXEL_BITS, Trim};
use crate::fragment::antialias::SmoothPolygon;
use crate::fragment::face::{Smoothing, Sources};
use crate::simd::*;

#[derive(Clone, Copy, PartialEq)]
pub struct PolygonOffset {
    pub factor: f32,
    pub units: f32,
    /// The smallest difference of depths that is sure to show, or `None` where it follows a float's exponent.
    pub resolution: Option<f32>,
}

impl PolygonOffset {
    #[inline(always)]
    pub fn amount<S: Simd>(&self, [across, up]: [f32x8<S>; 2], largest_depth: f32x8<S>) -> f32x8<S> {
        let power: f32x8<S> = (largest_depth.bitcast::<u32x8<S>>() & 0x7F80_0000).bitcast();
        let resolution = if let Some(step) = self.resolution { splat(up.simd, step) } else { power * f32::EPSILON };
        max(across.abs(), up.abs()) * self.factor + resolution * self.units
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct TriangleState {
    /// The viewport within the scissor box and the target.
    pub area: Area,
    pub front_is_clockwise: bool,
    /// Front, then back.
    pub culls: [bool; 2],
    pub offset: Option<PolygonOffset>,
    pub is_multisampled: bool,
    pub is_smooth: bool,
    pub is_stippled: bool,
}

impl TriangleState {
    /// Whether triangles need [`decorate`].
    pub fn decorates(&self) -> bool {
        self.is_smooth || self.is_stippled
    }
}

/// Eight triangles, as far as is needed to cull them.
pub struct Setup<S: Simd> {
    /// A bit for each triangle that is not culled and may cover a sample.
    pub visible: u8,
    pub is_back: mask32x8<S>,
    /// The fields of a `WindowVertex` for each corner.
    vertices: [[f32x8<S>; 4]; 3],
    twice_area: f32x8<S>,
    bounds: [[i32x8<S>; 2]; 2],
    compact: u8,
}

impl<S: Simd> Setup<S> {
    #[inline(always)]
    pub fn new(state: &TriangleState, vertices: [[f32x8<S>; 4]; 3], wanted: u8) -> Self {
        let [a, b, c] = vertices;
        // Doubles hold these products exactly, so no sliver is lost or turned over.
        let [bx, by, cx, cy] = each!(i in 4 => ([b, c][i / 2][i % 2] - a[i % 2]).widen());
        let twice_area: f32x8<S> = (bx.0 * cy.0 - cx.0 * by.0).narrow(bx.1 * cy.1 - cx.1 * by.1);
        let is_back = twice_area.simd_lt(0.0) ^ mask32x8::splat(twice_area.simd, state.front_is_clockwise);
        let back = is_back.to_bitmask() as u8;
        let culled = if state.culls[0] { !back } else { 0 } | if state.culls[1] { back } else { 0 };

        // How far from a pixel's centre a triangle can still give it a fragment.
        let reach = if state.is_multisampled { PIXEL * 3 / 8 } else { PIXEL * i32::from(state.is_smooth) };
        let low: [i32x8<S>; 2] = each!(i in [0, 1] => min(min(a[i], b[i]), c[i]).to_int());
        let high: [i32x8<S>; 2] = each!(i in [0, 1] => max(max(a[i], b[i]), c[i]).to_int());
        let start = state.area.clamp(each!(i in [0, 1] => (low[i] + (PIXEL / 2 - 1 - reach)) >> SUBPIXEL_BITS));
        let end = state.area.clamp(each!(i in [0, 1] => (high[i] + (PIXEL / 2 + reach)) >> SUBPIXEL_BITS));
        let shows = twice_area.simd_ne(0.0) & start[0].simd_lt(end[0]) & start[1].simd_lt(end[1]);
        // Within the bounding box, no edge function exceeds the box's area.
        let compact = (high[0] - low[0]).max(high[1] - low[1]).simd_lt(11 * PIXEL).to_bitmask() as u8;
        Self {
            visible: wanted & !culled & shows.to_bitmask() as u8,
            is_back,
            vertices,
            twice_area,
            bounds: [start, end],
            compact: if state.is_multisampled { 0 } else { compact },
        }
    }

    /// Adds some of the visible triangles, of which the `trimmed` ones may then be given trims.
    #[inline(always)]
    pub fn push(
        &self,
        chunk: &mut Chunk,
        state: &TriangleState,
        sources: &[Sources; LANES],
        lanes: u8,
        trimmed: u8,
    ) -> Pushed {
        let [a, b, c] = self.vertices;
        let (to_b, to_c) = (each!(i in 4 => b[i] - a[i]), each!(i in 4 => c[i] - a[i]));
        let scale = PIXEL as f32 / self.twice_area;
        let (second, third) = ([to_c[1] * scale, -to_c[0] * scale], [-to_b[1] * scale, to_b[0] * scale]);
        let [mut depth, inverse_w] = each!(field in [2, 3] => {
            let [across, up] = each!(i in [0, 1] => to_b[field] * second[i] + to_c[field] * third[i]);
            [a[field], across, up]
        });
        if let Some(offset) = &state.offset {
            depth[0] += offset.amount([depth[1], depth[2]], max(max(a[2], b[2]), c[2]));
        }
        let is_clockwise = self.twice_area.simd_lt(0.0);
        let group = Group {
            depth,
            origin: each!(i in [0, 1] => a[i] * (1.0 / PIXEL as f32)),
            inverse_w,
            weights: [each!(i in [0, 1] => second[i] * b[3]), each!(i in [0, 1] => third[i] * c[3])],
            sources,
            edges: Edges::Triangle,
            corners: each!(corner in 3 => each!(i in [0, 1] => {
                is_clockwise.select([a, c, b][corner][i], [a, b, c][corner][i]).to_int()
            })),
            start: self.bounds[0],
            end: self.bounds[1],
            compact: self.compact & !trimmed,
        };
        chunk.push(scale.simd, &group, lanes)
    }
}

/// Gives a triangle the stipple and antialiasing of the state, and the chunk's trims from `first_trim` on.
pub fn decorate(chunk: &mut Chunk, state: &TriangleState, index: usize, first_trim: usize) {
    if state.is_stippled {
        chunk.trims.push(Trim::Stipple);
    }
    if state.is_smooth {
        let corners @ [first, ..] = std::mem::take(&mut chunk.outline_mut(index).corners);
        let corners = corners
            .map(|corner| glam::Vec2::new((corner[0] - first[0]) as f32, (corner[1] - first[1]) as f32) / PIXEL as f32);
        // Each edge moves out, to take in every pixel that the triangle touches.
        for side in 0..3 {
            let start = corners[side].as_dvec2();
            let inwards = (corners[(side + 1) % 3].as_dvec2() - start).perp();
            let half_pixel = inwards.abs().element_sum() / 2.0;
            chunk.trims.push(Trim::half_plane(inwards.into(), half_pixel - inwards.dot(start), false));
        }
        let address = chunk.store(SmoothPolygon::new(&corners));
        chunk.face_mut(index).sources.set_smoothing(Smoothing::Edges(address));
    }
    chunk.give_trims(index, first_trim);
}
