//! The built-in functions and variables. They are tables that are consulted by name, so nothing is set up in advance.

mod lookup;
mod math;
mod uniforms;
mod variables;

pub use lookup::Lookup;
pub use math::Math;
pub use uniforms::{structure, uniform};
pub use variables::{Binding, variable};

use super::types::Type;

/// One overload of a built-in function.
pub struct Signature {
    pub result: Type,
    pub parameters: Vec<Type>,
}
