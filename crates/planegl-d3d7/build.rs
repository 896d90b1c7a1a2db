//! Gives the library its installed name, and lets it find the `libGL.so.1` beside it.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libplanegl-d3d7.so.1,-rpath,$ORIGIN");
}
