//! The source files that the library includes from `OUT_DIR`.

mod entry_points;
mod handlers;
pub mod registry;
mod rules;

use registry::Registry;
use std::fmt::Write;
use std::path::Path;

/// The OpenGL version that the library reports.
pub const VERSION: &str = "2.1";

/// Constants that advertised extensions use, and that the registry lists under OpenGL 3.0 alone.
const BORROWED: &[&str] = &[
    "GL_COMPRESSED_RED",
    "GL_COMPRESSED_RG",
    "GL_BUFFER_ACCESS_FLAGS",
    "GL_BUFFER_MAP_LENGTH",
    "GL_BUFFER_MAP_OFFSET",
];

/// The advertised extensions with their years, oldest first.
pub fn extensions() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("extensions.txt").lines().filter_map(|line| line.split_once(' '))
}

/// Returns the name and the text of each generated file, for the crate whose folder is `root`.
pub fn generate(root: &Path) -> Vec<(&'static str, String)> {
    let gl = Registry::parse(khronos_api::GL_XML);
    let glx = Registry::parse(khronos_api::GLX_XML);
    let egl = Registry::parse(khronos_api::EGL_XML);
    let advertised = gl.required(VERSION, &extensions().map(|(_, name)| name).collect::<Vec<_>>());

    let (commands, implemented) = entry_points::commands(&gl, &advertised.commands, &handlers::scan(root));
    let written = handlers::exported_by_hand(root);
    let known = gl.commands.keys().chain(glx.commands.keys()).map(String::as_str);
    let unsupported = known
        .chain(include_str!("unregistered_names.txt").lines())
        .filter(|name| !implemented.contains(*name) && !written.contains(*name));

    let mut extension_table = String::from("&[\n");
    for (year, name) in extensions() {
        writeln!(extension_table, "({year}, \"{name}\"),").unwrap();
    }
    vec![
        ("gl_constants.rs", constants(&gl, "u32", |name| advertised.enums.contains(name) || BORROWED.contains(&name))),
        ("glx_constants.rs", constants(&glx, "i32", |name| name.starts_with("GLX_"))),
        ("egl_constants.rs", constants(&egl, "i32", |name| name.starts_with("EGL_"))),
        ("extensions.rs", extension_table + "]"),
        ("commands.rs", commands),
        ("unsupported.rs", entry_points::unsupported(unsupported)),
    ]
}

fn constants(registry: &Registry, usual_type: &str, wanted: impl Fn(&str) -> bool) -> String {
    let mut text = String::new();
    for (name, &value) in registry.enums.iter().filter(|(name, _)| wanted(name)) {
        match u32::try_from(value) {
            Ok(bits) if usual_type == "i32" => writeln!(text, "pub const {name}: i32 = {};", bits as i32),
            Ok(bits) => writeln!(text, "pub const {name}: u32 = {bits:#06X};"),
            Err(_) => writeln!(text, "pub const {name}: u64 = {value:#X};"),
        }
        .unwrap();
    }
    text
}
