//! What a context is, and what follows from that.
//!
//! A [`Profile`] is an API, a version, flags and a set of extensions. `extensions.txt` is the one table of what the
//! library offers. When a context is made, its profile is worked out into [`Capabilities`], which checks then ask.

mod capabilities;
mod tables;

pub use capabilities::Capabilities;
pub use tables::{Extension, Gate};

use std::fmt;
use tables::{EXTENSIONS, ExtensionRow, HIGHEST_GLSL, HIGHEST_VERSION};

/// In the order of the columns of `extensions.txt`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// Desktop OpenGL with nothing removed.
    Compatibility,
    /// Desktop OpenGL without what 3.0 deprecated.
    Core,
    Es1,
    /// OpenGL ES 2.0 and later.
    Es2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    pub major: u8,
    /// Two digits for the shading language, as in 1.20.
    pub minor: u8,
}

impl Version {
    pub const fn new(major: u8, minor: u8) -> Self {
        Self { major, minor }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.major, self.minor)
    }
}

bitflags::bitflags! {
    /// What a program can ask for when it makes a context.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct ContextFlags: u32 {
        const DEBUG = crate::gl::GL_CONTEXT_FLAG_DEBUG_BIT;
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    pub api: Api,
    pub version: Version,
    /// `None` in an API without shaders.
    pub glsl_version: Option<Version>,
    pub flags: ContextFlags,
    /// Indexed by [`Extension`].
    extensions: [bool; EXTENSIONS.len()],
}

impl Profile {
    /// This version with every extension that the table gives it.
    pub fn new(api: Api, version: Version, flags: ContextFlags) -> Self {
        let has_extension = |index: usize| EXTENSIONS[index].since[api as usize].is_some_and(|since| since <= version);
        let glsl_version = HIGHEST_GLSL[api as usize];
        Self { api, version, glsl_version, flags, extensions: std::array::from_fn(has_extension) }
    }

    /// The most that the library offers of an API, if it offers it at all.
    pub fn highest(api: Api, flags: ContextFlags) -> Option<Self> {
        HIGHEST_VERSION[api as usize].map(|version| Self::new(api, version, flags))
    }

    #[cfg(test)]
    pub fn without(mut self, extension: Extension) -> Self {
        self.extensions[extension as usize] = false;
        self
    }

    /// Whether the extension is advertised. What it brings may be there without it, as part of the version.
    pub fn has(&self, extension: Extension) -> bool {
        self.extensions[extension as usize]
    }

    /// The advertised extensions, oldest first.
    pub fn extensions(&self) -> impl Iterator<Item = &'static ExtensionRow> {
        EXTENSIONS.iter().filter(|row| self.has(row.extension))
    }

    /// Whether this is desktop OpenGL of this version or a later one.
    pub fn is_desktop_since(&self, major: u8, minor: u8) -> bool {
        matches!(self.api, Api::Compatibility | Api::Core) && self.version >= Version::new(major, minor)
    }
}
