//! Interface blocks (GLSL 1.50, section 4.3.7).
//!
//! A block is no value, so it is taken apart at once. Each member becomes a global variable, and one more variable
//! stands for the block itself, with its qualifiers and the size of its array.

use super::Checker;
use super::symbols::Symbol;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::preprocess::Token;
use crate::shader::glsl::qualifiers::{Layout, MatrixOrder, Packing, Qualifiers, Storage};
use crate::shader::glsl::tree::{ExpressionId, ExpressionKind, VariableId};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{PER_VERTEX, Variable};
use crate::shader::interface::UNIFORM_BUFFERS;

pub struct BlockDeclaration<'a> {
    pub name: Token<'a>,
    pub instance: Option<Token<'a>>,
    /// A block, or an array of them.
    pub ty: Type,
    pub qualifiers: Qualifiers,
    pub members: Vec<MemberDeclaration<'a>>,
}

pub struct MemberDeclaration<'a> {
    pub name: Token<'a>,
    pub ty: Type,
    pub qualifiers: Qualifiers,
}

/// Declarations.
impl<'a> Checker<'a> {
    pub fn declare_block(&mut self, declaration: BlockDeclaration<'a>) -> Result {
        self.check_block(&declaration)?;
        if declaration.name.text == PER_VERTEX {
            return self.redeclare_per_vertex(declaration);
        }
        let BlockDeclaration { name, instance, ty, mut qualifiers, members } = declaration;
        if !matches!(self.symbols.find(name.text), Some(Symbol::Block)) {
            self.declare_type_name(name.text, Symbol::Block)?;
        }
        let mut matrix_order = None;
        if qualifiers.storage == Storage::Uniform {
            let default = self.default_block_layout;
            let layout = &mut qualifiers.layout;
            layout.packing = layout.packing.or(default.packing).or(Some(Packing::Shared));
            // Only the members keep an order, so that two shaders can spell it in different ways.
            matrix_order = layout.matrix_order.take().or(default.matrix_order).or(Some(MatrixOrder::ColumnMajor));
        }
        let block = self.add_block(name.text, ty, qualifiers)?;
        for member in members {
            self.at(member.name).declare_member(block, member, matrix_order)?;
        }
        match instance {
            Some(instance) => self.at(instance).declare_name(instance.text, Symbol::Variable(block)),
            None => Ok(()),
        }
    }

    fn check_block(&self, BlockDeclaration { name, ty, qualifiers, members, .. }: &BlockDeclaration) -> Result {
        let at = self.at;
        let name = name.text;
        let Qualifiers { storage, layout, .. } = *qualifiers;
        ensure!(self.symbols.is_global_scope(), at, "block `{name}` must be outside all functions");
        ensure!(*qualifiers == Qualifiers { layout, ..storage.into() }, at, "block `{name}` has a member's qualifier");
        self.check_object_size(ty)?;
        for member in members {
            self.check_object_size(&member.ty)?;
        }
        let mut words = members.iter().map(|member| member.ty.words()).sum::<usize>();
        if storage == Storage::Uniform {
            self.require(Feature::UniformBlocks, "a uniform block")?;
            let Layout { packing, matrix_order, binding, .. } = layout;
            self.check_only(layout, Layout { packing, matrix_order, binding, ..Layout::default() }, name)?;
            ensure!(!ty.is_unsized(), at, "the array of block `{name}` needs a size");
            let fits = binding.is_none_or(|first| first as usize + ty.words() <= UNIFORM_BUFFERS);
            ensure!(fits, at, "block `{name}` does not fit in the {UNIFORM_BUFFERS} binding points");
        } else {
            ensure!(storage.is_varying(), at, "block `{name}` must hold uniforms, or pass between two shaders");
            self.require(Feature::VaryingBlocks, "a block of inputs or outputs")?;
            self.check_only(layout, Layout::default(), name)?;
            words *= ty.words();
        }
        let limit = limits::OBJECT_WORDS;
        ensure!(words <= limit, at, "block `{name}` has more than {limit} components");
        for member in members {
            let is_alike = member.qualifiers.storage == storage;
            ensure!(is_alike, member.name.at, "`{}` must have the storage of its block", member.name.text);
        }
        Ok(())
    }

    /// Adds the variable that stands for a block.
    pub(super) fn add_block(&mut self, name: &'a str, ty: Type, qualifiers: Qualifiers) -> Result<VariableId> {
        let mut variable = Variable::global(name, ty, qualifiers);
        self.size_geometry_input(&mut variable)?;
        let id = self.add_variable(variable);
        let earlier = self.blocks.insert((name, qualifiers.storage), id);
        ensure!(earlier.is_none(), self.at, "block `{name}` is already declared or used");
        Ok(id)
    }

    /// `block_order` is that of the matrices in a uniform block.
    fn declare_member(
        &mut self,
        block: VariableId,
        MemberDeclaration { name, ty, mut qualifiers }: MemberDeclaration<'a>,
        block_order: Option<MatrixOrder>,
    ) -> Result {
        let name = name.text;
        self.check_not_reserved(name)?;
        ensure!(!ty.has_sampler(), self.at, "a block cannot hold a sampler");
        let own_order = if block_order.is_some() { qualifiers.layout.matrix_order.take() } else { None };
        self.check_only(qualifiers.layout, Layout::default(), name)?;
        // The stages need not agree on it.
        qualifiers.precision = None;

        let mut variable = Variable::global(name, ty, qualifiers);
        self.check_qualifiers(&variable)?;
        self.check_has_size(&variable)?;
        let can_hold_matrix = variable.ty.without_array().numeric().is_none_or(|numeric| numeric.is_matrix());
        if can_hold_matrix {
            variable.qualifiers.layout.matrix_order = own_order.or(block_order);
        }
        self.add_member(block, name, variable)?;
        Ok(())
    }

    pub(super) fn add_member(&mut self, id: VariableId, name: &'a str, mut member: Variable) -> Result<VariableId> {
        let block = self.unit.variables[id].ty.block().expect("the variable stands for a block").clone();
        member.name = block.variable_name(name).into();
        member.block = Some(block.clone());
        let member = self.add_variable(member);
        if block.has_instance_name {
            let earlier = self.members.insert((id, name), member);
            ensure!(earlier.is_none(), self.at, "block `{}` has two members named `{name}`", block.name);
        } else {
            self.declare_name(name, Symbol::Variable(member))?;
        }
        Ok(member)
    }
}

/// Uses.
impl<'a> Checker<'a> {
    /// `instance.name` or `instance[index].name`.
    pub(super) fn select_member(&mut self, base: ExpressionId, name: &'a str) -> Result<ExpressionId> {
        let (instance, index) = match self.unit.expressions[base].kind {
            ExpressionKind::Index { base, index } => (base, Some(index)),
            _ => (base, None),
        };
        let ExpressionKind::Variable(block) = self.unit.expressions[instance].kind else {
            fail!(self.at, "a block cannot be used whole")
        };
        let variable = match self.members.get(&(block, name)) {
            Some(&known) => known,
            None => self.add_builtin_member(block, name)?,
        };
        let Some(index) = index else { return Ok(self.use_variable(variable)) };
        let is_uniform = self.unit.variables[block].storage() == Storage::Uniform;
        let is_allowed = !is_uniform || self.constant(index).is_some();
        ensure!(is_allowed, self.at, "the index of an array of uniform blocks must be constant");
        let ty = self.note_use(variable).ty.clone();
        Ok(self.add_expression(ExpressionKind::Member { variable, index }, ty))
    }
}
