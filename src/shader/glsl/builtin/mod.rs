//! The built-in variables (chapter 7) and functions (chapter 8). They are tables that are consulted by name, so
//! nothing is set up in advance.

mod constants;
mod formulas;
mod lookup;
mod math;
mod matrices;
mod packing;
mod signature;
mod uniforms;
mod variables;

pub use formulas::reduce;
pub use lookup::{Lookup, LookupName};
pub use math::{FTRANSFORM, MathFunction};
pub use signature::Signature;
pub use uniforms::{state_uniform, structure};
pub use variables::{input_vertex_member, variable};
