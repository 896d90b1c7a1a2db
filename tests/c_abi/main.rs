//! Tests of the built library as programs meet it: loaded with `dlopen`, and called through its C ABI on OSMesa.
//!
//! They share no code with the library. `library` and `gl` hold all the `unsafe`; `reference` is the independent
//! calculation that results are compared with; `random` makes the cases. The other modules are the tests.

mod clipped_geometry;
mod clipped_pixels;
mod entry_points;
mod errors;
mod gl;
mod library;
mod random;
mod reference;
