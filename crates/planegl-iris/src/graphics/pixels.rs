//! Clearing, reading, writing and copying rectangles of pixels.
//!
//! A pixel is a `u32`: 0xAABBGGRR in RGB mode, and an index in colour-map mode.

use super::{Graphics, disable_clip_planes};
use crate::types::Colorindex;
use glam::{Mat4, Vec4};
use planegl_client::{gl, load_matrix};

/// OpenGL's type for 0xAABBGGRR.
const PACKED_ABGR: u32 = gl::UNSIGNED_INT_8_8_8_8_REV;

/// A lower left corner and a size.
#[derive(Clone, Copy)]
pub struct PixelRect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl PixelRect {
    pub fn area(self) -> usize {
        (self.width * self.height) as usize
    }
}

impl Graphics {
    /// Runs a drawing of whole pixels that the depth buffer, the stencil and blending have no part in.
    fn draw_directly(&mut self, draw: impl FnOnce()) {
        self.note_drawing();
        gl::PushAttrib(gl::ENABLE_BIT);
        let bypassed =
            [gl::DEPTH_TEST, gl::STENCIL_TEST, gl::ALPHA_TEST, gl::BLEND, gl::LIGHTING, gl::FOG, gl::CULL_FACE];
        for capability in bypassed {
            gl::Disable(capability);
        }
        disable_clip_planes();
        draw();
        gl::PopAttrib();
    }

    /// A clear goes through the pattern, which `glClear` ignores. So with a pattern it is drawn as a polygon.
    pub fn clear(&mut self, color: Vec4) {
        if gl::IsEnabled(gl::POLYGON_STIPPLE) == gl::FALSE {
            self.note_drawing();
            gl::ClearColor(color.x, color.y, color.z, color.w);
            gl::Clear(gl::COLOR_BUFFER_BIT);
            return;
        }
        self.draw_directly(|| {
            load_matrix(gl::PROJECTION, Mat4::IDENTITY.as_ref());
            load_matrix(gl::MODELVIEW, Mat4::IDENTITY.as_ref());
            gl::Color4f(color.x, color.y, color.z, color.w);
            gl::Rectf(-1.0, -1.0, 1.0, 1.0);
        });
        self.matrices.send();
    }

    /// In colour-map mode, a colour that is no longer in the map reads as index 0.
    pub fn read_pixels(&self, rect: PixelRect, pixels: &mut [u32]) {
        assert_eq!(pixels.len(), rect.area());
        // SAFETY: there is room for the rectangle.
        unsafe {
            gl::ReadPixels(rect.x, rect.y, rect.width, rect.height, gl::RGBA, PACKED_ABGR, pixels.as_mut_ptr().cast());
        }
        if !self.configuration.rgb {
            let indices = self.tables.borrow().color_map.inverse();
            for pixel in pixels {
                let [red, green, blue, _] = pixel.to_le_bytes();
                *pixel = indices.get(&[red, green, blue]).map_or(0, |&index| index.into());
            }
        }
    }

    pub fn write_pixels(&mut self, rect: PixelRect, mut pixels: Vec<u32>) {
        assert_eq!(pixels.len(), rect.area());
        if !self.configuration.rgb {
            let color_map = &self.tables.borrow().color_map;
            for pixel in &mut pixels {
                let [red, green, blue] = color_map.get(*pixel as Colorindex);
                *pixel = u32::from_le_bytes([red, green, blue, u8::MAX]);
            }
        }
        self.draw_directly(|| {
            gl::WindowPos2i(rect.x, rect.y);
            // SAFETY: the pixels fill the rectangle.
            unsafe { gl::DrawPixels(rect.width, rect.height, gl::RGBA, PACKED_ABGR, pixels.as_ptr().cast()) };
        });
    }

    pub fn copy_pixels(&mut self, source: PixelRect, target_x: i16, target_y: i16) {
        self.draw_directly(|| {
            gl::WindowPos2s(target_x, target_y);
            gl::CopyPixels(source.x, source.y, source.width, source.height, gl::COLOR);
        });
    }
}
