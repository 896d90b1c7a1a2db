//! Writes the source files that the library includes from `OUT_DIR`.
//!
//! | Input | Module | What comes of it |
//! | --- | --- | --- |
//! | `src/profile/*.txt` | `offer` | The versions and extensions that the library offers |
//! | The Khronos registry | `gates` | Which of those provide each command and enum |
//! | `#[handles]` in `src/api/` | `handlers` | The command table: each command's handler and rules |
//! | All three | `entry_points`, `arguments` | An `extern "C"` function for each command |

mod arguments;
mod entry_points;
mod gates;
mod handlers;
mod offer;
mod source;
#[cfg(test)]
mod tests;

use gates::Gates;
use offer::Offer;
use planegl_registry::{Constant, Registry, rust};
use std::collections::BTreeSet;
use std::path::Path;

/// The folders that [`generate`] reads, within the library's.
pub const INPUTS: [&str; 3] = ["src/api", "src/platform", "src/profile"];

/// Names that Debian's `libGL.so.1` exports and the registry does not have.
const UNREGISTERED_NAMES: &str = include_str!("unregistered_names.txt");

/// The error says, a line for each, what is wrong in the library's source.
pub type Result<T> = std::result::Result<T, String>;

/// The text of each generated file.
pub struct Generated {
    /// The types and constants of OpenGL.
    pub gl: String,
    pub glx: String,
    pub egl: String,
    /// The tables of `src/profile/`.
    pub profile: String,
    /// The entry points of the commands that have handlers.
    pub commands: String,
    /// The entry points of all other names, which refuse the call.
    pub unsupported: String,
}

/// Generates the files of the library whose folder is `root`.
pub fn generate(root: &Path) -> Result<Generated> {
    let gl = Registry::gl();
    let glx = Registry::glx();
    let egl = Registry::egl();

    let extensions = source::read(&root.join("src/profile/extensions.txt"))?;
    let additions = source::read(&root.join("src/profile/registry_additions.txt"))?;
    let offer = Offer::parse(&extensions, &additions)?;
    let gates = Gates::new(&gl, &offer)?;

    let mut handlers = Vec::new();
    for module in source::parse_folder(root, "api")? {
        handlers.extend(handlers::find(&module)?);
    }
    let commands = entry_points::supported(&gl, &gates, &handlers)?;

    let mut unsupported: BTreeSet<&str> = UNREGISTERED_NAMES.lines().collect();
    unsupported.extend(gl.commands.keys().chain(glx.commands.keys()).map(String::as_str));
    unsupported.retain(|name| !gates.is_offered(name));
    for module in source::parse_folder(root, "platform")? {
        for name in module.exported_functions() {
            unsupported.remove(name.as_str());
        }
    }

    Ok(Generated {
        gl: rust::type_aliases() + &gl_constants(gates.offered_constants()),
        glx: window_system_constants(&glx, "glx"),
        egl: window_system_constants(&egl, "egl"),
        profile: offer.rust_tables() + &gates.rust_tables(),
        commands,
        unsupported: entry_points::unsupported(unsupported),
    })
}

fn gl_constants(constants: &[&Constant]) -> String {
    let mut text = String::new();
    for Constant { name, value, .. } in constants {
        let Some(value) = *value else { continue };
        let rust_type = if u32::try_from(value).is_ok() { "u32" } else { "u64" };
        text += &format!("pub const {name}: {rust_type} = {value:#06X};\n");
    }
    text
}

/// GLX and EGL pass their constants as `int`.
fn window_system_constants(registry: &Registry, api: &str) -> String {
    let prefix = format!("{}_", api.to_uppercase());
    let mut text = String::new();
    for (name, constant) in registry.constants(api).into_iter().filter(|(name, _)| name.starts_with(&prefix)) {
        let Some(value) = constant.value else { continue };
        text += &match u32::try_from(value) {
            Ok(bits) => format!("pub const {name}: i32 = {};\n", bits.cast_signed()),
            Err(_) => format!("pub const {name}: u64 = {value:#X};\n"),
        };
    }
    text
}
