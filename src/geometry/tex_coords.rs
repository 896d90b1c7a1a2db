//! Generates and transforms texture coordinates (OpenGL 2.1, sections 2.11.2 and 2.11.4).

use super::eye::{EyeSpace, dot, transform};
use super::fetch::{Attributes, Components, load};
use super::settings::{TexGen, TexGenMode};
use super::state::TexCoordState;
use super::varyings::VertexVaryings;
use crate::shader::interface::{attribute, varying};
use crate::simd::*;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    pub attributes: &'a Attributes,
    pub eye: &'a EyeSpace,
    /// Object coordinates.
    pub object: &'a [Components],
}

/// Writes one set of coordinates of a batch.
#[inline(always)]
pub fn write<S: Simd>(
    simd: S,
    set: usize,
    state: Option<&TexCoordState>,
    blocks: Range<usize>,
    inputs: Inputs,
    out: &mut VertexVaryings,
) {
    let rows = out.four_rows(varying::TEX_COORD + 4 * set, 0);
    let mut is_projective = mask32x8::splat(simd, false);
    for block in blocks {
        let mut coords = load(simd, inputs.attributes.get(attribute::TEX_COORD + set, block));
        if let Some(state) = state {
            for (index, generation) in state.generation.iter().enumerate() {
                if generation.is_enabled {
                    coords[index] = generate(simd, generation, index, inputs, block);
                }
            }
            if let Some(matrix) = &state.matrix {
                coords = transform(matrix, coords);
            }
        }
        is_projective |= coords[3].simd_ne(1.0);
        out.set_four(block, rows, coords);
    }
    out.chunk.is_projective |= is_projective.any_true();
}

/// The `index`th of s, t, r and q.
#[inline(always)]
fn generate<S: Simd>(simd: S, generation: &TexGen, index: usize, inputs: Inputs, block: usize) -> f32x8<S> {
    let position @ [x, y, z, _] = inputs.eye.position(simd, block);
    let normal = inputs.eye.normal(simd, block);
    // No mode that gives a direction is allowed for q.
    let axis = index % 3;
    match generation.mode {
        TexGenMode::ObjectLinear => dot(generation.object_plane, load(simd, &inputs.object[block])),
        TexGenMode::EyeLinear => dot(generation.eye_plane, position),
        TexGenMode::NormalMap => normal.to_array()[axis],
        TexGenMode::ReflectionMap | TexGenMode::SphereMap => {
            let view = Xyz { x, y, z }.normalized();
            let reflection = view - normal * (normal.dot(view) * 2.0);
            if generation.mode == TexGenMode::ReflectionMap {
                return reflection.to_array()[axis];
            }
            let sphere_normal = Xyz { z: reflection.z + 1.0, ..reflection }.normalized();
            sphere_normal.to_array()[axis] * 0.5 + 0.5
        }
    }
}
