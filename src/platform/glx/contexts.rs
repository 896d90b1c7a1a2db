//! Making, binding and destroying contexts.

use super::configs::FbConfig;
use super::*;
use crate::api::state::attribute_stacks::{pop_attrib, push_attrib};
use crate::context::Context;
use crate::gl::glx::*;
use crate::platform::attributes::{each_pair, store};
use crate::platform::binding::{self, Api, Binding, RenderContext, Target};
use crate::platform::config::VersionSupport;
use crate::platform::handles::to_pointer;

static CONTEXTS: Handles<RenderContext> = Handles::new();

/// A context that is destroyed while it is current keeps its handle until it is released.
fn context(handle: GLXContext) -> Result<Arc<RenderContext>, Error> {
    let current = || binding::current_of(Api::Glx).map(|binding| binding.context).filter(|it| it.id == handle.addr());
    CONTEXTS.get(handle.addr()).or_else(current).ok_or(Error::BadContext)
}

fn create(config: FbConfig, render_type: c_int, share: GLXContext, is_debug: bool) -> Result<GLXContext, Error> {
    match render_type {
        GLX_RGBA_TYPE => {}
        GLX_COLOR_INDEX_TYPE => return Err(Error::Match),
        _ => return Err(Error::Value),
    }
    let share = if share.is_null() { None } else { Some(context(share)?) };
    let context = RenderContext::new(Api::Glx, config.id, config.config, share.as_deref(), is_debug);
    Ok(to_pointer(CONTEXTS.insert(context.id, context).id))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    dpy: *mut Display,
    vis: *mut XVisualInfo,
    shareList: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the program passes an open display and a visual.
    unsafe {
        serve(dpy, Request::CreateContext, 0, |server| {
            create(server.config_of_visual(vis).ok_or(Error::Value)?, GLX_RGBA_TYPE, shareList, false)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    dpy: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share_list: GLXContext,
    _direct: Bool,
) -> GLXContext {
    let work = |server: &Server| create(server.config(config.addr())?, render_type, share_list, false);
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::CreateNewContext, 0, work) }
}

/// Checks a list of `GLX_ARB_create_context`, and gives the render type and whether a debug context is wanted.
fn parse_attributes(pairs: impl Iterator<Item = (c_int, c_int)>) -> Result<(c_int, bool), Error> {
    const FLAGS: c_int = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let (mut major, mut minor, mut flags, mut render_type) = (1, 0, 0, GLX_RGBA_TYPE);
    for pair in pairs {
        match pair {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, value) => major = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, value) => minor = value,
            (GLX_CONTEXT_FLAGS_ARB, value) if value & !FLAGS == 0 => flags = value,
            (GLX_RENDER_TYPE, value) => render_type = value,
            // Before OpenGL 3.2 the profile makes no difference.
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB)
            | (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => {}
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Error::BadProfile),
            _ => return Err(Error::Value),
        }
    }
    match VersionSupport::of(major, minor, flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0) {
        VersionSupport::Supported => Ok((render_type, flags & GLX_CONTEXT_DEBUG_BIT_ARB != 0)),
        VersionSupport::TooNew if render_type == GLX_RGBA_TYPE => Err(Error::BadConfig),
        _ => Err(Error::Match),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    dpy: *mut Display,
    config: GLXFBConfig,
    share_context: GLXContext,
    _direct: Bool,
    attrib_list: *const c_int,
) -> GLXContext {
    // SAFETY: the program passes an open display and a list that ends.
    unsafe {
        serve(dpy, Request::CreateContextAttribs, 0, |server| {
            let config = server.config(config.addr())?;
            let (render_type, is_debug) = parse_attributes(each_pair(attrib_list, 0))?;
            create(config, render_type, share_context, is_debug)
        })
    }
}

/// The display may already be closed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(dpy: *mut Display, ctx: GLXContext) {
    if !ctx.is_null() && shielded(|| CONTEXTS.remove(ctx.addr()).is_none() && context(ctx).is_err()) == Some(true) {
        // SAFETY: a program that passes a bad context has at least an open display.
        unsafe { serve::<()>(dpy, Request::DestroyContext, 0, |_| Err(Error::BadContext)) }
    }
}

fn bind(server: &Server, draw: GLXDrawable, read: GLXDrawable, handle: GLXContext) -> Result<bool, Error> {
    if handle.is_null() {
        return Err(Error::Match);
    }
    let context = context(handle)?;
    let (display, current) = (server.connection.display().addr(), binding::current_of(Api::Glx));
    let bound: Vec<_> =
        current.filter(|old| old.display == display).into_iter().flat_map(|old| [old.draw, old.read]).collect();
    let target = |id: GLXDrawable| {
        let handle = id as usize;
        let found = server.drawable(id, context.config_id, context.config);
        let found = found.map(|drawable| Target { handle, surface: drawable.surface.clone() });
        found.or_else(|error| bound.iter().flatten().find(|target| target.handle == handle).cloned().ok_or(error))
    };
    // Before OpenGL 3.0 a context needs both drawables.
    if draw == 0 || read == 0 {
        return Err(Error::Match);
    }
    let (draw, read) = (Some(target(draw)?), Some(target(read)?));
    binding::make_current(Binding { context, display, draw, read }).map(|()| true).map_err(|_| Error::Access)
}

/// To release a context, the display may already be closed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    if ctx.is_null() && draw == 0 && read == 0 {
        return shielded(|| binding::current_of(Api::Glx).inspect(|_| binding::release(true))).is_some().into();
    }
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::MakeCurrent, draw, |server| bind(server, draw, read, ctx)) }.into()
}

/// Pushes attributes in one context and pops them in the other, on stacks of their own.
fn copy_attributes(from: &mut Context, to: &mut Context, mask: u32) {
    let stacks = (std::mem::take(&mut from.attribute_stacks), std::mem::take(&mut to.attribute_stacks));
    let pushed = push_attrib(from, mask);
    to.attribute_stacks = std::mem::take(&mut from.attribute_stacks);
    if let Err(error) = pushed.and_then(|()| pop_attrib(to)) {
        to.report("glXCopyContext", error);
    }
    (from.attribute_stacks, to.attribute_stacks) = stacks;
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(dpy: *mut Display, src: GLXContext, dst: GLXContext, mask: c_ulong) {
    let work = |_: &Server| {
        let (source, destination) = (context(src)?, context(dst)?);
        if destination.is_current_anywhere() {
            return Err(Error::Access);
        }
        if source.id == destination.id {
            return Ok(());
        }
        let copy = |from: &mut _| destination.with_core(|to| copy_attributes(from, to, mask as u32));
        source.with_core(copy).flatten().map_err(|_| Error::Access)
    };
    // SAFETY: the program passes an open display.
    unsafe { serve(dpy, Request::CopyContext, 0, work) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(dpy: *mut Display, ctx: GLXContext) -> Bool {
    // SAFETY: the program passes an open display.
    (context(ctx).is_ok() || unsafe { serve(dpy, Request::IsDirect, 0, |_| Err(Error::BadContext)) }).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program passes an open display and room for the value.
    unsafe {
        let config = serve(dpy, Request::QueryContext, 0, |server| Ok(server.config(context(ctx)?.config_id).ok()));
        match (config, attribute) {
            (None, _) => GLX_BAD_CONTEXT,
            (Some(config), GLX_FBCONFIG_ID | GLX_SCREEN | GLX_VISUAL_ID) => config.store_attribute(attribute, value),
            (_, GLX_RENDER_TYPE) => {
                store(value, GLX_RGBA_TYPE);
                0
            }
            _ => GLX_BAD_ATTRIBUTE,
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitGL() {
    shielded(|| binding::current_of(Api::Glx).inspect(Binding::finish));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXWaitX() {
    shielded(|| {
        let binding = binding::current_of(Api::Glx)?;
        SERVERS.get(binding.display)?.connection.synchronize();
        binding.catch_up();
        Some(())
    });
}
