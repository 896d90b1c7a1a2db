//! The qualifiers of variables and parameters (sections 4.3 to 4.7), and `precision` statements.

use super::Parser;
use super::keywords::Role;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::{Token, TokenKind};
use crate::shader::glsl::qualifiers::{InterpolationMode, Layout, Qualifiers, Storage};
use crate::shader::glsl::tree::{Direction, Parameter};
use crate::shader::glsl::types::{ScalarType, Type};
use crate::shader::stage_kind::ShaderStage;

/// A declaration has at most one qualifier of each kind, in this order. But `layout` can stand anywhere before
/// `centroid`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Layout,
    Invariant,
    Interpolation,
    Centroid,
    Storage,
    /// That of a parameter.
    Direction,
    Precision,
}

/// The qualifiers that have been read, in order.
#[derive(Default)]
struct Words<'a>(Vec<(Kind, Token<'a>)>);

impl<'a> Words<'a> {
    fn get(&self, kind: Kind) -> Option<Token<'a>> {
        self.0.iter().find(|&&(read, _)| read == kind).map(|&(_, token)| token)
    }

    fn has(&self, kind: Kind) -> bool {
        self.get(kind).is_some()
    }

    fn text(&self, kind: Kind) -> &'a str {
        self.get(kind).map_or("", |token| token.text)
    }

    /// Whether they make sense only for a variable that passes between stages.
    fn are_for_interface(&self) -> bool {
        self.has(Kind::Invariant) || self.has(Kind::Interpolation) || self.has(Kind::Centroid)
    }
}

/// Variables.
impl<'a> Parser<'a> {
    /// Reads all that comes before the name in a declaration.
    pub(super) fn qualified_type(&mut self) -> Result<(Qualifiers, Type)> {
        let mut words = Words::default();
        let mut layout = Layout::default();
        while let Some(kind) = self.variable_qualifier(&words)
            && self.can_follow(&words, kind)
        {
            let token = self.advance();
            if !words.has(kind) {
                words.0.push((kind, token));
            }
            if kind == Kind::Layout {
                self.layout(&mut layout)?;
            }
        }
        if words.are_for_interface() && !words.has(Kind::Storage) {
            return self.unexpected(if self.has(Feature::GlobalInOut) { "`in` or `out`" } else { "`varying`" });
        }
        if matches!(words.text(Kind::Storage), "attribute" | "varying")
            && let Some(newer) = words.get(Kind::Interpolation).or(words.get(Kind::Layout))
        {
            fail!(newer.at, "`{}` needs `in` or `out`", newer.text);
        }
        let mut qualifiers = Qualifiers { layout, ..self.storage(&words).into() };
        qualifiers.is_invariant = words.has(Kind::Invariant);
        qualifiers.interpolation.is_centroid = words.has(Kind::Centroid);
        qualifiers.interpolation.mode = interpolation_mode(words.text(Kind::Interpolation));
        Ok((qualifiers, self.type_with(words.get(Kind::Precision))?))
    }

    /// The kind of the next token, if that can qualify a variable.
    fn variable_qualifier(&self, earlier: &Words) -> Option<Kind> {
        if !self.has_role(self.peek(), Role::Qualifier) {
            return None;
        }
        Some(match self.peek().text {
            "layout" => Kind::Layout,
            "invariant" => Kind::Invariant,
            "flat" | "smooth" | "noperspective" => Kind::Interpolation,
            "centroid" => Kind::Centroid,
            "varying" => Kind::Storage,
            "in" | "out" if self.has(Feature::GlobalInOut) => Kind::Storage,
            "const" | "attribute" | "uniform" if !earlier.are_for_interface() => Kind::Storage,
            _ if self.is_at_precision_qualifier() => Kind::Precision,
            _ => return None,
        })
    }

    fn can_follow(&self, earlier: &Words, kind: Kind) -> bool {
        if self.has(Feature::FreeQualifierOrder) {
            return kind == Kind::Layout || !earlier.has(kind);
        }
        let bound = if kind == Kind::Layout { Kind::Centroid } else { kind };
        !earlier.has(kind) && earlier.0.iter().all(|&(read, _)| read < bound)
    }

    fn storage(&self, words: &Words) -> Storage {
        match (words.text(Kind::Storage), self.checker.dialect().stage) {
            ("const", _) => Storage::Const,
            ("uniform", _) => Storage::Uniform,
            ("attribute", _) | ("in", ShaderStage::Vertex) => Storage::Attribute,
            ("varying", _) | ("out", ShaderStage::Vertex) | ("in", ShaderStage::Fragment) => Storage::Varying,
            ("out", ShaderStage::Fragment) => Storage::FragmentOutput,
            _ => Storage::Plain,
        }
    }

    /// Reads what follows `layout` (GLSL 3.30, section 4.3.8). Its names are not case-sensitive.
    fn layout(&mut self, layout: &mut Layout) -> Result {
        self.expect("(")?;
        loop {
            let name = self.peek();
            if name.kind != TokenKind::Word {
                return self.unexpected("a layout qualifier");
            }
            let field = match &*name.text.to_ascii_lowercase() {
                "location" if self.has(Feature::ExplicitLocations) => &mut layout.location,
                "index" if self.has(Feature::ExplicitLocations) => &mut layout.index,
                "binding" if self.has(Feature::SamplerBindings) => &mut layout.binding,
                _ => fail!(name.at, "layout qualifier `{}` is not supported in this shader", name.text),
            };
            let can_set = field.is_none() || self.has(Feature::FreeQualifierOrder);
            ensure!(can_set, name.at, "layout qualifier `{}` is repeated", name.text);
            self.advance();
            self.expect("=")?;
            *field = Some(self.layout_number()?);
            if !self.take(",") {
                return self.expect(")");
            }
        }
    }

    fn layout_number(&mut self) -> Result<u32> {
        let token = self.peek();
        let number = token.integer().or_else(|| token.unsigned_integer());
        let Some(number) = number.and_then(|number| i32::try_from(number).ok()) else {
            return self.unexpected("an integer that is not negative");
        };
        self.advance();
        Ok(number.cast_unsigned())
    }
}

fn interpolation_mode(word: &str) -> Option<InterpolationMode> {
    match word {
        "smooth" => Some(InterpolationMode::Smooth),
        "flat" => Some(InterpolationMode::Flat),
        "noperspective" => Some(InterpolationMode::NoPerspective),
        _ => None,
    }
}

/// Parameters (section 4.4).
impl Parser<'_> {
    /// Reads all that comes before a parameter's name.
    pub(super) fn qualified_parameter(&mut self) -> Result<Parameter> {
        let mut words = Words::default();
        while let Some(kind) = self.parameter_qualifier()
            && self.can_follow(&words, kind)
        {
            words.0.push((kind, self.advance()));
        }
        let direction = match words.text(Kind::Direction) {
            "out" => Direction::Out,
            "inout" => Direction::InOut,
            _ => Direction::In,
        };
        let ty = self.type_with(words.get(Kind::Precision))?;
        Ok(Parameter { ty, direction, is_const: words.has(Kind::Storage) })
    }

    fn parameter_qualifier(&self) -> Option<Kind> {
        match self.peek().text {
            "const" => Some(Kind::Storage),
            "in" | "out" | "inout" => Some(Kind::Direction),
            _ if self.is_at_precision_qualifier() => Some(Kind::Precision),
            _ => None,
        }
    }
}

/// Precision, which is checked and then dropped (GLSL 1.30, section 4.5).
impl Parser<'_> {
    fn is_at_precision_qualifier(&self) -> bool {
        matches!(self.peek().text, "lowp" | "mediump" | "highp") && self.has(Feature::Precision)
    }

    /// Reads the type of a field, which can have no other qualifier than a precision.
    pub(super) fn field_type(&mut self) -> Result<Type> {
        let precision = if self.is_at_precision_qualifier() { Some(self.advance()) } else { None };
        self.type_with(precision)
    }

    /// Reads a type, and checks that it can take the precision qualifier that came before it.
    fn type_with(&mut self, precision: Option<Token>) -> Result<Type> {
        let ty = self.type_specifier()?;
        if let Some(precision) = precision {
            let has_precision = match ty.without_array() {
                Type::Numeric(numeric) => numeric.scalar != ScalarType::Bool,
                other => matches!(other, Type::Sampler(_)),
            };
            ensure!(has_precision, precision.at, "{ty} cannot have a precision");
        }
        Ok(ty)
    }

    /// Reads the rest of `precision highp float;`.
    pub(super) fn default_precision(&mut self) -> Result {
        if !self.is_at_precision_qualifier() {
            return self.unexpected("`lowp`, `mediump` or `highp`");
        }
        let precision = self.advance();
        let ty = self.type_specifier()?;
        let has_default = ty == Type::FLOAT || ty == Type::INT || matches!(ty, Type::Sampler(_));
        ensure!(has_default, precision.at, "{ty} cannot have a default precision");
        self.expect(";")
    }
}
