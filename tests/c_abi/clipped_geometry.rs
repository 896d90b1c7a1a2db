//! The numbers of clipping: the planes that are stored, and the vertices that feedback reports.

use proptest::array::uniform4;
use proptest::prelude::*;

use crate::gl::*;
use crate::random::{Scene, check, placement, plane, scene};
use crate::reference::{ClipVertex, Matrix, VIEW_VOLUME, clip, dot};

/// The library transforms vertices in floats, and an edge that grazes a plane magnifies their rounding.
const POSITION_TOLERANCE_IN_PIXELS: f64 = 1.0 / 64.0;
const DEPTH_AND_COLOR_TOLERANCE: f64 = 1e-3;

fn is_near(actual: &WindowVertex, expected: &WindowVertex) -> bool {
    let position_error = |axis: usize| (actual.position[axis] - expected.position[axis]).abs();
    let color_error = |channel: usize| (actual.color[channel] - expected.color[channel]).abs();
    position_error(0) <= POSITION_TOLERANCE_IN_PIXELS
        && position_error(1) <= POSITION_TOLERANCE_IN_PIXELS
        && position_error(2) <= DEPTH_AND_COLOR_TOLERANCE
        && (0..4).all(|channel| color_error(channel) <= DEPTH_AND_COLOR_TOLERANCE)
}

fn to_window(vertices: Vec<ClipVertex>) -> Vec<WindowVertex> {
    vertices.into_iter().map(ClipVertex::to_window).collect()
}

/// Feedback must report what the reference leaves of each point or line, in order. Returns whether any of them is
/// left, and a user plane changed any.
fn compare_feedback(scene: &Scene, mode: u32, vertices_each: usize) -> Result<bool, TestCaseError> {
    let actual = Context::new().feedback(|| scene.draw(mode, &scene.planes));

    let mut expected = Vec::new();
    let mut is_any_cut = false;
    for primitive in scene.clip_vertices().chunks(vertices_each) {
        let clipped = clip(primitive, &scene.all_boundaries());
        if !clipped.is_empty() {
            expected.push(to_window(clipped));
        }
        for vertex in clip(primitive, &VIEW_VOLUME) {
            is_any_cut |= scene.user_boundaries().iter().any(|plane| plane.distance(&vertex) < 0.0);
        }
    }

    prop_assert_eq!(actual.len(), expected.len(), "{:?} is not {:?}", actual, expected);
    for (actual, expected) in actual.iter().zip(&expected) {
        prop_assert_eq!(actual.len(), vertices_each);
        for (actual, expected) in actual.iter().zip(expected) {
            prop_assert!(is_near(actual, expected), "{:?} is not {:?}", actual, expected);
        }
    }
    Ok(is_any_cut && !expected.is_empty())
}

#[test]
fn a_point_is_kept_if_it_is_inside_every_plane() {
    check(scene(16, 1..=4), |scene| compare_feedback(&scene, GL_POINTS, 1));
}

#[test]
fn a_line_ends_where_it_crosses_a_plane_with_the_colour_that_it_has_there() {
    check(scene(8, 1..=4), |scene| compare_feedback(&scene, GL_LINES, 2));
}

/// Positive if the vertices go round anticlockwise.
fn signed_area(polygon: &[WindowVertex]) -> f64 {
    let mut twice_area = 0.0;
    for (index, vertex) in polygon.iter().enumerate() {
        let next = &polygon[(index + 1) % polygon.len()];
        twice_area += vertex.position[0] * next.position[1] - next.position[0] * vertex.position[1];
    }
    twice_area / 2.0
}

/// Feedback may start a polygon at any corner, and may split it (section 5.3). So the corners are compared as sets,
/// and the area shows that they are joined in the right order.
#[test]
fn a_triangle_becomes_the_polygon_that_is_inside_every_plane() {
    check(scene(3, 1..=6), |scene| {
        let actual = Context::new().feedback(|| scene.draw(GL_TRIANGLES, &scene.planes));
        let expected = to_window(clip(&scene.clip_vertices(), &scene.all_boundaries()));

        let actual_corners = actual.concat();
        for corner in &expected {
            prop_assert!(actual_corners.iter().any(|actual| is_near(actual, corner)), "{:?} is missing", corner);
        }
        for corner in &actual_corners {
            prop_assert!(expected.iter().any(|expected| is_near(corner, expected)), "{:?} is no corner", corner);
        }
        let actual_area: f64 = actual.iter().map(|polygon| signed_area(polygon)).sum();
        let longest_perimeter = 4.0 * SIDE as f64;
        let area_error = (actual_area - signed_area(&expected)).abs();
        prop_assert!(area_error <= longest_perimeter * POSITION_TOLERANCE_IN_PIXELS, "off by {}", area_error);
        Ok(expected.len() > 3)
    });
}

prop_compose! {
    /// Any matrix, projective ones too, that is far from singular: its diagonal outweighs the rest of each row.
    fn general_matrix()(mut rows in uniform4(uniform4(-1.0..1.0f64))) -> Matrix {
        for (index, row) in rows.iter_mut().enumerate() {
            row[index] += 4f64.copysign(row[index]);
        }
        Matrix::from_rows(rows)
    }
}

/// The tolerance is far below a float's precision: equations are kept as doubles.
#[test]
fn a_plane_reads_back_times_the_inverse_of_the_modelview_matrix_that_it_was_given_under() {
    let _context = Context::new();
    let modelview = prop_oneof![placement().prop_map(|placement| placement.matrix()), general_matrix()];
    check((plane(), 0..CLIP_PLANES, modelview, placement()), |(plane, slot, modelview, later_placement)| {
        load_matrix(GL_MODELVIEW, &modelview.0);
        set_clip_plane(GL_CLIP_PLANE0 + slot, plane);
        later_placement.build_by_commands();

        let actual = get_clip_plane(GL_CLIP_PLANE0 + slot);
        let expected = modelview.transform_plane(plane);
        let tolerance = 1e-12 * dot(expected, expected).sqrt();
        for i in 0..4 {
            prop_assert!((actual[i] - expected[i]).abs() <= tolerance, "{:?} is not {:?}", actual, expected);
        }
        Ok(true)
    });
}
