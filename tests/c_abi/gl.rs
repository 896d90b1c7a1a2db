//! Safe wrappers for the commands that the tests use. Like the commands, they act on the thread's current context.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::{self, NonNull};

use crate::library;

pub const GL_NO_ERROR: u32 = 0;
pub const GL_INVALID_ENUM: u32 = 0x0500;
pub const GL_INVALID_VALUE: u32 = 0x0501;
pub const GL_INVALID_OPERATION: u32 = 0x0502;
pub const GL_STACK_UNDERFLOW: u32 = 0x0504;

pub const GL_POINTS: u32 = 0;
pub const GL_LINES: u32 = 1;
pub const GL_TRIANGLES: u32 = 4;

pub const GL_MODELVIEW: u32 = 0x1700;
pub const GL_PROJECTION: u32 = 0x1701;
pub const GL_CLIP_PLANE0: u32 = 0x3000;
pub const GL_COLOR_LOGIC_OP: u32 = 0x0BF2;
pub const GL_XOR: u32 = 0x1506;

pub const GL_LINE_WIDTH: u32 = 0x0B21;
pub const GL_MATRIX_MODE: u32 = 0x0BA0;
pub const GL_VIEWPORT: u32 = 0x0BA2;
pub const GL_MODELVIEW_STACK_DEPTH: u32 = 0x0BA3;
pub const GL_MODELVIEW_MATRIX: u32 = 0x0BA6;
pub const GL_PROJECTION_MATRIX: u32 = 0x0BA7;
pub const GL_MAX_CLIP_PLANES: u32 = 0x0D32;
pub const GL_SAMPLES: u32 = 0x80A9;
pub const GL_VENDOR: u32 = 0x1F00;

const GL_POINT_TOKEN: u32 = 0x0701;
const GL_LINE_TOKEN: u32 = 0x0702;
const GL_POLYGON_TOKEN: u32 = 0x0703;
const GL_LINE_RESET_TOKEN: u32 = 0x0707;
const GL_3D_COLOR: u32 = 0x0602;
const GL_RENDER: u32 = 0x1C00;
const GL_FEEDBACK: u32 = 0x1C01;
const GL_COLOR_BUFFER_BIT: u32 = 0x4000;
const GL_UNSIGNED_BYTE: u32 = 0x1401;
const GL_RGBA: u32 = 0x1908;
const GL_RGBA8: u32 = 0x8058;
const GL_NEAREST: u32 = 0x2600;
const GL_VERTEX_SHADER: u32 = 0x8B31;
const GL_READ_FRAMEBUFFER: u32 = 0x8CA8;
const GL_DRAW_FRAMEBUFFER: u32 = 0x8CA9;
const GL_COLOR_ATTACHMENT0: u32 = 0x8CE0;
const GL_RENDERBUFFER: u32 = 0x8D41;

/// The width and height of every window, in pixels. It is more than one of the rasterizer's tiles.
pub const SIDE: usize = 80;

/// As documented in docs/compatibility.md.
pub const CLIP_PLANES: u32 = 32;

/// Declares functions that call the library's exports of the same names. A `safe` one takes no pointer and makes the
/// library use none.
macro_rules! import {
    (safe $(fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[allow(non_snake_case)]
        pub fn $name($($parameter: $type),*) $(-> $result)? {
            import!(unsafe fn $name($($parameter: $type),*) $(-> $result)?;);
            // SAFETY: the command accepts any numbers, with or without a current context.
            unsafe { $name($($parameter),*) }
        }
    )*};
    (unsafe $(fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[allow(non_snake_case, clippy::too_many_arguments)]
        unsafe fn $name($($parameter: $type),*) $(-> $result)? {
            type Function = unsafe extern "C" fn($($type),*) $(-> $result)?;
            let address = export(concat!(stringify!($name), "\0"));
            // SAFETY: the signature is that of the C header, and the caller answers for the arguments.
            unsafe { std::mem::transmute::<NonNull<c_void>, Function>(address)($($parameter),*) }
        }
    )*};
}

fn export(name: &str) -> NonNull<c_void> {
    let name = CStr::from_bytes_with_nul(name.as_bytes()).expect("the name is a C string");
    library::symbol(name).unwrap_or_else(|| panic!("{name:?} is not exported"))
}

import! {
    safe
    fn glBegin(mode: u32);
    fn glColor4f(red: f32, green: f32, blue: f32, alpha: f32);
    fn glDisable(capability: u32);
    fn glEnable(capability: u32);
    fn glEnd();
    fn glFrustum(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    fn glGetError() -> u32;
    fn glIsEnabled(capability: u32) -> u8;
    fn glLineWidth(width: f32);
    fn glLoadIdentity();
    fn glLogicOp(operation: u32);
    fn glMatrixMode(mode: u32);
    fn glOrtho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    fn glPopMatrix();
    fn glRotatef(degrees: f32, x: f32, y: f32, z: f32);
    fn glScalef(x: f32, y: f32, z: f32);
    fn glTranslatef(x: f32, y: f32, z: f32);
    fn glUseProgram(program: u32);
    fn glVertex3f(x: f32, y: f32, z: f32);
    fn glViewport(x: i32, y: i32, width: i32, height: i32);

    fn glAttachShader(program: u32, shader: u32);
    fn glBindFramebuffer(target: u32, framebuffer: u32);
    fn glBindRenderbuffer(target: u32, renderbuffer: u32);
    fn glClear(buffers: u32);
    fn glCompileShader(shader: u32);
    fn glCreateProgram() -> u32;
    fn glCreateShader(kind: u32) -> u32;
    fn glFramebufferRenderbuffer(target: u32, attachment: u32, renderbuffer_target: u32, renderbuffer: u32);
    fn glLinkProgram(program: u32);
    fn glRenderbufferStorageMultisample(target: u32, samples: i32, format: u32, width: i32, height: i32);
}

import! {
    unsafe
    fn OSMesaCreateContext(format: u32, shared: *mut c_void) -> *mut c_void;
    fn OSMesaDestroyContext(context: *mut c_void);
    fn OSMesaMakeCurrent(context: *mut c_void, pixels: *mut u32, kind: u32, width: i32, height: i32) -> u8;
    fn glBlitFramebuffer(
        from_x0: i32, from_y0: i32, from_x1: i32, from_y1: i32,
        to_x0: i32, to_y0: i32, to_x1: i32, to_y1: i32,
        buffers: u32, filter: u32
    );
    fn glClipPlane(plane: u32, equation: *const f64);
    fn glFeedbackBuffer(size: i32, kind: u32, buffer: *mut f32);
    fn glGenFramebuffers(count: i32, names: *mut u32);
    fn glGenRenderbuffers(count: i32, names: *mut u32);
    fn glGetClipPlane(plane: u32, equation: *mut f64);
    fn glGetDoublev(pname: u32, values: *mut f64);
    fn glGetString(name: u32) -> *const c_char;
    fn glLoadMatrixf(matrix: *const f32);
    fn glReadPixels(x: i32, y: i32, width: i32, height: i32, format: u32, kind: u32, pixels: *mut u32);
    fn glRenderMode(mode: u32) -> i32;
    fn glShaderSource(shader: u32, count: i32, strings: *const *const c_char, lengths: *const i32);
}

pub fn set_clip_plane(plane: u32, equation: [f64; 4]) {
    // SAFETY: the command reads four numbers.
    unsafe { glClipPlane(plane, equation.as_ptr()) }
}

/// What the command leaves unwritten stays NaN.
pub fn get_clip_plane(plane: u32) -> [f64; 4] {
    let mut equation = [f64::NAN; 4];
    // SAFETY: the command writes four numbers.
    unsafe { glGetClipPlane(plane, equation.as_mut_ptr()) };
    equation
}

/// The values that `glGetDoublev` writes.
pub fn get_numbers(pname: u32) -> Vec<f64> {
    let mut values = [f64::NAN; 256];
    // SAFETY: no state variable has nearly as many values.
    unsafe { glGetDoublev(pname, values.as_mut_ptr()) };
    values.into_iter().take_while(|value| !value.is_nan()).collect()
}

pub fn get_string(name: u32) -> Option<String> {
    // SAFETY: the command takes no pointer.
    let text = unsafe { glGetString(name) };
    if text.is_null() {
        return None;
    }
    // SAFETY: what is not null is a C string.
    let text = unsafe { CStr::from_ptr(text) };
    Some(text.to_string_lossy().into_owned())
}

pub fn load_matrix(mode: u32, columns: &[[f32; 4]; 4]) {
    glMatrixMode(mode);
    // SAFETY: the command reads sixteen numbers.
    unsafe { glLoadMatrixf(columns.as_ptr().cast()) }
}

/// Links a program that has only a vertex shader. If it fails to, `glUseProgram` will raise an error.
pub fn link_vertex_shader(source: &CStr) -> u32 {
    let shader = glCreateShader(GL_VERTEX_SHADER);
    // SAFETY: without lengths, the command reads one C string.
    unsafe { glShaderSource(shader, 1, &source.as_ptr(), ptr::null()) };
    glCompileShader(shader);
    let program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    program
}

/// Asks `lookup`, which is one of the `GetProcAddress` functions, for a command.
pub fn proc_address(lookup: Lookup, name: &CStr) -> Option<NonNull<c_void>> {
    import! {
        unsafe
        fn glXGetProcAddress(name: *const c_char) -> *mut c_void;
        fn glXGetProcAddressARB(name: *const c_char) -> *mut c_void;
        fn eglGetProcAddress(name: *const c_char) -> *mut c_void;
        fn OSMesaGetProcAddress(name: *const c_char) -> *mut c_void;
    }
    let function = match lookup {
        Lookup::Glx => glXGetProcAddress,
        Lookup::GlxArb => glXGetProcAddressARB,
        Lookup::Egl => eglGetProcAddress,
        Lookup::OsMesa => OSMesaGetProcAddress,
    };
    // SAFETY: each of them reads one C string.
    NonNull::new(unsafe { function(name.as_ptr()) })
}

#[derive(Clone, Copy, Debug)]
pub enum Lookup {
    Glx,
    GlxArb,
    Egl,
    OsMesa,
}

/// A vertex as feedback reports it.
#[derive(Clone, Copy, Debug)]
pub struct WindowVertex {
    pub position: [f64; 3],
    pub color: [f64; 4],
}

/// An OSMesa context that is current on this thread, with the memory that the library keeps pointers to.
pub struct Context {
    handle: *mut c_void,
    _window: Vec<u32>,
    feedback: Vec<f32>,
    /// Where draws go: the window, which is 0, or a multisampled framebuffer.
    framebuffer: u32,
}

impl Context {
    pub fn new() -> Self {
        let mut window = vec![0; SIDE * SIDE];
        // SAFETY: null means that nothing is shared.
        let handle = unsafe { OSMesaCreateContext(GL_RGBA, ptr::null_mut()) };
        assert!(!handle.is_null());
        let side = SIDE as i32;
        // SAFETY: the window has that size, and outlives the context.
        let is_current = unsafe { OSMesaMakeCurrent(handle, window.as_mut_ptr(), GL_UNSIGNED_BYTE, side, side) };
        assert_ne!(is_current, 0);
        Self { handle, _window: window, feedback: vec![0.0; 4096], framebuffer: 0 }
    }

    /// A context that draws with four samples in each pixel.
    pub fn multisampled() -> Self {
        let mut context = Self::new();
        let mut renderbuffer = 0;
        // SAFETY: each command writes one name.
        unsafe {
            glGenFramebuffers(1, &mut context.framebuffer);
            glGenRenderbuffers(1, &mut renderbuffer);
        }
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, SIDE as i32, SIDE as i32);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, context.framebuffer);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
        assert_eq!(get_numbers(GL_SAMPLES), [4.0]);
        context
    }

    /// Clears to zero, calls `draw`, and returns the pixels with the bottom row first.
    pub fn render(&self, draw: impl FnOnce()) -> Vec<u32> {
        glClear(GL_COLOR_BUFFER_BIT);
        draw();
        if self.framebuffer != 0 {
            self.resolve_to_window();
        }
        let mut pixels = vec![0; SIDE * SIDE];
        // SAFETY: no test changes the pixel store modes, so the command writes exactly so many pixels.
        unsafe { glReadPixels(0, 0, SIDE as i32, SIDE as i32, GL_RGBA, GL_UNSIGNED_BYTE, pixels.as_mut_ptr()) };
        assert_eq!(glGetError(), GL_NO_ERROR);
        pixels
    }

    fn resolve_to_window(&self) {
        let side = SIDE as i32;
        glBindFramebuffer(GL_READ_FRAMEBUFFER, self.framebuffer);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        // SAFETY: the command takes no pointer.
        unsafe { glBlitFramebuffer(0, 0, side, side, 0, 0, side, side, GL_COLOR_BUFFER_BIT, GL_NEAREST) };
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, self.framebuffer);
    }

    /// Calls `draw` in feedback mode, and returns the vertices of each point, line or polygon that it left.
    pub fn feedback(&mut self, draw: impl FnOnce()) -> Vec<Vec<WindowVertex>> {
        // SAFETY: the buffer has that size and outlives the context. It is written only in feedback mode.
        unsafe {
            glFeedbackBuffer(self.feedback.len() as i32, GL_3D_COLOR, self.feedback.as_mut_ptr());
            glRenderMode(GL_FEEDBACK);
        }
        draw();
        // SAFETY: as above.
        let length = unsafe { glRenderMode(GL_RENDER) };
        assert_eq!(glGetError(), GL_NO_ERROR);
        let length = usize::try_from(length).expect("the feedback buffer overflows");
        parse_feedback(&self.feedback[..length])
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: the handle is a context, and is not used again.
        unsafe { OSMesaDestroyContext(self.handle) }
    }
}

/// Reads the layout of OpenGL 2.1, section 5.3, for vertices of the type `GL_3D_COLOR`.
fn parse_feedback(values: &[f32]) -> Vec<Vec<WindowVertex>> {
    let mut values = values.iter().map(|&value| f64::from(value));
    let mut primitives = Vec::new();
    while let Some(token) = values.next() {
        let mut next = || values.next().expect("feedback ends inside a primitive");
        let vertex_count = match token as u32 {
            GL_POINT_TOKEN => 1,
            GL_LINE_TOKEN | GL_LINE_RESET_TOKEN => 2,
            GL_POLYGON_TOKEN => next() as usize,
            _ => panic!("{token} is not the token of a primitive"),
        };
        let mut vertices = Vec::new();
        for _ in 0..vertex_count {
            let position = std::array::from_fn(|_| next());
            let color = std::array::from_fn(|_| next());
            vertices.push(WindowVertex { position, color });
        }
        primitives.push(vertices);
    }
    primitives
}
