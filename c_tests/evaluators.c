/* Evaluators, seen through feedback and compared with sums of Bernstein polynomials. */
#include "checks.h"
#include "colors.h"

/* What GL_4D_COLOR_TEXTURE reports. */
typedef struct {
    GLfloat position[4], color[4], texture[4];
} Vertex;

/* How many floats of feedback a primitive takes: a token, and its vertices. */
enum { VERTEX_FLOATS = 12, POINT_FLOATS = 1 + VERTEX_FLOATS, LINE_FLOATS = 1 + 2 * VERTEX_FLOATS };

static GLfloat feedback[4096];

/* The window's x and y are 8 more than the object's. */
static void start_feedback(void) {
    glViewport(0, 0, 16, 16);
    glLoadIdentity();
    glScalef(0.125, 0.125, 0.125);
    glFeedbackBuffer(COUNT(feedback), GL_4D_COLOR_TEXTURE, feedback);
    glRenderMode(GL_FEEDBACK);
}

/* The vertex that the enabled maps of one or two dimensions give at (u, v). */
static Vertex evaluate(int dimensions, double u, double v) {
    Vertex vertex;
    start_feedback();
    glBegin(GL_POINTS);
    if (dimensions == 1) {
        glEvalCoord1d(u);
    } else {
        glEvalCoord2d(u, v);
    }
    glEnd();
    CHECK_EQUAL(glRenderMode(GL_RENDER), POINT_FLOATS);
    memcpy(&vertex, feedback + 1, sizeof vertex);
    return vertex;
}

/* The weight of control point `i` of `order` at `t` (OpenGL 2.1, section 5.1). */
static double bernstein(int order, int i, double t) {
    double binomial = 1;
    for (int k = 1; k <= i; k++)
        binomial = binomial * (order - k) / k;
    return binomial * pow(t, i) * pow(1 - t, order - 1 - i);
}

/* Enables a bilinear map over the unit square, with `size` numbers at each of its four corners. */
static void use_map2(GLenum target, int size, const GLfloat *corners) {
    glMap2f(target, 0, 1, size, 2, 0, 1, 2 * size, 2, corners);
    glEnable(target);
}

static const GLfloat SQUARE[] = {0, 0, 0, 4, 0, 0, 0, 4, 0, 4, 4, 0};

/* The domain runs backwards, from 3 to -1, and the points have two numbers of padding. */
TEST(a_curve_of_any_order_is_its_bernstein_sum) {
    enum { STRIDE = 5 };
    open_context(16, 16);
    int largest = integer(GL_MAX_EVAL_ORDER);
    CHECK(largest >= 8);
    glEnable(GL_MAP1_VERTEX_3);
    for (int order = 1; order <= largest; order++) {
        double points[order][STRIDE];
        double t = random_between(0, 1);
        double sum[2] = {0};
        for (int i = 0; i < order; i++) {
            for (int k = 0; k < STRIDE; k++)
                points[i][k] = random_between(-4, 4);
            for (int k = 0; k < 2; k++)
                sum[k] += bernstein(order, i, t) * points[i][k];
        }
        glMap1d(GL_MAP1_VERTEX_3, 3, -1, STRIDE, order, points[0]);
        Vertex vertex = evaluate(1, 3 - 4 * t, 0);
        CHECK_VALUES_NEAR(vertex.position, 1e-3, 8 + sum[0], 8 + sum[1]);
    }
}

/* The texture map's domain is [0, 2] by [-1, 1]. */
TEST(a_surface_is_its_bernstein_sum) {
    enum { MAX_ORDER = 6, V_STRIDE = 4, U_STRIDE = MAX_ORDER * V_STRIDE };
    open_context(16, 16);
    use_map2(GL_MAP2_VERTEX_3, 3, SQUARE);
    glEnable(GL_MAP2_TEXTURE_COORD_4);
    for (int trial = 0; trial < 40; trial++) {
        int u_order = 1 + random_below(MAX_ORDER);
        int v_order = 1 + random_below(MAX_ORDER);
        double points[MAX_ORDER][MAX_ORDER][4];
        double u = random_between(0, 1);
        double v = random_between(0, 1);
        double sum[4] = {0};
        for (int i = 0; i < u_order; i++) {
            for (int j = 0; j < v_order; j++) {
                for (int k = 0; k < 4; k++) {
                    points[i][j][k] = random_between(-4, 4);
                    sum[k] += bernstein(u_order, i, u / 2) * bernstein(v_order, j, (v + 1) / 2) * points[i][j][k];
                }
            }
        }
        glMap2d(GL_MAP2_TEXTURE_COORD_4, 0, 2, U_STRIDE, u_order, -1, 1, V_STRIDE, v_order, points[0][0]);
        Vertex vertex = evaluate(2, u, v);
        CHECK_VALUES_NEAR(vertex.texture, 1e-4, sum[0], sum[1], sum[2], sum[3]);
        CHECK_VALUES_NEAR(vertex.position, 1e-3, 8 + 4 * u, 8 + 4 * v);
    }
}

TEST(the_widest_map_wins_and_current_values_are_used_but_not_changed) {
    open_context(16, 16);
    use_map2(GL_MAP2_VERTEX_3, 3, SQUARE);
    use_map2(GL_MAP2_VERTEX_4, 4, (GLfloat[]){2, 2, 0, 2, 2, 2, 0, 2, 2, 2, 0, 2, 2, 2, 0, 2});
    use_map2(GL_MAP2_TEXTURE_COORD_1, 1, (GLfloat[]){9, 9, 9, 9});
    use_map2(GL_MAP2_TEXTURE_COORD_3, 3, SQUARE);
    glColor4f(0, 1, 0, 1);
    glTexCoord4f(5, 6, 7, 8);
    Vertex vertex = evaluate(2, 0.5, 0.25);
    CHECK_VALUES_NEAR(vertex.position, 1e-3, 9, 9);
    CHECK_VALUES(vertex.texture, 2, 1, 0, 1);
    CHECK_VALUES(vertex.color, 0, 1, 0, 1);
    use_map2(GL_MAP2_COLOR_4, 4, (GLfloat[16]){1, 0, 0, 1});
    vertex = evaluate(2, 0, 0);
    CHECK_VALUES(vertex.color, 1, 0, 0, 1);
    CHECK_STATE(GL_CURRENT_COLOR, 0, 1, 0, 1);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 5, 6, 7, 8);
}

/* Feedback reports no normals, so GL_NORMAL_MAP turns them into texture coordinates. */
TEST(the_automatic_normal_is_the_unit_cross_product_of_the_tangents) {
    open_context(16, 16);
    glEnable(GL_AUTO_NORMAL);
    for (GLenum coord = GL_S; coord <= GL_R; coord++) {
        glTexGeni(coord, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
        glEnable(GL_TEXTURE_GEN_S + coord - GL_S);
    }
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "rgba");

    /* The plane through (4, 0, 3) and the y axis, plain and then with uneven weights. Its unit normal is
       (-0.6, 0, 0.8), and the modelview's scale makes it 8 times as long in eye space. */
    use_map2(GL_MAP2_VERTEX_3, 3, (GLfloat[]){0, 0, 0, 4, 0, 3, 0, 4, 0, 4, 4, 3});
    Vertex vertex = evaluate(2, 0.3, 0.6);
    CHECK_VALUES_NEAR(vertex.texture, 1e-3, 8 * -0.6, 0, 8 * 0.8);
    use_map2(GL_MAP2_VERTEX_4, 4, (GLfloat[]){0, 0, 1, 1, 8, 0, 8, 2, 0, 12, 3, 3, 4, 4, 4, 1});
    vertex = evaluate(2, 0.3, 0.6);
    CHECK_VALUES_NEAR(vertex.texture, 1e-3, 8 * -0.6, 0, 8 * 0.8);
    CHECK_STATE(GL_CURRENT_NORMAL, 0, 0, 1);
}

TEST(nothing_is_drawn_without_a_vertex_map) {
    open_context(16, 16);
    use_map2(GL_MAP2_NORMAL, 3, SQUARE);
    start_feedback();
    glEvalMesh2(GL_POINT, 0, 1, 0, 1);
    glEvalMesh1(GL_POINT, 0, 1);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 0);
}

TEST(a_mesh_has_the_points_lines_or_area_of_its_grid) {
    open_canvas(16, 16);
    use_map2(GL_MAP2_VERTEX_3, 3, SQUARE);
    glMapGrid2f(4, 0, 2, 2, 1, 2);
    glEvalMesh2(GL_FILL, 1, 4, 0, 2);
    for (int y = 0; y < 16; y++) {
        for (int x = 0; x < 16; x++) {
            int is_covered = x >= 2 && x < 8 && y >= 4 && y < 8;
            CHECK_PIXEL(x, y, is_covered ? WHITE : 0);
        }
    }

    /* A grid of 3 by 2 cells has 4 * 3 points, and 3 * 3 + 4 * 2 edges. A backward range has none. */
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glMapGrid2f(3, 0, 1, 2, 0, 1);
    const struct {
        GLenum mode;
        int floats;
    } meshes[] = {{GL_POINT, 4 * 3 * POINT_FLOATS}, {GL_LINE, (3 * 3 + 4 * 2) * LINE_FLOATS}};
    FOR_EACH(mesh, meshes) {
        start_feedback();
        glEvalMesh2(mesh->mode, 0, 3, 0, 2);
        glEvalMesh2(mesh->mode, 3, 0, 0, 2);
        CHECK_EQUAL(glRenderMode(GL_RENDER), mesh->floats);
    }
}

/* Section 5.1 demands it. The steep texture map magnifies any rounding of i * du + u1. */
TEST(the_last_grid_point_is_exactly_the_end_of_the_domain) {
    open_context(16, 16);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, SQUARE);
    glMap1f(GL_MAP1_TEXTURE_COORD_1, 0.1f, 0.7f, 1, 2, (GLfloat[]){1e6, 0});
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_TEXTURE_COORD_1);
    Vertex end = evaluate(1, 0.7f, 0);
    for (int segments = 1; segments < 50; segments++) {
        glMapGrid1f(segments, 0.1f, 0.7f);
        start_feedback();
        glBegin(GL_POINTS);
        glEvalPoint1(segments);
        glEnd();
        CHECK_EQUAL(glRenderMode(GL_RENDER), POINT_FLOATS);
        CHECK(!memcmp(feedback + 1, &end, sizeof end));
    }
}

TEST(a_map_reads_back_packed_and_a_list_keeps_its_own_copy) {
    open_context(16, 16);
    GLdouble values[4];
    GLint rounded[4];
    glGetMapdv(GL_MAP2_NORMAL, GL_COEFF, values);
    CHECK_VALUES(values, 0, 0, 1);
    glGetMapdv(GL_MAP1_COLOR_4, GL_COEFF, values);
    CHECK_VALUES(values, 1, 1, 1, 1);
    GLfloat points[] = {1.25, 0, 2.75, 0, 0, -3.75, 0, 4};
    glNewList(1, GL_COMPILE);
    glMap2f(GL_MAP2_INDEX, 1, 2, 2, 2, 3, 4, 5, 2, points);
    glEndList();
    points[0] = 99;
    glCallList(1);
    glGetMapdv(GL_MAP2_INDEX, GL_COEFF, values);
    CHECK_VALUES(values, 1.25, -3.75, 2.75, 4);
    glGetMapiv(GL_MAP2_INDEX, GL_COEFF, rounded);
    CHECK_VALUES(rounded, 1, -4, 3, 4);
    glGetMapdv(GL_MAP2_INDEX, GL_DOMAIN, values);
    CHECK_VALUES(values, 1, 2, 3, 4);
    glGetMapiv(GL_MAP2_INDEX, GL_ORDER, rounded);
    CHECK_VALUES(rounded, 2, 2);
}

TEST(bad_maps_are_refused) {
    open_context(16, 16);
    CHECK_ERROR(glMap1f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, SQUARE), GL_INVALID_ENUM);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 2, SQUARE), GL_INVALID_VALUE);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, SQUARE), GL_INVALID_VALUE);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 0, SQUARE), GL_INVALID_VALUE);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, integer(GL_MAX_EVAL_ORDER) + 1, SQUARE), GL_INVALID_VALUE);
    CHECK_ERROR(glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, -6, 2, SQUARE), GL_INVALID_VALUE);
    CHECK_ERROR(glEvalMesh1(GL_FILL, 0, 1), GL_INVALID_ENUM);
    CHECK_REFUSED_IN_PRIMITIVE(glEvalMesh2(GL_FILL, 0, 1, 0, 1));
    glActiveTexture(GL_TEXTURE1);
    CHECK_ERROR(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, SQUARE), GL_INVALID_OPERATION);
}
