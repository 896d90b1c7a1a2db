/* The state of user clip planes. clip_rendering.c has what they do to primitives. */
#include "checks.h"
#include "colors.h"
#include <float.h>

enum { PLANES = 32 };

/* The result lasts until the next call. */
static const double *get_plane(int index) {
    static double equation[4];
    glGetClipPlane(GL_CLIP_PLANE0 + index, equation);
    return equation;
}

static void set_plane(int index, double a, double b, double c, double d) {
    glClipPlane(GL_CLIP_PLANE0 + index, (GLdouble[]){a, b, c, d});
}

/* A heavy diagonal keeps it far from singular. Its elements are floats, as the stack holds them. */
static void load_random_matrix(double *matrix) {
    for (int i = 0; i < 16; i++) {
        int is_diagonal = i % 4 == i / 4;
        matrix[i] = (float)(random_between(-1, 1) + (is_diagonal ? 4 : 0));
    }
    glLoadMatrixd(matrix);
}

TEST(there_are_32_separate_planes_which_start_zero_and_disabled) {
    open_context(8, 8);
    CHECK_STATE(GL_MAX_CLIP_PLANES, PLANES);
    for (int i = 0; i < PLANES; i++) {
        CHECK_VALUES(get_plane(i), 0, 0, 0, 0);
        CHECK(!glIsEnabled(GL_CLIP_PLANE0 + i));
        set_plane(i, i, 1, 2, 3);
        if (i % 2) glEnable(GL_CLIP_PLANE0 + i);
    }
    for (int i = 0; i < PLANES; i++) {
        CHECK_VALUES(get_plane(i), i, 1, 2, 3);
        CHECK_STATE(GL_CLIP_PLANE0 + i, i % 2);
    }
}

TEST(the_identity_gives_back_the_very_doubles) {
    open_context(8, 8);
    const double awkward[] = {0.1, 1 + DBL_EPSILON, -0.0, DBL_MAX, -DBL_MIN, 5e-324, INFINITY, -INFINITY, NAN};
    /* This leaves the identity too. */
    glTranslated(1, 2, 3);
    glTranslated(-1, -2, -3);
    for (int trial = 0; trial < 200; trial++) {
        double equation[4];
        for (int i = 0; i < 4; i++)
            equation[i] = awkward[random_below(COUNT(awkward))];
        glClipPlane(GL_CLIP_PLANE0, equation);
        CHECK(!memcmp(get_plane(0), equation, sizeof equation));
    }
}

TEST(a_point_has_the_same_distance_in_object_and_eye_space) {
    open_context(8, 8);
    for (int trial = 0; trial < 200; trial++) {
        double matrix[16];
        load_random_matrix(matrix);
        double equation[4], point[4];
        for (int i = 0; i < 4; i++) {
            equation[i] = random_between(-1, 1);
            point[i] = random_between(-1, 1);
        }
        glClipPlane(GL_CLIP_PLANE0, equation);

        double in_object_space = 0;
        for (int i = 0; i < 4; i++)
            in_object_space += equation[i] * point[i];
        const double *eye_plane = get_plane(0);
        double in_eye_space = 0;
        for (int column = 0; column < 4; column++) {
            for (int row = 0; row < 4; row++)
                in_eye_space += eye_plane[row] * matrix[4 * column + row] * point[column];
        }
        CHECK_NEAR(in_eye_space, in_object_space, 1e-13);
    }
}

TEST(the_negated_equation_gives_the_negated_plane_exactly) {
    open_context(8, 8);
    for (int trial = 0; trial < 200; trial++) {
        double matrix[16];
        load_random_matrix(matrix);
        double given[4];
        for (int i = 0; i < 4; i++)
            given[i] = random_between(-100, 100);
        set_plane(0, given[0], given[1], given[2], given[3]);
        set_plane(1, -given[0], -given[1], -given[2], -given[3]);
        double stored[4];
        memcpy(stored, get_plane(0), sizeof stored);
        CHECK_VALUES(get_plane(1), -stored[0], -stored[1], -stored[2], -stored[3]);
    }
}

TEST(later_matrices_do_not_move_a_plane) {
    open_context(8, 8);
    glTranslated(0, 0, -5);
    set_plane(0, 0, 0, 1, 0);
    glRotated(40, 1, 2, 3);
    glEnable(GL_CLIP_PLANE0);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 9);
    CHECK_VALUES(get_plane(0), 0, 0, 1, 5);
}

TEST(the_modelview_applies_whatever_the_matrix_mode) {
    open_context(8, 8);
    glScaled(2, 4, 8);
    glMatrixMode(GL_PROJECTION);
    glTranslated(1, 1, 1);
    set_plane(0, 1, 1, 1, 1);
    CHECK_VALUES(get_plane(0), 0.5, 0.25, 0.125, 1);
}

TEST(a_very_small_or_large_scale_is_not_singular) {
    open_context(8, 8);
    /* The whole range of floats, whose determinants lie far outside that range. */
    for (int exponent = -126; exponent <= 126; exponent += 42) {
        double scale = ldexp(1, exponent);
        glLoadIdentity();
        glScaled(scale, scale, scale);
        set_plane(0, 1, 2, 3, 4);
        CHECK_VALUES(get_plane(0), 1 / scale, 2 / scale, 3 / scale, 4);
    }
}

TEST(a_singular_matrix_does_no_harm) {
    open_context(8, 8);
    const double scales[] = {0, NAN, INFINITY};
    FOR_EACH(scale, scales) {
        glScaled(1, *scale, 1);
        CHECK_ERROR(set_plane(0, 1, 2, 3, 4), GL_NO_ERROR);
        for (int i = 0; i < 4; i++)
            CHECK(isfinite(get_plane(0)[i]));
        glLoadIdentity();
    }
    set_plane(0, 1, 0, 0, 0);
    glEnable(GL_CLIP_PLANE0);
    glRectf(-1, -1, 1, 1);
    CHECK_PIXEL(3, 4, 0);
    CHECK_PIXEL(4, 4, WHITE);
}

TEST(a_bad_plane_is_an_invalid_enum) {
    open_context(8, 8);
    const int indices[] = {-1, PLANES, -GL_CLIP_PLANE0};
    FOR_EACH(index, indices) {
        double untouched[4] = {1, 2, 3, 4};
        CHECK_ERROR(set_plane(*index, 1, 1, 1, 1), GL_INVALID_ENUM);
        CHECK_ERROR(glGetClipPlane(GL_CLIP_PLANE0 + *index, untouched), GL_INVALID_ENUM);
        CHECK_ERROR(glEnable(GL_CLIP_PLANE0 + *index), GL_INVALID_ENUM);
        CHECK_VALUES(untouched, 1, 2, 3, 4);
    }
}

TEST(planes_are_out_of_reach_inside_a_primitive) {
    open_context(8, 8);
    CHECK_REFUSED_IN_PRIMITIVE(set_plane(0, 1, 1, 1, 1));
    CHECK_REFUSED_IN_PRIMITIVE(get_plane(0));
    CHECK_REFUSED_IN_PRIMITIVE(glEnable(GL_CLIP_PLANE0));
    CHECK_VALUES(get_plane(0), 0, 0, 0, 0);
    CHECK(!glIsEnabled(GL_CLIP_PLANE0));
}

TEST(a_list_copies_the_equation_and_transforms_it_when_it_runs) {
    open_context(8, 8);
    double equation[4] = {1, 0, 0, 0.1};
    glScaled(4, 4, 4);
    glNewList(1, GL_COMPILE);
    glClipPlane(GL_CLIP_PLANE0, equation);
    glEndList();
    equation[0] = 99;
    CHECK_VALUES(get_plane(0), 0, 0, 0, 0);
    glLoadIdentity();
    glScaled(2, 2, 2);
    glCallList(1);
    CHECK_VALUES(get_plane(0), 0.5, 0, 0, 0.1);
}

TEST(popping_restores_planes_without_transforming_them_again) {
    open_context(8, 8);
    glTranslated(3, 0, 0);
    set_plane(PLANES - 1, 1, 0, 0.1, 0);
    glEnable(GL_CLIP_PLANE0 + PLANES - 1);
    glPushAttrib(GL_TRANSFORM_BIT);
    set_plane(PLANES - 1, 0, 1, 0, 0);
    glDisable(GL_CLIP_PLANE0 + PLANES - 1);
    glRotated(30, 0, 0, 1);
    glPopAttrib();
    CHECK_VALUES(get_plane(PLANES - 1), 1, 0, 0.1, -3);
    CHECK(glIsEnabled(GL_CLIP_PLANE0 + PLANES - 1));
}
