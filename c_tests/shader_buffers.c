/* When shaders see the changes of uniform buffers and buffer textures, and what they read beyond their ends. */
#include "pipeline.h"

enum { LARGE_WORDS = 4096 };

static const char *const BLOCK_READER =
    GLSL_330 "layout(std140) uniform Block { ivec4 elements[1024];"
             "};"
             "uniform int index;"
             "out ivec4 color;"
             "void main() { color = ivec4(elements[0].x, elements[index].x, elements[int(gl_FragCoord.y)].x, 0);"
             "}";
static const char *const TEXTURE_READER = GLSL_330 "uniform isamplerBuffer words;"
                                                   "out ivec4 color;"
                                                   "void main() { color = texelFetch(words, 0);"
                                                   "}";

static void use_reader(const char *fragment) {
    open_pipeline();
    draw_to_format(GL_RGBA32I, 0);
    use_shaders(COVERING_SHADER, fragment);
}

static void draw_column(int x) {
    glViewport(x, 0, 1, SIDE);
    draw_cover();
}

/* Writes the first word of a target's buffer in each way that there is, and draws a column after each. */
static void check_changes_between_draws(GLenum target) {
    static GLint words[LARGE_WORDS] = {10};
    glBufferData(target, sizeof words, words, GL_DYNAMIC_DRAW);
    draw_column(0);
    glBufferSubData(target, 0, 4, &(GLint){11});
    draw_column(1);
    *(GLint *)glMapBuffer(target, GL_WRITE_ONLY) = 12;
    glUnmapBuffer(target);
    draw_column(2);
    new_buffer(GL_COPY_READ_BUFFER, 4, &(GLint){13});
    glCopyBufferSubData(GL_COPY_READ_BUFFER, target, 0, 0, 4);
    draw_column(3);

    const GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    glBufferStorage(target, sizeof words, NULL, access | GL_DYNAMIC_STORAGE_BIT);
    GLint *mapped = glMapBufferRange(target, 0, 4, access);
    *mapped = 14;
    draw_column(4);
    glBufferSubData(target, 0, 4, &(GLint){15});
    draw_column(5);
    glFinish();
    *mapped = 16;
    draw_column(6);
    for (int x = 0; x <= 6; x++)
        CHECK_EQUAL(integer_at(x, 0, 0), 10 + x);
    CHECK_NO_ERROR();
}

TEST(each_draw_sees_the_uniform_buffer_as_it_was) {
    use_reader(BLOCK_READER);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, 0, NULL));
    check_changes_between_draws(GL_UNIFORM_BUFFER);
}

TEST(each_draw_sees_the_buffer_texture_as_it_was) {
    use_reader(TEXTURE_READER);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R32I, new_buffer(GL_TEXTURE_BUFFER, 0, NULL));
    check_changes_between_draws(GL_TEXTURE_BUFFER);
}

TEST(a_block_reads_zeros_beyond_its_range_and_without_a_buffer) {
    use_reader(BLOCK_READER);
    GLint words[LARGE_WORDS];
    for (int i = 0; i < LARGE_WORDS; i++)
        words[i] = i;
    GLuint buffer = new_buffer(GL_UNIFORM_BUFFER, sizeof words, words);
    GLint offset = integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, offset, 32);
    glUniform1i(uniform("index"), 1 << 30);
    draw_cover();
    CHECK_EQUAL(integer_at(0, 1, 0), offset / 4);
    CHECK_EQUAL(integer_at(0, 1, 1), 0);
    CHECK_EQUAL(integer_at(0, 1, 2), offset / 4 + 4);
    CHECK_EQUAL(integer_at(0, 2, 2), 0);

    glBufferData(GL_UNIFORM_BUFFER, 4, words + 9, GL_DYNAMIC_DRAW);
    draw_cover();
    CHECK_EQUAL(integer_at(0, 1, 0), 0);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    draw_cover();
    CHECK_EQUAL(integer_at(0, 1, 0), 9);
    glDeleteBuffers(1, &buffer);
    draw_cover();
    CHECK_EQUAL(integer_at(0, 1, 0), 0);
}

static GLint64 indexed(GLenum pname, GLuint index) {
    GLint64 value = -1;
    glGetInteger64i_v(pname, index, &value);
    return value;
}

TEST(binding_points_keep_their_ranges) {
    open_pipeline();
    GLuint buffer = new_buffer(GL_ARRAY_BUFFER, 0, NULL);
    GLint last = integer(GL_MAX_UNIFORM_BUFFER_BINDINGS) - 1;
    glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, 256, 5);
    CHECK_ERROR(glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, 1, 5), GL_INVALID_VALUE);
    CHECK_ERROR(glBindBufferRange(GL_UNIFORM_BUFFER, last, buffer, 0, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glBindBufferBase(GL_UNIFORM_BUFFER, last + 1, buffer), GL_INVALID_VALUE);
    CHECK_ERROR(indexed(GL_UNIFORM_BUFFER_SIZE, last + 1), GL_INVALID_VALUE);
    CHECK_EQUAL(integer(GL_UNIFORM_BUFFER_BINDING), buffer);
    CHECK_EQUAL(indexed(GL_UNIFORM_BUFFER_BINDING, last), buffer);
    CHECK_EQUAL(indexed(GL_UNIFORM_BUFFER_START, last), 256);
    CHECK_EQUAL(indexed(GL_UNIFORM_BUFFER_SIZE, last), 5);
    glBindBufferBase(GL_UNIFORM_BUFFER, last, buffer);
    CHECK_EQUAL(indexed(GL_UNIFORM_BUFFER_SIZE, last), 0);
}
