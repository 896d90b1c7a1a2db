//! Reads the input variables from the pipeline. An integer comes as its bits.

use super::Lowerer;
use super::outputs::builtin_output;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::types::ScalarType;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::interface::{Input, InputPrimitive, Output, attribute};
use crate::shader::ir::Value;

impl Lowerer<'_> {
    /// Reads a word of an input variable.
    pub(super) fn input(&mut self, global: usize, word: usize, ty: ScalarType) -> Result<Value> {
        let variable = &self.linked.globals[global];
        if variable.builtin == Some(Builtin::FragCoord) {
            return Ok(variable.qualifiers.layout.frag_coord.read(&mut self.builder, word as u8));
        }
        let input = self.locate_input(variable, word)?;
        let float = self.builder.input(input);
        if variable.storage() == Storage::SystemInput && ty == ScalarType::Bool {
            return Ok(self.builder.convert(float, ty));
        }
        Ok(self.builder.bit_cast(float, ty))
    }

    /// What the pipeline calls a word of an input variable.
    fn locate_input(&mut self, variable: &Variable, word: usize) -> Result<Input> {
        if variable.storage() == Storage::VaryingIn {
            if let Some(geometry) = &self.linked.geometry {
                return self.locate_in_primitive(geometry.input, variable, word);
            }
            let varying = self.interface.inputs.word(variable, word)?;
            return Ok(Input::Varying { slot: varying.slot, centroid: varying.interpolation.is_centroid });
        }
        if let Some(builtin) = variable.builtin {
            return Ok(builtin_input(builtin, word).expect("only inputs are read as such"));
        }
        let placed = self.interface.attributes.iter().find(|attribute| attribute.name == variable.name);
        let placed = placed.expect("attributes in use are active");
        let first_location = placed.location.expect("generic attributes have locations");
        let slot = attribute::generic(first_location + word / placed.rows());
        Ok(Input::Attribute { slot: slot as u8, component: (word % placed.rows()) as u8 })
    }

    /// The input of a geometry shader has the words of the first vertex, then those of the second, and so on.
    fn locate_in_primitive(&mut self, primitive: InputPrimitive, variable: &Variable, word: usize) -> Result<Input> {
        let words_per_vertex = self.linked.stored_type(variable).words() / primitive.vertices();
        let vertex = (word / words_per_vertex) as u8;
        let word = word % words_per_vertex;
        let output = match variable.builtin {
            Some(builtin) => builtin_output(builtin, word).expect("the members of `gl_in` are outputs too"),
            None => Output::Varying { slot: self.interface.inputs.word(variable, word)?.slot },
        };
        Ok(Input::OfVertex { vertex, output })
    }
}

fn builtin_input(builtin: Builtin, word: usize) -> Option<Input> {
    let component = word as u8;
    Some(match builtin {
        Builtin::Attribute { slot } => Input::Attribute { slot: slot as u8, component },
        Builtin::VertexId => Input::VertexId,
        Builtin::InstanceId => Input::InstanceId,
        Builtin::PrimitiveIdIn => Input::PrimitiveId,
        Builtin::FrontFacing => Input::FrontFacing,
        Builtin::PointCoord => Input::PointCoord(component),
        _ => return None,
    })
}
