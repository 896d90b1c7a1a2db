//! `glGet` in every type. Each topic answers for its own state; this file has the fixed-function state and limits.

use super::matrices::{active_coords, stack};
use super::{attribute_stacks, enable, execution::HINTS, matrices};
use crate::api::prelude::*;
use crate::api::{arb_program, draw, framebuffer, glsl, objects, pixels, texture};
use crate::context::evaluator::MAX_ORDER;
use crate::context::state::MatrixMode;
use crate::fragment::settings::StencilFace;
use crate::geometry::settings::*;
use crate::shader::interface::attribute;

#[handles(glGetBooleanv, glGetDoublev, glGetFloatv, glGetInteger64v, glGetIntegerv; immediate)]
pub fn get(ctx: &mut Context, pname: GLenum) -> GlResult<Values> {
    let topics = [
        vertex_state,
        primitive_state,
        fragment_state,
        limit,
        texture::query,
        framebuffer::query,
        pixels::query,
        objects::query,
        draw::query,
        glsl::query,
        arb_program::query,
    ];
    if let Some(values) = unit_state(ctx, pname)?.or_else(|| topics.iter().find_map(|query| query(ctx, pname))) {
        return Ok(values);
    }
    let is_enabled = enable::exchange(ctx, pname, None);
    is_enabled
        .map(Values::from)
        .map_err(|error| if error.code() == GL_INVALID_ENUM { bad_enum("pname", pname) } else { error })
}

fn pick(is_second: bool, options: [GLenum; 2]) -> Values {
    options[usize::from(is_second)].into()
}

/// The matrices, and the other state that may depend on the active texture unit having coordinates.
fn unit_state(ctx: &Context, pname: GLenum) -> GlResult<Option<Values>> {
    use MatrixMode::*;
    let stacks = [
        (Modelview, [GL_MODELVIEW_MATRIX, GL_TRANSPOSE_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH]),
        (Projection, [GL_PROJECTION_MATRIX, GL_TRANSPOSE_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH]),
        (Texture, [GL_TEXTURE_MATRIX, GL_TRANSPOSE_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH]),
        (Color, [GL_COLOR_MATRIX, GL_TRANSPOSE_COLOR_MATRIX, GL_COLOR_MATRIX_STACK_DEPTH]),
        (
            ctx.state.matrix_mode,
            [GL_CURRENT_MATRIX_ARB, GL_TRANSPOSE_CURRENT_MATRIX_ARB, GL_CURRENT_MATRIX_STACK_DEPTH_ARB],
        ),
    ];
    Ok(Some(match (pname, stacks.into_iter().find(|(_, names)| names.contains(&pname))) {
        (_, Some((mode, [.., depth]))) if pname == depth => (stack(ctx, mode)?.below.len() + 1).into(),
        (_, Some((mode, [plain, ..]))) => {
            let top = stack(ctx, mode)?.top;
            if pname == plain { top } else { top.transpose() }.to_cols_array().into()
        }
        (GL_CURRENT_TEXTURE_COORDS, _) => ctx.state.current.0[attribute::TEX_COORD + active_coords(ctx)?].into(),
        (GL_CURRENT_RASTER_TEXTURE_COORDS, _) => ctx.state.raster_position.tex_coords[active_coords(ctx)?].into(),
        _ => return Ok(None),
    }))
}

fn vertex_state(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    let (current, raster, lighting, grids) =
        (&state.current.0, &state.raster_position, &state.lighting, &state.evaluators.settings);
    Some(match pname {
        GL_CURRENT_COLOR => Values::normalized(current[attribute::COLOR]),
        GL_CURRENT_SECONDARY_COLOR => Values::normalized(current[attribute::SECONDARY_COLOR]),
        GL_CURRENT_NORMAL => Values::normalized(current[attribute::NORMAL].into_iter().take(3)),
        GL_CURRENT_INDEX => current[attribute::COLOR_INDEX][0].into(),
        GL_CURRENT_FOG_COORD => current[attribute::FOG_COORD][0].into(),
        GL_EDGE_FLAG => (current[attribute::EDGE_FLAG][0] != 0.0).into(),
        GL_CURRENT_RASTER_POSITION => raster.position.into(),
        GL_CURRENT_RASTER_POSITION_VALID => raster.is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => raster.distance.into(),
        GL_CURRENT_RASTER_COLOR => Values::normalized(raster.color),
        GL_CURRENT_RASTER_SECONDARY_COLOR => Values::normalized(raster.secondary_color),
        GL_CURRENT_RASTER_INDEX => 1.into(),
        GL_MATRIX_MODE => state.matrix_mode.to_gl().into(),
        GL_VIEWPORT => state.viewport.rectangle.into(),
        GL_DEPTH_RANGE => Values::normalized(state.viewport.depth_range),
        GL_CLIP_ORIGIN => pick(state.transform.origin_is_upper_left, [GL_LOWER_LEFT, GL_UPPER_LEFT]),
        GL_CLIP_DEPTH_MODE => pick(state.transform.depth_is_zero_to_one, [GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE]),
        GL_SHADE_MODEL => pick(lighting.is_flat, [GL_SMOOTH, GL_FLAT]),
        GL_PROVOKING_VERTEX => {
            pick(lighting.first_vertex_provokes, [GL_LAST_VERTEX_CONVENTION, GL_FIRST_VERTEX_CONVENTION])
        }
        GL_COLOR_MATERIAL_FACE => (lighting.color_material_face as GLenum).into(),
        GL_COLOR_MATERIAL_PARAMETER => (lighting.color_material as GLenum).into(),
        GL_LIGHT_MODEL_AMBIENT => Values::normalized(lighting.ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer.into(),
        GL_LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided.into(),
        GL_LIGHT_MODEL_COLOR_CONTROL => {
            pick(lighting.separates_specular, [GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR])
        }
        GL_MAP1_GRID_DOMAIN => grids.curve_grid.domain.into(),
        GL_MAP1_GRID_SEGMENTS => grids.curve_grid.segments.into(),
        GL_MAP2_GRID_DOMAIN => Values::list(grids.surface_grid.iter().flat_map(|grid| grid.domain)),
        GL_MAP2_GRID_SEGMENTS => grids.surface_grid.map(|grid| grid.segments).into(),
        GL_ATTRIB_STACK_DEPTH => ctx.attribute_stacks[0].len().into(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => ctx.attribute_stacks[1].len().into(),
        _ => (state.hints[HINTS.iter().position(|&hint| hint == pname)?] as GLenum).into(),
    })
}

fn primitive_state(ctx: &Context, pname: GLenum) -> Option<Values> {
    let (point, line, polygon) = (&ctx.state.point, &ctx.state.line, &ctx.state.polygon);
    Some(match pname {
        GL_POINT_SIZE => point.size.into(),
        GL_POINT_SIZE_MIN => point.size_range[0].into(),
        GL_POINT_SIZE_MAX => point.size_range[1].into(),
        GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold.into(),
        GL_POINT_DISTANCE_ATTENUATION => point.attenuation.into(),
        GL_POINT_SPRITE_COORD_ORIGIN => pick(point.sprite_origin_is_lower_left, [GL_UPPER_LEFT, GL_LOWER_LEFT]),
        GL_LINE_WIDTH => line.width.into(),
        GL_LINE_STIPPLE_PATTERN => line.stipple_pattern.into(),
        GL_LINE_STIPPLE_REPEAT => line.stipple_factor.into(),
        GL_CULL_FACE_MODE => (polygon.cull_face as GLenum).into(),
        GL_FRONT_FACE => pick(polygon.front_is_clockwise, [GL_CCW, GL_CW]),
        GL_POLYGON_MODE => polygon.modes.map(|mode| mode as GLenum).into(),
        GL_POLYGON_OFFSET_FACTOR => polygon.offset_factor.into(),
        GL_POLYGON_OFFSET_UNITS => polygon.offset_units.into(),
        GL_SAMPLE_COVERAGE_VALUE => ctx.state.multisample.coverage.into(),
        GL_SAMPLE_COVERAGE_INVERT => ctx.state.multisample.inverts_coverage.into(),
        _ => return None,
    })
}

fn fragment_state(ctx: &Context, pname: GLenum) -> Option<Values> {
    let state = &ctx.state;
    let (fog, color, blend, stencil) = (&state.fog.fog, &state.color, &state.color.blend, &state.stencil);
    Some(match pname {
        GL_FOG_MODE => (fog.mode as GLenum).into(),
        GL_FOG_DENSITY => fog.density.into(),
        GL_FOG_START => fog.start.into(),
        GL_FOG_END => fog.end.into(),
        GL_FOG_COLOR => Values::normalized(fog.color),
        GL_FOG_INDEX => state.fog.index.into(),
        GL_FOG_COORD_SRC => pick(state.fog.uses_coordinate, [GL_FRAGMENT_DEPTH, GL_FOG_COORD]),
        GL_SCISSOR_BOX => state.scissor.rectangle.into(),
        GL_ALPHA_TEST_FUNC => (color.alpha_func as GLenum).into(),
        GL_ALPHA_TEST_REF => Values::normalized([color.alpha_reference]),
        GL_DEPTH_FUNC => (state.depth.func as GLenum).into(),
        GL_DEPTH_WRITEMASK => state.depth.writes.into(),
        GL_DEPTH_CLEAR_VALUE => Values::normalized([state.depth.clear_value]),
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => (blend.rgb.source as GLenum).into(),
        GL_BLEND_DST | GL_BLEND_DST_RGB => (blend.rgb.destination as GLenum).into(),
        GL_BLEND_SRC_ALPHA => (blend.alpha.source as GLenum).into(),
        GL_BLEND_DST_ALPHA => (blend.alpha.destination as GLenum).into(),
        GL_BLEND_EQUATION_RGB => (blend.rgb.equation as GLenum).into(),
        GL_BLEND_EQUATION_ALPHA => (blend.alpha.equation as GLenum).into(),
        GL_BLEND_COLOR => Values::normalized(blend.color.map(unit)),
        GL_LOGIC_OP_MODE => (color.logic_op as GLenum).into(),
        GL_COLOR_WRITEMASK => color.write_mask.into(),
        GL_COLOR_CLEAR_VALUE => Values::normalized(color.clear_value.map(unit)),
        GL_INDEX_WRITEMASK => (color.index_mask as i32).into(),
        GL_INDEX_CLEAR_VALUE => color.clear_index.into(),
        GL_ACCUM_CLEAR_VALUE => Values::normalized(state.accum_clear_value),
        GL_STENCIL_CLEAR_VALUE => stencil.clear_value.into(),
        GL_ACTIVE_STENCIL_FACE_EXT => pick(stencil.back_is_active, [GL_FRONT, GL_BACK]),
        _ => {
            let names = [
                [GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC],
                [GL_STENCIL_REF, GL_STENCIL_BACK_REF],
                [GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK],
                [GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK],
                [GL_STENCIL_FAIL, GL_STENCIL_BACK_FAIL],
                [GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL],
                [GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BACK_PASS_DEPTH_PASS],
            ];
            let index = names.as_flattened().iter().position(|&name| name == pname)?;
            let face = [if stencil.back_is_active { 2 } else { 0 }, 1][index % 2];
            let StencilFace { func, reference, value_mask, write_mask, fail, depth_fail, pass } = stencil.faces[face];
            let reference = reference.clamp(0, (1 << ctx.draw_visual().stencil_bits) - 1);
            [func as i32, reference, value_mask as i32, write_mask as i32, fail as i32, depth_fail as i32, pass as i32]
                [index / 2]
                .into()
        }
    })
}

fn limit(_: &Context, pname: GLenum) -> Option<Values> {
    Some(match pname {
        GL_MAX_LIGHTS => LIGHTS.into(),
        GL_MAX_CLIP_PLANES => CLIP_PLANES.into(),
        GL_MAX_MODELVIEW_STACK_DEPTH
        | GL_MAX_PROJECTION_STACK_DEPTH
        | GL_MAX_TEXTURE_STACK_DEPTH
        | GL_MAX_COLOR_MATRIX_STACK_DEPTH
        | GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => matrices::MAX_DEPTH.into(),
        GL_MAX_PROGRAM_MATRICES_ARB => crate::context::state::PROGRAM_MATRICES.into(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => attribute_stacks::MAX_DEPTH.into(),
        GL_MAX_EVAL_ORDER => MAX_ORDER.into(),
        GL_MAX_VIEWPORT_DIMS => [MAX_SIZE as i32; 2].into(),
        GL_SUBPIXEL_BITS => SUBPIXEL_BITS.into(),
        GL_ALIASED_POINT_SIZE_RANGE | GL_SMOOTH_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE].into(),
        GL_ALIASED_LINE_WIDTH_RANGE | GL_SMOOTH_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH].into(),
        GL_SMOOTH_POINT_SIZE_GRANULARITY | GL_SMOOTH_LINE_WIDTH_GRANULARITY => 0.125.into(),
        GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => true.into(),
        _ => return None,
    })
}
