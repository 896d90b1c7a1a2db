/* Geometry shaders, adjacency and layered rendering (OpenGL 3.3, sections 2.6.1, 2.12 and 4.4.7). */
#include "pipeline.h"
#include <sys/resource.h>

static const char *const NUMBERED_VERTEX = GLSL_330 "flat out int id; void main() { id = gl_VertexID; }";

/* Records the vertices that the shader gets for each primitive of a draw, and then the primitive's number. */
static GLuint record_inputs(const char *input, GLenum mode, int count) {
    char geometry[512];
    sprintf(geometry,
            "#version 330\n layout(%s) in; layout(points, max_vertices = 7) out; flat in int id[]; flat out int word;"
            "void main() {"
            "    for (int i = 0; i < id.length(); i++) { word = id[i]; EmitVertex(); }"
            "    word = 100 + gl_PrimitiveIDIn; EmitVertex(); }",
            input);
    use_recording(NUMBERED_VERTEX, geometry, "word");
    return record_with_room(GL_POINTS, mode, count, 7);
}

TEST(each_mode_gives_the_shader_the_vertices_of_the_specification) {
    open_pipeline();
    CHECK_WORDS(record_inputs("points", GL_POINTS, 2), 0, 100, 1, 101, -1);
    CHECK_WORDS(record_inputs("lines", GL_LINE_LOOP, 3), 0, 1, 100, 1, 2, 101, 2, 0, 102, -1);
    CHECK_WORDS(record_inputs("triangles", GL_TRIANGLE_STRIP, 4), 0, 1, 2, 100, 2, 1, 3, 101, -1);
    CHECK_WORDS(record_inputs("triangles", GL_TRIANGLE_FAN, 4), 0, 1, 2, 100, 0, 2, 3, 101, -1);
    CHECK_WORDS(record_inputs("lines_adjacency", GL_LINES_ADJACENCY, 9), 0, 1, 2, 3, 100, 4, 5, 6, 7, 101, -1);
    CHECK_WORDS(record_inputs("lines_adjacency", GL_LINE_STRIP_ADJACENCY, 5), 0, 1, 2, 3, 100, 1, 2, 3, 4, 101, -1);
    CHECK_WORDS(record_inputs("triangles_adjacency", GL_TRIANGLES_ADJACENCY, 11), 0, 1, 2, 3, 4, 5, 100, -1);
}

/* Table 2.4. The strip is long enough to be split among several jobs. */
TEST(a_long_strip_has_other_neighbours_only_at_its_two_ends) {
    enum { TRIANGLES = 5001 };
    open_pipeline();
    GLuint record = record_inputs("triangles_adjacency", GL_TRIANGLE_STRIP_ADJACENCY, 2 * TRIANGLES + 4);
    GLint *words = read_words(record, 7 * TRIANGLES + 1);
    for (int i = 0; i < TRIANGLES; i++) {
        int behind = i == 0 ? 1 : 2 * i - 2;
        int ahead = i == TRIANGLES - 1 ? 2 * i + 5 : 2 * i + 6;
        const int even[7] = {2 * i, behind, 2 * i + 2, ahead, 2 * i + 4, 2 * i + 3, 100 + i};
        const int odd[7] = {2 * i + 2, behind, 2 * i, 2 * i + 3, 2 * i + 4, ahead, 100 + i};
        if (memcmp(&words[7 * i], i % 2 ? odd : even, sizeof even)) FAIL("triangle %d is wrong", i);
    }
    CHECK_EQUAL(words[7 * TRIANGLES], -1);
}

TEST(without_a_shader_adjacent_vertices_are_left_out) {
    open_pipeline();
    use_shaders(GLSL_330 "void main() {"
                         "    int corner = gl_VertexID / 2;"
                         "    gl_Position = vec4(corner % 2 * 2 - 1, corner / 2 * 2 - 1, 0, 1 - gl_VertexID % 2);"
                         "}",
                WHITE_SHADER);
    glDrawArrays(GL_TRIANGLE_STRIP_ADJACENCY, 0, 8);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * SIDE);
}

TEST(a_mode_that_the_shader_does_not_take_is_refused) {
    open_pipeline();
    record_inputs("lines", GL_LINES, 2);
    CHECK_ERROR(glDrawArrays(GL_TRIANGLES, 0, 3), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_LINES_ADJACENCY, 0, 0), GL_INVALID_OPERATION);
}

/* Point i emits i vertices, with a new strip after the fourth, and the shader allows seven. */
TEST(strips_end_where_the_shader_says_and_at_its_limit) {
    open_pipeline();
    use_recording(NUMBERED_VERTEX,
                  GLSL_330 "layout(points) in;"
                           "layout(triangle_strip, max_vertices = 7) out;"
                           "flat in int id[];"
                           "flat out int word;"
                           "void main() {"
                           "    for (int i = 0; i < id[0]; i++) {"
                           "        word = 10 * id[0] + i;"
                           "        EmitVertex();"
                           "        if (i == 3) EndPrimitive();"
                           "    }"
                           "}",
                  "word");
    GLuint record = new_record(0, 64);
    GLuint query = begin_query(GL_PRIMITIVES_GENERATED);
    glBeginTransformFeedback(GL_TRIANGLES);
    glDrawArrays(GL_POINTS, 2, 2);
    glDrawArrays(GL_POINTS, 6, 1);
    glDrawArrays(GL_POINTS, 9, 1);
    glEndTransformFeedback();
    CHECK_EQUAL(end_query(GL_PRIMITIVES_GENERATED, query), 6);
    CHECK_WORDS(record, 30, 31, 32, 60, 61, 62, 62, 61, 63, 90, 91, 92, 92, 91, 93, 94, 95, 96, -1);
}

/* Five million points would take over 600 MB if they were all kept. Each pixel is left with its last one. */
TEST(any_amount_of_output_is_drawn_in_order_in_bounded_memory) {
    enum { INPUTS = 40000, EMITTED = 128, MOST_KILOBYTES = 400000 };
    open_pipeline();
    draw_to_format(GL_RGBA32I, 0);
    use_stages(NUMBERED_VERTEX,
               GLSL_330 "layout(points) in;"
                        "layout(points, max_vertices = 128) out;"
                        "flat in int id[];"
                        "void main() {"
                        "    for (int i = 0; i < 128; i++) {"
                        "        gl_Position = vec4((vec2(i % 16, i / 16) + .5) / 16. - 1., 0, 1);"
                        "        gl_PrimitiveID = id[0];"
                        "        EmitVertex();"
                        "    }"
                        "}",
               GLSL_330 "out ivec4 color; void main() { color = ivec4(gl_PrimitiveID); }");
    GLuint query = begin_query(GL_SAMPLES_PASSED);
    glDrawArrays(GL_POINTS, 0, INPUTS);
    CHECK_EQUAL(end_query(GL_SAMPLES_PASSED, query), INPUTS * EMITTED);
    CHECK_EQUAL(integer_at(15, 7, 0), INPUTS - 1);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    CHECK(usage.ru_maxrss < MOST_KILOBYTES);
}

/* Clears all six layers to blue. Then one draw paints the odd ones red, and a second paints layer 3 green. */
static void paint_layers(GLuint texture) {
    bind_new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    use_stages(COVERING_SHADER,
               GLSL_330 "layout(triangles) in;"
                        "layout(triangle_strip, max_vertices = 18) out;"
                        "uniform int layers;"
                        "void main() {"
                        "    for (int layer = 5; layer >= 0; layer--) {"
                        "        for (int i = 0; i < 3 * (layers >> layer & 1); i++) {"
                        "            gl_Position = gl_in[i].gl_Position;"
                        "            gl_Layer = layer;"
                        "            EmitVertex();"
                        "        }"
                        "        EndPrimitive();"
                        "    }"
                        "}",
               GLSL_330 "uniform vec4 paint; out vec4 color; void main() { color = paint; }");
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glUniform1i(uniform("layers"), 0x2A);
    glUniform4f(uniform("paint"), 1, 0, 0, 1);
    draw_cover();
    glUniform1i(uniform("layers"), 0x08);
    glUniform4f(uniform("paint"), 0, 1, 0, 1);
    draw_cover();
    CHECK_NO_ERROR();
}

static const uint32_t LAYER_COLORS[6] = {BLUE, RED, BLUE, GREEN, BLUE, RED};

TEST(primitives_go_to_their_layers_of_an_array) {
    static uint32_t texels[6][SIDE * SIDE];
    open_pipeline();
    GLuint texture = bind_new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, SIDE, SIDE, 6);
    paint_layers(texture);
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    for (int layer = 0; layer < 6; layer++)
        CHECK_EQUAL(texels[layer][SIDE * SIDE - 1], LAYER_COLORS[layer]);
}

TEST(primitives_go_to_their_faces_of_a_cube_map) {
    static uint32_t texels[SIDE * SIDE];
    open_pipeline();
    GLuint texture = bind_new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, SIDE, SIDE);
    paint_layers(texture);
    for (int face = 5; face >= 0; face--) {
        glGetTexImage(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
        CHECK_EQUAL(texels[0], LAYER_COLORS[face]);
    }
}
