//! Reads what C passes: arrays, parameters of any type, and blocks of memory.

use crate::error::GlResult;
use crate::gl::*;

/// A C number type in which values come and go.
pub trait Scalar: Copy + Into<f64> + Send + Sync + 'static {
    /// The value that stands for 1.0 in a colour or a normal.
    const ONE: f64;
    const IS_SIGNED_INTEGER: bool;

    fn to_f32(self) -> f32;

    /// Maps an integer's range onto [0, 1] or [-1, 1], keeping zero at zero.
    #[inline(always)]
    fn normalized(self) -> f32 {
        if Self::ONE == 1.0 {
            self.to_f32()
        } else if Self::ONE == 255.0 {
            crate::image::UNORM8[self.into() as usize]
        } else if Self::IS_SIGNED_INTEGER {
            (self.into() / Self::ONE).max(-1.0) as f32
        } else {
            (self.into() / Self::ONE) as f32
        }
    }
}

macro_rules! scalars {
    ($($type:ty: $one:expr, $signed:literal;)*) => {$(
        impl Scalar for $type {
            const ONE: f64 = $one as f64;
            const IS_SIGNED_INTEGER: bool = $signed;

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }
        }
    )*};
}
scalars! {
    i8: i8::MAX, true; i16: i16::MAX, true; i32: i32::MAX, true;
    u8: u8::MAX, false; u16: u16::MAX, false; u32: u32::MAX, false;
    f32: 1, false; f64: 1, false;
}

/// # Safety
/// `pointer` is null or points to `N` readable values.
#[inline(always)]
pub unsafe fn read_array<T: Copy, const N: usize>(pointer: *const T) -> GlResult<[T; N]> {
    require!(!pointer.is_null(), GL_INVALID_VALUE, "the pointer is null");
    // SAFETY: the caller's promise.
    Ok(unsafe { pointer.cast::<[T; N]>().read_unaligned() })
}

fn check_block<T>(pointer: *const T, length: usize) -> GlResult {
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
    check_block(pointer, length)?;
    // SAFETY: the caller's promise and the checks above.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// # Safety
/// `pointer` is null or points to `length` values that stay writable, and otherwise unused, for `'a`.
pub unsafe fn client_slice_mut<'a, T>(pointer: *mut T, length: usize) -> GlResult<&'a mut [T]> {
    if length == 0 {
        return Ok(&mut []);
    }
    check_block(pointer, length)?;
    // SAFETY: the caller's promise and the checks above.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) })
}

/// The value of a `pname`, from whichever variant of the command was called.
#[derive(Clone, Copy)]
pub struct Params {
    values: [f64; 4],
    /// What stands for 1.0 in a colour.
    one: f64,
}

impl Params {
    pub fn scalar<T: Scalar>(value: T) -> Self {
        Self { values: [value.into(), 0.0, 0.0, 0.0], one: T::ONE }
    }

    /// # Safety
    /// `pointer` is null or points to as many values as `pname` has.
    pub unsafe fn read<T: Scalar>(pname: GLenum, pointer: *const T) -> GlResult<Self> {
        require!(!pointer.is_null(), GL_INVALID_VALUE, "params is null");
        let mut values = [0.0; 4];
        for (index, value) in values.iter_mut().enumerate().take(component_count(pname)) {
            // SAFETY: the caller's promise.
            *value = unsafe { pointer.add(index).read_unaligned() }.into();
        }
        Ok(Self { values, one: T::ONE })
    }

    pub fn float(&self) -> f32 {
        self.values[0] as f32
    }

    /// Rounded to nearest, and saturated.
    pub fn int(&self) -> i32 {
        libm::round(self.values[0]) as i32
    }

    pub fn enumerant(&self) -> GLenum {
        self.values[0] as i64 as GLenum
    }

    pub fn boolean(&self) -> bool {
        self.values[0] != 0.0
    }

    /// All components. A scalar variant of a command gives zero for the others, as programs have come to expect.
    pub fn vector(&self) -> [f64; 4] {
        self.values
    }

    /// As [`Self::vector`], with integers mapped onto [-1, 1]. Nothing is clamped.
    pub fn color(&self) -> [f32; 4] {
        self.values.map(|value| (value / self.one) as f32)
    }
}

fn component_count(pname: GLenum) -> usize {
    match pname {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE | GL_POSITION => 4,
        GL_LIGHT_MODEL_AMBIENT | GL_FOG_COLOR | GL_OBJECT_PLANE | GL_EYE_PLANE => 4,
        GL_TEXTURE_ENV_COLOR | GL_TEXTURE_BORDER_COLOR | GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS => 4,
        GL_CONVOLUTION_BORDER_COLOR | GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS => 4,
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

/// Whether `value` is the second of the two constants that `argument` may be.
pub fn choice(argument: &str, value: GLenum, options: [GLenum; 2]) -> GlResult<bool> {
    if options.contains(&value) { Ok(value == options[1]) } else { Err(crate::error::bad_enum(argument, value)) }
}

/// Clamps to [0, 1]; NaN becomes 0.
pub fn unit<T: PartialOrd + From<u8>>(value: T) -> T {
    match (value > T::from(0), value < T::from(1)) {
        (true, true) => value,
        (is_positive, _) => T::from(is_positive.into()),
    }
}

/// The bytes of a string that has `length` of them, or that ends at a zero if `length` is negative.
///
/// # Safety
/// `text` is null or such a string, and stays readable for `'a`.
pub unsafe fn client_string<'a>(text: *const GLchar, length: GLsizei) -> GlResult<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe {
        let length = usize::try_from(length).unwrap_or_else(|_| if text.is_null() { 1 } else { libc::strlen(text) });
        client_slice(text.cast(), length)
    }
}

/// Copies as much of `text` as fits with a zero after it, and stores how much that was.
///
/// # Safety
/// `buffer` is null or has room for `size` bytes, and `length` is null or writable.
pub unsafe fn store_string(text: &[u8], size: GLsizei, length: *mut GLsizei, buffer: *mut GLchar) -> GlResult {
    let size = crate::error::non_negative("bufSize", size)?;
    let count = if buffer.is_null() { text.len() } else { text.len().min(size.saturating_sub(1)) };
    // SAFETY: the caller's promise.
    unsafe {
        if size != 0 && !buffer.is_null() {
            let room = client_slice_mut(buffer.cast::<u8>(), count + 1)?;
            room[..count].copy_from_slice(&text[..count]);
            room[count] = 0;
        }
        super::values::Values::from(count).store(length);
    }
    Ok(())
}

/// Stores an address, for the queries of pointers.
///
/// # Safety
/// `out` is null or writable.
pub unsafe fn store_address(address: usize, out: *mut *mut GLvoid) -> GlResult {
    // SAFETY: the caller's promise.
    let out = unsafe { client_slice_mut(out, usize::from(!out.is_null())) }?;
    out.fill(std::ptr::with_exposed_provenance_mut(address));
    Ok(())
}
