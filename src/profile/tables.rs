//! What `planegl-codegen` makes of the two text files in this folder and of the Khronos registry.
//!
//! | Item | What it is |
//! | --- | --- |
//! | `Extension` | A variant for each row of `extensions.txt`, named without the `GL_` |
//! | `EXTENSIONS` | Those rows, in the same order |
//! | `HIGHEST_VERSION`, `HIGHEST_GLSL` | The first two rows |
//! | `GATE_COUNT`, `PROVIDERS` | Every way to open each gate |
//! | `ENUM_GATES` | The gate of each enum value. A command's gate is in its `Entry` |
#![allow(non_camel_case_types, reason = "extensions keep the names that their specifications give them")]

use super::{Api, Version};

/// Indexed by [`Api`]. `None` stands for a dash in the table.
pub type Versions = [Option<Version>; 4];

pub struct ExtensionRow {
    pub extension: Extension,
    pub name: &'static str,
    pub year: u16,
    /// The lowest version that has it.
    pub since: Versions,
}

/// Stands for all the commands and enums that come with the same versions and extensions.
#[derive(Clone, Copy)]
pub struct Gate(pub u16);

/// Says that in `api`, `source` opens `gate`.
pub struct Provider {
    pub gate: Gate,
    pub api: Api,
    pub source: Source,
}

pub enum Source {
    /// This version and all later ones.
    Version(Version),
    Extension(Extension),
}

include!(concat!(env!("OUT_DIR"), "/profile.rs"));
