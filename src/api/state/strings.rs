//! `glGetString` (OpenGL 2.1, section 6.1.11).

use crate::api::prelude::*;
use crate::profile::Profile;
use crate::sync::Mutex;
use std::ffi::{CStr, CString};

/// A string that has been handed out. Programs keep such pointers after the context is gone, so it is never freed.
struct KeptString {
    name: GLenum,
    profile: Profile,
    text: &'static CStr,
}

static KEPT_STRINGS: Mutex<Vec<KeptString>> = Mutex::new(Vec::new());

#[handles(glGetString; immediate)]
pub fn get_string(ctx: &mut Context, name: GLenum) -> GlResult<*const GLubyte> {
    if name == GL_PROGRAM_ERROR_STRING_ARB {
        return Ok(ctx.arb_programs.error_string.as_ptr().cast());
    }
    let profile = &ctx.capabilities.profile;
    if let Some(kept) = KEPT_STRINGS.lock().iter().find(|kept| kept.name == name && kept.profile == *profile) {
        return Ok(kept.text.as_ptr().cast());
    }
    let text = describe(profile, name).ok_or_else(|| bad_enum("name", name))?;
    let text = Box::leak(CString::new(text).unwrap_or_default().into_boxed_c_str());
    KEPT_STRINGS.lock().push(KeptString { name, profile: profile.clone(), text });
    Ok(text.as_ptr().cast())
}

fn describe(profile: &Profile, name: GLenum) -> Option<String> {
    Some(match name {
        GL_VENDOR => "PlaneGL".to_owned(),
        GL_RENDERER => renderer(),
        GL_VERSION => format!("{} PlaneGL {}", profile.version, env!("CARGO_PKG_VERSION")),
        GL_SHADING_LANGUAGE_VERSION => profile.glsl_version?.to_string(),
        GL_EXTENSIONS => extensions(profile),
        _ => return None,
    })
}

fn renderer() -> String {
    let threads = crate::workers::thread_count();
    let plural = if threads == 1 { "" } else { "s" };
    format!("PlaneGL ({}, {threads} thread{plural})", crate::arch::level_name())
}

/// Oldest first, and no newer than `MESA_EXTENSION_MAX_YEAR`, for programs that copy it into a small buffer.
fn extensions(profile: &Profile) -> String {
    let setting = std::env::var("MESA_EXTENSION_MAX_YEAR").unwrap_or_default();
    let last_year = setting.trim().parse().unwrap_or(u16::MAX);
    let listed = profile.extensions().filter(|extension| extension.year <= last_year);
    listed.flat_map(|extension| [extension.name, " "]).collect()
}

pub(super) fn query(_: &Context, _: GLenum) -> Option<Values> {
    None
}
