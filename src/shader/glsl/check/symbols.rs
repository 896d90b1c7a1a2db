//! The symbol table: what each name means in nested scopes (section 4.2).
//!
//! One map holds what is visible now, so a lookup takes the same time at any depth. Each declaration records the
//! entry that it hid, and closing a scope puts those back.

use crate::shader::glsl::qualifiers::Precision;
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::Type;
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub enum Symbol {
    Variable(VariableId),
    Type(Type),
    /// The checker keeps the overloads.
    Function,
    /// The name of a block, which nothing else can have. Its instance is a variable.
    Block,
    /// The default precision of a type, under the type's keyword.
    Precision(Precision),
}

struct Entry {
    symbol: Symbol,
    /// That of the scope which declared it. The global scope has 0.
    depth: usize,
}

struct Declaration<'a> {
    name: &'a str,
    hidden: Option<Entry>,
}

#[derive(Default)]
pub struct SymbolTable<'a> {
    visible: FxHashMap<&'a str, Entry>,
    /// Those of all open scopes, in order.
    declarations: Vec<Declaration<'a>>,
    /// Where each open scope but the global one starts in `declarations`.
    scope_starts: Vec<usize>,
}

impl<'a> SymbolTable<'a> {
    pub fn open_scope(&mut self) {
        self.scope_starts.push(self.declarations.len());
    }

    pub fn close_scope(&mut self) {
        let start = self.scope_starts.pop().unwrap_or(0);
        for Declaration { name, hidden } in self.declarations.drain(start..).rev() {
            match hidden {
                Some(entry) => self.visible.insert(name, entry),
                None => self.visible.remove(name),
            };
        }
    }

    fn depth(&self) -> usize {
        self.scope_starts.len()
    }

    pub(super) fn is_global_scope(&self) -> bool {
        self.depth() == 0
    }

    pub(super) fn find(&self, name: &str) -> Option<&Symbol> {
        self.visible.get(name).map(|entry| &entry.symbol)
    }

    pub(super) fn find_in_innermost_scope(&self, name: &str) -> Option<&Symbol> {
        let entry = self.visible.get(name)?;
        (entry.depth == self.depth()).then_some(&entry.symbol)
    }

    pub(super) fn declare(&mut self, name: &'a str, symbol: Symbol) {
        let hidden = self.visible.insert(name, Entry { symbol, depth: self.depth() });
        self.declarations.push(Declaration { name, hidden });
    }
}
