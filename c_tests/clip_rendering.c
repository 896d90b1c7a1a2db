/* What user clip planes do to primitives. */
#include "colors.h"
#include "frames.h"

enum { SIDE = 64, PLANES = 32 };

static void use_plane(int index, double a, double b, double c, double d) {
    glClipPlane(GL_CLIP_PLANE0 + index, (GLdouble[]){a, b, c, d});
    glEnable(GL_CLIP_PLANE0 + index);
}

/* Two triangles that share an edge, in eye coordinates that are multiples of 1/16. Some reach behind the eye. */
typedef struct {
    double corners[4][4];
    float colors[4][4];
} Sheet;

static Sheet random_sheet(void) {
    Sheet sheet;
    double depth = random_below(4) ? 3 : 0.5;
    for (int i = 0; i < 4; i++) {
        double *corner = sheet.corners[i];
        corner[0] = (random_below(96) - 48) / 16.0;
        corner[1] = (random_below(96) - 48) / 16.0;
        corner[2] = (random_below(48) - 24) / 16.0 - depth;
        corner[3] = 1;
        for (int k = 0; k < 4; k++)
            sheet.colors[i][k] = (float)random_between(0.1, 0.45);
    }
    return sheet;
}

static void draw_sheet(const Sheet *sheet) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
        glColor4fv(sheet->colors[i]);
        glTexCoord2fv(sheet->colors[i]);
        glVertex4dv(sheet->corners[i]);
    }
    glEnd();
}

static void plane_through(const double *a, const double *b, const double *c, double *plane) {
    plane[3] = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        plane[i] = (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
        plane[3] -= plane[i] * a[i];
    }
}

/* All but the first kind make ties, in which a distance is exactly zero. */
typedef enum { ANYWHERE, THROUGH_A_VERTEX, ALONG_THE_SHARED_EDGE, THROUGH_PIXEL_CENTRES, PLANE_KINDS } PlaneKind;

/* A point near the middle of the view, in multiples of 1/16. */
static void random_point(double *point) {
    point[0] = random_below(64) / 16.0 - 2;
    point[1] = random_below(64) / 16.0 - 2;
    point[2] = random_below(64) / 16.0 - 5;
}

/* The centre of one of 4 by 4 pixels, on the near plane. */
static void random_pixel_centre(double *point) {
    for (int axis = 0; axis < 2; axis++)
        point[axis] = (random_below(4) * 16 + 8.5) / (SIDE / 2) - 1;
    point[2] = -1;
}

static void pick_plane(PlaneKind kind, const Sheet *sheet, double *plane) {
    const double eye[3] = {0, 0, 0};
    double points[3][3];
    switch (kind) {
    case ANYWHERE:
        for (int i = 0; i < 3; i++)
            random_point(points[i]);
        plane_through(points[0], points[1], points[2], plane);
        break;
    case THROUGH_A_VERTEX:
        for (int i = 0; i < 2; i++)
            random_point(points[i]);
        plane_through(sheet->corners[1], points[0], points[1], plane);
        break;
    case ALONG_THE_SHARED_EDGE:
        random_point(points[0]);
        plane_through(sheet->corners[1], sheet->corners[2], points[0], plane);
        break;
    default:
        for (int i = 0; i < 2; i++)
            random_pixel_centre(points[i]);
        plane_through(eye, points[0], points[1], plane);
        break;
    }
}

/* Whether a plane holds three of the corners. A triangle in a plane is whole on both of its sides. */
static int lies_in(const Sheet *sheet, const double *plane) {
    int on_plane = 0;
    for (int i = 0; i < 4; i++) {
        const double *corner = sheet->corners[i];
        double distance = plane[0] * corner[0] + plane[1] * corner[1] + plane[2] * corner[2] + plane[3];
        if (distance == 0) on_plane++;
    }
    return on_plane >= 3;
}

static uint64_t draw_and_hash(const Sheet *sheet, GLuint framebuffer) {
    draw_sheet(sheet);
    show_framebuffer(framebuffer, SIDE, SIDE);
    return hash_frame(SIDE, SIDE);
}

/* Blending adds, so a sample that is missed or drawn twice changes the picture. */
static void check_complementarity(int samples, int trials) {
    open_context(SIDE, SIDE);
    GLuint framebuffer = open_framebuffer(SIDE, SIDE, samples);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 4);
    glMatrixMode(GL_MODELVIEW);
    use_noise_texture();
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    int real_cuts = 0;
    for (int trial = 0; trial < trials; trial++) {
        Sheet sheet = random_sheet();
        double plane[4];
        pick_plane(trial % PLANE_KINDS, &sheet, plane);
        if (lies_in(&sheet, plane)) continue;
        int index = trial % PLANES;

        glClear(GL_COLOR_BUFFER_BIT);
        use_plane(index, plane[0], plane[1], plane[2], plane[3]);
        uint64_t one_half = draw_and_hash(&sheet, framebuffer);
        use_plane(index, -plane[0], -plane[1], -plane[2], -plane[3]);
        uint64_t both_halves = draw_and_hash(&sheet, framebuffer);

        use_plane(index, plane[0], plane[1], plane[2], plane[3]);
        glDisable(GL_CLIP_PLANE0 + index);
        glClear(GL_COLOR_BUFFER_BIT);
        uint64_t whole = draw_and_hash(&sheet, framebuffer);

        if (both_halves != whole) FAIL("in trial %d the halves do not add up to the whole", trial);
        if (one_half != whole) real_cuts++;
    }
    CHECK(real_cuts > trials / 3);
}

TEST(a_plane_and_its_negation_give_the_whole) {
    check_complementarity(0, 2000);
}

TEST(a_plane_and_its_negation_give_the_whole_in_every_sample) {
    check_complementarity(4, 600);
}

TEST(the_cut_falls_where_the_equation_says) {
    open_context(SIDE, SIDE);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 9);
    glMatrixMode(GL_MODELVIEW);
    for (int trial = 0; trial < 100; trial++) {
        /* The plane passes through (0, 0, -3), the middle of the wall. */
        double a = random_between(-1, 1);
        double b = random_between(-1, 1);
        double c = random_between(-1, 1);
        double d = 3 * c;
        use_plane(0, a, b, c, d);
        glClear(GL_COLOR_BUFFER_BIT);
        /* The wall z = x / 2 - 3 fills the view. Every other trial it reaches behind the eye. */
        double right = trial % 2 ? 20 : 3;
        glBegin(GL_QUADS);
        glVertex3d(-8, -8, -7);
        glVertex3d(right, -8, right / 2 - 3);
        glVertex3d(right, 8, right / 2 - 3);
        glVertex3d(-8, 8, -7);
        glEnd();
        uint32_t *pixels = read_frame(SIDE, SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            /* The ray through the pixel is t * (u, v, -1), and this t puts it on the wall. */
            double u = (i % SIDE + 0.5) / (SIDE / 2) - 1;
            double v = (i / SIDE + 0.5) / (SIDE / 2) - 1;
            double t = 3 / (1 + u / 2);
            double distance = a * u * t + b * v * t - c * t + d;
            if (fabs(distance) > 1e-3) CHECK_EQUAL(pixels[i] == WHITE, distance > 0);
        }
        free(pixels);
    }
}

/* The planes surround a disc of radius 20 in the middle of the window. */
TEST(all_32_planes_cut_at_once) {
    enum { RADIUS = 20, CENTRE = SIDE / 2 };
    open_canvas(SIDE, SIDE);
    double normals[PLANES][2];
    for (int i = 0; i < PLANES; i++) {
        double angle = i * M_PI / (PLANES / 2);
        normals[i][0] = cos(angle);
        normals[i][1] = sin(angle);
        use_plane(i, normals[i][0], normals[i][1], 0, RADIUS - CENTRE * (normals[i][0] + normals[i][1]));
    }
    glRecti(0, 0, SIDE, SIDE);

    int expected = 0;
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
        double x = pixel % SIDE + 0.5 - CENTRE;
        double y = pixel / SIDE + 0.5 - CENTRE;
        int is_inside = 1;
        for (int i = 0; i < PLANES; i++) {
            if (x * normals[i][0] + y * normals[i][1] <= -RADIUS) is_inside = 0;
        }
        if (is_inside) expected++;
    }
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), expected);
}

/* The square lies in the first two planes. The first point lies in the third, and the second just outside it. */
TEST(distance_zero_is_in) {
    open_canvas(SIDE, SIDE);
    use_plane(0, 0, 0, 0, 0);
    use_plane(1, 0, 0, -1, 0);
    glRecti(0, 0, 8, 8);
    use_plane(2, -1, 0, 0, 20.5);
    glBegin(GL_POINTS);
    glVertex2f(20.5f, 20.5f);
    glVertex2f(20.51f, 30.5f);
    glEnd();
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 8 * 8 + 1);
}

/* The plane is x >= 40, scaled from the subnormal doubles to nearly the largest. */
TEST(the_scale_of_an_equation_does_not_matter) {
    open_canvas(SIDE, SIDE);
    for (int exponent = -1060; exponent <= 1010; exponent += 230) {
        glClear(GL_COLOR_BUFFER_BIT);
        use_plane(0, ldexp(1, exponent), 0, 0, ldexp(-40, exponent));
        glRecti(0, 0, SIDE, SIDE);
        CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 24 * SIDE);
    }
}

TEST(a_vertex_with_negative_w_is_cut_where_the_edge_passes) {
    open_context(SIDE, SIDE);
    use_plane(0, 1, 0, 0, 0);
    /* The visible part opens upwards from the edge at y = 0, wider than the view. */
    glBegin(GL_TRIANGLES);
    glVertex4f(-1, 0, 0, 1);
    glVertex4f(1, 0, 0, 1);
    glVertex4f(0, 1, 0, -1);
    glEnd();
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * SIDE / 4);
    CHECK_PIXEL(SIDE - 1, SIDE - 1, WHITE);
}

/* The plane x >= 16 cuts off the first quarter. Feedback has a token and two vertices, each of 3 coordinates, 4 colours
   and 4 texture coordinates. */
TEST(a_line_is_cut_with_its_colour_and_texture_coordinate) {
    GLfloat values[32];
    open_canvas(SIDE, SIDE);
    use_plane(0, 1, 0, 0, -16);
    glFeedbackBuffer(32, GL_3D_COLOR_TEXTURE, values);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_LINES);
    glColor3f(0, 1, 0);
    glTexCoord2f(0, 8);
    glVertex2f(0, 0);
    glColor3f(1, 0, 0);
    glTexCoord2f(4, 0);
    glVertex2f(64, 32);
    glEnd();
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1 + 2 * 11);
    const GLfloat expected[] = {GL_LINE_RESET_TOKEN, 16, 8, 0.5f, 0.25f, 0.75f, 0, 1, 1, 6, 0, 1};
    for (int i = 0; i < 12; i++)
        CHECK_NEAR(values[i], expected[i], 1e-5);
}

/* Only the top edge is flagged. What is drawn is the 40 pixels of the cut, and the 20 that are left of that edge. */
TEST(in_line_mode_the_cut_is_an_edge_and_cut_edges_keep_their_flags) {
    open_canvas(SIDE, SIDE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    use_plane(0, -1, 0, 0, 30.5);
    glBegin(GL_QUADS);
    glEdgeFlag(GL_FALSE);
    glVertex2f(10.5f, 10.5f);
    glVertex2f(50.5f, 10.5f);
    glEdgeFlag(GL_TRUE);
    glVertex2f(50.5f, 50.5f);
    glEdgeFlag(GL_FALSE);
    glVertex2f(10.5f, 50.5f);
    glEnd();
    CHECK_PIXEL(30, 30, WHITE);
    CHECK_PIXEL(20, 50, WHITE);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 40 + 20);
}

TEST(planes_clip_the_raster_position_but_not_the_window_position) {
    open_canvas(SIDE, SIDE);
    use_plane(31, 1, 0, 0, -10);
    glRasterPos2i(10, 5);
    CHECK_EQUAL(integer(GL_CURRENT_RASTER_POSITION_VALID), 1);
    glRasterPos2i(9, 5);
    CHECK_EQUAL(integer(GL_CURRENT_RASTER_POSITION_VALID), 0);
    glWindowPos2i(9, 5);
    CHECK_EQUAL(integer(GL_CURRENT_RASTER_POSITION_VALID), 1);
}

/* The plane keeps z >= 0, which only the second triangle reaches. Its hit spans z from 0 to 0.5, or depths from 0.5 to
   0.75, and is a count of names, the two depths and the name. */
TEST(selection_sees_only_what_the_planes_leave) {
    GLuint hits[8];
    open_context(SIDE, SIDE);
    use_plane(0, 0, 0, 1, 0);
    glSelectBuffer(8, hits);
    glRenderMode(GL_SELECT);
    for (int name = 1; name <= 2; name++) {
        glInitNames();
        glPushName(name);
        glBegin(GL_TRIANGLES);
        glVertex3f(0, 0, -1);
        glVertex3f(1, 0, -1);
        glVertex3f(0, 1, name == 1 ? -0.1f : 0.5f);
        glEnd();
    }
    CHECK_EQUAL(glRenderMode(GL_RENDER), 1);
    CHECK_NEAR(hits[1] / 4294967295.0, 0.5, 1e-6);
    CHECK_NEAR(hits[2] / 4294967295.0, 0.75, 1e-6);
    CHECK_EQUAL(hits[3], 2);
}
