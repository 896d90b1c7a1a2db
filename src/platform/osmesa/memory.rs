//! The memory in which a program sees what an OSMesa context has drawn, as the output of its surface.

use super::color_buffer::ColorBuffer;
use super::depth_copy::DepthCopy;
use crate::image::Image;
use crate::platform::output::Output;
use crate::sync::Mutex;

pub struct ProgramMemory {
    pub color: Mutex<ColorBuffer>,
    /// `None` until the program asks for it.
    pub depth: Mutex<Option<DepthCopy>>,
}

impl Output for ProgramMemory {
    fn show(&self, image: &Image) {
        self.color.lock().write(image);
    }

    fn show_depth(&self, depth: &Image) {
        if let Some(copy) = &mut *self.depth.lock() {
            copy.update(depth);
        }
    }
}
