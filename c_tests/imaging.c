/* GL_ARB_imaging, from sections 3.6.3, 3.6.5 and 6.1.7 to 6.1.10 of OpenGL 2.1. */
#include "pixel_tools.h"

enum { SIDE = 8 };

/* Draws go to floats, so that nothing is rounded or hidden by the buffer. */
static void open_float_canvas(void) {
    open_canvas(SIDE, SIDE);
    bind_color_framebuffer(GL_RGBA32F_ARB, 0, SIDE, SIDE);
}

/* Draws under the current pixel modes, and then puts back those that the last glPushAttrib saved. */
static void draw_and_pop(int width, int height, const void *colors) {
    glDrawPixels(width, height, GL_RGBA, GL_FLOAT, colors);
    glPopAttrib();
    CHECK_NO_ERROR();
}

static GLint parameter(void (*get)(GLenum, GLenum, GLint *), GLenum target, GLenum pname) {
    GLint value = -1;
    get(target, pname, &value);
    return value;
}

/* In a table of two entries, the drawn colour picks the second entry for red and blue, and the first for green and
   alpha. `queried` is the second entry, read back as RGBA. */
TEST(a_colour_table_replaces_the_components_that_its_format_has) {
    static const struct {
        GLenum format;
        float looked_up[4], queried[4];
    } tables[] = {
        {GL_ALPHA, {0.9f, 0.2f, 0.6f, 0.4f}, {0, 0, 0, 0.8f}},
        {GL_LUMINANCE8, {0.5f, 0.1f, 0.5f, 0.3f}, {0.5f, 0, 0, 1}},
        {GL_LUMINANCE_ALPHA, {0.5f, 0.1f, 0.5f, 0.4f}, {0.5f, 0, 0, 0.8f}},
        {GL_INTENSITY, {0.5f, 0.1f, 0.5f, 0.1f}, {0.5f, 0, 0, 1}},
        {GL_RGB, {0.5f, 0.2f, 0.7f, 0.3f}, {0.5f, 0.6f, 0.7f, 1}},
        {GL_RGBA16, {0.5f, 0.2f, 0.7f, 0.4f}, {0.5f, 0.6f, 0.7f, 0.8f}},
    };
    open_float_canvas();
    for (GLenum target = GL_COLOR_TABLE; target <= GL_POST_COLOR_MATRIX_COLOR_TABLE; target++) {
        FOR_EACH(table, tables) {
            float read[8];
            glColorTable(target, table->format, 2, GL_RGBA, GL_FLOAT,
                         (float[]){0.1f, 0.2f, 0.3f, 0.4f, 0.5f, 0.6f, 0.7f, 0.8f});
            glPushAttrib(GL_ENABLE_BIT);
            glEnable(target);
            draw_and_pop(1, 1, (float[]){0.9f, 0.2f, 0.6f, 0.3f});
            CHECK_COLOR_NEAR(0, 0, 1e-6, table->looked_up[0], table->looked_up[1], table->looked_up[2],
                             table->looked_up[3]);
            glGetColorTable(target, GL_RGBA, GL_FLOAT, read);
            for (int i = 0; i < 4; i++)
                CHECK_NEAR(read[4 + i], table->queried[i], 1e-6);
            CHECK_EQUAL(parameter(glGetColorTableParameteriv, target, GL_COLOR_TABLE_FORMAT), table->format);
        }
    }
}

/* Each red becomes 2 * red - 0.1; the copied one was 0.4. Pixel transfer's own scale of 0 does not apply to tables. */
TEST(table_entries_are_scaled_biased_and_clamped_as_they_are_given) {
    open_canvas(1, 1);
    float read[4];
    glPixelTransferf(GL_RED_SCALE, 0);
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, (float[]){2, 1, 1, 1});
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, (float[]){-0.1f, 0, 0, 0});
    glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RED, GL_FLOAT, (float[]){0, 0.2f, 0.2f, 0.9f});
    glColorSubTable(GL_COLOR_TABLE, 1, 1, GL_RED, GL_FLOAT, (float[]){0.3f});
    clear_to(0x66000000);
    glCopyColorSubTable(GL_COLOR_TABLE, 2, 0, 0, 1);
    glGetColorTable(GL_COLOR_TABLE, GL_RED, GL_FLOAT, read);
    CHECK_VALUES_NEAR(read, 1e-6, 0, 0.5, 0.7, 1);
    CHECK_ERROR(glColorSubTable(GL_COLOR_TABLE, 3, 2, GL_RED, GL_FLOAT, read), GL_INVALID_VALUE);
}

TEST(proxies_say_whether_a_table_fits) {
    open_canvas(1, 1);
    glNewList(1, GL_COMPILE);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_ALPHA, 256, GL_RGBA, GL_FLOAT, NULL);
    glHistogram(GL_PROXY_HISTOGRAM, 64, GL_RGB, GL_FALSE);
    glEndList();
    CHECK_EQUAL(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 256);
    CHECK_EQUAL(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE), 0);
    CHECK(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_ALPHA_SIZE) > 0);
    CHECK_EQUAL(parameter(glGetColorTableParameteriv, GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
    CHECK_EQUAL(parameter(glGetHistogramParameteriv, GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 64);
    CHECK_ERROR(glColorTable(GL_PROXY_COLOR_TABLE, GL_ALPHA, 1 << 30, GL_RGBA, GL_FLOAT, NULL), GL_NO_ERROR);
    CHECK_EQUAL(parameter(glGetColorTableParameteriv, GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_ALPHA, 1 << 30, GL_RGBA, GL_FLOAT, NULL), GL_TABLE_TOO_LARGE);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE), GL_TABLE_TOO_LARGE);
}

enum { WIDTH = 6, HEIGHT = 5, FILTER_WIDTH = 3, FILTER_HEIGHT = 2 };
static float image[HEIGHT][WIDTH][4];
static float row[FILTER_WIDTH][4];
static float column[FILTER_HEIGHT][4];
static const float border[4] = {0.25f, 0.5f, 0.75f, 1};

static void randomize(void *array, size_t bytes, double limit) {
    float *floats = array;
    for (size_t i = 0; i < bytes / sizeof *floats; i++)
        floats[i] = (float)random_between(0, limit);
}

/* The image's pixel at (x, y), or outside the image what the border mode puts there. */
static const float *source_pixel(GLenum mode, int x, int y) {
    int nearest_x = (int)fmin(fmax(x, 0), WIDTH - 1);
    int nearest_y = (int)fmin(fmax(y, 0), HEIGHT - 1);
    int is_outside = x != nearest_x || y != nearest_y;
    if (is_outside && mode == GL_CONSTANT_BORDER) return border;
    return image[nearest_y][nearest_x];
}

/* The specification's sum, for the filter whose weights are row times column. */
static double convolved(GLenum mode, int x, int y, int channel) {
    /* A reducing filter has its corner on the pixel, and the others their centre. */
    int left = mode == GL_REDUCE ? x : x - FILTER_WIDTH / 2;
    int bottom = mode == GL_REDUCE ? y : y - FILTER_HEIGHT / 2;
    double sum = 0;
    for (int j = 0; j < FILTER_HEIGHT; j++) {
        for (int i = 0; i < FILTER_WIDTH; i++)
            sum += source_pixel(mode, left + i, bottom + j)[channel] * row[i][channel] * column[j][channel];
    }
    return sum;
}

/* The canvas must hold the convolved image with its green halved, and zeros around it. */
static void check_convolved(GLenum mode) {
    const double scales[4] = {1, 0.5, 1, 1};
    int width = mode == GL_REDUCE ? WIDTH - FILTER_WIDTH + 1 : WIDTH;
    int height = mode == GL_REDUCE ? HEIGHT - FILTER_HEIGHT + 1 : HEIGHT;
    float read[SIDE][SIDE][4];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, read);
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            for (int channel = 0; channel < 4; channel++) {
                double expected = x < width && y < height ? convolved(mode, x, y, channel) : 0;
                CHECK_NEAR(read[y][x][channel], expected * scales[channel], 1e-6);
            }
        }
    }
}

TEST(both_kinds_of_2d_filter_follow_the_sum_in_every_border_mode) {
    open_float_canvas();
    float product[FILTER_HEIGHT][FILTER_WIDTH][4];
    randomize(image, sizeof image, 1);
    randomize(row, sizeof row, 0.3);
    randomize(column, sizeof column, 0.5);
    for (int j = 0; j < FILTER_HEIGHT; j++) {
        for (int i = 0; i < FILTER_WIDTH; i++) {
            for (int channel = 0; channel < 4; channel++)
                product[j][i][channel] = row[i][channel] * column[j][channel];
        }
    }
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, FILTER_WIDTH, FILTER_HEIGHT, GL_RGBA, GL_FLOAT, product);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_RGBA, FILTER_WIDTH, FILTER_HEIGHT, GL_RGBA, GL_FLOAT, row, column);
    const GLenum modes[] = {GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER};
    for (GLenum target = GL_CONVOLUTION_2D; target <= GL_SEPARABLE_2D; target++) {
        FOR_EACH(mode, modes) {
            clear_to(0);
            glPushAttrib(GL_PIXEL_MODE_BIT);
            glEnable(target);
            glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, (GLint)*mode);
            glConvolutionParameterfv(target, GL_CONVOLUTION_BORDER_COLOR, border);
            glPixelTransferf(GL_POST_CONVOLUTION_GREEN_SCALE, 0.5f);
            draw_and_pop(WIDTH, HEIGHT, image);
            check_convolved(*mode);
        }
    }
}

/* The scaled weights are -1, 0 and 2, so three pixels give one with a red of 2 * 0x40 - 0x10. Its alpha is the middle
   pixel's. Two pixels give none. */
TEST(a_reducing_filter_shrinks_what_is_read_and_passes_other_components) {
    open_canvas(3, 1);
    draw_words(0, 0, 3, 1, (uint32_t[]){0x10000001, 0x20000002, 0x40000003});
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, (float[]){2, 1, 1, 1});
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 1, GL_LUMINANCE, GL_FLOAT, (float[]){-0.5f, 0, 1});
    glEnable(GL_CONVOLUTION_2D);
    uint32_t read[2] = {7, 7};
    glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
    CHECK_VALUES(read, 7, 7);
    glReadPixels(0, 0, 3, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
    CHECK_VALUES(read, 0x70000002, 7);
    CHECK_ERROR(draw_words(0, 0, 1, 1, read), GL_NO_ERROR);
    float weights[3];
    glGetConvolutionFilter(GL_CONVOLUTION_2D, GL_LUMINANCE, GL_FLOAT, weights);
    CHECK_VALUES(weights, -1, 0, 2);
}

TEST(the_1d_filter_applies_to_1d_textures_alone) {
    open_canvas(1, 1);
    GLubyte read[4] = {0};
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 2, GL_RED, GL_FLOAT, (float[]){1, 1});
    glEnable(GL_CONVOLUTION_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 0, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 4});
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_UNSIGNED_BYTE, read);
    CHECK_VALUES(read, 3, 6, 0);
    draw_words(0, 0, 1, 1, (uint32_t[]){0x10203040});
    CHECK_PIXEL(0, 0, 0x10203040);
}

/* The bias lifts red to the table's second entry, (0.8, 0.4, 0.2). Convolution halves that and red gains 0.05: (0.45,
   0.2, 0.1). The matrix rotates the channels to (0.1, 0.45, 0.2), and green is doubled. */
TEST(the_stages_run_in_their_order) {
    open_float_canvas();
    glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_RGB, GL_FLOAT, (float[]){0, 0, 0, 0.8f, 0.4f, 0.2f});
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 1, 1, GL_RED, GL_FLOAT, (float[]){0.5f});
    glMatrixMode(GL_COLOR);
    glLoadMatrixf((float[]){0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1});
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glEnable(GL_COLOR_TABLE);
    glEnable(GL_CONVOLUTION_2D);
    glPixelTransferf(GL_RED_BIAS, 0.5f);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, 0.05f);
    glPixelTransferf(GL_POST_COLOR_MATRIX_GREEN_SCALE, 2);
    draw_and_pop(1, 1, (float[]){0.3f, 1, 1, 0.5f});
    glLoadIdentity();
    CHECK_COLOR_NEAR(0, 0, 1e-6, 0.1, 0.9, 0.2, 0.5);
}

TEST(a_frustum_multiplies_the_colour_matrix) {
    open_float_canvas();
    glMatrixMode(GL_COLOR);
    glFrustum(-1, 1, -2, 2, 1, 3);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, (float[]){0.5f, 0.5f, -0.5f, 0.25f});
    glLoadIdentity();
    CHECK_COLOR_NEAR(0, 0, 1e-6, 0.5, 0.25, 0.25, 0.5);
}

/* Of the four bins, 10 reds fall in the second and 290 in the last, and all 300 alphas in the third. The sink keeps
   the pixels from the canvas and from minmax, whose minimum stays above its maximum. */
TEST(the_histogram_counts_and_its_sink_swallows) {
    open_canvas(300, 1);
    static float colors[300][4];
    for (int i = 0; i < 300; i++) {
        colors[i][0] = i < 10 ? 0.4f : 7;
        colors[i][3] = 0.6f;
    }
    glHistogram(GL_HISTOGRAM, 4, GL_LUMINANCE_ALPHA, GL_TRUE);
    glMinmax(GL_MINMAX, GL_RGBA, GL_FALSE);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glEnable(GL_HISTOGRAM);
    glEnable(GL_MINMAX);
    draw_and_pop(300, 1, colors);
    CHECK_PIXEL(299, 0, 0);
    GLuint counts[16];
    GLubyte bytes[4];
    float extremes[2];
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_INT, counts);
    CHECK_VALUES(counts, 0, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0, 300, 290, 0, 0, 0);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_LUMINANCE, GL_UNSIGNED_BYTE, bytes);
    CHECK_VALUES(bytes, 0, 10, 0, 255);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_ALPHA, GL_UNSIGNED_INT, counts);
    CHECK_VALUES(counts, 0, 0, 0, 0);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK(extremes[0] > extremes[1]);
}

TEST(minmax_keeps_the_extremes_until_it_is_reset) {
    open_canvas(2, 1);
    float extremes[6];
    glMinmax(GL_MINMAX, GL_RGB, GL_FALSE);
    glEnable(GL_MINMAX);
    glDrawPixels(2, 1, GL_RGB, GL_FLOAT, (float[]){0.25f, 0.5f, 1, 0.75f, 0, 1});
    glGetMinmax(GL_MINMAX, GL_TRUE, GL_RGB, GL_FLOAT, extremes);
    CHECK_VALUES(extremes, 0.25, 0, 1, 0.75, 0.5, 1);
    /* That query reset the extremes. Reading this pixel passes it through minmax. */
    CHECK_PIXEL(1, 0, 0xBF00FFFF);
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    CHECK_VALUES_NEAR(extremes, 1e-6, 0xBF / 255., 0xBF / 255.);
}

TEST(bad_arguments_raise_their_errors) {
    open_canvas(1, 1);
    float room[16] = {0};
    int too_wide = parameter(glGetConvolutionParameteriv, GL_CONVOLUTION_1D, GL_MAX_CONVOLUTION_WIDTH) + 1;
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RED, GL_FLOAT, room), GL_INVALID_VALUE);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, 3, 2, GL_RED, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_ERROR(glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_COLOR_INDEX, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_ERROR(glGetColorTable(GL_PROXY_COLOR_TABLE, GL_RED, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_ERROR(glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RED, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_ERROR(glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGB, 0, 0, too_wide), GL_INVALID_VALUE);
    CHECK_ERROR(glConvolutionParameteri(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPEAT), GL_INVALID_ENUM);
    CHECK_ERROR(glGetConvolutionFilter(GL_SEPARABLE_2D, GL_RED, GL_FLOAT, room), GL_INVALID_ENUM);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, 4, GL_INTENSITY, GL_FALSE), GL_INVALID_ENUM);
    CHECK_ERROR(glHistogram(GL_HISTOGRAM, -4, GL_RGB, GL_FALSE), GL_INVALID_VALUE);
    CHECK_ERROR(glResetMinmax(GL_HISTOGRAM), GL_INVALID_ENUM);
    CHECK_REFUSED_IN_PRIMITIVE(glResetHistogram(GL_HISTOGRAM));
}
