//! What a program can ask of a context and its buffers.

use super::contexts::{CONTEXTS, current, run_as_command};
use super::depth_copy::DepthCopy;
use super::*;
use crate::api::boundary::shielded;
use crate::context::drawable::Size;
use crate::error::{GlResult, bad_enum};
use crate::gl::GLboolean;
use crate::platform::attributes::store;
use crate::platform::binding::{self, Api, Binding};
use crate::platform::config::MAX_SIZE;
use crate::platform::handles::to_pointer;
use crate::platform::picture::size_of_image;
use std::ffi::c_char;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    to_pointer(binding::current_of(Api::OsMesa).map_or(0, |binding| binding.context.id))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the program passes a string.
    unsafe { crate::platform::function_named(funcName) }
}

fn integer(pname: GLint) -> GlResult<GLint> {
    if matches!(pname, OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT) {
        return Ok(MAX_SIZE as GLint);
    }
    let Some(offscreen) = current() else { return Ok(0) };
    let buffer = *offscreen.memory.color.lock();
    Ok(match pname {
        OSMESA_WIDTH => buffer.size.width as GLint,
        OSMESA_HEIGHT => buffer.size.height as GLint,
        OSMESA_FORMAT => buffer.format.name as GLint,
        OSMESA_TYPE => buffer.component_type as GLint,
        OSMESA_ROW_LENGTH => buffer.row_length as GLint,
        OSMESA_Y_UP => buffer.is_bottom_up.into(),
        _ => return Err(bad_enum("pname", pname as GLenum)),
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    run_as_command("OSMesaGetIntegerv", || {
        // SAFETY: the program passes room for one value.
        unsafe { store(value, integer(pname)?) };
        Ok(())
    });
}

/// What a program is told of a buffer. All is zero if there is none.
#[derive(Clone, Copy, Default)]
struct Description {
    size: Size,
    /// The format of colours, or the bytes of a depth.
    kind: GLint,
    address: *mut c_void,
}

/// Stores what `describe` gives, and returns whether there is such a buffer.
///
/// # Safety
/// Each pointer is null or has room for one value.
unsafe fn hand_over(
    describe: impl FnOnce() -> Option<Description>,
    width: *mut GLint,
    height: *mut GLint,
    kind: *mut GLint,
    address: *mut *mut c_void,
) -> GLboolean {
    let found = shielded(describe).flatten();
    let description = found.unwrap_or_default();
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        store(width, description.size.width as GLint);
        store(height, description.size.height as GLint);
        store(kind, description.kind);
        store(address, description.address);
    }
    found.is_some().into()
}

/// This thread's binding, if it is of this context.
fn binding_of(context: OSMesaContext) -> Option<Binding> {
    binding::current().filter(|binding| binding.context.id == context.addr())
}

fn describe_depth(context: OSMesaContext) -> Option<Description> {
    let offscreen = CONTEXTS.get(context.addr())?;
    if let Some(binding) = binding_of(context) {
        binding.complete_rendering();
    }
    let surface = offscreen.surface.lock().clone()?;
    let depth = surface.depth_buffer()?;
    let size = size_of_image(&depth);
    let mut slot = offscreen.memory.depth.lock();
    if slot.as_ref().is_none_or(|copy| copy.size != size) {
        *slot = Some(DepthCopy::new(size, surface.config.depth_bits).ok()?);
    }
    let copy = slot.as_mut()?;
    copy.update(&depth);
    Some(Description { size, kind: copy.bytes_per_value() as GLint, address: copy.address() })
}

/// Gives a copy of the depth buffer, which each flush brings up to date. It lasts until the context ends, or until
/// this is called for a buffer of another size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytesPerValue: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: the program passes room for one value each.
    unsafe { hand_over(|| describe_depth(c), width, height, bytesPerValue, buffer) }
}

fn describe_color(context: OSMesaContext) -> Option<Description> {
    let buffer = *CONTEXTS.get(context.addr())?.memory.color.lock();
    if buffer.address.is_null() {
        return None;
    }
    if let Some(binding) = binding_of(context) {
        binding.flush();
    }
    Some(Description { size: buffer.size, kind: buffer.format.name as GLint, address: buffer.address })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: the program passes room for one value each.
    unsafe { hand_over(|| describe_color(c), width, height, format, buffer) }
}
