//! The raster position, and the rectangles of pixels that are drawn at it.

use super::PixelKind;
use crate::context::Context;
use crate::context::state::RasterPosition;
use crate::error::GlResult;
use crate::fragment::pipeline::{Layout, Pipeline};
use crate::fragment::rectangle::Rectangle;
use crate::geometry::assembly::Run;
use crate::geometry::job::{Job, Shape};
use crate::geometry::report::ReportedVertex;
use crate::geometry::settings::Mode;
use crate::geometry::state::{DrawState, PrimitiveState};
use crate::image::Image;
use crate::shader::interface::{TEXTURE_COORDS, attribute, varying};
use std::sync::Arc;

impl RasterPosition {
    fn from_vertex(vertex: &ReportedVertex) -> Self {
        let group = |slot: usize| vertex.varyings[slot / 4];
        Self {
            position: vertex.position,
            is_valid: true,
            distance: group(varying::FOG_COORD)[0],
            color: group(varying::COLOR),
            secondary_color: group(varying::SECONDARY_COLOR),
            tex_coords: std::array::from_fn(|set| group(varying::TEX_COORD + 4 * set)),
        }
    }

    fn to_vertex(&self) -> ReportedVertex {
        let mut varyings = [[0.0; 4]; varying::GENERIC / 4];
        varyings[varying::COLOR / 4] = self.color;
        varyings[varying::SECONDARY_COLOR / 4] = self.secondary_color;
        varyings[varying::FOG_COORD / 4][0] = self.distance;
        varyings[varying::TEX_COORD / 4..].copy_from_slice(&self.tex_coords);
        ReportedVertex { position: self.position, varyings }
    }
}

impl Context {
    /// Sends a point through the vertex stage and clipping, and makes it the raster position.
    pub fn set_raster_position(&mut self, position: [f32; 4]) {
        self.refresh();
        let current = self.draw.validated.state();
        let colors_and_fog = Layout::default().with(varying::COLOR, varying::BACK).with(varying::FOG_COORD, 1);
        let state = DrawState {
            vertex: current.vertex.clone(),
            primitive: PrimitiveState { reports: true, ..current.primitive },
            pipeline: Arc::new(Pipeline {
                layout: colors_and_fog.with(varying::TEX_COORD, 4 * TEXTURE_COORDS),
                ..(*current.pipeline).clone()
            }),
        };
        let mut values = self.state.current.0;
        values[attribute::POSITION] = position;
        let (mut job, attributes) = (Job::default(), state.attributes());
        job.set_state(state);
        job.set_modelview(&self.state.modelview.top);
        job.start_draw(Shape::Vertices, attributes, 0);
        job.add_constants(0, &values);
        job.add_run(Run::whole(Mode::Points, 0, 1), 1);
        self.state.raster_position.is_valid = false;
        self.draw.queue.report_now(&job).drain(|_, vertices| {
            self.state.raster_position = RasterPosition::from_vertex(&vertices[0]);
            self.draw.feedback.note_hit(vertices);
        });
    }

    /// What every command that draws pixels does first: raises the errors of drawing, and in feedback mode reports
    /// `token` at the raster position. Returns whether there is anything to draw.
    pub fn start_pixel_command(&mut self, token: u32) -> GlResult<bool> {
        self.validate()?;
        let is_valid = self.state.raster_position.is_valid;
        if is_valid && self.draw.feedback.is_active() {
            self.finish_geometry();
            self.draw.feedback.write(&[token as f32], &[self.state.raster_position.to_vertex()]);
        }
        Ok(is_valid && !self.draw.feedback.is_active())
    }

    /// Queues the fragments of an image whose lower left corner lies at the window coordinates `origin`.
    pub fn draw_image(&mut self, image: Arc<Image>, kind: PixelKind, origin: [f32; 2], zoom: [f32; 2]) -> GlResult {
        self.validate()?;
        let size = [image.extent().width, image.extent().height];
        let far_corner = [0, 1].map(|i| origin[i] + zoom[i] * size[i] as f32);
        let first_centre = |position: f32| libm::ceilf(position - 0.5) as i32;
        let [start, end] =
            [f32::min, f32::max].map(|pick| [0, 1].map(|i| first_centre(pick(origin[i], far_corner[i]))));
        let area = self.scissor_area().clipped(start, end);
        if area.is_empty() {
            return Ok(());
        }
        let pipeline = Arc::new(self.pipeline(Some(Rectangle { image, kind, origin, zoom })));
        self.suspend_primitive();
        if self.draw.queue.job.room() == 0 {
            self.submit_job(true);
        }
        let (raster, job) = (&self.state.raster_position, &mut self.draw.queue.job);
        job.set_state(DrawState { pipeline, ..self.draw.validated.state().clone() });
        job.set_modelview(&self.state.modelview.top);
        job.start_draw(Shape::Rectangle { area, depth: raster.position[2] }, 0, 0);
        job.add_varyings(&raster.to_vertex().varyings);
        self.draw.job_has_state = false;
        self.draw.queue.hold(4 * size[0] * size[1]);
        self.finish_if_full();
        Ok(())
    }
}
