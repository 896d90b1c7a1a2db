//! What the `glGen` and `glDelete` commands have in common.

use crate::api::prelude::*;
use crate::context::names::Names;

/// # Safety
/// `out` has room for `count` names.
pub unsafe fn generate_names<T>(names: &mut Names<T>, count: GLsizei, out: *mut GLuint) -> GlResult {
    let count = non_negative("n", count)?;
    // SAFETY: the caller's promise.
    let out = unsafe { client_slice_mut(out, if out.is_null() { 0 } else { count }) }?;
    let reserved = names.reserve(out.len() as u32)?;
    out.iter_mut().zip(reserved).for_each(|(out, name)| *out = name);
    Ok(())
}

/// Calls `delete` with each name but zero, and forgets its label. `kind` is as for `glObjectLabel`.
///
/// # Safety
/// `names` has `count` names.
pub(in crate::api) unsafe fn delete_names(
    ctx: &mut Context,
    kind: GLenum,
    count: GLsizei,
    names: *const GLuint,
    delete: impl Fn(&mut Context, GLuint),
) -> GlResult {
    let count = non_negative("n", count)?;
    // SAFETY: the caller's promise.
    for &name in
        unsafe { client_slice(names, if names.is_null() { 0 } else { count }) }?.iter().filter(|&&name| name != 0)
    {
        delete(ctx, name);
        super::debug::forget_label(ctx, kind, name);
    }
    Ok(())
}
