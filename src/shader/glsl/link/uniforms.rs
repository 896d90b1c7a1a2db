//! Lays out the active uniforms, and gives them names and locations (OpenGL 2.1, section 2.15.3).
//!
//! A program's uniforms are one array of words, in which each variable takes a run. The application sees a structure
//! as its fields, so `uniform struct { vec2 a[2]; bool b; } s;` becomes:
//!
//! | Uniform | Locations | Words |
//! | --- | --- | --- |
//! | `s.a` | 0 and 1, one for each element | 0 to 3 |
//! | `s.b` | 2 | 4 |

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::types::{SamplerType, ScalarType, Type};
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::Value;
use crate::shader::stage_kind::ShaderStage;
use rustc_hash::FxHashMap;
use std::ops::Range;

// A sampler's word is its texture slot in the IR, which has 16 bits.
const _: () = assert!(ShaderStage::ALL.len() * limits::UNIFORM_COMPONENTS <= u16::MAX as usize);

/// A uniform as the application sees it: a value that is not a structure, or an array of those.
pub struct Uniform {
    pub name: Box<str>,
    /// The type of one element.
    pub ty: Type,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    /// Built-in uniforms have none, since their values come from the context.
    placement: Option<Placement>,
}

#[derive(Clone, Copy)]
struct Placement {
    first_location: usize,
    first_word: usize,
}

/// What a location stands for.
#[derive(Clone, Copy)]
struct Element {
    /// An index into the active uniforms.
    uniform: usize,
    /// Zero unless that is an array.
    index: usize,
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
    locations: Vec<Element>,
    /// The index in `active` of each uniform that has a location.
    indices_by_name: FxHashMap<Box<str>, usize>,
    /// The first word of each variable that has been activated.
    first_words: FxHashMap<Box<str>, usize>,
}

/// Laying out.
impl Uniforms {
    /// Makes a variable active, if it is not yet, and returns its first word.
    pub(in crate::shader::glsl) fn activate(&mut self, variable: &Variable) -> Result<usize> {
        if let Some(&first_word) = self.first_words.get(&variable.name) {
            return Ok(first_word);
        }
        let first_word = self.initial.len();
        self.first_words.insert(variable.name.clone(), first_word);
        self.add(variable.name.to_string(), &variable.active_type(), variable.builtin.is_some())?;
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

    /// Adds a value of any type, taking structures apart.
    fn add(&mut self, name: String, ty: &Type, is_builtin: bool) -> Result {
        let limit = limits::UNIFORM_NAME;
        ensure!(name.len() <= limit, None, "a uniform's name is longer than {limit}");
        match ty {
            Type::Struct(structure) => {
                for field in &structure.fields {
                    self.add(format!("{name}.{}", field.name), &field.ty, is_builtin)?;
                }
            }
            Type::Array(element, Some(length)) if matches!(**element, Type::Struct(_)) => {
                for index in 0..*length {
                    self.add(format!("{name}[{index}]"), element, is_builtin)?;
                }
            }
            _ => {
                let length = if let Type::Array(_, length) = *ty { length } else { None };
                let placement = if is_builtin { None } else { Some(self.place_next(&name, length, ty.words())) };
                self.active.push(Uniform { name: name.into(), ty: ty.without_array().clone(), length, placement });
            }
        }
        Ok(())
    }

    /// Hands out locations and words for the uniform that is about to become active.
    fn place_next(&mut self, name: &str, length: Option<usize>, words: usize) -> Placement {
        let uniform = self.active.len();
        let placement = Placement { first_location: self.locations.len(), first_word: self.initial.len() };
        self.locations.extend((0..length.unwrap_or(1)).map(|index| Element { uniform, index }));
        self.initial.resize(placement.first_word + words, 0);
        self.indices_by_name.insert(name.into(), uniform);
        placement
    }
}

/// The IR's `true` has every bit set.
fn stored_bits(constant: Value) -> u32 {
    let bits = constant.bits().unwrap_or(0);
    if constant.ty == ScalarType::Bool { bits & 1 } else { bits }
}

/// Looking up.
impl Uniforms {
    /// The location of a uniform, or of an element such as `weights[3]`.
    pub fn location(&self, name: &str) -> Option<usize> {
        let Some((array_name, digits)) = name.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')) else {
            return Some(self.named(name)?.placement?.first_location);
        };
        let array = self.named(array_name)?;
        let index: usize = digits.parse().ok()?;
        // A sign or a leading zero makes it no element's name.
        if index >= array.length? || index.to_string() != digits {
            return None;
        }
        Some(array.placement?.first_location + index)
    }

    fn named(&self, name: &str) -> Option<&Uniform> {
        self.indices_by_name.get(name).map(|&index| &self.active[index])
    }

    /// The uniform at a location, and its words from that element to its end.
    pub fn at(&self, location: usize) -> Option<(&Uniform, Range<usize>)> {
        let element = self.locations.get(location)?;
        let uniform = &self.active[element.uniform];
        let first_word = uniform.placement?.first_word;
        let stride = uniform.ty.words();
        let start = first_word + element.index * stride;
        let end = first_word + uniform.length.unwrap_or(1) * stride;
        Some((uniform, start..end))
    }

    pub fn samplers(&self) -> impl Iterator<Item = ActiveSampler> {
        (0..self.locations.len()).filter_map(|location| {
            let (uniform, words) = self.at(location)?;
            let Type::Sampler(ty) = uniform.ty else { return None };
            Some(ActiveSampler { word: words.start, ty })
        })
    }
}
