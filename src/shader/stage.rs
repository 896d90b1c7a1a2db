//! A program as the pipeline sees it: rows in, rows out.

use super::interface::{Input, Output};
use crate::simd::Row;

/// Working memory that a thread lends to every program that it runs.
#[derive(Default)]
pub struct Registers;

/// A compiled stage with the uniforms and textures of one draw.
pub struct Stage;

impl Stage {
    /// What each row of `inputs` must hold.
    pub fn inputs(&self) -> &[Input] {
        &[]
    }

    /// What each row of `outputs` will hold.
    pub fn outputs(&self) -> &[Output] {
        &[]
    }

    pub fn discards(&self) -> bool {
        false
    }

    /// Whether the position is left to the fixed-function transform, as `ARB_position_invariant` asks.
    pub fn is_position_invariant(&self) -> bool {
        false
    }

    /// Runs on the first `alive.len()` vectors of each row. `alive` has a bit for each lane that matters, and
    /// loses those that the program discards; the other lanes only help with derivatives.
    pub fn run(&self, _registers: &mut Registers, _inputs: &[Row], _outputs: &mut [Row], _alive: &mut [u8]) {}
}
