//! Clearing, masks, styles, and the tests that a pixel passes.

use super::*;
use crate::graphics::{Attributes, Graphics, LARGEST_DEPTH};
use crate::session::{graphics, record, session, warn};
use glam::Vec4;
use planegl_client::{array, gl, switch};
use std::ffi::{c_long, c_ulong};

/// IRIS GL numbers its comparisons in the order of OpenGL's.
fn comparison(function: c_long) -> Option<u32> {
    (0..8).contains(&function).then(|| gl::NEVER + function as u32)
}

fn change(edit: impl Fn(&mut Attributes) + 'static) {
    record(move |g| {
        edit(&mut g.attributes);
        g.send_attributes();
    });
}

fn clear_depth(depth: f32) {
    gl::ClearDepth((depth / LARGEST_DEPTH).into());
    gl::Clear(gl::DEPTH_BUFFER_BIT);
}

#[unsafe(no_mangle)]
pub extern "C" fn clear() {
    record(|g| g.clear(g.color()))
}
#[unsafe(no_mangle)]
pub extern "C" fn zclear() {
    record(|_| clear_depth(LARGEST_DEPTH))
}

#[unsafe(no_mangle)]
pub extern "C" fn czclear(color: c_ulong, depth: c_long) {
    let rgba = Vec4::from((color as u32).to_le_bytes().map(f32::from)) / 255.0;
    record(move |g| {
        g.clear(if g.configuration.rgb { rgba } else { g.look_up(color as Colorindex) });
        clear_depth(depth as f32);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn sclear(value: c_ulong) {
    record(move |_| {
        gl::ClearStencil(value as i32);
        gl::Clear(gl::STENCIL_BUFFER_BIT);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn zbuffer(on: Boolean) {
    record(move |_| switch(gl::DEPTH_TEST, on != 0))
}
#[unsafe(no_mangle)]
pub extern "C" fn getzbuffer() -> Boolean {
    graphics(|_| gl::IsEnabled(gl::DEPTH_TEST)).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn zwritemask(mask: c_ulong) {
    record(move |_| gl::DepthMask((mask != 0).into()))
}
#[unsafe(no_mangle)]
pub extern "C" fn swritemask(mask: c_ulong) {
    record(move |_| gl::StencilMask(mask as u32))
}

#[unsafe(no_mangle)]
pub extern "C" fn zfunction(function: c_long) {
    let Some(function) = comparison(function) else { return warn("zfunction: no such function") };
    record(move |_| gl::DepthFunc(function));
}

#[unsafe(no_mangle)]
pub extern "C" fn afunction(reference: c_long, function: c_long) {
    let Some(function) = comparison(function) else { return warn("afunction: no such function") };
    record(move |_| {
        switch(gl::ALPHA_TEST, function != gl::ALWAYS);
        gl::AlphaFunc(function, reference as f32 / 255.0);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn stencil(
    on: c_long,
    reference: c_ulong,
    function: c_long,
    mask: c_ulong,
    fail: c_long,
    pass: c_long,
    zpass: c_long,
) {
    if on == 0 {
        return record(|_| gl::Disable(gl::STENCIL_TEST));
    }
    let operations = [fail, pass, zpass]
        .map(|index| pick(&[gl::KEEP, gl::ZERO, gl::REPLACE, gl::INCR, gl::DECR, gl::INVERT], index));
    let (Some(function), [Some(fail), Some(pass), Some(zpass)]) = (comparison(function), operations) else {
        return warn("stencil: no such function or operation");
    };
    record(move |_| {
        gl::Enable(gl::STENCIL_TEST);
        gl::StencilFunc(function, reference as i32, mask as u32);
        gl::StencilOp(fail, pass, zpass);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn blendfunction(source: c_long, destination: c_long) {
    let factors = |color, complement| {
        [
            gl::ZERO,
            gl::ONE,
            color,
            complement,
            gl::SRC_ALPHA,
            gl::ONE_MINUS_SRC_ALPHA,
            gl::DST_ALPHA,
            gl::ONE_MINUS_DST_ALPHA,
            gl::SRC_ALPHA_SATURATE,
        ]
    };
    let source = pick(&factors(gl::DST_COLOR, gl::ONE_MINUS_DST_COLOR), source);
    let destination = pick(&factors(gl::SRC_COLOR, gl::ONE_MINUS_SRC_COLOR)[..8], destination);
    let Some((source, destination)) = source.zip(destination) else { return warn("blendfunction: no such factor") };
    record(move |_| {
        switch(gl::BLEND, (source, destination) != (gl::ONE, gl::ZERO));
        gl::BlendFunc(source, destination);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn logicop(operation: c_long) {
    let Ok(operation @ LO_ZERO..=LO_ONE) = i32::try_from(operation) else { return warn("logicop: no such operation") };
    record(move |_| {
        switch(gl::COLOR_LOGIC_OP, operation != LO_SRC);
        gl::LogicOp(gl::CLEAR + operation as u32);
    });
}

fn cull(g: &mut Graphics, side: usize, on: Boolean) {
    g.culled[side] = on != 0;
    switch(gl::CULL_FACE, g.culled != [false; 2]);
    gl::CullFace(match g.culled {
        [true, true] => gl::FRONT_AND_BACK,
        [_, true] => gl::FRONT,
        _ => gl::BACK,
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn backface(on: Boolean) {
    record(move |g| cull(g, 0, on))
}
#[unsafe(no_mangle)]
pub extern "C" fn frontface(on: Boolean) {
    record(move |g| cull(g, 1, on))
}
#[unsafe(no_mangle)]
pub extern "C" fn getbackface() -> Boolean {
    graphics(|g| g.culled[0]).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn polymode(mode: c_long) {
    let Some(mode) = pick(&[gl::FILL, gl::POINT, gl::LINE, gl::LINE], mode.wrapping_sub(1)) else {
        return warn("polymode: no such mode");
    };
    record(move |_| gl::PolygonMode(gl::FRONT_AND_BACK, mode));
}

#[unsafe(no_mangle)]
pub extern "C" fn glcompat(mode: c_long, value: c_long) {
    if mode == GLC_OLDPOLYGON.into() {
        session(|session| session.window().map(|window| window.graphics.outlines_old_polygons = value != 0));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn linesmooth(mode: c_ulong) {
    record(move |_| switch(gl::LINE_SMOOTH, mode != 0))
}
#[unsafe(no_mangle)]
pub extern "C" fn smoothline(mode: c_long) {
    linesmooth(mode as c_ulong)
}
#[unsafe(no_mangle)]
pub extern "C" fn pntsmooth(mode: c_ulong) {
    record(move |_| switch(gl::POINT_SMOOTH, mode != 0))
}
#[unsafe(no_mangle)]
pub extern "C" fn pntsizef(size: f32) {
    record(move |_| gl::PointSize(size.max(1.0)))
}
#[unsafe(no_mangle)]
pub extern "C" fn pntsize(size: i16) {
    pntsizef(size.into())
}
#[unsafe(no_mangle)]
pub extern "C" fn linewidthf(width: f32) {
    change(move |a| a.line_width = width.max(1.0))
}
#[unsafe(no_mangle)]
pub extern "C" fn linewidth(width: i16) {
    linewidthf(width.into())
}
#[unsafe(no_mangle)]
pub extern "C" fn getlwidth() -> c_long {
    graphics(|g| g.attributes.line_width as c_long)
}
#[unsafe(no_mangle)]
pub extern "C" fn shademodel(model: c_long) {
    record(move |g| g.attributes.smooth = model != FLAT.into())
}
#[unsafe(no_mangle)]
pub extern "C" fn getsm() -> c_long {
    graphics(|g| g.attributes.smooth).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn setlinestyle(index: i16) {
    change(move |a| a.line_style = index)
}
#[unsafe(no_mangle)]
pub extern "C" fn getlstyle() -> c_long {
    graphics(|g| g.attributes.line_style).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn lsrepeat(factor: c_long) {
    change(move |a| a.line_repeat = factor.clamp(1, 255) as i32)
}
#[unsafe(no_mangle)]
pub extern "C" fn setpattern(index: i16) {
    change(move |a| a.pattern = index)
}
#[unsafe(no_mangle)]
pub extern "C" fn getpattern() -> c_long {
    graphics(|g| g.attributes.pattern).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn wmpack(mask: c_ulong) {
    change(move |a| a.write_mask = (mask as u32).to_le_bytes().map(|bits| bits != 0))
}
#[unsafe(no_mangle)]
pub extern "C" fn RGBwritemask(red: i16, green: i16, blue: i16) {
    change(move |a| a.write_mask = [red, green, blue, 1].map(|bits| bits != 0))
}

/// Pixels hold colours, not indices, so a mask with any bit set writes the whole pixel.
#[unsafe(no_mangle)]
pub extern "C" fn writemask(mask: Colorindex) {
    change(move |a| a.write_mask = [mask != 0; 4])
}

#[unsafe(no_mangle)]
pub extern "C" fn frontbuffer(on: Boolean) {
    record(move |g| g.attributes.front = on != 0)
}

/// There is one buffer to draw in, and only `frontbuffer` decides how soon it is shown.
#[unsafe(no_mangle)]
pub extern "C" fn backbuffer(_on: Boolean) {}

#[unsafe(no_mangle)]
pub extern "C" fn drawmode(mode: c_long) {
    graphics(|g| {
        g.draw_mode = mode as i32;
        g.send_attributes();
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn getdrawmode() -> c_long {
    graphics(|g| g.draw_mode).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn deflinestyle(index: i16, style: Linestyle) {
    if index != 0 {
        session(|session| session.tables.borrow_mut().line_styles.insert(index, style));
    }
}

/// Of a pattern of size 64, the lower left quarter is used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn defpattern(index: i16, size: i16, rows: *const u16) {
    let words = if [PATTERN_16, PATTERN_32, PATTERN_64].contains(&size) { size as usize / 16 } else { 0 };
    // SAFETY: the caller passes null or as much memory as the API asks for.
    let rows = unsafe { array(rows, words * words * 16) };
    if index == 0 || rows.is_empty() {
        return warn("defpattern: index 0, a size other than 16, 32 and 64, or no rows");
    }
    let bytes =
        std::array::from_fn(|at| rows[at / 4 % size as usize * words + at / 2 % 2 % words].to_be_bytes()[at % 2]);
    session(|session| session.tables.borrow_mut().patterns.insert(index, bytes));
}

#[unsafe(no_mangle)]
pub extern "C" fn pushattributes() {
    record(|g| {
        if g.attribute_stack.len() == ATTRIBSTACKDEPTH as usize {
            return warn("pushattributes: the stack is full");
        }
        g.attribute_stack.push(g.attributes);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn popattributes() {
    record(|g| {
        let Some(attributes) = g.attribute_stack.pop() else { return warn("popattributes: the stack is empty") };
        g.attributes = attributes;
        g.send_attributes();
    });
}
