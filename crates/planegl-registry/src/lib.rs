//! The Khronos registries of OpenGL, GLX and EGL: their commands, constants and types, and the versions and
//! extensions that bring each. The library's build, the header generator and `planegl-client` all read them here.
//!
//! An *API* is named as the registries name it: `gl`, `gles1`, `gles2`, `glx` or `egl`. So is a *profile* of `gl`:
//! `compatibility` or `core`.

pub mod rust;
mod xml;

use std::collections::BTreeMap;

#[derive(Default)]
pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    /// The versions, oldest first within an API, and then the extensions.
    pub features: Vec<Feature>,
    constants: Vec<Constant>,
    types: Vec<Type>,
}

pub struct Command {
    pub name: String,
    /// As C spells it.
    pub returns: String,
    pub parameters: Vec<Parameter>,
    /// The command of which this one is another name.
    pub alias: Option<String>,
}

pub struct Parameter {
    pub name: String,
    /// As C spells it, such as `const GLfloat *`.
    pub c_type: String,
}

pub struct Constant {
    pub name: String,
    /// As C spells it, such as `0xFFFFFFFFu` or `EGL_CAST(EGLint,-1)`.
    pub c_value: String,
    /// `None` unless it is a plain number that is not negative.
    pub value: Option<u64>,
    /// Whether it is part of a bit mask, so that its value may also be that of an unrelated enum.
    pub is_bit: bool,
    api: Option<String>,
}

struct Type {
    name: String,
    c_definition: String,
    api: Option<String>,
}

/// A version or an extension.
pub struct Feature {
    /// Such as `GL_VERSION_1_2` or `GL_EXT_abgr`.
    pub name: String,
    /// `None` for an extension.
    pub version: Option<Version>,
    /// Whether it needs the types of some other platform's headers.
    pub is_platform_specific: bool,
    pub required: Vec<Interface>,
    pub removed: Vec<Interface>,
    apis: Vec<String>,
}

/// Names that a feature brings or takes away, perhaps in only one API or profile.
#[derive(Default)]
pub struct Interface {
    pub commands: Vec<String>,
    pub constants: Vec<String>,
    pub types: Vec<String>,
    api: Option<String>,
    profile: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    pub major: u8,
    pub minor: u8,
}

impl Version {
    /// Reads a version such as `2.1`.
    pub fn parse(text: &str) -> Option<Self> {
        let (major, minor) = text.split_once('.')?;
        Some(Self { major: major.parse().ok()?, minor: minor.parse().ok()? })
    }
}

/// Whether something that may be restricted to one API or profile holds for `wanted`.
fn holds_for(restriction: &Option<String>, wanted: &str) -> bool {
    restriction.as_deref().is_none_or(|only| only == wanted)
}

impl Registry {
    /// The registry of OpenGL and OpenGL ES.
    pub fn gl() -> Self {
        xml::parse(khronos_api::GL_XML)
    }

    pub fn glx() -> Self {
        xml::parse(khronos_api::GLX_XML)
    }

    pub fn egl() -> Self {
        xml::parse(khronos_api::EGL_XML)
    }

    /// The constants by name, with the values that they have in `api`.
    pub fn constants(&self, api: &str) -> BTreeMap<&str, &Constant> {
        let constants = self.constants.iter().filter(|constant| holds_for(&constant.api, api));
        constants.map(|constant| (constant.name.as_str(), constant)).collect()
    }

    /// The C definition of each type in `api`, on one line, by name.
    pub fn types(&self, api: &str) -> BTreeMap<&str, &str> {
        let types = self.types.iter().filter(|defined| holds_for(&defined.api, api));
        types.map(|defined| (defined.name.as_str(), defined.c_definition.as_str())).collect()
    }

    pub fn feature(&self, name: &str) -> Option<&Feature> {
        self.features.iter().find(|feature| feature.name == name)
    }

    /// The versions of `api`, oldest first.
    pub fn versions(&self, api: &str) -> impl Iterator<Item = (Version, &Feature)> {
        let features = self.features.iter().filter(move |feature| feature.is_in_api(api));
        features.filter_map(|feature| Some((feature.version?, feature)))
    }
}

impl Feature {
    pub fn is_in_api(&self, api: &str) -> bool {
        self.apis.iter().any(|listed| listed == api)
    }
}

impl Interface {
    pub fn is_in_api(&self, api: &str) -> bool {
        holds_for(&self.api, api)
    }

    pub fn is_in_profile(&self, profile: &str) -> bool {
        holds_for(&self.profile, profile)
    }

    /// Its commands and its constants.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.commands.iter().chain(&self.constants).map(String::as_str)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_have_their_prototypes_and_aliases() {
        let registry = Registry::gl();
        let command = &registry.commands["glClipPlane"];
        let c_types: Vec<_> = command.parameters.iter().map(|parameter| parameter.c_type.as_str()).collect();
        assert_eq!(command.returns, "void");
        assert_eq!(c_types, ["GLenum", "const GLdouble *"]);
        assert_eq!(registry.commands["glActiveTextureARB"].alias.as_deref(), Some("glActiveTexture"));
    }

    #[test]
    fn a_constant_has_the_value_of_its_api() {
        let registry = Registry::gl();
        assert_eq!(registry.constants("gl")["GL_ACTIVE_PROGRAM_EXT"].value, Some(0x8B8D));
        assert_eq!(registry.constants("gles2")["GL_ACTIVE_PROGRAM_EXT"].value, Some(0x8259));
        assert!(registry.constants("gl")["GL_COLOR_BUFFER_BIT"].is_bit);
        assert!(!registry.constants("gl")["GL_LIGHT0"].is_bit);
    }

    #[test]
    fn only_the_core_profile_removes_begin() {
        let registry = Registry::gl();
        let removed = &registry.feature("GL_VERSION_3_2").unwrap().removed;
        let removal = removed.iter().find(|interface| interface.names().any(|name| name == "glBegin")).unwrap();
        assert!(removal.is_in_profile("core"));
        assert!(!removal.is_in_profile("compatibility"));
    }
}
