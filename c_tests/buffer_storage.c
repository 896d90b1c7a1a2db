/* ARB_buffer_storage, ARB_map_buffer_alignment and ARB_invalidate_subdata. */
#include "checks.h"
#include "colors.h"

enum { SIDE = 16, PERSISTENT = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT };

static GLint buffer_property(GLenum pname) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, pname, &value);
    return value;
}

static void open_buffer(void) {
    open_canvas(SIDE, SIDE);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
}

TEST(a_persistent_mapping_and_gl_see_each_others_writes) {
    open_buffer();
    glBufferStorage(GL_ARRAY_BUFFER, 64, NULL, PERSISTENT | GL_DYNAMIC_STORAGE_BIT);
    GLfloat *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 0, 64, PERSISTENT);
    mapped[0] = 1.5f;
    mapped[1] = 2.5f;
    glDrawArrays(GL_POINTS, 0, 1);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof(GLfloat), (GLfloat[]){7.5f});
    CHECK_VALUES(mapped, 7.5, 2.5);
    glDrawArrays(GL_POINTS, 0, 1);
    glCopyBufferSubData(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, 0, 4, 4);
    CHECK_VALUES(mapped, 7.5, 7.5);
    CHECK_PIXEL(1, 2, WHITE);
    CHECK_PIXEL(7, 2, WHITE);

    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glReadPixels(1, 2, 1, 1, GL_RED, GL_FLOAT, NULL);
    CHECK_EQUAL(mapped[0], 1);
    CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
    CHECK_NO_ERROR();
}

TEST(immutable_storage_allows_only_what_its_flags_say) {
    open_buffer();
    glBufferStorage(GL_ARRAY_BUFFER, 4, "abcd", GL_MAP_READ_BIT);
    CHECK_EQUAL(buffer_property(GL_BUFFER_IMMUTABLE_STORAGE), GL_TRUE);
    CHECK_EQUAL(buffer_property(GL_BUFFER_STORAGE_FLAGS), GL_MAP_READ_BIT);
    CHECK_EQUAL(buffer_property(GL_BUFFER_USAGE), GL_DYNAMIC_DRAW);
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, 8, NULL, GL_STATIC_DRAW), GL_INVALID_OPERATION);
    CHECK_ERROR(glBufferStorage(GL_ARRAY_BUFFER, 8, NULL, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glBufferSubData(GL_ARRAY_BUFFER, 0, 1, "x"), GL_INVALID_OPERATION);
    CHECK_ERROR(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), GL_INVALID_OPERATION);
    CHECK_ERROR(glMapBufferRange(GL_ARRAY_BUFFER, 0, 4, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT), GL_INVALID_OPERATION);
    CHECK(!memcmp(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), "abcd", 4));
}

TEST(storage_flags_must_make_sense) {
    open_buffer();
    CHECK_ERROR(glBufferStorage(GL_ARRAY_BUFFER, 0, NULL, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferStorage(GL_ARRAY_BUFFER, 4, NULL, GL_MAP_FLUSH_EXPLICIT_BIT), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferStorage(GL_ARRAY_BUFFER, 4, NULL, GL_MAP_PERSISTENT_BIT), GL_INVALID_VALUE);
    CHECK_ERROR(glBufferStorage(GL_ARRAY_BUFFER, 4, NULL, GL_MAP_READ_BIT | GL_MAP_COHERENT_BIT), GL_INVALID_VALUE);
    glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW);
    CHECK_EQUAL(buffer_property(GL_BUFFER_IMMUTABLE_STORAGE), GL_FALSE);
    CHECK_EQUAL(buffer_property(GL_BUFFER_STORAGE_FLAGS), GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_DYNAMIC_STORAGE_BIT);
    CHECK_ERROR(glMapBufferRange(GL_ARRAY_BUFFER, 0, 4, PERSISTENT), GL_INVALID_OPERATION);
}

TEST(a_mapping_less_its_offset_is_aligned) {
    static const GLfloat zeros[200];
    open_buffer();
    uintptr_t alignment = integer(GL_MIN_MAP_BUFFER_ALIGNMENT);
    CHECK(alignment >= 64);
    for (int size = 8; size < 800; size += 13) {
        glBufferData(GL_ARRAY_BUFFER, size, size % 2 ? zeros : NULL, GL_STREAM_DRAW);
        /* A queued draw makes the mapping a copy. */
        glDrawArrays(GL_POINTS, 0, size % 3 == 0);
        CHECK_EQUAL((uintptr_t)glMapBufferRange(GL_ARRAY_BUFFER, 5, 1, GL_MAP_WRITE_BIT) % alignment, 5);
    }
}

TEST(only_bytes_that_exist_and_are_not_mapped_can_be_invalidated) {
    open_buffer();
    glBufferData(GL_ARRAY_BUFFER, 30, NULL, GL_STATIC_DRAW);
    CHECK_ERROR(glInvalidateBufferData(1), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateBufferData(2), GL_INVALID_VALUE);
    CHECK_ERROR(glInvalidateBufferSubData(1, 20, 11), GL_INVALID_VALUE);
    CHECK_ERROR(glInvalidateBufferSubData(1, -1, 1), GL_INVALID_VALUE);
    glMapBufferRange(GL_ARRAY_BUFFER, 10, 10, GL_MAP_READ_BIT);
    CHECK_ERROR(glInvalidateBufferSubData(1, 20, 10), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateBufferSubData(1, 19, 10), GL_INVALID_OPERATION);
    CHECK_ERROR(glInvalidateBufferData(1), GL_INVALID_OPERATION);
}

TEST(only_pixels_that_can_exist_can_be_invalidated) {
    open_canvas(SIDE, SIDE);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 6, 6, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(glInvalidateTexImage(1, 3), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateTexImage(0, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glInvalidateTexImage(1, 15), GL_INVALID_VALUE);
    CHECK_ERROR(glInvalidateTexSubImage(1, 0, -1, -1, 0, 6, 6, 1), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateTexSubImage(1, 0, 0, 0, 0, 6, 1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glInvalidateTexSubImage(1, 0, 0, 0, 1, 1, 1, 1), GL_INVALID_VALUE);

    CHECK_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 2, (GLenum[]){GL_COLOR, GL_STENCIL}), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_DEPTH_ATTACHMENT}), GL_INVALID_ENUM);
    CHECK_ERROR(glInvalidateSubFramebuffer(GL_FRAMEBUFFER, 0, NULL, 0, 0, -1, 1), GL_INVALID_VALUE);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    CHECK_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_DEPTH_ATTACHMENT}), GL_NO_ERROR);
    CHECK_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_COLOR}), GL_INVALID_ENUM);
    CHECK_ERROR(glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, (GLenum[]){GL_COLOR_ATTACHMENT8}), GL_INVALID_OPERATION);
}
