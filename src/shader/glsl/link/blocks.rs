//! Numbers a program's uniform blocks, and lays out their members (OpenGL 3.3, section 2.11.4).
//!
//! Each element of an array of blocks is a block of its own, and all of them list the same uniforms. The binding point
//! of a block is kept in one of the program's uniform words.

use super::stage::LinkedStage;
use super::std140::{self, Cursor, VEC4_BYTES, WORD_BYTES};
use super::uniforms::{BlockPlacement, Uniforms, check_name_length};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::{MatrixOrder, Packing, Storage};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::Source;
use crate::shader::stage_kind::PerStage;
use rustc_hash::FxHashMap;
use std::ops::Range;

pub struct UniformBlock {
    /// With its index, in an array.
    pub name: Box<str>,
    /// In bytes.
    pub size: usize,
    pub binding_word: usize,
    /// Its members among the active uniforms.
    pub uniforms: Range<usize>,
    pub is_in_stage: PerStage<bool>,
}

#[derive(Clone, Copy)]
struct MemberPlacement {
    first_block: usize,
    offset: usize,
    order: MatrixOrder,
}

#[derive(Default)]
pub struct UniformBlocks {
    pub active: Vec<UniformBlock>,
    /// The elements of each block that has been declared.
    indices: FxHashMap<Box<str>, Range<usize>>,
    /// By the name of the member's variable.
    members: FxHashMap<Box<str>, MemberPlacement>,
}

impl UniformBlocks {
    /// Adds the blocks of a stage. Only a `packed` block must be used to be active, since an application may count on
    /// the layout of any other (OpenGL ES 3.0, section 2.12.6).
    pub(in crate::shader::glsl) fn add_stage(&mut self, linked: &LinkedStage, uniforms: &mut Uniforms) -> Result {
        let stage = linked.stage;
        let mut count = 0;
        let is_uniform_block = |global: &&Variable| global.storage() == Storage::Uniform && global.ty.block().is_some();
        for block in linked.globals.iter().filter(is_uniform_block) {
            let members = linked.members(block);
            if block.qualifiers.layout.packing == Some(Packing::Packed) && !members.iter().any(|member| member.is_used)
            {
                continue;
            }
            count += block.ty.array_length().unwrap_or(1);
            let limit = limits::UNIFORM_BLOCKS;
            ensure!(count <= limit, None, "the {stage} shader has more than {limit} uniform blocks");
            if !self.indices.contains_key(&block.name) {
                self.add_block(block, &members, uniforms)?;
            }
            for element in &mut self.active[self.indices[&block.name].clone()] {
                element.is_in_stage[stage] = true;
            }
        }
        Ok(())
    }

    fn add_block(&mut self, block: &Variable, members: &[&Variable], uniforms: &mut Uniforms) -> Result {
        let name = &block.name;
        let first_block = self.active.len();
        let first_uniform = uniforms.active.len();
        let mut cursor = Cursor::default();
        for member in members {
            let ty = member.sized_type();
            let order = member.qualifiers.layout.matrix_order.unwrap_or(MatrixOrder::ColumnMajor);
            let placement = MemberPlacement { first_block, offset: cursor.place(&ty, order), order };
            let limit = limits::UNIFORM_BLOCK_BYTES;
            ensure!(cursor.size() <= limit, None, "uniform block `{name}` has more than {limit} bytes");
            add_uniforms(uniforms, member.name.to_string(), &ty, placement)?;
            self.members.insert(member.name.clone(), placement);
        }

        for index in 0..block.ty.array_length().unwrap_or(1) {
            let binding = block.qualifiers.layout.binding.map_or(0, |first| first + index as u32);
            self.active.push(UniformBlock {
                name: if block.ty.is_array() { format!("{name}[{index}]").into() } else { name.clone() },
                size: cursor.size(),
                binding_word: uniforms.initial.len(),
                uniforms: first_uniform..uniforms.active.len(),
                is_in_stage: PerStage::default(),
            });
            uniforms.initial.push(binding);
        }
        self.indices.insert(name.clone(), first_block..self.active.len());
        Ok(())
    }

    /// Where the words of a member come from, in one element of its block.
    pub(in crate::shader::glsl) fn sources(&self, member: &Variable, element: usize) -> Vec<Source> {
        let MemberPlacement { first_block, offset: start, order } = self.members[&member.name];
        let block = (first_block + element) as u16;
        let offsets = std140::word_offsets(&member.sized_type(), order);
        offsets.iter().map(|offset| Source::Block { block, word: ((start + offset) / WORD_BYTES) as u32 }).collect()
    }

    /// The name of an array of blocks means its first element.
    pub fn index(&self, name: &str) -> Option<usize> {
        let of_array = self.indices.get(name).map(|elements| elements.start);
        of_array.or_else(|| self.active.iter().position(|block| *block.name == *name))
    }
}

/// Makes a member active, taking structures apart.
fn add_uniforms(uniforms: &mut Uniforms, name: String, ty: &Type, placement: MemberPlacement) -> Result {
    check_name_length(&name)?;
    let MemberPlacement { first_block, offset, order } = placement;
    let part_at = |start: usize| MemberPlacement { offset: offset + start, ..placement };
    let array_stride = if let Type::Array(element, _) = ty { std140::array_stride(element, order) } else { 0 };
    match ty {
        Type::Struct(structure) => {
            for (field, start) in std140::fields(structure, order) {
                add_uniforms(uniforms, format!("{name}.{}", field.name), &field.ty, part_at(start))?;
            }
        }
        Type::Array(element, Some(length)) if matches!(**element, Type::Struct(_)) => {
            for index in 0..*length {
                add_uniforms(uniforms, format!("{name}[{index}]"), element, part_at(index * array_stride))?;
            }
        }
        _ => {
            let is_matrix = ty.without_array().numeric().is_some_and(|numeric| numeric.is_matrix());
            let matrix_stride = if is_matrix { VEC4_BYTES } else { 0 };
            let is_row_major = is_matrix && order == MatrixOrder::RowMajor;
            let placement = BlockPlacement { block: first_block, offset, array_stride, matrix_stride, is_row_major };
            uniforms.add_block_member(name, ty, placement);
        }
    }
    Ok(())
}
