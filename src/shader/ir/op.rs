//! The operations on scalars. One row of the table says all that is true of an operation on every processor: its
//! types, its properties and its result.
//!
//! The builder, the verifier, constant folding, the prologue and the interpreter all work from that row, so a new
//! row runs at once. To make it fast, give it a row in the table of each back end of the JIT too, or, if it is
//! `EXPANDED`, its arithmetic in `optimize/transcendental.rs` or `optimize/unsigned.rs`.

use super::Type;
use bitflags::bitflags;

/// Statements, nodes and instructions all hold this many operands. Those beyond the arity repeat the first.
pub const MAX_OPERANDS: usize = 3;

bitflags! {
    #[derive(Clone, Copy)]
    pub struct Properties: u8 {
        /// The two operands may change places.
        const COMMUTATIVE = 1;
        /// A lane reads the other lanes of its quad. The row gives the result for an operand that does not vary.
        const READS_QUAD = 1 << 1;
        /// The optimiser rewrites it into other operations, unless its operands are fixed during a draw.
        const EXPANDED = 1 << 2;
    }
}

/// A type in a signature. Those that are not exact stand for one type throughout it: that of the last operand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OperandType {
    Exactly(Type),
    /// `Int` or `Uint`.
    Integer,
    Any,
}

impl OperandType {
    /// The type that it stands for, given that of the last operand.
    #[inline]
    pub fn resolve(self, last_operand: Type) -> Type {
        if let Self::Exactly(ty) = self { ty } else { last_operand }
    }
}

/// The types of an operation.
pub struct Signature {
    pub operands: &'static [OperandType],
    pub result: OperandType,
}

/// Work that is compiled apart for each operation, with that operation's arithmetic inlined.
pub trait Specialized {
    fn run(self, evaluate: impl Fn([u32; MAX_OPERANDS]) -> u32);
}

/// The type of the IR that a Rust type stands for in the table.
#[rustfmt::skip]
macro_rules! table_type {
    (f32) => { OperandType::Exactly(Type::Float) };
    (i32) => { OperandType::Exactly(Type::Int) };
    (u32) => { OperandType::Exactly(Type::Uint) };
    (bool) => { OperandType::Exactly(Type::Bool) };
    (Integer) => { OperandType::Integer };
    (Any) => { OperandType::Any };
}

/// Defines [`Op`] from rows of the form `Name(operands) -> type [properties] => result;`.
macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        $name:ident($($operand:ident: $ty:ident),+) -> $result:ident $([$($property:ident),+])? => $body:expr;
    )*) => {
        /// An operation on words. The [`super::Builder`] picks one by the types of its operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Op {
            $($(#[$doc])* $name,)*
        }

        impl Op {
            #[cfg(test)]
            pub const ALL: &[Self] = &[$(Self::$name),*];

            #[inline]
            pub fn signature(self) -> &'static Signature {
                static SIGNATURES: &[Signature] =
                    &[$(Signature { operands: &[$(table_type!($ty)),+], result: table_type!($result) }),*];
                &SIGNATURES[self as usize]
            }

            #[inline]
            pub fn is(self, property: Properties) -> bool {
                static PROPERTIES: &[Properties] = &[$(Properties::empty()$($(.union(Properties::$property))+)?),*];
                PROPERTIES[self as usize].contains(property)
            }

            /// The result for operands that are the same in every lane.
            #[inline(always)]
            pub fn evaluate(self, words: [u32; MAX_OPERANDS]) -> u32 {
                match self {
                    $(Self::$name => {
                        let [$($operand,)+ ..] = words;
                        $(let $operand = <$ty>::from_word($operand);)+
                        <$result>::to_word($body)
                    })*
                }
            }

            /// Runs the copy of `work` that was compiled for this operation.
            #[inline(always)]
            pub fn specialize(self, work: impl Specialized) {
                match self {
                    $(Self::$name => work.run(|words| Self::$name.evaluate(words)),)*
                }
            }
        }
    };
}

operations! {
    Copy(a: Any) -> Any => a;
    Select(condition: bool, yes: Any, no: Any) -> Any => std::hint::select_unpredictable(condition, yes, no);

    Add(x: f32, y: f32) -> f32 [COMMUTATIVE] => x + y;
    Sub(x: f32, y: f32) -> f32 => x - y;
    Mul(x: f32, y: f32) -> f32 [COMMUTATIVE] => x * y;
    Div(x: f32, y: f32) -> f32 => x / y;
    /// The second operand if either is NaN.
    Min(x: f32, y: f32) -> f32 => if x < y { x } else { y };
    /// The second operand if either is NaN.
    Max(x: f32, y: f32) -> f32 => if x > y { x } else { y };
    Sqrt(x: f32) -> f32 => x.sqrt();
    Floor(x: f32) -> f32 => floor(x);
    /// To the nearest whole number, and a half to the even one.
    RoundEven(x: f32) -> f32 => round_even(x);
    Less(x: f32, y: f32) -> bool => x < y;
    LessOrEqual(x: f32, y: f32) -> bool => x <= y;
    Equal(x: f32, y: f32) -> bool [COMMUTATIVE] => x == y;
    NotEqual(x: f32, y: f32) -> bool [COMMUTATIVE] => x != y;

    IntAdd(i: Integer, j: Integer) -> Integer [COMMUTATIVE] => i.wrapping_add(j);
    IntSub(i: Integer, j: Integer) -> Integer => i.wrapping_sub(j);
    IntMul(i: Integer, j: Integer) -> Integer [COMMUTATIVE] => i.wrapping_mul(j);
    /// Rounds towards zero. Division by zero and overflow give the least integer.
    IntDiv(i: i32, j: i32) -> i32 => i.checked_div(j).unwrap_or(i32::MIN);
    IntMin(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.min(j);
    IntMax(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.max(j);
    IntLess(i: i32, j: i32) -> bool => i < j;
    /// Division by zero gives the greatest number.
    UintDiv(i: u32, j: u32) -> u32 [EXPANDED] => i.checked_div(j).unwrap_or(u32::MAX);
    UintMin(i: u32, j: u32) -> u32 [COMMUTATIVE] => i.min(j);
    UintMax(i: u32, j: u32) -> u32 [COMMUTATIVE] => i.max(j);
    UintLess(i: u32, j: u32) -> bool [EXPANDED] => i < j;
    /// Compares bits, so it serves for booleans too.
    IntEqual(a: Any, b: Any) -> bool [COMMUTATIVE] => a == b;

    /// A count outside 0 to 31 shifts everything out.
    ShiftLeft(i: Integer, count: Integer) -> Integer => i.unbounded_shl(count);
    /// Copies the sign. A count outside 0 to 31 shifts everything out.
    ShiftRight(i: i32, count: i32) -> i32 => i.unbounded_shr(count as u32);
    /// Brings in zeros. A count above 31 shifts everything out.
    UintShiftRight(i: u32, count: u32) -> u32 => i.unbounded_shr(count);
    And(a: Any, b: Any) -> Any [COMMUTATIVE] => a & b;
    /// The second operand without the bits of the first.
    AndNot(a: Any, b: Any) -> Any => !a & b;
    Or(a: Any, b: Any) -> Any [COMMUTATIVE] => a | b;
    Xor(a: Any, b: Any) -> Any [COMMUTATIVE] => a ^ b;

    /// Rounds towards zero. NaN and overflow give the least integer.
    ToInt(x: f32) -> i32 => to_int(x);
    ToFloat(i: i32) -> f32 => i as f32;
    /// Rounds towards zero. A negative number gives the bits of `ToInt`. NaN and overflow give zero.
    ToUint(x: f32) -> u32 [EXPANDED] => to_uint(x);
    UintToFloat(i: u32) -> f32 [EXPANDED] => i as f32;

    // These keep the bits and change the type. The optimiser's words have no types, so it drops them.
    AsFloat(a: Any) -> f32 [EXPANDED] => f32::from_bits(a);
    AsInt(a: Any) -> i32 [EXPANDED] => a.cast_signed();
    AsUint(a: Any) -> u32 [EXPANDED] => a;

    /// The right pixel's value less the left one's.
    DerivativeX(_x: f32) -> f32 [READS_QUAD] => 0.0;
    /// The value in the quad's second row less that in its first.
    DerivativeY(_x: f32) -> f32 [READS_QUAD] => 0.0;

    Exp2(x: f32) -> f32 [EXPANDED] => libm::exp2f(x);
    /// NaN for a negative operand.
    Log2(x: f32) -> f32 [EXPANDED] => log2(x);
    /// NaN for a negative base. A base that is NaN counts as zero.
    Pow(base: f32, exponent: f32) -> f32 [EXPANDED] => pow(base, exponent);
    /// A power whose exponent is a constant whole number, which is defined for a negative base too.
    WholePow(base: f32, exponent: f32) -> f32 [EXPANDED] => libm::powf(base, exponent);
    Sin(x: f32) -> f32 [EXPANDED] => libm::sinf(x);
    Cos(x: f32) -> f32 [EXPANDED] => libm::cosf(x);
    Atan2(y: f32, x: f32) -> f32 [EXPANDED] => libm::atan2f(y, x);
}

impl Op {
    #[inline]
    pub fn arity(self) -> usize {
        self.signature().operands.len()
    }

    /// The operation that raises to an exponent, given the exponent's bits if it is a constant.
    pub fn power(exponent: Option<u32>) -> Self {
        match exponent.map(f32::from_bits) {
            Some(exponent) if exponent.is_finite() && floor(exponent) == exponent => Self::WholePow,
            _ => Self::Pow,
        }
    }
}

/// The word of a boolean.
#[inline(always)]
pub const fn mask(condition: bool) -> u32 {
    if condition { !0 } else { 0 }
}

/// Made of float arithmetic, so that it vectorises on every processor and treats denormals as the JIT's rounding does.
#[inline(always)]
fn round_even(x: f32) -> f32 {
    // A float of 2^23 or more has no bits for a fraction, so adding this rounds one away.
    const NO_FRACTION: f32 = 8_388_608.0;
    let nearest = (x.abs() + NO_FRACTION - NO_FRACTION).copysign(x);
    if x.abs() < NO_FRACTION { nearest } else { x }
}

#[inline(always)]
fn floor(x: f32) -> f32 {
    let nearest = round_even(x);
    if nearest > x { nearest - 1.0 } else { nearest }
}

#[inline(always)]
fn to_int(x: f32) -> i32 {
    if x.abs() < -(i32::MIN as f32) { x as i32 } else { i32::MIN }
}

fn to_uint(x: f32) -> u32 {
    const TWO_TO_THE_32: f32 = 4_294_967_296.0;
    if x < 0.0 {
        return to_int(x).cast_unsigned();
    }
    if x < TWO_TO_THE_32 { x as u32 } else { 0 }
}

fn log2(x: f32) -> f32 {
    if x < 0.0 { f32::NAN } else { libm::log2f(x.abs()) }
}

fn pow(base: f32, exponent: f32) -> f32 {
    if base < 0.0 {
        return f32::NAN;
    }
    libm::powf(if base > 0.0 { base } else { 0.0 }, exponent)
}

/// The bits of a word of any type.
type Any = u32;

/// The bits of a signed or an unsigned integer.
type Integer = u32;

/// A Rust type in which a row of the table computes.
trait Word {
    fn from_word(word: u32) -> Self;
    fn to_word(self) -> u32;
}

macro_rules! word {
    ($rust:ty, $from_word:expr, $to_word:expr) => {
        impl Word for $rust {
            #[inline(always)]
            fn from_word(word: u32) -> Self {
                $from_word(word)
            }

            #[inline(always)]
            fn to_word(self) -> u32 {
                $to_word(self)
            }
        }
    };
}

word!(u32, std::convert::identity, std::convert::identity);
word!(f32, f32::from_bits, f32::to_bits);
word!(i32, u32::cast_signed, i32::cast_unsigned);
word!(bool, is_true, mask);

/// Looks at the highest bit alone, as vector blends do.
#[inline(always)]
fn is_true(word: u32) -> bool {
    word.cast_signed() < 0
}
