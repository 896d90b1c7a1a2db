//! The tables and filters of the imaging subset.

use crate::gl::GL_RGBA;
use crate::image::Rgba;
use crate::image::format::{BaseFormat, Format, ZERO};
use glam::Vec4;

#[derive(Clone, Copy, PartialEq)]
pub struct ScaleBias {
    pub scale: Rgba,
    pub bias: Rgba,
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self { scale: [1.0; 4], bias: [0.0; 4] }
    }
}

impl ScaleBias {
    pub fn apply(&self, colors: &mut [Rgba]) {
        if *self == Self::default() {
            return;
        }
        for color in colors {
            *color = (Vec4::from(*color) * Vec4::from(self.scale) + Vec4::from(self.bias)).into();
        }
    }
}

/// The entry of a table that a component in [0, 1] picks.
pub(super) fn entry(component: f32, length: usize) -> usize {
    (component.clamp(0.0, 1.0) * (length - 1) as f32 + 0.5) as usize
}

/// Each starts empty, with the internal format `GL_RGBA`.
#[derive(Clone, Copy)]
pub struct TableFormat(pub Format);

impl Default for TableFormat {
    fn default() -> Self {
        Self(Format { internal: GL_RGBA, ..Format::RGBA8 })
    }
}

impl TableFormat {
    pub fn base(self) -> BaseFormat {
        self.0.base
    }

    /// The channels of a colour that a table of this format acts on.
    fn channels(self) -> impl Iterator<Item = usize> + Clone {
        (0..4).filter(move |&channel| self.base().reduction().0[channel] < ZERO)
    }
}

#[derive(Default)]
pub struct Tables {
    /// At the start, after convolution and after the colour matrix.
    pub colors: [ColorTable; 3],
    /// 1D, 2D and separable.
    pub filters: [Filter; 3],
    pub histogram: Histogram,
    pub minmax: Minmax,
}

#[derive(Default)]
pub struct ColorTable {
    pub format: TableFormat,
    pub entries: Vec<Rgba>,
}

impl ColorTable {
    pub fn look_up(&self, colors: &mut [Rgba]) {
        if self.entries.is_empty() {
            return;
        }
        for color in colors {
            for channel in self.format.channels() {
                color[channel] = self.entries[entry(color[channel], self.entries.len())][channel];
            }
        }
    }
}

gl_enum! {
    pub enum BorderMode { Reduce = GL_REDUCE, Constant = GL_CONSTANT_BORDER, Replicate = GL_REPLICATE_BORDER }
}

#[derive(Clone, Copy, Default)]
pub struct Convolution {
    pub border_mode: BorderMode,
    pub border_color: Rgba,
    /// For the filter as it is defined.
    pub weights: ScaleBias,
}

#[derive(Default)]
pub struct Filter {
    pub format: TableFormat,
    pub size: [usize; 2],
    /// Row by row. A separable filter is multiplied out.
    pub weights: Vec<Rgba>,
    /// A separable filter's row and column as they were given.
    pub factors: [Vec<Rgba>; 2],
}

impl Filter {
    pub fn size_after(&self, settings: &Convolution, size: [usize; 2]) -> [usize; 2] {
        if settings.border_mode == BorderMode::Reduce {
            [0, 1].map(|i| (size[i] + 1).saturating_sub(self.size[i]))
        } else {
            size
        }
    }

    /// Computes row `y` of the result, from an image of rows `width` long.
    pub fn convolve(&self, settings: &Convolution, image: &[Rgba], width: usize, y: usize, out: &mut [Rgba]) {
        let height = image.len() / width;
        let [filter_width, _] = self.size;
        let [centre_x, centre_y] = self.size.map(|side| side / 2);
        // Without a border, the filter's corner lies on the result's pixel. With one, its centre does.
        let [shift_x, shift_y] = if settings.border_mode == BorderMode::Reduce { [0; 2] } else { [centre_x, centre_y] };
        let source = |x: usize, y: usize| {
            let column = x.saturating_sub(shift_x).min(width - 1);
            let row = y.saturating_sub(shift_y).min(height - 1);
            let is_inside = column + shift_x == x && row + shift_y == y;
            let takes_constant = !is_inside && settings.border_mode == BorderMode::Constant;
            if takes_constant { settings.border_color } else { image[row * width + column] }
        };
        for (x, result) in out.iter_mut().enumerate() {
            let mut sums = Vec4::ZERO;
            for (index, &weight) in self.weights.iter().enumerate() {
                sums += Vec4::from(source(x + index % filter_width, y + index / filter_width)) * Vec4::from(weight);
            }
            *result = source(x + centre_x, y + centre_y);
            for channel in self.format.channels() {
                result[channel] = sums[channel];
            }
        }
    }
}

#[derive(Default)]
pub struct Histogram {
    pub format: TableFormat,
    pub counts: Vec<[u32; 4]>,
    pub sinks: bool,
}

impl Histogram {
    pub fn count(&mut self, colors: &[Rgba]) {
        let length = self.counts.len();
        if length == 0 {
            return;
        }
        for color in colors {
            for (channel, &component) in color.iter().enumerate() {
                let count = &mut self.counts[entry(component, length)][channel];
                *count = count.saturating_add(1);
            }
        }
    }
}

pub struct Minmax {
    pub format: TableFormat,
    pub extremes: [Rgba; 2],
    pub sinks: bool,
}

impl Default for Minmax {
    fn default() -> Self {
        Self { format: TableFormat::default(), extremes: [[f32::MAX; 4], [f32::MIN; 4]], sinks: false }
    }
}

impl Minmax {
    pub fn widen(&mut self, colors: &[Rgba]) {
        let [least, greatest] = &mut self.extremes;
        for color in colors {
            for (channel, &component) in color.iter().enumerate() {
                least[channel] = least[channel].min(component);
                greatest[channel] = greatest[channel].max(component);
            }
        }
    }
}
