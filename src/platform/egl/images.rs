//! EGL images of textures and renderbuffers (EGL 1.5, section 3.9).

use super::displays::session;
use super::*;
use crate::context::egl_image::{EglImage, Source, SourceFault};
use crate::platform::attributes::value_of;
use crate::platform::handles::{self, to_pointer};

/// As in Mesa, an attribute that is not for this target is ignored. Every image is preserved.
fn parse_source(target: EGLenum, pairs: &Pairs) -> EglResult<Source> {
    let is_known = |name| matches!(name, EGL_GL_TEXTURE_LEVEL | EGL_GL_TEXTURE_ZOFFSET | EGL_IMAGE_PRESERVED);
    ensure(pairs.iter().all(|&(name, _)| is_known(name)), EGL_BAD_PARAMETER)?;
    // A negative number is past every level and every slice.
    let index = |name| usize::try_from(value_of(pairs, name).unwrap_or(0)).unwrap_or(EGLint::MAX as usize);
    let level = index(EGL_GL_TEXTURE_LEVEL);
    match target as EGLint {
        EGL_GL_RENDERBUFFER => Ok(Source::Renderbuffer),
        EGL_GL_TEXTURE_2D => Ok(Source::Texture2D { level }),
        EGL_GL_TEXTURE_3D => Ok(Source::Slice { level, depth: index(EGL_GL_TEXTURE_ZOFFSET) }),
        face @ EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X..=EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            Ok(Source::CubeMapFace { face: (face - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize, level })
        }
        _ => Err(EGL_BAD_PARAMETER),
    }
}

fn create(
    display: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    pairs: &Pairs,
) -> EglResult<EGLImage> {
    let session = session(display)?;
    let owner = session.contexts.get(context.addr());
    ensure(owner.is_some() || context.is_null(), EGL_BAD_CONTEXT)?;
    let source = parse_source(target, pairs)?;
    let owner = owner.ok_or(EGL_BAD_CONTEXT)?;
    let name = u32::try_from(buffer.addr()).map_err(|_| EGL_BAD_PARAMETER)?;
    let image = EglImage::new(&owner.shared, name, source).map_err(|fault| match fault {
        SourceFault::Unfit => EGL_BAD_PARAMETER,
        SourceFault::MissingLevel => EGL_BAD_MATCH,
        SourceFault::OutOfMemory => EGL_BAD_ALLOC,
    })?;
    let id = handles::new_id();
    session.images.insert(id, image).publish(id);
    Ok(to_pointer(id))
}

fn destroy(display: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt(|| session(display)?.images.remove(image.addr()).map(drop).ok_or(EGL_BAD_PARAMETER))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLAttrib,
) -> EGLImage {
    // SAFETY: the program passes a list that ends.
    answer(|| create(dpy, ctx, target, buffer, &unsafe { attrib_pairs(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateImageKHR(
    dpy: EGLDisplay,
    ctx: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attrib_list: *const EGLint,
) -> EGLImageKHR {
    // SAFETY: the program passes a list that ends.
    answer(|| create(dpy, ctx, target, buffer, &unsafe { pairs(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImage(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    destroy(dpy, image)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglDestroyImageKHR(dpy: EGLDisplay, image: EGLImageKHR) -> EGLBoolean {
    destroy(dpy, image)
}
