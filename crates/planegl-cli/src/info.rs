//! `planegl info`: asks the library itself, through an OSMesa context.

use crate::tree;
use anyhow::{Context, Result, ensure};
use libloading::Library;
use std::ffi::{CStr, c_char, c_void};
use std::fmt::Write;

const RGBA: u32 = 0x1908;
const UNSIGNED_BYTE: u32 = 0x1401;
const RENDERER: u32 = 0x1F01;
const VERSION: u32 = 0x1F02;
const EXTENSIONS: u32 = 0x1F03;
const SHADING_LANGUAGE_VERSION: u32 = 0x8B8C;
const LIMITS: [(&str, u32); 12] = [
    ("Clip planes", 0x0D32),
    ("Lights", 0x0D31),
    ("Viewport size", 0x0D3A),
    ("Texture size", 0x0D33),
    ("3D texture size", 0x8073),
    ("Texture units", 0x84E2),
    ("Shader texture units", 0x8872),
    ("Samples", 0x8D57),
    ("Draw buffers", 0x8824),
    ("Vertex attributes", 0x8869),
    ("Varying floats", 0x8B4B),
    ("Uniform components", 0x8B49),
];

type CreateContext = unsafe extern "C" fn(u32, *mut c_void) -> *mut c_void;
type MakeCurrent = unsafe extern "C" fn(*mut c_void, *mut c_void, u32, i32, i32) -> u8;
type GetString = unsafe extern "C" fn(u32) -> *const c_char;
type GetIntegers = unsafe extern "C" fn(u32, *mut i32);

pub fn describe() -> Result<String> {
    let path = tree::library(tree::GL)?;
    // SAFETY: the library is PlaneGL, whose functions have these types. The context's pixel is never freed.
    let (get_string, get_integers) = unsafe {
        let library = Box::leak(Box::new(Library::new(&path).context(format!("cannot load {}", path.display()))?));
        let context = library.get::<CreateContext>("OSMesaCreateContext")?(RGBA, std::ptr::null_mut());
        let pixel = Box::into_raw(Box::new(0u32)).cast();
        let is_current = library.get::<MakeCurrent>("OSMesaMakeCurrent")?(context, pixel, UNSIGNED_BYTE, 1, 1);
        ensure!(is_current != 0, "{} cannot make a context", path.display());
        (*library.get::<GetString>("glGetString")?, *library.get::<GetIntegers>("glGetIntegerv")?)
    };
    // SAFETY: a context is current, and glGetString returns null or a C string that lasts.
    let string =
        |name| unsafe { get_string(name).as_ref().map_or("".into(), |text| CStr::from_ptr(text).to_string_lossy()) };

    let (version, renderer) = (string(VERSION), string(RENDERER));
    let (opengl, planegl) = version.split_once(" PlaneGL ").with_context(|| format!("{version} is not PlaneGL"))?;
    let details = renderer.split_once('(').and_then(|(_, details)| details.split_once(", "));
    let (simd, threads) = details.with_context(|| format!("cannot read the renderer's name, {renderer}"))?;
    let mut text = String::new();
    let mut row = |name: &str, value: &dyn std::fmt::Display| writeln!(text, "{name:22}{value}");
    row("PlaneGL", &planegl)?;
    row("Library", &path.display())?;
    row("OpenGL", &opengl)?;
    row("GLSL", &string(SHADING_LANGUAGE_VERSION))?;
    row("Extensions", &string(EXTENSIONS).split_whitespace().count())?;
    row("SIMD", &simd)?;
    row("Threads", &threads.trim_end_matches(|letter: char| !letter.is_ascii_digit()))?;
    for (name, limit) in LIMITS {
        let mut values = [0; 2];
        // SAFETY: none of these limits has more than two values.
        unsafe { get_integers(limit, values.as_mut_ptr()) };
        row(name, &values[0])?;
    }
    Ok(text)
}
