/* ARB_vertex_type_2_10_10_10_rev, and the first instance of ARB_base_instance. */
#include "checks.h"
#include "colors.h"
#include "glsl.h"

static GLuint packed(int x, int y, int z, int w) {
    return (x & 1023) | (y & 1023) << 10 | (z & 1023) << 20 | (GLuint)w << 30;
}

static const GLfloat *current_attribute(GLuint index) {
    static GLfloat value[4];
    glGetVertexAttribfv(index, GL_CURRENT_VERTEX_ATTRIB, value);
    return value;
}

/* A signed field of b bits is normalized as (2c + 1) / (2^b - 1) (OpenGL 3.3, equation 2.2). */
TEST(each_field_is_signed_or_not_and_normalized_or_not) {
    open_canvas(SIDE, SIDE);
    GLuint word = packed(-512, 511, -1, -2);
    glVertexAttribP4ui(1, GL_INT_2_10_10_10_REV, GL_FALSE, word);
    CHECK_VALUES(current_attribute(1), -512, 511, -1, -2);
    glVertexAttribP4uiv(1, GL_UNSIGNED_INT_2_10_10_10_REV, GL_FALSE, &word);
    CHECK_VALUES(current_attribute(1), 512, 511, 1023, 2);
    glVertexAttribP4ui(1, GL_INT_2_10_10_10_REV, GL_TRUE, word);
    CHECK_VALUES_NEAR(current_attribute(1), 1e-7, -1, 1, -1 / 1023.0, -1);
    glVertexAttribP4ui(1, GL_UNSIGNED_INT_2_10_10_10_REV, GL_TRUE, word);
    CHECK_VALUES_NEAR(current_attribute(1), 1e-7, 512 / 1023.0, 511 / 1023.0, 1, 2 / 3.0);
    glVertexAttribP2ui(1, GL_INT_2_10_10_10_REV, GL_FALSE, word);
    CHECK_VALUES(current_attribute(1), -512, 511, 0, 1);
}

TEST(colours_and_normals_are_normalized_and_coordinates_are_not) {
    open_canvas(SIDE, SIDE);
    GLuint word = packed(511, 511, -512, 0);
    glNormalP3ui(GL_INT_2_10_10_10_REV, word);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, 1, -1);
    glColorP3ui(GL_INT_2_10_10_10_REV, word);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 1, -1, 1);
    glSecondaryColorP3ui(GL_INT_2_10_10_10_REV, word);
    CHECK_STATE(GL_CURRENT_SECONDARY_COLOR, 1, 1, -1, 1);
    glTexCoordP4ui(GL_INT_2_10_10_10_REV, word);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 511, 511, -512, 0);
    glMultiTexCoordP1ui(GL_TEXTURE0, GL_INT_2_10_10_10_REV, word);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 511, 0, 0, 1);

    glColor3f(1, 0, 0);
    glPointSize(2);
    glBegin(GL_POINTS);
    glVertexP2ui(GL_UNSIGNED_INT_2_10_10_10_REV, packed(5, 9, 100, 0));
    glEnd();
    CHECK_PIXEL(5, 9, RED);
}

TEST(arrays_hold_packed_positions_and_colours_in_either_order) {
    open_canvas(SIDE, SIDE);
    GLuint position = packed(6, 10, 0, 2);
    GLuint color = packed(1023, 0, 0, 3);
    glPointSize(2);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(4, GL_UNSIGNED_INT_2_10_10_10_REV, 0, &position);
    glColorPointer(4, GL_UNSIGNED_INT_2_10_10_10_REV, 0, &color);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(3, 5, RED);
    glColorPointer(GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 0, &color);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(3, 5, BLUE);
}

TEST(a_packed_type_needs_four_components) {
    open_canvas(SIDE, SIDE);
    CHECK_ERROR(glVertexPointer(3, GL_INT_2_10_10_10_REV, 0, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glVertexAttribPointer(1, GL_BGRA, GL_INT_2_10_10_10_REV, GL_FALSE, 0, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glNormalPointer(GL_INT_2_10_10_10_REV, 0, NULL), GL_NO_ERROR);
    CHECK_ERROR(glFogCoordPointer(GL_INT_2_10_10_10_REV, 0, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glColorP4ui(GL_UNSIGNED_INT, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glVertexAttribP1ui(16, GL_INT_2_10_10_10_REV, GL_FALSE, 0), GL_INVALID_VALUE);
}

TEST(the_base_instance_is_added_after_the_divisor_and_not_to_the_instance_id) {
    static const GLubyte reds[] = {10, 20, 30, 40, 50};
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders("#extension GL_ARB_draw_instanced : require\n"
                                 "attribute float red;"
                                 "void main() {"
                                 "    vec4 position = gl_Vertex + vec4(gl_InstanceIDARB, 0, 0, 0);"
                                 "    gl_Position = gl_ModelViewProjectionMatrix * position;"
                                 "    gl_FrontColor = vec4(red, 0, 0, 1);"
                                 "}",
                                 NULL);
    GLuint red = glGetAttribLocation(program, "red");
    glVertexAttribPointer(red, 1, GL_UNSIGNED_BYTE, GL_TRUE, 0, reds);
    glVertexAttribDivisorARB(red, 2);
    glEnableVertexAttribArray(red);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){0.5f, 0.5f, 0.5f, 1.5f, 0.5f, 2.5f});
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArraysInstancedBaseInstance(GL_POINTS, 0, 1, 4, 1);
    glDrawElementsInstancedBaseInstance(GL_POINTS, 1, GL_UNSIGNED_BYTE, (GLubyte[]){1}, 4, 2);
    glDrawElementsInstancedBaseVertexBaseInstance(GL_POINTS, 1, GL_UNSIGNED_BYTE, (GLubyte[]){1}, 4, 1, 3);
    for (int y = 0; y < 3; y++) {
        for (int x = 0; x < 4; x++)
            CHECK_PIXEL(x, y, (uint32_t)reds[y + 1 + x / 2] << 24 | 0xFF);
    }
}
