//! Vertices between `glBegin` and `glEnd`.
//!
//! A vertex is a copy of just those current values that the state needs, so setting an attribute is a plain store,
//! and consecutive primitives in the same state become runs of one draw.

use super::Processor;
use super::validate::Parts;
use crate::context::Context;
use crate::error::GlResult;
use crate::geometry::assembly::Run;
use crate::geometry::settings::Mode;
use crate::shader::interface::attribute;
use crate::simd::bits;

/// The least room that it is worth starting a run with.
const LEAST_ROOM: usize = 64;

const NOT_MATERIALS: u64 = (1 << attribute::ARRAYS) - 1;

#[derive(Default)]
pub struct Immediate {
    /// How many more vertices may be added before anything else has to happen. Zero outside a run.
    room: usize,
    /// The slots that each vertex stores, the position first.
    slots: u64,
    pub mode: Option<Mode>,
    /// Whether the job's last draw is the one of `glBegin`, in the current state.
    pub can_extend: bool,
    /// Where that draw's vertices start in the job's data.
    first_vector: usize,
    /// The draw's number of vertices, plus `room`.
    limit: usize,
    /// The first vertex of the open run, if there is one.
    run_start: Option<usize>,
    /// Whether an earlier run has drawn a part of the open primitive.
    continues: bool,
    /// How many points, lines or polygons those runs have completed.
    primitives: u32,
    /// The vertices that the primitive needs to go on, while it has no run, with their slots.
    carried: Vec<[f32; 4]>,
    carried_slots: u64,
}

impl Context {
    /// Runs `glBegin`. Like [`Self::vertex`] and [`Self::end`], it records nothing into an open list.
    pub fn begin(&mut self, mode: Mode) -> GlResult {
        require!(!self.draw.is_in_primitive(), GL_INVALID_OPERATION, "the call is between glBegin and glEnd");
        self.validate_for(mode)?;
        if !self.draw.immediate.can_extend || self.draw.queue.jobs.job.room() < LEAST_ROOM {
            self.start_immediate_draw(0);
        }
        self.start_run();
        self.draw.immediate.mode = Some(mode);
        self.draw.immediate.continues = false;
        self.draw.immediate.primitives = 0;
        Ok(())
    }

    /// Adds a vertex with the attributes in `state.current`.
    #[inline(always)]
    pub fn vertex(&mut self, position: [f32; 4]) {
        if self.draw.immediate.room == 0 { self.vertex_without_room(position) } else { self.append(position) }
    }

    #[inline(always)]
    fn append(&mut self, position: [f32; 4]) {
        self.draw.immediate.room -= 1;
        let data = &mut self.draw.queue.jobs.job.data;
        data.push(position);
        for slot in bits(self.draw.immediate.slots & !(1 << attribute::POSITION)) {
            data.push(self.state.current.0[slot]);
        }
    }

    pub fn end(&mut self) -> GlResult {
        require!(self.draw.is_in_primitive(), GL_INVALID_OPERATION, "there is no glBegin to end");
        if self.draw.immediate.run_start.is_none() {
            self.resume_primitive(0);
        }
        self.end_run(None);
        self.draw.immediate.mode = None;
        Ok(())
    }

    /// Ends the primitive, and begins another of its kind.
    pub fn restart(&mut self) -> GlResult {
        let mode = self.draw.immediate.mode;
        let mode = mode.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no primitive to restart"))?;
        self.end()?;
        self.begin(mode)
    }

    /// Sets the current value of any attribute but the position.
    #[inline(always)]
    pub fn set_attribute(&mut self, slot: usize, value: [f32; 4]) {
        if slot < attribute::ARRAYS { self.state.current.0[slot] = value } else { self.set_material(slot, value) }
    }

    fn set_material(&mut self, slot: usize, value: [f32; 4]) {
        if self.state.current.0[slot] == value {
            return;
        }
        // A draw holds its materials as constants until one changes within a primitive.
        let constant_slots = self.draw.validated.attributes & !self.draw.immediate.slots;
        if constant_slots >> slot & 1 != 0 {
            self.suspend_primitive();
            if self.draw.is_in_primitive() {
                self.resume_primitive(1 << slot);
            }
        }
        self.state.current.0[slot] = value;
        self.draw.validated.invalidate(Parts::UNIFORMS);
    }

    /// Starts a draw whose vertices store what the state needs, and these materials too.
    fn start_immediate_draw(&mut self, materials: u64) {
        let slots = self.draw.validated.attributes & (NOT_MATERIALS | materials);
        self.start_draw(LEAST_ROOM, 0);
        let job = &mut self.draw.queue.jobs.job;
        let first_vector = job.data.len();
        job.add_vector_sources(slots, None, first_vector);
        job.add_constants(slots, &self.state.current.0);
        let immediate = &mut self.draw.immediate;
        immediate.slots = slots;
        immediate.first_vector = first_vector;
        immediate.limit = 0;
        immediate.can_extend = true;
    }

    fn start_run(&mut self) {
        let immediate = &mut self.draw.immediate;
        immediate.run_start = Some(immediate.limit);
        immediate.room = self.draw.queue.jobs.job.room();
        immediate.limit += immediate.room;
    }

    /// Ends the open run. It draws all its vertices, or `drawn` of them if the primitive goes on.
    fn end_run(&mut self, drawn: Option<usize>) {
        let immediate = &mut self.draw.immediate;
        let Some(start) = immediate.run_start.take() else { return };
        let Some(mode) = immediate.mode else { return };
        immediate.limit -= std::mem::take(&mut immediate.room);
        let count = drawn.unwrap_or(immediate.limit - start);
        if count != 0 && !self.queries.discards_rendering() {
            let run = Run {
                continues: immediate.continues,
                is_unfinished: drawn.is_some(),
                first_primitive: immediate.primitives,
                ..Run::whole(mode, start, count)
            };
            immediate.primitives = immediate.primitives.wrapping_add(run.primitives());
            self.statistics.primitives += u64::from(run.primitives());
            self.draw.queue.jobs.job.add_run(run, immediate.limit);
            immediate.continues = true;
        }
    }

    /// Ends the draw, and keeps what an open primitive needs to go on in another.
    pub(super) fn suspend_primitive(&mut self) {
        let immediate = &mut self.draw.immediate;
        immediate.can_extend = false;
        let Some(start) = immediate.run_start else { return };
        let Some(mode) = immediate.mode else { return };
        let width = immediate.slots.count_ones() as usize;
        let vertices = &self.draw.queue.jobs.job.data[immediate.first_vector + start * width..];
        let split = mode.split(vertices.len() / width);
        immediate.carried.clear();
        if split.repeats_first {
            immediate.carried.extend_from_slice(&vertices[..width]);
        }
        immediate.carried.extend_from_slice(&vertices[vertices.len() - split.tail * width..]);
        immediate.carried_slots = immediate.slots;
        self.end_run(Some(split.drawn));
    }

    /// Goes on with a suspended primitive, whose vertices from now on store these materials too.
    fn resume_primitive(&mut self, materials: u64) {
        self.refresh();
        let old_slots = self.draw.immediate.carried_slots;
        self.start_immediate_draw(old_slots | materials);
        self.start_run();
        let immediate = &mut self.draw.immediate;
        for vertex in immediate.carried.chunks(old_slots.count_ones() as usize) {
            let mut values = self.state.current.0;
            for (slot, &value) in bits(old_slots).zip(vertex) {
                values[slot] = value;
            }
            self.draw.queue.jobs.job.data.extend(bits(immediate.slots).map(|slot| values[slot]));
            immediate.room -= 1;
        }
    }

    #[cold]
    fn vertex_without_room(&mut self, position: [f32; 4]) {
        if self.draw.is_in_primitive() {
            self.submit_job(Processor::AnyThread);
            self.resume_primitive(0);
            self.append(position);
        } else {
            // A shader that reads generic attribute 0 without an array gets this.
            self.state.current.0[attribute::POSITION] = position;
        }
    }
}
