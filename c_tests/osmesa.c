/* OSMesa: formats, row layout, the depth buffer, sharing and bad arguments. */
#include "harness.h"

static OSMesaContext open_buffer(GLenum format, GLenum type, void *buffer, int width, int height) {
    OSMesaContext context = OSMesaCreateContext(format, NULL);
    CHECK(context && OSMesaMakeCurrent(context, buffer, type, width, height));
    return context;
}

static void fill(GLenum format, GLenum type, void *pixel) {
    open_buffer(format, type, pixel, 1, 1);
    glClearColor(1, 0.2f, 0.4f, 0.6f);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

TEST(each_format_orders_its_bytes) {
    struct {
        GLenum format;
        uint8_t bytes[5];
    } formats[] = {{OSMESA_RGBA, {255, 51, 102, 153}}, {OSMESA_BGRA, {102, 51, 255, 153}}, {OSMESA_ARGB, {153, 255, 51, 102}},
                   {OSMESA_RGB, {255, 51, 102}}, {OSMESA_BGR, {102, 51, 255}}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        uint8_t pixel[5] = {0};
        fill(formats[i].format, GL_UNSIGNED_BYTE, pixel);
        CHECK(memcmp(pixel, formats[i].bytes, sizeof pixel) == 0);
    }
}

TEST(components_may_be_packed_shorts_or_floats) {
    uint16_t packed, shorts[4];
    float floats[4];
    fill(OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, &packed);
    CHECK_EQUAL(packed, 31 << 11 | 13 << 5 | 12);
    fill(OSMESA_RGBA, GL_UNSIGNED_SHORT, shorts);
    CHECK_EQUAL(shorts[1], 65535 / 5);
    fill(OSMESA_RGBA, GL_FLOAT, floats);
    CHECK_NEAR(floats[3], 0.6, 1e-6);
}

TEST(rows_can_be_long_and_top_down) {
    uint32_t pixels[2][3] = {{7, 7, 7}, {7, 7, 7}};
    GLint value;
    open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, pixels, 2, 2);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glRectf(-1, 0, 1, 1);
    glFlush();
    CHECK(memcmp(pixels, (uint32_t[]){~0u, ~0u, 7, 0, 0, 7}, sizeof pixels) == 0);
    OSMesaGetIntegerv(OSMESA_ROW_LENGTH, &value);
    CHECK_EQUAL(value, 3);
    CHECK_ERROR(OSMesaPixelStore(OSMESA_ROW_LENGTH, -1), GL_INVALID_VALUE);
    CHECK_ERROR(OSMesaPixelStore(OSMESA_WIDTH, 1), GL_INVALID_ENUM);
}

TEST(the_depth_buffer_can_be_read) {
    uint32_t pixels[2];
    GLint width, height, bytes;
    void *depths;
    OSMesaContext context = OSMesaCreateContextAttribs((int[]){OSMESA_DEPTH_BITS, 16, 0}, NULL);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 1, 2));
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glDepthRange(0.2, 0.2);
    glRectf(-1, 0, 1, 1);
    CHECK(OSMesaGetDepthBuffer(context, &width, &height, &bytes, &depths));
    CHECK(width == 1 && height == 2 && bytes == 2);
    CHECK(memcmp(depths, (uint16_t[]){65535, 65535 / 5}, 4) == 0);
}

TEST(switching_contexts_completes_the_first_and_shares_objects) {
    uint32_t first = 0, second = 0;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &first, 1, 1);
    GLuint list = glGenLists(1);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, context), &second, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_EQUAL(first, ~0u);
    OSMesaDestroyContext(context);
    CHECK(glIsList(list));
}

TEST(a_buffer_that_was_given_up_is_not_written) {
    uint32_t old = 7, larger[4] = {0};
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &old, 1, 1);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(context, larger, GL_UNSIGNED_BYTE, 2, 2));
    glRectf(-1, -1, 1, 1);
    OSMesaDestroyContext(context);
    CHECK(old == 7 && larger[0] == 0 && !OSMesaGetCurrentContext());
}

TEST(bad_arguments_are_refused) {
    uint32_t pixel;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &pixel, 1, 1);
    CHECK(!OSMesaCreateContext(GL_LUMINANCE, NULL) && !OSMesaCreateContext(OSMESA_RGBA, (OSMesaContext)&pixel));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
    CHECK(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_SHORT_5_6_5, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, -1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, INT32_MAX));
    CHECK(!OSMesaGetProcAddress("malloc") && !OSMesaGetProcAddress(NULL) && OSMesaGetProcAddress("glClipPlane"));
    CHECK(OSMesaGetCurrentContext() == context);
}
