/* EGL images, and the textures and renderbuffers that share their storage (EGL 1.5, section 3.9; OES_EGL_image). */
#include "checks.h"
#include "colors.h"
#include "egl.h"

enum { SIZE = 4, MAX_TEXELS = SIZE * SIZE * SIZE };

/* Each has a share group of its own. */
static EGLContext open_egl_context(void) {
    start_surfaceless();
    return bind_without_surface(eglCreateContext(egl, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL));
}

static const uint32_t *texels_of(uint32_t color) {
    static uint32_t texels[MAX_TEXELS];
    FOR_EACH(texel, texels) {
        *texel = color;
    }
    return texels;
}

#define COLORS GL_RGBA, GL_UNSIGNED_INT_8_8_8_8

static void define_level(GLenum target, int level, uint32_t color) {
    glTexImage2D(target, level, GL_RGBA8, SIZE >> level, SIZE >> level, 0, COLORS, texels_of(color));
}

static void overwrite(uint32_t color) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, COLORS, texels_of(color));
}

static GLuint new_source(uint32_t color) {
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    define_level(GL_TEXTURE_2D, 0, color);
    return texture;
}

static EGLImage image_with(EGLenum target, GLuint name, EGLint attribute, EGLint value) {
    EGLClientBuffer buffer = (EGLClientBuffer)(uintptr_t)name;
    return eglCreateImageKHR(egl, eglGetCurrentContext(), target, buffer, (EGLint[]){attribute, value, EGL_NONE});
}

static EGLImage image_of(EGLenum target, GLuint name) {
    return eglCreateImage(egl, eglGetCurrentContext(), target, (EGLClientBuffer)(uintptr_t)name, NULL);
}

static GLuint new_target(EGLImage image) {
    CHECK(image);
    GLuint texture = bind_new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image), GL_NO_ERROR);
    return texture;
}

/* Binds a new framebuffer whose colour is a renderbuffer that has the image. */
static void draw_to(EGLImage image) {
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_R8, 0, 1, 1);
    CHECK_ERROR(glEGLImageTargetRenderbufferStorageOES(GL_RENDERBUFFER, image), GL_NO_ERROR);
}

static void clear_to_blue(void) {
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* The first texel of a slice of the bound texture. */
static uint32_t stored_color(GLenum target, int slice) {
    uint32_t texels[MAX_TEXELS] = {0};
    glGetTexImage(target, 0, COLORS, texels);
    return texels[slice * SIZE * SIZE];
}

static uint32_t color_of(GLuint texture) {
    glBindTexture(GL_TEXTURE_2D, texture);
    return stored_color(GL_TEXTURE_2D, 0);
}

TEST(each_sibling_sees_what_another_writes) {
    open_egl_context();
    GLuint source = new_source(RED);
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, source);
    GLuint target = new_target(image);
    CHECK_EQUAL(color_of(target), RED);
    overwrite(GREEN);
    CHECK_EQUAL(color_of(source), GREEN);
    draw_to(image);
    CHECK_PIXEL(SIZE - 1, SIZE - 1, GREEN);
    clear_to_blue();
    CHECK_EQUAL(color_of(source), BLUE);
    CHECK_EQUAL(color_of(target), BLUE);
}

static uint32_t sampled_color(void) {
    glRectf(-1, -1, 1, 1);
    return pixel_at(0, 0);
}

TEST(a_draw_samples_what_another_share_group_has_written_since_the_last) {
    EGLContext producer = open_egl_context();
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, new_source(RED));
    draw_to(image);

    EGLContext consumer = open_egl_context();
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, SIZE, SIZE);
    glViewport(0, 0, SIZE, SIZE);
    new_target(image);
    glEnable(GL_TEXTURE_2D);
    CHECK_EQUAL(sampled_color(), RED);

    bind_without_surface(producer);
    overwrite(GREEN);
    bind_without_surface(consumer);
    CHECK_EQUAL(sampled_color(), GREEN);

    bind_without_surface(producer);
    clear_to_blue();
    bind_without_surface(consumer);
    CHECK_EQUAL(sampled_color(), BLUE);
}

TEST(a_sibling_that_is_defined_anew_leaves_the_others_alone) {
    open_egl_context();
    GLuint source = new_source(RED);
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, source);
    define_level(GL_TEXTURE_2D, 0, GREEN);
    GLuint kept = new_target(image);
    CHECK_EQUAL(color_of(kept), RED);

    GLuint with_mipmaps = new_target(image);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_EQUAL(color_of(with_mipmaps), RED);
    overwrite(BLUE);
    CHECK_EQUAL(color_of(kept), RED);
    CHECK_EQUAL(color_of(source), GREEN);
}

TEST(a_source_stays_a_sibling_when_its_other_levels_are_defined) {
    open_egl_context();
    GLuint source = new_source(RED);
    GLuint target = new_target(image_of(EGL_GL_TEXTURE_2D, source));
    glBindTexture(GL_TEXTURE_2D, source);
    glGenerateMipmap(GL_TEXTURE_2D);
    overwrite(GREEN);
    CHECK_EQUAL(color_of(target), GREEN);
}

TEST(a_target_loses_its_old_levels) {
    open_egl_context();
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, new_source(RED));
    new_source(GREEN);
    define_level(GL_TEXTURE_2D, 1, GREEN);
    glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image);
    GLint width;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &width);
    CHECK_EQUAL(width, 0);
}

TEST(the_storage_outlives_the_source_and_the_image) {
    open_egl_context();
    GLuint source = new_source(RED);
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, source);
    glDeleteTextures(1, &source);
    GLuint target = new_target(image);
    CHECK(eglDestroyImage(egl, image));
    CHECK_EQUAL(color_of(target), RED);
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image), GL_INVALID_VALUE);
    CHECK_EGL_ERROR(eglDestroyImageKHR(egl, image), EGL_BAD_PARAMETER);
}

TEST(a_level_a_face_and_a_renderbuffer_can_be_sources) {
    open_egl_context();
    GLuint mipmapped = new_source(RED);
    define_level(GL_TEXTURE_2D, 1, GREEN);
    define_level(GL_TEXTURE_2D, 2, BLUE);
    CHECK_EQUAL(color_of(new_target(image_with(EGL_GL_TEXTURE_2D, mipmapped, EGL_GL_TEXTURE_LEVEL, 1))), GREEN);

    GLuint cube = bind_new_texture(GL_TEXTURE_CUBE_MAP);
    for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; face <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z; face++)
        define_level(face, 0, face == GL_TEXTURE_CUBE_MAP_NEGATIVE_Y ? YELLOW : RED);
    CHECK_EQUAL(color_of(new_target(image_of(EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube))), YELLOW);
    overwrite(GREEN);
    CHECK_EQUAL(stored_color(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0), GREEN);

    bind_new_framebuffer();
    GLuint renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, SIZE, SIZE);
    clear_to_blue();
    CHECK_EQUAL(color_of(new_target(image_of(EGL_GL_RENDERBUFFER, renderbuffer))), BLUE);
}

static GLuint new_volume(uint32_t color) {
    GLuint volume = bind_new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, SIZE, SIZE, SIZE, 0, COLORS, texels_of(color));
    return volume;
}

TEST(a_slice_of_a_3d_texture_is_shared_both_ways) {
    open_egl_context();
    EGLImage image = image_with(EGL_GL_TEXTURE_3D, new_volume(RED), EGL_GL_TEXTURE_ZOFFSET, 2);
    GLuint target = new_target(image);
    CHECK_EQUAL(color_of(target), RED);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 2, SIZE, SIZE, 1, COLORS, texels_of(GREEN));
    CHECK_EQUAL(color_of(target), GREEN);

    draw_to(image);
    clear_to_blue();
    CHECK_EQUAL(stored_color(GL_TEXTURE_3D, 1), RED);
    CHECK_EQUAL(stored_color(GL_TEXTURE_3D, 2), BLUE);
    CHECK_EQUAL(stored_color(GL_TEXTURE_3D, 3), RED);

    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, SIZE, SIZE, SIZE, 0, COLORS, texels_of(YELLOW));
    CHECK_EQUAL(color_of(target), BLUE);
}

TEST(an_unfit_source_gets_the_specified_error) {
    open_egl_context();
    GLuint source = new_source(RED);
    EGLClientBuffer buffer = (EGLClientBuffer)(uintptr_t)source;
    CHECK_EGL_ERROR(eglCreateImage(egl, EGL_NO_CONTEXT, EGL_GL_TEXTURE_2D, buffer, NULL), EGL_BAD_CONTEXT);
    CHECK_EGL_ERROR(image_of(EGL_NONE, source), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, 0), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_3D, source), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_of(EGL_GL_RENDERBUFFER, source), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(image_with(EGL_GL_TEXTURE_2D, source, EGL_WIDTH, 1), EGL_BAD_PARAMETER);

    /* Two of three levels are incomplete. */
    define_level(GL_TEXTURE_2D, 1, RED);
    CHECK_EGL_ERROR(image_of(EGL_GL_TEXTURE_2D, source), EGL_BAD_PARAMETER);
    define_level(GL_TEXTURE_2D, 2, RED);
    CHECK_EGL_ERROR(image_with(EGL_GL_TEXTURE_2D, source, EGL_GL_TEXTURE_LEVEL, 3), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(image_with(EGL_GL_TEXTURE_2D, source, EGL_GL_TEXTURE_LEVEL, -1), EGL_BAD_MATCH);
    CHECK_EGL_ERROR(image_with(EGL_GL_TEXTURE_3D, new_volume(RED), EGL_GL_TEXTURE_ZOFFSET, SIZE), EGL_BAD_PARAMETER);

    bind_new_framebuffer();
    GLuint multisampled = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, SIZE, SIZE);
    CHECK_EGL_ERROR(image_of(EGL_GL_RENDERBUFFER, multisampled), EGL_BAD_PARAMETER);
}

TEST(an_unfit_target_gets_the_specified_error) {
    open_egl_context();
    EGLImage image = image_of(EGL_GL_TEXTURE_2D, new_source(RED));
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_3D, image), GL_INVALID_ENUM);
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glEGLImageTargetRenderbufferStorageOES(GL_TEXTURE_2D, image), GL_INVALID_ENUM);
    CHECK_ERROR(glEGLImageTargetRenderbufferStorageOES(GL_RENDERBUFFER, image), GL_INVALID_OPERATION);

    GLuint immutable = bind_new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RED_RGTC1, SIZE, SIZE);
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image), GL_INVALID_OPERATION);

    bind_new_framebuffer();
    GLuint stencil = attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0, SIZE, SIZE);
    EGLImage compressed = image_of(EGL_GL_TEXTURE_2D, immutable);
    CHECK_ERROR(glEGLImageTargetRenderbufferStorageOES(GL_RENDERBUFFER, compressed), GL_INVALID_OPERATION);
    new_source(RED);
    CHECK_ERROR(glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image_of(EGL_GL_RENDERBUFFER, stencil)),
                GL_INVALID_OPERATION);
}
