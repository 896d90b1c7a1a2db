/* Buffer objects. */
#include "checks.h"
#include "colors.h"

static const GLenum TARGET = GL_ARRAY_BUFFER;

static GLuint make_buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_DYNAMIC_DRAW);
    return buffer;
}

static GLint buffer_parameter(GLenum pname) {
    GLint value = -1;
    glGetBufferParameteriv(TARGET, pname, &value);
    return value;
}

/* Whether the bound buffer starts with these characters. */
static int starts_with(GLenum target, const char *text) {
    char bytes[32] = {0};
    glGetBufferSubData(target, 0, (GLsizeiptr)strlen(text), bytes);
    return !strcmp(bytes, text);
}

TEST(a_name_becomes_a_buffer_when_it_is_first_bound) {
    open_context(8, 8);
    GLuint names[2];
    glGenBuffers(2, names);
    CHECK(names[0] && names[1] && names[0] != names[1] && !glIsBuffer(names[0]));
    glBindBuffer(TARGET, names[0]);
    CHECK(glIsBuffer(names[0]) && !glIsBuffer(0));
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_SIZE), 0);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_ACCESS), GL_READ_WRITE);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAPPED), GL_FALSE);
    CHECK_ERROR(glGenBuffers(-1, names), GL_INVALID_VALUE);
    CHECK_ERROR(glDeleteBuffers(-1, names), GL_INVALID_VALUE);
    CHECK_ERROR(glDeleteBuffers(2, (GLuint[]){0, 999}), GL_NO_ERROR);
}

TEST(deleting_a_buffer_unbinds_it_everywhere) {
    open_context(8, 8);
    const struct {
        GLenum name;
        GLenum binding;
    } targets[] = {
        {GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
        {GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING},
        {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
        {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING},
        {GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER},
        {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER},
    };
    FOR_EACH(target, targets) {
        CHECK_STATE(target->binding, 0);
        glBindBuffer(target->name, 7);
        CHECK_STATE(target->binding, 7);
    }
    glNormalPointer(GL_FLOAT, 0, NULL);
    glDeleteBuffers(1, (GLuint[]){7});
    FOR_EACH(target, targets) {
        CHECK_STATE(target->binding, 0);
    }
    CHECK_STATE(GL_NORMAL_ARRAY_BUFFER_BINDING, 0);
    CHECK(!glIsBuffer(7));
}

TEST(a_range_must_lie_inside_the_buffer) {
    open_context(8, 8);
    char bytes[16] = {0};
    CHECK_ERROR(glBufferData(TARGET, 8, NULL, GL_STATIC_DRAW), GL_INVALID_OPERATION);
    make_buffer(TARGET, 8, "abcdefgh");
    const struct {
        GLintptr offset;
        GLsizeiptr size;
    } bad_ranges[] = {{-1, 1}, {0, -1}, {0, 9}, {8, 1}, {INTPTR_MAX, 1}, {INTPTR_MAX, INTPTR_MAX}};
    FOR_EACH(range, bad_ranges) {
        GLintptr offset = range->offset;
        GLsizeiptr size = range->size;
        CHECK_ERROR(glBufferSubData(TARGET, offset, size, bytes), GL_INVALID_VALUE);
        CHECK_ERROR(glGetBufferSubData(TARGET, offset, size, bytes), GL_INVALID_VALUE);
        CHECK_ERROR(CHECK(!glMapBufferRange(TARGET, offset, size, GL_MAP_READ_BIT)), GL_INVALID_VALUE);
        CHECK_ERROR(glCopyBufferSubData(TARGET, TARGET, offset, 0, size), GL_INVALID_VALUE);
    }
    CHECK_ERROR(glBufferSubData(TARGET, 8, 0, bytes), GL_NO_ERROR);
    CHECK_ERROR(glBufferData(TARGET, -1, NULL, GL_STATIC_DRAW), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferData(TARGET, 1, NULL, BAD_ENUM), GL_INVALID_ENUM);
    CHECK_ERROR(glBindBuffer(BAD_ENUM, 1), GL_INVALID_ENUM);
    glBufferSubData(TARGET, 6, 2, "XY");
    CHECK(starts_with(TARGET, "abcdefXY"));
}

TEST(a_buffer_too_large_for_memory_is_an_error_and_a_new_one_holds_zeros) {
    open_context(8, 8);
    char bytes[4096];
    memset(bytes, 0xAA, sizeof bytes);
    make_buffer(TARGET, sizeof bytes, bytes);
    CHECK_ERROR(glBufferData(TARGET, INTPTR_MAX, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    glBufferData(TARGET, sizeof bytes, NULL, GL_STATIC_DRAW);
    glGetBufferSubData(TARGET, 0, sizeof bytes, bytes);
    FOR_EACH(byte, bytes) {
        CHECK_EQUAL(*byte, 0);
    }
}

TEST(a_mapped_buffer_is_reached_through_its_pointer_alone) {
    open_context(8, 8);
    void *reported;
    make_buffer(TARGET, 8, "abcdefgh");
    CHECK_ERROR(CHECK(!glUnmapBuffer(TARGET)), GL_INVALID_OPERATION);
    CHECK_ERROR(glMapBuffer(TARGET, BAD_ENUM), GL_INVALID_ENUM);
    char *bytes = glMapBuffer(TARGET, GL_WRITE_ONLY);
    glGetBufferPointerv(TARGET, GL_BUFFER_MAP_POINTER, &reported);
    CHECK(bytes && reported == bytes && buffer_parameter(GL_BUFFER_MAPPED));
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    CHECK_ERROR(CHECK(!glMapBuffer(TARGET, GL_READ_ONLY)), GL_INVALID_OPERATION);
    CHECK_ERROR(glBufferSubData(TARGET, 0, 1, "x"), GL_INVALID_OPERATION);
    CHECK_ERROR(starts_with(TARGET, "a"), GL_INVALID_OPERATION);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    CHECK_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_OPERATION);
    bytes[1] = 'B';
    CHECK(glUnmapBuffer(TARGET) && starts_with(TARGET, "aBcdefgh"));
    glGetBufferPointerv(TARGET, GL_BUFFER_MAP_POINTER, &reported);
    CHECK(!reported);
    glMapBuffer(TARGET, GL_READ_ONLY);
    glBufferData(TARGET, 2, "zz", GL_STREAM_READ);
    CHECK(!buffer_parameter(GL_BUFFER_MAPPED) && starts_with(TARGET, "zz"));
}

TEST(a_mapped_range_follows_its_access_bits) {
    open_context(8, 8);
    make_buffer(TARGET, 8, "abcdefgh");
    enum { UNKNOWN_ACCESS_BIT = 0x8000 };
    const GLbitfield senseless[] = {
        0,
        GL_MAP_READ_BIT | GL_MAP_INVALIDATE_RANGE_BIT,
        GL_MAP_READ_BIT | GL_MAP_INVALIDATE_BUFFER_BIT,
        GL_MAP_READ_BIT | GL_MAP_UNSYNCHRONIZED_BIT,
        GL_MAP_READ_BIT | GL_MAP_FLUSH_EXPLICIT_BIT,
    };
    FOR_EACH(access, senseless) {
        CHECK_ERROR(glMapBufferRange(TARGET, 0, 8, *access), GL_INVALID_OPERATION);
    }
    CHECK_ERROR(glMapBufferRange(TARGET, 0, 8, GL_MAP_READ_BIT | UNKNOWN_ACCESS_BIT), GL_INVALID_VALUE);
    CHECK_ERROR(glFlushMappedBufferRange(TARGET, 0, 1), GL_INVALID_OPERATION);
    char *bytes = glMapBufferRange(TARGET, 2, 3, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAP_OFFSET), 2);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAP_LENGTH), 3);
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_ACCESS_FLAGS), GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    memcpy(bytes, "CDE", 3);
    CHECK_ERROR(glFlushMappedBufferRange(TARGET, 1, 3), GL_INVALID_VALUE);
    CHECK_ERROR(glFlushMappedBufferRange(TARGET, 0, 3), GL_NO_ERROR);
    CHECK(glUnmapBuffer(TARGET) && starts_with(TARGET, "abCDEfgh"));
    CHECK_EQUAL(buffer_parameter(GL_BUFFER_MAP_LENGTH), 0);
}

TEST(a_copy_may_stay_in_one_buffer_but_not_overlap) {
    open_context(8, 8);
    make_buffer(GL_COPY_READ_BUFFER, 4, "WXYZ");
    make_buffer(TARGET, 8, "abcdefgh");
    glCopyBufferSubData(GL_COPY_READ_BUFFER, TARGET, 1, 0, 2);
    glCopyBufferSubData(TARGET, TARGET, 0, 3, 3);
    CHECK_ERROR(glCopyBufferSubData(TARGET, TARGET, 0, 2, 3), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyBufferSubData(TARGET, GL_COPY_WRITE_BUFFER, 0, 0, 1), GL_INVALID_OPERATION);
    glMapBuffer(GL_COPY_READ_BUFFER, GL_READ_ONLY);
    CHECK_ERROR(glCopyBufferSubData(GL_COPY_READ_BUFFER, TARGET, 0, 0, 1), GL_INVALID_OPERATION);
    CHECK(starts_with(TARGET, "XYcXYcgh"));
}

/* Each way of changing a buffer moves the point one pixel to the right, while the earlier draws are still queued. */
TEST(each_draw_sees_the_bytes_of_its_own_moment) {
    open_canvas(8, 8);
    make_buffer(GL_COPY_READ_BUFFER, 8, (GLfloat[]){4.5, 0.5});
    GLuint buffer = make_buffer(TARGET, 8, (GLfloat[]){0.5, 0.5});
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 1);
    glBufferSubData(TARGET, 0, 4, (GLfloat[]){1.5});
    glDrawArrays(GL_POINTS, 0, 1);
    GLfloat *mapped = glMapBuffer(TARGET, GL_READ_WRITE);
    mapped[0] = 2.5;
    glUnmapBuffer(TARGET);
    glDrawArrays(GL_POINTS, 0, 1);
    glBufferData(TARGET, 8, (GLfloat[]){3.5, 0.5}, GL_STREAM_DRAW);
    glDrawArrays(GL_POINTS, 0, 1);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, TARGET, 0, 0, 8);
    glDrawArrays(GL_POINTS, 0, 1);
    glDeleteBuffers(1, &buffer);
    for (int x = 0; x < 8; x++)
        CHECK_PIXEL(x, 0, x < 5 ? WHITE : 0);
}

TEST(a_buffer_deleted_by_a_sharing_context_lives_while_it_is_bound) {
    static GLuint pixels[2][64];
    OSMesaContext first = open_context(8, 8);
    OSMesaContext second = OSMesaCreateContext(OSMESA_RGBA, first);
    GLuint buffer = make_buffer(TARGET, 3, "abc");
    CHECK(OSMesaMakeCurrent(second, pixels[0], GL_UNSIGNED_BYTE, 8, 8));
    glBindBuffer(TARGET, buffer);
    glBufferSubData(TARGET, 0, 1, "A");
    glDeleteBuffers(1, &buffer);
    CHECK(OSMesaMakeCurrent(first, pixels[1], GL_UNSIGNED_BYTE, 8, 8));
    CHECK(!glIsBuffer(buffer) && starts_with(TARGET, "Abc"));
}
