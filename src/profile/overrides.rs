//! Mesa's environment variables that change what a context advertises. Here they can only take away.

use super::tables::{EXTENSIONS, HIGHEST_GLSL, HIGHEST_VERSION};
use super::{Api, Extension, GLSL_ES_VERSIONS, GLSL_VERSIONS, Profile, Version, is_desktop_version};
use crate::error::warn;
use std::sync::atomic::{AtomicBool, Ordering};

const GL_VARIABLE: &str = "MESA_GL_VERSION_OVERRIDE";
const ES_VARIABLE: &str = "MESA_GLES_VERSION_OVERRIDE";
const GLSL_VARIABLE: &str = "MESA_GLSL_VERSION_OVERRIDE";
const EXTENSION_VARIABLE: &str = "MESA_EXTENSION_OVERRIDE";

/// What may follow the number in `MESA_GL_VERSION_OVERRIDE`. It holds for every desktop context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix {
    /// `FC`
    ForwardCompatible,
    /// `COMPAT`
    Compatibility,
}

#[derive(Default)]
pub struct Overrides {
    version: Option<Version>,
    pub suffix: Option<Suffix>,
    es_version: Option<Version>,
    glsl_version: Option<Version>,
    hidden_extensions: Vec<Extension>,
}

/// Why a variable, or a part of it, is ignored.
type Complaint = String;

type Setter = fn(&mut Overrides, &str) -> Result<(), Complaint>;

impl Overrides {
    /// Reads the variables anew. What is wrong with them is said only once in a process.
    pub fn from_environment() -> Self {
        static HAS_COMPLAINED: [AtomicBool; 4] = [const { AtomicBool::new(false) }; 4];
        let variables: [(&str, Setter); 4] = [
            (GL_VARIABLE, Self::set_version),
            (ES_VARIABLE, Self::set_es_version),
            (GLSL_VARIABLE, Self::set_glsl_version),
            (EXTENSION_VARIABLE, Self::set_extensions),
        ];
        let mut overrides = Self::default();
        for ((name, set), has_complained) in variables.into_iter().zip(&HAS_COMPLAINED) {
            let value = std::env::var(name).unwrap_or_default();
            if !value.trim().is_empty()
                && let Err(complaint) = set(&mut overrides, value.trim())
                && !has_complained.swap(true, Ordering::Relaxed)
            {
                warn(format_args!("{name}: {complaint}"));
            }
        }
        overrides
    }

    /// Takes a value such as `2.1`, `3.0FC` or `3.3COMPAT`.
    fn set_version(&mut self, text: &str) -> Result<(), Complaint> {
        let malformed = || format!("{text} is ignored, since it is not a version of OpenGL");
        let number = text.trim_end_matches(char::is_alphabetic);
        let version = parse_dotted(number).ok_or_else(malformed)?;
        let suffix = match &text[number.len()..] {
            "" => None,
            "FC" if version >= Version::new(3, 0) => Some(Suffix::ForwardCompatible),
            "COMPAT" => Some(Suffix::Compatibility),
            _ => return Err(malformed()),
        };
        refuse_above(HIGHEST_VERSION[Api::Compatibility as usize], version, text)?;
        if !is_desktop_version(version.major.into(), version.minor.into()) {
            return Err(malformed());
        }
        self.version = Some(version);
        self.suffix = suffix;
        Ok(())
    }

    /// Takes a value such as `2.0`. It has no say in OpenGL ES 1.1.
    fn set_es_version(&mut self, text: &str) -> Result<(), Complaint> {
        let malformed = || format!("{text} is ignored, since it is not a version of OpenGL ES from 2.0 on");
        let version = parse_dotted(text).ok_or_else(malformed)?;
        refuse_above(HIGHEST_VERSION[Api::Es2 as usize], version, text)?;
        if !GLSL_ES_VERSIONS.iter().any(|pair| pair.gl == version) {
            return Err(malformed());
        }
        self.es_version = Some(version);
        Ok(())
    }

    /// Takes a value such as `130`.
    fn set_glsl_version(&mut self, text: &str) -> Result<(), Complaint> {
        let malformed = || format!("{text} is ignored, since it is not a version of GLSL");
        let number: u16 = text.parse().map_err(|_| malformed())?;
        let major = u8::try_from(number / 100).map_err(|_| malformed())?;
        let version = Version::new(major, (number % 100) as u8);
        refuse_above(HIGHEST_GLSL[Api::Compatibility as usize], version, text)?;
        if !GLSL_VERSIONS.iter().any(|pair| pair.glsl == version) {
            return Err(malformed());
        }
        self.glsl_version = Some(version);
        Ok(())
    }

    /// Takes a list such as `-GL_ARB_sync +GL_KHR_debug`. A name without a sign is turned on, and the last word wins.
    fn set_extensions(&mut self, text: &str) -> Result<(), Complaint> {
        let mut lacking = Vec::new();
        for word in text.split_whitespace() {
            let hides = word.starts_with('-');
            let name = word.trim_start_matches(['-', '+']);
            match EXTENSIONS.iter().find(|row| row.name == name) {
                Some(row) if hides => self.hidden_extensions.push(row.extension),
                Some(row) => self.hidden_extensions.retain(|&hidden| hidden != row.extension),
                None if hides => {}
                None => lacking.push(name),
            }
        }
        if lacking.is_empty() {
            return Ok(());
        }
        Err(format!("what PlaneGL lacks stays off: {}", lacking.join(" ")))
    }

    /// The version that the contexts of an API get, if the library offers it.
    pub fn highest_version(&self, api: Api) -> Option<Version> {
        let offered = HIGHEST_VERSION[api as usize]?;
        // A version of OpenGL promises its version of GLSL, so it is lowered with that unless it is set itself.
        let with_glsl = GLSL_VERSIONS.iter().find(|pair| Some(pair.glsl) == self.glsl_version).map(|pair| pair.gl);
        let lowered = match api {
            Api::Compatibility | Api::Core => self.version.or(with_glsl),
            Api::Es1 => None,
            Api::Es2 => self.es_version,
        };
        Some(lowered.unwrap_or(offered))
    }

    /// Sets the version of desktop GLSL, and hides the extensions.
    pub fn apply(&self, profile: &mut Profile) {
        if self.glsl_version.is_some() && !profile.api.is_es() {
            profile.glsl_version = self.glsl_version;
        }
        for &extension in &self.hidden_extensions {
            profile.hide(extension);
        }
    }
}

fn parse_dotted(text: &str) -> Option<Version> {
    let (major, minor) = text.split_once('.')?;
    Some(Version::new(major.parse().ok()?, minor.parse().ok()?))
}

fn refuse_above(highest: Option<Version>, version: Version, text: &str) -> Result<(), Complaint> {
    match highest {
        Some(highest) if version > highest => Err(format!("{text} is ignored, since PlaneGL has only {highest}")),
        _ => Ok(()),
    }
}
