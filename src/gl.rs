//! The types and constants of the Khronos registries. Of OpenGL's constants, only those are here that a version or an
//! extension in `src/profile/extensions.txt` brings.
#![allow(dead_code, non_upper_case_globals, clippy::upper_case_acronyms, reason = "the registry decides what is here")]

include!(concat!(env!("OUT_DIR"), "/gl.rs"));

pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx.rs"));
}

pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl.rs"));
}

/// A `GLenum` that is a first constant plus a number, such as `GL_TEXTURE0 + i`. A limit bounds it, and high numbers
/// have the values of unrelated enums, so a handler that takes this type gets any value, whatever the profile.
pub type NumberedEnum = GLenum;
