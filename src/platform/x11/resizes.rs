//! Keeps track of a window's size with few round trips, and without touching the program's event mask.
//!
//! The Present extension sends an event for each resize, ahead of the core event that tells the program. So the size
//! can only have changed if such an event has come, or if the program has made a request that the server may not have
//! done yet. A server without Present has to be asked.

use super::connection::Connection;
use super::display::last_unanswered_request;
use super::wire::{EventQueue, WORD_BYTES};
use crate::context::drawable::Size;
use crate::platform::output::SizeCheck;
use crate::sync::Mutex;
use std::ffi::c_ulong;
use std::sync::Arc;
use x11rb_protocol::BufWithFds;
use x11rb_protocol::protocol::xproto::{GetGeometryReply, GetGeometryRequest};
use x11rb_protocol::x11_utils::{Request, VoidRequest};

/// `PresentSelectInput`. `x11rb-protocol` has it only together with four other extensions.
#[derive(Clone, Copy, bytemuck::NoUninit)]
#[repr(C)]
struct SelectInput {
    event_id: u32,
    window: u32,
    event_mask: u32,
}

impl SelectInput {
    const MINOR_OPCODE: u8 = 3;
    const NO_EVENTS: u32 = 0;
    const CONFIGURE_NOTIFY: u32 = 1;
}

impl Request for SelectInput {
    const EXTENSION_NAME: Option<&'static str> = Some("Present");

    fn serialize(self, major_opcode: u8) -> BufWithFds<Vec<u8>> {
        let words = 1 + size_of::<Self>() / WORD_BYTES;
        let mut bytes = vec![major_opcode, Self::MINOR_OPCODE];
        bytes.extend((words as u16).to_ne_bytes());
        bytes.extend(bytemuck::bytes_of(&self));
        (bytes, Vec::new())
    }
}

impl VoidRequest for SelectInput {}

struct Subscription {
    major_opcode: u8,
    event_id: u32,
    queue: EventQueue,
}

impl Subscription {
    fn new(connection: &Connection, window: u32) -> Option<Self> {
        let major_opcode = connection.present_opcode?;
        let wire = &connection.wire;
        let event_id = wire.new_id();
        let queue = wire.open_queue(event_id)?;
        wire.post_to_extension(
            major_opcode,
            SelectInput { event_id, window, event_mask: SelectInput::CONFIGURE_NOTIFY },
        );
        Some(Self { major_opcode, event_id, queue })
    }
}

/// What the server last said.
#[derive(Clone, Copy)]
struct KnownSize {
    size: Size,
    /// The program's last request that had no answer then. The server has done it since.
    after_request: Option<c_ulong>,
}

pub struct ResizeWatch {
    connection: Arc<Connection>,
    window: u32,
    subscription: Option<Subscription>,
    /// `None` until the server has been asked with the subscription in force.
    known: Mutex<Option<KnownSize>>,
}

pub fn size_in(geometry: &GetGeometryReply) -> Size {
    Size { width: geometry.width.into(), height: geometry.height.into() }
}

impl ResizeWatch {
    pub fn new(connection: &Arc<Connection>, window: u32) -> Self {
        let subscription = Subscription::new(connection, window);
        Self { connection: connection.clone(), window, subscription, known: Mutex::new(None) }
    }

    /// `None` if the window or the display has gone before its size was known.
    pub fn size(&self, check: SizeCheck) -> Option<Size> {
        let wire = &self.connection.wire;
        // SAFETY: the display is open.
        let unanswered = wire.while_open(|| unsafe { last_unanswered_request(wire.display) }).flatten();
        let others_may_have_resized = match &self.subscription {
            Some(subscription) => wire.drain(&subscription.queue),
            None => check == SizeCheck::IfInDoubt,
        };
        let known = *self.known.lock();
        if let Some(known) = known {
            let program_may_have_resized = unanswered.is_some() && unanswered != known.after_request;
            if !others_may_have_resized && !program_may_have_resized {
                return Some(known.size);
            }
        }
        let geometry = wire.call(GetGeometryRequest { drawable: self.window });
        let size = geometry.as_ref().map(size_in).or(known.map(|known| known.size))?;
        *self.known.lock() = Some(KnownSize { size, after_request: unanswered });
        Some(size)
    }
}

impl Drop for ResizeWatch {
    fn drop(&mut self) {
        let Some(Subscription { major_opcode, event_id, queue }) = self.subscription.take() else { return };
        let wire = &self.connection.wire;
        // Waiting for the result keeps an event that is under way from reaching the program.
        wire.attempt(major_opcode, SelectInput { event_id, window: self.window, event_mask: SelectInput::NO_EVENTS });
        wire.close_queue(queue);
    }
}
