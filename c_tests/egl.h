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

/* A context of the bound API, as from `CONTEXT_WITH(VERSION(3, 0), EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE)`. */
#define CONTEXT_WITH(...) eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, (EGLint[]){__VA_ARGS__, EGL_NONE})
#define VERSION(major, minor) EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor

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
