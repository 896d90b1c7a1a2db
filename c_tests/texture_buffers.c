/* Buffer textures (OpenGL 3.3, section 3.8.7, ARB_texture_buffer_object_rgb32 and ARB_texture_buffer_range). */
#include "texture_probe.h"

/* Binds a new buffer with these bytes, and makes it the store of the bound buffer texture. */
static GLuint attach_bytes(GLenum format, const void *bytes, int size) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, size, bytes, GL_STATIC_DRAW);
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer);
    return buffer;
}

TEST(texels_have_their_channels_in_order_and_no_padding) {
    open_probe();
    GLuint buffer = attach_bytes(GL_RGBA8, (GLubyte[]){0, 0, 0, 0, 51, 102, 153, 204}, 8);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 1)", 0.2, 0.4, 0.6, 0.8);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_LUMINANCE8_ALPHA8, buffer);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 3)", 0.6, 0.6, 0.6, 0.8);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R8I, buffer);
    CHECK_LOOKUP("isamplerBuffer", "texelFetch(s, 7)", 204 - 256, 0, 0, 1);

    buffer = attach_bytes(GL_RGB32F, counting(), 8 * sizeof(GLfloat));
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 1)", 3, 4, 5, 1);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32F, buffer);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 3)", 6, 7, 0, 1);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 1)", 4, 5, 6, 7);
}

TEST(only_whole_texels_of_the_range_can_be_fetched) {
    open_probe();
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 0)", 0, 0, 0, 0);
    CHECK_LOOKUP("samplerBuffer", "textureSize(s)", 0);
    GLuint buffer = attach_bytes(GL_R32F, counting(), 64 * sizeof(GLfloat));
    int offset = integer(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_R32F, buffer, offset, 11);
    CHECK_LOOKUP("samplerBuffer", "textureSize(s)", 2);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 1)", offset / 4 + 1, 0, 0, 1);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 2)", 0, 0, 0, 0);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, -1)", 0, 0, 0, 0);

    /* The buffer shrinks to end inside the range, and then before it. */
    glBufferData(GL_TEXTURE_BUFFER, offset + 4, counting(), GL_STATIC_DRAW);
    CHECK_LOOKUP("samplerBuffer", "textureSize(s)", 1);
    glBufferData(GL_TEXTURE_BUFFER, 3, counting(), GL_STATIC_DRAW);
    CHECK_LOOKUP("samplerBuffer", "texelFetch(s, 0)", 0, 0, 0, 0);
}

TEST(each_draw_sees_the_buffer_as_it_was_then) {
    open_probe();
    GLuint buffer = attach_bytes(GL_R32F, counting(), 8);
    evaluate("samplerBuffer", "texelFetch(s, 1)");
    glRecti(0, 0, 1, 1);
    glBufferSubData(GL_TEXTURE_BUFFER, 4, 4, (GLfloat[]){10});
    glRecti(1, 0, 2, 1);
    glBufferData(GL_TEXTURE_BUFFER, 8, (GLfloat[]){0, 20}, GL_STATIC_DRAW);
    glRecti(2, 0, 3, 1);
    /* The texture keeps a buffer that has lost its name. */
    glDeleteBuffers(1, &buffer);
    glRecti(3, 0, 4, 1);
    GLfloat pixels[4];
    glReadPixels(0, 0, 4, 1, GL_RED, GL_FLOAT, pixels);
    CHECK_VALUES(pixels, 1, 10, 20, 20);
}

TEST(a_buffer_texture_describes_its_store) {
    open_context(SIDE, SIDE);
    CHECK_STATE(GL_TEXTURE_BUFFER_FORMAT_ARB, GL_LUMINANCE8);
    GLuint buffer = attach_bytes(GL_RG16F, counting(), 400);
    CHECK_STATE(GL_TEXTURE_BUFFER_DATA_STORE_BINDING, buffer);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_BUFFER_SIZE), 400);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_RG16F, buffer, 256, 40);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_BUFFER_OFFSET), 256);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 10);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_GREEN_SIZE), 16);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, 0, -1, -1);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_BUFFER_OFFSET), 0);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_R8);
    CHECK_NO_ERROR();
}

TEST(bad_stores_are_refused) {
    const GLenum formats[] = {GL_RGBA,      GL_RGB8,       GL_RGB16F,       GL_RGB10_A2,          GL_RGB10_A2UI,
                              GL_RG8_SNORM, GL_LUMINANCE4, GL_SRGB8_ALPHA8, GL_DEPTH_COMPONENT32F};
    open_context(SIDE, SIDE);
    GLuint buffer = attach_bytes(GL_R8, counting(), 512);
    FOR_EACH(format, formats) {
        CHECK_ERROR(glTexBuffer(GL_TEXTURE_BUFFER, *format, buffer), GL_INVALID_ENUM);
    }
    CHECK_ERROR(glTexBuffer(GL_TEXTURE_1D, GL_R8, buffer), GL_INVALID_ENUM);
    CHECK_ERROR(glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, buffer + 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, 1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, -256, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, 0, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glTexBufferRange(GL_TEXTURE_BUFFER, GL_R8, buffer, 256, INTPTR_MAX), GL_INVALID_VALUE);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_BUFFER, GL_TEXTURE_MAX_LEVEL, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage1D(GL_TEXTURE_BUFFER, 0, GL_R8, 1, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_BUFFER), GL_INVALID_ENUM);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 512);
}
