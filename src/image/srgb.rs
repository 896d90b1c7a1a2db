//! The sRGB transfer function (OpenGL 2.1, section 3.8.15, and `ARB_framebuffer_sRGB`). It leaves alpha alone.

use super::{Rgba, UNORM8};
use crate::simd::*;
use once_cell::race::OnceBox;

/// The linear value of each byte.
pub fn decoding_table() -> &'static [f32; 256] {
    static TABLE: OnceBox<[f32; 256]> = OnceBox::new();
    let decode = |value| if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) };
    TABLE.get_or_init(|| Box::new(UNORM8.map(decode)))
}

/// From linear values, which are clamped first, to encoded ones within [0, 1].
#[inline(always)]
pub fn encode<S: Simd>(linear: f32x8<S>) -> f32x8<S> {
    let linear = saturate(linear);
    let curved = math::exp2(math::log2(linear) * (1.0 / 2.4)) * 1.055 - 0.055;
    linear.simd_lt(0.003_130_8).select(linear * 12.92, curved)
}

/// The linear values of colours that were read from an sRGB image.
#[inline(always)]
pub fn decode_rgb<S: Simd>(table: &[f32; 256], mut colors: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    for component in &mut colors[..3] {
        let bytes = round_small(*component * 255.0);
        *component = each!(lane in 8 => table[usize::from(bytes[lane] as u8)]).simd_into(bytes.simd);
    }
    colors
}

/// As [`encode`], for the red, green and blue of colours.
#[inline(always)]
pub fn encode_rgb<S: Simd>([red, green, blue, alpha]: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
    [encode(red), encode(green), encode(blue), alpha]
}

pub fn encode_color(mut color: Rgba) -> Rgba {
    encode_colors(std::slice::from_mut(&mut color));
    color
}

/// Makes colours linear that were read from an sRGB image.
pub fn decode_colors(colors: &mut [Rgba]) {
    let table = decoding_table();
    for value in colors.iter_mut().flat_map(|color| &mut color[..3]) {
        *value = table[usize::from((*value * 255.0 + 0.5) as u8)];
    }
}

/// Prepares linear colours to be written to an sRGB image.
pub fn encode_colors(colors: &mut [Rgba]) {
    dispatch!(simd => {
        for group in colors.chunks_mut(LANES) {
            let colors = from_records(simd, load_padded(group));
            store_truncated(to_records(encode_rgb(colors)), group);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encoding_undoes_decoding() {
        for (byte, &linear) in decoding_table().iter().enumerate() {
            let encoded = encode(splat(baseline(), linear))[0] * 255.0;
            assert!((encoded - byte as f32).abs() < 1e-3, "{byte} comes back as {encoded}");
        }
        let encoded = encode_color([-1.0, 0.2159, 7.0, 0.2]);
        assert_eq!(encoded.map(|value| (value * 255.0).round()), [0.0, 128.0, 255.0, 51.0]);
    }
}
