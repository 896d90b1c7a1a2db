/* The matrix stacks. */
#include "checks.h"

#define IDENTITY 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1

/* Each stack's mode, the names of its queries, and the depth that the specification demands. */
static const struct {
    GLenum mode;
    GLenum matrix, transpose;
    GLenum depth, max_depth;
    int least_depth;
} stacks[] = {
    {GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_TRANSPOSE_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH,
     GL_MAX_MODELVIEW_STACK_DEPTH, 32},
    {GL_PROJECTION, GL_PROJECTION_MATRIX, GL_TRANSPOSE_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH,
     GL_MAX_PROJECTION_STACK_DEPTH, 2},
    {GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TRANSPOSE_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH, 2},
    {GL_MATRIX7_ARB, GL_CURRENT_MATRIX_ARB, GL_TRANSPOSE_CURRENT_MATRIX_ARB, GL_CURRENT_MATRIX_STACK_DEPTH_ARB,
     GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB, 1},
    {GL_COLOR, GL_COLOR_MATRIX, GL_TRANSPOSE_COLOR_MATRIX, GL_COLOR_MATRIX_STACK_DEPTH, GL_MAX_COLOR_MATRIX_STACK_DEPTH,
     2},
};

/* The frustum's rows are (1, 0, 0.5, 0), (0, 4, 3, 0), (0, 0, -2, -6) and (0, 0, -1, 0). The scale doubles the
   first. */
TEST(a_frustum_multiplies_whichever_matrix_is_current) {
    open_context(8, 8);
    FOR_EACH(stack, stacks) {
        glMatrixMode(stack->mode);
        CHECK_STATE(stack->matrix, IDENTITY);
        glScalef(2, 1, 1);
        glFrustum(-1, 3, 1, 2, 2, 6);
        CHECK_STATE(stack->matrix, 2, 0, 0, 0, 0, 4, 0, 0, 1, 3, -2, -1, 0, 0, -6, 0);
        CHECK_STATE(stack->transpose, 2, 0, 1, 0, 0, 4, 3, 0, 0, 0, -2, -6, 0, 0, -1, 0);
    }
}

TEST(a_volume_with_no_size_is_refused) {
    open_context(8, 8);
    const struct {
        double left, right, bottom, top, near, far;
    } empty[] = {{1, 1, 0, 1, 1, 2}, {0, 1, 1, 1, 1, 2}, {0, 1, 0, 1, 2, 2}};
    FOR_EACH(box, empty) {
        CHECK_ERROR(glFrustum(box->left, box->right, box->bottom, box->top, box->near, box->far), GL_INVALID_VALUE);
        CHECK_ERROR(glOrtho(box->left, box->right, box->bottom, box->top, box->near, box->far), GL_INVALID_VALUE);
    }
    const struct { double near, far; } behind[] = {{0, 1}, {-1, 1}, {1, 0}, {1, -1}, {NAN, 1}};
    FOR_EACH(range, behind) {
        CHECK_ERROR(glFrustum(0, 1, 0, 1, range->near, range->far), GL_INVALID_VALUE);
    }
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
}

TEST(a_stack_holds_as_many_matrices_as_it_says) {
    open_context(8, 8);
    FOR_EACH(stack, stacks) {
        int limit = integer(stack->max_depth);
        CHECK(limit >= stack->least_depth);
        glMatrixMode(stack->mode);
        for (int depth = 1; depth < limit; depth++) {
            glPushMatrix();
            glTranslatef(1, 0, 0);
        }
        CHECK_ERROR(glPushMatrix(), GL_STACK_OVERFLOW);
        for (int depth = limit; depth > 1; depth--) {
            CHECK_STATE(stack->depth, depth);
            CHECK_STATE(stack->transpose, 1, 0, 0, depth - 1);
            glPopMatrix();
        }
        CHECK_ERROR(glPopMatrix(), GL_STACK_UNDERFLOW);
        CHECK_STATE(stack->matrix, IDENTITY);
    }
}

TEST(the_texture_matrix_follows_the_active_unit) {
    open_context(8, 8);
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE7);
    glPushMatrix();
    glScalef(3, 1, 1);
    CHECK_STATE(GL_TEXTURE_MATRIX, 3);
    glActiveTexture(GL_TEXTURE0);
    CHECK_STATE(GL_TEXTURE_MATRIX, IDENTITY);
    CHECK_STATE(GL_TEXTURE_STACK_DEPTH, 1);
}

TEST(each_command_makes_the_matrix_of_section_2_11_2) {
    open_context(8, 8);
    glOrtho(1, 5, -2, 6, 1, 3);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -1, 0, -1.5, -0.5, -2, 1);

    /* A third of a turn about the diagonal takes each axis to the next. */
    glLoadIdentity();
    glRotatef(120, 5, 5, 5);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);

    glLoadIdentity();
    glRotated(-270, 0, 0, 2);
    glTranslated(1, 2, 3);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, -2, 1, 3, 1);

    /* Without an axis, nothing turns. */
    glLoadIdentity();
    glRotatef(30, 0, 0, 0);
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
}

/* The elements are small integers, so the products are exact. */
TEST(products_are_taken_on_the_right_in_either_layout) {
    open_context(8, 8);
    for (int trial = 0; trial < 20; trial++) {
        GLdouble a[16];
        GLdouble product[16] = {0};
        GLfloat b[16];
        for (int i = 0; i < 16; i++) {
            a[i] = random_below(19) - 9;
            b[i] = random_below(19) - 9;
        }
        for (int column = 0; column < 4; column++) {
            for (int row = 0; row < 4; row++) {
                for (int k = 0; k < 4; k++)
                    product[4 * column + row] += a[4 * k + row] * b[4 * column + k];
            }
        }
        glLoadMatrixd(a);
        glMultMatrixf(b);
        check_state("a times b", GL_MODELVIEW_MATRIX, product, 16);
        glLoadTransposeMatrixf(b);
        glMultTransposeMatrixd(a);
        check_state("the product of the transposes", GL_TRANSPOSE_MODELVIEW_MATRIX, product, 16);
    }
}

enum { SIDE = 64, OBJECTS = 100 };

/* Multiplies more onto the current matrix, then draws a lit rectangle that a plane cuts. */
static void draw_object(int index) {
    glRotated(index * 3.1, 0.7, 0.1, 0.2);
    glScaled(1.1, 0.9, 1.3);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0.3, 0.7, 0.1, 0.01});
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0.3f, 0.2f, 0.7f, 1});
    glRectf(-0.2f, -0.2f, 0.2f, 0.2f);
}

typedef struct {
    GLfloat colors[SIDE * SIDE][4];
    GLfloat depths[SIDE * SIDE];
} Picture;

/* Reads the frame, and clears it. */
static void take_picture(Picture *picture) {
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, picture->colors);
    glReadPixels(0, 0, SIDE, SIDE, GL_DEPTH_COMPONENT, GL_FLOAT, picture->depths);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

TEST(matrices_read_as_floats_and_loaded_again_draw_the_same) {
    static GLfloat modelviews[OBJECTS][16];
    static Picture empty, original, reloaded;
    GLfloat projection[16];
    open_context(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CLIP_PLANE0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    take_picture(&empty);

    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.3, 0.3, -0.3, 0.3, 1.1, 9.7);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < OBJECTS; i++) {
        glLoadIdentity();
        glTranslated(i % 10 * 0.17 - 0.8, i / 10 * 0.17 - 0.8, -3.1);
        glRotated(i * 7.3, 0.3, 0.5, 0.8);
        glGetFloatv(GL_MODELVIEW_MATRIX, modelviews[i]);
        draw_object(i);
    }
    take_picture(&original);

    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(projection);
    glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < OBJECTS; i++) {
        if (i % 2) {
            glLoadMatrixf(modelviews[i]);
        } else {
            glLoadIdentity();
            glMultMatrixf(modelviews[i]);
        }
        draw_object(i);
    }
    take_picture(&reloaded);
    CHECK(memcmp(&original, &empty, sizeof original) != 0);
    CHECK(memcmp(&original, &reloaded, sizeof original) == 0);
}

TEST(reading_a_matrix_changes_no_later_one) {
    GLfloat floats[16];
    GLdouble doubles[16];
    open_context(8, 8);
    glRotated(33.3, 0.1, 0.2, 0.3);
    glGetFloatv(GL_MODELVIEW_MATRIX, floats);
    glLoadMatrixf(floats);
    glGetDoublev(GL_MODELVIEW_MATRIX, doubles);
    for (int i = 0; i < 16; i++)
        CHECK_EQUAL(doubles[i], floats[i]);
}
