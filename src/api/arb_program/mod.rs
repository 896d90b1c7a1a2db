//! The commands of `ARB_vertex_program` and `ARB_fragment_program`: program objects, their text and their queries.

pub mod parameters;

use super::prelude::*;
use crate::context::arb_program::ArbProgram;
use crate::shader::arb::{Kind, MAX_BANK_PARAMETERS, Resources};
use std::sync::Arc;

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    match pname {
        GL_PROGRAM_ERROR_POSITION_ARB => Some(ctx.arb_programs.error_position.into()),
        _ => None,
    }
}

#[handles(glGenProgramsARB; immediate)]
pub unsafe fn gen_programs_arb(ctx: &mut Context, n: GLsizei, programs: *mut GLuint) -> GlResult {
    let count = non_negative("n", n)?;
    // SAFETY: the application passes room for `n` names.
    let programs = unsafe { client_slice_mut(programs, count) }?;
    let names = ctx.shared.arb_programs.names.lock().reserve(count as u32)?;
    for (program, name) in programs.iter_mut().zip(names) {
        *program = name;
    }
    Ok(())
}

#[handles(glDeleteProgramsARB; immediate)]
pub unsafe fn delete_programs_arb(ctx: &mut Context, n: GLsizei, programs: *const GLuint) -> GlResult {
    let count = non_negative("n", n)?;
    // SAFETY: the application passes `n` names.
    let names = unsafe { client_slice(programs, count) }?;
    for &name in names {
        let Some(program) = ctx.shared.arb_programs.names.lock().remove(name) else { continue };
        let state = ctx.arb_programs.target_mut(program.kind);
        if Arc::ptr_eq(&state.bound, &program) {
            state.bound = state.default.clone();
        }
    }
    Ok(())
}

#[handles(glIsProgramARB; immediate)]
pub fn is_program_arb(ctx: &mut Context, program: GLuint) -> GlResult<GLboolean> {
    Ok(ctx.shared.arb_programs.names.lock().get(program).is_some().into())
}

#[handles(glBindProgramARB; recorded)]
pub fn bind_program_arb(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let kind = Kind::parse("target", target)?;
    let program = if name == 0 {
        ctx.arb_programs.target(kind).default.clone()
    } else {
        // Binding a new name creates its program.
        let mut names = ctx.shared.arb_programs.names.lock();
        names.get_or_insert_with(name, || ArbProgram::new(name, kind)).clone()
    };
    require!(program.kind == kind, GL_INVALID_OPERATION, "program {name} belongs to the other target");
    ctx.arb_programs.target_mut(kind).bound = program;
    Ok(())
}

#[handles(glProgramStringARB; recorded)]
pub unsafe fn program_string_arb(
    _ctx: &mut Context,
    target: GLenum,
    format: GLenum,
    len: GLsizei,
    string: *const GLvoid,
) -> GlResult<impl Command + use<>> {
    let kind = Kind::parse("target", target)?;
    require!(format == GL_PROGRAM_FORMAT_ASCII_ARB, GL_INVALID_ENUM, "format {format:#06x} is not the ASCII format");
    let length = non_negative("len", len)?;
    // SAFETY: the application passes `len` bytes.
    let text = unsafe { client_slice(string.cast::<u8>(), length) }?;
    let text = crate::memory::copied(text)?;
    Ok(move |ctx: &mut Context| ctx.load_arb_program(kind, &text))
}

#[handles(glGetProgramStringARB; immediate)]
pub unsafe fn get_program_string_arb(
    ctx: &mut Context,
    target: GLenum,
    pname: GLenum,
    string: *mut GLvoid,
) -> GlResult {
    let kind = Kind::parse("target", target)?;
    require!(pname == GL_PROGRAM_STRING_ARB, GL_INVALID_ENUM, "pname {pname:#06x} is not GL_PROGRAM_STRING_ARB");
    let contents = ctx.arb_programs.target(kind).bound.contents.lock();
    // SAFETY: the application passes room for the length that it has queried.
    let room = unsafe { client_slice_mut(string.cast(), contents.text.len()) }?;
    room.copy_from_slice(&contents.text);
    Ok(())
}

#[handles(glGetProgramivARB; immediate)]
pub fn get_program_arb(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let kind = Kind::parse("target", target)?;
    let program = &ctx.arb_programs.target(kind).bound;
    let contents = program.contents.lock();
    let used = contents.assembly.as_ref().map(|assembly| assembly.resources).unwrap_or_default();
    let value = match pname {
        GL_PROGRAM_LENGTH_ARB => contents.text.len(),
        GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB as usize,
        GL_PROGRAM_BINDING_ARB => program.name as usize,
        GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => GL_TRUE as usize,
        _ => resource_use(kind, &used, pname)
            .or_else(|| resource_limit(kind, pname))
            .ok_or_else(|| bad_enum("pname", pname))?,
    };
    Ok(value.into())
}

/// The native counts are the same as the others, here and in the limits.
fn resource_use(kind: Kind, used: &Resources, pname: GLenum) -> Option<usize> {
    let is_fragment = kind == Kind::Fragment;
    Some(match pname {
        GL_PROGRAM_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB => used.instructions,
        GL_PROGRAM_TEMPORARIES_ARB | GL_PROGRAM_NATIVE_TEMPORARIES_ARB => used.temporaries,
        GL_PROGRAM_PARAMETERS_ARB | GL_PROGRAM_NATIVE_PARAMETERS_ARB => used.parameters,
        GL_PROGRAM_ATTRIBS_ARB | GL_PROGRAM_NATIVE_ATTRIBS_ARB => used.attributes,
        GL_PROGRAM_ADDRESS_REGISTERS_ARB | GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => used.address_registers,
        GL_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB if is_fragment => {
            used.instructions - used.texture_instructions
        }
        GL_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB if is_fragment => {
            used.texture_instructions
        }
        GL_PROGRAM_TEX_INDIRECTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB if is_fragment => {
            used.texture_indirections
        }
        _ => return None,
    })
}

fn resource_limit(kind: Kind, pname: GLenum) -> Option<usize> {
    let is_fragment = kind == Kind::Fragment;
    let most = Resources::MAX;
    Some(match pname {
        GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB | GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => MAX_BANK_PARAMETERS,
        GL_MAX_PROGRAM_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB => most.instructions,
        GL_MAX_PROGRAM_TEMPORARIES_ARB | GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB => most.temporaries,
        GL_MAX_PROGRAM_PARAMETERS_ARB | GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB => most.parameters,
        GL_MAX_PROGRAM_ATTRIBS_ARB | GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB => most.attributes,
        GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB | GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB if is_fragment => 0,
        GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB | GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => most.address_registers,
        GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB if is_fragment => {
            most.instructions
        }
        GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB if is_fragment => {
            most.texture_instructions
        }
        GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB if is_fragment => {
            most.texture_indirections
        }
        _ => return None,
    })
}
