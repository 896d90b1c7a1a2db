//! Making, binding and destroying contexts.

use super::displays::{Session, check_handle, session};
use super::*;
use crate::platform::attributes::value_of;
use crate::platform::binding::{self, Api, Binding, BoundSurface, RenderContext};
use crate::platform::config::Config;
use crate::platform::handles::to_pointer;
use crate::profile::{self, ContextFlags, Profile, ProfileRequest, ResetStrategy};
use std::sync::atomic::Ordering;

thread_local! {
    /// `None` until the program binds one.
    static BOUND_API: Cell<Option<EGLint>> = const { Cell::new(None) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    attempt(|| {
        let api = api as EGLint;
        ensure(matches!(api, EGL_OPENGL_API | EGL_OPENGL_ES_API), EGL_BAD_PARAMETER)?;
        BOUND_API.set(Some(api));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryAPI() -> EGLenum {
    answer(|| Ok(BOUND_API.get().unwrap_or(EGL_OPENGL_ES_API) as EGLenum))
}

/// The flags of `EGL_KHR_create_context`.
fn parse_flags(bits: EGLint) -> EglResult<ContextFlags> {
    const DEBUG: EGLint = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    const FORWARD_COMPATIBLE: EGLint = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST_ACCESS: EGLint = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    ensure(bits & !(DEBUG | FORWARD_COMPATIBLE | ROBUST_ACCESS) == 0, EGL_BAD_ATTRIBUTE)?;
    let mut flags = ContextFlags::empty();
    flags.set(ContextFlags::DEBUG, bits & DEBUG != 0);
    flags.set(ContextFlags::FORWARD_COMPATIBLE, bits & FORWARD_COMPATIBLE != 0);
    flags.set(ContextFlags::ROBUST_ACCESS, bits & ROBUST_ACCESS != 0);
    Ok(flags)
}

/// A flag that has a boolean attribute of its own.
fn flag_if(value: EGLint, flag: ContextFlags) -> EglResult<ContextFlags> {
    match value {
        0 => Ok(ContextFlags::empty()),
        1 => Ok(flag),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

fn parse_reset_strategy(value: EGLint) -> EglResult<ResetStrategy> {
    match value {
        EGL_NO_RESET_NOTIFICATION => Ok(ResetStrategy::NoNotification),
        EGL_LOSE_CONTEXT_ON_RESET => Ok(ResetStrategy::LoseContext),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

fn is_only_for_desktop(name: EGLint, value: EGLint) -> bool {
    match name {
        EGL_CONTEXT_OPENGL_PROFILE_MASK | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE => true,
        EGL_CONTEXT_FLAGS_KHR => value & !EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR != 0,
        _ => false,
    }
}

/// With no API bound, the specification means OpenGL ES. A program that has chosen its config for desktop OpenGL
/// alone, and names no version, has plainly forgotten to bind that.
fn means_es(session: &Session, pairs: &Pairs) -> bool {
    if let Some(api) = BOUND_API.get() {
        return api == EGL_OPENGL_ES_API;
    }
    value_of(pairs, EGL_CONTEXT_MAJOR_VERSION).is_some() || !session.chose_for_desktop.load(Ordering::Relaxed)
}

/// The profile that a list of attributes asks for (EGL 1.5, section 3.7.1).
fn choose_profile(is_es: bool, pairs: Pairs) -> EglResult<Profile> {
    let mut request = ProfileRequest::default();
    let mut profile_mask = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
    for (name, value) in pairs {
        ensure(!is_es || !is_only_for_desktop(name, value), EGL_BAD_ATTRIBUTE)?;
        match name {
            EGL_CONTEXT_MAJOR_VERSION => request.major = value,
            EGL_CONTEXT_MINOR_VERSION => request.minor = value,
            EGL_CONTEXT_OPENGL_PROFILE_MASK => profile_mask = value,
            EGL_CONTEXT_FLAGS_KHR => request.flags |= parse_flags(value)?,
            EGL_CONTEXT_OPENGL_DEBUG => request.flags |= flag_if(value, ContextFlags::DEBUG)?,
            EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE => request.flags |= flag_if(value, ContextFlags::FORWARD_COMPATIBLE)?,
            EGL_CONTEXT_OPENGL_ROBUST_ACCESS | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT => {
                request.flags |= flag_if(value, ContextFlags::ROBUST_ACCESS)?;
            }
            EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY | EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT => {
                request.reset_strategy = parse_reset_strategy(value)?;
            }
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
    }

    if is_es {
        request.ask_for_es();
    } else if request.has_profiles() {
        request.api = match profile_mask {
            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => profile::Api::Core,
            EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => profile::Api::Compatibility,
            _ => return Err(EGL_BAD_MATCH),
        };
    } else if request.major == 3 && request.minor == 1 {
        // Of the later versions, only the core profile may stand for 3.1 (section 3.7.1.1).
        request.api = profile::Api::Core;
    }
    request.choose().map_err(|_| EGL_BAD_MATCH)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share_context: EGLContext,
    attrib_list: *const EGLint,
) -> EGLContext {
    answer(|| {
        let session = session(dpy)?;
        // A context with no config draws to the back buffer of a window, as the others do.
        let no_config = Config { is_double_buffered: true, ..Config::default() };
        let buffers = if config.is_null() { no_config } else { configs::find(config)?.config };
        let share = session.contexts.get(share_context.addr());
        ensure(share.is_some() || share_context.is_null(), EGL_BAD_CONTEXT)?;
        // SAFETY: the program passes a list that ends.
        let pairs = unsafe { pairs(attrib_list) };
        let profile = choose_profile(means_es(&session, &pairs), pairs)?;
        ensure(share.as_ref().is_none_or(|share| share.can_share_with(&profile)), EGL_BAD_MATCH)?;
        let context = RenderContext::new(Api::Egl, config.addr(), buffers, share.as_deref(), profile);
        let id = context.id;
        session.contexts.insert(id, context);
        Ok(to_pointer(id))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    attempt(|| session(dpy)?.contexts.remove(ctx.addr()).map(drop).ok_or(EGL_BAD_CONTEXT))
}

fn release() {
    if binding::current_of(Api::Egl).is_some() {
        binding::release();
    }
}

fn surface_to_bind(session: &Session, handle: EGLSurface) -> EglResult<Option<BoundSurface>> {
    if handle.is_null() {
        return Ok(None);
    }
    Ok(Some(BoundSurface { handle: handle.addr(), surface: session.surface(handle)?.surface.clone() }))
}

/// Any context can draw to any surface: the surface's config decides the buffers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    ctx: EGLContext,
) -> EGLBoolean {
    attempt(|| {
        if ctx.is_null() && draw.is_null() && read.is_null() {
            check_handle(dpy)?;
            release();
            return Ok(());
        }
        let session = session(dpy)?;
        ensure(!ctx.is_null(), EGL_BAD_MATCH)?;
        let context = session.contexts.get(ctx.addr()).ok_or(EGL_BAD_CONTEXT)?;
        let draw = surface_to_bind(&session, draw)?;
        let read = surface_to_bind(&session, read)?;
        ensure(draw.is_some() == read.is_some(), EGL_BAD_MATCH)?;
        binding::make_current(Binding { context, display: dpy.addr(), draw, read }).map_err(|_| EGL_BAD_ACCESS)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseThread() -> EGLBoolean {
    attempt(|| {
        release();
        BOUND_API.set(None);
        Ok(())
    })
}

/// The buffer that a context draws to, if it is current to this thread and has a surface.
fn render_buffer(session: &Session, context: &RenderContext) -> Option<EGLint> {
    let binding = binding::current().filter(|binding| binding.context.id == context.id)?;
    Some(session.surfaces.get(binding.draw?.handle)?.render_buffer())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    dpy: EGLDisplay,
    ctx: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    let work = || {
        let session = session(dpy)?;
        let context = session.contexts.get(ctx.addr()).ok_or(EGL_BAD_CONTEXT)?;
        match attribute {
            EGL_CONFIG_ID => Ok(context.config_id as EGLint),
            EGL_CONTEXT_CLIENT_TYPE if context.profile.api.is_es() => Ok(EGL_OPENGL_ES_API),
            EGL_CONTEXT_CLIENT_TYPE => Ok(EGL_OPENGL_API),
            EGL_CONTEXT_CLIENT_VERSION => Ok(context.profile.version.major.into()),
            EGL_RENDER_BUFFER => Ok(render_buffer(&session, &context).unwrap_or(EGL_NONE)),
            _ => Err(EGL_BAD_ATTRIBUTE),
        }
    };
    // SAFETY: the program passes room for the value.
    unsafe { query(value, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentContext() -> EGLContext {
    answer(|| Ok(to_pointer(binding::current_of(Api::Egl).map_or(0, |binding| binding.context.id))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    answer(|| Ok(to_pointer(binding::current_of(Api::Egl).map_or(0, |binding| binding.display))))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetCurrentSurface(readdraw: EGLint) -> EGLSurface {
    answer(|| {
        ensure(matches!(readdraw, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER)?;
        let Some(binding) = binding::current_of(Api::Egl) else { return Ok(std::ptr::null_mut()) };
        let bound = if readdraw == EGL_DRAW { binding.draw } else { binding.read };
        Ok(to_pointer(bound.map_or(0, |bound| bound.handle)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitClient() -> EGLBoolean {
    attempt(|| {
        if let Some(binding) = binding::current_of(Api::Egl) {
            binding.finish();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitGL() -> EGLBoolean {
    // SAFETY: the function takes no pointer.
    unsafe { eglWaitClient() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    attempt(|| {
        ensure(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER)?;
        let Some(binding) = binding::current_of(Api::Egl) else { return Ok(()) };
        if let Some(screen) = &session(to_pointer(binding.display))?.screen {
            screen.connection.synchronize();
        }
        binding.catch_up();
        Ok(())
    })
}
