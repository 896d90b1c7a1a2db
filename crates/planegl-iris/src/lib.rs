//! IRIS GL as a client of OpenGL. `api` holds the C calls; the other modules hold the state behind them.

mod api;
pub mod device;
mod graphics;
mod input;
mod lighting;
mod matrices;
mod objects;
mod primitives;
mod session;
mod surface;

pub use api::*;
