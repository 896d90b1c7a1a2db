//! A texture as draws see it.

use super::address::SampledLevel;
use super::decode::Decoder;
use super::lod::LevelSelector;
use super::lookup::MipChain;
use super::parameters::{Filter, Parameters, SamplerState, UnitState, Wrap};
use super::{FilteredBatch, Lookup, Target};
use crate::fence::Fence;
use crate::image::ImageCell;
use crate::image::format::{BaseFormat, ONE, Swizzle, ZERO};
use crate::image::texel::{BGRA8_SHIFTS, expand_to_bgra8};
use crate::simd::*;

/// Versions of a texture's images with its parameters, ready for lookups on any thread.
pub struct Sampler {
    /// It has no levels and no channels if the texture is incomplete.
    chain: MipChain,
    base_format: BaseFormat,
    /// From the filtered channels to a colour.
    to_color: Swizzle,
    /// The texture's own part of `to_color`, unless it changes nothing.
    swizzle: Option<Swizzle>,
    /// The ends of the queued passes that write its images.
    fences: Vec<Fence>,
}

impl Sampler {
    /// `images` holds the levels that the filter uses, face by face. They make a complete texture.
    pub fn new(
        target: Target,
        parameters: &Parameters,
        unit: &UnitState,
        images: &[&ImageCell],
        border: usize,
    ) -> Self {
        let state = unit.sampler_for(parameters);
        let is_seamless = target == Target::Cube && unit.has_seamless_cube_maps;
        let wrap = if is_seamless { [Wrap::ClampToEdge; 3] } else { state.wrap };
        let level_count = images.len() / target.faces();
        let mut levels = Vec::with_capacity(images.len() + target.faces());
        let level = |cell, filter: Filter| SampledLevel::new(cell, target, border, wrap, filter.blends_texels());
        for face in images.chunks(level_count) {
            levels.push(level(face[0], state.mag_filter));
            levels.extend(face.iter().map(|cell| level(cell, state.min_filter)));
        }
        let fences = levels.iter().filter_map(|level| level.version.fence()).cloned().collect();

        let sizes = levels[0].axes.map(|axis| axis.size as f32);
        let scales = match target {
            Target::Cube => &[sizes[0] / 2.0; 3],
            Target::Rectangle => &[1.0; 2][..],
            _ => &sizes[..target.dimensions()],
        };
        let selector = LevelSelector::new(state, unit.lod_bias, scales, level_count);
        let is_anisotropic = target == Target::D2 && level_count > 1 && state.min_filter.blends_texels();
        let max_probes = if is_anisotropic { libm::floorf(state.max_anisotropy) } else { 1.0 };

        let format = images[0].format();
        // A cube map needs r for its direction, which leaves no reference.
        let compares = state.compares && target != Target::Cube;
        let decoder = Decoder::new(&format, &SamplerState { compares, ..*state });
        let base_format = if format.base.has_depth() { parameters.depth_mode } else { format.base };
        let chain = MipChain { target, levels, selector, max_probes, decoder, is_seamless };
        let to_color = base_format.to_color().then(parameters.swizzle);
        let swizzle = (parameters.swizzle != Swizzle::IDENTITY).then_some(parameters.swizzle);
        Self { chain, base_format, to_color, swizzle, fences }
    }

    /// What a program gets for a texture that is not complete: opaque black (OpenGL 2.1, section 3.11.2).
    pub fn incomplete(target: Target) -> Self {
        let selector = LevelSelector::new(&SamplerState::default(), 0.0, &[], 1);
        let decoder = Decoder::default();
        Self {
            chain: MipChain { target, levels: Vec::new(), selector, max_probes: 1.0, decoder, is_seamless: false },
            base_format: BaseFormat::Rgba,
            to_color: Swizzle([ZERO, ZERO, ZERO, ONE]),
            swizzle: None,
            fences: Vec::new(),
        }
    }

    /// What has to be passed before any lookup.
    pub fn fences(&self) -> &[Fence] {
        &self.fences
    }

    pub fn target(&self) -> Target {
        self.chain.target
    }

    /// The base format that the texture environment sees: for depth textures, the depth texture mode.
    pub fn base_format(&self) -> BaseFormat {
        self.base_format
    }

    /// Whether every lookup gives an alpha of 1.
    pub fn is_opaque(&self) -> bool {
        self.to_color.0[3] == ONE
    }

    /// Whether lookups read r, as a coordinate or as a reference.
    pub fn reads_r(&self) -> bool {
        matches!(self.target(), Target::D3 | Target::Cube) || self.chain.decoder.compares()
    }

    /// Whether [`Self::sample_bgra8`] loses nothing that matters: 8-bit texels, or the results of comparisons.
    pub fn fits_8_bits(&self) -> bool {
        self.is_packed() || self.chain.decoder.compares()
    }

    /// Whether its texels are filtered as bytes.
    pub fn is_packed(&self) -> bool {
        self.chain.decoder.is_packed()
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
    pub(super) fn sample_with<S: Simd>(&self, simd: S, lookup: &Lookup, out: [&mut [Lanes]; 4]) {
        let stamps = out[0].len();
        let channels = self.chain.decoder.channels.len();
        let mut filtered = FilteredBatch::default();
        let filtered = filtered.zeroed(stamps * channels);
        if self.is_packed() {
            self.sample_bgra8_with(simd, lookup, filtered);
            for (out, shift) in out.into_iter().zip(BGRA8_SHIFTS) {
                for (out, words) in out.iter_mut().zip(&*filtered) {
                    let bytes: i32x8<S> = (words.load(simd) >> shift & 0xFF).bitcast();
                    *out = (bytes.to_float::<f32x8<S>>() * (1.0 / 255.0)).into();
                }
            }
            return;
        }
        if channels != 0 {
            self.chain.look_up(simd, lookup, stamps, filtered);
        }
        for (out, source) in out.into_iter().zip(self.to_color.0) {
            match source {
                ZERO => out.fill(Lanes([0.0; LANES])),
                ONE => out.fill(Lanes([1.0; LANES])),
                channel => {
                    for (stamp, out) in out.iter_mut().enumerate() {
                        *out = bytemuck::cast(filtered[stamp * channels + channel]);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn sample_bgra8_with<S: Simd>(&self, simd: S, lookup: &Lookup, out: &mut [Lanes<u32>]) {
        self.chain.look_up(simd, lookup, out.len(), out);
        let base = self.base_format;
        if !self.is_packed() {
            for out in &mut *out {
                let lit_share: f32x8<S> = out.load(simd).bitcast();
                *out = expand_to_bgra8(base, round_small(lit_share * 255.0).bitcast::<u32x8<S>>()).into();
            }
        } else if base.channels() <= 2 {
            for out in &mut *out {
                *out = expand_to_bgra8(base, out.load(simd)).into();
            }
        }
        if let Some(swizzle) = self.swizzle {
            kernel!(simd, swizzle_bgra8(simd, swizzle, out));
        }
    }
}

#[inline(always)]
fn swizzle_bgra8<S: Simd>(simd: S, swizzle: Swizzle, colors: &mut [Lanes<u32>]) {
    // Each component is a shift, a mask that drops it if it is a constant, and then that constant.
    let shifts = swizzle.apply(BGRA8_SHIFTS, 0, 0);
    let masks = swizzle.apply([0xFF_u32; 4], 0, 0);
    let constants = swizzle.apply([0_u32; 4], 0, 0xFF);
    for color in colors {
        let words = color.load(simd);
        let [red, green, blue, alpha] =
            each!(i in 4 => (words >> shifts[i] & masks[i] | constants[i]) << BGRA8_SHIFTS[i]);
        *color = (red | green | blue | alpha).into();
    }
}
