//! Triangle setup, eight at a time.

use super::chunk::Chunk;
use super::primitive::{Area, Outline, PIXEL, Primitive, SUBPIXEL_BITS, Trim};
use crate::fragment::face::{Face, Gradient, STAMP_HEIGHT, STAMP_WIDTH, Smoothing};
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

/// Eight triangles, a vector for each field.
pub struct Setup {
    /// A bit for each triangle that is not culled and may cover a sample.
    pub visible: u8,
    pub back_facing: u8,
    /// The triangles whose coverage is known, as `Outline::Block` has it.
    small: u8,
    /// Anticlockwise.
    corners: [[Lanes<i32>; 2]; 3],
    /// The area's start and end, each as x and y in 16 bits.
    area: [Lanes<u32>; 2],
    origin: [Lanes; 2],
    depth: [Lanes; 3],
    inverse_w: [Lanes; 3],
    weights: [[Lanes; 2]; 2],
}

impl Setup {
    /// `vertices` holds the fields of a `WindowVertex` for each corner. Gives `None` if no lane of `wanted` shows.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, state: &TriangleState, vertices: [[f32x8<S>; 4]; 3], wanted: u8) -> Option<Self> {
        let [a, b, c] = vertices;
        let (to_b, to_c) = (each!(i in 4 => b[i] - a[i]), each!(i in 4 => c[i] - a[i]));
        // Doubles hold these products exactly, so no sliver is lost or turned over.
        let [bx, by, cx, cy] = [to_b[0].widen(), to_b[1].widen(), to_c[0].widen(), to_c[1].widen()];
        let twice_area: f32x8<S> = (bx.0 * cy.0 - cx.0 * by.0).narrow(bx.1 * cy.1 - cx.1 * by.1);
        let clockwise = twice_area.simd_lt(0.0).to_bitmask() as u8;
        let back_facing = if state.front_is_clockwise { !clockwise } else { clockwise };
        let culled = if state.culls[0] { !back_facing } else { 0 } | if state.culls[1] { back_facing } else { 0 };
        let mut visible = wanted & !culled & twice_area.simd_ne(0.0).to_bitmask() as u8;

        // How far from a pixel's centre a triangle can still give it a fragment.
        let reach = if state.is_multisampled { PIXEL * 3 / 8 } else { PIXEL * i32::from(state.is_smooth) };
        let [start, end] = each!(side in [0, 1] => each!(axis in [0, 1] => {
            let (extreme, rounding) = match side {
                0 => (min(min(a[axis], b[axis]), c[axis]), PIXEL / 2 - 1 - reach),
                _ => (max(max(a[axis], b[axis]), c[axis]), PIXEL / 2 + reach),
            };
            let pixel = (extreme.to_int::<i32x8<S>>() + rounding) >> SUBPIXEL_BITS;
            pixel.max(i32::from(state.area.start[axis])).min(i32::from(state.area.end[axis]))
        }));
        visible &= (start[0].simd_lt(end[0]) & start[1].simd_lt(end[1])).to_bitmask() as u8;
        if visible == 0 {
            return None;
        }

        let is_clockwise = twice_area.simd_lt(0.0);
        let anticlockwise = each!(corner in 3 => each!(i in [0, 1] => is_clockwise.select([a, c, b][corner][i], vertices[corner][i]).to_int::<i32x8<S>>()));
        let mut corners = anticlockwise;
        let mut small = 0;
        if reach == 0
            && let Some((is_small, block)) = cover_small(anticlockwise, start, end, visible)
        {
            small = is_small.to_bitmask() as u8;
            visible &= !(is_small & (block[0] | block[1]).simd_eq(0)).to_bitmask() as u8;
            corners[0] = each!(i in [0, 1] => is_small.select(block[i], corners[0][i]));
        }

        let scale = PIXEL as f32 / twice_area;
        let (second, third) = ([to_c[1] * scale, -to_c[0] * scale], [-to_b[1] * scale, to_b[0] * scale]);
        let [depth_slopes, w_slopes] =
            each!(field in [2, 3] => each!(i in [0, 1] => to_b[field] * second[i] + to_c[field] * third[i]));
        let mut depth = a[2];
        if let Some(offset) = &state.offset {
            depth += offset.amount(depth_slopes, max(max(a[2], b[2]), c[2]));
        }
        Some(Self {
            visible,
            back_facing,
            small,
            corners: each!(corner in 3 => each!(i in [0, 1] => corners[corner][i].into())),
            area: each!(side in [0, 1] => ([start, end][side][0] | [start, end][side][1] << 16).bitcast::<u32x8<S>>().into()),
            origin: each!(i in [0, 1] => (a[i] * splat(simd, 1.0 / PIXEL as f32)).into()),
            depth: [depth.into(), depth_slopes[0].into(), depth_slopes[1].into()],
            inverse_w: [a[3].into(), w_slopes[0].into(), w_slopes[1].into()],
            weights: [each!(i in [0, 1] => (second[i] * b[3]).into()), each!(i in [0, 1] => (third[i] * c[3]).into())],
        })
    }

    /// One of the triangles, with the addresses of its vertices' varyings and colours.
    #[inline(always)]
    pub fn primitive(&self, lane: usize, vertices: [u32; 3], colors: [u32; 3]) -> Primitive {
        let lane = lane % LANES;
        let gradient =
            |rows: &[Lanes; 3]| Gradient { at_origin: rows[0].0[lane], slopes: [rows[1].0[lane], rows[2].0[lane]] };
        let [start, end] =
            each!(side in [0, 1] => [self.area[side].0[lane] as u16, (self.area[side].0[lane] >> 16) as u16]);
        Primitive {
            face: Face {
                depth: gradient(&self.depth),
                inverse_w: gradient(&self.inverse_w),
                weights: each!(vertex in [0, 1] => each!(i in [0, 1] => self.weights[vertex][i].0[lane])),
                vertices,
                colors,
                smoothing: Smoothing::None,
                is_back: self.back_facing >> lane & 1 != 0,
            },
            corners: each!(corner in 3 => each!(i in [0, 1] => self.corners[corner][i].0[lane])),
            origin: each!(i in [0, 1] => self.origin[i].0[lane]),
            area: Area { start, end },
            outline: if self.small >> lane & 1 != 0 { Outline::Block } else { Outline::Triangle },
            first_trim: 0,
            trim_count: 0,
            pipeline: 0,
        }
    }
}

/// The coverage of those of the `wanted` triangles that fit a block of 8x8 pixels, which most in real programs do.
/// Finding it here, for eight at once, spares their tiles all edge functions, and drops those that cover nothing.
#[inline(always)]
fn cover_small<S: Simd>(
    corners: [[i32x8<S>; 2]; 3],
    start: [i32x8<S>; 2],
    end: [i32x8<S>; 2],
    wanted: u8,
) -> Option<(mask32x8<S>, [i32x8<S>; 2])> {
    const SIDE: i32 = 8;
    let (simd, zero) = (start[0].simd, i32x8::splat(start[0].simd, 0));
    let inset = [start[0] & (STAMP_WIDTH as i32 - 1), start[1] & (STAMP_HEIGHT as i32 - 1)];
    let size = [end[0] - start[0], end[1] - start[1]];
    let steps = each!(i in 3 => [corners[i][1] - corners[(i + 1) % 3][1], corners[(i + 1) % 3][0] - corners[i][0]]);
    // A scissor box can leave little of a triangle whose edge functions would overflow here.
    let longest = (steps[0][0].abs() | steps[0][1].abs()) | (steps[1][0].abs() | steps[1][1].abs());
    let fits = (size[0] + inset[0]).max(size[1] + inset[1]).simd_le(SIDE) & longest.simd_lt(4 * SIDE * PIXEL);
    let is_small = fits & mask32x8::from_bitmask(simd, wanted.into());
    if is_small.all_false() {
        return None;
    }
    let [columns, rows] = each!(i in [0, 1] => is_small.select(size[i], zero).reduce_max());
    let centre = each!(i in [0, 1] => (start[i] << SUBPIXEL_BITS) + PIXEL / 2);
    let mut row_values = each!(i in 3 => {
        let [across, up] = steps[i];
        // As `Edge` has it: only left and bottom edges own the samples on them.
        let bias = ((across << 16) + up) >> 31;
        (across * (centre[0] - corners[i][0]) + up * (centre[1] - corners[i][1]) + bias) >> SUBPIXEL_BITS
    });
    // A byte for each row, in two words.
    let (mut block, within_row) = ([zero; 2], (i32x8::splat(simd, 1) << size[0].min(SIDE).max(0)) - 1);
    for row in 0..rows {
        let (mut values, mut outside) = (row_values, zero.bitcast::<u32x8<S>>());
        for _ in 0..columns {
            outside = outside >> 1 | (values[0] | values[1] | values[2]).bitcast::<u32x8<S>>() & 1 << 31;
            values = each!(i in 3 => values[i] + steps[i][0]);
        }
        let inside =
            !(outside >> (32 - columns as u32)).bitcast::<i32x8<S>>() & within_row & size[1].simd_gt(row).to_vector();
        block[row as usize / 4 % 2] |= inside << (row as u32 % 4 * 8);
        row_values = each!(i in 3 => row_values[i] + steps[i][1]);
    }
    let moves_up = inset[1].simd_eq(1);
    let carried: i32x8<S> = (block[0].bitcast::<u32x8<S>>() >> 24).bitcast();
    let block = [moves_up.select(block[0] << 8, block[0]), moves_up.select(block[1] << 8 | carried, block[1])];
    Some((
        is_small,
        each!(i in [0, 1] => {
            // Swapping the middle nibbles of each pair of rows makes them a pair of stamps.
            let rows = block[i] << inset[0];
            let difference = (rows ^ rows >> 4) & 0x00F0_00F0;
            rows ^ difference ^ difference << 4
        }),
    ))
}

/// Adds a triangle with the stipple and antialiasing of the state. It gets the chunk's trims from `first_trim` on.
pub fn push_decorated(chunk: &mut Chunk, state: &TriangleState, mut triangle: Primitive, first_trim: usize) {
    if state.is_stippled {
        chunk.trims.push(Trim::Stipple);
    }
    if state.is_smooth {
        let first = triangle.corners[0];
        let corners = triangle.corners.map(|corner| [0, 1].map(|i| f64::from(corner[i] - first[i]) / f64::from(PIXEL)));
        let mut distances = [[1.0, 0.0, 0.0]; 4];
        for (index, distance) in distances.iter_mut().enumerate().take(3) {
            let (start, end) = (corners[index], corners[(index + 1) % 3]);
            let normal = glam::DVec2::new(start[1] - end[1], end[0] - start[0]).normalize();
            let at_origin = -normal.dot(start.into());
            *distance = [at_origin as f32, normal.x as f32, normal.y as f32];
            chunk.trims.push(Trim::half_plane(normal.into(), at_origin + 0.5, false));
        }
        triangle.face.smoothing = Smoothing::Edges(chunk.store(distances.as_flattened()));
        (triangle.outline, triangle.corners) = (Outline::Box, [[0; 2]; 3]);
    }
    chunk.push(triangle, first_trim);
}
