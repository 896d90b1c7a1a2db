/* A scene that reaches most of the pipeline. Its numbers are dyadic, so that making them rounds nothing and raises
   no floating-point exception in the test itself. */
#ifndef SCENE_H
#define SCENE_H

#include "checks.h"
#include "frames.h"
#include "glsl.h"

enum { SCENE_WIDTH = 333, SCENE_HEIGHT = 250 };

/* A multiple of 1/256 in [0, 1). */
static inline float fraction(void) {
    return (float)random_below(256) / 256;
}

static inline void random_fractions(float *values, int count) {
    for (int i = 0; i < count; i++)
        values[i] = fraction();
}

/* Draws random vertices in clusters that are `spread` wide. */
static inline void scatter(GLenum mode, int vertices, float spread) {
    enum { VERTICES_IN_CLUSTER = 12 };
    float corner[3] = {0};
    glBegin(mode);
    for (int i = 0; i < vertices; i++) {
        if (i % VERTICES_IN_CLUSTER == 0) {
            for (int axis = 0; axis < 3; axis++)
                corner[axis] = fraction() * 8 - 4;
        }
        float color[4];
        random_fractions(color, 4);
        glColor4fv(color);
        float normal[3];
        random_fractions(normal, 3);
        glNormal3d(normal[0] - 0.5, normal[1] - 0.5, normal[2]);
        float texture[2];
        random_fractions(texture, 2);
        glTexCoord2fv(texture);
        float offset[3];
        random_fractions(offset, 3);
        glVertex3d(corner[0] + offset[0] * spread, corner[1] + offset[1] * spread, corner[2] + offset[2] * spread);
    }
    glEnd();
}

/* Draws each kind of primitive three times, under random capabilities, with fixed function or with `program`. */
static inline void draw_layers(GLuint program) {
    enum { PRIMITIVE_KINDS = 10, LAYERS = 3 * PRIMITIVE_KINDS };
    static const GLenum caps[] = {
        GL_LIGHTING,    GL_TEXTURE_2D,   GL_FOG,          GL_BLEND,      GL_CLIP_PLANE0,         GL_TEXTURE_GEN_S,
        GL_LINE_SMOOTH, GL_POINT_SMOOTH, GL_LINE_STIPPLE, GL_ALPHA_TEST, GL_POLYGON_OFFSET_FILL, GL_STENCIL_TEST};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int layer = 0; layer < LAYERS; layer++) {
        FOR_EACH(cap, caps) {
            set_capability(*cap, random_below(2));
        }
        glUseProgram(layer % 3 == 2 ? program : 0);
        glPolygonMode(GL_BACK, layer % 7 == 3 ? GL_LINE : GL_FILL);
        GLenum mode = GL_POINTS + layer % PRIMITIVE_KINDS;
        if (mode == GL_TRIANGLES) {
            scatter(mode, 6000, 0.25f);
        } else {
            scatter(mode, 24, 2);
        }
    }
}

static inline void set_scene_state(void) {
    static const GLfloat white[] = {1, 1, 1, 1};
    static const GLfloat light_position[] = {1, 2, 0, 1};
    static const GLdouble plane[] = {1, 0.5, 0.25, 1};
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-1, 1, -0.75, 0.75, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glLightfv(GL_LIGHT0, GL_POSITION, light_position);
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
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    use_noise_texture();
}

static inline GLuint use_scene_shaders(void) {
    const char *vertex = "varying vec3 place;"
                         "void main() {"
                         "    gl_Position = ftransform();"
                         "    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;"
                         "    place = gl_Vertex.xyz / length(gl_Normal);"
                         "    gl_FrontColor = gl_BackColor = gl_Color;"
                         "}";
    const char *fragment = "varying vec3 place;"
                           "uniform sampler2D noise;"
                           "void main() {"
                           "    vec4 sum = gl_Color;"
                           "    for (float x = place.x; x < 1.; x += .7) sum = sin(sum * 2.) / log(fwidth(x) + 3.);"
                           "    gl_FragColor = sum + pow(abs(place.y), .3) * texture2D(noise, place.yz);"
                           "}";
    return use_shaders(vertex, fragment);
}

/* Draws the scene plainly and multisampled in the current context, and returns a hash of both pictures. */
static inline uint64_t draw_scene(void) {
    random_state = 7;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    set_scene_state();
    GLuint program = use_scene_shaders();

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
    enum { READ_END, WRITE_END };
    int ends[2];
    CHECK(pipe(ends) == 0);
    uint64_t hash = 0;
    if (fork() == 0) {
        if (prepare) prepare(argument);
        hash = draw_scene_in_new_context();
        CHECK(write(ends[WRITE_END], &hash, sizeof hash) == sizeof hash);
        _exit(0);
    }
    close(ends[WRITE_END]);
    CHECK(read(ends[READ_END], &hash, sizeof hash) == sizeof hash);
    close(ends[READ_END]);
    int status;
    CHECK(wait(&status) > 0 && status == 0);
    return hash;
}

#endif
