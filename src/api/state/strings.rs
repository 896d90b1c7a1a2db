//! What a context says that it is: its strings, version and flags (OpenGL 3.3 core, section 6.1.5).

use crate::api::prelude::*;
use crate::profile::{Api, Profile, Version};
use crate::sync::Mutex;
use std::ffi::{CStr, CString};

/// The size of the buffers into which old programs copy the extension string, with its final zero.
const EXTENSION_STRING_ROOM: usize = 4096;

/// Programs keep the strings that they are handed after the context is gone, so each text is kept for good.
fn keep(text: String) -> *const GLubyte {
    static KEPT: Mutex<Vec<&'static CStr>> = Mutex::new(Vec::new());
    let mut kept = KEPT.lock();
    if let Some(known) = kept.iter().find(|known| known.to_bytes() == text.as_bytes()) {
        return known.as_ptr().cast();
    }
    let new = Box::leak(CString::new(text).unwrap_or_default().into_boxed_c_str());
    kept.push(new);
    new.as_ptr().cast()
}

#[handles(glGetString; immediate)]
pub fn get_string(ctx: &mut Context, name: GLenum) -> GlResult<*const GLubyte> {
    if name == GL_PROGRAM_ERROR_STRING_ARB {
        return Ok(ctx.arb_programs.error_string.as_ptr().cast());
    }
    describe(&ctx.capabilities.profile, name).map(keep).ok_or_else(|| bad_enum("name", name))
}

#[handles(glGetStringi; immediate)]
pub fn get_indexed_string(ctx: &mut Context, name: GLenum, index: GLuint) -> GlResult<*const GLubyte> {
    expect_enum("name", name, GL_EXTENSIONS)?;
    let Some(extension) = ctx.capabilities.profile.extensions().nth(index as usize) else {
        return Err(gl_error!(GL_INVALID_VALUE, "index {index} is not below GL_NUM_EXTENSIONS"));
    };
    Ok(keep(extension.name.to_owned()))
}

fn describe(profile: &Profile, name: GLenum) -> Option<String> {
    Some(match name {
        GL_VENDOR => "PlaneGL".to_owned(),
        GL_RENDERER => renderer(),
        GL_VERSION => version(profile),
        GL_SHADING_LANGUAGE_VERSION => shading_language_version(profile)?,
        // The core profile has only `glGetStringi`.
        GL_EXTENSIONS if profile.api != Api::Core => extensions(profile, last_extension_year(), EXTENSION_STRING_ROOM),
        _ => return None,
    })
}

fn renderer() -> String {
    let threads = crate::workers::thread_count();
    let plural = if threads == 1 { "" } else { "s" };
    format!("PlaneGL ({}, {threads} thread{plural})", crate::arch::level_name())
}

/// In Mesa's form, from which some programs read the profile.
fn version(profile: &Profile) -> String {
    let number = profile.version;
    let start = match profile.api {
        Api::Core => format!("{number} (Core Profile)"),
        Api::Compatibility if profile.is_desktop_since(3, 2) => format!("{number} (Compatibility Profile)"),
        Api::Compatibility => number.to_string(),
        Api::Es1 => format!("OpenGL ES-CM {number}"),
        Api::Es2 => format!("OpenGL ES {number}"),
    };
    format!("{start} PlaneGL {}", env!("CARGO_PKG_VERSION"))
}

fn shading_language_version(profile: &Profile) -> Option<String> {
    let Version { major, minor } = profile.glsl_version?;
    let prefix = if profile.api.is_es() { "OpenGL ES GLSL ES " } else { "" };
    Some(format!("{prefix}{major}.{minor:02}"))
}

fn last_extension_year() -> u16 {
    let setting = std::env::var("MESA_EXTENSION_MAX_YEAR").unwrap_or_default();
    setting.trim().parse().unwrap_or(u16::MAX)
}

/// Oldest first, and only as far as the year and the room allow, for programs that copy it into a small buffer.
fn extensions(profile: &Profile, last_year: u16, room: usize) -> String {
    let mut text = String::new();
    for extension in profile.extensions() {
        let size_with_it = text.len() + extension.name.len() + " \0".len();
        if extension.year > last_year || size_with_it > room {
            break;
        }
        text += extension.name;
        text += " ";
    }
    text
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let profile = &ctx.capabilities.profile;
    Some(match pname {
        GL_MAJOR_VERSION => profile.version.major.into(),
        GL_MINOR_VERSION => profile.version.minor.into(),
        GL_NUM_EXTENSIONS => profile.extensions().count().into(),
        GL_CONTEXT_FLAGS => profile.flags.bits().into(),
        GL_CONTEXT_PROFILE_MASK if profile.api == Api::Core => GL_CONTEXT_CORE_PROFILE_BIT.into(),
        GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT.into(),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::profile::ContextFlags;

    #[test]
    fn the_extension_string_ends_with_the_last_whole_name_that_fits() {
        let profile = Profile::new(Api::Compatibility, Version::new(3, 3), ContextFlags::empty());
        let oldest_two = "GL_ARB_multisample GL_EXT_abgr ";
        assert_eq!(extensions(&profile, u16::MAX, oldest_two.len() + 1), oldest_two);
        assert_eq!(extensions(&profile, u16::MAX, oldest_two.len()), "GL_ARB_multisample ");
    }
}
