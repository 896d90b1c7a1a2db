//! Requests to the X server and its replies, as words. Once the display is closed, requests do nothing.

use super::library::{Library, RequestKind, Xcb};
use crate::sync::Mutex;
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::os::fd::{IntoRawFd, OwnedFd};
use std::ptr::null_mut;

/// A request's first two bytes: a core opcode and a parameter, or an extension's major and minor opcodes.
pub type Opcode = (u8, u8);

pub const GET_WINDOW_ATTRIBUTES: Opcode = (3, 0);
pub const GET_GEOMETRY: Opcode = (14, 0);
pub const GET_INPUT_FOCUS: Opcode = (43, 0);
pub const QUERY_FONT: Opcode = (47, 0);
pub const CREATE_PIXMAP: u8 = 53;
pub const FREE_PIXMAP: Opcode = (54, 0);
pub const CREATE_GC: Opcode = (55, 0);
pub const FREE_GC: Opcode = (60, 0);
pub const POLY_FILL_RECTANGLE: Opcode = (70, 0);
pub const Z_PIXMAP: u8 = 2;
pub const PUT_IMAGE: Opcode = (72, Z_PIXMAP);
pub const GET_IMAGE: Opcode = (73, Z_PIXMAP);
pub const POLY_TEXT_16: Opcode = (75, 0);
const QUERY_EXTENSION: Opcode = (98, 0);

/// Two 16-bit fields in one word.
pub fn pair(first: usize, second: usize) -> u32 {
    bytemuck::cast([first as u16, second as u16])
}

/// A request whose reply has yet to be read or discarded.
pub struct Cookie(c_uint);

pub struct Reply(Vec<u8>);

impl Reply {
    /// The field at a byte offset, or zero past the end.
    pub fn at<T: bytemuck::Pod>(&self, offset: usize) -> T {
        self.0.get(offset..offset + size_of::<T>()).map_or(T::zeroed(), bytemuck::pod_read_unaligned)
    }

    /// What follows the fixed part.
    pub fn data(&self) -> &[u8] {
        &self.0[32..]
    }

    /// The width and height in a reply to [`GET_GEOMETRY`].
    pub fn size(&self) -> (usize, usize) {
        self.at::<[u16; 2]>(16).map(usize::from).into()
    }
}

#[derive(Clone, Copy)]
pub struct Extension {
    pub opcode: u8,
    pub first_event: u8,
    pub first_error: u8,
}

/// Events of the Present extension that XCB keeps apart from the program's.
pub struct EventQueue(*mut c_void);

// SAFETY: XCB locks its own structures.
unsafe impl Send for EventQueue {}

pub struct Wire {
    pub library: &'static Library,
    /// Null once closed.
    xcb: Mutex<Xcb>,
}

// SAFETY: XCB may be called from any thread.
unsafe impl Send for Wire {}
// SAFETY: as above.
unsafe impl Sync for Wire {}

impl Wire {
    /// # Safety
    /// `xcb` stays open until [`Self::close`].
    pub unsafe fn new(library: &'static Library, xcb: Xcb) -> Self {
        Self { library, xcb: Mutex::new(xcb) }
    }

    pub fn close(&self) {
        *self.xcb.lock() = null_mut();
    }

    /// Runs `work`, during which the display cannot be closed, unless it already is.
    pub fn while_open<T>(&self, work: impl FnOnce(Xcb) -> T) -> Option<T> {
        let xcb = self.xcb.lock();
        (!xcb.is_null()).then(|| work(*xcb))
    }

    fn send(
        &self,
        opcode: Opcode,
        words: &[u32],
        data: &[u8],
        has_reply: bool,
        file: Option<OwnedFd>,
    ) -> Option<c_uint> {
        const CHECKED: c_int = 1;
        let (mut header, padding) = ([opcode.0, opcode.1, 0, 0], [0u8; 3]);
        let part = |bytes: &[u8]| libc::iovec { iov_base: bytes.as_ptr().cast_mut().cast(), iov_len: bytes.len() };
        // XCB uses the two parts before the request's, and fills in the header.
        let mut parts =
            [&[][..], &[], &[], bytemuck::cast_slice(words), data, &padding[..data.len().wrapping_neg() % 4]].map(part);
        parts[2] = libc::iovec { iov_base: header.as_mut_ptr().cast(), iov_len: header.len() };
        let kind = RequestKind { parts: 4, extension: null_mut(), opcode: opcode.0, has_no_reply: (!has_reply).into() };
        let sequence = self.while_open(|xcb| {
            let (count, mut file) = file.map_or((0, -1), |file| (1, file.into_raw_fd()));
            // SAFETY: the parts outlive the call, which takes over the file.
            unsafe {
                (self.library.xcb_send_request_with_fds)(
                    xcb,
                    CHECKED,
                    parts.as_mut_ptr().add(2),
                    &kind,
                    count,
                    &mut file,
                )
            }
        });
        sequence.filter(|&sequence| sequence != 0)
    }

    /// Queues a request that has no reply, and ignores its failure.
    pub fn post(&self, opcode: Opcode, words: &[u32], data: &[u8]) {
        if let Some(sequence) = self.send(opcode, words, data, false, None) {
            self.discard(Cookie(sequence));
        }
    }

    /// Sends a request that has no reply, and waits to learn whether it worked.
    pub fn attempt(&self, opcode: Opcode, words: &[u32], file: Option<OwnedFd>) -> bool {
        let sequence = self.send(opcode, words, &[], false, file);
        // SAFETY: the error, if any, is ours to free.
        let check = |xcb, sequence| unsafe {
            let error = (self.library.xcb_request_check)(xcb, sequence);
            libc::free(error);
            error.is_null()
        };
        sequence.and_then(|sequence| self.while_open(|xcb| check(xcb, sequence))) == Some(true)
    }

    pub fn ask(&self, opcode: Opcode, words: &[u32]) -> Option<Cookie> {
        self.send(opcode, words, &[], true, None).map(Cookie)
    }

    /// `None` if the request failed.
    pub fn reply(&self, cookie: Cookie) -> Option<Reply> {
        // SAFETY: a reply has 32 bytes and as many more words as it says. It and the error are ours to free.
        self.while_open(|xcb| unsafe {
            let mut error = null_mut();
            let reply = (self.library.xcb_wait_for_reply)(xcb, cookie.0, &mut error);
            libc::free(error);
            let length = 32 + 4 * *reply.cast::<[u32; 2]>().as_ref()?.last()? as usize;
            let bytes = crate::memory::copied(std::slice::from_raw_parts(reply, length));
            libc::free(reply.cast());
            bytes.ok().map(Reply)
        })?
    }

    pub fn call(&self, opcode: Opcode, words: &[u32]) -> Option<Reply> {
        self.reply(self.ask(opcode, words)?)
    }

    pub fn discard(&self, cookie: Cookie) {
        // SAFETY: the connection is open.
        self.while_open(|xcb| unsafe { (self.library.xcb_discard_reply)(xcb, cookie.0) });
    }

    pub fn flush(&self) {
        // SAFETY: the connection is open.
        self.while_open(|xcb| unsafe { (self.library.xcb_flush)(xcb) });
    }

    /// Waits until the server has done all that was asked, through Xlib too.
    pub fn synchronize(&self) {
        self.call(GET_INPUT_FOCUS, &[]);
    }

    pub fn new_id(&self) -> u32 {
        // SAFETY: the connection is open.
        self.while_open(|xcb| unsafe { (self.library.xcb_generate_id)(xcb) }).unwrap_or(0)
    }

    /// Asks about several extensions in one round trip.
    pub fn extensions<const N: usize>(&self, names: [&str; N]) -> [Option<Extension>; N] {
        let sequences =
            names.map(|name| self.send(QUERY_EXTENSION, &[pair(name.len(), 0)], name.as_bytes(), true, None));
        sequences.map(|sequence| {
            let [is_present, opcode, first_event, first_error] = self.reply(Cookie(sequence?))?.at::<[u8; 4]>(8);
            (is_present != 0).then_some(Extension { opcode, first_event, first_error })
        })
    }

    /// What the server said of itself when the connection was made.
    pub fn setup(&self) -> Option<Reply> {
        // SAFETY: the block has 8 bytes and as many more words as it says.
        self.while_open(|xcb| unsafe {
            let setup = (self.library.xcb_get_setup)(xcb);
            Reply(std::slice::from_raw_parts(setup, 8 + 4 * usize::from(*setup.cast::<u16>().add(3))).to_vec())
        })
    }

    /// Whether the socket is of the kind that can carry files.
    pub fn is_local(&self) -> bool {
        // SAFETY: the address has room for the length that is passed.
        let family = self.while_open(|xcb| unsafe {
            let (mut address, mut length) = (std::mem::zeroed(), size_of::<libc::sockaddr>() as libc::socklen_t);
            libc::getsockname((self.library.xcb_get_file_descriptor)(xcb), &mut address, &mut length);
            c_int::from(address.sa_family)
        });
        family == Some(libc::AF_UNIX)
    }

    /// Diverts the Present events that carry `id`.
    pub fn open_queue(&self, id: u32) -> Option<EventQueue> {
        /// `xcb_extension_t`, whose number XCB assigns under its own lock.
        static mut PRESENT: ExtensionKey = ExtensionKey(c"Present".as_ptr(), 0);
        #[repr(C)]
        struct ExtensionKey(*const c_char, c_int);

        let register = self.library.xcb_register_for_special_xge;
        // SAFETY: the connection is open, and only XCB touches the key.
        let queue = self.while_open(|xcb| unsafe { register(xcb, (&raw mut PRESENT).cast(), id, null_mut()) })?;
        (!queue.is_null()).then_some(EventQueue(queue))
    }

    /// Empties the queue without waiting, and returns whether anything had arrived.
    pub fn drain(&self, queue: &EventQueue) -> bool {
        // SAFETY: the queue belongs to this connection, and each event is ours to free.
        let take = |xcb| unsafe {
            let event = (self.library.xcb_poll_for_special_event)(xcb, queue.0);
            libc::free(event);
            !event.is_null()
        };
        self.while_open(|xcb| std::iter::repeat_with(|| take(xcb)).take_while(|&took| took).count() != 0) == Some(true)
    }

    pub fn close_queue(&self, queue: EventQueue) {
        // SAFETY: the queue belongs to this connection.
        self.while_open(|xcb| unsafe { (self.library.xcb_unregister_for_special_event)(xcb, queue.0) });
    }
}
