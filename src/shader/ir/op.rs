//! The operations on scalars, and what each one means.

/// An operation on up to three words. The [`super::Builder`] picks one by the types of its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Copy,
    Add,
    Sub,
    Mul,
    Div,
    /// The second operand if either is NaN, as for `Max`.
    Min,
    Max,
    Sqrt,
    Floor,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    IntAdd,
    IntSub,
    IntMul,
    /// Rounds towards zero. Division by zero and overflow give the least integer.
    IntDiv,
    IntMin,
    IntMax,
    IntLess,
    IntEqual,
    /// Counts beyond 31 shift everything out, as for `ShiftRight`, which copies the sign.
    ShiftLeft,
    ShiftRight,
    And,
    /// The second operand without the bits of the first.
    AndNot,
    Or,
    Xor,
    /// Rounds towards zero. NaN and overflow give the least integer.
    ToInt,
    ToFloat,
    /// The second operand where the first is true, else the third.
    Select,
    /// The right pixel's value less the left one's, within a quad.
    DerivativeX,
    DerivativeY,
    // The compiler expands the rest into the operations above, unless their operands are fixed during a draw.
    Exp2,
    /// NaN for a negative operand.
    Log2,
    /// NaN for a negative base. A base that is NaN counts as zero.
    Pow,
    /// A power whose exponent is a constant whole number, which is defined for a negative base too.
    WholePow,
    Sin,
    Cos,
    /// Takes y, then x.
    Atan2,
}

pub const fn mask(condition: bool) -> u32 {
    if condition { !0 } else { 0 }
}

/// Made of float arithmetic, so that it vectorises on every processor and treats denormals as `vroundps` does.
#[inline(always)]
fn floor(x: f32) -> f32 {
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

impl Op {
    /// The operation that raises to an exponent, given the exponent's bits if it is a constant.
    pub fn power(exponent: Option<u32>) -> Self {
        match exponent.map(f32::from_bits) {
            Some(exponent) if exponent.is_finite() && floor(exponent) == exponent => Self::WholePow,
            _ => Self::Pow,
        }
    }

    pub fn is_commutative(self) -> bool {
        use Op::*;
        matches!(self, Add | Mul | Equal | NotEqual | IntAdd | IntMul | IntMin | IntMax | IntEqual | And | Or | Xor)
    }

    /// The result for operands that are the same in every lane.
    #[inline(always)]
    pub fn evaluate(self, [a, b, c]: [u32; 3]) -> u32 {
        let (x, y) = (f32::from_bits(a), f32::from_bits(b));
        let (i, j) = (a as i32, b as i32);
        match self {
            Self::Copy => a,
            Self::Add => (x + y).to_bits(),
            Self::Sub => (x - y).to_bits(),
            Self::Mul => (x * y).to_bits(),
            Self::Div => (x / y).to_bits(),
            Self::Min => (if x < y { x } else { y }).to_bits(),
            Self::Max => (if x > y { x } else { y }).to_bits(),
            Self::Sqrt => x.sqrt().to_bits(),
            Self::Floor => floor(x).to_bits(),
            Self::Less => mask(x < y),
            Self::LessOrEqual => mask(x <= y),
            Self::Equal => mask(x == y),
            Self::NotEqual => mask(x != y),
            Self::IntAdd => a.wrapping_add(b),
            Self::IntSub => a.wrapping_sub(b),
            Self::IntMul => a.wrapping_mul(b),
            Self::IntDiv => i.checked_div(j).unwrap_or(i32::MIN) as u32,
            Self::IntMin => i.min(j) as u32,
            Self::IntMax => i.max(j) as u32,
            Self::IntLess => mask(i < j),
            Self::IntEqual => mask(i == j),
            Self::ShiftLeft => a.unbounded_shl(b),
            Self::ShiftRight => i.unbounded_shr(b) as u32,
            Self::And => a & b,
            Self::AndNot => !a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ToInt => (if x.abs() < 2_147_483_648.0 { x as i32 } else { i32::MIN }) as u32,
            Self::ToFloat => (i as f32).to_bits(),
            Self::Select => std::hint::select_unpredictable(i < 0, b, c),
            Self::DerivativeX | Self::DerivativeY => 0,
            Self::Exp2 => libm::exp2f(x).to_bits(),
            Self::Log2 => log2(x).to_bits(),
            Self::Pow => pow(x, y).to_bits(),
            Self::WholePow => libm::powf(x, y).to_bits(),
            Self::Sin => libm::sinf(x).to_bits(),
            Self::Cos => libm::cosf(x).to_bits(),
            Self::Atan2 => libm::atan2f(x, y).to_bits(),
        }
    }
}
