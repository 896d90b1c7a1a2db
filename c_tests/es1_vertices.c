/* The commands and arrays that OpenGL ES 1.1 has of its own: fixed point, planes, and sizes of points. */
#include "colors.h"
#include "es.h"
#include "frames.h"

enum { SIDE = 32, ONE = 0x10000 };

/* Coordinates are pixels. */
static void open_es1_canvas(void) {
    open_es_context(1, SIDE, SIDE);
    glMatrixMode(GL_PROJECTION);
    glOrthox(0, SIDE * ONE, 0, SIDE * ONE, -ONE, ONE);
    glMatrixMode(GL_MODELVIEW);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static void fill(void) {
    static const GLbyte corners[] = {0, 0, SIDE, 0, 0, SIDE, SIDE, SIDE};
    glVertexPointer(2, GL_BYTE, 0, corners);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

TEST(fixed_point_values_are_scaled_and_enums_are_not) {
    open_es1_canvas();
    glColor4x(ONE, ONE / 4, 0, ONE);
    fill();
    CHECK_PIXEL(1, 1, 0xFF4000FF);

    glFogx(GL_FOG_MODE, GL_LINEAR);
    glFogx(GL_FOG_END, 3 * ONE / 2);
    glLineWidthx(5 * ONE / 2);
    GLfloat end;
    GLfixed width;
    glGetFloatv(GL_FOG_END, &end);
    glGetFixedv(GL_LINE_WIDTH, &width);
    CHECK_EQUAL(integer(GL_FOG_MODE), GL_LINEAR);
    CHECK_EQUAL(end, 1.5);
    CHECK_EQUAL(width, 5 * ONE / 2);
    CHECK_NO_ERROR();
}

/* OpenGL ES 1.1, section 2.10.2, for l = -1, r = 3, b = -1, t = 1, n = 1 and f = 3. */
TEST(a_frustum_takes_floats_or_fixed_point) {
    const GLfloat expected[16] = {0.5f, 0, 0, 0, 0, 1, 0, 0, 0.5f, 0, -2, -1, 0, 0, -3, 0};
    GLfloat matrices[2][16];
    open_es_context(1, SIDE, SIDE);
    glFrustumf(-1, 3, -1, 1, 1, 3);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrices[0]);
    glLoadIdentity();
    glFrustumx(-ONE, 3 * ONE, -ONE, ONE, ONE, 3 * ONE);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrices[1]);
    for (int i = 0; i < 32; i++)
        CHECK_EQUAL(matrices[i / 16][i % 16], expected[i % 16]);
    CHECK_ERROR(glFrustumx(-ONE, ONE, -ONE, ONE, 0, ONE), GL_INVALID_VALUE);
}

/* The plane passes through the centres of a diagonal of pixels. */
TEST(a_plane_in_floats_and_its_negation_in_fixed_point_give_the_whole) {
    open_es1_canvas();
    glEnable(GL_CLIP_PLANE3);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4f(1, 0, 0, 1);
    glClipPlanef(GL_CLIP_PLANE3, (GLfloat[]){0.5f, -0.5f, 0, 2});
    fill();
    glColor4f(0, 1, 0, 1);
    glClipPlanex(GL_CLIP_PLANE3, (GLfixed[]){-ONE / 2, ONE / 2, 0, -2 * ONE});
    fill();
    CHECK_PIXEL(20, 2, RED);
    CHECK_PIXEL(2, 20, GREEN);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, RED) + count_pixels(SIDE, SIDE, GREEN), SIDE * SIDE);

    GLfloat plane[4];
    glGetClipPlanef(GL_CLIP_PLANE3, plane);
    CHECK(plane[0] == -0.5f && plane[1] == 0.5f && plane[3] == -2);
}

TEST(each_point_takes_its_size_from_the_array_while_that_is_enabled) {
    open_es1_canvas();
    glVertexPointer(2, GL_FIXED, 0, (GLfixed[]){8 * ONE, 8 * ONE, 20 * ONE, 20 * ONE});
    glPointSizePointerOES(GL_FIXED, 0, (GLfixed[]){4 * ONE, 6 * ONE});
    glPointSize(2);
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 2 * 2 + 2 * 2);
    glEnableClientState(GL_POINT_SIZE_ARRAY_OES);
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 4 * 4 + 6 * 6);

    /* Attenuation divides by the root of 0.25. */
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0.25f, 0, 0});
    glDrawArrays(GL_POINTS, 0, 2);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 8 * 8 + 12 * 12);
    CHECK_EQUAL(integer(GL_POINT_SIZE_ARRAY_TYPE_OES), GL_FIXED);
}

TEST(a_light_in_fixed_point_shines_on_a_material) {
    open_es1_canvas();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelxv(GL_LIGHT_MODEL_AMBIENT, (GLfixed[4]){0});
    glLightxv(GL_LIGHT0, GL_DIFFUSE, (GLfixed[]){ONE, ONE / 2, 0, ONE});
    glMaterialxv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfixed[]){ONE, ONE, ONE, ONE});
    glNormal3x(0, 0, ONE / 2);
    fill();
    CHECK_PIXEL_NEAR(5, 5, 0x804000FF, 1);
}

TEST(what_only_desktop_opengl_has_is_refused) {
    open_es1_canvas();
    CHECK_ERROR(glVertexPointer(2, GL_INT, 0, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glColorPointer(3, GL_FLOAT, 0, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexCoordPointer(1, GL_FLOAT, 0, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glPointSizePointerOES(GL_SHORT, 0, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glMaterialf(GL_FRONT, GL_SHININESS, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glBlendFunc(GL_SRC_COLOR, GL_ONE), GL_INVALID_ENUM);
    CHECK_ERROR(glDrawArrays(GL_QUADS, 0, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glBegin(GL_POINTS), GL_INVALID_OPERATION);
}
