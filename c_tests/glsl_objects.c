/* Shader and program objects: their lives, their uniforms and what they tell of themselves. */
#include "colors.h"
#include "glsl.h"

static const char *const TINTED = "uniform vec4 tint; void main() { gl_FragColor = tint; }";

TEST(deleting_waits_until_nothing_refers_to_the_object) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders(NULL, TINTED);
    GLuint shader = 0;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteShader(shader);
    glDeleteProgram(program);
    CHECK(shader_property(shader, GL_DELETE_STATUS) && program_property(program, GL_DELETE_STATUS));
    glUniform4f(uniform("tint"), 0, 1, 0, 1);
    fill();
    glUseProgram(0);
    CHECK(!glIsProgram(program) && !glIsShader(shader));
    CHECK_PIXEL(1, 1, GREEN);
    CHECK_NO_ERROR();
}

TEST(a_name_of_the_wrong_kind_differs_from_no_name) {
    open_canvas(SIDE, SIDE);
    GLuint shader = compile(GL_FRAGMENT_SHADER, TINTED);
    GLuint program = glCreateProgram();
    CHECK_ERROR(glCompileShader(program), GL_INVALID_OPERATION);
    CHECK_ERROR(glLinkProgram(shader), GL_INVALID_OPERATION);
    CHECK_ERROR(glLinkProgram(99), GL_INVALID_VALUE);
    CHECK_ERROR(glDetachShader(program, shader), GL_INVALID_OPERATION);
    glAttachShader(program, shader);
    CHECK_ERROR(glAttachShader(program, shader), GL_INVALID_OPERATION);
    CHECK_ERROR(glUseProgram(program), GL_INVALID_OPERATION);
    CHECK_ERROR(CHECK_EQUAL(glGetUniformLocation(program, "tint"), -1), GL_INVALID_OPERATION);
    CHECK_ERROR(CHECK_EQUAL(glCreateShader(GL_TEXTURE_2D), 0), GL_INVALID_ENUM);
    GLint type = 0;
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, &type);
    CHECK_EQUAL(type, GL_SHADER_OBJECT_ARB);
    glDeleteObjectARB(program);
    CHECK(!glIsProgram(program) && glIsShader(shader));
}

/* The text starts with a byte order mark, the second part's length cuts off "IGNORED", and one CR LF spans two
   parts. */
TEST(source_may_be_split_anywhere) {
    open_canvas(SIDE, SIDE);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    const char *parts[] = {"\xef\xbb\xbf#vers", "ion 120\rIGNORED", "\nvoid main() {\r\n\tnope; }"};
    glShaderSource(shader, 3, parts, (GLint[]){-1, 8, -1});
    glCompileShader(shader);
    char text[64];
    GLsizei length = 0;
    glGetShaderInfoLog(shader, sizeof text, &length, text);
    CHECK(!strcmp(text, "0:3(2): error: `nope` is not declared\n"));
    CHECK_EQUAL(shader_property(shader, GL_INFO_LOG_LENGTH), length + 1);
    glGetShaderSource(shader, 12, &length, text);
    CHECK(length == 11 && !strcmp(text + 3, "#version"));
    CHECK_ERROR(glShaderSource(shader, -1, parts, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glShaderSource(shader, 1, NULL, NULL), GL_INVALID_VALUE);
}

TEST(a_failed_link_leaves_the_old_program_running) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders(NULL, TINTED);
    GLuint second_main = compile(GL_FRAGMENT_SHADER, "void main() {}");
    glUniform4f(uniform("tint"), 1, 0, 1, 1);
    glAttachShader(program, second_main);
    glLinkProgram(program);
    CHECK(!program_property(program, GL_LINK_STATUS) && !program_property(program, GL_ACTIVE_UNIFORMS));
    fill();
    CHECK_PIXEL(1, 1, MAGENTA);

    /* A link that succeeds sets the tint to zero again. */
    glDetachShader(program, second_main);
    glLinkProgram(program);
    fill();
    CHECK_PIXEL(1, 1, 0);
}

TEST(uniforms_take_only_their_own_type) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders(NULL, "#version 120\n"
                                       "uniform bvec2 b; uniform float f[3] = float[](1, 2, 3); uniform mat2x3 m;"
                                       "uniform sampler2D s;"
                                       "void main() { gl_FragColor = texture2D(s, vec2(b) + f[2] + m[1].xy); }");
    GLfloat values[6];
    glUniform2f(uniform("b"), -0.0f, 0.25f);
    glGetUniformfv(program, uniform("b"), values);
    CHECK(values[0] == 0 && values[1] == 1);
    glUniform1fv(uniform("f[2]"), 3, (GLfloat[]){7, 8, 9});
    glGetUniformfv(program, uniform("f[1]"), &values[0]);
    glGetUniformfv(program, uniform("f[2]"), &values[1]);
    CHECK(values[0] == 2 && values[1] == 7);
    glUniformMatrix2x3fv(uniform("m"), 1, GL_TRUE, (GLfloat[]){1, 2, 3, 4, 5, 6});
    glGetUniformfv(program, uniform("m"), values);
    CHECK(!memcmp(values, (GLfloat[]){1, 3, 5, 2, 4, 6}, sizeof values));

    /* Location -1 is ignored without an error. */
    glUniform1f(-1, 0);
    CHECK_ERROR(glUniform1i(uniform("f"), 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniform2f(uniform("f"), 1, 2), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniform2fv(uniform("b"), 2, values), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniformMatrix3x2fv(uniform("m"), 1, GL_FALSE, values), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniform1f(uniform("s"), 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniform1i(uniform("s"), integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)), GL_INVALID_VALUE);
    CHECK_ERROR(glUniform1fv(uniform("f"), -1, values), GL_INVALID_VALUE);
    CHECK_ERROR(glUniform1f(1000, 0), GL_INVALID_OPERATION);
}

TEST(reflection_lists_what_is_active) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders("attribute mat3 m; attribute float a, unused; uniform ivec2 counts[5];"
                                 "void main() { gl_Position = gl_Vertex * a * m[2].x * float(counts[4].x); }",
                                 NULL);
    glBindAttribLocation(program, 2, "a");
    link_and_use(program);
    CHECK_EQUAL(glGetAttribLocation(program, "a"), 2);
    CHECK(glGetAttribLocation(program, "m") > 2);
    CHECK(glGetAttribLocation(program, "unused") == -1 && glGetAttribLocation(program, "gl_Vertex") == -1);
    CHECK_EQUAL(program_property(program, GL_ACTIVE_ATTRIBUTES), 3);
    CHECK_EQUAL(program_property(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "counts[0]");
    char name[16];
    GLint size = 0;
    GLenum type = 0;
    glGetActiveUniform(program, 0, sizeof name, NULL, &size, &type, name);
    CHECK(!strcmp(name, "counts[0]") && size == 5 && type == GL_INT_VEC2);
    CHECK_ERROR(glGetActiveUniform(program, 1, sizeof name, NULL, &size, &type, name), GL_INVALID_VALUE);
    CHECK_ERROR(glBindAttribLocation(program, 1, "gl_Color"), GL_INVALID_OPERATION);

    /* The matrix needs three locations. */
    glBindAttribLocation(program, integer(GL_MAX_VERTEX_ATTRIBS) - 2, "m");
    glLinkProgram(program);
    CHECK(!program_property(program, GL_LINK_STATUS));
}

TEST(samplers_of_two_types_cannot_share_a_unit) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders(NULL, "uniform sampler1D a; uniform sampler2D b;"
                                       "void main() { gl_FragColor = texture1D(a, 0.) + texture2D(b, vec2(0)); }");
    glValidateProgram(program);
    CHECK(!program_property(program, GL_VALIDATE_STATUS));
    CHECK_ERROR(fill(), GL_INVALID_OPERATION);
    glUniform1i(uniform("b"), 1);
    glValidateProgram(program);
    CHECK(program_property(program, GL_VALIDATE_STATUS));
    CHECK_ERROR(fill(), GL_NO_ERROR);
}

TEST(lists_record_programs_and_copy_uniforms) {
    open_canvas(SIDE, SIDE);
    GLuint program = use_shaders(NULL, TINTED);
    GLint tint = uniform("tint");
    GLfloat color[] = {0, 0, 1, 1};
    glUseProgram(0);
    glNewList(1, GL_COMPILE);
    glUseProgram(program);
    glUniform4fv(tint, 1, color);
    fill();
    glEndList();
    color[0] = 1;
    CHECK_EQUAL(integer(GL_CURRENT_PROGRAM), 0);
    glCallList(1);
    CHECK_PIXEL(1, 1, BLUE);
}

TEST(a_program_lives_while_any_context_uses_it) {
    static uint32_t pixels[SIDE * SIDE];
    OSMesaContext first = open_canvas(SIDE, SIDE);
    OSMesaContext second = OSMesaCreateContext(OSMESA_RGBA, first);
    GLuint program = use_shaders(NULL, TINTED);
    glUniform4f(uniform("tint"), 1, 1, 0, 1);
    CHECK(OSMesaMakeCurrent(second, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
    glUseProgram(program);
    glRecti(-1, -1, 1, 1);
    CHECK_PIXEL(1, 1, YELLOW);
    glDeleteProgram(program);
    glUseProgram(0);
    CHECK(glIsProgram(program));
    OSMesaDestroyContext(first);
    CHECK(!glIsProgram(program));
}
