/* Which pixels points, lines and polygons cover (OpenGL 2.1, chapter 3). */
#include "frames.h"

enum { SIDE = 128, WHITE = 0xFFFFFFFF, ONCE = 0x01010101 };

static void count_overdraw(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 1, 1, 1);
}

static void line(double x0, double y0, double x1, double y1) {
    glBegin(GL_LINES);
    glVertex2d(x0, y0), glVertex2d(x1, y1);
    glEnd();
}

TEST(a_triangle_covers_the_centres_inside_it) {
    open_canvas(SIDE, SIDE);
    for (int trial = 0; trial < 400; trial++) {
        double v[3][2], reach = trial % 4 == 0 ? 4 : trial % 4 == 1 ? 2048 : 128, centre = random_below(SIDE);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 2; k++) v[i][k] = centre + (random_below((int)reach * 8) - reach * 4) / 4;
            glVertex2dv(v[i]);
        }
        glEnd();
        uint32_t *pixels = read_frame(SIDE, SIDE);
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            int left = 0, right = 0;
            for (int i = 0; i < 3; i++) {
                const double *a = v[i], *b = v[(i + 1) % 3];
                double side = (b[0] - a[0]) * (pixel / SIDE + 0.5 - a[1]) - (b[1] - a[1]) * (pixel % SIDE + 0.5 - a[0]);
                left += side > 0, right += side < 0;
            }
            if (left == 3 || right == 3) CHECK(pixels[pixel] == WHITE);
            if (left && right) CHECK(pixels[pixel] == 0);
        }
        free(pixels);
    }
}

TEST(a_fan_covers_every_sample_once_however_far_it_reaches) {
    open_canvas(SIDE, SIDE);
    count_overdraw();
    for (int samples = 0; samples <= 4; samples += 4) {
        GLuint framebuffer = open_framebuffer(SIDE, SIDE, samples);
        for (double radius = 200; radius < 1e9; radius *= 17) {
            glClear(GL_COLOR_BUFFER_BIT);
            glColor4ub(4, 4, 4, 4);
            glBegin(GL_TRIANGLE_FAN);
            glVertex2d(random_below(SIDE) + 0.5, random_below(SIDE) + 0.5);
            for (int i = 0; i <= 4000; i++) glVertex2d(radius * cos(i % 4000 * M_PI / 2000), radius * sin(i % 4000 * M_PI / 2000));
            glEnd();
            show_framebuffer(framebuffer, SIDE, SIDE);
            CHECK_EQUAL(count_pixels(SIDE, SIDE, 4 * ONCE), SIDE * SIDE);
        }
    }
}

static int in_diamond(double x, double y, int column, int row) { return fabs(x - column - 0.5) + fabs(y - row - 0.5) < 0.5; }

/* The distance to the centre is convex along the line, so its least is at an end or level with the centre. */
static int exits_diamond(const double *a, const double *b, int column, int row) {
    double candidates[] = {0, (column + 0.5 - a[0]) / (b[0] - a[0]), (row + 0.5 - a[1]) / (b[1] - a[1])};
    int touches = 0;
    for (int i = 0; i < 3; i++) {
        double t = candidates[i];
        touches |= t >= 0 && t <= 1 && in_diamond(a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), column, row);
    }
    return touches && !in_diamond(b[0], b[1], column, row);
}

static int is_tip(const double *point) { return fmod(point[0], 1) == 0 && fmod(point[1], 1) == 0.5; }

TEST(a_line_between_pixel_boundaries_covers_the_pixels_between_them) {
    open_canvas(SIDE, SIDE);
    line(20, 5.5, 30, 5.5), line(30, 8.5, 20, 8.5), line(2.5, 20, 2.5, 30);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 30);
    for (int i = 20; i < 30; i++) CHECK((pixel_at(i, 5) & pixel_at(i, 8) & pixel_at(2, i)) == WHITE);
}

TEST(a_line_follows_the_diamond_exit_rule) {
    enum { SMALL = 16 };
    open_canvas(SMALL, SMALL);
    for (int trial = 0; trial < 2000; trial++) {
        double ends[2][2], perturbed[2][2];
        for (int i = 0; i < 4; i++) {
            ends[i / 2][i % 2] = 1 + random_below(14 * 8) / 8.0;
            perturbed[i / 2][i % 2] = ends[i / 2][i % 2] - (i % 2 ? 1e-8 : 1e-4);
        }
        /* An end on a diamond's left or right tip has a test of its own. */
        if (is_tip(ends[0]) || is_tip(ends[1])) continue;
        glClear(GL_COLOR_BUFFER_BIT);
        line(ends[0][0], ends[0][1], ends[1][0], ends[1][1]);
        uint32_t *pixels = read_frame(SMALL, SMALL);
        for (int i = 0; i < SMALL * SMALL; i++)
            if ((pixels[i] == WHITE) != exits_diamond(perturbed[0], perturbed[1], i % SMALL, i / SMALL))
                FAIL("(%g, %g) to (%g, %g) is wrong at (%d, %d)", ends[0][0], ends[0][1], ends[1][0], ends[1][1], i % SMALL, i / SMALL);
        free(pixels);
    }
}

TEST(a_wide_line_is_a_column_of_pixels_at_each_step) {
    open_canvas(SIDE, SIDE);
    glLineWidth(4.6f);
    line(10.5, 20.5, 110.5, 70.5);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 100 * 5);
}

TEST(the_stipple_runs_on_along_a_strip_of_any_length) {
    enum { ROWS = 100 };
    open_canvas(SIDE, SIDE);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x1C47);
    /* The strip snakes over the rows one pixel at a time. */
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i <= ROWS * SIDE; i++) glVertex2d((i / SIDE % 2 ? SIDE - 1 - i % SIDE : i % SIDE) + 0.5, i / SIDE + 0.5);
    glEnd();
    uint32_t *pixels = read_frame(SIDE, SIDE);
    for (int i = 0; i < ROWS * SIDE; i++)
        CHECK_EQUAL(pixels[i / SIDE % 2 ? i + SIDE - 1 - 2 * (i % SIDE) : i] == WHITE, 0x1C47 >> i / 3 % 16 & 1);
}

TEST(points_are_squares_around_a_centre_or_a_corner) {
    open_canvas(SIDE, SIDE);
    for (int size = 1; size <= 6; size++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glPointSize(size + 0.3f);
        glBegin(GL_POINTS);
        glVertex2f(63.75f, 20.25f);
        glEnd();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), size * size);
        CHECK_PIXEL(size % 2 ? 63 - size / 2 : 64 - size / 2, 20 - size / 2, WHITE);
        CHECK_PIXEL(63 + size / 2, 19 + (size + 1) / 2, WHITE);
    }
}

TEST(points_shrink_with_their_depth) {
    open_canvas(SIDE, SIDE);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIDE, 0, SIDE, 0, 10);
    glPointSize(24);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){0, 0, 1});
    for (int depth = 1; depth <= 4; depth++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_POINTS);
        glVertex3f(40.25f, 50.25f, -depth);
        glEnd();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), (24 / depth) * (24 / depth));
    }
}

static double total_alpha(void) {
    uint32_t *pixels = read_frame(SIDE, SIDE);
    double total = 0;
    for (int i = 0; i < SIDE * SIDE; i++) total += (pixels[i] & 255) / 255.0;
    free(pixels);
    glClear(GL_COLOR_BUFFER_BIT);
    return total;
}

TEST(antialiased_coverage_adds_up_to_the_area) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_POINT_SMOOTH), glEnable(GL_LINE_SMOOTH), glEnable(GL_POLYGON_SMOOTH);
    glPointSize(20);
    glBegin(GL_POINTS);
    glVertex2f(60.3f, 60.9f);
    glEnd();
    CHECK_NEAR(total_alpha(), M_PI * 100, 2);
    glLineWidth(2.5f);
    line(10.2, 10.7, 70.2, 90.7);
    CHECK_NEAR(total_alpha(), 250, 2);
    glBegin(GL_TRIANGLES);
    glVertex2f(10.3f, 10.3f), glVertex2f(90.3f, 30.3f), glVertex2f(30.3f, 70.3f);
    glEnd();
    CHECK_NEAR(total_alpha(), (80 * 60 - 20 * 20) / 2, 4);
}

TEST(the_polygon_stipple_is_fixed_to_the_window) {
    GLubyte pattern[128];
    for (int i = 0; i < 128; i++) pattern[i] = (GLubyte)random_bits();
    open_canvas(SIDE, SIDE);
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(5, 3, SIDE, SIDE);
    uint32_t *pixels = read_frame(SIDE, SIDE);
    for (int y = 3; y < SIDE; y++)
        for (int x = 5; x < SIDE; x++) CHECK_EQUAL(pixels[y * SIDE + x] == WHITE, pattern[y % 32 * 4 + x % 32 / 8] >> (7 - x % 8) & 1);
}

TEST(a_long_polygon_has_no_seam_in_line_mode) {
    open_canvas(SIDE, SIDE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glBegin(GL_POLYGON);
    for (int i = 0; i < 10000; i++) glVertex2d(64 + 60 * cos(i * M_PI / 5000), 64 + 60 * sin(i * M_PI / 5000));
    glEnd();
    uint32_t *pixels = read_frame(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) CHECK(pixels[i] == 0 || fabs(hypot(i % SIDE - 63.5, i / SIDE - 63.5) - 60) < 1);
    CHECK(count_pixels(SIDE, SIDE, WHITE) > 300);
}

TEST(colours_are_interpolated_in_perspective) {
    open_context(SIDE, SIDE);
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex4f(-1, 1, 0, 1), glVertex4f(-1, -1, 0, 1);
    glColor3f(1, 0, 0), glVertex4f(4, -4, 0, 4), glVertex4f(4, 4, 0, 4);
    glEnd();
    for (int x = 0; x < SIDE; x++) {
        double t = (x + 0.5) / SIDE;
        CHECK_NEAR(pixel_at(x, 50) >> 24, 255 * (t / 4) / (1 - t + t / 4), 0.51);
    }
}

TEST(polygon_offset_moves_depth_by_the_slope) {
    GLfloat depth;
    open_canvas(SIDE, SIDE);
    glEnable(GL_DEPTH_TEST), glEnable(GL_POLYGON_OFFSET_FILL);
    glClear(GL_DEPTH_BUFFER_BIT);
    glPolygonOffset(3, 0);
    glBegin(GL_TRIANGLES);
    glVertex3f(0, 0, 1), glVertex3f(100, 0, 0), glVertex3f(0, 100, 1);
    glEnd();
    glReadPixels(10, 10, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    CHECK_NEAR(depth, (10.5 + 3) * 0.005, 1e-6);
}

TEST(a_clear_is_never_skipped_after_a_draw_or_under_a_mask) {
    open_canvas(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    glRecti(3, 3, 5, 5);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE);
    glClearColor(1, 1, 1, 1);
    glEnable(GL_SCISSOR_TEST), glScissor(60, 60, 10, 10);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST), glColorMask(1, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 100);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0xFF000000), SIDE * SIDE - 100);
}

TEST(a_distant_viewport_shows_nothing) {
    static const GLint origins[] = {1 << 20, 1 << 24, INT32_MAX, INT32_MIN};
    open_context(SIDE, SIDE);
    for (int i = 0; i < 4; i++) {
        glViewport(origins[i], origins[3 - i], SIDE, SIDE);
        line(-1, -1, 1, 1);
        glBegin(GL_POINTS), glVertex2f(0, 0), glEnd();
        glRecti(-1, -1, 1, 1);
    }
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE);
    CHECK_NO_ERROR();
}
