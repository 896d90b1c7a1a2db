/* Contexts of OpenGL ES, and the names that only it has. */
#ifndef ES_TESTS_H
#define ES_TESTS_H

#include "egl.h"
#include <GLES/gl.h>
#include <GLES/glext.h>
#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>

/* Makes a context current on a pbuffer of 8-bit RGBA with depth and stencil. `major` is 1 for OpenGL ES 1.1, 2 for
   exactly 2.0, or 3 for 3.0. */
static inline EGLContext open_es_context(int major, int width, int height) {
    start_surfaceless();
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    EGLConfig config;
    EGLint count;
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_ALPHA_SIZE, 8, EGL_STENCIL_SIZE, 8, EGL_NONE}, &config, 1, &count));

    if (major == 2) setenv("MESA_GLES_VERSION_OVERRIDE", "2.0", 1);
    EGLContext context = eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, major, EGL_NONE});
    unsetenv("MESA_GLES_VERSION_OVERRIDE");

    EGLSurface surface =
        eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE});
    CHECK(context && eglMakeCurrent(egl, surface, surface, context));
    return context;
}

#endif
