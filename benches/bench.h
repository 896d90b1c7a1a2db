/* What the benchmark's scenes share. */
#ifndef BENCH_H
#define BENCH_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

enum { WIDTH = 1280, HEIGHT = 720 };

typedef struct {
    const char *name;
    /* The groups "fixed", "general", "glsl" and "core" have a mean each, and "latency" has none. Scenes in "alone" are
       beyond llvmpipe's limits. Those in "core" get a context of the core profile. */
    const char *group;
    void (*prepare)(void);
    void (*draw)(int frame);
} Scene;

/* Each list ends with a null name. */
extern const Scene geometry_scenes[];
extern const Scene fill_scenes[];
extern const Scene general_scenes[];
extern const Scene shader_scenes[];
extern const Scene core_scenes[];

/* How many times the usual number of triangles, draws or layers a scene has. */
extern int work;

typedef struct {
    GLfloat position[3];
    GLfloat normal[3];
    GLfloat texture[2];
} Vertex;

typedef struct {
    Vertex *vertices;
    GLuint *indices;
    int vertex_count, index_count;
} Mesh;

/* A rippled torus of 2 * rings * sides triangles that fits in a sphere of radius 1.5. */
Mesh make_torus(int rings, int sides);
void point_arrays_at(const Vertex *vertices);
/* Copies the mesh to buffer objects and leaves them bound as the arrays. */
void upload_mesh(const Mesh *mesh);
void use_perspective(void);
void use_lighting(void);
/* Binds a new framebuffer of the window's size, with depth and stencil. */
void use_framebuffer(GLenum color_format, int samples);
/* Draws to the framebuffer of use_framebuffer, and copies that to the window. */
void draw_offscreen(void (*draw)(int frame), int frame);
/* Clears, and looks at the origin from a direction that depends on the frame. */
void begin_turntable(int frame);
/* Fills size * size RGBA texels with a pattern that has detail at several scales. */
void fill_pattern(GLubyte *texels, int size, int seed);
/* Binds a new 512x512 texture to the active unit and enables it. */
void use_texture(GLenum min_filter, int seed);
/* Draws tilted quads that each cover the screen, the farthest first. */
void draw_layers(int frame);

void add_shader(GLuint program, GLenum kind, const char *source);
/* Ends the process if the program does not link. */
void link_and_use(GLuint program);
/* Builds a program of two stages and makes it current. */
GLuint use_program(const char *vertex_source, const char *fragment_source);

#endif
