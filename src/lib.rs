//! PlaneGL: OpenGL on the CPU. `docs/architecture.md` describes the layers.
// A constant that does not exist would silently become a pattern that matches everything.
#![deny(non_snake_case, unreachable_patterns)]

#[macro_use]
mod gl_enum;
#[macro_use]
mod error;

mod api;
mod arch;
mod buffer_storage;
mod clock;
mod context;
mod fence;
mod float_mode;
mod fragment;
mod geometry;
mod gl;
mod handover;
mod image;
mod memory;
mod platform;
mod profile;
#[cfg(test)]
mod random;
mod raster;
mod shader;
mod simd;
mod sync;
mod thread_exit;
mod tiling;
mod workers;

/// The settings of property tests: the same cases in every run, and no files left behind.
#[cfg(test)]
fn seeded_cases() -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
