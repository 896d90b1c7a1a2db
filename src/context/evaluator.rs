//! Evaluators (OpenGL 2.1, section 5.1).

use super::Context;
use crate::shader::interface::attribute::*;
use glam::{DVec4, Vec4Swizzles};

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
    pub fn map(&self, dimension: usize, kind: usize) -> std::borrow::Cow<'_, Map> {
        self.maps[dimension][kind].as_deref().map_or_else(
            || {
                let point = glam::Vec4::from(super::state::Current::default().0[KINDS[kind].0]).as_dvec4();
                std::borrow::Cow::Owned(Map { orders: [1, 1], domains: [[0.0, 1.0]; 2], points: vec![point] })
            },
            std::borrow::Cow::Borrowed,
        )
    }
}

/// The Bernstein polynomials of an order at `t`, and their derivatives.
fn basis(order: usize, t: f64) -> [[f64; MAX_ORDER]; 2] {
    let [mut values, mut slopes] = [[0.0; MAX_ORDER]; 2];
    values[0] = 1.0;
    for degree in 1..order {
        for index in (0..=degree).rev() {
            let lower = if index == 0 { 0.0 } else { values[index - 1] };
            slopes[index] = degree as f64 * (lower - values[index]);
            values[index] = t * lower + (1.0 - t) * values[index];
        }
    }
    [values, slopes]
}

impl Map {
    /// The value, and its derivatives by u and by v.
    fn evaluate(&self, at: [f64; 2]) -> [DVec4; 3] {
        let lengths = self.domains.map(|[start, end]| end - start);
        let [[u, du], [v, dv]] = [0, 1].map(|i| basis(self.orders[i], (at[i] - self.domains[i][0]) / lengths[i]));
        let mut sums = [DVec4::ZERO; 3];
        for (i, row) in self.points.chunks(self.orders[1]).enumerate() {
            let [value, slope] =
                [&v, &dv].map(|weights| row.iter().zip(weights).map(|(&point, &weight)| point * weight).sum::<DVec4>());
            sums = [sums[0] + value * u[i], sums[1] + value * du[i], sums[2] + slope * u[i]];
        }
        [sums[0], sums[1] / lengths[0], sums[2] / lengths[1]]
    }
}

impl Context {
    /// Adds the vertex of the enabled curves (0) or surfaces (1). The current values stay as they are.
    pub fn evaluate(&mut self, dimension: usize, at: [f64; 2]) {
        let before = [COLOR, COLOR_INDEX, NORMAL, TEX_COORD].map(|slot| (slot, self.state.current.0[slot]));
        let evaluators = &self.state.evaluators;
        let mut position = None;
        // Of the maps for one attribute, the last has the most components and wins.
        for (kind, &(slot, components)) in
            KINDS.iter().enumerate().filter(|(kind, _)| evaluators.settings.enabled[dimension][*kind])
        {
            let [mut value, du, dv] = evaluators.map(dimension, kind).evaluate(at);
            if components < 4 {
                value.w = 1.0;
            }
            if slot != POSITION {
                self.state.current.0[slot] = value.as_vec4().into();
                continue;
            }
            position = Some(value.as_vec4().into());
            if dimension == 1 && evaluators.settings.makes_normals {
                let tangent = |slope: DVec4| slope.xyz() * value.w - value.xyz() * slope.w;
                self.state.current.0[NORMAL] =
                    tangent(du).cross(tangent(dv)).normalize_or_zero().as_vec3().extend(1.0).into();
            }
        }
        if let Some(position) = position {
            self.vertex(position);
        }
        before.into_iter().for_each(|(slot, value)| self.state.current.0[slot] = value);
    }
}
