/* The inputs and outputs of programs from GLSL 1.30 on, as the application names and queries them. */
#include "checks.h"
#include "pipeline.h"

TEST(fragment_outputs_take_their_bindings_at_the_next_link) {
    open_pipeline();
    GLuint program = program_of_stages(COVERING_SHADER, NULL,
                                       GLSL_330 "out vec4 pair[2]; layout(location = 0) out vec4 placed;"
                                                "void main() { pair[0] = pair[1] = placed = vec4(1); }");
    CHECK_ERROR(CHECK_EQUAL(glGetFragDataLocation(program, "pair"), -1), GL_INVALID_OPERATION);
    glBindFragDataLocation(program, 4, "pair");
    glBindFragDataLocation(program, 7, "placed");
    link_and_use(program);
    glBindFragDataLocation(program, 2, "pair");
    CHECK_EQUAL(glGetFragDataLocation(program, "pair[1]"), 5);
    CHECK_EQUAL(glGetFragDataLocation(program, "pair[2]"), -1);
    CHECK_EQUAL(glGetFragDataLocation(program, "placed"), 0);
    CHECK_EQUAL(glGetFragDataIndex(program, "placed"), 0);

    CHECK_ERROR(glBindFragDataLocation(program, integer(GL_MAX_DRAW_BUFFERS), "pair"), GL_INVALID_VALUE);
    CHECK_ERROR(glBindFragDataLocation(program, 0, "gl_FragColor"), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindFragDataLocationIndexed(program, 0, 2, "pair"), GL_INVALID_VALUE);
    CHECK_ERROR(glBindFragDataLocationIndexed(program, integer(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS), 1, "pair"),
                GL_INVALID_VALUE);
}

TEST(each_element_of_an_array_of_attributes_has_its_locations) {
    open_pipeline();
    GLuint program = use_stages(GLSL_330 "layout(location = 3) in mat2 turns[3];"
                                         "void main() { gl_Position = vec4(turns[gl_VertexID]); }",
                                NULL, NULL);
    char name[16];
    GLint size;
    GLenum type;
    CHECK_EQUAL(program_property(program, GL_ACTIVE_ATTRIBUTES), 2);
    glGetActiveAttrib(program, 0, sizeof name, NULL, &size, &type, name);
    CHECK(strcmp(name, "turns") == 0 && size == 3 && type == GL_FLOAT_MAT2);
    CHECK_EQUAL(glGetAttribLocation(program, "turns"), 3);
    CHECK_EQUAL(glGetAttribLocation(program, "turns[2]"), 7);
    CHECK_EQUAL(glGetAttribLocation(program, "turns[3]"), -1);
    CHECK_EQUAL(glGetAttribLocation(program, "gl_VertexID"), -1);
}

TEST(recorded_varyings_are_described_as_they_were_named) {
    open_pipeline();
    const char *names[] = {"marks", "Light.colors[1]", "gl_Position", "gl_PointSize", "marks[0]"};
    GLuint program = program_of_stages(
        GLSL_330 "out uvec2 marks[3]; out Light { vec3 colors[2]; } light; void main() {}", NULL, NULL);
    GLsizei size;
    GLenum type;
    char name[32];
    glTransformFeedbackVaryings(program, 2, names, GL_SEPARATE_ATTRIBS);
    CHECK_ERROR(glTransformFeedbackVaryings(program, 5, names, GL_SEPARATE_ATTRIBS), GL_INVALID_VALUE);
    CHECK_ERROR(glTransformFeedbackVaryings(program, 1, names, GL_TRIANGLES), GL_INVALID_ENUM);
    CHECK_EQUAL(program_property(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 0);
    link_and_use(program);
    CHECK_EQUAL(program_property(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 2);
    CHECK_EQUAL(program_property(program, GL_TRANSFORM_FEEDBACK_BUFFER_MODE), GL_SEPARATE_ATTRIBS);
    CHECK_EQUAL(program_property(program, GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH), sizeof "Light.colors[1]");
    glGetTransformFeedbackVarying(program, 0, sizeof name, NULL, &size, &type, name);
    CHECK(strcmp(name, "marks") == 0 && size == 3 && type == GL_UNSIGNED_INT_VEC2);
    glGetTransformFeedbackVarying(program, 1, sizeof name, NULL, &size, &type, name);
    CHECK(strcmp(name, "Light.colors[1]") == 0 && size == 1 && type == GL_FLOAT_VEC3);
    CHECK_ERROR(glGetTransformFeedbackVarying(program, 2, sizeof name, NULL, &size, &type, name), GL_INVALID_VALUE);
}

TEST(a_program_cannot_change_while_it_records) {
    open_pipeline();
    GLuint program = use_recording(COVERING_SHADER, NULL, "gl_Position");
    new_record(0, 4);
    glBeginTransformFeedback(GL_POINTS);
    CHECK_ERROR(glUseProgram(0), GL_INVALID_OPERATION);
    glPauseTransformFeedback();
    CHECK_ERROR(glUseProgram(0), GL_NO_ERROR);
    CHECK_ERROR(glLinkProgram(program), GL_INVALID_OPERATION);
}

TEST(only_a_program_with_a_geometry_shader_has_its_layout) {
    open_pipeline();
    GLuint program = use_stages(
        COVERING_SHADER,
        GLSL_330 "layout(lines_adjacency) in; layout(triangle_strip, max_vertices = 9) out; void main() {}", NULL);
    CHECK_EQUAL(program_property(program, GL_GEOMETRY_INPUT_TYPE), GL_LINES_ADJACENCY);
    CHECK_EQUAL(program_property(program, GL_GEOMETRY_OUTPUT_TYPE), GL_TRIANGLE_STRIP);
    CHECK_EQUAL(program_property(program, GL_GEOMETRY_VERTICES_OUT), 9);
    program = use_stages(COVERING_SHADER, NULL, NULL);
    CHECK_ERROR(program_property(program, GL_GEOMETRY_VERTICES_OUT), GL_INVALID_OPERATION);
}

/* Pixel (3, 5) is in row 26 from the top. The shader doubles its coordinates, so that halves show. */
TEST(frag_coord_follows_its_conventions) {
    static const struct {
        const char *layout;
        uint32_t color;
    } conventions[] = {
        {"origin_upper_left", 7 << 24 | 53 << 16},
        {"pixel_center_integer", 6 << 24 | 10 << 16},
        {"origin_upper_left, pixel_center_integer", 6 << 24 | 52 << 16},
    };
    open_pipeline();
    FOR_EACH(convention, conventions) {
        char source[256];
        snprintf(source, sizeof source,
                 GLSL_330 "layout(%s) in vec4 gl_FragCoord; out vec4 color;"
                          "void main() { color = vec4(gl_FragCoord.xy * 2 / 255, 0, 0); }",
                 convention->layout);
        use_stages(COVERING_SHADER, NULL, source);
        draw_cover();
        CHECK_PIXEL(3, 5, convention->color);
    }
}

TEST(the_upper_left_origin_moves_with_the_height_of_the_framebuffer) {
    open_pipeline();
    use_stages(COVERING_SHADER, NULL,
               GLSL_330 "layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord; out vec4 color;"
                        "void main() { color = vec4(0, 0, 0, gl_FragCoord.y / 255); }");
    draw_cover();
    CHECK_PIXEL(0, 0, SIDE - 1);
    bind_new_framebuffer();
    for (int height = 8; height <= 9; height++) {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 4, height);
        draw_cover();
        CHECK_PIXEL(0, 0, height - 1);
    }
}

TEST(a_program_without_shaders_links_only_where_there_is_fixed_function) {
    open_context(SIDE, SIDE);
    link_and_use(glCreateProgram());
    open_pipeline();
    GLuint program = glCreateProgram();
    glLinkProgram(program);
    CHECK_EQUAL(program_property(program, GL_LINK_STATUS), GL_FALSE);
}

static int compiles(const char *source) {
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader_property(shader, GL_COMPILE_STATUS);
}

TEST(an_older_context_has_none_of_this) {
    hide_extensions("-GL_ARB_ES3_compatibility -GL_ARB_uniform_buffer_object");
    open_context_of_version("2.1", SIDE, SIDE);
    CHECK_ERROR(glCreateShader(GL_GEOMETRY_SHADER), GL_INVALID_ENUM);
    CHECK_ERROR(program_property(glCreateProgram(), GL_ACTIVE_UNIFORM_BLOCKS), GL_INVALID_ENUM);
    CHECK(!compiles("#version 130"));
    CHECK(!compiles("#version 300 es"));
    CHECK(!compiles("#extension GL_ARB_uniform_buffer_object : require"));
    CHECK(compiles("#version 100"));
}

TEST(shaders_of_opengl_es_draw_with_full_precision) {
    open_pipeline();
    use_stages("#version 300 es\n"
               "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }",
               NULL,
               "#version 300 es\n"
               "uniform lowp int large; out lowp vec4 color;"
               "void main() { color = vec4(0, large - 0x7FFFFFFE, 0, 1); }");
    glUniform1i(uniform("large"), INT32_MAX);
    glReleaseShaderCompiler();
    draw_cover();
    CHECK_PIXEL(1, 1, GREEN);

    GLint range[2];
    GLint precision;
    glGetShaderPrecisionFormat(GL_FRAGMENT_SHADER, GL_LOW_FLOAT, range, &precision);
    CHECK(range[0] == 127 && range[1] == 127 && precision == 23);
    glGetShaderPrecisionFormat(GL_VERTEX_SHADER, GL_MEDIUM_INT, range, &precision);
    CHECK(range[0] == 31 && range[1] == 30 && precision == 0);
    CHECK_ERROR(glGetShaderPrecisionFormat(GL_GEOMETRY_SHADER, GL_LOW_INT, range, &precision), GL_INVALID_ENUM);
    CHECK_ERROR(glGetShaderPrecisionFormat(GL_VERTEX_SHADER, GL_FLOAT, range, &precision), GL_INVALID_ENUM);
}
