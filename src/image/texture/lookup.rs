//! Carries out a batch of lookups: chooses each lane's face and levels, then filters runs of stamps that agree.
//!
//! A lane's result depends only on its own coordinates and its quad's, never on how the batch falls into runs.

use super::address::{ONE, View};
use super::channel::Channel;
use super::cube::Direction;
use super::filter::{blend, filter};
use super::lod::{Gradients, Spread, quad_gradients};
use super::{Batch, Coords, Lod, Lookup, Sampler, Target, zeroed};
use crate::simd::*;
use std::ops::Range;

/// Fills a row for each channel: with packed colours, or with the bits of floats.
pub fn look_up<S: Simd>(
    simd: S,
    sampler: &Sampler,
    lookup: &Lookup,
    channels: &[Channel],
    out: &mut [&mut [Lanes<u32>]],
) {
    let count = out[0].len();
    // A coordinate that the target lacks has no effect, so any row can stand in for it.
    let coords = lookup.coords.map(|row| row.get(..count).unwrap_or(&lookup.coords[0][..count]));
    if sampler.target == Target::Cube {
        return outline!(simd, look_up_cube(simd, sampler, coords, &lookup.lod, channels, out));
    }
    let (mut keys, mut spreads) = (Batch::new(), Batch::new());
    let is_anisotropic = sampler.max_probes > 1.0 && !matches!(lookup.lod, Lod::Explicit(_));
    if is_anisotropic || !sampler.selector.is_constant() {
        choose_levels(simd, sampler, coords, &lookup.lod, &mut keys, is_anisotropic.then_some(&mut spreads));
    }
    for (channel, out) in channels.iter().zip(out) {
        let pass = Pass { simd, views: &sampler.views, channel };
        if is_anisotropic {
            outline!(simd, pass.probe(coords, &keys, &spreads, out));
        } else if keys.is_empty() {
            filter(simd, &sampler.views[0], channel, coords, out);
        } else {
            pass.filter_runs(coords, &keys, out);
        }
    }
}

#[inline(always)]
fn load<S: Simd>(simd: S, rows: Coords, stamp: usize) -> [f32x8<S>; 3] {
    each!(axis in 3 => rows[axis].get(stamp).unwrap_or(&rows[0][stamp]).load(simd))
}

/// The derivatives of a stamp's coordinates, unless the level of detail is given outright.
#[inline(always)]
fn gradients<S: Simd, const PER_PIXEL: bool>(simd: S, coords: Coords, lod: &Lod, stamp: usize) -> Option<Gradients<S>> {
    match *lod {
        Lod::Implicit(_) => Some(quad_gradients::<S, PER_PIXEL>(simd, coords, stamp)),
        Lod::Gradients(x, y) => Some([load(simd, x, stamp), load(simd, y, stamp)]),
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

fn part(coords: Coords, stamps: Range<usize>) -> Coords {
    each!(axis in 3 => &coords[axis][stamps.clone()])
}

fn choose_levels<S: Simd>(
    simd: S,
    sampler: &Sampler,
    coords: Coords,
    lod: &Lod,
    keys: &mut Batch<Lanes<i32>>,
    mut spreads: Option<&mut Batch<Spread>>,
) {
    let selector = sampler.selector;
    if matches!(lod, Lod::Implicit(None)) && spreads.is_none() {
        return outline!(simd, selector.quad_keys(simd, coords, keys));
    }
    outline!(simd, {
        for stamp in 0..coords[0].len() {
            let mut level = given_level(simd, lod, stamp);
            match (gradients::<S, false>(simd, coords, lod, stamp), &mut spreads) {
                (Some(gradients), Some(spreads)) => {
                    let (probe_level, spread) = selector.anisotropic_lod(&gradients, sampler.max_probes);
                    level += probe_level;
                    spreads.push(spread);
                }
                (Some(gradients), None) => level += selector.lod(&gradients),
                (None, _) => {}
            }
            keys.push(selector.key(level).into());
        }
    });
}

#[inline(always)]
fn look_up_cube<S: Simd>(
    simd: S,
    sampler: &Sampler,
    directions: Coords,
    lod: &Lod,
    channels: &[Channel],
    out: &mut [&mut [Lanes<u32>]],
) {
    let selector = sampler.selector;
    let keys_per_face = (sampler.views.len() / 6) as i32 * ONE;
    let (mut s, mut t, mut keys) = (Batch::new(), Batch::new(), Batch::new());
    for stamp in 0..directions[0].len() {
        let direction = Direction::new(load(simd, directions, stamp));
        let (face, coords) = direction.face_and_coords();
        s.push(coords[0].into());
        t.push(coords[1].into());
        let mut key = face * keys_per_face;
        if !selector.is_constant() {
            // Steps in s and t would jump where a quad crosses from one face to another.
            let mut level = given_level(simd, lod, stamp);
            if let Some([x, y]) = gradients::<S, true>(simd, directions, lod, stamp) {
                level += selector.lod(&[direction.project(x), direction.project(y)]);
            }
            key += selector.key(level);
        }
        keys.push(key.into());
    }
    for (channel, out) in channels.iter().zip(out) {
        Pass { simd, views: &sampler.views, channel }.filter_runs([&s, &t, directions[2]], &keys, out);
    }
}

/// The filtering of one channel.
struct Pass<'a, S> {
    simd: S,
    views: &'a [View],
    channel: &'a Channel,
}

impl<S: Simd> Pass<'_, S> {
    fn filter_runs(&self, coords: Coords, keys: &[Lanes<i32>], out: &mut [Lanes<u32>]) {
        let simd = self.simd;
        outline!(simd, {
            let mut start = 0;
            while start < keys.len() {
                let view = keys[start].0[0] >> 8;
                let (mut end, mut weights) = (start, i32x8::splat(simd, 0));
                while end < keys.len() && (keys[end].load(simd) >> 8).simd_eq(view).all_true() {
                    weights |= keys[end].load(simd);
                    end += 1;
                }
                if end == start {
                    end += 1;
                    out[start] = self.filter_mixed(part(coords, start..end), &keys[start]);
                } else {
                    let weights = (weights & (ONE - 1)).simd_gt(0).any_true().then_some(&keys[start..end]);
                    self.filter_levels(view, part(coords, start..end), weights, &mut out[start..end]);
                }
                start = end;
            }
        });
    }

    /// Filters a stamp whose lanes differ in face or level, once for each that occurs.
    #[inline(always)]
    fn filter_mixed(&self, coords: Coords, key: &Lanes<i32>) -> Lanes<u32> {
        let simd = self.simd;
        let (views, blends) = (key.load(simd) >> 8, (key.load(simd) & (ONE - 1)).simd_gt(0));
        let (mut result, mut pending) = (u32x8::splat(simd, 0), 0xFFu64);
        while pending != 0 {
            let view = key.0[pending.trailing_zeros() as usize] >> 8;
            let (lanes, mut values) = (views.simd_eq(view), [Lanes::default()]);
            self.filter_levels(
                view,
                coords,
                (lanes & blends).any_true().then_some(std::slice::from_ref(key)),
                &mut values,
            );
            result = lanes.select(values[0].load(simd), result);
            pending &= !lanes.to_bitmask();
        }
        result.into()
    }

    /// Filters one view, and blends in the next if there are weights for it.
    #[inline(never)]
    fn filter_levels(&self, view: i32, coords: Coords, weights: Option<&[Lanes<i32>]>, out: &mut [Lanes<u32>]) {
        filter(self.simd, &self.views[view as usize], self.channel, coords, out);
        if let Some(weights) = weights {
            let mut coarser = Batch::new();
            let coarser = zeroed(&mut coarser, out.len());
            filter(self.simd, &self.views[view as usize + 1], self.channel, coords, coarser);
            blend(self.simd, self.channel, coarser, weights, out);
        }
    }

    /// Averages lookups that are spread evenly along each lane's line.
    #[inline(always)]
    fn probe(&self, coords: Coords, keys: &[Lanes<i32>], spreads: &[Spread], out: &mut [Lanes<u32>]) {
        let simd = self.simd;
        for probe in 0.. {
            let (mut moved, mut weights) = ([Batch::new(), Batch::new()], Batch::new());
            let (index, mut needed) = (probe as f32, 0u32);
            for (stamp, spread) in spreads.iter().enumerate() {
                let probes = spread.probes.load(simd);
                let along = (index + 0.5) / probes - 0.5;
                for (axis, moved) in moved.iter_mut().enumerate() {
                    let center = coords[axis][stamp].load(simd);
                    moved
                        .push(probes.simd_gt(1.0).select(center + spread.line[axis].load(simd) * along, center).into());
                }
                // A running mean: probe n gets a share of 1 / (n + 1).
                weights.push((probes.simd_gt(index).to_vector() & ((ONE + probe / 2) / (probe + 1))).into());
                needed |= u32::from(probes.simd_gt(index).any_true()) << stamp;
            }
            if needed == 0 {
                return;
            }
            let stamps = needed.trailing_zeros() as usize..needed.ilog2() as usize + 1;
            let coords = part([&moved[0], &moved[1], coords[2]], stamps.clone());
            let (keys, weights, out) = (&keys[stamps.clone()], &weights[stamps.clone()], &mut out[stamps]);
            if probe == 0 {
                self.filter_runs(coords, keys, out);
            } else {
                let mut values = Batch::new();
                let values = zeroed(&mut values, out.len());
                self.filter_runs(coords, keys, values);
                blend(simd, self.channel, values, weights, out);
            }
        }
    }
}
