//! Lays out the active uniforms, and gives them names and locations (OpenGL 2.1, section 2.15.3).
//!
//! A program's uniforms are one array of words, in which each variable takes a run. The application sees a structure
//! as its fields, so `uniform struct { vec2 a[2]; bool b; } s;` becomes:
//!
//! | Uniform | Locations | Words |
//! | --- | --- | --- |
//! | `s.a` | 0 and 1, one for each element | 0 to 3 |
//! | `s.b` | 2 | 4 |

use super::names::split_index;
use super::stage::LinkedStage;
use super::uniform_locations::{Element, UniformLocations};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::sampler::SamplerType;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::Value;
use crate::shader::stage_kind::ShaderStage;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

// A sampler's word is its texture slot in the IR, which has 16 bits.
const _: () =
    assert!(ShaderStage::ALL.len() * limits::UNIFORM_COMPONENTS + limits::COMBINED_UNIFORM_BLOCKS <= u16::MAX as usize);

/// A uniform as the application sees it: a value that is not a structure, or an array of those.
pub struct Uniform {
    pub name: Box<str>,
    /// The type of one element.
    pub ty: Type,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    placement: Placement,
}

/// Where the value of a uniform is.
#[derive(Clone, Copy)]
enum Placement {
    /// In the context.
    Builtin,
    Program {
        first_location: usize,
        first_word: usize,
    },
    Block(BlockPlacement),
}

/// Offsets and strides are in bytes. A stride is zero where it does not apply.
#[derive(Clone, Copy)]
pub struct BlockPlacement {
    /// The first, in an array of blocks.
    pub block: usize,
    pub offset: usize,
    pub array_stride: usize,
    pub matrix_stride: usize,
    pub is_row_major: bool,
}

impl Uniform {
    pub fn block_placement(&self) -> Option<BlockPlacement> {
        if let Placement::Block(placement) = self.placement { Some(placement) } else { None }
    }

    /// The words of its elements from one on, if the program holds them.
    fn words_from(&self, element: usize) -> Option<Range<usize>> {
        let Placement::Program { first_word, .. } = self.placement else { return None };
        let stride = self.ty.words();
        Some(first_word + element * stride..first_word + self.length.unwrap_or(1) * stride)
    }
}

/// One sampler, or one element of an array of them.
#[derive(Clone, Copy)]
pub struct ActiveSampler {
    /// The uniform word that holds its texture unit.
    pub word: usize,
    pub ty: SamplerType,
}

#[derive(Default)]
pub struct Uniforms {
    pub active: Vec<Uniform>,
    /// The words after linking. A `bool` is 0 or 1.
    pub initial: Vec<u32>,
    locations: UniformLocations,
    /// The index of each uniform in `active`.
    indices_by_name: FxHashMap<Box<str>, usize>,
    /// The first word of each variable that has been activated.
    first_words: FxHashMap<Box<str>, usize>,
}

/// Laying out.
impl Uniforms {
    /// Keeps the locations that the shaders name, whether or not their uniforms turn out to be active.
    pub(in crate::shader::glsl) fn reserve_locations(&mut self, stages: &[LinkedStage]) -> Result {
        let mut seen = FxHashSet::default();
        for variable in stages.iter().flat_map(|linked| &linked.globals) {
            if let Some(first) = variable.qualifiers.layout.location
                && variable.storage() == Storage::Uniform
                && seen.insert(&variable.name)
            {
                let mut run = first as usize..first as usize;
                variable.sized_type().for_each_leaf(&mut |_| run.end += 1);
                self.locations.reserve(&variable.name, run)?;
            }
        }
        Ok(())
    }

    /// Makes a variable active, if it is not yet, and returns its first word.
    pub(in crate::shader::glsl) fn activate(&mut self, variable: &Variable) -> Result<usize> {
        if let Some(&first_word) = self.first_words.get(&variable.name) {
            return Ok(first_word);
        }
        let first_word = self.initial.len();
        self.first_words.insert(variable.name.clone(), first_word);
        let mut next_location = variable.qualifiers.layout.location.map(|location| location as usize);
        for (name, ty) in take_apart(variable)? {
            let placement =
                if variable.builtin.is_some() { Placement::Builtin } else { self.place(&name, &ty, next_location)? };
            next_location = next_location.map(|location| location + ty.array_length().unwrap_or(1));
            self.push(name, &ty, placement);
        }
        if let Some(initializer) = &variable.value {
            for (word, &value) in self.initial[first_word..].iter_mut().zip(initializer.iter()) {
                *word = stored_bits(value);
            }
        }
        if let Some(first_unit) = variable.qualifiers.layout.binding {
            for (word, unit) in self.initial[first_word..].iter_mut().zip(first_unit..) {
                // An array may have got its size only now.
                let limit = limits::COMBINED_SAMPLERS;
                ensure!((unit as usize) < limit, None, "`{}` does not fit in the {limit} texture units", variable.name);
                *word = unit;
            }
        }
        Ok(first_word)
    }

    /// Hands out locations and words for the uniform that is about to become active.
    fn place(&mut self, name: &str, ty: &Type, reserved_location: Option<usize>) -> Result<Placement> {
        let count = ty.array_length().unwrap_or(1);
        let first_location = self.locations.assign(name, self.active.len(), count, reserved_location)?;
        let first_word = self.initial.len();
        self.initial.resize(first_word + ty.words(), 0);
        Ok(Placement::Program { first_location, first_word })
    }

    pub(super) fn add_block_member(&mut self, name: String, ty: &Type, placement: BlockPlacement) {
        self.push(name, ty, Placement::Block(placement));
    }

    fn push(&mut self, name: String, ty: &Type, placement: Placement) {
        self.indices_by_name.insert(name.as_str().into(), self.active.len());
        let length = ty.array_length();
        self.active.push(Uniform { name: name.into(), ty: ty.without_array().clone(), length, placement });
    }
}

pub(super) fn check_name_length(name: &str) -> Result {
    let limit = limits::UNIFORM_NAME;
    ensure!(name.len() <= limit, None, "a uniform's name is longer than {limit}");
    Ok(())
}

/// The name and the type of each uniform that the active part of a variable makes.
fn take_apart(variable: &Variable) -> Result<Vec<(String, Type)>> {
    fn add(parts: &mut Vec<(String, Type)>, name: String, ty: &Type) -> Result {
        check_name_length(&name)?;
        match ty {
            Type::Struct(structure) => {
                for field in &structure.fields {
                    add(parts, format!("{name}.{}", field.name), &field.ty)?;
                }
            }
            Type::Array(element, Some(length)) if matches!(**element, Type::Struct(_)) => {
                for index in 0..*length {
                    add(parts, format!("{name}[{index}]"), element)?;
                }
            }
            _ => parts.push((name, ty.clone())),
        }
        Ok(())
    }
    let mut parts = Vec::new();
    add(&mut parts, variable.name.to_string(), &variable.active_type())?;
    Ok(parts)
}

/// The IR's `true` has every bit set.
fn stored_bits(constant: Value) -> u32 {
    let bits = constant.bits().unwrap_or(0);
    if constant.ty == ScalarType::Bool { bits & 1 } else { bits }
}

/// Looking up.
impl Uniforms {
    /// What a name such as `weights[3]` means. That of an array alone means its first element.
    fn find(&self, name: &str) -> Option<Element> {
        let Some((array_name, index)) = split_index(name) else {
            return Some(Element { uniform: *self.indices_by_name.get(name)?, index: 0 });
        };
        let &uniform = self.indices_by_name.get(array_name)?;
        (index < self.active[uniform].length?).then_some(Element { uniform, index })
    }

    /// Only the first element names an array.
    pub fn index(&self, name: &str) -> Option<usize> {
        let element = self.find(name)?;
        (element.index == 0).then_some(element.uniform)
    }

    pub fn location(&self, name: &str) -> Option<usize> {
        let element = self.find(name)?;
        let Placement::Program { first_location, .. } = self.active[element.uniform].placement else { return None };
        Some(first_location + element.index)
    }

    /// The uniform at a location, and its words from that element to its end.
    pub fn at(&self, location: usize) -> Option<(&Uniform, Range<usize>)> {
        let element = self.locations.element(location)?;
        let uniform = &self.active[element.uniform];
        Some((uniform, uniform.words_from(element.index)?))
    }

    /// Whether a shader gives a location to a uniform that is not active.
    pub fn is_inactive(&self, location: usize) -> bool {
        self.locations.is_inactive(location)
    }

    pub fn samplers(&self) -> Vec<ActiveSampler> {
        let mut samplers = Vec::new();
        for uniform in &self.active {
            if let Type::Sampler(ty) = uniform.ty
                && let Some(words) = uniform.words_from(0)
            {
                samplers.extend(words.map(|word| ActiveSampler { word, ty }));
            }
        }
        samplers
    }
}
