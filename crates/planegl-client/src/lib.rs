//! The way from a client library to `libGL.so.1`, which is loaded at run time, and to its caller's memory.

use std::ffi::{CString, c_void};
use std::sync::LazyLock;

/// OpenGL 2.1, without the `gl` and `GL_` prefixes.
#[allow(non_camel_case_types, non_snake_case, non_upper_case_globals, clippy::all)]
pub mod gl {
    include!(concat!(env!("OUT_DIR"), "/gl.rs"));
}

/// The address of a function of the GL library, or 0. It is the program's own copy, if the program has one.
pub fn address_of(name: &str) -> usize {
    // SAFETY: the name ends in a zero.
    static LIBRARY: LazyLock<usize> =
        LazyLock::new(|| unsafe { libc::dlopen(c"libGL.so.1".as_ptr(), libc::RTLD_LAZY) } as usize);
    let Ok(name) = CString::new(name) else { return 0 };
    // SAFETY: each handle is an open library or the global scope.
    let find = |handle| unsafe { libc::dlsym(handle, name.as_ptr()) } as usize;
    [libc::RTLD_DEFAULT, *LIBRARY as *mut c_void].into_iter().map(find).find(|&address| address != 0).unwrap_or(0)
}

/// Declares functions of the GL library, which are looked up on first use. One that is missing returns zero.
#[macro_export]
macro_rules! import {
    ($prefix:literal: $($safety:ident fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty;)*) => {
        $($crate::import!(@$safety $name($($parameter: $type),*) -> $result {
            static ADDRESS: std::sync::LazyLock<usize> =
                std::sync::LazyLock::new(|| $crate::address_of(concat!($prefix, stringify!($name))));
            // SAFETY: this is the function's signature in C, and every result type has a zero.
            unsafe {
                match std::mem::transmute::<usize, Option<unsafe extern "C" fn($($type),*) -> $result>>(*ADDRESS) {
                    Some(function) => function($($parameter),*),
                    None => std::mem::zeroed(),
                }
            }
        });)*
    };
    (@safe $($function:tt)*) => { #[inline] #[allow(non_snake_case)] pub fn $($function)* };
    (@unsafe $($function:tt)*) => { #[inline] #[allow(non_snake_case)] pub unsafe fn $($function)* };
}

/// Turns a capability of OpenGL on or off.
pub fn switch(capability: u32, on: bool) {
    if on { gl::Enable(capability) } else { gl::Disable(capability) }
}

/// An integer state of OpenGL, padded with zeros.
pub fn integers(name: u32) -> [i32; 4] {
    let mut values = [0; 16];
    // SAFETY: no state of fixed size is larger than a matrix.
    unsafe { gl::GetIntegerv(name, values.as_mut_ptr()) };
    [values[0], values[1], values[2], values[3]]
}

pub fn load_matrix(mode: u32, columns: &[f32; 16]) {
    gl::MatrixMode(mode);
    // SAFETY: the array holds a whole matrix.
    unsafe { gl::LoadMatrixf(columns.as_ptr()) };
}

pub fn set_clip_plane(index: u32, equation: [f32; 4]) {
    // SAFETY: the array holds a whole equation.
    unsafe { gl::ClipPlane(gl::CLIP_PLANE0 + index, equation.map(f64::from).as_ptr()) };
}

/// # Safety
/// `source` is null or readable.
pub unsafe fn read<T: Copy>(source: *const T) -> Option<T> {
    // SAFETY: as the caller promises.
    (!source.is_null()).then(|| unsafe { source.read_unaligned() })
}

/// Returns `None` for a null pointer.
///
/// # Safety
/// `target` is null or writable.
pub unsafe fn write<T>(target: *mut T, value: T) -> Option<()> {
    // SAFETY: as the caller promises.
    (!target.is_null()).then(|| unsafe { target.write_unaligned(value) })
}

/// The caller's array, which is empty if the pointer or the count cannot be right.
///
/// # Safety
/// `first` is null or leads to `count` items that outlive the result.
pub unsafe fn array<'a, T>(first: *const T, count: impl TryInto<i32>) -> &'a [T] {
    match count.try_into() {
        // SAFETY: as the caller promises.
        Ok(count @ 1..) if !first.is_null() && first.is_aligned() => unsafe {
            std::slice::from_raw_parts(first, count as usize)
        },
        _ => &[],
    }
}
