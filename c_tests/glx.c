/* GLX: configs, drawables, presenting, fonts and errors. */
#include "x_server.h"

/* From the GLX protocol, counted from the extension's first error. */
enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_CONFIG = 9, BAD_PBUFFER = 10, BAD_WINDOW = 12, BAD_PROFILE = 13 };

static int glx_error(int code) {
    int first;
    CHECK(glXQueryExtension(display, &first, NULL));
    return first + code;
}

static GLXFBConfig choose_config(int name, int value) {
    int count;
    int wishes[] = {name, value, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wishes, &count);
    CHECK(configs && count > 0);
    return configs[0];
}

static int attribute(GLXFBConfig config, int name) {
    int value;
    CHECK_EQUAL(glXGetFBConfigAttrib(display, config, name, &value), Success);
    return value;
}

static GLXContext context_for(GLXFBConfig config) {
    return glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True);
}

static Window window_for(GLXFBConfig config, int width, int height) {
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, config);
    return open_window(visual->visual, visual->depth, width, height);
}

static GLXPbuffer open_pbuffer(GLXFBConfig config, int width, int height) {
    return glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, width, GLX_PBUFFER_HEIGHT, height, None});
}

static void check_swap(unsigned long top, unsigned long bottom) {
    Window window = open_glx_window(True, 501, 402);
    draw_halves();
    glFinish();
    CHECK_EQUAL(shown_at(window, 500, 0), 0);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 500, 200), top);
    CHECK_EQUAL(shown_at(window, 0, 201), bottom);
    CHECK_EQUAL(shown_at(window, 500, 401), bottom);
}

TEST(a_swap_shows_the_back_buffer) {
    check_swap(GREEN, RED);
}

TEST(the_server_needs_no_shared_memory) {
    start_server("640x480x24", "MIT-SHM");
    check_swap(GREEN, RED);
}

TEST(the_screen_may_have_sixteen_bits) {
    start_server("640x480x16", "GLX");
    check_swap(0x07E0, 0xF800);
}

TEST(one_visual_serves_every_request_on_a_server_without_glx) {
    start_server("640x480x24", "GLX");
    open_display();
    XVisualInfo *visuals[] = {choose_visual(False), choose_visual(True)};
    for (int is_double = 0; is_double < 2; is_double++) {
        Window window = open_window(visuals[is_double]->visual, visuals[is_double]->depth, 8, 8);
        CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visuals[is_double], NULL, True)));
        CHECK_EQUAL(integer(GL_DOUBLEBUFFER), is_double);
    }
}

TEST(tiles_that_return_to_the_background_are_shown_again) {
    Window window = open_glx_window(True, 256, 256);
    for (int frame = 0; frame < 6; frame++) {
        uint32_t background = frame < 4 ? RED : BLUE;
        clear_to(background);
        glColor3f(0, 1, 0);
        if (frame == 1) glRectf(-1, 0.9f, -0.9f, 1);
        glXSwapBuffers(display, window);
        CHECK_EQUAL(shown_at(window, 2, 2), frame == 1 ? GREEN : background);
        CHECK_EQUAL(shown_at(window, 200, 200), background);
    }
}

TEST(a_flush_shows_a_single_buffer) {
    Window window = open_glx_window(False, 32, 32);
    CHECK_EQUAL(integer(GL_DRAW_BUFFER), GL_FRONT);
    draw_halves();
    glFlush();
    CHECK_EQUAL(shown_at(window, 5, 5), GREEN);
}

TEST(the_front_buffer_holds_the_last_frame_and_can_be_drawn_over) {
    Window window = open_glx_window(True, 32, 32);
    draw_halves();
    glXSwapBuffers(display, window);
    clear_to(BLUE);
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(0, 31, 0x00FF00FF);
    glDrawBuffer(GL_FRONT);
    glColor3f(1, 1, 1);
    glRectf(0, -1, 1, 1);
    glXWaitGL();
    CHECK_EQUAL(shown_at(window, 31, 31), 0xFFFFFF);
    CHECK_EQUAL(shown_at(window, 0, 31), RED);
    glXCopySubBufferMESA(display, window, -4, -4, 8, 8);
    CHECK_EQUAL(shown_at(window, 3, 28), BLUE);
    CHECK_EQUAL(shown_at(window, 4, 28), RED);
}

TEST(every_config_gives_the_buffers_that_it_names) {
    static const struct {
        int in_glx;
        GLenum in_gl;
    } names[] = {
        {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
        {GLX_DEPTH_SIZE, GL_DEPTH_BITS},
        {GLX_SAMPLES, GL_SAMPLES},
        {GLX_STENCIL_SIZE, GL_STENCIL_BITS},
        {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS},
        {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER},
    };
    open_display();
    int count;
    GLXFBConfig *configs = glXGetFBConfigs(display, DefaultScreen(display), &count);
    CHECK(count > 0);
    for (int i = 0; i < count; i++) {
        Window window = window_for(configs[i], 8, 8);
        GLXWindow drawable = glXCreateWindow(display, configs[i], window, NULL);
        CHECK(glXMakeContextCurrent(display, drawable, drawable, context_for(configs[i])));
        for (size_t n = 0; n < sizeof names / sizeof *names; n++)
            CHECK_EQUAL(integer(names[n].in_gl), attribute(configs[i], names[n].in_glx));
        draw_halves();
        glXSwapBuffers(display, drawable);
        CHECK_EQUAL(shown_at(window, 0, 0), GREEN);
    }
}

static int count_configs(int srgb_capable) {
    int count;
    int wishes[] = {GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, srgb_capable, None};
    XFree(glXChooseFBConfig(display, DefaultScreen(display), wishes, &count));
    return count;
}

TEST(only_a_program_that_asks_gets_an_srgb_config) {
    open_display();
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_ARB_framebuffer_sRGB "));
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_EXT_framebuffer_sRGB "));
    CHECK_EQUAL(2 * count_configs(True), count_configs(GLX_DONT_CARE));
    CHECK_EQUAL(attribute(choose_config(GLX_DEPTH_SIZE, 1), GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB), False);
    CHECK_EQUAL(attribute(choose_config(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, False), GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB),
                False);

    int is_capable;
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True, None});
    CHECK_EQUAL(glXGetConfig(display, visual, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, &is_capable), Success);
    CHECK_EQUAL(is_capable, True);
}

TEST(an_srgb_config_encodes_once_that_is_enabled) {
    open_display();
    GLXFBConfig config = choose_config(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True);
    CHECK_EQUAL(attribute(config, GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB), True);
    Window window = window_for(config, 8, 8);
    CHECK(glXMakeCurrent(display, window, context_for(config)));
    clear_to(0x336699);
    glColor3ub(0x80, 0x40, 0x20);
    glRectf(-1, 0, 1, 1);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 0, 0), 0x804020);
    CHECK_EQUAL(shown_at(window, 0, 7), 0x336699);
    clear_to_encoded_half_red();
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 0, 0), ENCODED_HALF_RED);
}

TEST(configs_are_chosen_by_the_rules) {
    open_display();
    CHECK_EQUAL(attribute(choose_config(GLX_RED_SIZE, 1), GLX_DEPTH_SIZE), 0);
    CHECK_EQUAL(attribute(choose_config(GLX_RED_SIZE, 1), GLX_SAMPLES), 0);
    CHECK_EQUAL(attribute(choose_config(GLX_DEPTH_SIZE, 1), GLX_DEPTH_SIZE), 24);
    CHECK_EQUAL(attribute(choose_config(GLX_FBCONFIG_ID, 7), GLX_FBCONFIG_ID), 7);
    int count = 1;
    CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_STEREO, True, None}, &count) && count == 0);
    CHECK(!glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None}));
}

TEST(a_multisampled_window_is_resolved) {
    open_display();
    GLXFBConfig config = choose_config(GLX_SAMPLES, 2);
    Window window = window_for(config, 4, 4);
    CHECK(glXMakeCurrent(display, window, context_for(config)));
    clear_to(0);
    glColor3f(0, 0, 1);
    glRectf(-1, -1, -0.25f, 1);
    glXSwapBuffers(display, window);
    CHECK_NEAR(shown_at(window, 1, 1), 127.5, 0.5);
}

TEST(a_pixmap_mixes_x_and_gl_drawing) {
    open_display();
    XVisualInfo *visual = choose_visual(False);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 16, 16, visual->depth);
    GC gc = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = BLUE});
    XFillRectangle(display, pixmap, gc, 0, 0, 16, 16);
    GLXPixmap drawable = glXCreateGLXPixmap(display, visual, pixmap);
    CHECK(glXMakeCurrent(display, drawable, glXCreateContext(display, visual, NULL, True)));
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 1, 1);
    glXWaitGL();
    CHECK_EQUAL(shown_at(pixmap, 0, 0), GREEN);
    CHECK_EQUAL(shown_at(pixmap, 0, 15), BLUE);
    XFillRectangle(display, pixmap, gc, 0, 0, 1, 1);
    glXWaitX();
    CHECK_PIXEL(0, 15, 0x0000FFFF);
}

TEST(a_context_that_starts_on_a_pixmap_draws_to_the_back_buffer_of_a_window) {
    open_display();
    GLXFBConfig config = choose_config(GLX_DOUBLEBUFFER, True);
    GLXContext context = context_for(config);
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 8, 8, 24);
    CHECK(glXMakeCurrent(display, glXCreatePixmap(display, config, pixmap, NULL), context));
    clear_to(RED);
    glXWaitGL();
    CHECK_EQUAL(shown_at(pixmap, 0, 0), RED);

    Window window = window_for(config, 8, 8);
    CHECK(glXMakeCurrent(display, window, context));
    CHECK_EQUAL(integer(GL_DRAW_BUFFER), GL_BACK);
    CHECK_EQUAL(integer(GL_READ_BUFFER), GL_BACK);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 0, 0), GREEN);
}

TEST(a_context_can_be_current_with_no_drawable) {
    open_display();
    GLXFBConfig config = choose_config(GLX_DOUBLEBUFFER, True);
    GLXContext context = context_for(config);
    CHECK(glXMakeCurrent(display, None, context));
    CHECK(glXGetCurrentContext() == context);
    CHECK_EQUAL(glXGetCurrentDrawable(), None);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    CHECK_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    glXWaitGL();
    glXWaitX();

    Window window = window_for(config, 8, 8);
    CHECK_X_ERROR(CHECK(!glXMakeContextCurrent(display, window, None, context)), BadMatch);
    CHECK_X_ERROR(CHECK(!glXMakeContextCurrent(display, None, window, context)), BadMatch);
    CHECK(glXMakeCurrent(display, window, context));
    draw_halves();
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 7, 0), GREEN);
}

TEST(pbuffers_swap_and_are_read_apart_from_what_is_drawn) {
    open_display();
    GLXFBConfig config = choose_config(GLX_DOUBLEBUFFER, True);
    GLXPbuffer first = open_pbuffer(config, 20, 10);
    GLXPbuffer second = glXCreateGLXPbufferSGIX(display, config, 5, 6, NULL);
    GLXContext context = context_for(config);
    unsigned height;
    glXQueryDrawable(display, second, GLX_HEIGHT, &height);
    CHECK_EQUAL(height, 6);
    CHECK(glXMakeCurrent(display, first, context));
    clear_to(RED);
    glXSwapBuffers(display, first);
    CHECK(glXMakeContextCurrent(display, second, first, context));
    CHECK(glXGetCurrentDrawable() == second && glXGetCurrentReadDrawable() == first);
    clear_to(GREEN);
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(19, 9, 0xFF0000FF);
}

TEST(contexts_share_lists_and_copy_state) {
    Window window = open_glx_window(True, 8, 8);
    GLXContext first = glXGetCurrentContext();
    GLXContext second = glXCreateContext(display, choose_visual(True), first, True);
    GLuint list = glGenLists(1);
    glLineWidth(3);
    glPointSize(3);
    glXCopyContext(display, first, second, GL_LINE_BIT);
    CHECK_X_ERROR(glXCopyContext(display, second, first, GL_LINE_BIT), BadAccess);
    CHECK(glXMakeCurrent(display, window, second));
    CHECK(glIsList(list));
    CHECK_EQUAL(integer(GL_LINE_WIDTH), 3);
    CHECK_EQUAL(integer(GL_POINT_SIZE), 1);
}

TEST(a_font_looks_as_the_server_draws_it) {
    enum { WIDTH = 60, HEIGHT = 24, BASE = 1000, LEFT = 3, RASTER_ROW = 8 };
    Window window = open_glx_window(True, WIDTH, HEIGHT);
    Font font = XLoadFont(display, "fixed");
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
    glXUseXFont(font, 32, 96, BASE + 32);
    CHECK_EQUAL(integer(GL_UNPACK_ROW_LENGTH), 77);
    clear_to(0);
    glWindowPos2i(LEFT, RASTER_ROW);
    glListBase(BASE);
    glCallLists(6, GL_UNSIGNED_BYTE, "Qy jW_");

    /* A bitmap's y origin is its descent less 1, so the lowest row above the baseline is one above the raster
       position. X counts from the top, and names the first row below the baseline. */
    int baseline = HEIGHT - (RASTER_ROW + 1);
    GC gc = XCreateGC(display, window, GCForeground | GCFont, &(XGCValues){.foreground = 0xFFFFFF, .font = font});
    XDrawString(display, window, gc, LEFT, baseline, "Qy jW_", 6);
    int inked = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            unsigned long expected = shown_at(window, x, HEIGHT - 1 - y);
            CHECK_EQUAL(pixel_at(x, y) >> 8, expected);
            if (expected != 0) inked++;
        }
    }
    CHECK(inked > 20);
    CHECK_X_ERROR(glXUseXFont(window, 0, 1, 1), BadFont);
}

static GLXContext context_from(const int *attributes, GLXContext share) {
    return glXCreateContextAttribsARB(display, choose_config(GLX_RED_SIZE, 1), share, True, attributes);
}

static GLXContext context_with(int name, int value) {
    return context_from((int[]){name, value, None}, NULL);
}

/* Makes a context of OpenGL 3.x current, with one more attribute. */
static GLXContext bind_context_with(int minor, int name, int value) {
    int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 3, GLX_CONTEXT_MINOR_VERSION_ARB, minor, name, value, None};
    GLXContext context = context_from(attributes, NULL);
    CHECK(context && glXMakeContextCurrent(display, None, None, context));
    return context;
}

TEST(the_profile_counts_from_opengl_3_2_on_and_is_core_by_default) {
    open_display();
    bind_context_with(1, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    bind_context_with(2, GLX_CONTEXT_FLAGS_ARB, 0);
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    bind_context_with(3, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB);
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    bind_context_with(0, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB);
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    CHECK_EQUAL(integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
}

TEST(the_es_profile_has_the_versions_of_opengl_es) {
    open_display();
    bind_context_with(0, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT);
    CHECK(strstr((const char *)glGetString(GL_VERSION), "OpenGL ES 3.0 "));
    CHECK(glXMakeContextCurrent(display, None, None,
                                context_with(GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_ES_PROFILE_BIT_EXT)));
    CHECK(strstr((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1 "));
    const int unknown[] = {GLX_CONTEXT_MINOR_VERSION_ARB, 2, GLX_CONTEXT_PROFILE_MASK_ARB,
                           GLX_CONTEXT_ES_PROFILE_BIT_EXT, None};
    CHECK_X_ERROR(CHECK(!context_from(unknown, NULL)), glx_error(BAD_PROFILE));
}

TEST(a_context_can_be_robust) {
    open_display();
    bind_context_with(3, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB);
    CHECK_EQUAL(integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT);
    CHECK_EQUAL(integer(GL_CONTEXT_ROBUST_ACCESS), GL_TRUE);
    GLXContext loses = bind_context_with(3, GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_LOSE_CONTEXT_ON_RESET_ARB);
    CHECK_EQUAL(integer(GL_RESET_NOTIFICATION_STRATEGY), GL_LOSE_CONTEXT_ON_RESET);
    CHECK_X_ERROR(CHECK(!context_from(NULL, loses)), BadMatch);
    CHECK_X_ERROR(CHECK(!context_with(GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, 1)), BadValue);
}

TEST(requests_for_other_versions_fail_as_specified) {
    open_display();
    CHECK_X_ERROR(CHECK(context_with(GLX_CONTEXT_MAJOR_VERSION_ARB, 2)), Success);
    CHECK_X_ERROR(CHECK(!context_with(GLX_CONTEXT_MAJOR_VERSION_ARB, 4)), glx_error(BAD_CONFIG));
    CHECK_X_ERROR(CHECK(!context_with(GLX_CONTEXT_MINOR_VERSION_ARB, 6)), BadMatch);
    CHECK_X_ERROR(CHECK(!context_with(GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)), BadMatch);
    CHECK_X_ERROR(CHECK(!context_with(GLX_CONTEXT_PROFILE_MASK_ARB, 3)), glx_error(BAD_PROFILE));
    CHECK_X_ERROR(CHECK(!context_with(GLX_RED_SIZE, 1)), BadValue);
}

/* Toolkits trap the errors whose serials lie between the next request's before a call and after it. */
#define CHECK_TRAPPED(call, code)                                                                                      \
    do {                                                                                                               \
        unsigned long first_ = XNextRequest(display);                                                                  \
        unsigned long end_;                                                                                            \
        CHECK_X_ERROR(call; end_ = XNextRequest(display), code);                                                       \
        CHECK(last_x_error.serial >= first_);                                                                          \
        CHECK(last_x_error.serial < end_);                                                                             \
    } while (0)

TEST(an_error_has_a_serial_from_within_its_call) {
    Window window = open_glx_window(True, 8, 8);
    CHECK_TRAPPED(context_with(GLX_CONTEXT_MAJOR_VERSION_ARB, 4), glx_error(BAD_CONFIG));
    CHECK_TRAPPED(glXMakeCurrent(display, window, NULL), BadMatch);
    glXSwapBuffers(display, window);
    CHECK_TRAPPED(glXSwapBuffers(display, window + 999), glx_error(BAD_DRAWABLE));
}

TEST(an_error_comes_after_those_of_earlier_requests) {
    Window window = open_glx_window(True, 8, 8);
    XMapWindow(display, window + 999);
    CHECK_X_ERROR(glXMakeCurrent(display, window, NULL), BadMatch);
}

TEST(bad_handles_raise_errors_and_leave_the_context_current) {
    Window window = open_glx_window(True, 8, 8);
    GLXContext context = glXGetCurrentContext();
    GLXContext invented = (GLXContext)&window;
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, window, invented)), glx_error(BAD_CONTEXT));
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, window + 999, context)), glx_error(BAD_DRAWABLE));
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, window, NULL)), BadMatch);
    CHECK_X_ERROR(glXDestroyContext(display, invented), glx_error(BAD_CONTEXT));
    CHECK_X_ERROR(glXSwapBuffers(display, window + 999), glx_error(BAD_DRAWABLE));
    CHECK_X_ERROR(glXDestroyPbuffer(display, window), glx_error(BAD_PBUFFER));
    CHECK_X_ERROR(CHECK(!context_for((GLXFBConfig)&window)), glx_error(BAD_CONFIG));
    CHECK_X_ERROR(CHECK(!glXCreateContext(display, NULL, NULL, True)), BadValue);
    CHECK_X_ERROR(CHECK(!open_pbuffer(choose_config(GLX_RED_SIZE, 1), 1 << 30, 1 << 30)), BadAlloc);
    CHECK_X_ERROR(glXSwapIntervalEXT(display, window, -1), BadValue);
    CHECK(!glXChooseVisual(NULL, 0, (int[]){GLX_RGBA, None}));
    CHECK(glXGetCurrentContext() == context && glXGetCurrentDisplay() == display);
}

TEST(a_glx_window_ends_with_its_x_window) {
    Window window = open_glx_window(True, 8, 8);
    GLXWindow drawable = glXCreateWindow(display, choose_config(GLX_RED_SIZE, 1), window, NULL);
    XDestroyWindow(display, window);
    CHECK_X_ERROR(glXDestroyWindow(display, drawable), glx_error(BAD_WINDOW));
}

/* As 33 for OpenGL 3.3. */
static unsigned renderer_version(int profile) {
    unsigned version[2];
    CHECK(glXQueryRendererIntegerMESA(display, 0, 0, profile, version));
    return 10 * version[0] + version[1];
}

TEST(the_renderer_can_be_described_without_a_context) {
    open_display();
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA), 33);
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA), 33);
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA), 30);
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA), 11);
    setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA), 21);
    CHECK_EQUAL(renderer_version(GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA), 0);
    CHECK(!glXQueryCurrentRendererStringMESA(GLX_RENDERER_DEVICE_ID_MESA));
}
