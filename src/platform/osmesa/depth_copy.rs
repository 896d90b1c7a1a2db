//! The depth buffer in the form that `OSMesaGetDepthBuffer` hands out.

use crate::context::drawable::Size;
use crate::image::bands::for_each_row;
use crate::image::format::Aspect;
use crate::image::{Image, Location};
use crate::memory::{self, OutOfMemory};
use crate::platform::picture::size_of_image;
use std::ffi::c_void;

/// Rows without gaps. As in Mesa, the bottom one is first whatever `OSMESA_Y_UP` says.
enum Values {
    Shorts(Vec<u16>),
    /// With 24 bits at the low end.
    Words(Vec<u32>),
}

pub struct DepthCopy {
    pub size: Size,
    values: Values,
    /// The revision of the depth buffer that it holds, if any.
    pub revision: Option<u64>,
}

/// Stores each depth as a whole number of so many bits.
fn convert<T: Send>(depth: &Image, bits: u32, values: &mut [T], narrow: impl Fn(u32) -> T + Sync) {
    let size = size_of_image(depth);
    let format = depth.format();
    let largest = (1 << bits) - 1;
    for_each_row(values, size.width, [size.width, size.height], |y, row| {
        let keys = depth.texels(Aspect::Depth).row(Location::at(0, y));
        if format.depth_scale() == Some(largest) {
            format.for_each_depth_key(keys, row, |value, key| *value = narrow(key));
        } else {
            let rescale = |key| (format.depth(key) * f64::from(largest) + 0.5) as u32;
            format.for_each_depth_key(keys, row, |value, key| *value = narrow(rescale(key)));
        }
    });
}

impl DepthCopy {
    pub fn new(size: Size, depth_bits: u8) -> Result<Self, OutOfMemory> {
        let length = size.width * size.height;
        let values = if depth_bits == 16 {
            Values::Shorts(memory::zeroed(length)?)
        } else {
            Values::Words(memory::zeroed(length)?)
        };
        Ok(Self { size, values, revision: None })
    }

    pub fn bytes_per_value(&self) -> usize {
        match self.values {
            Values::Shorts(_) => size_of::<u16>(),
            Values::Words(_) => size_of::<u32>(),
        }
    }

    pub fn address(&mut self) -> *mut c_void {
        match &mut self.values {
            Values::Shorts(values) => values.as_mut_ptr().cast(),
            Values::Words(values) => values.as_mut_ptr().cast(),
        }
    }

    /// Catches up with the depth buffer, unless that has another size now.
    pub fn update(&mut self, depth: &Image) {
        if self.revision == Some(depth.revision()) || size_of_image(depth) != self.size {
            return;
        }
        match &mut self.values {
            Values::Shorts(values) => convert(depth, 16, values, |value| value as u16),
            Values::Words(values) => convert(depth, 24, values, |value| value),
        }
        self.revision = Some(depth.revision());
    }
}
