//! An X window or pixmap as the output of a surface.
//!
//! A frame costs no round trip. It is followed by a request for the window's size, whose reply is read only when
//! the shared memory is needed again, and then shows that the server has finished with it.

use super::layout::Layout;
use super::memory::{FrameMemory, SHM_PUT_IMAGE};
use super::wire::*;
use super::{Connection, Xid};
use crate::image::Image;
use crate::platform::picture;
use crate::platform::surface::{Output, Size};
use std::ffi::c_ulong;
use std::sync::Arc;

const PRESENT_SELECT_INPUT: u8 = 3;
const PRESENT_CONFIGURE_NOTIFY_MASK: u32 = 1;
const PUT_IMAGE_HEADER_BYTES: usize = 24;

/// What was last shown.
struct Frame {
    size: Size,
    memory: FrameMemory,
    filled_tiles: Vec<Option<u32>>,
}

pub struct Window {
    connection: Arc<Connection>,
    id: u32,
    pub is_pixmap: bool,
    /// As the server last gave it.
    pub size: Size,
    layout: Layout,
    graphics_context: Option<u32>,
    frame: Option<Frame>,
    /// The request for the size that followed the last frame.
    fence: Option<Cookie>,
    /// Tells of resizes without touching the program's event mask.
    resizes: Option<(u32, EventQueue)>,
    /// The program's count of requests when the size was last asked for.
    requests_seen: Option<c_ulong>,
}

impl Window {
    /// `None` if there is no such drawable, or it cannot show RGB.
    pub fn open(connection: &Arc<Connection>, id: Xid) -> Option<Self> {
        let (wire, id) = (&connection.wire, u32::try_from(id).ok()?);
        let cookies = [GET_GEOMETRY, GET_WINDOW_ATTRIBUTES].map(|request| wire.ask(request, &[id]));
        let [geometry, attributes] = cookies.map(|cookie| wire.reply(cookie?));
        let (geometry, visual) = (geometry?, attributes.map(|attributes| attributes.at(8)));
        let layout = Layout::of(connection, geometry.at(1), visual)?;
        let resizes = connection.present.filter(|_| visual.is_some()).and_then(|present| {
            let event = wire.new_id();
            let queue = wire.open_queue(event)?;
            wire.post((present.opcode, PRESENT_SELECT_INPUT), &[event, id, PRESENT_CONFIGURE_NOTIFY_MASK], &[]);
            Some((event, queue))
        });
        Some(Self {
            connection: connection.clone(),
            id,
            is_pixmap: visual.is_none(),
            size: geometry.size(),
            layout,
            graphics_context: None,
            frame: None,
            fence: None,
            resizes,
            requests_seen: None,
        })
    }

    /// The drawable's pixels, top row first.
    pub fn pixels(&self) -> Option<Vec<u32>> {
        self.layout.fetch(&self.connection, self.id, self.size)
    }

    fn ask_for_size(&mut self) {
        let wire = &self.connection.wire;
        self.fence.take().into_iter().for_each(|earlier| wire.discard(earlier));
        self.fence = wire.ask(GET_GEOMETRY, &[self.id]);
    }

    fn put(&mut self, frame: &mut Frame) {
        const NO_GRAPHICS_EXPOSURES: [u32; 2] = [1 << 16, 0];
        let (wire, id, layout, (width, height)) = (&self.connection.wire, self.id, self.layout, frame.size);
        let gc = *self.graphics_context.get_or_insert_with(|| {
            let gc = wire.new_id();
            wire.post(CREATE_GC, [[gc, id], NO_GRAPHICS_EXPOSURES].as_flattened(), &[]);
            gc
        });
        if let FrameMemory::Shared(segment) = &frame.memory {
            let (size, format) = (pair(width, height), u32::from_ne_bytes([layout.depth, Z_PIXMAP, 0, 0]));
            return wire.post((segment.opcode, SHM_PUT_IMAGE), &[id, gc, size, 0, size, 0, format, segment.id, 0], &[]);
        }
        let request_bytes = wire.setup().map_or(0, |setup| 4 * usize::from(setup.at::<u16>(26)));
        let rows = (request_bytes.saturating_sub(PUT_IMAGE_HEADER_BYTES) / layout.row_bytes(width)).max(1);
        for (index, band) in frame.memory.words().chunks(rows * width).enumerate() {
            let format = u32::from_ne_bytes([0, layout.depth, 0, 0]);
            let words = [id, gc, pair(width, band.len() / width), pair(0, index * rows), format];
            if layout.is_native() {
                wire.post(PUT_IMAGE, &words, bytemuck::cast_slice(band));
            } else {
                wire.post(PUT_IMAGE, &words, &layout.encode(band, width));
            }
        }
    }
}

impl Output for Window {
    fn show(&mut self, image: &Image) {
        self.wait();
        let size = (image.extent().width, image.extent().height);
        let frame =
            self.frame.take().filter(|frame| frame.size == size && !frame.memory.is_inherited()).or_else(|| {
                let length = Some(size.0 * size.1).filter(|&length| length != 0)?;
                let memory = FrameMemory::new(&self.connection, length, self.layout.is_native())?;
                Some(Frame { size, memory, filled_tiles: Vec::new() })
            });
        let Some(mut frame) = frame else { return };
        picture::update(image, frame.memory.words(), &mut frame.filled_tiles);
        self.put(&mut frame);
        self.frame = Some(frame);
        self.ask_for_size();
        self.connection.wire.flush();
    }

    fn wait(&mut self) {
        if let Some(reply) = self.fence.take().and_then(|fence| self.connection.wire.reply(fence)) {
            self.size = reply.size();
        }
    }

    fn is_shared(&self) -> bool {
        self.is_pixmap
    }

    fn read_back(&mut self, front: &mut Image) {
        if self.is_pixmap {
            self.pixels().inspect(|pixels| picture::load(front, pixels, self.size.0));
        } else if let Some(frame) = &mut self.frame {
            picture::load(front, frame.memory.words(), frame.size.0);
        }
    }

    fn size(&mut self, must_be_fresh: bool) -> Option<Size> {
        if self.is_pixmap {
            return None;
        }
        // The size can only have changed if the server said so, or the program has asked for something since.
        let was_resized = self.resizes.as_ref().map(|(_, queue)| self.connection.wire.drain(queue));
        let requests = self.connection.request_count();
        if was_resized == Some(true) || must_be_fresh && (was_resized.is_none() || requests != self.requests_seen) {
            self.requests_seen = requests;
            self.ask_for_size();
            self.wait();
        }
        Some(self.size)
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let wire = &self.connection.wire;
        self.fence.take().into_iter().for_each(|fence| wire.discard(fence));
        self.graphics_context.inspect(|&gc| wire.post(FREE_GC, &[gc], &[]));
        self.frame = None;
        if let (Some(present), Some((event, queue))) = (self.connection.present, self.resizes.take()) {
            // Waiting keeps an event that is under way from reaching the program.
            wire.attempt((present.opcode, PRESENT_SELECT_INPUT), &[event, self.id, 0], None);
            wire.close_queue(queue);
        }
    }
}
