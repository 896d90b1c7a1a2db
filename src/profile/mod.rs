//! What a context is, and what follows from that.
//!
//! A [`Profile`] is an API, a version, flags and a set of extensions. `extensions.txt` is the one table of what the
//! library offers. A [`ProfileRequest`] chooses from it. When a context is made, its profile is worked out into
//! [`Capabilities`], which checks then ask.

mod capabilities;
mod overrides;
mod request;
mod tables;

pub use capabilities::Capabilities;
pub use request::{ProfileRequest, Refusal};
pub use tables::{Extension, Gate};

use std::fmt;
use tables::{EXTENSIONS, ExtensionRow, HIGHEST_GLSL};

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

impl Api {
    pub fn is_es(self) -> bool {
        matches!(self, Self::Es1 | Self::Es2)
    }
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
        const FORWARD_COMPATIBLE = crate::gl::GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT;
        const DEBUG = crate::gl::GL_CONTEXT_FLAG_DEBUG_BIT;
        /// It changes nothing, since every context checks the bounds of its buffers.
        const ROBUST_ACCESS = crate::gl::GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT_ARB;
    }
}

/// Whether a program wants to hear of graphics resets. There never is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResetStrategy {
    NoNotification,
    LoseContext,
}

/// Whether desktop OpenGL has a version of these numbers. Any from 4.0 on may come.
fn is_desktop_version(major: i32, minor: i32) -> bool {
    matches!((major, minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4.., 0..))
}

/// A version of an API, and the version of GLSL that came with it.
struct VersionPair {
    gl: Version,
    glsl: Version,
}

const GLSL_VERSIONS: [VersionPair; 6] = [
    VersionPair { gl: Version::new(2, 0), glsl: Version::new(1, 10) },
    VersionPair { gl: Version::new(2, 1), glsl: Version::new(1, 20) },
    VersionPair { gl: Version::new(3, 0), glsl: Version::new(1, 30) },
    VersionPair { gl: Version::new(3, 1), glsl: Version::new(1, 40) },
    VersionPair { gl: Version::new(3, 2), glsl: Version::new(1, 50) },
    VersionPair { gl: Version::new(3, 3), glsl: Version::new(3, 30) },
];

const GLSL_ES_VERSIONS: [VersionPair; 2] = [
    VersionPair { gl: Version::new(2, 0), glsl: Version::new(1, 0) },
    VersionPair { gl: Version::new(3, 0), glsl: Version::new(3, 0) },
];

/// The latest GLSL of a version of an API. Before OpenGL 2.0, `ARB_shading_language_100` brings the first.
fn glsl_version_of(api: Api, version: Version) -> Version {
    let pairs: &[VersionPair] = if api.is_es() { &GLSL_ES_VERSIONS } else { &GLSL_VERSIONS };
    let pair = pairs.iter().rfind(|pair| pair.gl <= version);
    pair.unwrap_or(&pairs[0]).glsl
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    pub api: Api,
    pub version: Version,
    /// That of GLSL ES in OpenGL ES, and `None` in an API without shaders.
    pub glsl_version: Option<Version>,
    pub flags: ContextFlags,
    pub reset_strategy: ResetStrategy,
    /// Indexed by [`Extension`].
    extensions: [bool; EXTENSIONS.len()],
}

impl Profile {
    /// This version with every extension that the table gives it.
    pub fn new(api: Api, version: Version, flags: ContextFlags) -> Self {
        let has_extension = |index: usize| EXTENSIONS[index].since[api as usize].is_some_and(|since| since <= version);
        let glsl_version = HIGHEST_GLSL[api as usize].map(|highest| highest.min(glsl_version_of(api, version)));
        let reset_strategy = ResetStrategy::NoNotification;
        Self { api, version, glsl_version, flags, reset_strategy, extensions: std::array::from_fn(has_extension) }
    }

    pub fn hide(&mut self, extension: Extension) {
        self.extensions[extension as usize] = false;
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
        !self.api.is_es() && self.version >= Version::new(major, minor)
    }

    /// Whether this is OpenGL ES of this version or a later one.
    pub fn is_es_since(&self, major: u8, minor: u8) -> bool {
        self.api.is_es() && self.version >= Version::new(major, minor)
    }
}
