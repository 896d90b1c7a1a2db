//! Pixel transfer: the operations between unpacking and packing, in their order (OpenGL 2.1, section 3.6.5).

use super::codec::saturate;
use super::imaging::{Convolution, Tables};
use crate::gl::*;
use crate::image::Rgba;
use crate::memory::{self, OutOfMemory};
use glam::{Mat4, Vec4};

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
        if *self != Self::default() {
            colors.iter_mut().for_each(|color| {
                *color = (Vec4::from(*color) * Vec4::from(self.scale) + Vec4::from(self.bias)).into()
            });
        }
    }
}

/// What `GL_PIXEL_MODE_BIT` covers, but for the read buffer.
#[derive(Clone)]
pub struct Transfer {
    /// At the start, after convolution and after the colour matrix.
    pub colors: [ScaleBias; 3],
    /// Scale, then bias.
    pub depth: [f32; 2],
    pub index_shift: i32,
    pub index_offset: i32,
    pub maps_color: bool,
    pub maps_stencil: bool,
    pub zoom: [f32; 2],
    /// In the order of [`Self::SWITCHES`].
    enabled: [bool; 8],
    /// For the colour tables as they are defined.
    pub tables: [ScaleBias; 3],
    pub convolutions: [Convolution; 3],
}

impl Default for Transfer {
    fn default() -> Self {
        let (colors, enabled, tables, convolutions) = Default::default();
        Self {
            colors,
            depth: [1.0, 0.0],
            index_shift: 0,
            index_offset: 0,
            maps_color: false,
            maps_stencil: false,
            zoom: [1.0; 2],
            enabled,
            tables,
            convolutions,
        }
    }
}

const FILTERS: usize = 3;
const HISTOGRAM: usize = 6;
const MINMAX: usize = 7;

impl Transfer {
    pub const SWITCHES: &[GLenum] = &[
        GL_COLOR_TABLE,
        GL_POST_CONVOLUTION_COLOR_TABLE,
        GL_POST_COLOR_MATRIX_COLOR_TABLE,
        GL_CONVOLUTION_1D,
        GL_CONVOLUTION_2D,
        GL_SEPARABLE_2D,
        GL_HISTOGRAM,
        GL_MINMAX,
    ];

    pub fn switch(&mut self, cap: GLenum) -> Option<&mut bool> {
        Some(&mut self.enabled[Self::SWITCHES.iter().position(|&switch| switch == cap)?])
    }
}

/// The pixel maps, in the order of their constants: I to I, S to S, I to R, G, B and A, then R to R and so on.
pub struct Maps(pub [Vec<f32>; 10]);

impl Default for Maps {
    fn default() -> Self {
        Self(std::array::from_fn(|_| vec![0.0]))
    }
}

/// The entry of a table that a component in [0, 1] picks.
pub(super) fn entry(component: f32, length: usize) -> usize {
    (component.clamp(0.0, 1.0) * (length - 1) as f32 + 0.5) as usize
}

/// The operations of one command.
pub struct Operations<'a> {
    /// `None` where pixels are only converted.
    state: Option<(&'a Transfer, &'a Maps, &'a mut Tables, Mat4)>,
    /// The index of the convolution filter that applies.
    filter: Option<usize>,
}

impl<'a> Operations<'a> {
    pub const NONE: Self = Self { state: None, filter: None };

    /// For an image of 1, 2 or 3 dimensions.
    pub fn new(
        transfer: &'a Transfer,
        maps: &'a Maps,
        tables: &'a mut Tables,
        matrix: Mat4,
        dimensions: usize,
    ) -> Self {
        let candidates: &[usize] = [&[0][..], &[1, 2], &[]][dimensions - 1];
        let filter = candidates
            .iter()
            .copied()
            .find(|index| transfer.enabled[FILTERS + index])
            .filter(|&index| !tables.filters[index].weights.is_empty());
        Self { state: Some((transfer, maps, tables, matrix)), filter }
    }

    /// Whether colours stay as they are.
    pub fn is_identity(&self) -> bool {
        !self.needs_whole_image()
            && self.state.as_ref().is_none_or(|(transfer, _, _, matrix)| {
                [transfer.colors[0], transfer.colors[2]] == [ScaleBias::default(); 2]
                    && !transfer.maps_color
                    && !transfer.enabled[..FILTERS].contains(&true)
                    && *matrix == Mat4::IDENTITY
            })
    }

    pub(super) fn keeps_depth(&self) -> bool {
        self.state.as_ref().is_none_or(|(transfer, ..)| transfer.depth == [1.0, 0.0])
    }

    /// Whether colours are convolved or counted, so that only [`Self::run`] can handle them.
    pub(super) fn needs_whole_image(&self) -> bool {
        let counts = |transfer: &Transfer| transfer.enabled[HISTOGRAM] || transfer.enabled[MINMAX];
        self.filter.is_some() || self.state.as_ref().is_some_and(|(transfer, ..)| counts(transfer))
    }

    /// Whether a histogram or minmax sink swallows colours.
    pub fn sinks(&self) -> bool {
        self.state.as_ref().is_some_and(|(transfer, _, tables, _)| {
            transfer.enabled[HISTOGRAM] && tables.histogram.sinks || transfer.enabled[MINMAX] && tables.minmax.sinks
        })
    }

    /// The size of a colour image after convolution.
    pub fn size_after(&self, size: [usize; 2]) -> [usize; 2] {
        match (&self.state, self.filter) {
            (Some((transfer, _, tables, _)), Some(index)) => {
                tables.filters[index].size_after(&transfer.convolutions[index], size)
            }
            _ => size,
        }
    }

    fn shifted(transfer: &Transfer, index: u32) -> u32 {
        let distance = transfer.index_shift.unsigned_abs();
        let shifted =
            if transfer.index_shift < 0 { index.unbounded_shr(distance) } else { index.unbounded_shl(distance) };
        shifted.wrapping_add_signed(transfer.index_offset)
    }

    pub(super) fn look_up_indices(&self, indices: &[u32], colors: &mut [Rgba]) {
        let Some((transfer, Maps(maps), ..)) = self.state else { return };
        for (color, &index) in colors.iter_mut().zip(indices) {
            let index = Self::shifted(transfer, index) as usize;
            *color = [2, 3, 4, 5].map(|map| maps[map][index % maps[map].len()]);
        }
    }

    pub(super) fn scale_and_map(&self, colors: &mut [Rgba]) {
        let Some((transfer, Maps(maps), ..)) = self.state else { return };
        transfer.colors[0].apply(colors);
        for color in colors.iter_mut().filter(|_| transfer.maps_color) {
            *color = [0, 1, 2, 3].map(|i| maps[6 + i][entry(color[i], maps[6 + i].len())]);
        }
    }

    pub(super) fn adjust_depth_and_stencil(&self, depths: &mut [f64], stencils: &mut [u32]) {
        let [scale, bias] = self.state.as_ref().map_or([1.0, 0.0], |(transfer, ..)| transfer.depth).map(f64::from);
        depths.iter_mut().for_each(|depth| *depth = saturate(*depth * scale + bias));
        let Some((transfer, Maps([_, map, ..]), ..)) = self.state else { return };
        for stencil in stencils {
            *stencil = Self::shifted(transfer, *stencil);
            if transfer.maps_stencil {
                *stencil = libm::roundf(map[*stencil as usize % map.len()]) as i64 as u32;
            }
        }
    }

    /// Takes the rows that `read` gives from convolution on, and hands those that come out to `write`.
    pub(super) fn run(
        &mut self,
        [width, height]: [usize; 2],
        mut read: impl FnMut(&Self, usize, &mut [Rgba]),
        mut write: impl FnMut(usize, &[Rgba]),
    ) -> Result<(), OutOfMemory> {
        // Only convolution needs more than a row at a time.
        let rows = if self.filter.is_some() { height } else { 1 };
        let mut block = memory::zeroed::<Rgba>(width.checked_mul(rows).ok_or(OutOfMemory)?)?;
        let [new_width, new_rows] = self.size_after([width, rows]);
        let mut filtered = memory::zeroed(if self.filter.is_some() { new_width } else { 0 })?;
        for first in (0..height).step_by(rows) {
            for (y, colors) in (first..).zip(block.chunks_mut(width)) {
                read(self, y, colors);
            }
            for y in 0..new_rows {
                let colors = match (&self.state, self.filter) {
                    (Some((transfer, _, tables, _)), Some(index)) => {
                        tables.filters[index].convolve(&transfer.convolutions[index], &block, width, y, &mut filtered);
                        transfer.colors[1].apply(&mut filtered);
                        &mut filtered
                    }
                    _ => &mut block,
                };
                self.after_convolution(colors);
                self.count(colors);
                if !self.sinks() {
                    write(first + y, colors);
                }
            }
        }
        Ok(())
    }

    fn look_up(&self, table: usize, colors: &mut [Rgba]) {
        if let Some((transfer, _, tables, _)) = &self.state
            && transfer.enabled[table]
        {
            tables.colors[table].look_up(colors);
        }
    }

    pub(super) fn before_convolution(&self, colors: &mut [Rgba]) {
        self.look_up(0, colors);
    }

    pub(super) fn after_convolution(&self, colors: &mut [Rgba]) {
        self.look_up(1, colors);
        if let Some((transfer, _, _, matrix)) = self.state {
            if matrix != Mat4::IDENTITY {
                colors.iter_mut().for_each(|color| *color = (matrix * Vec4::from(*color)).into());
            }
            transfer.colors[2].apply(colors);
        }
        self.look_up(2, colors);
    }

    fn count(&mut self, colors: &[Rgba]) {
        let Some((transfer, _, tables, _)) = &mut self.state else { return };
        if transfer.enabled[HISTOGRAM] {
            tables.histogram.count(colors);
        }
        if transfer.enabled[MINMAX] && !(transfer.enabled[HISTOGRAM] && tables.histogram.sinks) {
            tables.minmax.widen(colors);
        }
    }
}
