//! Nested scopes of names.

use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::Type;
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub enum Meaning {
    Variable(VariableId),
    Type(Type),
    Function,
}

#[derive(Default)]
pub struct Scopes<'a> {
    /// Each name's innermost meaning, and the depth of the scope that gave it.
    visible: FxHashMap<&'a str, (Meaning, usize)>,
    /// Each declaration in an open scope, and what it hid.
    declared: Vec<(&'a str, Option<(Meaning, usize)>)>,
    /// Where each open scope but the global one starts in `declared`.
    starts: Vec<usize>,
}

impl<'a> Scopes<'a> {
    pub fn open(&mut self) {
        self.starts.push(self.declared.len());
    }

    pub fn close(&mut self) {
        let start = self.starts.pop().unwrap_or(0);
        for (name, hidden) in self.declared.drain(start..).rev() {
            match hidden {
                Some(hidden) => self.visible.insert(name, hidden),
                None => self.visible.remove(name),
            };
        }
    }

    pub fn is_global(&self) -> bool {
        self.starts.is_empty()
    }

    pub(super) fn find(&self, name: &str) -> Option<&Meaning> {
        self.visible.get(name).map(|(meaning, _)| meaning)
    }

    pub(super) fn find_in_innermost(&self, name: &str) -> Option<&Meaning> {
        self.visible.get(name).filter(|&&(_, depth)| depth == self.starts.len()).map(|(meaning, _)| meaning)
    }

    pub(super) fn declare(&mut self, name: &'a str, meaning: Meaning) {
        let hidden = self.visible.insert(name, (meaning, self.starts.len()));
        self.declared.push((name, hidden));
    }
}
