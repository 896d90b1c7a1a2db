//! Framebuffer objects, renderbuffers, and completeness.

use super::{Choice, surface};
use crate::context::drawable::Visual;
use crate::context::texture::Texture;
use crate::gl::*;
use crate::image::texture::s3tc::Compression;
use crate::image::{Extent, ImageCell};
use crate::raster::target::{Surface, Target};
use crate::shader::interface::DRAW_BUFFERS;
use crate::sync::Mutex;
use std::sync::Arc;

/// The attachment points that follow the colour ones.
pub const DEPTH: usize = DRAW_BUFFERS;
pub const STENCIL: usize = DEPTH + 1;

pub struct Renderbuffer {
    pub name: GLuint,
    pub storage: Mutex<Option<ImageCell>>,
}

#[derive(Clone)]
pub enum Attachment {
    Renderbuffer(Arc<Renderbuffer>),
    Texture { texture: Arc<Texture>, face: usize, level: usize, slice: usize },
}

impl Attachment {
    /// The kind and name of its object, then its level, face and slice.
    pub fn identity(&self) -> (GLenum, GLuint, [usize; 3]) {
        match self {
            Self::Renderbuffer(renderbuffer) => (GL_RENDERBUFFER, renderbuffer.name, [0; 3]),
            Self::Texture { texture, face, level, slice } => (GL_TEXTURE, texture.name, [*level, *face, *slice]),
        }
    }

    /// Its image, or the status of a framebuffer that has it.
    pub fn surface(&self) -> Result<(Surface, Extent), GLenum> {
        let found = match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.storage.lock().clone().map(|cell| surface(cell, 0)),
            Self::Texture { texture, face, level, slice } => match texture.attach(*face, *level) {
                Some((_, 1..)) => return Err(GL_FRAMEBUFFER_UNSUPPORTED),
                image => image.map(|(cell, _)| surface(cell, *slice)),
            },
        };
        let is_usable = |(surface, extent): &(Surface, Extent)| {
            Compression::of(surface.format.internal).is_none()
                && extent.width != 0
                && extent.height != 0
                && surface.slice < extent.depth
        };
        found.filter(is_usable).ok_or(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)
    }
}

pub struct FramebufferState {
    pub attachments: [Option<Attachment>; STENCIL + 1],
    pub choice: Choice,
}

pub struct Framebuffer {
    pub name: GLuint,
    pub state: Mutex<FramebufferState>,
}

impl Framebuffer {
    pub fn new(name: GLuint) -> Self {
        Self {
            name,
            state: Mutex::new(FramebufferState {
                attachments: Default::default(),
                choice: Choice::only(GL_COLOR_ATTACHMENT0),
            }),
        }
    }

    /// The target with the named colour buffers, or the status that says why there is none.
    ///
    /// A draw or read buffer may name an empty attachment point, as from OpenGL 4.1 on: programs that are written
    /// on today's drivers count on that, above all for framebuffers that have only depth.
    pub fn target(&self, names: &[GLenum]) -> Result<Target, GLenum> {
        let attachments = self.state.lock().attachments.clone();
        let mut surfaces: [Option<Surface>; STENCIL + 1] = Default::default();
        let mut extents = Vec::new();
        for (point, attachment) in attachments.iter().enumerate() {
            let Some((surface, extent)) = attachment.as_ref().map(Attachment::surface).transpose()? else { continue };
            let base = surface.format.base;
            let suits = if point == DEPTH {
                base.has_depth()
            } else if point == STENCIL {
                base.has_stencil()
            } else {
                base.is_color()
            };
            surfaces[point] = Some(suits.then_some(surface).ok_or(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)?);
            extents.push(extent);
        }
        let samples = extents.first().ok_or(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)?.samples;
        let color =
            |name: GLenum| surfaces[..DEPTH].get(name.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize).cloned().flatten();
        if extents.iter().any(|extent| extent.samples != samples) {
            return Err(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
        }
        let [width, height] = extents
            .iter()
            .fold([usize::MAX; 2], |[width, height], extent| [width.min(extent.width), height.min(extent.height)]);
        let colors = names.iter().enumerate().filter_map(|(index, &name)| Some((index, color(name)?))).collect();
        Ok(Target {
            colors,
            depth: surfaces[DEPTH].clone(),
            stencil: surfaces[STENCIL].clone(),
            width,
            height,
            samples,
        })
    }

    pub fn visual(&self) -> Visual {
        let attachments = self.state.lock().attachments.clone();
        let find = |points: std::ops::Range<usize>| {
            attachments[points].iter().flatten().find_map(|attachment| attachment.surface().ok())
        };
        let sizes = |points| find(points).map_or([0; 8], |(surface, _)| surface.format.sizes()).map(|size| size as u8);
        let [red, green, blue, alpha, luminance, intensity, ..] = sizes(0..DEPTH);
        Visual {
            color_bits: [red | luminance | intensity, green, blue, alpha | intensity],
            depth_bits: sizes(DEPTH..STENCIL)[6],
            stencil_bits: sizes(STENCIL..STENCIL + 1)[7],
            samples: find(0..STENCIL + 1)
                .map_or(0, |(_, extent)| if extent.samples > 1 { extent.samples as u8 } else { 0 }),
            ..Visual::default()
        }
    }
}
