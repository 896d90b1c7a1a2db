//! The parts of linking: joining the shaders of one stage, and laying out what the stages share with each other and
//! with the application.

mod attributes;
mod blocks;
mod capture;
mod functions;
mod globals;
mod locations;
mod matching;
mod names;
mod outputs;
mod stage;
mod std140;
mod uniform_locations;
mod uniforms;
mod varyings;

pub use attributes::{Attribute, place_attributes};
pub use blocks::{UniformBlock, UniformBlocks};
pub use capture::{Capture, CaptureMode, CapturedVarying, CapturedWord};
pub use functions::{Definition, check_own_recursion};
pub use matching::check_varyings;
pub use outputs::{FragmentOutput, OutputLocation, place_fragment_outputs};
pub use stage::LinkedStage;
pub use uniforms::{ActiveSampler, BlockPlacement, Uniform, Uniforms};
pub use varyings::Varyings;

use std::collections::BTreeMap;

/// What the application asked for, by name. A `layout` in the shader goes before a location here.
#[derive(Clone, Default)]
pub struct Bindings {
    pub attributes: BTreeMap<Box<[u8]>, usize>,
    pub fragment_outputs: BTreeMap<Box<[u8]>, OutputLocation>,
    /// What transform feedback is to record.
    pub captured: Vec<Box<[u8]>>,
    pub capture_mode: CaptureMode,
}

/// What one stage shares with the rest of its program. Uniforms and inputs are added as lowering finds that they are
/// used.
pub struct StageInterface<'a> {
    pub attributes: &'a [Attribute],
    pub fragment_outputs: &'a [FragmentOutput],
    pub uniforms: &'a mut Uniforms,
    pub blocks: &'a UniformBlocks,
    pub inputs: &'a mut Varyings,
    /// The inputs of the next stage.
    pub outputs: &'a Varyings,
    pub captured: &'a [CapturedWord],
}
