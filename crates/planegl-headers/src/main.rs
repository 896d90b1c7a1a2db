//! Writes `include/`. Run it with `make headers`.
//!
//! cbindgen declares every function that the library defines. Programs also mention later versions and other vendors'
//! extensions, behind checks at run time, so the rest of the Khronos registry is declared too.

mod headers;
mod prototype;

use std::path::Path;

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
}

fn main() -> std::io::Result<()> {
    for header in headers::generate(&prototype::bindings(root())) {
        let path = root().join("include").join(header.path);
        std::fs::create_dir_all(path.parent().expect("a folder"))?;
        std::fs::write(path, header.text)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use headers::Header;
    use planegl_registry::Registry;
    use prototype::Prototype;

    #[test]
    fn committed_headers_are_current() {
        for Header { path, text } in headers::generate(&prototype::bindings(root())) {
            let committed = std::fs::read_to_string(root().join("include").join(path)).unwrap();
            assert!(committed == text, "include/{path} is stale: run make headers");
        }
    }

    /// The function's type, without any name.
    fn signature(prototype: &Prototype) -> String {
        let types: Vec<_> = prototype.parameters.iter().map(|parameter| parameter.c_type.as_str()).collect();
        format!("{}({})", prototype.returns, types.join(", "))
    }

    #[test]
    fn entry_points_have_the_types_of_the_registry() {
        let defined = prototype::defined_in(&prototype::bindings(root()));
        for sample in ["glClipPlane", "glXSwapBuffers", "eglInitialize"] {
            assert!(defined.contains_key(sample), "cbindgen did not find {sample}");
        }
        let mut faults = Vec::new();
        for registry in [Registry::gl(), Registry::glx(), Registry::egl()] {
            for (name, command) in &registry.commands {
                let Some(ours) = defined.get(name).map(signature) else { continue };
                let registered = signature(&Prototype::from(command));
                if ours != registered {
                    faults.push(format!("{name} is {ours}, not {registered}"));
                }
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}
