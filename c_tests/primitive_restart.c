/* NV_primitive_restart. A draw with restarts must equal its primitives drawn one by one. */
#include "checks.h"
#include "colors.h"
#include "frames.h"

enum { SIDE = 64, VERTICES = 200, MAX_INDICES = 12000, RESTART = 255 };

static GLfloat positions[VERTICES + 1][2];
static GLubyte colors[VERTICES + 1][4];

static void open_random_arrays(void) {
    open_canvas(SIDE, SIDE);
    FOR_EACH(position, positions) {
        (*position)[0] = random_between(0, SIDE);
        (*position)[1] = random_between(0, SIDE);
    }
    FOR_EACH(color, colors) {
        uint32_t bits = random_bits();
        memcpy(color, &bits, sizeof bits);
    }
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    /* Under exclusive or, every fragment shows. */
    glLogicOp(GL_XOR);
    glEnable(GL_COLOR_LOGIC_OP);
    glShadeModel(GL_FLAT);
    glLineStipple(1, 0x3F19);
    glEnable(GL_LINE_STIPPLE);
    glPrimitiveRestartIndexNV(RESTART);
}

static uint64_t hash_and_clear(void) {
    uint64_t hash = hash_frame(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    return hash;
}

static void draw_one_by_one(GLenum mode, const GLuint *indices, int count, int base_vertex) {
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        if (indices[i] == RESTART) {
            glEnd();
            glBegin(mode);
        } else {
            glColor4ubv(colors[indices[i] + base_vertex]);
            glVertex2fv(positions[indices[i] + base_vertex]);
        }
    }
    glEnd();
}

static void check_every_path(GLenum mode, int count, int mean_length) {
    static GLuint words[MAX_INDICES];
    static GLushort shorts[MAX_INDICES];
    static GLubyte bytes[MAX_INDICES];
    for (int i = 0; i < count; i++) {
        words[i] = random_below(mean_length) ? random_below(VERTICES) : RESTART;
        shorts[i] = words[i];
        bytes[i] = words[i];
    }
    draw_one_by_one(mode, words, count, 1);
    uint64_t expected_with_base = hash_and_clear();
    draw_one_by_one(mode, words, count, 0);
    uint64_t expected = hash_and_clear();

    glDrawElements(mode, count, GL_UNSIGNED_BYTE, bytes);
    CHECK(hash_and_clear() == expected);
    glDrawElementsBaseVertex(mode, count, GL_UNSIGNED_SHORT, shorts, 1);
    CHECK(hash_and_clear() == expected_with_base);

    glNewList(1, GL_COMPILE);
    glDrawElements(mode, count, GL_UNSIGNED_INT, words);
    glEndList();
    glCallList(1);
    CHECK(hash_and_clear() == expected);

    glBegin(mode);
    for (int i = 0; i < count; i++)
        glArrayElement(words[i]);
    glEnd();
    CHECK(hash_and_clear() == expected);
    CHECK_NO_ERROR();
}

TEST(every_mode_and_every_path_restarts) {
    open_random_arrays();
    glEnableClientState(GL_PRIMITIVE_RESTART_NV);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        check_every_path(mode, 60, 4);
        check_every_path(mode, MAX_INDICES, 9);
        check_every_path(mode, MAX_INDICES, 4000);
    }
}

TEST(an_index_that_the_type_cannot_hold_never_matches) {
    open_canvas(SIDE, SIDE);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){0.5f, 0.5f});
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_PRIMITIVE_RESTART_NV);
    glPrimitiveRestartIndexNV(256);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, (GLubyte[]){0});
    CHECK_PIXEL(0, 0, WHITE);
}

TEST(it_is_client_state) {
    open_canvas(SIDE, SIDE);
    CHECK_STATE(GL_PRIMITIVE_RESTART_NV, 0);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glEnableClientState(GL_PRIMITIVE_RESTART_NV);
    glPrimitiveRestartIndexNV(7);
    CHECK_STATE(GL_PRIMITIVE_RESTART_NV, 1);
    CHECK_STATE(GL_PRIMITIVE_RESTART_INDEX_NV, 7);
    glPopClientAttrib();
    CHECK_STATE(GL_PRIMITIVE_RESTART_NV, 0);
    CHECK_STATE(GL_PRIMITIVE_RESTART_INDEX_NV, 0);
    CHECK_ERROR(glPrimitiveRestartNV(), GL_INVALID_OPERATION);
}
