/* What the IRIS GL tests share. They read pixels through OpenGL, from the context that winopen made current. */
#include "harness.h"
#include <gl/device.h>
#include <gl/gl.h>

enum { SIDE = 32 };

/* Colours are 0xRRGGBB. Those of cpack are 0xAABBGGRR. */
#define CHECK_RGB(x, y, rgb) CHECK_EQUAL(rgb_at(x, y), rgb)
#define CHECK_RED_NEAR(x, y, level) CHECK_NEAR(rgb_at(x, y) >> 16, level, 2)

static inline uint32_t rgb_at(int x, int y) {
    return pixel_at(x, y) >> 8;
}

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

/* A polygon that covers the whole window. */
static inline void draw_sheet(float z) {
    float corners[4][3] = {{-99, -99, z}, {99, -99, z}, {99, 99, z}, {-99, 99, z}};
    bgnpolygon();
    for (int i = 0; i < 4; i++)
        v3f(corners[i]);
    endpolygon();
}

/* Counts the pixels that are not black. */
static inline int count_drawn_pixels(void) {
    int count = 0;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            if (rgb_at(x, y) != 0) count++;
        }
    }
    return count;
}

/* How many pixels a sheet over the whole window reaches. */
static inline int count_sheet_pixels(void) {
    czclear(0, getgdesc(GD_ZMAX));
    draw_sheet(0);
    return count_drawn_pixels();
}
