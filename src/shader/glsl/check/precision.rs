//! Precision qualifiers (GLSL 1.30 and GLSL ES 3.00, section 4.5).

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::Precision;
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::stage_kind::ShaderStage;

impl<'a> Checker<'a> {
    /// `precision highp float;`, which holds to the end of its scope.
    pub fn set_default_precision(&mut self, keyword: &'a str, ty: &Type, precision: Precision) -> Result {
        ensure!(default_holder(ty).as_ref() == Some(ty), self.at, "{ty} cannot have a default precision");
        if self.dialect.has(Feature::MeaningfulPrecision) {
            self.symbols.declare(keyword, Symbol::Precision(precision));
        }
        Ok(())
    }

    /// The precision of a declaration, given the one that it spells out. It is `None` wherever it means nothing.
    pub fn precision_of(&self, ty: &Type, written: Option<Precision>) -> Result<Option<Precision>> {
        let Some(holder) = default_holder(ty) else {
            ensure!(written.is_none(), self.at, "{ty} cannot have a precision");
            return Ok(None);
        };
        if !self.dialect.has(Feature::MeaningfulPrecision) {
            return Ok(None);
        }
        let precision = written.or_else(|| self.default_precision(&holder.to_string()));
        ensure!(precision.is_some(), self.at, "{holder} has no default precision, so {ty} needs one");
        Ok(precision)
    }

    fn default_precision(&self, keyword: &str) -> Option<Precision> {
        if let Some(&Symbol::Precision(precision)) = self.symbols.find(keyword) {
            return Some(precision);
        }
        match keyword {
            "float" | "int" if self.dialect.stage == ShaderStage::Vertex => Some(Precision::High),
            "int" => Some(Precision::Medium),
            "sampler2D" | "samplerCube" => Some(Precision::Low),
            _ => None,
        }
    }
}

/// The type whose default precision holds for another. `None` if that has no precision.
fn default_holder(ty: &Type) -> Option<Type> {
    match ty.without_array() {
        Type::Numeric(numeric) if numeric.scalar == ScalarType::Float => Some(Type::FLOAT),
        Type::Numeric(numeric) if numeric.scalar.is_integer() => Some(Type::INT),
        sampler @ Type::Sampler(_) => Some(sampler.clone()),
        _ => None,
    }
}
