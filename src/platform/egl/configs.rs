//! Configs, their attributes, and the choice among them.

use super::displays::{Session, session};
use super::*;
use crate::platform::attributes::{Criterion, DONT_CARE, Request, Rule::*};
use crate::platform::config::{Config, MAX_SIZE};
use crate::platform::handles::to_pointer;

const CRITERIA: &[Criterion] = &[
    (EGL_CONFIG_ID, Exact, DONT_CARE),
    (EGL_BUFFER_SIZE, AtLeast, 0),
    (EGL_RED_SIZE, AtLeast, 0),
    (EGL_GREEN_SIZE, AtLeast, 0),
    (EGL_BLUE_SIZE, AtLeast, 0),
    (EGL_LUMINANCE_SIZE, AtLeast, 0),
    (EGL_ALPHA_SIZE, AtLeast, 0),
    (EGL_ALPHA_MASK_SIZE, AtLeast, 0),
    (EGL_BIND_TO_TEXTURE_RGB, Exact, DONT_CARE),
    (EGL_BIND_TO_TEXTURE_RGBA, Exact, DONT_CARE),
    (EGL_COLOR_BUFFER_TYPE, Exact, EGL_RGB_BUFFER),
    (EGL_CONFIG_CAVEAT, Exact, DONT_CARE),
    (EGL_CONFORMANT, Mask, 0),
    (EGL_DEPTH_SIZE, AtLeast, 0),
    (EGL_LEVEL, Exact, 0),
    (EGL_MATCH_NATIVE_PIXMAP, Ignored, 0),
    (EGL_MAX_PBUFFER_WIDTH, Ignored, 0),
    (EGL_MAX_PBUFFER_HEIGHT, Ignored, 0),
    (EGL_MAX_PBUFFER_PIXELS, Ignored, 0),
    (EGL_MAX_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_MIN_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_NATIVE_RENDERABLE, Exact, DONT_CARE),
    (EGL_NATIVE_VISUAL_ID, Ignored, 0),
    (EGL_NATIVE_VISUAL_TYPE, Exact, DONT_CARE),
    (EGL_RENDERABLE_TYPE, Mask, EGL_OPENGL_ES_BIT),
    (EGL_SAMPLE_BUFFERS, AtLeast, 0),
    (EGL_SAMPLES, AtLeast, 0),
    (EGL_STENCIL_SIZE, AtLeast, 0),
    (EGL_SURFACE_TYPE, Mask, EGL_WINDOW_BIT),
    (EGL_TRANSPARENT_TYPE, Exact, EGL_NONE),
    (EGL_TRANSPARENT_RED_VALUE, Ignored, 0),
    (EGL_TRANSPARENT_GREEN_VALUE, Ignored, 0),
    (EGL_TRANSPARENT_BLUE_VALUE, Ignored, 0),
];

/// Each config with its id, which is also its handle. The kind of surface decides whether there is a back buffer.
fn all() -> impl Iterator<Item = (usize, Config)> {
    (1..).zip(Config::all().filter(|config| config.is_double_buffered && config.accum == 0))
}

pub(super) fn config(handle: EGLConfig) -> EglResult<Config> {
    all().find(|(id, _)| *id == handle.addr()).map(|(_, config)| config).ok_or(EGL_BAD_CONFIG)
}

fn attribute(session: &Session, id: usize, config: Config, name: EGLint) -> Option<EGLint> {
    let visual = session.screen.as_ref().map(|screen| screen.visual);
    let native_surfaces = if visual.is_some() { EGL_WINDOW_BIT | EGL_PIXMAP_BIT } else { 0 };
    Some(match name {
        EGL_CONFIG_ID => id as EGLint,
        EGL_BUFFER_SIZE => 24 + EGLint::from(config.alpha),
        EGL_RED_SIZE | EGL_GREEN_SIZE | EGL_BLUE_SIZE => 8,
        EGL_ALPHA_SIZE => config.alpha.into(),
        EGL_DEPTH_SIZE => config.depth.into(),
        EGL_STENCIL_SIZE => config.stencil.into(),
        EGL_SAMPLE_BUFFERS => (config.samples != 0).into(),
        EGL_SAMPLES => config.samples.into(),
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_CONFORMANT | EGL_RENDERABLE_TYPE => EGL_OPENGL_BIT,
        EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as EGLint,
        EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as EGLint,
        EGL_MAX_SWAP_INTERVAL => 1,
        EGL_NATIVE_RENDERABLE => visual.is_some().into(),
        EGL_NATIVE_VISUAL_ID => visual.map_or(0, |visual| visual.id as EGLint),
        EGL_NATIVE_VISUAL_TYPE => visual.map_or(EGL_NONE, |_| x11_dl::xlib::TrueColor),
        EGL_SURFACE_TYPE => native_surfaces | EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT,
        EGL_MATCH_NATIVE_PIXMAP => return None,
        _ => return CRITERIA.iter().any(|criterion| criterion.0 == name).then_some(0),
    })
}

/// Programs ask for OpenGL ES 1, by name or by default, and then bind OpenGL, because Mesa's configs serve both.
/// A request for a later OpenGL ES finds nothing, which lets a program fall back.
fn attribute_for_choice(session: &Session, id: usize, config: Config, name: EGLint) -> Option<EGLint> {
    let tolerated = if name == EGL_RENDERABLE_TYPE { EGL_OPENGL_ES_BIT } else { 0 };
    attribute(session, id, config, name).map(|value| value | tolerated)
}

/// Stores as many handles as there is room for, and gives their number: that of all, if `list` is null.
unsafe fn hand_over(ids: impl Iterator<Item = usize>, list: *mut EGLConfig, room: EGLint) -> EGLint {
    if list.is_null() {
        return ids.count() as EGLint;
    }
    // SAFETY: the program passes that much room.
    let write = |(index, id)| unsafe { list.add(index).write(to_pointer(id)) };
    ids.take(room.max(0) as usize).enumerate().map(write).fold(0, |count, ()| count + 1)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes room for the count, and null or room for `config_size` handles.
    unsafe { query(num_config, || session(dpy).map(|_| hand_over(all().map(|(id, _)| id), configs, config_size))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    dpy: EGLDisplay,
    attrib_list: *const EGLint,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: as for `eglGetConfigs`, and the list ends.
    unsafe {
        query(num_config, || {
            let (session, mut pairs) = (session(dpy)?, pairs(attrib_list));
            if session.screen.is_none() {
                // The default display may have no server, and programs written for it often leave the type out.
                pairs.insert(0, (EGL_SURFACE_TYPE, EGL_PBUFFER_BIT));
            }
            let request = Request { criteria: CRITERIA, pairs: &pairs };
            ensure(
                !request.has_unknown_name() && pairs.iter().all(|pair| pair.1 >= DONT_CARE || pair.0 == EGL_LEVEL),
                EGL_BAD_ATTRIBUTE,
            )?;
            let will_do = |&(id, config): &_| {
                request.is_met(EGL_CONFIG_ID, |name| attribute_for_choice(&session, id, config, name))
            };
            let mut chosen: Vec<_> = all().filter(will_do).collect();
            chosen.sort_by_key(|&(_, config)| (config.alpha, config.samples, config.depth, config.stencil));
            Ok(hand_over(chosen.into_iter().map(|(id, _)| id), configs, config_size))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    let work =
        || self::attribute(&*session(dpy)?, config.addr(), self::config(config)?, attribute).ok_or(EGL_BAD_ATTRIBUTE);
    // SAFETY: the program passes room for the value.
    unsafe { query(value, work) }
}
