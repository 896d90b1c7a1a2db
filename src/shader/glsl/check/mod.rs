//! Semantic analysis: the rules of names and types.
//!
//! The parser calls a method of the [`Checker`] for each construct that it has read. The method checks the construct,
//! adds its node to the tree and returns the node's index. An expression of constants is folded on the spot, so a
//! constant expression (section 4.3.3) is simply one whose node is a constant.

mod access;
mod calls;
mod constructors;
mod conversions;
mod declarations;
mod expressions;
mod functions;
mod operators;
mod qualifiers;
mod statements;
mod symbols;

pub use functions::Prototype;

use super::builtin;
use super::diagnostic::{Position, Result};
use super::dialect::{Dialect, Feature};
use super::preprocess::Token;
use super::tree::{FunctionId, Statement, StatementId, TranslationUnit, VariableId};
use super::types::Type;
use super::variable::Variable;
use crate::shader::ir::Builder;
use functions::OpenFunction;
use rustc_hash::FxHashMap;
use symbols::{Symbol, SymbolTable};

pub struct Checker<'a> {
    unit: TranslationUnit,
    dialect: Dialect,
    /// Where the construct being checked is.
    at: Position,
    pub symbols: SymbolTable<'a>,
    overloads: FxHashMap<&'a str, Vec<FunctionId>>,
    /// The built-in variables and structures that have been named so far.
    builtins: FxHashMap<&'a str, Symbol>,
    open_function: Option<OpenFunction>,
    /// The first colour output that the shader writes.
    written_color: Option<VariableId>,
    /// Folds constants. It is given nothing else, so it emits no IR.
    folder: Builder,
    /// How many words folding has handled.
    constant_words: usize,
}

impl<'a> Checker<'a> {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            unit: TranslationUnit::new(dialect),
            dialect,
            at: Position::default(),
            symbols: SymbolTable::default(),
            overloads: FxHashMap::default(),
            builtins: FxHashMap::default(),
            open_function: None,
            written_color: None,
            folder: Builder::default(),
            constant_words: 0,
        }
    }

    pub fn finish(self) -> TranslationUnit {
        self.unit
    }

    /// Says which token the next check is about.
    pub fn at(&mut self, token: Token) -> &mut Self {
        self.at = token.at;
        self.dialect.extensions = token.extensions;
        self
    }

    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// Fails if a feature came with a later version than the shader's. `what` is the subject of the message.
    fn require(&self, feature: Feature, what: &str) -> Result {
        let version = feature.availability().first_version;
        ensure!(self.dialect.has(feature), self.at, "{what} needs `#version {version}`");
        Ok(())
    }

    pub fn add_statement(&mut self, statement: Statement) -> StatementId {
        self.unit.statements.push(statement);
        self.unit.statements.len() - 1
    }

    fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.variables.push(variable);
        self.unit.variables.len() - 1
    }

    pub fn type_named(&mut self, name: &'a str) -> Option<Type> {
        if let Symbol::Type(ty) = self.resolve(name)? { Some(ty) } else { None }
    }

    /// What a name means here. A built-in one is declared when it is first asked for.
    fn resolve(&mut self, name: &'a str) -> Option<Symbol> {
        if let Some(symbol) = self.symbols.find(name).or_else(|| self.builtins.get(name)) {
            return Some(symbol.clone());
        }
        let symbol = if let Some(mut variable) = builtin::variable(name, self.dialect) {
            variable.ty = self.unify_builtin_type(variable.ty);
            Symbol::Variable(self.add_variable(variable))
        } else {
            let structure = builtin::structure(name, self.dialect)?;
            Symbol::Type(self.unify_builtin_type(structure))
        };
        self.builtins.insert(name, symbol.clone());
        Some(symbol)
    }

    /// Makes all mentions of a built-in structure one type, so that `gl_FrontMaterial` can be assigned to a
    /// `gl_MaterialParameters`. The tables make a new type each time.
    fn unify_builtin_type(&self, ty: Type) -> Type {
        let mut known_types = self.builtins.values().filter_map(|symbol| match symbol {
            Symbol::Variable(variable) => Some(self.unit.variables[*variable].ty.without_array()),
            Symbol::Type(ty) => Some(ty),
            Symbol::Function => None,
        });
        let Some(known) = known_types.find(|known| known.matches(ty.without_array())) else { return ty };
        match ty {
            Type::Array(_, length) => known.clone().array(length),
            _ => known.clone(),
        }
    }
}
