//! OSMesa: rendering into the program's memory, which is brought up to date by `glFlush` and `glFinish`.
#![allow(non_snake_case, reason = "C names")]

mod buffer;

use super::attributes::{each_pair, store};
use super::binding::{self, Api, Binding, RenderContext, Target};
use super::config::{Config, MAX_SIZE, VersionSupport};
use super::handles::{Handles, to_pointer};
use super::surface::Surface;
use crate::api::boundary::{proc_address, shielded};
use crate::context::drawable::{Demand, Drawable};
use crate::error::warn;
use crate::gl::*;
use crate::image::Image;
use crate::memory;
use crate::sync::Mutex;
use buffer::ClientBuffer;
use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::ptr::null_mut;
use std::sync::Arc;

pub const OSMESA_COLOR_INDEX: GLenum = 0x1900;
pub const OSMESA_RGBA: GLenum = 0x1908;
pub const OSMESA_BGRA: GLenum = 0x1;
pub const OSMESA_ARGB: GLenum = 0x2;
pub const OSMESA_RGB: GLenum = 0x1907;
pub const OSMESA_BGR: GLenum = 0x4;
pub const OSMESA_RGB_565: GLenum = 0x5;
pub const OSMESA_ROW_LENGTH: GLint = 0x10;
pub const OSMESA_Y_UP: GLint = 0x11;
pub const OSMESA_WIDTH: GLint = 0x20;
pub const OSMESA_HEIGHT: GLint = 0x21;
pub const OSMESA_FORMAT: GLint = 0x22;
pub const OSMESA_TYPE: GLint = 0x23;
pub const OSMESA_MAX_WIDTH: GLint = 0x24;
pub const OSMESA_MAX_HEIGHT: GLint = 0x25;
pub const OSMESA_DEPTH_BITS: GLint = 0x30;
pub const OSMESA_STENCIL_BITS: GLint = 0x31;
pub const OSMESA_ACCUM_BITS: GLint = 0x32;
pub const OSMESA_PROFILE: GLint = 0x33;
pub const OSMESA_CORE_PROFILE: GLint = 0x34;
pub const OSMESA_COMPAT_PROFILE: GLint = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: GLint = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: GLint = 0x37;

pub type OSMesaContext = *mut c_void;
pub type OSMESAproc = Option<unsafe extern "C" fn()>;

struct OffscreenContext {
    context: Arc<RenderContext>,
    canvas: Mutex<Canvas>,
}

struct Canvas {
    buffer: ClientBuffer,
    surface: Option<Arc<Surface>>,
    /// What `OSMesaGetDepthBuffer` last handed out.
    depth_copy: Vec<u32>,
}

static CONTEXTS: Handles<OffscreenContext> = Handles::new();

fn current() -> Option<Arc<OffscreenContext>> {
    CONTEXTS.get(binding::current_of(Api::OsMesa)?.context.id)
}

fn create(format: GLenum, [depth, stencil, accum]: [GLint; 3], share: OSMesaContext) -> Option<OSMesaContext> {
    if format == OSMESA_COLOR_INDEX {
        warn(format_args!("OSMesa: colour-index contexts are not supported"));
    }
    let config = Config {
        alpha: if buffer::component_bytes(format)?.len() == 4 { 8 } else { 0 },
        depth: match depth {
            ..=0 => 0,
            1..=16 if stencil <= 0 => 16,
            _ => 24,
        },
        stencil: if stencil > 0 { 8 } else { 0 },
        accum: if accum > 0 { 16 } else { 0 },
        ..Config::default()
    };
    let share = if share.is_null() { None } else { Some(CONTEXTS.get(share.addr())?.context.clone()) };
    let context = Arc::new(RenderContext::new(Api::OsMesa, 0, config, share.as_deref(), false));
    let (id, component_type) = (context.id, GL_UNSIGNED_BYTE);
    let buffer =
        ClientBuffer { address: null_mut(), size: (0, 0), format, component_type, row_length: 0, is_bottom_up: true };
    let canvas = Mutex::new(Canvas { buffer, surface: None, depth_copy: Vec::new() });
    CONTEXTS.insert(id, OffscreenContext { context, canvas });
    Some(to_pointer(id))
}

/// Makes a context with a 24-bit depth buffer and an 8-bit stencil buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    shielded(|| create(format, [24, 8, 0], sharelist)).flatten().unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    shielded(|| create(format, [depthBits, stencilBits, accumBits], sharelist)).flatten().unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    let work = || {
        let (mut format, mut bits, mut major, mut minor) = (OSMESA_RGBA, [0; 3], 1, 0);
        // SAFETY: the list ends with a zero.
        for (name, value) in unsafe { each_pair(attribList, 0) } {
            match (name, value) {
                (OSMESA_FORMAT, _) => format = value as GLenum,
                (OSMESA_DEPTH_BITS, 0..) => bits[0] = value,
                (OSMESA_STENCIL_BITS, 0..) => bits[1] = value,
                (OSMESA_ACCUM_BITS, 0..) => bits[2] = value,
                (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => {}
                (OSMESA_CONTEXT_MAJOR_VERSION, _) => major = value,
                (OSMESA_CONTEXT_MINOR_VERSION, _) => minor = value,
                (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => return None,
                _ => {
                    warn(format_args!("OSMesaCreateContextAttribs: attribute {name:#x} cannot be {value}"));
                    return None;
                }
            }
        }
        (VersionSupport::of(major, minor, false) == VersionSupport::Supported)
            .then(|| create(format, bits, sharelist))?
    };
    shielded(work).flatten().unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    shielded(|| {
        if CONTEXTS.remove(ctx.addr()).is_some_and(|removed| removed.context.is_current_here()) {
            binding::release(false);
        }
    });
}

/// A null context and buffer release the current context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    ctx: OSMesaContext,
    buffer: *mut c_void,
    r#type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    let work = || {
        if ctx.is_null() && buffer.is_null() {
            binding::release(true);
            return Some(());
        }
        let offscreen = CONTEXTS.get(ctx.addr()).filter(|_| !buffer.is_null())?;
        let side = |side: GLsizei| usize::try_from(side).ok().filter(|side| (1..=MAX_SIZE).contains(side));
        let size = (side(width)?, side(height)?);
        let mut canvas = offscreen.canvas.lock();
        let client = ClientBuffer { address: buffer, size, component_type: r#type, ..canvas.buffer };
        client.bytes_per_pixel()?;
        let surface = match canvas.surface.clone().filter(|surface| surface.size() == size) {
            Some(surface) => surface,
            None => Surface::pbuffer(offscreen.context.config, size, false).ok()?,
        };
        if canvas.buffer.address != buffer || canvas.buffer.size != size || canvas.buffer.component_type != r#type {
            surface.set_output(Box::new(client));
        }
        (canvas.buffer, canvas.surface) = (client, Some(surface.clone()));
        drop(canvas);
        let draw = Some(Target { handle: 0, surface });
        binding::make_current(Binding { context: offscreen.context.clone(), display: 0, read: draw.clone(), draw }).ok()
    };
    shielded(work).flatten().is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    to_pointer(binding::current_of(Api::OsMesa).map_or(0, |binding| binding.context.id))
}

fn report(command: &str, error: crate::error::GlError) {
    if let Some(binding) = binding::current() {
        let _ = binding.context.with_core(|ctx| ctx.report(command, error));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    let work = || {
        let Some(offscreen) = current() else { return Ok(()) };
        let mut canvas = offscreen.canvas.lock();
        match pname {
            OSMESA_ROW_LENGTH => canvas.buffer.row_length = crate::error::non_negative("row length", value)?,
            OSMESA_Y_UP => canvas.buffer.is_bottom_up = value != 0,
            _ => return Err(crate::error::bad_enum("pname", pname as GLenum)),
        }
        canvas.surface.iter().for_each(|surface| surface.set_output(Box::new(canvas.buffer)));
        Ok(())
    };
    shielded(|| work().unwrap_or_else(|error| report("OSMesaPixelStore", error)));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    shielded(|| {
        let answer = match (pname, current().map(|offscreen| offscreen.canvas.lock().buffer)) {
            (OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT, _) => MAX_SIZE,
            (_, None) => 0,
            (OSMESA_WIDTH, Some(buffer)) => buffer.size.0,
            (OSMESA_HEIGHT, Some(buffer)) => buffer.size.1,
            (OSMESA_FORMAT, Some(buffer)) => buffer.format as usize,
            (OSMESA_TYPE, Some(buffer)) => buffer.component_type as usize,
            (OSMESA_ROW_LENGTH, Some(buffer)) => buffer.row_length,
            (OSMESA_Y_UP, Some(buffer)) => buffer.is_bottom_up.into(),
            _ => return report("OSMesaGetIntegerv", crate::error::bad_enum("pname", pname as GLenum)),
        };
        // SAFETY: the program passes room for one value.
        unsafe { store(value, answer as GLint) };
    });
}

/// Depth values in the order of the colour buffer's rows: shorts, or 24 bits in the low end of words.
fn pack_depth(image: &Image, bytes_per_value: usize, is_bottom_up: bool, copy: &mut Vec<u32>) -> Option<()> {
    let (width, height) = (image.extent().width, image.extent().height);
    let words = (width * height * bytes_per_value).div_ceil(4);
    if copy.len() != words {
        *copy = memory::zeroed(words).ok()?;
    }
    let keys = (0..height).flat_map(|row| image.row(0, 0, if is_bottom_up { row } else { height - 1 - row }));
    if bytes_per_value == 2 {
        bytemuck::cast_slice_mut::<u32, u16>(copy).iter_mut().zip(keys).for_each(|(value, &key)| *value = key as u16);
    } else {
        copy.iter_mut().zip(keys).for_each(|(value, &key)| *value = key);
    }
    Some(())
}

/// Gives a copy of the depth buffer as it is now, which lasts until the next call or the context's end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytesPerValue: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let work = || {
        let offscreen = CONTEXTS.get(c.addr())?;
        if offscreen.context.is_current_here() {
            offscreen.context.with_core(|ctx| ctx.finish()).ok()?;
        }
        let canvas = &mut *offscreen.canvas.lock();
        let image = canvas.surface.as_ref()?.buffers(Demand::default()).ok()?.depth?.snapshot();
        let bytes = if offscreen.context.config.depth == 16 { 2 } else { 4 };
        pack_depth(&image, bytes, canvas.buffer.is_bottom_up, &mut canvas.depth_copy)?;
        Some((canvas.buffer.size, bytes as GLint, canvas.depth_copy.as_mut_ptr().cast()))
    };
    // SAFETY: the program passes room for one value each.
    unsafe { describe(shielded(work).flatten(), [width, height, bytesPerValue], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let work = || {
        let client = CONTEXTS.get(c.addr())?.canvas.lock().buffer;
        binding::current_of(Api::OsMesa).filter(|binding| binding.context.id == c.addr()).inspect(Binding::flush);
        (!client.address.is_null()).then_some((client.size, client.format as GLint, client.address))
    };
    // SAFETY: the program passes room for one value each.
    unsafe { describe(shielded(work).flatten(), [width, height, format], buffer) }
}

/// Stores a buffer's size, kind and address, or zeros if there is none.
unsafe fn describe(
    buffer: Option<((usize, usize), GLint, *mut c_void)>,
    numbers: [*mut GLint; 3],
    pointer: *mut *mut c_void,
) -> GLboolean {
    let ((width, height), kind, address) = buffer.unwrap_or_default();
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        numbers.into_iter().zip([width as GLint, height as GLint, kind]).for_each(|(to, value)| store(to, value));
        store(pointer, address);
    }
    buffer.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the program passes a string.
    unsafe { super::function_named(funcName) }
}

/// Turns the clamping of fragment colours on or off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaColorClamp(enable: GLboolean) {
    const GL_CLAMP_FRAGMENT_COLOR: GLenum = 0x891B;
    const GL_FIXED_ONLY: GLenum = 0x891D;
    // SAFETY: the command has this type.
    unsafe {
        let clamp: Option<unsafe extern "C" fn(GLenum, GLenum)> = std::mem::transmute(proc_address(c"glClampColorARB"));
        clamp.inspect(|clamp| clamp(GL_CLAMP_FRAGMENT_COLOR, if enable == 0 { GL_FIXED_ONLY } else { 1 }));
    }
}

/// Mesa's post-processing filters are not part of OpenGL: asking for one gets a message.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaPostprocess(_osmesa: OSMesaContext, filter: *const c_char, enable_value: c_uint) {
    if !filter.is_null() && enable_value != 0 {
        // SAFETY: the program passes a string.
        warn(format_args!("OSMesaPostprocess: there is no filter {:?}", unsafe { CStr::from_ptr(filter) }));
    }
}
