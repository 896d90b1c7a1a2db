//! The comparisons of the alpha, stencil and depth tests.

use super::settings::CompareFunc;
use crate::simd::*;

/// A comparison of numbers in [0, 2^30], as one test of their difference, which wraps around.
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
    use crate::gl::{FromGl, GL_ALWAYS, GL_NEVER};

    #[test]
    fn comparisons_follow_their_less_equal_and_greater_bits() {
        let values = [0, 1, 2, 255, 0xFF_FFFF, 1f32.to_bits() as i32];
        for name in GL_NEVER..=GL_ALWAYS {
            let comparison = Comparison::new(CompareFunc::from_gl(name).unwrap());
            for (new, old) in values.into_iter().flat_map(|new| values.map(|old| (new, old))) {
                let passes = comparison.passes(i32x8::splat(baseline(), new), i32x8::splat(baseline(), old)).all_true();
                assert_eq!(passes, name >> (new.cmp(&old) as i32 + 1) & 1 != 0, "{name:#x} of {new} and {old}");
            }
        }
    }
}
