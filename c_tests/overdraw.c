/* What many primitives leave when they are drawn over each other. */
#include "checks.h"
#include "colors.h"
#include "frames.h"

enum { SIDE = 150, RECTANGLES = 120 };

typedef struct {
    GLubyte color[4];
    int depth;
} Pixel;

/* What is special about a rectangle. The other numbers below KINDS are plain rectangles. */
enum { ADDS_COLOR, IS_ALPHA_TESTED, KEEPS_DEPTH, KEEPS_RED, IS_COUNTED, KINDS = 12 };

typedef struct {
    int left, bottom, right, top;
    int kind;
    /* In 1024ths of eye space. */
    int depth;
    GLubyte color[4];
} Rectangle;

/* Large or small, in one of three bands of depth. Within a band, later rectangles are nearer. */
static Rectangle random_rectangle(int index) {
    Rectangle rectangle;
    int reach = random_below(2) ? SIDE : 7;
    rectangle.left = random_below(SIDE) - reach / 2;
    rectangle.bottom = random_below(SIDE) - reach / 2;
    rectangle.right = rectangle.left + 1 + random_below(reach);
    rectangle.top = rectangle.bottom + 1 + random_below(reach);
    rectangle.kind = random_below(KINDS);
    rectangle.depth = RECTANGLES * random_below(3) + RECTANGLES - index;
    for (int channel = 0; channel < 4; channel++)
        rectangle.color[channel] = random_below(256);
    return rectangle;
}

static void draw_rectangle(const Rectangle *rectangle, GLuint query) {
    set_capability(GL_BLEND, rectangle->kind == ADDS_COLOR);
    set_capability(GL_ALPHA_TEST, rectangle->kind == IS_ALPHA_TESTED);
    glDepthMask(rectangle->kind != KEEPS_DEPTH);
    glColorMask(rectangle->kind != KEEPS_RED, 1, 1, 1);
    glColor4ubv(rectangle->color);
    if (rectangle->kind == IS_COUNTED) glBeginQuery(GL_SAMPLES_PASSED, query);
    glPushMatrix();
    glTranslatef(0, 0, -rectangle->depth / 1024.0f);
    glRecti(rectangle->left, rectangle->bottom, rectangle->right, rectangle->top);
    glPopMatrix();
    if (rectangle->kind == IS_COUNTED) glEndQuery(GL_SAMPLES_PASSED);
}

/* Does to `pixels` what draw_rectangle should do to the framebuffer. Returns how many passed the tests. */
static int simulate_rectangle(const Rectangle *rectangle, Pixel *pixels) {
    if (rectangle->kind == IS_ALPHA_TESTED && rectangle->color[3] < 128) return 0;
    int first_channel = rectangle->kind == KEEPS_RED ? 1 : 0;
    int passed = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        Pixel *pixel = &pixels[i];
        int x = i % SIDE;
        int y = i / SIDE;
        int is_inside = x >= rectangle->left && x < rectangle->right && y >= rectangle->bottom && y < rectangle->top;
        if (!is_inside || rectangle->depth >= pixel->depth) continue;
        for (int channel = first_channel; channel < 4; channel++) {
            int beneath = rectangle->kind == ADDS_COLOR ? pixel->color[channel] : 0;
            pixel->color[channel] = fmin(rectangle->color[channel] + beneath, 255);
        }
        if (rectangle->kind != KEEPS_DEPTH) pixel->depth = rectangle->depth;
        passed++;
    }
    return passed;
}

static void check_frame(const Pixel *expected) {
    uint32_t *pixels = read_frame(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
        for (int channel = 0; channel < 4; channel++)
            CHECK_EQUAL(pixels[i] >> (24 - 8 * channel) & 255, expected[i].color[channel]);
    }
    free(pixels);
}

/* Draws random rectangles, and compares the frame and the queries with a simulation. Rectangle i has query i + 1. */
static void check_overdraw(int samples) {
    static Pixel expected[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++)
        expected[i] = (Pixel){.depth = 1000};
    GLuint framebuffer = open_framebuffer(SIDE, SIDE, samples);
    glDepthMask(GL_TRUE);
    glColorMask(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    int samples_per_pixel = samples ? samples : 1;
    GLuint expected_counts[RECTANGLES];
    for (int i = 0; i < RECTANGLES; i++) {
        Rectangle rectangle = random_rectangle(i);
        draw_rectangle(&rectangle, i + 1);
        expected_counts[i] = simulate_rectangle(&rectangle, expected) * samples_per_pixel;
    }

    show_framebuffer(framebuffer, SIDE, SIDE);
    check_frame(expected);
    for (int i = 0; i < RECTANGLES; i++) {
        GLuint query = i + 1;
        if (!glIsQuery(query)) continue;
        GLuint count;
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
        glDeleteQueries(1, &query);
        CHECK_EQUAL(count, expected_counts[i]);
    }
}

TEST(fragments_take_effect_in_order_whether_or_not_they_end_up_hidden) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_ONE, GL_ONE);
    glAlphaFunc(GL_GREATER, 0.499f);
    for (int trial = 0; trial < 20; trial++)
        check_overdraw(trial % 2 ? 4 : 0);
}

/* Every primitive covers pixel (10, 10), and has its number as its alpha. */
TEST(points_lines_and_triangles_of_one_draw_keep_their_order) {
    open_canvas(SIDE, SIDE);
    const struct {
        GLenum mode;
        int vertex_count;
        float vertices[3][2];
    } primitives[] = {
        {GL_POINTS, 1, {{10.5f, 10.5f}}},
        {GL_LINES, 2, {{5, 10.5f}, {15, 10.5f}}},
        {GL_TRIANGLES, 3, {{5, 5}, {20, 5}, {5, 20}}},
    };
    for (int trial = 0; trial < 50; trial++) {
        int count = 1 + random_below(20);
        for (int n = 1; n <= count; n++) {
            int kind = random_below(3);
            glColor4ub(0, 0, 0, n);
            glBegin(primitives[kind].mode);
            for (int i = 0; i < primitives[kind].vertex_count; i++)
                glVertex2fv(primitives[kind].vertices[i]);
            glEnd();
        }
        CHECK_PIXEL(10, 10, count);
    }
}

/* 32 planes turn each triangle into 32 edges: over 90,000 lines from 3,000 vertices. */
TEST(the_last_of_very_many_lines_has_its_own_colour) {
    enum { VERTICES = 3000 };
    open_canvas(SIDE, SIDE);
    /* The planes surround a disc of radius 49.5 about (60, 60). */
    for (int i = 0; i < 32; i++) {
        double x = cos(i * M_PI / 16);
        double y = sin(i * M_PI / 16);
        glClipPlane(GL_CLIP_PLANE0 + i, (double[]){x, y, 0, 49.5 - 60 * (x + y)});
        glEnable(GL_CLIP_PLANE0 + i);
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glShadeModel(GL_FLAT);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < VERTICES; i++) {
        glColor4ub(0, 0, i >> 8, i & 255);
        glVertex2i(i % 3 == 1 ? 500 : 0, i % 3 == 2 ? 500 : 0);
    }
    glEnd();
    CHECK_PIXEL(10, 60, VERTICES - 1);
    CHECK_PIXEL(60, 109, VERTICES - 1);
}

static void draw_tilted_square(void) {
    glPushMatrix();
    glTranslatef(0.1f, 0.2f, 0.3f);
    glRotatef(33, 1, 2, 3);
    glRectf(-0.7f, -0.7f, 0.7f, 0.7f);
    glPopMatrix();
}

/* The green pass has GL_EQUAL, so red is left wherever a depth differs. Other matrices are read in between. */
TEST(a_second_pass_with_matrices_saved_as_floats_meets_the_same_depths) {
    open_context(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    for (int trial = 0; trial < 20; trial++) {
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glFrustum(-0.3, 0.3, -0.3, 0.3, random_between(0.5, 1), 17);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        glTranslated(0, 0, random_between(-5, -3));
        glRotated(trial, 3, 1, 0);
        glDepthFunc(GL_LESS);
        glColor3f(1, 0, 0);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw_tilted_square();
        CHECK(count_pixels(SIDE, SIDE, RED) > 500);

        GLfloat projection[16], modelview[16], other[16];
        glGetFloatv(GL_PROJECTION_MATRIX, projection);
        glGetFloatv(GL_MODELVIEW_MATRIX, modelview);
        for (int i = 0; i < 10; i++) {
            glRotatef(7, 1, 1, 0);
            glGetFloatv(GL_MODELVIEW_MATRIX, other);
        }

        glMatrixMode(GL_PROJECTION);
        glLoadMatrixf(projection);
        glMatrixMode(GL_MODELVIEW);
        glLoadMatrixf(modelview);
        glDepthFunc(GL_EQUAL);
        glColor3f(0, 1, 0);
        draw_tilted_square();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, RED), 0);
    }
}
