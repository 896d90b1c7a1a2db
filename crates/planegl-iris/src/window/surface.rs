//! What a window is drawn on: a window of X11, or memory when there is no display.
//!
//! Either kind has one colour buffer to draw in, which keeps its contents when it is presented. So single and double
//! buffering differ only in when they present, and `gconfig` needs no new context.

use super::offscreen::Offscreen;
use super::placement::{Placement, Point, Size};
use super::x11::{Connection, XWindow};
use planegl_client::gl;
use std::cell::OnceCell;

const SCREEN_SIZE_WITHOUT_DISPLAY: Size = Size { width: 1280, height: 1024 };
const DEFAULT_WINDOW_SIZE: Size = Size { width: 640, height: 480 };

/// The X server, if there is one. It is asked for on first need.
#[derive(Default)]
pub struct Screen {
    connection: OnceCell<Option<&'static Connection>>,
}

impl Screen {
    pub fn connection(&self) -> Option<&'static Connection> {
        *self.connection.get_or_init(Connection::open)
    }

    pub fn size(&self) -> Size {
        self.connection().map_or(SCREEN_SIZE_WITHOUT_DISPLAY, Connection::screen_size)
    }
}

enum Backing {
    X11(XWindow),
    Offscreen(Offscreen),
}

pub struct Surface {
    backing: Backing,
    /// Of the lower left corner.
    pub origin: Point,
    pub size: Size,
}

impl Surface {
    /// Opens a surface and makes it current.
    pub fn open(screen: &Screen, placement: Placement) -> Option<Self> {
        let size = placement.constrain(DEFAULT_WINDOW_SIZE);
        let backing = match screen.connection() {
            Some(connection) => Backing::X11(XWindow::create(connection, size)?),
            None => Backing::Offscreen(Offscreen::create()?),
        };
        let mut surface = Self { backing, origin: Point::default(), size };
        let is_current = surface.place(placement);
        if !placement.hidden
            && let Some(x_window) = surface.x_window()
        {
            x_window.show();
        }
        is_current.then_some(surface)
    }

    pub fn x_window(&self) -> Option<&XWindow> {
        match &self.backing {
            Backing::X11(x_window) => Some(x_window),
            Backing::Offscreen(_) => None,
        }
    }

    /// Moves and resizes the surface, and makes it current. Returns whether that last step worked.
    pub fn place(&mut self, placement: Placement) -> bool {
        self.size = placement.constrain(self.size);
        self.origin = placement.origin.unwrap_or(self.origin);
        if let Some(x_window) = self.x_window() {
            x_window.set_size_hints(placement);
            x_window.move_and_resize(self.origin, self.size);
        }
        self.make_current()
    }

    /// Learns where the window manager has put the window. Returns whether it has moved or changed size.
    pub fn update_geometry(&mut self, size: Size) -> bool {
        let Some(x_window) = self.x_window() else { return false };
        let origin = x_window.origin(size);
        let has_changed = origin != self.origin || size != self.size;
        self.origin = origin;
        self.size = size;
        has_changed
    }

    pub fn make_current(&mut self) -> bool {
        match &mut self.backing {
            Backing::X11(x_window) => x_window.make_current(),
            Backing::Offscreen(offscreen) => offscreen.make_current(self.size),
        }
    }

    pub fn present(&self) {
        match &self.backing {
            Backing::X11(x_window) => x_window.swap_buffers(),
            Backing::Offscreen(_) => gl::Finish(),
        }
    }
}
