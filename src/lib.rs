//! PlaneGL: OpenGL on the CPU. `docs/architecture.md` describes the layers.

mod shader;
mod simd;
