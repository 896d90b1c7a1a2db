//! Joins the shaders of one stage, which share their global variables and their functions (section 4.2).

use super::globals::{check_initializers, common_type, merge};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::{Dialect, Feature};
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::source::CUT_SHORT_REMARK;
use crate::shader::glsl::tree::{Body, Function, FunctionId, TranslationUnit};
use crate::shader::glsl::variable::{Builtin, Variable, conflicting_color_outputs, is_written};
use crate::shader::stage_kind::ShaderStage;
use rustc_hash::FxHashMap;
use std::sync::Arc;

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

pub struct LinkedStage<'a> {
    pub stage: ShaderStage,
    /// There is at least one.
    pub units: Vec<&'a TranslationUnit>,
    /// Each global variable but the constants, with all that its declarations say of it.
    pub globals: Vec<Variable>,
    global_indices: FxHashMap<&'a str, usize>,
    /// The overloads of each name.
    definitions: FxHashMap<&'a str, Vec<Definition<'a>>>,
}

impl<'a> LinkedStage<'a> {
    /// Joins those of a program's shaders that belong to a stage, if there are any.
    pub fn link(stage: ShaderStage, all_units: &'a [Arc<TranslationUnit>]) -> Result<Option<Self>> {
        let mut linked = Self {
            stage,
            units: Vec::new(),
            globals: Vec::new(),
            global_indices: FxHashMap::default(),
            definitions: FxHashMap::default(),
        };
        for unit in all_units.iter().filter(|unit| unit.dialect.stage == stage) {
            linked.add_globals(unit)?;
            linked.add_functions(unit, linked.units.len())?;
            linked.units.push(unit);
        }
        if linked.units.is_empty() {
            return Ok(None);
        }
        linked.check_constants()?;
        linked.main()?;
        linked.check_recursion()?;
        linked.check_outputs()?;
        Ok(Some(linked))
    }

    /// That of the shader with the latest version.
    pub fn dialect(&self) -> Dialect {
        self.units.iter().map(|unit| unit.dialect).fold(self.units[0].dialect, Dialect::later)
    }
}

/// Global variables.
impl<'a> LinkedStage<'a> {
    pub fn global_index(&self, name: &str) -> Option<usize> {
        self.global_indices.get(name).copied()
    }

    pub fn global(&self, name: &str) -> Option<&Variable> {
        self.global_index(name).map(|index| &self.globals[index])
    }

    fn add_globals(&mut self, unit: &'a TranslationUnit) -> Result {
        for variable in &unit.variables {
            // The checker has put each constant's value in place of its uses.
            if !variable.is_global || variable.storage() == Storage::Const {
                continue;
            }
            if let Some(index) = self.global_index(&variable.name) {
                merge(&mut self.globals[index], variable)?;
            } else {
                self.global_indices.insert(&variable.name, self.globals.len());
                self.globals.push(variable.clone());
            }
        }
        Ok(())
    }

    /// Constants have global names too, so they must agree with each other and with any variable of their name.
    fn check_constants(&self) -> Result {
        let mut first_declarations = FxHashMap::default();
        for variable in self.units.iter().flat_map(|unit| &unit.variables) {
            if !variable.is_global || variable.storage() != Storage::Const {
                continue;
            }
            let earlier = first_declarations.get(&variable.name).copied();
            if let Some(other) = earlier.or_else(|| self.global(&variable.name)) {
                common_type(other, variable)?;
                check_initializers(other, variable)?;
            }
            first_declarations.entry(&variable.name).or_insert(variable);
        }
        Ok(())
    }

    /// Sections 7.1 and 7.2.
    fn check_outputs(&self) -> Result {
        if self.dialect().has(Feature::PositionMustBeWritten) {
            let has_position = is_written(&self.globals, Builtin::Position);
            ensure!(has_position, None, "the vertex shader does not write `gl_Position`");
        }
        if let Some(outputs) = conflicting_color_outputs(&self.globals) {
            fail!(None, "the fragment shader writes both {outputs}");
        }
        Ok(())
    }

    /// Makes two stages see each uniform alike, since a program has one set of them (section 4.3.5).
    pub fn share_uniforms(&mut self, other: &mut Self) -> Result {
        for own in &mut self.globals {
            let Some(index) = other.global_index(&own.name) else { continue };
            let namesake = &mut other.globals[index];
            if own.storage() == Storage::Uniform && namesake.storage() == Storage::Uniform {
                merge(own, namesake)?;
                *namesake = own.clone();
            }
        }
        Ok(())
    }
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

/// Functions.
impl<'a> LinkedStage<'a> {
    fn add_functions(&mut self, unit: &'a TranslationUnit, unit_index: usize) -> Result {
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

    pub fn main(&self) -> Result<Definition<'a>> {
        if let Some(overloads) = self.definitions.get("main") {
            return Ok(overloads[0]);
        }
        let stage = self.stage;
        if self.units.iter().any(|unit| unit.may_be_cut_short) {
            fail!(None, "the {stage} shader has no `main`: {CUT_SHORT_REMARK}");
        }
        fail!(None, "the {stage} shader has no `main`")
    }

    /// Recursion is an error even in functions that never run (section 6.1.1). This searches the calls depth first,
    /// with a stack of its own, for one that leads back to a function on the path.
    fn check_recursion(&self) -> Result {
        let mut visits = FxHashMap::default();
        let mut path = Vec::new();
        for root in self.units.iter().flat_map(|unit| &unit.functions) {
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
