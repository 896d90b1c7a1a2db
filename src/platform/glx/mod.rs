//! GLX 1.4, wholly in the client.
#![allow(non_snake_case, reason = "C names")]

mod aliases;
mod configs;
mod contexts;
mod drawables;
mod fonts;
mod queries;
mod renderer;
mod visuals;

use super::handles::Handles;
use super::x11::{Connection, Display, XExtCodes, XVisualInfo};
use crate::api::boundary::shielded;
use crate::sync::Mutex;
use std::ffi::{c_int, c_ulong, c_void};
use std::sync::Arc;

pub type Bool = c_int;
#[allow(clippy::upper_case_acronyms, reason = "the headers take the name from here")]
pub type XID = c_ulong;
pub type Font = XID;
pub type Pixmap = XID;
pub type Window = XID;
pub type GLXDrawable = XID;
pub type GLXPixmap = XID;
pub type GLXWindow = XID;
pub type GLXPbuffer = XID;
pub type GLXPbufferSGIX = XID;
pub type GLXContext = *mut c_void;
pub type GLXFBConfig = *mut c_void;
pub type GLXFBConfigSGIX = GLXFBConfig;
#[allow(non_camel_case_types, reason = "a C name")]
pub type __GLXextFuncPtr = Option<unsafe extern "C" fn()>;

/// The X errors of GLX. Those from `BadContext` on count from the extension's first error.
#[derive(Clone, Copy)]
enum Error {
    Value = 2,
    Window = 3,
    Pixmap = 4,
    Font = 7,
    Match = 8,
    Access = 10,
    Alloc = 11,
    BadContext = EXTENSION_ERRORS,
    BadContextState,
    BadDrawable,
    BadPixmap,
    BadConfig = EXTENSION_ERRORS + 9,
    BadPbuffer,
    BadWindow = EXTENSION_ERRORS + 12,
    BadProfile,
}

const EXTENSION_ERRORS: isize = 128;

/// The minor opcodes that errors carry.
#[derive(Clone, Copy)]
enum Request {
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

/// What GLX keeps for a display.
struct Server {
    connection: Arc<Connection>,
    configs: Vec<configs::FbConfig>,
    choices: Mutex<visuals::Choices>,
    drawables: Handles<drawables::Drawable>,
}

static SERVERS: Handles<Server> = Handles::new();

impl Server {
    /// # Safety
    /// `display` is null or open.
    unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        static STARTING: Mutex<()> = Mutex::new(());

        unsafe extern "C" fn forget(display: *mut Display, _: *mut XExtCodes) -> c_int {
            shielded(|| SERVERS.remove(display.addr()).map(drop));
            0
        }

        let _alone = STARTING.lock();
        SERVERS.get(display.addr()).or_else(|| {
            // SAFETY: the caller vouches for the display.
            let connection = unsafe { Connection::of(display) }?;
            connection.call_on_close(forget);
            let configs = configs::FbConfig::all(&connection);
            let server = Self { connection, configs, choices: Mutex::default(), drawables: Handles::new() };
            Some(SERVERS.insert(display.addr(), server))
        })
    }
}

/// Runs an entry point's work, which may read what the program's pointers point to. After an error, which goes to
/// the X error handler with `resource`, C gets the zero of the result's type.
///
/// # Safety
/// `display` is null or open.
unsafe fn serve<T: Default>(
    display: *mut Display,
    request: Request,
    resource: XID,
    work: impl FnOnce(&Server) -> Result<T, Error>,
) -> T {
    // SAFETY: the caller vouches for the display.
    let Some(server) = shielded(|| unsafe { Server::of(display) }).flatten() else { return T::default() };
    // The handler runs outside the shield, in the program's own floating-point mode.
    shielded(|| work(&server)).unwrap_or(Err(Error::Alloc)).unwrap_or_else(|error| {
        let first_error = server.connection.glx.first_error;
        let code = (error as u8).checked_sub(EXTENSION_ERRORS as u8).map_or(error as u8, |code| first_error + code);
        server.connection.raise(code, request as u8, resource);
        T::default()
    })
}
