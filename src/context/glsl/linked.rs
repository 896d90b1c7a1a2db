//! A linked program with the values of its uniforms.

use crate::error::GlResult;
use crate::shader::glsl::limits::COMBINED_SAMPLERS;
use crate::shader::glsl::{Executable, Numeric, Scalar, Type, Uniform};
use crate::sync::{Mutex, MutexGuard};
use std::ops::Range;

pub struct Linked {
    pub executable: Executable,
    words: Mutex<Vec<u32>>,
}

/// What a `glUniform` command passes: the bits of some values of one type, with matrices column by column.
pub struct UniformWords<'a> {
    pub shape: Numeric,
    pub words: &'a [u32],
}

impl Linked {
    pub fn new(executable: Executable) -> Self {
        Self { words: Mutex::new(executable.uniforms.initial.clone()), executable }
    }

    pub fn words(&self) -> MutexGuard<'_, Vec<u32>> {
        self.words.lock()
    }

    pub fn uniform_at(&self, location: i32) -> GlResult<(&Uniform, Range<usize>)> {
        let found = usize::try_from(location).ok().and_then(|location| self.executable.uniforms.at(location));
        found.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "location {location} is not a uniform of the program"))
    }

    /// Returns whether any value changed. Elements past the end of an array are ignored.
    pub fn set_uniform(&self, location: i32, UniformWords { shape, words: given }: UniformWords) -> GlResult<bool> {
        let (Uniform { name, ty, length, .. }, range) = self.uniform_at(location)?;
        let is_bool = *ty == Type::Numeric(Numeric { scalar: Scalar::Bool, ..shape });
        let is_sampler = matches!(ty, Type::Sampler(_)) && Type::Numeric(shape) == Type::INT;
        let fits = is_bool || is_sampler || *ty == Type::Numeric(shape);
        require!(fits, GL_INVALID_OPERATION, "uniform {name} has type {ty}, not {}", Type::Numeric(shape));
        require!(
            length.is_some() || given.len() <= range.len(),
            GL_INVALID_OPERATION,
            "uniform {name} is not an array"
        );
        let given = &given[..given.len().min(range.len())];
        let has_units = !is_sampler || given.iter().all(|&unit| (unit as usize) < COMBINED_SAMPLERS);
        require!(has_units, GL_INVALID_VALUE, "sampler {name} needs a texture unit below {COMBINED_SAMPLERS}");

        let mut has_changed = false;
        for (word, &bits) in self.words()[range].iter_mut().zip(given) {
            let new = match shape.scalar {
                _ if !is_bool => bits,
                Scalar::Float => (f32::from_bits(bits) != 0.0).into(),
                _ => (bits != 0).into(),
            };
            has_changed |= std::mem::replace(word, new) != new;
        }
        Ok(has_changed)
    }

    /// Samplers of different types cannot share a texture unit (OpenGL 2.1, section 2.15.3).
    pub fn check_samplers(&self) -> GlResult {
        let (words, mut types) = (self.words(), [None; COMBINED_SAMPLERS]);
        for &(word, sampler) in &self.executable.samplers {
            let unit = words[word] as usize;
            let first = *types[unit].get_or_insert(sampler);
            let (one, other) = (Type::Sampler(first), Type::Sampler(sampler));
            require!(first == sampler, GL_INVALID_OPERATION, "a {one} and a {other} both use texture unit {unit}");
        }
        Ok(())
    }
}
