//! Random programs with every kind of control flow and storage.

use crate::random::Random;
use crate::shader::interface::Output;
use crate::shader::ir::Op::{self, *};
use crate::shader::ir::{Builder, Label, Local, Program, Source, Table, Type, Value};

pub const INPUTS: usize = 4;
pub const UNIFORMS: usize = 6;
/// With an index that varies, the short ones are searched and the last lives in memory.
const LOCAL_LENGTHS: [usize; 7] = [1, 1, 1, 1, 2, 4, 12];
const MAX_NESTING: u32 = 4;
const MAX_TURNS: i32 = 4;

const INTEGER_OPS: &[Op] =
    &[IntAdd, IntAdd, IntSub, IntMul, IntDiv, IntMin, IntMax, And, AndNot, Or, Xor, ShiftLeft, ShiftRight];
const UNSIGNED_OPS: &[Op] =
    &[IntAdd, IntSub, IntSub, IntMul, UintDiv, UintMin, UintMax, And, AndNot, Or, Xor, ShiftLeft, UintShiftRight];
const BINARY_FLOAT_OPS: &[Op] = &[Add, Add, Sub, Mul, Div, Min, Max, Pow, Atan2];
const UNARY_FLOAT_OPS: &[Op] = &[Sqrt, Floor, RoundEven, DerivativeX, DerivativeY, Exp2, Log2, Sin, Cos];

/// Makes a program that computes in one type, and outputs a word of each local. Integers are exact, so that no
/// optimisation may change them. Floats reach more operations.
pub fn program(random: &mut Random, ty: Type) -> Program {
    let mut b = Builder::default();
    let locals = LOCAL_LENGTHS.map(|length| b.local(length));
    let table = b.table((0..UNIFORMS as u32).map(Source::Uniform).chain([Source::Literal(0)]));
    let mut generator = Generator { random, ty, b, locals, table, labels: Vec::new() };
    for _ in 0..4 {
        generator.statements(MAX_NESTING);
    }
    for (slot, local) in (0..).zip(locals) {
        let index = generator.index(0);
        let value = generator.b.load(ty, local, index);
        generator.b.output(Output::Varying { slot }, value);
    }
    generator.b.finish().unwrap()
}

/// Each `depth` says how many more levels may be nested.
struct Generator<'a> {
    random: &'a mut Random,
    ty: Type,
    b: Builder,
    locals: [Local; LOCAL_LENGTHS.len()],
    table: Table,
    /// What an exit may name.
    labels: Vec<Label>,
}

impl Generator<'_> {
    fn index(&mut self, depth: u32) -> Value {
        if depth > 0 && self.random.one_in(8) {
            return self.integer(depth - 1);
        }
        (self.random.below(3) as i32).into()
    }

    fn integer(&mut self, depth: u32) -> Value {
        let value = self.value(depth);
        self.b.convert(value, Type::Int)
    }

    fn value(&mut self, depth: u32) -> Value {
        let ty = self.ty;
        let small = self.random.below(UNIFORMS) as i32;
        // The first six choices need no operands.
        match self.random.below(if depth == 0 { 6 } else { 14 }) {
            0 => self.b.convert((small - 1).into(), ty),
            1 => self.b.fixed(ty, Source::Uniform(small as u32)),
            2 => {
                let input = super::input(&mut self.b, small as u8 % INPUTS as u8);
                self.b.convert(input, ty)
            }
            3..=6 => {
                let local = self.random.pick(&self.locals);
                let index = self.index(depth);
                self.b.load(ty, local, index)
            }
            7 => {
                let base = self.integer(depth - 1);
                let index = self.b.add(base, small - 2);
                self.b.read(ty, self.table, index)
            }
            8 => {
                let condition = self.condition(depth - 1);
                let yes = self.value(depth - 1);
                let no = self.value(depth - 1);
                self.b.select(condition, yes, no)
            }
            9 | 10 if ty == Type::Float => self.operation(UNARY_FLOAT_OPS, depth - 1),
            _ if ty == Type::Float => self.operation(BINARY_FLOAT_OPS, depth - 1),
            9 => self.round_trip(depth - 1),
            _ if ty == Type::Uint => self.operation(UNSIGNED_OPS, depth - 1),
            _ => self.operation(INTEGER_OPS, depth - 1),
        }
    }

    /// Takes an integer to a float and back, each way by its value or by its bits.
    fn round_trip(&mut self, depth: u32) -> Value {
        let ways = [Builder::convert, Builder::bit_cast];
        let value = self.value(depth);
        let float = self.random.pick(&ways)(&mut self.b, value, Type::Float);
        self.random.pick(&ways)(&mut self.b, float, self.ty)
    }

    fn operation(&mut self, choices: &[Op], depth: u32) -> Value {
        let op = self.random.pick(choices);
        let operands: Vec<Value> = (0..op.arity()).map(|_| self.value(depth)).collect();
        self.b.apply(op, &operands)
    }

    fn condition(&mut self, depth: u32) -> Value {
        let x = self.value(depth);
        let y = self.value(depth);
        match self.random.below(6) {
            0 => self.b.equal(x, y),
            1 => self.b.not_equal(x, y),
            2 => self.b.less_or_equal(x, y),
            _ => self.b.less(x, y),
        }
    }

    fn statements(&mut self, depth: u32) {
        for _ in 0..1 + self.random.below(4) {
            // The first ten choices hold no statements.
            match self.random.below(if depth == 0 { 10 } else { 15 }) {
                0 | 1 if !self.labels.is_empty() => self.exit(),
                2 if self.random.one_in(12) => {
                    let condition = self.condition(1);
                    self.b.discard_if(condition);
                }
                0..10 => self.store(),
                10..13 => self.branch(depth - 1),
                13 => self.block(depth - 1),
                _ => self.bounded_loop(depth - 1),
            }
        }
    }

    fn exit(&mut self) {
        let label = self.random.pick(&self.labels);
        let condition = if self.random.one_in(3) { true.into() } else { self.condition(1) };
        self.b.exit_if(label, condition);
    }

    fn store(&mut self) {
        // The deepest values need more working_memory than there are.
        let depth = self.random.pick(&[0, 1, 2, 3, 7]);
        let local = self.random.pick(&self.locals);
        let index = self.index(2);
        let value = self.value(depth);
        self.b.store(local, index, value);
    }

    fn branch(&mut self, depth: u32) {
        let condition = self.condition(1);
        self.b.begin_if(condition);
        self.statements(depth);
        if self.random.one_in(2) {
            self.b.begin_else();
            self.statements(depth);
        }
        self.b.end();
    }

    fn block(&mut self, depth: u32) {
        self.labels.push(self.b.begin_block());
        self.statements(depth);
        self.labels.pop();
        self.b.end();
    }

    fn bounded_loop(&mut self, depth: u32) {
        let counter = self.b.local(1);
        let limit = self.integer(0);
        let limit = self.b.min(limit, MAX_TURNS);
        self.b.store(counter, 0, 0);
        let whole = self.b.begin_loop();
        let turns = self.b.load(Type::Int, counter, 0);
        let is_done = self.b.less_or_equal(limit, turns);
        self.b.exit_if(whole, is_done);
        self.labels.push(whole);
        self.block(depth);
        self.labels.pop();
        let next = self.b.add(turns, 1);
        self.b.store(counter, 0, next);
        self.b.end();
    }
}
