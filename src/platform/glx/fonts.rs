//! Display lists of bitmaps from X fonts.

use super::*;
use crate::gl::*;
use crate::platform::binding::{self, Api};
use crate::platform::x11::font;

// These are this library's own commands.
unsafe extern "C" {
    safe fn glNewList(list: GLuint, mode: GLenum);
    safe fn glEndList();
    safe fn glPushClientAttrib(mask: GLbitfield);
    safe fn glPopClientAttrib();
    safe fn glPixelStorei(pname: GLenum, param: GLint);
    safe fn glBindBuffer(target: GLenum, buffer: GLuint);
    fn glBitmap(width: GLsizei, height: GLsizei, x: f32, y: f32, x_move: f32, y_move: f32, bitmap: *const GLubyte);
}

/// No font has more characters.
const MAX_CHARACTERS: c_int = 1 << 16;

/// Has `glBitmap` take rows of whole bytes, highest bit first, from the program's memory.
fn set_unpacking_for_glyphs() {
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for pname in [GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS] {
        glPixelStorei(pname, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

/// The bitmap's origin is that of the reference page of `glXUseXFont`: minus the left bearing, and the descent less 1.
fn record_bitmap(glyph: &font::Glyph) {
    let width = glyph.size.width as GLsizei;
    let height = glyph.size.height as GLsizei;
    let x_origin = -f32::from(glyph.metrics.left_side_bearing);
    let y_origin = f32::from(glyph.metrics.descent) - 1.0;
    let advance = f32::from(glyph.metrics.character_width);
    // SAFETY: the bits are those of a bitmap of this size under `set_unpacking_for_glyphs`.
    unsafe { glBitmap(width, height, x_origin, y_origin, advance, 0.0, glyph.bits.as_ptr()) };
}

fn compile_lists(font: &font::Font, first: c_int, count: c_int, first_list: GLuint) {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    set_unpacking_for_glyphs();
    // A list that is left undefined does the same as an empty one.
    for index in 0..count.min(MAX_CHARACTERS) {
        glNewList(first_list.wrapping_add(index as GLuint), GL_COMPILE);
        if let Ok(code) = u16::try_from(first.saturating_add(index))
            && let Some(glyph) = font.glyph(code)
        {
            record_bitmap(&glyph);
        }
        glEndList();
    }
    glPopClientAttrib();
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXUseXFont(font: Font, first: c_int, count: c_int, list: c_int) {
    let Some(binding) = binding::current_of(Api::Glx) else { return };
    let Some(server) = SERVERS.get(binding.display) else { return };
    let work = |server: &Server| {
        if binding.context.with_core(|ctx| ctx.lists.is_open()).unwrap_or(true) {
            return Err(Error::GlxContextState);
        }
        let font = font::Font::open(&server.connection, font).ok_or(Error::Font)?;
        compile_lists(&font, first, count, list as GLuint);
        Ok(())
    };
    // SAFETY: a display has a server only while it is open.
    unsafe { serve(server.connection.display(), Request::UseXFont, font, work) }
}
