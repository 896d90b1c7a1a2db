//! What the dynamic loader sees of the library that `make` built.

use std::collections::BTreeSet;
use std::process::Command;

const LIBRARY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/dist/lib/libGL.so.1");

fn output_of(program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program).args(arguments).output().unwrap();
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn exports(library: &str) -> BTreeSet<String> {
    output_of("nm", &["--dynamic", "--defined-only", "--just-symbols", library]).lines().map(Into::into).collect()
}

fn is_api_name(name: &str) -> bool {
    let rest = ["gl", "egl", "OSMesa"].iter().find_map(|prefix| name.strip_prefix(prefix));
    rest.is_some_and(|rest| rest.starts_with(char::is_uppercase))
}

fn dynamic_entries(tag: &str) -> Vec<String> {
    let headers = output_of("objdump", &["--private-headers", LIBRARY]);
    headers.lines().filter_map(|line| Some(line.trim().strip_prefix(tag)?.trim().to_owned())).collect()
}

#[test]
fn exports_every_name_that_the_system_libraries_do() {
    let ours = exports(LIBRARY);
    let libraries = [
        ("libGL.so.1", 3400),
        ("libOpenGL.so.0", 1000),
        ("libGLESv2.so.2", 350),
        ("libGLESv1_CM.so.1", 140),
        ("libGLX.so.0", 40),
        ("libEGL.so.1", 40),
    ];
    for (name, at_least) in libraries {
        let mut theirs = exports(&format!("/usr/lib/{}-linux-gnu/{name}", std::env::consts::ARCH));
        theirs.retain(|name| is_api_name(name));
        assert!(theirs.len() >= at_least, "the system's {name} has only {} names", theirs.len());
        assert_eq!(theirs.difference(&ours).collect::<Vec<_>>(), [""; 0], "missing from {name}");
    }
}

#[test]
fn exports_only_api_names() {
    assert_eq!(exports(LIBRARY).iter().filter(|name| !is_api_name(name)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn is_named_as_programs_look_for_it() {
    assert_eq!(dynamic_entries("SONAME"), ["libGL.so.1"]);
}

#[test]
fn needs_only_the_c_runtime() {
    let runtime = ["libc.so", "libm.so", "libdl.so", "libpthread.so", "librt.so", "libgcc_s.so", "ld-linux"];
    let mut needed = dynamic_entries("NEEDED");
    assert!(needed.contains(&"libc.so.6".to_owned()));
    needed.retain(|name| !runtime.iter().any(|part| name.starts_with(part)));
    assert_eq!(needed, [""; 0]);
}

#[test]
fn is_under_8_megabytes_when_stripped() {
    let stripped = tempfile::NamedTempFile::new().unwrap();
    output_of("strip", &["-o", stripped.path().to_str().unwrap(), LIBRARY]);
    let size = stripped.path().metadata().unwrap().len();
    assert!((1..8_000_000).contains(&size), "{size} bytes");
}
