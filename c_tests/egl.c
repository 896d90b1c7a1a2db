/* EGL: platforms, configs, surfaces, fences and errors. */
#include "egl.h"
#include "x_server.h"
#include <dlfcn.h>
#include <sys/socket.h>

static EGLConfig config;

/* Initialises a display, chooses `config`, and makes a context for it. */
static EGLContext start(EGLDisplay chosen, EGLint surface_type, EGLint samples) {
    egl = chosen;
    EGLint major, minor;
    CHECK(eglInitialize(egl, &major, &minor));
    CHECK(major == 1 && minor == 5);
    CHECK(eglBindAPI(EGL_OPENGL_API));

    EGLint count;
    EGLint wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SAMPLES,
                       samples,          EGL_NONE};
    CHECK(eglChooseConfig(egl, wishes, &config, 1, &count));
    CHECK_EQUAL(count, 1);
    return eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL);
}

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

TEST(a_pbuffer_can_be_multisampled) {
    check_pbuffer(surfaceless(), 4);
}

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
    /* Qt passes the address of a 32-bit ID, with other data after it. */
    uint32_t short_id[] = {window, -1};
    CHECK_EGL_ERROR(eglCreatePlatformWindowSurface(egl, config, short_id, NULL), EGL_BAD_ALLOC);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    draw_halves();
    CHECK(eglSwapBuffers(egl, surface));
    CHECK(eglWaitClient());
    CHECK_EQUAL(shown_at(window, 29, 0), GREEN);

    EGLint width;
    Pixmap pixmap = XCreatePixmap(display, window, 30, 20, 24);
    XResizeWindow(display, window, 50, 20);
    XSync(display, False);
    CHECK(eglCopyBuffers(egl, surface, pixmap));
    CHECK_EQUAL(shown_at(pixmap, 0, 19), RED);
    CHECK(eglQuerySurface(egl, surface, EGL_WIDTH, &width) && width == 50);
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl, config, pixmap, NULL), EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(egl));
    CHECK(eglReleaseThread());
}

TEST(a_window_shows_frames) {
    open_display();
    check_window(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, NULL));
}

TEST(the_default_display_reaches_the_server) {
    open_display();
    check_window(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, EGL_DEFAULT_DISPLAY, NULL) == egl);
}

static void check_pbuffer_then_window(EGLContext context) {
    EGLSurface pbuffer = open_pbuffer(1);
    CHECK(eglMakeCurrent(egl, pbuffer, pbuffer, context));
    clear_to(RED);
    CHECK_PIXEL(0, 0, 0xFF0000FF);

    Window window = open_window(DefaultVisual(display, 0), 24, 8, 8);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    CHECK_EQUAL(integer(GL_DRAW_BUFFER), GL_BACK);
    CHECK_EQUAL(integer(GL_READ_BUFFER), GL_BACK);
    clear_to(GREEN);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_EQUAL(shown_at(window, 7, 7), GREEN);
}

TEST(a_context_that_starts_on_a_pbuffer_draws_to_the_back_buffer_of_a_window) {
    open_display();
    check_pbuffer_then_window(start(eglGetDisplay(display), EGL_WINDOW_BIT | EGL_PBUFFER_BIT, 0));
    check_pbuffer_then_window(eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL));
}

TEST(a_frame_after_a_resize_is_whole) {
    open_display();
    EGLContext context = start(eglGetDisplay(display), EGL_WINDOW_BIT, 0);
    Window window = open_window(DefaultVisual(display, 0), 24, 8, 8);
    EGLSurface surface = eglCreateWindowSurface(egl, config, window, NULL);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    draw_halves();
    CHECK(eglSwapBuffers(egl, surface));
    XResizeWindow(display, window, 90, 90);
    XSync(display, False);
    clear_to(BLUE);
    glViewport(0, 0, 90, 90);
    CHECK(eglSwapBuffers(egl, surface));
    CHECK_EQUAL(shown_at(window, 89, 0), BLUE);
}

static EGLint colorspace_of(EGLSurface surface) {
    EGLint colorspace;
    CHECK(eglQuerySurface(egl, surface, EGL_GL_COLORSPACE, &colorspace));
    return colorspace;
}

TEST(a_surface_is_srgb_if_asked) {
    EGLContext context = start(surfaceless(), EGL_PBUFFER_BIT, 0);
    CHECK(strstr(eglQueryString(egl, EGL_EXTENSIONS), "EGL_KHR_gl_colorspace "));
    CHECK_EQUAL(colorspace_of(open_pbuffer(1)), EGL_GL_COLORSPACE_LINEAR);
    CHECK_EGL_ERROR(eglCreatePbufferSurface(egl, config, (EGLint[]){EGL_GL_COLORSPACE, EGL_NONE, EGL_NONE}),
                    EGL_BAD_ATTRIBUTE);

    EGLint attributes[] = {EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(egl, config, attributes);
    CHECK_EQUAL(colorspace_of(surface), EGL_GL_COLORSPACE_SRGB);
    CHECK(eglMakeCurrent(egl, surface, surface, context));
    clear_to(0x336699);
    CHECK_PIXEL(0, 0, 0x336699FF);
    clear_to_encoded_half_red();
    CHECK_EQUAL(pixel_at(0, 0) >> 8, ENCODED_HALF_RED);
}

static EGLSurface taken_to_draw, taken_to_read, spare;
static EGLContext second_context;

static void *be_refused_the_taken_surfaces(void *result) {
    CHECK_EGL_ERROR(eglMakeCurrent(egl, taken_to_draw, taken_to_draw, second_context), EGL_BAD_ACCESS);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, taken_to_read, spare, second_context), EGL_BAD_ACCESS);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, spare, taken_to_draw, second_context), EGL_BAD_ACCESS);
    CHECK(!eglGetCurrentContext());
    return result;
}

static void *bind_the_taken_surfaces_and_end(void *result) {
    CHECK(eglMakeCurrent(egl, taken_to_draw, taken_to_read, eglCreateContext(egl, config, NULL, NULL)));
    return result;
}

TEST(a_surface_is_current_in_one_thread_at_a_time) {
    EGLContext context = start(surfaceless(), EGL_PBUFFER_BIT, 0);
    second_context = eglCreateContext(egl, config, NULL, NULL);
    taken_to_draw = open_pbuffer(1);
    taken_to_read = open_pbuffer(1);
    spare = open_pbuffer(1);
    CHECK(eglMakeCurrent(egl, taken_to_draw, taken_to_read, context));
    in_thread(be_refused_the_taken_surfaces);

    /* The refused calls have kept nothing, and this one gives up the first two surfaces. */
    CHECK(eglMakeCurrent(egl, spare, spare, second_context));
    in_thread(bind_the_taken_surfaces_and_end);
    CHECK(eglMakeCurrent(egl, taken_to_draw, taken_to_read, context));
}

/* A display of Wayland's, whose other end is a socket of our own that nobody reads. */
static void *open_wayland_display(void) {
    void *library = dlopen("libwayland-client.so.0", RTLD_NOW);
    CHECK(library);
    void *(*connect_to_socket)(int) = (void *(*)(int))dlsym(library, "wl_display_connect_to_fd");
    int ends[2];
    CHECK_EQUAL(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    void *wayland = connect_to_socket(ends[0]);
    CHECK(wayland);
    return wayland;
}

TEST(a_display_of_another_window_system_is_not_taken_for_xlibs) {
    void *wayland = open_wayland_display();
    CHECK_EGL_ERROR(eglGetDisplay(wayland), EGL_SUCCESS);
    CHECK_EGL_ERROR(eglGetDisplay((void *)8), EGL_SUCCESS);
    CHECK_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, wayland, NULL), EGL_BAD_PARAMETER);
    EGLDisplay mistaken = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, wayland, NULL);
    CHECK_EGL_ERROR(eglInitialize(mistaken, NULL, NULL), EGL_NOT_INITIALIZED);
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
    CHECK(eglMakeCurrent(egl, NULL, NULL, NULL));
    CHECK(!glGetString(GL_VERSION));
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
    CHECK_EGL_ERROR(eglBindAPI(EGL_OPENVG_API), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglChooseConfig(egl, (EGLint[]){EGL_WIDTH, 1, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglChooseConfig(egl, (EGLint[]){EGL_NATIVE_RENDERABLE, 2, EGL_NONE}, NULL, 0, &value),
                    EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglGetConfigs(egl, NULL, 0, NULL), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglGetConfigAttrib(egl, &value, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    CHECK_EGL_ERROR(eglCreateContext(egl, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}),
                    EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglCreateContext(egl, config, surface, NULL), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(open_pbuffer(-1), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(open_pbuffer(INT32_MAX), EGL_BAD_ALLOC);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, surface, NULL, context), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglMakeCurrent(egl, context, context, context), EGL_BAD_SURFACE);
    CHECK_EGL_ERROR(eglSwapBuffers(egl, surface), EGL_BAD_SURFACE);
    CHECK_EQUAL(eglGetError(), EGL_SUCCESS);
}

static EGLint count_configs(EGLint renderable_type) {
    EGLint count;
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_RENDERABLE_TYPE, renderable_type, EGL_NONE}, NULL, 0, &count));
    return count;
}

TEST(every_config_serves_every_api) {
    start_surfaceless();
    EGLint all;
    CHECK(eglGetConfigs(egl, NULL, 0, &all));
    CHECK_EQUAL(count_configs(EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT), all);
    CHECK_EQUAL(count_configs(EGL_OPENVG_BIT), 0);
}

#define COMPATIBILITY EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT

static GLint profile_of(EGLContext context) {
    bind_without_surface(context);
    CHECK_EQUAL(integer(GL_MAJOR_VERSION), 3);
    CHECK_EQUAL(integer(GL_MINOR_VERSION), 3);
    return integer(GL_CONTEXT_PROFILE_MASK);
}

/* EGL 1.5, sections 3.7.1.1 and 3.7.1.2. */
TEST(the_version_decides_whether_the_profile_counts) {
    start_surfaceless();
    CHECK_EQUAL(profile_of(CONTEXT_WITH(VERSION(3, 0))), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    CHECK_EQUAL(profile_of(CONTEXT_WITH(VERSION(3, 1))), GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK_EQUAL(profile_of(CONTEXT_WITH(VERSION(3, 2))), GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK_EQUAL(profile_of(CONTEXT_WITH(VERSION(3, 3), COMPATIBILITY)), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    CHECK(CONTEXT_WITH(VERSION(3, 0), EGL_CONTEXT_OPENGL_PROFILE_MASK, 0));
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 2), EGL_CONTEXT_OPENGL_PROFILE_MASK, 0), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 2), EGL_CONTEXT_OPENGL_PROFILE_MASK, 3), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 4)), EGL_BAD_MATCH);
}

TEST(each_flag_of_a_request_reaches_the_context) {
    start_surfaceless();
    const struct {
        EGLint attribute, bit, flag;
    } flags[] = {
        {EGL_CONTEXT_OPENGL_DEBUG, EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR, GL_CONTEXT_FLAG_DEBUG_BIT},
        {EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR,
         GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT},
        {EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT},
    };
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        bind_without_surface(CONTEXT_WITH(VERSION(3, 0), flags[i].attribute, EGL_TRUE));
        CHECK_EQUAL(integer(GL_CONTEXT_FLAGS), flags[i].flag);
        bind_without_surface(CONTEXT_WITH(VERSION(3, 0), EGL_CONTEXT_FLAGS_KHR, flags[i].bit));
        CHECK_EQUAL(integer(GL_CONTEXT_FLAGS), flags[i].flag);
        CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 0), flags[i].attribute, 2), EGL_BAD_ATTRIBUTE);
    }
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(2, 1), EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE), EGL_BAD_MATCH);
}

TEST(contexts_that_share_have_one_reset_strategy) {
    start_surfaceless();
    const EGLint loses[] = {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT, EGL_LOSE_CONTEXT_ON_RESET, EGL_NONE};
    EGLContext first = bind_without_surface(eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, loses));
    CHECK_EQUAL(integer(GL_RESET_NOTIFICATION_STRATEGY), GL_LOSE_CONTEXT_ON_RESET);
    CHECK(eglCreateContext(egl, EGL_NO_CONFIG_KHR, first, loses));
    CHECK_EGL_ERROR(eglCreateContext(egl, EGL_NO_CONFIG_KHR, first, NULL), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_TRUE), EGL_BAD_ATTRIBUTE);
}
