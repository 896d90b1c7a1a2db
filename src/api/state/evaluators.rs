//! Evaluator commands.

use crate::api::prelude::*;
use crate::context::evaluator::{Grid, KINDS, MAX_ORDER, Map};
use crate::geometry::settings::{Mode, PolygonMode};
use glam::DVec4;

/// Whether a target is a curve (0) or a surface (1), and its kind.
fn parse_target(target: GLenum) -> GlResult<(usize, usize)> {
    let kinds = [GL_MAP1_COLOR_4, GL_MAP2_COLOR_4].map(|first| target.wrapping_sub(first) as usize);
    kinds.into_iter().enumerate().find(|&(_, kind)| kind < KINDS.len()).ok_or_else(|| bad_enum("target", target))
}

/// A domain, a stride and an order.
type Axis = ([f64; 2], GLint, GLint);

/// # Safety
/// `points` has all the control points.
unsafe fn define_map<T: Scalar>(target: GLenum, axes: &[Axis], points: *const T) -> GlResult<impl Command + use<T>> {
    let (dimension, kind) = parse_target(target)
        .ok()
        .filter(|(dimension, _)| dimension + 1 == axes.len())
        .ok_or_else(|| bad_enum("target", target))?;
    let components = KINDS[kind].1;
    let mut map = Map { orders: [1; 2], domains: [[0.0, 1.0]; 2], points: Vec::new() };
    let mut strides = [0; 2];
    for (index, &(domain, stride, order)) in axes.iter().enumerate() {
        require!(domain[0] != domain[1], GL_INVALID_VALUE, "the domain starts and ends at {}", domain[0]);
        require!(
            stride >= components as GLint,
            GL_INVALID_VALUE,
            "stride {stride} is less than a point's {components} values"
        );
        require!(
            (1..=MAX_ORDER as GLint).contains(&order),
            GL_INVALID_VALUE,
            "order {order} is outside [1, {MAX_ORDER}]"
        );
        (map.domains[index], strides[index], map.orders[index]) = (domain, stride as usize, order as usize);
    }
    require!(!points.is_null(), GL_INVALID_VALUE, "points is null");
    for index in 0..map.orders[0] * map.orders[1] {
        let offset = index / map.orders[1] * strides[0] + index % map.orders[1] * strides[1];
        // SAFETY: the caller's promise.
        let values = unsafe { client_slice(points.wrapping_add(offset), components) }?;
        map.points.push(DVec4::from(std::array::from_fn(|i| values.get(i).map_or(DVec4::W[i], |&value| value.into()))));
    }
    Ok(move |ctx: &mut Context| {
        require!(ctx.textures.active_unit == 0, GL_INVALID_OPERATION, "the active texture unit is not GL_TEXTURE0");
        ctx.state.evaluators.maps[dimension][kind] = Some(Box::new(map.clone()));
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
    unsafe { define_map(target, &[(domain, stride, order)], points) }
}

#[handles(glMap2d, glMap2f; recorded)]
pub unsafe fn map2<T: Scalar>(
    _: &mut Context,
    target: GLenum,
    u: [f64; 2],
    u_stride: GLint,
    u_order: GLint,
    v: [f64; 2],
    v_stride: GLint,
    v_order: GLint,
    points: *const T,
) -> GlResult<impl Command + use<T>> {
    // SAFETY: the specification asks this of the caller.
    unsafe { define_map(target, &[(u, u_stride, u_order), (v, v_stride, v_order)], points) }
}

#[handles(glGetMapdv, glGetMapfv, glGetMapiv; immediate)]
pub unsafe fn get_map<T: Answer>(ctx: &mut Context, target: GLenum, query: GLenum, out: *mut T) -> GlResult {
    let (dimension, kind) = parse_target(target)?;
    let map = ctx.state.evaluators.map(dimension, kind);
    let values: Vec<f64> = match query {
        GL_COEFF => map.points.iter().flat_map(|point| point.to_array().into_iter().take(KINDS[kind].1)).collect(),
        GL_ORDER => map.orders[..=dimension].iter().map(|&order| order as f64).collect(),
        GL_DOMAIN => map.domains[..=dimension].concat(),
        _ => return Err(bad_enum("query", query)),
    };
    // SAFETY: the caller has room for the answer.
    let out = unsafe { client_slice_mut(out, values.len()) }?;
    out.iter_mut().zip(values).for_each(|(out, value)| *out = T::convert(value, false));
    Ok(())
}

fn grid(segments: GLint, domain: [f64; 2]) -> GlResult<Grid> {
    require!(segments > 0, GL_INVALID_VALUE, "the number of segments, {segments}, is not positive");
    Ok(Grid { segments, domain })
}

#[handles(glMapGrid1d, glMapGrid1f; recorded)]
pub fn map_grid1(ctx: &mut Context, segments: GLint, domain: [f64; 2]) -> GlResult {
    ctx.state.evaluators.settings.curve_grid = grid(segments, domain)?;
    Ok(())
}

#[handles(glMapGrid2d, glMapGrid2f; recorded)]
pub fn map_grid2(ctx: &mut Context, u_segments: GLint, u: [f64; 2], v_segments: GLint, v: [f64; 2]) -> GlResult {
    ctx.state.evaluators.settings.surface_grid = [grid(u_segments, u)?, grid(v_segments, v)?];
    Ok(())
}

#[handles(glEvalCoord1d, glEvalCoord1dv, glEvalCoord1f, glEvalCoord1fv; recorded, in_begin_end)]
pub fn eval_coord1(ctx: &mut Context, u: [f64; 1]) -> GlResult {
    ctx.evaluate(0, [u[0], 0.0]);
    Ok(())
}

#[handles(glEvalCoord2d, glEvalCoord2dv, glEvalCoord2f, glEvalCoord2fv; recorded, in_begin_end)]
pub fn eval_coord2(ctx: &mut Context, at: [f64; 2]) -> GlResult {
    ctx.evaluate(1, at);
    Ok(())
}

#[handles(glEvalPoint1; recorded, in_begin_end)]
pub fn eval_point1(ctx: &mut Context, i: GLint) -> GlResult {
    eval_coord1(ctx, [ctx.state.evaluators.settings.curve_grid.at(i)])
}

#[handles(glEvalPoint2; recorded, in_begin_end)]
pub fn eval_point2(ctx: &mut Context, i: GLint, j: GLint) -> GlResult {
    let [u, v] = ctx.state.evaluators.settings.surface_grid;
    eval_coord2(ctx, [u.at(i), v.at(j)])
}

fn has_vertex_map(ctx: &Context, dimension: usize) -> bool {
    ctx.state.evaluators.settings.enabled[dimension].iter().rev().take(2).any(|&is_enabled| is_enabled)
}

#[handles(glEvalMesh1; recorded)]
pub fn eval_mesh1(ctx: &mut Context, mode: GLenum, first: GLint, last: GLint) -> GlResult {
    let mode = if choice("mode", mode, [GL_POINT, GL_LINE])? { Mode::LineStrip } else { Mode::Points };
    if !has_vertex_map(ctx, 0) {
        return Ok(());
    }
    ctx.begin(mode)?;
    (first..=last).try_for_each(|i| eval_point1(ctx, i)).and(ctx.end())
}

#[handles(glEvalMesh2; recorded)]
pub fn eval_mesh2(ctx: &mut Context, mode: GLenum, columns: [GLint; 2], rows: [GLint; 2]) -> GlResult {
    let mode = PolygonMode::parse("mode", mode)?;
    let (columns, rows) = (columns[0]..=columns[1], rows[0]..=rows[1]);
    if !has_vertex_map(ctx, 1) || columns.is_empty() || rows.is_empty() {
        return Ok(());
    }
    let mut draw = |mode, points: &mut dyn Iterator<Item = [GLint; 2]>| {
        ctx.begin(mode)?;
        points.for_each(|[i, j]| drop(eval_point2(ctx, i, j)));
        ctx.end()
    };
    let row = |j| columns.clone().map(move |i| [i, j]);
    match mode {
        PolygonMode::Point => draw(Mode::Points, &mut rows.flat_map(row)),
        PolygonMode::Fill => (*rows.start()..*rows.end())
            .try_for_each(|j| draw(Mode::QuadStrip, &mut row(j).flat_map(|[i, j]| [[i, j], [i, j + 1]]))),
        PolygonMode::Line => {
            rows.clone().try_for_each(|j| draw(Mode::LineStrip, &mut row(j)))?;
            columns.clone().try_for_each(|i| draw(Mode::LineStrip, &mut rows.clone().map(|j| [i, j])))
        }
    }
}
