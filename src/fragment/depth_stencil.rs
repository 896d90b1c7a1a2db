//! The stencil and depth tests (OpenGL 2.1, sections 4.1.5 and 4.1.6).
//!
//! One routine, [`Tests::run`], tests several vectors at once: a stamp, its four samples, or two rows of a strip. The
//! commonest states get copies of it in which the compiler knows what is absent. Those are the [`Case`]s.

use super::primitive::{Gradient, Primitive};
use super::stamp::{Stamp, Strip, sample_offset};
use super::state::{DepthTest, TestOrder};
use super::stencil::StencilTest;
use super::target::{SharedTexels, StampTexels, TileTexels};
use super::tile_draw::TileDraw;
use crate::simd::*;
use crate::tiling::{MULTISAMPLES, STAMP_HEIGHT};

/// What a copy of the tests knows when it is compiled.
#[derive(Clone, Copy)]
struct Case {
    samples: usize,
    /// The size of a key, if there is a depth test on fixed-point keys at each sample's own position.
    plain_depth_bytes: Option<usize>,
    may_have_stencil: bool,
    /// Whether anything comes of the samples that pass.
    keeps_samples: bool,
}

const ANY_SINGLE: Case = Case { samples: 1, plain_depth_bytes: None, may_have_stencil: true, keeps_samples: true };
const DEPTH24_STENCIL: Case = Case { plain_depth_bytes: Some(4), ..ANY_SINGLE };
const DEPTH24: Case = Case { may_have_stencil: false, ..DEPTH24_STENCIL };
const DEPTH16: Case = Case { plain_depth_bytes: Some(2), ..DEPTH24 };

impl Case {
    #[inline(always)]
    fn of(draw: &TileDraw) -> Self {
        let TileDraw { state, target, .. } = draw;
        let has_fixed_point_keys = state.depth.is_some_and(|test| test.scale.is_some());
        let has_plain_depth = has_fixed_point_keys && state.is_multisampled == (target.samples > 1);
        Self {
            samples: target.samples,
            plain_depth_bytes: if has_plain_depth {
                target.depth.as_ref().map(SharedTexels::texel_bytes)
            } else {
                None
            },
            may_have_stencil: state.stencil.is_some(),
            keeps_samples: state.needs_passed_samples(),
        }
    }

    /// For a pass that only writes depth or stencil.
    const fn unshaded(self) -> Self {
        Self { keeps_samples: false, ..self }
    }

    const fn multisampled(self) -> Self {
        Self { samples: MULTISAMPLES, ..self }
    }

    #[inline(always)]
    fn serves(self, actual: Self) -> bool {
        self.samples == actual.samples
            && (self.plain_depth_bytes.is_none() || self.plain_depth_bytes == actual.plain_depth_bytes)
            && (self.may_have_stencil || !actual.may_have_stencil)
            && (self.keeps_samples || !actual.keeps_samples)
    }
}

/// Returns the value of `$body` with the early `$tests`, in the copy for the first of the cases that serves.
macro_rules! return_with_early_tests {
    ($simd:expr, $draw:expr, [$($case:expr),*], |$tests:ident| $body:expr) => {
        let actual = Case::of($draw);
        let may_write_depth = $draw.state.test_order == TestOrder::Early;
        $(if $case.serves(actual) {
            return kernel!($simd, {
                let $tests = Tests::new($draw, $case, may_write_depth);
                $body
            });
        })*
        unreachable!("the last cases serve all");
    };
}

/// Tests stamps before shading, moves those that keep any sample and are still needed to the front, and returns
/// their number.
#[inline(always)]
pub fn test_early<S: Simd>(simd: S, draw: &TileDraw, stamps: &mut [Stamp]) -> usize {
    return_with_early_tests!(
        simd,
        draw,
        [
            DEPTH24.unshaded(),
            DEPTH24,
            DEPTH16.unshaded(),
            DEPTH16,
            ANY_SINGLE,
            DEPTH24.multisampled(),
            DEPTH16.multisampled(),
            ANY_SINGLE.multisampled()
        ],
        |tests| tests.sift_stamps(simd, stamps)
    );
}

/// Whether [`test_strips`] can stand in for [`test_early`].
#[inline(always)]
pub fn can_test_strips(TileDraw { state, target, .. }: &TileDraw) -> bool {
    let has_wide_rows = |texels: &Option<SharedTexels>| texels.as_ref().is_none_or(SharedTexels::has_wide_rows);
    target.samples == 1 && state.tests_early() && has_wide_rows(&target.depth) && has_wide_rows(&target.stencil)
}

/// Tests the coverage of one large primitive row by row, which takes far less bookkeeping than stamps do. The strips
/// start at multiples of 8. If the samples that pass are needed, only they are left.
#[inline(always)]
pub fn test_strips<S: Simd>(simd: S, draw: &TileDraw, primitive: &Primitive, strips: &mut [Strip]) {
    return_with_early_tests!(
        simd,
        draw,
        [
            DEPTH24.unshaded(),
            DEPTH24,
            DEPTH16.unshaded(),
            DEPTH16,
            DEPTH24_STENCIL.unshaded(),
            DEPTH24_STENCIL,
            ANY_SINGLE
        ],
        |tests| tests.sift_strips(simd, *primitive, strips)
    );
}

/// Tests shaded stamps, with their own depths if there are any.
#[inline(always)]
pub fn test_late<S: Simd>(simd: S, draw: &TileDraw, stamps: &mut [Stamp], depths: Option<&Row>) {
    kernel!(simd, {
        let case = if draw.target.samples == 1 { ANY_SINGLE } else { ANY_SINGLE.multisampled() };
        let tests = Tests::new(draw, case, true);
        for (index, stamp) in stamps.iter_mut().enumerate() {
            stamp.mask = tests.run_on_stamp(simd, *stamp, depths.map(|depths| &depths[index]));
        }
    });
}

/// `N` vectors of samples in a tile that do not overlap.
trait Vectors<const N: usize>: Copy {
    fn locate<'a>(self, tile: TileTexels<'a>) -> [StampTexels<'a>; N];
}

/// Its first `N` samples.
impl<const N: usize> Vectors<N> for Stamp {
    #[inline(always)]
    fn locate<'a>(self, tile: TileTexels<'a>) -> [StampTexels<'a>; N] {
        each_of!(sample in N => tile.stamp(&self, sample))
    }
}

/// Eight pixels from this one on, and the eight above them.
#[derive(Clone, Copy)]
struct RowPair(Xy<usize>);

impl Vectors<2> for RowPair {
    #[inline(always)]
    fn locate<'a>(self, tile: TileTexels<'a>) -> [StampTexels<'a>; 2] {
        tile.row_pair(self.0)
    }
}

#[derive(Clone, Copy)]
struct Tests<'a> {
    draw: TileDraw<'a>,
    case: Case,
    depth: Option<(DepthTest, TileTexels<'a>)>,
    stencil: Option<(&'a [StencilTest; 2], TileTexels<'a>)>,
    is_multisampled: bool,
}

/// What the stencil test leaves for the update that follows the depth test.
struct StencilOutcome<'a, S: Simd, const N: usize> {
    test: &'a StencilTest,
    texels: [StampTexels<'a>; N],
    old: [u32x8<S>; N],
    passes: [i32x8<S>; N],
}

impl<'a> Tests<'a> {
    #[inline(always)]
    fn new(&draw: &TileDraw<'a>, case: Case, may_write_depth: bool) -> Self {
        let TileDraw { state, target, corner, .. } = draw;
        let mut depth = None;
        if let (Some(test), Some(texels)) = (state.depth, &target.depth) {
            let key_bytes = case.plain_depth_bytes.unwrap_or(if texels.texel_bytes() == 2 { 2 } else { 4 });
            let test = DepthTest { writes: test.writes && may_write_depth, ..test };
            depth = Some((test, texels.tile(corner, case.samples, key_bytes)));
        }
        let mut stencil = None;
        if case.may_have_stencil
            && let (Some(faces), Some(texels)) = (&state.stencil, &target.stencil)
        {
            stencil = Some((faces, texels.tile(corner, case.samples, size_of::<u8>())));
        }
        let has_plain_depth = case.plain_depth_bytes.is_some();
        // This tells the compiler what the case knows.
        assert!(!has_plain_depth || depth.is_some_and(|(test, _)| test.scale.is_some()));
        let is_multisampled = case.samples > 1 && (has_plain_depth || state.is_multisampled);
        Self { draw, case, depth, stencil, is_multisampled }
    }

    #[inline(always)]
    fn sift_stamps<S: Simd>(self, simd: S, stamps: &mut [Stamp]) -> usize {
        let mut kept = 0;
        for index in 0..stamps.len() {
            let stamp = stamps[index];
            let mask = self.run_on_stamp(simd, stamp, None);
            if self.case.keeps_samples {
                // A stamp that is left empty is overwritten by the next, so there is no branch to mispredict.
                stamps[kept] = stamp.with_mask(mask);
                kept += usize::from(mask != 0);
            }
        }
        kept
    }

    /// A strip is four columns of eight pixels, so each byte of its rows is one vector's coverage. The bytes of a lower
    /// row and of the row above it, which is four words on, are tested together.
    #[inline(always)]
    fn sift_strips<S: Simd>(self, simd: S, primitive: Primitive, strips: &mut [Strip]) {
        const COLUMNS: usize = Strip::WIDTH / LANES;
        const PAIRS: usize = LANES / STAMP_HEIGHT;
        let Gradient { at_origin, slopes } = primitive.depth;
        // Here x is for the lanes of a vector, and y for the rows of a strip.
        let pixels = xy(lane_numbers(simd), Strip::pixel_rows(1).simd_into(simd)).to_floats();
        let offsets = pixels + Xy::both(0.5f32) + self.draw.corner_offset(simd, &primitive);
        for strip in strips {
            let start: Xy<usize> = xy(strip.x, strip.y).convert();
            let row_depths = Lanes::from((offsets.y + start.y as f32) * slopes.y).0;
            // Bit 4 * row + column is set for each byte that has samples.
            let used_bytes = !strip.rows.load(simd).bitcast::<u8x32<S>>().simd_eq(0).to_bitmask() as u32;
            let used_in_pairs = used_bytes | used_bytes >> (PAIRS * COLUMNS);
            let bytes: &mut [[u8; COLUMNS]; LANES] = bytemuck::cast_mut(&mut strip.rows.0);
            #[allow(clippy::needless_range_loop, reason = "it is the inner index")]
            for column in 0..COLUMNS {
                let x = start.x + column * LANES;
                let column_depths = (offsets.x + x as f32) * slopes.x;
                for bit in bits(used_in_pairs >> column & 0x1111) {
                    let pair = bit / COLUMNS % PAIRS;
                    let rows = [pair, pair + PAIRS];
                    let vectors = RowPair(xy(x, start.y + STAMP_HEIGHT * pair));
                    // Only a primitive that fills the strip is likely to go on in the next tile.
                    if let (Some((_, tile)), u32::MAX) = (self.depth, used_bytes) {
                        let [lower, upper] = vectors.locate(tile);
                        if column % 2 == 0 { lower } else { upper }.prefetch_next_tile();
                    }
                    // The same sums as in `Gradient::at`.
                    let depths = each!(i in 2 => column_depths + row_depths[rows[i]] + at_origin);
                    let covered = each!(i in 2 => lane_mask(simd, bytes[rows[i]][column]));
                    let passed = self.run(simd, vectors, covered, &primitive, depths);
                    if self.case.keeps_samples {
                        bytes[rows[0]][column] = passed[0];
                        bytes[rows[1]][column] = passed[1];
                    }
                }
            }
        }
    }

    /// Updates the buffers and returns the samples that pass.
    #[inline(always)]
    fn run_on_stamp<S: Simd>(&self, simd: S, stamp: Stamp, own_depths: Option<&Lanes>) -> u32 {
        let primitive = self.draw.primitive(&stamp);
        let depth = match own_depths {
            Some(depths) => depths.load(simd),
            None => primitive.depth.at(self.draw.offsets(simd, &stamp)),
        };
        if self.case.samples == 1 {
            let [passed] = self.run(simd, stamp, [stamp.sample_bits(simd, 0)], primitive, [depth]);
            return passed.into();
        }
        let mut depths = [depth; MULTISAMPLES];
        if self.is_multisampled && own_depths.is_none() {
            let x = f32x4::simd_from(simd, each!(sample in 4 => sample_offset(sample).x));
            let y = f32x4::simd_from(simd, each!(sample in 4 => sample_offset(sample).y));
            let shifts = xy(x, y).dot(primitive.depth.slopes);
            depths = each!(sample in 4 => depth + shifts[sample]);
        }
        let covered = each!(sample in 4 => stamp.sample_bits(simd, sample));
        u32::from_le_bytes(self.run(simd, stamp, covered, primitive, depths))
    }

    /// Tests vectors of one primitive, and returns the lanes that pass. The masks are integers, as the compiler would
    /// narrow and widen booleans at every branch.
    #[inline(always)]
    fn run<S: Simd, const N: usize>(
        &self,
        simd: S,
        vectors: impl Vectors<N>,
        covered: [i32x8<S>; N],
        primitive: &Primitive,
        depths: [f32x8<S>; N],
    ) -> [u8; N] {
        let mut passes = covered;
        let mut stencil_outcome = None;
        if let Some((faces, tile)) = self.stencil {
            let test = &faces[usize::from(primitive.addresses.is_back())];
            let texels = vectors.locate(tile);
            let old = each_of!(i in N => texels[i].load_words(simd));
            if !test.always_passes {
                passes = each_of!(i in N => passes[i] & test.passes(old[i]).to_vector());
            }
            stencil_outcome = Some(StencilOutcome { test, texels, old, passes });
        }
        if let Some((test, tile)) = self.depth {
            let keys = depth_keys(&test, depths);
            let texels = vectors.locate(tile);
            let old: [i32x8<S>; N] = each_of!(i in N => texels[i].load_words(simd).bitcast());
            passes = each_of!(i in N => passes[i] & test.comparison.passes(keys[i], old[i]).to_vector());
            if test.writes {
                for i in 0..N {
                    texels[i].store_words::<S>(passes[i].simd_lt(0).select(keys[i], old[i]).bitcast());
                }
            }
        }
        if let Some(outcome) = stencil_outcome
            && outcome.test.write_mask != 0
        {
            outcome.update(covered, passes);
        }
        each_of!(i in N => lane_bits(passes[i].simd_lt(0)))
    }
}

impl<S: Simd, const N: usize> StencilOutcome<'_, S, N> {
    #[inline(always)]
    fn update(self, covered: [i32x8<S>; N], passes_depth: [i32x8<S>; N]) {
        let Self { test, texels, old, passes } = self;
        let fails_stencil = each_of!(i in N => covered[i] ^ passes[i]);
        let fails_depth = each_of!(i in N => passes[i] ^ passes_depth[i]);
        let lanes_of_outcome = [fails_stencil, fails_depth, passes_depth];
        let mut changes = [u32x8::splat(old[0].simd, 0); N];
        each!(outcome in 3 => {
            if let Some(update) = &test.updates[outcome] {
                for i in 0..N {
                    changes[i] |= (update.apply(old[i]) ^ old[i]) & lanes_of_outcome[outcome][i].bitcast::<u32x8<S>>();
                }
            }
        });
        for i in 0..N {
            texels[i].store_words(old[i] ^ changes[i] & test.write_mask);
        }
    }
}

/// What the depth buffer would hold for some depths.
#[inline(always)]
fn depth_keys<S: Simd, const N: usize>(test: &DepthTest, depths: [f32x8<S>; N]) -> [i32x8<S>; N] {
    let depths = each_of!(i in N => min(max(depths[i], test.range[0]), test.range[1]));
    match test.scale {
        Some(scale) => each_of!(i in N => ops::round_to_int(depths[i] * scale)),
        None => each_of!(i in N => depths[i].bitcast()),
    }
}
