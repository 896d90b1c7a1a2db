/* Contexts of OpenGL ES: which a request gives, what they say that they are, and pbuffers as textures. */
#include "checks.h"
#include "colors.h"
#include "es.h"

static int says(GLenum name, const char *start) {
    return !strncmp((const char *)glGetString(name), start, strlen(start));
}

static int has_extension(const char *name) {
    return strstr((const char *)glGetString(GL_EXTENSIONS), name) != NULL;
}

/* EGL 1.5, sections 3.7 and 3.7.1.1. */
TEST(with_no_api_bound_and_no_version_a_context_is_of_opengl_es_1) {
    egl = surfaceless();
    CHECK(eglInitialize(egl, NULL, NULL));
    CHECK_EQUAL(eglQueryAPI(), EGL_OPENGL_ES_API);
    EGLContext context = bind_without_surface(eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL));
    CHECK(says(GL_VERSION, "OpenGL ES-CM 1.1 PlaneGL "));
    CHECK_ERROR(glGetString(GL_SHADING_LANGUAGE_VERSION), GL_INVALID_ENUM);
    CHECK_ERROR(glCreateProgram(), GL_INVALID_OPERATION);
    CHECK(has_extension("GL_OES_fixed_point "));

    EGLint type;
    CHECK(eglQueryContext(egl, context, EGL_CONTEXT_CLIENT_TYPE, &type));
    CHECK_EQUAL(type, EGL_OPENGL_ES_API);
}

TEST(a_program_that_chooses_for_opengl_and_binds_no_api_gets_opengl) {
    egl = surfaceless();
    CHECK(eglInitialize(egl, NULL, NULL));
    EGLConfig config;
    EGLint count;
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE}, &config, 1, &count));
    bind_without_surface(eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL));
    CHECK(says(GL_VERSION, "3.3 (Compatibility Profile) "));

    bind_without_surface(CONTEXT_WITH(VERSION(2, 0)));
    CHECK(says(GL_VERSION, "OpenGL ES 3.0 "));
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    bind_without_surface(eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL));
    CHECK(says(GL_VERSION, "OpenGL ES-CM 1.1 "));
}

TEST(a_request_for_2_0_gets_3_0) {
    open_es_context(3, 4, 4);
    bind_without_surface(CONTEXT_WITH(VERSION(2, 0)));
    CHECK(says(GL_VERSION, "OpenGL ES 3.0 PlaneGL "));
    CHECK(says(GL_SHADING_LANGUAGE_VERSION, "OpenGL ES GLSL ES 3.00"));
    CHECK_EQUAL(integer(GL_MAJOR_VERSION), 3);
    CHECK(has_extension("GL_EXT_clip_cull_distance "));
    CHECK(!has_extension("GL_ARB_"));
    CHECK_ERROR(glLoadIdentity(), GL_INVALID_OPERATION);
}

TEST(the_override_gives_a_strict_2_0) {
    open_es_context(2, 4, 4);
    CHECK(says(GL_VERSION, "OpenGL ES 2.0 PlaneGL "));
    CHECK(says(GL_SHADING_LANGUAGE_VERSION, "OpenGL ES GLSL ES 1.00"));
    CHECK(!has_extension("GL_EXT_clip_cull_distance "));
    CHECK_ERROR(glGetStringi(GL_EXTENSIONS, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(integer(GL_MAJOR_VERSION), GL_INVALID_ENUM);

    setenv("MESA_GLES_VERSION_OVERRIDE", "2.0", 1);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 0)), EGL_BAD_MATCH);
    CHECK(CONTEXT_WITH(VERSION(1, 1)));
}

TEST(the_overrides_of_desktop_opengl_leave_es_alone) {
    setenv("MESA_GL_VERSION_OVERRIDE", "2.1COMPAT", 1);
    setenv("MESA_GLSL_VERSION_OVERRIDE", "120", 1);
    open_es_context(3, 4, 4);
    CHECK(says(GL_VERSION, "OpenGL ES 3.0 "));
    CHECK(says(GL_SHADING_LANGUAGE_VERSION, "OpenGL ES GLSL ES 3.00"));
}

TEST(a_request_takes_only_the_versions_and_attributes_of_es) {
    open_es_context(3, 4, 4);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(1, 2)), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(2, 1)), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(VERSION(3, 1)), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(CONTEXT_WITH(EGL_CONTEXT_OPENGL_PROFILE_MASK, 1), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(CONTEXT_WITH(EGL_CONTEXT_FLAGS_KHR, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR), EGL_BAD_ATTRIBUTE);

    bind_without_surface(CONTEXT_WITH(VERSION(2, 0), EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, EGL_TRUE));
    CHECK_EQUAL(integer(GL_CONTEXT_ROBUST_ACCESS), GL_TRUE);
}

TEST(every_version_has_debug_output) {
    open_es_context(3, 4, 4);
    for (int major = 1; major <= 3; major++) {
        bind_without_surface(CONTEXT_WITH(VERSION(major, 0), EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE));
        CHECK(glIsEnabled(GL_DEBUG_OUTPUT));
        CHECK_ERROR(glLineWidth(0), GL_INVALID_VALUE);
        CHECK_EQUAL(integer(GL_DEBUG_LOGGED_MESSAGES), 1);
    }
}

static EGLSurface open_texture_pbuffer(EGLint format) {
    EGLConfig config;
    EGLint count;
    CHECK(eglChooseConfig(egl, (EGLint[]){EGL_BIND_TO_TEXTURE_RGBA, EGL_TRUE, EGL_NONE}, &config, 1, &count));
    const EGLint attributes[] = {EGL_WIDTH,      2,       EGL_HEIGHT, 2, EGL_TEXTURE_FORMAT, format, EGL_TEXTURE_TARGET,
                                 EGL_TEXTURE_2D, EGL_NONE};
    return eglCreatePbufferSurface(egl, config, attributes);
}

/* Clears a pbuffer to green without alpha, and binds the current surface again. */
static void clear_pbuffer(EGLSurface pbuffer) {
    EGLSurface canvas = eglGetCurrentSurface(EGL_DRAW);
    CHECK(eglMakeCurrent(egl, pbuffer, pbuffer, eglGetCurrentContext()));
    glClearColor(0, 1, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(eglMakeCurrent(egl, canvas, canvas, eglGetCurrentContext()));
}

/* White, if the bound texture has no image. */
static uint32_t textured_color(void) {
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return pixel_at(0, 0);
}

/* EGL 1.5, section 3.6. */
TEST(a_pbuffer_is_a_texture_until_it_is_released) {
    open_es_context(1, 4, 4);
    const struct {
        EGLint format;
        uint32_t color;
    } formats[] = {{EGL_TEXTURE_RGBA, 0x00FF0000}, {EGL_TEXTURE_RGB, GREEN}};
    FOR_EACH(row, formats) {
        EGLSurface pbuffer = open_texture_pbuffer(row->format);
        clear_pbuffer(pbuffer);
        CHECK(eglBindTexImage(egl, pbuffer, EGL_BACK_BUFFER));
        CHECK_EQUAL(textured_color(), row->color);
        CHECK_EGL_ERROR(eglBindTexImage(egl, pbuffer, EGL_BACK_BUFFER), EGL_BAD_ACCESS);
        CHECK(eglReleaseTexImage(egl, pbuffer, EGL_BACK_BUFFER));
        CHECK_EQUAL(textured_color(), WHITE);
    }
}

TEST(defining_the_texture_anew_releases_the_pbuffer_unchanged) {
    open_es_context(1, 4, 4);
    EGLSurface pbuffer = open_texture_pbuffer(EGL_TEXTURE_RGBA);
    clear_pbuffer(pbuffer);
    CHECK(eglBindTexImage(egl, pbuffer, EGL_BACK_BUFFER));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[16]){0});
    CHECK_EQUAL(textured_color(), 0);
    CHECK(eglBindTexImage(egl, pbuffer, EGL_BACK_BUFFER));
    CHECK_EQUAL(textured_color(), 0x00FF0000);
}

TEST(only_the_back_buffer_of_a_pbuffer_with_a_texture_format_can_be_bound) {
    open_es_context(1, 4, 4);
    CHECK_EGL_ERROR(eglBindTexImage(egl, eglGetCurrentSurface(EGL_DRAW), EGL_BACK_BUFFER), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(eglBindTexImage(egl, open_texture_pbuffer(EGL_TEXTURE_RGB), EGL_SINGLE_BUFFER), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(eglReleaseTexImage(egl, EGL_NO_SURFACE, EGL_BACK_BUFFER), EGL_BAD_SURFACE);
}

/* OpenGL ES 1.1, sections 2.3 and 6.1.2. */
TEST(fixed_point_commands_scale_numbers_and_not_enums) {
    enum { ONE = 1 << 16 };
    open_es_context(1, 4, 4);
    GLfixed value;
    glFogx(GL_FOG_START, -3 * ONE / 2);
    glFogx(GL_FOG_MODE, GL_EXP2);
    GLfloat start;
    glGetFloatv(GL_FOG_START, &start);
    CHECK_EQUAL(start, -1.5);
    CHECK_EQUAL(integer(GL_FOG_MODE), GL_EXP2);
    glGetFixedv(GL_FOG_START, &value);
    CHECK_EQUAL(value, -3 * ONE / 2);
    glGetFixedv(GL_FOG_MODE, &value);
    CHECK_EQUAL(value, GL_EXP2);
    glFogf(GL_FOG_END, 1e9f);
    glGetFixedv(GL_FOG_END, &value);
    CHECK_EQUAL(value, INT32_MAX);
    CHECK_NO_ERROR();
}
