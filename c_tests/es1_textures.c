/* The textures and framebuffer objects of OpenGL ES 1.1. */
#include "es_images.h"

enum { ONE = 0x10000 };

static void open_with_texture(int width, int height) {
    open_es_context(1, width, height);
    bind_nearest_texture(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
}

/* Stretches the texture over the viewport. */
static void draw_texture(void) {
    static const GLbyte corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
    static const GLbyte coords[] = {0, 0, 1, 0, 0, 1, 1, 1};
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glVertexPointer(2, GL_BYTE, 0, corners);
    glTexCoordPointer(2, GL_BYTE, 0, coords);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    CHECK_NO_ERROR();
}

/* OpenGL ES 1.1, section 3.7.4. Each palette has its colour in its last entry. */
TEST(each_paletted_format_has_its_colours) {
    const struct {
        int bytes;
        const void *entry;
        uint32_t color;
    } entries[] = {
        {3, "\x11\x22\x33", 0x112233FF},       {4, "\x11\x22\x33\x44", 0x11223344},   {2, (GLushort[]){0x07E0}, GREEN},
        {2, (GLushort[]){0x1234}, 0x11223344}, {2, (GLushort[]){0x003E}, 0x0000FF00},
    };
    open_with_texture(1, 1);
    for (int index = 0; index < 2 * COUNT(entries); index++) {
        GLenum format = GL_PALETTE4_RGB8_OES + index;
        int entry_bytes = entries[index % COUNT(entries)].bytes;
        int palette_bytes = entry_bytes * (format < GL_PALETTE8_RGB8_OES ? 16 : 256);
        GLubyte data[4 * 256 + 1] = {0};
        memcpy(data + palette_bytes - entry_bytes, entries[index % COUNT(entries)].entry, entry_bytes);
        data[palette_bytes] = 0xFF;
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, palette_bytes + 1, data);
        draw_texture();
        CHECK_PIXEL(0, 0, entries[index % COUNT(entries)].color);
        CHECK(lists_compressed_format(format));
    }
}

/* Red, green and blue; then two rows of one texel, and a mipmap. */
static const GLubyte TWO_LEVELS[16 * 3 + 2] = {[0] = 255, [4] = 255, [8] = 255, [48] = 0x01, [49] = 0x20};

static void define_paletted(int level, int length) {
    glCompressedTexImage2D(GL_TEXTURE_2D, level, GL_PALETTE4_RGB8_OES, 1, 2, 0, length, TWO_LEVELS);
}

TEST(a_negative_level_counts_mipmaps_and_rows_are_not_padded) {
    open_with_texture(1, 2);
    glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    define_paletted(-1, sizeof TWO_LEVELS);
    draw_texture();
    CHECK_PIXEL(0, 0, RED);
    CHECK_PIXEL(0, 1, GREEN);
    glViewport(0, 0, 1, 1);
    draw_texture();
    CHECK_PIXEL(0, 0, BLUE);
}

TEST(a_paletted_texture_is_defined_whole) {
    open_with_texture(1, 2);
    CHECK_ERROR(define_paletted(1, 49), GL_INVALID_VALUE);
    CHECK_ERROR(define_paletted(-1, 49), GL_INVALID_VALUE);
    CHECK_ERROR(define_paletted(-2, 51), GL_INVALID_VALUE);
    CHECK_ERROR(define_paletted(INT32_MIN, 50), GL_INVALID_VALUE);
    CHECK_ERROR(define_paletted(0, 49), GL_NO_ERROR);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 2, GL_PALETTE4_RGB8_OES, 49, TWO_LEVELS),
                GL_INVALID_OPERATION);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, "abc"), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glGenerateMipmapOES(GL_TEXTURE_2D), GL_INVALID_OPERATION);
}

TEST(etc1_is_sampled) {
    open_with_texture(1, 1);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_ETC1_RGB8_OES, 4, 4, 0, 8, ETC1_BLOCK);
    draw_texture();
    CHECK_PIXEL(0, 0, ETC1_BLOCK_COLOR);
}

TEST(it_has_fewer_targets_parameters_formats_and_units) {
    open_with_texture(1, 1);
    CHECK_ERROR(glBindTexture(GL_TEXTURE_CUBE_MAP, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1), GL_INVALID_ENUM);
    CHECK_ERROR(define_texel(GL_RGBA, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(define_texel(GL_RGBA8_OES, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glActiveTexture(GL_TEXTURE0 + integer(GL_MAX_TEXTURE_UNITS)), GL_INVALID_ENUM);
}

TEST(mipmaps_follow_the_base_level) {
    open_with_texture(1, 1);
    glTexParameterx(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameterx(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, "\x20\x60");
    draw_texture();
    CHECK_PIXEL(0, 0, 0x404040FF);
}

/* OpenGL ES 1.1, tables 3.16 and 3.17. */
TEST(environments_take_fixed_point_numbers_and_plain_enums) {
    open_with_texture(1, 1);
    define_texel(GL_LUMINANCE, GL_LUMINANCE, GL_UNSIGNED_BYTE, "\x20");
    glColor4ub(0x10, 0x20, 0x30, 0xFF);
    glTexEnvx(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    draw_texture();
    CHECK_PIXEL(0, 0, 0x304050FF);

    glTexEnvx(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvx(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE0);
    glTexEnvx(GL_TEXTURE_ENV, GL_SRC1_RGB, GL_CONSTANT);
    glTexEnvxv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (GLfixed[]){ONE, ONE / 2, 0, ONE});
    glTexEnvx(GL_TEXTURE_ENV, GL_RGB_SCALE, 2 * ONE);
    draw_texture();
    CHECK_PIXEL(0, 0, 0x402000FF);

    GLfixed values[4];
    glGetTexEnvxv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values);
    CHECK_VALUES(values, ONE, ONE / 2, 0, ONE);
    glGetTexEnvxv(GL_TEXTURE_ENV, GL_SRC1_RGB, values);
    CHECK_EQUAL(values[0], GL_CONSTANT);
    glGetTexParameterxv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, values);
    CHECK_EQUAL(values[0], GL_REPEAT);

    GLint is_replaced;
    glTexEnvx(GL_POINT_SPRITE_OES, GL_COORD_REPLACE_OES, GL_TRUE);
    glGetTexEnviv(GL_POINT_SPRITE_OES, GL_COORD_REPLACE_OES, &is_replaced);
    CHECK_EQUAL(is_replaced, GL_TRUE);
}

TEST(a_framebuffer_object_renders_to_a_texture) {
    GLuint framebuffer;
    GLuint depth;
    open_with_texture(1, 1);
    define_texel(GL_RGB, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, NULL);
    glGenFramebuffersOES(1, &framebuffer);
    glBindFramebufferOES(GL_FRAMEBUFFER_OES, framebuffer);
    GLuint texture = integer(GL_TEXTURE_BINDING_2D);
    glFramebufferTexture2DOES(GL_FRAMEBUFFER_OES, GL_COLOR_ATTACHMENT0_OES, GL_TEXTURE_2D, texture, 0);
    glGenRenderbuffersOES(1, &depth);
    glBindRenderbufferOES(GL_RENDERBUFFER_OES, depth);
    glFramebufferRenderbufferOES(GL_FRAMEBUFFER_OES, GL_DEPTH_ATTACHMENT_OES, GL_RENDERBUFFER_OES, depth);
    glRenderbufferStorageOES(GL_RENDERBUFFER_OES, GL_DEPTH24_STENCIL8_OES, 2, 2);
    CHECK_EQUAL(glCheckFramebufferStatusOES(GL_FRAMEBUFFER_OES), GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_OES);
    glRenderbufferStorageOES(GL_RENDERBUFFER_OES, GL_DEPTH_COMPONENT16_OES, 1, 1);
    CHECK_EQUAL(glCheckFramebufferStatusOES(GL_FRAMEBUFFER_OES), GL_FRAMEBUFFER_COMPLETE_OES);
    glClearColorx(ONE, ONE, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);

    glDeleteFramebuffersOES(1, &framebuffer);
    CHECK(!glIsFramebufferOES(framebuffer));
    draw_texture();
    CHECK_PIXEL(0, 0, YELLOW);
    CHECK_EQUAL(integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES), GL_RGBA);
    CHECK_EQUAL(integer(GL_IMPLEMENTATION_COLOR_READ_TYPE_OES), GL_UNSIGNED_BYTE);
}
