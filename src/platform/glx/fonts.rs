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

fn compile(font: &font::Font, first: c_int, count: c_int, first_list: GLuint) {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for pname in [GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS] {
        glPixelStorei(pname, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    // No font has more characters, and a list that is left undefined does the same as an empty one.
    for index in 0..count.min(1 << 16) {
        glNewList(first_list.wrapping_add(index as GLuint), GL_COMPILE);
        if let Some(glyph) = u16::try_from(first.saturating_add(index)).ok().and_then(|code| font.glyph(code)) {
            let [x, y, advance] = [glyph.left_bearing, glyph.descent, glyph.advance].map(f32::from);
            // SAFETY: the bits are those of a bitmap of this size under the settings above.
            unsafe {
                glBitmap(glyph.width as GLsizei, glyph.height as GLsizei, -x, y, advance, 0.0, glyph.bits.as_ptr())
            };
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
            return Err(Error::BadContextState);
        }
        compile(&font::Font::open(&server.connection, font).ok_or(Error::Font)?, first, count, list as GLuint);
        Ok(())
    };
    // SAFETY: a display has a server only while it is open.
    unsafe { serve(server.connection.display(), Request::UseXFont, font, work) }
}
