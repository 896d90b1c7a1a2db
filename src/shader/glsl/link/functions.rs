//! The functions that the shaders of one stage share (section 6.1).

use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::{Body, Function, FunctionId, TranslationUnit};
use rustc_hash::FxHashMap;

/// A function that has a body.
#[derive(Clone, Copy)]
pub struct Definition<'a> {
    key: DefinitionKey,
    pub unit: &'a TranslationUnit,
    pub function: &'a Function,
    pub body: &'a Body,
}

/// Tells the definitions of a stage apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct DefinitionKey {
    unit_index: usize,
    function: FunctionId,
}

#[derive(Default)]
pub struct Functions<'a> {
    /// The overloads of each name.
    definitions: FxHashMap<&'a str, Vec<Definition<'a>>>,
}

/// How far the search for recursion has come with a function that it has reached.
enum Visit {
    OnPath,
    Finished,
}

/// A function on the path of that search.
struct PathStep<'a> {
    caller: Definition<'a>,
    remaining_calls: &'a [FunctionId],
}

impl<'a> Functions<'a> {
    pub(super) fn add(&mut self, unit: &'a TranslationUnit, unit_index: usize) -> Result {
        for (id, function) in unit.functions.iter().enumerate() {
            let Some(body) = &function.body else { continue };
            ensure!(self.definition(function).is_none(), None, "function `{}` is defined twice", function.name);
            let key = DefinitionKey { unit_index, function: id };
            self.definitions.entry(&function.name).or_default().push(Definition { key, unit, function, body });
        }
        Ok(())
    }

    /// The definition that a prototype from any of the shaders stands for.
    pub fn definition(&self, prototype: &Function) -> Option<Definition<'a>> {
        let overloads = self.definitions.get(&*prototype.name)?;
        overloads.iter().copied().find(|overload| have_same_parameter_types(overload.function, prototype))
    }

    pub(super) fn main(&self) -> Option<Definition<'a>> {
        self.definitions.get("main").map(|overloads| overloads[0])
    }

    /// Recursion is an error even in functions that never run (section 6.1.1). This searches the calls depth first,
    /// with a stack of its own, for one that leads back to a function on the path.
    pub(super) fn check_recursion(&self, units: &[&TranslationUnit]) -> Result {
        let mut visits = FxHashMap::default();
        let mut path = Vec::new();
        for root in units.iter().flat_map(|unit| &unit.functions) {
            self.enter(root, &mut path, &mut visits)?;
            while let Some(PathStep { caller, remaining_calls }) = path.last_mut() {
                if let Some(&callee) = remaining_calls.split_off_first() {
                    let prototype = &caller.unit.functions[callee];
                    self.enter(prototype, &mut path, &mut visits)?;
                } else {
                    visits.insert(caller.key, Visit::Finished);
                    path.pop();
                }
            }
        }
        Ok(())
    }

    /// Puts a function on the path, unless it has no definition or has been searched already.
    fn enter(
        &self,
        prototype: &Function,
        path: &mut Vec<PathStep<'a>>,
        visits: &mut FxHashMap<DefinitionKey, Visit>,
    ) -> Result {
        let Some(definition) = self.definition(prototype) else { return Ok(()) };
        match visits.get(&definition.key) {
            Some(Visit::OnPath) => fail!(None, "function `{}` is recursive", prototype.name),
            Some(Visit::Finished) => {}
            None => {
                visits.insert(definition.key, Visit::OnPath);
                path.push(PathStep { caller: definition, remaining_calls: &definition.body.calls });
            }
        }
        Ok(())
    }
}

/// The functions may be from different shaders.
fn have_same_parameter_types(first: &Function, second: &Function) -> bool {
    first.parameters.len() == second.parameters.len()
        && first.parameter_types().zip(second.parameter_types()).all(|(a, b)| a.matches(b))
}

/// Recursion within one shader is an error of compiling already.
pub fn check_own_recursion(unit: &TranslationUnit) -> Result {
    let mut functions = Functions::default();
    functions.add(unit, 0)?;
    functions.check_recursion(&[unit])
}
