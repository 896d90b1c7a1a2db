//! Pixel store and transfer modes, and the state of the imaging subset.

use super::Context;
use crate::image::format::Format;
use crate::image::pixels::imaging::Tables;
use crate::image::pixels::layout::Store;
use crate::image::pixels::transfer::{Maps, Operations};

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
    /// The pixel transfer operations for an image of 1, 2 or 3 dimensions.
    pub fn pixel_operations(&mut self, dimensions: usize) -> Operations<'_> {
        let Pixels { transfer, maps, tables, .. } = &mut self.pixels;
        Operations::new(transfer, maps, tables, self.state.color_matrix.top.as_mat4(), dimensions)
    }
}
