//! What happens to fragments: interpolation, texturing or a program, fog, the tests and blending.

pub mod settings;
