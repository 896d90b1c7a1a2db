//! Where a program wants a window, and how large.

use std::ffi::c_long;

/// The limit for the width and the height of a window, and of a rectangle of pixels.
pub const MAX_SIDE: i32 = 8192;

/// In pixels from the lower left corner of the screen.
#[derive(Default, Clone, Copy, PartialEq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Default, Clone, Copy, PartialEq)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

impl Size {
    pub const MIN: Self = Self { width: 1, height: 1 };
    pub const MAX: Self = Self { width: MAX_SIDE, height: MAX_SIDE };

    /// The nearest size that a window can have.
    pub fn clamped(width: c_long, height: c_long) -> Self {
        let clamp = |side: c_long| side.clamp(1, MAX_SIDE.into()) as i32;
        Self { width: clamp(width), height: clamp(height) }
    }
}

#[derive(Default, Clone, Copy)]
pub struct Placement {
    /// Of the window's lower left corner.
    pub origin: Option<Point>,
    pub size: Option<Size>,
    pub min_size: Option<Size>,
    pub max_size: Option<Size>,
    /// Only the ratio of its sides counts.
    pub aspect: Option<Size>,
    pub hidden: bool,
}

impl Placement {
    /// Asks for the columns from `x1` to `x2` and the rows from `y1` to `y2`, all four included.
    pub fn set_edges(&mut self, x1: c_long, x2: c_long, y1: c_long, y2: c_long) {
        let side = |from: c_long, to: c_long| from.abs_diff(to).min(MAX_SIDE as _) as c_long + 1;
        // X11 has 16 bits for a coordinate.
        let left = x1.min(x2) as i16;
        let bottom = y1.min(y2) as i16;
        self.origin = Some(Point { x: left.into(), y: bottom.into() });
        self.size = Some(Size::clamped(side(x1, x2), side(y1, y2)));
    }

    /// The size that was asked for, or else `current` shrunk to the aspect and brought inside the limits.
    pub fn constrain(&self, current: Size) -> Size {
        if let Some(size) = self.size {
            return size;
        }
        let mut size = current;
        if let Some(aspect) = self.aspect {
            size.width = current.width.min(current.height * aspect.width / aspect.height);
            size.height = current.height.min(current.width * aspect.height / aspect.width);
        }
        // Not `clamp`, because a program may give a minimum above its maximum.
        let min = self.min_size.unwrap_or(Size::MIN);
        let max = self.max_size.unwrap_or(Size::MAX);
        Size { width: size.width.max(min.width).min(max.width), height: size.height.max(min.height).min(max.height) }
    }
}
