//! The current colour, in RGB mode and in colour-map mode, and depth cueing.

use super::Graphics;
use super::lighting::ColorMode;
use crate::types::Colorindex;
use glam::{Vec3, Vec4};

/// From the 0xAABBGGRR of `cpack`.
pub fn unpack_color(packed: u32) -> Vec4 {
    Vec4::from(packed.to_le_bytes().map(f32::from)) / 255.0
}

/// Depth cueing gives each vertex a colour between those of two depths, in place of its own.
#[derive(Default)]
pub struct DepthCue {
    pub enabled: bool,
    pub near: DepthCueEnd,
    pub far: DepthCueEnd,
}

#[derive(Default)]
pub struct DepthCueEnd {
    pub depth: f32,
    /// For RGB mode.
    pub color: Vec3,
    /// For colour-map mode.
    pub index: f32,
}

impl Graphics {
    pub fn set_color(&mut self, color: Vec4) {
        self.attributes.color = color;
        match self.lighting.color_mode {
            ColorMode::Color => self.lighting.normal_is_latest = false,
            ColorMode::Material(_) if self.assembler.is_open() => self.assembler.pending_material_color = Some(color),
            ColorMode::Material(_) => self.lighting.send_material_color(color),
            ColorMode::Ignored => {}
        }
    }

    pub fn set_color_index(&mut self, index: Colorindex) {
        self.attributes.color_index = index;
        self.attributes.color = self.mapped_color(index);
        self.lighting.normal_is_latest = false;
    }

    pub fn mapped_color(&self, index: Colorindex) -> Vec4 {
        let rgb = self.tables.borrow().color_map.get(index);
        (Vec3::from(rgb.map(f32::from)) / 255.0).extend(1.0)
    }

    /// In colour-map mode the map is read at drawing, so `mapcolor` may come after `color`.
    pub fn current_color(&self) -> Vec4 {
        if self.configuration.rgb { self.attributes.color } else { self.mapped_color(self.attributes.color_index) }
    }

    /// The colour of a vertex at `position`, after depth cueing.
    pub(super) fn vertex_color(&self, position: Vec4) -> Vec4 {
        let DepthCue { enabled, near, far } = &self.depth_cue;
        if !enabled {
            return self.current_color();
        }
        let depth = self.viewport.window_depth(self.matrices.to_clip_space(position));
        let nearness = ((depth - far.depth) / (near.depth - far.depth)).clamp(0.0, 1.0);
        if self.configuration.rgb {
            far.color.lerp(near.color, nearness).extend(self.attributes.color.w)
        } else {
            let index = far.index + (near.index - far.index) * nearness;
            self.mapped_color((index + 0.5) as Colorindex)
        }
    }
}
