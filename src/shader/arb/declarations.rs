//! The statements that introduce names.

use super::instruction_set::Mnemonic;
use super::parser::Parser;
use super::symbols::{Array, Symbol};
use super::{Kind, Resources, Result};

const MAX_ARRAY_LENGTH: usize = Resources::MAX.parameters;
/// Bounds the memory of all arrays together, since one vector may be bound many times.
const MAX_ARRAY_ELEMENTS: usize = 16 * MAX_ARRAY_LENGTH;

impl<'a> Parser<'a> {
    pub fn is_declaration_keyword(&self, word: &str) -> bool {
        match word {
            "ALIAS" | "ATTRIB" | "OUTPUT" | "PARAM" | "TEMP" => true,
            "ADDRESS" => self.kind == Kind::Vertex,
            _ => false,
        }
    }

    pub fn declaration(&mut self) -> Result {
        let keyword = self.scanner.advance();
        let takes_list = matches!(keyword, "TEMP" | "ADDRESS");
        loop {
            let name = self.new_name()?;
            let symbol = self.definition(keyword)?;
            self.symbols.insert(name, symbol);
            if !(takes_list && self.scanner.accept(",")) {
                return Ok(());
            }
        }
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let name = self.scanner.word("a name")?;
        self.scanner.check(!self.is_reserved(name), "the word is reserved")?;
        self.scanner.check(!self.symbols.contains_key(name), "the name is already declared")?;
        Ok(name)
    }

    fn is_reserved(&self, word: &str) -> bool {
        // The scanner makes words of the targets 1D, 2D and 3D.
        let is_target = word.starts_with(|first: char| first.is_ascii_digit());
        is_target
            || self.is_declaration_keyword(word)
            || ["END", "OPTION", "program", "result", "state", self.attribute_root()].contains(&word)
            || (word == "texture" && self.kind == Kind::Fragment)
            || Mnemonic::find(word, self.kind).is_some()
    }

    /// Reads a name that has been declared.
    pub fn symbol(&mut self) -> Result<Symbol> {
        let name = self.scanner.word("a name")?;
        match self.symbols.get(name) {
            Some(&symbol) => Ok(symbol),
            None => self.scanner.fail("the name is not declared"),
        }
    }

    /// Reads what follows the name in a declaration.
    fn definition(&mut self, keyword: &str) -> Result<Symbol> {
        match keyword {
            "TEMP" => {
                self.temporaries.push([0.0.into(); 4]);
                Ok(Symbol::Temporary(self.temporaries.len() - 1))
            }
            "ADDRESS" => {
                self.addresses.push(0.into());
                Ok(Symbol::Address(self.addresses.len() - 1))
            }
            "PARAM" if self.scanner.token == "[" => self.array(),
            _ => {
                self.scanner.expect("=")?;
                self.binding(keyword)
            }
        }
    }

    fn binding(&mut self, keyword: &str) -> Result<Symbol> {
        match keyword {
            "ATTRIB" => self.attribute().map(Symbol::Attribute),
            "OUTPUT" => self.result_register().map(Symbol::Result),
            "PARAM" => self.parameter().map(Symbol::Parameter),
            _ => self.symbol(),
        }
    }

    /// `[length] = { elements }`, where the length may be left out.
    fn array(&mut self) -> Result<Symbol> {
        self.scanner.expect("[")?;
        let mut stated_length = None;
        if self.scanner.token != "]" {
            stated_length = Some(self.scanner.integer_below(MAX_ARRAY_LENGTH + 1)?);
        }
        self.scanner.expect("]")?;
        self.scanner.expect("=")?;
        self.scanner.expect("{")?;
        let mut elements = self.array_parameters()?;
        while self.scanner.accept(",") {
            elements.extend(self.array_parameters()?);
            self.scanner.check(elements.len() <= MAX_ARRAY_LENGTH, "the array is too long")?;
        }
        self.scanner.expect("}")?;
        let has_stated_length = stated_length.is_none_or(|length| length == elements.len());
        self.scanner.check(has_stated_length, "the array has another size")?;
        self.array_elements += elements.len();
        self.scanner.check(self.array_elements <= MAX_ARRAY_ELEMENTS, "the arrays together are too long")?;
        self.arrays.push(Array { elements, table: None });
        Ok(Symbol::Array(self.arrays.len() - 1))
    }
}
