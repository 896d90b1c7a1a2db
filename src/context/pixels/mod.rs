//! Pixel store and transfer modes, and the state of the imaging subset.

#[derive(Default)]
pub struct Pixels {}
