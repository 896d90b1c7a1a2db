//! The drawing state of one window, beyond what its OpenGL context holds, and the drawing that uses it.
//!
//! Functions named `send` pass state or vertices to the current context, which is the window's.

mod attributes;
mod color;
mod figures;
mod lighting;
mod matrices;
mod pixels;
mod primitives;
mod text;
mod viewport;

pub use attributes::Attributes;
pub use color::unpack_color;
pub use figures::Style;
pub use lighting::ColorMode;
pub use matrices::{frustum_projection, orthographic_projection, perspective_projection};
pub use pixels::PixelRect;
pub use primitives::Primitive;
pub use text::{CHARACTER_HEIGHT, CHARACTER_WIDTH, DESCENDER};
pub use viewport::{Bounds, DepthRange, MAX_DEPTH};

use crate::constants::NORMALDRAW;
use crate::tables::Tables;
use color::DepthCue;
use glam::Vec3;
use lighting::Lighting;
use matrices::Matrices;
use planegl_client::{gl, set_enabled};
use primitives::Assembler;
use std::cell::RefCell;
use std::rc::Rc;
use std::time::Instant;
use viewport::Viewport;

/// What `gconfig` puts into effect.
#[derive(Default, Clone, Copy)]
pub struct Configuration {
    /// Otherwise the window is in colour-map mode.
    pub rgb: bool,
    pub double_buffered: bool,
}

#[derive(Default)]
pub struct Graphics {
    pub tables: Rc<RefCell<Tables>>,
    pub configuration: Configuration,
    /// For the next `gconfig`.
    pub requested: Configuration,
    /// The planes that are drawn in. Only those of `NORMALDRAW` exist.
    pub draw_mode: i32,

    pub attributes: Attributes,
    attribute_stack: Vec<Attributes>,
    pub matrices: Matrices,
    pub viewport: Viewport,
    pub lighting: Lighting,
    pub depth_cue: DepthCue,
    pub culls_back_faces: bool,
    pub culls_front_faces: bool,
    /// `GLC_OLDPOLYGON`: whether the filled figures of the older calls take in their outlines.
    pub outlines_old_polygons: bool,

    assembler: Assembler,
    normal: Vec3,
    /// Where the next `draw` starts, in object coordinates.
    pub graphics_position: Vec3,
    /// Where the next `charstr` starts, in window coordinates. `None` if it was clipped.
    character_position: Option<Vec3>,

    /// Whether there is drawing that the program believes to be on the screen, and that has not been presented.
    pub front_buffer_changed: bool,
    /// The least number of vertical retraces between two swaps.
    pub swap_interval: u32,
    pub last_swap: Option<Instant>,
}

impl Graphics {
    /// The state after `winopen`, which is also sent to the current context.
    pub fn new(tables: Rc<RefCell<Tables>>, width: i32, height: i32) -> Self {
        let mut graphics =
            Self { tables, draw_mode: NORMALDRAW, outlines_old_polygons: true, swap_interval: 1, ..Self::default() };
        graphics.depth_cue.far.depth = MAX_DEPTH;
        graphics.viewport.set_bounds(Bounds::of_window(width, height));
        graphics.viewport.set_depth_range(DepthRange { near: 0.0, far: MAX_DEPTH });
        // Whole coordinates are the centres of pixels.
        let projection = orthographic_projection(-0.5, width as f32 - 0.5, -0.5, height as f32 - 0.5, -1.0, 1.0);
        graphics.matrices.set_projection(projection);
        graphics.send_attributes();
        gl::Enable(gl::SCISSOR_TEST);
        gl::Enable(gl::NORMALIZE);
        gl::DepthFunc(gl::LEQUAL);
        gl::PixelStorei(gl::UNPACK_ALIGNMENT, 1);
        graphics
    }

    /// Goes back to the state after `winopen`.
    pub fn reset(&mut self, width: i32, height: i32) {
        for capability in [gl::DEPTH_TEST, gl::STENCIL_TEST, gl::BLEND, gl::CULL_FACE, gl::FOG] {
            gl::Disable(capability);
        }
        for light in gl::LIGHT0..=gl::LIGHT7 {
            gl::Disable(light);
        }
        disable_clip_planes();
        *self = Self::new(self.tables.clone(), width, height);
    }

    /// Puts the requested configuration into effect, which resets the colour and the choice of what is written.
    pub fn configure(&mut self) {
        self.configuration = self.requested;
        let Attributes { color, color_index, write_mask, draws_to_front, .. } = Attributes::default();
        self.attributes = Attributes { color, color_index, write_mask, draws_to_front, ..self.attributes };
        self.send_attributes();
    }

    pub fn send_culling(&self) {
        set_enabled(gl::CULL_FACE, self.culls_back_faces || self.culls_front_faces);
        let faces = if self.culls_back_faces && self.culls_front_faces {
            gl::FRONT_AND_BACK
        } else if self.culls_front_faces {
            gl::FRONT
        } else {
            gl::BACK
        };
        gl::CullFace(faces);
    }

    /// Notes that the window's colours are about to change.
    fn note_drawing(&mut self) {
        if self.attributes.draws_to_front || !self.configuration.double_buffered {
            self.front_buffer_changed = true;
        }
    }
}

fn disable_clip_planes() {
    for plane in gl::CLIP_PLANE0..=gl::CLIP_PLANE5 {
        gl::Disable(plane);
    }
}
