//! The parts of linking: joining the shaders of one stage, and laying out what the stages share with each other and
//! with the application.

mod attributes;
mod globals;
mod locations;
mod outputs;
mod stage;
mod uniforms;
mod varyings;

pub use attributes::{Attribute, place_attributes};
pub use outputs::{FragmentOutput, OutputLocation, place_fragment_outputs};
pub use stage::{Definition, LinkedStage};
pub use uniforms::{ActiveSampler, Uniform, Uniforms};
pub use varyings::{Varyings, check_varyings};

use std::collections::BTreeMap;

/// The locations that the application asked for, by name. A `layout` in the shader goes before them.
#[derive(Clone, Default)]
pub struct Bindings {
    pub attributes: BTreeMap<Box<[u8]>, usize>,
    pub fragment_outputs: BTreeMap<Box<[u8]>, OutputLocation>,
}

/// What a program's stages share. Uniforms and varyings are added as lowering finds that they are used.
pub struct ProgramInterface<'a> {
    pub attributes: &'a [Attribute],
    pub fragment_outputs: &'a [FragmentOutput],
    pub uniforms: &'a mut Uniforms,
    pub varyings: &'a mut Varyings,
}
