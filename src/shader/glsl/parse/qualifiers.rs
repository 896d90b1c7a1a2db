//! The qualifiers of variables and parameters (sections 4.3 to 4.7), and `precision` statements.

use super::Parser;
use super::keywords::Role;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::Token;
use crate::shader::glsl::qualifiers::{InterpolationMode, Layout, Precision, Qualifiers, Storage};
use crate::shader::glsl::tree::{Direction, Parameter};
use crate::shader::glsl::types::Type;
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
    /// That of a parameter, or the second word of `varying out`.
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
    /// Reads all that comes before the type in a declaration. The member of a block has the block's storage.
    pub(super) fn qualifiers(&mut self, block_storage: Option<Storage>) -> Result<Qualifiers> {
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
        if words.are_for_interface() && !words.has(Kind::Storage) && block_storage.is_none() {
            return self.unexpected(if self.has(Feature::GlobalInOut) { "`in` or `out`" } else { "`varying`" });
        }
        self.check_old_storage(&words, block_storage.is_some() || self.is_at_block())?;
        let storage = if words.has(Kind::Storage) { self.storage(&words) } else { block_storage.unwrap_or_default() };
        let mut qualifiers = Qualifiers { layout, ..storage.into() };
        qualifiers.is_invariant = words.has(Kind::Invariant);
        qualifiers.interpolation.is_centroid = words.has(Kind::Centroid);
        qualifiers.interpolation.mode = interpolation_mode(words.text(Kind::Interpolation));
        qualifiers.precision = precision_named(words.text(Kind::Precision));
        Ok(qualifiers)
    }

    /// `attribute` and `varying` go with nothing that came after `in` and `out` had replaced them.
    fn check_old_storage(&self, words: &Words, is_for_block: bool) -> Result {
        let Some(old @ Token { text: "attribute" | "varying", .. }) = words.get(Kind::Storage) else { return Ok(()) };
        ensure!(!is_for_block, old.at, "a block cannot be `{}`", old.text);
        if let Some(layout) = words.get(Kind::Layout) {
            // `ARB_fragment_coord_conventions` spells `gl_FragCoord` as a varying.
            ensure!(self.has(Feature::FragCoordConventions), layout.at, "`layout` needs `in` or `out`");
        }
        if let Some(mode) = words.get(Kind::Interpolation) {
            ensure!(self.has(Feature::GpuShader4Spellings), mode.at, "`{}` needs `in` or `out`", mode.text);
        }
        Ok(())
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
            "out" if earlier.text(Kind::Storage) == "varying" && self.has_varying_out() => Kind::Direction,
            "in" | "out" if self.has(Feature::GlobalInOut) => Kind::Storage,
            "const" | "attribute" | "uniform" if !earlier.are_for_interface() => Kind::Storage,
            _ if self.is_at_precision_qualifier() => Kind::Precision,
            _ => return None,
        })
    }

    fn has_varying_out(&self) -> bool {
        self.has(Feature::GpuShader4Spellings) && self.checker.dialect().stage == ShaderStage::Fragment
    }

    fn can_follow(&self, earlier: &Words, kind: Kind) -> bool {
        if self.has(Feature::FreeQualifierOrder) {
            return kind == Kind::Layout || !earlier.has(kind);
        }
        let bound = match kind {
            Kind::Layout => Kind::Centroid,
            Kind::Interpolation if self.has(Feature::GpuShader4Spellings) => Kind::Storage,
            _ => kind,
        };
        !earlier.has(kind) && earlier.0.iter().all(|&(read, _)| read < bound)
    }

    fn storage(&self, words: &Words) -> Storage {
        match (words.text(Kind::Storage), self.checker.dialect().stage) {
            ("const", _) => Storage::Const,
            ("uniform", _) => Storage::Uniform,
            ("attribute", _) | ("in", ShaderStage::Vertex) => Storage::Attribute,
            ("out", ShaderStage::Fragment) => Storage::FragmentOutput,
            ("varying", ShaderStage::Fragment) if words.has(Kind::Direction) => Storage::FragmentOutput,
            ("in", _) | ("varying", ShaderStage::Fragment) => Storage::VaryingIn,
            _ => Storage::VaryingOut,
        }
    }
}

fn precision_named(word: &str) -> Option<Precision> {
    match word {
        "lowp" => Some(Precision::Low),
        "mediump" => Some(Precision::Medium),
        "highp" => Some(Precision::High),
        _ => None,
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
        let mut precision = precision_named(words.text(Kind::Precision));
        let ty = self.type_with(&mut precision)?;
        Ok(Parameter { ty, direction, is_const: words.has(Kind::Storage), precision })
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

/// Precision (GLSL 1.30, section 4.5).
impl Parser<'_> {
    fn is_at_precision_qualifier(&self) -> bool {
        precision_named(self.peek().text).is_some() && self.has(Feature::Precision)
    }

    pub(super) fn take_precision(&mut self) -> Option<Precision> {
        if self.is_at_precision_qualifier() { precision_named(self.advance().text) } else { None }
    }

    /// Reads a type, and changes the precision that came before it to the one that counts.
    pub(super) fn type_with(&mut self, precision: &mut Option<Precision>) -> Result<Type> {
        let start = self.peek();
        let ty = self.type_specifier()?;
        *precision = self.checker.at(start).precision_of(&ty, *precision)?;
        Ok(ty)
    }

    /// Reads the rest of `precision highp float;`.
    pub(super) fn default_precision(&mut self) -> Result {
        let Some(precision) = self.take_precision() else { return self.unexpected("`lowp`, `mediump` or `highp`") };
        let keyword = self.peek();
        let ty = self.type_specifier()?;
        self.checker.at(keyword).set_default_precision(keyword.text, &ty, precision)?;
        self.expect(";")
    }
}
