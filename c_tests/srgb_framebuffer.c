/* ARB_framebuffer_sRGB. Expected values come from the extension's formulas, in doubles. */
#include "harness.h"

enum { SIDE = 8 };

static double decoded(int byte) {
    double value = byte / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double encoded(double linear) {
    return 255 * (linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055);
}

static GLuint open_buffer(GLenum format, int samples) {
    GLuint framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples, SIDE, SIDE);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    return framebuffer;
}

static int red(void) {
    return (int)(pixel_at(1, 1) >> 24);
}

static int alpha(void) {
    return (int)(pixel_at(1, 1) & 255);
}

/* Each way of writing a colour, here a grey whose alpha is its value too. */
static void clear_to(float value) {
    glClearColor(value, value, value, value);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_rectangle(float value) {
    glColor4f(value, value, value, value);
    glRectf(-1, -1, 1, 1);
}

static void draw_pixel(float value) {
    glWindowPos2i(1, 1);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, (GLfloat[]){value, value, value, value});
}

static void (*const writers[])(float) = {clear_to, draw_rectangle, draw_pixel};
enum { WRITERS = sizeof writers / sizeof *writers };

/* A byte may be either neighbour of a value that is almost halfway between two. */
#define CHECK_ROUNDS_TO(byte, exact) CHECK_NEAR(byte, exact, 0.501)

TEST(colours_but_not_alpha_are_encoded_while_it_is_enabled) {
    open_context(SIDE, SIDE);
    open_buffer(GL_SRGB8_ALPHA8, 0);
    CHECK(!glIsEnabled(GL_FRAMEBUFFER_SRGB));
    for (int step = 0; step <= 600; step++) {
        float value = powf(step / 600.0f, 2);
        glEnable(GL_FRAMEBUFFER_SRGB);
        writers[step % WRITERS](value);
        CHECK_ROUNDS_TO(red(), encoded(value));
        CHECK_ROUNDS_TO(alpha(), 255 * value);
        glDisable(GL_FRAMEBUFFER_SRGB);
        writers[step % WRITERS](value);
        CHECK_NEAR(red(), 255 * value, 0.51);
    }
}

TEST(a_linear_buffer_is_not_affected) {
    open_context(SIDE, SIDE);
    open_buffer(GL_RGBA8, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    for (int i = 0; i < WRITERS; i++) {
        writers[i](0.2f * (i + 1));
        CHECK_EQUAL(red(), 51 * (i + 1));
    }
}

TEST(blending_mixes_linear_values) {
    open_context(SIDE, SIDE);
    open_buffer(GL_SRGB8_ALPHA8, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int byte = 0; byte < 256; byte++) {
        glDisable(GL_FRAMEBUFFER_SRGB);
        clear_to(byte / 255.0f);
        glEnable(GL_FRAMEBUFFER_SRGB);
        draw_rectangle(0);
        CHECK_EQUAL(red(), byte);
        draw_rectangle(0.25f);
        CHECK_ROUNDS_TO(red(), encoded(0.25 * 0.25 + 0.75 * decoded(byte)));
        CHECK_ROUNDS_TO(alpha(), 255 * 0.25 * 0.25 + 0.75 * byte);
    }
}

static void blit(GLuint from, GLuint to) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

TEST(blits_convert_only_while_it_is_enabled) {
    open_context(SIDE, SIDE);
    GLuint linear = open_buffer(GL_RGBA8, 0);
    GLuint srgb = open_buffer(GL_SRGB8_ALPHA8, 0);
    clear_to(0.6f);
    blit(srgb, linear);
    CHECK_EQUAL(red(), 153);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit(linear, srgb);
    CHECK_ROUNDS_TO(red(), encoded(0.6));
    int byte = red();
    blit(srgb, linear);
    CHECK_ROUNDS_TO(red(), 255 * decoded(byte));
}

TEST(samples_are_resolved_in_linear_values_while_it_is_enabled) {
    open_context(SIDE, SIDE);
    GLuint resolved = open_buffer(GL_SRGB8_ALPHA8, 0);
    GLuint multisampled = open_buffer(GL_SRGB8_ALPHA8, 4);
    clear_to(0);
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.5f, GL_FALSE);
    draw_rectangle(1);
    blit(multisampled, resolved);
    CHECK_ROUNDS_TO(red(), 127.5);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit(multisampled, resolved);
    CHECK_ROUNDS_TO(red(), encoded(0.5));
}

TEST(the_enable_and_colour_buffer_groups_both_restore_it) {
    open_context(SIDE, SIDE);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glPushAttrib(GL_COLOR_BUFFER_BIT);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glPopAttrib();
    CHECK(integer(GL_FRAMEBUFFER_SRGB));
    glPopAttrib();
    CHECK(!integer(GL_FRAMEBUFFER_SRGB));
}

TEST(only_an_srgb_buffer_is_capable) {
    open_context(SIDE, SIDE);
    CHECK_EQUAL(integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT), GL_FALSE);
    open_buffer(GL_SRGB8_ALPHA8, 0);
    CHECK_EQUAL(integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT), GL_TRUE);
    open_buffer(GL_RGBA8, 0);
    CHECK_EQUAL(integer(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT), GL_FALSE);
}
