/* States and commands for which PlaneGL has no loop of their own. In the layered scenes nothing is hidden. */
#include "bench.h"
#include <math.h>
#include <stddef.h>

static void prepare_blend(void) {
    use_perspective();
    glBlendFuncSeparate(GL_ONE_MINUS_DST_COLOR, GL_CONSTANT_COLOR, GL_ZERO, GL_SRC_ALPHA);
    glBlendColor(0.5f, 0.4f, 0.3f, 1);
    glColorMask(1, 1, 0, 1);
    glEnable(GL_BLEND);
}

static void prepare_logic(void) {
    use_perspective();
    glShadeModel(GL_FLAT);
    glLogicOp(GL_XOR);
    glEnable(GL_COLOR_LOGIC_OP);
    glDepthFunc(GL_NOTEQUAL);
    glStencilFunc(GL_GREATER, 9, 255);
    glStencilOp(GL_INVERT, GL_ZERO, GL_INCR);
    glEnable(GL_STENCIL_TEST);
}

static void draw_logic(int frame) {
    glClear(GL_STENCIL_BUFFER_BIT);
    draw_layers(frame);
}

static void prepare_combiners(void) {
    use_perspective();
    use_texture(GL_LINEAR_MIPMAP_LINEAR, 1);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB);
    glActiveTexture(GL_TEXTURE1);
    use_texture(GL_NEAREST_MIPMAP_NEAREST, 3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    glAlphaFunc(GL_GREATER, 0.02f);
    glEnable(GL_ALPHA_TEST);
}

/* Room for any of the images below. */
static GLubyte pixels[WIDTH * HEIGHT * 16];

static void use_translucency(void) {
    use_perspective();
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void prepare_volume(void) {
    use_translucency();
    fill_pattern(pixels, 512, 1);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 64, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glEnable(GL_TEXTURE_3D);
}

static void prepare_cube(void) {
    use_translucency();
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (int face = 0; face < 6; face++) {
        fill_pattern(pixels, 256, face);
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     pixels);
    }
    glEnable(GL_TEXTURE_CUBE_MAP);
}

static void prepare_float(void) {
    use_translucency();
    use_framebuffer(GL_RGBA16F, 0);
}

static void draw_float(int frame) {
    draw_offscreen(draw_layers, frame);
}

static Mesh torus;

static void prepare_lights(void) {
    use_perspective();
    use_lighting();
    torus = make_torus(200 * work, 100);
    point_arrays_at(torus.vertices);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    for (GLenum light = GL_LIGHT1; light <= GL_LIGHT7; light++) {
        glLightfv(light, GL_POSITION, (GLfloat[]){sinf(light), cosf(light), 0, 1});
        glLightfv(light, GL_DIFFUSE, (GLfloat[]){0.1f, 0.1f, 0.2f, 1});
        glLightfv(light, GL_SPECULAR, (GLfloat[]){0.2f, 0.2f, 0.1f, 1});
        glLightf(light, GL_SPOT_CUTOFF, 80);
        glLightf(light, GL_SPOT_EXPONENT, 3);
        glLightf(light, GL_LINEAR_ATTENUATION, 0.1f);
        glEnable(light);
    }
}

static void draw_torus(int frame) {
    begin_turntable(frame);
    glDrawElements(GL_TRIANGLES, torus.index_count, GL_UNSIGNED_INT, torus.indices);
}

static void prepare_smooth_lines(void) {
    use_translucency();
    glDisable(GL_DEPTH_TEST);
    torus = make_torus(60 * work, 30);
    point_arrays_at(torus.vertices);
    glColor4f(1, 1, 1, 0.1f);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(2);
    glEnable(GL_LINE_SMOOTH);
}

static void prepare_accumulation(void) {
    use_perspective();
    use_lighting();
    torus = make_torus(30, 15);
    point_arrays_at(torus.vertices);
}

/* Motion blur: the mean of several turns of the torus. */
static void draw_accumulation(int frame) {
    for (int i = 0; i < 4 * work; i++) {
        draw_torus(frame + i);
        glAccum(i ? GL_ACCUM : GL_LOAD, 0.25f / work);
    }
    glAccum(GL_RETURN, 1);
}

static void prepare_conversions(void) {
    fill_pattern(pixels, 512, 1);
    glPixelZoom(2.5f, 1.5f);
}

/* Pixels that change their form on the way: 5-6-5 texels, a zoomed rectangle, and a frame read as floats. */
static void draw_conversions(int frame) {
    static GLfloat colors[WIDTH * HEIGHT * 4];
    (void)frame;
    for (int i = 0; i < work; i++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 1024, 512, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, pixels);
        glWindowPos2i(0, 0);
        glDrawPixels(512, 480, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_FLOAT, colors);
    }
}

const Scene general_scenes[] = {
    {"general-blend", "general", prepare_blend, draw_layers},
    {"general-logic-stencil", "general", prepare_logic, draw_logic},
    {"general-combiners", "general", prepare_combiners, draw_layers},
    {"general-3d-texture", "general", prepare_volume, draw_layers},
    {"general-cube-map", "general", prepare_cube, draw_layers},
    {"general-float-target", "general", prepare_float, draw_float},
    {"general-eight-lights", "general", prepare_lights, draw_torus},
    {"general-smooth-lines", "general", prepare_smooth_lines, draw_torus},
    {"general-accumulation", "general", prepare_accumulation, draw_accumulation},
    {"general-conversions", "general", prepare_conversions, draw_conversions},
    {0},
};
