//! `OES_EGL_image`.
