//! Lays out the active uniforms as words, and gives them names and locations.

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::tree::Variable;
use crate::shader::glsl::types::{Sampler, Scalar, Type};
use crate::shader::ir::Value;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A uniform as the application sees it: a value that is not a structure, or an array of those.
pub struct Uniform {
    pub name: Box<str>,
    /// The type of one element.
    pub ty: Type,
    /// `None` unless it is an array.
    pub length: Option<usize>,
    /// Its first location and its first word. Built-in uniforms have neither.
    start: Option<(usize, usize)>,
}

#[derive(Default)]
pub struct Uniforms {
    pub active: Vec<Uniform>,
    /// The values after linking. A `bool` is 0 or 1.
    pub initial: Vec<u32>,
    /// For each location, an index into `active` and an element.
    locations: Vec<(usize, usize)>,
    by_name: FxHashMap<Box<str>, usize>,
    /// The first word of each variable.
    variables: FxHashMap<Box<str>, usize>,
}

// A sampler's word is its texture slot in the IR.
const _: () = assert!(2 * limits::UNIFORM_COMPONENTS <= u16::MAX as usize);

impl Uniforms {
    /// Makes a variable active, if it is not yet, and returns its first word.
    pub fn activate(&mut self, variable: &Variable) -> Result<usize> {
        if let Some(&first) = self.variables.get(&variable.name) {
            return Ok(first);
        }
        let first = self.initial.len();
        self.variables.insert(variable.name.clone(), first);
        self.add(variable.name.to_string(), &variable.active_type(), variable.binding.is_some())?;
        let stored =
            |value: &Value| value.bits().map_or(0, |bits| if value.ty == Scalar::Bool { bits & 1 } else { bits });
        for (word, value) in self.initial[first..].iter_mut().zip(variable.value.as_deref().unwrap_or_default()) {
            *word = stored(value);
        }
        Ok(first)
    }

    fn add(&mut self, name: String, ty: &Type, is_builtin: bool) -> Result {
        ensure!(name.len() <= limits::UNIFORM_NAME, None, "a uniform's name is longer than {}", limits::UNIFORM_NAME);
        let length = if let Type::Array(_, length) = *ty { length } else { None };
        match (ty.element(), length) {
            (element @ Type::Struct(_), Some(length)) => {
                (0..length).try_for_each(|index| self.add(format!("{name}[{index}]"), element, is_builtin))
            }
            (Type::Struct(inner), None) => inner
                .fields
                .iter()
                .try_for_each(|field| self.add(format!("{name}.{}", field.name), &field.ty, is_builtin)),
            (element, _) => {
                let (index, start) =
                    (self.active.len(), (!is_builtin).then_some((self.locations.len(), self.initial.len())));
                if !is_builtin {
                    self.locations.extend((0..length.unwrap_or(1)).map(|element| (index, element)));
                    self.initial.resize(self.initial.len() + ty.words(), 0);
                    self.by_name.insert(name.as_str().into(), index);
                }
                self.active.push(Uniform { name: name.into(), ty: element.clone(), length, start });
                Ok(())
            }
        }
    }

    /// The location of a uniform, or of an element such as `weights[3]`.
    pub fn location(&self, name: &str) -> Option<usize> {
        let subscript = name.strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
        let uniform = &self.active[*self.by_name.get(subscript.map_or(name, |(array, _)| array))?];
        let element = match subscript {
            Some((_, digits)) => {
                let element: usize = digits.parse().ok()?;
                (element < uniform.length? && element.to_string() == digits).then_some(element)?
            }
            None => 0,
        };
        Some(uniform.start?.0 + element)
    }

    /// The uniform at a location, and its words from that element to its end.
    pub fn at(&self, location: usize) -> Option<(&Uniform, Range<usize>)> {
        let &(index, element) = self.locations.get(location)?;
        let uniform = &self.active[index];
        let (first, stride) = (uniform.start?.1, uniform.ty.words());
        Some((uniform, first + element * stride..first + uniform.length.unwrap_or(1) * stride))
    }

    /// Each sampler's word and type.
    pub fn samplers(&self) -> impl Iterator<Item = (usize, Sampler)> {
        (0..self.locations.len()).filter_map(|location| match self.at(location)? {
            (&Uniform { ty: Type::Sampler(sampler), .. }, words) => Some((words.start, sampler)),
            _ => None,
        })
    }
}
