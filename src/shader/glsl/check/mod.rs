//! The rules of names and types. The parser calls these as it reads, and they build the [`Unit`].

mod calls;
mod declarations;
mod expressions;
mod functions;
mod scopes;

pub use functions::Prototype;

use super::builtin;
use super::diagnostic::{Position, Result};
use super::dialect::{Dialect, ShaderStage, Version};
use super::preprocess::Token;
use super::tree::*;
use super::types::Type;
use crate::shader::ir::Builder;
use rustc_hash::FxHashMap;
use scopes::{Meaning, Scopes};

pub struct Checker<'a> {
    unit: Unit,
    pub dialect: Dialect,
    /// Where the construct being checked is.
    at: Position,
    pub scopes: Scopes<'a>,
    overloads: FxHashMap<&'a str, Vec<FunctionId>>,
    /// The built-in variables and structures that have been named so far.
    builtins: FxHashMap<&'a str, Meaning>,
    /// The function whose body is being read, and what it has called.
    function: Option<FunctionId>,
    calls: Vec<FunctionId>,
    /// Evaluates constant expressions.
    evaluator: Builder,
    constant_words: usize,
}

impl<'a> Checker<'a> {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            unit: Unit {
                kind: dialect.kind,
                may_be_cut_short: false,
                expressions: Vec::new(),
                statements: Vec::new(),
                variables: Vec::new(),
                functions: Vec::new(),
                initializers: Vec::new(),
            },
            dialect,
            at: Position::default(),
            scopes: Scopes::default(),
            overloads: FxHashMap::default(),
            builtins: FxHashMap::default(),
            function: None,
            calls: Vec::new(),
            evaluator: Builder::default(),
            constant_words: 0,
        }
    }

    /// Says which token the next check is about.
    pub fn at(&mut self, token: Token) -> &mut Self {
        (self.at, self.dialect.extensions) = (token.at, token.extensions);
        self
    }

    pub fn needs(&self, version: Version, feature: &str) -> Result {
        ensure!(self.dialect.version >= version, self.at, "{feature} needs `#version {}`", version as u32);
        Ok(())
    }

    pub fn statement(&mut self, statement: Statement) -> StatementId {
        self.unit.statements.push(statement);
        self.unit.statements.len() - 1
    }

    pub fn discard(&mut self) -> Result<StatementId> {
        ensure!(self.dialect.kind == ShaderStage::Fragment, self.at, "only a fragment shader can `discard`");
        Ok(self.statement(Statement::Discard))
    }

    /// What a name means here. A built-in one is declared when it is first asked for.
    fn resolve(&mut self, name: &'a str) -> Option<Meaning> {
        if let Some(meaning) = self.scopes.find(name).or_else(|| self.builtins.get(name)) {
            return Some(meaning.clone());
        }
        let meaning = match builtin::variable(name, self.dialect) {
            Some(mut variable) => {
                variable.ty = self.shared_builtin_type(variable.ty);
                Meaning::Variable(self.add_variable(variable))
            }
            None => Meaning::Type(self.shared_builtin_type(builtin::structure(name)?)),
        };
        self.builtins.insert(name, meaning.clone());
        Some(meaning)
    }

    /// Makes all mentions of a built-in structure one type.
    fn shared_builtin_type(&self, ty: Type) -> Type {
        let mut known = self.builtins.values().map(|meaning| match meaning {
            Meaning::Variable(variable) => self.unit.variables[*variable].ty.element(),
            Meaning::Type(ty) => ty,
            Meaning::Function => &Type::Void,
        });
        match (known.find(|known| known.matches(ty.element())), &ty) {
            (Some(known), Type::Array(_, length)) => known.clone().array(*length),
            (known, _) => known.cloned().unwrap_or(ty),
        }
    }

    pub fn type_named(&mut self, name: &'a str) -> Option<Type> {
        if let Meaning::Type(ty) = self.resolve(name)? { Some(ty) } else { None }
    }

    fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.variables.push(variable);
        self.unit.variables.len() - 1
    }

    pub fn finish(mut self, is_all_invariant: bool) -> Unit {
        if is_all_invariant && self.dialect.version >= Version::V120 && self.dialect.kind == ShaderStage::Vertex {
            for variable in &mut self.unit.variables {
                let qualifiers = &mut variable.qualifiers;
                qualifiers.is_invariant |= matches!(qualifiers.storage, Storage::Varying | Storage::SystemOutput);
            }
        }
        self.unit
    }
}
