//! Compresses an S3TC block: the end colours are the extremes along the texels' principal axis, refitted once by least
//! squares.

use super::block::{BlockTexels, closest, pack, squared_difference};
use super::ramp::Ramp;
use super::s3tc::S3tc;
use glam::{Mat3, Vec3};

pub fn encode_block(kind: S3tc, texels: &BlockTexels, block: &mut [u8]) {
    let alphas = texels.map(|texel| texel[3]);
    let alpha_bits = match kind {
        S3tc::Dxt1 | S3tc::Dxt1Alpha => 0,
        S3tc::Dxt3 => pack(alphas.map(|alpha| (usize::from(alpha) + 8) / 17), 4),
        S3tc::Dxt5 => Ramp::Unsigned.encode(alphas),
    };
    block[..8].copy_from_slice(&alpha_bits.to_le_bytes());
    let colors_start = block.len() - 8;
    block[colors_start..].copy_from_slice(&encode_colors(kind, texels).to_le_bytes());
}

struct ColorBlock<'a> {
    kind: S3tc,
    texels: &'a BlockTexels,
    is_hole: [bool; 16],
}

struct ColorFit {
    error: u32,
    ends: [u16; 2],
    indices: [usize; 16],
}

impl ColorBlock<'_> {
    fn solid(&self) -> impl Iterator<Item = usize> + Clone {
        (0..16).filter(|&i| !self.is_hole[i])
    }

    fn color(&self, i: usize) -> Vec3 {
        let [blue, green, red, _] = self.texels[i];
        Vec3::new(blue.into(), green.into(), red.into())
    }

    /// Gives each texel the closest colour between two ends. Their order says whether the last index is a hole.
    fn fit(&self, ends: [Vec3; 2]) -> ColorFit {
        const HOLE: usize = 3;
        let [a, b] = ends.map(to_565);
        let ends = if self.is_hole.contains(&true) { [a.min(b), a.max(b)] } else { [a.max(b), a.min(b)] };
        let palette = self.kind.color_palette(ends);
        let count = if ends[0] > ends[1] { 4 } else { 3 };
        let mut fit = ColorFit { error: 0, ends, indices: [HOLE; 16] };
        for i in self.solid() {
            let error_of =
                |index: usize| (0..3).map(|c| squared_difference(palette[index][c], self.texels[i][c])).sum();
            let choice = closest(count, error_of);
            fit.error += choice.error;
            fit.indices[i] = choice.index;
        }
        fit
    }

    /// The fit with the ends that best suit the indices of `first`, if it is better.
    fn refit(&self, first: &ColorFit) -> Option<ColorFit> {
        if first.error == 0 {
            return None;
        }
        let shares =
            if first.ends[0] > first.ends[1] { [0.0, 1.0, 1.0 / 3.0, 2.0 / 3.0] } else { [0.0, 1.0, 0.5, 0.0] };
        let ends = least_squares(self.solid().map(|i| (self.color(i), shares[first.indices[i]])))?;
        Some(self.fit(ends)).filter(|second| second.error < first.error)
    }
}

fn encode_colors(kind: S3tc, texels: &BlockTexels) -> u64 {
    let is_hole = texels.map(|[.., alpha]| kind == S3tc::Dxt1Alpha && alpha < 128);
    let block = ColorBlock { kind, texels, is_hole };
    let first = block.fit(extremes(block.solid().map(|i| block.color(i))));
    let ColorFit { ends, indices, .. } = block.refit(&first).unwrap_or(first);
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
    // Power iteration, from the axis with the largest variance.
    let axis = covariance * (covariance * covariance.col(variances.max_position()));
    let order = |a: &Vec3, b: &Vec3| a.dot(axis).total_cmp(&b.dot(axis));
    [colors.clone().min_by(order), colors.max_by(order)].map(Option::unwrap_or_default)
}

/// The ends that best give each colour at its share of the way from the first to the second.
fn least_squares(samples: impl Iterator<Item = (Vec3, f32)>) -> Option<[Vec3; 2]> {
    // The sums of the normal equations, where `a` and `b` are the weights of the two ends.
    let [mut aa, mut ab, mut bb] = [0.0; 3];
    let [mut a_colors, mut b_colors] = [Vec3::ZERO; 2];
    for (color, b) in samples {
        let a = 1.0 - b;
        aa += a * a;
        ab += a * b;
        bb += b * b;
        a_colors += color * a;
        b_colors += color * b;
    }
    let determinant = aa * bb - ab * ab;
    let ends = [a_colors * bb - b_colors * ab, b_colors * aa - a_colors * ab];
    (determinant > 0.01).then(|| ends.map(|end| end / determinant))
}
