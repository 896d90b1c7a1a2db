//! Writes what `planegl-codegen` generates into `OUT_DIR`, and sets the flags of the linker.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    for input in planegl_codegen::INPUTS {
        println!("cargo::rerun-if-changed={input}");
    }
    for flag in ["-soname,libGL.so.1", "-z,nodelete", "-Bsymbolic-functions"] {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{flag}");
    }

    let generated = match planegl_codegen::generate(Path::new(".")) {
        Ok(generated) => generated,
        Err(mistakes) => {
            for mistake in mistakes.lines() {
                println!("cargo::error={mistake}");
            }
            return Ok(());
        }
    };
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(folder.join("gl.rs"), generated.gl)?;
    fs::write(folder.join("glx.rs"), generated.glx)?;
    fs::write(folder.join("egl.rs"), generated.egl)?;
    fs::write(folder.join("profile.rs"), generated.profile)?;
    fs::write(folder.join("commands.rs"), generated.commands)?;
    fs::write(folder.join("unsupported.rs"), generated.unsupported)
}
