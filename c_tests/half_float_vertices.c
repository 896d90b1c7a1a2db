/* ARB_half_float_vertex. */
#include "harness.h"

/* Halves have a sign, five bits of exponent with a bias of 15, and ten of significand. */
enum { ZERO = 0, QUARTER = 0x3400, HALF = 0x3800, ONE = 0x3C00, MINUS_HALF = 0xB800, LEAST = 1, LARGEST = 0x7BFF };

TEST(arrays_of_halves_reach_the_vertex) {
    static const GLushort position[] = {HALF, MINUS_HALF, ZERO};
    static const GLushort color[] = {ONE, HALF, QUARTER, ZERO};
    static const GLushort tex_coord[] = {LEAST, LARGEST};
    const GLfloat expected[] = {GL_POINT_TOKEN, 6, 2, 0.5f, 1, 0.5f, 0.25f, 0, 0x1p-24f, 65504, 0, 1};
    enum { VALUES = sizeof expected / sizeof *expected };
    open_context(8, 8);
    glColorPointer(4, GL_HALF_FLOAT, 0, color);
    glTexCoordPointer(2, GL_HALF_FLOAT, 0, tex_coord);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    for (int is_generic = 0; is_generic <= 1; is_generic++) {
        if (is_generic) {
            /* Normalizing does nothing to floats of any size. */
            glVertexAttribPointer(0, 3, GL_HALF_FLOAT, GL_TRUE, 0, position);
            glEnableVertexAttribArray(0);
        } else {
            glVertexPointer(3, GL_HALF_FLOAT, 0, position);
            glEnableClientState(GL_VERTEX_ARRAY);
        }
        GLfloat values[VALUES];
        glFeedbackBuffer(VALUES, GL_3D_COLOR_TEXTURE, values);
        glRenderMode(GL_FEEDBACK);
        glDrawArrays(GL_POINTS, 0, 1);
        CHECK_EQUAL(glRenderMode(GL_RENDER), VALUES);
        for (int i = 0; i < VALUES; i++)
            CHECK_EQUAL(values[i], expected[i]);
    }
}

TEST(every_array_but_that_of_indices_takes_halves) {
    open_context(8, 8);
    CHECK_ERROR(glNormalPointer(GL_HALF_FLOAT, 0, NULL), GL_NO_ERROR);
    CHECK_ERROR(glSecondaryColorPointer(3, GL_HALF_FLOAT, 0, NULL), GL_NO_ERROR);
    CHECK_ERROR(glFogCoordPointer(GL_HALF_FLOAT, 0, NULL), GL_NO_ERROR);
    CHECK_EQUAL(integer(GL_FOG_COORD_ARRAY_TYPE), GL_HALF_FLOAT);
    CHECK_ERROR(glIndexPointer(GL_HALF_FLOAT, 0, NULL), GL_INVALID_ENUM);
}
