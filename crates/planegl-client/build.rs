//! Writes the `gl` module from the Khronos registry. Commands that take no pointer are safe to call.

use gl_generator::{Api, Fallbacks, Profile, Registry, generators};
use std::io::{Result, Write};
use std::{env, fs, path::Path};

fn main() -> Result<()> {
    let registry = Registry::new(Api::Gl, (2, 1), Profile::Compatibility, Fallbacks::None, [""; 0]);
    let mut source = b"pub mod types {\n".to_vec();
    generators::gen_types(Api::Gl, &mut source)?;
    writeln!(source, "}}\nmod __gl_imports {{ pub use std::os::raw; }}")?;
    for constant in &registry.enums {
        generators::gen_enum_item(constant, "types::", &mut source)?;
    }
    for command in &registry.cmds {
        let (name, result) = (&command.proto.ident, &command.proto.ty);
        let parameters = generators::gen_parameters(command, true, true).join(", ");
        let safety = if parameters.contains('*') { "unsafe" } else { "safe" };
        writeln!(source, "crate::import! {{ \"gl\": {safety} fn {name}({parameters}) -> {result}; }}")?;
    }
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(Path::new(&env::var("OUT_DIR").expect("Cargo sets OUT_DIR")).join("gl.rs"), source)
}
