/* Which shaders compile and link, and what the log says of those that do not. */
#include "glsl.h"

enum { LOG_SIZE = 512, NO_LENGTH = -1 };

/* The logs of the last build, one after another. */
static char logs[4 * LOG_SIZE];

static GLuint new_program(void) {
    logs[0] = 0;
    return glCreateProgram();
}

static int compiles(GLuint program, GLenum stage, GLsizei count, const char *const *strings, const GLint *lengths) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, count, strings, lengths);
    glCompileShader(shader);
    glGetShaderInfoLog(shader, LOG_SIZE, NULL, logs + strlen(logs));
    glAttachShader(program, shader);
    return shader_property(shader, GL_COMPILE_STATUS);
}

static int links(GLuint program) {
    glLinkProgram(program);
    glGetProgramInfoLog(program, LOG_SIZE, NULL, logs + strlen(logs));
    return program_property(program, GL_LINK_STATUS);
}

static int compiles_alone(const char *source) {
    return compiles(new_program(), GL_VERTEX_SHADER, 1, &source, NULL);
}

TEST(a_size_may_follow_a_type_without_a_version) {
    open_canvas(SIDE, SIDE);
    use_shaders(NULL, "uniform float[2] given;\n"
                      "struct Pair { float[2] items; };\n"
                      "float[2] swapped(const float[2]);\n"
                      "float[2] swapped(const float[2] values) {\n"
                      "    float[2] result;\n"
                      "    result[0] = values[1];\n"
                      "    result[1] = values[0];\n"
                      "    return result;\n"
                      "}\n"
                      "void main() {\n"
                      "    Pair pair = Pair(swapped(given));\n"
                      "    gl_FragColor = vec4(pair.items[0], pair.items[1], 0.0, 1.0);\n"
                      "}\n");
    glUniform1fv(uniform("given"), 2, (GLfloat[]){0.2f, 0.8f});
    fill();
    CHECK_PIXEL(1, 1, 0xcc3300ff);
}

TEST(the_other_uses_of_whole_arrays_need_version_120) {
    static const char *const sources[] = {
        "float a = float[2](1.0, 2.0)[0];",
        "float a = float[](1.0, 2.0)[0];",
        "void f(out float[2] a) {}",
        "void f(inout float[2] a) {}",
        "void f(float[2] a) { float[2] b = a; }",
        "void f(float[2] a, float[2] b) { a = b; }",
        "bool f(float[2] a, float[2] b) { return a == b; }",
        "float f(float[2] a, float[2] b, bool c) { return (c ? a : b)[0]; }",
        "int f(float[2] a) { return a.length(); }",
    };
    open_canvas(SIDE, SIDE);
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        if (compiles_alone(sources[i]) || !strstr(logs, "#version 120")) FAIL("%s: %s", sources[i], logs);
    }
}

/* Builds a vertex shader and one more shader, each of which starts with some declarations. */
static int link_together(const char *first, GLenum second_stage, const char *second) {
    const char *first_parts[] = {"#version 120\n", first, "void main() { gl_Position = vec4(0); }"};
    const char *second_parts[] = {"#version 120\n", second, second_stage == GL_VERTEX_SHADER ? "" : "void main() {}"};
    GLuint program = new_program();
    CHECK(compiles(program, GL_VERTEX_SHADER, 3, first_parts, NULL));
    CHECK(compiles(program, second_stage, 3, second_parts, NULL));
    return links(program);
}

TEST(globals_agree_within_a_stage_and_uniforms_across_stages) {
    enum Outcome { LINKS, LINKS_ONLY_ACROSS_STAGES, NEVER_LINKS };
    static const struct {
        const char *first;
        const char *second;
        enum Outcome outcome;
    } pairs[] = {
        {"const float a = 1.0;", "const float a = 0.5 + 0.5;", LINKS},
        {"const float a = 0.0;", "const float a = -0.0;", LINKS},
        {"const float a = 1.0;", "float a = 1.0;", LINKS},
        {"const float a = 1.0;", "void f() { const float a = 2.0; }", LINKS},
        {"struct S { int x; }; const S a = S(1);", "struct S { int x; }; const S a = S(1);", LINKS},
        {"uniform float a = 1.0;", "uniform float a;", LINKS},
        {"uniform float a = 0.0;", "uniform float a = -0.0;", LINKS},
        {"const float a = 1.0;", "const float a = 2.0;", LINKS_ONLY_ACROSS_STAGES},
        {"const float a = 1.0;", "const int a = 1;", LINKS_ONLY_ACROSS_STAGES},
        {"const float a = 1.0;", "float a = 2.0;", LINKS_ONLY_ACROSS_STAGES},
        {"uniform float a = 2.0;", "const float a = 1.0;", LINKS_ONLY_ACROSS_STAGES},
        {"const float a = 1.0;", "uniform float u; float a = u;", LINKS_ONLY_ACROSS_STAGES},
        {"const int a[] = int[](1, 2);", "const int a[] = int[](1, 3);", LINKS_ONLY_ACROSS_STAGES},
        {"const int a[] = int[](1, 2);", "const int a[] = int[](1, 2, 3);", LINKS_ONLY_ACROSS_STAGES},
        {"struct S { int x; }; const S a = S(1);", "struct S { int x; }; const S a = S(2);", LINKS_ONLY_ACROSS_STAGES},
        {"float a = 1.0;", "float a = 2.0;", LINKS_ONLY_ACROSS_STAGES},
        {"uniform float a = 1.0;", "uniform float a = 2.0;", NEVER_LINKS},
        {"uniform float a;", "uniform int a;", NEVER_LINKS},
    };
    open_canvas(SIDE, SIDE);
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        int links_within = link_together(pairs[i].first, GL_VERTEX_SHADER, pairs[i].second);
        if (links_within != (pairs[i].outcome == LINKS)) FAIL("pair %zu, in one stage: %s", i, logs);
        CHECK(links_within || strstr(logs, "`a"));
        int links_across = link_together(pairs[i].first, GL_FRAGMENT_SHADER, pairs[i].second);
        if (links_across != (pairs[i].outcome != NEVER_LINKS)) FAIL("pair %zu, in two stages: %s", i, logs);
    }
}

struct Encoding {
    const char *name;
    int unit_size;
    int is_big_endian;
};

static const struct Encoding WIDE_ENCODINGS[] = {
    {.name = "UTF-16", .unit_size = 2, .is_big_endian = 0},
    {.name = "UTF-16", .unit_size = 2, .is_big_endian = 1},
    {.name = "UTF-32", .unit_size = 4, .is_big_endian = 0},
    {.name = "UTF-32", .unit_size = 4, .is_big_endian = 1},
};

static char *put_character(char *out, struct Encoding encoding, uint32_t character) {
    for (int i = 0; i < encoding.unit_size; i++) {
        int byte = encoding.is_big_endian ? encoding.unit_size - 1 - i : i;
        *out++ = (char)(character >> 8 * byte);
    }
    return out;
}

/* Returns the length in bytes. */
static GLint encode(char *out, struct Encoding encoding, int has_mark, const char *text) {
    char *end = has_mark ? put_character(out, encoding, 0xfeff) : out;
    for (; *text; text++) {
        end = put_character(end, encoding, (uint32_t)*text);
    }
    return (GLint)(end - out);
}

/* Whichever step fails first must name the encoding in its own log. */
static void check_refusal(struct Encoding encoding, const char *string, GLint length) {
    GLuint program = new_program();
    if (compiles(program, GL_FRAGMENT_SHADER, 1, &string, &length)) {
        /* Only a C string that ends within the first character can pass for a shader. */
        CHECK_EQUAL(length, NO_LENGTH);
        CHECK(strstr(logs, encoding.name));
        logs[0] = 0;
        CHECK(!links(program));
    }
    if (!strstr(logs, encoding.name)) FAIL("%s of length %d: %s", encoding.name, length, logs);
}

TEST(the_log_names_utf16_and_utf32) {
    static const char *const texts[] = {"#version 120\nvoid main() {}", "void main() {}", "\r\nvoid main() {}"};
    open_canvas(SIDE, SIDE);
    for (size_t i = 0; i < sizeof WIDE_ENCODINGS / sizeof *WIDE_ENCODINGS; i++) {
        for (size_t text = 0; text < sizeof texts / sizeof *texts; text++) {
            for (int has_mark = 0; has_mark <= 1; has_mark++) {
                char string[256] = {0};
                GLint length = encode(string, WIDE_ENCODINGS[i], has_mark, texts[text]);
                check_refusal(WIDE_ENCODINGS[i], string, length);
                check_refusal(WIDE_ENCODINGS[i], string, NO_LENGTH);
            }
        }
    }
}

TEST(text_in_bytes_builds_with_an_empty_log_however_it_was_saved) {
    static const char sources[][64] = {
        "\xef\xbb\xbf#version 120\r\nvoid main() {}\r\n",
        "#version 120\rvoid main() {}",
        "// caf\xe9 \xff\xfe\nvoid main() {}",
        "// caf\xc3\xa9\nvoid\tmain() {} // no end of line",
    };
    open_canvas(SIDE, SIDE);
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        /* The lengths count the zeros that pad each string. */
        const char *strings[] = {sources[i], "\n\0\0\0\0\0\0\0"};
        GLint lengths[] = {sizeof sources[i], 8};
        GLuint program = new_program();
        CHECK(compiles(program, GL_FRAGMENT_SHADER, 2, strings, lengths));
        CHECK(links(program));
        CHECK(!strcmp(logs, ""));
    }
}
