//! Binds compiled shaders to the state and the textures of a draw, for GLSL and ARB programs alike.

use super::Context;
use super::buffer::Buffer;
use super::shader_state::StateReader;
use crate::error::GlResult;
use crate::shader::bound::BoundShader;
use crate::shader::exec::{BlockUse, Shader};
use crate::shader::ir::{Target, Texture};
use crate::shader::stage_kind::{PerStage, ShaderStage};
use std::sync::Arc;

/// A buffer that shaders read, as a uniform block or a texture, with its revision when they were bound.
pub struct ReadBuffer {
    buffer: Arc<Buffer>,
    revision: Option<u64>,
}

/// The shaders in use. A stage that has none is left to fixed function.
#[derive(Default)]
pub struct Shaders {
    pub stages: PerStage<Option<Arc<BoundShader>>>,
    pub vertex_is_glsl: bool,
    buffers: Vec<ReadBuffer>,
}

impl Shaders {
    pub fn get(&self, stage: ShaderStage) -> Option<&BoundShader> {
        self.stages[stage].as_deref()
    }

    #[inline]
    pub fn are_absent(&self) -> bool {
        self.stages.values().all(Option::is_none)
    }

    /// Whether a buffer that they read may have changed since they were bound.
    #[inline]
    pub fn are_outdated(&self) -> bool {
        self.buffers
            .iter()
            .any(|read| read.revision.is_none() || read.revision != read.buffer.contents.lock().revision())
    }

    /// Whether they differ only in their uniforms and textures.
    pub fn have_same_code(&self, other: &Self) -> bool {
        let code = |shaders: &Self, stage| shaders.get(stage).map(|bound| Arc::as_ptr(bound.shader()));
        ShaderStage::ALL.into_iter().all(|stage| code(self, stage) == code(other, stage))
    }
}

impl Context {
    /// The shaders with their uniforms, state and textures as they are now. ARB programs fill in where GLSL has none.
    pub fn bind_shaders(&self) -> GlResult<Shaders> {
        self.buffers_being_bound.take();
        let mut stages = self.bind_glsl_shaders()?;
        let vertex_is_glsl = stages[ShaderStage::Vertex].is_some();
        for stage in ShaderStage::ALL {
            if stages[stage].is_none() {
                stages[stage] = self.bind_arb_shader(stage)?;
            }
        }
        Ok(Shaders { stages, vertex_is_glsl, buffers: self.buffers_being_bound.take() })
    }

    pub(super) fn bind_shader(
        &self,
        shader: &Arc<Shader>,
        uniforms: &[u32],
        unit_of_slot: &dyn Fn(u16) -> usize,
        binding_of_block: &dyn Fn(u16) -> usize,
    ) -> Arc<BoundShader> {
        let sampler = |texture: &Texture| {
            let unit = unit_of_slot(texture.slot);
            if texture.target == Target::Buffer
                && let Some(buffer) = self.textures.bound(unit, Target::Buffer).buffer()
            {
                buffer.contents.lock().storage.note_sampling();
                self.watch(buffer);
            }
            self.shader_sampler(unit, texture.target, shader.fetches_from(texture))
        };
        let block_words = |used: &BlockUse| {
            let binding = binding_of_block(used.block);
            if let Some(buffer) = &self.uniform_buffers.range(binding).buffer {
                self.watch(buffer.clone());
            }
            self.uniform_buffers.words(binding, used.words)
        };
        let samplers: Vec<_> = shader.textures().iter().map(sampler).collect();
        let are_packed = samplers.iter().all(|sampler| sampler.is_packed());
        let shader = if are_packed { shader.for_packed_textures().unwrap_or(shader) } else { shader };
        let mut reader = StateReader::new(self);
        let blocks = shader.blocks().iter().map(block_words).collect();
        let constants = shader.constants(uniforms, blocks, &mut |variable| reader.read(variable));
        Arc::new(BoundShader::new(shader.clone(), constants, samplers))
    }

    fn watch(&self, buffer: Arc<Buffer>) {
        let revision = buffer.contents.lock().revision();
        self.buffers_being_bound.borrow_mut().push(ReadBuffer { buffer, revision });
    }
}
