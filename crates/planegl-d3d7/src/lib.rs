//! A Direct3D 7 device as a client of OpenGL.
//!
//! A call comes in through `interface`, which checks its pointers. Most calls only change the state in `device`.
//! A draw has its vertices decoded (`vertices`), lit (`lighting`) and grouped into primitives (`assembly`) here, by
//! Direct3D's rules, and `render` then sends them to OpenGL. OpenGL's eye space is Direct3D's world space, so it clips
//! against the planes just as they were given.

mod assembly;
mod base_types;
mod caps;
pub mod constants;
mod device;
mod error;
mod interface;
mod lighting;
mod render;
pub mod types;
mod vertices;
