/* What becomes of fragments' colours: integers, a second source, clamping, the sample mask, and glClearBuffer. */
#include "pipeline.h"

TEST(integers_are_not_blended_but_masked_and_combined_by_logic) {
    open_pipeline();
    draw_to_format(GL_RGBA16I, 0);
    use_shaders(COVERING_SHADER, GLSL_330 "out ivec4 color; void main() { color = ivec4(-3, 0x0FF0, 7, 0); }");
    glClearBufferiv(GL_COLOR, 0, (GLint[]){100, 0x00FF, -9, 0});
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_ONE);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_cover();
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    draw_cover();
    CHECK_EQUAL(integer_at(5, 5, 0), -3);
    CHECK_EQUAL(integer_at(5, 5, 1), 0x0F0F);
    CHECK_EQUAL(integer_at(5, 5, 2), -9);
}

TEST(an_integer_buffer_skips_the_alpha_test_and_refuses_fixed_function) {
    open_canvas(SIDE, SIDE);
    draw_to_format(GL_RGBA8I, 0);
    glClearColorIiEXT(-1, 2, 3, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_ERROR(fill(), GL_INVALID_OPERATION);
    CHECK_EQUAL(integer_at(0, 0, 0), -1);
    use_shaders(COVERING_SHADER, GLSL_330 "out ivec4 color; void main() { color = ivec4(5); }");
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_NEVER, 0);
    draw_cover();
    CHECK_EQUAL(integer_at(0, 0, 0), 5);
}

TEST(a_second_colour_weighs_the_blend) {
    open_pipeline();
    use_shaders(COVERING_SHADER, GLSL_330 "layout(location = 0) out vec4 color;"
                                          "layout(location = 0, index = 1) out vec4 weight;"
                                          "void main() {"
                                          "    color = vec4(1, 1, 0, 1);"
                                          "    weight = vec4(0.2, 2, 0.6, 0.4);"
                                          "}");
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR, GL_ZERO, GL_SRC1_ALPHA);
    draw_cover();
    CHECK_PIXEL(0, 0, 0x33FF6666);

    draw_to_format(GL_RGBA8, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 0, SIDE, SIDE);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    CHECK_ERROR(draw_cover(), GL_INVALID_OPERATION);
}

/* Draws the colour (2, -1, 0, 1) by fixed function. */
static void check_clamping(GLenum vertex, GLenum fragment, float red, float green) {
    glClampColor(GL_CLAMP_VERTEX_COLOR, vertex);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, fragment);
    glColor3f(2, -1, 0);
    fill();
    CHECK_EQUAL(float_at(1, 1, 0), red);
    CHECK_EQUAL(float_at(1, 1, 1), green);
}

TEST(colours_are_clamped_where_the_state_says) {
    open_canvas(SIDE, SIDE);
    draw_to_format(GL_RGBA32F, 0);
    CHECK_EQUAL(integer(GL_CLAMP_VERTEX_COLOR), GL_TRUE);
    CHECK_EQUAL(integer(GL_CLAMP_FRAGMENT_COLOR), GL_FIXED_ONLY);
    check_clamping(GL_TRUE, GL_FALSE, 1, 0);
    check_clamping(GL_FALSE, GL_TRUE, 1, 0);
    check_clamping(GL_FIXED_ONLY, GL_FIXED_ONLY, 2, -1);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 2);
    glColor4f(7, 0, 0, 3);
    fill();
    CHECK_EQUAL(float_at(1, 1, 0), 7);
    CHECK_ERROR(glClampColor(GL_CLAMP_READ_COLOR, GL_BLEND), GL_INVALID_ENUM);
}

/* The red runs from -1 to 3 across the canvas, and is clamped only at each fragment. */
TEST(unclamped_vertex_colours_are_interpolated_before_a_byte_buffer_clamps_them) {
    open_canvas(SIDE, SIDE);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
    glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < 4; i++) {
        glColor3f(i / 2 * 4 - 1, 0, 0);
        glVertex2i(i / 2 * SIDE, i % 2 * SIDE);
    }
    glEnd();
    CHECK_PIXEL(7, 3, BLACK);
    CHECK_PIXEL_NEAR(11, 3, 0x700000FF, 1);
    CHECK_PIXEL(16, 3, RED);
}

TEST(the_sample_mask_keeps_some_samples) {
    open_pipeline();
    GLuint framebuffer = open_framebuffer(SIDE, SIDE, 4);
    use_shaders(COVERING_SHADER, WHITE_SHADER);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0xF4);
    draw_cover();
    show_framebuffer(framebuffer, SIDE, SIDE);
    CHECK_PIXEL_NEAR(4, 4, 0x40404040, 1);
    CHECK_ERROR(glSampleMaski(1, 0), GL_INVALID_VALUE);
}

TEST(each_buffer_is_cleared_by_itself) {
    open_pipeline();
    open_framebuffer(SIDE, SIDE, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT3, GL_RGBA32UI, 0, SIDE, SIDE);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT3, GL_COLOR_ATTACHMENT0});
    glClearBufferuiv(GL_COLOR, 0, (GLuint[]){123456789, 0, 0, 0});
    glClearBufferfv(GL_COLOR, 1, (GLfloat[]){0, 2, 0, 1});
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 0x35);
    glStencilMask(0x0F);
    glClearBufferiv(GL_STENCIL, 0, &(GLint){0x17});

    CHECK_ERROR(glClearBufferuiv(GL_STENCIL, 0, (GLuint[4]){0}), GL_INVALID_ENUM);
    CHECK_ERROR(glClearBufferfv(GL_DEPTH, 1, (GLfloat[4]){0}), GL_INVALID_VALUE);
    CHECK_ERROR(glClearBufferfv(GL_COLOR, -1, (GLfloat[4]){0}), GL_INVALID_VALUE);
    CHECK_PIXEL(9, 9, GREEN);
    GLuint depth_and_stencil;
    glReadPixels(9, 9, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &depth_and_stencil);
    CHECK_NEAR(depth_and_stencil >> 8, 0x800000, 1);
    CHECK_EQUAL(depth_and_stencil & 0xFF, 0x37);
    glReadBuffer(GL_COLOR_ATTACHMENT3);
    CHECK_EQUAL(integer_at(9, 9, 0), 123456789);
}
