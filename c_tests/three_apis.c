/* One scene, written in OpenGL, IRIS GL and Direct3D 7: a cube in perspective, opened by two planes. */
#include "harness.h"
#include <d3d.h>
#include <gl/gl.h>

enum { SIZE = 128, NEAR = 2, FAR = 10, DISTANCE = 4, DEGREES = 30 };
static float planes[2][4] = {{-1, -0.7f, -0.9f, 1.1f}, {0.2f, 1, 0.1f, 0.6f}};
/* Of the faces, as 0xRRGGBB. */
static const uint32_t colors[6] = {0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff00ff, 0x00ffff};

/* A corner of the cube, which lasts until the next call. Faces 0 to 2 are at +x, +y and +z, and 3 to 5 opposite. */
static float *corner(int face, int index) {
    static float point[3];
    static const float square[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    int axis = face % 3;
    point[axis] = face < 3 ? 1 : -1;
    point[(axis + 1) % 3] = square[index][0];
    point[(axis + 2) % 3] = square[index][1];
    return point;
}

static void with_opengl(void) {
    open_context(SIZE, SIZE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, NEAR, FAR);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -DISTANCE);
    glRotatef(DEGREES, 1, 0, 0);
    for (int i = 0; i < 2; i++) {
        glClipPlane(GL_CLIP_PLANE0 + i, (double[]){planes[i][0], planes[i][1], planes[i][2], planes[i][3]});
        glEnable(GL_CLIP_PLANE0 + i);
    }
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        glColor3ub(colors[face] >> 16, colors[face] >> 8, colors[face]);
        for (int i = 0; i < 4; i++)
            glVertex3fv(corner(face, i));
    }
    glEnd();
}

static void with_iris_gl(void) {
    prefsize(SIZE, SIZE);
    winopen("scene");
    RGBmode();
    gconfig();
    czclear(0, getgdesc(GD_ZMAX));
    zbuffer(TRUE);
    mmode(MVIEWING);
    window(-1, 1, -1, 1, NEAR, FAR);
    polarview(DISTANCE, 0, -10 * DEGREES, 0);
    for (int i = 0; i < 2; i++) {
        clipplane(i, CP_DEFINE, planes[i]);
        clipplane(i, CP_ON, NULL);
    }
    for (int face = 0; face < 6; face++) {
        RGBcolor(colors[face] >> 16, (colors[face] >> 8) & 255, colors[face] & 255);
        bgnpolygon();
        for (int i = 0; i < 4; i++)
            v3f(corner(face, i));
        endpolygon();
    }
}

/* The view turns z around, for a left-handed camera. The projection moves by half a pixel, to OpenGL's centres. */
static void with_direct3d(void) {
    float sine = sin(DEGREES * M_PI / 180);
    float cosine = cos(DEGREES * M_PI / 180);
    float depth = (float)FAR / (FAR - NEAR);
    D3DMATRIX view = {.m = {{1, 0, 0, 0}, {0, cosine, -sine, 0}, {0, -sine, -cosine, 0}, {0, 0, DISTANCE, 1}}};
    D3DMATRIX projection = {
        .m = {{NEAR, 0, 0, 0}, {0, NEAR, 0, 0}, {-1.0f / SIZE, 1.0f / SIZE, depth, 1}, {0, 0, -NEAR * depth, 0}}};
    IDirect3DDevice7 *device;
    open_context(SIZE, SIZE);
    CHECK_EQUAL(planeglCreateDirect3DDevice7(&device), D3D_OK);
    IDirect3DDevice7_Clear(device, 0, NULL, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
    IDirect3DDevice7_SetTransform(device, D3DTRANSFORMSTATE_VIEW, &view);
    IDirect3DDevice7_SetTransform(device, D3DTRANSFORMSTATE_PROJECTION, &projection);
    for (int i = 0; i < 2; i++)
        IDirect3DDevice7_SetClipPlane(device, i, planes[i]);
    IDirect3DDevice7_SetRenderState(device, D3DRENDERSTATE_CLIPPLANEENABLE, D3DCLIPPLANE0 | D3DCLIPPLANE1);
    IDirect3DDevice7_SetRenderState(device, D3DRENDERSTATE_LIGHTING, FALSE);
    IDirect3DDevice7_SetRenderState(device, D3DRENDERSTATE_CULLMODE, D3DCULL_NONE);
    IDirect3DDevice7_BeginScene(device);
    for (int face = 0; face < 6; face++) {
        D3DLVERTEX vertices[4];
        for (int i = 0; i < 4; i++) {
            float *at = corner(face, i);
            vertices[i] = (D3DLVERTEX){.x = at[0], .y = at[1], .z = at[2], .color = colors[face]};
        }
        IDirect3DDevice7_DrawPrimitive(device, D3DPT_TRIANGLEFAN, D3DFVF_LVERTEX, vertices, 4, 0);
    }
    IDirect3DDevice7_EndScene(device);
}

TEST(the_pictures_are_the_same) {
    void (*scenes[3])(void) = {with_opengl, with_iris_gl, with_direct3d};
    static uint8_t pictures[3][SIZE * SIZE][3];
    unsetenv("DISPLAY");
    const uint8_t far_face_color[3] = {0x00, 0xff, 0xff};
    for (int api = 0; api < 3; api++) {
        scenes[api]();
        glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, pictures[api]);
        int different_pixels = 0;
        int far_face_pixels = 0;
        for (int i = 0; i < SIZE * SIZE; i++) {
            if (memcmp(pictures[api][i], pictures[0][i], 3) != 0) different_pixels++;
            if (memcmp(pictures[api][i], far_face_color, 3) == 0) far_face_pixels++;
        }
        CHECK(far_face_pixels > 100); /* Only the cuts reveal it. */
        CHECK_EQUAL(different_pixels, 0);
    }
}
