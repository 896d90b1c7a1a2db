/* The rules that contexts of OpenGL ES have for shaders and programs. */
#include "colors.h"
#include "es.h"
#include "glsl.h"

#define POINT_SHADER "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 64.0; }"

static int compiles(const char *source) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader_property(shader, GL_COMPILE_STATUS);
}

TEST(a_context_takes_only_the_versions_of_es_that_it_has) {
    open_es_context(2, SIDE, SIDE);
    CHECK(compiles("#if __VERSION__ != 100\n#error\n#endif"));
    CHECK(!compiles("#version 110"));
    CHECK(!compiles("#version 300 es"));
    open_es_context(3, SIDE, SIDE);
    CHECK(compiles("#version 300 es"));
    CHECK(!compiles("#version 330"));
    CHECK(!compiles("float a;"));
}

TEST(a_hidden_extension_is_gone_from_the_language) {
    hide_extensions("-GL_EXT_draw_buffers -GL_OES_standard_derivatives");
    open_es_context(2, SIDE, SIDE);
    CHECK(!compiles("#extension GL_OES_standard_derivatives : require"));
    CHECK(compiles("#extension GL_EXT_frag_depth : require"));
    CHECK(compiles("int a[gl_MaxDrawBuffers == 1 ? 1 : -1];"));
}

TEST(a_program_has_exactly_one_shader_of_each_stage) {
    open_es_context(3, SIDE, SIDE);
    GLuint program = glCreateProgram();
    glAttachShader(program, compile(GL_VERTEX_SHADER, POINT_SHADER));
    CHECK_ERROR(glAttachShader(program, compile(GL_VERTEX_SHADER, "void f() {}")), GL_INVALID_OPERATION);
    CHECK_EQUAL(program_property(program, GL_ATTACHED_SHADERS), 1);
    glLinkProgram(program);
    CHECK_EQUAL(program_property(program, GL_LINK_STATUS), GL_FALSE);
    CHECK_ERROR(glCreateShader(GL_GEOMETRY_SHADER), GL_INVALID_ENUM);
}

/* The second column of the matrix is (1, 0) if it is taken row by row. */
static void draw_with_transposed_matrix(GLenum error, uint32_t color) {
    use_shaders(POINT_SHADER, "uniform lowp mat2 m; void main() { gl_FragColor = vec4(m[1], 0, 1); }");
    CHECK_ERROR(glUniformMatrix2fv(uniform("m"), 1, GL_TRUE, (GLfloat[]){0, 1, 0, 0}), error);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(1, 1, color);
}

TEST(matrices_can_be_transposed_from_es_3_on) {
    open_es_context(2, SIDE, SIDE);
    draw_with_transposed_matrix(GL_INVALID_VALUE, BLACK);
    open_es_context(3, SIDE, SIDE);
    draw_with_transposed_matrix(GL_NO_ERROR, RED);
}
