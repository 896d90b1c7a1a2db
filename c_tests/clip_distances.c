/* gl_ClipDistance and gl_CullDistance (OpenGL 3.3, section 2.19, and ARB_cull_distance). */
#include "pipeline.h"

enum { DISTANCES = 32 };

/* Every element gets the distance, of which only the enabled one counts. */
static const char *const VERTEX_DISTANCES =
    GLSL_330 "layout(location = 0) in vec4 position;"
             "layout(location = 1) in vec4 values;"
             "uniform float side;"
             "out vec3 shade;"
             "out float gl_ClipDistance[32];"
             "void main() {"
             "    gl_Position = position;"
             "    shade = values.rgb;"
             "    for (int i = 0; i < 32; i++) gl_ClipDistance[i] = side * values.w;"
             "}";
static const char *const PASSING_VERTEX = GLSL_330 "layout(location = 0) in vec4 position;"
                                                   "layout(location = 1) in vec4 values;"
                                                   "out vec4 passed;"
                                                   "void main() {"
                                                   "    gl_Position = position;"
                                                   "    passed = values;"
                                                   "}";
static const char *const GEOMETRY_DISTANCES =
    GLSL_330 "layout(triangles) in;"
             "layout(triangle_strip, max_vertices = 3) out;"
             "in vec4 passed[];"
             "uniform float side;"
             "out vec3 shade;"
             "out float gl_ClipDistance[32];"
             "void main() {"
             "    for (int corner = 0; corner < 3; corner++) {"
             "        gl_Position = gl_in[corner].gl_Position;"
             "        shade = passed[corner].rgb;"
             "        for (int i = 0; i < 32; i++) gl_ClipDistance[i] = side * passed[corner].w;"
             "        EmitVertex();"
             "    }"
             "}";
static const char *const SHADED = GLSL_330 "in vec3 shade; out vec4 color; void main() { color = vec4(shade, 0.25); }";

/* Two triangles in perspective, some of which reach behind the eye. A quarter of the distances are zero, but never
   all three of a triangle's. */
static void use_random_strip(void) {
    GLfloat positions[4][4];
    GLfloat values[4][4];
    for (int i = 0; i < 4; i++) {
        float w = (float)random_between(-0.3, 3);
        for (int k = 0; k < 3; k++) {
            positions[i][k] = (float)random_between(-1.2, 1.2) * fabsf(w);
            values[i][k] = (float)random_between(0.1, 0.45);
        }
        positions[i][3] = w;
        values[i][3] = i != 1 && random_below(3) == 0 ? 0 : (float)random_between(-1, 1);
    }
    use_vectors(0, sizeof positions, positions);
    use_vectors(1, sizeof values, values);
}

static uint64_t draw_and_hash(float side, GLuint framebuffer) {
    glUniform1f(uniform("side"), side);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    show_framebuffer(framebuffer, SIDE, SIDE);
    return hash_frame(SIDE, SIDE);
}

/* Blending adds, so a sample that is missed or drawn twice changes the picture. */
static void check_complementarity(const char *vertex, const char *geometry, int samples) {
    enum { TRIALS = 600 };
    open_pipeline();
    GLuint framebuffer = open_framebuffer(SIDE, SIDE, samples);
    use_stages(vertex, geometry, SHADED);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    int real_cuts = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        use_random_strip();
        glEnable(GL_CLIP_DISTANCE0 + trial % DISTANCES);
        glClear(GL_COLOR_BUFFER_BIT);
        uint64_t one_half = draw_and_hash(1, framebuffer);
        uint64_t both_halves = draw_and_hash(-1, framebuffer);

        glDisable(GL_CLIP_DISTANCE0 + trial % DISTANCES);
        glClear(GL_COLOR_BUFFER_BIT);
        uint64_t whole = draw_and_hash(1, framebuffer);
        if (both_halves != whole) FAIL("in trial %d the halves do not add up to the whole", trial);
        if (one_half != whole) real_cuts++;
    }
    CHECK(real_cuts > TRIALS / 3);
    CHECK_NO_ERROR();
}

TEST(a_distance_and_its_negation_give_the_whole) {
    check_complementarity(VERTEX_DISTANCES, NULL, 0);
}

TEST(a_distance_and_its_negation_give_the_whole_in_every_sample) {
    check_complementarity(VERTEX_DISTANCES, NULL, 4);
}

TEST(a_geometry_shaders_distance_and_its_negation_give_the_whole) {
    check_complementarity(PASSING_VERTEX, GEOMETRY_DISTANCES, 0);
}

TEST(a_geometry_shaders_distance_and_its_negation_give_the_whole_in_every_sample) {
    check_complementarity(PASSING_VERTEX, GEOMETRY_DISTANCES, 4);
}

/* Distance i is negative in the first i columns of pixels. */
static void use_staircase(void) {
    use_shaders(GLSL_330 "out float gl_ClipDistance[32];"
                         "void main() {"
                         "    gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);"
                         "    for (int i = 0; i < 32; i++) gl_ClipDistance[i] = (gl_Position.x + 1.) * 16. - float(i);"
                         "}",
                WHITE_SHADER);
}

TEST(each_distance_clips_only_while_it_is_enabled) {
    open_pipeline();
    CHECK_EQUAL(integer(GL_MAX_CLIP_DISTANCES), DISTANCES);
    use_staircase();
    for (int i = 0; i < DISTANCES; i++) {
        glEnable(GL_CLIP_DISTANCE0 + i);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_cover();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * (SIDE - i));
    }
    CHECK_ERROR(glEnable(GL_CLIP_DISTANCE0 + DISTANCES), GL_INVALID_ENUM);
}

TEST(written_distances_take_the_place_of_the_user_planes) {
    open_context(SIDE, SIDE);
    use_staircase();
    glClipPlane(GL_CLIP_PLANE5, (GLdouble[]){0, 0, 0, -1});
    glEnable(GL_CLIP_PLANE5);
    draw_cover();
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * (SIDE - 5));
}

TEST(distances_that_are_never_enabled_are_pointed_out_once) {
    setenv("PLANEGL_DEBUG", "abort", 1);
    FILE *log = tmpfile();
    int own_errors = dup(STDERR_FILENO);
    dup2(fileno(log), STDERR_FILENO);
    open_pipeline();
    for (int i = 0; i < 2; i++) {
        use_staircase();
        draw_cover();
    }
    dup2(own_errors, STDERR_FILENO);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * SIDE);

    char line[256];
    rewind(log);
    CHECK(fgets(line, sizeof line, log) && strstr(line, "GL_CLIP_DISTANCE0"));
    CHECK(!fgets(line, sizeof line, log));
}

/* Whether a primitive leaves a mark when its vertices have these two cull distances each. */
static int survives_culling(GLenum mode, int count, const GLfloat distances[3][4]) {
    const GLfloat positions[3][4] = {{-0.5f, -0.5f, 0, 1}, {0.5f, -0.4f, 0, 1}, {0, 0.5f, 0, 1}};
    use_vectors(0, sizeof positions, positions);
    use_vectors(1, sizeof positions, distances);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(mode, 0, count);
    return count_pixels(SIDE, SIDE, WHITE);
}

TEST(a_primitive_is_culled_whole_if_one_distance_is_negative_at_every_vertex) {
    open_pipeline();
    use_shaders("#version 330\n#extension GL_ARB_cull_distance : require\n"
                "layout(location = 0) in vec4 position; layout(location = 1) in vec4 distances;"
                "void main() {"
                "    gl_Position = position; gl_CullDistance[0] = distances.x; gl_CullDistance[1] = distances.y; }",
                WHITE_SHADER);
    const GLfloat inside[3][4] = {{0, 1}, {0, 1}, {0, 1}};
    const GLfloat mixed[3][4] = {{-1, 1}, {1, -1}, {-1, -1}};
    const GLfloat outside[3][4] = {{1, -1}, {1, -2}, {1, -3}};
    for (int polygon_mode = GL_POINT; polygon_mode <= GL_FILL; polygon_mode++) {
        glPolygonMode(GL_FRONT_AND_BACK, polygon_mode);
        int whole = survives_culling(GL_TRIANGLES, 3, inside);
        CHECK(whole > 0);
        CHECK_EQUAL(survives_culling(GL_TRIANGLES, 3, mixed), whole);
        CHECK_EQUAL(survives_culling(GL_TRIANGLES, 3, outside), 0);
    }
    CHECK_EQUAL(survives_culling(GL_LINES, 2, mixed), 16);
    CHECK_EQUAL(survives_culling(GL_LINES, 2, outside), 0);
    CHECK_EQUAL(survives_culling(GL_POINTS, 3, inside), 3);
    CHECK_EQUAL(survives_culling(GL_POINTS, 3, mixed), 0);
}
