//! Everything that a thread's calls share, and the three ways in which a call reaches it.

use crate::graphics::{Graphics, Palette};
use crate::input::Input;
use crate::lighting::Definitions;
use crate::objects::Objects;
use crate::surface::{Display, Placement, Surface};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::c_long;
use std::io::Write;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Mutex;

/// What a program defines once for all of its windows.
#[derive(Default)]
pub struct Tables {
    pub palette: Palette,
    pub lighting: Definitions,
    pub patterns: BTreeMap<i16, [u8; 128]>,
    pub line_styles: BTreeMap<i16, u16>,
}

pub struct Window {
    pub surface: Surface,
    pub graphics: Graphics,
}

impl Window {
    /// Shows what was drawn, if the program believes that it is already on the screen.
    pub fn flush(&mut self) {
        if std::mem::take(&mut self.graphics.front_changed) {
            self.surface.present();
        }
    }
}

#[derive(Default)]
pub struct Session {
    pub display: Display,
    pub windows: BTreeMap<c_long, Window>,
    pub current: c_long,
    pub opened: c_long,
    /// For the next `winopen` or `winconstraints`.
    pub placement: Placement,
    pub tables: Rc<RefCell<Tables>>,
    pub objects: Objects,
    pub input: Input,
}

impl Session {
    pub fn window(&mut self) -> Option<&mut Window> {
        self.windows.get_mut(&self.current)
    }

    pub fn flush(&mut self) {
        self.window().map(Window::flush);
    }

    pub fn select(&mut self, id: c_long) {
        if self.windows.contains_key(&id) {
            self.flush();
            self.current = id;
            self.window().map(|window| window.surface.make_current());
        }
    }

    pub fn graphics(&mut self) -> Option<&mut Graphics> {
        let graphics = self.window().map(|window| &mut window.graphics);
        graphics.or_else(|| {
            warn("a call that needs a window came before winopen, and did nothing");
            None
        })
    }
}

thread_local! {
    // Never dropped: programs draw from their exit handlers.
    static SESSION: ManuallyDrop<RefCell<Session>> = ManuallyDrop::default();
}

/// Runs a call at once. One that interrupts another, from a signal handler, does nothing.
pub fn session<T: Default>(call: impl FnOnce(&mut Session) -> T) -> T {
    let guarded =
        || SESSION.with(|session| session.try_borrow_mut().map(|mut session| call(&mut session)).unwrap_or_default());
    catch_unwind(AssertUnwindSafe(guarded)).unwrap_or_default()
}

/// Runs a call at once on the current window.
pub fn graphics<T: Default>(call: impl FnOnce(&mut Graphics) -> T) -> T {
    session(|session| session.graphics().map(call).unwrap_or_default())
}

/// Adds a call to the open object, or else runs it on the current window.
pub fn record(call: impl Fn(&mut Graphics) + 'static) {
    session(|session| {
        if session.objects.is_open() {
            session.objects.add_command(Box::new(call));
        } else if let Some(graphics) = session.graphics() {
            call(graphics);
        }
    });
}

/// Says something on standard error, the first time only.
pub fn warn(message: &'static str) {
    static SAID: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    if let Ok(mut said) = SAID.try_lock()
        && !said.contains(&message)
    {
        said.push(message);
        let _ = writeln!(std::io::stderr(), "planegl-iris: {message}");
    }
}
