//! The bounds of working memory, and the checks that make its pointers safe.

use super::*;
use crate::shader::exec::jit;
use crate::shader::exec::kernel::{Instruction, Layout, Location};
use crate::shader::exec::memory::Memory;
use crate::shader::exec::vector_set::VectorSet;
use crate::shader::ir::{Op, Type};
use std::panic::{AssertUnwindSafe, catch_unwind};

const ONE_OF_EACH: Layout = Layout { rows: 1, temporaries: 1, inputs: 1, outputs: 1, constants: 1 };
const KINDS: [fn(u32) -> Location; 5] =
    [Location::Row, Location::Temporary, Location::Input, Location::Output, Location::Constant];

/// Whether some work panics, given a memory with one location of each kind.
fn is_refused(work: impl FnOnce(&mut Memory)) -> bool {
    let mut working_rows = bytemuck::zeroed_vec(2);
    let inputs = bytemuck::zeroed_vec(1);
    let mut outputs = bytemuck::zeroed_vec(1);
    let constants = bytemuck::zeroed_vec(1);
    let mut memory = Memory::new(ONE_OF_EACH, &mut working_rows, &inputs, &mut outputs, &constants);
    catch_unwind(AssertUnwindSafe(|| work(&mut memory))).is_err()
}

fn can_read(location: Location) -> bool {
    !is_refused(|memory| {
        memory.read(location);
    })
}

fn can_write<const N: usize>(targets: [Location; N]) -> bool {
    !is_refused(|memory| {
        memory.split(targets);
    })
}

#[test]
fn memory_lends_only_what_it_has() {
    for kind in KINDS {
        assert!(can_read(kind(0)));
        assert!(!can_read(kind(1)));
        assert!(!can_write([kind(1)]));
    }
    assert!(can_write([Location::Row(0), Location::Temporary(0), Location::Output(0)]));
    assert!(!can_write([Location::Input(0)]));
    assert!(!can_write([Location::Constant(0)]));
    assert!(is_refused(|memory| {
        memory.array_mut(&(0..2));
    }));
}

#[test]
fn a_row_that_is_being_written_is_not_lent_again() {
    assert!(!can_write([Location::Row(0); 2]));
    assert!(is_refused(|memory| {
        let (_, reader) = memory.split([Location::Row(0)]);
        reader.read(Location::Row(0));
    }));
}

#[test]
fn the_jit_keeps_to_the_layout() {
    let compile_copy = |target, source, layout| {
        jit::Code::compile(&[vec![Instruction { op: Op::Copy, target, operands: [source; 3] }]], layout)
    };
    assert!(catch_unwind(|| compile_copy(Location::Row(1), Location::Input(0), ONE_OF_EACH)).is_err());
    assert!(catch_unwind(|| compile_copy(Location::Row(0), Location::Input(1), ONE_OF_EACH)).is_err());
    assert!(catch_unwind(|| compile_copy(Location::Input(0), Location::Row(0), ONE_OF_EACH)).is_err());

    // Without a JIT, there is no code that could be given the wrong memory.
    let two_rows = Layout { rows: 2, ..ONE_OF_EACH };
    if let Some(code) = compile_copy(Location::Row(1), Location::Input(0), two_rows) {
        let function = code.function(0).unwrap();
        assert!(is_refused(|memory| function.run(memory, VectorSet::with_any_bit(&[1]))));
    }
}

#[test]
fn an_array_beyond_the_working_memory_is_refused() {
    let mut b = Builder::default();
    let array = b.local(100_000);
    let x = input(&mut b, 0);
    let index = b.convert(x, Type::Int);
    let element = b.load(Type::Float, array, index);
    b.output(Output::FragDepth, element);
    assert!(Shader::compile(&b.finish().unwrap()).is_err());
}
