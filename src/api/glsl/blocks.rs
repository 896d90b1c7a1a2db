//! Uniform blocks, and the queries of uniforms that came with them (OpenGL 3.3, section 2.11.4).

use super::reflection::{ActiveVariable, active_uniforms, client_name, nth};
use super::type_enums::type_enum;
use crate::api::prelude::*;
use crate::context::glsl::{Linked, ProgramObject};
use crate::shader::glsl::{BlockPlacement, Uniform, UniformBlock};
use crate::shader::interface::UNIFORM_BUFFERS;
use crate::shader::stage_kind::ShaderStage;
use std::sync::Arc;

pub(super) fn active_blocks(program: &ProgramObject) -> &[UniformBlock] {
    program.linked.as_ref().map_or(&[], |linked| &linked.executable.blocks.active)
}

/// To these commands, a program that is not linked is one with nothing active.
fn linked_if_any(ctx: &Context, program: GLuint) -> GlResult<Option<Arc<Linked>>> {
    Ok(ctx.shared.glsl.lock().program(program)?.linked.clone())
}

/// The program, once it is known to have a block of this index.
fn with_block(ctx: &Context, program: GLuint, index: usize) -> GlResult<Arc<Linked>> {
    let linked = linked_if_any(ctx, program)?.filter(|linked| index < linked.executable.blocks.active.len());
    linked.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "no active uniform block has index {index}"))
}

fn index_or_invalid(index: Option<usize>) -> GLuint {
    index.map_or(GL_INVALID_INDEX, |index| index as GLuint)
}

/// This reports errors itself, because a command that fails gives 0, which is an index.
#[handles(glGetUniformBlockIndex; immediate)]
pub unsafe fn get_uniform_block_index(ctx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<GLuint> {
    let linked = linked_if_any(ctx, program).unwrap_or_else(|error| {
        ctx.report("glGetUniformBlockIndex", error);
        None
    });
    // SAFETY: the caller passes a string.
    let index = linked.and_then(|linked| linked.executable.blocks.index(unsafe { client_name(name) }?));
    Ok(index_or_invalid(index))
}

#[handles(glUniformBlockBinding; recorded)]
pub fn uniform_block_binding(ctx: &mut Context, program: GLuint, index: GLuint, binding: GLuint) -> GlResult {
    let linked = with_block(ctx, program, index as usize)?;
    let exists = (binding as usize) < UNIFORM_BUFFERS;
    require!(exists, GL_INVALID_VALUE, "uniformBlockBinding {binding} is not below {UNIFORM_BUFFERS}");
    linked.words()[linked.executable.blocks.active[index as usize].binding_word] = binding;
    ctx.glsl.note_uniform_change();
    Ok(())
}

#[handles(glGetActiveUniformBlockName; immediate)]
pub unsafe fn get_active_uniform_block_name(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    name: *mut GLchar,
) -> GlResult {
    let linked = with_block(ctx, program, index as usize)?;
    let block = &linked.executable.blocks.active[index as usize];
    // SAFETY: `name` has room for `capacity` bytes, and `length` is null or writable.
    unsafe { store_string(block.name.as_bytes(), capacity, length, name) }
}

#[handles(glGetActiveUniformBlockiv; immediate)]
pub unsafe fn get_active_uniform_block(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    pname: GLenum,
    params: *mut GLint,
) -> GlResult {
    let linked = with_block(ctx, program, index as usize)?;
    let block = &linked.executable.blocks.active[index as usize];
    let answer: Vec<GLint> = match pname {
        GL_UNIFORM_BLOCK_BINDING => vec![linked.words()[block.binding_word] as GLint],
        GL_UNIFORM_BLOCK_DATA_SIZE => vec![block.size as GLint],
        GL_UNIFORM_BLOCK_NAME_LENGTH => vec![block.name.len() as GLint + 1],
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => vec![block.uniforms.len() as GLint],
        GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => block.uniforms.clone().map(|index| index as GLint).collect(),
        GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => vec![block.is_in_stage[ShaderStage::Vertex].into()],
        GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => vec![block.is_in_stage[ShaderStage::Geometry].into()],
        GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => vec![block.is_in_stage[ShaderStage::Fragment].into()],
        _ => return Err(bad_enum("pname", pname)),
    };
    // SAFETY: `params` has room for the answer.
    unsafe { client_slice_mut(params, answer.len()) }?.copy_from_slice(&answer);
    Ok(())
}

#[handles(glGetUniformIndices; immediate)]
pub unsafe fn get_uniform_indices(
    ctx: &mut Context,
    program: GLuint,
    count: GLsizei,
    names: *const *const GLchar,
    indices: *mut GLuint,
) -> GlResult {
    let linked = linked_if_any(ctx, program)?;
    let count = non_negative("uniformCount", count)?;
    // SAFETY: the caller passes `count` strings.
    let names = unsafe { client_slice(names, count) }?;
    // SAFETY: the caller has room for `count` indices.
    let indices = unsafe { client_slice_mut(indices, count) }?;
    for (index, &name) in indices.iter_mut().zip(names) {
        // SAFETY: each is a string.
        let found = linked.as_ref().and_then(|linked| linked.executable.uniforms.index(unsafe { client_name(name) }?));
        *index = index_or_invalid(found);
    }
    Ok(())
}

#[handles(glGetActiveUniformName; immediate)]
pub unsafe fn get_active_uniform_name(
    ctx: &mut Context,
    program: GLuint,
    index: GLuint,
    capacity: GLsizei,
    length: *mut GLsizei,
    name: *mut GLchar,
) -> GlResult {
    let mut objects = ctx.shared.glsl.lock();
    let variable = nth(active_uniforms(objects.program(program)?), index)?;
    // SAFETY: `name` has room for `capacity` bytes, and `length` is null or writable.
    unsafe { store_string(variable.full_name().as_bytes(), capacity, length, name) }
}

#[handles(glGetActiveUniformsiv; immediate)]
pub unsafe fn get_active_uniforms(
    ctx: &mut Context,
    program: GLuint,
    count: GLsizei,
    indices: *const GLuint,
    pname: GLenum,
    params: *mut GLint,
) -> GlResult {
    let linked = linked_if_any(ctx, program)?;
    let uniforms = linked.as_ref().map_or(&[][..], |linked| &linked.executable.uniforms.active);
    let count = non_negative("uniformCount", count)?;
    let property = uniform_property(pname)?;
    let mut answers = Vec::new();
    // SAFETY: the caller passes `count` indices.
    for &index in unsafe { client_slice(indices, count) }? {
        let Some(uniform) = uniforms.get(index as usize) else {
            return Err(gl_error!(GL_INVALID_VALUE, "no active uniform has index {index}"));
        };
        answers.push(property(uniform));
    }
    // SAFETY: the caller has room for `count` numbers.
    unsafe { client_slice_mut(params, count) }?.copy_from_slice(&answers);
    Ok(())
}

fn uniform_property(pname: GLenum) -> GlResult<fn(&Uniform) -> GLint> {
    /// Gives -1 outside a block.
    fn in_block(uniform: &Uniform, number: fn(BlockPlacement) -> usize) -> GLint {
        uniform.block_placement().map_or(-1, |placement| number(placement) as GLint)
    }
    Ok(match pname {
        GL_UNIFORM_TYPE => |uniform| type_enum(&uniform.ty) as GLint,
        GL_UNIFORM_SIZE => |uniform| uniform.length.unwrap_or(1) as GLint,
        GL_UNIFORM_NAME_LENGTH => |uniform| ActiveVariable::of_uniform(uniform).full_name().len() as GLint + 1,
        GL_UNIFORM_BLOCK_INDEX => |uniform| in_block(uniform, |placement| placement.block),
        GL_UNIFORM_OFFSET => |uniform| in_block(uniform, |placement| placement.offset),
        GL_UNIFORM_ARRAY_STRIDE => |uniform| in_block(uniform, |placement| placement.array_stride),
        GL_UNIFORM_MATRIX_STRIDE => |uniform| in_block(uniform, |placement| placement.matrix_stride),
        GL_UNIFORM_IS_ROW_MAJOR => |uniform| uniform.block_placement().is_some_and(|placed| placed.is_row_major).into(),
        _ => return Err(bad_enum("pname", pname)),
    })
}
