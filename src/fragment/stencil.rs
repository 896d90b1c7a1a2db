//! The stencil state of a face, in the form that the tests use (OpenGL 2.1, section 4.1.5).

use super::comparison::Comparison;
use super::settings::{CompareFunc, StencilFace, StencilOp};
use crate::simd::*;

/// A stencil operation as arithmetic on bytes, so that no stamp has to branch on it:
/// `(old & kept ^ flipped) + added + raised - lowered`.
#[derive(Clone, Copy, Default)]
pub struct Update {
    kept: u32,
    flipped: u32,
    added: u32,
    /// These two saturate.
    raised: u32,
    lowered: u32,
}

impl Update {
    fn new(operation: StencilOp, reference: i32) -> Self {
        let keep = Self { kept: 0xFF, ..Self::default() };
        match operation {
            StencilOp::Keep => keep,
            StencilOp::Zero => Self::default(),
            StencilOp::Replace => Self { flipped: reference as u32, ..Self::default() },
            StencilOp::Increment => Self { raised: 1, ..keep },
            StencilOp::Decrement => Self { lowered: 1, ..keep },
            StencilOp::Invert => Self { flipped: 0xFF, ..keep },
            StencilOp::IncrementWrap => Self { added: 1, ..keep },
            StencilOp::DecrementWrap => Self { added: 0xFF, ..keep },
        }
    }

    /// Only the low byte of each result counts.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, old: u32x8<S>) -> u32x8<S> {
        let wrapped: u8x32<S> = ((old & self.kept ^ self.flipped) + self.added).bitcast();
        let raised: u8x32<S> = u32x8::splat(old.simd, self.raised).bitcast();
        let lowered: u8x32<S> = u32x8::splat(old.simd, self.lowered).bitcast();
        wrapped.saturating_add(raised).saturating_sub(lowered).bitcast()
    }
}

/// The stencil test of one face.
#[derive(Clone, Copy)]
pub struct StencilTest {
    comparison: Comparison,
    pub always_passes: bool,
    masked_reference: i32,
    value_mask: u32,
    /// Zero if no operation changes anything.
    pub write_mask: u32,
    /// For samples that fail the stencil test, fail the depth test, and pass both. `None` keeps the value.
    pub updates: [Option<Update>; 3],
}

impl StencilTest {
    pub fn new(face: &StencilFace) -> Self {
        let reference = face.reference.clamp(0, 255);
        let updates = [face.fail, face.depth_fail, face.pass]
            .map(|operation| (operation != StencilOp::Keep).then(|| Update::new(operation, reference)));
        let write_mask = if updates.iter().all(Option::is_none) { 0 } else { face.write_mask & 0xFF };
        Self {
            comparison: Comparison::new(face.func),
            always_passes: face.func == CompareFunc::Always,
            masked_reference: reference & face.value_mask as i32,
            value_mask: face.value_mask,
            write_mask,
            updates,
        }
    }

    #[inline(always)]
    pub fn passes<S: Simd>(&self, stored: u32x8<S>) -> mask32x8<S> {
        let reference = i32x8::splat(stored.simd, self.masked_reference);
        self.comparison.passes(reference, (stored & self.value_mask).bitcast())
    }
}
