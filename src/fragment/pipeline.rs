//! The validated, immutable state of the fragment operations.

use super::combine::TextureStage;
pub use super::comparison::Comparison;
pub use super::stencil::StencilTest;

use super::face::Stamp;
use super::rectangle::Rectangle;
use super::settings::*;
use crate::shader::interface::varying;
use crate::shader::stage::Stage;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// The varyings that vertices carry. They are stored in the order of their slots, without gaps.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Layout(pub u128);

impl Layout {
    pub fn with(self, first_slot: usize, count: usize) -> Self {
        Self(self.0 | ((1 << count) - 1) << first_slot)
    }

    #[inline(always)]
    pub fn has_any(self, first_slot: usize, count: usize) -> bool {
        self.0 >> first_slot & ((1 << count) - 1) != 0
    }

    /// The position of a slot among those that are stored.
    #[inline(always)]
    pub fn row(self, slot: usize) -> usize {
        (self.0 & ((1 << slot) - 1)).count_ones() as usize
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn slots(self) -> impl Iterator<Item = usize> {
        crate::simd::bits(self.0 as u64).chain(crate::simd::bits((self.0 >> 64) as u64).map(|bit| bit + 64))
    }
}

#[derive(Clone)]
pub struct FixedFunction {
    pub textures: Option<Arc<[TextureStage]>>,
    pub sums_colors: bool,
    pub fog: Option<Fog>,
    /// Whether eight bits a component are enough for every texture and colour buffer.
    pub is_narrow: bool,
}

#[derive(Clone)]
pub enum Shading {
    /// Nothing depends on the fragments' colours.
    None,
    Fixed(FixedFunction),
    Program(Arc<Stage>),
}

impl Shading {
    /// The varyings that it reads.
    fn layout(&self) -> Layout {
        match self {
            Self::None => Layout::default(),
            Self::Fixed(state) => {
                let colors = Layout::default().with(varying::COLOR, if state.sums_colors { 8 } else { 4 });
                let stages = state.textures.iter().flat_map(|stages| stages.iter());
                stages.fold(colors.with(varying::FOG_COORD, usize::from(state.fog.is_some())), |layout, stage| {
                    let first = varying::TEX_COORD + 4 * stage.unit;
                    layout.with(first, stage.coordinates()).with(first + 3, 1)
                })
            }
            Self::Program(stage) => stage.inputs().iter().fold(Layout::default(), |layout, input| match *input {
                crate::shader::interface::Input::Varying { slot, .. } => layout.with(slot.into(), 1),
                _ => layout,
            }),
        }
    }
}

#[derive(Clone, Copy)]
pub struct DepthTest {
    pub func: CompareFunc,
    pub comparison: Comparison,
    pub writes: bool,
    /// The key of depth 1, or `None` where keys are floats.
    pub scale: Option<f32>,
    /// What depths are clamped to.
    pub range: [f32; 2],
}

/// When the depth and stencil tests run.
#[derive(Clone, Copy, PartialEq)]
pub enum TestOrder {
    /// Before shading, which cannot change their outcome.
    Early,
    /// After shading, and before it without writing, to spare fragments that are sure to fail.
    Twice,
    Late,
}

/// The operations that read or change a fragment's alpha, in their order.
#[derive(Clone, Copy, Default)]
pub struct AlphaOperations {
    pub smooths: bool,
    pub to_coverage: bool,
    pub to_one: bool,
    pub test: Option<(CompareFunc, f32)>,
}

impl AlphaOperations {
    pub fn removes_fragments(&self) -> bool {
        self.smooths || self.to_coverage || self.test.is_some()
    }

    #[inline(always)]
    pub fn is_needed(&self) -> bool {
        self.removes_fragments() || self.to_one
    }
}

#[derive(Clone, Copy)]
pub enum Merge {
    Replace,
    Blend(Blend),
    Logic(LogicOp),
}

#[derive(Clone)]
pub struct Pipeline {
    pub layout: Layout,
    /// Whether the primary colours of vertices go through [`super::pack_colors`].
    pub packs_colors: bool,
    pub shading: Shading,
    pub rectangle: Option<Rectangle>,
    pub polygon_stipple: Option<Arc<[u32; 32]>>,
    /// Whether coverage and depth are found at each sample, rather than at the pixel's centre for all.
    pub is_multisampled: bool,
    /// The samples that may be covered, as in `Stamp::mask`.
    pub sample_mask: u32,
    pub alpha: AlphaOperations,
    /// Front, then back.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<DepthTest>,
    pub replaces_depth: bool,
    pub test_order: TestOrder,
    pub samples_passed: Option<Arc<AtomicU64>>,
    pub merge: Merge,
    pub write_mask: [bool; 4],
    /// Whether sRGB buffers are blended in linear values and get their colours encoded.
    pub converts_srgb: bool,
    /// Whether every sample that passes the early tests replaces all that the colour buffers hold there.
    pub is_opaque: bool,
}

impl Pipeline {
    #[inline(always)]
    pub fn writes_stencil(&self) -> bool {
        self.stencil.as_ref().is_some_and(|[front, back]| front.write_mask | back.write_mask != 0)
    }

    #[inline(always)]
    pub fn tests_early(&self) -> bool {
        self.test_order != TestOrder::Late && (self.depth.is_some() || self.stencil.is_some())
    }

    /// Whether anything comes of the samples that pass the early tests.
    #[inline(always)]
    pub fn needs_passed_samples(&self) -> bool {
        !matches!(self.shading, Shading::None) || self.samples_passed.is_some()
    }

    /// Adds to the occlusion query, if there is one.
    #[inline(always)]
    pub fn count_samples(&self, stamps: &[Stamp]) {
        if let Some(counter) = &self.samples_passed {
            counter.fetch_add(stamps.iter().map(|stamp| u64::from(stamp.mask.count_ones())).sum(), Ordering::Relaxed);
        }
    }

    /// Drops shading that has no effect, and derives `layout`, `packs_colors`, `is_opaque` and the earliest possible
    /// `test_order`.
    pub fn simplify(&mut self, has_color_buffers: bool) {
        use CompareFunc::*;
        let discards = matches!(&self.shading, Shading::Program(stage) if stage.discards());
        let writes_color = has_color_buffers && self.write_mask.contains(&true);
        if !(writes_color || discards || self.replaces_depth || self.alpha.removes_fragments()) {
            self.shading = Shading::None;
        }
        self.layout = self.shading.layout();
        // Weights far outside [0, 1] do not fit 16 bits, and a partly covered pixel's centre can have such weights.
        self.packs_colors = matches!(&self.shading, Shading::Fixed(state) if state.is_narrow)
            && !(self.is_multisampled || self.alpha.smooths);
        self.is_opaque = matches!(self.merge, Merge::Replace)
            && self.write_mask == [true; 4]
            && !(discards || self.replaces_depth || self.alpha.removes_fragments());
        // With these functions a write can only make later fragments fail.
        let only_tightens =
            |depth: DepthTest| !depth.writes || matches!(depth.func, Less | LessOrEqual | Greater | GreaterOrEqual);
        let writes = self.writes_stencil() || self.depth.is_some_and(|depth| depth.writes);
        self.test_order = if self.replaces_depth {
            TestOrder::Late
        } else if !(writes && (discards || self.alpha.removes_fragments())) {
            TestOrder::Early
        } else if !self.writes_stencil() && self.depth.is_some_and(only_tightens) {
            TestOrder::Twice
        } else {
            TestOrder::Late
        };
    }
}
