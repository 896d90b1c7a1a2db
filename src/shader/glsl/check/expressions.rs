//! Operators, and the evaluation of constant expressions.

use super::*;
use crate::shader::glsl::builtin::{Binding, Math};
use crate::shader::glsl::limits;
use crate::shader::glsl::operations::{self, Operand};
use crate::shader::glsl::types::{Numeric, Scalar};
use crate::shader::ir::Value;

/// Building and folding.
impl<'a> Checker<'a> {
    pub fn ty(&self, expression: ExpressionId) -> &Type {
        &self.unit.expressions[expression].ty
    }

    pub(super) fn constant(&self, expression: ExpressionId) -> Option<&Constant> {
        if let ExpressionKind::Constant(words) = &self.unit.expressions[expression].kind { Some(words) } else { None }
    }

    pub(super) fn integer(&self, expression: ExpressionId) -> Option<i32> {
        let words = self.constant(expression).filter(|_| *self.ty(expression) == Type::INT)?;
        words[0].bits().map(|bits| bits as i32)
    }

    pub(super) fn add(&mut self, kind: ExpressionKind, ty: Type) -> ExpressionId {
        let all_light =
            |operands: &[ExpressionId]| operands.iter().all(|&operand| self.unit.expressions[operand].is_light);
        let is_light = match kind {
            ExpressionKind::Constant(_) | ExpressionKind::Variable(_) => true,
            ExpressionKind::Field(base, _) | ExpressionKind::Swizzle(base, _) => all_light(&[base]),
            ExpressionKind::Index(first, second) | ExpressionKind::Sequence(first, second) => {
                all_light(&[first, second])
            }
            ExpressionKind::Apply(_, ref operands) => all_light(operands),
            ExpressionKind::Choose { condition, yes, no } => all_light(&[condition, yes, no]),
            ExpressionKind::Lookup(..) | ExpressionKind::Call(..) | ExpressionKind::Assign { .. } => false,
        };
        self.unit.expressions.push(Expression { kind, ty, is_light });
        self.unit.expressions.len() - 1
    }

    pub fn literal(&mut self, value: impl Into<Value>) -> ExpressionId {
        let value = value.into();
        self.add(ExpressionKind::Constant([value].into()), Type::vector(value.ty, 1))
    }

    fn charge_constant(&mut self, words: usize) -> Result {
        self.constant_words += words;
        let limit = limits::CONSTANT_WORDS;
        let fits = self.constant_words <= limit && crate::shader::headroom::charge(32 * words);
        ensure!(fits, self.at, "the shader's constants have more than {limit} components");
        Ok(())
    }

    pub(super) fn apply(
        &mut self,
        operation: Operation,
        operands: Vec<ExpressionId>,
        ty: Type,
    ) -> Result<ExpressionId> {
        if operands.iter().any(|&operand| self.constant(operand).is_none()) {
            return Ok(self.add(ExpressionKind::Apply(operation, operands), ty));
        }
        self.charge_constant(operands.iter().map(|&operand| self.ty(operand).words()).sum())?;
        let constant = |&operand: &ExpressionId| match &self.unit.expressions[operand] {
            Expression { kind: ExpressionKind::Constant(words), ty, .. } => Some(Operand { ty, words }),
            _ => None,
        };
        let operands: Vec<_> = operands.iter().filter_map(constant).collect();
        let words = operations::apply(&mut self.evaluator, operation, &operands, &ty);
        Ok(self.add(ExpressionKind::Constant(words.into()), ty))
    }

    /// Applies the built-in function that an operator stands for, to give a `bool`.
    fn predicate(&mut self, name: &str, operands: &[ExpressionId]) -> Result<ExpressionId> {
        let function = Math::named(name).expect("operators name functions that exist");
        self.apply(Operation::Math(function), operands.to_vec(), Type::BOOL)
    }

    /// Adds an expression that picks words out of `base`, or the constant that it gives.
    fn pick(
        &mut self,
        kind: ExpressionKind,
        base: ExpressionId,
        ty: Type,
        word: impl Fn(usize) -> usize,
    ) -> Result<ExpressionId> {
        let Some(words) = self.constant(base) else { return Ok(self.add(kind, ty)) };
        let picked = (0..ty.words()).map(|index| words[word(index)]).collect();
        self.charge_constant(ty.words())?;
        Ok(self.add(ExpressionKind::Constant(picked), ty))
    }

    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        let widened = from.numeric().filter(|from| from.scalar == Scalar::Int && self.dialect.version >= Version::V120);
        from == to || widened.is_some_and(|from| *to == Type::floats(from.rows))
    }

    /// Converts implicitly.
    pub(super) fn coerce(&mut self, value: ExpressionId, ty: &Type) -> Result<ExpressionId> {
        let given = self.ty(value);
        ensure!(self.converts(given, ty), self.at, "expected a value of type {ty}, found {given}");
        if given == ty { Ok(value) } else { self.apply(Operation::Construct, vec![value], ty.clone()) }
    }

    /// Makes `value` floating-point if `other` is and the version allows it.
    fn promote(&mut self, value: ExpressionId, other: ExpressionId) -> Result<ExpressionId> {
        let (Some(shape), Some(other)) = (self.ty(value).numeric(), self.ty(other).numeric()) else { return Ok(value) };
        let promoted = Type::Numeric(Numeric { scalar: other.scalar, ..shape });
        if self.converts(self.ty(value), &promoted) { self.coerce(value, &promoted) } else { Ok(value) }
    }

    /// Checks that values of a type can be assigned or compared whole.
    pub(super) fn check_copy(&self, ty: &Type) -> Result {
        let is_allowed = *ty != Type::Void && !ty.has_sampler() && !ty.is_unsized();
        ensure!(is_allowed, self.at, "values of type {ty} cannot be assigned or compared");
        if matches!(ty, Type::Array(..)) {
            self.needs(Version::V120, "assigning or comparing an array")
        } else {
            Ok(())
        }
    }

    pub fn condition(&self, value: ExpressionId) -> Result<ExpressionId> {
        ensure!(*self.ty(value) == Type::BOOL, self.at, "expected a value of type bool, found {}", self.ty(value));
        Ok(value)
    }
}

/// Variables and their parts.
impl<'a> Checker<'a> {
    pub fn variable(&mut self, name: &'a str) -> Result<ExpressionId> {
        let id = match self.resolve(name) {
            Some(Meaning::Variable(id)) => id,
            Some(_) => fail!(self.at, "`{name}` is not a variable"),
            None => fail!(self.at, "`{name}` is not declared"),
        };
        let variable = &mut self.unit.variables[id];
        variable.is_used = true;
        variable.whole_uses += 1;
        let constant = variable.value.clone().filter(|_| variable.qualifiers.storage == Storage::Const);
        let ty = variable.ty.clone();
        Ok(self.add(constant.map_or(ExpressionKind::Variable(id), ExpressionKind::Constant), ty))
    }

    pub fn member(&mut self, base: ExpressionId, name: &str) -> Result<ExpressionId> {
        match self.ty(base).clone() {
            Type::Struct(inner) => {
                let Some(index) = inner.fields.iter().position(|field| *field.name == *name) else {
                    fail!(self.at, "struct {} has no field `{name}`", inner.name)
                };
                let offset = inner.fields[..index].iter().map(|field| field.ty.words()).sum();
                self.pick(ExpressionKind::Field(base, offset), base, inner.fields[index].ty.clone(), |word| {
                    offset + word
                })
            }
            ref ty @ Type::Numeric(Numeric { scalar, columns: 1, rows: rows @ 2.. }) => {
                let read = |set: &str| name.chars().map(|letter| set[..rows].find(letter)).collect::<Option<Vec<_>>>();
                let Some(picks) = ["xyzw", "rgba", "stpq"].into_iter().find_map(read).filter(|picks| picks.len() <= 4)
                else {
                    fail!(self.at, "`{name}` does not select components of {ty}")
                };
                let swizzle = std::array::from_fn(|index| picks.get(index).map_or(0, |&pick| pick as u8));
                self.pick(ExpressionKind::Swizzle(base, swizzle), base, Type::vector(scalar, picks.len()), |word| {
                    picks[word]
                })
            }
            ty => fail!(self.at, "{ty} has no member `{name}`"),
        }
    }

    pub fn length(&mut self, array: ExpressionId) -> Result<ExpressionId> {
        self.needs(Version::V120, "`length()`")?;
        match *self.ty(array) {
            Type::Array(_, Some(length)) => Ok(self.literal(length as i32)),
            ref ty => fail!(self.at, "`length()` needs an array with a size, not {ty}"),
        }
    }

    pub fn index(&mut self, base: ExpressionId, index: ExpressionId) -> Result<ExpressionId> {
        let at = self.at;
        let Some((element, length)) = self.ty(base).indexed() else { fail!(at, "{} cannot be indexed", self.ty(base)) };
        ensure!(*self.ty(index) == Type::INT, at, "an index must be an int, not {}", self.ty(index));
        let kind = ExpressionKind::Index(base, index);
        let Some(position) = self.integer(index) else {
            ensure!(length.is_some(), at, "an array needs a size before it can have an index that is not constant");
            return Ok(self.add(kind, element));
        };
        let (stride, mut length) = (element.words(), length);
        if let ExpressionKind::Variable(variable) = self.unit.expressions[base].kind {
            let variable = &mut self.unit.variables[variable];
            variable.length_needed = variable.length_needed.max(position.max(0) as usize + 1);
            variable.whole_uses -= 1;
            length = length.or(variable.binding.and_then(Binding::longest));
        }
        let length = length.unwrap_or(limits::OBJECT_WORDS / stride);
        ensure!((0..length as i32).contains(&position), at, "index {position} is outside 0 to {}", length - 1);
        self.pick(kind, base, element, |word| position as usize * stride + word)
    }

    /// Checks that an expression can be written, and notes that its variable is.
    pub(super) fn write(&mut self, mut target: ExpressionId) -> Result {
        let variable = loop {
            let Expression { kind, ty, .. } = &self.unit.expressions[target];
            target = match *kind {
                ExpressionKind::Variable(variable) => break &mut self.unit.variables[variable],
                ExpressionKind::Field(base, _) | ExpressionKind::Index(base, _) => base,
                ExpressionKind::Swizzle(base, picks) => {
                    let is_distinct = (1..ty.words()).all(|index| !picks[..index].contains(&picks[index]));
                    ensure!(is_distinct, self.at, "a swizzle that repeats a component cannot be written");
                    base
                }
                _ => fail!(self.at, "only a variable or a part of one can be written"),
            };
        };
        let is_writable = match variable.qualifiers.storage {
            Storage::Plain | Storage::SystemOutput => true,
            Storage::Varying => self.dialect.kind == ShaderStage::Vertex,
            _ => false,
        };
        ensure!(is_writable, self.at, "`{}` is read-only", variable.name);
        let is_first_write = !std::mem::replace(&mut variable.is_written, true);
        if is_first_write && matches!(variable.binding, Some(Binding::FragColor | Binding::FragData)) {
            let is_written =
                |binding| self.unit.variables.iter().any(|other| other.is_written && other.binding == Some(binding));
            let has_both = is_written(Binding::FragColor) && is_written(Binding::FragData);
            ensure!(!has_both, self.at, "a shader cannot write both `gl_FragColor` and `gl_FragData`");
        }
        Ok(())
    }
}

/// Operators.
impl Checker<'_> {
    fn arithmetic_operator(&self, operator: &str) -> Result<Arithmetic> {
        Ok(match operator {
            "+" | "+=" | "++" => Arithmetic::Add,
            "-" | "-=" | "--" => Arithmetic::Subtract,
            "*" | "*=" => Arithmetic::Multiply,
            "/" | "/=" => Arithmetic::Divide,
            _ => fail!(self.at, "operator `{operator}` is reserved in this version of GLSL"),
        })
    }

    fn number(&self, operator: &str, operand: ExpressionId) -> Result<Numeric> {
        match self.ty(operand) {
            &Type::Numeric(numeric) if numeric.scalar != Scalar::Bool => Ok(numeric),
            ty => fail!(self.at, "operator `{operator}` does not apply to {ty}"),
        }
    }

    fn mismatch<T>(&self, operator: &str, left: ExpressionId, right: ExpressionId) -> Result<T> {
        fail!(self.at, "operator `{operator}` does not apply to {} and {}", self.ty(left), self.ty(right))
    }

    fn arithmetic_type(&self, operator: &str, left: ExpressionId, right: ExpressionId) -> Result<Type> {
        let (a, b) = (self.number(operator, left)?, self.number(operator, right)?);
        let is_product = operator.starts_with('*') && (a.is_matrix() || b.is_matrix());
        let shape = match () {
            () if a.scalar != b.scalar => None,
            () if a.words() == 1 => Some(b),
            () if b.words() == 1 => Some(a),
            () if !is_product => (a == b).then_some(a),
            () if a.is_matrix() => (a.columns == b.rows).then_some(Numeric { columns: b.columns, ..a }),
            () => (a.rows == b.rows).then_some(Numeric { rows: b.columns, ..a }),
        };
        shape.map_or_else(|| self.mismatch(operator, left, right), |shape| Ok(Type::Numeric(shape)))
    }

    pub fn unary(&mut self, operator: &str, operand: ExpressionId) -> Result<ExpressionId> {
        if operator == "!" {
            return self.predicate("not", &[self.condition(operand)?]);
        }
        let is_negation = self.arithmetic_operator(operator)? == Arithmetic::Subtract;
        let ty = Type::Numeric(self.number(operator, operand)?);
        self.apply(if is_negation { Operation::Negate } else { Operation::Construct }, vec![operand], ty)
    }

    pub fn increment(&mut self, operator: &str, target: ExpressionId, gives_old_value: bool) -> Result<ExpressionId> {
        let shape = self.number(operator, target)?;
        self.write(target)?;
        let value = if shape.scalar == Scalar::Int { self.literal(1) } else { self.literal(1.0) };
        let operator = Some(self.arithmetic_operator(operator)?);
        Ok(self.add(ExpressionKind::Assign { target, operator, value, gives_old_value }, Type::Numeric(shape)))
    }

    pub fn binary(&mut self, operator: &str, left: ExpressionId, right: ExpressionId) -> Result<ExpressionId> {
        let (left, right) = (self.promote(left, right)?, self.promote(right, left)?);
        let is_same_type = self.ty(left) == self.ty(right);
        match operator {
            "&&" | "||" | "^^" if !is_same_type || *self.ty(left) != Type::BOOL => self.mismatch(operator, left, right),
            "^^" => self.predicate("notEqual", &[left, right]),
            "&&" | "||" => {
                let decided = self.literal(operator == "||");
                if operator == "||" { self.choose(left, decided, right) } else { self.choose(left, right, decided) }
            }
            "==" | "!=" | "<" | ">" | "<=" | ">=" if !is_same_type => self.mismatch(operator, left, right),
            "==" | "!=" => {
                self.check_copy(self.ty(left))?;
                let is_equal = self.apply(Operation::Equal, vec![left, right], Type::BOOL)?;
                if operator == "==" { Ok(is_equal) } else { self.predicate("not", &[is_equal]) }
            }
            "<" | ">" | "<=" | ">=" if self.number(operator, left)?.words() > 1 => self.mismatch(operator, left, right),
            "<" => self.predicate("lessThan", &[left, right]),
            ">" => self.predicate("greaterThan", &[left, right]),
            "<=" => self.predicate("lessThanEqual", &[left, right]),
            ">=" => self.predicate("greaterThanEqual", &[left, right]),
            _ => {
                let operation = Operation::Arithmetic(self.arithmetic_operator(operator)?);
                self.apply(operation, vec![left, right], self.arithmetic_type(operator, left, right)?)
            }
        }
    }

    pub fn assign(&mut self, symbol: &str, target: ExpressionId, value: ExpressionId) -> Result<ExpressionId> {
        let ty = self.ty(target).clone();
        self.write(target)?;
        self.check_copy(&ty)?;
        let (operator, value) = if symbol == "=" {
            (None, self.coerce(value, &ty)?)
        } else {
            let (operator, value) = (self.arithmetic_operator(symbol)?, self.promote(value, target)?);
            if self.arithmetic_type(symbol, target, value)? != ty {
                return self.mismatch(symbol, target, value);
            }
            (Some(operator), value)
        };
        Ok(self.add(ExpressionKind::Assign { target, operator, value, gives_old_value: false }, ty))
    }

    pub fn choose(&mut self, condition: ExpressionId, yes: ExpressionId, no: ExpressionId) -> Result<ExpressionId> {
        self.condition(condition)?;
        let (yes, no) = (self.promote(yes, no)?, self.promote(no, yes)?);
        let ty = self.ty(yes).clone();
        if ty != *self.ty(no) {
            return self.mismatch("?:", yes, no);
        }
        if ty != Type::Void {
            self.check_copy(&ty)?;
        }
        Ok(match [condition, yes, no].map(|operand| self.constant(operand)) {
            [Some(condition), Some(_), Some(_)] => [yes, no][usize::from(condition[0] == false.into())],
            _ => self.add(ExpressionKind::Choose { condition, yes, no }, ty),
        })
    }

    pub fn sequence(&mut self, first: ExpressionId, second: ExpressionId) -> Result<ExpressionId> {
        let ty = self.ty(second).clone();
        ensure!(!ty.is_unsized(), self.at, "an array needs a size before it can be used whole");
        let is_constant = self.constant(first).and(self.constant(second)).is_some();
        Ok(if is_constant { second } else { self.add(ExpressionKind::Sequence(first, second), ty) })
    }
}
