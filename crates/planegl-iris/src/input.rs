//! The event queue, and the X events and timers that feed it.

use crate::device::*;
use crate::session::Session;
use crate::surface::{Connection, x11};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::time::{Duration, Instant};
use x11_dl::{keysym::*, xlib};

/// The time between vertical retraces, in which IRIS GL counts time.
pub const TICK: Duration = Duration::from_micros(16_667);
const QUEUE_LENGTH: usize = 1024;

#[rustfmt::skip]
const KEY_RUNS: [(u32, &[u16]); 8] = [
    (XK_a, &[AKEY, BKEY, CKEY, DKEY, EKEY, FKEY, GKEY, HKEY, IKEY, JKEY, KKEY, LKEY, MKEY]),
    (XK_n, &[NKEY, OKEY, PKEY, QKEY, RKEY, SKEY, TKEY, UKEY, VKEY, WKEY, XKEY, YKEY, ZKEY]),
    (XK_0, &[ZEROKEY, ONEKEY, TWOKEY, THREEKEY, FOURKEY, FIVEKEY, SIXKEY, SEVENKEY, EIGHTKEY, NINEKEY]),
    (XK_F1, &[F1KEY, F2KEY, F3KEY, F4KEY, F5KEY, F6KEY, F7KEY, F8KEY, F9KEY, F10KEY, F11KEY, F12KEY]),
    (XK_Home, &[HOMEKEY, LEFTARROWKEY, UPARROWKEY, RIGHTARROWKEY, DOWNARROWKEY, PAGEUPKEY, PAGEDOWNKEY, ENDKEY]),
    (XK_KP_Home, &[PAD7, PAD4, PAD8, PAD6, PAD2, PAD9, PAD3, PAD1, PAD5, PAD0, PADPERIOD]),
    (XK_Shift_L, &[LEFTSHIFTKEY, RIGHTSHIFTKEY, LEFTCTRLKEY, RIGHTCTRLKEY, CAPSLOCKKEY]),
    (XK_comma, &[COMMAKEY, MINUSKEY, PERIODKEY, VIRGULEKEY]),
];

#[rustfmt::skip]
const LONE_KEYS: [(u32, u16); 25] = [
    (XK_Escape, ESCKEY), (XK_Tab, TABKEY), (XK_Return, RETKEY), (XK_space, SPACEKEY), (XK_BackSpace, BACKSPACEKEY),
    (XK_Delete, DELKEY), (XK_Insert, INSERTKEY), (XK_semicolon, SEMICOLONKEY), (XK_apostrophe, QUOTEKEY),
    (XK_grave, ACCENTGRAVEKEY), (XK_equal, EQUALKEY), (XK_bracketleft, LEFTBRACKETKEY), (XK_backslash, BACKSLASHKEY),
    (XK_bracketright, RIGHTBRACKETKEY), (XK_Alt_L, LEFTALTKEY), (XK_Alt_R, RIGHTALTKEY), (XK_Pause, PAUSEKEY),
    (XK_Print, PRINTSCREENKEY), (XK_Scroll_Lock, SCROLLLOCKKEY), (XK_Num_Lock, NUMLOCKKEY), (XK_KP_Enter, PADENTER),
    (XK_KP_Add, PADPLUSKEY), (XK_KP_Subtract, PADMINUS), (XK_KP_Multiply, PADASTERKEY), (XK_KP_Divide, PADVIRGULEKEY),
];

fn key_device(symbol: u32) -> Option<u16> {
    let in_run = KEY_RUNS.iter().find_map(|(first, devices)| devices.get(symbol.checked_sub(*first)? as usize));
    in_run.copied().or_else(|| LONE_KEYS.iter().find(|key| key.0 == symbol).map(|key| key.1))
}

#[derive(Default)]
pub struct Input {
    pub queue: VecDeque<(u16, i16)>,
    pub queued: BTreeSet<u16>,
    pub values: BTreeMap<u16, i16>,
    pub ties: BTreeMap<u16, [u16; 2]>,
    /// How far a valuator moves, or how many ticks a timer waits, between events.
    pub noise: BTreeMap<u16, i16>,
    reported: BTreeMap<u16, i16>,
    timers: [Option<Instant>; 4],
}

impl Input {
    pub fn enter(&mut self, device: u16, value: i16) {
        if self.queue.len() < QUEUE_LENGTH {
            self.queue.push_back((device, value));
        }
    }

    pub fn redraw(&mut self, window: i16) {
        if !self.queue.contains(&(REDRAW, window)) {
            self.report(REDRAW, window);
        }
    }

    pub fn value(&self, device: u16) -> i16 {
        let device = match device {
            CURSORX => MOUSEX,
            CURSORY => MOUSEY,
            other => other,
        };
        self.values.get(&device).copied().unwrap_or(0)
    }

    fn report(&mut self, device: u16, value: i16) {
        if self.queued.contains(&device) {
            self.enter(device, value);
            for tied in self.ties.get(&device).copied().into_iter().flatten().filter(|&tied| tied != NULLDEV) {
                self.enter(tied, self.value(tied));
            }
        }
    }

    fn change(&mut self, device: u16, value: i16) {
        self.values.insert(device, value);
        let step = self.noise.get(&device).map_or(1, |&step| step.max(1) as u16);
        if value.abs_diff(self.reported.get(&device).copied().unwrap_or(0)) >= step {
            self.reported.insert(device, value);
            self.report(device, value);
        }
    }

    fn point_at(&mut self, x: &Connection, left: i32, top: i32) {
        self.change(MOUSEX, left as i16);
        self.change(MOUSEY, (x.screen_size()[1] - 1 - top) as i16);
    }

    fn key(&mut self, x: &Connection, mut event: xlib::XKeyEvent) {
        let (pressed, mut text) = (event.type_ == xlib::KeyPress, [0u8; 8]);
        // SAFETY: the event is a key's, and the text has room for the 8 bytes asked for.
        let (symbol, length) = unsafe {
            let nothing = std::ptr::null_mut();
            (
                (x.xlib.XLookupKeysym)(&mut event, 0),
                (x.xlib.XLookupString)(&mut event, text.as_mut_ptr().cast(), 8, nothing, nothing.cast()),
            )
        };
        if let Some(device) = key_device(symbol as u32) {
            self.change(device, pressed.into());
        }
        if pressed && length == 1 {
            self.report(KEYBD, text[0].into());
        }
    }

    fn run_timers(&mut self) {
        for device in TIMER0..=TIMER3 {
            if self.queued.contains(&device) {
                let period = TICK * self.noise.get(&device).map_or(1, |&ticks| ticks.max(1) as u32);
                let last = self.timers[usize::from(device - TIMER0)].get_or_insert_with(Instant::now);
                if last.elapsed() >= period {
                    *last = Instant::now();
                    self.report(device, 0);
                }
            }
        }
    }
}

impl Session {
    /// Takes in the events that have arrived. A program that looks for input expects its drawing to be visible.
    pub fn poll(&mut self) {
        self.flush();
        self.input.run_timers();
        let Some(x) = self.display.connection() else { return };
        while x11!(x, XPending()) > 0 {
            let mut event = xlib::XEvent { pad: [0; 24] };
            x11!(x, XNextEvent(&mut event));
            self.handle(x, event);
        }
    }

    /// The pointer is also wanted where it sends no events: outside the program's windows.
    pub fn find_pointer(&mut self) {
        let Some(x) = self.display.connection() else { return };
        let (root, [mut screen, mut child], mut buttons) = (x11!(x, XDefaultRootWindow()), [0; 2], 0);
        let [mut left, mut top, mut inner_left, mut inner_top] = [0; 4];
        x11!(
            x,
            XQueryPointer(
                root,
                &mut screen,
                &mut child,
                &mut left,
                &mut top,
                &mut inner_left,
                &mut inner_top,
                &mut buttons
            )
        );
        self.input.point_at(x, left, top);
    }

    fn handle(&mut self, x: &Connection, event: xlib::XEvent) {
        let (target, input, several) = (xlib::XAnyEvent::from(event).window, &mut self.input, self.windows.len() > 1);
        let mut windows = self.windows.iter_mut();
        let Some((&id, window)) =
            windows.find(|(_, window)| window.surface.window().is_some_and(|own| own.1 == target))
        else {
            return;
        };
        match event.get_type() {
            xlib::KeyPress | xlib::KeyRelease => input.key(x, event.into()),
            kind @ (xlib::ButtonPress | xlib::ButtonRelease) => {
                let event = xlib::XButtonEvent::from(event);
                input.point_at(x, event.x_root, event.y_root);
                if let 1..=3 = event.button {
                    input.change(LEFTMOUSE + 1 - event.button as u16, (kind == xlib::ButtonPress).into());
                }
            }
            xlib::MotionNotify => {
                let event = xlib::XMotionEvent::from(event);
                input.point_at(x, event.x_root, event.y_root);
            }
            xlib::EnterNotify => input.report(INPUTCHANGE, id as i16),
            xlib::LeaveNotify => input.report(INPUTCHANGE, 0),
            xlib::Expose => input.redraw(id as i16),
            xlib::ConfigureNotify => {
                let (event, before) =
                    (xlib::XConfigureEvent::from(event), (window.surface.origin, window.surface.size));
                window.surface.moved([event.width, event.height]);
                if before != (window.surface.origin, window.surface.size) {
                    input.redraw(id as i16);
                }
            }
            xlib::ClientMessage
                if xlib::XClientMessageEvent::from(event).data.get_long(0) as xlib::Atom == x.close_request() =>
            {
                let choices = if several { [WINSHUT, WINQUIT] } else { [WINQUIT, WINSHUT] };
                match choices.into_iter().find(|device| input.queued.contains(device)) {
                    Some(device) => input.enter(device, id as i16),
                    // As on IRIX, a program that does not ask to be told is ended.
                    None => std::process::exit(0),
                }
            }
            _ => {}
        }
    }
}
