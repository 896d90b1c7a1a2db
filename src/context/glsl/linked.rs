//! A linked program with the values of its uniforms.

use super::binary::LinkInputs;
use crate::error::GlResult;
use crate::shader::glsl::limits::COMBINED_SAMPLERS;
use crate::shader::glsl::{Executable, Numeric, ScalarType, Type, Uniform};
use crate::sync::{Mutex, MutexGuard};
use std::ops::Range;

pub struct Linked {
    pub executable: Executable,
    /// What it was linked from.
    pub inputs: LinkInputs,
    /// Laid out as `executable.uniforms` says. Contexts that share the program share these.
    words: Mutex<Vec<u32>>,
}

/// What a `glUniform` command passes: the bits of some values of one type, with matrices column by column.
pub struct UniformWords<'a> {
    pub shape: Numeric,
    pub words: &'a [u32],
}

impl Linked {
    pub fn new(executable: Executable, inputs: LinkInputs) -> Self {
        Self { words: Mutex::new(executable.uniforms.initial.clone()), executable, inputs }
    }

    pub fn words(&self) -> MutexGuard<'_, Vec<u32>> {
        self.words.lock()
    }

    /// The uniform at a location, and its words from that element to its end.
    pub fn uniform_at(&self, location: i32) -> GlResult<(&Uniform, Range<usize>)> {
        let found = usize::try_from(location).ok().and_then(|location| self.executable.uniforms.at(location));
        found.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "location {location} is not a uniform of the program"))
    }

    /// Returns whether any value changed. Elements past the end of an array are ignored, and so is a location that a
    /// shader gives to a uniform which is not active.
    pub fn set_uniform(&self, location: i32, given: UniformWords) -> GlResult<bool> {
        if usize::try_from(location).is_ok_and(|location| self.executable.uniforms.is_inactive(location)) {
            return Ok(false);
        }
        let (uniform, range) = self.uniform_at(location)?;
        let Uniform { name, ty, .. } = uniform;
        let shape = given.shape;
        require!(can_set(ty, shape), GL_INVALID_OPERATION, "uniform {name} has type {ty}, not {shape}");
        let is_array = uniform.length.is_some();
        require!(is_array || given.words.len() <= range.len(), GL_INVALID_OPERATION, "uniform {name} is not an array");
        let new_words = &given.words[..given.words.len().min(range.len())];
        if let Type::Sampler(_) = ty {
            let are_units = new_words.iter().all(|&unit| (unit as usize) < COMBINED_SAMPLERS);
            require!(are_units, GL_INVALID_VALUE, "sampler {name} needs a texture unit below {COMBINED_SAMPLERS}");
        }

        let is_bool = ty.scalar_type() == Some(ScalarType::Bool);
        let mut has_changed = false;
        for (word, &bits) in self.words()[range].iter_mut().zip(new_words) {
            let new = if is_bool { is_nonzero(bits, shape.scalar).into() } else { bits };
            has_changed |= *word != new;
            *word = new;
        }
        Ok(has_changed)
    }

    /// Samplers of different types cannot share a texture unit (OpenGL 2.1, section 2.15.3).
    pub fn check_samplers(&self) -> GlResult {
        let words = self.words();
        let mut type_of_unit = [None; COMBINED_SAMPLERS];
        for sampler in &self.executable.samplers {
            let unit = words[sampler.word] as usize;
            let ty = sampler.ty;
            let first = *type_of_unit[unit].get_or_insert(ty);
            require!(first == ty, GL_INVALID_OPERATION, "a {first} and a {ty} both use texture unit {unit}");
        }
        Ok(())
    }
}

/// Whether values of a shape can set a uniform of a type (OpenGL 2.1, section 2.15.3).
fn can_set(ty: &Type, given: Numeric) -> bool {
    match *ty {
        Type::Sampler(_) => Type::Numeric(given) == Type::INT,
        // Both integers and floats can set a `bool`.
        Type::Numeric(wanted) => wanted == given || wanted == Numeric { scalar: ScalarType::Bool, ..given },
        _ => false,
    }
}

fn is_nonzero(bits: u32, scalar: ScalarType) -> bool {
    if scalar == ScalarType::Float { f32::from_bits(bits) != 0.0 } else { bits != 0 }
}
