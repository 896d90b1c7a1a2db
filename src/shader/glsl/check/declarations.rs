//! Declarations of variables, arrays and structures (chapter 4).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::{Precision, Qualifiers, Storage};
use crate::shader::glsl::tree::{ExpressionId, Statement, StatementId};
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

    /// No version lets a function have the name of a structure, which is also that of its constructor, or of a block.
    pub(super) fn declare_type_name(&mut self, name: &'a str, symbol: Symbol) -> Result {
        let is_function = self.symbols.is_global_scope() && self.overloads.contains_key(name);
        ensure!(!is_function, self.at, "`{name}` is already the name of a function");
        self.declare_name(name, symbol)
    }
}

/// Arrays (section 4.1.9) and structures (section 4.1.8).
impl<'a> Checker<'a> {
    /// For the type of anything that takes memory.
    pub(super) fn check_object_size(&self, ty: &Type) -> Result {
        self.check_size(ty, limits::OBJECT_WORDS)
    }

    fn check_size(&self, ty: &Type, limit: usize) -> Result {
        ensure!(ty.words() <= limit, self.at, "{ty} has more than {limit} components");
        Ok(())
    }

    pub fn array_of(&self, element: Type, size: Option<ExpressionId>) -> Result<Type> {
        ensure!(!element.is_array() && element != Type::Void, self.at, "there are no arrays of {element}");
        let length = size.map(|size| self.array_length(size)).transpose()?;
        let ty = element.array(length);
        self.check_size(&ty, limits::TYPE_WORDS)?;
        Ok(ty)
    }

    fn array_length(&self, size: ExpressionId) -> Result<usize> {
        let Some(length) = self.constant_integer(size) else {
            fail!(self.at, "the size of an array must be a constant integer")
        };
        ensure!(length > 0, self.at, "the size of an array must be positive, not {length}");
        Ok(length as usize)
    }

    pub fn field(&self, name: &str, ty: Type, precision: Option<Precision>) -> Result<Field> {
        self.check_not_reserved(name)?;
        ensure!(ty != Type::Void && !ty.is_unsized(), self.at, "field `{name}` cannot have type {ty}");
        Ok(Field { name: name.into(), ty, precision })
    }

    pub fn structure(&mut self, name: Option<&'a str>, fields: Vec<Field>) -> Result<Type> {
        self.check_fields(&fields)?;
        let ty = Type::structure(name.unwrap_or(""), fields);
        self.check_size(&ty, limits::TYPE_WORDS)?;
        let limit = limits::STRUCT_NESTING;
        ensure!(ty.struct_depth() <= limit, self.at, "structures nest more than {limit} deep");
        if let Some(name) = name {
            self.declare_type_name(name, Symbol::Type(ty.clone()))?;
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
        self.check_object_size(&ty)?;
        let is_global = self.symbols.is_global_scope();
        let mut variable = Variable { is_global, ..Variable::new(name, ty, qualifiers) };
        if initializer.is_none() && self.redeclare_frag_coord(name, &variable)? {
            return Ok(None);
        }
        self.check_qualifiers(&variable)?;
        self.size_geometry_input(&mut variable)?;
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
                self.check_has_size(&variable)?;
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

    pub(super) fn check_has_size(&self, Variable { name, ty, .. }: &Variable) -> Result {
        let is_allowed = !ty.is_unsized() || self.dialect.has(Feature::ImplicitArraySizes);
        ensure!(is_allowed, self.at, "array `{name}` needs a size");
        Ok(())
    }

    /// Checks an initializer and notes it in the variable. Returns it converted to the variable's type.
    fn initialize(&mut self, variable: &mut Variable, value: ExpressionId) -> Result<ExpressionId> {
        let name = &variable.name;
        let storage = variable.storage();
        match storage {
            Storage::Uniform => self.require(Feature::UniformInitializers, "the initializer of a uniform")?,
            Storage::Attribute | Storage::VaryingIn | Storage::VaryingOut | Storage::FragmentOutput => {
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
        let can_be_computed = if variable.is_global {
            storage == Storage::Plain && self.dialect.has(Feature::ComputedGlobals)
        } else {
            storage == Storage::Plain || self.dialect.has(Feature::ReadOnlyLocals)
        };
        ensure!(constant.is_some() || can_be_computed, self.at, "the initializer of `{name}` must be constant");
        variable.has_initializer = true;
        // Any other local variable is set anew each time that its declaration runs.
        if variable.is_global || storage == Storage::Const {
            variable.value = constant.cloned();
        }
        Ok(value)
    }
}
