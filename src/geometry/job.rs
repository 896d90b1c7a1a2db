//! A bounded batch of draws that holds on to everything that it reads.

use super::assembly::Run;
use super::settings::AttributeFormat;
use super::state::DrawState;
use crate::buffer_storage::BufferStorage;
use crate::handover::{Stores, Trials};
use crate::raster::rect::Rect;
use crate::shader::interface::attribute;
use crate::simd::bits;
use glam::Mat4;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// The most vertices, or indices, in a job. What it makes then fits a core's cache.
pub const CAPACITY: usize = 3072;
/// What a draw counts for besides its vertices.
const DRAW_WEIGHT: usize = 8;
/// The size of one attribute of one vertex as four floats.
pub const VECTOR_BYTES: usize = size_of::<[f32; 4]>();

#[derive(Clone, Copy)]
pub enum DrawKind {
    Vertices,
    /// The fragment state's pixel rectangle. The draw's constants are its varyings.
    Pixels {
        rect: Rect,
        depth: f32,
    },
}

/// Where the values of one attribute lie.
#[derive(Clone, Copy)]
pub struct AttributeSource {
    pub slot: usize,
    pub format: AttributeFormat,
    /// An index from [`Job::share`], or `None` for the job's own `data`.
    pub storage: Option<usize>,
    /// In bytes. An element that lies past the end reads as (0, 0, 0, 1).
    pub offset: usize,
    pub stride: usize,
    /// Whether vertex `i` is element `ids[i]` of the array rather than element `i`.
    pub follows_ids: bool,
}

/// A position in each of the job's lists.
#[derive(Clone, Copy)]
struct ListPositions {
    sources: usize,
    runs: usize,
    constants: usize,
    indices: usize,
    ids: usize,
}

struct DrawRecord {
    kind: DrawKind,
    state: usize,
    modelview: usize,
    /// Its parts end where the next draw's start.
    starts: ListPositions,
    attributes: u64,
    constant_slots: u64,
    vertices: usize,
    first_id: u32,
    instance: u32,
}

/// To add a draw, call `set_state` and `set_modelview` if those have changed, then `start_draw`, push to the public
/// lists, and call `add_constants` and `add_run`.
#[derive(Default)]
pub struct Job {
    /// Vertices that were copied at the time of their draw.
    pub data: Vec<[f32; 4]>,
    pub sources: Vec<AttributeSource>,
    /// If a draw has any, its runs are ranges of these rather than of its vertices.
    pub indices: Vec<u16>,
    pub ids: Vec<u32>,
    states: Vec<DrawState>,
    modelviews: Vec<Mat4>,
    storages: Vec<Arc<BufferStorage>>,
    constants: Vec<[f32; 4]>,
    runs: Vec<Run>,
    draws: Vec<DrawRecord>,
    load: usize,
    /// The most vertices that the last state's geometry shader emits for a primitive, and that all of them can emit.
    max_vertices: usize,
    most_emitted: usize,
    is_sequential: bool,
    /// Zero until it shares a storage. After that, it is larger than that of any job before it, in any context.
    serial: u64,
}

/// One draw of a job.
pub struct Draw<'a> {
    pub kind: DrawKind,
    pub state: &'a DrawState,
    pub modelview: &'a Mat4,
    pub sources: &'a [AttributeSource],
    pub runs: &'a [Run],
    pub indices: &'a [u16],
    /// The element of the arrays that each vertex is. If there are none, they count up from `first_id`.
    pub ids: &'a [u32],
    first_id: u32,
    /// The attribute slots that vertices need.
    pub attributes: u64,
    /// Those of them that have no source, and their values in order.
    pub constant_slots: u64,
    pub constants: &'a [[f32; 4]],
    pub vertices: usize,
    pub instance: u32,
    job: &'a Job,
}

impl Draw<'_> {
    #[inline(always)]
    pub fn needs(&self, slot: usize) -> bool {
        self.attributes >> slot & 1 != 0
    }

    /// The `gl_VertexID` of a vertex.
    #[inline(always)]
    pub fn id(&self, vertex: usize) -> u32 {
        self.ids.get(vertex).copied().unwrap_or(self.first_id.wrapping_add(vertex as u32))
    }

    /// The bytes of a source, from its first element on.
    #[inline(always)]
    pub fn bytes(&self, source: &AttributeSource) -> &[u8] {
        let bytes = match source.storage {
            Some(index) => &self.job.storages[index].bytes[..],
            None => bytemuck::cast_slice(&self.job.data),
        };
        bytes.get(source.offset..).unwrap_or_default()
    }
}

impl Job {
    pub fn is_empty(&self) -> bool {
        self.draws.is_empty()
    }

    /// How many more vertices or indices fit.
    pub fn room(&self) -> usize {
        CAPACITY.saturating_sub(self.load)
    }

    /// How many plain jobs it may equal in the memory that its output takes.
    pub fn weight(&self) -> usize {
        1 + self.most_emitted / (4 * CAPACITY)
    }

    /// Whether it must run on the context's thread, in order: it reports, or shares a line stipple with another job.
    pub fn is_sequential(&self) -> bool {
        self.is_sequential
    }

    /// Whether it may read a storage.
    pub fn may_read(&self, storage: &BufferStorage) -> bool {
        (1..=storage.last_reader()).contains(&self.serial)
    }

    pub fn set_state(&mut self, state: DrawState) {
        self.is_sequential |= state.primitive.reports;
        self.max_vertices = state.vertex.geometry.as_ref().map_or(0, |layout| layout.max_vertices);
        self.states.push(state);
    }

    pub fn set_modelview(&mut self, modelview: &Mat4) {
        self.modelviews.push(*modelview);
    }

    /// Holds on to a storage for sources to refer to, and returns its index.
    pub fn share(&mut self, storage: &Arc<BufferStorage>) -> usize {
        static NEXT_SERIAL: AtomicU64 = AtomicU64::new(1);
        if self.serial == 0 {
            self.serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed);
        }
        if !self.storages.last().is_some_and(|last| Arc::ptr_eq(last, storage)) {
            storage.note_reader(self.serial);
            self.storages.push(storage.clone());
        }
        self.storages.len() - 1
    }

    fn ends(&self) -> ListPositions {
        ListPositions {
            sources: self.sources.len(),
            runs: self.runs.len(),
            constants: self.constants.len(),
            indices: self.indices.len(),
            ids: self.ids.len(),
        }
    }

    pub fn start_draw(&mut self, kind: DrawKind, attributes: u64, instance: u32) {
        self.draws.push(DrawRecord {
            kind,
            state: self.states.len() - 1,
            modelview: self.modelviews.len() - 1,
            starts: self.ends(),
            attributes,
            constant_slots: 0,
            vertices: 0,
            first_id: 0,
            instance,
        });
        self.load += DRAW_WEIGHT;
    }

    /// Gives the last draw a source for each of `slots` that it needs, in vertices of a float vector for each.
    pub fn add_vector_sources(&mut self, slots: u64, storage: Option<usize>, first_vector: usize) {
        let needed = self.last_draw().attributes;
        let format = AttributeFormat::floats(4);
        let stride = VECTOR_BYTES * slots.count_ones() as usize;
        for (index, slot) in bits(slots).enumerate() {
            if needed >> slot & 1 != 0 {
                let offset = VECTOR_BYTES * (first_vector + index);
                self.sources.push(AttributeSource { slot, format, storage, offset, stride, follows_ids: false });
            }
        }
    }

    /// Gives the last draw the current values of the attributes that it needs, apart from the `sourced` slots.
    pub fn add_constants(&mut self, sourced: u64, current: &[[f32; 4]; attribute::COUNT]) {
        let draw = self.last_draw();
        draw.constant_slots = draw.attributes & !sourced;
        for slot in bits(draw.constant_slots) {
            self.constants.push(current[slot]);
        }
    }

    /// Says with which element of the arrays the last draw's vertices start.
    pub fn set_first_id(&mut self, id: u32) {
        self.last_draw().first_id = id;
    }

    /// Gives a rectangle its varyings.
    pub fn add_varyings(&mut self, values: &[[f32; 4]]) {
        self.constants.extend_from_slice(values);
    }

    /// Adds a run to the last draw, which from now on has `vertices` vertices.
    #[inline]
    pub fn add_run(&mut self, run: Run, vertices: usize) {
        self.load += usize::from(run.count);
        self.most_emitted += usize::from(run.count) * self.max_vertices;
        self.runs.push(run);
        self.last_draw().vertices = vertices;
        if run.continues || run.is_unfinished {
            self.is_sequential |= self.states.last().is_some_and(|state| state.primitive.line.stipple.is_some());
        }
    }

    fn last_draw(&mut self) -> &mut DrawRecord {
        self.draws.last_mut().expect("a draw was started")
    }

    pub fn draws(&self) -> impl Iterator<Item = Draw<'_>> {
        self.draws.iter().enumerate().map(|(index, draw)| {
            let starts = draw.starts;
            let ends = self.draws.get(index + 1).map_or_else(|| self.ends(), |next| next.starts);
            Draw {
                kind: draw.kind,
                state: &self.states[draw.state],
                modelview: &self.modelviews[draw.modelview],
                sources: &self.sources[starts.sources..ends.sources],
                runs: &self.runs[starts.runs..ends.runs],
                indices: &self.indices[starts.indices..ends.indices],
                ids: &self.ids[starts.ids..ends.ids],
                first_id: draw.first_id,
                attributes: draw.attributes,
                constant_slots: draw.constant_slots,
                constants: &self.constants[starts.constants..ends.constants],
                vertices: draw.vertices,
                instance: draw.instance,
                job: self,
            }
        })
    }

    /// Moves the job into one that is [`Self::release`]d, for another thread to read. Its two largest lists are copied
    /// instead, so that the memory which this thread writes vertices to stays in its own cache.
    pub fn hand_over(&mut self, to: &mut Self, trials: &mut Trials) {
        /// Returns the size of the list.
        fn copy_list<T: bytemuck::Pod>(from: &[T], to: &mut Vec<T>, stores: Stores) -> usize {
            stores.copy(from, to);
            to.truncate(from.len());
            size_of_val(from)
        }
        std::mem::swap(self, to);
        std::mem::swap(&mut self.data, &mut to.data);
        std::mem::swap(&mut self.indices, &mut to.indices);
        trials.run(|stores| {
            copy_list(&self.data, &mut to.data, stores) + copy_list(&self.indices, &mut to.indices, stores)
        });
        self.clear();
    }

    /// Empties the job and keeps its memory.
    pub fn clear(&mut self) {
        self.data.clear();
        self.indices.clear();
        self.release();
    }

    /// As [`Self::clear`], but for the lists that [`Self::hand_over`] would have to zero again.
    pub fn release(&mut self) {
        self.sources.clear();
        self.ids.clear();
        self.states.clear();
        self.modelviews.clear();
        self.storages.clear();
        self.constants.clear();
        self.runs.clear();
        self.draws.clear();
        self.load = 0;
        self.most_emitted = 0;
        self.is_sequential = false;
        self.serial = 0;
    }
}
