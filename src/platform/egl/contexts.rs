//! Making, binding and destroying contexts.

use super::displays::{check_handle, session};
use super::*;
use crate::platform::attributes::each_pair;
use crate::platform::binding::{self, Api, Binding, RenderContext, Target};
use crate::platform::config::{Config, VersionSupport};
use crate::platform::handles::to_pointer;

thread_local! {
    static BOUND_API: Cell<EGLint> = const { Cell::new(EGL_NONE) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    attempt(|| ensure(api == EGL_OPENGL_API as EGLenum, EGL_BAD_PARAMETER).map(|()| BOUND_API.set(EGL_OPENGL_API)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryAPI() -> EGLenum {
    answer(|| Ok(BOUND_API.get() as EGLenum))
}

/// Checks a context's attributes, and gives whether it is a debug context.
fn parse_attributes(pairs: impl Iterator<Item = (EGLint, EGLint)>) -> EglResult<bool> {
    const DEBUG: EGLint = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    const FORWARD: EGLint = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST: EGLint = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    const RESET_STRATEGIES: [EGLint; 2] =
        [EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT];
    let (mut major, mut minor, mut flags) = (None, 0, 0);
    for (name, value) in pairs {
        match name {
            EGL_CONTEXT_MAJOR_VERSION => major = Some(value),
            EGL_CONTEXT_MINOR_VERSION => minor = value,
            _ => {}
        }
        flags |= match (name, value) {
            (EGL_CONTEXT_MAJOR_VERSION | EGL_CONTEXT_MINOR_VERSION | EGL_CONTEXT_OPENGL_PROFILE_MASK, _) => 0,
            (EGL_CONTEXT_FLAGS_KHR, _) if value & !(DEBUG | FORWARD | ROBUST) == 0 => value,
            (EGL_CONTEXT_OPENGL_DEBUG, 0 | 1) => value * DEBUG,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 0 | 1) => value * FORWARD,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, 0 | 1) => value * ROBUST,
            (_, EGL_NO_RESET_NOTIFICATION) if RESET_STRATEGIES.contains(&name) => 0,
            (_, EGL_LOSE_CONTEXT_ON_RESET) if RESET_STRATEGIES.contains(&name) => ROBUST,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        };
    }
    // A program that names a version without binding an API means OpenGL ES.
    let means_opengl = BOUND_API.get() == EGL_OPENGL_API || major.is_none();
    let is_supported = VersionSupport::of(major.unwrap_or(1), minor, flags & FORWARD != 0) == VersionSupport::Supported;
    ensure(means_opengl && is_supported && flags & ROBUST == 0, EGL_BAD_MATCH).map(|()| flags & DEBUG != 0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share_context: EGLContext,
    attrib_list: *const EGLint,
) -> EGLContext {
    answer(|| {
        let contexts = &session(dpy)?.contexts;
        let buffers = if config.is_null() { Config::default() } else { configs::config(config)? };
        let share = contexts.get(share_context.addr());
        ensure(share.is_some() || share_context.is_null(), EGL_BAD_CONTEXT)?;
        // SAFETY: the program passes a list that ends.
        let is_debug = parse_attributes(unsafe { each_pair(attrib_list, EGL_NONE) })?;
        let context = RenderContext::new(Api::Egl, config.addr(), buffers, share.as_deref(), is_debug);
        Ok(to_pointer(contexts.insert(context.id, context).id))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    attempt(|| session(dpy)?.contexts.remove(ctx.addr()).map(drop).ok_or(EGL_BAD_CONTEXT))
}

fn release() {
    binding::current_of(Api::Egl).inspect(|_| binding::release(true));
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
            return check_handle(dpy).map(|()| release());
        }
        let session = session(dpy)?;
        ensure(!ctx.is_null(), EGL_BAD_MATCH)?;
        let context = session.contexts.get(ctx.addr()).ok_or(EGL_BAD_CONTEXT)?;
        let target = |handle: EGLSurface| {
            let found = (!handle.is_null()).then(|| session.surface(handle)).transpose()?;
            EglResult::Ok(found.map(|found| Target { handle: handle.addr(), surface: found.surface.clone() }))
        };
        let (draw, read) = (target(draw)?, target(read)?);
        ensure(draw.is_some() == read.is_some(), EGL_BAD_MATCH)?;
        binding::make_current(Binding { context, display: dpy.addr(), draw, read }).map_err(|_| EGL_BAD_ACCESS)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseThread() -> EGLBoolean {
    attempt(|| {
        release();
        BOUND_API.set(EGL_NONE);
        Ok(())
    })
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
        let draw = binding::current().filter(|_| context.is_current_here()).and_then(|binding| binding.draw);
        let draw = draw.and_then(|draw| session.surfaces.get(draw.handle));
        match attribute {
            EGL_CONFIG_ID => Ok(context.config_id as EGLint),
            EGL_CONTEXT_CLIENT_TYPE => Ok(EGL_OPENGL_API),
            EGL_CONTEXT_CLIENT_VERSION => Ok(2),
            EGL_RENDER_BUFFER => Ok(draw.map_or(EGL_NONE, |draw| draw.render_buffer())),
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
        let target = binding::current_of(Api::Egl).and_then(|it| if readdraw == EGL_DRAW { it.draw } else { it.read });
        Ok(to_pointer(target.map_or(0, |target| target.handle)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglWaitClient() -> EGLBoolean {
    attempt(|| {
        binding::current_of(Api::Egl).inspect(Binding::finish);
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
        if let Some(binding) = binding::current_of(Api::Egl) {
            session(to_pointer(binding.display))?.screen.iter().for_each(|screen| screen.connection.synchronize());
            binding.catch_up();
        }
        Ok(())
    })
}
