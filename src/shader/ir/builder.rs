//! What front ends call to make a [`Program`].

use super::{
    Label, Local, MAX_OPERANDS, MAX_STATEMENTS, MAX_WORDS, Op, Origin, Program, Sample, Source, StateVariable,
};
use super::{SIGN_BIT, Statement, Table, TooLarge, Type, Value};
use crate::shader::interface::{Input, Output};
use std::f32::consts::{LN_2, LOG2_E};

/// Appends statements to a program. Operands are [`Value`]s, or plain `f32`, `i32`, `u32` and `bool` constants;
/// those of one operation have the same type.
#[derive(Default)]
pub struct Builder {
    program: Program,
    result_count: u32,
    /// How many constructs are open.
    depth: u32,
    local_words: usize,
    table_words: usize,
}

/// Storage and control flow.
impl Builder {
    /// Whether a limit has been passed. A front end that inlines checks this as it goes, to stop early.
    pub fn is_too_large(&self) -> bool {
        self.program.statements.len() > MAX_STATEMENTS || self.local_words.max(self.table_words) > MAX_WORDS
    }

    pub fn finish(self) -> Result<Program, TooLarge> {
        if self.is_too_large() { Err(TooLarge) } else { Ok(self.program) }
    }

    fn push(&mut self, statement: Statement) {
        if !self.is_too_large() {
            self.program.statements.push(statement);
        }
    }

    fn result(&mut self, ty: Type) -> Value {
        let origin = Origin::Result(self.result_count);
        // It can wrap only in a program that is too large to finish.
        self.result_count = self.result_count.wrapping_add(1);
        Value { ty, origin }
    }

    fn define(&mut self, ty: Type, statement: Statement) -> Value {
        self.push(statement);
        self.result(ty)
    }

    /// Every input is a float. That of an integer holds the integer's bits.
    pub fn input(&mut self, input: Input) -> Value {
        self.define(Type::Float, Statement::Input(input))
    }

    /// Sets an output, once, after every construct has ended.
    pub fn output(&mut self, output: Output, value: impl Into<Value>) {
        debug_assert_eq!(self.depth, 0);
        self.program.outputs.push((output, value.into()));
    }

    /// Reads a uniform or state. The word of a `Bool` must be zero or all ones.
    pub fn fixed(&mut self, ty: Type, source: Source) -> Value {
        self.define(ty, Statement::Fixed(source))
    }

    pub fn state(&mut self, variable: StateVariable) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| self.fixed(Type::Float, Source::State(variable, component)))
    }

    /// Makes an array of uniforms, state or literals, for indices that are not constant. Make each only once.
    pub fn table(&mut self, words: impl IntoIterator<Item = Source>) -> Table {
        // One word too many is enough to fail.
        let room = (MAX_WORDS + 1).saturating_sub(self.table_words);
        let mut words: Vec<Source> = words.into_iter().take(room).collect();
        if words.is_empty() {
            words.push(Source::Literal(0));
        }
        self.table_words += words.len();
        self.program.tables.push(words);
        Table(self.program.tables.len() as u32 - 1)
    }

    pub fn read(&mut self, ty: Type, table: Table, index: impl Into<Value>) -> Value {
        self.define(ty, Statement::Read(table, index.into()))
    }

    /// Makes a variable. It is zero when the program starts, not each time that this point is reached.
    pub fn local(&mut self, words: usize) -> Local {
        let length = words.max(1);
        self.local_words = self.local_words.saturating_add(length);
        self.program.locals.push(length as u32);
        Local(self.program.locals.len() as u32 - 1)
    }

    pub fn load(&mut self, ty: Type, local: Local, index: impl Into<Value>) -> Value {
        self.define(ty, Statement::Load(local, index.into()))
    }

    pub fn store(&mut self, local: Local, index: impl Into<Value>, value: impl Into<Value>) {
        self.push(Statement::Store { local, index: index.into(), value: value.into() });
    }

    /// Returns red, green, blue and alpha.
    pub fn sample(&mut self, sample: Sample) -> [Value; 4] {
        self.push(Statement::Sample(Box::new(sample)));
        std::array::from_fn(|_| self.result(Type::Float))
    }

    fn begin(&mut self, statement: Statement) -> Label {
        self.push(statement);
        let label = Label(self.depth);
        self.depth += 1;
        label
    }

    pub fn begin_if(&mut self, condition: impl Into<Value>) {
        self.begin(Statement::If(condition.into()));
    }

    pub fn begin_else(&mut self) {
        self.push(Statement::Else);
    }

    pub fn begin_block(&mut self) -> Label {
        self.begin(Statement::Block)
    }

    /// Begins statements that repeat until something exits them.
    pub fn begin_loop(&mut self) -> Label {
        self.begin(Statement::Loop)
    }

    /// Ends the innermost `if`, block or loop.
    pub fn end(&mut self) {
        self.depth -= 1;
        self.push(Statement::End);
    }

    /// Goes to just after the end of an open block or loop, through any number of inner ones.
    pub fn exit_if(&mut self, label: Label, condition: impl Into<Value>) {
        self.push(Statement::ExitIf(label, condition.into()));
    }

    pub fn discard_if(&mut self, condition: impl Into<Value>) {
        self.push(Statement::DiscardIf(condition.into()));
    }
}

/// The operations that do one thing for each type of operand.
struct OpsByType {
    float: Op,
    int: Op,
    uint: Op,
}

const ADD: OpsByType = OpsByType { float: Op::Add, int: Op::IntAdd, uint: Op::IntAdd };
const SUB: OpsByType = OpsByType { float: Op::Sub, int: Op::IntSub, uint: Op::IntSub };
const MUL: OpsByType = OpsByType { float: Op::Mul, int: Op::IntMul, uint: Op::IntMul };
const DIV: OpsByType = OpsByType { float: Op::Div, int: Op::IntDiv, uint: Op::UintDiv };
const MIN: OpsByType = OpsByType { float: Op::Min, int: Op::IntMin, uint: Op::UintMin };
const MAX: OpsByType = OpsByType { float: Op::Max, int: Op::IntMax, uint: Op::UintMax };
const LESS: OpsByType = OpsByType { float: Op::Less, int: Op::IntLess, uint: Op::UintLess };
const EQUAL: OpsByType = OpsByType { float: Op::Equal, int: Op::IntEqual, uint: Op::IntEqual };

/// Single operations.
impl Builder {
    /// Gives a constant if all operands are constants.
    #[inline]
    pub(in crate::shader) fn apply(&mut self, op: Op, operands: &[Value]) -> Value {
        let last = operands[operands.len() - 1];
        let ty = op.signature().result.resolve(last.ty);
        let mut padded = [operands[0]; MAX_OPERANDS];
        padded[..operands.len()].copy_from_slice(operands);
        match padded.map(Value::bits) {
            [Some(a), Some(b), Some(c)] => Value::from_bits(ty, op.evaluate([a, b, c])),
            _ => self.define(ty, Statement::Apply(op, padded)),
        }
    }

    fn apply_by_type(&mut self, ops: OpsByType, a: Value, b: Value) -> Value {
        debug_assert_eq!(a.ty, b.ty);
        let op = match a.ty {
            Type::Float => ops.float,
            Type::Int | Type::Bool => ops.int,
            Type::Uint => ops.uint,
        };
        self.apply(op, &[a, b])
    }

    pub fn add(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(ADD, a.into(), b.into())
    }

    pub fn sub(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(SUB, a.into(), b.into())
    }

    pub fn mul(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(MUL, a.into(), b.into())
    }

    pub fn div(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(DIV, a.into(), b.into())
    }

    pub fn min(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(MIN, a.into(), b.into())
    }

    pub fn max(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(MAX, a.into(), b.into())
    }

    pub fn and(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply(Op::And, &[a.into(), b.into()])
    }

    pub fn or(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply(Op::Or, &[a.into(), b.into()])
    }

    pub fn xor(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply(Op::Xor, &[a.into(), b.into()])
    }

    pub fn less(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(LESS, a.into(), b.into())
    }

    pub fn equal(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        self.apply_by_type(EQUAL, a.into(), b.into())
    }

    pub fn sqrt(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Sqrt, &[x.into()])
    }

    pub fn floor(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Floor, &[x.into()])
    }

    pub fn round_even(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::RoundEven, &[x.into()])
    }

    pub fn exp2(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Exp2, &[x.into()])
    }

    pub fn log2(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Log2, &[x.into()])
    }

    pub fn sin(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Sin, &[x.into()])
    }

    pub fn cos(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::Cos, &[x.into()])
    }

    pub fn derivative_x(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::DerivativeX, &[x.into()])
    }

    pub fn derivative_y(&mut self, x: impl Into<Value>) -> Value {
        self.apply(Op::DerivativeY, &[x.into()])
    }

    pub fn pow(&mut self, base: impl Into<Value>, exponent: impl Into<Value>) -> Value {
        let exponent = exponent.into();
        self.apply(Op::power(exponent.bits()), &[base.into(), exponent])
    }

    pub fn atan2(&mut self, y: impl Into<Value>, x: impl Into<Value>) -> Value {
        self.apply(Op::Atan2, &[y.into(), x.into()])
    }

    pub fn select(&mut self, condition: Value, yes: impl Into<Value>, no: impl Into<Value>) -> Value {
        self.apply(Op::Select, &[condition, yes.into(), no.into()])
    }
}

/// Functions that are made of operations.
impl Builder {
    /// The lesser operand, or the one that is a number if the other is NaN. [`Self::min`] ignores only a first NaN.
    pub fn min_number(&mut self, a: Value, b: Value) -> Value {
        self.ignoring_nan(a, b, Self::min)
    }

    /// The greater operand, or the one that is a number if the other is NaN.
    pub fn max_number(&mut self, a: Value, b: Value) -> Value {
        self.ignoring_nan(a, b, Self::max)
    }

    fn ignoring_nan(&mut self, a: Value, b: Value, pick: fn(&mut Self, Value, Value) -> Value) -> Value {
        if b.is_surely_number() {
            return pick(self, a, b);
        }
        if a.is_surely_number() {
            return pick(self, b, a);
        }
        let picked = pick(self, a, b);
        let is_number = self.equal(b, b);
        self.select(is_number, picked, a)
    }

    pub fn less_or_equal(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        let a = a.into();
        let b = b.into();
        if a.ty == Type::Float {
            return self.apply(Op::LessOrEqual, &[a, b]);
        }
        let is_greater = self.less(b, a);
        self.not(is_greater)
    }

    pub fn not_equal(&mut self, a: impl Into<Value>, b: impl Into<Value>) -> Value {
        let a = a.into();
        let b = b.into();
        if a.ty == Type::Float {
            return self.apply(Op::NotEqual, &[a, b]);
        }
        let is_equal = self.equal(a, b);
        self.not(is_equal)
    }

    pub fn not(&mut self, a: Value) -> Value {
        self.xor(a, Value::from_bits(a.ty, !0))
    }

    /// Converts as GLSL's constructors do.
    pub fn convert(&mut self, value: Value, ty: Type) -> Value {
        match (value.ty, ty) {
            (Type::Float, Type::Int) => self.saturating_conversion(Op::ToInt, value, i32::MAX as f32, i32::MAX),
            (Type::Int, Type::Float) => self.apply(Op::ToFloat, &[value]),
            (Type::Float, Type::Uint) => self.saturating_conversion(Op::ToUint, value, u32::MAX as f32, u32::MAX),
            (Type::Uint, Type::Float) => self.apply(Op::UintToFloat, &[value]),
            (Type::Int | Type::Uint, Type::Int | Type::Uint) => self.bit_cast(value, ty),
            (Type::Bool, Type::Float) => self.select(value, 1.0, 0.0),
            (Type::Bool, Type::Uint) => self.select(value, 1u32, 0u32),
            (Type::Bool, Type::Int) => self.select(value, 1, 0),
            (Type::Float | Type::Int | Type::Uint, Type::Bool) => self.not_equal(value, Value::from_bits(value.ty, 0)),
            _ => value,
        }
    }

    /// From `limit` on, a float gives the largest integer. GLSL leaves that open, but GPUs do it, and programs that
    /// scale 1.0 to the whole range count on it.
    fn saturating_conversion(&mut self, op: Op, value: Value, limit: f32, largest: impl Into<Value>) -> Value {
        let converted = self.apply(op, &[value]);
        let overflows = self.less_or_equal(limit, value);
        self.select(overflows, largest, converted)
    }

    /// The same bits as a number of another type.
    pub fn bit_cast(&mut self, value: Value, ty: Type) -> Value {
        match ty {
            _ if ty == value.ty => value,
            Type::Float => self.apply(Op::AsFloat, &[value]),
            Type::Int => self.apply(Op::AsInt, &[value]),
            Type::Uint => self.apply(Op::AsUint, &[value]),
            Type::Bool => unreachable!("not every word is a boolean"),
        }
    }

    /// Has the sign of the dividend. Division by zero leaves the whole dividend.
    pub fn remainder(&mut self, dividend: Value, divisor: Value) -> Value {
        let quotient = self.div(dividend, divisor);
        let multiple = self.mul(quotient, divisor);
        self.sub(dividend, multiple)
    }

    /// The count is an integer of either type, and is taken modulo 32.
    pub fn shift_left(&mut self, value: Value, count: impl Into<Value>) -> Value {
        self.shift(Op::ShiftLeft, value, count.into())
    }

    /// Keeps the sign of a signed value. The count is as for [`Self::shift_left`].
    pub fn shift_right(&mut self, value: Value, count: impl Into<Value>) -> Value {
        let op = if value.ty == Type::Uint { Op::UintShiftRight } else { Op::ShiftRight };
        self.shift(op, value, count.into())
    }

    fn shift(&mut self, op: Op, value: Value, count: Value) -> Value {
        let count = self.bit_cast(count, value.ty);
        let count = self.and(count, Value::from_bits(value.ty, u32::BITS - 1));
        self.apply(op, &[value, count])
    }

    /// A float has its sign bit flipped, so zero changes its sign too.
    pub fn negate(&mut self, a: Value) -> Value {
        if a.ty == Type::Float { self.xor(a, -0.0) } else { self.sub(Value::from_bits(a.ty, 0), a) }
    }

    /// Takes a float or a signed integer. The least integer stays as it is.
    pub fn abs(&mut self, x: Value) -> Value {
        if x.ty == Type::Float {
            return self.and(x, Value::from_bits(Type::Float, !SIGN_BIT));
        }
        let negated = self.negate(x);
        self.max(x, negated)
    }

    /// NaN becomes `low`.
    pub fn clamp(&mut self, a: Value, low: impl Into<Value>, high: impl Into<Value>) -> Value {
        let raised = self.max(a, low);
        self.min(raised, high)
    }

    pub fn fract(&mut self, x: Value) -> Value {
        let whole = self.floor(x);
        self.sub(x, whole)
    }

    pub fn inverse_sqrt(&mut self, x: Value) -> Value {
        let root = self.sqrt(x);
        self.div(1.0, root)
    }

    pub fn exp(&mut self, x: Value) -> Value {
        let scaled = self.mul(x, LOG2_E);
        self.exp2(scaled)
    }

    pub fn log(&mut self, x: Value) -> Value {
        let binary = self.log2(x);
        self.mul(binary, LN_2)
    }

    /// Gives exactly `a` at 0 and `b` at 1.
    pub fn mix(&mut self, a: Value, b: Value, t: Value) -> Value {
        let rest = self.sub(1.0, t);
        self.dot(&[a, b], &[rest, t])
    }

    /// Sums the products from first to last.
    pub fn dot(&mut self, a: &[Value], b: &[Value]) -> Value {
        let mut sum = self.mul(a[0], b[0]);
        for (&a, &b) in a.iter().zip(b).skip(1) {
            let product = self.mul(a, b);
            sum = self.add(sum, product);
        }
        sum
    }
}
