//! Which pixels are left by user clip planes (OpenGL 2.1, section 2.12).

use std::array::from_fn;
use std::ops::RangeInclusive;

use proptest::array::{uniform2, uniform3};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::gl::*;
use crate::random::{Vertex, check, draw, negated, perspective, placement, scene};
use crate::reference::{HalfPlane, Vector, cross, visible_region};

/// A pixel whose centre is nearer than this to an edge or a cut is not judged against the reference. The library rounds
/// vertices to 1/256 of a pixel, and does some of its arithmetic in floats.
const MARGIN_IN_PIXELS: f64 = 1.0 / 64.0;

fn is_blank(frame: &[u32]) -> bool {
    frame.iter().all(|&pixel| pixel == 0)
}

/// The first pixel in which two frames differ, as (x, y).
fn first_difference(frame: &[u32], other: &[u32]) -> Option<(usize, usize)> {
    let pixel = (0..SIDE * SIDE).find(|&pixel| frame[pixel] != other[pixel])?;
    Some((pixel % SIDE, pixel / SIDE))
}

fn check_triangles_against_reference(plane_count: RangeInclusive<usize>) {
    let context = Context::new();
    check(scene(3, plane_count), |scene| {
        let frame = context.render(|| scene.draw(GL_TRIANGLES, &scene.planes));
        let region = visible_region(&scene.clip_vertices(), &scene.all_boundaries());
        for (pixel, &color) in frame.iter().enumerate() {
            let depth_inside = region.iter().map(|side| side.distance(pixel)).fold(f64::INFINITY, f64::min);
            if depth_inside.abs() > MARGIN_IN_PIXELS {
                prop_assert_eq!(color != 0, depth_inside > 0.0, "pixel {} is {} inside", pixel, depth_inside);
            }
        }
        let uncut = context.render(|| scene.draw(GL_TRIANGLES, &[]));
        Ok(!is_blank(&frame) && frame != uncut)
    });
}

#[test]
fn a_triangle_covers_the_pixels_on_the_kept_side_of_a_plane() {
    check_triangles_against_reference(1..=1);
}

#[test]
fn a_triangle_covers_the_pixels_on_the_kept_side_of_several_planes() {
    check_triangles_against_reference(2..=8);
}

/// Each pixel of the uncut triangle is in exactly one of the halves, with the same colour, and there is no margin.
#[test]
fn a_plane_and_its_negation_partition_the_pixels() {
    let context = Context::new();
    check(scene(3, 1..=1), |scene| {
        let whole = context.render(|| scene.draw(GL_TRIANGLES, &[]));
        let front = context.render(|| scene.draw(GL_TRIANGLES, &scene.planes));
        let back = context.render(|| scene.draw(GL_TRIANGLES, &[negated(scene.planes[0])]));
        for pixel in 0..SIDE * SIDE {
            prop_assert!(front[pixel] == 0 || back[pixel] == 0, "pixel {} is in both halves", pixel);
            prop_assert_eq!(front[pixel] | back[pixel], whole[pixel], "in pixel {}", pixel);
        }
        Ok(!is_blank(&front) && !is_blank(&back))
    });
}

/// Samples cannot be read one by one. But under `GL_XOR`, the whole and its two halves cancel only in a sample that
/// exactly one half covers, and any other sample keeps an alpha that shows in the resolved pixel.
#[test]
fn a_plane_and_its_negation_partition_the_samples() {
    let context = Context::multisampled();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    check(scene(3, 1..=1), |scene| {
        let draw_front = || scene.draw(GL_TRIANGLES, &scene.planes);
        let draw_back = || scene.draw(GL_TRIANGLES, &[negated(scene.planes[0])]);
        let remainder = context.render(|| {
            scene.draw(GL_TRIANGLES, &[]);
            draw_front();
            draw_back();
        });
        prop_assert_eq!(first_difference(&remainder, &[0; SIDE * SIDE]), None);
        Ok(!is_blank(&context.render(draw_front)) && !is_blank(&context.render(draw_back)))
    });
}

#[test]
fn several_planes_keep_exactly_the_pixels_that_each_keeps_alone() {
    let context = Context::new();
    check(scene(3, 2..=8), |scene| {
        let uncut = context.render(|| scene.draw(GL_TRIANGLES, &[]));
        let mut expected = uncut.clone();
        let mut cutting_planes = 0;
        for &plane in &scene.planes {
            let alone = context.render(|| scene.draw(GL_TRIANGLES, &[plane]));
            for pixel in (0..SIDE * SIDE).filter(|&pixel| alone[pixel] == 0) {
                expected[pixel] = 0;
            }
            if alone != uncut {
                cutting_planes += 1;
            }
        }
        let together = context.render(|| scene.draw(GL_TRIANGLES, &scene.planes));
        prop_assert_eq!(first_difference(&together, &expected), None);
        Ok(cutting_planes >= 2 && !is_blank(&together))
    });
}

/// The shader rounds the eye position to floats, so the cuts may differ within the margin.
#[test]
fn the_eye_position_as_clip_vertex_cuts_as_fixed_function_does() {
    let context = Context::new();
    let program = link_vertex_shader(
        c"void main() {
              gl_Position = ftransform();
              gl_FrontColor = gl_Color;
              gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
          }",
    );
    check(scene(3, 1..=3), |scene| {
        glUseProgram(program);
        let shaded = context.render(|| scene.draw(GL_TRIANGLES, &scene.planes));
        glUseProgram(0);
        let fixed = context.render(|| scene.draw(GL_TRIANGLES, &scene.planes));

        let triangle = scene.clip_vertices();
        let cuts: Vec<_> = scene.user_boundaries().iter().map(|plane| HalfPlane::kept_by(&triangle, plane)).collect();
        for pixel in 0..SIDE * SIDE {
            if cuts.iter().all(|cut| cut.distance(pixel).abs() > MARGIN_IN_PIXELS) {
                prop_assert_eq!(shaded[pixel], fixed[pixel], "in pixel {}", pixel);
            }
        }
        let uncut = context.render(|| scene.draw(GL_TRIANGLES, &[]));
        Ok(!is_blank(&fixed) && fixed != uncut)
    });
}

/// Vertices, and a plane that holds every one of them exactly.
#[derive(Debug)]
struct Coplanar {
    vertices: Vec<Vertex>,
    plane: Vector,
}

/// One of the multiples of 1/16 from -1 to 1. Sums and products of a few of them are exact, even as floats.
fn sixteenths() -> impl Strategy<Value = f64> + Clone {
    (-16..=16).prop_map(|count: i32| f64::from(count) / 16.0)
}

prop_compose! {
    /// The plane goes through `origin` along `u` and `v`. Its equation is scaled by a float, which is still exact in
    /// doubles, but gives coefficients that floats cannot hold.
    fn coplanar()(
        origin in uniform3(sixteenths()),
        [u, v] in uniform2(uniform3(sixteenths())),
        steps in vec(uniform2(sixteenths()), 6),
        scale in 0.001f32..1000.0,
    ) -> Coplanar {
        let mut vertices = Vec::new();
        for [along_u, along_v] in steps {
            let position = from_fn(|axis| (origin[axis] + along_u * u[axis] + along_v * v[axis]) as f32);
            vertices.push(Vertex { position, color: [1.0; 4] });
        }
        let [a, b, c] = cross(u, v);
        let d = -(a * origin[0] + b * origin[1] + c * origin[2]);
        Coplanar { vertices, plane: [a, b, c, d].map(|coefficient| coefficient * f64::from(scale)) }
    }
}

/// A distance of zero is inside, so neither the plane nor its negation may take anything away.
fn check_coplanar_primitives_are_whole(context: &Context) {
    check((coplanar(), placement(), perspective()), |(coplanar, placement, projection)| {
        load_matrix(GL_PROJECTION, &projection.0);
        placement.build_by_commands();
        let mut is_every_kind_seen = true;
        for mode in [GL_TRIANGLES, GL_LINES, GL_POINTS] {
            glDisable(GL_CLIP_PLANE0);
            let whole = context.render(|| draw(mode, &coplanar.vertices));
            glEnable(GL_CLIP_PLANE0);
            for plane in [coplanar.plane, negated(coplanar.plane)] {
                set_clip_plane(GL_CLIP_PLANE0, plane);
                let clipped = context.render(|| draw(mode, &coplanar.vertices));
                prop_assert_eq!(first_difference(&clipped, &whole), None, "in mode {} under {:?}", mode, plane);
            }
            is_every_kind_seen &= !is_blank(&whole);
        }
        Ok(is_every_kind_seen)
    });
}

#[test]
fn what_lies_in_a_plane_is_whole_under_it_and_under_its_negation() {
    check_coplanar_primitives_are_whole(&Context::new());
}

#[test]
fn what_lies_in_a_plane_keeps_all_its_samples() {
    check_coplanar_primitives_are_whole(&Context::multisampled());
}
