//! `planegl info`: asks the library itself, through an OSMesa context.

use crate::install_tree;
use anyhow::{Context, Result, ensure};
use libloading::Library;
use std::ffi::{CStr, c_char, c_void};
use std::fmt::{Display, Write};
use std::path::Path;

const GL_RGBA: u32 = 0x1908;
const GL_UNSIGNED_BYTE: u32 = 0x1401;
const GL_RENDERER: u32 = 0x1F01;
const GL_VERSION: u32 = 0x1F02;
const GL_EXTENSIONS: u32 = 0x1F03;
const GL_NUM_EXTENSIONS: u32 = 0x821D;
const GL_SHADING_LANGUAGE_VERSION: u32 = 0x8B8C;

/// The label of each limit, and its name for `glGetIntegerv`.
const LIMITS: [(&str, u32); 16] = [
    ("Clip planes", 0x0D32),          // GL_MAX_CLIP_PLANES
    ("Lights", 0x0D31),               // GL_MAX_LIGHTS
    ("Viewport size", 0x0D3A),        // GL_MAX_VIEWPORT_DIMS
    ("Texture size", 0x0D33),         // GL_MAX_TEXTURE_SIZE
    ("3D texture size", 0x8073),      // GL_MAX_3D_TEXTURE_SIZE
    ("Texture layers", 0x88FF),       // GL_MAX_ARRAY_TEXTURE_LAYERS
    ("Texture units", 0x84E2),        // GL_MAX_TEXTURE_UNITS
    ("Shader texture units", 0x8872), // GL_MAX_TEXTURE_IMAGE_UNITS
    ("Samples", 0x8D57),              // GL_MAX_SAMPLES
    ("Draw buffers", 0x8824),         // GL_MAX_DRAW_BUFFERS
    ("Vertex attributes", 0x8869),    // GL_MAX_VERTEX_ATTRIBS
    ("Varying floats", 0x8B4B),       // GL_MAX_VARYING_FLOATS
    ("Uniform components", 0x8B49),   // GL_MAX_FRAGMENT_UNIFORM_COMPONENTS
    ("Uniform block size", 0x8A30),   // GL_MAX_UNIFORM_BLOCK_SIZE
    ("Uniform buffers", 0x8A2F),      // GL_MAX_UNIFORM_BUFFER_BINDINGS
    ("Emitted vertices", 0x8DE0),     // GL_MAX_GEOMETRY_OUTPUT_VERTICES
];

const LABEL_WIDTH: usize = 22;

type CreateContext = unsafe extern "C" fn(format: u32, share: *mut c_void) -> *mut c_void;
type MakeCurrent =
    unsafe extern "C" fn(context: *mut c_void, pixels: *mut c_void, pixel_type: u32, width: i32, height: i32) -> u8;
type GetString = unsafe extern "C" fn(name: u32) -> *const c_char;
type GetIntegerv = unsafe extern "C" fn(name: u32, values: *mut i32);

/// A context that stays current until the process ends.
struct GlContext {
    get_string: GetString,
    get_integerv: GetIntegerv,
}

impl GlContext {
    fn open(path: &Path) -> Result<Self> {
        // SAFETY: the library is PlaneGL, whose functions have these types. Neither it nor the pixel is ever freed.
        unsafe {
            let library = Library::new(path).with_context(|| format!("cannot load {}", path.display()))?;
            let library = Box::leak(Box::new(library));
            let create_context = library.get::<CreateContext>("OSMesaCreateContext")?;
            let make_current = library.get::<MakeCurrent>("OSMesaMakeCurrent")?;

            let context = create_context(GL_RGBA, std::ptr::null_mut());
            let pixel = Box::into_raw(Box::new(0u32));
            let is_current = make_current(context, pixel.cast(), GL_UNSIGNED_BYTE, 1, 1) != 0;
            ensure!(is_current, "{} cannot make a context", path.display());
            Ok(Self { get_string: *library.get("glGetString")?, get_integerv: *library.get("glGetIntegerv")? })
        }
    }

    fn string(&self, name: u32) -> String {
        // SAFETY: a context is current.
        let text = unsafe { (self.get_string)(name) };
        if text.is_null() {
            return String::new();
        }
        // SAFETY: glGetString returns null or a C string.
        unsafe { CStr::from_ptr(text) }.to_string_lossy().into_owned()
    }

    /// The first value of a query that has at most two, if the context has the query.
    fn integer(&self, name: u32) -> Option<i32> {
        const UNTOUCHED: i32 = -1;
        let mut values = [UNTOUCHED; 2];
        // SAFETY: there is room for the answer.
        unsafe { (self.get_integerv)(name, values.as_mut_ptr()) };
        (values[0] != UNTOUCHED).then_some(values[0])
    }

    /// Only from OpenGL 3.0 on can they be counted without the string, which may leave some out.
    fn extension_count(&self) -> usize {
        match self.integer(GL_NUM_EXTENSIONS) {
            Some(count) => count as usize,
            None => self.string(GL_EXTENSIONS).split_whitespace().count(),
        }
    }
}

/// The SIMD level and the number of threads, from a name such as "PlaneGL (avx2, 8 threads)".
fn parse_renderer(renderer: &str) -> Option<(&str, &str)> {
    let (_, details) = renderer.split_once('(')?;
    let (simd, threads) = details.split_once(", ")?;
    Some((simd, threads.trim_end_matches(|letter: char| !letter.is_ascii_digit())))
}

pub fn describe() -> Result<String> {
    let path = install_tree::library(install_tree::GL)?;
    let context = GlContext::open(&path)?;
    let version = context.string(GL_VERSION);
    let (opengl, planegl) = version.split_once(" PlaneGL ").with_context(|| format!("{version} is not PlaneGL"))?;
    let renderer = context.string(GL_RENDERER);
    let (simd, threads) =
        parse_renderer(&renderer).with_context(|| format!("cannot read the renderer's name, {renderer}"))?;

    let mut text = String::new();
    let mut add_row = |label: &str, value: &dyn Display| writeln!(text, "{label:LABEL_WIDTH$}{value}");
    add_row("PlaneGL", &planegl)?;
    add_row("Library", &path.display())?;
    add_row("OpenGL", &opengl)?;
    add_row("GLSL", &context.string(GL_SHADING_LANGUAGE_VERSION))?;
    add_row("Extensions", &context.extension_count())?;
    add_row("SIMD", &simd)?;
    add_row("Threads", &threads)?;
    for (label, name) in LIMITS {
        // The environment may have lowered the version.
        if let Some(limit) = context.integer(name) {
            add_row(label, &limit)?;
        }
    }
    Ok(text)
}
