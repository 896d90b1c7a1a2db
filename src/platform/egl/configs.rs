//! Configs, their attributes, and the choice among them.

use super::displays::{Session, session};
use super::*;
use crate::platform::attributes::{ConfigRequest, Criterion, DONT_CARE, value_of};
use crate::platform::config::{Config, MAX_SIZE};
use crate::platform::handles::to_pointer;
use std::sync::atomic::Ordering;

/// EGL 1.5, table 3.4.
const CRITERIA: &[Criterion] = &[
    Criterion::exact(EGL_CONFIG_ID, DONT_CARE),
    Criterion::at_least(EGL_BUFFER_SIZE),
    Criterion::at_least(EGL_RED_SIZE),
    Criterion::at_least(EGL_GREEN_SIZE),
    Criterion::at_least(EGL_BLUE_SIZE),
    Criterion::at_least(EGL_LUMINANCE_SIZE),
    Criterion::at_least(EGL_ALPHA_SIZE),
    Criterion::at_least(EGL_ALPHA_MASK_SIZE),
    Criterion::exact(EGL_BIND_TO_TEXTURE_RGB, DONT_CARE),
    Criterion::exact(EGL_BIND_TO_TEXTURE_RGBA, DONT_CARE),
    Criterion::exact(EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER),
    Criterion::exact(EGL_CONFIG_CAVEAT, DONT_CARE),
    Criterion::mask(EGL_CONFORMANT, 0),
    Criterion::at_least(EGL_DEPTH_SIZE),
    Criterion::exact(EGL_LEVEL, 0),
    Criterion::ignored(EGL_MATCH_NATIVE_PIXMAP),
    Criterion::ignored(EGL_MAX_PBUFFER_WIDTH),
    Criterion::ignored(EGL_MAX_PBUFFER_HEIGHT),
    Criterion::ignored(EGL_MAX_PBUFFER_PIXELS),
    Criterion::exact(EGL_MAX_SWAP_INTERVAL, DONT_CARE),
    Criterion::exact(EGL_MIN_SWAP_INTERVAL, DONT_CARE),
    Criterion::exact(EGL_NATIVE_RENDERABLE, DONT_CARE),
    Criterion::ignored(EGL_NATIVE_VISUAL_ID),
    Criterion::exact(EGL_NATIVE_VISUAL_TYPE, DONT_CARE),
    Criterion::mask(EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT),
    Criterion::at_least(EGL_SAMPLE_BUFFERS),
    Criterion::at_least(EGL_SAMPLES),
    Criterion::at_least(EGL_STENCIL_SIZE),
    Criterion::mask(EGL_SURFACE_TYPE, EGL_WINDOW_BIT),
    Criterion::exact(EGL_TRANSPARENT_TYPE, EGL_NONE),
    Criterion::ignored(EGL_TRANSPARENT_RED_VALUE),
    Criterion::ignored(EGL_TRANSPARENT_GREEN_VALUE),
    Criterion::ignored(EGL_TRANSPARENT_BLUE_VALUE),
];

#[derive(Clone, Copy)]
pub(super) struct EglConfig {
    /// Its place in the list, from 1. Also its handle.
    pub id: usize,
    /// That of a window. Other kinds of surface have no back buffer.
    pub config: Config,
}

/// Every display has the same configs.
fn all() -> Vec<EglConfig> {
    let configs = Config::all().into_iter().filter(|config| config.is_double_buffered && config.accum_bits == 0);
    (1..).zip(configs).map(|(id, config)| EglConfig { id, config }).collect()
}

pub(super) fn find(handle: EGLConfig) -> EglResult<EglConfig> {
    all().into_iter().find(|config| config.id == handle.addr()).ok_or(EGL_BAD_CONFIG)
}

fn is_criterion(name: EGLint) -> bool {
    CRITERIA.iter().any(|criterion| criterion.name == name)
}

fn attribute_of(session: &Session, EglConfig { id, config }: EglConfig, name: EGLint) -> Option<EGLint> {
    let visual = session.screen.as_ref().map(|screen| screen.visual);
    let native_surfaces = if visual.is_some() { EGL_WINDOW_BIT | EGL_PIXMAP_BIT } else { 0 };
    Some(match name {
        EGL_CONFIG_ID => id as EGLint,
        EGL_BUFFER_SIZE => config.bits_per_pixel().into(),
        EGL_RED_SIZE | EGL_GREEN_SIZE | EGL_BLUE_SIZE => config.color_bits().into(),
        EGL_ALPHA_SIZE => config.alpha_bits().into(),
        EGL_DEPTH_SIZE => config.depth_bits.into(),
        EGL_STENCIL_SIZE => config.stencil_bits.into(),
        EGL_SAMPLE_BUFFERS => (config.samples != 0).into(),
        EGL_SAMPLES => config.samples.into(),
        EGL_BIND_TO_TEXTURE_RGB => (config.samples == 0).into(),
        EGL_BIND_TO_TEXTURE_RGBA => (config.samples == 0 && config.has_alpha).into(),
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_CONFORMANT | EGL_RENDERABLE_TYPE => {
            EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT
        }
        EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as EGLint,
        EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as EGLint,
        EGL_MAX_SWAP_INTERVAL => 1,
        EGL_NATIVE_RENDERABLE => visual.is_some().into(),
        EGL_NATIVE_VISUAL_ID => visual.map_or(0, |visual| visual.id as EGLint),
        EGL_NATIVE_VISUAL_TYPE if visual.is_some() => x11_dl::xlib::TrueColor,
        EGL_NATIVE_VISUAL_TYPE => EGL_NONE,
        EGL_SURFACE_TYPE => native_surfaces | EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT,
        EGL_MATCH_NATIVE_PIXMAP => return None,
        _ if is_criterion(name) => 0,
        _ => return None,
    })
}

fn can_be_wished(name: EGLint, value: EGLint) -> bool {
    match name {
        EGL_LEVEL => true,
        _ if value == DONT_CARE => true,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => matches!(value, 0 | 1),
        EGL_COLOR_BUFFER_TYPE => matches!(value, EGL_RGB_BUFFER | EGL_LUMINANCE_BUFFER),
        EGL_CONFIG_CAVEAT => matches!(value, EGL_NONE | EGL_SLOW_CONFIG | EGL_NON_CONFORMANT_CONFIG),
        EGL_TRANSPARENT_TYPE => matches!(value, EGL_NONE | EGL_TRANSPARENT_RGB),
        _ => value >= 0,
    }
}

/// The configs that will do, best first (EGL 1.5, 3.4.1).
fn choose(session: &Session, mut wishes: Pairs) -> EglResult<Vec<EglConfig>> {
    for &(name, value) in &wishes {
        ensure(is_criterion(name), EGL_BAD_ATTRIBUTE)?;
        ensure(can_be_wished(name, value), EGL_BAD_ATTRIBUTE)?;
    }
    let is_for_desktop = value_of(&wishes, EGL_RENDERABLE_TYPE) == Some(EGL_OPENGL_BIT);
    session.chose_for_desktop.store(is_for_desktop, Ordering::Relaxed);
    if session.screen.is_none() {
        // The default display may have no server, and programs written for it often leave the type out.
        wishes.insert(0, (EGL_SURFACE_TYPE, EGL_PBUFFER_BIT));
    }
    let request = ConfigRequest { criteria: CRITERIA, id_name: EGL_CONFIG_ID, wishes: &wishes };
    let mut chosen = all();
    chosen.retain(|&config| request.is_met(|name| attribute_of(session, config, name)));
    chosen.sort_by_key(|EglConfig { config, .. }| {
        (config.bits_per_pixel(), config.samples, config.depth_bits, config.stencil_bits)
    });
    Ok(chosen)
}

/// Stores as many handles as there is room for, and gives their number: that of all, if `list` is null.
///
/// # Safety
/// `list` is null or has so much room.
unsafe fn hand_over(configs: &[EglConfig], list: *mut EGLConfig, room: EGLint) -> EGLint {
    if list.is_null() {
        return configs.len() as EGLint;
    }
    let count = configs.len().min(room.max(0) as usize);
    for (index, config) in configs[..count].iter().enumerate() {
        // SAFETY: the caller vouches for the room.
        unsafe { list.add(index).write(to_pointer(config.id)) };
    }
    count as EGLint
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program passes room for the count, and null or room for `config_size` handles.
    unsafe {
        query(num_config, || {
            session(dpy)?;
            Ok(hand_over(&all(), configs, config_size))
        })
    }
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
            let session = session(dpy)?;
            let chosen = choose(&session, pairs(attrib_list))?;
            Ok(hand_over(&chosen, configs, config_size))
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
    let work = || {
        let session = session(dpy)?;
        attribute_of(&session, find(config)?, attribute).ok_or(EGL_BAD_ATTRIBUTE)
    };
    // SAFETY: the program passes room for the value.
    unsafe { query(value, work) }
}
