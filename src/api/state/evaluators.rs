//! Evaluator commands (OpenGL 2.1, section 5.1).

use crate::api::prelude::*;
use crate::context::evaluator::{Grid, KINDS, MAX_ORDER, Map};
use crate::geometry::settings::{Mode, PolygonMode};
use crate::shader::interface::attribute;
use glam::DVec4;

/// How the context numbers the two dimensions of map.
const CURVE: usize = 0;
const SURFACE: usize = 1;

/// What a constant such as `GL_MAP2_NORMAL` names.
#[derive(Clone, Copy)]
pub(super) struct MapTarget {
    /// [`CURVE`] or [`SURFACE`].
    pub dimension: usize,
    /// An index into [`KINDS`].
    pub kind: usize,
}

impl MapTarget {
    pub fn from_gl(target: GLenum) -> Option<Self> {
        if let Some(kind) = enum_index(target, GL_MAP1_COLOR_4, KINDS.len()) {
            return Some(Self { dimension: CURVE, kind });
        }
        let kind = enum_index(target, GL_MAP2_COLOR_4, KINDS.len())?;
        Some(Self { dimension: SURFACE, kind })
    }

    fn components(self) -> usize {
        let (_slot, components) = KINDS[self.kind];
        components
    }
}

/// What `glMap` says of the u or the v axis.
struct MapAxis {
    domain: [f64; 2],
    stride: GLint,
    order: GLint,
}

impl MapAxis {
    fn check(&self, components: usize) -> GlResult {
        let Self { domain: [start, end], stride, order } = *self;
        require!(start != end, GL_INVALID_VALUE, "the domain starts and ends at {start}");
        let holds_a_point = stride >= components as GLint;
        require!(holds_a_point, GL_INVALID_VALUE, "stride {stride} is less than a point's {components} values");
        let is_valid_order = (1..=MAX_ORDER as GLint).contains(&order);
        require!(is_valid_order, GL_INVALID_VALUE, "order {order} is outside [1, {MAX_ORDER}]");
        Ok(())
    }
}

/// A curve has no `v` axis.
///
/// # Safety
/// `points` has all the control points.
unsafe fn define_map<T: Scalar>(
    target: GLenum,
    u: MapAxis,
    v: Option<MapAxis>,
    points: *const T,
) -> GlResult<impl Command + use<T>> {
    let dimension = if v.is_some() { SURFACE } else { CURVE };
    let target = match MapTarget::from_gl(target) {
        Some(parsed) if parsed.dimension == dimension => parsed,
        _ => return Err(bad_enum("target", target)),
    };
    let components = target.components();
    // A curve is kept as a surface with one row of points.
    let v = v.unwrap_or(MapAxis { domain: [0.0, 1.0], stride: components as GLint, order: 1 });
    u.check(components)?;
    v.check(components)?;
    require!(!points.is_null(), GL_INVALID_VALUE, "points is null");

    let orders = [u.order as usize, v.order as usize];
    let mut map = Map { orders, domains: [u.domain, v.domain], points: Vec::new() };
    for i in 0..orders[0] {
        for j in 0..orders[1] {
            let offset = i * u.stride as usize + j * v.stride as usize;
            // SAFETY: the caller's promise.
            let values = unsafe { client_slice(points.wrapping_add(offset), components) }?;
            let mut point = DVec4::W;
            for (component, &value) in values.iter().enumerate() {
                point[component] = value.into();
            }
            map.points.push(point);
        }
    }
    Ok(move |ctx: &mut Context| {
        require!(ctx.textures.active_unit == 0, GL_INVALID_OPERATION, "the active texture unit is not GL_TEXTURE0");
        ctx.state.evaluators.maps[dimension][target.kind] = Some(Box::new(map.clone()));
        Ok(())
    })
}

#[handles(glMap1d, glMap1f; recorded)]
pub unsafe fn map1<T: Scalar>(
    _: &mut Context,
    target: GLenum,
    domain: [f64; 2],
    stride: GLint,
    order: GLint,
    points: *const T,
) -> GlResult<impl Command + use<T>> {
    // SAFETY: the specification asks this of the caller.
    unsafe { define_map(target, MapAxis { domain, stride, order }, None, points) }
}

#[handles(glMap2d, glMap2f; recorded)]
pub unsafe fn map2<T: Scalar>(
    _: &mut Context,
    target: GLenum,
    u_domain: [f64; 2],
    u_stride: GLint,
    u_order: GLint,
    v_domain: [f64; 2],
    v_stride: GLint,
    v_order: GLint,
    points: *const T,
) -> GlResult<impl Command + use<T>> {
    let u = MapAxis { domain: u_domain, stride: u_stride, order: u_order };
    let v = MapAxis { domain: v_domain, stride: v_stride, order: v_order };
    // SAFETY: the specification asks this of the caller.
    unsafe { define_map(target, u, Some(v), points) }
}

fn map_values(ctx: &Context, target: GLenum, query: GLenum) -> GlResult<Vec<f64>> {
    let target = MapTarget::from_gl(target).ok_or_else(|| bad_enum("target", target))?;
    let map = ctx.state.evaluators.map(target.dimension, target.kind);
    let axes = if target.dimension == CURVE { 1 } else { 2 };
    Ok(match query {
        GL_COEFF => {
            map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.components())).collect()
        }
        GL_ORDER => map.orders[..axes].iter().map(|&order| order as f64).collect(),
        GL_DOMAIN => map.domains[..axes].concat(),
        _ => return Err(bad_enum("query", query)),
    })
}

#[handles(glGetMapdv, glGetMapfv, glGetMapiv; immediate)]
pub unsafe fn get_map<T: Answer>(ctx: &mut Context, target: GLenum, query: GLenum, out: *mut T) -> GlResult {
    // SAFETY: the caller has room for the answer.
    unsafe { get_map_within(ctx, target, query, GLsizei::MAX, out) }
}

/// `room` counts bytes (`ARB_robustness`).
#[handles(glGetnMapdvARB, glGetnMapfvARB, glGetnMapivARB; immediate)]
pub unsafe fn get_map_within<T: Answer>(
    ctx: &mut Context,
    target: GLenum,
    query: GLenum,
    room: GLsizei,
    out: *mut T,
) -> GlResult {
    let values = map_values(ctx, target, query)?;
    let bytes = values.len() * size_of::<T>();
    let fits = usize::try_from(room).is_ok_and(|room| bytes <= room);
    require!(fits, GL_INVALID_OPERATION, "bufSize {room} is less than the answer's {bytes} bytes");
    // SAFETY: the caller has that much room.
    let out = unsafe { client_slice_mut(out, values.len()) }?;
    for (out, value) in out.iter_mut().zip(values) {
        *out = T::from_number(value);
    }
    Ok(())
}

fn checked_grid(segments: GLint, domain: [f64; 2]) -> GlResult<Grid> {
    require!(segments > 0, GL_INVALID_VALUE, "the number of segments, {segments}, is not positive");
    Ok(Grid { segments, domain })
}

#[handles(glMapGrid1d, glMapGrid1f; recorded)]
pub fn map_grid1(ctx: &mut Context, segments: GLint, domain: [f64; 2]) -> GlResult {
    ctx.state.evaluators.settings.curve_grid = checked_grid(segments, domain)?;
    Ok(())
}

#[handles(glMapGrid2d, glMapGrid2f; recorded)]
pub fn map_grid2(ctx: &mut Context, u_segments: GLint, u: [f64; 2], v_segments: GLint, v: [f64; 2]) -> GlResult {
    ctx.state.evaluators.settings.surface_grid = [checked_grid(u_segments, u)?, checked_grid(v_segments, v)?];
    Ok(())
}

#[handles(glEvalCoord1d, glEvalCoord1dv, glEvalCoord1f, glEvalCoord1fv; recorded, in_begin_end)]
pub fn eval_coord1(ctx: &mut Context, [u]: [f64; 1]) -> GlResult {
    ctx.evaluate(CURVE, [u, 0.0]);
    Ok(())
}

#[handles(glEvalCoord2d, glEvalCoord2dv, glEvalCoord2f, glEvalCoord2fv; recorded, in_begin_end)]
pub fn eval_coord2(ctx: &mut Context, coords: [f64; 2]) -> GlResult {
    ctx.evaluate(SURFACE, coords);
    Ok(())
}

fn evaluate_curve_grid(ctx: &mut Context, i: GLint) {
    let u = ctx.state.evaluators.settings.curve_grid.at(i);
    ctx.evaluate(CURVE, [u, 0.0]);
}

fn evaluate_surface_grid(ctx: &mut Context, i: GLint, j: GLint) {
    let [u_grid, v_grid] = ctx.state.evaluators.settings.surface_grid;
    ctx.evaluate(SURFACE, [u_grid.at(i), v_grid.at(j)]);
}

#[handles(glEvalPoint1; recorded, in_begin_end)]
pub fn eval_point1(ctx: &mut Context, i: GLint) -> GlResult {
    evaluate_curve_grid(ctx, i);
    Ok(())
}

#[handles(glEvalPoint2; recorded, in_begin_end)]
pub fn eval_point2(ctx: &mut Context, i: GLint, j: GLint) -> GlResult {
    evaluate_surface_grid(ctx, i, j);
    Ok(())
}

fn has_vertex_map(ctx: &Context, dimension: usize) -> bool {
    let enabled = ctx.state.evaluators.settings.enabled[dimension];
    KINDS.iter().zip(enabled).any(|(&(slot, _), is_enabled)| is_enabled && slot == attribute::POSITION)
}

#[handles(glEvalMesh1; recorded)]
pub fn eval_mesh1(ctx: &mut Context, mode: GLenum, first: GLint, last: GLint) -> GlResult {
    let mode = match mode {
        GL_POINT => Mode::Points,
        GL_LINE => Mode::LineStrip,
        _ => return Err(bad_enum("mode", mode)),
    };
    if !has_vertex_map(ctx, CURVE) {
        return Ok(());
    }
    ctx.begin(mode)?;
    for i in first..=last {
        evaluate_curve_grid(ctx, i);
    }
    ctx.end()
}

/// Draws one primitive through points of the surface's grid.
fn draw_grid_points(ctx: &mut Context, mode: Mode, points: impl Iterator<Item = [GLint; 2]>) -> GlResult {
    ctx.begin(mode)?;
    for [i, j] in points {
        evaluate_surface_grid(ctx, i, j);
    }
    ctx.end()
}

#[handles(glEvalMesh2; recorded)]
pub fn eval_mesh2(ctx: &mut Context, mode: GLenum, [i1, i2]: [GLint; 2], [j1, j2]: [GLint; 2]) -> GlResult {
    let mode = PolygonMode::parse("mode", mode)?;
    if !has_vertex_map(ctx, SURFACE) || i1 > i2 || j1 > j2 {
        return Ok(());
    }
    let row = |j| (i1..=i2).map(move |i| [i, j]);
    let column = |i| (j1..=j2).map(move |j| [i, j]);
    match mode {
        PolygonMode::Point => draw_grid_points(ctx, Mode::Points, (j1..=j2).flat_map(row))?,
        PolygonMode::Line => {
            for j in j1..=j2 {
                draw_grid_points(ctx, Mode::LineStrip, row(j))?;
            }
            for i in i1..=i2 {
                draw_grid_points(ctx, Mode::LineStrip, column(i))?;
            }
        }
        PolygonMode::Fill => {
            for j in j1..j2 {
                let strip = (i1..=i2).flat_map(|i| [[i, j], [i, j + 1]]);
                draw_grid_points(ctx, Mode::QuadStrip, strip)?;
            }
        }
    }
    Ok(())
}

pub(super) fn query(ctx: &Context, pname: GLenum) -> Option<Values> {
    let settings = &ctx.state.evaluators.settings;
    Some(match pname {
        GL_MAP1_GRID_DOMAIN => settings.curve_grid.domain.into(),
        GL_MAP1_GRID_SEGMENTS => settings.curve_grid.segments.into(),
        GL_MAP2_GRID_DOMAIN => Values::list(settings.surface_grid.iter().flat_map(|grid| grid.domain)),
        GL_MAP2_GRID_SEGMENTS => settings.surface_grid.map(|grid| grid.segments).into(),
        GL_MAX_EVAL_ORDER => MAX_ORDER.into(),
        _ => return None,
    })
}
