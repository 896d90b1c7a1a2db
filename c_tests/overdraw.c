/* What many primitives leave when they are drawn over each other. */
#include "frames.h"

enum { SIDE = 150, RECTANGLES = 120 };

typedef struct {
    GLubyte color[4];
    int depth;
} Pixel;

/* Each rectangle may blend, fail the alpha test, keep its depth or a channel to itself, or be counted. */
static void check_overdraw(int samples) {
    static Pixel expected[SIDE * SIDE];
    GLuint framebuffer = open_framebuffer(SIDE, SIDE, samples), counts[RECTANGLES] = {0};
    for (int i = 0; i < SIDE * SIDE; i++) expected[i] = (Pixel){.depth = 1000};
    glDepthMask(1), glColorMask(1, 1, 1, 1), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int n = 0; n < RECTANGLES; n++) {
        int reach = random_below(2) ? SIDE : 7, x = random_below(SIDE) - reach / 2, y = random_below(SIDE) - reach / 2;
        int right = x + 1 + random_below(reach), top = y + 1 + random_below(reach), kind = random_below(12);
        int depth = RECTANGLES * random_below(3) + RECTANGLES - n;
        int adds = kind == 0, is_cut_out = kind == 1, writes_depth = kind != 2, writes_red = kind != 3;
        GLubyte color[4] = {random_below(256), random_below(256), random_below(256), random_below(256)};
        (adds ? glEnable : glDisable)(GL_BLEND), (is_cut_out ? glEnable : glDisable)(GL_ALPHA_TEST);
        glDepthMask(writes_depth), glColorMask(writes_red, 1, 1, 1), glColor4ubv(color);
        if (kind == 4) glBeginQuery(GL_SAMPLES_PASSED, n + 1);
        glPushMatrix(), glTranslatef(0, 0, -depth / 1024.0f), glRecti(x, y, right, top), glPopMatrix();
        if (kind == 4) glEndQuery(GL_SAMPLES_PASSED);
        for (int i = 0; i < SIDE * SIDE; i++) {
            Pixel *pixel = &expected[i];
            int is_inside = i % SIDE >= x && i % SIDE < right && i / SIDE >= y && i / SIDE < top;
            if (!is_inside || depth >= pixel->depth || (is_cut_out && color[3] < 128)) continue;
            for (int k = !writes_red; k < 4; k++) pixel->color[k] = fmin(color[k] + adds * pixel->color[k], 255);
            if (writes_depth) pixel->depth = depth;
            counts[n] += samples ? samples : 1;
        }
    }
    show_framebuffer(framebuffer, SIDE, SIDE);
    uint32_t *pixels = read_frame(SIDE, SIDE);
    for (int i = 0; i < 4 * SIDE * SIDE; i++) CHECK_EQUAL(pixels[i / 4] >> (24 - i % 4 * 8) & 255, expected[i / 4].color[i % 4]);
    free(pixels);
    for (GLuint n = 0, count; n < RECTANGLES; n++) {
        if (!glIsQuery(n + 1)) continue;
        glGetQueryObjectuiv(n + 1, GL_QUERY_RESULT, &count), glDeleteQueries(1, (GLuint[]){n + 1});
        CHECK_EQUAL(count, counts[n]);
    }
}

TEST(fragments_take_effect_in_order_whether_or_not_they_end_up_hidden) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST), glBlendFunc(GL_ONE, GL_ONE), glAlphaFunc(GL_GREATER, 0.499f);
    for (int trial = 0; trial < 20; trial++) check_overdraw(trial % 2 * 4);
}

TEST(points_lines_and_triangles_of_one_draw_keep_their_order) {
    open_canvas(SIDE, SIDE);
    const GLenum modes[] = {GL_POINTS, GL_LINES, GL_TRIANGLES};
    const float corners[3][3][2] = {{{10.5f, 10.5f}}, {{5, 10.5f}, {15, 10.5f}}, {{5, 5}, {20, 5}, {5, 20}}};
    for (int trial = 0; trial < 50; trial++) {
        int count = 1 + random_below(20);
        for (int n = 1; n <= count; n++) {
            int kind = random_below(3);
            glColor4ub(0, 0, 0, n), glBegin(modes[kind]);
            for (int i = 0; i <= kind; i++) glVertex2fv(corners[kind][i]);
            glEnd();
        }
        CHECK_PIXEL(10, 10, count);
    }
}

/* 32 planes turn each triangle into 32 edges: over 90,000 lines from 3,000 vertices. */
TEST(the_last_of_very_many_lines_has_its_own_colour) {
    enum { VERTICES = 3000 };
    open_canvas(SIDE, SIDE);
    for (int i = 0; i < 32; i++) {
        double x = cos(i * M_PI / 16), y = sin(i * M_PI / 16);
        glClipPlane(GL_CLIP_PLANE0 + i, (double[]){x, y, 0, 49.5 - 60 * (x + y)}), glEnable(GL_CLIP_PLANE0 + i);
    }
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glShadeModel(GL_FLAT);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < VERTICES; i++) glColor4ub(0, 0, i >> 8, i & 255), glVertex2i(i % 3 == 1 ? 500 : 0, i % 3 == 2 ? 500 : 0);
    glEnd();
    CHECK_PIXEL(10, 60, VERTICES - 1);
    CHECK_PIXEL(60, 109, VERTICES - 1);
}

static void draw_tilted_square(void) {
    glPushMatrix(), glTranslatef(0.1f, 0.2f, 0.3f), glRotatef(33, 1, 2, 3), glRectf(-0.7f, -0.7f, 0.7f, 0.7f), glPopMatrix();
}

TEST(a_second_pass_with_matrices_saved_as_floats_meets_the_same_depths) {
    const GLenum modes[][2] = {{GL_PROJECTION, GL_PROJECTION_MATRIX}, {GL_MODELVIEW, GL_MODELVIEW_MATRIX}};
    open_context(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST);
    for (int trial = 0; trial < 20; trial++) {
        GLfloat saved[2][16], other[16];
        glMatrixMode(GL_PROJECTION), glLoadIdentity(), glFrustum(-0.3, 0.3, -0.3, 0.3, random_between(0.5, 1), 17);
        glMatrixMode(GL_MODELVIEW), glLoadIdentity(), glTranslated(0, 0, random_between(-5, -3)), glRotated(trial, 3, 1, 0);
        glDepthFunc(GL_LESS), glColor3f(1, 0, 0), glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT), draw_tilted_square();
        CHECK(count_pixels(SIDE, SIDE, 0xFF0000FF) > 500);
        for (int i = 0; i < 2; i++) glGetFloatv(modes[i][1], saved[i]);
        for (int i = 0; i < 10; i++) glRotatef(7, 1, 1, 0), glGetFloatv(GL_MODELVIEW_MATRIX, other);
        for (int i = 0; i < 2; i++) glMatrixMode(modes[i][0]), glLoadMatrixf(saved[i]);
        glDepthFunc(GL_EQUAL), glColor3f(0, 1, 0), draw_tilted_square();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, 0xFF0000FF), 0);
    }
}
