//! Compares coverage with edge functions in doubles, which hold them exactly, and checks the order of passes. Each
//! fragment adds one to the stencil of its samples.

use super::chunk::Chunk;
use super::queue::PassQueue;
use super::step::{Clear, Step};
use super::target::{ImageLayer, RenderTarget};
use super::triangle::{TriangleSetup, TriangleState};
use super::vertex::{PIXEL, WindowVertex, WindowVertices};
use crate::fragment::primitive::VaryingAddresses;
use crate::fragment::settings::{StencilFace, StencilOp};
use crate::fragment::state::{ColorSource, FixedFunction, FragmentState, Operations};
use crate::fragment::stencil::StencilTest;
use crate::fragment::target::MaskedTexel;
use crate::image::format::{Aspect, Format};
use crate::image::{Extent, Image, ImageCell, Location};
use crate::random::Random;
use crate::simd::{LANES, baseline};
use glam::{DVec2, dvec2};
use std::sync::Arc;

/// More than a tile each way, and no multiple of a stamp.
const WIDTH: usize = 139;
const HEIGHT: usize = 71;
/// The standard pattern of four samples, in eighths of a pixel from its corner.
const SAMPLE_EIGHTHS: [[f64; 2]; 4] = [[3.0, 1.0], [7.0, 3.0], [1.0, 5.0], [5.0, 7.0]];

/// In subpixels.
type Triangle = [DVec2; 3];

fn new_target(samples: usize) -> RenderTarget {
    let image = Image::new(Format::STENCIL8, Extent { samples, ..Extent::flat(WIDTH, HEIGHT) }).unwrap();
    let stencil = Some(ImageLayer { cell: ImageCell::new(image), layer: 0 });
    RenderTarget { stencil, width: WIDTH, height: HEIGHT, samples, ..RenderTarget::default() }
}

fn cell_of(target: &RenderTarget) -> &ImageCell {
    &target.stencil.as_ref().unwrap().cell
}

fn counting_state(samples: usize) -> Arc<FragmentState> {
    let face = StencilFace { pass: StencilOp::Increment, ..StencilFace::default() };
    let operations = Operations {
        is_multisampled: samples > 1,
        sample_mask: u32::MAX >> (32 - LANES * samples),
        stencil: Some([&face; 2].map(StencilTest::new)),
        ..Operations::default()
    };
    let source = ColorSource::Fixed(FixedFunction::new(None, false, None, &operations));
    Arc::new(FragmentState::new(operations, source))
}

fn draw_step(target: &RenderTarget, triangles: &[Triangle]) -> Step {
    let state = TriangleState { limits: target.rect(), is_multisampled: target.samples > 1, ..Default::default() };
    let mut chunk = Chunk::default();
    chunk.use_state(&counting_state(target.samples), None);
    for triangle in triangles {
        let corners = triangle.map(|corner| {
            let vertex = WindowVertex { position: corner.as_vec2().into(), depth: 0.0, inverse_w: 1.0 };
            WindowVertices::gather(baseline(), [vertex; LANES])
        });
        let setup = TriangleSetup::new(&state, corners, 1);
        setup.push(&mut chunk, &state, &[VaryingAddresses::of_one_vertex(0); LANES], setup.visible, 0);
    }
    chunk.bin();
    Step::Draw(chunk)
}

fn clear_step(target: &RenderTarget, value: u8) -> Step {
    let stencil = Some(MaskedTexel { value: value.into(), mask: u8::MAX.into() });
    Step::Clear(Clear { layer: 0, rect: target.rect(), colors: Vec::new(), depth: None, stencil })
}

fn render(samples: usize, triangles: &[Triangle]) -> Arc<Image> {
    let target = new_target(samples);
    let mut queue = PassQueue::new(Arc::default());
    queue.submit(target.clone(), vec![draw_step(&target, triangles)]);
    queue.finish().unwrap();
    cell_of(&target).snapshot()
}

/// Calls `check` with the position and the count of every sample.
fn for_each_sample(image: &Image, mut check: impl FnMut(DVec2, u8)) {
    let samples = image.extent().samples;
    for (sample, &eighths) in SAMPLE_EIGHTHS[..samples].iter().enumerate() {
        let offset = DVec2::from(if samples == 1 { [4.0; 2] } else { eighths }) * f64::from(PIXEL / 8);
        for y in 0..HEIGHT {
            let counts = image.texels(Aspect::Stencil).row::<u8>(Location::at(0, y).in_sample(sample));
            for (x, &count) in counts.iter().enumerate() {
                check(dvec2(x as f64, y as f64) * f64::from(PIXEL) + offset, count);
            }
        }
    }
}

fn assert_all_counts(image: &Image, expected: u8) {
    for_each_sample(image, |position, count| assert_eq!(count, expected, "at {position}"));
}

/// A point within `reach` pixels of another. Half of them lie on the grid of the samples, where edges meet those.
fn random_point(random: &mut Random, centre: DVec2, reach: usize) -> DVec2 {
    let reach = reach * PIXEL as usize;
    let step = random.pick(&[1, 1, PIXEL as usize / 8, PIXEL as usize / 2]);
    let mut offset = || (random.below(2 * reach) / step * step) as f64 - reach as f64;
    centre + dvec2(offset(), offset())
}

fn random_pixel_corner(random: &mut Random) -> DVec2 {
    dvec2(random.below(WIDTH) as f64, random.below(HEIGHT) as f64) * f64::from(PIXEL)
}

/// A fan around a point, which reaches past every side of the target.
fn covering_fan(random: &mut Random) -> Vec<Triangle> {
    let corner = random_pixel_corner(random);
    let centre = random_point(random, corner, 1);
    let distance = random.pick(&[300.0, 4000.0]);
    let rim = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]].map(|direction| {
        let reach = random.pick(&[1, 50]);
        random_point(random, centre + DVec2::from(direction.map(f64::from)) * distance * f64::from(PIXEL), reach)
    });
    (0..rim.len()).map(|side| [centre, rim[side], rim[(side + 1) % rim.len()]]).collect()
}

#[test]
fn a_triangle_covers_the_samples_inside_it_and_none_outside() {
    let random = &mut Random::new(1);
    for _ in 0..300 {
        let centre = random_pixel_corner(random);
        let reach = random.pick(&[1, 3, 6, 40, 5000]);
        let triangle: Triangle = std::array::from_fn(|_| random_point(random, centre, reach));
        let [a, b, c] = triangle;
        let twice_area = (b - a).perp_dot(c - a);
        for_each_sample(&render(random.pick(&[1, 4]), &[triangle]), |sample, count| {
            let edge = |from: DVec2, to: DVec2| (to - from).perp_dot(sample - from) * twice_area;
            let nearest_edge = edge(a, b).min(edge(b, c)).min(edge(c, a));
            let is_on_outline = twice_area != 0.0 && nearest_edge == 0.0;
            assert!(is_on_outline || count == u8::from(nearest_edge > 0.0), "{count} at {sample} for {triangle:?}");
        });
    }
}

#[test]
fn triangles_that_share_edges_cover_each_sample_once() {
    let random = &mut Random::new(1);
    for _ in 0..100 {
        assert_all_counts(&render(random.pick(&[1, 4]), &covering_fan(random)), 1);
    }
}

#[test]
fn a_version_shows_the_passes_before_it_and_none_after() {
    let random = &mut Random::new(1);
    let target = new_target(1);
    let mut queue = PassQueue::new(Arc::default());
    queue.submit(target.clone(), vec![clear_step(&target, 100)]);
    let mut versions = Vec::new();
    for _ in 0..20 {
        versions.push(cell_of(&target).version());
        let outdates_samplers = queue.submit(target.clone(), vec![draw_step(&target, &covering_fan(random))]);
        assert!(outdates_samplers);
        queue.start();
    }
    for (version, expected) in versions.iter().zip(100..) {
        if let Some(fence) = version.fence() {
            fence.wait();
        }
        assert_all_counts(version.image(), expected);
    }
    assert_all_counts(&cell_of(&target).snapshot(), 120);
}

#[test]
fn a_reader_completes_passes_that_nobody_has_started_in_the_order_of_their_queues() {
    let target = new_target(1);
    let mut first = PassQueue::new(Arc::default());
    let mut second = PassQueue::new(Arc::default());
    first.submit(target.clone(), vec![clear_step(&target, 7)]);
    second.submit(target.clone(), vec![draw_step(&target, &covering_fan(&mut Random::new(1)))]);
    assert_all_counts(&cell_of(&target).snapshot(), 8);
}
