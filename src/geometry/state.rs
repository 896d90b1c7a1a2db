//! The validated, immutable state of a draw.

use super::clip_plane::ClipPlane;
use super::lighting::Lighting;
use super::settings::{PolygonMode, TexGen, TexGenMode};
use crate::fragment::pipeline::Pipeline;
use crate::raster::line::LineState;
use crate::raster::point::PointState;
use crate::raster::triangle::{PolygonOffset, TriangleState};
use crate::shader::interface::{Input, TEXTURE_COORDS, attribute, varying};
use crate::shader::stage::Stage;
use crate::simd::bits;
use glam::{DMat4, Mat4};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub enum NormalScaling {
    None,
    Rescale,
    Normalize,
}

/// What happens to a set of texture coordinates, if anything does.
pub struct TexCoordState {
    pub set: usize,
    pub generation: [TexGen; 4],
    pub matrix: Option<Mat4>,
}

impl TexCoordState {
    fn uses(&self, wanted: impl Fn(TexGenMode) -> bool) -> bool {
        self.generation.iter().any(|generation| generation.is_enabled && wanted(generation.mode))
    }

    pub fn needs_normals(&self) -> bool {
        self.uses(|mode| !matches!(mode, TexGenMode::ObjectLinear | TexGenMode::EyeLinear))
    }

    pub fn needs_eye_positions(&self) -> bool {
        self.uses(|mode| !matches!(mode, TexGenMode::ObjectLinear | TexGenMode::NormalMap))
    }
}

/// The coordinates in which vertices meet the user clip planes.
#[derive(Clone, Copy)]
pub enum PlaneSpace {
    /// Fixed function brings the planes to the vertices, which spares the vertices all rounding.
    Object,
    /// A GLSL shader gives `gl_ClipVertex`.
    Eye,
    /// An ARB program gives only clip coordinates.
    Clip,
}

pub struct VertexState {
    pub program: Option<Arc<Stage>>,
    pub projection: DMat4,
    /// The enabled planes.
    pub clip_planes: Vec<ClipPlane>,
    pub plane_space: PlaneSpace,
    pub lighting: Option<Lighting>,
    /// Whether back faces have colours of their own.
    pub is_two_sided: bool,
    pub normal_scaling: NormalScaling,
    pub tex_coords: Vec<TexCoordState>,
    pub fog_uses_coordinate: bool,
}

#[derive(Clone, Copy)]
pub struct Viewport {
    /// From normalized device coordinates to window x, y and depth.
    pub scale: [f64; 3],
    pub offset: [f64; 3],
    /// The guard band's half-width and half-height in normalized device coordinates.
    pub guard: [f32; 2],
    /// The near plane in normalized device coordinates, or `None` where depth is clamped rather than clipped.
    pub near: Option<f32>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum PointSizing {
    Constant,
    Attenuated([f32; 3]),
    FromProgram,
}

#[derive(Clone, Copy)]
pub struct PrimitiveState {
    pub viewport: Viewport,
    pub is_flat: bool,
    pub first_vertex_provokes: bool,
    /// Front, then back. A culled face has none.
    pub polygon_modes: [Option<PolygonMode>; 2],
    pub line_offset: Option<PolygonOffset>,
    pub point_offset: Option<PolygonOffset>,
    /// It culls the faces that are not filled too.
    pub triangle: TriangleState,
    pub line: LineState,
    pub point: PointState,
    pub point_size: f32,
    pub point_sizing: PointSizing,
    pub point_size_range: [f32; 2],
    /// Zero unless points are multisampled.
    pub fade_threshold: f32,
    /// A bit for each set of texture coordinates that points replace.
    pub replaced_coords: u8,
    /// Whether primitives are reported, for feedback, selection or the raster position, rather than drawn.
    pub reports: bool,
}

impl PrimitiveState {
    pub fn has_unfilled_faces(&self) -> bool {
        self.polygon_modes.iter().flatten().any(|&mode| mode != PolygonMode::Fill)
    }
}

#[derive(Clone)]
pub struct DrawState {
    pub vertex: Arc<VertexState>,
    pub primitive: PrimitiveState,
    pub pipeline: Arc<Pipeline>,
}

impl DrawState {
    /// A bit for each set of texture coordinates that fragments read.
    pub fn tex_coord_sets(&self) -> u8 {
        let is_read = |set: usize| self.pipeline.layout.has_any(varying::TEX_COORD + 4 * set, 4);
        (0..TEXTURE_COORDS).map(|set| u8::from(is_read(set)) << set).sum()
    }

    pub fn reads_colors(&self) -> bool {
        self.pipeline.layout.has_any(varying::COLOR, varying::BACK)
    }

    /// A bit for each attribute slot that vertices need.
    pub fn attributes(&self) -> u64 {
        let (vertex, layout) = (&*self.vertex, self.pipeline.layout);
        let when = |condition: bool, slot: usize| u64::from(condition) << slot;
        let mut slots = 1 << attribute::POSITION | when(self.primitive.has_unfilled_faces(), attribute::EDGE_FLAG);
        if let Some(stage) = &vertex.program {
            return stage.inputs().iter().fold(slots, |slots, input| match input {
                Input::Attribute { slot, .. } => slots | 1 << slot,
                _ => slots,
            });
        }
        slots |= match &vertex.lighting {
            Some(lighting) if self.reads_colors() => lighting.attributes(vertex.is_two_sided),
            _ => {
                when(layout.has_any(varying::COLOR, 4), attribute::COLOR)
                    | when(layout.has_any(varying::SECONDARY_COLOR, 4), attribute::SECONDARY_COLOR)
            }
        };
        for set in bits(self.tex_coord_sets()) {
            let needs_normals = vertex.tex_coords.iter().any(|coords| coords.set == set && coords.needs_normals());
            slots |= 1 << (attribute::TEX_COORD + set) | when(needs_normals, attribute::NORMAL);
        }
        slots | when(vertex.fog_uses_coordinate && layout.has_any(varying::FOG_COORD, 1), attribute::FOG_COORD)
    }
}
