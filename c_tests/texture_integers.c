/* Integer formats (OpenGL 3.3, sections 3.7.4, 3.8.3 and 4.3.2, and EXT_texture_integer). */
#include "texture_probe.h"

static void upload_texel(GLenum internal, GLenum format, GLenum type, const void *texel) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, type, texel);
}

/* The next call overwrites the result. */
static const GLint *signed_texel(void) {
    static GLint texel[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, texel);
    return texel;
}

/* Binds a new framebuffer whose colour buffer is a new texture of one texel. */
static GLuint open_texel(GLenum internal, const GLint texel[4]) {
    GLuint texture = bind_nearest_texture(GL_TEXTURE_2D);
    upload_texel(internal, GL_RGBA_INTEGER, GL_INT, texel);
    GLuint framebuffer = bind_new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return framebuffer;
}

static void blit_texel(GLuint from, GLuint to, GLenum filter) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, filter);
}

TEST(integers_are_clamped_to_the_format_on_the_way_in) {
    const GLint given[] = {-200, 100, 70000, 5};
    const struct {
        GLenum internal;
        double expected[4];
    } formats[] = {
        {GL_RGBA8I, {-128, 100, 127, 5}},       {GL_RGBA8UI, {0, 100, 255, 5}},
        {GL_RGB16I, {-200, 100, 32767, 1}},     {GL_RG16UI, {0, 100, 0, 1}},
        {GL_RGBA32I, {-200, 100, 70000, 5}},    {GL_RGBA32UI, {0, 100, 70000, 5}},
        {GL_RGB10_A2UI, {0, 100, 1023, 3}},     {GL_ALPHA8I_EXT, {0, 0, 0, 5}},
        {GL_INTENSITY16I_EXT, {-200, 0, 0, 1}}, {GL_LUMINANCE_ALPHA32I_EXT, {-200, 0, 0, 5}},
    };
    open_context(SIDE, SIDE);
    FOR_EACH(format, formats) {
        upload_texel(format->internal, GL_RGBA_INTEGER, GL_INT, given);
        for (int i = 0; i < 4; i++)
            CHECK_EQUAL(signed_texel()[i], format->expected[i]);
    }
    upload_texel(GL_R32I, GL_RED_INTEGER, GL_UNSIGNED_INT, (GLuint[]){UINT32_MAX});
    CHECK_VALUES(signed_texel(), INT32_MAX);
    CHECK_NO_ERROR();
}

TEST(integers_are_clamped_to_the_type_on_the_way_out) {
    open_context(SIDE, SIDE);
    upload_texel(GL_RGBA32I, GL_BGRA_INTEGER, GL_INT, (GLint[]){300, 2, -300, 40});
    GLbyte bytes[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_BYTE, bytes);
    CHECK_VALUES(bytes, -128, 2, 127, 40);
    GLushort shorts[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_BGR_INTEGER, GL_UNSIGNED_SHORT, shorts);
    CHECK_VALUES(shorts, 300, 2, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_UNSIGNED_SHORT_4_4_4_4, shorts);
    CHECK_EQUAL(shorts[0], 0x02FF);

    upload_texel(GL_RGB10_A2UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT_2_10_10_10_REV, (GLuint[]){2u << 30 | 3 << 20 | 1000});
    CHECK_VALUES(signed_texel(), 1000, 0, 3, 2);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE), 2);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_RED_TYPE), GL_UNSIGNED_INT);
}

TEST(pixel_transfer_leaves_integers_alone) {
    open_context(SIDE, SIDE);
    glPixelTransferf(GL_RED_SCALE, 2);
    glPixelTransferf(GL_GREEN_BIAS, 1);
    open_texel(GL_RGBA16I, (GLint[]){1, 2, 3, 4});
    GLint pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, pixel);
    CHECK_VALUES(pixel, 1, 2, 3, 4);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA_INTEGER_EXT, GL_INT, pixel);
    CHECK_VALUES(pixel, 1 + 2 + 3, 4);
    CHECK_STATE(GL_RGBA_INTEGER_MODE_EXT, GL_TRUE);
}

TEST(integers_and_other_colours_do_not_convert) {
    GLint pixel[4] = {0};
    open_context(SIDE, SIDE);
    CHECK_ERROR(upload_texel(GL_RGBA8, GL_RGBA_INTEGER, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(upload_texel(GL_RGBA8I, GL_RGBA, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(upload_texel(GL_RGBA8I, GL_RGBA_INTEGER, GL_FLOAT, pixel), GL_INVALID_ENUM);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_R8I, 0, 0, 1, 1, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawPixels(1, 1, GL_RGBA_INTEGER, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGBA, 1, GL_RGBA_INTEGER, GL_INT, pixel), GL_INVALID_ENUM);
    open_texel(GL_RGBA8I, pixel);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_INT, pixel), GL_INVALID_OPERATION);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
}

TEST(blits_and_copies_keep_integers) {
    const GLint zeros[4] = {0};
    open_context(SIDE, SIDE);
    GLuint source = open_texel(GL_RGBA32I, (GLint[]){-1, 1000, 3, 4});
    bind_nearest_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RG16UI, 0, 0, 1, 1, 0);
    CHECK_VALUES(signed_texel(), 0, 1000, 0, 1);

    GLuint multisampled = open_color_buffer(GL_RGBA16I, 4);
    GLuint unsigned_bytes = open_texel(GL_RGBA8UI, zeros);
    GLuint signed_bytes = open_texel(GL_RGBA8I, zeros);
    blit_texel(source, multisampled, GL_NEAREST);
    blit_texel(multisampled, signed_bytes, GL_NEAREST);
    CHECK_VALUES(signed_texel(), -1, 127, 3, 4);
    CHECK_ERROR(blit_texel(source, signed_bytes, GL_LINEAR), GL_INVALID_OPERATION);
    CHECK_ERROR(blit_texel(source, unsigned_bytes, GL_NEAREST), GL_INVALID_OPERATION);
    CHECK_ERROR(blit_texel(source, 0, GL_NEAREST), GL_INVALID_OPERATION);
    CHECK_ERROR(blit_texel(0, source, GL_NEAREST), GL_INVALID_OPERATION);
}

TEST(lookups_give_integers_and_their_border) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    upload_texel(GL_RG8I, GL_RG_INTEGER, GL_BYTE, (GLbyte[]){-7, 9});
    CHECK_LOOKUP("isampler2D", "texture(s, vec2(0.5))", -7, 9, 0, 1);
    CHECK_LOOKUP("isampler2D", "texelFetch(s, ivec2(0), 0)", -7, 9, 0, 1);
    CHECK_LOOKUP("isampler2D", "textureGather(s, vec2(0.5))", -7, -7, -7, -7);

    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLint[]){-1000, 5, 6, 7});
    CHECK_LOOKUP("isampler2D", "texture(s, vec2(2))", -128, 5, 0, 1);
    GLint border[4];
    glGetTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
    CHECK_VALUES(border, -1000, 5, 6, 7);

    /* A filter that mixes makes the texture incomplete. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    CHECK_LOOKUP("isampler2D", "texture(s, vec2(0.5))", 0, 0, 0);

    bind_nearest_texture(GL_TEXTURE_2D);
    upload_texel(GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, (GLuint[]){0x7F800001});
    CHECK_LOOKUP("usampler2D", "texture(s, vec2(0.5)) - uvec4(0x7F800000u, 0u, 0u, 0u)", 1, 0, 0, 1);
}

TEST(a_context_without_integers_refuses_their_formats) {
    hide_extensions("-GL_EXT_texture_integer -GL_ARB_texture_rgb10_a2ui");
    open_context_of_version("2.1", SIDE, SIDE);
    CHECK_ERROR(upload_texel(GL_R8UI, GL_RG_INTEGER, GL_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(open_color_buffer(GL_R8UI, 0), GL_INVALID_ENUM);
}
