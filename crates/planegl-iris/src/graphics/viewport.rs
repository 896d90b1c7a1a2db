//! The viewport, the screen mask (OpenGL's scissor box) and the depth range, which share a stack.

use crate::constants::VPSTACKDEPTH;
use crate::warning::warn;
use glam::{Vec3, Vec4};
use planegl_client::gl;

/// Depths are whole numbers from zero to this, where OpenGL's run from 0 to 1.
pub const MAX_DEPTH: f32 = 0x7f_ffff as f32;

/// A rectangle of pixels. All four edges are part of it.
#[derive(Default, Clone, Copy)]
pub struct Bounds {
    pub left: i32,
    pub right: i32,
    pub bottom: i32,
    pub top: i32,
}

impl Bounds {
    pub fn of_window(width: i32, height: i32) -> Self {
        Self { left: 0, right: width - 1, bottom: 0, top: height - 1 }
    }

    fn width(self) -> i32 {
        self.right - self.left + 1
    }

    fn height(self) -> i32 {
        self.top - self.bottom + 1
    }

    /// With opposite edges swapped where they are in the wrong order.
    fn ordered(self) -> Self {
        let Self { left, right, bottom, top } = self;
        Self { left: left.min(right), right: left.max(right), bottom: bottom.min(top), top: bottom.max(top) }
    }
}

/// The depths of the near and far planes.
#[derive(Default, Clone, Copy)]
pub struct DepthRange {
    pub near: f32,
    pub far: f32,
}

#[derive(Default, Clone, Copy)]
struct State {
    bounds: Bounds,
    screen_mask: Bounds,
    depth_range: DepthRange,
}

#[derive(Default)]
pub struct Viewport {
    current: State,
    stack: Vec<State>,
}

impl Viewport {
    pub fn bounds(&self) -> Bounds {
        self.current.bounds
    }

    pub fn screen_mask(&self) -> Bounds {
        self.current.screen_mask
    }

    /// Sets the screen mask to the same rectangle.
    pub fn set_bounds(&mut self, bounds: Bounds) {
        self.current.bounds = bounds;
        let ordered = bounds.ordered();
        gl::Viewport(ordered.left, ordered.bottom, ordered.width(), ordered.height());
        self.set_screen_mask(ordered);
    }

    pub fn set_screen_mask(&mut self, mask: Bounds) {
        self.current.screen_mask = mask;
        gl::Scissor(mask.left, mask.bottom, mask.width().max(0), mask.height().max(0));
    }

    pub fn set_depth_range(&mut self, range: DepthRange) {
        self.current.depth_range = range;
        gl::DepthRange((range.near / MAX_DEPTH).into(), (range.far / MAX_DEPTH).into());
    }

    pub fn push(&mut self) {
        if self.stack.len() == VPSTACKDEPTH as usize {
            warn("pushviewport: the stack is full");
            return;
        }
        self.stack.push(self.current);
    }

    pub fn pop(&mut self) {
        let Some(saved) = self.stack.pop() else {
            warn("popviewport: the stack is empty");
            return;
        };
        self.set_bounds(saved.bounds);
        self.set_screen_mask(saved.screen_mask);
        self.set_depth_range(saved.depth_range);
    }

    /// From clip coordinates to what `glWindowPos` takes: pixels, and a z from 0 to 1.
    pub fn window_position(&self, clip: Vec4) -> Vec3 {
        let bounds = self.current.bounds;
        let corner = Vec3::new(bounds.left as f32, bounds.bottom as f32, 0.0);
        let extent = Vec3::new(bounds.width() as f32, bounds.height() as f32, 1.0);
        corner + (clip.truncate() / clip.w + 1.0) / 2.0 * extent
    }

    /// From clip coordinates to a depth in the depth range.
    pub fn window_depth(&self, clip: Vec4) -> f32 {
        let DepthRange { near, far } = self.current.depth_range;
        near + (far - near) * (clip.z / clip.w + 1.0) / 2.0
    }
}
