/* Whole frames, and multisampled targets, for tests that compare pictures. */
#ifndef FRAMES_H
#define FRAMES_H

#include "harness.h"
#include <endian.h>

/* The colours of the read buffer as 0xRRGGBBAA, bottom row first. The caller frees them. */
static inline uint32_t *read_frame(int width, int height) {
    uint32_t *pixels = calloc((size_t)width * height, sizeof *pixels);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    return pixels;
}

/* How many pixels of the read buffer have this colour. It allocates nothing, so that it works when memory has run
   out. */
static inline int count_pixels(int width, int height, uint32_t color) {
    uint32_t row[width];
    int count = 0;
    for (int y = 0; y < height; y++) {
        memset(row, 0, sizeof row);
        glReadPixels(0, y, width, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
        for (int x = 0; x < width; x++) {
            if (be32toh(row[x]) == color) count++;
        }
    }
    return count;
}

/* FNV-1a of the read buffer's colours. */
static inline uint64_t hash_frame(int width, int height) {
    uint32_t *pixels = read_frame(width, height);
    const uint64_t offset_basis = 0xCBF29CE484222325u;
    const uint64_t prime = 0x100000001B3u;
    uint64_t hash = offset_basis;
    for (int i = 0; i < width * height; i++)
        hash = (hash ^ pixels[i]) * prime;
    free(pixels);
    return hash;
}

/* Binds a new framebuffer with colour, depth and stencil. */
static inline GLuint open_framebuffer(int width, int height, int samples) {
    GLuint framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples, width, height);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples, width, height);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    return framebuffer;
}

/* Copies a framebuffer to the window, which is the read buffer afterwards. */
static inline void show_framebuffer(GLuint framebuffer, int width, int height) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

/* Binds and enables a mipmapped texture of noise. */
static inline void use_noise_texture(void) {
    enum { SIDE = 32 };
    uint32_t texels[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++)
        texels[i] = random_bits();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
}

#endif
