//! ARB program objects, their text and their queries.

pub mod parameters;

use super::prelude::*;
use crate::context::arb_program::Program;
use crate::shader::arb::{Kind, MAX_BANK_PARAMETERS, Resources};

/// This topic's part of `glGet`.
pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    (pname == GL_PROGRAM_ERROR_POSITION_ARB).then(|| ctx.arb_programs.error_position.into())
}

#[handles(glGenProgramsARB; immediate)]
pub unsafe fn gen_programs_arb(ctx: &mut Context, n: GLsizei, programs: *mut GLuint) -> GlResult {
    // SAFETY: the application passes room for `n` names.
    let programs = unsafe { client_slice_mut(programs, non_negative("n", n)?) }?;
    let names = ctx.shared.arb_programs.names.lock().reserve(n as u32)?;
    programs.iter_mut().zip(names).for_each(|(program, name)| *program = name);
    Ok(())
}

#[handles(glDeleteProgramsARB; immediate)]
pub unsafe fn delete_programs_arb(ctx: &mut Context, n: GLsizei, programs: *const GLuint) -> GlResult {
    // SAFETY: the application passes `n` names.
    for &name in unsafe { client_slice(programs, non_negative("n", n)?) }? {
        let Some(program) = ctx.shared.arb_programs.names.lock().remove(name) else { continue };
        let binding = ctx.arb_programs.binding_mut(program.kind);
        if std::sync::Arc::ptr_eq(&binding.program, &program) {
            binding.program = binding.default.clone();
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
    let mut names = ctx.shared.arb_programs.names.lock();
    if name != 0 && names.get(name).is_none() {
        names.insert(name, Program::new(name, kind));
    }
    let program = names.get(name).unwrap_or(&ctx.arb_programs.binding(kind).default).clone();
    require!(program.kind == kind, GL_INVALID_OPERATION, "program {name} belongs to the other target");
    ctx.arb_programs.binding_mut(kind).program = program;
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
    // SAFETY: the application passes `len` bytes.
    let text = crate::memory::copied(unsafe { client_slice(string.cast::<u8>(), non_negative("len", len)?) }?)?;
    Ok(move |ctx: &mut Context| ctx.load_arb_program(kind, &text))
}

#[handles(glGetProgramStringARB; immediate)]
pub unsafe fn get_program_string_arb(
    ctx: &mut Context,
    target: GLenum,
    pname: GLenum,
    string: *mut GLvoid,
) -> GlResult {
    let contents = ctx.arb_programs.binding(Kind::parse("target", target)?).program.contents.lock();
    require!(pname == GL_PROGRAM_STRING_ARB, GL_INVALID_ENUM, "pname {pname:#06x} is not GL_PROGRAM_STRING_ARB");
    // SAFETY: the application passes room for the length that it has queried.
    unsafe { client_slice_mut(string.cast(), contents.text.len()) }?.copy_from_slice(&contents.text);
    Ok(())
}

#[handles(glGetProgramivARB; immediate)]
pub fn get_program_arb(ctx: &mut Context, target: GLenum, pname: GLenum) -> GlResult<Values> {
    let program = &ctx.arb_programs.binding(Kind::parse("target", target)?).program;
    let contents = program.contents.lock();
    let used = contents.assembly.as_ref().map(|assembly| assembly.resources).unwrap_or_default();
    let (most, is_fragment) = (Resources::MAX, program.kind == Kind::Fragment);
    let count = match pname {
        GL_PROGRAM_LENGTH_ARB => contents.text.len(),
        GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB as usize,
        GL_PROGRAM_BINDING_ARB => program.name as usize,
        GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => 1,
        GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB | GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => MAX_BANK_PARAMETERS,
        GL_PROGRAM_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB => used.instructions,
        GL_PROGRAM_TEMPORARIES_ARB | GL_PROGRAM_NATIVE_TEMPORARIES_ARB => used.temporaries,
        GL_PROGRAM_PARAMETERS_ARB | GL_PROGRAM_NATIVE_PARAMETERS_ARB => used.parameters,
        GL_PROGRAM_ATTRIBS_ARB | GL_PROGRAM_NATIVE_ATTRIBS_ARB => used.attributes,
        GL_PROGRAM_ADDRESS_REGISTERS_ARB | GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => used.address_registers,
        GL_MAX_PROGRAM_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB => most.instructions,
        GL_MAX_PROGRAM_TEMPORARIES_ARB | GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB => most.temporaries,
        GL_MAX_PROGRAM_PARAMETERS_ARB | GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB => most.parameters,
        GL_MAX_PROGRAM_ATTRIBS_ARB | GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB => most.attributes,
        GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB | GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => {
            if is_fragment {
                0
            } else {
                most.address_registers
            }
        }
        _ => fragment_count(&used, pname).filter(|_| is_fragment).ok_or_else(|| bad_enum("pname", pname))?,
    };
    Ok(count.into())
}

fn fragment_count(used: &Resources, pname: GLenum) -> Option<usize> {
    Some(match pname {
        GL_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => {
            used.instructions - used.texture_instructions
        }
        GL_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB => used.texture_instructions,
        GL_PROGRAM_TEX_INDIRECTIONS_ARB | GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => used.texture_indirections,
        GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => Resources::MAX.instructions,
        GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB => {
            Resources::MAX.texture_instructions
        }
        GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB | GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => {
            Resources::MAX.texture_indirections
        }
        _ => return None,
    })
}
