//! What the `glGen` and `glDelete` commands have in common. A `kind` of object is as for `glObjectLabel`.

use crate::api::prelude::*;
use crate::context::debug::Labels;
use crate::context::names::Names;
use crate::profile::Capabilities;

/// # Safety
/// `out` is null or has room for `count` names.
pub unsafe fn generate_names<T>(names: &mut Names<T>, count: GLsizei, out: *mut GLuint) -> GlResult {
    let count = non_negative("n", count)?;
    if out.is_null() {
        return Ok(());
    }
    // SAFETY: the caller's promise.
    let out = unsafe { client_slice_mut(out, count) }?;
    let reserved = names.reserve(count as u32)?;
    for (out, name) in out.iter_mut().zip(reserved) {
        *out = name;
    }
    Ok(())
}

/// Refuses to bind a name that no `glGen` command has returned, in the core profile (OpenGL 3.3 core, section E.2.2).
pub fn check_generated<T>(capabilities: &Capabilities, names: &Names<T>, argument: &str, name: GLuint) -> GlResult {
    let can_be_bound = capabilities.features.chosen_names || name == 0 || names.is_used(name);
    require!(can_be_bound, GL_INVALID_OPERATION, "{argument} {name} is not a name that was generated");
    Ok(())
}

/// Calls `delete` with each name but zero, and forgets its label.
///
/// # Safety
/// `names` is null or has `count` names.
pub(in crate::api) unsafe fn delete_names(
    ctx: &mut Context,
    kind: GLenum,
    count: GLsizei,
    names: *const GLuint,
    delete: fn(&mut Context, GLuint),
) -> GlResult {
    let count = non_negative("n", count)?;
    // SAFETY: the caller's promise.
    let names = unsafe { client_slice_or_empty(names, count) }?;
    for &name in names.iter().filter(|&&name| name != 0) {
        delete(ctx, name);
        forget_label(ctx, kind, name);
    }
    Ok(())
}

/// Lends the labels of a kind of object: the context's own, if contexts do not share that kind.
pub(super) fn with_labels<T>(ctx: &mut Context, kind: GLenum, work: impl FnOnce(&mut Labels) -> T) -> T {
    if matches!(kind, GL_VERTEX_ARRAY | GL_QUERY | GL_TRANSFORM_FEEDBACK) {
        work(&mut ctx.debug.labels)
    } else {
        work(&mut ctx.shared.labels.lock())
    }
}

/// Call when a name is freed, or taken anew.
pub(in crate::api) fn forget_label(ctx: &mut Context, kind: GLenum, name: GLuint) {
    with_labels(ctx, kind, |labels| labels.remove(&(kind, name)));
}
