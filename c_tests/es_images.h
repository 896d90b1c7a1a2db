/* What the tests of the textures and framebuffers of OpenGL ES share. */
#ifndef ES_IMAGES_H
#define ES_IMAGES_H

#include "checks.h"
#include "colors.h"
#include "es.h"
#include "glsl.h"

static inline void define_texel(GLenum internal, GLenum format, GLenum type, const void *texel) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, type, texel);
}

static inline void define_blank_level(int level, int side) {
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static inline int lists_compressed_format(GLint format) {
    GLint formats[32];
    int count = integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS);
    CHECK(count <= COUNT(formats));
    glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, formats);
    for (int i = 0; i < count; i++) {
        if (formats[i] == format) return 1;
    }
    return 0;
}

/* An ETC1 block in the individual mode, whose base colours are 0x88, 0x44, 0x22 and whose modifiers are all 2. */
static const GLubyte ETC1_BLOCK[8] = {0x88, 0x44, 0x22};
enum { ETC1_BLOCK_COLOR = 0x8A4624FF };

#endif
