/* OSMesa: formats, row layout, the depth buffer, sharing and bad arguments. */
#include "harness.h"

static OSMesaContext open_buffer(GLenum format, GLenum type, void *buffer, int width, int height) {
    OSMesaContext context = OSMesaCreateContext(format, NULL);
    CHECK(context);
    CHECK(OSMesaMakeCurrent(context, buffer, type, width, height));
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
    } formats[] = {
        {OSMESA_RGBA, {255, 51, 102, 153}}, {OSMESA_BGRA, {102, 51, 255, 153}}, {OSMESA_ARGB, {153, 255, 51, 102}},
        {OSMESA_RGB, {255, 51, 102}},       {OSMESA_BGR, {102, 51, 255}},
    };
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        uint8_t pixel[5] = {0};
        fill(formats[i].format, GL_UNSIGNED_BYTE, pixel);
        CHECK(memcmp(pixel, formats[i].bytes, sizeof pixel) == 0);
    }
}

TEST(components_may_be_packed_shorts_or_floats) {
    uint16_t packed;
    uint16_t shorts[4];
    float floats[4];
    fill(OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, &packed);
    CHECK_EQUAL(packed, 31 << 11 | 13 << 5 | 12);
    fill(OSMESA_RGBA, GL_UNSIGNED_SHORT, shorts);
    CHECK_EQUAL(shorts[1], 65535 / 5);
    fill(OSMESA_RGBA, GL_FLOAT, floats);
    CHECK_NEAR(floats[3], 0.6, 1e-6);
}

/* Adds a colour to itself. Eight bits could hold none of its components. */
static void draw_faint_color_twice(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4f(100 / 65535.0f, 20 / 65535.0f, 3 / 65535.0f, 1 / 65535.0f);
    glRectf(-1, 0, 1, 1);
    glRectf(-1, 0, 1, 1);
    glFinish();
}

TEST(shorts_are_rendered_with_sixteen_bits) {
    uint16_t pixels[2][4];
    open_buffer(OSMESA_ARGB, GL_UNSIGNED_SHORT, pixels, 1, 2);
    CHECK_EQUAL(integer(GL_RED_BITS), 16);
    CHECK_EQUAL(integer(GL_ALPHA_BITS), 16);
    draw_faint_color_twice();
    CHECK(memcmp(pixels, (uint16_t[]){0, 0, 0, 0, 2, 200, 40, 6}, sizeof pixels) == 0);
}

TEST(floats_are_rendered_as_floats) {
    float pixels[2][3];
    open_buffer(OSMESA_BGR, GL_FLOAT, pixels, 1, 2);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    CHECK_EQUAL(integer(GL_RED_BITS), 32);
    CHECK_EQUAL(integer(GL_ALPHA_BITS), 0);
    draw_faint_color_twice();
    CHECK_NEAR(pixels[0][0], 6 / 65535.0, 1e-9);
    CHECK_NEAR(pixels[0][2], 200 / 65535.0, 1e-9);
    CHECK_EQUAL(pixels[1][0], 0);
}

TEST(a_context_follows_the_type_of_its_buffer) {
    float pixel[4];
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, pixel, 1, 1);
    glColor3f(0.001f, 0, 0);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(context, pixel, GL_FLOAT, 1, 1));
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK_NEAR(pixel[0], 0.001, 1e-9);
    CHECK(OSMesaMakeCurrent(context, pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_EQUAL(integer(GL_RED_BITS), 8);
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

static void *depth_buffer_of(OSMesaContext context, GLint expected_bytes) {
    GLint width, height, bytes;
    void *depths;
    CHECK(OSMesaGetDepthBuffer(context, &width, &height, &bytes, &depths));
    CHECK_EQUAL(bytes, expected_bytes);
    return depths;
}

TEST(the_depth_pointer_follows_later_frames_with_the_bottom_row_first) {
    uint32_t pixels[2];
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, pixels, 1, 2);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    const uint32_t *depths = depth_buffer_of(context, 4);
    glEnable(GL_DEPTH_TEST);
    for (int fifths = 1; fifths < 5; fifths++) {
        glClear(GL_DEPTH_BUFFER_BIT);
        glDepthRange(fifths / 5.0, fifths / 5.0);
        glRectf(-1, -1, 1, 0);
        glFlush();
        CHECK_NEAR(depths[0], 0xFFFFFF / 5 * fifths, 1);
        CHECK_EQUAL(depths[1], 0xFFFFFF);

        GLuint read;
        glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &read);
        CHECK_EQUAL(depths[0], read >> 8);
    }
    CHECK(depth_buffer_of(context, 4) == depths);
}

TEST(the_depth_pointer_survives_a_larger_buffer) {
    static uint32_t pixels[64 * 64];
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, pixels, 1, 1);
    glClear(GL_DEPTH_BUFFER_BIT);
    const uint32_t *small = depth_buffer_of(context, 4);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 64, 64));
    glClearDepth(0.2);
    glClear(GL_DEPTH_BUFFER_BIT);
    glFinish();
    CHECK_EQUAL(small[0], 0xFFFFFF);
    const uint32_t *large = depth_buffer_of(context, 4);
    CHECK_EQUAL(large[64 * 64 - 1], 0xFFFFFF / 5);
}

/* Everything that writes what has been drawn. */
static void flush_in_every_way(OSMesaContext context) {
    glFlush();
    glFinish();
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glFinish();
    GLint width, height, format;
    void *address;
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &format, &address));
    open_context(1, 1);
}

TEST(a_buffer_that_was_not_drawn_to_is_not_written) {
    uint32_t pixel = 7;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &pixel, 1, 1);
    pixel_at(0, 0);
    flush_in_every_way(context);
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    CHECK_EQUAL(pixel, 7);
}

TEST(a_picture_is_written_once) {
    uint32_t pixel = 7;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &pixel, 1, 1);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    glFinish();
    CHECK_EQUAL(pixel, ~0u);
    pixel = 7;
    flush_in_every_way(context);
    CHECK_EQUAL(pixel, 7);
}

TEST(what_was_drawn_to_one_buffer_does_not_reach_the_next) {
    for (int is_finished = 0; is_finished < 2; is_finished++) {
        uint32_t first = 7;
        uint32_t second = 7;
        OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &first, 1, 1);
        glRectf(-1, -1, 1, 1);
        if (is_finished) glFinish();
        CHECK(OSMesaMakeCurrent(context, &second, GL_UNSIGNED_BYTE, 1, 1));
        flush_in_every_way(context);
        CHECK_EQUAL(first, is_finished ? ~0u : 7);
        CHECK_EQUAL(second, 7);
    }
}

TEST(switching_contexts_completes_the_first_and_shares_objects) {
    uint32_t first = 0;
    uint32_t second = 0;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &first, 1, 1);
    GLuint list = glGenLists(1);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, context), &second, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_EQUAL(first, ~0u);
    OSMesaDestroyContext(context);
    CHECK(glIsList(list));
}

TEST(a_buffer_that_was_given_up_is_not_written) {
    uint32_t old = 7;
    uint32_t larger[4] = {0};
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &old, 1, 1);
    glRectf(-1, -1, 1, 1);
    CHECK(OSMesaMakeCurrent(context, larger, GL_UNSIGNED_BYTE, 2, 2));
    glRectf(-1, -1, 1, 1);
    OSMesaDestroyContext(context);
    CHECK_EQUAL(old, 7);
    CHECK_EQUAL(larger[0], 0);
    CHECK(!OSMesaGetCurrentContext());
}

TEST(bad_arguments_are_refused) {
    uint32_t pixel;
    OSMesaContext context = open_buffer(OSMESA_RGBA, GL_UNSIGNED_BYTE, &pixel, 1, 1);
    CHECK(!OSMesaCreateContext(GL_LUMINANCE, NULL));
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, (OSMesaContext)&pixel));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
    CHECK(!OSMesaMakeCurrent(context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_SHORT_5_6_5, 1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, -1, 1));
    CHECK(!OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, INT32_MAX));
    CHECK(!OSMesaGetProcAddress("malloc"));
    CHECK(!OSMesaGetProcAddress(NULL));
    CHECK(OSMesaGetProcAddress("glClipPlane"));
    CHECK(OSMesaGetCurrentContext() == context);
}
