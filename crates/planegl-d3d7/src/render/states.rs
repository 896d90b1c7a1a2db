//! Sends the render states to OpenGL.

use crate::constants::*;
use crate::device::Device;
use planegl_client::{gl, set_enabled};

// OpenGL's names for the values of D3DBLEND, D3DSTENCILOP, D3DCMPFUNC and D3DFILLMODE, which all count from 1.
const BLEND_FACTORS: [u32; 11] = [
    gl::ZERO,
    gl::ONE,
    gl::SRC_COLOR,
    gl::ONE_MINUS_SRC_COLOR,
    gl::SRC_ALPHA,
    gl::ONE_MINUS_SRC_ALPHA,
    gl::DST_ALPHA,
    gl::ONE_MINUS_DST_ALPHA,
    gl::DST_COLOR,
    gl::ONE_MINUS_DST_COLOR,
    gl::SRC_ALPHA_SATURATE,
];
const STENCIL_OPERATIONS: [u32; 8] =
    [gl::KEEP, gl::ZERO, gl::REPLACE, gl::INCR, gl::DECR, gl::INVERT, gl::INCR_WRAP, gl::DECR_WRAP];
const COMPARISONS: [u32; 8] =
    [gl::NEVER, gl::LESS, gl::EQUAL, gl::LEQUAL, gl::GREATER, gl::NOTEQUAL, gl::GEQUAL, gl::ALWAYS];
const FILL_MODES: [u32; 3] = [gl::POINT, gl::LINE, gl::FILL];

/// The polygon offset for each step of `D3DRENDERSTATE_ZBIAS`. A greater bias is nearer.
const OFFSET_UNITS_PER_BIAS: f32 = -4.0;

pub fn send(device: &Device) {
    send_depth(device);
    send_polygon(device);
    set_enabled(gl::COLOR_SUM, device.is_on(D3DRENDERSTATE_SPECULARENABLE));
    send_alpha_test(device);
    send_blending(device);
    send_stencil(device);
}

/// Looks up the value of a render state in one of the tables above. A value out of range picks the nearest entry.
fn translate(device: &Device, state: u32, table: &[u32]) -> u32 {
    let value = device.render_state(state) as usize;
    table[value.clamp(1, table.len()) - 1]
}

fn send_depth(device: &Device) {
    set_enabled(gl::DEPTH_TEST, device.is_on(D3DRENDERSTATE_ZENABLE));
    gl::DepthFunc(translate(device, D3DRENDERSTATE_ZFUNC, &COMPARISONS));
    gl::DepthMask(device.is_on(D3DRENDERSTATE_ZWRITEENABLE).into());
    set_enabled(gl::POLYGON_OFFSET_FILL, device.is_on(D3DRENDERSTATE_ZBIAS));
    gl::PolygonOffset(0.0, OFFSET_UNITS_PER_BIAS * device.render_state(D3DRENDERSTATE_ZBIAS) as f32);
}

fn send_polygon(device: &Device) {
    gl::PolygonMode(gl::FRONT_AND_BACK, translate(device, D3DRENDERSTATE_FILLMODE, &FILL_MODES));
    let cull_mode = device.render_state(D3DRENDERSTATE_CULLMODE);
    set_enabled(gl::CULL_FACE, cull_mode > D3DCULL_NONE);
    gl::FrontFace(gl::CW);
    gl::CullFace(if cull_mode == D3DCULL_CW { gl::FRONT } else { gl::BACK });
}

fn send_alpha_test(device: &Device) {
    let function = translate(device, D3DRENDERSTATE_ALPHAFUNC, &COMPARISONS);
    let reference = device.render_state(D3DRENDERSTATE_ALPHAREF) as u8;
    set_enabled(gl::ALPHA_TEST, device.is_on(D3DRENDERSTATE_ALPHATESTENABLE));
    gl::AlphaFunc(function, f32::from(reference) / 255.0);
}

fn send_blending(device: &Device) {
    set_enabled(gl::BLEND, device.is_on(D3DRENDERSTATE_ALPHABLENDENABLE));
    match device.render_state(D3DRENDERSTATE_SRCBLEND) {
        // These two set the destination's factor as well.
        D3DBLEND_BOTHSRCALPHA => gl::BlendFunc(gl::SRC_ALPHA, gl::ONE_MINUS_SRC_ALPHA),
        D3DBLEND_BOTHINVSRCALPHA => gl::BlendFunc(gl::ONE_MINUS_SRC_ALPHA, gl::SRC_ALPHA),
        _ => {
            // OpenGL has the last factor, GL_SRC_ALPHA_SATURATE, only for the source.
            let destination_factors = &BLEND_FACTORS[..BLEND_FACTORS.len() - 1];
            let source = translate(device, D3DRENDERSTATE_SRCBLEND, &BLEND_FACTORS);
            let destination = translate(device, D3DRENDERSTATE_DESTBLEND, destination_factors);
            gl::BlendFunc(source, destination);
        }
    }
}

fn send_stencil(device: &Device) {
    set_enabled(gl::STENCIL_TEST, device.is_on(D3DRENDERSTATE_STENCILENABLE));
    let function = translate(device, D3DRENDERSTATE_STENCILFUNC, &COMPARISONS);
    let reference = device.render_state(D3DRENDERSTATE_STENCILREF) as u8;
    gl::StencilFunc(function, reference.into(), device.render_state(D3DRENDERSTATE_STENCILMASK));

    let stencil_fail = translate(device, D3DRENDERSTATE_STENCILFAIL, &STENCIL_OPERATIONS);
    let depth_fail = translate(device, D3DRENDERSTATE_STENCILZFAIL, &STENCIL_OPERATIONS);
    let depth_pass = translate(device, D3DRENDERSTATE_STENCILPASS, &STENCIL_OPERATIONS);
    gl::StencilOp(stencil_fail, depth_fail, depth_pass);
    gl::StencilMask(device.render_state(D3DRENDERSTATE_STENCILWRITEMASK));
}
