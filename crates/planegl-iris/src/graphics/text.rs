//! Text in the one font, whose 8 x 8 glyphs are stretched to the height of IRIS GL's default font.

use super::Graphics;
use font8x8::legacy::BASIC_LEGACY;
use glam::Vec3;
use planegl_client::{get_integer, gl};

/// In pixels, from one character to the next.
pub const CHARACTER_WIDTH: usize = 9;
/// In pixels, from one line to the next.
pub const CHARACTER_HEIGHT: i32 = 15;
/// In pixels, below the baseline.
pub const DESCENDER: f32 = 2.0;

const GLYPH_WIDTH: i32 = 8;
const BLANK_GLYPH: [u8; 8] = [0; 8];
/// The row of the glyph, counted from its top, for each row of the bitmap, counted from its bottom.
const GLYPH_ROWS: [usize; 12] = [7, 7, 6, 5, 5, 4, 3, 3, 2, 1, 1, 0];

impl Graphics {
    pub fn set_character_position(&mut self, point: Vec3) {
        // Only OpenGL knows the clip planes.
        gl::RasterPos3f(point.x, point.y, point.z);
        let is_visible = get_integer(gl::CURRENT_RASTER_POSITION_VALID) != 0;
        let clip = self.matrices.to_clip_space(point.extend(1.0));
        self.character_position = is_visible.then(|| self.viewport.window_position(clip));
    }

    pub fn draw_text(&mut self, text: &[u8]) {
        let Some(start) = self.character_position else { return };
        self.note_drawing();
        let color = self.current_color();
        gl::Color4f(color.x, color.y, color.z, color.w);
        gl::WindowPos3f(start.x, start.y, start.z);
        for &character in text {
            draw_character(character);
        }
        self.character_position = Some(start + Vec3::X * (text.len() * CHARACTER_WIDTH) as f32);
    }
}

fn draw_character(character: u8) {
    let glyph = BASIC_LEGACY.get(usize::from(character)).unwrap_or(&BLANK_GLYPH);
    // The font has its leftmost pixel in the lowest bit, and OpenGL in the highest.
    let rows = GLYPH_ROWS.map(|row| glyph[row].reverse_bits());
    // SAFETY: each row is one byte, and rows are unpacked without padding.
    unsafe { gl::Bitmap(GLYPH_WIDTH, rows.len() as i32, 0.0, DESCENDER, CHARACTER_WIDTH as f32, 0.0, rows.as_ptr()) };
}
