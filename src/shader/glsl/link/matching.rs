//! Checks the inputs of a stage against the outputs of the stage before it (section 4.3.6, and GLSL 1.50, section
//! 4.3.7).

use super::globals::common_type;
use super::stage::LinkedStage;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::{Dialect, Feature};
use crate::shader::glsl::qualifiers::{InterpolationMode, Qualifiers, Storage};
use crate::shader::glsl::variable::{Builtin, PER_VERTEX, Variable};
use crate::shader::interface::varying;
use crate::shader::stage_kind::ShaderStage;

struct Matcher<'a> {
    producer: &'a LinkedStage<'a>,
    consumer: &'a LinkedStage<'a>,
    dialect: Dialect,
}

pub fn check_varyings(producer: &LinkedStage, consumer: &LinkedStage) -> Result {
    let matcher = Matcher { producer, consumer, dialect: producer.dialect().later(consumer.dialect()) };
    for input in consumer.globals.iter().filter(|global| global.block.is_none()) {
        match input.builtin {
            Some(builtin) => matcher.check_builtin(input, builtin)?,
            None if input.storage() != Storage::VaryingIn => {}
            None if input.ty.block().is_some() => matcher.check_block(&matcher.of_one_vertex(input))?,
            None => matcher.check_variable(&matcher.of_one_vertex(input))?,
        }
    }
    Ok(())
}

impl Matcher<'_> {
    /// An input as the stage before would declare it, which in a geometry shader is without its array.
    fn of_one_vertex(&self, input: &Variable) -> Variable {
        if self.consumer.stage != ShaderStage::Geometry {
            return input.clone();
        }
        Variable { ty: input.ty.without_array().clone(), length_needed: 0, ..input.clone() }
    }

    fn lacks(&self, what: &str, name: &str) -> Result {
        let reader = self.consumer.stage;
        fail!(None, "the {reader} shader reads {what} `{name}`, which the {} shader lacks", self.producer.stage)
    }

    fn check_variable(&self, input: &Variable) -> Result {
        let name = &input.name;
        let is_output = |output: &&Variable| output.storage() == Storage::VaryingOut && output.block.is_none();
        let Some(output) = self.producer.global(name).filter(is_output) else {
            return if input.is_used { self.lacks("varying", name) } else { Ok(()) };
        };
        common_type(output, input)?;
        let lacks_value = input.is_used && !output.is_written && self.dialect.has(Feature::VaryingsMustBeWritten);
        ensure!(!lacks_value, None, "varying `{name}` is read but never written");
        let is_invariance_alike = output.qualifiers.is_invariant == input.qualifiers.is_invariant
            || !self.dialect.has(Feature::InvariantInputs);
        let are_alike = is_invariance_alike && self.are_interpolated_alike(output.qualifiers, input.qualifiers);
        ensure!(are_alike, None, "varying `{name}` has different qualifiers in the stages");
        Ok(())
    }

    fn are_interpolated_alike(&self, output: Qualifiers, input: Qualifiers) -> bool {
        if self.dialect.has(Feature::ExactInterpolation) {
            return output.interpolation == input.interpolation;
        }
        let mode = |qualifiers: Qualifiers| qualifiers.interpolation.mode.unwrap_or(InterpolationMode::Smooth);
        mode(output) == mode(input)
    }

    /// The names of the instances can differ.
    fn check_block(&self, input: &Variable) -> Result {
        let name = &input.name;
        let inputs = self.consumer.members(input);
        let Some(output) = self.producer.block(name, Storage::VaryingOut) else {
            let is_needed = **name != *PER_VERTEX && inputs.iter().any(|member| member.is_used);
            return if is_needed { self.lacks("block", name) } else { Ok(()) };
        };
        let has_same_names =
            output.ty.block().map(|block| &block.members) == input.ty.block().map(|block| &block.members);
        let has_same_length = output.sized_type().array_length() == input.sized_type().array_length();
        ensure!(has_same_names && has_same_length, None, "block `{name}` is not the same in the stages");
        if **name == *PER_VERTEX {
            return Ok(());
        }
        for (output, input) in self.producer.members(output).into_iter().zip(inputs) {
            let are_alike = output.sized_type().matches(&input.sized_type())
                && self.are_interpolated_alike(output.qualifiers, input.qualifiers);
            ensure!(are_alike, None, "`{}` is not the same in the stages", input.varying_name());
        }
        Ok(())
    }

    fn check_builtin(&self, input: &Variable, builtin: Builtin) -> Result {
        match builtin {
            Builtin::Varying { first_slot } if self.consumer.stage == ShaderStage::Fragment => {
                if input.is_color_varying() && input.is_used { self.check_color(input, first_slot) } else { Ok(()) }
            }
            Builtin::ClipDistance | Builtin::CullDistance => self.check_distance_count(input),
            Builtin::FragCoord => self.check_special_invariance(input, "gl_Position"),
            Builtin::PointCoord => self.check_special_invariance(input, "gl_PointSize"),
            _ => Ok(()),
        }
    }

    /// A built-in colour must be interpolated as the front and back colours that it comes from (GLSL 1.30, section
    /// 4.3.7).
    fn check_color(&self, input: &Variable, first_slot: usize) -> Result {
        let sides = [first_slot, first_slot + varying::BACK].map(|first_slot| Some(Builtin::Varying { first_slot }));
        for output in self.producer.globals.iter().filter(|output| output.is_written && sides.contains(&output.builtin))
        {
            let are_alike = output.qualifiers.interpolation.mode == input.qualifiers.interpolation.mode;
            ensure!(are_alike, None, "`{}` and `{}` are interpolated differently", output.name, input.name);
        }
        Ok(())
    }

    fn check_distance_count(&self, input: &Variable) -> Result {
        let Some(output) = self.producer.global(&input.name) else { return Ok(()) };
        let are_implicit = output.ty.is_unsized() && input.ty.is_unsized();
        if !are_implicit && self.dialect.has(Feature::MatchingDistanceCounts) {
            ensure!(
                output.sized_type() == input.sized_type(),
                None,
                "`{}` has different sizes in the stages",
                input.name
            );
        }
        Ok(())
    }

    fn check_special_invariance(&self, input: &Variable, source: &str) -> Result {
        if input.qualifiers.is_invariant && self.dialect.has(Feature::LinkedSpecialInvariance) {
            let is_invariant = self.producer.global(source).is_some_and(|output| output.qualifiers.is_invariant);
            ensure!(is_invariant, None, "`{}` is invariant, and `{source}` is not", input.name);
        }
        Ok(())
    }
}
