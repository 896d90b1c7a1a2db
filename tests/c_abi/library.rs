//! Builds the shared library and loads it.

use std::ffi::{CStr, CString, c_void};
use std::process::{Command, Stdio};
use std::ptr::NonNull;
use std::sync::LazyLock;

/// What `dlopen` returned. It is never closed.
struct Handle(NonNull<c_void>);

// SAFETY: any thread may pass a handle to `dlsym`.
unsafe impl Send for Handle {}
// SAFETY: as above.
unsafe impl Sync for Handle {}

static LIBRARY: LazyLock<Handle> = LazyLock::new(|| open(&build()));

/// The address of a symbol that the library exports.
pub fn symbol(name: &CStr) -> Option<NonNull<c_void>> {
    // SAFETY: the handle is open, and the name is a C string.
    NonNull::new(unsafe { libc::dlsym(LIBRARY.0.as_ptr(), name.as_ptr()) })
}

/// Brings the library up to date and returns its path.
///
/// `cargo test` does not build a `cdylib`, since no test can link to it. So a file found in `target` might be stale,
/// and on a fresh clone there is none. Cargo holds no lock while tests run, so it can be asked from here.
fn build() -> String {
    let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
    let output = Command::new(env!("CARGO"))
        .args(["build", "--lib", "--package", "planegl", "--profile", profile])
        .arg("--message-format=json-render-diagnostics")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stderr(Stdio::inherit())
        .output()
        .expect("cargo does not start");
    assert!(output.status.success(), "the library does not build");

    let messages = String::from_utf8(output.stdout).expect("cargo's messages are not UTF-8");
    let mut json_strings = messages.split('"');
    let path = json_strings.find(|text| text.ends_with("/libplanegl.so"));
    path.expect("cargo does not name the library").to_owned()
}

fn open(path: &str) -> Handle {
    let path = CString::new(path).expect("the path has a null byte");
    // SAFETY: the path is a C string, and names this project's library.
    let handle = unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL) };
    let Some(handle) = NonNull::new(handle) else {
        // SAFETY: after a failure, `dlerror` returns a C string.
        let reason = unsafe { CStr::from_ptr(libc::dlerror()) };
        panic!("{path:?} does not load: {reason:?}");
    };
    Handle(handle)
}
