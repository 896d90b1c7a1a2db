/* What the tests of pixel rectangles, imaging and framebuffers share. */
#ifndef PIXEL_TOOLS_H
#define PIXEL_TOOLS_H

#include "checks.h"

/* Clears the colour buffer to 0xRRGGBBAA. */
static inline void clear_to(uint32_t color) {
    float red = (color >> 24) / 255.f;
    float green = (color >> 16 & 255) / 255.f;
    float blue = (color >> 8 & 255) / 255.f;
    float alpha = (color & 255) / 255.f;
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Draws 0xRRGGBBAA pixels with their corner at (x, y). */
static inline void draw_words(int x, int y, int width, int height, const uint32_t *pixels) {
    glWindowPos2i(x, y);
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
}

static inline uint32_t *random_words(int count) {
    uint32_t *words = malloc(sizeof *words * count);
    for (int i = 0; i < count; i++)
        words[i] = random_bits();
    return words;
}

static inline float depth_at(int x, int y) {
    float depth = -1;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

static inline int stencil_at(int x, int y) {
    GLint stencil = -1;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    return stencil;
}

/* Reads a pixel as floats, and compares it with the listed red, green, blue and alpha. */
#define CHECK_COLOR_NEAR(x, y, tolerance, ...)                                                                         \
    do {                                                                                                               \
        float color_[4] = {NAN, NAN, NAN, NAN};                                                                        \
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_FLOAT, color_);                                                           \
        CHECK_VALUES_NEAR(color_, tolerance, __VA_ARGS__);                                                             \
    } while (0)

/* Binds a complete framebuffer with one colour buffer. */
static inline GLuint bind_color_framebuffer(GLenum format, int samples, int width, int height) {
    GLuint name = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples, width, height);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    return name;
}

#endif
