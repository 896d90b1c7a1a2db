//! The operations on scalars. One row of the table says all that is true of an operation on every processor: its
//! types, its properties and its result.
//!
//! The builder, the verifier, constant folding, the prologue and the interpreter all work from that row, so a new
//! row runs at once. To make it fast, give it a row in the table of each back end of the JIT too, or, if it is
//! `EXPANDED`, its arithmetic in `optimize/transcendental.rs`.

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
        /// The JIT leaves it to the interpreter. It gets a kernel of its own, so that its neighbours are compiled.
        const INTERPRETED = 1 << 2;
        /// The optimiser rewrites it into other operations, unless its operands are fixed during a draw.
        const EXPANDED = 1 << 3;
    }
}

/// The types of an operation. `None` stands for any one type: the same wherever it appears in the signature.
pub struct Signature {
    pub operands: &'static [Option<Type>],
    pub result: Option<Type>,
}

/// Work that is compiled apart for each operation, with that operation's arithmetic inlined.
pub trait Specialized {
    fn run(self, evaluate: impl Fn([u32; MAX_OPERANDS]) -> u32);
}

/// Defines [`Op`] from rows of the form `Name(operands) -> type [properties] => result;`.
macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        $name:ident($($operand:ident: $ty:ty),+) -> $result:ty $([$($property:ident),+])? => $body:expr;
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
                    &[$(Signature { operands: &[$(<$ty>::TYPE),+], result: <$result>::TYPE }),*];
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
    Less(x: f32, y: f32) -> bool => x < y;
    LessOrEqual(x: f32, y: f32) -> bool => x <= y;
    Equal(x: f32, y: f32) -> bool [COMMUTATIVE] => x == y;
    NotEqual(x: f32, y: f32) -> bool [COMMUTATIVE] => x != y;

    IntAdd(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.wrapping_add(j);
    IntSub(i: i32, j: i32) -> i32 => i.wrapping_sub(j);
    IntMul(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.wrapping_mul(j);
    /// Rounds towards zero. Division by zero and overflow give the least integer.
    IntDiv(i: i32, j: i32) -> i32 [INTERPRETED] => i.checked_div(j).unwrap_or(i32::MIN);
    IntMin(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.min(j);
    IntMax(i: i32, j: i32) -> i32 [COMMUTATIVE] => i.max(j);
    IntLess(i: i32, j: i32) -> bool => i < j;
    /// Compares bits, so it serves for booleans too.
    IntEqual(a: Any, b: Any) -> bool [COMMUTATIVE] => a == b;

    /// A count outside 0 to 31 shifts everything out.
    ShiftLeft(i: i32, count: i32) -> i32 => i.unbounded_shl(count as u32);
    /// Copies the sign. A count outside 0 to 31 shifts everything out.
    ShiftRight(i: i32, count: i32) -> i32 => i.unbounded_shr(count as u32);
    And(a: Any, b: Any) -> Any [COMMUTATIVE] => a & b;
    /// The second operand without the bits of the first.
    AndNot(a: Any, b: Any) -> Any => !a & b;
    Or(a: Any, b: Any) -> Any [COMMUTATIVE] => a | b;
    Xor(a: Any, b: Any) -> Any [COMMUTATIVE] => a ^ b;

    /// Rounds towards zero. NaN and overflow give the least integer.
    ToInt(x: f32) -> i32 => if x.abs() < -(i32::MIN as f32) { x as i32 } else { i32::MIN };
    ToFloat(i: i32) -> f32 => i as f32;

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
fn floor(x: f32) -> f32 {
    // A float of 2^23 or more has no bits for a fraction, so adding this rounds one away.
    const NO_FRACTION: f32 = 8_388_608.0;
    let nearest = (x.abs() + NO_FRACTION - NO_FRACTION).copysign(x);
    let below = nearest - if nearest > x { 1.0 } else { 0.0 };
    if x.abs() < NO_FRACTION { below } else { x }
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

/// A Rust type that stands for a type of the IR in the table.
trait TableType {
    const TYPE: Option<Type>;

    fn from_word(word: u32) -> Self;
    fn to_word(self) -> u32;
}

macro_rules! table_type {
    ($rust:ty, $ty:expr, $from_word:expr, $to_word:expr) => {
        impl TableType for $rust {
            const TYPE: Option<Type> = $ty;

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

table_type!(Any, None, std::convert::identity, std::convert::identity);
table_type!(f32, Some(Type::Float), f32::from_bits, f32::to_bits);
table_type!(i32, Some(Type::Int), u32::cast_signed, i32::cast_unsigned);
table_type!(bool, Some(Type::Bool), is_true, mask);

/// Looks at the highest bit alone, as vector blends do.
#[inline(always)]
fn is_true(word: u32) -> bool {
    word.cast_signed() < 0
}
