//! The drawing state of one window, beyond what its OpenGL context holds.

use crate::api::{Colorindex, NORMALDRAW};
use crate::lighting::Lighting;
use crate::matrices::Matrices;
use crate::primitives::Pen;
use crate::session::Tables;
use glam::{Mat4, Vec3, Vec4};
use planegl_client::{gl, load_matrix, switch};
use std::cell::RefCell;
use std::rc::Rc;

pub const PALETTE_BITS: u32 = 12;
pub const LARGEST_DEPTH: f32 = 0x7f_ffff as f32;

pub struct Palette(pub Vec<[u8; 3]>);

impl Default for Palette {
    /// IRIX's layout: eight pure colours, a ramp of greys from 32 and a 5 x 8 x 5 cube from 56.
    fn default() -> Self {
        let level = |step: usize, steps: usize| (step * 255 / steps) as u8;
        let entry = |index: usize| match index {
            0..8 => [0, 1, 2].map(|bit| level(index >> bit & 1, 1)),
            8..16 => [0, 1, 2].map(|bit| level(1 + (index >> bit & 1), 3)),
            32..56 => [level(index - 31, 25); 3],
            56..256 => [level((index - 56) / 8 % 5, 4), level((index - 56) % 8, 7), level((index - 56) / 40, 4)],
            _ => [0; 3],
        };
        Self((0..1 << PALETTE_BITS).map(entry).collect())
    }
}

impl Palette {
    pub fn get(&self, index: Colorindex) -> [u8; 3] {
        self.0[usize::from(index) % self.0.len()]
    }
}

#[derive(Default, Clone, Copy, PartialEq)]
pub struct Configuration {
    pub rgb: bool,
    pub double_buffered: bool,
}

/// What `pushattributes` saves.
#[derive(Clone, Copy)]
pub struct Attributes {
    pub color: Vec4,
    pub index: Colorindex,
    pub write_mask: [bool; 4],
    pub front: bool,
    pub pattern: i16,
    pub line_style: i16,
    pub line_repeat: i32,
    pub line_width: f32,
    pub smooth: bool,
}

impl Default for Attributes {
    fn default() -> Self {
        Self {
            color: Vec4::W,
            index: 0,
            write_mask: [true; 4],
            front: false,
            pattern: 0,
            line_style: 0,
            line_repeat: 1,
            line_width: 1.0,
            smooth: true,
        }
    }
}

/// Colours by depth. Each pair is for the far end, then the near end.
#[derive(Default)]
pub struct DepthCue {
    pub on: bool,
    pub colors: [Vec3; 2],
    pub indices: [f32; 2],
    pub depths: [f32; 2],
}

/// Left, right, bottom and top, all included.
pub type Bounds = [i32; 4];

#[derive(Default)]
pub struct Graphics {
    pub tables: Rc<RefCell<Tables>>,
    pub configuration: Configuration,
    /// For the next `gconfig`.
    pub requested: Configuration,
    pub attributes: Attributes,
    pub attribute_stack: Vec<Attributes>,
    pub matrices: Matrices,
    pub lighting: Lighting,
    pub pen: Pen,
    pub depth_cue: DepthCue,
    /// The depths of the near and far planes.
    pub depth_range: [f32; 2],
    pub viewport: Bounds,
    pub screen_mask: Bounds,
    pub viewport_stack: Vec<(Bounds, Bounds, [f32; 2])>,
    pub text_position: Option<Vec3>,
    pub draw_mode: i32,
    /// Whether back faces, then front faces, are removed.
    pub culled: [bool; 2],
    pub outlines_old_polygons: bool,
    pub front_changed: bool,
    pub swap_interval: u32,
    pub last_swap: Option<std::time::Instant>,
}

impl Graphics {
    /// The state after `winopen`, which is also put into the current context.
    pub fn new(tables: Rc<RefCell<Tables>>, [width, height]: [i32; 2]) -> Self {
        let mut graphics =
            Self { tables, draw_mode: NORMALDRAW, outlines_old_polygons: true, swap_interval: 1, ..Self::default() };
        graphics.depth_cue.depths = [LARGEST_DEPTH, 0.0];
        graphics.set_viewport([0, width - 1, 0, height - 1]);
        graphics.set_depth_range([0.0, LARGEST_DEPTH]);
        graphics.matrices.project(box_projection([-0.5, width as f32 - 0.5, -0.5, height as f32 - 0.5, -1.0, 1.0]));
        graphics.send_attributes();
        gl::Enable(gl::SCISSOR_TEST);
        gl::Enable(gl::NORMALIZE);
        gl::DepthFunc(gl::LEQUAL);
        gl::PixelStorei(gl::UNPACK_ALIGNMENT, 1);
        graphics
    }

    pub fn send_attributes(&self) {
        let (attributes, tables) = (&self.attributes, self.tables.borrow());
        let [red, green, blue, alpha] = attributes.write_mask.map(|on| u8::from(on && self.draw_mode == NORMALDRAW));
        gl::ColorMask(red, green, blue, alpha);
        gl::LineWidth(attributes.line_width);
        let (pattern, style) =
            (tables.patterns.get(&attributes.pattern), tables.line_styles.get(&attributes.line_style));
        switch(gl::POLYGON_STIPPLE, pattern.is_some());
        switch(gl::LINE_STIPPLE, style.is_some());
        gl::LineStipple(attributes.line_repeat, style.copied().unwrap_or(u16::MAX));
        if let Some(pattern) = pattern {
            // SAFETY: the pattern has 32 rows of 32 bits.
            unsafe { gl::PolygonStipple(pattern.as_ptr()) };
        }
    }

    pub fn set_viewport(&mut self, bounds @ [left, right, bottom, top]: Bounds) {
        self.viewport = bounds;
        gl::Viewport(left.min(right), bottom.min(top), (right - left).abs() + 1, (top - bottom).abs() + 1);
        self.set_screen_mask([left.min(right), left.max(right), bottom.min(top), bottom.max(top)]);
    }

    pub fn set_screen_mask(&mut self, bounds @ [left, right, bottom, top]: Bounds) {
        self.screen_mask = bounds;
        gl::Scissor(left, bottom, (right - left + 1).max(0), (top - bottom + 1).max(0));
    }

    pub fn set_depth_range(&mut self, range @ [near, far]: [f32; 2]) {
        self.depth_range = range;
        gl::DepthRange((near / LARGEST_DEPTH).into(), (far / LARGEST_DEPTH).into());
    }

    pub fn look_up(&self, index: Colorindex) -> Vec4 {
        (Vec3::from(self.tables.borrow().palette.get(index).map(f32::from)) / 255.0).extend(1.0)
    }

    /// In colour-map mode the map is read at drawing, so `mapcolor` may come after `color`.
    pub fn color(&self) -> Vec4 {
        if self.configuration.rgb { self.attributes.color } else { self.look_up(self.attributes.index) }
    }

    /// The colour of something at `point`, after depth cueing.
    pub fn color_at(&self, point: Vec4) -> Vec4 {
        let cue = &self.depth_cue;
        if !cue.on {
            return self.color();
        }
        let (clip, [near, far]) = (self.matrices.to_clip_space(point), self.depth_range);
        let depth = near + (far - near) * (clip.z / clip.w + 1.0) / 2.0;
        let nearness = ((depth - cue.depths[0]) / (cue.depths[1] - cue.depths[0])).clamp(0.0, 1.0);
        if self.configuration.rgb {
            cue.colors[0].lerp(cue.colors[1], nearness).extend(self.attributes.color.w)
        } else {
            self.look_up((cue.indices[0] + (cue.indices[1] - cue.indices[0]) * nearness + 0.5) as Colorindex)
        }
    }

    /// Notes that colours are about to change.
    pub fn touch(&mut self) {
        self.front_changed |= self.attributes.front || !self.configuration.double_buffered;
    }

    /// Runs a drawing of whole pixels that the depth buffer, the stencil and blending have no part in.
    pub fn draw_flat(&mut self, draw: impl FnOnce()) {
        self.touch();
        gl::PushAttrib(gl::ENABLE_BIT);
        let bypassed =
            [gl::DEPTH_TEST, gl::STENCIL_TEST, gl::ALPHA_TEST, gl::BLEND, gl::LIGHTING, gl::FOG, gl::CULL_FACE];
        bypassed.into_iter().chain(gl::CLIP_PLANE0..=gl::CLIP_PLANE5).for_each(gl::Disable);
        draw();
        gl::PopAttrib();
    }

    pub fn clear(&mut self, color: Vec4) {
        self.touch();
        if gl::IsEnabled(gl::POLYGON_STIPPLE) == 0 {
            gl::ClearColor(color.x, color.y, color.z, color.w);
            return gl::Clear(gl::COLOR_BUFFER_BIT);
        }
        self.draw_flat(|| {
            load_matrix(gl::PROJECTION, Mat4::IDENTITY.as_ref());
            load_matrix(gl::MODELVIEW, Mat4::IDENTITY.as_ref());
            gl::Color4f(color.x, color.y, color.z, color.w);
            gl::Rectf(-1.0, -1.0, 1.0, 1.0);
        });
        self.matrices.send();
    }
}

pub fn box_projection([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (low, high) = (Vec3::new(left, bottom, -near), Vec3::new(right, top, -far));
    Mat4::from_translation((low + high) / (low - high)) * Mat4::from_scale(2.0 / (high - low))
}
