//! Variables and their parts in expressions (sections 5.5 to 5.7), and which of them can be written (section 5.8).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::Storage;
use crate::shader::glsl::tree::{Expression, ExpressionId, ExpressionKind, Swizzle, VariableId};
use crate::shader::glsl::types::{MAX_COMPONENTS, Numeric, Struct, Type};
use crate::shader::glsl::variable::{Builtin, Variable, conflicting_color_outputs};

/// The letters of one swizzle all come from one of these.
const COMPONENT_NAMES: [&str; 3] = ["xyzw", "rgba", "stpq"];

/// Reading.
impl<'a> Checker<'a> {
    pub fn variable(&mut self, name: &'a str) -> Result<ExpressionId> {
        let id = match self.resolve(name) {
            Some(Symbol::Variable(id)) => id,
            Some(_) => fail!(self.at, "`{name}` is not a variable"),
            None => fail!(self.at, "`{name}` is not declared"),
        };
        Ok(self.use_variable(id))
    }

    pub(super) fn use_variable(&mut self, id: VariableId) -> ExpressionId {
        let variable = self.note_use(id);
        let kind = match &variable.value {
            Some(value) if variable.storage() == Storage::Const => ExpressionKind::Constant(value.clone()),
            _ => ExpressionKind::Variable(id),
        };
        let ty = variable.ty.clone();
        self.add_expression(kind, ty)
    }

    pub(super) fn note_use(&mut self, id: VariableId) -> &Variable {
        let variable = &mut self.unit.variables[id];
        variable.is_used = true;
        // A constant index takes this back.
        variable.whole_uses += 1;
        variable
    }

    /// The variable that an expression is the whole of.
    fn named_variable(&self, expression: ExpressionId) -> Option<VariableId> {
        match self.unit.expressions[expression].kind {
            ExpressionKind::Variable(variable) | ExpressionKind::Member { variable, .. } => Some(variable),
            _ => None,
        }
    }

    /// `base.name`.
    pub fn member(&mut self, base: ExpressionId, name: &'a str) -> Result<ExpressionId> {
        match self.ty(base).clone() {
            Type::Struct(structure) => self.select_field(base, &structure, name),
            Type::Block(_) => self.select_member(base, name),
            Type::Numeric(vector) if vector.is_vector() => self.swizzle(base, vector, name),
            Type::Numeric(scalar) if scalar.is_scalar() && self.dialect.has(Feature::ScalarSwizzles) => {
                self.swizzle(base, scalar, name)
            }
            ty => fail!(self.at, "{ty} has no member `{name}`"),
        }
    }

    fn select_field(&mut self, base: ExpressionId, structure: &Struct, name: &str) -> Result<ExpressionId> {
        let Some((field, first_word)) = structure.field(name) else {
            fail!(self.at, "struct {} has no field `{name}`", structure.name)
        };
        let ty = field.ty.clone();
        self.select_part(ExpressionKind::Field { base, first_word }, ty, base, |word| first_word + word)
    }

    fn swizzle(&mut self, base: ExpressionId, vector: Numeric, letters: &str) -> Result<ExpressionId> {
        let parsed = COMPONENT_NAMES.iter().find_map(|names| parse_swizzle(letters, &names[..vector.rows]));
        let Some(components) = parsed else { fail!(self.at, "`{letters}` does not select components of {vector}") };
        let ty = Type::vector(vector.scalar, letters.len());
        self.select_part(ExpressionKind::Swizzle { base, components }, ty, base, |word| components[word].into())
    }

    /// `array.length()`.
    pub fn length(&mut self, array: ExpressionId) -> Result<ExpressionId> {
        self.require(Feature::ArrayLength, "`length()`")?;
        let ty = self.ty(array);
        match ty.index_count() {
            Some(length) if ty.is_array() || self.dialect.has(Feature::VectorLength) => Ok(self.literal(length as i32)),
            _ => fail!(self.at, "`length()` needs an array with a size, not {ty}"),
        }
    }

    /// `base[index]`.
    pub fn index(&mut self, base: ExpressionId, index: ExpressionId) -> Result<ExpressionId> {
        let at = self.at;
        let Some(element) = self.ty(base).indexed_type() else { fail!(at, "{} cannot be indexed", self.ty(base)) };
        ensure!(self.ty(index).is_scalar_integer(), at, "an index must be an int, not {}", self.ty(index));
        let kind = ExpressionKind::Index { base, index };
        let mut length = self.ty(base).index_count();
        let Some(position) = self.constant_integer(index) else {
            ensure!(length.is_some(), at, "an array needs a size before it can have an index that is not constant");
            self.check_variable_index(base)?;
            return Ok(self.add_expression(kind, element));
        };
        // An array without a size grows to fit its constant indices (section 4.1.9), as far as it may.
        if let Some(variable) = self.named_variable(base) {
            let variable = &mut self.unit.variables[variable];
            variable.length_needed = variable.length_needed.max(position.max(0) as usize + 1);
            variable.whole_uses -= 1;
            length = length.or(variable.max_length());
        }
        let stride = element.words();
        let length = length.unwrap_or(limits::OBJECT_WORDS / stride);
        ensure!((0..length as i32).contains(&position), at, "index {position} is outside 0 to {}", length - 1);
        self.select_part(kind, element, base, |word| position as usize * stride + word)
    }

    /// Some arrays take only constant indices.
    fn check_variable_index(&self, array: ExpressionId) -> Result {
        let ty = self.ty(array);
        if let Type::Sampler(_) = ty.without_array() {
            let is_allowed = self.dialect.has(Feature::VariableSamplerIndices);
            ensure!(is_allowed, self.at, "the index of an array of samplers must be constant");
        }
        let storage = self.named_variable(array).map(|variable| self.unit.variables[variable].storage());
        if ty.is_array() && storage == Some(Storage::FragmentOutput) {
            let is_allowed = !self.dialect.has(Feature::ConstantOutputIndices);
            ensure!(is_allowed, self.at, "the index of an array of outputs must be constant");
        }
        Ok(())
    }
}

/// Writing.
impl Checker<'_> {
    /// Checks that an expression is an l-value, and notes that its variable is written.
    pub(super) fn note_write(&mut self, target: ExpressionId) -> Result {
        let id = self.written_variable(target)?;
        let variable = &mut self.unit.variables[id];
        let is_writable = match variable.storage() {
            Storage::Plain | Storage::VaryingOut | Storage::FragmentOutput | Storage::SystemOutput => true,
            Storage::Const | Storage::Uniform | Storage::Attribute | Storage::VaryingIn | Storage::SystemInput => false,
        };
        ensure!(is_writable, self.at, "`{}` is read-only", variable.name);
        if variable.is_written {
            return Ok(());
        }
        variable.is_written = true;
        let is_builtin_color = matches!(variable.builtin, Some(Builtin::FragColor | Builtin::FragData));
        if is_builtin_color || variable.storage() == Storage::FragmentOutput {
            self.note_color_write(id)?;
        }
        Ok(())
    }

    fn note_color_write(&mut self, id: VariableId) -> Result {
        let first = *self.written_color.get_or_insert(id);
        let variables = &self.unit.variables;
        if variables[first].builtin != variables[id].builtin
            && let Some(outputs) = conflicting_color_outputs(variables)
        {
            fail!(self.at, "a shader cannot write both {outputs}");
        }
        Ok(())
    }

    /// Follows fields, indices and swizzles down to the variable that they are parts of.
    fn written_variable(&self, mut target: ExpressionId) -> Result<VariableId> {
        loop {
            let Expression { kind, ty, .. } = &self.unit.expressions[target];
            target = match *kind {
                ExpressionKind::Variable(variable) | ExpressionKind::Member { variable, .. } => return Ok(variable),
                ExpressionKind::Field { base, .. } | ExpressionKind::Index { base, .. } => base,
                ExpressionKind::Swizzle { base, components } => {
                    let repeats = (1..ty.words()).any(|index| components[..index].contains(&components[index]));
                    ensure!(!repeats, self.at, "a swizzle that repeats a component cannot be written");
                    base
                }
                _ => fail!(self.at, "only a variable or a part of one can be written"),
            };
        }
    }
}

/// Finds each letter among `names`, which has one for each component of the vector.
fn parse_swizzle(letters: &str, names: &str) -> Option<Swizzle> {
    if !(1..=MAX_COMPONENTS).contains(&letters.len()) {
        return None;
    }
    let mut components = Swizzle::default();
    for (component, letter) in components.iter_mut().zip(letters.chars()) {
        *component = names.find(letter)? as u8;
    }
    Some(components)
}
