/* Where the draws of OpenGL ES 2.0 and 3.0 differ from those of the core profile. */
#include "es.h"
#include "pipeline.h"

static void use_point_shaders(void) {
    use_shaders("attribute vec4 position; void main() { gl_Position = position; gl_PointSize = 6.; }",
                "void main() { gl_FragColor = vec4(step(.5, gl_PointCoord), 0, 1); }");
}

/* The coordinates start at the top left. */
TEST(points_are_sprites_of_the_shaders_size_and_come_from_client_arrays) {
    open_es_context(2, SIDE, SIDE);
    use_point_shaders();
    glVertexAttribPointer(0, 2, GL_HALF_FLOAT_OES, GL_FALSE, 0, (GLushort[]){0x3800, 0});
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE - 6 * 6);
    CHECK_PIXEL(26, 18, RED);
    CHECK_PIXEL(21, 13, GREEN);
    CHECK_NO_ERROR();
}

/* Each point's centre is one pixel outside the viewport, so two of its six columns are inside. */
TEST(a_point_is_cropped_at_the_edge_of_the_viewport) {
    open_es_context(2, SIDE, SIDE);
    use_point_shaders();
    glViewport(8, 8, 16, 16);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1.125f, 0, 1.125f, 0});
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_POINTS, 0, 1);
    glDrawArrays(GL_POINTS, 1, 1);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE - 2 * 2 * 6);
    CHECK_PIXEL(8, 18, RED);
    CHECK_PIXEL(23, 13, GREEN);
}

TEST(version_2_lacks_what_version_3_brings) {
    hide_extensions("-GL_OES_element_index_uint");
    for (int major = 2; major <= 3; major++) {
        GLenum error = major == 2 ? GL_INVALID_ENUM : GL_NO_ERROR;
        open_es_context(major, SIDE, SIDE);
        CHECK_ERROR(glVertexAttribPointer(0, 2, GL_INT, GL_FALSE, 0, NULL), error);
        CHECK_ERROR(glVertexAttribPointer(0, 2, GL_HALF_FLOAT, GL_FALSE, 0, NULL), error);
        CHECK_ERROR(glDrawElements(GL_POINTS, 0, GL_UNSIGNED_INT, NULL), error);
        CHECK_ERROR(glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE), error);
        CHECK_ERROR(glEnable(GL_CLIP_DISTANCE0 + 9), error);
        CHECK_ERROR(glEnable(GL_TEXTURE_2D), GL_INVALID_ENUM);
    }
}

TEST(buffers_may_have_any_name_and_queries_may_not) {
    open_es_context(3, SIDE, SIDE);
    CHECK_ERROR(glBindBuffer(GL_ARRAY_BUFFER, 77), GL_NO_ERROR);
    CHECK_ERROR(glBeginQuery(GL_ANY_SAMPLES_PASSED, 77), GL_INVALID_OPERATION);
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    CHECK_ERROR(glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, &array), GL_INVALID_OPERATION);
}

/* Half of the full brightness is 188 in sRGB. */
TEST(an_srgb_buffer_is_always_encoded) {
    open_es_context(3, SIDE, SIDE);
    draw_to_format(GL_SRGB8_ALPHA8, 0);
    glClearColor(0.5f, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_PIXEL(0, 0, 0xBC0000FF);
}

/* OpenGL ES 3.0, section 2.15.2. */
TEST(transform_feedback_refuses_what_it_cannot_count_or_hold) {
    open_es_context(3, SIDE, SIDE);
    GLuint program = program_of_stages("#version 300 es\n flat out int id; void main() { id = gl_VertexID; }", NULL,
                                       "#version 300 es\n void main() {}");
    glTransformFeedbackVaryings(program, 1, (const char *[]){"id"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    new_record(0, 5);
    glBeginTransformFeedback(GL_LINES);
    CHECK_ERROR(glDrawArrays(GL_LINE_STRIP, 0, 2), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawElements(GL_LINES, 2, GL_UNSIGNED_BYTE, (GLubyte[2]){0}), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_LINES, 7, 3), GL_NO_ERROR);
    CHECK_ERROR(glDrawArraysInstanced(GL_LINES, 0, 2, 2), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_LINES, 1, 2), GL_NO_ERROR);
    glEndTransformFeedback();
    const GLint *words = glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 20, GL_MAP_READ_BIT);
    CHECK(!memcmp(words, (GLint[]){7, 8, 1, 2, -1}, 20));
}
