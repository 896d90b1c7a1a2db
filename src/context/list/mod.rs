//! Display lists.

mod meshes;

use super::draw::mesh::Mesh;
use super::state::Current;
use super::{Command, Context, Entry};
use crate::error::GlResult;
use crate::geometry::settings::Mode;
use crate::memory::OutOfMemory;
use crate::shader::interface::attribute;
use std::sync::Arc;

pub const MAX_NESTING: usize = 64;
/// A list that calls itself twice would run 2^64 times. After this many calls past the nesting limit, the outermost
/// call's remaining nested calls are all ignored.
const MAX_REFUSED_CALLS: usize = 4096;

enum Operation {
    Call(&'static Entry, Box<dyn Command>),
    /// The position's slot makes a vertex.
    Attribute(u8, [f32; 4]),
    Begin(Mode),
    End,
    Restart,
    Mesh(Box<Mesh>),
    /// These two surround a draw from arrays, which leaves the current values as it found them.
    SaveCurrent,
    RestoreCurrent,
}

#[derive(Default)]
pub struct List(Vec<Operation>);

pub struct OpenList {
    pub name: u32,
    pub executes: bool,
    operations: Vec<Operation>,
    is_out_of_memory: bool,
}

#[derive(Default)]
pub struct Lists {
    pub open: Option<Box<OpenList>>,
    /// `glListBase`.
    pub base: u32,
    depth: usize,
    refused_calls: usize,
    saved_current: Box<Current>,
}

impl Lists {
    /// Whether a list is being compiled, so that commands must copy what their pointers point to.
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    pub fn start(&mut self, name: u32, executes: bool) {
        self.open = Some(Box::new(OpenList { name, executes, operations: Vec::new(), is_out_of_memory: false }));
    }

    pub fn abandon_calls(&mut self) {
        self.depth = 0;
    }
}

impl Context {
    /// Records a command into the open list, or runs it, or both. An error from copying its arguments is raised
    /// when the command would run.
    #[inline]
    pub fn submit(&mut self, entry: &'static Entry, command: GlResult<impl Command>) -> GlResult {
        if !self.lists.is_open() {
            return command?(self);
        }
        self.record_call(entry, command.map(|command| Box::new(command) as _))
    }

    fn record_call(&mut self, entry: &'static Entry, command: GlResult<Box<dyn Command>>) -> GlResult {
        let command = command.unwrap_or_else(|error| Box::new(move |_: &mut Context| Err(error.clone())));
        self.record(Operation::Call(entry, command))
    }

    #[inline(always)]
    pub fn attribute_or_record(&mut self, slot: usize, value: [f32; 4]) {
        if self.lists.is_open() { self.record_attribute(slot, value) } else { self.apply_attribute(slot, value) }
    }

    #[inline(always)]
    fn apply_attribute(&mut self, slot: usize, value: [f32; 4]) {
        if slot == attribute::POSITION { self.vertex(value) } else { self.set_attribute(slot, value) }
    }

    #[cold]
    fn record_attribute(&mut self, slot: usize, value: [f32; 4]) {
        self.record(Operation::Attribute(slot as u8, value)).expect("an attribute raises no error");
    }

    pub fn begin_or_record(&mut self, mode: Mode) -> GlResult {
        if self.lists.is_open() { self.record(Operation::Begin(mode)) } else { self.begin(mode) }
    }

    pub fn end_or_record(&mut self) -> GlResult {
        if self.lists.is_open() { self.record(Operation::End) } else { self.end() }
    }

    pub fn restart_or_record(&mut self) -> GlResult {
        if self.lists.is_open() { self.record(Operation::Restart) } else { self.restart() }
    }

    /// Records a primitive whose vertices `send` takes from arrays.
    pub fn record_from_arrays(&mut self, mode: Mode, send: impl FnOnce(&mut Self) -> GlResult) -> GlResult {
        self.record(Operation::SaveCurrent)?;
        self.record(Operation::Begin(mode))?;
        // The primitive is closed even after an error.
        let sent = send(self);
        let ended = self.record(Operation::End);
        self.record(Operation::RestoreCurrent)?;
        sent.and(ended)
    }

    /// Adds an operation to the open list, and runs it if the list is being executed as well.
    #[inline(never)]
    fn record(&mut self, operation: Operation) -> GlResult {
        let executes = self.lists.open.as_ref().is_some_and(|open| open.executes);
        let result = if executes { self.run(&operation) } else { Ok(()) };
        if let Some(open) = &mut self.lists.open {
            open.is_out_of_memory |= open.operations.try_reserve(1).is_err();
            if open.is_out_of_memory { open.operations = Vec::new() } else { open.operations.push(operation) }
        }
        result
    }

    #[inline]
    fn run(&mut self, operation: &Operation) -> GlResult {
        match operation {
            Operation::Call(entry, command) => self.check_allowed(entry).and_then(|()| command(self)),
            Operation::Attribute(slot, value) => {
                self.apply_attribute((*slot).into(), *value);
                Ok(())
            }
            Operation::Begin(mode) => self.begin(*mode),
            Operation::End => self.end(),
            Operation::Restart => self.restart(),
            Operation::SaveCurrent => {
                self.lists.saved_current.0 = self.state.current.0;
                Ok(())
            }
            Operation::RestoreCurrent => {
                self.state.current.0[..attribute::ARRAYS]
                    .copy_from_slice(&self.lists.saved_current.0[..attribute::ARRAYS]);
                Ok(())
            }
            Operation::Mesh(mesh) => self.draw_mesh(mesh),
        }
    }

    /// Puts the open list under its name. If memory runs out, the name keeps its old list.
    pub fn close_list(&mut self) -> Result<(), OutOfMemory> {
        let open = self.lists.open.take().filter(|open| !open.is_out_of_memory).ok_or(OutOfMemory)?;
        let list = Arc::new(List(meshes::gather(open.operations)?));
        self.shared.lists.lock().insert(open.name, list);
        Ok(())
    }

    pub fn call_list(&mut self, name: u32) {
        let lists = &mut self.lists;
        match lists.depth {
            0 => lists.refused_calls = 0,
            MAX_NESTING => lists.refused_calls += 1,
            _ => {}
        }
        if lists.depth == MAX_NESTING || lists.refused_calls > MAX_REFUSED_CALLS {
            return;
        }
        let Some(list) = self.shared.lists.lock().get(name).cloned() else { return };
        self.lists.depth += 1;
        for operation in &list.0 {
            if let Err(error) = self.run(operation) {
                let command = match operation {
                    Operation::Call(entry, _) => entry.name,
                    Operation::End => "glEnd",
                    Operation::Restart => "glPrimitiveRestartNV",
                    _ => "glBegin",
                };
                self.report(command, error);
            }
        }
        self.lists.depth -= 1;
    }
}
