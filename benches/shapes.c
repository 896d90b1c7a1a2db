/* The models, textures and camera of the scenes. */
#include "bench.h"
#include <math.h>
#include <stddef.h>
#include <stdlib.h>

/* `u` is the angle along the ring, and `v` the angle around its tube. */
static void torus_point(double u, double v, double point[3]) {
    double tube = 0.42 + 0.04 * sin(12 * u) * cos(5 * v);
    double radius = 1 + tube * cos(v);
    point[0] = radius * cos(u);
    point[1] = radius * sin(u);
    point[2] = tube * sin(v);
}

/* `s` and `t` run from 0 to 1. The normal is the cross product of two small steps along the surface. */
static Vertex torus_vertex(double s, double t) {
    double u = 2 * M_PI * s;
    double v = 2 * M_PI * t;
    double at[3], along[3], around[3];
    torus_point(u, v, at);
    torus_point(u + 1e-5, v, along);
    torus_point(u, v + 1e-5, around);

    double normal[3];
    double squared_length = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        normal[i] = (along[j] - at[j]) * (around[k] - at[k]) - (along[k] - at[k]) * (around[j] - at[j]);
        squared_length += normal[i] * normal[i];
    }

    Vertex vertex = {.texture = {8 * s, 2 * t}};
    for (int i = 0; i < 3; i++) {
        vertex.position[i] = at[i];
        vertex.normal[i] = normal[i] / sqrt(squared_length);
    }
    return vertex;
}

Mesh make_torus(int rings, int sides) {
    Mesh mesh = {0};
    mesh.vertices = malloc(sizeof(Vertex) * (rings + 1) * (sides + 1));
    mesh.indices = malloc(sizeof(GLuint) * 6 * rings * sides);
    for (int ring = 0; ring <= rings; ring++) {
        for (int side = 0; side <= sides; side++) {
            GLuint here = mesh.vertex_count++;
            mesh.vertices[here] = torus_vertex((double)ring / rings, (double)side / sides);
            /* The last ring and side only close the seams. Every other vertex is the corner of two triangles. */
            if (ring == rings || side == sides) continue;
            GLuint next_ring = here + sides + 1;
            GLuint corners[6] = {here, next_ring, next_ring + 1, here, next_ring + 1, here + 1};
            for (int i = 0; i < 6; i++)
                mesh.indices[mesh.index_count++] = corners[i];
        }
    }
    return mesh;
}

void point_arrays_at(const Vertex *vertices) {
    size_t base = (size_t)vertices;
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, position)));
    glNormalPointer(GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, normal)));
    glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, texture)));
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
}

void upload_mesh(const Mesh *mesh) {
    GLuint buffers[2];
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof(Vertex) * mesh->vertex_count, mesh->vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof(GLuint) * mesh->index_count, mesh->indices, GL_STATIC_DRAW);
    point_arrays_at(NULL);
}

void use_perspective(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4 * WIDTH / HEIGHT, 0.4 * WIDTH / HEIGHT, -0.4, 0.4, 1, 40);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.1f, 0.12f, 0.16f, 1);
}

void use_lighting(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0.4f, 0.6f, 1, 0});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.9f, 0.55f, 0.2f);
}

void use_framebuffer(GLenum color_format, int samples) {
    const GLenum formats[] = {color_format, GL_DEPTH24_STENCIL8};
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    GLuint framebuffer;
    GLuint renderbuffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, renderbuffers);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, formats[i], WIDTH, HEIGHT);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, renderbuffers[i]);
    }
}

void draw_offscreen(void (*draw)(int frame), int frame) {
    GLint framebuffer;
    glGetIntegerv(GL_READ_FRAMEBUFFER_BINDING, &framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    draw(frame);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void begin_turntable(int frame) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(0, 0, -3.8f);
    glRotatef(-45, 1, 0, 0);
    glRotatef(3 * frame, 0, 0, 1);
}

void fill_pattern(GLubyte *texels, int size, int seed) {
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            GLubyte *texel = &texels[(y * size + x) * 4];
            int square = (x / 32 + y / 32) % 2;
            for (int channel = 0; channel < 4; channel++)
                texel[channel] = 130 + 60 * square + 60 * sin(2 * M_PI * (x * (channel + seed) + y * 5) / size);
        }
    }
}

void use_texture(GLenum min_filter, int seed) {
    enum { SIZE = 512 };
    GLubyte *texels = malloc(SIZE * SIZE * 4);
    GLuint texture;
    fill_pattern(texels, SIZE, seed);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, min_filter != GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
    free(texels);
}

void draw_layers(int frame) {
    static const GLfloat corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    int count = 8 * work;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBegin(GL_QUADS);
    for (int layer = 0; layer < count; layer++) {
        for (int i = 0; i < 4; i++) {
            GLfloat x = corners[i][0];
            GLfloat y = corners[i][1];
            GLfloat nearness = (GLfloat)layer / count;
            /* The top edge is twice as far away, and so twice as long. */
            GLfloat stretch = y > 0 ? 2 : 1;
            GLfloat distance = (10 - 8 * nearness) * stretch;
            GLfloat s = x * stretch + 0.01f * frame + nearness;
            GLfloat t = y + nearness;
            glColor4f(0.7f + 0.3f * x, 0.7f + 0.3f * y, 1 - 0.7f * nearness, 0.6f);
            glTexCoord2f(s, t);
            glMultiTexCoord2f(GL_TEXTURE1, 0.4f * t, 0.4f * s);
            glVertex3f(0.73f * x * distance, 0.41f * y * distance, -distance);
        }
    }
    glEnd();
}
