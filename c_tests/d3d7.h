/* What the Direct3D 7 tests share. */
#include "harness.h"
#include <d3d.h>

enum { SIDE = 32, COLORED = D3DFVF_XYZ | D3DFVF_DIFFUSE };
static IDirect3DDevice7 *device;

#define CALL(method, ...) device->lpVtbl->method(device, ##__VA_ARGS__)
#define OK(...) CHECK_EQUAL(CALL(__VA_ARGS__), D3D_OK)
#define REFUSED(...) CHECK_EQUAL(CALL(__VA_ARGS__), DDERR_INVALIDPARAMS)
#define STATE(name, value) OK(SetRenderState, D3DRENDERSTATE_##name, value)
/* Rows count from the top. */
#define CHECK_RGB(x, y, rgb) CHECK(color_distance(pixel_at(x, SIDE - 1 - (y)) >> 8, rgb) <= 1)

static inline D3DMATRIX translation(float x, float y, float z) {
    return (D3DMATRIX){.m = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {x, y, z, 1}}};
}

/* An unlit device on which x and y are the column and the row of a pixel. */
static inline void open_device(void) {
    D3DMATRIX pixels = translation(-1, 1, 0);
    pixels._11 = 2.0f / SIDE, pixels._22 = -2.0f / SIDE;
    open_context(SIDE, SIDE);
    CHECK_EQUAL(planeglCreateDirect3DDevice7(&device), D3D_OK);
    OK(SetTransform, D3DTRANSFORMSTATE_PROJECTION, &pixels);
    OK(Clear, 0, NULL, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 1, 0);
    STATE(LIGHTING, FALSE);
}

/* Clockwise on the screen, and facing the camera. */
static inline void sheet(float z, D3DCOLOR color) {
    struct {
        float x, y, z, normal[3];
        D3DCOLOR color;
    } corners[4];
    for (int i = 0; i < 4; i++) corners[i] = (__typeof__(*corners)){i % 2 ? 99 : -99, i / 2 ? 99 : -99, z, {0, 0, -1}, color};
    OK(DrawPrimitive, D3DPT_TRIANGLESTRIP, COLORED | D3DFVF_NORMAL, corners, 4, 0);
}

/* Counts the pixels that are not black, and clears them. */
static inline int take_pixels(void) {
    int count = 0;
    for (int i = 0; i < SIDE * SIDE; i++) count += pixel_at(i % SIDE, i / SIDE) >> 8 != 0;
    OK(Clear, 0, NULL, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
    return count;
}

static inline int sheet_pixels(void) {
    sheet(0.5, 0xffffffff);
    return take_pixels();
}
