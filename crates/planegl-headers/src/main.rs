//! Writes `include/`. Run it with `make headers`.
//!
//! cbindgen declares every function that the library defines. Programs also mention later versions and other vendors'
//! extensions, behind checks at run time, so the rest of the Khronos registry is declared too.

#[path = "../../../build/mod.rs"]
mod build;
mod definitions;
mod headers;
mod prototype;

use std::path::Path;

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn main() -> std::io::Result<()> {
    for (name, text) in headers::generate(&prototype::bindings(root())) {
        let path = root().join("include").join(name);
        std::fs::create_dir_all(path.parent().expect("a folder"))?;
        std::fs::write(path, text)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use build::registry::Registry;
    use khronos_api::{EGL_XML, GL_XML, GLX_XML};
    use prototype::Prototype;

    #[test]
    fn committed_headers_are_current() {
        for (name, text) in headers::generate(&prototype::bindings(root())) {
            let committed = std::fs::read_to_string(root().join("include").join(name)).unwrap();
            assert!(committed == text, "include/{name} is stale: run make headers");
        }
    }

    #[test]
    fn entry_points_have_the_types_of_the_registry() {
        let defined = prototype::defined_in(&prototype::bindings(root()));
        let types = |prototype: &Prototype| {
            let parameters = prototype.parameters.iter().map(|(c_type, _)| c_type.as_str());
            format!("{}({})", prototype.returns, parameters.collect::<Vec<_>>().join(", "))
        };
        let mut faults = Vec::new();
        for (xml, sample) in [(GL_XML, "glClipPlane"), (GLX_XML, "glXSwapBuffers"), (EGL_XML, "eglInitialize")] {
            assert!(defined.contains_key(sample), "cbindgen did not find {sample}");
            for (name, command) in &Registry::parse(xml).commands {
                let registered = types(&Prototype::from(command));
                let differing = defined.get(name).map(types).filter(|ours| *ours != registered);
                faults.extend(differing.map(|ours| format!("{name} is {ours}, not {registered}")));
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}
