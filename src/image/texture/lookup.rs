//! Carries out a batch of lookups: chooses each lane's face and levels, then filters runs of stamps that agree.
//!
//! A lane's result depends only on its own coordinates and its quad's, never on how the batch falls into runs.

use super::address::{FRACTION_BITS, ONE, SampledLevel};
use super::cube::Direction;
use super::decode::Decoder;
use super::filter::{filter, lerp};
use super::lod::{Gradients, LevelSelector, Spread, quad_gradients};
use super::seams::CubeFace;
use super::{Batch, CUBE_FACES, Coords, Filtered, FilteredBatch, Lod, Lookup, Operands, Target};
use crate::simd::*;
use std::ops::Range;

/// All that filtering needs of a complete texture.
pub struct MipChain {
    pub target: Target,
    /// For each face, the levels that level keys index.
    pub levels: Vec<SampledLevel>,
    pub selector: LevelSelector,
    /// Over 1 for anisotropic filtering.
    pub max_probes: f32,
    pub decoder: Decoder,
    /// Whether it is a cube map whose linear filter reaches into the neighbouring faces.
    pub is_seamless: bool,
}

impl MipChain {
    #[inline(always)]
    pub fn levels_per_face(&self) -> usize {
        if self.target.is_cube() { self.levels.len() / CUBE_FACES } else { self.levels.len() }
    }

    /// Filters the first `stamps` stamps of a lookup.
    pub fn look_up<S: Simd>(&self, simd: S, lookup: &Lookup, stamps: usize, out: &mut Filtered) {
        let operands = &lookup.operands(self.target, stamps);
        let coords = operands.coords;
        let lod = &lookup.lod;
        let mut keys = Batch::new();
        if self.target.is_cube() {
            kernel!(simd, self.look_up_cube(simd, lookup.first_coords(stamps), operands, lod, out));
        } else if self.max_probes > 1.0 && !matches!(lod, Lod::Explicit(_)) {
            let mut spreads = Batch::new();
            kernel!(simd, self.choose_levels(simd, coords, lod, &mut keys, Some(&mut spreads)));
            kernel!(simd, self.probe(simd, operands, &keys, &spreads, out));
        } else if self.selector.is_constant() {
            filter(simd, &self.levels[0], &self.decoder, operands, out);
        } else {
            let selector = self.selector;
            if matches!(lod, Lod::Implicit(None)) {
                kernel!(simd, selector.quad_keys(simd, coords, &mut keys));
            } else {
                kernel!(simd, self.choose_levels(simd, coords, lod, &mut keys, None));
            }
            self.filter_runs(simd, operands, &keys, out);
        }
    }

    /// Gives each stamp its level keys, and its spread if the lookup is anisotropic.
    #[inline(always)]
    fn choose_levels<S: Simd>(
        &self,
        simd: S,
        coords: Coords,
        lod: &Lod,
        keys: &mut Batch<Lanes<i32>>,
        mut spreads: Option<&mut Batch<Spread>>,
    ) {
        let selector = self.selector;
        for stamp in 0..coords[0].len() {
            let mut level = given_level(simd, lod, stamp);
            match (gradients::<S, false>(simd, coords, lod, stamp), &mut spreads) {
                (Some(gradients), Some(spreads)) => {
                    let (probe_level, spread) = selector.anisotropic_lod(&gradients, self.max_probes);
                    level += probe_level;
                    spreads.push(spread);
                }
                (Some(gradients), None) => level += selector.lod(&gradients),
                (None, _) => {}
            }
            keys.push(selector.key(level).into());
        }
    }

    /// The faces' levels follow each other, so a face is only an offset in the level key.
    #[inline(always)]
    fn look_up_cube<S: Simd>(&self, simd: S, directions: Coords, operands: &Operands, lod: &Lod, out: &mut Filtered) {
        let selector = self.selector;
        let keys_per_face = self.levels_per_face() as i32 * ONE;
        let mut s = Batch::new();
        let mut t = Batch::new();
        let mut keys = Batch::new();
        for stamp in 0..directions[0].len() {
            let direction = Direction::new(load(simd, directions, stamp));
            let (face, coords) = direction.face_and_coords();
            s.push(coords[0].into());
            t.push(coords[1].into());
            let mut key = face * keys_per_face;
            if !selector.is_constant() {
                let mut level = given_level(simd, lod, stamp);
                // Steps in s and t would jump where a quad crosses from one face to another.
                if let Some(steps) = gradients::<S, true>(simd, directions, lod, stamp) {
                    level += selector.lod(&xy(direction.project(steps.x), direction.project(steps.y)));
                }
                key += selector.key(level);
            }
            keys.push(key.into());
        }
        self.filter_runs(simd, &Operands { coords: [&s, &t, operands.coords[2]], ..*operands }, &keys, out);
    }

    /// Where some stamps are among [`Filtered`] values.
    #[inline(always)]
    fn values_of(&self, stamps: Range<usize>) -> Range<usize> {
        let channels = self.decoder.channels.len();
        stamps.start * channels..stamps.end * channels
    }

    fn filter_runs<S: Simd>(&self, simd: S, operands: &Operands, keys: &[Lanes<i32>], out: &mut Filtered) {
        kernel!(simd, {
            let mut start = 0;
            while start < keys.len() {
                let level = keys[start].0[0] >> FRACTION_BITS;
                let mut end = start;
                let mut all_keys = i32x8::splat(simd, 0);
                while end < keys.len() && (keys[end].load(simd) >> FRACTION_BITS).simd_eq(level).all_true() {
                    all_keys |= keys[end].load(simd);
                    end += 1;
                }
                let run = start..end.max(start + 1);
                let values = &mut out[self.values_of(run.clone())];
                if end == start {
                    self.filter_mixed(simd, &operands.part(run.clone()), &keys[start], values);
                } else {
                    let blends = (all_keys & (ONE - 1)).simd_gt(0).any_true();
                    let weights = blends.then_some(&keys[run.clone()]);
                    self.filter_levels(simd, level, &operands.part(run.clone()), weights, values);
                }
                start = run.end;
            }
        });
    }

    /// Filters a stamp whose lanes differ in face or level, once for each that occurs.
    #[inline(always)]
    fn filter_mixed<S: Simd>(&self, simd: S, operands: &Operands, key: &Lanes<i32>, out: &mut Filtered) {
        let levels = key.load(simd) >> FRACTION_BITS;
        let blends = (key.load(simd) & (ONE - 1)).simd_gt(0);
        let mut values = [Lanes::default(); 4];
        let values = &mut values[..out.len()];
        let mut pending = u8::MAX;
        while let Some(lane) = bits(pending).next() {
            let level = key.0[lane] >> FRACTION_BITS;
            let lanes = levels.simd_eq(level);
            let weights = (lanes & blends).any_true().then_some(std::slice::from_ref(key));
            self.filter_levels(simd, level, operands, weights, values);
            for (out, values) in out.iter_mut().zip(&*values) {
                *out = lanes.select(values.load(simd), out.load(simd)).into();
            }
            pending &= !lane_bits(lanes);
        }
    }

    /// Filters one level, and blends in the next if there are weights for it.
    #[inline(never)]
    fn filter_levels<S: Simd>(
        &self,
        simd: S,
        level: i32,
        operands: &Operands,
        weights: Option<&[Lanes<i32>]>,
        out: &mut Filtered,
    ) {
        self.filter_level(simd, level as usize, operands, out);
        if let Some(weights) = weights {
            let mut coarser = FilteredBatch::default();
            let coarser = coarser.zeroed(out.len());
            self.filter_level(simd, level as usize + 1, operands, coarser);
            lerp(simd, &self.decoder, coarser, weights, out);
        }
    }

    #[inline(always)]
    fn filter_level<S: Simd>(&self, simd: S, level: usize, operands: &Operands, out: &mut Filtered) {
        filter(simd, &self.levels[level], &self.decoder, operands, out);
        if self.is_seamless && self.levels[level].is_linear {
            kernel!(simd, CubeFace::new(&self.levels, level).filter_edges(simd, &self.decoder, operands, out));
        }
    }

    /// Averages lookups that are spread evenly along each lane's line. Each round takes one more probe, of the stamps
    /// that have as many.
    #[inline(always)]
    fn probe<S: Simd>(
        &self,
        simd: S,
        operands: &Operands,
        keys: &[Lanes<i32>],
        spreads: &[Spread],
        out: &mut Filtered,
    ) {
        for probe in 0.. {
            let mut moved = [Batch::new(), Batch::new()];
            let mut weights = Batch::new();
            let mut needed_stamps = 0u32;
            for (stamp, spread) in spreads.iter().enumerate() {
                let probes = spread.probes.load(simd);
                let along = (probe as f32 + 0.5) / probes - 0.5;
                for (axis, moved) in moved.iter_mut().enumerate() {
                    let centre = operands.coords[axis][stamp].load(simd);
                    let on_line = centre + spread.line[axis].load(simd) * along;
                    moved.push(probes.simd_gt(1.0).select(on_line, centre).into());
                }
                // A running mean: probe n gets a share of 1 / (n + 1).
                let share = (ONE + probe / 2) / (probe + 1);
                let is_needed = probes.simd_gt(probe as f32);
                weights.push((is_needed.to_vector() & share).into());
                needed_stamps |= u32::from(is_needed.any_true()) << stamp;
            }
            if needed_stamps == 0 {
                return;
            }
            let stamps = needed_stamps.trailing_zeros() as usize..needed_stamps.ilog2() as usize + 1;
            let moved = Operands { coords: [&moved[0], &moved[1], operands.coords[2]], ..*operands };
            let operands = &moved.part(stamps.clone());
            let keys = &keys[stamps.clone()];
            let out = &mut out[self.values_of(stamps.clone())];
            if probe == 0 {
                self.filter_runs(simd, operands, keys, out);
            } else {
                let mut values = FilteredBatch::default();
                let values = values.zeroed(out.len());
                self.filter_runs(simd, operands, keys, values);
                lerp(simd, &self.decoder, values, &weights[stamps], out);
            }
        }
    }
}

#[inline(always)]
fn load<S: Simd>(simd: S, rows: Coords, stamp: usize) -> Xyz<S> {
    let [x, y, z] = each!(axis in 3 => rows[axis].get(stamp).unwrap_or(&rows[0][stamp]).load(simd));
    Xyz { x, y, z }
}

/// The derivatives of a stamp's coordinates, unless the level of detail is given outright.
#[inline(always)]
fn gradients<S: Simd, const PER_PIXEL: bool>(simd: S, coords: Coords, lod: &Lod, stamp: usize) -> Option<Gradients<S>> {
    match *lod {
        Lod::Implicit(_) => Some(quad_gradients::<S, PER_PIXEL>(simd, coords, stamp)),
        Lod::Gradients(x, y) => Some(xy(load(simd, x, stamp), load(simd, y, stamp))),
        Lod::Explicit(_) => None,
    }
}

/// The part of the level of detail that does not come from derivatives.
#[inline(always)]
fn given_level<S: Simd>(simd: S, lod: &Lod, stamp: usize) -> f32x8<S> {
    match *lod {
        Lod::Implicit(Some(levels)) | Lod::Explicit(levels) => levels[stamp].load(simd),
        _ => splat(simd, 0.0),
    }
}
