/* What the core profile takes away from textures and framebuffers (OpenGL 3.3 core, section E.2.2). */
#include "texture_probe.h"

static void define_image(GLenum internal, GLenum format, int border) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 4, 4, border, format, GL_UNSIGNED_BYTE, NULL);
}

TEST(only_generated_names_can_be_bound) {
    open_core_context(SIDE, SIDE);
    CHECK_ERROR(glBindTexture(GL_TEXTURE_2D, 7), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindRenderbuffer(GL_RENDERBUFFER, 7), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindFramebuffer(GL_FRAMEBUFFER, 7), GL_INVALID_OPERATION);
    CHECK_EQUAL(glIsTexture(7), GL_FALSE);
}

TEST(there_are_no_borders_and_no_formats_of_luminance) {
    const GLenum formats[] = {3, GL_ALPHA, GL_LUMINANCE8, GL_INTENSITY16F_ARB, GL_ALPHA8_SNORM, GL_COMPRESSED_ALPHA};
    open_core_context(SIDE, SIDE);
    bind_nearest_texture(GL_TEXTURE_2D);
    FOR_EACH(format, formats) {
        CHECK_ERROR(define_image(*format, GL_RED, 0), GL_INVALID_VALUE);
        CHECK_ERROR(open_color_buffer(*format, 0), GL_INVALID_ENUM);
        CHECK_ERROR(glTexBuffer(GL_TEXTURE_BUFFER, *format, 0), GL_INVALID_ENUM);
    }
    CHECK_ERROR(define_image(GL_LUMINANCE8UI_EXT, GL_RED_INTEGER, 0), GL_INVALID_VALUE);
    CHECK_ERROR(define_image(GL_R8, GL_RED, 1), GL_INVALID_VALUE);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
    CHECK_EQUAL(level_property(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_R8);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_RED), GL_INVALID_ENUM);
}

TEST(a_depth_is_read_as_red) {
    GLuint vertex_array;
    open_core_context(SIDE, SIDE);
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    bind_nearest_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.2});
    use_shaders("#version 330\n"
                "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }",
                "#version 330\n"
                "uniform sampler2D s; out vec4 color; void main() { color = texture(s, vec2(0)); }");
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(1, 1, 0x330000FF);
}
