//! Interface blocks (GLSL 1.50, section 4.3.7).

use super::Parser;
use crate::shader::glsl::check::{BlockDeclaration, MemberDeclaration};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::qualifiers::{Qualifiers, Storage};
use crate::shader::glsl::types::{Block, Type};
use std::sync::Arc;

impl<'a> Parser<'a> {
    /// Whether a block's name comes next, once its qualifiers have been read.
    pub(super) fn is_at_block(&self) -> bool {
        self.is_identifier(self.peek()) && self.peek_past(1).text == "{"
    }

    /// Reads what follows the qualifiers of a block.
    pub(super) fn block(&mut self, qualifiers: Qualifiers) -> Result {
        let name = self.identifier()?;
        self.expect("{")?;
        let mut members = Vec::new();
        loop {
            self.member_declaration(qualifiers.storage, &mut members)?;
            if self.take("}") {
                break;
            }
        }

        let has_instance_name = !self.is_at(";") && self.has(Feature::InstanceNames);
        let instance = if has_instance_name { Some(self.identifier()?) } else { None };
        let member_names = members.iter().map(|member| member.name.text.into()).collect();
        let mut ty = Type::Block(Arc::new(Block { name: name.text.into(), members: member_names, has_instance_name }));
        if has_instance_name {
            ty = self.array_suffix(ty)?;
        }
        self.expect(";")?;
        self.checker.at(name).declare_block(BlockDeclaration { name, instance, ty, qualifiers, members })
    }

    /// Reads a type and the members that have it.
    fn member_declaration(&mut self, storage: Storage, members: &mut Vec<MemberDeclaration<'a>>) -> Result {
        let mut qualifiers = self.qualifiers(Some(storage))?;
        let is_allowed = !self.is_at("struct") || self.has(Feature::EmbeddedStructures);
        ensure!(is_allowed, self.peek().at, "a structure cannot be defined inside a block");
        let base = self.type_with(&mut qualifiers.precision)?;
        loop {
            let name = self.identifier()?;
            let ty = self.array_suffix(base.clone())?;
            members.push(MemberDeclaration { name, ty, qualifiers });
            if !self.take(",") {
                return self.expect(";");
            }
        }
    }
}
