//! The statements that introduce names.

use super::bindings::{Attribute, Outcome, Parameter};
use super::instructions::Mnemonic;
use super::parser::{Array, Parser};
use super::{Kind, Resources, Result};

/// Bounds the memory of all arrays together, since one vector may be bound many times.
const MAX_ARRAY_ELEMENTS: usize = 16 * Resources::MAX.parameters;

#[derive(Clone, Copy)]
pub enum Symbol {
    Temporary(usize),
    Address(usize),
    Attribute(Attribute),
    Outcome(Outcome),
    Parameter(Parameter),
    Array(usize),
}

impl<'a> Parser<'a> {
    /// Reads a declaration if one comes next.
    pub fn declaration(&mut self) -> Result<bool> {
        let keyword = self.scanner.token;
        if !self.is_declaration_keyword(keyword) {
            return Ok(false);
        }
        self.scanner.advance();
        loop {
            let name = self.new_name()?;
            let symbol = self.definition(keyword)?;
            self.symbols.insert(name, symbol);
            if !(matches!(keyword, "TEMP" | "ADDRESS") && self.scanner.accept(",")) {
                return Ok(true);
            }
        }
    }

    fn is_declaration_keyword(&self, word: &str) -> bool {
        matches!((word, self.kind), ("ALIAS" | "ATTRIB" | "OUTPUT" | "PARAM" | "TEMP", _) | ("ADDRESS", Kind::Vertex))
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let name = self.scanner.word("a name")?;
        let is_reserved = self.is_declaration_keyword(name)
            || ["END", "OPTION", "program", "result", "state", self.attribute_root()].contains(&name)
            || (name, self.kind) == ("texture", Kind::Fragment)
            || name.starts_with(|first: char| first.is_ascii_digit())
            || Mnemonic::find(name, self.kind).is_some();
        self.scanner.check(!is_reserved, "the word is reserved")?;
        self.scanner.check(!self.symbols.contains_key(name), "the name is already declared")?;
        Ok(name)
    }

    pub fn symbol(&mut self) -> Result<Symbol> {
        let name = self.scanner.word("a name")?;
        self.symbols.get(name).map_or_else(|| self.scanner.fail("the name is not declared"), |&symbol| Ok(symbol))
    }

    fn definition(&mut self, keyword: &str) -> Result<Symbol> {
        match keyword {
            "TEMP" => {
                self.temporaries.push([0.0.into(); 4]);
                return Ok(Symbol::Temporary(self.temporaries.len() - 1));
            }
            "ADDRESS" => {
                self.addresses.push(0.into());
                return Ok(Symbol::Address(self.addresses.len() - 1));
            }
            "PARAM" if self.scanner.accept("[") => return self.array(),
            _ => self.scanner.expect("=")?,
        }
        match keyword {
            "ATTRIB" => self.attribute().map(Symbol::Attribute),
            "OUTPUT" => self.outcome().map(Symbol::Outcome),
            "PARAM" => self.parameter().map(Symbol::Parameter),
            _ => self.symbol(),
        }
    }

    fn array(&mut self) -> Result<Symbol> {
        let limit = Resources::MAX.parameters + 1;
        let length = (self.scanner.token != "]").then(|| self.scanner.integer_below(limit)).transpose()?;
        ["]", "=", "{"].into_iter().try_for_each(|token| self.scanner.expect(token))?;
        let mut elements = self.parameters(true)?;
        while self.scanner.accept(",") {
            elements.extend(self.parameters(true)?);
            self.scanner.check(elements.len() < limit, "the array is too long")?;
        }
        self.scanner.expect("}")?;
        self.scanner.check(length.is_none_or(|length| length == elements.len()), "the array has another size")?;
        self.array_elements += elements.len();
        self.scanner.check(self.array_elements <= MAX_ARRAY_ELEMENTS, "the arrays together are too long")?;
        self.arrays.push(Array { elements, table: None });
        Ok(Symbol::Array(self.arrays.len() - 1))
    }
}
