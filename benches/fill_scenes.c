/* Scenes whose time goes to pixels. */
#include "bench.h"
#include <math.h>
#include <stddef.h>

static void prepare_bilinear(void) {
    use_perspective();
    use_texture(GL_LINEAR, 1);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void prepare_trilinear(void) {
    use_perspective();
    use_texture(GL_LINEAR_MIPMAP_LINEAR, 1);
    glFogf(GL_FOG_DENSITY, 0.08f);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0.6f, 0.7f, 0.8f, 1});
    glEnable(GL_FOG);
}

/* A wall under a light map. */
static void prepare_multitexture(void) {
    use_perspective();
    use_texture(GL_LINEAR_MIPMAP_NEAREST, 1);
    glActiveTexture(GL_TEXTURE1);
    use_texture(GL_LINEAR, 3);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
}

static Mesh torus;

static void prepare_shadows(void) {
    use_perspective();
    use_lighting();
    torus = make_torus(60, 30);
    point_arrays_at(torus.vertices);
    glEnable(GL_CULL_FACE);
    glDepthFunc(GL_LEQUAL);
}

/* What shadows fall on: the torus and a floor. */
static void draw_receivers(void) {
    glDrawElements(GL_TRIANGLES, torus.index_count, GL_UNSIGNED_INT, torus.indices);
    glPushMatrix();
    glTranslatef(0, 0, -0.5f);
    glNormal3f(0, 0, 1);
    glRectf(-6, -6, 6, 6);
    glPopMatrix();
}

/* The shadow volumes of a ring of discs above the scene. */
static void draw_volumes(void) {
    enum { SIDES = 16 };
    for (int volume = 0; volume < 24 * work; volume++) {
        double x = 1.4 * cos(volume * 2.4);
        double y = 1.4 * sin(volume * 2.4) * (volume % 3) / 2;
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i <= SIDES; i++) {
            double angle = i % SIDES * M_PI / (SIDES / 2);
            double dx = 0.15 * cos(angle);
            double dy = 0.15 * sin(angle);
            glVertex3d(x + dx, y + dy, 1.2);
            glVertex3d(1.5 * (x + dx), 1.5 * (y + dy), -2);
        }
        glEnd();
    }
}

/* An ambient pass, depth-pass stencil volumes, then a lit pass where the count is zero. */
static void draw_shadows(int frame) {
    begin_turntable(frame);
    glDisable(GL_LIGHT0);
    draw_receivers();
    glEnable(GL_LIGHT0);
    glEnable(GL_STENCIL_TEST);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glDisable(GL_LIGHTING);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, 255);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    draw_volumes();
    glCullFace(GL_FRONT);
    glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    draw_volumes();
    glPopAttrib();
    glStencilFunc(GL_EQUAL, 0, 255);
    draw_receivers();
    glDisable(GL_STENCIL_TEST);
}

enum { VIDEO_SIZE = 1024 };
static GLubyte pixels[2][VIDEO_SIZE * VIDEO_SIZE * 4];

static void prepare_upload(void) {
    fill_pattern(pixels[0], VIDEO_SIZE, 1);
    fill_pattern(pixels[1], VIDEO_SIZE, 4);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, VIDEO_SIZE, VIDEO_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    glEnable(GL_TEXTURE_2D);
}

/* Four video streams in the usual formats, each shown in a quarter of the screen. */
static void draw_upload(int frame) {
    static const GLenum formats[] = {GL_RGBA, GL_BGRA};
    for (int i = 0; i < 4 * work; i++) {
        int x = i % 2 - 1;
        int y = i / 2 % 2 - 1;
        const GLubyte *image = pixels[(frame + i / 2) % 2];
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, VIDEO_SIZE, VIDEO_SIZE, formats[i % 2], GL_UNSIGNED_BYTE, image);
        glRecti(x, y, x + 1, y + 1);
    }
}

/* A light scene, read back in the forms that screenshots and simulators ask for. */
static void draw_readback(int frame) {
    begin_turntable(frame);
    glDrawElements(GL_TRIANGLES, torus.index_count, GL_UNSIGNED_INT, torus.indices);
    for (int i = 0; i < work; i++) {
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels[0]);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, pixels[0]);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, pixels[1]);
    }
}

const Scene fill_scenes[] = {
    {"fill-smooth", "fixed", use_perspective, draw_layers},
    {"fill-bilinear-blend", "fixed", prepare_bilinear, draw_layers},
    {"fill-trilinear-fog", "fixed", prepare_trilinear, draw_layers},
    {"fill-multitexture", "fixed", prepare_multitexture, draw_layers},
    {"stencil-shadows", "fixed", prepare_shadows, draw_shadows},
    {"texture-upload", "fixed", prepare_upload, draw_upload},
    {"read-pixels", "fixed", prepare_shadows, draw_readback},
    {0},
};
