//! Pixel store and transfer modes, and the state of the imaging subset.

use super::Context;
use crate::image::format::Format;
use crate::image::pixels::imaging::Tables;
use crate::image::pixels::layout::Store;
use crate::image::pixels::transfer::{Maps, Operations};
use crate::raster::target::RenderTarget;

pub use crate::image::pixels::transfer::Transfer;

#[derive(Default)]
pub struct Pixels {
    pub pack: Store,
    pub unpack: Store,
    pub transfer: Box<Transfer>,
    pub maps: Maps,
    pub tables: Box<Tables>,
    /// The format and the width of the proxies of the three colour tables and the histogram, where they fit.
    pub proxies: [Option<(Format, usize)>; 4],
}

impl Context {
    /// Whether the fragments of a colour rectangle would do nothing but replace the colours of this target.
    pub fn only_replaces_colors(&self, target: &RenderTarget) -> bool {
        let state = &self.state;
        let color = &state.color;
        let operations = [
            state.program_switches.vertex_program || state.program_switches.fragment_program,
            self.textures.enabled_targets.iter().any(|&targets| targets != 0),
            state.fog.is_enabled || state.fog.sums_colors || state.lighting.separates_specular,
            color.tests_alpha || color.blends != 0 || color.applies_logic_op,
            color.write_masks.as_flattened().contains(&false),
            state.stencil.is_enabled && target.stencil.is_some(),
            state.depth.is_enabled && target.depth.is_some(),
            state.samples_passed.is_some() || target.samples > 1,
            color.converts_srgb && target.color_images().any(|image| image.format().is_srgb()),
            target.color_images().any(|image| !image.format().has_byte_colors()),
        ];
        let has_no_shaders = || self.bind_glsl_shaders().is_ok_and(|stages| stages.values().all(Option::is_none));
        !operations.contains(&true) && has_no_shaders()
    }

    /// The pixel transfer operations for an image of 1, 2 or 3 dimensions.
    pub fn pixel_operations(&mut self, dimensions: usize) -> Operations<'_> {
        let Pixels { transfer, maps, tables, .. } = &mut self.pixels;
        Operations::new(transfer, maps, tables, self.state.color_matrix.top, dimensions)
    }
}
