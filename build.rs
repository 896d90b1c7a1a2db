//! Generates the constants and the C entry points from the Khronos registry.

#[path = "build/mod.rs"]
mod build;

use std::path::{Path, PathBuf};

fn main() {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (name, text) in build::generate(Path::new(".")) {
        std::fs::write(out.join(name), text).expect("OUT_DIR is writable");
    }
    for input in ["build", "src/api", "src/platform"] {
        println!("cargo::rerun-if-changed={input}");
    }
    for flag in ["-soname,libGL.so.1", "-z,nodelete", "-Bsymbolic-functions"] {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{flag}");
    }
}
