//! Gives the outputs that a fragment shader declares their draw buffers (OpenGL 3.3, section 3.9.2).

use super::locations::Locations;
use super::names::element_of;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits::DUAL_SOURCE_DRAW_BUFFERS;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;
use crate::shader::interface::DRAW_BUFFERS;
use std::cmp::Reverse;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutputLocation {
    /// The draw buffer of the first element.
    pub buffer: usize,
    /// Whether it is the second colour for blending, which has `index` 1.
    pub is_second: bool,
}

pub struct FragmentOutput {
    pub name: Box<str>,
    pub ty: Type,
    pub location: OutputLocation,
}

impl FragmentOutput {
    /// The location that a name means, if it is this output's or that of one of its elements.
    pub fn location_of(&self, name: &str) -> Option<OutputLocation> {
        let element = element_of(&self.name, self.ty.array_length(), name)?;
        Some(OutputLocation { buffer: self.location.buffer + element, ..self.location })
    }
}

type OutputBindings = BTreeMap<Box<[u8]>, OutputLocation>;

/// The outputs that any function names.
pub fn place_fragment_outputs(fragment: &LinkedStage, bindings: &OutputBindings) -> Result<Vec<FragmentOutput>> {
    let is_active = |global: &&Variable| global.storage() == Storage::FragmentOutput && global.is_used;
    let active = fragment.globals.iter().filter(is_active);
    let mut requests: Vec<_> = active.map(|variable| (variable, requested_location(variable, bindings))).collect();
    // Those that have a location go first. The longest of the rest follow, while there are gaps for them.
    requests.sort_by_key(|&(variable, requested)| (requested.is_none(), Reverse(buffer_count(variable))));

    let blends_two = requests.iter().any(|(_, requested)| requested.is_some_and(|location| location.is_second));
    let limit = if blends_two { DUAL_SOURCE_DRAW_BUFFERS } else { DRAW_BUFFERS };
    let mut first_colors = Locations::new(limit);
    let mut second_colors = Locations::new(limit);
    let mut outputs = Vec::new();
    for (variable, requested) in requests {
        let name = variable.name.clone();
        let count = buffer_count(variable);
        let is_second = requested.is_some_and(|location| location.is_second);
        let locations = if is_second { &mut second_colors } else { &mut first_colors };
        let first = requested.map(|location| location.buffer).or_else(|| locations.first_free(count));
        let buffer = first.unwrap_or(limit);
        let run = buffer..buffer + count;
        ensure!(run.end <= limit, None, "output `{name}` does not fit in the draw buffers, which number {limit}");
        ensure!(locations.are_free(run.clone()), None, "output `{name}` shares a location with another");
        locations.take(run);
        outputs.push(FragmentOutput {
            name,
            ty: variable.sized_type(),
            location: OutputLocation { buffer, is_second },
        });
    }
    Ok(outputs)
}

/// An array takes a draw buffer for each element.
fn buffer_count(output: &Variable) -> usize {
    output.sized_type().array_length().unwrap_or(1)
}

fn requested_location(output: &Variable, bindings: &OutputBindings) -> Option<OutputLocation> {
    let layout = output.qualifiers.layout;
    if let Some(location) = layout.location {
        return Some(OutputLocation { buffer: location as usize, is_second: layout.index == Some(1) });
    }
    let bound = bindings.get(output.name.as_bytes());
    if bound.is_none() && output.ty.is_array() {
        return bindings.get(format!("{}[0]", output.name).as_bytes()).copied();
    }
    bound.copied()
}
