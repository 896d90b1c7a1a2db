//! Semantic analysis: the rules of names and types.
//!
//! The parser calls a method of the [`Checker`] for each construct that it has read. The method checks the construct,
//! adds its node to the tree and returns the node's index. An expression of constants is folded on the spot, so a
//! constant expression (section 4.3.3) is simply one whose node is a constant.

mod access;
mod blocks;
mod calls;
mod constructors;
mod conversions;
mod declarations;
mod expressions;
mod functions;
mod layouts;
mod operators;
mod per_vertex;
mod precision;
mod qualifiers;
mod redeclarations;
mod statements;
mod symbols;

pub use blocks::{BlockDeclaration, MemberDeclaration};
pub use functions::Prototype;

use super::builtin;
use super::diagnostic::{Position, Result};
use super::dialect::{Dialect, Feature};
use super::preprocess::Token;
use super::qualifiers::{Layout, Storage};
use super::tree::{FunctionId, Statement, StatementId, TranslationUnit, VariableId};
use super::types::Type;
use super::variable::Variable;
use crate::shader::ir::Builder;
use functions::OpenFunction;
use rustc_hash::{FxHashMap, FxHashSet};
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
    /// The functions that have had a prototype without a body.
    prototypes: FxHashSet<FunctionId>,
    /// Inputs, outputs and uniforms can each have a block of one name.
    blocks: FxHashMap<(&'a str, Storage), VariableId>,
    /// The members of the blocks that have an instance name.
    members: FxHashMap<(VariableId, &'a str), VariableId>,
    /// What `layout(..) uniform;` has said so far.
    default_block_layout: Layout,
    /// The size that the inputs of a geometry shader have declared.
    input_length: Option<usize>,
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
            prototypes: FxHashSet::default(),
            blocks: FxHashMap::default(),
            members: FxHashMap::default(),
            default_block_layout: Layout::default(),
            input_length: None,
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

    /// Fails if the shader's version lacks a feature. `what` is the subject of the message.
    fn require(&self, feature: Feature, what: &str) -> Result {
        if self.dialect.has(feature) {
            return Ok(());
        }
        match feature.availability().first_version {
            Some(version) if !self.dialect.version.is_es() => fail!(self.at, "{what} needs `#version {version}`"),
            _ => fail!(self.at, "{what} is not part of `#version {}`", self.dialect.version),
        }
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
            if !self.admit_to_per_vertex(&variable) {
                return None;
            }
            variable.ty = self.unify_builtin_type(variable.ty);
            Symbol::Variable(self.add_variable(variable))
        } else if name == "gl_in" && self.dialect.has(Feature::Primitives) {
            Symbol::Variable(self.add_input_vertices())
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
            Symbol::Function | Symbol::Block | Symbol::Precision(_) => None,
        });
        let Some(known) = known_types.find(|known| known.matches(ty.without_array())) else { return ty };
        match ty {
            Type::Array(_, length) => known.clone().array(length),
            _ => known.clone(),
        }
    }
}
