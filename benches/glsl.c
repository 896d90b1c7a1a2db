/* Builds the scenes' programs. */
#include "bench.h"
#include <stdio.h>
#include <stdlib.h>

void add_shader(GLuint program, GLenum kind, const char *source) {
    GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

void link_and_use(GLuint program) {
    GLint is_linked;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked) {
        char log[1024];
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        fprintf(stderr, "bench: a program does not link: %s\n", log);
        exit(1);
    }
    glUseProgram(program);
}

GLuint use_program(const char *vertex_source, const char *fragment_source) {
    GLuint program = glCreateProgram();
    add_shader(program, GL_VERTEX_SHADER, vertex_source);
    add_shader(program, GL_FRAGMENT_SHADER, fragment_source);
    link_and_use(program);
    return program;
}
