//! Transform feedback objects (OpenGL 3.3, section 2.16, and `ARB_transform_feedback2`).

use super::Context;

impl Context {
    /// Whether transform feedback is active and not paused.
    pub fn is_capturing(&self) -> bool {
        false
    }

    /// Whether some active transform feedback object, paused or not, began with this program.
    pub fn captures_from(&self, _program: u32) -> bool {
        false
    }
}
