/* EGL: platforms, configs, surfaces, fences and errors. */
#include "x_server.h"
#define EGL_EGLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>

static EGLDisplay egl;
static EGLConfig config;

#define CHECK_EGL_ERROR(call, code) \
    do {                            \
        CHECK(!(call));             \
        CHECK_EQUAL(eglGetError(), code); \
    } while (0)

static EGLContext start(EGLDisplay chosen, EGLint surface_type, EGLint samples) {
    EGLint major, minor, count;
    EGLint wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SAMPLES, samples, EGL_NONE};
    CHECK(eglInitialize(egl = chosen, &major, &minor) && major == 1 && minor == 5);
    CHECK(eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(egl, wishes, &config, 1, &count) && count == 1);
    return eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL);
}

static EGLDisplay surfaceless(void) { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL); }

static EGLSurface open_pbuffer(EGLint side) {
    return eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE});
}

static void check_pbuffer(EGLDisplay chosen, EGLint samples) {
    EGLContext context = start(chosen, EGL_PBUFFER_BIT, samples);
    EGLSurface surface = open_pbuffer(8);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    CHECK_EQUAL(integer(GL_SAMPLES), samples);
    draw_halves();
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_PIXEL(7, 7, 0x00FF00FF);
    CHECK_PIXEL(0, 0, 0xFF0000FF);
}

TEST(the_default_display_needs_no_server) {
    unsetenv("DISPLAY");
    check_pbuffer(eglGetDisplay(EGL_DEFAULT_DISPLAY), 0);
}

TEST(a_pbuffer_can_be_multisampled) { check_pbuffer(surfaceless(), 4); }

TEST(the_device_has_a_display) {
    EGLDeviceEXT devices[2];
    EGLAttrib found;
    EGLint count;
    CHECK(eglQueryDevicesEXT(2, devices, &count) && count == 1);
    check_pbuffer(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[0], NULL), 0);
    CHECK(eglQueryDisplayAttribEXT(egl, EGL_DEVICE_EXT, &found) && found == (EGLAttrib)devices[0]);
}

TEST(a_context_without_a_surface_has_no_default_framebuffer) {
    EGLContext context = start(surfaceless(), EGL_PBUFFER_BIT, 0);
    CHECK(eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    CHECK_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
}

static void check_window(EGLDisplay chosen) {
    EGLContext context = start(chosen, EGL_WINDOW_BIT, 0);
    Window window = open_window(DefaultVisual(display, 0), 24, 30, 20);
    XSync(display, False);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK_EGL_ERROR(eglCreatePlatformWindowSurface(egl, config, &window, NULL), EGL_BAD_ALLOC);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    draw_halves();
    CHECK(eglSwapBuffers(egl, surface) && eglWaitClient());
    CHECK_EQUAL(shown_at(window, 29, 0), GREEN);

    EGLint width;
    Pixmap pixmap = XCreatePixmap(display, window, 30, 20, 24);
    XResizeWindow(display, window, 50, 20);
    XSync(display, False);
    CHECK(eglCopyBuffers(egl, surface, pixmap));
    CHECK_EQUAL(shown_at(pixmap, 0, 19), RED);
    CHECK(eglQuerySurface(egl, surface, EGL_WIDTH, &width) && width == 50);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl, config, pixmap, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(egl) && eglReleaseThread());
}

TEST(a_window_shows_frames) {
    open_display();
    check_window(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL));
}

TEST(the_default_display_reaches_the_server) {
    open_display();
    check_window(eglGetDisplay(EGL_DEFAULT_DISPLAY));
}

TEST(what_is_current_outlives_termination) {
    check_pbuffer(surfaceless(), 0);
    EGLContext context = eglGetCurrentContext();
    CHECK(eglTerminate(egl));
    clear_to(BLUE);
    CHECK_PIXEL(0, 0, 0x0000FFFF);
    CHECK_EGL_ERROR(eglDestroyContext(egl, context), EGL_NOT_INITIALIZED);
    CHECK(eglInitialize(egl, NULL, NULL));
    CHECK_EGL_ERROR(eglDestroyContext(egl, context), EGL_BAD_CONTEXT);
    CHECK(eglMakeCurrent(egl, NULL, NULL, NULL) && !glGetString(GL_VERSION));
}

TEST(the_three_interfaces_share_one_current_context) {
    open_glx_window(True, 8, 8);
    check_pbuffer(surfaceless(), 0);
    CHECK(eglGetCurrentContext() && !glXGetCurrentContext() && !glXGetCurrentDisplay());
    open_context(4, 4);
    CHECK(OSMesaGetCurrentContext() && !eglGetCurrentContext());
}

TEST(fences_are_signalled) {
    start(surfaceless(), EGL_PBUFFER_BIT, 0);
    CHECK_EGL_ERROR(eglCreateSync(egl, EGL_SYNC_FENCE, NULL), EGL_BAD_MATCH);
    check_pbuffer(egl, 0);
    EGLAttrib status;
    EGLSync fence = eglCreateSync(egl, EGL_SYNC_FENCE, NULL);
    CHECK_EQUAL(eglClientWaitSync(egl, fence, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
    CHECK(eglGetSyncAttrib(egl, fence, EGL_SYNC_STATUS, &status) && status == EGL_SIGNALED);
    CHECK(eglDestroySync(egl, fence));
    CHECK_EGL_ERROR(eglWaitSync(egl, fence, 0), EGL_BAD_PARAMETER);
}

TEST(bad_arguments_get_the_specified_errors) {
    EGLContext context = start(surfaceless(), EGL_PBUFFER_BIT, 0);
    EGLSurface surface = open_pbuffer(4);
    EGLint value;
    CHECK_EGL_ERROR(eglInitialize(&value, NULL, NULL), EGL_BAD_DISPLAY);
    CHECK_EGL_ERROR(eglBindAPI(EGL_OPENGL_ES_API), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglChooseConfig(egl, (EGLint[]){EGL_WIDTH, 1, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglGetConfigs(egl, NULL, 0, NULL), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglGetConfigAttrib(egl, &value, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    CHECK_EGL_ERROR(eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglCreateContext(egl, config, surface, NULL), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(open_pbuffer(-1), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(open_pbuffer(INT32_MAX), EGL_BAD_ALLOC);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, surface, NULL, context), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, context, context, context), EGL_BAD_SURFACE);
    CHECK_EGL_ERROR(eglSwapBuffers(egl, surface), EGL_BAD_SURFACE);
    CHECK_EQUAL(eglGetError(), EGL_SUCCESS);
}

TEST(a_request_for_the_first_opengl_es_finds_the_opengl_configs) {
    EGLint count;
    CHECK(eglInitialize(egl = surfaceless(), NULL, NULL));
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, EGL_NONE}, NULL, 0, &count) && count > 0);
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE}, NULL, 0, &count) && count == 0);
}
