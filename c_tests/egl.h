/* What the tests of EGL share. */
#ifndef EGL_TESTS_H
#define EGL_TESTS_H

#include "harness.h"
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>

static EGLDisplay egl;

/* Runs a call that must fail with exactly this error. */
#define CHECK_EGL_ERROR(call, code)                                                                                    \
    do {                                                                                                               \
        CHECK(!(call));                                                                                                \
        CHECK_EQUAL(eglGetError(), code);                                                                              \
    } while (0)

static inline EGLDisplay surfaceless(void) {
    return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

/* Makes `egl` the surfaceless display, ready for OpenGL. */
static inline void start_surfaceless(void) {
    egl = surfaceless();
    CHECK(eglInitialize(egl, NULL, NULL));
    CHECK(eglBindAPI(EGL_OPENGL_API));
}

static inline EGLContext bind_without_surface(EGLContext context) {
    CHECK(context && eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    return context;
}

#endif
