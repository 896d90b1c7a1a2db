//! Text and rectangles of pixels.

use super::*;
use crate::graphics::Graphics;
use crate::session::{graphics, record, warn};
use crate::surface::LARGEST_SIDE;
use font8x8::legacy::BASIC_LEGACY;
use glam::{Vec3, Vec4Swizzles};
use planegl_client::{gl, write};
use std::collections::HashMap;
use std::ffi::{c_char, c_long, c_ulong, c_void};

/// The cell of the one font. Its glyphs are 8 x 8, with most rows doubled.
const ADVANCE: usize = 9;
const GLYPH_ROWS: [usize; 12] = [7, 7, 6, 5, 5, 4, 3, 3, 2, 1, 1, 0];
const DESCENDER: f32 = 2.0;

impl Graphics {
    pub fn move_text(&mut self, point: Vec3) {
        let (clip, [left, right, bottom, top]) = (self.matrices.to_clip_space(point.extend(1.0)), self.viewport);
        let corner = Vec3::new(left as f32, bottom as f32, 0.0);
        let extent = Vec3::new((right - left + 1) as f32, (top - bottom + 1) as f32, 1.0);
        // Only OpenGL knows the clip planes.
        gl::RasterPos3f(point.x, point.y, point.z);
        let visible = planegl_client::integers(gl::CURRENT_RASTER_POSITION_VALID)[0] != 0;
        self.text_position = visible.then(|| corner + (clip.xyz() / clip.w + 1.0) / 2.0 * extent);
    }

    fn draw_text(&mut self, text: &[u8]) {
        let (Some(at), color) = (self.text_position, self.color()) else { return };
        self.touch();
        gl::Color4f(color.x, color.y, color.z, color.w);
        gl::WindowPos3f(at.x, at.y, at.z);
        for &character in text {
            let glyph = BASIC_LEGACY.get(usize::from(character)).unwrap_or(&[0; 8]);
            let rows = GLYPH_ROWS.map(|row| glyph[row].reverse_bits());
            // SAFETY: each row is one byte, and rows are unpacked without padding.
            unsafe { gl::Bitmap(8, rows.len() as i32, 0.0, DESCENDER, ADVANCE as f32, 0.0, rows.as_ptr()) };
        }
        self.text_position = Some(at + Vec3::X * (text.len() * ADVANCE) as f32);
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn charstr(text: *const c_char) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    let text = unsafe { string(text) }.to_owned();
    record(move |g| g.draw_text(text.to_bytes()));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn strwidth(text: *const c_char) -> c_long {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    (unsafe { string(text) }.count_bytes() * ADVANCE) as c_long
}

#[unsafe(no_mangle)]
pub extern "C" fn getheight() -> c_long {
    15
}
#[unsafe(no_mangle)]
pub extern "C" fn getdescender() -> c_long {
    DESCENDER as c_long
}

/// A rectangle's lower left corner and size, and room for its pixels.
fn area(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord) -> Option<([i32; 4], Vec<u32>)> {
    let [width, height] = [x1.abs_diff(x2), y1.abs_diff(y2)].map(|side| i32::from(side) + 1);
    let mut pixels = Vec::new();
    if width.max(height) > LARGEST_SIDE || pixels.try_reserve_exact((width * height) as usize).is_err() {
        warn("a rectangle of pixels is too large");
        return None;
    }
    pixels.resize((width * height) as usize, 0);
    Some(([x1.min(x2).into(), y1.min(y2).into(), width, height], pixels))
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
    graphics(|g| {
        let ([x, y, width, height], mut pixels) = area(x1, y1, x2, y2).filter(|_| !target.is_null())?;
        // SAFETY: there is room for the rectangle.
        unsafe {
            gl::ReadPixels(x, y, width, height, gl::RGBA, gl::UNSIGNED_INT_8_8_8_8_REV, pixels.as_mut_ptr().cast())
        };
        if !g.configuration.rgb {
            let indices: HashMap<_, _> = g
                .tables
                .borrow()
                .palette
                .0
                .iter()
                .enumerate()
                .rev()
                .map(|(index, &color)| (color, index as u32))
                .collect();
            for pixel in &mut pixels {
                *pixel = indices.get(&pixel.to_le_bytes()[..3]).copied().unwrap_or(0);
            }
        }
        for (at, &pixel) in pixels.iter().enumerate() {
            // SAFETY: the caller passes null or as much memory as the API asks for.
            unsafe {
                match size {
                    2 => write(target.cast::<u16>().add(at), pixel as u16),
                    8 => write(target.cast::<u64>().add(at), pixel.into()),
                    _ => write(target.cast::<u32>().add(at), pixel),
                }
            };
        }
        Some(pixels.len() as c_long)
    })
    .unwrap_or(0)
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
    graphics(|g| {
        let ([x, y, width, height], mut pixels) = area(x1, y1, x2, y2).filter(|_| !source.is_null())?;
        for (at, pixel) in pixels.iter_mut().enumerate() {
            // SAFETY: the caller passes null or as much memory as the API asks for.
            *pixel = unsafe {
                match size {
                    2 => source.cast::<u16>().add(at).read_unaligned().into(),
                    8 => source.cast::<u64>().add(at).read_unaligned() as u32,
                    _ => source.cast::<u32>().add(at).read_unaligned(),
                }
            };
            if !g.configuration.rgb {
                let [red, green, blue] = g.tables.borrow().palette.get(*pixel as Colorindex);
                *pixel = u32::from_le_bytes([red, green, blue, 255]);
            }
        }
        g.draw_flat(|| {
            gl::WindowPos2i(x, y);
            // SAFETY: the pixels fill the rectangle.
            unsafe { gl::DrawPixels(width, height, gl::RGBA, gl::UNSIGNED_INT_8_8_8_8_REV, pixels.as_ptr().cast()) };
        });
        Some(())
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
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { planegl_iris_read(x1, y1, x2, y2, pixels.cast(), size_of::<c_ulong>() as _) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn lrectwrite(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *const c_ulong,
) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { planegl_iris_write(x1, y1, x2, y2, pixels.cast(), size_of::<c_ulong>() as _) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rectread(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *mut Colorindex,
) -> c_long {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { planegl_iris_read(x1, y1, x2, y2, pixels.cast(), 2) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn rectwrite(
    x1: Screencoord,
    y1: Screencoord,
    x2: Screencoord,
    y2: Screencoord,
    pixels: *const Colorindex,
) {
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { planegl_iris_write(x1, y1, x2, y2, pixels.cast(), 2) }
}

#[unsafe(no_mangle)]
pub extern "C" fn rectzoom(x: f32, y: f32) {
    graphics(|_| gl::PixelZoom(x, y))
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
    let Some(([left, bottom, width, height], _)) = area(x1, y1, x2, y2) else { return };
    graphics(|g| {
        g.draw_flat(|| {
            gl::WindowPos2s(x, y);
            gl::CopyPixels(left, bottom, width, height, gl::COLOR);
        });
    });
}
