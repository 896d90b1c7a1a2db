//! The X errors that GLX raises, and the requests that they name. The numbers are those of the GLX protocol.

#[derive(Clone, Copy)]
pub enum Error {
    Value,
    Window,
    Pixmap,
    Font,
    Match,
    Access,
    Alloc,
    GlxContext,
    GlxContextState,
    GlxDrawable,
    GlxPixmap,
    GlxFbConfig,
    GlxPbuffer,
    GlxWindow,
    GlxProfile,
}

impl Error {
    /// GLX's own errors count from the first that the server has given the extension.
    pub fn code(self, first_glx_error: u8) -> u8 {
        use x11rb_protocol::protocol::xproto;
        match self {
            Self::Value => xproto::VALUE_ERROR,
            Self::Window => xproto::WINDOW_ERROR,
            Self::Pixmap => xproto::PIXMAP_ERROR,
            Self::Font => xproto::FONT_ERROR,
            Self::Match => xproto::MATCH_ERROR,
            Self::Access => xproto::ACCESS_ERROR,
            Self::Alloc => xproto::ALLOC_ERROR,
            Self::GlxContext => first_glx_error,
            Self::GlxContextState => first_glx_error + 1,
            Self::GlxDrawable => first_glx_error + 2,
            Self::GlxPixmap => first_glx_error + 3,
            Self::GlxFbConfig => first_glx_error + 9,
            Self::GlxPbuffer => first_glx_error + 10,
            Self::GlxWindow => first_glx_error + 12,
            Self::GlxProfile => first_glx_error + 13,
        }
    }
}

/// The minor opcodes that errors carry.
#[derive(Clone, Copy)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    VendorPrivate = 16,
    GetConfigs = 21,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}
