//! Joins the shaders of one stage: their global variables and their functions.

use crate::shader::glsl::builtin::Binding;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::ShaderStage;
use crate::shader::glsl::source::CUT_SHORT_REMARK;
use crate::shader::glsl::tree::*;
use crate::shader::glsl::types::{Scalar, Type};
use crate::shader::ir::Value;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A function with its body, and the index of the unit that it is in.
#[derive(Clone, Copy)]
pub struct Definition<'a> {
    pub unit: usize,
    pub id: FunctionId,
    pub function: &'a Function,
    pub body: &'a Body,
}

pub struct Stage<'a> {
    pub kind: ShaderStage,
    pub units: Vec<&'a Unit>,
    /// Each global variable, with all that its declarations say of it.
    pub globals: Vec<Variable>,
    global_indices: FxHashMap<&'a str, usize>,
    definitions: FxHashMap<&'a str, Vec<Definition<'a>>>,
}

impl<'a> Stage<'a> {
    pub fn join(kind: ShaderStage, units: &'a [Arc<Unit>]) -> Result<Option<Self>> {
        let units: Vec<&Unit> = units.iter().map(Arc::as_ref).filter(|unit| unit.kind == kind).collect();
        if units.is_empty() {
            return Ok(None);
        }
        let (global_indices, definitions) = Default::default();
        let mut stage = Self { kind, units: units.clone(), globals: Vec::new(), global_indices, definitions };
        for (index, unit) in units.into_iter().enumerate() {
            stage.add_globals(unit)?;
            stage.add_functions(index, unit)?;
        }
        stage.check_constants()?;
        stage.main()?;
        stage.check_recursion()?;
        stage.check_outputs()?;
        Ok(Some(stage))
    }

    pub fn global_index(&self, name: &str) -> Option<usize> {
        self.global_indices.get(name).copied()
    }

    pub fn global(&self, name: &str) -> Option<&Variable> {
        self.global_index(name).map(|index| &self.globals[index])
    }

    fn add_globals(&mut self, unit: &'a Unit) -> Result {
        // A constant has been replaced by its value, so it stays within its shader.
        let is_shared = |variable: &&Variable| variable.is_global && variable.qualifiers.storage != Storage::Const;
        for variable in unit.variables.iter().filter(is_shared) {
            let index = *self.global_indices.entry(&variable.name).or_insert(self.globals.len());
            match self.globals.get_mut(index) {
                Some(earlier) => merge(earlier, variable)?,
                None => self.globals.push(variable.clone()),
            }
        }
        Ok(())
    }

    /// Constants share the stage's one space of global names (GLSL 1.20, section 4.2), so they must agree with each
    /// other and with any variable of their name.
    fn check_constants(&self) -> Result {
        let mut first_declarations = FxHashMap::default();
        for variable in self.units.iter().flat_map(|unit| &unit.variables) {
            if !variable.is_global || variable.qualifiers.storage != Storage::Const {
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

    fn add_functions(&mut self, index: usize, unit: &'a Unit) -> Result {
        for (id, function) in unit.functions.iter().enumerate() {
            let Some(body) = &function.body else { continue };
            ensure!(self.definition(function).is_none(), None, "function `{}` is defined twice", function.name);
            self.definitions.entry(&function.name).or_default().push(Definition { unit: index, id, function, body });
        }
        Ok(())
    }

    /// The definition that a prototype from any of the shaders stands for.
    pub fn definition(&self, prototype: &Function) -> Option<Definition<'a>> {
        let wanted = &prototype.parameters;
        self.definitions.get(&*prototype.name)?.iter().copied().find(|Definition { function, .. }| {
            let mut pairs = function.parameters.iter().zip(wanted);
            function.parameters.len() == wanted.len() && pairs.all(|(a, b)| a.ty.matches(&b.ty))
        })
    }

    pub fn main(&self) -> Result<Definition<'a>> {
        match self.definitions.get("main") {
            Some(definitions) => Ok(definitions[0]),
            None if self.units.iter().any(|unit| unit.may_be_cut_short) => {
                fail!(None, "the {} shader has no `main`: {CUT_SHORT_REMARK}", self.kind.name())
            }
            None => fail!(None, "the {} shader has no `main`", self.kind.name()),
        }
    }

    /// Walks the calls depth first, with a stack of its own.
    fn check_recursion(&self) -> Result {
        // Whether each function that has been reached is still on the path.
        let mut reached = FxHashMap::default();
        let mut path: Vec<(Definition, usize)> = Vec::new();
        let mut roots = self.units.iter().flat_map(|unit| &unit.functions);
        loop {
            let callee = match path.last_mut() {
                None => match roots.next() {
                    Some(root) => root,
                    None => return Ok(()),
                },
                Some((caller, next)) if *next == caller.body.calls.len() => {
                    reached.insert((caller.unit, caller.id), false);
                    path.pop();
                    continue;
                }
                Some((caller, next)) => {
                    *next += 1;
                    &self.units[caller.unit].functions[caller.body.calls[*next - 1]]
                }
            };
            let Some(callee) = self.definition(callee) else { continue };
            match reached.get(&(callee.unit, callee.id)) {
                Some(true) => fail!(None, "function `{}` is recursive", callee.function.name),
                Some(false) => {}
                None => {
                    reached.insert((callee.unit, callee.id), true);
                    path.push((callee, 0));
                }
            }
        }
    }

    fn check_outputs(&self) -> Result {
        let writes = |binding| self.globals.iter().any(|global| global.is_written && global.binding == Some(binding));
        let has_position = self.kind != ShaderStage::Vertex || writes(Binding::Position);
        ensure!(has_position, None, "the vertex shader does not write `gl_Position`");
        let has_both = writes(Binding::FragColor) && writes(Binding::FragData);
        ensure!(!has_both, None, "the fragment shader writes both `gl_FragColor` and `gl_FragData`");
        Ok(())
    }

    /// Makes both stages see each uniform alike.
    pub fn share_uniforms(&mut self, other: &mut Self) -> Result {
        let is_uniform = |variable: &Variable| variable.qualifiers.storage == Storage::Uniform;
        for uniform in self.globals.iter_mut().filter(|variable| is_uniform(variable)) {
            if let Some(index) = other.global_index(&uniform.name).filter(|&index| is_uniform(&other.globals[index])) {
                merge(uniform, &other.globals[index])?;
                other.globals[index] = uniform.clone();
            }
        }
        Ok(())
    }
}

/// The type of a variable that has two declarations, of which one may leave an array's size open.
pub fn common_type(a: &Variable, b: &Variable) -> Result<Type> {
    let (name, needed) = (&a.name, a.length_needed.max(b.length_needed));
    match (&a.ty, &b.ty) {
        (Type::Array(element, None), sized @ Type::Array(other, Some(length)))
        | (sized @ Type::Array(element, Some(length)), Type::Array(other, None))
            if element.matches(other) =>
        {
            ensure!(needed <= *length, None, "`{name}` has {length} elements, but is indexed with {}", needed - 1);
            Ok(sized.clone())
        }
        (first, second) if first.matches(second) => Ok(first.clone()),
        (first, second) => fail!(None, "`{name}` is declared both as {first} and as {second}"),
    }
}

/// Several initializers of one global must be constant and have one value (GLSL 1.20, section 4.3).
fn check_initializers(first: &Variable, second: &Variable) -> Result {
    if !first.has_initializer || !second.has_initializer {
        return Ok(());
    }
    let agree = match (&first.value, &second.value) {
        (Some(first), Some(second)) => first.iter().zip(second.iter()).all(|(&a, &b)| is_same_number(a, b)),
        _ => false,
    };
    ensure!(agree, None, "the initializers of `{}` are not the same constant", first.name);
    Ok(())
}

/// Zero is the same number with either sign.
fn is_same_number(a: Value, b: Value) -> bool {
    let as_float = |value: Value| value.bits().map(f32::from_bits);
    a == b || (a.ty == Scalar::Float && as_float(a) == as_float(b))
}

fn merge(into: &mut Variable, other: &Variable) -> Result {
    let name = &other.name;
    into.ty = common_type(into, other)?;
    if into.binding.is_some() {
        into.qualifiers.is_invariant |= other.qualifiers.is_invariant;
    } else {
        ensure!(into.qualifiers == other.qualifiers, None, "`{name}` is declared with different qualifiers");
    }
    check_initializers(into, other)?;
    into.value = into.value.take().or_else(|| other.value.clone());
    into.length_needed = into.length_needed.max(other.length_needed);
    into.has_initializer |= other.has_initializer;
    into.is_used |= other.is_used;
    into.whole_uses += other.whole_uses;
    into.is_written |= other.is_written;
    Ok(())
}
