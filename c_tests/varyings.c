/* How values reach shaders: integer attributes, the numbers of vertices and primitives, and interpolation. */
#include "pipeline.h"

/* The right side is three times as far away as the left. Each vertex has the value of its x in the window. */
static void draw_receding_wall(const char *qualifier, float near_z) {
    char vertex[256];
    char fragment[256];
    sprintf(vertex,
            "#version 330\n in vec4 position; %s out float value;"
            "void main() { gl_Position = position; value = position.x / position.w * .5 + .5; }",
            qualifier);
    sprintf(fragment, "#version 330\n %s in float value; out vec4 color; void main() { color = vec4(value); }",
            qualifier);
    use_shaders(vertex, fragment);
    const GLfloat positions[4][4] = {{-1, -1, near_z, 1}, {-1, 1, near_z, 1}, {3, -3, 0, 3}, {3, 3, 0, 3}};
    use_vectors(0, sizeof positions, positions);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

/* OpenGL 3.3, equation 3.9. The near plane clips the wall in the second round. */
TEST(varyings_are_interpolated_with_and_without_perspective) {
    open_pipeline();
    draw_to_format(GL_RGBA32F, 0);
    for (int round = 0; round < 2; round++) {
        for (int x = SIDE / 2; x < SIDE; x += 5) {
            double t = (x + 0.5) / SIDE;
            draw_receding_wall("noperspective", round * -1.5f);
            CHECK_NEAR(float_at(x, 9, 0), t, 1e-3);
            draw_receding_wall("smooth", round * -1.5f);
            CHECK_NEAR(float_at(x, 9, 0), (t / 3) / (1 - t + t / 3), 1e-3);
        }
    }
}

/* The triangle reaches through the near plane, and these integers are a denormal and NaNs as floats. */
TEST(flat_integers_keep_the_bits_of_the_provoking_vertex) {
    open_pipeline();
    draw_to_format(GL_RGBA32I, 0);
    use_shaders(GLSL_330 "flat out ivec4 value;"
                         "void main() {"
                         "    gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, -gl_VertexID, 1);"
                         "    value = ivec4(1, -5, 0x7F800001, 0) + gl_VertexID;"
                         "}",
                GLSL_330 "flat in ivec4 value; out ivec4 color; void main() { color = value; }");
    for (int provoking = 0; provoking <= 2; provoking += 2) {
        glProvokingVertex(provoking ? GL_LAST_VERTEX_CONVENTION : GL_FIRST_VERTEX_CONVENTION);
        draw_cover();
        CHECK_EQUAL(integer_at(3, 3, 0), 1 + provoking);
        CHECK_EQUAL(integer_at(3, 3, 1), -5 + provoking);
        CHECK_EQUAL(integer_at(3, 3, 2), 0x7F800001 + provoking);
    }
}

TEST(a_qualifier_on_a_colour_comes_before_the_shade_model_on_both_faces) {
    open_context(SIDE, SIDE);
    use_shaders("#version 130\n flat out vec4 gl_FrontColor; flat out vec4 gl_BackColor;"
                "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);"
                "    gl_FrontColor = vec4(gl_VertexID / 2, 0, 0, 1); gl_BackColor = vec4(0, gl_VertexID / 2, 0, 1); }",
                "#version 130\n flat in vec4 gl_Color; void main() { gl_FragColor = gl_Color; }");
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    draw_cover();
    CHECK_PIXEL(1, 1, RED);
    glFrontFace(GL_CW);
    draw_cover();
    CHECK_PIXEL(1, 1, GREEN);
}

static GLuint record_attribute(void) {
    GLuint record = new_record(0, 8);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 2);
    glEndTransformFeedback();
    return record;
}

TEST(integer_attributes_are_widened_and_not_converted) {
    open_pipeline();
    use_recording(GLSL_330 "layout(location = 1) in ivec4 given;"
                           "flat out ivec4 value;"
                           "void main() { value = given;"
                           "}",
                  NULL, "value");
    glVertexAttribI2i(1, -7, 1 << 30);
    CHECK_WORDS(record_attribute(), -7, 1 << 30, 0, 1);
    GLint current[4];
    glGetVertexAttribIiv(1, GL_CURRENT_VERTEX_ATTRIB, current);
    CHECK_EQUAL(current[0], -7);

    new_buffer(GL_ARRAY_BUFFER, 8, (GLbyte[]){-1, -1, 2, 0, 3, 0, 0, 0});
    glEnableVertexAttribArray(1);
    glVertexAttribIPointer(1, 2, GL_BYTE, 0, NULL);
    CHECK_WORDS(record_attribute(), -1, -1, 0, 1, 2, 0, 0, 1);
    glVertexAttribIPointer(1, 1, GL_UNSIGNED_SHORT, 0, NULL);
    CHECK_WORDS(record_attribute(), 65535, 0, 0, 1, 2, 0, 0, 1);
    /* The second vertex lies past the end of the buffer. */
    glVertexAttribIPointer(1, 2, GL_INT, 0, NULL);
    CHECK_WORDS(record_attribute(), 0x2FFFF, 3, 0, 1, 0, 0, 0, 1);
    CHECK_ERROR(glVertexAttribIPointer(1, 2, GL_FLOAT, 0, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glVertexAttribIPointer(1, GL_BGRA, GL_UNSIGNED_BYTE, 0, NULL), GL_INVALID_VALUE);
}

TEST(fixed_point_attributes_have_sixteen_bits_of_fraction) {
    open_pipeline();
    use_recording(GLSL_330 "in vec4 given;"
                           "flat out int value;"
                           "void main() { value = int(given.x * 4.);"
                           "}",
                  NULL, "value");
    new_buffer(GL_ARRAY_BUFFER, 8, (GLint[]){0x18000, -0x4000});
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 1, GL_FIXED, GL_TRUE, 0, NULL);
    CHECK_WORDS(record_attribute(), 6, -1);
}

TEST(a_vertex_knows_its_element_and_its_instance) {
    open_pipeline();
    use_recording(GLSL_330 "flat out int id;"
                           "void main() { id = gl_VertexID + 1000000 * gl_InstanceID;"
                           "}",
                  NULL, "id");
    GLuint record = new_record(0, 16);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, 8, (GLushort[]){9, 50000, 0xFFFF, 9});
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstanced(GL_POINTS, 5, 2, 2);
    glDrawElementsBaseVertex(GL_POINTS, 4, GL_UNSIGNED_SHORT, NULL, 100);
    glEndTransformFeedback();
    CHECK_WORDS(record, 5, 6, 1000005, 1000006, 109, 50100, 109, -1);
}

/* Only the last quad of a strip is in view, after far more than one job's worth. */
static void check_last_ids(GLenum mode, int quads, int lower_left_id, int upper_right_id) {
    glUniform1i(uniform("last"), quads - 1);
    glDrawArrays(mode, 0, 2 * quads + 2);
    CHECK_EQUAL(integer_at(1, 1, 0), lower_left_id);
    CHECK_EQUAL(integer_at(SIDE - 2, SIDE - 2, 0), upper_right_id);
}

TEST(fragments_know_the_number_of_their_primitive) {
    open_context(SIDE, SIDE);
    draw_to_format(GL_RGBA32I, 0);
    use_shaders(GLSL_330
                "uniform int last;"
                "void main() { gl_Position = vec4((gl_VertexID / 2 - last) * 2 - 1, gl_VertexID % 2 * 2 - 1, 0, 1);"
                "}",
                GLSL_330 "out ivec4 color; void main() { color = ivec4(gl_PrimitiveID); }");
    check_last_ids(GL_TRIANGLE_STRIP, 1, 0, 1);
    check_last_ids(GL_TRIANGLE_STRIP, 5000, 9998, 9999);
    check_last_ids(GL_QUAD_STRIP, 5000, 4999, 4999);

    /* A restart does not start the count again. */
    glUniform1i(uniform("last"), 0);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(77);
    glDrawElements(GL_TRIANGLE_STRIP, 8, GL_UNSIGNED_BYTE, (GLubyte[]){4, 5, 6, 77, 0, 1, 2, 3});
    CHECK_EQUAL(integer_at(1, 1, 0), 1);
}

TEST(the_core_profile_draws_only_from_buffers_of_a_vertex_array_object) {
    open_core_context(SIDE, SIDE);
    use_shaders(COVERING_SHADER, WHITE_SHADER);
    CHECK_ERROR(draw_cover(), GL_INVALID_OPERATION);
    CHECK_ERROR(glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL), GL_INVALID_OPERATION);
    CHECK_PIXEL(0, 0, 0);

    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    CHECK_ERROR(glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, &array), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_QUADS, 0, 4), GL_INVALID_ENUM);
    CHECK_ERROR(glBindBuffer(GL_ARRAY_BUFFER, 99), GL_INVALID_OPERATION);
    CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 99), GL_INVALID_OPERATION);
    CHECK_ERROR(glPolygonMode(GL_FRONT, GL_LINE), GL_INVALID_ENUM);
    CHECK_ERROR(glEnable(GL_TEXTURE_2D), GL_INVALID_ENUM);
    CHECK_ERROR(glClear(GL_ACCUM_BUFFER_BIT), GL_INVALID_VALUE);
    draw_cover();
    CHECK_PIXEL(0, 0, WHITE);
}
