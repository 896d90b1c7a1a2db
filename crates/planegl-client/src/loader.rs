//! Finds the functions of the GL library at run time.

use std::ffi::{CString, c_void};
use std::sync::LazyLock;

/// The address of a function of the GL library, or 0. It is the program's own copy, if the program has one.
pub fn address_of(name: &str) -> usize {
    // SAFETY: the name ends in a zero.
    static LIBRARY: LazyLock<usize> =
        LazyLock::new(|| unsafe { libc::dlopen(c"libGL.so.1".as_ptr(), libc::RTLD_LAZY) } as usize);

    let Ok(name) = CString::new(name) else { return 0 };
    for handle in [libc::RTLD_DEFAULT, *LIBRARY as *mut c_void] {
        // SAFETY: each handle is an open library or the global scope.
        let address = unsafe { libc::dlsym(handle, name.as_ptr()) };
        if !address.is_null() {
            return address as usize;
        }
    }
    0
}

/// Declares functions of the GL library, which are looked up on first use. One that is missing returns zero.
///
/// `import! { "gl": safe fn Flush() -> (); }` declares `Flush`, which calls `glFlush`. Write `unsafe` in place of
/// `safe` for a function that follows pointers.
#[macro_export]
macro_rules! import {
    ($prefix:literal: $($safety:ident fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty;)*) => {
        $($crate::import!(@$safety $name($($parameter: $type),*) -> $result {
            type Function = unsafe extern "C" fn($($type),*) -> $result;
            static ADDRESS: std::sync::LazyLock<usize> =
                std::sync::LazyLock::new(|| $crate::address_of(concat!($prefix, stringify!($name))));
            // SAFETY: this is the function's signature in C, and every result type has a zero.
            unsafe {
                match std::mem::transmute::<usize, Option<Function>>(*ADDRESS) {
                    Some(function) => function($($parameter),*),
                    None => std::mem::zeroed(),
                }
            }
        });)*
    };
    (@safe $($function:tt)*) => {
        #[inline]
        #[allow(non_snake_case)]
        pub fn $($function)*
    };
    (@unsafe $($function:tt)*) => {
        #[inline]
        #[allow(non_snake_case)]
        pub unsafe fn $($function)*
    };
}
