//! The vertices of a display list, laid out so that drawing them copies nothing.

use crate::buffer_storage::BufferStorage;
use crate::context::Context;
use crate::error::GlResult;
use crate::geometry::assembly::Run;
use crate::geometry::job::{CAPACITY, VECTOR_BYTES};
use crate::geometry::settings::{Mode, ModeSet};
use crate::memory::OutOfMemory;
use std::sync::Arc;

/// Three parts fill a job.
const PART_VERTICES: usize = CAPACITY / 3 - 16;
const CACHE_BITS: u32 = 10;

/// What one draw takes of a mesh.
#[derive(Default)]
struct Part {
    first_vector: usize,
    vertices: usize,
    /// The vertex at each position of the runs. Vertices that are equal are stored, and transformed, once.
    indices: Vec<u16>,
    runs: Vec<Run>,
}

pub struct Mesh {
    /// Each vertex has a vector of four floats for each of these attribute slots.
    slots: u64,
    storage: Arc<BufferStorage>,
    parts: Vec<Part>,
    modes: ModeSet,
}

/// Where in the open part a vertex was seen last, by a hash of its position. An entry counts only if it matches.
pub type Cache = [u16; 1 << CACHE_BITS];

impl Mesh {
    pub fn new(slots: u64) -> Self {
        Self { slots, storage: Arc::default(), parts: Vec::new(), modes: ModeSet::default() }
    }

    pub fn slots(&self) -> u64 {
        self.slots
    }

    /// Adds a primitive whose vertices are laid out as the mesh's are.
    pub fn add(&mut self, mode: Mode, vertices: &[[f32; 4]], cache: &mut Cache) -> Result<(), OutOfMemory> {
        self.modes.insert(mode);
        let width = self.slots.count_ones() as usize;
        let bytes = Arc::get_mut(&mut self.storage).expect("a mesh is complete before it is drawn").bytes.as_vec();
        for piece in mode.pieces(vertices.len() / width, PART_VERTICES) {
            let count = usize::from(piece.run.count);
            bytes.try_reserve(count * width * VECTOR_BYTES)?;
            if self.parts.last().is_none_or(|part| part.indices.len() + count > PART_VERTICES) {
                self.parts.push(Part { first_vector: bytes.len() / VECTOR_BYTES, ..Part::default() });
            }
            let part = self.parts.last_mut().expect("there is a part with room");
            part.runs.push(Run { start: part.indices.len() as u16, ..piece.run });
            for position in piece.positions() {
                part.add_vertex(&vertices[position * width..][..width], bytes, cache);
            }
        }
        Ok(())
    }
}

impl Part {
    /// The part's vertices are the last of `bytes`.
    fn add_vertex(&mut self, vectors: &[[f32; 4]], bytes: &mut Vec<u8>, cache: &mut Cache) {
        let vertex: &[u8] = bytemuck::cast_slice(vectors);
        let index = &mut cache[hash(vectors[0])];
        let start = VECTOR_BYTES * self.first_vector + usize::from(*index) * vertex.len();
        if bytes.get(start..start + vertex.len()) != Some(vertex) {
            *index = self.vertices as u16;
            self.vertices += 1;
            bytes.extend_from_slice(vertex);
        }
        self.indices.push(*index);
    }
}

/// Knuth's multiplicative hash, of each component in turn.
fn hash(position: [f32; 4]) -> usize {
    let mix = |hash: u32, value: f32| (hash.rotate_left(13) ^ value.to_bits()).wrapping_mul(0x9E37_79B9);
    (position.into_iter().fold(0, mix) >> (u32::BITS - CACHE_BITS)) as usize
}

impl Context {
    pub fn draw_mesh(&mut self, mesh: &Mesh) -> GlResult {
        require!(!self.draw.is_in_primitive(), GL_INVALID_OPERATION, "the list is called between glBegin and glEnd");
        for mode in mesh.modes.iter() {
            self.validate_for(mode)?;
        }
        if self.queries.discards_rendering() {
            return Ok(());
        }
        for part in &mesh.parts {
            self.start_draw(part.indices.len(), 0);
            let job = &mut self.draw.queue.jobs.job;
            let storage = job.share(&mesh.storage);
            job.add_vector_sources(mesh.slots, Some(storage), part.first_vector);
            job.add_constants(mesh.slots, &self.state.current.0);
            if part.vertices < part.indices.len() {
                job.indices.extend_from_slice(&part.indices);
            }
            for &run in &part.runs {
                self.statistics.primitives += u64::from(run.primitives());
                job.add_run(run, part.vertices);
            }
        }
        Ok(())
    }
}
