//! Rectangles of pixels. Each is given by two opposite corners, both of which are part of it.

use crate::graphics::PixelRect;
use crate::session::with_graphics;
use crate::types::{Colorindex, Screencoord};
use crate::warning::warn;
use crate::window::MAX_SIDE;
use planegl_client::gl;
use std::ffi::{c_long, c_ulong, c_void};

const TOO_LARGE: &str = "a rectangle of pixels is too large";

fn rect_between(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord) -> Option<PixelRect> {
    let width = i32::from(x1.abs_diff(x2)) + 1;
    let height = i32::from(y1.abs_diff(y2)) + 1;
    if width > MAX_SIDE || height > MAX_SIDE {
        warn(TOO_LARGE);
        return None;
    }
    Some(PixelRect { x: x1.min(x2).into(), y: y1.min(y2).into(), width, height })
}

fn allocate_pixels(rect: PixelRect) -> Option<Vec<u32>> {
    let mut pixels = Vec::new();
    if pixels.try_reserve_exact(rect.area()).is_err() {
        warn(TOO_LARGE);
        return None;
    }
    pixels.resize(rect.area(), 0);
    Some(pixels)
}

/// # Safety
/// `target` has room for all the pixels, at 2 or 8 bytes each if `size` says so, and otherwise at 4.
unsafe fn store_pixels(pixels: &[u32], target: *mut c_void, size: c_ulong) {
    for (index, &pixel) in pixels.iter().enumerate() {
        // SAFETY: as the caller promises.
        unsafe {
            match size {
                2 => target.cast::<u16>().add(index).write_unaligned(pixel as u16),
                8 => target.cast::<u64>().add(index).write_unaligned(pixel.into()),
                _ => target.cast::<u32>().add(index).write_unaligned(pixel),
            }
        }
    }
}

/// # Safety
/// `source` holds all the pixels, at 2 or 8 bytes each if `size` says so, and otherwise at 4.
unsafe fn load_pixels(pixels: &mut [u32], source: *const c_void, size: c_ulong) {
    for (index, pixel) in pixels.iter_mut().enumerate() {
        // SAFETY: as the caller promises.
        *pixel = unsafe {
            match size {
                2 => source.cast::<u16>().add(index).read_unaligned().into(),
                8 => source.cast::<u64>().add(index).read_unaligned() as u32,
                _ => source.cast::<u32>().add(index).read_unaligned(),
            }
        };
    }
}

/// The caller's pixels are `long` or `short` if they have that size, and otherwise 32 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn planegl_iris_read(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    target: *mut c_void,
    size: c_ulong,
) -> c_long {
    with_graphics(|graphics| {
        let Some(rect) = rect_between(x1, y1, x2, y2) else { return 0 };
        let Some(mut pixels) = allocate_pixels(rect) else { return 0 };
        if target.is_null() {
            return 0;
        }
        graphics.read_pixels(rect, &mut pixels);
        // SAFETY: the caller passes room for the rectangle.
        unsafe { store_pixels(&pixels, target, size) };
        pixels.len() as c_long
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn planegl_iris_write(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    source: *const c_void,
    size: c_ulong,
) {
    with_graphics(|graphics| {
        let Some(rect) = rect_between(x1, y1, x2, y2) else { return };
        let Some(mut pixels) = allocate_pixels(rect) else { return };
        if source.is_null() {
            return;
        }
        // SAFETY: the caller passes the pixels of the rectangle.
        unsafe { load_pixels(&mut pixels, source, size) };
        graphics.write_pixels(rect, pixels);
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn lrectread(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *mut c_ulong,
) -> c_long {
    // SAFETY: the caller passes null or room for the rectangle.
    unsafe { planegl_iris_read(x1, y1, x2, y2, pixels.cast(), size_of::<c_ulong>() as c_ulong) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn lrectwrite(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *const c_ulong,
) {
    // SAFETY: the caller passes null or the pixels of the rectangle.
    unsafe { planegl_iris_write(x1, y1, x2, y2, pixels.cast(), size_of::<c_ulong>() as c_ulong) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rectread(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *mut Colorindex,
) -> c_long {
    // SAFETY: the caller passes null or room for the rectangle.
    unsafe { planegl_iris_read(x1, y1, x2, y2, pixels.cast(), size_of::<Colorindex>() as c_ulong) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rectwrite(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *const Colorindex,
) {
    // SAFETY: the caller passes null or the pixels of the rectangle.
    unsafe { planegl_iris_write(x1, y1, x2, y2, pixels.cast(), size_of::<Colorindex>() as c_ulong) };
}

#[unsafe(no_mangle)]
pub extern "C" fn rectzoom(x: f32, y: f32) {
    with_graphics(|_| gl::PixelZoom(x, y));
}

#[unsafe(no_mangle)]
pub extern "C" fn rectcopy(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    x: Screencoord,
    y: Screencoord,
) {
    if let Some(source) = rect_between(x1, y1, x2, y2) {
        with_graphics(|graphics| graphics.copy_pixels(source, x, y));
    }
}
