//! A texture as draws see it.

use super::address::SampledLevel;
use super::buffer::TexelBuffer;
use super::decode::Decoder;
use super::lod::LevelSelector;
use super::lookup::MipChain;
use super::parameters::{Filter, Parameters, UnitState, Wrap};
use super::{CUBE_FACES, FilteredBatch, Lookup, LookupKind, Results, Target};
use crate::fence::Fence;
use crate::image::ImageCell;
use crate::image::format::{BaseFormat, INTEGER_ONE, ONE, Swizzle, ZERO};
use crate::image::texel::{BGRA8_SHIFTS, expand_to_bgra8};
use crate::simd::*;

/// Where a sampler's texels come from.
#[allow(clippy::large_enum_variant, reason = "nearly every sampler has images")]
enum TexelSource {
    Incomplete,
    Images(MipChain),
    Buffer(TexelBuffer),
}

/// Versions of a texture's images with its parameters, ready for lookups on any thread.
pub struct Sampler {
    target: Target,
    source: TexelSource,
    base_format: BaseFormat,
    /// From the filtered channels to a colour.
    to_color: Swizzle,
    /// The texture's own part of `to_color`, unless it changes nothing.
    swizzle: Option<Swizzle>,
    /// The ends of the queued passes that write its images.
    fences: Vec<Fence>,
}

impl MipChain {
    fn new(target: Target, parameters: &Parameters, unit: &UnitState, images: &[&ImageCell], border: usize) -> Self {
        let state = unit.sampler_for(parameters);
        let is_seamless = target.is_cube() && unit.has_seamless_cube_maps;
        let wrap = if is_seamless { [Wrap::ClampToEdge; 3] } else { state.wrap };
        let level_count = images.len() / target.faces();
        let face_count = if target.is_cube() { CUBE_FACES } else { 1 };
        let mut levels = Vec::with_capacity(face_count * (level_count + 1));
        // The faces of a cube map array all lie in the same images.
        for (face, cells) in (0..face_count).zip(images.chunks(level_count).cycle()) {
            let level =
                |cell, filter: Filter| SampledLevel::new(cell, target, face, border, wrap, filter.blends_texels());
            levels.push(level(cells[0], state.mag_filter));
            levels.extend(cells.iter().map(|cell| level(cell, state.min_filter)));
        }

        let sizes = levels[0].axes.map(|axis| axis.size as f32);
        let scales = match target {
            Target::Cube | Target::CubeArray => &[sizes[0] / 2.0; 3],
            Target::Rectangle => &[1.0; 2][..],
            _ => &sizes[..target.dimensions()],
        };
        let filtered_levels = if state.min_filter.uses_mipmaps() { level_count } else { 1 };
        let selector = LevelSelector::new(state, unit, scales, filtered_levels);
        let is_flat = matches!(target, Target::D2 | Target::D2Array);
        let is_anisotropic = is_flat && filtered_levels > 1 && state.min_filter.blends_texels();
        let max_probes = if is_anisotropic { libm::floorf(state.max_anisotropy) } else { 1.0 };
        let decoder = Decoder::new(&images[0].format(), state);
        Self { target, levels, selector, max_probes, decoder, is_seamless }
    }
}

impl Sampler {
    /// `images` holds the levels that lookups use, face by face. They make a complete texture.
    pub fn new(
        target: Target,
        parameters: &Parameters,
        unit: &UnitState,
        images: &[&ImageCell],
        border: usize,
    ) -> Self {
        let chain = MipChain::new(target, parameters, unit, images, border);
        let fences = chain.levels.iter().filter_map(|level| level.version.fence()).cloned().collect();
        let stored = images[0].format();
        let base_format = if stored.base.has_depth() { unit.depth_mode_for(parameters, &stored) } else { stored.base };
        let to_color = base_format.to_color().then(parameters.swizzle);
        let swizzle = (parameters.swizzle != Swizzle::IDENTITY).then_some(parameters.swizzle);
        Self { target, source: TexelSource::Images(chain), base_format, to_color, swizzle, fences }
    }

    pub fn of_buffer(buffer: TexelBuffer) -> Self {
        let base_format = buffer.format().base;
        let source = TexelSource::Buffer(buffer);
        Self { source, base_format, to_color: base_format.to_color(), ..Self::incomplete(Target::Buffer) }
    }

    /// What a program gets for a texture that is not complete: opaque black (OpenGL 2.1, section 3.11.2).
    pub fn incomplete(target: Target) -> Self {
        Self {
            target,
            source: TexelSource::Incomplete,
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
        self.target
    }

    /// The base format that the texture environment sees: for depth textures, the depth texture mode.
    pub fn base_format(&self) -> BaseFormat {
        self.base_format
    }

    /// Whether every lookup gives an alpha of 1.
    pub fn is_opaque(&self) -> bool {
        self.to_color.0[3] == ONE
    }

    #[inline(always)]
    fn chain(&self) -> Option<&MipChain> {
        if let TexelSource::Images(chain) = &self.source { Some(chain) } else { None }
    }

    /// Whether it compares depths with a lookup's reference.
    pub fn compares(&self) -> bool {
        self.chain().is_some_and(|chain| chain.decoder.compares())
    }

    /// Whether the lookups of fixed function read r, as a coordinate or as a reference.
    pub fn reads_r(&self) -> bool {
        matches!(self.target, Target::D3 | Target::Cube) || self.compares()
    }

    /// Whether [`Self::sample_bgra8`] loses nothing that matters: 8-bit texels, or the results of comparisons.
    pub fn fits_8_bits(&self) -> bool {
        self.is_packed() || self.compares()
    }

    /// Whether its texels are filtered as bytes.
    pub fn is_packed(&self) -> bool {
        self.chain().is_some_and(|chain| chain.decoder.is_packed())
    }

    /// Fills red, green, blue and alpha, which are equally long and at most a batch.
    pub fn sample(&self, lookup: &Lookup, out: [&mut [Lanes]; 4]) {
        dispatch!(simd => self.sample_with(simd, lookup, out));
    }

    /// Fills `out` with `0xAARRGGBB`, for a filtered lookup in a sampler that [`Self::fits_8_bits`].
    pub fn sample_bgra8(&self, lookup: &Lookup, out: &mut [Lanes<u32>]) {
        let chain = self.chain().expect("it fits 8 bits");
        dispatch!(simd => self.filter_bgra8(simd, chain, lookup, out));
    }

    #[inline(always)]
    pub(super) fn sample_with<S: Simd>(&self, simd: S, lookup: &Lookup, out: Results) {
        match &self.source {
            TexelSource::Images(chain) => match lookup.kind {
                LookupKind::Filter => self.filter(simd, chain, lookup, out),
                LookupKind::Gather => kernel!(simd, chain.gather(simd, lookup, self.to_color.0[0], out)),
                LookupKind::Fetch => kernel!(simd, chain.fetch(simd, lookup, self.to_color, out)),
                LookupKind::Size => kernel!(simd, chain.size(simd, &lookup.lod, out)),
            },
            TexelSource::Buffer(buffer) if lookup.kind == LookupKind::Size => {
                fill(out, [f32::from_bits(buffer.texel_count() as u32), 0.0, 0.0, 0.0]);
            }
            TexelSource::Buffer(buffer) => kernel!(simd, buffer.fetch(simd, lookup, out)),
            // It acts as a texture of one texel.
            TexelSource::Incomplete if lookup.kind == LookupKind::Size => fill(out, [INTEGER_ONE; 4]),
            TexelSource::Incomplete => fill(out, [0.0, 0.0, 0.0, 1.0]),
        }
    }

    #[inline(always)]
    fn filter<S: Simd>(&self, simd: S, chain: &MipChain, lookup: &Lookup, out: Results) {
        let stamps = out[0].len();
        let channels = chain.decoder.channels.len();
        let mut filtered = FilteredBatch::default();
        let filtered = filtered.zeroed(stamps * channels);
        if chain.decoder.is_packed() {
            self.filter_bgra8(simd, chain, lookup, filtered);
            for (out, shift) in out.into_iter().zip(BGRA8_SHIFTS) {
                for (out, words) in out.iter_mut().zip(&*filtered) {
                    let bytes: i32x8<S> = (words.load(simd) >> shift & 0xFF).bitcast();
                    *out = (bytes.to_float::<f32x8<S>>() * (1.0 / 255.0)).into();
                }
            }
            return;
        }
        chain.look_up(simd, lookup, stamps, filtered);
        for (out, source) in out.into_iter().zip(self.to_color.0) {
            match source {
                ZERO => out.fill(Lanes([0.0; LANES])),
                ONE => out.fill(Lanes([chain.decoder.format.one(); LANES])),
                channel => {
                    for (stamp, out) in out.iter_mut().enumerate() {
                        *out = bytemuck::cast(filtered[stamp * channels + channel]);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn filter_bgra8<S: Simd>(&self, simd: S, chain: &MipChain, lookup: &Lookup, out: &mut [Lanes<u32>]) {
        chain.look_up(simd, lookup, out.len(), out);
        let base = self.base_format;
        if !chain.decoder.is_packed() {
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

/// Gives every lane the same result.
fn fill(out: Results, result: [f32; 4]) {
    for (out, value) in out.into_iter().zip(result) {
        out.fill(Lanes([value; LANES]));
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
