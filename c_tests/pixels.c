/* Pixel rectangles, bitmaps, pixel buffers and the accumulation buffer (OpenGL 2.1, sections 3.6, 3.7, 4.2.4, 4.3). */
#include "colors.h"
#include "pixel_tools.h"
#include <limits.h>

static const uint32_t quad[] = {0x10203040, 0x50607080, 0x90A0B0C0, 0xD0E0F0FF};

TEST(large_rectangles_survive_every_byte_order) {
    enum { WIDTH = 301, HEIGHT = 257, UNTOUCHED = 0x5A };
    /* `shifts` says where each byte of a pixel lies in 0xRRGGBBAA. */
    static const struct {
        GLenum format;
        int size;
        int shifts[4];
    } orders[] = {
        {GL_RGBA, 4, {24, 16, 8, 0}}, {GL_BGRA, 4, {8, 16, 24, 0}}, {GL_ABGR_EXT, 4, {0, 8, 16, 24}},
        {GL_RGB, 3, {24, 16, 8}},     {GL_BGR, 3, {8, 16, 24}},     {GL_RG, 2, {24, 16}},
        {GL_ALPHA, 1, {0}},
    };
    static GLubyte bytes[4 * WIDTH * HEIGHT + 1];
    open_canvas(WIDTH, HEIGHT);
    uint32_t *pixels = random_words(WIDTH * HEIGHT);
    draw_words(0, 0, WIDTH, HEIGHT, pixels);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    FOR_EACH(order, orders) {
        int length = order->size * WIDTH * HEIGHT;
        bytes[length] = UNTOUCHED;
        glReadPixels(0, 0, WIDTH, HEIGHT, order->format, GL_UNSIGNED_BYTE, bytes);
        for (int i = 0; i < length; i++) {
            uint32_t pixel = pixels[i / order->size];
            int shift = order->shifts[i % order->size];
            CHECK_EQUAL(bytes[i], pixel >> shift & 255);
        }
        CHECK_EQUAL(bytes[length], UNTOUCHED);
    }
}

/* Rectangles that only replace colours skip the fragment pipeline, and must give the same picture as it does. */
TEST(a_plain_rectangle_lands_where_its_fragments_would) {
    enum { SIDE = 200 };
    static uint32_t results[2][SIDE * SIDE];
    open_canvas(SIDE, SIDE);
    uint32_t *pixels = random_words(SIDE * SIDE);
    glScissor(3, 5, 180, 190);
    for (int blends = 0; blends < 2; blends++) {
        glDisable(GL_SCISSOR_TEST);
        clear_to(0);
        glEnable(GL_SCISSOR_TEST);
        /* The initial blend function changes no colour, but needs fragments. */
        if (blends) glEnable(GL_BLEND);
        glWindowPos2f(-7.5f, 10.75f);
        glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
        CHECK_PIXEL(3, 11, pixels[11]);
        glWindowPos2f(20.25f, -30);
        glCopyPixels(-4, 2, 170, 170, GL_COLOR);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, results[blends]);
    }
    CHECK(!memcmp(results[0], results[1], sizeof results[0]));
}

TEST(store_modes_pick_a_window_of_client_memory) {
    open_canvas(4, 4);
    /* Rows of three RGB pixels take nine bytes, and so sixteen at an alignment of eight. */
    GLubyte bytes[64];
    GLubyte copy[64] = {0};
    for (int i = 0; i < 64; i++)
        bytes[i] = (GLubyte)(i + 1);
    const struct {
        GLenum unpack;
        GLenum pack;
        GLint value;
    } modes[] = {
        {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH, 3},
        {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, 8},
        {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS, 2},
        {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS, 1},
    };
    FOR_EACH(mode, modes) {
        glPixelStorei(mode->unpack, mode->value);
    }
    glDrawPixels(2, 2, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    CHECK_PIXEL(0, 0, 0x242526FF);
    CHECK_PIXEL(1, 1, 0x373839FF);
    FOR_EACH(mode, modes) {
        glPixelStorei(mode->pack, mode->value);
    }
    glReadPixels(0, 0, 2, 2, GL_RGB, GL_UNSIGNED_BYTE, copy);
    for (int i = 0; i < 64; i++) {
        int row = i / 16;
        int byte_in_row = i % 16;
        int is_written = row >= 2 && byte_in_row >= 3 && byte_in_row < 9;
        CHECK_EQUAL(copy[i], is_written ? bytes[i] : 0);
    }
}

TEST(reading_leaves_alone_what_lies_outside_the_window) {
    open_canvas(2, 2);
    draw_words(0, 0, 2, 2, quad);
    uint32_t read[9] = {7, 7, 7, 7, 7, 7, 7, 7, 7};
    glReadPixels(-1, 1, 3, 3, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
    glReadPixels(INT_MAX, INT_MIN, 3, 3, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
    CHECK_VALUES(read, 7, quad[2], quad[3], 7, 7, 7, 7, 7, 7);
}

TEST(luminance_is_read_as_the_clamped_sum) {
    open_canvas(2, 2);
    draw_words(0, 0, 2, 2, quad);
    GLubyte bytes[4];
    float floats[2];
    glReadPixels(0, 0, 2, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, bytes);
    CHECK_VALUES(bytes, 0x60, 0x40, 0xFF, 0x80);
    glReadPixels(0, 0, 2, 1, GL_LUMINANCE, GL_FLOAT, floats);
    CHECK_VALUES_NEAR(floats, 1e-6, 0x60 / 255., 1);
}

/* The drawn colour becomes (0.5, 0.9, 0.2, 0), which the maps turn to (0.4, 0.6, 0.2, 0.2). Reading scales and biases
   it again. */
TEST(colours_are_scaled_and_biased_and_then_mapped) {
    open_canvas(1, 1);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    glPixelTransferf(GL_GREEN_BIAS, 0.5f);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    for (GLenum map = GL_PIXEL_MAP_R_TO_R; map <= GL_PIXEL_MAP_A_TO_A; map++)
        glPixelMapfv(map, 3, (float[]){0.2f, 0.4f, 0.6f});
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, (float[]){1, 0.4f, 0.2f, -3});
    glPixelTransferi(GL_MAP_COLOR, GL_FALSE);
    CHECK_COLOR_NEAR(0, 0, 1e-6, 0.2, 1, 0.2, 0.2);
    glPopAttrib();
    CHECK_STATE(GL_MAP_COLOR, 1);
}

/* The indices 1, 0 and -3 become 2 * index + 1, which are entries 3, 1 and 3 of four. The scale of red does not
   apply. */
TEST(colour_indices_are_shifted_and_looked_up) {
    open_canvas(8, 1);
    glPixelMapusv(GL_PIXEL_MAP_I_TO_R, 4, (GLushort[]){0, 0x1111, 0x2222, 0x3333});
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glPixelTransferf(GL_RED_SCALE, 0);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, (GLubyte[]){0x80});
    glWindowPos2i(2, 0);
    glDrawPixels(1, 1, GL_COLOR_INDEX, GL_SHORT, (GLshort[]){-3});
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_PIXEL(0, 0, 0x33000000);
    CHECK_PIXEL(1, 0, 0x11000000);
    CHECK_PIXEL(2, 0, 0x33000000);
    GLuint map[4];
    glGetPixelMapuiv(GL_PIXEL_MAP_I_TO_R, map);
    CHECK_VALUES_NEAR(map, 64, 0, 0x11111111, 0x22222222, 0x33333333);
}

TEST(zoom_covers_the_centres_within_each_pixels_rectangle) {
    open_canvas(8, 8);
    glPixelZoom(-2, 1.5f);
    draw_words(6, 1, 2, 2, quad);
    glWindowPos2i(6, 1);
    glDrawPixels(2, 2, GL_STENCIL_INDEX, GL_INT, (GLint[]){1, 2, 3, 4});
    /* Row 2's centre lies on the edge between the two rows of pixels, and belongs to the upper one. */
    for (int y = 0; y < 8; y++) {
        for (int x = 0; x < 8; x++) {
            int is_covered = x >= 2 && x < 6 && y >= 1 && y < 4;
            int column = x < 4 ? 1 : 0;
            int row = y >= 2 ? 1 : 0;
            int index = 2 * row + column;
            CHECK_PIXEL(x, y, is_covered ? quad[index] : 0);
            CHECK_EQUAL(stencil_at(x, y), is_covered ? index + 1 : 0);
        }
    }
}

/* The depths are doubled to 0.25 and 0.75, and only the first passes against 0.5. */
TEST(depth_pixels_are_fragments_with_the_raster_colour) {
    open_canvas(2, 1);
    glClearDepth(0.5);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0);
    glWindowPos2i(0, 0);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.125f, 0.375f});
    glPixelTransferf(GL_DEPTH_SCALE, 1);
    CHECK_PIXEL(0, 0, GREEN);
    CHECK_PIXEL(1, 0, 0);
    CHECK_NEAR(depth_at(0, 0), 0.25, 1e-7);
    CHECK_NEAR(depth_at(1, 0), 0.5, 1e-7);
}

TEST(depth_and_stencil_pixels_keep_every_bit_and_heed_only_the_masks) {
    enum { WIDTH = 1000 };
    const double largest_24_bits = 0xFFFFFF;
    const double largest_32_bits = UINT32_MAX;
    open_canvas(WIDTH, 1);
    uint32_t *pixels = random_words(WIDTH);
    uint32_t read[WIDTH];
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glStencilMask(0x3C);
    glDrawPixels(WIDTH, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, pixels);
    glReadPixels(0, 0, WIDTH, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, read);
    for (int i = 0; i < WIDTH; i++)
        CHECK_EQUAL(read[i], pixels[i] & 0xFFFFFF3C);
    glDepthFunc(GL_ALWAYS);
    glCopyPixels(0, 0, WIDTH, 1, GL_DEPTH);
    glReadPixels(0, 0, WIDTH, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, read);
    for (int i = 0; i < WIDTH; i++)
        CHECK_EQUAL(read[i], round((pixels[i] >> 8) / largest_24_bits * largest_32_bits));
}

/* 5 and 15 are halved to entries 2 and 7 % 4. The map's values are rounded, and the buffer keeps 8 bits. */
TEST(stencil_indices_are_shifted_and_mapped) {
    open_canvas(2, 1);
    glPixelMapfv(GL_PIXEL_MAP_S_TO_S, 4, (float[]){10, 20, 29.75f, 300});
    glPixelTransferi(GL_INDEX_SHIFT, -1);
    glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){5, 15});
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    CHECK_EQUAL(stencil_at(0, 0), 30);
    CHECK_EQUAL(stencil_at(1, 0), 300 - 256);
}

TEST(an_overlapping_copy_reads_before_it_writes) {
    open_canvas(100, 100);
    uint32_t *pixels = random_words(100 * 100);
    draw_words(0, 0, 100, 100, pixels);
    glWindowPos2i(0, 0);
    glCopyPixels(-1, -2, 100, 100, GL_COLOR);
    for (int y = 2; y < 100; y++) {
        for (int x = 1; x < 100; x++)
            CHECK_PIXEL(x, y, pixels[(y - 2) * 100 + (x - 1)]);
    }
}

/* From the low end, after one skipped bit, the rows are 1 0 1 and 0 1 0. The origin puts the corner at (1, 1). */
TEST(bitmaps_draw_their_set_bits_and_move_the_raster_position) {
    open_canvas(8, 4);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glWindowPos2i(2, 2);
    glBitmap(3, 2, 1, 1, 2.5f, -1, (GLubyte[]){0x0B, 0, 0, 0, 0xF4});
    for (int y = 0; y < 4; y++) {
        for (int x = 0; x < 8; x++) {
            int is_set = (y == 1 && (x == 1 || x == 3)) || (y == 2 && x == 2);
            CHECK_PIXEL(x, y, is_set ? WHITE : 0);
        }
    }
    glBitmap(0, 0, 0, 0, -100, 0, NULL);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, -95.5, 1, 0, 1);
}

TEST(the_polygon_stipple_is_unpacked_and_packed) {
    open_canvas(1, 1);
    GLubyte *pattern = (GLubyte *)random_words(32);
    GLubyte read[128];
    glPolygonStipple(pattern);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    glGetPolygonStipple(read);
    for (int i = 0; i < 32 * 32; i++) {
        int byte = i / 8;
        int bit = i % 8;
        CHECK_EQUAL(read[byte] >> bit & 1, pattern[byte] >> (7 - bit) & 1);
    }
}

TEST(a_list_unpacks_when_it_is_compiled_and_transfers_when_it_runs) {
    open_canvas(1, 1);
    uint32_t pixels[] = {0, 0x10203040};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    draw_words(0, 0, 1, 1, pixels);
    glEndList();
    pixels[1] = 0;
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelTransferf(GL_RED_SCALE, 2);
    glCallList(1);
    glPixelTransferf(GL_RED_SCALE, 1);
    CHECK_PIXEL(0, 0, 0x20203040);
}

TEST(pixel_buffers_are_checked_for_bounds_alignment_and_mapping) {
    open_canvas(2, 2);
    uint32_t read[4];
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
    glBufferData(GL_PIXEL_UNPACK_BUFFER, sizeof quad, quad, GL_STREAM_DRAW);
    CHECK_ERROR(draw_words(0, 0, 2, 2, (void *)4), GL_INVALID_OPERATION);
    CHECK_ERROR(draw_words(0, 0, 1, 1, (void *)2), GL_INVALID_OPERATION);
    CHECK_ERROR(draw_words(0, 0, 1, 1, (void *)-4), GL_INVALID_OPERATION);
    draw_words(0, 0, 2, 1, (void *)8);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    CHECK_ERROR(glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, (void *)1), GL_INVALID_OPERATION);
    glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, NULL);
    memcpy(read, glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY), sizeof read);
    CHECK_VALUES(read, quad[2], quad[3], quad[2], quad[3]);
    CHECK_ERROR(draw_words(0, 0, 1, 1, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
}

/* The colour is (0.2, 0.4, 0.6). Everywhere the buffer comes to (0.1, 0.15, 0.05); the first box gains 0.1, the last
   pixel is loaded with a quarter of the colour, and all of it is returned doubled. */
TEST(accumulation_heeds_the_scissor_and_the_colour_mask) {
    open_canvas(300, 300);
    glClearAccum(0.1f, 0.1f, -0.2f, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    clear_to(0x336699FF);
    glAccum(GL_ACCUM, 0.5f);
    glAccum(GL_MULT, 0.5f);
    glEnable(GL_SCISSOR_TEST);
    glScissor(10, 10, 290, 290);
    glAccum(GL_ADD, 0.1f);
    glScissor(299, 299, 1, 1);
    glAccum(GL_LOAD, 0.25f);
    glDisable(GL_SCISSOR_TEST);
    glColorMask(1, 1, 1, 0);
    glAccum(GL_RETURN, 2);
    CHECK_COLOR_NEAR(9, 9, 0.003, 0.2, 0.3, 0.1, 1);
    CHECK_COLOR_NEAR(298, 299, 0.003, 0.4, 0.5, 0.3, 1);
    CHECK_COLOR_NEAR(299, 299, 0.003, 0.1, 0.2, 0.3, 1);
    CHECK_ERROR(glAccum(BAD_ENUM, 1), GL_INVALID_ENUM);
    bind_color_framebuffer(GL_RGBA8, 0, 1, 1);
    CHECK_ERROR(glAccum(GL_LOAD, 1), GL_INVALID_OPERATION);
}

TEST(bad_arguments_raise_their_errors) {
    open_canvas(2, 2);
    GLuint room[16] = {0};
    static const struct {
        GLenum format;
        GLenum type;
        GLenum error;
    } pairs[] = {
        {BAD_ENUM, GL_FLOAT, GL_INVALID_ENUM},
        {GL_RGBA, BAD_ENUM, GL_INVALID_ENUM},
        {GL_RGBA, GL_BITMAP, GL_INVALID_ENUM},
        {GL_DEPTH_STENCIL, GL_UNSIGNED_INT, GL_INVALID_ENUM},
        {GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION},
        {GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION},
        {GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION},
    };
    FOR_EACH(pair, pairs) {
        CHECK_ERROR(glDrawPixels(1, 1, pair->format, pair->type, room), pair->error);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, pair->format, pair->type, room), pair->error);
    }
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_INT, room), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadPixels(0, 0, -1, 1, GL_RGBA, GL_FLOAT, room), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyPixels(0, 0, 1, 1, GL_RGBA), GL_INVALID_ENUM);
    CHECK_ERROR(glBitmap(1, -1, 0, 0, 0, 0, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelStorei(GL_PACK_ALIGNMENT, 3), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelStorei(GL_UNPACK_SKIP_ROWS, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelMapuiv(GL_PIXEL_MAP_I_TO_A, 3, room), GL_INVALID_VALUE);
    CHECK_ERROR(glPixelTransferi(BAD_ENUM, 1), GL_INVALID_ENUM);
    CHECK_REFUSED_IN_PRIMITIVE(glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, room));
}

TEST(wild_numbers_do_no_harm) {
    open_canvas(4, 4);
    const float numbers[] = {NAN, INFINITY, -INFINITY, 0, 1e-40f, 3e38f, -2e9f, 1};
    FOR_EACH(first, numbers) {
        FOR_EACH(second, numbers) {
            glPixelZoom(*first, *second);
            glPixelTransferf(GL_RED_SCALE, *first);
            glPixelTransferf(GL_DEPTH_BIAS, *second);
            glPixelTransferf(GL_INDEX_SHIFT, *first);
            glWindowPos2i(1, 1);
            glBitmap(2, 2, *first, *second, *second, 0, (const GLubyte *)quad);
            const GLenum formats[] = {GL_RED, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX, GL_COLOR_INDEX};
            FOR_EACH(format, formats) {
                glDrawPixels(4, 2, *format, GL_FLOAT, numbers);
            }
            glCopyPixels(INT_MIN, -1, INT_MAX, INT_MAX, GL_COLOR);
            glCopyPixels(-1, -1, INT_MAX, INT_MAX, GL_DEPTH_STENCIL);
            glAccum(GL_ACCUM, *first);
            glAccum(GL_RETURN, *second);
        }
    }
    CHECK_NO_ERROR();
    draw_words(0, 0, 2, 2, quad);
    CHECK_PIXEL(1, 1, quad[3]);
}
