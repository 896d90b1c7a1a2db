//! A texture as draws see it.

use super::address::View;
use super::channel::{Channel, Decode};
use super::lod::Selector;
use super::lookup::look_up;
use super::parameters::Parameters;
use super::{Batch, Lookup, Target, zeroed};
use crate::image::Image;
use crate::image::format::{BaseFormat, Encoding, Format, Storage};
use crate::image::srgb;
use crate::simd::*;
use arrayvec::ArrayVec;
use std::sync::Arc;

/// Where each byte of `0xAARRGGBB` starts, from red to alpha.
const SHIFTS: [u32; 4] = [16, 8, 0, 24];

/// Where a component of the result comes from.
#[derive(Clone, Copy)]
enum Source {
    /// A filtered channel, which the first component that names it receives.
    Channel(usize),
    Constant(f32),
}

/// Snapshots of a texture's images with its parameters, ready for lookups on any thread.
pub struct Sampler {
    pub(super) target: Target,
    /// For each face, the views that [`Selector`] chooses among. Empty if the texture is incomplete.
    pub(super) views: Vec<View>,
    pub(super) selector: Selector,
    pub(super) max_probes: f32,
    base_format: BaseFormat,
    channels: ArrayVec<Channel, 4>,
    sources: [Source; 4],
}

impl Sampler {
    /// `images` holds the levels that the filter uses, face by face. They make a complete texture.
    pub fn new(target: Target, parameters: &Parameters, unit_bias: f32, images: &[Arc<Image>], border: usize) -> Self {
        let levels = images.len() / target.faces();
        let mut views = Vec::with_capacity(images.len() + target.faces());
        for face in images.chunks(levels) {
            let minified = face.iter().map(|image| (image, parameters.min_filter));
            views.extend([(&face[0], parameters.mag_filter)].into_iter().chain(minified).map(|(image, filter)| {
                View::new(image.clone(), target, border, parameters.wrap, filter.blends_texels())
            }));
        }
        let sizes = views[0].axes.map(|axis| axis.size as f32);
        let scales = match target {
            Target::Cube => &[sizes[0] / 2.0; 3],
            Target::Rectangle => &[1.0; 2][..],
            _ => &sizes[..target.dimensions()],
        };
        let is_anisotropic = target == Target::D2 && levels > 1 && parameters.min_filter.blends_texels();
        let format = images[0].format();
        let base_format = if format.base.has_depth() { parameters.depth_mode } else { format.base };
        // A cube map needs r for its direction, which leaves no reference.
        let compares = parameters.compares && target != Target::Cube;
        let (channels, sources) = channels(format, base_format, &Parameters { compares, ..*parameters });
        Self {
            target,
            views,
            selector: Selector::new(parameters, unit_bias, scales, levels),
            max_probes: if is_anisotropic { libm::floorf(parameters.max_anisotropy) } else { 1.0 },
            base_format,
            channels,
            sources,
        }
    }

    /// What a program gets for a texture that is not complete: opaque black.
    pub fn incomplete(target: Target) -> Self {
        Self {
            target,
            views: Vec::new(),
            selector: Selector::new(&Parameters::new(target), 0.0, &[], 1),
            max_probes: 1.0,
            base_format: BaseFormat::Rgba,
            channels: ArrayVec::new(),
            sources: [0.0, 0.0, 0.0, 1.0].map(Source::Constant),
        }
    }

    pub fn target(&self) -> Target {
        self.target
    }

    /// The base format that the texture environment sees: for depth textures, the depth texture mode.
    pub fn base_format(&self) -> BaseFormat {
        self.base_format
    }

    /// Whether lookups read r, as a coordinate or as a reference.
    pub fn reads_r(&self) -> bool {
        matches!(self.target, Target::D3 | Target::Cube) || self.compares()
    }

    /// Whether [`Self::sample_bgra8`] loses nothing that matters: 8-bit texels, or the results of comparisons.
    pub fn fits_8_bits(&self) -> bool {
        self.is_packed() || self.compares()
    }

    pub fn is_packed(&self) -> bool {
        self.channels.first().is_some_and(Channel::is_packed)
    }

    fn compares(&self) -> bool {
        matches!(self.channels[..], [Channel { decode: Decode::Compare { .. }, .. }])
    }

    /// Fills red, green, blue and alpha, which are equally long and at most a batch.
    pub fn sample(&self, lookup: &Lookup, out: [&mut [Lanes]; 4]) {
        dispatch!(simd => self.sample_with(simd, lookup, out));
    }

    /// Fills `out` with `0xAARRGGBB`, for a sampler that [`Self::fits_8_bits`].
    pub fn sample_bgra8(&self, lookup: &Lookup, out: &mut [Lanes<u32>]) {
        dispatch!(simd => self.sample_bgra8_with(simd, lookup, out));
    }

    #[inline(always)]
    pub(super) fn sample_with<S: Simd>(&self, simd: S, lookup: &Lookup, mut out: [&mut [Lanes]; 4]) {
        if self.is_packed() {
            let mut packed = Batch::new();
            let packed = zeroed(&mut packed, out[0].len());
            look_up(simd, self, lookup, &self.channels, &mut [packed]);
            for (out, shift) in out.into_iter().zip(SHIFTS) {
                for (out, words) in out.iter_mut().zip(&*packed) {
                    let bytes = ((words.load(simd) >> shift) & 0xFF).bitcast::<i32x8<S>>();
                    *out = (bytes.to_float::<f32x8<S>>() * (1.0 / 255.0)).into();
                }
            }
            return;
        }
        let mut rows = ArrayVec::<&mut [Lanes<u32>], 4>::new();
        for (out, source) in out.iter_mut().zip(self.sources) {
            if matches!(source, Source::Channel(channel) if channel == rows.len()) {
                rows.push(bytemuck::cast_slice_mut(out));
            }
        }
        if !rows.is_empty() {
            look_up(simd, self, lookup, &self.channels, &mut rows);
        }
        drop(rows);
        let [red, rest @ ..] = &mut out;
        if let Source::Constant(value) = self.sources[0] {
            red.fill(Lanes([value; LANES]));
        }
        for (out, source) in rest.iter_mut().zip(&self.sources[1..]) {
            match (*source, self.sources[0]) {
                (Source::Constant(value), _) => out.fill(Lanes([value; LANES])),
                (Source::Channel(0), Source::Channel(0)) => out.copy_from_slice(red),
                _ => {}
            }
        }
    }

    #[inline(always)]
    pub(super) fn sample_bgra8_with<S: Simd>(&self, simd: S, lookup: &Lookup, out: &mut [Lanes<u32>]) {
        look_up(simd, self, lookup, &self.channels[..1], &mut [out]);
        if self.is_packed() {
            return;
        }
        let (mut filtered, mut constant) = (0, 0);
        for (source, shift) in self.sources.into_iter().zip(SHIFTS) {
            match source {
                Source::Channel(_) => filtered |= 0xFF << shift,
                Source::Constant(value) => constant |= ((value * 255.0) as u32) << shift,
            }
        }
        for out in out {
            let byte: u32x8<S> = round_small(out.load(simd).bitcast::<f32x8<S>>() * 255.0).bitcast();
            let pair = byte | byte << 8;
            *out = ((pair | pair << 16) & filtered | constant).into();
        }
    }
}

/// The passes that a format needs, and how their results make a colour.
fn channels(format: &Format, base: BaseFormat, parameters: &Parameters) -> (ArrayVec<Channel, 4>, [Source; 4]) {
    use Source::{Channel as Of, Constant};
    let (zero, one) = (Constant(0.0), Constant(1.0));
    let (components, sources): (&[usize], _) = match base {
        BaseFormat::Alpha => (&[3], [zero, zero, zero, Of(0)]),
        BaseFormat::Luminance => (&[0], [Of(0), Of(0), Of(0), one]),
        BaseFormat::LuminanceAlpha => (&[0, 3], [Of(0), Of(0), Of(0), Of(1)]),
        BaseFormat::Intensity => (&[0], [Of(0); 4]),
        BaseFormat::Red => (&[0], [Of(0), zero, zero, one]),
        BaseFormat::Rg => (&[0, 1], [Of(0), Of(1), zero, one]),
        BaseFormat::Rgb => (&[0, 1, 2], [Of(0), Of(1), Of(2), one]),
        _ => (&[0, 1, 2, 3], [Of(0), Of(1), Of(2), Of(3)]),
    };
    let border = format.color_words(parameters.border_color);
    let channel = |&component: &usize| {
        let shift = SHIFTS[component];
        let (decode, plane, border) = match (format.storage(), format.encoding) {
            (Storage::Float, _) => (Decode::Float, component, border[component]),
            (Storage::Bgra8, Encoding::Srgb8) if component == 3 => {
                (Decode::Unorm { shift, mask: 0xFF, scale: 255.0 }, 0, border[0])
            }
            (Storage::Bgra8, Encoding::Srgb8) => {
                let border = u32::from(srgb::encode_byte(parameters.border_color[component])) << shift;
                (Decode::Srgb { shift, table: srgb::decoding_table() }, 0, border)
            }
            (Storage::Bgra8, _) => (Decode::Packed, 0, border[0]),
            _ => (depth_decode(format, parameters), 0, format.depth_key(parameters.border_color[0])),
        };
        Channel { decode, plane, border }
    };
    let is_packed = format.storage() == Storage::Bgra8 && format.encoding == Encoding::Unorm8;
    (components[..if is_packed { 1 } else { components.len() }].iter().map(channel).collect(), sources)
}

fn depth_decode(format: &Format, parameters: &Parameters) -> Decode {
    match format.depth_scale().map(|key| key as f32) {
        scale if parameters.compares => Decode::Compare { func: parameters.compare_func, scale },
        Some(scale) => Decode::Unorm { shift: 0, mask: !0, scale },
        None => Decode::Float,
    }
}
