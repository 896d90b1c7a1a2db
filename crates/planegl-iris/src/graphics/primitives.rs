//! Vertices are gathered until their primitive ends, because IRIS GL allows calls between them that OpenGL does not.
//!
//! A triangle mesh keeps two vertices in *registers*. Each new vertex makes a triangle with them and replaces the older
//! one, which gives a strip. `swaptmesh` exchanges the two, so that a mesh can turn a corner or be a fan. OpenGL has no
//! such primitive, and gets separate triangles.

use super::Graphics;
use glam::{Vec3, Vec4};
use planegl_client::{gl, set_enabled};

#[derive(Clone, Copy, PartialEq)]
pub enum Primitive {
    Points,
    Line,
    ClosedLine,
    Polygon,
    TriangleMesh,
    QuadStrip,
}

impl Primitive {
    fn gl_mode(self) -> u32 {
        match self {
            Self::Points => gl::POINTS,
            Self::Line => gl::LINE_STRIP,
            Self::ClosedLine => gl::LINE_LOOP,
            Self::Polygon => gl::POLYGON,
            Self::TriangleMesh => gl::TRIANGLES,
            Self::QuadStrip => gl::QUAD_STRIP,
        }
    }
}

#[derive(Clone, Copy)]
struct Vertex {
    position: Vec4,
    normal: Vec3,
    color: Vec4,
    /// A new value for the property of the material that `lmcolor` chose.
    material_color: Option<Vec4>,
    is_lit: bool,
}

#[derive(Default)]
pub struct Assembler {
    open_primitive: Option<Primitive>,
    /// They stay after the primitive ends, until the next one begins.
    vertices: Vec<Vertex>,
    /// A colour for the material that has come since the last vertex.
    pub pending_material_color: Option<Vec4>,
    /// Up to two vertices, the older first.
    mesh_registers: Vec<Vertex>,
    /// Whether the next triangle of the mesh must be turned over to face as the first did.
    mesh_is_reversed: bool,
}

impl Assembler {
    pub fn is_open(&self) -> bool {
        self.open_primitive.is_some()
    }

    fn add_mesh_vertex(&mut self, mut vertex: Vertex) {
        // A mesh repeats vertices, so each has to bring its own material colour.
        if let Some(previous) = self.mesh_registers.last() {
            vertex.material_color = vertex.material_color.or(previous.material_color);
        }
        if let [older, newer] = self.mesh_registers[..] {
            let triangle = if self.mesh_is_reversed { [newer, older, vertex] } else { [older, newer, vertex] };
            self.vertices.extend(triangle);
            self.mesh_is_reversed = !self.mesh_is_reversed;
            self.mesh_registers.remove(0);
        }
        self.mesh_registers.push(vertex);
    }
}

impl Graphics {
    pub fn set_normal(&mut self, normal: Vec3) {
        self.normal = normal;
        self.lighting.normal_is_latest = true;
    }

    pub fn begin(&mut self, primitive: Primitive) {
        let assembler = &mut self.assembler;
        assembler.open_primitive = Some(primitive);
        assembler.vertices.clear();
        assembler.mesh_registers.clear();
        assembler.mesh_is_reversed = false;
    }

    pub fn vertex(&mut self, position: Vec4) {
        let Some(primitive) = self.assembler.open_primitive else { return };
        let vertex = Vertex {
            position,
            normal: self.normal,
            color: self.vertex_color(position),
            material_color: self.assembler.pending_material_color.take(),
            is_lit: self.lighting.normal_is_latest,
        };
        if primitive == Primitive::TriangleMesh {
            self.assembler.add_mesh_vertex(vertex);
        } else {
            self.assembler.vertices.push(vertex);
        }
    }

    pub fn swap_mesh_registers(&mut self) {
        let assembler = &mut self.assembler;
        if assembler.mesh_registers.len() == 2 {
            assembler.mesh_registers.reverse();
            assembler.mesh_is_reversed = !assembler.mesh_is_reversed;
        }
    }

    pub fn end(&mut self) {
        let Some(primitive) = self.assembler.open_primitive.take() else { return };
        self.note_drawing();
        let vertices = &self.assembler.vertices;
        self.send_primitive(primitive, vertices);

        // The last pixel of a line is drawn, which OpenGL leaves out.
        let is_solid_line = primitive == Primitive::Line && self.attributes.line_style == 0;
        if is_solid_line && vertices.len() > 1 && is_overdraw_harmless() {
            self.send_primitive(Primitive::Points, &vertices[vertices.len() - 1..]);
        }
    }

    /// Ends a figure of the older calls. A filled one takes in the pixels of its outline too.
    pub fn end_old_figure(&mut self) {
        let is_polygon = self.assembler.open_primitive == Some(Primitive::Polygon);
        let is_solid = self.attributes.pattern == 0;
        self.end();
        if is_polygon && is_solid && self.outlines_old_polygons && is_overdraw_harmless() {
            gl::PushAttrib(gl::POLYGON_BIT | gl::LINE_BIT);
            gl::PolygonMode(gl::FRONT_AND_BACK, gl::LINE);
            gl::Disable(gl::LINE_STIPPLE);
            gl::LineWidth(1.0);
            self.send_primitive(Primitive::Polygon, &self.assembler.vertices);
            gl::PopAttrib();
        }
    }

    fn send_primitive(&self, primitive: Primitive, vertices: &[Vertex]) {
        // OpenGL cannot turn lighting on or off inside a primitive, so one lit vertex lights them all.
        let is_lit = self.lighting.is_on() && !self.depth_cue.enabled && vertices.iter().any(|vertex| vertex.is_lit);
        let is_smooth = self.attributes.smooth_shading || self.depth_cue.enabled;
        set_enabled(gl::LIGHTING, is_lit);
        gl::ShadeModel(if is_smooth { gl::SMOOTH } else { gl::FLAT });

        gl::Begin(primitive.gl_mode());
        for &Vertex { position, normal, color, material_color, .. } in vertices {
            if let Some(material_color) = material_color {
                self.lighting.send_material_color(material_color);
            }
            if is_lit {
                gl::Normal3f(normal.x, normal.y, normal.z);
            } else {
                gl::Color4f(color.x, color.y, color.z, color.w);
            }
            gl::Vertex4f(position.x, position.y, position.z, position.w);
        }
        gl::End();
    }
}

/// Whether drawing a pixel twice gives the same result as drawing it once.
fn is_overdraw_harmless() -> bool {
    [gl::BLEND, gl::STENCIL_TEST, gl::COLOR_LOGIC_OP].into_iter().all(|operation| gl::IsEnabled(operation) == gl::FALSE)
}
