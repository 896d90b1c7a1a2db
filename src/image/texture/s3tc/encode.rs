//! Compresses a block: the end colours are the extremes along the texels' principal axis, refitted once by least
//! squares.

use super::{Compression, Texels, alpha_palette};
use glam::{Mat3, Vec3};

pub fn encode_block(kind: Compression, texels: &Texels, block: &mut [u8]) {
    let alphas = texels.map(|texel| texel[3]);
    let alpha_bits = match kind {
        Compression::Dxt1 | Compression::Dxt1Alpha => 0,
        Compression::Dxt3 => pack(alphas.map(|alpha| (usize::from(alpha) + 8) / 17), 4),
        Compression::Dxt5 => encode_alphas(alphas),
    };
    block[..8].copy_from_slice(&alpha_bits.to_le_bytes());
    block[kind.block_bytes() - 8..].copy_from_slice(&encode_colors(kind, texels).to_le_bytes());
}

fn pack(indices: [usize; 16], bits: u32) -> u64 {
    indices.iter().rev().fold(0, |packed, &index| packed << bits | index as u64)
}

/// The smallest distance among `count` choices, and the first choice that has it.
fn closest(count: usize, distance: impl Fn(usize) -> u32) -> (u32, usize) {
    let best = (0..count).map(|index| distance(index) << 3 | index as u32).min().unwrap_or(0);
    (best >> 3, best as usize & 7)
}

fn encode_alphas(alphas: [u8; 16]) -> u64 {
    let range = |keeps: fn(&u8) -> bool| {
        alphas.into_iter().filter(keeps).fold([255, 0], |[low, high], alpha| [alpha.min(low), alpha.max(high)])
    };
    let fit = |ends: [u8; 2]| {
        let palette = alpha_palette(ends);
        let choices = alphas.map(|alpha| closest(8, |index| u32::from(palette[index].abs_diff(alpha)).pow(2)));
        let error: u32 = choices.iter().map(|choice| choice.0).sum();
        (error, u64::from(u16::from_le_bytes(ends)) | pack(choices.map(|choice| choice.1), 3) << 16)
    };
    // With the ends in rising order the palette has 0 and 255 for free.
    let [low, high] = range(|_| true);
    fit([high, low]).min(fit(range(|alpha| (1..255).contains(alpha)))).1
}

fn encode_colors(kind: Compression, texels: &Texels) -> u64 {
    let is_hole = texels.map(|texel| kind == Compression::Dxt1Alpha && texel[3] < 128);
    let has_holes = is_hole.contains(&true);
    let colors = texels.map(|[blue, green, red, _]| Vec3::new(blue.into(), green.into(), red.into()));
    let solid = || (0..16).filter(|&i| !is_hole[i]);
    let fit = |ends: [Vec3; 2]| {
        let [a, b] = ends.map(to_565);
        let ends = if has_holes { [a.min(b), a.max(b)] } else { [a.max(b), a.min(b)] };
        let (palette, count) = (kind.color_palette(ends), if ends[0] > ends[1] { 4 } else { 3 });
        let (mut error, mut indices) = (0, [3; 16]);
        for i in solid() {
            let distance =
                |index: usize| (0..3).map(|c| u32::from(palette[index][c].abs_diff(texels[i][c])).pow(2)).sum();
            let (distance, index) = closest(count, distance);
            (error, indices[i]) = (error + distance, index);
        }
        (error, ends, indices)
    };
    let first = fit(extremes(solid().map(|i| colors[i])));
    let shares = if first.1[0] > first.1[1] { [0.0, 1.0, 1.0 / 3.0, 2.0 / 3.0] } else { [0.0, 1.0, 0.5, 0.0] };
    let refitted = least_squares(solid().map(|i| (colors[i], shares[first.2[i]]))).filter(|_| first.0 != 0).map(fit);
    let (_, ends, indices) = refitted.filter(|second| second.0 < first.0).unwrap_or(first);
    u64::from(ends[0]) | u64::from(ends[1]) << 16 | pack(indices, 2) << 32
}

fn to_565(color: Vec3) -> u16 {
    let field = |value: f32, top: f32| (value.clamp(0.0, 255.0) * top / 255.0 + 0.5) as u16;
    field(color.x, 31.0) | field(color.y, 63.0) << 5 | field(color.z, 31.0) << 11
}

/// The two colours that lie furthest apart along the direction in which they vary most.
fn extremes(colors: impl Iterator<Item = Vec3> + Clone) -> [Vec3; 2] {
    let mean = colors.clone().sum::<Vec3>() / colors.clone().count().max(1) as f32;
    let outer = |v: Vec3| Mat3::from_cols(v * v.x, v * v.y, v * v.z);
    let covariance = colors.clone().fold(Mat3::ZERO, |sum, color| sum + outer(color - mean));
    let variances = Vec3::new(covariance.x_axis.x, covariance.y_axis.y, covariance.z_axis.z);
    let axis = covariance * (covariance * covariance.col(variances.max_position()));
    let order = |a: &Vec3, b: &Vec3| a.dot(axis).total_cmp(&b.dot(axis));
    [colors.clone().min_by(order), colors.max_by(order)].map(Option::unwrap_or_default)
}

/// The ends that best give each colour at its share of the way from the first to the second.
fn least_squares(samples: impl Iterator<Item = (Vec3, f32)>) -> Option<[Vec3; 2]> {
    let (mut aa, mut ab, mut bb, mut a_colors, mut b_colors) = (0.0, 0.0, 0.0, Vec3::ZERO, Vec3::ZERO);
    for (color, b) in samples {
        let a = 1.0 - b;
        (aa, ab, bb) = (aa + a * a, ab + a * b, bb + b * b);
        (a_colors, b_colors) = (a_colors + color * a, b_colors + color * b);
    }
    let determinant = aa * bb - ab * ab;
    (determinant > 0.01)
        .then(|| [a_colors * bb - b_colors * ab, b_colors * aa - a_colors * ab].map(|end| end / determinant))
}
