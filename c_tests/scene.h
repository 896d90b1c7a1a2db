/* A scene that reaches most of the pipeline. Its numbers are dyadic, so that making them rounds nothing and raises
   no floating-point exception in the test itself. */
#ifndef SCENE_H
#define SCENE_H

#include "frames.h"
#include "glsl.h"

enum { SCENE_WIDTH = 333, SCENE_HEIGHT = 250 };

/* A multiple of 1/256 in [0, 1). */
static inline float fraction(void) { return (float)random_below(256) / 256; }

static inline void scatter(GLenum mode, int vertices, float spread) {
    float centre[3] = {0};
    glBegin(mode);
    for (int i = 0; i < vertices; i++) {
        if (i % 12 == 0)
            for (int axis = 0; axis < 3; axis++) centre[axis] = fraction() * 8 - 4;
        float values[12];
        for (int k = 0; k < 12; k++) values[k] = fraction();
        glColor4fv(values);
        glNormal3d(values[4] - 0.5, values[5] - 0.5, values[6]);
        glTexCoord2fv(values + 7);
        glVertex3d(centre[0] + values[9] * spread, centre[1] + values[10] * spread, centre[2] + values[11] * spread);
    }
    glEnd();
}

static inline void draw_layers(GLuint program) {
    static const GLenum switches[] = {GL_LIGHTING, GL_TEXTURE_2D, GL_FOG, GL_BLEND, GL_CLIP_PLANE0, GL_TEXTURE_GEN_S,
        GL_LINE_SMOOTH, GL_POINT_SMOOTH, GL_LINE_STIPPLE, GL_ALPHA_TEST, GL_POLYGON_OFFSET_FILL, GL_STENCIL_TEST};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int layer = 0; layer < 30; layer++) {
        for (size_t i = 0; i < sizeof switches / sizeof *switches; i++) (random_below(2) ? glEnable : glDisable)(switches[i]);
        glUseProgram(layer % 3 == 2 ? program : 0);
        glPolygonMode(GL_BACK, layer % 7 == 3 ? GL_LINE : GL_FILL);
        scatter(GL_POINTS + layer % 10, layer % 10 == GL_TRIANGLES ? 6000 : 24, layer % 10 == GL_TRIANGLES ? 0.25f : 2);
    }
}

/* Draws the scene plainly and multisampled in the current context, and returns a hash of both pictures. */
static inline uint64_t draw_scene(void) {
    static const GLfloat white[] = {1, 1, 1, 1}, place[] = {1, 2, 0, 1};
    static const GLdouble plane[] = {1, 0.5, 0.25, 1};
    random_state = 7;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-1, 1, -0.75, 0.75, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glLightfv(GL_LIGHT0, GL_POSITION, place);
    glTranslatef(0, 0, -6);
    glRotatef(25, 1, 2, 3);
    glClipPlane(GL_CLIP_PLANE0, plane);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, white);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 20);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glFogf(GL_FOG_DENSITY, 0.125f);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glAlphaFunc(GL_GREATER, 0.25f);
    glStencilFunc(GL_GEQUAL, 2, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glLineStipple(2, 0x3F0F);
    glLineWidth(2.5f);
    glPointSize(4.5f);
    glPolygonOffset(1, 2);
    glEnable(GL_DEPTH_TEST), glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL), glEnable(GL_NORMALIZE);
    use_noise_texture();
    GLuint program = use_shaders(
        "varying vec3 place; void main() { gl_Position = ftransform(); gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;"
        "place = gl_Vertex.xyz / length(gl_Normal); gl_FrontColor = gl_BackColor = gl_Color; }",
        "varying vec3 place; uniform sampler2D noise; void main() { vec4 sum = gl_Color;"
        "for (float x = place.x; x < 1.; x += .7) sum = sin(sum * 2.) / log(fwidth(x) + 3.);"
        "gl_FragColor = sum + pow(abs(place.y), .3) * texture2D(noise, place.yz); }");

    draw_layers(program);
    uint64_t hash = hash_frame(SCENE_WIDTH, SCENE_HEIGHT);
    CHECK(count_pixels(SCENE_WIDTH, SCENE_HEIGHT, 0) < SCENE_WIDTH * SCENE_HEIGHT * 3 / 4);
    GLuint framebuffer = open_framebuffer(SCENE_WIDTH, SCENE_HEIGHT, 4);
    draw_layers(program);
    show_framebuffer(framebuffer, SCENE_WIDTH, SCENE_HEIGHT);
    glDeleteFramebuffers(1, &framebuffer);
    glUseProgram(0);
    glPopAttrib();
    CHECK(glGetError() == GL_NO_ERROR);
    return hash * 31 + hash_frame(SCENE_WIDTH, SCENE_HEIGHT);
}

static inline uint64_t draw_scene_in_new_context(void) {
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    return draw_scene();
}

/* Draws the scene in a child process after `prepare`, so that this process starts nothing of the library. */
static inline uint64_t draw_scene_in_child(void (*prepare)(const char *), const char *argument) {
    int ends[2], status;
    uint64_t hash = 0;
    CHECK(pipe(ends) == 0);
    if (fork() == 0) {
        if (prepare) prepare(argument);
        hash = draw_scene_in_new_context();
        _exit(write(ends[1], &hash, sizeof hash) != sizeof hash);
    }
    close(ends[1]);
    CHECK(read(ends[0], &hash, sizeof hash) == sizeof hash && wait(&status) > 0 && status == 0);
    close(ends[0]);
    return hash;
}

#endif
