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

/// What one draw takes of a mesh.
struct Part {
    first_vector: usize,
    vertices: usize,
    runs: Vec<Run>,
}

pub struct Mesh {
    /// Each vertex has a vector of four floats for each of these attribute slots.
    slots: u64,
    data: Arc<Vec<u8>>,
    parts: Vec<Part>,
}

impl Mesh {
    pub fn new(slots: u64) -> Self {
        Self { slots, data: Arc::default(), parts: Vec::new() }
    }

    pub fn slots(&self) -> u64 {
        self.slots
    }

    /// Adds a primitive whose vertices are laid out as the mesh's are.
    pub fn add(&mut self, mode: Mode, vertices: &[[f32; 4]]) -> Result<(), OutOfMemory> {
        let (width, data) = (self.slots.count_ones() as usize, Arc::make_mut(&mut self.data));
        for piece in mode.pieces(vertices.len() / width, PART_VERTICES) {
            let count = usize::from(piece.run.count);
            data.try_reserve(count * width * 16)?;
            if self.parts.last().is_none_or(|part| part.vertices + count > PART_VERTICES) {
                self.parts.push(Part { first_vector: data.len() / 16, vertices: 0, runs: Vec::new() });
            }
            let part = self.parts.last_mut().expect("there is a part with room");
            part.runs.push(Run { start: part.vertices as u16, ..piece.run });
            part.vertices += count;
            for position in piece.positions() {
                data.extend_from_slice(bytemuck::cast_slice(&vertices[position * width..][..width]));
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
            self.start_draw(part.vertices, 0);
            let job = &mut self.draw.queue.job;
            let store = job.share(&mesh.data);
            job.add_vector_sources(mesh.slots, Some(store), part.first_vector);
            job.add_constants(mesh.slots, &self.state.current.0);
            for &run in &part.runs {
                self.statistics.primitives += run.primitives();
                job.add_run(run, part.vertices);
            }
        }
        Ok(())
    }
}
