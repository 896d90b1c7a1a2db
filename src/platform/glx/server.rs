//! What GLX keeps for each display, and the way from an entry point to it.

use super::configs::FbConfig;
use super::drawables::Drawable;
use super::visuals::ChosenVisuals;
use super::*;
use crate::api::boundary::shielded;
use crate::platform::handles::Handles;
use crate::platform::x11::{Connection, XExtCodes};
use crate::sync::Mutex;
use std::sync::Arc;

/// Stands in for the GLX extension of a display's server.
pub(super) struct Server {
    pub connection: Arc<Connection>,
    pub configs: Vec<FbConfig>,
    pub chosen_visuals: Mutex<ChosenVisuals>,
    pub drawables: Handles<Drawable>,
}

/// By the address of the display, for as long as that is open.
pub(super) static SERVERS: Handles<Server> = Handles::new();

unsafe extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    shielded(|| drop(SERVERS.remove(display.addr())));
    0
}

impl Server {
    /// # Safety
    /// `display` is null or open.
    unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        if let Some(known) = SERVERS.get(display.addr()) {
            return Some(known);
        }
        // No lock may be held here, so two threads may both get this far. The hook does no harm twice.
        // SAFETY: the caller vouches for the display.
        let connection = unsafe { Connection::of(display) }?;
        connection.call_on_close(on_close);
        let configs = FbConfig::all(&connection);
        let server = Self { connection, configs, chosen_visuals: Mutex::default(), drawables: Handles::new() };
        Some(SERVERS.insert_if_absent(display.addr(), server))
    }
}

/// Runs an entry point's work, which may read what the program's pointers point to. After an error, which goes to
/// the X error handler with `resource`, C gets the zero of the result's type.
///
/// # Safety
/// `display` is null or open.
pub(super) unsafe fn serve<T: Default>(
    display: *mut Display,
    request: Request,
    resource: XID,
    work: impl FnOnce(&Server) -> Result<T, Error>,
) -> T {
    // SAFETY: the caller vouches for the display.
    let Some(server) = shielded(|| unsafe { Server::of(display) }).flatten() else { return T::default() };
    let result = shielded(|| work(&server)).unwrap_or(Err(Error::Alloc));
    result.unwrap_or_else(|error| {
        let code = error.code(server.connection.glx.first_error);
        // The handler runs outside the shield, in the program's own floating-point mode.
        // SAFETY: the caller vouches for the display.
        unsafe { server.connection.raise(code, request as u8, resource) };
        T::default()
    })
}

/// As [`serve`], for work that raises no error.
///
/// # Safety
/// `display` is null or open.
pub(super) unsafe fn ask<T>(display: *mut Display, work: impl FnOnce(&Server) -> Option<T>) -> Option<T> {
    // SAFETY: the caller vouches for the display.
    unsafe { serve(display, Request::GetConfigs, NO_RESOURCE, |server| Ok(work(server))) }
}
