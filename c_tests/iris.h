/* What the IRIS GL tests share. They read pixels through OpenGL, from the context that winopen made current. */
#include "harness.h"
#include <gl/device.h>
#include <gl/gl.h>

enum { SIDE = 32 };
#define CHECK_RGB(x, y, rgb) CHECK_EQUAL(pixel_at(x, y) >> 8, rgb)
#define CHECK_RED_NEAR(x, y, level) CHECK_NEAR(pixel_at(x, y) >> 24, level, 2)

/* An off-screen window in the state that winopen leaves. */
static inline void open_plain_window(void) {
    unsetenv("DISPLAY");
    prefsize(SIDE, SIDE);
    CHECK(winopen("test") > 0);
}

/* The same, in RGB mode and MVIEWING, with white to draw in. Whole coordinates are the centres of pixels. */
static inline void open_rgb_window(void) {
    open_plain_window();
    RGBmode();
    gconfig();
    mmode(MVIEWING);
    ortho(-0.5, SIDE - 0.5, -0.5, SIDE - 0.5, -1, 1);
    cpack(0xffffffff);
}

static inline void sheet(float z) {
    float corners[4][3] = {{-99, -99, z}, {99, -99, z}, {99, 99, z}, {-99, 99, z}};
    bgnpolygon();
    for (int i = 0; i < 4; i++) v3f(corners[i]);
    endpolygon();
}

static inline int lit_pixels(void) {
    int count = 0;
    for (int i = 0; i < SIDE * SIDE; i++) count += pixel_at(i % SIDE, i / SIDE) >> 8 != 0;
    return count;
}

/* How many pixels a sheet over the whole window reaches. */
static inline int sheet_pixels(void) {
    czclear(0, getgdesc(GD_ZMAX));
    sheet(0);
    return lit_pixels();
}
