//! `glGetString`.

use crate::api::prelude::*;
use once_cell::race::OnceBox;
use std::ffi::CString;

fn renderer() -> String {
    let threads = crate::workers::thread_count();
    format!("PlaneGL ({}, {threads} thread{})", crate::simd::level_name(), if threads == 1 { "" } else { "s" })
}

/// Oldest first, and no newer than `MESA_EXTENSION_MAX_YEAR`, for programs that copy it into a small buffer.
fn extensions() -> String {
    let last_year =
        std::env::var("MESA_EXTENSION_MAX_YEAR").ok().and_then(|year| year.trim().parse().ok()).unwrap_or(u16::MAX);
    EXTENSIONS.iter().filter(|(year, _)| *year <= last_year).flat_map(|&(_, name)| [name, " "]).collect()
}

pub fn get_string(ctx: &mut Context, name: GLenum) -> GlResult<*const GLubyte> {
    static MADE: [OnceBox<CString>; 5] = [const { OnceBox::new() }; 5];
    let (index, make): (_, fn() -> String) = match name {
        GL_VENDOR => (0, || "PlaneGL".into()),
        GL_RENDERER => (1, renderer),
        GL_VERSION => (2, || concat!("2.1 PlaneGL ", env!("CARGO_PKG_VERSION")).into()),
        GL_SHADING_LANGUAGE_VERSION => (3, || "1.20".into()),
        GL_EXTENSIONS => (4, extensions),
        GL_PROGRAM_ERROR_STRING_ARB => return Ok(ctx.arb_programs.error_string.as_ptr().cast()),
        _ => return Err(bad_enum("name", name)),
    };
    Ok(MADE[index].get_or_init(|| Box::new(CString::new(make()).unwrap_or_default())).as_ptr().cast())
}
