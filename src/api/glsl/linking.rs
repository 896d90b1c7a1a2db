//! Linking (OpenGL 3.3, section 2.11.2).

use crate::api::prelude::*;
use crate::context::glsl::{LinkInputs, Linked, ShaderSource};
use crate::shader::glsl::{self, Outcome, TranslationUnit};
use std::sync::Arc;

#[handles(glLinkProgram, glLinkProgramARB; immediate)]
pub fn link_program(ctx: &mut Context, program: GLuint) -> GlResult {
    check_can_link(ctx, program)?;
    let outcome = link_attached_shaders(ctx, program)?;
    install(ctx, program, outcome)
}

pub(super) fn check_can_link(ctx: &Context, program: GLuint) -> GlResult {
    ctx.shared.glsl.lock().program(program)?;
    require!(!ctx.captures_from(program), GL_INVALID_OPERATION, "transform feedback uses program {program}");
    Ok(())
}

fn link_attached_shaders(ctx: &Context, program: GLuint) -> GlResult<Outcome<Linked>> {
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    let mut inputs = LinkInputs { shaders: Vec::new(), bindings: object.bindings.clone() };
    let mut units = Vec::new();
    for name in object.shaders.clone() {
        let shader = objects.shader(name)?;
        let Some(compiled) = shader.compiled.clone() else {
            return Ok(Outcome::failure(&format!("shader {name} is not compiled")));
        };
        inputs.shaders.push(ShaderSource { stage: shader.stage, text: compiled.source });
        units.push(compiled.unit);
    }
    // Other threads go on using shaders while this one links.
    drop(objects);
    link(ctx, &units, inputs)
}

/// Takes what the shaders of `inputs` have compiled to.
pub(super) fn link(ctx: &Context, units: &[Arc<TranslationUnit>], inputs: LinkInputs) -> GlResult<Outcome<Linked>> {
    if units.is_empty() && !ctx.capabilities.features.deprecated {
        return Ok(Outcome::failure("the program has no shaders, and the context has no fixed function"));
    }
    let Outcome { output, log } = glsl::link(units, &inputs.bindings)?;
    Ok(Outcome { output: output.map(|executable| Linked::new(executable, inputs)), log })
}

/// Makes the outcome of a link the program's.
pub(super) fn install(ctx: &mut Context, program: GLuint, outcome: Outcome<Linked>) -> GlResult {
    let linked = outcome.output.map(Arc::new);
    // A program that is in use takes the new executable at once, and keeps the old one if linking failed.
    if let Some(linked) = &linked
        && let Some(current) = &mut ctx.glsl.current
        && current.name == program
    {
        current.linked = linked.clone();
    }
    let mut objects = ctx.shared.glsl.lock();
    let object = objects.program(program)?;
    if linked.is_some() {
        object.is_retrievable = object.next_is_retrievable;
    }
    object.linked = linked;
    object.log = outcome.log;
    object.is_valid = false;
    Ok(())
}
