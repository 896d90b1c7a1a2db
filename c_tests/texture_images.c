/* Texture objects and their images: definition, queries, copies, mipmaps, compression and errors. */
#include "checks.h"

#define DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT
#define DXT1_ALPHA GL_COMPRESSED_RGBA_S3TC_DXT1_EXT
#define DXT3 GL_COMPRESSED_RGBA_S3TC_DXT3_EXT
#define DXT5 GL_COMPRESSED_RGBA_S3TC_DXT5_EXT

/* The format and type of 0xRRGGBBAA. */
#define RGBA_WORDS GL_RGBA, GL_UNSIGNED_INT_8_8_8_8

static GLint level_parameter(GLenum target, int level, GLenum pname) {
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, pname, &value);
    return value;
}

static void define_image(GLenum format, int width, int height, const uint32_t *texels) {
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, RGBA_WORDS, texels);
}

static uint32_t texel_at(int level, int index) {
    static uint32_t texels[64 * 64];
    glGetTexImage(GL_TEXTURE_2D, level, RGBA_WORDS, texels);
    return texels[index];
}

TEST(names_become_objects_when_bound_and_keep_their_target) {
    open_context(1, 1);
    GLuint name;
    glGenTextures(1, &name);
    CHECK(!glIsTexture(name));
    glActiveTexture(GL_TEXTURE5);
    glBindTexture(GL_TEXTURE_3D, name);
    CHECK(glIsTexture(name) && integer(GL_TEXTURE_BINDING_3D) == (GLint)name);
    CHECK_ERROR(glBindTexture(GL_TEXTURE_2D, name), GL_INVALID_OPERATION);
    glActiveTexture(GL_TEXTURE0);
    glDeleteTextures(1, &name);
    glActiveTexture(GL_TEXTURE5);
    CHECK(!glIsTexture(name) && integer(GL_TEXTURE_BINDING_3D) == 0);
    CHECK_ERROR(glAreTexturesResident(1, &name, &(GLboolean){0}), GL_INVALID_VALUE);
}

/* glGetTexImage gives luminance and intensity as red, 0 for a missing colour and 1 for a missing alpha (section
   6.1.4). */
TEST(base_formats_keep_their_components) {
    open_context(1, 1);
    const struct {
        GLenum format;
        uint32_t expected;
    } formats[] = {
        {GL_RGBA, 0x10203040},
        {GL_RGB16, 0x102030FF},
        {GL_RG, 0x102000FF},
        {GL_ALPHA, 0x00000040},
        {GL_LUMINANCE, 0x100000FF},
        {GL_LUMINANCE_ALPHA16F_ARB, 0x10000040},
        {GL_INTENSITY, 0x100000FF},
        {GL_SRGB8_ALPHA8, 0x10203040},
        {GL_COMPRESSED_RG, 0x102000FF},
        {GL_COMPRESSED_SRGB, 0x102030FF},
    };
    FOR_EACH(row, formats) {
        define_image(row->format, 1, 1, &(uint32_t){0x10203040});
        CHECK_EQUAL(texel_at(0, 0), row->expected);
    }
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGB);
}

TEST(depths_suit_every_target_but_3d) {
    open_context(1, 1);
    const GLenum face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    const GLenum depth = GL_DEPTH_COMPONENT;
    GLushort value = 0x1234;
    glTexImage2D(face, 0, GL_DEPTH_COMPONENT16, 1, 1, 0, depth, GL_UNSIGNED_SHORT, &value);
    CHECK_ERROR(glTexSubImage2D(face, 0, 0, 0, 1, 1, GL_STENCIL_INDEX, GL_BYTE, &value), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexImage3D(GL_TEXTURE_3D, 0, depth, 1, 1, 1, 0, depth, GL_FLOAT, NULL), GL_INVALID_OPERATION);
    value = 0;
    glGetTexImage(face, 0, depth, GL_UNSIGNED_SHORT, &value);
    CHECK_EQUAL(value, 0x1234);
}

/* With a border of 1, the offset (-1, 0, 2) is texel (0, 1, 3) of the 4 by 4 by 4 that are read back. */
TEST(offsets_count_from_inside_the_border) {
    open_context(1, 1);
    uint32_t texels[4 * 4 * 4] = {0};
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 4, 4, 4, 1, RGBA_WORDS, texels);
    glTexSubImage3D(GL_TEXTURE_3D, 0, -1, 0, 2, 1, 1, 1, RGBA_WORDS, &(uint32_t){0x11223344});
    CHECK_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, -2, 0, 0, 1, 1, 1, RGBA_WORDS, texels), GL_INVALID_VALUE);
    CHECK_ERROR(glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 2, 1, 1, 2, RGBA_WORDS, texels), GL_INVALID_VALUE);
    glGetTexImage(GL_TEXTURE_3D, 0, RGBA_WORDS, texels);
    for (int i = 0; i < 64; i++)
        CHECK_EQUAL(texels[i], i == 3 * 16 + 1 * 4 ? 0x11223344 : 0);
    CHECK_EQUAL(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_BORDER), 1);
}

TEST(bad_definitions_leave_the_image_alone) {
    open_context(1, 1);
    define_image(GL_RGBA, 1, 1, &(uint32_t){0x01020304});
    CHECK_ERROR(define_image(GL_RGBA, -1, 1, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_image(GL_RGBA, INT32_MAX, INT32_MAX, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_image(GL_RGBA32F_ARB, 16384, 16384, NULL), GL_OUT_OF_MEMORY);
    CHECK_ERROR(define_image(5, 1, 1, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_image(GL_DEPTH_COMPONENT, 1, 1, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 15, GL_RGBA, 1, 1, 0, RGBA_WORDS, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 1, RGBA_WORDS, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_CUBE_MAP, 0, GL_RGBA, 1, 1, 0, RGBA_WORDS, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_Y, 0, GL_RGBA, 1, 2, 0, RGBA_WORDS, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage1D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 0, RGBA_WORDS, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, RGBA_WORDS, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, INT32_MAX, 0, 1, 1, RGBA_WORDS, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT32_MAX, INT32_MIN, INT32_MAX, 1), GL_INVALID_VALUE);
    CHECK_EQUAL(texel_at(0, 0), 0x01020304);
}

/* Level 1 may be half as wide as the largest texture, which is 16384. */
TEST(a_proxy_answers_without_an_error_and_outside_lists) {
    open_context(1, 1);
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_LUMINANCE8, 8192, 3, 0, RGBA_WORDS, NULL);
    glEndList();
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 8192);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_LUMINANCE_SIZE), 8);
    CHECK_ERROR(glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_LUMINANCE8, 8193, 3, 0, RGBA_WORDS, NULL), GL_NO_ERROR);
    CHECK_EQUAL(level_parameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
}

TEST(a_list_copies_the_pixels) {
    open_context(1, 1);
    uint32_t color = 0xAABBCCDD;
    glNewList(1, GL_COMPILE);
    define_image(GL_RGBA, 1, 1, &color);
    glEndList();
    color = 0;
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    glCallList(1);
    CHECK_EQUAL(texel_at(0, 0), 0xAABBCCDD);
}

TEST(a_copy_takes_what_lies_inside_the_framebuffer) {
    open_context(2, 2);
    glClearColor(1, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glPixelTransferf(GL_GREEN_BIAS, 0.2f);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, -1, 0, 4, 1, 0);
    for (int x = 0; x < 4; x++)
        CHECK_EQUAL(texel_at(0, x), x == 1 || x == 2 ? 0xFF33FFFF : 0x000000FF);
}

TEST(mipmaps_are_means_and_follow_the_base_level) {
    open_context(1, 1);
    const GLenum formats[] = {GL_RGBA8, GL_RGBA16, GL_RGBA32F_ARB};
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    FOR_EACH(format, formats) {
        define_image(*format, 4, 2, (uint32_t[]){0x40000000, 0x00800000, 0, 0, 0x0000C000, 0x00000020, 0, 0});
        CHECK_EQUAL(texel_at(1, 0), 0x10203008);
        CHECK_EQUAL(texel_at(2, 0), 0x08101804);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 3, 1, 1, 1, RGBA_WORDS, &(uint32_t){0x80808080});
        CHECK_EQUAL(texel_at(2, 0), 0x18202814);
        CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
    }
    /* Half of linear white is 188 in sRGB. */
    define_image(GL_SRGB8_ALPHA8, 2, 1, (uint32_t[]){0xFFFFFFFE, 0});
    CHECK_EQUAL(texel_at(1, 0), 0xBCBCBC7F);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_CUBE_MAP), GL_INVALID_OPERATION);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_RECTANGLE_ARB), GL_INVALID_ENUM);
}

TEST(blocks_decode_as_the_extension_says) {
    open_context(1, 1);
    /* Alpha from 255 to 45 with the indices 0, 1, 2 and 7; then blue and red, with the indices 0 to 3. */
    const uint8_t block[16] = {255, 45, 0x88, 0x0E, 0, 0, 0, 0, 0x1F, 0x00, 0x00, 0xF8, 0xE4, 0, 0, 0};
    const struct {
        GLenum format;
        int bytes;
        uint32_t row[4];
    } kinds[] = {
        {DXT1, 8, {0x0000FFFF, 0xFF0000FF, 0x800080FF, 0x000000FF}},
        {DXT1_ALPHA, 8, {0x0000FFFF, 0xFF0000FF, 0x800080FF, 0x00000000}},
        {DXT3, 16, {0x0000FFFF, 0xFF0000FF, 0x5500AADD, 0xAA005522}},
        {DXT5, 16, {0x0000FFFF, 0xFF00002D, 0x5500AAE1, 0xAA00554B}},
    };
    FOR_EACH(kind, kinds) {
        uint8_t kept[16];
        /* DXT1 has only the colour half of the block. */
        const uint8_t *data = block + 16 - kind->bytes;
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, kind->format, 4, 3, 0, kind->bytes, data);
        for (int x = 0; x < 4; x++)
            CHECK_EQUAL(texel_at(0, x), kind->row[x]);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, kept);
        CHECK(!memcmp(kept, data, kind->bytes));
    }
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 4, 4, 0, 16, block), GL_INVALID_VALUE);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, block), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 3, DXT5, 16, block), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 3, DXT3, 16, block), GL_INVALID_OPERATION);
}

/* DXT1 is opaque, or has one bit of alpha, and then its transparent texels are black. */
static uint32_t as_stored(GLenum format, uint32_t color) {
    if (format == DXT1_ALPHA && (color & 255) < 128) return 0;
    if (format == DXT1_ALPHA || format == DXT1) return color | 255;
    return color;
}

TEST(compression_stays_close_to_a_smooth_picture) {
    open_context(1, 1);
    enum { WIDTH = 61, HEIGHT = 37 };
    static uint32_t picture[WIDTH * HEIGHT], result[WIDTH * HEIGHT];
    for (uint32_t i = 0; i < WIDTH * HEIGHT; i++) {
        uint32_t x = i % WIDTH;
        uint32_t y = i / WIDTH;
        uint32_t red = 4 * x;
        uint32_t green = 255 - 3 * x;
        uint32_t blue = 2 * y;
        uint32_t alpha = 7 * y;
        picture[i] = red << 24 | green << 16 | blue << 8 | alpha;
    }
    const GLenum formats[] = {DXT1, DXT1_ALPHA, DXT3, DXT5};
    FOR_EACH(format, formats) {
        define_image(*format, WIDTH, HEIGHT, picture);
        glGetTexImage(GL_TEXTURE_2D, 0, RGBA_WORDS, result);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            uint32_t expected = as_stored(*format, picture[i]);
            CHECK(color_distance(result[i], expected) <= 8);
        }
    }
    /* 16 by 10 blocks, of 16 bytes each. */
    CHECK_EQUAL(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 16 * 10 * 16);
}

TEST(empty_images_of_every_kind_are_harmless) {
    open_context(1, 1);
    const GLenum formats[] = {GL_RGB, GL_RGBA16, DXT1, DXT5};
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glEnable(GL_TEXTURE_2D);
    const uint32_t texel = 0;
    const struct {
        int width, height;
        const uint32_t *texels;
    } images[] = {{0, 5, NULL}, {5, 0, NULL}, {0, 5, &texel}, {5, 0, &texel}};
    FOR_EACH(format, formats) {
        FOR_EACH(image, images) {
            define_image(*format, image->width, image->height, image->texels);
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 0, 0);
            texel_at(0, 0);
            glRectf(-1, -1, 1, 1);
            CHECK_PIXEL(0, 0, 0xFFFFFFFF);
            CHECK_NO_ERROR();
        }
    }
}
