//! Framebuffer objects, renderbuffers, and completeness.

use super::Choice;
use crate::context::drawable::Visual;
use crate::context::texture::Texture;
use crate::gl::*;
use crate::image::ImageCell;
use crate::image::format::{BaseFormat, ComponentBits, Encoding};
use crate::raster::target::{ColorBuffer, ImageLayer, RenderTarget};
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
    Texture { texture: Arc<Texture>, face: usize, level: usize, layer: usize },
}

/// What tells one attachment from another.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct AttachmentIdentity {
    pub object_type: GLenum,
    pub name: GLuint,
    pub face: usize,
    pub level: usize,
    pub layer: usize,
}

impl Attachment {
    pub fn identity(&self) -> AttachmentIdentity {
        match *self {
            Self::Renderbuffer(ref renderbuffer) => {
                AttachmentIdentity { object_type: GL_RENDERBUFFER, name: renderbuffer.name, ..Default::default() }
            }
            Self::Texture { ref texture, face, level, layer } => {
                AttachmentIdentity { object_type: GL_TEXTURE, name: texture.name, face, level, layer }
            }
        }
    }

    /// Its image, or the status of a framebuffer that has it.
    pub fn image(&self) -> Result<ImageLayer, GLenum> {
        let image = match *self {
            Self::Renderbuffer(ref renderbuffer) => {
                renderbuffer.storage.lock().clone().map(|cell| ImageLayer { cell, layer: 0 })
            }
            Self::Texture { ref texture, face, level, layer } => match texture.lock().level(face, level) {
                Some(level) if level.shape.borders[0] != 0 => return Err(GL_FRAMEBUFFER_UNSUPPORTED),
                level => level.map(|level| ImageLayer { cell: level.cell.clone(), layer }),
            },
        };
        let image = image.filter(is_renderable).ok_or(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)?;
        // Components that share an exponent cannot be masked apart.
        if image.format().encoding == Encoding::SharedExponent {
            return Err(GL_FRAMEBUFFER_UNSUPPORTED);
        }
        Ok(image)
    }
}

fn is_renderable(image: &ImageLayer) -> bool {
    let extent = image.cell.extent();
    image.format().compression.is_none() && extent.width != 0 && extent.height != 0 && image.layer < extent.layers
}

fn suits_point(base: BaseFormat, point: usize) -> bool {
    match point {
        DEPTH => base.has_depth(),
        STENCIL => base.has_stencil(),
        _ => base.is_color(),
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
        let state = FramebufferState { attachments: Default::default(), choice: Choice::only(GL_COLOR_ATTACHMENT0) };
        Self { name, state: Mutex::new(state) }
    }

    /// The target with the named colour buffers, or the status that says why there is none.
    ///
    /// A draw or read buffer may name an empty attachment point, as from OpenGL 4.1 on: programs that are written
    /// on today's drivers count on that, above all for framebuffers that have only depth.
    pub fn target(&self, names: &[GLenum]) -> Result<RenderTarget, GLenum> {
        let images = self.images()?;
        let extents = images.iter().flatten().map(|image| image.cell.extent());
        let samples = extents.clone().next().ok_or(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)?.samples;
        let mut target = RenderTarget { width: usize::MAX, height: usize::MAX, samples, ..RenderTarget::default() };
        for extent in extents {
            if extent.samples != samples {
                return Err(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
            }
            target.width = target.width.min(extent.width);
            target.height = target.height.min(extent.height);
        }
        let [colors @ .., depth, stencil] = images;
        for (draw_buffer, name) in names.iter().enumerate() {
            if let Some(Some(image)) = colors.get(name.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize) {
                target.colors.push(ColorBuffer { draw_buffer, image: image.clone() });
            }
        }
        Ok(RenderTarget { depth, stencil, ..target })
    }

    /// The image at each attachment point, if all suit their points.
    fn images(&self) -> Result<[Option<ImageLayer>; STENCIL + 1], GLenum> {
        let attachments = self.state.lock().attachments.clone();
        let mut images = [const { None }; STENCIL + 1];
        for (point, attachment) in attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            let image = attachment.image()?;
            if !suits_point(image.format().base, point) {
                return Err(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
            }
            images[point] = Some(image);
        }
        Ok(images)
    }

    pub fn visual(&self) -> Visual {
        let attachments = self.state.lock().attachments.clone();
        let images = attachments.map(|attachment| attachment?.image().ok());
        let bits = |images: &[Option<ImageLayer>]| match images.iter().flatten().next() {
            Some(first) => first.format().component_bits(),
            None => ComponentBits::default(),
        };
        let ComponentBits { red, green, blue, alpha, luminance, intensity, .. } = bits(&images[..DEPTH]);
        let samples = images.iter().flatten().next().map_or(1, |image| image.cell.extent().samples);
        Visual {
            color_bits: [red | luminance | intensity, green, blue, alpha | intensity].map(|bits| bits as u8),
            depth_bits: bits(&images[DEPTH..STENCIL]).depth as u8,
            stencil_bits: bits(&images[STENCIL..]).stencil as u8,
            samples: if samples > 1 { samples as u8 } else { 0 },
            ..Visual::default()
        }
    }
}
