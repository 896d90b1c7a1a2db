//! Framebuffer object commands.

use crate::api::prelude::*;
use crate::api::texture::targets::{ImageTarget, check_level};
use crate::context::framebuffer::{Attachment, DEPTH, Framebuffer, Role, STENCIL};
use crate::context::texture::MAX_3D_SIZE;
use crate::image::format::{Encoding, Format};
use crate::image::texture::Target;
use std::ops::Range;
use std::sync::Arc;

/// Where red, green, blue, alpha, depth and stencil are among a format's sizes.
pub(super) const SIZES: [usize; 6] = [0, 1, 2, 3, 6, 7];

fn role(target: GLenum) -> GlResult<Role> {
    match target {
        GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Role::Draw),
        GL_READ_FRAMEBUFFER => Ok(Role::Read),
        _ => Err(bad_enum("target", target)),
    }
}

#[handles(glGenFramebuffers, glGenFramebuffersEXT; immediate)]
pub unsafe fn gen_framebuffers(ctx: &mut Context, count: GLsizei, names: *mut GLuint) -> GlResult {
    // SAFETY: the caller has room for the names.
    unsafe { generate_names(&mut ctx.shared.framebuffers.lock(), count, names) }
}

#[handles(glDeleteFramebuffers, glDeleteFramebuffersEXT; immediate)]
pub unsafe fn delete_framebuffers(ctx: &mut Context, count: GLsizei, names: *const GLuint) -> GlResult {
    let delete = |ctx: &mut Context, name| {
        let Some(doomed) = ctx.shared.framebuffers.lock().remove(name) else { return };
        ctx.framebuffers.objects.iter_mut().for_each(|bound| drop(bound.take_if(|bound| Arc::ptr_eq(bound, &doomed))));
    };
    // SAFETY: the caller passes that many names.
    unsafe { delete_names(ctx, GL_FRAMEBUFFER, count, names, delete) }
}

#[handles(glIsFramebuffer, glIsFramebufferEXT; immediate)]
pub fn is_framebuffer(ctx: &mut Context, name: GLuint) -> GlResult<bool> {
    Ok(ctx.shared.framebuffers.lock().get(name).is_some())
}

/// Any name will do, as in `EXT_framebuffer_object` and the compatibility profile.
#[handles(glBindFramebuffer, glBindFramebufferEXT; immediate)]
pub fn bind_framebuffer(ctx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let role = role(target)?;
    let object = (name != 0)
        .then(|| ctx.shared.framebuffers.lock().get_or_insert_with(name, || Arc::new(Framebuffer::new(name))).clone());
    if target == GL_FRAMEBUFFER {
        ctx.framebuffers.objects[Role::Read as usize] = object.clone();
    }
    ctx.framebuffers.objects[role as usize] = object;
    // Binding is what makes the last framebuffer's images safe to sample.
    ctx.refresh();
    Ok(())
}

#[handles(glCheckFramebufferStatus, glCheckFramebufferStatusEXT; immediate)]
pub fn check_framebuffer_status(ctx: &mut Context, target: GLenum) -> GlResult<GLenum> {
    let role = role(target)? as usize;
    Ok(match (&ctx.framebuffers.objects[role], &ctx.framebuffers.drawables[role]) {
        (Some(object), _) => object.target(&[]).err().unwrap_or(GL_FRAMEBUFFER_COMPLETE),
        (None, Some(_)) => GL_FRAMEBUFFER_COMPLETE,
        (None, None) => GL_FRAMEBUFFER_UNDEFINED,
    })
}

fn points(attachment: GLenum) -> GlResult<Range<usize>> {
    let index = attachment.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize;
    match attachment {
        _ if index < DEPTH => Ok(index..index + 1),
        GL_DEPTH_ATTACHMENT => Ok(DEPTH..STENCIL),
        GL_STENCIL_ATTACHMENT => Ok(STENCIL..STENCIL + 1),
        GL_DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH..STENCIL + 1),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT15 => {
            Err(gl_error!(GL_INVALID_OPERATION, "attachment {index} is not below GL_MAX_COLOR_ATTACHMENTS"))
        }
        _ => Err(bad_enum("attachment", attachment)),
    }
}

/// Attaches what `find` gives, unless `name` is zero.
fn attach(
    ctx: &Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    find: impl FnOnce() -> GlResult<Attachment>,
) -> GlResult {
    let object = ctx.framebuffers.objects[role(target)? as usize].as_ref();
    let object = object.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no framebuffer object is bound"))?;
    let (points, attachment) = (points(point)?, (name != 0).then(find).transpose()?);
    object.state.lock().attachments[points].fill(attachment);
    ctx.shared.touch();
    Ok(())
}

#[handles(glFramebufferRenderbuffer, glFramebufferRenderbufferEXT; immediate)]
pub fn framebuffer_renderbuffer(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
) -> GlResult {
    super::renderbuffers::check_target(kind)?;
    attach(ctx, target, point, name, || {
        let renderbuffer = ctx.shared.renderbuffers.lock().get(name).cloned();
        renderbuffer
            .map(Attachment::Renderbuffer)
            .ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is not a renderbuffer"))
    })
}

fn attach_texture(
    ctx: &Context,
    target: GLenum,
    point: GLenum,
    (dimensions, kind): (usize, GLenum),
    name: GLuint,
    level: GLint,
    slice: GLint,
) -> GlResult {
    attach(ctx, target, point, name, || {
        let texture = ctx
            .shared
            .textures
            .lock()
            .get(name)
            .cloned()
            .ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is not a texture"))?;
        let image =
            ImageTarget::parse_any(kind).filter(|image| !image.is_proxy).ok_or_else(|| bad_enum("textarget", kind))?;
        let suits = image.target == texture.target && image.target.dimensions() == dimensions;
        require!(suits, GL_INVALID_OPERATION, "textarget {kind:#06x} does not suit this command and texture {name}");
        let (level, slice) = (check_level(image.target, level)?, non_negative("layer", slice)?);
        require!(slice < MAX_3D_SIZE, GL_INVALID_VALUE, "layer {slice} is not below GL_MAX_3D_TEXTURE_SIZE");
        Ok(Attachment::Texture { texture, face: image.face, level, slice })
    })
}

#[handles(glFramebufferTexture1D, glFramebufferTexture1DEXT; immediate)]
pub fn framebuffer_texture_1d(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
) -> GlResult {
    attach_texture(ctx, target, point, (1, kind), name, level, 0)
}

#[handles(glFramebufferTexture2D, glFramebufferTexture2DEXT; immediate)]
pub fn framebuffer_texture_2d(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
) -> GlResult {
    attach_texture(ctx, target, point, (2, kind), name, level, 0)
}

#[handles(glFramebufferTexture3D, glFramebufferTexture3DEXT; immediate)]
pub fn framebuffer_texture_3d(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
    slice: GLint,
) -> GlResult {
    attach_texture(ctx, target, point, (3, kind), name, level, slice)
}

#[handles(glFramebufferTextureLayer; immediate)]
pub fn framebuffer_texture_layer(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    level: GLint,
    slice: GLint,
) -> GlResult {
    attach_texture(ctx, target, point, (3, GL_TEXTURE_3D), name, level, slice)
}

/// The format of one of the window's buffers, if it has it.
fn window_format(ctx: &Context, role: Role, point: GLenum) -> GlResult<Option<Format>> {
    let visual =
        ctx.framebuffers.drawables[role as usize].as_ref().map(|drawable| drawable.visual()).unwrap_or_default();
    let color = Some(if visual.color_bits[3] == 0 { Format::RGB8 } else { Format::RGBA8 })
        .filter(|_| visual.color_bits[0] != 0);
    Ok(match point {
        GL_FRONT_LEFT => color,
        GL_BACK_LEFT => color.filter(|_| visual.is_double_buffered),
        GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => None,
        GL_DEPTH => {
            (visual.depth_bits != 0).then_some(if visual.depth_bits == 16 { Format::DEPTH16 } else { Format::DEPTH24 })
        }
        GL_STENCIL => (visual.stencil_bits != 0).then_some(Format::STENCIL8),
        _ => return Err(bad_enum("attachment", point)),
    })
}

#[handles(glGetFramebufferAttachmentParameteriv, glGetFramebufferAttachmentParameterivEXT; immediate)]
pub fn get_framebuffer_attachment_parameter(
    ctx: &mut Context,
    target: GLenum,
    point: GLenum,
    pname: GLenum,
) -> GlResult<Values> {
    let role = role(target)?;
    let (mut is_cube, mut identity) = (false, (GL_NONE, 0, [0; 3]));
    let format = if let Some(object) = &ctx.framebuffers.objects[role as usize] {
        let attachments = object.state.lock().attachments[points(point)?].to_vec();
        let identities: Vec<_> =
            attachments.iter().map(|attachment| attachment.as_ref().map_or(identity, Attachment::identity)).collect();
        require!(
            identities.first() == identities.last(),
            GL_INVALID_OPERATION,
            "depth and stencil have different attachments"
        );
        identity = identities[0];
        is_cube =
            matches!(&attachments[0], Some(Attachment::Texture { texture, .. }) if texture.target == Target::Cube);
        attachments[0].as_ref().and_then(|attachment| attachment.surface().ok()).map(|(surface, _)| surface.format)
    } else {
        window_format(ctx, role, point)?.inspect(|_| identity.0 = GL_FRAMEBUFFER_DEFAULT)
    };
    let (kind, name, [level, face, slice]) = identity;
    Ok(match (pname, kind) {
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, _) => kind.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, GL_NONE | GL_TEXTURE | GL_RENDERBUFFER) => name.into(),
        (_, GL_NONE) => return Err(gl_error!(GL_INVALID_OPERATION, "nothing is attached there")),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, GL_TEXTURE) => level.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, GL_TEXTURE) => {
            (if is_cube { GL_TEXTURE_CUBE_MAP_POSITIVE_X + face as GLenum } else { 0 }).into()
        }
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, GL_TEXTURE) => slice.into(),
        (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => format
            .map_or(0, |format| format.sizes()[SIZES[(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize]])
            .into(),
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) if matches!(point, GL_STENCIL | GL_STENCIL_ATTACHMENT) => {
            GL_INDEX.into()
        }
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => {
            (if format.is_some_and(|format| format.is_float()) { GL_FLOAT } else { GL_UNSIGNED_NORMALIZED }).into()
        }
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => {
            (if format.is_some_and(|format| format.encoding == Encoding::Srgb8) { GL_SRGB } else { GL_LINEAR }).into()
        }
        _ => return Err(bad_enum("pname", pname)),
    })
}
