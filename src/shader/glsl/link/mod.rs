//! The parts of linking: joining the shaders of one stage, and laying out what the stages share with each other and
//! with the application.

mod attributes;
mod globals;
mod stage;
mod uniforms;
mod varyings;

pub use attributes::{Attribute, AttributeBindings, place_attributes};
pub use stage::{Definition, LinkedStage};
pub use uniforms::{ActiveSampler, Uniform, Uniforms};
pub use varyings::{Varyings, check_varyings};

/// What a program's stages share. Uniforms and varyings are added as lowering finds that they are used.
#[derive(Default)]
pub struct ProgramInterface {
    pub attributes: Vec<Attribute>,
    pub uniforms: Uniforms,
    pub varyings: Varyings,
}
