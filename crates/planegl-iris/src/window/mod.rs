//! A window: a surface with an OpenGL context, and the state with which it is drawn.

mod offscreen;
mod placement;
mod surface;
mod x11;

pub use placement::{MAX_SIDE, Placement, Point, Size};
pub use surface::Screen;
pub use x11::{Connection, XWindow};

use crate::graphics::Graphics;
use crate::input::RETRACE_PERIOD;
use crate::tables::Tables;
use planegl_client::gl;
use std::cell::RefCell;
use std::ffi::CStr;
use std::rc::Rc;
use std::time::Instant;
use surface::Surface;

pub struct Window {
    pub surface: Surface,
    pub graphics: Graphics,
}

impl Window {
    /// Opens a cleared window and makes its context current.
    pub fn open(screen: &Screen, placement: Placement, title: &CStr, tables: Rc<RefCell<Tables>>) -> Option<Self> {
        let surface = Surface::open(screen, placement)?;
        if let Some(x_window) = surface.x_window() {
            x_window.set_title(title);
        }
        let graphics = Graphics::new(tables, surface.size.width, surface.size.height);
        gl::Clear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT);
        Some(Self { surface, graphics })
    }

    /// Shows what was drawn, if the program believes that it is already on the screen.
    pub fn flush(&mut self) {
        if self.graphics.front_buffer_changed {
            self.present();
        }
    }

    pub fn swap_buffers(&mut self) {
        let graphics = &mut self.graphics;
        if !graphics.configuration.double_buffered {
            return;
        }
        // Programs count on the retrace to set their pace. Off screen nobody is watching.
        let is_on_screen = self.surface.x_window().is_some();
        if is_on_screen && let Some(last_swap) = graphics.last_swap {
            let frame_time = RETRACE_PERIOD * graphics.swap_interval;
            std::thread::sleep(frame_time.saturating_sub(last_swap.elapsed()));
        }
        graphics.last_swap = Some(Instant::now());
        self.present();
    }

    fn present(&mut self) {
        self.graphics.front_buffer_changed = false;
        self.surface.present();
    }
}
