//! The number types of C, and how they become floats (OpenGL 2.1, table 2.9).

/// A C number type in which values come and go.
pub trait Scalar: Copy + Into<f64> + Send + Sync + 'static {
    /// The value that stands for 1.0 in a colour or a normal.
    const ONE: f64;
    const IS_SIGNED_INTEGER: bool;

    fn to_f32(self) -> f32;

    /// Maps an integer's range onto [0, 1] or [-1, 1], keeping zero at zero. A float stays as it is.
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

macro_rules! scalar {
    ($type:ty, one: $one:expr, is_signed_integer: $is_signed_integer:literal) => {
        impl Scalar for $type {
            const ONE: f64 = $one as f64;
            const IS_SIGNED_INTEGER: bool = $is_signed_integer;

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }
        }
    };
}
scalar!(i8, one: i8::MAX, is_signed_integer: true);
scalar!(i16, one: i16::MAX, is_signed_integer: true);
scalar!(i32, one: i32::MAX, is_signed_integer: true);
scalar!(u8, one: u8::MAX, is_signed_integer: false);
scalar!(u16, one: u16::MAX, is_signed_integer: false);
scalar!(u32, one: u32::MAX, is_signed_integer: false);
scalar!(f32, one: 1, is_signed_integer: false);
scalar!(f64, one: 1, is_signed_integer: false);

/// Clamps to [0, 1]. NaN becomes 0.
pub fn clamp_to_unit<T: PartialOrd + From<u8>>(value: T) -> T {
    if value >= T::from(1) {
        T::from(1)
    } else if value > T::from(0) {
        value
    } else {
        T::from(0)
    }
}
