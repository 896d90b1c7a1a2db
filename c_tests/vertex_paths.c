/* Every way of sending vertices gives the same picture, and display lists behave as their calls would. */
#include "checks.h"
#include "colors.h"
#include "frames.h"
#include <stddef.h>

enum { SIDE = 96, VERTICES = 9001 };

typedef struct {
    GLfloat position[3];
    GLubyte color[4];
    GLshort normal[4];
} Vertex;

static Vertex vertices[VERTICES];

/* The same vertices in another order: shuffled[indices[i]] is vertices[i]. */
static Vertex shuffled[VERTICES];
static GLuint indices[VERTICES];

static void make_vertices(void) {
    for (int i = 0; i < VERTICES; i++) {
        vertices[i].position[0] = (float)(48 + 44 * sin(i * 0.013) + random_between(-3, 3));
        vertices[i].position[1] = (float)(48 + 44 * cos(i * 0.0171) + random_between(-3, 3));
        for (int k = 0; k < 4; k++) {
            vertices[i].color[k] = (GLubyte)random_bits();
            vertices[i].normal[k] = (GLshort)random_bits();
        }
        indices[i] = i * 2003 % VERTICES;
        shuffled[indices[i]] = vertices[i];
    }
}

static void point_at(const Vertex *base) {
    uintptr_t start = (uintptr_t)base;
    glVertexPointer(3, GL_FLOAT, sizeof *base, (void *)start);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *base, (void *)(start + offsetof(Vertex, color)));
    glNormalPointer(GL_SHORT, sizeof *base, (void *)(start + offsetof(Vertex, normal)));
}

static void by_calls(GLenum mode) {
    glBegin(mode);
    for (int i = 0; i < VERTICES; i++) {
        glColor4ubv(vertices[i].color);
        glNormal3sv(vertices[i].normal);
        glVertex3fv(vertices[i].position);
    }
    glEnd();
}

static void by_array_element(GLenum mode) {
    point_at(vertices);
    glBegin(mode);
    for (int i = 0; i < VERTICES; i++)
        glArrayElement(i);
    glEnd();
}

static void by_arrays(GLenum mode) {
    point_at(vertices);
    glDrawArrays(mode, 0, VERTICES);
}

static void by_elements(GLenum mode) {
    point_at(shuffled);
    glDrawElements(mode, VERTICES, GL_UNSIGNED_INT, indices);
}

static void by_buffers(GLenum mode) {
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ARRAY_BUFFER, sizeof shuffled, shuffled, GL_STREAM_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STREAM_DRAW);
    point_at(NULL);
    glDrawElements(mode, VERTICES, GL_UNSIGNED_INT, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
}

typedef void (*Path)(GLenum mode);

static void draw_directly(Path path, GLenum mode) {
    path(mode);
}

/* The picture is that of the list's second run. */
static void draw_from_list(Path path, GLenum mode) {
    glNewList(1, GL_COMPILE);
    path(mode);
    glEndList();
    glCallList(1);
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(1);
}

static void draw_while_compiling(Path path, GLenum mode) {
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    path(mode);
    glEndList();
}

/* Under GL_XOR, a primitive that is lost or drawn twice changes the picture even where others lie over it. */
TEST(every_path_draws_every_primitive_alike) {
    const Path paths[] = {by_calls, by_array_element, by_arrays, by_elements, by_buffers};
    void (*const ways[])(Path, GLenum) = {draw_directly, draw_from_list, draw_while_compiling};
    make_vertices();
    open_canvas(SIDE, SIDE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        uint64_t expected = 0;
        glShadeModel(mode % 2 ? GL_FLAT : GL_SMOOTH);
        for (int way = 0; way < COUNT(ways); way++) {
            for (int path = 0; path < COUNT(paths); path++) {
                glClear(GL_COLOR_BUFFER_BIT);
                ways[way](paths[path], mode);
                CHECK(count_pixels(SIDE, SIDE, 0) < SIDE * SIDE - 1000);
                if (way == 0 && path == 0) expected = hash_frame(SIDE, SIDE);
                if (hash_frame(SIDE, SIDE) != expected)
                    FAIL("way %d, path %d draws mode %u differently", way, path, mode);
            }
        }
    }
    CHECK_NO_ERROR();
}

TEST(client_arrays_may_change_as_soon_as_the_call_returns) {
    GLfloat corners[] = {0, 0, 8, 0, 8, 8, 0, 8};
    open_canvas(SIDE, SIDE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawArrays(GL_QUADS, 0, 4);
    memset(corners, 0, sizeof corners);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 64);
}

/* With no light, a flat quad has the emission and the diffuse alpha of its right edge. */
TEST(a_material_may_change_at_any_vertex) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_LIGHTING);
    glShadeModel(GL_FLAT);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 0});
    glBegin(GL_QUAD_STRIP);
    for (int x = 0; x <= 50; x++) {
        if (x > 3) glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){x / 255.0f, 0, 0, 1});
        if (x == 9) glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0, 0, 0, 0.2f});
        glVertex2i(x, 8);
        glVertex2i(x, 0);
    }
    glEnd();
    for (uint32_t x = 1; x <= 50; x++) {
        uint32_t red = x > 3 ? x : 0;
        uint32_t alpha = x >= 9 ? 51 : 255;
        CHECK_PIXEL(x - 1, 4, red << 24 | alpha);
    }
}

TEST(a_list_takes_what_it_does_not_set_from_its_caller_and_leaves_what_it_sets) {
    GLfloat color[4];
    open_canvas(SIDE, SIDE);
    glNewList(1, GL_COMPILE);
    glBegin(GL_POINTS);
    glVertex2f(0.5f, 0.5f);
    glColor3f(0, 1, 0);
    glVertex2f(1.5f, 0.5f);
    glEnd();
    glRecti(2, 0, 3, 1);
    glColor3f(0, 0, 1);
    glEndList();
    CHECK_PIXEL(1, 0, 0);
    glColor3f(1, 0, 0);
    glCallList(1);
    CHECK_PIXEL(0, 0, RED);
    CHECK_PIXEL(1, 0, GREEN);
    CHECK_PIXEL(2, 0, GREEN);
    glGetFloatv(GL_CURRENT_COLOR, color);
    CHECK(color[0] == 0 && color[1] == 0 && color[2] == 1);
}

TEST(arrays_in_a_list_leave_the_current_values_alone) {
    GLfloat normal[3];
    open_canvas(SIDE, SIDE);
    glInterleavedArrays(GL_N3F_V3F, 0, (GLfloat[]){1, 0, 0, 5, 5, 0});
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndList();
    glNormal3f(0, 1, 0);
    glCallList(1);
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    CHECK(normal[0] == 0 && normal[1] == 1);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 1);
}

TEST(a_primitive_may_span_lists) {
    open_canvas(SIDE, SIDE);
    glNewList(1, GL_COMPILE);
    glBegin(GL_QUADS);
    glVertex2i(0, 0);
    glEndList();
    glNewList(2, GL_COMPILE);
    glVertex2i(4, 4);
    glVertex2i(0, 4);
    glEnd();
    glEndList();
    glCallList(1);
    glVertex2i(4, 0);
    glCallLists(1, GL_2_BYTES, "\0\2");
    CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), 16);
}

TEST(a_list_raises_its_errors_when_it_runs) {
    open_canvas(SIDE, SIDE);
    glNewList(1, GL_COMPILE);
    glBegin(0x1234);
    glEndList();
    CHECK_ERROR(glCallList(1), GL_INVALID_ENUM);
    CHECK_ERROR(glEndList(), GL_INVALID_OPERATION);
    CHECK_ERROR(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
}

TEST(a_list_that_calls_itself_stops_at_the_nesting_limit) {
    GLfloat matrix[16];
    open_canvas(SIDE, SIDE);
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    CHECK_EQUAL(matrix[12], integer(GL_MAX_LIST_NESTING));

    /* Followed to the limit in every branch, this list would never end. */
    glNewList(2, GL_COMPILE);
    glCallList(2);
    glCallList(2);
    glCallList(2);
    glEndList();
    glCallList(2);
    CHECK_NO_ERROR();
}

/* The twelve values fit in a buffer of 16, and overflow one of 8. */
TEST(feedback_reports_overflow_and_tokens_in_order) {
    GLfloat values[16];
    open_canvas(SIDE, SIDE);
    for (int size = 16; size >= 8; size -= 8) {
        glFeedbackBuffer(size, GL_2D, values);
        glRenderMode(GL_FEEDBACK);
        glRecti(1, 2, 3, 4);
        glPassThrough(7);
        CHECK_EQUAL(glRenderMode(GL_RENDER), size == 16 ? 12 : -1);
    }
    const GLfloat expected[] = {GL_POLYGON_TOKEN, 4, 1, 2, 3, 2, 3, 4, 1, 4, GL_PASS_THROUGH_TOKEN, 7};
    for (int i = 0; i < COUNT(expected); i++)
        CHECK_NEAR(values[i], expected[i], 1e-4);
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE);
}
