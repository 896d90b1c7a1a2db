/* The fuzzer's calls that only OpenGL ES has, and its programs for OpenGL ES 3.0. */
#ifndef FUZZ_ES_H
#define FUZZ_ES_H

#include "es.h"
#include "fuzz_gl3.h"

#define ES_SHADER_START                                                                                                \
    "#version 300 es\n"                                                                                                \
    "#extension GL_EXT_clip_cull_distance : require\n"                                                                 \
    "precision highp float;\n"                                                                                         \
    "layout(std140) uniform Block { vec4 offsets[8]; };\n"

static const char es_vertex_shader[] =
    ES_SHADER_START "layout(location = 0) in vec4 position;\n"
                    "layout(location = 1) in ivec4 whole;\n"
                    "out vec4 tint;\n"
                    "void main() {\n"
                    "    tint = offsets[whole.y];\n"
                    "    gl_Position = vec4(position.xyz + sin(vec3(2, 3, 5) * float(gl_VertexID)), 1.5);\n"
                    "    gl_PointSize = 9.0 * position.w;\n"
                    "    gl_ClipDistance[0] = position.x;\n"
                    "}\n";

static const char es_fragment_shader[] =
    ES_SHADER_START "uniform sampler2D picture;\n"
                    "in vec4 tint;\n"
                    "out vec4 color;\n"
                    "void main() { color = textureProj(picture, tint, tint.z); }\n";

/* One program stands for every pipeline. */
static void make_es_program(void) {
    GLuint program = glCreateProgram();
    glAttachShader(program, compile(GL_VERTEX_SHADER, es_vertex_shader));
    glAttachShader(program, compile(GL_FRAGMENT_SHADER, es_fragment_shader));
    glTransformFeedbackVaryings(program, 1, (const char *[]){"tint"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    FOR_EACH(slot, pipeline_programs) {
        *slot = program;
    }
}

static GLfixed fixed(void) {
    return is_wild() ? wild_integer() : random_below(3 << 16) - (1 << 16);
}

#define FIXED_3 fixed(), fixed(), fixed()
#define PALETTE RANGE(GL_PALETTE4_RGB8_OES, GL_PALETTE8_RGB5_A1_OES)

/* Tries each size up to that of the largest palette with some texels, since only the exact one is taken. */
static void define_compressed_texture(GLenum format) {
    GLint level = -below(3);
    GLsizei width = below(5);
    GLsizei height = below(5);
    const void *data = source();
    for (GLsizei size = 0; size < 1100; size++)
        glCompressedTexImage2D(GL_TEXTURE_2D, level, format, width, height, 0, size, data);
}

static int use_es(int choice) {
    CALL({
        glColor4x(FIXED_3, fixed());
        glNormal3x(FIXED_3);
        glMultiTexCoord4x(UNIT, FIXED_3, fixed());
    });
    CALL({
        glRotatex(FIXED_3, fixed());
        if (is_wild()) glFrustumx(FIXED_3, FIXED_3);
        if (is_wild()) glLoadMatrixx(floats());
    });
    CALL({
        GLenum plane = RANGE(GL_CLIP_PLANE0, GL_CLIP_PLANE5);
        glClipPlanex(plane, (GLfixed[]){FIXED_3, fixed()});
        glGetClipPlanef(plane, output());
        glEnable(plane);
    });
    CALL({
        glLightxv(GL_LIGHT0, RANGE(GL_AMBIENT, GL_QUADRATIC_ATTENUATION), floats());
        glFogx(RANGE(GL_FOG_DENSITY, GL_FOG_COLOR), fixed());
        glTexEnvxv(GL_TEXTURE_ENV, ONE_OF(GL_TEXTURE_ENV_MODE, GL_TEXTURE_ENV_COLOR, GL_RGB_SCALE), floats());
        glPointSizex(fixed());
    });
    CALL(glGetFixedv(random_below(ENUM_LIMIT), output()));
    CALL({
        POINT_AT(glPointSizePointerOES, ONE_OF(GL_FIXED, GL_FLOAT));
        void (*command)(GLenum) = flag() ? glEnableClientState : glDisableClientState;
        command(GL_POINT_SIZE_ARRAY_OES);
    });
    CALL({
        POINT_AT(glVertexPointer, ONE_OF(2, 3, 4), ONE_OF(GL_BYTE, GL_SHORT, GL_FIXED, GL_FLOAT));
        glEnableClientState(GL_VERTEX_ARRAY);
    });
    CALL(POINT_AT(glVertexAttribPointer, below(2), below(5), GL_HALF_FLOAT_OES, flag()));
    CALL(glDrawArrays(RANGE(GL_POINTS, GL_TRIANGLE_FAN), vertex_index(), amount(40)));
    CALL({
        if (random_below(4) == 0) UNPACK(define_compressed_texture(flag() ? PALETTE : GL_ETC1_RGB8_OES));
    });
    CALL({
        GLenum format = ONE_OF(GL_RGBA, GL_RGB, GL_LUMINANCE, GL_ALPHA, GL_BGRA_EXT, GL_RED_EXT, GL_DEPTH_COMPONENT);
        GLenum type = ONE_OF(GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_HALF_FLOAT_OES, GL_FLOAT);
        UNPACK(glTexImage2D(image_target(), LEVEL, format, side(), side(), 0, format, type, source()));
    });
    CALL(glDiscardFramebufferEXT(FRAMEBUFFER_TARGET, amount(2), (GLenum[]){ONE_OF(GL_COLOR_EXT, ATTACHMENT)}));
    return 0;
}

#endif
