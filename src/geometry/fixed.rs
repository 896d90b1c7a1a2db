//! The fixed-function vertex stage.

use super::fetch::{Attributes, Block, fetch_source, load, store};
use super::job::DrawView;
use super::lighting::{dot, normalized};
use super::settings::{TexGen, TexGenMode};
use super::state::{NormalScaling, PointSizing, TexCoordState};
use super::vertices::{VaryingBlocks, Vertices};
use crate::shader::interface::{attribute, varying};
use crate::simd::*;
use glam::{DMat3, DMat4, Mat4};
use std::ops::Range;

/// The eye coordinates of one batch, where something needs them.
pub struct Scratch {
    positions: Box<[Block; BATCH]>,
    normals: Box<[Block; BATCH]>,
}

impl Default for Scratch {
    fn default() -> Self {
        Self { positions: bytemuck::zeroed_box(), normals: bytemuck::zeroed_box() }
    }
}

impl Scratch {
    #[inline(always)]
    pub fn position<S: Simd>(&self, simd: S, block: usize) -> [f32x8<S>; 4] {
        load(simd, &self.positions[block % BATCH])
    }

    #[inline(always)]
    pub fn normal<S: Simd>(&self, simd: S, block: usize) -> [f32x8<S>; 3] {
        each!(i in 3 => self.normals[block % BATCH][i].load(simd))
    }
}

#[inline(always)]
fn row_times<S: Simd>(row: [f32; 4], [x, y, z, w]: [f32x8<S>; 4]) -> f32x8<S> {
    x * row[0] + y * row[1] + z * row[2] + w * row[3]
}

#[inline(always)]
fn transform<S: Simd>(columns: &[[f32; 4]; 4], vector: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    each!(row in 4 => row_times(each!(column in 4 => columns[column][row]), vector))
}

/// Fills in the object and clip coordinates of all a draw's vertices.
#[inline(always)]
pub fn positions<S: Simd>(simd: S, draw: &DrawView, vertices: &mut Vertices) {
    let blocks = vertices.blocks();
    match draw.sources.iter().find(|source| source.slot == attribute::POSITION) {
        Some(source) => fetch_source(simd, draw, source, 0, &mut vertices.source[..blocks]),
        None => vertices.source[..blocks].fill(store(each!(i in 4 => splat(simd, draw.constants[0][i])))),
    }
    let matrix = (draw.state.vertex.projection * draw.modelview.as_dmat4()).as_mat4().to_cols_array_2d();
    for (clip, object) in vertices.clip.iter_mut().zip(&vertices.source[..blocks]) {
        *clip = store(transform(&matrix, load(simd, object)));
    }
}

/// Computes the varyings and point sizes of a batch.
#[inline(always)]
pub fn varyings<S: Simd>(
    simd: S,
    draw: &DrawView,
    blocks: Range<usize>,
    attributes: &Attributes,
    eye: &mut Scratch,
    vertices: &mut Vertices,
    out: &mut VaryingBlocks,
) {
    let (state, vertex) = (draw.state, &*draw.state.vertex);
    let lighting = vertex.lighting.as_ref().filter(|_| state.reads_colors());
    let fog_row = out.row(varying::FOG_COORD, 0);
    let needs_positions = lighting.is_some_and(|lighting| lighting.needs_positions())
        || fog_row.is_some()
        || state.primitive.point_sizing != PointSizing::Constant
        || vertex.tex_coords.iter().any(TexCoordState::needs_eye_positions);
    if needs_positions {
        let matrix = draw.modelview.to_cols_array_2d();
        for block in blocks.clone() {
            eye.positions[block % BATCH] = store(transform(&matrix, load(simd, &vertices.source[block])));
        }
    }
    if draw.attributes >> attribute::NORMAL & 1 != 0 {
        outline!(simd, eye_normals(simd, draw, blocks.clone(), attributes, eye));
    }

    if let Some(lighting) = lighting {
        for side in 0..1 + usize::from(vertex.is_two_sided) {
            outline!(simd, lighting.light(simd, side, blocks.clone(), attributes, eye, out));
        }
    } else {
        for (slot, first) in
            [(attribute::COLOR, varying::COLOR), (attribute::SECONDARY_COLOR, varying::SECONDARY_COLOR)]
        {
            let rows = out.rows(first, 0);
            for block in blocks.clone().filter(|_| draw.attributes >> slot & 1 != 0) {
                let color = load(simd, attributes.get(slot, block));
                out.set_four(block, rows, each!(i in 4 => saturate(color[i])));
            }
        }
    }
    for set in bits(state.tex_coord_sets()) {
        let coords = vertex.tex_coords.iter().find(|coords| coords.set == set);
        outline!(simd, tex_coords(simd, set, coords, blocks.clone(), attributes, eye, vertices, out));
    }
    for block in blocks.clone().filter(|_| fog_row.is_some()) {
        let distance = match vertex.fog_uses_coordinate {
            true => attributes.get(attribute::FOG_COORD, block)[0].load(simd),
            false => eye.position(simd, block)[2].abs(),
        };
        out.set(block, fog_row, distance);
    }
    if let PointSizing::Attenuated([constant, linear, quadratic]) = state.primitive.point_sizing {
        for block in blocks {
            // Like fog, and like Mesa, by depth: points of one depth have one size.
            let distance = eye.position(simd, block)[2].abs();
            let divisor = distance * distance * quadratic + distance * linear + constant;
            vertices.point_sizes[block] = (state.primitive.point_size / divisor.sqrt()).into();
        }
    }
}

/// The inverse transpose of the modelview's upper left part. A singular matrix leaves normals as they are.
fn normal_matrix(modelview: &Mat4, scaling: NormalScaling) -> Mat4 {
    let inverse = DMat3::from_mat4(modelview.as_dmat4()).inverse().transpose();
    let factor = if scaling == NormalScaling::Rescale { inverse.z_axis.length_recip() } else { 1.0 };
    if inverse.is_finite() { DMat4::from_mat3(inverse * factor).as_mat4() } else { Mat4::IDENTITY }
}

#[inline(always)]
fn eye_normals<S: Simd>(simd: S, draw: &DrawView, blocks: Range<usize>, attributes: &Attributes, eye: &mut Scratch) {
    let scaling = draw.state.vertex.normal_scaling;
    let columns = normal_matrix(draw.modelview, scaling).to_cols_array_2d();
    for block in blocks {
        let [x, y, z, _] = load(simd, attributes.get(attribute::NORMAL, block));
        let mut normal = each!(row in 3 => x * columns[0][row] + y * columns[1][row] + z * columns[2][row]);
        if scaling == NormalScaling::Normalize {
            normal = normalized(normal);
        }
        each!(i in 3 => eye.normals[block % BATCH][i] = normal[i].into());
    }
}

#[inline(always)]
fn tex_coords<S: Simd>(
    simd: S,
    set: usize,
    state: Option<&TexCoordState>,
    blocks: Range<usize>,
    attributes: &Attributes,
    eye: &Scratch,
    vertices: &Vertices,
    out: &mut VaryingBlocks,
) {
    let rows = out.rows(varying::TEX_COORD + 4 * set, 0);
    let mut is_projective = mask32x8::splat(simd, false);
    for block in blocks {
        let mut coords = load(simd, attributes.get(attribute::TEX_COORD + set, block));
        if let Some(state) = state {
            for (index, generation) in
                state.generation.iter().enumerate().filter(|(_, generation)| generation.is_enabled)
            {
                coords[index] = generate(simd, generation, index, &vertices.source[block], eye, block);
            }
            if let Some(matrix) = &state.matrix {
                coords = transform(&matrix.to_cols_array_2d(), coords);
            }
        }
        is_projective |= coords[3].simd_ne(1.0);
        out.set_four(block, rows, coords);
    }
    out.chunk.is_projective |= is_projective.any_true();
}

/// One generated coordinate (OpenGL 2.1, section 2.11.4).
#[inline(always)]
fn generate<S: Simd>(
    simd: S,
    generation: &TexGen,
    index: usize,
    object: &Block,
    eye: &Scratch,
    block: usize,
) -> f32x8<S> {
    let (position, normal) = (eye.position(simd, block), eye.normal(simd, block));
    match generation.mode {
        TexGenMode::ObjectLinear => row_times(generation.object_plane, load(simd, object)),
        TexGenMode::EyeLinear => row_times(generation.eye_plane, position),
        TexGenMode::NormalMap => normal[index % 3],
        mode => {
            let view = normalized([position[0], position[1], position[2]]);
            let twice_along = dot(normal, view) * 2.0;
            let reflection = each!(i in 3 => view[i] - normal[i] * twice_along);
            if mode == TexGenMode::ReflectionMap {
                return reflection[index % 3];
            }
            normalized([reflection[0], reflection[1], reflection[2] + 1.0])[index % 3] * 0.5 + 0.5
        }
    }
}
