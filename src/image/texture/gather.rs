//! `textureGather`: one component of each texel that the linear filter would mix (`ARB_texture_gather`).

use super::address::SampledLevel;
use super::cube::Direction;
use super::decode::Component;
use super::lookup::MipChain;
use super::seams::CubeFace;
use super::{Lookup, Results};
use crate::image::texel::splat_texel;
use crate::simd::*;

/// One value of the lower left, the lower right, the upper left and the upper right texel.
type Corners<S> = [u32x8<S>; 4];

/// The corner in each component of the result: anticlockwise from the upper left, if t points down.
const RESULT_ORDER: [usize; 4] = [2, 3, 1, 0];

/// The operands of one stamp.
#[derive(Clone, Copy)]
struct Site<S: Simd> {
    s: f32x8<S>,
    t: f32x8<S>,
    layer: f32x8<S>,
    reference: f32x8<S>,
}

impl MipChain {
    /// `source` is the swizzle's entry for red.
    #[inline(always)]
    pub fn gather<S: Simd>(&self, simd: S, lookup: &Lookup, source: usize, mut out: Results) {
        let stamps = out[0].len();
        let operands = lookup.operands(self.target, stamps);
        let directions = lookup.first_coords(stamps);
        let component = Component::new(source, &self.decoder.format, |index| self.decoder.channel(index));
        for stamp in 0..stamps {
            let [s, t, layer] = each!(axis in 3 => operands.coords[axis][stamp].load(simd));
            let site = Site { s, t, layer, reference: operands.reference[stamp].load(simd) };
            let corners = if self.target.is_cube() {
                let direction = Direction::new(Xyz { x: s, y: t, z: directions[2][stamp].load(simd) });
                kernel!(simd, self.gather_in_cube(&component, direction, site))
            } else {
                self.gather_in_level(&self.levels[0], &component, site, operands.offset)
            };
            for (out, corner) in out.iter_mut().zip(RESULT_ORDER) {
                out[stamp] = corners[corner].bitcast::<f32x8<S>>().into();
            }
        }
    }

    /// Gathers once for each face that occurs among the lanes.
    #[inline(always)]
    fn gather_in_cube<S: Simd>(&self, component: &Component, direction: Direction<S>, site: Site<S>) -> Corners<S> {
        let (faces, [s, t]) = direction.face_and_coords();
        let mut corners = [u32x8::splat(s.simd, 0); 4];
        let mut pending = u8::MAX;
        while let Some(lane) = bits(pending).next() {
            let base_level = faces[lane] as usize * self.levels_per_face();
            let on_face = if self.is_seamless {
                let face = CubeFace::new(&self.levels, base_level);
                face.gather(&self.decoder, component, [s, t, site.layer], site.reference)
            } else {
                self.gather_in_level(&self.levels[base_level], component, Site { s, t, ..site }, [0; 3])
            };
            let lanes = faces.simd_eq(faces[lane]);
            corners = each!(corner in 4 => lanes.select(on_face[corner], corners[corner]));
            pending &= !lane_bits(lanes);
        }
        corners
    }

    #[inline(always)]
    fn gather_in_level<S: Simd>(
        &self,
        level: &SampledLevel,
        component: &Component,
        site: Site<S>,
        offset: [i8; 3],
    ) -> Corners<S> {
        let simd = site.s.simd;
        let columns = level.axes[0].pair(site.s, offset[0]);
        let rows = level.axes[1].pair(site.t, offset[1]);
        let layer_offset = level.layer_offset(site.layer);
        let border = splat_texel(simd, self.decoder.border);
        let mut corners = [u32x8::splat(simd, 0); 4];
        for (corner, value) in corners.iter_mut().enumerate() {
            let column = &columns[corner % 2];
            let row = &rows[corner / 2];
            let texels = level.read(level.texel_offset(column.index, row.index) + layer_offset);
            let is_border = mask32x8::from_vector(column.is_border | row.is_border);
            *value = component.decode(each!(word in 4 => is_border.select(border[word], texels[word])), site.reference);
        }
        corners
    }
}
