//! Evaluators (OpenGL 2.1, section 5.1).

use super::Context;
use super::state::Current;
use crate::shader::interface::attribute::*;
use glam::{DVec4, Vec4, Vec4Swizzles};
use std::borrow::Cow;

pub const MAX_ORDER: usize = 30;

/// The attribute slot and the number of components of each kind of map, in the order of their constants.
pub const KINDS: [(usize, usize); 9] = [
    (COLOR, 4),
    (COLOR_INDEX, 1),
    (NORMAL, 3),
    (TEX_COORD, 1),
    (TEX_COORD, 2),
    (TEX_COORD, 3),
    (TEX_COORD, 4),
    (POSITION, 3),
    (POSITION, 4),
];

/// A curve is a surface of order 1 along v.
#[derive(Clone)]
pub struct Map {
    pub orders: [usize; 2],
    pub domains: [[f64; 2]; 2],
    /// v varies fastest. Missing components are those of (0, 0, 0, 1).
    pub points: Vec<DVec4>,
}

#[derive(Clone, Copy)]
pub struct Grid {
    pub segments: i32,
    pub domain: [f64; 2],
}

impl Default for Grid {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

impl Grid {
    pub fn at(&self, step: i32) -> f64 {
        let [start, end] = self.domain;
        if step == self.segments { end } else { start + f64::from(step) * (end - start) / f64::from(self.segments) }
    }
}

/// What `GL_EVAL_BIT` covers. Pairs are for curves, then for surfaces.
#[derive(Clone, Default)]
pub struct Settings {
    pub enabled: [[bool; KINDS.len()]; 2],
    pub makes_normals: bool,
    pub curve_grid: Grid,
    pub surface_grid: [Grid; 2],
}

#[derive(Default)]
pub struct Evaluators {
    pub settings: Settings,
    pub maps: [[Option<Box<Map>>; KINDS.len()]; 2],
}

impl Evaluators {
    /// A map, which until it is defined gives its attribute's initial value.
    pub fn map(&self, dimension: usize, kind: usize) -> Cow<'_, Map> {
        if let Some(map) = &self.maps[dimension][kind] {
            return Cow::Borrowed(map);
        }
        let (slot, _) = KINDS[kind];
        let point = Vec4::from(Current::default().0[slot]).as_dvec4();
        Cow::Owned(Map { orders: [1, 1], domains: [[0.0, 1.0]; 2], points: vec![point] })
    }
}

/// The Bernstein polynomials of an order at one point, and their derivatives.
struct Basis {
    values: [f64; MAX_ORDER],
    slopes: [f64; MAX_ORDER],
}

impl Basis {
    /// Each degree follows from the one below, as in de Casteljau's algorithm.
    fn new(order: usize, t: f64) -> Self {
        let mut values = [0.0; MAX_ORDER];
        let mut slopes = [0.0; MAX_ORDER];
        values[0] = 1.0;
        for degree in 1..order {
            for index in (0..=degree).rev() {
                let lower = if index == 0 { 0.0 } else { values[index - 1] };
                slopes[index] = degree as f64 * (lower - values[index]);
                values[index] = t * lower + (1.0 - t) * values[index];
            }
        }
        Self { values, slopes }
    }
}

/// A map's value at one point, and its derivatives.
#[derive(Default)]
struct MapPoint {
    value: DVec4,
    by_u: DVec4,
    by_v: DVec4,
}

impl MapPoint {
    /// The normal of a surface in homogeneous coordinates.
    fn normal(&self) -> [f32; 4] {
        let tangent = |slope: DVec4| slope.xyz() * self.value.w - self.value.xyz() * slope.w;
        tangent(self.by_u).cross(tangent(self.by_v)).normalize_or_zero().as_vec3().extend(1.0).into()
    }
}

impl Map {
    fn evaluate(&self, at: [f64; 2]) -> MapPoint {
        let lengths = self.domains.map(|[start, end]| end - start);
        let basis = |axis: usize| Basis::new(self.orders[axis], (at[axis] - self.domains[axis][0]) / lengths[axis]);
        let u = basis(0);
        let v = basis(1);
        let mut sums = MapPoint::default();
        for (index, row) in self.points.chunks(self.orders[1]).enumerate() {
            let weigh =
                |weights: &[f64]| row.iter().zip(weights).map(|(&point, &weight)| point * weight).sum::<DVec4>();
            let value = weigh(&v.values);
            sums.value += value * u.values[index];
            sums.by_u += value * u.slopes[index];
            sums.by_v += weigh(&v.slopes) * u.values[index];
        }
        MapPoint { value: sums.value, by_u: sums.by_u / lengths[0], by_v: sums.by_v / lengths[1] }
    }
}

impl Context {
    /// Adds the vertex of the enabled curves (0) or surfaces (1). The current values stay as they are.
    pub fn evaluate(&mut self, dimension: usize, at: [f64; 2]) {
        const EVALUATED_SLOTS: [usize; 4] = [COLOR, COLOR_INDEX, NORMAL, TEX_COORD];
        let before = EVALUATED_SLOTS.map(|slot| self.state.current.0[slot]);
        let evaluators = &self.state.evaluators;
        let mut position = None;
        // Of the maps for one attribute, the last has the most components and wins.
        for (kind, (slot, components)) in KINDS.into_iter().enumerate() {
            if !evaluators.settings.enabled[dimension][kind] {
                continue;
            }
            let mut point = evaluators.map(dimension, kind).evaluate(at);
            if components < 4 {
                point.value.w = 1.0;
            }
            let value = point.value.as_vec4().into();
            if slot != POSITION {
                self.state.current.0[slot] = value;
                continue;
            }
            position = Some(value);
            if dimension == 1 && evaluators.settings.makes_normals {
                self.state.current.0[NORMAL] = point.normal();
            }
        }
        if let Some(position) = position {
            self.vertex(position);
        }
        for (slot, value) in EVALUATED_SLOTS.into_iter().zip(before) {
            self.state.current.0[slot] = value;
        }
    }
}
