/* The picture of check.h in the core profile, for loaders that declare its commands. */
#include "check.h"

static void attach_shader(GLuint program, GLenum kind, const char *source) {
    GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void check_core_rendering(void) {
    begin_picture();
    GLint profile = 0;
    glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    REQUIRE(profile == GL_CONTEXT_CORE_PROFILE_BIT);

    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER,
                  "#version 150\n"
                  "void main() {\n"
                  "    gl_Position = vec4(4 * ivec2(gl_VertexID & 1, gl_VertexID >> 1) - 1, 0, 1);\n"
                  "    gl_ClipDistance[0] = gl_Position.x;\n"
                  "}\n");
    attach_shader(program, GL_FRAGMENT_SHADER, "#version 150\nout vec4 color; void main() { color = vec4(1); }\n");
    glLinkProgram(program);
    glUseProgram(program);

    GLuint vertex_array;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glEnable(GL_CLIP_DISTANCE0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    require_right_half();
}
