/* GLEW, with an EGL context and no X display. */
#include <GL/glew.h>

#include "check.h"
#include <EGL/egl.h>

int main(void) {
    EGLConfig config;
    EGLint count;
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    REQUIRE(eglInitialize(display, NULL, NULL));
    REQUIRE(eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglChooseConfig(display, (EGLint[]){EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE}, &config, 1, &count));
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 2, EGL_HEIGHT, 1, EGL_NONE});
    REQUIRE(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
    REQUIRE(glewInit() == GLEW_OK);
    REQUIRE(GLEW_VERSION_3_3 && GLEW_ARB_framebuffer_object);
    REQUIRE(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE);
    check_rendering();
    return 0;
}
