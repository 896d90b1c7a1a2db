//! What decides which features a shader may use: its stage, its version and its extensions.

pub use crate::shader::stage_kind::ShaderStage;

impl ShaderStage {
    /// How a log names the stage.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::Fragment => "fragment",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    V110 = 110,
    V120 = 120,
}

impl Version {
    pub fn from_number(number: i64) -> Option<Self> {
        [Self::V110, Self::V120].into_iter().find(|&version| version as i64 == number)
    }
}

bitflags::bitflags! {
    /// Each is named as in `#extension`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Extensions: u8 {
        const GL_ARB_draw_buffers = 1;
        const GL_ARB_draw_instanced = 1 << 1;
        const GL_ARB_shader_texture_lod = 1 << 2;
        const GL_ARB_texture_rectangle = 1 << 3;
    }
}

impl Extensions {
    /// Rectangle textures are older than `#extension`, so shaders use them without asking.
    pub const INITIAL: Self = Self::GL_ARB_texture_rectangle;
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub kind: ShaderStage,
    pub version: Version,
    pub extensions: Extensions,
}
