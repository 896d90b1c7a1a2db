/* Draws a lit knot that two clip planes cut open, caps the cuts with the stencil buffer, and writes a PNG.
   It needs no display: cutaway [FILE] */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "write_png.h"

enum { WIDTH = 800, HEIGHT = 500, SAMPLES = 4, RINGS = 400, SIDES = 48, PLANES = 2 };

/* They keep what is behind z = 0.35 and below y = 1.9. */
static const GLdouble planes[PLANES][4] = {{0, 0, -1, 0.35}, {0, -1, 0, 1.9}};
static const GLfloat cap_colors[PLANES][3] = {{0.95f, 0.42f, 0.18f}, {0.98f, 0.78f, 0.25f}};

/* A trefoil, which closes after t = 2 pi. */
static void knot_centre(double t, double *point) {
    point[0] = sin(t) + 2 * sin(2 * t);
    point[1] = cos(t) - 2 * cos(2 * t);
    point[2] = -sin(3 * t);
}

static void unit_cross(const double *a, const double *b, double *result) {
    for (int i = 0; i < 3; i++)
        result[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
    double length = sqrt(result[0] * result[0] + result[1] * result[1] + result[2] * result[2]);
    for (int i = 0; i < 3; i++)
        result[i] /= length;
}

/* A negative radius gives the inner wall of the pipe, which faces its centre. */
static void pipe_vertex(int ring, int side, double radius) {
    double t = 2 * M_PI * (ring % RINGS) / RINGS;
    double angle = 2 * M_PI * (side % SIDES) / SIDES;
    /* Three directions at right angles: along the pipe, and two that span its section. */
    double centre[3], along[3], across[3], up[3];
    knot_centre(t, centre);
    knot_centre(t + 1e-4, along);
    for (int i = 0; i < 3; i++)
        along[i] -= centre[i];
    unit_cross(along, (double[]){0, 0, 1}, across);
    unit_cross(along, across, up);

    double normal[3];
    for (int i = 0; i < 3; i++)
        normal[i] = across[i] * cos(angle) + up[i] * sin(angle);
    glNormal3dv(normal);
    glVertex3d(centre[0] + radius * normal[0], centre[1] + radius * normal[1], centre[2] + radius * normal[2]);
}

static void draw_pipe_wall(double radius) {
    for (int ring = 0; ring < RINGS; ring++) {
        glBegin(GL_QUAD_STRIP);
        for (int side = 0; side <= SIDES; side++) {
            pipe_vertex(ring, side, radius);
            pipe_vertex(ring + 1, side, radius);
        }
        glEnd();
    }
}

static GLuint make_knot(void) {
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_pipe_wall(0.58);
    draw_pipe_wall(-0.33);
    glEndList();
    return list;
}

static void draw_cap(int plane, GLuint knot) {
    GLenum own_plane = GL_CLIP_PLANE0 + plane;
    GLenum other_plane = GL_CLIP_PLANE0 + (1 - plane);

    /* Mark the cut in the stencil buffer: a ray through it crosses what is left of a closed surface an odd number of
       times. */
    glDisable(other_plane);
    glClear(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glDisable(GL_DEPTH_TEST);
    glColorMask(0, 0, 0, 0);
    glStencilFunc(GL_ALWAYS, 0, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    glCallList(knot);

    /* Draw a square in the plane, where it is marked and the other plane keeps it. */
    glEnable(other_plane);
    glDisable(own_plane);
    glEnable(GL_DEPTH_TEST);
    glColorMask(1, 1, 1, 1);
    glDisable(GL_LIGHTING);
    glStencilFunc(GL_EQUAL, 1, 1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glColor3fv(cap_colors[plane]);
    glPushMatrix();
    if (plane == 1) glRotatef(-90, 1, 0, 0);
    glTranslated(0, 0, planes[plane][3]);
    glRectf(-5, -5, 5, 5);
    glPopMatrix();

    glEnable(own_plane);
    glEnable(GL_LIGHTING);
    glDisable(GL_STENCIL_TEST);
}

static void attach_multisampled(GLenum attachment, GLenum format) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, SAMPLES, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void use_multisampling(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach_multisampled(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach_multisampled(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
}

static void draw(void) {
    glClearColor(0.09f, 0.11f, 0.15f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1.6, 1.6, -1, 1, 4, 30);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-0.4f, 0.7f, 1, 0});
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.3f, 0.55f, 0.85f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.5f, 0.5f, 0.5f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.4f, 0.4f, 0.4f, 1});
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
    glTranslatef(0, 0, -12);
    glRotatef(32, 1, 0, 0);
    glRotatef(-18, 0, 1, 0);

    GLuint knot = make_knot();
    for (int plane = 0; plane < PLANES; plane++) {
        glClipPlane(GL_CLIP_PLANE0 + plane, planes[plane]);
        glEnable(GL_CLIP_PLANE0 + plane);
    }
    glCallList(knot);
    for (int plane = 0; plane < PLANES; plane++)
        draw_cap(plane, knot);
}

int main(int argc, char **argv) {
    static unsigned char pixels[HEIGHT][WIDTH][3];
    const char *path = argc > 1 ? argv[1] : "cutaway.png";
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGB, NULL);
    if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) {
        fputs("no context\n", stderr);
        return 1;
    }
    /* A PNG has its top row first. */
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    use_multisampling();
    draw();

    /* Resolve the samples into `pixels`. */
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glFinish();
    if (!write_png(path, pixels[0][0], WIDTH, HEIGHT)) {
        perror(path);
        return 1;
    }
    printf("%s drew %s\n", glGetString(GL_RENDERER), path);
    OSMesaDestroyContext(context);
    return 0;
}
