/* Scenes whose time goes to vertices, primitives and calls. */
#include "bench.h"
#include <math.h>
#include <stddef.h>

static Mesh mesh;
static GLuint list;

static void send_mesh(void) {
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < mesh.index_count; i++) {
        const Vertex *vertex = &mesh.vertices[mesh.indices[i]];
        glNormal3fv(vertex->normal);
        glVertex3fv(vertex->position);
    }
    glEnd();
}

static void prepare_view(void) {
    use_perspective();
    use_lighting();
}

static void prepare_mesh(void) {
    prepare_view();
    mesh = make_torus(500 * work, 200);
}

static void draw_begin(int frame) {
    begin_turntable(frame);
    send_mesh();
}

static void prepare_list(void) {
    prepare_mesh();
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    send_mesh();
    glEndList();
}

static void draw_list(int frame) {
    begin_turntable(frame);
    glCallList(list);
}

static void prepare_arrays(void) {
    prepare_mesh();
    point_arrays_at(mesh.vertices);
}

static void draw_arrays(int frame) {
    begin_turntable(frame);
    glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, mesh.indices);
}

static void prepare_buffers(void) {
    prepare_mesh();
    upload_mesh(&mesh);
}

static void draw_buffers(int frame) {
    begin_turntable(frame);
    glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL);
}

/* The planes are the sides of a prism around the line of sight. */
static void prepare_cut(int planes) {
    prepare_buffers();
    for (int i = 0; i < planes; i++) {
        double angle = 2 * M_PI * i / planes;
        glClipPlane(GL_CLIP_PLANE0 + i, (GLdouble[]){cos(angle), sin(angle), 0, 0.85});
        glEnable(GL_CLIP_PLANE0 + i);
    }
}

static void prepare_6_planes(void) {
    prepare_cut(6);
}

static void prepare_32_planes(void) {
    prepare_cut(32);
}

static void prepare_wireframe(void) {
    prepare_buffers();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
}

static void prepare_points(void) {
    prepare_buffers();
    glPointSize(3);
}

static void draw_points(int frame) {
    begin_turntable(frame);
    glDrawArrays(GL_POINTS, 0, mesh.vertex_count);
}

static void prepare_multisample(void) {
    use_framebuffer(GL_RGBA8, 4);
    prepare_view();
    mesh = make_torus(200 * work, 50);
    upload_mesh(&mesh);
}

static void draw_multisample(int frame) {
    draw_offscreen(draw_buffers, frame);
}

static void prepare_small_draws(void) {
    prepare_view();
    mesh = make_torus(3, 3);
    point_arrays_at(mesh.vertices);
    glEnable(GL_NORMALIZE);
}

/* Grids of 100 by 100 tiny objects, with a change of matrix, colour and state before each. */
static void draw_small_draws(int frame) {
    begin_turntable(frame);
    for (int i = 0; i < 10000 * work; i++) {
        int column = i % 100;
        int row = i / 100 % 100;
        int grid = i / 10000;
        glPushMatrix();
        glTranslatef(column * 0.03f - 1.5f, row * 0.03f - 1.5f, grid * 0.03f);
        glRotatef(i, 0, 0, 1);
        glScalef(0.015f, 0.015f, 0.015f);
        glColor3ub(100 + column, 100 + row, 200);
        if (i % 2) {
            glEnable(GL_CULL_FACE);
        } else {
            glDisable(GL_CULL_FACE);
        }
        glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, mesh.indices);
        glPopMatrix();
    }
}

const Scene geometry_scenes[] = {
    {"mesh-begin", "fixed", prepare_mesh, draw_begin},
    {"mesh-list", "fixed", prepare_list, draw_list},
    {"mesh-arrays", "fixed", prepare_arrays, draw_arrays},
    {"mesh-buffers", "fixed", prepare_buffers, draw_buffers},
    {"mesh-6-planes", "fixed", prepare_6_planes, draw_buffers},
    {"mesh-32-planes", "alone", prepare_32_planes, draw_buffers},
    {"mesh-wireframe", "fixed", prepare_wireframe, draw_buffers},
    {"points", "fixed", prepare_points, draw_points},
    {"multisample", "fixed", prepare_multisample, draw_multisample},
    {"small-draws", "fixed", prepare_small_draws, draw_small_draws},
    {0},
};
