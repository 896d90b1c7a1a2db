//! Safe ways to set and read the state of OpenGL that its own functions pass by pointer.

use crate::gl;

/// Turns a capability of OpenGL on or off.
pub fn set_enabled(capability: u32, enabled: bool) {
    if enabled {
        gl::Enable(capability);
    } else {
        gl::Disable(capability);
    }
}

/// The values of a state, followed by zeros. All are zero if the query fails.
fn get_integers(name: u32) -> [i32; 16] {
    let mut values = [0; 16];
    // SAFETY: no state of fixed size is larger than a matrix.
    unsafe { gl::GetIntegerv(name, values.as_mut_ptr()) };
    values
}

/// Zero if the query fails, as it does when no context is current.
pub fn get_integer(name: u32) -> i32 {
    get_integers(name)[0]
}

/// The viewport's x, y, width and height.
pub fn get_viewport() -> [i32; 4] {
    let [x, y, width, height, ..] = get_integers(gl::VIEWPORT);
    [x, y, width, height]
}

pub fn get_matrix(name: u32) -> [f32; 16] {
    let mut columns = [0.0; 16];
    // SAFETY: no state of fixed size is larger than a matrix.
    unsafe { gl::GetFloatv(name, columns.as_mut_ptr()) };
    columns
}

/// Leaves `mode` as the matrix mode.
pub fn load_matrix(mode: u32, columns: &[f32; 16]) {
    gl::MatrixMode(mode);
    // SAFETY: the array holds a whole matrix.
    unsafe { gl::LoadMatrixf(columns.as_ptr()) };
}

pub fn set_clip_plane(index: u32, equation: [f32; 4]) {
    let equation = equation.map(f64::from);
    // SAFETY: the array holds a whole equation.
    unsafe { gl::ClipPlane(gl::CLIP_PLANE0 + index, equation.as_ptr()) };
}
