/* The reads that take a bufSize (ARB_robustness), the clamping of reads (ARB_color_buffer_float), and the preferred
   way to read (ARB_ES2_compatibility). */
#include "texture_probe.h"

enum { UNTOUCHED = 0xAB };

static _Alignas(4) GLubyte out[256];

/* Runs a read into `out` whose bufSize is `room`: first with a byte too few, then with enough. */
#define CHECK_NEEDS(bytes, call)                                                                                       \
    do {                                                                                                               \
        memset(out, UNTOUCHED, sizeof out);                                                                            \
        int room = (bytes)-1;                                                                                          \
        CHECK_ERROR(call, GL_INVALID_OPERATION);                                                                       \
        CHECK_EQUAL(count_touched(), 0);                                                                               \
        room++;                                                                                                        \
        CHECK_ERROR(call, GL_NO_ERROR);                                                                                \
        CHECK(out[room - 1] != UNTOUCHED && out[room] == UNTOUCHED);                                                   \
    } while (0)

static int count_touched(void) {
    int count = 0;
    FOR_EACH(byte, out) {
        if (*byte != UNTOUCHED) count++;
    }
    return count;
}

TEST(a_read_needs_room_up_to_its_last_byte) {
    open_context(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    /* Only the first row is padded to the alignment of 4. */
    CHECK_NEEDS(12 + 9, glReadnPixelsARB(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, room, out));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, GL_RED, GL_FLOAT, (GLfloat[16]){0});
    CHECK_NEEDS(16, glGetnTexImageARB(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, room, out));
    CHECK_NEEDS(8, glGetnCompressedTexImageARB(GL_TEXTURE_2D, 0, room, out));
    CHECK_NEEDS(128, glGetnPolygonStippleARB(room, out));
    CHECK_NEEDS(4, glGetnPixelMapfvARB(GL_PIXEL_MAP_R_TO_R, room, (GLfloat *)out));
    CHECK_NEEDS(2, glGetnPixelMapusvARB(GL_PIXEL_MAP_R_TO_R, room, (GLushort *)out));
    glPixelStorei(GL_PACK_SKIP_PIXELS, 5);
    CHECK_NEEDS(24, glReadnPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, room, out));
    CHECK_ERROR(glReadnPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, -1, out), GL_INVALID_OPERATION);
}

TEST(the_imaging_subset_checks_its_room_too) {
    const GLenum type = GL_UNSIGNED_BYTE;
    const GLubyte zeros[8] = {0};
    open_context(SIDE, SIDE);
    glColorTable(GL_COLOR_TABLE, GL_RGBA, 8, GL_RED, type, zeros);
    CHECK_NEEDS(8, glGetnColorTableARB(GL_COLOR_TABLE, GL_RED, type, room, out));
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, 3, GL_RED, type, zeros);
    CHECK_NEEDS(3, glGetnConvolutionFilterARB(GL_CONVOLUTION_1D, GL_RED, type, room, out));
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, 3, 5, GL_RED, type, zeros, zeros);
    CHECK_NEEDS(3, glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RED, type, room, out, 5, out + 64, NULL));
    CHECK_NEEDS(5, glGetnSeparableFilterARB(GL_SEPARABLE_2D, GL_RED, type, 3, out + 64, room, out, NULL));
    glHistogram(GL_HISTOGRAM, 4, GL_RGBA, GL_FALSE);
    CHECK_NEEDS(4, glGetnHistogramARB(GL_HISTOGRAM, GL_FALSE, GL_RED, type, room, out));
    CHECK_NEEDS(2, glGetnMinmaxARB(GL_MINMAX, GL_FALSE, GL_RED, type, room, out));
}

TEST(a_pack_buffer_has_its_own_size) {
    open_context(SIDE, SIDE);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, 4, NULL, GL_STREAM_READ);
    CHECK_ERROR(glReadnPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 0, NULL), GL_NO_ERROR);
    CHECK_ERROR(glReadnPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 8, NULL), GL_INVALID_OPERATION);
}

static GLfloat read_red(void) {
    GLfloat red;
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &red);
    return red;
}

TEST(reads_are_clamped_as_asked) {
    open_context(SIDE, SIDE);
    glClear(GL_COLOR_BUFFER_BIT);
    glPixelTransferf(GL_RED_BIAS, 3);
    CHECK_STATE(GL_RGBA_FLOAT_MODE_ARB, GL_FALSE);
    CHECK_EQUAL(read_red(), 1);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    CHECK_EQUAL(read_red(), 3);

    open_color_buffer(GL_RGBA16F, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_STATE(GL_RGBA_FLOAT_MODE_ARB, GL_TRUE);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FIXED_ONLY);
    CHECK_EQUAL(read_red(), 3);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    CHECK_EQUAL(read_red(), 1);
}

TEST(the_preferred_format_and_type_can_be_read) {
    const GLenum formats[] = {GL_RGBA8, GL_RGB565, GL_R16F, GL_RG8I, GL_RGB32UI, GL_RGB10_A2UI, GL_R11F_G11F_B10F};
    open_context(SIDE, SIDE);
    FOR_EACH(internal, formats) {
        open_color_buffer(*internal, 0);
        GLenum format = integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT);
        GLenum type = integer(GL_IMPLEMENTATION_COLOR_READ_TYPE);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, format, type, out), GL_NO_ERROR);
    }
    glReadBuffer(GL_NONE);
    CHECK_ERROR(integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT), GL_INVALID_OPERATION);
}

TEST(the_colours_of_a_texture_unit_are_queried_as_fragments_are_clamped) {
    const GLfloat given[4] = {-1, 0.5, 2, 1};
    GLfloat border[4];
    GLfloat environment[4];
    open_context(SIDE, SIDE);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, given);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, given);
    for (int clamps = GL_FALSE; clamps <= GL_TRUE; clamps++) {
        glClampColorARB(GL_CLAMP_FRAGMENT_COLOR_ARB, clamps);
        glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, border);
        glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, environment);
        CHECK_VALUES(border, clamps ? 0 : -1, 0.5, clamps ? 1 : 2);
        CHECK_VALUES(environment, clamps ? 0 : -1, 0.5, clamps ? 1 : 2);
    }
}
