//! `gl_PerVertex`, the block of the built-in variables of a vertex (GLSL 1.50, section 7.1).
//!
//! The block and each member are declared when they are first named. A shader can instead declare the block itself,
//! with only some of the members. The linker compares it as it does any other block.

use super::Checker;
use super::blocks::{BlockDeclaration, MemberDeclaration};
use super::symbols::Symbol;
use crate::shader::glsl::builtin;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::{Availability, Feature};
use crate::shader::glsl::qualifiers::{Layout, Storage};
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::{Block, Type};
use crate::shader::glsl::variable::{Builtin, PER_VERTEX, Variable};
use std::sync::Arc;

fn builtin_block(has_instance_name: bool) -> Type {
    Type::Block(Arc::new(Block { name: PER_VERTEX.into(), members: Vec::new(), has_instance_name }))
}

/// The block as it is built in.
impl<'a> Checker<'a> {
    /// Whether a variable is an output that belongs in the block.
    fn is_per_vertex_output(&self, variable: &Variable) -> bool {
        let has_block = self.dialect.has(Feature::VaryingBlocks) && self.dialect.meets(Availability::VERTEX_PROCESSING);
        has_block && variable.builtin.is_some_and(Builtin::is_per_vertex)
    }

    /// Whether a built-in variable is an output of a block that the shader has declared itself, and so settled.
    pub(super) fn is_settled_by_per_vertex(&self, variable: &Variable) -> bool {
        let block = self.blocks.get(&(PER_VERTEX, Storage::VaryingOut));
        self.is_per_vertex_output(variable) && block.is_some_and(|&block| self.unit.variables[block].is_redeclared)
    }

    /// Notes that a built-in variable is named for the first time. Returns false if the shader has left it out of its
    /// own block.
    pub(super) fn admit_to_per_vertex(&mut self, variable: &Variable) -> bool {
        let storage = Storage::VaryingOut;
        if self.is_per_vertex_output(variable) && !self.blocks.contains_key(&(PER_VERTEX, storage)) {
            let block = self.add_variable(Variable::global(PER_VERTEX, builtin_block(false), storage.into()));
            self.blocks.insert((PER_VERTEX, storage), block);
        }
        !self.is_settled_by_per_vertex(variable)
    }

    /// Adds `gl_in`.
    pub(super) fn add_input_vertices(&mut self) -> VariableId {
        let ty = builtin_block(true).array(self.unit.geometry.input.map(|primitive| primitive.vertices()));
        let block = self.add_variable(Variable::global(PER_VERTEX, ty, Storage::VaryingIn.into()));
        self.blocks.insert((PER_VERTEX, Storage::VaryingIn), block);
        block
    }

    /// Adds a member that a block does not have yet, which only the built-in `gl_in` can do.
    pub(super) fn add_builtin_member(&mut self, id: VariableId, name: &'a str) -> Result<VariableId> {
        let block = &self.unit.variables[id];
        if *block.name == *PER_VERTEX
            && !block.is_redeclared
            && let Some(member) = builtin::input_vertex_member(name, self.dialect)
        {
            return self.add_member(id, name, member);
        }
        fail!(self.at, "block {} has no member `{name}`", block.name)
    }
}

/// The block as a shader declares it.
impl<'a> Checker<'a> {
    pub(super) fn redeclare_per_vertex(&mut self, declaration: BlockDeclaration<'a>) -> Result {
        let BlockDeclaration { instance, ty, qualifiers, members, .. } = declaration;
        let instance = instance.map(|instance| instance.text);
        let is_input = qualifiers.storage == Storage::VaryingIn && self.dialect.has(Feature::Primitives);
        if is_input {
            ensure!(instance == Some("gl_in"), self.at, "the input `{PER_VERTEX}` must have the instance name `gl_in`");
        } else {
            ensure!(qualifiers.storage == Storage::VaryingOut, self.at, "this stage has no such `{PER_VERTEX}`");
            ensure!(instance.is_none(), self.at, "the output `{PER_VERTEX}` cannot have an instance name");
        }
        let block = self.add_block(PER_VERTEX, ty, qualifiers)?;
        self.unit.variables[block].is_redeclared = true;

        for member in members {
            let name = member.name.text;
            let variable = self.at(member.name).redeclared_member(member)?;
            if is_input {
                self.add_member(block, name, variable)?;
            } else {
                let id = self.add_variable(variable);
                let earlier = self.builtins.insert(name, Symbol::Variable(id));
                ensure!(earlier.is_none(), self.at, "block `{PER_VERTEX}` has two members named `{name}`");
            }
        }
        if let Some(instance) = instance {
            self.builtins.insert(instance, Symbol::Variable(block));
        }
        Ok(())
    }

    fn redeclared_member(&self, MemberDeclaration { name, ty, qualifiers }: MemberDeclaration) -> Result<Variable> {
        let name = name.text;
        let is_input = qualifiers.storage == Storage::VaryingIn;
        let find = if is_input { builtin::input_vertex_member } else { builtin::variable };
        let found = find(name, self.dialect).filter(|found| found.builtin.is_some_and(Builtin::is_per_vertex));
        let Some(mut variable) = found else { fail!(self.at, "`{name}` is not a member of `{PER_VERTEX}`") };
        let is_alike = ty.is_array() == variable.ty.is_array() && ty.without_array() == variable.ty.without_array();
        ensure!(is_alike, self.at, "`{name}` must have type {}", variable.ty);
        self.check_only(qualifiers.layout, Layout::default(), name)?;
        self.check_new_length(&variable, &ty)?;
        variable.ty = ty;
        variable.qualifiers.interpolation = qualifiers.interpolation;
        variable.qualifiers.is_invariant = qualifiers.is_invariant;
        Ok(variable)
    }
}
