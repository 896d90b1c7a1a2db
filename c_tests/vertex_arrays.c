/* The state of vertex arrays, and vertex array objects. vertex_paths.c draws with them. */
#include "checks.h"
#include "colors.h"

/* Addresses for arrays that are never read. */
static char memory[64];

static void *array_pointer(GLenum pname) {
    /* No array is given this address. */
    void *value = memory + 63;
    glGetPointerv(pname, &value);
    return value;
}

static GLint attribute_parameter(GLuint index, GLenum pname) {
    GLint value = -1;
    glGetVertexAttribiv(index, pname, &value);
    return value;
}

#define CHECK_ARRAY(name, type, stride, address)                                                                       \
    do {                                                                                                               \
        CHECK_STATE(GL_##name##_ARRAY_TYPE, type);                                                                     \
        CHECK_STATE(GL_##name##_ARRAY_STRIDE, stride);                                                                 \
        CHECK(array_pointer(GL_##name##_ARRAY_POINTER) == (address));                                                  \
    } while (0)

TEST(every_array_reads_back) {
    open_context(8, 8);
    CHECK_STATE(GL_VERTEX_ARRAY_SIZE, 4);
    CHECK_STATE(GL_SECONDARY_COLOR_ARRAY_SIZE, 3);
    CHECK_ARRAY(NORMAL, GL_FLOAT, 0, NULL);
    glVertexPointer(2, GL_SHORT, 4, memory + 1);
    glNormalPointer(GL_BYTE, 8, memory + 2);
    glColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 12, memory + 3);
    glSecondaryColorPointer(3, GL_UNSIGNED_INT, 16, memory + 4);
    glFogCoordPointer(GL_DOUBLE, 20, memory + 5);
    glIndexPointer(GL_UNSIGNED_BYTE, 24, memory + 6);
    glEdgeFlagPointer(28, memory + 7);
    glClientActiveTexture(GL_TEXTURE7);
    glTexCoordPointerEXT(1, GL_INT, 32, 5, memory + 8);
    CHECK_ARRAY(VERTEX, GL_SHORT, 4, memory + 1);
    CHECK_ARRAY(NORMAL, GL_BYTE, 8, memory + 2);
    CHECK_ARRAY(COLOR, GL_UNSIGNED_BYTE, 12, memory + 3);
    CHECK_ARRAY(SECONDARY_COLOR, GL_UNSIGNED_INT, 16, memory + 4);
    CHECK_ARRAY(FOG_COORD, GL_DOUBLE, 20, memory + 5);
    CHECK_ARRAY(INDEX, GL_UNSIGNED_BYTE, 24, memory + 6);
    CHECK_ARRAY(TEXTURE_COORD, GL_INT, 32, memory + 8);
    CHECK_STATE(GL_EDGE_FLAG_ARRAY_STRIDE, 28);
    CHECK_STATE(GL_COLOR_ARRAY_SIZE, GL_BGRA);
    glClientActiveTexture(GL_TEXTURE0);
    CHECK_ARRAY(TEXTURE_COORD, GL_FLOAT, 0, NULL);
}

TEST(each_array_takes_only_the_sizes_and_types_of_table_2_4) {
    open_context(8, 8);
    CHECK_ERROR(glVertexPointer(1, GL_FLOAT, 0, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glVertexPointer(2, GL_UNSIGNED_SHORT, 0, memory), GL_INVALID_ENUM);
    CHECK_ERROR(glVertexPointer(2, GL_FLOAT, -1, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glVertexPointer(GL_BGRA, GL_FLOAT, 0, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glNormalPointer(GL_UNSIGNED_BYTE, 0, memory), GL_INVALID_ENUM);
    CHECK_ERROR(glColorPointer(2, GL_FLOAT, 0, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glFogCoordPointer(GL_INT, 0, memory), GL_INVALID_ENUM);
    CHECK_ERROR(glTexCoordPointer(5, GL_FLOAT, 0, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glVertexAttribPointer(16, 4, GL_FLOAT, 0, 0, memory), GL_INVALID_VALUE);
    CHECK_ERROR(glEnableVertexAttribArray(16), GL_INVALID_VALUE);
    CHECK_ERROR(glVertexAttribDivisorARB(16, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glClientActiveTexture(GL_TEXTURE8), GL_INVALID_ENUM);
    CHECK_ARRAY(VERTEX, GL_FLOAT, 0, NULL);
}

TEST(generic_arrays_are_apart_from_the_named_ones) {
    open_context(8, 8);
    GLfloat current[4];
    for (GLuint i = 0; i < 16; i++) {
        void *address;
        glVertexAttribPointer(i, 3, GL_SHORT, GL_TRUE, 10, memory + i);
        glEnableVertexAttribArray(i);
        glVertexAttribDivisorARB(i, i);
        glGetVertexAttribPointerv(i, GL_VERTEX_ATTRIB_ARRAY_POINTER, &address);
        CHECK(address == memory + i && attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_ENABLED));
        CHECK_EQUAL(attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_SIZE), 3);
        CHECK_EQUAL(attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_TYPE), GL_SHORT);
        CHECK_EQUAL(attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED), GL_TRUE);
        CHECK_EQUAL(attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_STRIDE), 10);
        CHECK_EQUAL(attribute_parameter(i, GL_VERTEX_ATTRIB_ARRAY_DIVISOR), i);
    }
    CHECK_ARRAY(VERTEX, GL_FLOAT, 0, NULL);
    CHECK(!glIsEnabled(GL_VERTEX_ARRAY) && !glIsEnabled(GL_COLOR_ARRAY));
    glVertexAttrib2f(3, 5, 6);
    glGetVertexAttribfv(3, GL_CURRENT_VERTEX_ATTRIB, current);
    CHECK_VALUES(current, 5, 6, 0, 1);
    CHECK_ERROR(glGetVertexAttribfv(0, GL_CURRENT_VERTEX_ATTRIB, current), GL_INVALID_OPERATION);
}

TEST(interleaved_arrays_follow_table_2_5) {
    open_context(8, 8);
    /* A size of 0, or a normal offset of -1, means that the format lacks the array. */
    const struct {
        GLenum format;
        int texture_size, color_size, vertex_size;
        int color_offset, normal_offset, vertex_offset;
        int stride;
    } layouts[] = {
        {GL_T4F_C4F_N3F_V4F, 4, 4, 4, 16, 32, 44, 60},
        {GL_V2F, 0, 0, 2, 0, -1, 0, 8},
        {GL_V3F, 0, 0, 3, 0, -1, 0, 12},
        {GL_C4UB_V2F, 0, 4, 2, 0, -1, 4, 12},
        {GL_C4UB_V3F, 0, 4, 3, 0, -1, 4, 16},
        {GL_C3F_V3F, 0, 3, 3, 0, -1, 12, 24},
        {GL_N3F_V3F, 0, 0, 3, 0, 0, 12, 24},
        {GL_C4F_N3F_V3F, 0, 4, 3, 0, 16, 28, 40},
        {GL_T2F_V3F, 2, 0, 3, 0, -1, 8, 20},
        {GL_T4F_V4F, 4, 0, 4, 0, -1, 16, 32},
        {GL_T2F_C4UB_V3F, 2, 4, 3, 8, -1, 12, 24},
        {GL_T2F_C3F_V3F, 2, 3, 3, 8, -1, 20, 32},
        {GL_T2F_N3F_V3F, 2, 0, 3, 0, 8, 20, 32},
        {GL_T2F_C4F_N3F_V3F, 2, 4, 3, 8, 24, 36, 48},
    };
    FOR_EACH(layout, layouts) {
        glEnableClientState(GL_FOG_COORD_ARRAY);
        glInterleavedArrays(layout->format, 0, memory);
        CHECK_STATE(GL_FOG_COORD_ARRAY, 0);
        CHECK_STATE(GL_VERTEX_ARRAY, 1);
        CHECK_STATE(GL_TEXTURE_COORD_ARRAY, layout->texture_size > 0);
        CHECK_STATE(GL_COLOR_ARRAY, layout->color_size > 0);
        CHECK_STATE(GL_NORMAL_ARRAY, layout->normal_offset >= 0);
        CHECK_STATE(GL_VERTEX_ARRAY_SIZE, layout->vertex_size);
        CHECK_ARRAY(VERTEX, GL_FLOAT, layout->stride, memory + layout->vertex_offset);
        if (layout->texture_size) CHECK_STATE(GL_TEXTURE_COORD_ARRAY_SIZE, layout->texture_size);
        if (layout->color_size) {
            CHECK_STATE(GL_COLOR_ARRAY_SIZE, layout->color_size);
            CHECK(array_pointer(GL_COLOR_ARRAY_POINTER) == memory + layout->color_offset);
        }
        if (layout->normal_offset >= 0) CHECK_ARRAY(NORMAL, GL_FLOAT, layout->stride, memory + layout->normal_offset);
    }
    CHECK_ERROR(glInterleavedArrays(BAD_ENUM, 0, memory), GL_INVALID_ENUM);
    CHECK_ERROR(glInterleavedArrays(GL_V2F, -1, memory), GL_INVALID_VALUE);
}

TEST(an_object_holds_the_arrays_and_the_element_buffer_but_not_the_array_buffer) {
    open_context(8, 8);
    GLuint object;
    CHECK_ERROR(glBindVertexArray(5), GL_INVALID_OPERATION);
    glVertexPointer(2, GL_SHORT, 0, memory);
    glGenVertexArrays(1, &object);
    CHECK(!glIsVertexArray(object));
    glBindVertexArray(object);
    CHECK(glIsVertexArray(object));
    CHECK_ARRAY(VERTEX, GL_FLOAT, 0, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glVertexPointer(3, GL_INT, 16, NULL);
    glBindVertexArray(0);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 1);
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, 0);
    glBindVertexArray(object);
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, 2);
    CHECK_ARRAY(VERTEX, GL_INT, 16, NULL);
    glDeleteVertexArrays(1, &object);
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, 0);
    CHECK_ARRAY(VERTEX, GL_SHORT, 0, memory);
}

TEST(a_deleted_buffer_lives_on_in_an_object_that_is_not_bound) {
    open_canvas(8, 8);
    GLuint object;
    glGenVertexArrays(1, &object);
    glBindVertexArray(object);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 8, (GLfloat[]){2.5, 3.5}, GL_STATIC_DRAW);
    glInterleavedArrays(GL_V2F, 0, NULL);
    glBindVertexArray(0);
    glDeleteBuffers(1, (GLuint[]){1});
    glBindVertexArray(object);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_PIXEL(2, 3, WHITE);
}

TEST(locks_do_not_nest) {
    open_context(8, 8);
    CHECK_ERROR(glUnlockArraysEXT(), GL_INVALID_OPERATION);
    CHECK_ERROR(glLockArraysEXT(-1, 1), GL_INVALID_VALUE);
    CHECK_ERROR(glLockArraysEXT(0, 0), GL_INVALID_VALUE);
    glLockArraysEXT(2, 3);
    CHECK_STATE(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, 2);
    CHECK_STATE(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 3);
    CHECK_ERROR(glLockArraysEXT(0, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glUnlockArraysEXT(), GL_NO_ERROR);
}
