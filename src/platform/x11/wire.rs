//! Requests to the X server and its replies, on a display that belongs to Xlib.
//!
//! `x11rb-protocol` lays out the bytes and XCB carries them, because there an error comes back to its sender and not
//! to the program's error handler. Once the display is closed, requests do nothing.
//!
//! To send, XCB first takes the socket back from Xlib. That waits for any thread that holds `XLockDisplay`, and
//! meanwhile XCB lets no thread send, not even that one. So each request takes `XLockDisplay` first, which its holder
//! may do again. Waiting for a reply needs no lock.

use super::library::{ExtensionKey, Library, RequestKind, Xcb};
use crate::sync::process_generation;
use std::cell::Cell;
use std::ffi::{c_int, c_uint, c_void};
use std::marker::PhantomData;
use std::os::fd::{IntoRawFd, OwnedFd};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::Duration;
use x11_dl::xlib::Display;
use x11rb_protocol::protocol::xproto::{GetInputFocusRequest, PutImageRequest, Setup};
use x11rb_protocol::x11_utils::{ReplyRequest, TryParse, VoidRequest};

/// The size of a reply's fixed part, after which comes its data.
const REPLY_HEADER_BYTES: usize = 32;
/// The unit of lengths in the protocol.
pub const WORD_BYTES: usize = 4;
/// Stands for the major opcode of an extension in a core request, which ignores it.
const NO_EXTENSION: u8 = 0;

/// A request whose reply, of type `R`, has yet to be read or discarded.
pub struct Cookie<R> {
    sequence: c_uint,
    reply: PhantomData<R>,
}

/// Events of the Present extension that XCB keeps apart from the program's.
pub struct EventQueue(*mut c_void);

// SAFETY: XCB locks its own structures.
unsafe impl Send for EventQueue {}
// SAFETY: as above.
unsafe impl Sync for EventQueue {}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Reply,
    /// Nothing, or an error.
    Silence,
}

pub struct Wire {
    pub library: &'static Library,
    pub display: *mut Display,
    xcb: Xcb,
    is_closed: AtomicBool,
    /// The number of calls of [`Self::while_open`] that are under way.
    uses: AtomicUsize,
    /// The process that made it.
    generation: usize,
}

// SAFETY: XCB may be called from any thread, and Xlib from the threads to which the program has given the display.
unsafe impl Send for Wire {}
// SAFETY: as above.
unsafe impl Sync for Wire {}

thread_local! {
    /// This thread's share of [`Wire::uses`]. A handler for X errors may close the display from inside one.
    static OWN_USES: Cell<usize> = const { Cell::new(0) };
}

/// Keeps a display open while it lives.
struct Use<'a>(&'a Wire);

impl<'a> Use<'a> {
    fn begin(wire: &'a Wire) -> Self {
        OWN_USES.set(OWN_USES.get() + 1);
        wire.uses.fetch_add(1, SeqCst);
        Self(wire)
    }
}

impl Drop for Use<'_> {
    fn drop(&mut self) {
        self.0.uses.fetch_sub(1, SeqCst);
        OWN_USES.set(OWN_USES.get() - 1);
    }
}

impl Wire {
    /// # Safety
    /// `display` stays open until [`Self::close`].
    pub unsafe fn new(library: &'static Library, display: *mut Display) -> Self {
        // SAFETY: the display is open.
        let xcb = unsafe { (library.XGetXCBConnection)(display) };
        Self { library, display, xcb, is_closed: false.into(), uses: 0.into(), generation: process_generation() }
    }

    /// Ends all use of the display, and gives whether it was open.
    pub fn close(&self) -> bool {
        let was_open = !self.is_closed.swap(true, SeqCst);
        // A forked child has none of the threads that were counted.
        while self.generation == process_generation() && self.uses.load(SeqCst) > OWN_USES.get() {
            std::thread::sleep(Duration::from_micros(50));
        }
        was_open
    }

    /// Runs `work`, during which the display cannot be closed, unless it already is.
    pub fn while_open<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let _use = Use::begin(self);
        if self.is_closed.load(SeqCst) { None } else { Some(work()) }
    }

    /// As [`Self::while_open`], for a call to XCB that may send a request.
    fn while_locked<T>(&self, call: impl FnOnce() -> T) -> Option<T> {
        self.while_open(|| {
            // SAFETY: the display is open.
            unsafe { (self.library.XLockDisplay)(self.display) };
            let result = call();
            // SAFETY: as above.
            unsafe { (self.library.XUnlockDisplay)(self.display) };
            result
        })
    }

    /// Queues the request whose bytes are `parts`, and gives its sequence number.
    fn send(&self, parts: &[&[u8]], files: Vec<OwnedFd>, answer: Answer) -> Option<c_uint> {
        /// An error goes to the sender.
        const XCB_REQUEST_CHECKED: c_int = 1;
        /// The opcodes and the length are filled in already.
        const XCB_REQUEST_RAW: c_int = 2;
        /// XCB uses the two entries before a request's own.
        const XCB_ENTRIES: usize = 2;

        let entry = |bytes: &[u8]| libc::iovec { iov_base: bytes.as_ptr().cast_mut().cast(), iov_len: bytes.len() };
        let mut entries = vec![entry(&[]); XCB_ENTRIES];
        entries.extend(parts.iter().map(|part| entry(part)));
        let has_no_reply = answer == Answer::Silence;
        let kind = RequestKind { parts: parts.len(), extension: null_mut(), opcode: 0, has_no_reply };
        let sequence = self.while_locked(|| {
            let mut files: Vec<_> = files.into_iter().map(IntoRawFd::into_raw_fd).collect();
            // SAFETY: the parts outlive the call, which does not write to a raw request and takes over the files.
            unsafe {
                (self.library.xcb_send_request_with_fds)(
                    self.xcb,
                    XCB_REQUEST_CHECKED | XCB_REQUEST_RAW,
                    entries.as_mut_ptr().add(XCB_ENTRIES),
                    &kind,
                    files.len() as c_uint,
                    files.as_mut_ptr(),
                )
            }
        })?;
        (sequence != 0).then_some(sequence)
    }

    fn post_bytes(&self, parts: &[&[u8]], files: Vec<OwnedFd>) {
        if let Some(sequence) = self.send(parts, files, Answer::Silence) {
            self.discard_sequence(sequence);
        }
    }

    /// Queues a core request that has no reply, and ignores its failure.
    pub fn post(&self, request: impl VoidRequest) {
        self.post_to_extension(NO_EXTENSION, request);
    }

    pub fn post_to_extension(&self, major_opcode: u8, request: impl VoidRequest) {
        let (bytes, files) = request.serialize(major_opcode);
        self.post_bytes(&[&bytes], files);
    }

    /// As [`Self::post`], without a copy of the pixels.
    pub fn post_image(&self, request: PutImageRequest) {
        let ([header, pixels, padding], files) = request.serialize();
        self.post_bytes(&[&header, &pixels, &padding], files);
    }

    /// Sends an extension's request that has no reply, and waits to learn whether it worked.
    pub fn attempt(&self, major_opcode: u8, request: impl VoidRequest) -> bool {
        let (bytes, files) = request.serialize(major_opcode);
        let Some(sequence) = self.send(&[&bytes], files, Answer::Silence) else { return false };
        // With a later reply in hand, the check neither sends nor waits.
        self.synchronize();
        // SAFETY: the connection is open, and the error, if any, is ours to free.
        let has_worked = self.while_locked(|| unsafe {
            let error = (self.library.xcb_request_check)(self.xcb, sequence);
            libc::free(error);
            error.is_null()
        });
        has_worked == Some(true)
    }

    /// Queues a core request that has a reply.
    pub fn ask<R: ReplyRequest>(&self, request: R) -> Option<Cookie<R::Reply>> {
        let (bytes, files) = request.serialize(NO_EXTENSION);
        let sequence = self.send(&[&bytes], files, Answer::Reply)?;
        Some(Cookie { sequence, reply: PhantomData })
    }

    /// Waits for a reply, and has `read` look at all its bytes. `None` if the request failed.
    fn read_reply<R, T>(&self, cookie: Cookie<R>, read: impl FnOnce(&[u8]) -> T) -> Option<T> {
        /// `xcb_generic_reply_t`.
        #[repr(C)]
        struct Header {
            _kind_and_sequence: u32,
            data_words: u32,
        }

        let mut error = null_mut();
        // SAFETY: the connection is open.
        let reply =
            self.while_open(|| unsafe { (self.library.xcb_wait_for_reply)(self.xcb, cookie.sequence, &mut error) })?;
        // SAFETY: a reply has as many bytes as its header says. It and the error are ours to free.
        unsafe {
            libc::free(error);
            let length = REPLY_HEADER_BYTES + WORD_BYTES * reply.cast::<Header>().as_ref()?.data_words as usize;
            let result = read(std::slice::from_raw_parts(reply, length));
            libc::free(reply.cast());
            Some(result)
        }
    }

    /// `None` if the request failed.
    pub fn reply<R: TryParse>(&self, cookie: Cookie<R>) -> Option<R> {
        self.read_reply(cookie, parse)?
    }

    /// Has `read` look at a reply's data in place, which spares a copy that may not fit in memory.
    pub fn read_reply_data<R, T>(&self, cookie: Cookie<R>, read: impl FnOnce(&[u8]) -> T) -> Option<T> {
        self.read_reply(cookie, |bytes| read(&bytes[REPLY_HEADER_BYTES..]))
    }

    /// Makes a round trip. `None` if the request failed.
    pub fn call<R: ReplyRequest>(&self, request: R) -> Option<R::Reply> {
        self.reply(self.ask(request)?)
    }

    pub fn discard<R>(&self, cookie: Cookie<R>) {
        self.discard_sequence(cookie.sequence);
    }

    fn discard_sequence(&self, sequence: c_uint) {
        // SAFETY: the connection is open.
        self.while_open(|| unsafe { (self.library.xcb_discard_reply)(self.xcb, sequence) });
    }

    pub fn flush(&self) {
        // SAFETY: the connection is open.
        self.while_open(|| unsafe { (self.library.xcb_flush)(self.xcb) });
    }

    /// Waits until the server has done all that was asked, through Xlib too.
    pub fn synchronize(&self) {
        self.call(GetInputFocusRequest);
    }

    /// An id for a new resource, or zero once the display is closed.
    pub fn new_id(&self) -> u32 {
        // SAFETY: the connection is open.
        self.while_locked(|| unsafe { (self.library.xcb_generate_id)(self.xcb) }).unwrap_or(0)
    }

    /// What the server said of itself when the connection was made.
    pub fn setup(&self) -> Option<Setup> {
        /// The start of `xcb_setup_t`.
        #[repr(C)]
        struct Header {
            _status_and_version: [u16; 3],
            data_words: u16,
        }

        // SAFETY: the connection is open, and the block has as many bytes as its header says.
        self.while_open(|| unsafe {
            let setup = (self.library.xcb_get_setup)(self.xcb);
            let data_words = setup.cast::<Header>().as_ref()?.data_words;
            parse(std::slice::from_raw_parts(setup, size_of::<Header>() + WORD_BYTES * usize::from(data_words)))
        })?
    }

    /// Whether the socket is of the kind that can carry files.
    pub fn is_local(&self) -> bool {
        // SAFETY: the connection is open, and the address has room for the length that is passed.
        let family = self.while_open(|| unsafe {
            let mut address: libc::sockaddr = std::mem::zeroed();
            let mut length = size_of_val(&address) as libc::socklen_t;
            libc::getsockname((self.library.xcb_get_file_descriptor)(self.xcb), &mut address, &mut length);
            c_int::from(address.sa_family)
        });
        family == Some(libc::AF_UNIX)
    }

    /// Diverts the Present events that carry `event_id`.
    pub fn open_queue(&self, event_id: u32) -> Option<EventQueue> {
        static mut PRESENT: ExtensionKey = ExtensionKey { name: c"Present".as_ptr(), number: 0 };

        let register = self.library.xcb_register_for_special_xge;
        // SAFETY: the connection is open, and only XCB touches the key, under its own lock.
        let queue = self.while_locked(|| unsafe { register(self.xcb, &raw mut PRESENT, event_id, null_mut()) })?;
        (!queue.is_null()).then_some(EventQueue(queue))
    }

    /// Empties the queue without waiting, and returns whether anything had arrived.
    pub fn drain(&self, queue: &EventQueue) -> bool {
        let mut had_events = false;
        self.while_open(|| {
            loop {
                // SAFETY: the queue belongs to this connection.
                let event = unsafe { (self.library.xcb_poll_for_special_event)(self.xcb, queue.0) };
                if event.is_null() {
                    break;
                }
                // SAFETY: the event is ours to free.
                unsafe { libc::free(event) };
                had_events = true;
            }
        });
        had_events
    }

    pub fn close_queue(&self, queue: EventQueue) {
        // SAFETY: the queue belongs to this connection.
        self.while_open(|| unsafe { (self.library.xcb_unregister_for_special_event)(self.xcb, queue.0) });
    }
}

fn parse<T: TryParse>(bytes: &[u8]) -> Option<T> {
    let (value, _rest) = T::try_parse(bytes).ok()?;
    Some(value)
}
