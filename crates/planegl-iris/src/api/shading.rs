//! The colour map, depth cueing, fog and lighting.

use super::transforms::widen_depth;
use super::*;
use crate::lighting::value_count;
use crate::session::{graphics, record, session, warn};
use glam::Vec3;
use planegl_client::{array, gl, read, switch};
use std::collections::BTreeMap;
use std::ffi::c_long;

#[unsafe(no_mangle)]
pub extern "C" fn color(index: Colorindex) {
    record(move |g| g.set_index(index))
}
#[unsafe(no_mangle)]
pub extern "C" fn colorf(index: f32) {
    color((index + 0.5) as Colorindex)
}
#[unsafe(no_mangle)]
pub extern "C" fn getcolor() -> c_long {
    graphics(|g| g.attributes.index).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn mapcolor(index: Colorindex, red: i16, green: i16, blue: i16) {
    session(|session| {
        // The maps of the overlay planes and the cursor are not the one that is shown.
        if session.window().is_none_or(|window| window.graphics.draw_mode == NORMALDRAW)
            && let Some(entry) = session.tables.borrow_mut().palette.0.get_mut(usize::from(index))
        {
            *entry = [red, green, blue].map(|level| level.clamp(0, 255) as u8);
        }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn getmcolor(index: Colorindex, red: *mut i16, green: *mut i16, blue: *mut i16) {
    let color = session(|session| session.tables.borrow().palette.get(index));
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([red, green, blue], color.map(i16::from)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gRGBcolor(red: *mut i16, green: *mut i16, blue: *mut i16) {
    let color = graphics(|g| g.attributes.color.truncate());
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { answer([red, green, blue], color.to_array().map(|level| (level * 255.0 + 0.5) as i16)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn depthcue(on: Boolean) {
    record(move |g| g.depth_cue.on = on != 0)
}
#[unsafe(no_mangle)]
pub extern "C" fn getdcm() -> Boolean {
    graphics(|g| g.depth_cue.on).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn lshaderange(far_index: Colorindex, near_index: Colorindex, near: c_long, far: c_long) {
    record(move |g| {
        (g.depth_cue.indices, g.depth_cue.depths) = ([far_index.into(), near_index.into()], [far as f32, near as f32])
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn shaderange(far_index: Colorindex, near_index: Colorindex, near: Screencoord, far: Screencoord) {
    lshaderange(far_index, near_index, widen_depth(near), widen_depth(far))
}

#[unsafe(no_mangle)]
pub extern "C" fn lRGBrange(
    rmin: i16,
    gmin: i16,
    bmin: i16,
    rmax: i16,
    gmax: i16,
    bmax: i16,
    near: c_long,
    far: c_long,
) {
    let colors = [[rmin, gmin, bmin], [rmax, gmax, bmax]].map(|color| Vec3::from(color.map(f32::from)) / 255.0);
    record(move |g| (g.depth_cue.colors, g.depth_cue.depths) = (colors, [far as f32, near as f32]));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fogvertex(mode: c_long, params: *const f32) {
    // The densities give the distance at which fog is all that an 8-bit colour shows.
    let (law, count, density) = match mode as i32 {
        mode @ (FG_OFF | FG_ON) => return record(move |_| switch(gl::FOG, mode == FG_ON)),
        FG_VTX_LIN | FG_PIX_LIN => (gl::LINEAR, 5, 0.0),
        FG_VTX_EXP | FG_PIX_EXP => (gl::EXP, 4, 5.5),
        FG_VTX_EXP2 | FG_PIX_EXP2 => (gl::EXP2, 4, 5.5f32.sqrt()),
        _ => return warn("fogvertex: no such mode"),
    };
    // SAFETY: the caller passes null or as much memory as the API asks for.
    let values = unsafe { array(params, count) };
    let (&[start, end, ..], &[.., red, green, blue]) = (values, values) else { return };
    record(move |_| {
        gl::Fogi(gl::FOG_MODE, law as i32);
        gl::Fogf(gl::FOG_DENSITY, start * density);
        gl::Fogf(gl::FOG_START, start);
        gl::Fogf(gl::FOG_END, end);
        // SAFETY: the colour has four values.
        unsafe { gl::Fogfv(gl::FOG_COLOR, [red, green, blue, 1.0].as_ptr()) };
    });
}

/// The list ends at LMNULL, or after `count` values if that is not zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lmdef(kind: i16, index: i16, count: i16, properties: *const f32) {
    if index == 0 || ![DEFMATERIAL, DEFLIGHT, DEFLMODEL].contains(&kind) {
        return warn("lmdef: no such kind of definition, or index 0");
    }
    let (mut changes, mut at) = (BTreeMap::new(), 0);
    let limit = if count > 0 { count as usize } else { usize::MAX };
    while at < limit && !properties.is_null() {
        // SAFETY: the caller passes null or as much memory as the API asks for.
        let property = unsafe { read(properties.add(at)) }.unwrap_or(0.0) as i16;
        if property == LMNULL {
            break;
        }
        let Some(length) = value_count(property) else { return warn("lmdef: no such property") };
        // SAFETY: the caller passes null or as much memory as the API asks for.
        let values = unsafe { array(properties.add(at + 1), length) };
        changes.insert(property, std::array::from_fn(|at| values.get(at).copied().unwrap_or(1.0)));
        at += 1 + length;
    }
    session(|session| {
        let moved = changes.contains_key(&POSITION) || changes.contains_key(&SPOTDIRECTION);
        // An empty list restores the defaults.
        if changes.is_empty() {
            session.tables.borrow_mut().lighting.remove(&(kind, index));
        }
        session.tables.borrow_mut().lighting.entry((kind, index)).or_default().extend(changes);
        session.window().map(|window| window.graphics.refresh(kind, index, moved))
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn lmbind(target: i16, index: i16) {
    record(move |g| g.bind(target, index))
}

#[unsafe(no_mangle)]
pub extern "C" fn lmcolor(mode: c_long) {
    let properties =
        [gl::NONE, gl::EMISSION, gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::AMBIENT_AND_DIFFUSE, gl::NONE];
    let Some(property) = pick(&properties, mode) else { return warn("lmcolor: no such mode") };
    record(move |g| {
        g.lighting.tracked = (property != gl::NONE).then_some(property);
        g.lighting.ignores_color = mode == LMC_NULL.into();
    });
}
