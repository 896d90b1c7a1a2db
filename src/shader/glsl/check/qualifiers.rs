//! Which qualifiers suit which variables (section 4.3).

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::{Interpolation, InterpolationMode, Storage};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{Builtin, Variable};
use crate::shader::stage_kind::ShaderStage;

impl Checker<'_> {
    pub(super) fn check_qualifiers(&self, variable: &Variable) -> Result {
        self.check_storage(variable)?;
        self.check_layout(variable)?;
        let Variable { name, qualifiers, .. } = variable;
        if qualifiers.interpolation != Interpolation::default() {
            ensure!(qualifiers.storage.is_varying(), self.at, "`{name}` is not interpolated");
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
            Storage::VaryingIn | Storage::VaryingOut => self.check_varying(variable),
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

    /// Section 4.3.6. Only the fragment shader must make an integer `flat`, as GLSL 1.50 has it. The linker then asks
    /// the same of the stage before.
    fn check_varying(&self, Variable { name, ty, qualifiers, .. }: &Variable) -> Result {
        let is_strict = self.dialect.has(Feature::StrictVaryings);
        let has_allowed_shape = match ty.without_array() {
            Type::Struct(_) if is_strict => !ty.has_array() && ty.struct_depth() == 1,
            Type::Struct(_) => self.dialect.has(Feature::StructureVaryings),
            _ => true,
        };
        ensure!(has_allowed_shape && self.can_cross_stages(ty), self.at, "varying `{name}` cannot have type {ty}");
        if ty.has_integer() && (is_strict || self.dialect.stage == ShaderStage::Fragment) {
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

    /// Section 4.6.1.
    pub(super) fn check_can_be_invariant(&self, variable: &Variable) -> Result {
        let crosses_stages = match variable.storage() {
            _ if variable.ty.block().is_some() => false,
            Storage::VaryingOut | Storage::FragmentOutput | Storage::SystemOutput => true,
            Storage::SystemInput if self.dialect.has(Feature::LinkedSpecialInvariance) => {
                matches!(variable.builtin, Some(Builtin::FragCoord | Builtin::PointCoord))
            }
            Storage::VaryingIn | Storage::SystemInput => {
                self.dialect.stage != ShaderStage::Vertex && self.dialect.has(Feature::InvariantInputs)
            }
            _ => false,
        };
        let name = &variable.name;
        ensure!(crosses_stages, self.at, "`{name}` does not pass between stages, so it cannot be invariant");
        Ok(())
    }
}
