//! Derives the state of vertices and primitives.

use crate::context::Context;
use crate::geometry::lighting::{ActiveLight, Lighting};
use crate::geometry::settings::{MAX_LINE_WIDTH, MAX_POINT_SIZE, MAX_SIZE, PolygonMode};
use crate::geometry::state::*;
use crate::raster::line::LineState;
use crate::raster::point::PointState;
use crate::raster::primitive::{Area, GUARD_BAND};
use crate::raster::target::Target;
use crate::raster::triangle::{PolygonOffset, TriangleState};
use crate::shader::interface::{TEXTURE_COORDS, attribute};
use crate::simd::bits;
use glam::Mat4;

impl Context {
    pub(super) fn vertex_state(&self) -> VertexState {
        let (state, transform) = (&self.state, &self.state.transform);
        let program = self.draw.validated.programs[0].clone();
        let is_lit = program.is_none() && state.lighting.is_enabled;
        let plane_space = match &program {
            Some(stage) if stage.is_position_invariant() => PlaneSpace::Object,
            Some(_) if self.draw.validated.vertex_program_is_glsl => PlaneSpace::Eye,
            Some(_) => PlaneSpace::Clip,
            None => PlaneSpace::Object,
        };
        VertexState {
            projection: state.projection.top.as_dmat4(),
            clip_planes: bits(transform.enabled_planes).map(|index| transform.clip_planes[index].rescaled()).collect(),
            plane_space,
            lighting: is_lit.then(|| self.lighting()),
            is_two_sided: if program.is_some() {
                state.program_switches.two_side
            } else {
                is_lit && state.lighting.is_two_sided
            },
            normal_scaling: match (transform.normalizes, transform.rescales_normals) {
                (true, _) => NormalScaling::Normalize,
                (false, true) => NormalScaling::Rescale,
                (false, false) => NormalScaling::None,
            },
            tex_coords: (0..TEXTURE_COORDS)
                .filter(|_| program.is_none())
                .filter_map(|set| self.tex_coord_state(set))
                .collect(),
            fog_uses_coordinate: state.fog.uses_coordinate,
            program,
        }
    }

    fn lighting(&self) -> Lighting {
        use attribute::*;
        let group = &self.state.lighting;
        let source = |slot: usize| if group.follows_color(slot) { COLOR } else { slot };
        Lighting {
            lights: bits(group.enabled_lights).map(|index| ActiveLight::new(&group.lights[index])).collect(),
            ambient: group.ambient,
            has_local_viewer: group.has_local_viewer,
            separates_specular: group.separates_specular,
            materials: [0, 1]
                .map(|side| [AMBIENT, DIFFUSE, SPECULAR, EMISSION, SHININESS].map(|slot| source(slot + side))),
        }
    }

    fn tex_coord_state(&self, set: usize) -> Option<TexCoordState> {
        let (generation, matrix) = (&self.state.texgen[set].0, &self.state.texture_matrices[set].top);
        let matrix = (*matrix != Mat4::IDENTITY).then_some(*matrix);
        let has_effect = matrix.is_some() || generation.iter().any(|generation| generation.is_enabled);
        has_effect.then_some(TexCoordState { set, generation: *generation, matrix })
    }

    /// The part of a target that the scissor test lets through.
    pub fn scissored(&self, target: &Target) -> Area {
        if self.state.scissor.is_enabled { target.area().within(self.state.scissor.rectangle) } else { target.area() }
    }

    pub(super) fn scissor_area(&self) -> Area {
        self.scissored(self.draw.queue.target())
    }

    fn viewport(&self) -> Viewport {
        let transform = &self.state.transform;
        // A viewport further off than this shows nothing either, and would overflow fixed-point positions.
        let reach = if self.draw.feedback.is_active() { f64::MAX } else { 2.0 * MAX_SIZE as f64 };
        let [x, y, width, height] = self.state.viewport.rectangle.map(|value| f64::from(value).clamp(-reach, reach));
        let [near, far] = self.state.viewport.depth_range;
        let (depth_scale, depth_offset, device_near) = if transform.depth_is_zero_to_one {
            (far - near, near, 0.0)
        } else {
            ((far - near) / 2.0, (far + near) / 2.0, -1.0)
        };
        Viewport {
            scale: [width / 2.0, if transform.origin_is_upper_left { -height } else { height } / 2.0, depth_scale],
            offset: [x + width / 2.0, y + height / 2.0, depth_offset],
            guard: [width, height].map(|size| 2.0 * GUARD_BAND / size.max(1.0) as f32),
            near: (!transform.clamps_depth).then_some(device_near),
        }
    }

    fn polygon_offset(&self, is_enabled: bool) -> Option<PolygonOffset> {
        let polygon = &self.state.polygon;
        is_enabled.then(|| {
            let scale =
                self.draw.queue.target().depth.as_ref().map_or(Some(u32::MAX), |surface| surface.format.depth_scale());
            // Depths are interpolated as floats, which near 1 cannot tell single steps of 24 bits apart.
            let resolution = scale.map(|scale| (1.0 / scale as f32).max(f32::EPSILON));
            PolygonOffset { factor: polygon.offset_factor, units: polygon.offset_units, resolution }
        })
    }

    pub(super) fn primitive_state(&self) -> PrimitiveState {
        let state = &self.state;
        let (polygon, line, point) = (&state.polygon, &state.line, &state.point);
        let (area, is_multisampled) = (self.scissor_area(), self.is_multisampled());
        let polygon_modes = [0, 1]
            .map(|side| (!(polygon.culls && polygon.cull_face.sides().contains(&side))).then_some(polygon.modes[side]));
        let line_width = if line.is_smooth || is_multisampled { line.width } else { (line.width + 0.5) as i32 as f32 };
        let point_sizing = match self.draw.validated.programs[0] {
            Some(_) if state.program_switches.point_size => PointSizing::FromProgram,
            None if point.attenuation != [1.0, 0.0, 0.0] => PointSizing::Attenuated(point.attenuation),
            _ => PointSizing::Constant,
        };
        let fade_threshold = if is_multisampled { point.fade_threshold.min(MAX_POINT_SIZE) } else { 0.0 };
        let least_size = if fade_threshold >= 1.0 { 0.0 } else { 1.0 };
        let size_range =
            if point_sizing == PointSizing::FromProgram { [1.0, MAX_POINT_SIZE] } else { point.size_range };
        PrimitiveState {
            viewport: self.viewport(),
            is_flat: state.lighting.is_flat,
            first_vertex_provokes: state.lighting.first_vertex_provokes,
            polygon_modes,
            line_offset: self.polygon_offset(polygon.offsets_lines),
            point_offset: self.polygon_offset(polygon.offsets_points),
            triangle: TriangleState {
                area: area.within(state.viewport.rectangle),
                front_is_clockwise: polygon.front_is_clockwise != state.transform.origin_is_upper_left,
                culls: polygon_modes.map(|mode| mode != Some(PolygonMode::Fill)),
                offset: self.polygon_offset(polygon.offsets_fill),
                is_multisampled,
                is_smooth: polygon.is_smooth && !is_multisampled,
                is_stippled: polygon.is_stippled,
            },
            line: LineState {
                area,
                width: if line_width > 1.0 { line_width.min(MAX_LINE_WIDTH) } else { 1.0 },
                is_multisampled,
                is_smooth: line.is_smooth,
                stipple: line.is_stippled.then_some((line.stipple_pattern, line.stipple_factor.max(1))),
            },
            point: PointState {
                area,
                is_multisampled,
                is_smooth: point.is_smooth,
                is_sprite: point.is_sprite,
                flips_t: !point.sprite_origin_is_lower_left,
            },
            point_size: point.size,
            point_sizing,
            point_size_range: size_range
                .map(|size| if size > least_size { size.min(MAX_POINT_SIZE) } else { least_size }),
            fade_threshold,
            replaced_coords: if point.is_sprite { point.replaced_coords } else { 0 },
            reports: self.draw.feedback.is_active(),
        }
    }
}
