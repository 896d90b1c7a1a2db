//! A Direct3D 7 device as a client of OpenGL.
//!
//! Vertices are decoded, lit and assembled here, by Direct3D's rules. OpenGL gets them in world space, as its eye
//! space, and so clips them against the planes just as they were given.

pub mod constants;
mod device;
mod interface;
mod lighting;
mod render;
pub mod types;
mod vertices;
