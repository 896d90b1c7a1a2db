//! Reads and writes the program's memory: arrays, strings and addresses.

use super::values::Values;
use crate::error::{GlResult, non_negative};
use crate::gl::*;

/// # Safety
/// `pointer` is null or points to `N` readable values.
#[inline(always)]
pub unsafe fn read_array<T: Copy, const N: usize>(pointer: *const T) -> GlResult<[T; N]> {
    require!(!pointer.is_null(), GL_INVALID_VALUE, "the pointer is null");
    // SAFETY: the caller's promise.
    Ok(unsafe { pointer.cast::<[T; N]>().read_unaligned() })
}

/// Checks what Rust asks of any slice.
fn check_slice<T>(pointer: *const T, length: usize) -> GlResult {
    require!(!pointer.is_null(), GL_INVALID_VALUE, "the pointer is null");
    require!(pointer.is_aligned(), GL_INVALID_VALUE, "pointer {pointer:?} is not aligned for its type");
    require!(length <= isize::MAX as usize / size_of::<T>(), GL_OUT_OF_MEMORY, "{length} values exceed all memory");
    Ok(())
}

/// # Safety
/// `pointer` is null or points to `length` values that stay readable for `'a`.
pub unsafe fn client_slice<'a, T>(pointer: *const T, length: usize) -> GlResult<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    check_slice(pointer, length)?;
    // SAFETY: the caller's promise and the checks above.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// As [`client_slice`], but null is an empty slice rather than an error.
///
/// # Safety
/// As for [`client_slice`].
pub unsafe fn client_slice_or_empty<'a, T>(pointer: *const T, length: usize) -> GlResult<&'a [T]> {
    if pointer.is_null() {
        return Ok(&[]);
    }
    // SAFETY: the caller's promise.
    unsafe { client_slice(pointer, length) }
}

/// # Safety
/// `pointer` is null or points to `length` values that stay writable, and otherwise unused, for `'a`.
pub unsafe fn client_slice_mut<'a, T>(pointer: *mut T, length: usize) -> GlResult<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    check_slice(pointer, length)?;
    // SAFETY: the caller's promise and the checks above.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) })
}

/// The bytes of a string that has `length` of them, or that ends at a zero if `length` is negative.
///
/// # Safety
/// `text` is null or such a string, and stays readable for `'a`.
pub unsafe fn client_string<'a>(text: *const GLchar, length: GLsizei) -> GlResult<&'a [u8]> {
    if let Ok(length) = usize::try_from(length) {
        // SAFETY: the caller's promise.
        return unsafe { client_slice(text.cast(), length) };
    }
    require!(!text.is_null(), GL_INVALID_VALUE, "the pointer is null");
    // SAFETY: the caller's promise.
    Ok(unsafe { std::ffi::CStr::from_ptr(text) }.to_bytes())
}

/// Copies as much of `text` as fits with a zero after it, and stores how much that was. Without a buffer, it stores
/// the whole length.
///
/// # Safety
/// `buffer` is null or has room for `size` bytes, and `length` is null or writable.
pub unsafe fn store_string(text: &[u8], size: GLsizei, length: *mut GLsizei, buffer: *mut GLchar) -> GlResult {
    let size = non_negative("bufSize", size)?;
    let count = if buffer.is_null() { text.len() } else { text.len().min(size.saturating_sub(1)) };
    if size != 0 && !buffer.is_null() {
        // SAFETY: the caller's promise, and `count` is below `size`.
        let room = unsafe { client_slice_mut(buffer.cast::<u8>(), count + 1) }?;
        room[..count].copy_from_slice(&text[..count]);
        room[count] = 0;
    }
    // SAFETY: the caller's promise.
    unsafe { Values::from(count).store(length) };
    Ok(())
}

/// Stores an address, for the queries of pointers.
///
/// # Safety
/// `out` is null or writable.
pub unsafe fn store_address(address: usize, out: *mut *mut GLvoid) -> GlResult {
    if out.is_null() {
        return Ok(());
    }
    // SAFETY: the caller's promise.
    let out = unsafe { client_slice_mut(out, 1) }?;
    out[0] = std::ptr::with_exposed_provenance_mut(address);
    Ok(())
}
