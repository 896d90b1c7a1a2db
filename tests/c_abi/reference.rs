//! Transformation and clipping as OpenGL 2.1 defines them in sections 2.11 and 2.12, in `f64` and with no care for
//! speed.

use std::array::from_fn;

use crate::gl::{SIDE, WindowVertex};

pub type Vector = [f64; 4];

pub fn dot(a: Vector, b: Vector) -> f64 {
    (0..4).map(|i| a[i] * b[i]).sum()
}

pub fn cross(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// A matrix of floats, by columns. The library is given exactly the numbers that the reference works with.
#[derive(Clone, Copy, Debug)]
pub struct Matrix(pub [[f32; 4]; 4]);

impl Matrix {
    pub fn from_rows(rows: [Vector; 4]) -> Self {
        Self(from_fn(|column| from_fn(|row| rows[row][column] as f32)))
    }

    fn row(&self, row: usize) -> Vector {
        from_fn(|column| f64::from(self.0[column][row]))
    }

    fn transform(&self, point: Vector) -> Vector {
        from_fn(|row| dot(self.row(row), point))
    }

    /// The row vector `plane` times the inverse of this matrix. That is the `x` for which `x * self = plane`, so each
    /// column gives one equation, and Gauss-Jordan elimination solves them.
    pub fn transform_plane(&self, plane: Vector) -> Vector {
        let mut factors = self.0.map(|column| column.map(f64::from));
        let mut sums = plane;
        for unknown in 0..4 {
            let size = |equation: usize| factors[equation][unknown].abs();
            let pivot = (unknown..4).max_by(|&a, &b| size(a).total_cmp(&size(b))).expect("the range is not empty");
            factors.swap(unknown, pivot);
            sums.swap(unknown, pivot);
            for other in (0..4).filter(|&other| other != unknown) {
                let ratio = factors[other][unknown] / factors[unknown][unknown];
                factors[other] = from_fn(|i| factors[other][i] - ratio * factors[unknown][i]);
                sums[other] -= ratio * sums[unknown];
            }
        }
        from_fn(|i| sums[i] / factors[i][i])
    }
}

/// A vertex after transformation.
#[derive(Clone, Copy, Debug)]
pub struct ClipVertex {
    eye: Vector,
    clip: Vector,
    color: Vector,
}

impl ClipVertex {
    pub fn new(position: [f32; 3], color: [f32; 4], modelview: &Matrix, projection: &Matrix) -> Self {
        let [x, y, z] = position.map(f64::from);
        let eye = modelview.transform([x, y, z, 1.0]);
        Self { eye, clip: projection.transform(eye), color: color.map(f64::from) }
    }

    /// The vertex that is the fraction `t` of the way to `other`.
    fn towards(&self, other: &Self, t: f64) -> Self {
        let mix = |a: Vector, b: Vector| from_fn(|i| a[i] + t * (b[i] - a[i]));
        Self { eye: mix(self.eye, other.eye), clip: mix(self.clip, other.clip), color: mix(self.color, other.color) }
    }

    /// For a viewport that is the whole window, and a depth range from 0 to 1.
    pub fn to_window(self) -> WindowVertex {
        let sizes = [SIDE as f64, SIDE as f64, 1.0];
        let position = from_fn(|axis| (self.clip[axis] / self.clip[3] + 1.0) / 2.0 * sizes[axis]);
        WindowVertex { position, color: self.color }
    }
}

/// A half-space that clipping keeps.
#[derive(Clone, Copy, Debug)]
pub enum Boundary {
    /// A side of the view volume, in clip coordinates.
    ViewVolume(Vector),
    /// A user plane, in eye coordinates.
    User(Vector),
}

/// The six sides of the view volume: -w <= x, y, z <= w.
pub const VIEW_VOLUME: [Boundary; 6] = [
    Boundary::ViewVolume([1.0, 0.0, 0.0, 1.0]),
    Boundary::ViewVolume([-1.0, 0.0, 0.0, 1.0]),
    Boundary::ViewVolume([0.0, 1.0, 0.0, 1.0]),
    Boundary::ViewVolume([0.0, -1.0, 0.0, 1.0]),
    Boundary::ViewVolume([0.0, 0.0, 1.0, 1.0]),
    Boundary::ViewVolume([0.0, 0.0, -1.0, 1.0]),
];

impl Boundary {
    /// Negative where the vertex is cut off.
    pub fn distance(&self, vertex: &ClipVertex) -> f64 {
        match *self {
            Self::ViewVolume(plane) => dot(plane, vertex.clip),
            Self::User(plane) => dot(plane, vertex.eye),
        }
    }

    /// Where the edge between two vertices crosses the boundary, if it does.
    fn crossing(&self, from: &ClipVertex, to: &ClipVertex) -> Option<ClipVertex> {
        let from_distance = self.distance(from);
        let to_distance = self.distance(to);
        if (from_distance < 0.0) == (to_distance < 0.0) {
            return None;
        }
        Some(from.towards(to, from_distance / (from_distance - to_distance)))
    }
}

/// What is left of a point, a line or a convex polygon: nothing, or a primitive of the same kind. This is the
/// algorithm of Sutherland and Hodgman, in which only a polygon has an edge from its last vertex back to its first.
pub fn clip(primitive: &[ClipVertex], boundaries: &[Boundary]) -> Vec<ClipVertex> {
    let is_polygon = primitive.len() > 2;
    let mut vertices = primitive.to_vec();
    for boundary in boundaries {
        let mut kept = Vec::new();
        for (index, vertex) in vertices.iter().enumerate() {
            if boundary.distance(vertex) >= 0.0 {
                kept.push(*vertex);
            }
            if is_polygon || index + 1 < vertices.len() {
                let next = &vertices[(index + 1) % vertices.len()];
                kept.extend(boundary.crossing(vertex, next));
            }
        }
        vertices = kept;
    }
    vertices
}

/// The part of the window where `a * x + b * y + c` is positive. That sum is a distance in pixels.
#[derive(Clone, Copy, Debug)]
pub struct HalfPlane {
    a: f64,
    b: f64,
    c: f64,
}

impl HalfPlane {
    /// Where a quantity that has `values` at the corners of a triangle, and is linear in space, is positive.
    ///
    /// Nothing is clipped or divided by w, so corners may lie behind the eye. With each corner as the vector
    /// (x, y, w), the line of sight (x, y, 1) through a pixel is a weighted sum of the corners. By Cramer's rule, a
    /// corner's weight is the line of sight dotted with the cross product of the other two, over the determinant. The
    /// same weights give the quantity, divided by the w of the point that is seen.
    pub fn where_positive(triangle: &[ClipVertex], values: [f64; 3]) -> Self {
        let corners: [[f64; 3]; 3] = from_fn(|i| {
            let [x, y, _, w] = triangle[i].clip;
            let half_side = SIDE as f64 / 2.0;
            [(x + w) * half_side, (y + w) * half_side, w]
        });
        let weights: [[f64; 3]; 3] = from_fn(|i| cross(corners[(i + 1) % 3], corners[(i + 2) % 3]));
        let determinant: f64 = (0..3).map(|axis| corners[0][axis] * weights[0][axis]).sum();
        let [a, b, c] = from_fn(|axis| (0..3).map(|i| values[i] * weights[i][axis]).sum::<f64>() / determinant);
        let slope = a.hypot(b);
        Self { a: a / slope, b: b / slope, c: c / slope }
    }

    /// Where a triangle is on the kept side of a boundary.
    pub fn kept_by(triangle: &[ClipVertex], boundary: &Boundary) -> Self {
        Self::where_positive(triangle, from_fn(|i| boundary.distance(&triangle[i])))
    }

    /// How far inside the centre of a pixel lies. Pixels are numbered by rows, from the bottom left.
    pub fn distance(&self, pixel: usize) -> f64 {
        let x = (pixel % SIDE) as f64 + 0.5;
        let y = (pixel / SIDE) as f64 + 0.5;
        self.a * x + self.b * y + self.c
    }
}

/// The half-planes whose intersection is what is seen of a triangle: one for each edge and each boundary.
pub fn visible_region(triangle: &[ClipVertex], boundaries: &[Boundary]) -> Vec<HalfPlane> {
    let barycentric_coordinates = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let edges = barycentric_coordinates.map(|values| HalfPlane::where_positive(triangle, values));
    let cuts = boundaries.iter().map(|boundary| HalfPlane::kept_by(triangle, boundary));
    edges.into_iter().chain(cuts).collect()
}
