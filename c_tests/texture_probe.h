/* Single lookups, whose results are read from a float buffer so that nothing is rounded or clamped. */
#ifndef TEXTURE_PROBE_H
#define TEXTURE_PROBE_H

#include "checks.h"
#include "glsl.h"

/* Binds a new texture with the nearest filter. */
static inline GLuint new_texture(GLenum target) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}

/* Binds a new framebuffer with one colour buffer, which need not be complete. */
static inline GLuint open_color_buffer(GLenum format, int samples) {
    GLuint framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, format, samples, SIDE, SIDE);
    return framebuffer;
}

/* Draws into floats, with a shader that gives the lookup of unit 0's 2D texture. */
static inline void open_probe(void) {
    open_canvas(SIDE, SIDE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    open_color_buffer(GL_RGBA32F, 0);
    use_shaders(NULL, "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, gl_TexCoord[0].st); }");
}

/* The colour that a rectangle gets whose texture coordinates are the same everywhere. The next call overwrites it. */
static inline const GLfloat *look_up(float s, float t, float r) {
    static GLfloat color[4];
    glTexCoord3f(s, t, r);
    fill();
    glReadPixels(1, 1, 1, 1, GL_RGBA, GL_FLOAT, color);
    return color;
}

static inline GLint texture_property(GLenum target, GLenum pname) {
    GLint values[4] = {-1};
    glGetTexParameteriv(target, pname, values);
    return values[0];
}

static inline GLint level_property(GLenum target, int level, GLenum pname) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, pname, &value);
    return value;
}

#endif
