//! The comparisons of the alpha, stencil and depth tests.

use super::settings::CompareFunc;
use crate::simd::*;

/// A comparison of numbers in [0, 2^30], as one test of their difference: `new - old + bias > threshold`.
///
/// The sum wraps around. A bias of `i32::MIN` swaps the negative differences with the others, and one of `i32::MAX`
/// makes zero the largest of all. So every function is the same three instructions, and no loop branches on it.
#[derive(Clone, Copy)]
pub struct Comparison {
    bias: i32,
    threshold: i32,
}

impl Comparison {
    #[inline(always)]
    pub fn new(func: CompareFunc) -> Self {
        let (bias, threshold) = match func {
            CompareFunc::Never => (0, i32::MAX),
            CompareFunc::Less => (i32::MIN, -1),
            CompareFunc::Equal => (i32::MAX, i32::MAX - 1),
            CompareFunc::LessOrEqual => (i32::MAX, -1),
            CompareFunc::Greater => (0, 0),
            CompareFunc::NotEqual => (i32::MIN, i32::MIN),
            CompareFunc::GreaterOrEqual => (0, -1),
            CompareFunc::Always => (0, i32::MIN),
        };
        Self { bias, threshold }
    }

    #[inline(always)]
    pub fn passes<S: Simd>(self, new: i32x8<S>, old: i32x8<S>) -> mask32x8<S> {
        (new + self.bias - old).simd_gt(self.threshold)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::{GL_ALWAYS, GL_NEVER};
    use crate::gl_enum::FromGl;

    #[test]
    fn comparisons_follow_their_less_equal_and_greater_bits() {
        let values = [0, 1, 2, 255, 0xFF_FFFF, 1f32.to_bits() as i32];
        for name in GL_NEVER..=GL_ALWAYS {
            let comparison = Comparison::new(CompareFunc::from_gl(name).unwrap());
            for new in values {
                for old in values {
                    let passes = comparison.passes(i32x8::splat(baseline(), new), i32x8::splat(baseline(), old));
                    let bit = new.cmp(&old) as i32 + 1;
                    assert_eq!(passes.all_true(), name >> bit & 1 != 0, "{name:#x} of {new} and {old}");
                }
            }
        }
    }
}
