/* Single lookups, whose results are read from a float buffer so that nothing is rounded or clamped. */
#ifndef TEXTURE_PROBE_H
#define TEXTURE_PROBE_H

#include "checks.h"
#include "glsl.h"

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

/* The value of a GLSL 3.30 expression of four numbers, in which `s` is unit 0's sampler of this type. */
static inline const GLfloat *evaluate(const char *sampler_type, const char *expression) {
    char source[512];
    snprintf(source, sizeof source,
             "#version 330 compatibility\n"
             "#extension GL_ARB_texture_cube_map_array : require\n"
             "#extension GL_ARB_texture_gather : require\n"
             "uniform %s s; void main() { gl_FragColor = vec4(%s); }",
             sampler_type, expression);
    use_shaders(NULL, source);
    return look_up(0, 0, 0);
}

/* Checks the first numbers that `evaluate` gives. */
#define CHECK_LOOKUP(sampler_type, expression, ...)                                                                    \
    do {                                                                                                               \
        const GLfloat *result = evaluate(sampler_type, expression);                                                    \
        CHECK_VALUES_NEAR(result, 1e-6, __VA_ARGS__);                                                                  \
    } while (0)

/* Floats that count up from 0, as many as a small texture needs. */
static inline const GLfloat *counting(void) {
    static GLfloat numbers[256];
    for (int i = 0; i < COUNT(numbers); i++)
        numbers[i] = i;
    return numbers;
}

#define CHECK_STATUS(status) CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), status)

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
