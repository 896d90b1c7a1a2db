//! The tables and filters of the imaging subset.

use super::transfer::{ScaleBias, entry};
use crate::gl::GL_RGBA;
use crate::image::Rgba;
use crate::image::format::{BaseFormat, Format, ZERO};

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
        (0..4).filter(move |&channel| self.base().stored().0[channel] < ZERO)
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
        for color in colors.iter_mut().filter(|_| !self.entries.is_empty()) {
            self.format.channels().for_each(|i| color[i] = self.entries[entry(color[i], self.entries.len())][i]);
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
        let (centre, size) = (self.size.map(|side| side / 2), [width, image.len() / width]);
        let shift = if settings.border_mode == BorderMode::Reduce { [0; 2] } else { centre };
        for (x, result) in out.iter_mut().enumerate() {
            let source = |offset: [usize; 2]| {
                let wanted = [0, 1].map(|i| ([x, y][i] + offset[i]) as isize - shift[i] as isize);
                let nearest = [0, 1].map(|i| wanted[i].clamp(0, size[i] as isize - 1));
                let is_border = wanted != nearest && settings.border_mode == BorderMode::Constant;
                if is_border { settings.border_color } else { image[nearest[1] as usize * width + nearest[0] as usize] }
            };
            let mut sums = [0.0; 4];
            for (index, weight) in self.weights.iter().enumerate() {
                let color = source([index % self.size[0], index / self.size[0]]);
                (0..4).for_each(|i| sums[i] += color[i] * weight[i]);
            }
            *result = source(centre);
            self.format.channels().for_each(|i| result[i] = sums[i]);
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
        for (channel, &component) in colors.iter().filter(|_| length != 0).flat_map(|color| color.iter().enumerate()) {
            let count = &mut self.counts[entry(component, length)][channel];
            *count = count.saturating_add(1);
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
        for (i, &component) in colors.iter().flat_map(|color| color.iter().enumerate()) {
            (least[i], greatest[i]) = (least[i].min(component), greatest[i].max(component));
        }
    }
}
