//! Declarations of variables, arrays and structures (chapter 4).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::{Layout, Qualifiers, Storage};
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId, VariableId};
use crate::shader::glsl::types::{Field, Type};
use crate::shader::glsl::variable::Variable;
use rustc_hash::FxHashSet;

/// Names.
impl<'a> Checker<'a> {
    /// Section 3.7.
    pub(super) fn check_not_reserved(&self, name: &str) -> Result {
        ensure!(!name.starts_with("gl_"), self.at, "`{name}` starts with `gl_`, which is reserved");
        Ok(())
    }

    pub(super) fn declare_name(&mut self, name: &'a str, symbol: Symbol) -> Result {
        self.check_not_reserved(name)?;
        let is_new = self.symbols.find_in_innermost_scope(name).is_none();
        ensure!(is_new, self.at, "`{name}` is already declared in this scope");
        self.symbols.declare(name, symbol);
        Ok(())
    }
}

/// Arrays (section 4.1.9) and structures (section 4.1.8).
impl<'a> Checker<'a> {
    pub(super) fn check_size(&self, ty: &Type) -> Result {
        let limit = limits::OBJECT_WORDS;
        ensure!(ty.words() <= limit, self.at, "{ty} has more than {limit} components");
        Ok(())
    }

    pub fn array_of(&self, element: Type, size: Option<ExpressionId>) -> Result<Type> {
        ensure!(!element.is_array() && element != Type::Void, self.at, "there are no arrays of {element}");
        let length = size.map(|size| self.array_length(size)).transpose()?;
        let ty = element.array(length);
        self.check_size(&ty)?;
        Ok(ty)
    }

    fn array_length(&self, size: ExpressionId) -> Result<usize> {
        let Some(length) = self.constant_integer(size) else {
            fail!(self.at, "the size of an array must be a constant integer")
        };
        ensure!(length > 0, self.at, "the size of an array must be positive, not {length}");
        Ok(length as usize)
    }

    pub fn field(&self, name: &str, ty: Type) -> Result<Field> {
        self.check_not_reserved(name)?;
        ensure!(ty != Type::Void && !ty.is_unsized(), self.at, "field `{name}` cannot have type {ty}");
        Ok(Field { name: name.into(), ty })
    }

    pub fn structure(&mut self, name: Option<&'a str>, fields: Vec<Field>) -> Result<Type> {
        self.check_fields(&fields)?;
        let ty = Type::structure(name.unwrap_or(""), fields);
        self.check_size(&ty)?;
        let limit = limits::STRUCT_NESTING;
        ensure!(ty.struct_depth() <= limit, self.at, "structures nest more than {limit} deep");
        if let Some(name) = name {
            // The name is also that of the constructor, so no version lets a function have it.
            let is_function = self.symbols.is_global_scope() && self.overloads.contains_key(name);
            ensure!(!is_function, self.at, "`{name}` is already the name of a function");
            self.declare_name(name, Symbol::Type(ty.clone()))?;
        }
        Ok(ty)
    }

    fn check_fields(&self, fields: &[Field]) -> Result {
        let limit = limits::FIELDS;
        ensure!(fields.len() <= limit, self.at, "the structure has more than {limit} fields");
        let mut names = FxHashSet::default();
        for Field { name, .. } in fields {
            let is_new = names.insert(name);
            ensure!(is_new, self.at, "the structure has two fields named `{name}`");
        }
        Ok(())
    }
}

/// Variables (section 4.3).
impl<'a> Checker<'a> {
    /// Returns the statement that creates or sets the variable at run time, if it needs one.
    pub fn declare_variable(
        &mut self,
        name: &'a str,
        ty: Type,
        qualifiers: Qualifiers,
        initializer: Option<ExpressionId>,
    ) -> Result<Option<StatementId>> {
        let is_global = self.symbols.is_global_scope();
        let mut variable = Variable { is_global, ..Variable::new(name, ty, qualifiers) };
        self.check_qualifiers(&variable)?;
        let initializer = match initializer {
            Some(value) => Some(self.initialize(&mut variable, value)?),
            None if qualifiers.storage == Storage::Const => fail!(self.at, "constant `{name}` needs a value"),
            None => None,
        };
        let has_known_value = variable.value.is_some();

        if self.redeclare_color(name, &variable)? {
            return Ok(None);
        }
        let earlier = self.redeclare_array(name, &variable)?;
        let id = match earlier {
            Some(id) => id,
            None => {
                let id = self.add_variable(variable);
                self.declare_name(name, Symbol::Variable(id))?;
                id
            }
        };

        let exists_already = is_global || earlier.is_some();
        if has_known_value || (exists_already && initializer.is_none()) {
            return Ok(None);
        }
        let statement = self.add_statement(Statement::Declare { variable: id, initializer });
        if is_global {
            self.unit.initializers.push(statement);
        }
        Ok(Some(statement))
    }

    /// Checks an initializer and notes it in the variable. Returns it converted to the variable's type.
    fn initialize(&mut self, variable: &mut Variable, value: ExpressionId) -> Result<ExpressionId> {
        let name = &variable.name;
        let storage = variable.storage();
        match storage {
            Storage::Uniform => self.require(Feature::UniformInitializers, "the initializer of a uniform")?,
            Storage::Attribute | Storage::Varying | Storage::FragmentOutput => {
                fail!(self.at, "`{name}` cannot have an initializer")
            }
            _ => {}
        }
        // `float a[] = b;` takes its size from `b`.
        let given = self.ty(value);
        if variable.ty.is_unsized() && given.is_array() && given.without_array() == variable.ty.without_array() {
            variable.ty = given.clone();
        }
        self.check_copyable(&variable.ty)?;
        let value = self.coerce(value, &variable.ty)?;
        let constant = self.constant(value);
        let is_read_only_local = !variable.is_global && self.dialect.has(Feature::ReadOnlyLocals);
        if storage != Storage::Plain && !is_read_only_local {
            ensure!(constant.is_some(), self.at, "the initializer of `{name}` must be constant");
        }
        variable.has_initializer = true;
        // Any other local variable is set anew each time that its declaration runs.
        if variable.is_global || storage == Storage::Const {
            variable.value = constant.cloned();
        }
        Ok(value)
    }

    /// A built-in colour can be declared again to choose its interpolation (GLSL 1.30, section 4.3.7). Returns whether
    /// `new` does that.
    fn redeclare_color(&mut self, name: &'a str, new: &Variable) -> Result<bool> {
        if !new.is_global || !self.dialect.has(Feature::InterpolationQualifiers) {
            return Ok(false);
        }
        let Some(Symbol::Variable(id)) = self.resolve(name) else { return Ok(false) };
        let color = &mut self.unit.variables[id];
        if !color.is_color_varying() || color.ty != new.ty || new.storage() != Storage::Varying {
            return Ok(false);
        }
        ensure!(!color.is_used, self.at, "`{name}` is declared again after it is used");
        color.qualifiers.interpolation = new.qualifiers.interpolation;
        color.qualifiers.is_invariant |= new.qualifiers.is_invariant;
        Ok(true)
    }

    /// An array without a size, `gl_TexCoord` included, can be declared again with one (section 4.1.9). If `new`
    /// does that, this updates and returns the earlier variable.
    fn redeclare_array(&mut self, name: &'a str, new: &Variable) -> Result<Option<VariableId>> {
        let is_builtin = new.is_global && name.starts_with("gl_");
        let symbol = if is_builtin { self.resolve(name) } else { self.symbols.find_in_innermost_scope(name).cloned() };
        let Some(Symbol::Variable(id)) = symbol else { return Ok(None) };
        let Type::Array(element, length) = &new.ty else { return Ok(None) };
        let earlier = &mut self.unit.variables[id];
        if !earlier.ty.is_unsized() || *earlier.ty.without_array() != **element || earlier.storage() != new.storage() {
            return Ok(None);
        }
        if let Some(length) = *length {
            let least = earlier.length_needed;
            ensure!(length >= least, self.at, "`{name}` has already been indexed with {}", least - 1);
            if let Some(most) = earlier.max_length() {
                ensure!(length <= most, self.at, "`{name}` cannot have more than {most} elements");
            }
        }
        if new.qualifiers.interpolation.mode.is_some() || new.qualifiers.layout != Layout::default() {
            ensure!(earlier.qualifiers == new.qualifiers, self.at, "`{name}` was declared with other qualifiers");
        }
        earlier.ty = new.ty.clone();
        earlier.value = new.value.clone();
        earlier.has_initializer = new.has_initializer;
        Ok(Some(id))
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
            if matches!(variable.storage(), Storage::Varying | Storage::SystemOutput) {
                variable.qualifiers.is_invariant = true;
            }
        }
    }
}
