//! Random views, primitives and planes, and the seeded runner of the property tests.

use std::array::from_fn;
use std::cell::Cell;
use std::ops::RangeInclusive;

use proptest::array::{uniform2, uniform3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::gl::*;
use crate::reference::{Boundary, ClipVertex, Matrix, VIEW_VOLUME, Vector};

const DEFAULT_CASES: u32 = 300;

/// Whether a case put its property to the test. One in which the plane misses the triangle, say, proves little.
pub type IsTelling = bool;

/// Checks a property on the same random cases in every run, and reports the simplest failing case that it finds.
/// At least a fifth of the cases must be telling. `PLANEGL_FUZZ_CASES` sets their number.
pub fn check<S: Strategy>(strategy: S, property: impl Fn(S::Value) -> Result<IsTelling, TestCaseError>) {
    let cases = match std::env::var("PLANEGL_FUZZ_CASES") {
        Ok(text) => text.parse().expect("PLANEGL_FUZZ_CASES is not a number"),
        Err(_) => DEFAULT_CASES,
    };
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 1000, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let telling = Cell::new(0);
    let outcome = runner.run(&strategy, |case| {
        if property(case)? {
            telling.set(telling.get() + 1);
        }
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
    assert!(telling.get() >= cases / 5, "only {} of {cases} cases are telling", telling.get());
}

/// A modelview transformation: a scale, then a turn about x, a turn about y, and a translation.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    scale: [f32; 3],
    pitch_degrees: f32,
    yaw_degrees: f32,
    translation: [f32; 3],
}

impl Placement {
    pub fn matrix(&self) -> Matrix {
        let (sin_pitch, cos_pitch) = f64::from(self.pitch_degrees).to_radians().sin_cos();
        let (sin_yaw, cos_yaw) = f64::from(self.yaw_degrees).to_radians().sin_cos();
        let rotation = [
            [cos_yaw, sin_yaw * sin_pitch, sin_yaw * cos_pitch],
            [0.0, cos_pitch, -sin_pitch],
            [-sin_yaw, cos_yaw * sin_pitch, cos_yaw * cos_pitch],
        ];
        let row = |row: usize| {
            let [x, y, z] = from_fn(|column| rotation[row][column] * f64::from(self.scale[column]));
            [x, y, z, f64::from(self.translation[row])]
        };
        Matrix::from_rows([row(0), row(1), row(2), [0.0, 0.0, 0.0, 1.0]])
    }

    /// Has the library work the matrix out, with its own rounding.
    pub fn build_by_commands(&self) {
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        glTranslatef(self.translation[0], self.translation[1], self.translation[2]);
        glRotatef(self.yaw_degrees, 0.0, 1.0, 0.0);
        glRotatef(self.pitch_degrees, 1.0, 0.0, 0.0);
        glScalef(self.scale[0], self.scale[1], self.scale[2]);
    }
}

prop_compose! {
    /// Puts the origin in front of the eye, at times so close that things around it reach behind the eye.
    pub fn placement()(
        scale in uniform3(0.5f32..1.5),
        pitch_degrees in -180f32..180.0,
        yaw_degrees in -180f32..180.0,
        [x, y] in uniform2(-0.5f32..0.5),
        z in -4f32..-1.0,
    ) -> Placement {
        Placement { scale, pitch_degrees, yaw_degrees, translation: [x, y, z] }
    }
}

prop_compose! {
    /// The matrix of `glFrustum` for a view that may be off centre. The far plane is near enough to cut at times.
    pub fn perspective()(
        [zoom_x, zoom_y] in uniform2(0.7..2.0),
        [shift_x, shift_y] in uniform2(-0.3..0.3),
        near in 0.2..1.0,
        far in 4.0..12.0f64,
    ) -> Matrix {
        Matrix::from_rows([
            [zoom_x, 0.0, shift_x, 0.0],
            [0.0, zoom_y, shift_y, 0.0],
            [0.0, 0.0, (near + far) / (near - far), 2.0 * near * far / (near - far)],
            [0.0, 0.0, -1.0, 0.0],
        ])
    }
}

prop_compose! {
    /// A plane that passes near the origin and mostly keeps it. The size of its equation, which must not matter,
    /// ranges over twelve powers of ten.
    pub fn plane()(
        height in -1.0..1.0f64,
        bearing in 0.0..std::f64::consts::TAU,
        offset in -0.2..0.8,
        exponent in -6.0..6.0,
    ) -> Vector {
        let radius = (1.0 - height * height).sqrt();
        let unit_equation = [radius * bearing.cos(), radius * bearing.sin(), height, offset];
        unit_equation.map(|coefficient| coefficient * 10f64.powf(exponent))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Vertex {
    pub position: [f32; 3],
    pub color: [f32; 4],
}

prop_compose! {
    /// It is opaque, so no pixel that is drawn is zero.
    fn vertex()(position in uniform3(-2f32..2.0), [red, green, blue] in uniform3(0f32..1.0)) -> Vertex {
        Vertex { position, color: [red, green, blue, 1.0] }
    }
}

pub fn draw(mode: u32, vertices: &[Vertex]) {
    glBegin(mode);
    for Vertex { position, color } in vertices {
        glColor4f(color[0], color[1], color[2], color[3]);
        glVertex3f(position[0], position[1], position[2]);
    }
    glEnd();
}

pub fn negated(plane: Vector) -> Vector {
    plane.map(|coefficient| -coefficient)
}

/// Vertices and planes in a view.
#[derive(Clone, Debug)]
pub struct Scene {
    projection: Matrix,
    modelview: Matrix,
    /// The modelview matrix under which the planes are given.
    plane_modelview: Matrix,
    pub vertices: Vec<Vertex>,
    pub planes: Vec<Vector>,
    /// The planes take the library's slots from this one on, and wrap around.
    first_slot: u32,
}

impl Scene {
    /// Draws the vertices cut by `planes`, which need not be the scene's own. No plane stays enabled.
    pub fn draw(&self, mode: u32, planes: &[Vector]) {
        let slots = (self.first_slot..).map(|slot| slot % CLIP_PLANES).take(planes.len());
        load_matrix(GL_PROJECTION, &self.projection.0);
        load_matrix(GL_MODELVIEW, &self.plane_modelview.0);
        for (slot, plane) in slots.clone().zip(planes) {
            set_clip_plane(GL_CLIP_PLANE0 + slot, *plane);
            glEnable(GL_CLIP_PLANE0 + slot);
        }
        load_matrix(GL_MODELVIEW, &self.modelview.0);
        draw(mode, &self.vertices);
        for slot in slots {
            glDisable(GL_CLIP_PLANE0 + slot);
        }
    }

    pub fn clip_vertices(&self) -> Vec<ClipVertex> {
        let transform =
            |vertex: &Vertex| ClipVertex::new(vertex.position, vertex.color, &self.modelview, &self.projection);
        self.vertices.iter().map(transform).collect()
    }

    pub fn user_boundaries(&self) -> Vec<Boundary> {
        self.planes.iter().map(|&plane| Boundary::User(self.plane_modelview.transform_plane(plane))).collect()
    }

    pub fn all_boundaries(&self) -> Vec<Boundary> {
        [VIEW_VOLUME.to_vec(), self.user_boundaries()].concat()
    }
}

prop_compose! {
    /// In half of the scenes the planes are given under a matrix of their own, about the same origin.
    pub fn scene(vertex_count: usize, plane_count: RangeInclusive<usize>)(
        projection in perspective(),
        model in placement(),
        other in proptest::option::of(placement()),
        vertices in vec(vertex(), vertex_count),
        planes in vec(plane(), plane_count),
        first_slot in 0..CLIP_PLANES,
    ) -> Scene {
        let plane_placement = Placement { translation: model.translation, ..other.unwrap_or(model) };
        let plane_modelview = plane_placement.matrix();
        Scene { projection, modelview: model.matrix(), plane_modelview, vertices, planes, first_slot }
    }
}
