//! Vertex array objects (OpenGL 3.0, section 2.10).

use crate::api::prelude::*;

#[handles(glGenVertexArrays, glGenVertexArraysOES; immediate)]
pub unsafe fn gen_vertex_arrays(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.arrays.objects, count, names) }
}

#[handles(glDeleteVertexArrays, glDeleteVertexArraysOES; immediate)]
pub unsafe fn delete_vertex_arrays(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_VERTEX_ARRAY, count, names, delete_vertex_array) }
}

fn delete_vertex_array(ctx: &mut Context, name: GLuint) {
    if ctx.arrays.bound.name == name {
        ctx.arrays.bind(0);
    }
    ctx.arrays.objects.remove(name);
}

#[handles(glBindVertexArray, glBindVertexArrayOES; immediate)]
pub fn bind_vertex_array(ctx: &mut Context, name: GLuint) -> GlResult {
    let is_known = name == 0 || ctx.arrays.objects.is_used(name);
    require!(is_known, GL_INVALID_OPERATION, "array {name} is not from glGenVertexArrays");
    ctx.arrays.bind(name);
    Ok(())
}

#[handles(glIsVertexArray, glIsVertexArrayOES; immediate)]
pub fn is_vertex_array(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(name != 0 && ctx.arrays.objects.get(name).is_some())
}
