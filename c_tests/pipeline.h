/* What the tests of the programmable pipeline share. */
#ifndef PIPELINE_H
#define PIPELINE_H

#include "colors.h"
#include "frames.h"
#include "glsl.h"

#define GLSL_330 "#version 330\n"

/* With draw_cover, it covers the viewport. */
#define COVERING_SHADER                                                                                                \
    GLSL_330 "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }"
#define WHITE_SHADER GLSL_330 "out vec4 color; void main() { color = vec4(1); }"

static inline void draw_cover(void) {
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* A core context of SIDE by SIDE pixels, with a vertex array object. */
static inline void open_pipeline(void) {
    GLuint array;
    open_core_context(SIDE, SIDE);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
}

/* A program that is not linked yet. The last two sources may be null. */
static inline GLuint program_of_stages(const char *vertex, const char *geometry, const char *fragment) {
    GLuint program = glCreateProgram();
    glAttachShader(program, compile(GL_VERTEX_SHADER, vertex));
    if (geometry) glAttachShader(program, compile(GL_GEOMETRY_SHADER, geometry));
    if (fragment) glAttachShader(program, compile(GL_FRAGMENT_SHADER, fragment));
    return program;
}

static inline GLuint use_stages(const char *vertex, const char *geometry, const char *fragment) {
    GLuint program = program_of_stages(vertex, geometry, fragment);
    link_and_use(program);
    return program;
}

/* Uses a program that records one varying. */
static inline GLuint use_recording(const char *vertex, const char *geometry, const char *varying) {
    GLuint program = program_of_stages(vertex, geometry, NULL);
    glTransformFeedbackVaryings(program, 1, &varying, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    return program;
}

/* Binds a new buffer to a target. */
static inline GLuint new_buffer(GLenum target, size_t size, const void *data) {
    GLuint name;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, size, data, GL_DYNAMIC_DRAW);
    return name;
}

/* Binds a new buffer of so many words, each -1, to an index of transform feedback. */
static inline GLuint new_record(int index, size_t words) {
    void *filler = memset(malloc(4 * words), 0xFF, 4 * words);
    GLuint name = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, 4 * words, filler);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, index, name);
    free(filler);
    return name;
}

/* Records a draw into a new buffer, with room for so many words for each vertex and for one more. */
static inline GLuint record_with_room(GLenum kind, GLenum mode, int count, int words_per_vertex) {
    GLuint record = new_record(0, words_per_vertex * count + 1);
    glBeginTransformFeedback(kind);
    glDrawArrays(mode, 0, count);
    glEndTransformFeedback();
    CHECK_NO_ERROR();
    return record;
}

/* The first words of a buffer. The caller frees them. */
static inline GLint *read_words(GLuint buffer, size_t words) {
    GLint *values = calloc(words, 4);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 4 * words, values);
    return values;
}

/* Checks the first words of a buffer. */
#define CHECK_WORDS(buffer, ...)                                                                                       \
    do {                                                                                                               \
        const GLint wanted_[] = {__VA_ARGS__};                                                                         \
        GLint *words_ = read_words(buffer, sizeof wanted_ / 4);                                                        \
        for (size_t i_ = 0; i_ < sizeof wanted_ / 4; i_++) {                                                           \
            if (words_[i_] != wanted_[i_]) FAIL("word %zu is %d, not %d", i_, words_[i_], wanted_[i_]);                \
        }                                                                                                              \
        free(words_);                                                                                                  \
    } while (0)

/* Gives an attribute an array of vectors of four floats. */
static inline void use_vectors(int attribute, size_t size, const void *vectors) {
    new_buffer(GL_ARRAY_BUFFER, size, vectors);
    glVertexAttribPointer(attribute, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(attribute);
}

static inline GLuint begin_query(GLenum target) {
    GLuint query;
    glGenQueries(1, &query);
    glBeginQuery(target, query);
    return query;
}

static inline GLuint end_query(GLenum target, GLuint query) {
    GLuint result = 0;
    glEndQuery(target);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

/* Binds a new framebuffer with one colour buffer. */
static inline void draw_to_format(GLenum format, int samples) {
    bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples, SIDE, SIDE);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
}

/* One component of a pixel, as it is stored. */
static inline float float_at(int x, int y, int component) {
    GLfloat color[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color[component];
}

static inline GLint integer_at(int x, int y, int component) {
    GLint color[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA_INTEGER, GL_INT, color);
    return color[component];
}

#endif
