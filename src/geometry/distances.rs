//! Clip distances: for each vertex and each enabled clip boundary, a number that is negative outside.
//!
//! All clipping after the vertex stage works on these numbers alone. They come from a shader's `gl_ClipDistance`, or
//! else from the user planes.
//!
//! The distance from a plane has the sign of the exact dot product. So a vertex that lies in a plane is at zero, and
//! the negated plane gives exactly the negated distance. Most sums are far enough from zero for doubles to settle the
//! sign; the few that are not are added up again without rounding.

use super::fetch::{Components, load};
use crate::simd::*;
use glam::DVec4;

/// Four products and three sums err by less than this share of the sum of the products' magnitudes.
const ROUNDING_BOUND: f64 = 4.0 * f64::EPSILON;

#[derive(Default)]
pub struct ClipDistances {
    /// For each block of eight vertices, a vector for each boundary.
    vectors: Vec<[f64; LANES]>,
    boundaries: usize,
}

impl ClipDistances {
    /// Makes room for the distances of a draw.
    pub fn start(&mut self, blocks: usize, boundaries: usize) {
        self.boundaries = boundaries;
        if self.vectors.len() < blocks * boundaries {
            self.vectors.resize(blocks * boundaries, [0.0; LANES]);
        }
    }

    #[inline(always)]
    pub fn boundaries(&self) -> usize {
        self.boundaries
    }

    #[inline(always)]
    pub fn get(&self, vertex: usize, boundary: usize) -> f64 {
        self.vectors[vertex / LANES * self.boundaries + boundary][vertex % LANES]
    }

    /// The distances of eight vertices from each boundary.
    #[inline(always)]
    pub fn of_block(&self, block: usize) -> &[[f64; LANES]] {
        &self.vectors[block * self.boundaries..][..self.boundaries]
    }

    /// Takes a shader's distances. NaN counts as zero and infinity as the largest float, which keeps them odd.
    #[inline(always)]
    pub fn set<S: Simd>(&mut self, block: usize, boundary: usize, distances: f32x8<S>) {
        let finite = min(max(distances, f32::MIN), f32::MAX);
        let numbers = distances.is_nan().select(splat(distances.simd, 0.0), finite);
        self.vectors[block * self.boundaries + boundary] = to_doubles(numbers).into();
    }

    /// Finds the distances of `points` from `planes`, which has an equation for each boundary.
    #[inline(always)]
    pub fn measure_from_planes<S: Simd>(&mut self, simd: S, points: &[Components], planes: &[DVec4]) {
        for (block, vectors) in points.iter().zip(self.vectors.chunks_exact_mut(planes.len())) {
            let [x, y, z, w] = load(simd, block);
            let [x, y, z, w] = [to_doubles(x), to_doubles(y), to_doubles(z), to_doubles(w)];
            for (plane, vector) in planes.iter().zip(vectors) {
                let terms = [x * plane.x, y * plane.y, z * plane.z, w * plane.w];
                let distances = terms[0] + terms[1] + terms[2] + terms[3];
                *vector = distances.into();

                let magnitudes = terms[0].abs() + terms[1].abs() + terms[2].abs() + terms[3].abs();
                let is_doubtful = distances.abs().simd_lt(magnitudes * ROUNDING_BOUND);
                for lane in bits(is_doubtful.to_bitmask()) {
                    vector[lane] = exact_distance(plane, block.map(|component| component.0[lane]));
                }
            }
        }
    }
}

/// The dot product with its true sign, which is zero only if the point lies in the plane.
///
/// The sum is kept as an expansion: doubles that do not overlap, the smallest first, whose exact sum is the value
/// (Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric predicates", 1997).
#[cold]
fn exact_distance(plane: &DVec4, point: [f32; 4]) -> f64 {
    let mut expansion = arrayvec::ArrayVec::<f64, 8>::new();
    for (coefficient, coordinate) in plane.to_array().into_iter().zip(point) {
        // Half of a double's significand times a float's fits a double.
        for half in split(coefficient) {
            let mut carry = half * f64::from(coordinate);
            for part in &mut expansion {
                (carry, *part) = sum_and_error(carry, *part);
            }
            expansion.push(carry);
        }
    }
    expansion.iter().sum()
}

/// Two doubles of at most 27 significant bits that add up to `value`.
fn split(value: f64) -> [f64; 2] {
    const LOW_BITS: u64 = (1 << 27) - 1;
    let high = f64::from_bits(value.to_bits() & !LOW_BITS);
    [high, value - high]
}

/// The rounded sum, and exactly what the rounding lost (Knuth's two-sum).
fn sum_and_error(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let kept_of_b = sum - a;
    let kept_of_a = sum - kept_of_b;
    (sum, (a - kept_of_a) + (b - kept_of_b))
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #![proptest_config(crate::seeded_cases())]

        /// Whole numbers of 53 and 24 bits make products that doubles must round, and that `i128` holds exactly.
        #[test]
        fn a_distance_near_zero_has_the_sign_of_the_exact_sum(
            coefficient in 1i64 << 51..1 << 52,
            nudges in proptest::array::uniform3(-1i64..2),
            x in -1i32 << 22..1 << 22,
            y in -1i32 << 22..1 << 22,
        ) {
            let plane = nudges.map(|nudge| coefficient + nudge);
            let point = [x, y, -x - y];
            let exact: i128 = (0..3).map(|i| i128::from(plane[i]) * i128::from(point[i])).sum();

            let equation = DVec4::new(plane[0] as f64, plane[1] as f64, plane[2] as f64, 0.0);
            let block = [point[0], point[1], point[2], 1].map(|coordinate| Lanes([coordinate as f32; LANES]));
            let mut distances = ClipDistances::default();
            distances.start(1, 2);
            distances.measure_from_planes(baseline(), &[block], &[equation, -equation]);
            proptest::prop_assert_eq!(distances.get(0, 0).partial_cmp(&0.0), Some(exact.cmp(&0)));
            proptest::prop_assert_eq!(distances.get(0, 1), -distances.get(0, 0));
        }
    }
}
