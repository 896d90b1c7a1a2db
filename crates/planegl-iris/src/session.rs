//! Everything that a thread's calls share, and the three ways in which a call reaches it.

use crate::device::{INPUTCHANGE, REDRAW};
use crate::graphics::Graphics;
use crate::input::Input;
use crate::objects::{Item, Objects};
use crate::tables::Tables;
use crate::warning::warn;
use crate::window::{Placement, Screen, Window};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::{CStr, c_long};
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// Counts from 1, and is never used again.
pub type WindowId = c_long;

#[derive(Default)]
pub struct Session {
    pub screen: Screen,
    pub windows: BTreeMap<WindowId, Window>,
    /// It names no window before the first is opened, and after the current one is closed.
    pub current_id: WindowId,
    newest_id: WindowId,
    /// For the next `winopen` or `winconstraints`.
    pub placement: Placement,
    pub tables: Rc<RefCell<Tables>>,
    pub objects: Objects,
    pub input: Input,
}

impl Session {
    /// The current window.
    pub fn window(&mut self) -> Option<&mut Window> {
        self.windows.get_mut(&self.current_id)
    }

    /// The state of the current window, with a warning if there is none.
    fn graphics(&mut self) -> Option<&mut Graphics> {
        let Some(window) = self.window() else {
            warn("a call that needs a window came before winopen, and did nothing");
            return None;
        };
        Some(&mut window.graphics)
    }

    pub fn flush(&mut self) {
        if let Some(window) = self.window() {
            window.flush();
        }
    }

    /// Opens a window with the placement that was asked for, and makes it current.
    pub fn open_window(&mut self, title: &CStr) -> Option<WindowId> {
        self.flush();
        let placement = std::mem::take(&mut self.placement);
        let window = Window::open(&self.screen, placement, title, self.tables.clone())?;
        self.newest_id += 1;
        self.current_id = self.newest_id;
        self.windows.insert(self.current_id, window);
        self.input.queued_devices.extend([REDRAW, INPUTCHANGE]);
        self.input.request_redraw(self.current_id as i16);
        Some(self.current_id)
    }

    pub fn close_window(&mut self, id: WindowId) {
        self.flush();
        self.windows.remove(&id);
        // Closing any window may leave no context current.
        self.select_window(self.current_id);
    }

    pub fn select_window(&mut self, id: WindowId) {
        if !self.windows.contains_key(&id) {
            return;
        }
        self.flush();
        self.current_id = id;
        if let Some(window) = self.window() {
            window.surface.make_current();
        }
    }

    /// Moves and resizes the current window.
    pub fn place_window(&mut self, placement: Placement) {
        if let Some(window) = self.window() {
            window.surface.place(placement);
        }
        self.input.request_redraw(self.current_id as i16);
    }
}

thread_local! {
    // Never dropped: programs draw from their exit handlers.
    static SESSION: ManuallyDrop<RefCell<Session>> = ManuallyDrop::default();
}

/// Runs a call at once. One that panics, or that interrupts another from a signal handler, gives the default result.
pub fn with_session<T: Default>(call: impl FnOnce(&mut Session) -> T) -> T {
    let run = || {
        SESSION.with(|session| match session.try_borrow_mut() {
            Ok(mut session) => call(&mut session),
            Err(_) => T::default(),
        })
    };
    catch_unwind(AssertUnwindSafe(run)).unwrap_or_default()
}

/// Runs a call at once on the current window.
pub fn with_graphics<T: Default>(call: impl FnOnce(&mut Graphics) -> T) -> T {
    with_session(|session| session.graphics().map(call).unwrap_or_default())
}

/// Adds a call to the open object, or else runs it on the current window.
pub fn run_or_record(call: impl Fn(&mut Graphics) + 'static) {
    with_session(|session| {
        if session.objects.is_open() {
            session.objects.add(Item::Command(Box::new(call)));
        } else if let Some(graphics) = session.graphics() {
            call(graphics);
        }
    });
}
