/* The framebuffers of OpenGL ES 2.0 and 3.0: completeness, queries, the choice of buffers, reads and blits. */
#include "es_images.h"

static GLenum status(void) {
    return glCheckFramebufferStatus(GL_FRAMEBUFFER);
}

/* As attach_renderbuffer, with the commands of OpenGL ES 2.0. */
static void attach_square(GLenum point, GLenum format, int side) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, format, side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
}

static void attach_level(GLuint texture, int level) {
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, level);
}

static GLint attachment_property(GLenum point, GLenum pname) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, pname, &value);
    return value;
}

static void open_with_framebuffer(int major) {
    open_es_context(major, 2, 2);
    bind_new_framebuffer();
}

static void check_renderbuffer_format(GLenum format, int is_offered) {
    CHECK_ERROR(attach_square(GL_COLOR_ATTACHMENT0, format, 1), is_offered ? GL_NO_ERROR : GL_INVALID_ENUM);
    CHECK_EQUAL(status(), is_offered ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

/* OpenGL ES 3.0, table 3.13, and the extensions that add to it. */
TEST(renderbuffers_have_sized_formats_that_are_renderable) {
    const GLenum since_2[] = {GL_RGB565, GL_RGBA8, GL_BGRA_EXT, GL_RG8, GL_RGB16F};
    const GLenum since_3[] = {GL_RGB10_A2, GL_SRGB8_ALPHA8, GL_RG32F, GL_RGBA16, GL_R16I};
    const GLenum never[] = {GL_RGBA, GL_SRGB8, GL_RGB32F, GL_RGB16, GL_RGB8I, GL_R8_SNORM, GL_RGB9_E5, GL_LUMINANCE8};
    for (int major = 2; major <= 3; major++) {
        open_with_framebuffer(major);
        FOR_EACH(format, since_2) check_renderbuffer_format(*format, 1);
        FOR_EACH(format, since_3) check_renderbuffer_format(*format, major == 3);
        FOR_EACH(format, never) check_renderbuffer_format(*format, 0);

        GLint initial_format;
        glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_INTERNAL_FORMAT, &initial_format);
        CHECK_EQUAL(initial_format, GL_RGBA4);
    }
}

TEST(floats_are_renderable_only_with_their_extensions) {
    hide_extensions("-GL_EXT_color_buffer_float -GL_EXT_color_buffer_half_float");
    open_with_framebuffer(3);
    CHECK_ERROR(attach_square(GL_COLOR_ATTACHMENT0, GL_RGBA16F, 1), GL_INVALID_ENUM);
    CHECK_ERROR(attach_square(GL_COLOR_ATTACHMENT0, GL_R11F_G11F_B10F, 1), GL_INVALID_ENUM);
}

TEST(not_every_texture_can_be_rendered_to) {
    const struct {
        GLenum format;
        GLenum type;
        GLenum status;
    } cases[] = {
        {GL_RGB, GL_UNSIGNED_BYTE, GL_FRAMEBUFFER_COMPLETE},
        {GL_BGRA_EXT, GL_UNSIGNED_BYTE, GL_FRAMEBUFFER_COMPLETE},
        {GL_RGBA, GL_HALF_FLOAT_OES, GL_FRAMEBUFFER_COMPLETE},
        {GL_RGBA, GL_FLOAT, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
        {GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
        {GL_ALPHA, GL_UNSIGNED_BYTE, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
    };
    open_with_framebuffer(3);
    attach_level(bind_nearest_texture(GL_TEXTURE_2D), 0);
    FOR_EACH(item, cases) {
        define_texel(item->format, item->format, item->type, NULL);
        CHECK_EQUAL(status(), item->status);
    }
}

/* OpenGL ES 2.0, section 4.4.5, and 3.0, section 4.4.4.2. */
TEST(version_2_needs_equal_sizes_and_version_3_one_image_for_depth_and_stencil) {
    for (int major = 2; major <= 3; major++) {
        open_with_framebuffer(major);
        attach_square(GL_COLOR_ATTACHMENT0, GL_RGBA4, 2);
        attach_square(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4);
        CHECK_EQUAL(status(), major == 2 ? GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS : GL_FRAMEBUFFER_COMPLETE);
        attach_square(GL_COLOR_ATTACHMENT0, GL_RGBA4, 4);
        attach_square(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 4);
        CHECK_EQUAL(status(), major == 2 ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED);
    }
}

/* OpenGL ES 3.0, section 4.4.4.1. */
TEST(an_attached_mipmap_is_one_of_a_complete_set) {
    open_with_framebuffer(3);
    attach_level(bind_nearest_texture(GL_TEXTURE_2D), 1);
    define_blank_level(0, 4);
    define_blank_level(1, 2);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    define_blank_level(2, 1);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_COMPLETE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGBA8, 4, 4);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_COMPLETE);
}

TEST(version_2_attaches_mipmaps_only_with_their_extension) {
    hide_extensions("-GL_OES_fbo_render_mipmap");
    open_with_framebuffer(2);
    CHECK_ERROR(attach_level(bind_nearest_texture(GL_TEXTURE_2D), 1), GL_INVALID_VALUE);
}

/* OpenGL ES 2.0, section 6.1.3, and 3.0, section 6.1.13. */
TEST(version_3_tells_more_of_attachments) {
    open_es_context(2, 2, 2);
    CHECK_ERROR(attachment_property(GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_OPERATION);
    bind_new_framebuffer();
    CHECK_EQUAL(attachment_property(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    CHECK_ERROR(attachment_property(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), GL_INVALID_ENUM);

    open_es_context(3, 2, 2);
    CHECK_EQUAL(attachment_property(GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    CHECK_EQUAL(attachment_property(GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), 8);
    CHECK_EQUAL(attachment_property(GL_STENCIL, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_UNSIGNED_INT);
    CHECK_ERROR(attachment_property(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_INVALID_ENUM);
    bind_new_framebuffer();
    CHECK_EQUAL(attachment_property(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), 0);
    attach_level(bind_nearest_texture(GL_TEXTURE_2D), 0);
    CHECK_EQUAL(attachment_property(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_NONE);
}

/* OpenGL ES 3.0, sections 4.2.1 and 4.3.1. */
TEST(the_default_buffer_is_back_and_attachments_stay_in_order) {
    const GLenum back = GL_BACK;
    const GLenum second[] = {GL_NONE, GL_COLOR_ATTACHMENT1};
    open_es_context(3, 2, 2);
    CHECK_EQUAL(integer(GL_DRAW_BUFFER0), GL_BACK);
    CHECK_EQUAL(integer(GL_READ_BUFFER), GL_BACK);
    CHECK_ERROR(glDrawBuffers(1, &back), GL_NO_ERROR);
    CHECK_ERROR(glDrawBuffers(0, &back), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadBuffer(GL_FRONT), GL_INVALID_ENUM);
    CHECK_ERROR(glReadBuffer(GL_COLOR_ATTACHMENT0), GL_INVALID_OPERATION);

    bind_new_framebuffer();
    CHECK_ERROR(glDrawBuffers(1, &back), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawBuffers(1, second + 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawBuffersEXT(2, second), GL_NO_ERROR);
    CHECK_EQUAL(integer(GL_DRAW_BUFFER1), GL_COLOR_ATTACHMENT1);
    CHECK_ERROR(glReadBuffer(GL_COLOR_ATTACHMENT31), GL_INVALID_OPERATION);
}

TEST(discarding_takes_the_names_of_the_bound_framebuffer) {
    const GLenum color = GL_COLOR_EXT;
    const GLenum attachment = GL_COLOR_ATTACHMENT0;
    open_es_context(2, 2, 2);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, 1, &color), GL_NO_ERROR);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, 1, &attachment), GL_INVALID_ENUM);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, 1, (GLenum[]){GL_BACK_LEFT}), GL_INVALID_ENUM);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_RENDERBUFFER, 1, &color), GL_INVALID_ENUM);
    bind_new_framebuffer();
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, 1, &attachment), GL_NO_ERROR);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, 1, &color), GL_INVALID_ENUM);
    CHECK_ERROR(glDiscardFramebufferEXT(GL_FRAMEBUFFER, -1, &attachment), GL_INVALID_VALUE);
}

/* OpenGL ES 3.0, section 4.3.2. */
TEST(a_buffer_is_read_in_the_format_of_its_kind_or_in_the_preferred_one) {
    const struct {
        GLenum buffer;
        GLenum format;
        GLenum type;
        GLenum error;
    } cases[] = {
        {GL_R8, GL_RGBA, GL_UNSIGNED_BYTE, GL_NO_ERROR},
        {GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, GL_NO_ERROR},
        {GL_RG16, GL_RGBA, GL_UNSIGNED_SHORT, GL_NO_ERROR},
        {GL_R16F, GL_RGBA, GL_FLOAT, GL_NO_ERROR},
        {GL_R8I, GL_RGBA_INTEGER, GL_INT, GL_NO_ERROR},
        {GL_RG16UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, GL_NO_ERROR},
        {GL_R8I, GL_RGBA_INTEGER, GL_UNSIGNED_INT, GL_INVALID_OPERATION},
        {GL_R11F_G11F_B10F, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
        {GL_RGBA8, GL_RGBA, GL_FLOAT, GL_INVALID_OPERATION},
        {GL_RGBA8, GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
        {GL_RGBA8, GL_DEPTH_COMPONENT, GL_FLOAT, GL_INVALID_ENUM},
        {GL_RGBA8, GL_RGBA, BAD_ENUM, GL_INVALID_ENUM},
    };
    GLuint pixel[4];
    open_with_framebuffer(3);
    FOR_EACH(item, cases) {
        attach_square(GL_COLOR_ATTACHMENT0, item->buffer, 1);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, item->format, item->type, pixel), item->error);
        GLenum format = integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT);
        GLenum type = integer(GL_IMPLEMENTATION_COLOR_READ_TYPE);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, format, type, pixel), GL_NO_ERROR);
    }
}

TEST(version_2_reads_bgra_and_half_floats_within_a_bound) {
    GLubyte bytes[4];
    GLushort halves[4];
    open_es_context(2, 2, 2);
    glClearColor(0.2f, 0.4f, 0.6f, 0.8f);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadnPixelsEXT(0, 0, 1, 1, GL_BGRA_EXT, GL_UNSIGNED_BYTE, 4, bytes);
    CHECK_VALUES(bytes, 153, 102, 51, 204);
    CHECK_ERROR(glReadnPixelsEXT(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 3, bytes), GL_INVALID_OPERATION);

    bind_new_framebuffer();
    attach_square(GL_COLOR_ATTACHMENT0, GL_RGBA16F_EXT, 1);
    glClearColor(2, -1, 0, 0.5f);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_EQUAL(integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), GL_HALF_FLOAT_OES);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_HALF_FLOAT_OES, halves);
    CHECK_VALUES(halves, 0x4000, 0xBC00, 0, 0x3800);
}

static GLint sample_counts_of(GLenum format) {
    GLint count = -1;
    glGetInternalformativ(GL_RENDERBUFFER, format, GL_NUM_SAMPLE_COUNTS, 1, &count);
    return count;
}

/* OpenGL ES 3.0, sections 4.4.2.1 and 6.1.15. */
TEST(integers_have_no_samples) {
    open_with_framebuffer(3);
    CHECK_EQUAL(sample_counts_of(GL_RGBA), 1);
    CHECK_EQUAL(sample_counts_of(GL_RGBA8UI), 0);
    CHECK_ERROR(sample_counts_of(GL_RG8_SNORM), GL_INVALID_ENUM);
    CHECK_ERROR(attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8UI, 1, 1, 1), GL_INVALID_OPERATION);
    int too_many = integer(GL_MAX_SAMPLES) + 1;
    CHECK_ERROR(attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, too_many, 1, 1), GL_INVALID_OPERATION);
}

static void blit_pixel_to(int x) {
    glBlitFramebuffer(0, 0, 1, 1, x, 0, x + 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

/* OpenGL ES 3.0, section 4.3.3. */
TEST(a_blit_only_resolves_samples_and_never_goes_to_its_source) {
    open_es_context(3, 2, 2);
    CHECK_ERROR(blit_pixel_to(1), GL_INVALID_OPERATION);

    GLuint multisampled = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 2, 2);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    CHECK_ERROR(blit_pixel_to(1), GL_INVALID_OPERATION);
    blit_pixel_to(0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    CHECK_PIXEL(0, 0, GREEN);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, multisampled);
    CHECK_ERROR(blit_pixel_to(0), GL_INVALID_OPERATION);
    bind_new_framebuffer();
    attach_square(GL_COLOR_ATTACHMENT0, GL_RGBA4, 2);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    CHECK_ERROR(blit_pixel_to(0), GL_INVALID_OPERATION);
}

/* 188 in sRGB is 128.2 in linear light. */
TEST(a_blit_decodes_srgb) {
    open_with_framebuffer(3);
    attach_level(bind_nearest_texture(GL_TEXTURE_2D), 0);
    define_texel(GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){188, 188, 188, 188});
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    blit_pixel_to(0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    CHECK_PIXEL(0, 0, 0x808080BC);
}
