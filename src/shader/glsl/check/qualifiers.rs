//! Which qualifiers suit which variables (section 4.3).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::{Interpolation, InterpolationMode, Layout, Storage};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;

impl Checker<'_> {
    pub(super) fn check_qualifiers(&self, variable: &Variable) -> Result {
        self.check_storage(variable)?;
        self.check_layout(variable)?;
        let Variable { name, qualifiers, .. } = variable;
        if qualifiers.interpolation != Interpolation::default() {
            ensure!(qualifiers.storage == Storage::Varying, self.at, "`{name}` is not interpolated");
        }
        if qualifiers.is_invariant {
            self.check_can_be_invariant(variable)?;
        }
        Ok(())
    }

    /// Checks that a variable's type and scope suit its storage qualifier.
    fn check_storage(&self, variable: &Variable) -> Result {
        let Variable { name, ty, .. } = variable;
        let storage = variable.storage();
        ensure!(*ty != Type::Void, self.at, "variable `{name}` cannot have type void");
        if ty.has_sampler() {
            ensure!(storage == Storage::Uniform, self.at, "sampler `{name}` must be a uniform or a parameter");
        }
        if !matches!(storage, Storage::Plain | Storage::Const) {
            ensure!(variable.is_global, self.at, "with its qualifier, `{name}` must be outside all functions");
        }
        match storage {
            Storage::Attribute => self.check_attribute(variable),
            Storage::Varying => self.check_varying(variable),
            Storage::FragmentOutput => self.check_fragment_output(variable),
            _ => Ok(()),
        }
    }

    /// Whether all scalars of a type can pass into or out of a stage.
    fn can_cross_stages(&self, ty: &Type) -> bool {
        !ty.has_bool() && (!ty.has_integer() || self.dialect.has(Feature::IntegerInterface))
    }

    /// Section 4.3.4.
    fn check_attribute(&self, Variable { name, ty, .. }: &Variable) -> Result {
        ensure!(self.dialect.has(Feature::Attributes), self.at, "only a vertex shader has attributes");
        let element = if self.dialect.has(Feature::AttributeArrays) { ty.without_array() } else { ty };
        let is_allowed = element.numeric().is_some() && self.can_cross_stages(ty);
        ensure!(is_allowed, self.at, "attribute `{name}` cannot have type {ty}");
        Ok(())
    }

    /// Section 4.3.6. Only the stage that reads an integer must make it `flat`, as GLSL 1.50 has it. The linker then
    /// asks the same of the stage before.
    fn check_varying(&self, Variable { name, ty, qualifiers, .. }: &Variable) -> Result {
        let has_allowed_shape = ty.without_array().numeric().is_some() || self.dialect.has(Feature::StructureVaryings);
        ensure!(has_allowed_shape && self.can_cross_stages(ty), self.at, "varying `{name}` cannot have type {ty}");
        if ty.has_integer() && !self.dialect.has(Feature::WritableVaryings) {
            let is_flat = qualifiers.interpolation.mode == Some(InterpolationMode::Flat);
            ensure!(is_flat, self.at, "`{name}` holds integers, so it must be `flat`");
        }
        Ok(())
    }

    /// GLSL 1.30, section 4.3.6.
    fn check_fragment_output(&self, Variable { name, ty, .. }: &Variable) -> Result {
        let is_vector_or_scalar = ty.without_array().numeric().is_some_and(|numeric| !numeric.is_matrix());
        ensure!(is_vector_or_scalar && self.can_cross_stages(ty), self.at, "output `{name}` cannot have type {ty}");
        Ok(())
    }

    /// GLSL 3.30, section 4.3.8, and GLSL 4.20, section 4.4.4. The linker checks the range of a location.
    fn check_layout(&self, Variable { name, ty, qualifiers, .. }: &Variable) -> Result {
        let at = self.at;
        let Layout { location, index, binding } = qualifiers.layout;
        let is_output = qualifiers.storage == Storage::FragmentOutput;
        if location.is_some() {
            let can_have_location = is_output || qualifiers.storage == Storage::Attribute;
            ensure!(can_have_location, at, "only a vertex input or a fragment output can have a `location`");
        }
        if let Some(index) = index {
            ensure!(is_output, at, "only a fragment output can have an `index`");
            ensure!(location.is_some(), at, "`{name}` has an `index` but no `location`");
            ensure!(index <= 1, at, "the `index` of `{name}` must be 0 or 1");
        }
        if let Some(binding) = binding {
            ensure!(matches!(ty.without_array(), Type::Sampler(_)), at, "only a sampler can have a `binding`");
            let limit = limits::COMBINED_SAMPLERS;
            ensure!(binding as usize + ty.words() <= limit, at, "`{name}` does not fit in the {limit} texture units");
        }
        Ok(())
    }

    /// Section 4.6.1.
    pub(super) fn check_can_be_invariant(&self, variable: &Variable) -> Result {
        let crosses_stages = match variable.storage() {
            Storage::Varying | Storage::FragmentOutput | Storage::SystemOutput => true,
            Storage::SystemInput => self.dialect.has(Feature::InvariantInputs),
            _ => false,
        };
        let name = &variable.name;
        ensure!(crosses_stages, self.at, "`{name}` does not pass between stages, so it cannot be invariant");
        Ok(())
    }
}
