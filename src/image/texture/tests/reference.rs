//! A scalar reading of OpenGL 2.1, sections 3.8.6 to 3.8.14, in double precision, with the swizzles and the seamless
//! cube maps of OpenGL 3.3.

use super::case::Case;
use crate::image::texture::parameters::{Filter, SamplerState, Wrap};
use crate::image::texture::{CompareFunc, Target};
use crate::image::{Image, Location};
use glam::{DVec4, Vec4};
use std::array::from_fn;

/// A texel along one axis.
#[derive(Clone, Copy)]
struct Tap {
    texel: i64,
    weight: f64,
}

fn wrapped(s: f64, wrap: Wrap, size: f64) -> f64 {
    let half_texel = 0.5 / size;
    let fraction = s - s.floor();
    match wrap {
        Wrap::Repeat => fraction,
        Wrap::Clamp => s.clamp(0.0, 1.0),
        Wrap::ClampToEdge => s.clamp(half_texel, 1.0 - half_texel),
        Wrap::ClampToBorder => s.clamp(-half_texel, 1.0 + half_texel),
        Wrap::MirroredRepeat => {
            let mirrored = if s.floor() % 2.0 == 0.0 { fraction } else { 1.0 - fraction };
            mirrored.clamp(half_texel, 1.0 - half_texel)
        }
    }
}

fn from_srgb(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) }
}

/// The face that a direction points at, and the coordinates on it (table 3.19).
fn cube_face([x, y, z]: [f64; 3]) -> (usize, [f64; 3]) {
    let faces = [[-z, -y, x], [z, -y, -x], [x, z, y], [x, -z, -y], [x, -y, z], [-x, -y, -z]];
    let face = (0..faces.len()).max_by(|&a, &b| faces[a][2].total_cmp(&faces[b][2])).unwrap();
    let [s, t, major] = faces[face];
    (face, [(s / major + 1.0) / 2.0, (t / major + 1.0) / 2.0, 0.0])
}

/// Undoes [`cube_face`], for any point in the plane of a face.
fn cube_direction(face: usize, s: f64, t: f64) -> [f64; 3] {
    let s = 2.0 * s - 1.0;
    let t = 2.0 * t - 1.0;
    [[1.0, -t, -s], [-1.0, -t, s], [s, 1.0, t], [s, -1.0, -t], [s, -t, 1.0], [-s, -t, -1.0]][face]
}

impl Case {
    fn level_count(&self) -> usize {
        self.images.len() / self.target.faces()
    }

    fn image(&self, face: usize, level: usize) -> &Image {
        &self.images[face * self.level_count() + level]
    }

    /// The texel that the centre of a texel in a face's plane points at. Beyond a corner, the three there give it.
    fn seamless_texel(&self, face: usize, level: usize, x: i64, y: i64) -> DVec4 {
        let size = self.inner_size(self.image(face, level), 0);
        let inside_x = x.clamp(0, size - 1);
        let inside_y = y.clamp(0, size - 1);
        if x != inside_x && y != inside_y {
            let texel = |x, y| self.seamless_texel(face, level, x, y);
            return (texel(inside_x, inside_y) + texel(x, inside_y) + texel(inside_x, y)) / 3.0;
        }
        let centre = |index: i64| (index as f64 + 0.5) / size as f64;
        let (face, coords) = cube_face(cube_direction(face, centre(x), centre(y)));
        self.stored_color(self.image(face, level), coords.map(|coord| (coord * size as f64) as i64))
    }

    fn is_seamless_cube(&self) -> bool {
        self.is_seamless && self.target == Target::Cube
    }

    fn inner_size(&self, image: &Image, axis: usize) -> i64 {
        let extent = image.extent();
        ([extent.width, extent.height, extent.layers][axis] - 2 * self.border) as i64
    }

    fn taps(&self, image: &Image, axis: usize, coord: f64, filter: Filter) -> [Tap; 2] {
        if axis >= self.target.dimensions() {
            return [Tap { texel: 0, weight: 1.0 }, Tap { texel: 0, weight: 0.0 }];
        }
        let wrap = if !self.is_seamless_cube() {
            self.parameters.sampler.wrap[axis]
        } else if filter.blends_texels() {
            Wrap::ClampToBorder
        } else {
            Wrap::ClampToEdge
        };
        let size = self.inner_size(image, axis);
        let length = size as f64;
        let s = if self.target == Target::Rectangle { coord / length } else { coord };
        let u = length * wrapped(s, wrap, length);
        let position = if filter.blends_texels() {
            u - 0.5
        } else if wrap == Wrap::Clamp {
            u.floor().min(length - 1.0)
        } else {
            u.floor()
        };
        let first = position.floor() as i64;
        let weight = position - position.floor();
        let tap = |texel: i64, weight| Tap {
            texel: if wrap == Wrap::Repeat { texel.rem_euclid(size) } else { texel },
            weight,
        };
        [tap(first, 1.0 - weight), tap(first + 1, weight)]
    }

    /// A texel, or the border colour.
    fn stored_color(&self, image: &Image, at: [i64; 3]) -> DVec4 {
        let dimensions = self.target.dimensions();
        let border = self.border as i64;
        let is_inside = |axis: usize| (-border..self.inner_size(image, axis) + border).contains(&at[axis]);
        if !(0..dimensions).all(is_inside) {
            return Vec4::from(image.format().base.reduction().color(self.parameters.sampler.border_color.floats()))
                .as_dvec4();
        }
        let [x, y, layer] = from_fn(|axis| if axis < dimensions { (at[axis] + border) as usize } else { 0 });
        let mut colors = [[0.0; 4]];
        image.read_colors(Location::at(x, y).in_layer(layer), &mut colors);
        let color = Vec4::from(colors[0]);
        let decodes = image.format().is_srgb() && self.parameters.sampler.decodes_srgb;
        let linear = if decodes { color.map(from_srgb).with_w(color.w) } else { color };
        linear.as_dvec4()
    }

    fn texel(&self, image: &Image, at: [i64; 3], r: f64) -> DVec4 {
        let color = self.stored_color(image, at);
        if image.format().base.is_color() {
            return color;
        }
        let reference = r.clamp(0.0, 1.0);
        let luminance = match self.parameters.sampler.compare_func {
            _ if !self.parameters.sampler.compares => color.x,
            CompareFunc::LessOrEqual => f64::from(reference <= color.x),
            CompareFunc::Greater => f64::from(reference > color.x),
            _ => f64::from(reference != color.x),
        };
        DVec4::splat(luminance).with_w(1.0)
    }

    fn filtered(&self, face: usize, level: usize, coords: [f64; 3], filter: Filter) -> DVec4 {
        let image = self.image(face, level);
        let [columns, rows, layers] = from_fn(|axis| self.taps(image, axis, coords[axis], filter));
        let mut sum = DVec4::ZERO;
        for z in layers {
            for y in rows {
                for x in columns {
                    let texel = if self.is_seamless_cube() {
                        self.seamless_texel(face, level, x.texel, y.texel)
                    } else {
                        self.texel(image, [x.texel, y.texel, z.texel], coords[2])
                    };
                    sum += texel * x.weight * y.weight * z.weight;
                }
            }
        }
        sum
    }

    pub fn expected(&self, coords: [f64; 3], lod: f64) -> DVec4 {
        let [red, green, blue, alpha] = self.unswizzled(coords, lod).to_array();
        self.parameters.swizzle.0.map(|source| [red, green, blue, alpha, 0.0, 1.0][source]).into()
    }

    fn unswizzled(&self, coords: [f64; 3], lod: f64) -> DVec4 {
        let (face, coords) = if self.target == Target::Cube { cube_face(coords) } else { (0, coords) };
        let SamplerState { min_filter, mag_filter, lod_bias, min_lod, max_lod, .. } = self.parameters.sampler;
        let lod = (lod + f64::from(lod_bias)).clamp(min_lod.into(), max_lod.into());
        let switches_late = mag_filter == Filter::Linear && min_filter.uses_mipmaps() && !min_filter.blends_texels();
        let switch_over = if switches_late { 0.5 } else { 0.0 };
        if lod <= switch_over {
            return self.filtered(face, 0, coords, mag_filter);
        }
        let level = |index: f64| self.filtered(face, (index as usize).min(self.level_count() - 1), coords, min_filter);
        if !min_filter.blends_levels() {
            return level((lod + 0.5).ceil() - 1.0);
        }
        level(lod.floor()).lerp(level(lod.floor() + 1.0), lod.fract())
    }
}
