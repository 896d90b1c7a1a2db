//! The vertices of a display list, laid out so that drawing them copies nothing.

use crate::context::Context;
use crate::error::GlResult;
use crate::geometry::assembly::Run;
use crate::geometry::job::CAPACITY;
use crate::geometry::settings::Mode;
use crate::memory::OutOfMemory;
use std::sync::Arc;

/// Three parts fill a job.
const PART_VERTICES: usize = CAPACITY / 3 - 16;
const CACHE_BITS: u32 = 10;

/// What one draw takes of a mesh.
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
    data: Arc<Vec<u8>>,
    parts: Vec<Part>,
}

/// Where in the open part a vertex was seen last, by a hash of its position. An entry counts only if it matches.
pub type Cache = [u16; 1 << CACHE_BITS];

impl Mesh {
    pub fn new(slots: u64) -> Self {
        Self { slots, data: Arc::default(), parts: Vec::new() }
    }

    pub fn slots(&self) -> u64 {
        self.slots
    }

    /// Adds a primitive whose vertices are laid out as the mesh's are.
    pub fn add(&mut self, mode: Mode, vertices: &[[f32; 4]], cache: &mut Cache) -> Result<(), OutOfMemory> {
        let (width, data) = (self.slots.count_ones() as usize, Arc::make_mut(&mut self.data));
        for piece in mode.pieces(vertices.len() / width, PART_VERTICES) {
            let count = usize::from(piece.run.count);
            data.try_reserve(count * width * 16)?;
            if self.parts.last().is_none_or(|part| part.indices.len() + count > PART_VERTICES) {
                self.parts.push(Part {
                    first_vector: data.len() / 16,
                    vertices: 0,
                    indices: Vec::new(),
                    runs: Vec::new(),
                });
            }
            let part = self.parts.last_mut().expect("there is a part with room");
            part.runs.push(Run { start: part.indices.len() as u16, ..piece.run });
            for position in piece.positions() {
                let vertex: &[u8] = bytemuck::cast_slice(&vertices[position * width..][..width]);
                let mix = |hash: u32, value: &f32| (hash.rotate_left(13) ^ value.to_bits()).wrapping_mul(0x9E37_79B9);
                let seen = &mut cache[(vertices[position * width].iter().fold(0, mix) >> (32 - CACHE_BITS)) as usize];
                let start = 16 * (part.first_vector + usize::from(*seen) * width);
                if data.get(start..start + vertex.len()) != Some(vertex) {
                    *seen = part.vertices as u16;
                    part.vertices += 1;
                    data.extend_from_slice(vertex);
                }
                part.indices.push(*seen);
            }
        }
        Ok(())
    }
}

impl Context {
    pub fn draw_mesh(&mut self, mesh: &Mesh) -> GlResult {
        require!(!self.draw.is_in_primitive(), GL_INVALID_OPERATION, "the list is called between glBegin and glEnd");
        self.validate()?;
        for part in &mesh.parts {
            self.start_draw(part.indices.len(), 0);
            let job = &mut self.draw.queue.job;
            let store = job.share(&mesh.data);
            job.add_vector_sources(mesh.slots, Some(store), part.first_vector);
            job.add_constants(mesh.slots, &self.state.current.0);
            if part.vertices < part.indices.len() {
                job.indices.extend_from_slice(&part.indices);
            }
            for &run in &part.runs {
                self.statistics.primitives += run.primitives();
                job.add_run(run, part.vertices);
            }
        }
        Ok(())
    }
}
