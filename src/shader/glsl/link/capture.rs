//! Finds what transform feedback records among the outputs of the last stage before rasterization (OpenGL 3.3, section
//! 2.11.6).
//!
//! A name starts with that of a variable or of a block that has an instance name. Indices and fields follow, as in
//! `Block[1].lights[2].color`, down to a value that is not a structure, or an array of those.

use super::names::split_index;
use super::stage::LinkedStage;
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;
use crate::shader::interface::CaptureLayout;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CaptureMode {
    /// All varyings go to one buffer.
    #[default]
    Interleaved,
    /// Each has its own.
    Separate,
}

pub struct CapturedVarying {
    /// As the application spelled it.
    pub name: Box<str>,
    pub ty: Type,
}

#[derive(Clone, Copy)]
pub struct CapturedWord {
    /// Its place in the [`CaptureLayout`].
    pub number: u16,
    /// An index into the stage's global variables.
    pub global: usize,
    pub word: usize,
}

#[derive(Default)]
pub struct Capture {
    pub varyings: Vec<CapturedVarying>,
    pub layout: CaptureLayout,
    /// Leaves out those of built-in variables that the shader never names.
    pub words: Vec<CapturedWord>,
}

/// A part of an output.
struct Selection {
    variable: Variable,
    ty: Type,
    first_word: usize,
}

impl Selection {
    fn whole(variable: Variable, ty: Type) -> Self {
        Self { variable, ty, first_word: 0 }
    }

    fn element(self, index: Option<usize>) -> Option<Self> {
        let Some(index) = index else { return Some(self) };
        let Type::Array(element, Some(length)) = &self.ty else { return None };
        if index >= *length {
            return None;
        }
        Some(Self { first_word: self.first_word + index * element.words(), ty: Type::clone(element), ..self })
    }

    fn field(self, name: &str) -> Option<Self> {
        let Type::Struct(structure) = &self.ty else { return None };
        let (field, first_word) = structure.field(name)?;
        Some(Self { first_word: self.first_word + first_word, ty: field.ty.clone(), ..self })
    }

    fn overlaps(&self, other: &Self) -> bool {
        let end = |selection: &Self| selection.first_word + selection.ty.words();
        self.variable.name == other.variable.name && self.first_word < end(other) && other.first_word < end(self)
    }
}

impl Capture {
    /// `last` is the last stage before rasterization, if the program has one.
    pub(in crate::shader::glsl) fn new(
        last: Option<&LinkedStage>,
        names: &[Box<[u8]>],
        mode: CaptureMode,
    ) -> Result<Self> {
        let mut capture = Self::default();
        if names.is_empty() {
            return Ok(capture);
        }
        let Some(last) = last else { fail!(None, "transform feedback needs a vertex shader") };
        let mut selections: Vec<Selection> = Vec::new();
        for name in names {
            let name = String::from_utf8_lossy(name);
            let Some(selection) = select(last, &name) else {
                fail!(None, "transform feedback names `{name}`, which is not an output of the {} shader", last.stage)
            };
            let is_structure = selection.ty.without_array().numeric().is_none();
            ensure!(!is_structure, None, "transform feedback must name the fields of `{name}`");
            let is_repeated = selections.iter().any(|earlier| earlier.overlaps(&selection));
            ensure!(!is_repeated, None, "transform feedback names `{name}` twice");
            capture.add(last, &selection, mode)?;
            capture.varyings.push(CapturedVarying { name: name.into(), ty: selection.ty.clone() });
            selections.push(selection);
        }
        Ok(capture)
    }

    fn add(&mut self, last: &LinkedStage, selection: &Selection, mode: CaptureMode) -> Result {
        let count = selection.ty.words();
        let buffers = &mut self.layout.words_per_buffer;
        let first_number: usize = buffers.iter().sum();
        match buffers.last_mut() {
            Some(only) if mode == CaptureMode::Interleaved => *only += count,
            _ => buffers.push(count),
        }
        let limit = limits::CAPTURED_COMPONENTS;
        let fits = buffers.iter().all(|&words| words <= limit);
        ensure!(fits, None, "transform feedback records more than {limit} components in a buffer");

        let global = last.global_index(&selection.variable);
        for index in 0..count {
            let number = (first_number + index) as u16;
            if selection.variable.is_color_varying() {
                self.layout.color_words.push(number);
            }
            if let Some(global) = global {
                self.words.push(CapturedWord { number, global, word: selection.first_word + index });
            }
        }
        Ok(())
    }
}

/// One step of a name, such as `lights[2]`.
fn name_and_index(step: &str) -> (&str, Option<usize>) {
    split_index(step).map_or((step, None), |(name, index)| (name, Some(index)))
}

fn select(last: &LinkedStage, name: &str) -> Option<Selection> {
    let mut steps = name.split('.').map(name_and_index);
    let (first_name, first_index) = steps.next()?;
    let mut selection = match last.block(first_name, Storage::VaryingOut) {
        Some(block) => {
            let (member_name, index) = steps.next()?;
            select_member(last, block, first_index, member_name)?.element(index)?
        }
        None => select_variable(last, first_name)?.element(first_index)?,
    };
    for (field, index) in steps {
        selection = selection.field(field)?.element(index)?;
    }
    Some(selection)
}

fn select_variable(last: &LinkedStage, name: &str) -> Option<Selection> {
    let variable = last.global(name).cloned().or_else(|| builtin::variable(name, last.dialect()))?;
    let ty = variable.sized_type();
    matches!(variable.storage(), Storage::VaryingOut | Storage::SystemOutput).then(|| Selection::whole(variable, ty))
}

fn select_member(last: &LinkedStage, block: &Variable, element: Option<usize>, name: &str) -> Option<Selection> {
    if block.ty.is_array() != element.is_some() {
        return None;
    }
    let full_name = format!("{}.{name}", block.name);
    let member = last.members(block).into_iter().find(|member| *member.name == *full_name)?;
    Selection::whole(member.clone(), last.stored_type(member)).element(element)
}
