//! Seeded random programs with every kind of control flow and storage.

use crate::shader::interface::Output;
use crate::shader::ir::{Builder, Label, Local, Op, Program, Source, Table, Type, Value};

pub const INPUTS: usize = 4;
pub const UNIFORMS: usize = 6;
const LOCAL_LENGTHS: [usize; 7] = [1, 1, 1, 1, 2, 4, 12];

pub struct Generator {
    state: u64,
    /// Integers are exact, so that no optimisation may change them. Floats reach more operations.
    ty: Type,
    b: Builder,
    locals: Vec<Local>,
    table: Table,
    labels: Vec<Label>,
}

impl Generator {
    pub fn new(seed: u64, ty: Type) -> Self {
        let mut b = Builder::default();
        let locals = LOCAL_LENGTHS.map(|length| b.local(length)).to_vec();
        let table = b.table((0..UNIFORMS as u32).map(Source::Uniform).chain([Source::Literal(0)]));
        Self { state: seed, ty, b, locals, table, labels: Vec::new() }
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (((self.state >> 32) * u64::from(limit)) >> 32) as u32
    }

    /// Between -1 and 1.
    pub fn fraction(&mut self) -> f32 {
        self.below(1 << 24) as f32 / (1 << 23) as f32 - 1.0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    pub fn program(&mut self) -> Program {
        (0..4).for_each(|_| self.statements(4));
        for (slot, local) in (0..).zip(self.locals.clone()) {
            let index = self.index(0);
            let value = self.b.load(self.ty, local, index);
            self.b.output(Output::Varying { slot }, value);
        }
        std::mem::take(&mut self.b).finish().unwrap()
    }

    fn index(&mut self, depth: u32) -> Value {
        if depth == 0 || self.below(8) > 0 {
            return (self.below(3) as i32).into();
        }
        let index = self.value(depth - 1);
        self.b.convert(index, Type::Int)
    }

    fn value(&mut self, depth: u32) -> Value {
        use Op::*;
        const INTEGER: &[Op] =
            &[IntAdd, IntAdd, IntSub, IntMul, IntDiv, IntMin, IntMax, And, AndNot, Or, Xor, ShiftLeft, ShiftRight];
        const FLOAT: &[Op] = &[Add, Add, Sub, Mul, Div, Min, Max, Pow, Atan2];
        const UNARY: &[Op] = &[Sqrt, Floor, DerivativeX, DerivativeY, Exp2, Log2, Sin, Cos];
        let (ty, small) = (self.ty, self.below(UNIFORMS as u32));
        match self.below(if depth == 0 { 6 } else { 14 }) {
            0 => self.b.convert((small as i32 - 1).into(), ty),
            1 => self.b.fixed(ty, Source::Uniform(small)),
            2 => {
                let input = super::input(&mut self.b, small as u8 % INPUTS as u8);
                self.b.convert(input, ty)
            }
            3..=6 => {
                let (local, index) = (self.pick(&self.locals.clone()), self.index(depth));
                self.b.load(ty, local, index)
            }
            7 => {
                let index = self.value(depth - 1);
                let index = self.b.convert(index, Type::Int);
                let index = self.b.add(index, small as i32 - 2);
                self.b.read(ty, self.table, index)
            }
            8 => {
                let (condition, yes, no) = (self.condition(depth - 1), self.value(depth - 1), self.value(depth - 1));
                self.b.select(condition, yes, no)
            }
            9 | 10 if ty == Type::Float => {
                let (op, x) = (self.pick(UNARY), self.value(depth - 1));
                self.b.apply(ty, op, [x; 3])
            }
            _ => {
                let op = self.pick(if ty == Type::Float { FLOAT } else { INTEGER });
                let (x, y) = (self.value(depth - 1), self.value(depth - 1));
                self.b.apply(ty, op, [x, y, x])
            }
        }
    }

    fn condition(&mut self, depth: u32) -> Value {
        let (x, y) = (self.value(depth), self.value(depth));
        match self.below(6) {
            0 => self.b.equal(x, y),
            1 => self.b.not_equal(x, y),
            2 => self.b.less_or_equal(x, y),
            _ => self.b.less(x, y),
        }
    }

    fn statements(&mut self, depth: u32) {
        for _ in 0..1 + self.below(4) {
            match self.below(if depth == 0 { 10 } else { 15 }) {
                0 | 1 if !self.labels.is_empty() => {
                    let label = self.pick(&self.labels.clone());
                    let condition = if self.below(3) == 0 { true.into() } else { self.condition(1) };
                    self.b.exit_if(label, condition);
                }
                2 if self.below(12) == 0 => {
                    let condition = self.condition(1);
                    self.b.discard_if(condition);
                }
                0..10 => {
                    let size = self.pick(&[0, 1, 2, 3, 7]);
                    let (local, index, value) = (self.pick(&self.locals.clone()), self.index(2), self.value(size));
                    self.b.store(local, index, value);
                }
                10..13 => self.branch(depth - 1),
                13 => self.block(depth - 1),
                _ => self.bounded_loop(depth - 1),
            }
        }
    }

    fn branch(&mut self, depth: u32) {
        let condition = self.condition(1);
        self.b.begin_if(condition);
        self.statements(depth);
        if self.below(2) == 0 {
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
        let (counter, limit) = (self.b.local(1), self.value(0));
        let limit = self.b.convert(limit, Type::Int);
        let limit = self.b.min(limit, 4);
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
