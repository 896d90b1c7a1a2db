//! Declarations that say more of a variable which exists already.

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::{Layout, Qualifiers, Storage};
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{Builtin, Variable};

impl<'a> Checker<'a> {
    /// The built-in variable that a declaration names, unless `gl_PerVertex` has settled it.
    fn redeclarable_builtin(&mut self, name: &'a str, new: &Variable) -> Option<VariableId> {
        if !new.is_global || !name.starts_with("gl_") {
            return None;
        }
        let Symbol::Variable(id) = self.resolve(name)? else { return None };
        (!self.is_settled_by_per_vertex(&self.unit.variables[id])).then_some(id)
    }

    /// `gl_FragCoord` can be declared again to choose its conventions (GLSL 1.50, section 4.3.8.1). Returns whether
    /// `new` does that.
    pub(super) fn redeclare_frag_coord(&mut self, name: &'a str, new: &Variable) -> Result<bool> {
        let Some(id) = self.redeclarable_builtin(name, new) else { return Ok(false) };
        let earlier = &mut self.unit.variables[id];
        if earlier.builtin != Some(Builtin::FragCoord) || !self.dialect.has(Feature::FragCoordConventions) {
            return Ok(false);
        }
        let layout = Layout { frag_coord: new.qualifiers.layout.frag_coord, ..Layout::default() };
        let is_alike = new.ty == earlier.ty && new.qualifiers == Qualifiers { layout, ..Storage::VaryingIn.into() };
        ensure!(is_alike, self.at, "`{name}` can be declared only as `in vec4`, with its conventions");
        if earlier.is_redeclared {
            ensure!(earlier.qualifiers.layout == layout, self.at, "`{name}` was declared with another `layout`");
        } else {
            ensure!(!earlier.is_used, self.at, "`{name}` is declared again after it is used");
        }
        earlier.is_redeclared = true;
        earlier.qualifiers.layout = layout;
        Ok(true)
    }

    /// A built-in colour can be declared again to choose its interpolation (GLSL 1.30, section 4.3.7). Returns whether
    /// `new` does that.
    pub(super) fn redeclare_color(&mut self, name: &'a str, new: &Variable) -> Result<bool> {
        if !self.dialect.has(Feature::InterpolationQualifiers) {
            return Ok(false);
        }
        let Some(id) = self.redeclarable_builtin(name, new) else { return Ok(false) };
        let color = &mut self.unit.variables[id];
        if !color.is_color_varying() || color.ty != new.ty || color.storage() != new.storage() {
            return Ok(false);
        }
        ensure!(!color.is_used, self.at, "`{name}` is declared again after it is used");
        color.qualifiers.interpolation = new.qualifiers.interpolation;
        color.qualifiers.is_invariant |= new.qualifiers.is_invariant;
        Ok(true)
    }

    /// An array without a size, `gl_TexCoord` included, can be declared again with one (section 4.1.9). If `new`
    /// does that, this updates and returns the earlier variable.
    pub(super) fn redeclare_array(&mut self, name: &'a str, new: &Variable) -> Result<Option<VariableId>> {
        let builtin = self.redeclarable_builtin(name, new).map(Symbol::Variable);
        let symbol = builtin.or_else(|| self.symbols.find_in_innermost_scope(name).cloned());
        let Some(Symbol::Variable(id)) = symbol else { return Ok(None) };
        let Type::Array(element, _) = &new.ty else { return Ok(None) };
        let earlier = &self.unit.variables[id];
        let is_open = earlier.ty.is_unsized() && earlier.block.is_none();
        if !is_open || *earlier.ty.without_array() != **element || earlier.storage() != new.storage() {
            return Ok(None);
        }
        self.check_new_length(earlier, &new.ty)?;
        if new.qualifiers.interpolation.mode.is_some() || new.qualifiers.layout != Layout::default() {
            ensure!(earlier.qualifiers == new.qualifiers, self.at, "`{name}` was declared with other qualifiers");
        }
        let earlier = &mut self.unit.variables[id];
        earlier.ty = new.ty.clone();
        earlier.value = new.value.clone();
        earlier.has_initializer = new.has_initializer;
        Ok(Some(id))
    }

    pub(super) fn check_new_length(&self, array: &Variable, new_type: &Type) -> Result {
        let Some(length) = new_type.array_length() else { return Ok(()) };
        let name = &array.name;
        let least = array.length_needed;
        ensure!(length >= least, self.at, "`{name}` has already been indexed with {}", least - 1);
        if let Some(most) = array.max_length() {
            ensure!(length <= most, self.at, "`{name}` cannot have more than {most} elements");
        }
        Ok(())
    }
}

/// Invariance (section 4.6.1).
impl<'a> Checker<'a> {
    /// `invariant name;`.
    pub fn make_invariant(&mut self, name: &'a str) -> Result {
        ensure!(self.symbols.is_global_scope(), self.at, "`invariant` must be outside all functions");
        let Some(Symbol::Variable(id)) = self.resolve(name) else { fail!(self.at, "`{name}` is not a variable") };
        self.check_can_be_invariant(&self.unit.variables[id])?;
        let variable = &mut self.unit.variables[id];
        ensure!(!variable.is_used, self.at, "`{name}` is made invariant after it is used");
        variable.qualifiers.is_invariant = true;
        Ok(())
    }

    /// `#pragma STDGL invariant(all)`, which shaders that lack it ignore.
    pub fn make_outputs_invariant(&mut self) {
        if !self.dialect.has(Feature::InvariantPragma) {
            return;
        }
        for variable in &mut self.unit.variables {
            let is_output = matches!(variable.storage(), Storage::VaryingOut | Storage::SystemOutput);
            if is_output && variable.ty.block().is_none() {
                variable.qualifiers.is_invariant = true;
            }
        }
    }
}
