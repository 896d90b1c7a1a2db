//! Declarations of variables, arrays and structures.

use super::*;
use crate::shader::glsl::builtin::Binding;
use crate::shader::glsl::limits;
use crate::shader::glsl::types::{Field, Scalar};
use rustc_hash::FxHashSet;

impl<'a> Checker<'a> {
    pub(super) fn check_name(&self, name: &str) -> Result {
        ensure!(!name.starts_with("gl_"), self.at, "`{name}` starts with `gl_`, which is reserved");
        Ok(())
    }

    pub(super) fn declare_name(&mut self, name: &'a str, meaning: Meaning) -> Result {
        self.check_name(name)?;
        ensure!(self.scopes.find_in_innermost(name).is_none(), self.at, "`{name}` is already declared in this scope");
        self.scopes.declare(name, meaning);
        Ok(())
    }

    pub(super) fn check_size(&self, ty: &Type) -> Result {
        let limit = limits::OBJECT_WORDS;
        ensure!(ty.words() <= limit, self.at, "{ty} has more than {limit} components");
        Ok(())
    }

    pub fn array_of(&self, element: Type, size: Option<ExpressionId>) -> Result<Type> {
        ensure!(!matches!(element, Type::Array(..) | Type::Void), self.at, "there are no arrays of {element}");
        let length = match size.map(|size| self.integer(size)) {
            None => None,
            Some(Some(length @ 1..)) => Some(length as usize),
            Some(Some(length)) => fail!(self.at, "the size of an array must be positive, not {length}"),
            Some(None) => fail!(self.at, "the size of an array must be a constant integer"),
        };
        let ty = element.array(length);
        self.check_size(&ty)?;
        Ok(ty)
    }

    pub fn field(&self, name: &str, ty: Type) -> Result<Field> {
        self.check_name(name)?;
        ensure!(ty != Type::Void && !ty.is_unsized(), self.at, "field `{name}` cannot have type {ty}");
        Ok(Field { name: name.into(), ty })
    }

    pub fn structure(&mut self, name: Option<&'a str>, fields: Vec<Field>) -> Result<Type> {
        ensure!(fields.len() <= limits::FIELDS, self.at, "the structure has more than {} fields", limits::FIELDS);
        let mut names = FxHashSet::default();
        if let Some(repeated) = fields.iter().find(|field| !names.insert(&field.name)) {
            fail!(self.at, "the structure has two fields named `{}`", repeated.name);
        }
        let ty = Type::structure(name.unwrap_or(""), fields);
        self.check_size(&ty)?;
        let limit = limits::STRUCT_NESTING;
        ensure!(
            matches!(&ty, Type::Struct(inner) if inner.depth <= limit),
            self.at,
            "structures nest more than {limit} deep"
        );
        if let Some(name) = name {
            let is_function = self.scopes.is_global() && self.overloads.contains_key(name);
            ensure!(!is_function, self.at, "`{name}` is already the name of a function");
            self.declare_name(name, Meaning::Type(ty.clone()))?;
        }
        Ok(ty)
    }

    fn check_storage(&self, name: &str, ty: &Type, storage: Storage) -> Result {
        let at = self.at;
        ensure!(*ty != Type::Void, at, "variable `{name}` cannot have type void");
        ensure!(
            storage == Storage::Uniform || !ty.has_sampler(),
            at,
            "sampler `{name}` must be a uniform or a parameter"
        );
        let is_anywhere = matches!(storage, Storage::Plain | Storage::Const);
        ensure!(
            is_anywhere || self.scopes.is_global(),
            at,
            "with its qualifier, `{name}` must be outside all functions"
        );
        let is_float = |ty: &Type| ty.numeric().is_some_and(|numeric| numeric.scalar == Scalar::Float);
        match storage {
            Storage::Attribute if self.dialect.kind != ShaderStage::Vertex => {
                fail!(at, "only a vertex shader has attributes")
            }
            Storage::Attribute if !is_float(ty) => fail!(at, "attribute `{name}` cannot have type {ty}"),
            Storage::Varying if !is_float(ty.element()) => fail!(at, "varying `{name}` cannot have type {ty}"),
            _ => Ok(()),
        }
    }

    /// Returns the statement that brings a local variable to life.
    pub fn declare_variable(
        &mut self,
        name: &'a str,
        ty: Type,
        qualifiers: Qualifiers,
        initializer: Option<ExpressionId>,
    ) -> Result<Option<StatementId>> {
        let (storage, is_global) = (qualifiers.storage, self.scopes.is_global());
        self.check_storage(name, &ty, storage)?;

        let mut variable = Variable::new(name, ty, qualifiers, is_global);
        let initializer = initializer.map(|value| self.initialize(&mut variable, value)).transpose()?;
        ensure!(storage != Storage::Const || initializer.is_some(), self.at, "constant `{name}` needs a value");
        let is_settled = variable.value.is_some();
        let variable = match self.redeclare(name, &variable)? {
            Some(_) if initializer.is_none() => return Ok(None),
            Some(earlier) => earlier,
            None => {
                let variable = self.add_variable(variable);
                self.declare_name(name, Meaning::Variable(variable))?;
                variable
            }
        };
        if is_settled || (is_global && initializer.is_none()) {
            return Ok(None);
        }
        let statement = self.statement(Statement::Declare(variable, initializer));
        if is_global {
            self.unit.initializers.push(statement);
        }
        Ok(Some(statement))
    }

    fn initialize(&mut self, variable: &mut Variable, value: ExpressionId) -> Result<ExpressionId> {
        let (name, storage) = (&variable.name, variable.qualifiers.storage);
        match storage {
            Storage::Uniform => self.needs(Version::V120, "the initializer of a uniform")?,
            Storage::Attribute | Storage::Varying => fail!(self.at, "`{name}` cannot have an initializer"),
            _ => {}
        }
        if variable.ty.is_unsized()
            && matches!(self.ty(value), Type::Array(element, _) if **element == *variable.ty.element())
        {
            variable.ty = self.ty(value).clone();
        }
        self.check_copy(&variable.ty)?;
        let value = self.coerce(value, &variable.ty)?;
        let constant = self.constant(value).cloned();
        ensure!(
            constant.is_some() || storage == Storage::Plain,
            self.at,
            "the initializer of `{name}` must be constant"
        );
        variable.has_initializer = true;
        variable.value = constant.filter(|_| variable.is_global || storage == Storage::Const);
        Ok(value)
    }

    /// Gives an earlier array its size and its value, if that is what a declaration does.
    fn redeclare(&mut self, name: &'a str, new: &Variable) -> Result<Option<VariableId>> {
        let is_builtin = name.starts_with("gl_") && self.scopes.is_global();
        let earlier = if is_builtin { self.resolve(name) } else { self.scopes.find_in_innermost(name).cloned() };
        let (Some(Meaning::Variable(id)), Type::Array(element, length)) = (earlier, &new.ty) else { return Ok(None) };
        let earlier = &mut self.unit.variables[id];
        let has_same_storage = earlier.qualifiers.storage == new.qualifiers.storage;
        if !earlier.ty.is_unsized() || *earlier.ty.element() != **element || !has_same_storage {
            return Ok(None);
        }
        if let Some(length) = *length {
            let (least, most) = (earlier.length_needed, earlier.binding.and_then(Binding::longest).unwrap_or(length));
            ensure!(length >= least, self.at, "`{name}` has already been indexed with {}", least - 1);
            ensure!(length <= most, self.at, "`{name}` cannot have more than {most} elements");
        }
        (earlier.ty, earlier.value, earlier.has_initializer) = (new.ty.clone(), new.value.clone(), new.has_initializer);
        Ok(Some(id))
    }

    pub fn make_invariant(&mut self, name: &'a str) -> Result {
        ensure!(self.scopes.is_global(), self.at, "`invariant` must be outside all functions");
        let Some(Meaning::Variable(variable)) = self.resolve(name) else {
            fail!(self.at, "`{name}` is not a variable")
        };
        let variable = &mut self.unit.variables[variable];
        let crosses_stages = match variable.qualifiers.storage {
            Storage::Varying | Storage::SystemOutput => true,
            Storage::SystemInput => self.dialect.kind == ShaderStage::Fragment,
            _ => false,
        };
        ensure!(crosses_stages, self.at, "`{name}` does not pass between stages, so it cannot be invariant");
        ensure!(!variable.is_used, self.at, "`{name}` is made invariant after it is used");
        variable.qualifiers.is_invariant = true;
        Ok(())
    }
}
