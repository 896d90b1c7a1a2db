//! From vertices to primitives in window coordinates: fetch, transform, lighting, assembly and clipping.
//!
//! The context fills a `job` with draws, and the `queue` has some thread `process` it into a chunk. For each draw the
//! vertex stage (`fetch`, then `fixed` or `program`) and perhaps a `geometry_shader` make shaded `vertices`, their clip
//! `distances` and their `varyings`. Those and some runs are a `stream` of primitives, and nothing after that knows
//! which stage made them. Transform feedback records the stream, and it goes to setup through `emit`, `triangles` and
//! `polygons`, which `clip` or `cut` it on the way.

pub mod assembly;
mod clip;
pub mod clip_plane;
mod cut;
mod distances;
mod emit;
mod eye;
mod fetch;
mod fixed;
mod geometry_shader;
pub mod job;
mod lighting;
mod outputs;
mod polygons;
mod process;
mod program;
pub mod queue;
pub mod report;
pub mod settings;
pub mod state;
mod stream;
mod tex_coords;
mod triangles;
mod varyings;
mod vertices;
mod words;
