//! A bounded batch of draws that owns, or holds a snapshot of, everything that it reads.

use super::assembly::Run;
use super::settings::AttributeFormat;
use super::state::DrawState;
use crate::raster::primitive::Area;
use crate::shader::interface::attribute;
use crate::simd::bits;
use crate::simd::handover::{Stores, Trials};
use glam::Mat4;
use std::sync::Arc;

/// The most vertices, or indices, in a job. What it makes then fits a core's cache.
pub const CAPACITY: usize = 3072;
/// What a draw counts for besides its vertices.
const DRAW_WEIGHT: usize = 8;

#[derive(Clone, Copy)]
pub enum Shape {
    Vertices,
    /// The pipeline's pixel rectangle. The draw's constants are its varyings.
    Rectangle {
        area: Area,
        depth: f32,
    },
}

/// Where the values of one attribute lie.
#[derive(Clone, Copy)]
pub struct Source {
    pub slot: usize,
    pub format: AttributeFormat,
    /// An index from [`Job::share`], or `None` for the job's own `data`.
    pub store: Option<usize>,
    /// In bytes. What lies outside the store reads as zero.
    pub offset: usize,
    pub stride: usize,
    /// Whether vertex `i` is element `ids[i]` of the array rather than element `i`.
    pub follows_ids: bool,
}

/// Where a draw's parts start in the job's lists. They end where the next draw's start.
#[derive(Clone, Copy)]
struct Starts {
    sources: usize,
    runs: usize,
    constants: usize,
    indices: usize,
    ids: usize,
}

struct Draw {
    shape: Shape,
    state: usize,
    modelview: usize,
    starts: Starts,
    attributes: u64,
    constant_slots: u64,
    vertices: usize,
    instance: u32,
}

/// To add a draw, call `set_state` and `set_modelview` if those have changed, then `start_draw`, push to the public
/// lists, and call `add_constants` and `add_run`.
#[derive(Default)]
pub struct Job {
    pub data: Vec<[f32; 4]>,
    pub sources: Vec<Source>,
    /// If a draw has any, its runs are ranges of these rather than of its vertices.
    pub indices: Vec<u16>,
    pub ids: Vec<u32>,
    states: Vec<DrawState>,
    modelviews: Vec<Mat4>,
    stores: Vec<Arc<Vec<u8>>>,
    constants: Vec<[f32; 4]>,
    runs: Vec<Run>,
    draws: Vec<Draw>,
    load: usize,
    is_sequential: bool,
}

pub struct DrawView<'a> {
    pub shape: Shape,
    pub state: &'a DrawState,
    pub modelview: &'a Mat4,
    pub sources: &'a [Source],
    pub runs: &'a [Run],
    pub indices: &'a [u16],
    pub ids: &'a [u32],
    /// The attribute slots that vertices need.
    pub attributes: u64,
    /// Those of them that have no source, and their values in order.
    pub constant_slots: u64,
    pub constants: &'a [[f32; 4]],
    pub vertices: usize,
    pub instance: u32,
    job: &'a Job,
}

impl DrawView<'_> {
    /// The bytes of a source, from its first element on.
    #[inline(always)]
    pub fn bytes(&self, source: &Source) -> &[u8] {
        let store = source.store.map_or(bytemuck::cast_slice(&self.job.data), |index| &self.job.stores[index][..]);
        store.get(source.offset..).unwrap_or_default()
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

    /// Whether it must run on the context's thread, in order: it reports, or shares a line stipple with another job.
    pub fn is_sequential(&self) -> bool {
        self.is_sequential
    }

    pub fn set_state(&mut self, state: DrawState) {
        self.is_sequential |= state.primitive.reports;
        self.states.push(state);
    }

    pub fn set_modelview(&mut self, modelview: &Mat4) {
        self.modelviews.push(*modelview);
    }

    /// Keeps a snapshot for sources to refer to, and returns its index.
    pub fn share(&mut self, store: &Arc<Vec<u8>>) -> usize {
        if !self.stores.last().is_some_and(|last| Arc::ptr_eq(last, store)) {
            self.stores.push(store.clone());
        }
        self.stores.len() - 1
    }

    fn ends(&self) -> Starts {
        let (sources, runs, constants) = (self.sources.len(), self.runs.len(), self.constants.len());
        Starts { sources, runs, constants, indices: self.indices.len(), ids: self.ids.len() }
    }

    pub fn start_draw(&mut self, shape: Shape, attributes: u64, instance: u32) {
        let (state, modelview) = (self.states.len() - 1, self.modelviews.len() - 1);
        self.draws.push(Draw {
            shape,
            state,
            modelview,
            starts: self.ends(),
            attributes,
            constant_slots: 0,
            vertices: 0,
            instance,
        });
        self.load += DRAW_WEIGHT;
    }

    /// Gives the last draw a source for each of `slots` that it needs, in vertices of a float vector for each.
    pub fn add_vector_sources(&mut self, slots: u64, store: Option<usize>, first_vector: usize) {
        let (needed, stride) = (self.last_draw().attributes, 16 * slots.count_ones() as usize);
        for (index, slot) in bits(slots).enumerate().filter(|(_, slot)| needed >> slot & 1 != 0) {
            let (format, offset) = (AttributeFormat::floats(4), 16 * (first_vector + index));
            self.sources.push(Source { slot, format, store, offset, stride, follows_ids: false });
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

    /// Gives a rectangle its varyings.
    pub fn add_varyings(&mut self, values: &[[f32; 4]]) {
        self.constants.extend_from_slice(values);
    }

    /// Adds a run to the last draw, which from now on has `vertices` vertices.
    #[inline]
    pub fn add_run(&mut self, run: Run, vertices: usize) {
        self.load += usize::from(run.count);
        self.runs.push(run);
        self.last_draw().vertices = vertices;
        if run.continues || run.is_unfinished {
            self.is_sequential |= self.states.last().is_some_and(|state| state.primitive.line.stipple.is_some());
        }
    }

    fn last_draw(&mut self) -> &mut Draw {
        self.draws.last_mut().expect("a draw was started")
    }

    pub fn draws(&self) -> impl Iterator<Item = DrawView<'_>> {
        self.draws.iter().enumerate().map(|(index, draw)| {
            let (starts, ends) =
                (draw.starts, self.draws.get(index + 1).map_or_else(|| self.ends(), |next| next.starts));
            DrawView {
                shape: draw.shape,
                state: &self.states[draw.state],
                modelview: &self.modelviews[draw.modelview],
                sources: &self.sources[starts.sources..ends.sources],
                runs: &self.runs[starts.runs..ends.runs],
                indices: &self.indices[starts.indices..ends.indices],
                ids: &self.ids[starts.ids..ends.ids],
                attributes: draw.attributes,
                constant_slots: draw.constant_slots,
                constants: &self.constants[starts.constants..ends.constants],
                vertices: draw.vertices,
                instance: draw.instance,
                job: self,
            }
        })
    }

    /// Moves the job into one that is [`Self::release`]d, for another thread to read.
    /// The memory that vertices are added to stays behind.
    pub fn hand_over(&mut self, to: &mut Self, trials: &mut Trials) {
        fn copy<T: bytemuck::Pod>(own: &mut Vec<T>, other: &mut Vec<T>, stores: Stores) -> usize {
            std::mem::swap(own, other);
            stores.copy(own, other);
            other.truncate(own.len());
            size_of_val(&own[..])
        }
        std::mem::swap(self, to);
        trials.run(|stores| {
            copy(&mut self.data, &mut to.data, stores) + copy(&mut self.indices, &mut to.indices, stores)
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
        self.stores.clear();
        self.constants.clear();
        self.runs.clear();
        self.draws.clear();
        (self.load, self.is_sequential) = (0, false);
    }
}
