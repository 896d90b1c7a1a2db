//! Devices and the event queue.

use super::*;
use crate::device::{CURSORX, CURSORY, MOUSEX, MOUSEY, TIMER0, TIMER3};
use crate::input::TICK;
use crate::session::{session, warn};
use planegl_client::write;
use std::ffi::c_long;

#[unsafe(no_mangle)]
pub extern "C" fn qdevice(device: Device) {
    session(|session| session.input.queued.insert(device));
}
#[unsafe(no_mangle)]
pub extern "C" fn unqdevice(device: Device) {
    session(|session| session.input.queued.remove(&device));
}
#[unsafe(no_mangle)]
pub extern "C" fn isqueued(device: Device) -> Boolean {
    session(|session| session.input.queued.contains(&device)).into()
}
#[unsafe(no_mangle)]
pub extern "C" fn qenter(device: Device, value: i16) {
    session(|session| session.input.enter(device, value))
}
#[unsafe(no_mangle)]
pub extern "C" fn qreset() {
    session(|session| session.input.queue.clear())
}
#[unsafe(no_mangle)]
pub extern "C" fn tie(button: Device, first: Device, second: Device) {
    session(|session| session.input.ties.insert(button, [first, second]));
}
#[unsafe(no_mangle)]
pub extern "C" fn noise(device: Device, step: i16) {
    session(|session| session.input.noise.insert(device, step));
}

#[unsafe(no_mangle)]
pub extern "C" fn qtest() -> c_long {
    session(|session| {
        session.poll();
        session.input.queue.front().map_or(0, |event| event.0.into())
    })
}

/// Waits for an event. Where none can ever come, for want of a display or a timer, it returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn qread(value: *mut i16) -> c_long {
    while qtest() == 0 {
        std::thread::sleep(TICK / 4);
        if !session(|session| {
            session.display.connection().is_some() || session.input.queued.range(TIMER0..=TIMER3).count() > 0
        }) {
            warn("qread: there is no display for an event to come from");
            break;
        }
    }
    let (device, data) = session(|session| session.input.queue.pop_front()).unwrap_or_default();
    // SAFETY: the caller passes null or as much memory as the API asks for.
    unsafe { write(value, data) };
    device.into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn blkqread(data: *mut i16, room: i16) -> c_long {
    let mut count = 0;
    while !data.is_null() && count + 2 <= room && (count == 0 || qtest() != 0) {
        let event = data.wrapping_add(count as usize);
        // SAFETY: the caller passes null or as much memory as the API asks for.
        unsafe { write(event, qread(event.add(1)) as i16) };
        count += 2;
    }
    count.into()
}

#[unsafe(no_mangle)]
pub extern "C" fn getvaluator(device: Device) -> c_long {
    session(|session| {
        session.poll();
        if matches!(device, MOUSEX | MOUSEY | CURSORX | CURSORY) {
            session.find_pointer();
        }
        session.input.value(device).into()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn getbutton(device: Device) -> Boolean {
    (getvaluator(device) != 0).into()
}

/// With a display, the mouse's valuators go on following the pointer.
#[unsafe(no_mangle)]
pub extern "C" fn setvaluator(device: Device, value: i16, least: i16, most: i16) {
    session(|session| session.input.values.insert(device, value.max(least).min(most)));
}
