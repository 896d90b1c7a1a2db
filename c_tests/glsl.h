/* What the tests of GLSL share. */
#ifndef GLSL_H
#define GLSL_H

#include "harness.h"

enum { SIDE = 32 };

static inline GLint shader_property(GLuint shader, GLenum pname) {
    GLint value = -1;
    glGetShaderiv(shader, pname, &value);
    return value;
}

static inline GLint program_property(GLuint program, GLenum pname) {
    GLint value = -1;
    glGetProgramiv(program, pname, &value);
    return value;
}

/* Makes a shader, and fails the case with its log if it does not compile. */
static inline GLuint compile(GLenum kind, const char *source) {
    GLuint shader = glCreateShader(kind);
    char log[512];
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!shader_property(shader, GL_COMPILE_STATUS)) FAIL("%s", log);
    return shader;
}

static inline void link_and_use(GLuint program) {
    char log[512];
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!program_property(program, GL_LINK_STATUS)) FAIL("%s", log);
    glUseProgram(program);
}

/* Builds a program and makes it current. A stage without source stays fixed function. */
static inline GLuint use_shaders(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) glAttachShader(program, compile(GL_VERTEX_SHADER, vertex));
    if (fragment) glAttachShader(program, compile(GL_FRAGMENT_SHADER, fragment));
    link_and_use(program);
    return program;
}

/* The location of a uniform of the current program. */
static inline GLint uniform(const char *name) {
    GLint location = glGetUniformLocation(integer(GL_CURRENT_PROGRAM), name);
    if (location < 0) FAIL("%s is not an active uniform", name);
    return location;
}

/* Covers a canvas of SIDE by SIDE pixels. */
static inline void fill(void) {
    glRecti(0, 0, SIDE, SIDE);
}

#endif
