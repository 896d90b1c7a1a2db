//! `glEnable`, `glDisable` and `glIsEnabled`.

use super::matrices::active_coords;
use crate::api::objects::arrays::client_array;
use crate::api::prelude::*;
use crate::context::evaluator::KINDS;
use crate::context::texture::FIXED_UNITS;
use crate::geometry::settings::{CLIP_PLANES, LIGHTS};
use crate::image::texture::Target;

/// Makes `switch`, which reads a capability that is a plain flag and then sets it if asked to, and their list.
macro_rules! switches {
    ($($cap:ident => $group:ident . $field:ident,)*) => {
        const SWITCHES: &[GLenum] = &[$($cap),*];

        #[inline]
        fn switch(ctx: &mut Context, cap: GLenum, new: Option<bool>) -> Option<bool> {
            match cap {
                $($cap => {
                    let old = ctx.state.$group.$field;
                    if new == Some(!old) {
                        ctx.state.$group.$field = !old;
                    }
                    Some(old)
                })*
                _ => None,
            }
        }
    };
}

switches! {
    GL_ALPHA_TEST => color.tests_alpha,
    GL_BLEND => color.blends,
    GL_COLOR_LOGIC_OP => color.applies_logic_op,
    GL_INDEX_LOGIC_OP => color.applies_index_logic_op,
    GL_FRAMEBUFFER_SRGB => color.converts_srgb,
    GL_DITHER => color.dithers,
    GL_DEPTH_TEST => depth.is_enabled,
    GL_STENCIL_TEST => stencil.is_enabled,
    GL_STENCIL_TEST_TWO_SIDE_EXT => stencil.is_two_sided,
    GL_SCISSOR_TEST => scissor.is_enabled,
    GL_LIGHTING => lighting.is_enabled,
    GL_COLOR_MATERIAL => lighting.color_material_is_enabled,
    GL_FOG => fog.is_enabled,
    GL_COLOR_SUM => fog.sums_colors,
    GL_NORMALIZE => transform.normalizes,
    GL_RESCALE_NORMAL => transform.rescales_normals,
    GL_DEPTH_CLAMP => transform.clamps_depth,
    GL_POINT_SMOOTH => point.is_smooth,
    GL_POINT_SPRITE => point.is_sprite,
    GL_LINE_SMOOTH => line.is_smooth,
    GL_LINE_STIPPLE => line.is_stippled,
    GL_CULL_FACE => polygon.culls,
    GL_POLYGON_SMOOTH => polygon.is_smooth,
    GL_POLYGON_STIPPLE => polygon.is_stippled,
    GL_POLYGON_OFFSET_FILL => polygon.offsets_fill,
    GL_POLYGON_OFFSET_LINE => polygon.offsets_lines,
    GL_POLYGON_OFFSET_POINT => polygon.offsets_points,
    GL_MULTISAMPLE => multisample.is_enabled,
    GL_SAMPLE_ALPHA_TO_COVERAGE => multisample.alpha_to_coverage,
    GL_SAMPLE_ALPHA_TO_ONE => multisample.alpha_to_one,
    GL_SAMPLE_COVERAGE => multisample.applies_coverage,
    GL_VERTEX_PROGRAM_ARB => program_switches.vertex_program,
    GL_FRAGMENT_PROGRAM_ARB => program_switches.fragment_program,
    GL_VERTEX_PROGRAM_POINT_SIZE => program_switches.point_size,
    GL_VERTEX_PROGRAM_TWO_SIDE => program_switches.two_side,
}

/// Reads a capability, and then sets it if asked to.
#[inline]
pub(super) fn exchange(ctx: &mut Context, cap: GLenum, new: Option<bool>) -> GlResult<bool> {
    if cap == GL_COLOR_MATERIAL {
        ctx.state.apply_color_material();
    }
    switch(ctx, cap, new).map_or_else(|| exchange_other(ctx, cap, new), Ok)
}

fn exchange_other(ctx: &mut Context, cap: GLenum, new: Option<bool>) -> GlResult<bool> {
    // Borrowing a group mutably counts as a change, so these read first.
    macro_rules! flag {
        ($place:expr) => {{
            let old = $place;
            if new == Some(!old) {
                $place = !old;
            }
            old
        }};
        ($place:expr, $bit:expr) => {{
            let old = $place & $bit != 0;
            if new == Some(!old) {
                $place ^= $bit;
            }
            old
        }};
    }
    let among = |first: GLenum, count: usize| Some(cap.wrapping_sub(first) as usize).filter(|&index| index < count);
    Ok(match cap {
        _ if let Some(target) = Target::from_gl(cap) => {
            let unit = ctx.textures.active_unit;
            require!(unit < FIXED_UNITS, GL_INVALID_OPERATION, "texture unit {unit} is not below GL_MAX_TEXTURE_UNITS");
            flag!(ctx.textures.enabled_targets[unit], 1 << target.index())
        }
        _ if let Some(index) = among(GL_LIGHT0, LIGHTS) => flag!(ctx.state.lighting.enabled_lights, 1 << index),
        _ if let Some(index) = among(GL_CLIP_PLANE0, CLIP_PLANES) => {
            flag!(ctx.state.transform.enabled_planes, 1 << index)
        }
        _ if let Some(index) = among(GL_TEXTURE_GEN_S, 4) => {
            let set = active_coords(ctx)?;
            flag!(ctx.state.texgen[set].0[index].is_enabled)
        }
        _ if let Some(kind) = among(GL_MAP1_COLOR_4, KINDS.len()) => {
            flag!(ctx.state.evaluators.settings.enabled[0][kind])
        }
        _ if let Some(kind) = among(GL_MAP2_COLOR_4, KINDS.len()) => {
            flag!(ctx.state.evaluators.settings.enabled[1][kind])
        }
        GL_AUTO_NORMAL => flag!(ctx.state.evaluators.settings.makes_normals),
        GL_DEBUG_OUTPUT => flag!(ctx.debug.is_enabled),
        GL_DEBUG_OUTPUT_SYNCHRONOUS => flag!(ctx.debug.is_synchronous),
        _ if let Some(index) = client_array(ctx, cap) => flag!(ctx.arrays.bound.enabled, 1 << index),
        _ if let Some(switch) = ctx.pixels.transfer.switch(cap) => flag!(*switch),
        _ => return Err(bad_enum("cap", cap)),
    })
}

/// The capabilities that `GL_ENABLE_BIT` covers, apart from those that are kept in sets.
pub(super) fn plain_capabilities() -> impl Iterator<Item = GLenum> {
    SWITCHES.iter().chain(crate::context::pixels::Transfer::SWITCHES).copied().chain([GL_AUTO_NORMAL])
}

#[handles(glEnable; recorded)]
pub fn enable(ctx: &mut Context, cap: GLenum) -> GlResult {
    exchange(ctx, cap, Some(true)).map(drop)
}

#[handles(glDisable; recorded)]
pub fn disable(ctx: &mut Context, cap: GLenum) -> GlResult {
    exchange(ctx, cap, Some(false)).map(drop)
}

#[handles(glIsEnabled; immediate)]
pub fn is_enabled(ctx: &mut Context, cap: GLenum) -> GlResult<bool> {
    exchange(ctx, cap, None)
}
