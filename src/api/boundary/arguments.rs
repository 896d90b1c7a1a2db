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
    is_vector: bool,
}

impl Params {
    pub fn scalar<T: Scalar>(value: T) -> Self {
        Self { values: [value.into(), 0.0, 0.0, 0.0], one: T::ONE, is_vector: false }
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
        Ok(Self { values, one: T::ONE, is_vector: true })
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

    /// All components, which the scalar variants of a command cannot give.
    pub fn vector(&self) -> GlResult<[f64; 4]> {
        require!(self.is_vector, GL_INVALID_ENUM, "this pname needs the vector form of the command");
        Ok(self.values)
    }

    /// As [`Self::vector`], with integers mapped onto [-1, 1]. Nothing is clamped.
    pub fn color(&self) -> GlResult<[f32; 4]> {
        Ok(self.vector()?.map(|value| (value / self.one) as f32))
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
