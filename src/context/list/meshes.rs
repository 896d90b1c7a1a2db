//! Gathers a list's vertices into meshes. What cannot be gathered is left to be replayed call by call.

use super::Operation;
use crate::context::draw::mesh::{Cache, Mesh};
use crate::geometry::settings::Mode;
use crate::memory::OutOfMemory;
use crate::shader::interface::attribute;
use crate::simd::bits;

const POSITION: u8 = attribute::POSITION as u8;

/// A primitive that can go into a mesh.
struct Primitive {
    /// The number of operations after its Begin, up to and including its End.
    length: usize,
    /// The slots of each vertex.
    slots: u64,
}

struct Gatherer {
    output: Vec<Operation>,
    mesh: Option<Box<Mesh>>,
    values: [[f32; 4]; attribute::COUNT],
    /// The slots that the list has set since it last did anything that might change them unseen.
    known: u64,
    /// Those of them whose last values have yet to be made current.
    unsettled: u64,
    vertices: Vec<[f32; 4]>,
    cache: Cache,
}

pub fn gather(operations: Vec<Operation>) -> Result<Vec<Operation>, OutOfMemory> {
    let mut gatherer = Gatherer {
        output: Vec::new(),
        mesh: None,
        values: [[0.0; 4]; _],
        known: 0,
        unsettled: 0,
        vertices: Vec::new(),
        cache: [0; _],
    };
    let mut rest = operations.into_iter();
    while let Some(operation) = rest.next() {
        gatherer.output.try_reserve(attribute::COUNT + 2)?;
        match operation {
            Operation::Attribute(slot, value) if slot != POSITION && usize::from(slot) < attribute::ARRAYS => {
                gatherer.set(slot, value);
            }
            Operation::Begin(mode) if let Some(Primitive { length, slots }) = gatherer.measure(rest.as_slice()) => {
                gatherer.add(mode, slots, rest.by_ref().take(length))?;
            }
            other => {
                gatherer.settle();
                gatherer.known = 0;
                gatherer.output.push(other);
            }
        }
    }
    gatherer.settle();
    Ok(gatherer.output)
}

impl Gatherer {
    fn set(&mut self, slot: u8, value: [f32; 4]) {
        self.values[usize::from(slot)] = value;
        self.known |= 1 << slot;
        self.unsettled |= 1 << slot;
    }

    /// Takes the operations after a Begin. `None` if they do anything but make vertices, or if an early vertex depends
    /// on a value from outside that a later one does not.
    fn measure(&self, operations: &[Operation]) -> Option<Primitive> {
        let mut known = self.known | 1 << POSITION;
        let mut first_vertex_slots = None;
        for (index, operation) in operations.iter().enumerate() {
            match *operation {
                Operation::Attribute(POSITION, _) => {
                    if *first_vertex_slots.get_or_insert(known) != known {
                        return None;
                    }
                }
                Operation::Attribute(slot, _) => known |= 1 << slot,
                Operation::End => return Some(Primitive { length: index + 1, slots: first_vertex_slots? }),
                _ => return None,
            }
        }
        None
    }

    fn add(&mut self, mode: Mode, slots: u64, operations: impl Iterator<Item = Operation>) -> Result<(), OutOfMemory> {
        if self.mesh.as_ref().is_some_and(|mesh| mesh.slots() != slots) {
            self.output.extend(self.mesh.take().map(Operation::Mesh));
        }
        self.vertices.clear();
        for operation in operations {
            match operation {
                Operation::Attribute(POSITION, position) => {
                    self.values[attribute::POSITION] = position;
                    self.vertices.try_reserve(attribute::COUNT)?;
                    self.vertices.extend(bits(slots).map(|slot| self.values[slot]));
                }
                Operation::Attribute(slot, value) => self.set(slot, value),
                _ => {}
            }
        }
        self.mesh.get_or_insert_with(|| Box::new(Mesh::new(slots))).add(mode, &self.vertices, &mut self.cache)
    }

    /// Ends the mesh and leaves the current values as the calls so far would have.
    fn settle(&mut self) {
        self.output.extend(self.mesh.take().map(Operation::Mesh));
        let slots = bits(std::mem::take(&mut self.unsettled));
        self.output.extend(slots.map(|slot| Operation::Attribute(slot as u8, self.values[slot])));
    }
}
