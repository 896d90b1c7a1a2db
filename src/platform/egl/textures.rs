//! A pbuffer as a texture (EGL 1.5, section 3.6). The two share the colour buffer as the siblings of an EGL image do.

use super::displays::session;
use super::surfaces::EglSurface;
use super::*;
use crate::context::drawable::{Demand, Drawable};
use crate::context::egl_image::EglImage;
use crate::context::texture::Texture;
use crate::context::{Context, Shared};
use crate::image::ImageCell;
use crate::image::texture::Target;
use crate::platform::binding::{self, Api};
use std::sync::{Arc, Weak};

#[derive(Clone)]
pub(super) struct TextureBinding {
    texture: Weak<Texture>,
    group: Weak<Shared>,
    color: ImageCell,
}

impl TextureBinding {
    /// `None` if the texture was deleted or defined anew, which releases the pbuffer.
    fn texture(&self) -> Option<Arc<Texture>> {
        let texture = self.texture.upgrade()?;
        let has_buffer = texture.lock().level(0, 0).is_some_and(|level| level.cell == self.color);
        has_buffer.then_some(texture)
    }
}

fn find_bindable(display: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EglResult<Arc<EglSurface>> {
    let pbuffer = session(display)?.surface(surface)?;
    let format = pbuffer.attribute(EGL_TEXTURE_FORMAT)?.ok_or(EGL_BAD_SURFACE)?;
    ensure(pbuffer.surface.config.samples == 0, EGL_BAD_SURFACE)?;
    ensure(format != EGL_NO_TEXTURE, EGL_BAD_MATCH)?;
    ensure(buffer == EGL_BACK_BUFFER, EGL_BAD_PARAMETER)?;
    Ok(pbuffer)
}

fn bind_to_active_texture(ctx: &mut Context, color: ImageCell) -> EglResult<TextureBinding> {
    let texture = ctx.textures.active(Target::D2).clone();
    ensure(!texture.lock().is_immutable(), EGL_BAD_MATCH)?;
    ctx.finish_writes_to(&color);
    ctx.define_from_egl_image(&texture, &EglImage::of_color_buffer(&color));
    Ok(TextureBinding { texture: Arc::downgrade(&texture), group: Arc::downgrade(&ctx.shared), color })
}

/// With no current context, it does nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    attempt(|| {
        let pbuffer = find_bindable(dpy, surface, buffer)?;
        let last = pbuffer.texture_binding.lock().clone();
        ensure(last.is_none_or(|last| last.texture().is_none()), EGL_BAD_ACCESS)?;
        let Some(current) = binding::current_of(Api::Egl) else { return Ok(()) };
        let buffers = pbuffer.surface.buffers(Demand::default()).map_err(|_| EGL_BAD_ALLOC)?;
        let color = buffers.front.ok_or(EGL_BAD_ALLOC)?;
        let bound = current.context.with_core(|ctx| bind_to_active_texture(ctx, color));
        *pbuffer.texture_binding.lock() = Some(bound.map_err(|_| EGL_BAD_ACCESS)??);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, buffer: EGLint) -> EGLBoolean {
    attempt(|| {
        let pbuffer = find_bindable(dpy, surface, buffer)?;
        let Some(bound) = pbuffer.texture_binding.lock().take() else { return Ok(()) };
        if let Some((texture, group)) = bound.texture().zip(bound.group.upgrade()) {
            texture.lock().remove_levels();
            group.touch();
        }
        Ok(())
    })
}
