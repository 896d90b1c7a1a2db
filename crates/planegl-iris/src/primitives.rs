//! Vertices are gathered until their primitive ends, because IRIS GL allows calls between them that OpenGL does not.

use crate::api::{Angle, Colorindex};
use crate::graphics::Graphics;
use glam::{Vec3, Vec4};
use planegl_client::{gl, switch};

const CIRCLE_SIDES: i32 = 80;
const FULL_TURN: i32 = 3600;

#[derive(Clone, Copy)]
struct Vertex {
    position: Vec4,
    normal: Vec3,
    color: Vec4,
    /// A colour that came since the last vertex, for the property that `lmcolor` chose.
    tint: Option<Vec4>,
    lit: bool,
}

#[derive(Default)]
pub struct Pen {
    pub position: Vec3,
    pub normal: Vec3,
    /// A normal turns lighting on, and a colour after it turns it off again.
    pub follows_normal: bool,
    tint: Option<Vec4>,
    primitive: Option<u32>,
    vertices: Vec<Vertex>,
    /// The two vertices that the next triangle of a mesh shares, the older first.
    registers: Vec<Vertex>,
    reversed: bool,
}

impl Graphics {
    pub fn set_color(&mut self, color: Vec4) {
        self.attributes.color = color;
        match (self.lighting.tracked, self.pen.primitive) {
            (None, _) => self.pen.follows_normal &= self.lighting.ignores_color,
            (Some(_), None) => self.lighting.tint(color.into()),
            (Some(_), Some(_)) => self.pen.tint = Some(color),
        }
    }

    pub fn set_index(&mut self, index: Colorindex) {
        self.attributes.index = index;
        self.attributes.color = self.look_up(index);
        self.pen.follows_normal = false;
    }

    /// `gl::TRIANGLES` starts a triangle mesh.
    pub fn begin(&mut self, primitive: u32) {
        let pen = &mut self.pen;
        (pen.primitive, pen.reversed) = (Some(primitive), false);
        pen.vertices.clear();
        pen.registers.clear();
    }

    pub fn vertex(&mut self, position: Vec4) {
        let (color, pen) = (self.color_at(position), &mut self.pen);
        let Some(primitive) = pen.primitive else { return };
        let vertex = Vertex { position, color, normal: pen.normal, tint: pen.tint.take(), lit: pen.follows_normal };
        if primitive != gl::TRIANGLES {
            return pen.vertices.push(vertex);
        }
        // A mesh repeats vertices, so each has to bring its own tint.
        let vertex = Vertex { tint: vertex.tint.or(pen.registers.last().and_then(|last| last.tint)), ..vertex };
        if let [older, newer] = pen.registers[..] {
            pen.vertices.extend(if pen.reversed { [newer, older, vertex] } else { [older, newer, vertex] });
            pen.reversed = !pen.reversed;
            pen.registers.remove(0);
        }
        pen.registers.push(vertex);
    }

    pub fn swap_mesh(&mut self) {
        if self.pen.registers.len() == 2 {
            self.pen.registers.reverse();
            self.pen.reversed = !self.pen.reversed;
        }
    }

    pub fn end(&mut self) {
        let Some(primitive) = self.pen.primitive.take() else { return };
        self.touch();
        let vertices = &self.pen.vertices;
        self.send(primitive, vertices);
        // The last pixel of a line is drawn, which OpenGL leaves out.
        if primitive == gl::LINE_STRIP && vertices.len() > 1 && self.attributes.line_style == 0 && self.may_overdraw() {
            self.send(gl::POINTS, &vertices[vertices.len() - 1..]);
        }
    }

    fn may_overdraw(&self) -> bool {
        [gl::BLEND, gl::STENCIL_TEST, gl::COLOR_LOGIC_OP].into_iter().all(|test| gl::IsEnabled(test) == 0)
    }

    fn send(&self, primitive: u32, vertices: &[Vertex]) {
        let lit = self.lighting.is_on() && !self.depth_cue.on && vertices.iter().any(|vertex| vertex.lit);
        switch(gl::LIGHTING, lit);
        gl::ShadeModel(if self.attributes.smooth || self.depth_cue.on { gl::SMOOTH } else { gl::FLAT });
        gl::Begin(primitive);
        for &Vertex { position, normal, color, tint, .. } in vertices {
            if let Some(tint) = tint {
                self.lighting.tint(tint.into());
            }
            if lit {
                gl::Normal3f(normal.x, normal.y, normal.z)
            } else {
                gl::Color4f(color.x, color.y, color.z, color.w)
            }
            gl::Vertex4f(position.x, position.y, position.z, position.w);
        }
        gl::End();
    }

    /// Ends a figure of the older calls. A filled one takes in the pixels of its outline too.
    pub fn end_old_figure(&mut self) {
        let filled = self.pen.primitive == Some(gl::POLYGON);
        self.end();
        if filled && self.outlines_old_polygons && self.attributes.pattern == 0 && self.may_overdraw() {
            gl::PushAttrib(gl::POLYGON_BIT | gl::LINE_BIT);
            gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
            gl::Disable(gl::LINE_STIPPLE);
            gl::LineWidth(1.0);
            self.send(gl::POLYGON, &self.pen.vertices);
            gl::PopAttrib();
        }
    }

    fn figure(&mut self, primitive: u32, points: impl IntoIterator<Item = Vec3>) {
        self.begin(primitive);
        points.into_iter().for_each(|point| self.vertex(point.extend(1.0)));
        self.end_old_figure();
    }

    pub fn move_to(&mut self, point: Vec3) {
        self.pen.position = point;
    }

    pub fn draw_to(&mut self, point: Vec3) {
        self.figure(gl::LINE_STRIP, [self.pen.position, point]);
        self.move_to(point);
    }

    pub fn dot(&mut self, point: Vec3) {
        self.figure(gl::POINTS, [point]);
        self.move_to(point);
    }

    pub fn start_polygon(&mut self, point: Vec3) {
        self.begin(gl::POLYGON);
        self.extend_polygon(point);
    }

    pub fn extend_polygon(&mut self, point: Vec3) {
        self.vertex(point.extend(1.0));
        self.move_to(point);
    }

    pub fn rectangle(&mut self, [x1, y1, x2, y2]: [f32; 4], filled: bool) {
        let ([left, right], [bottom, top]) = ([x1.min(x2), x1.max(x2)], [y1.min(y2), y1.max(y2)]);
        let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
        self.figure(if filled { gl::POLYGON } else { gl::LINE_LOOP }, corners.map(|[x, y]| Vec3::new(x, y, 0.0)));
    }

    /// Without angles, the whole circle.
    pub fn arc(&mut self, [x, y, radius]: [f32; 3], angles: Option<[Angle; 2]>, filled: bool) {
        let [start, end] = angles.unwrap_or_default().map(i32::from);
        let sweep = (end - start - 1).rem_euclid(FULL_TURN) + 1;
        let (center, sides) = (Vec3::new(x, y, 0.0), (sweep * CIRCLE_SIDES / FULL_TURN).max(1));
        let rim = (0..=sides).map(|side| {
            let (sine, cosine) =
                libm::sincosf(((start as f32 + (sweep * side) as f32 / sides as f32) / 10.0).to_radians());
            center + Vec3::new(cosine, sine, 0.0) * radius
        });
        let hub = (filled && sweep < FULL_TURN).then_some(center);
        self.figure(if filled { gl::POLYGON } else { gl::LINE_STRIP }, hub.into_iter().chain(rim));
    }
}
