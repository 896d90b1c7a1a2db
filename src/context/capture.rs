//! Transform feedback (OpenGL 3.3, section 2.16, and `ARB_transform_feedback2`).
//!
//! Jobs record their vertices on any thread, each into memory of its own, since only the jobs before it decide where
//! in the buffers they belong. The context *settles* them, in order, before anything can see the buffers or the count.

use super::Context;
use super::buffer::BufferRange;
use super::names::Names;
use crate::error::GlResult;
use crate::geometry::settings::Mode;
use crate::geometry::state::Capturing;
use crate::shader::interface::CAPTURE_BUFFERS;
use std::collections::BTreeMap;

const WORD_BYTES: usize = size_of::<u32>();

/// A transform feedback object.
#[derive(Clone, Default)]
pub struct CaptureObject {
    pub ranges: [BufferRange; CAPTURE_BUFFERS],
    /// How many vertices it had recorded when it last ended.
    pub recorded_vertices: Option<usize>,
}

/// The time from `glBeginTransformFeedback` to its end.
pub struct Session {
    pub capturing: Capturing,
    pub program: u32,
    pub is_paused: bool,
    /// How many have been settled.
    pub vertices: usize,
    /// How many the draws so far will record, where a profile counts them beforehand.
    pub reserved_vertices: usize,
}

#[derive(Default)]
pub struct Captures {
    /// The default object is here under the name 0, once it has been changed.
    pub objects: Names<CaptureObject>,
    pub bound_name: u32,
    /// By the name of the object.
    pub sessions: BTreeMap<u32, Session>,
}

impl Captures {
    pub fn range(&self, index: usize) -> BufferRange {
        self.objects.get(self.bound_name).map(|object| object.ranges[index].clone()).unwrap_or_default()
    }

    pub fn bound_mut(&mut self) -> &mut CaptureObject {
        self.objects.get_or_insert_with(self.bound_name, CaptureObject::default)
    }

    /// Of the bound object, if that is active.
    #[inline]
    pub fn session(&self) -> Option<&Session> {
        self.sessions.get(&self.bound_name)
    }

    pub fn session_mut(&mut self) -> Option<&mut Session> {
        self.sessions.get_mut(&self.bound_name)
    }

    /// What draws record, unless transform feedback is off or paused.
    #[inline]
    pub fn capturing(&self) -> Option<&Capturing> {
        self.session().filter(|session| !session.is_paused).map(|session| &session.capturing)
    }

    /// How many vertices fit every buffer of the active object.
    fn capacity(&self) -> usize {
        let Some((object, session)) = self.objects.get(self.bound_name).zip(self.session()) else { return 0 };
        let buffers = object.ranges.iter().zip(&session.capturing.layout.words_per_buffer);
        buffers.map(|(range, &words)| capacity(range, words)).min().unwrap_or(0)
    }

    /// Takes room for a draw from arrays, or refuses it (OpenGL ES 3.0, section 2.15.2).
    pub(super) fn reserve(&mut self, mode: Mode, count: usize, instances: u32) -> GlResult {
        let capacity = self.capacity();
        let Some(session) = self.session_mut() else { return Ok(()) };
        let kind = session.capturing.kind;
        require!(mode == kind.separate_mode(), GL_INVALID_OPERATION, "transform feedback takes only {kind:?}");
        let vertices = (mode.primitives(count) * kind.vertices()).saturating_mul(instances as usize);
        let total = session.reserved_vertices.saturating_add(vertices);
        require!(total <= capacity, GL_INVALID_OPERATION, "transform feedback has room for only {capacity} vertices");
        session.reserved_vertices = total;
        Ok(())
    }

    /// Adds vertices to the buffers, as long as whole primitives fit in all of them. Returns how many primitives did.
    pub(super) fn write(&mut self, words: &[u32]) -> usize {
        let capacity = self.capacity();
        let Some(object) = self.objects.get(self.bound_name) else { return 0 };
        let Some(session) = self.sessions.get_mut(&self.bound_name) else { return 0 };
        let Capturing { kind, layout } = &session.capturing;
        let vertex_words: usize = layout.words_per_buffer.iter().sum();

        let room = capacity.saturating_sub(session.vertices);
        let primitives = room.min(words.len() / vertex_words) / kind.vertices();
        let vertices = &words[..primitives * kind.vertices() * vertex_words];
        let mut first_word = 0;
        for (range, &words) in object.ranges.iter().zip(&layout.words_per_buffer) {
            let parts = vertices.chunks_exact(vertex_words).map(|vertex| &vertex[first_word..][..words]);
            write_parts(range, session.vertices * words * WORD_BYTES, words, parts);
            first_word += words;
        }
        session.vertices += primitives * kind.vertices();
        primitives
    }
}

/// How many vertices of so many words a range holds.
fn capacity(range: &BufferRange, words: usize) -> usize {
    let size = range.buffer.as_ref().map_or(0, |buffer| buffer.contents.lock().size());
    range.within(size).len() / (words * WORD_BYTES)
}

/// Writes `words` words of each vertex from an offset in a range on. A mapped buffer gets nothing.
fn write_parts<'a>(range: &BufferRange, offset: usize, words: usize, parts: impl Iterator<Item = &'a [u32]>) {
    let Some(buffer) = &range.buffer else { return };
    let mut contents = buffer.contents.lock();
    let within = range.within(contents.size());
    let Ok(bytes) = contents.bytes_mut() else { return };
    let room = bytes[within].get_mut(offset..).unwrap_or_default();
    for (out, part) in room.chunks_exact_mut(words * WORD_BYTES).zip(parts) {
        out.copy_from_slice(bytemuck::cast_slice(part));
    }
}

impl Context {
    /// Whether transform feedback is active and not paused.
    #[inline]
    pub fn is_capturing(&self) -> bool {
        self.captures.capturing().is_some()
    }

    /// Whether some active transform feedback object, paused or not, began with this program.
    pub fn captures_from(&self, program: u32) -> bool {
        self.captures.sessions.values().any(|session| session.program == program)
    }
}
