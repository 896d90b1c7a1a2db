/* The textures of OpenGL ES 2.0 and 3.0: formats, copies, mipmaps and completeness. */
#include "es_images.h"

enum { HALF_ONE = 0x3C00, HALF_QUARTER = 0x3400 };

/* Draws the result of a lookup in `image` to the pixel at the origin, and returns that. */
static uint32_t result_of(const char *sampler_type, const char *lookup) {
    char source[256];
    snprintf(source, sizeof source,
             "#extension GL_OES_texture_3D : enable\n"
             "uniform lowp %s image; void main() { gl_FragColor = %s; }",
             sampler_type, lookup);
    use_shaders("void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 2.; }", source);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK_NO_ERROR();
    return pixel_at(0, 0);
}

static uint32_t sampled(void) {
    return result_of("sampler2D", "texture2D(image, vec2(.5))");
}

static void open_with_texture(int major) {
    open_es_context(major, 2, 2);
    bind_nearest_texture(GL_TEXTURE_2D);
}

/* OpenGL ES 2.0, tables 3.4 and 3.12, and the extensions that add to them. */
TEST(unsized_formats_give_their_components) {
    const struct {
        GLenum format;
        GLenum type;
        const void *texel;
        uint32_t color;
    } cases[] = {
        {GL_RGBA, GL_UNSIGNED_BYTE, "\x11\x22\x33\x44", 0x11223344},
        {GL_BGRA_EXT, GL_UNSIGNED_BYTE, "\x11\x22\x33\x44", 0x33221144},
        {GL_RGB, GL_UNSIGNED_BYTE, "\x11\x22\x33", 0x112233FF},
        {GL_RG_EXT, GL_UNSIGNED_BYTE, "\x11\x22", 0x112200FF},
        {GL_RED_EXT, GL_UNSIGNED_BYTE, "\x11", 0x110000FF},
        {GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, "\x11\x22", 0x11111122},
        {GL_LUMINANCE, GL_UNSIGNED_BYTE, "\x11", 0x111111FF},
        {GL_ALPHA, GL_UNSIGNED_BYTE, "\x11", 0x00000011},
        {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, (GLushort[]){0x1234}, 0x11223344},
        {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, (GLushort[]){0x07C0}, 0x00FF0000},
        {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, (GLushort[]){0xF81F}, MAGENTA},
        {GL_LUMINANCE_ALPHA, GL_HALF_FLOAT_OES, (GLushort[]){HALF_ONE, HALF_QUARTER}, 0xFFFFFF40},
        {GL_RG_EXT, GL_FLOAT, (GLfloat[]){0.25f, 1}, 0x40FF00FF},
        {GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, (GLushort[]){0x4040}, 0x404040FF},
        {GL_DEPTH_STENCIL_OES, GL_UNSIGNED_INT_24_8_OES, (GLuint[]){0x404040FF}, 0x404040FF},
    };
    for (int major = 2; major <= 3; major++) {
        open_with_texture(major);
        FOR_EACH(item, cases) {
            define_texel(item->format, item->format, item->type, item->texel);
            CHECK_EQUAL(sampled(), item->color);
        }
    }
}

TEST(the_type_decides_the_precision_of_an_unsized_format) {
    open_with_texture(2);
    define_texel(GL_LUMINANCE, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){-8});
    CHECK_EQUAL(result_of("sampler2D", "texture2D(image, vec2(.5)) / -32."), 0x40404000);
}

/* OpenGL ES 3.0, table 3.2 and section 3.8.3. */
TEST(only_listed_combinations_define_an_image) {
    const struct {
        GLenum internal;
        GLenum format;
        GLenum type;
        GLenum error_in_2;
        GLenum error_in_3;
    } cases[] = {
        {GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION, GL_INVALID_OPERATION},
        {GL_RGBA, GL_BGRA_EXT, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION, GL_INVALID_OPERATION},
        {GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT, GL_INVALID_OPERATION, GL_INVALID_OPERATION},
        {GL_RGBA, GL_RGBA, GL_BYTE, GL_INVALID_ENUM, GL_INVALID_OPERATION},
        {GL_RGBA, GL_GREEN, GL_UNSIGNED_BYTE, GL_INVALID_ENUM, GL_INVALID_ENUM},
        {4, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_VALUE, GL_INVALID_VALUE},
        {GL_LUMINANCE8, GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_INVALID_VALUE, GL_INVALID_VALUE},
        {GL_BGRA8_EXT, GL_BGRA_EXT, GL_UNSIGNED_BYTE, GL_NO_ERROR, GL_NO_ERROR},
        {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_INVALID_VALUE, GL_NO_ERROR},
        {GL_RGBA8, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE, GL_INVALID_OPERATION},
        {GL_RGBA16F, GL_RGBA, GL_FLOAT, GL_INVALID_VALUE, GL_NO_ERROR},
        {GL_RG16, GL_RG, GL_UNSIGNED_SHORT, GL_INVALID_VALUE, GL_NO_ERROR},
        {GL_RGBA32UI, GL_RGBA_INTEGER, GL_INT, GL_INVALID_ENUM, GL_INVALID_OPERATION},
        {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGBA, GL_UNSIGNED_BYTE, GL_NO_ERROR, GL_NO_ERROR},
        {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_ALPHA, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION, GL_INVALID_OPERATION},
        {GL_COMPRESSED_SIGNED_RED_RGTC1, GL_RED, GL_BYTE, GL_INVALID_VALUE, GL_NO_ERROR},
        {GL_ETC1_RGB8_OES, GL_RGB, GL_UNSIGNED_BYTE, GL_INVALID_VALUE, GL_INVALID_VALUE},
    };
    for (int major = 2; major <= 3; major++) {
        open_with_texture(major);
        FOR_EACH(item, cases) {
            GLenum error = major == 2 ? item->error_in_2 : item->error_in_3;
            CHECK_ERROR(define_texel(item->internal, item->format, item->type, NULL), error);
        }
    }
}

TEST(a_hidden_extension_takes_its_formats_along) {
    hide_extensions("-GL_OES_texture_float -GL_EXT_texture_format_BGRA8888 -GL_EXT_texture_norm16");
    open_with_texture(3);
    CHECK_ERROR(define_texel(GL_RGBA, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(define_texel(GL_BGRA_EXT, GL_BGRA_EXT, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_texel(GL_R16, GL_RED, GL_UNSIGNED_SHORT, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_BGRA8_EXT, 1, 1), GL_INVALID_ENUM);
}

TEST(desktop_opengl_lacks_the_formats_of_es) {
    open_context(2, 2);
    CHECK_ERROR(define_texel(GL_BGRA8_EXT, GL_BGRA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_texel(GL_ETC1_RGB8_OES, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(define_texel(GL_RGBA, GL_RGBA, GL_HALF_FLOAT_OES, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_PALETTE4_RGB8_OES, 0, 0, 0, 48, NULL), GL_INVALID_ENUM);
}

static void replace_texel(GLenum format, GLenum type, const void *texel) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, format, type, texel);
}

TEST(a_sub_image_has_the_format_of_its_image) {
    const GLushort packed = 0x1234;
    open_with_texture(3);
    define_texel(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(replace_texel(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, &packed), GL_INVALID_OPERATION);
    define_texel(GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_ERROR(replace_texel(GL_RGB, GL_UNSIGNED_BYTE, "abc"), GL_INVALID_OPERATION);
    CHECK_ERROR(replace_texel(GL_BGRA_EXT, GL_UNSIGNED_BYTE, "abcd"), GL_INVALID_OPERATION);
    replace_texel(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, &packed);
    CHECK_EQUAL(sampled(), 0x11223344);
}

TEST(version_2_unpacks_part_of_an_image_and_packs_only_whole_ones) {
    open_with_texture(2);
    glPixelStorei(GL_UNPACK_ROW_LENGTH_EXT, 4);
    glPixelStorei(GL_UNPACK_SKIP_ROWS_EXT, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS_EXT, 2);
    define_texel(GL_ALPHA, GL_ALPHA, GL_UNSIGNED_BYTE, "\0\1\2\3\4\5\6\7");
    CHECK_EQUAL(sampled(), 6);
    CHECK_ERROR(glPixelStorei(GL_PACK_ROW_LENGTH, 4), GL_INVALID_ENUM);
}

TEST(version_2_has_3d_textures_and_no_depths_in_cube_maps) {
    open_es_context(2, 2, 2);
    bind_nearest_texture(GL_TEXTURE_3D_OES);
    glTexImage3DOES(GL_TEXTURE_3D_OES, 0, GL_ALPHA, 1, 1, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, NULL);
    glTexSubImage3DOES(GL_TEXTURE_3D_OES, 0, 0, 0, 1, 1, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, "\x55");
    CHECK_EQUAL(result_of("sampler3D", "texture3D(image, vec3(.75))"), 0x55);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT,
                             GL_UNSIGNED_SHORT, NULL),
                GL_INVALID_OPERATION);
}

/* OpenGL ES 3.0, section 3.8.13 and table 3.24, against OES_depth_texture. */
TEST(sized_depths_are_red_and_cannot_be_filtered) {
    const GLushort depth = 0x4040;
    open_with_texture(3);
    define_texel(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &depth);
    CHECK_EQUAL(sampled(), 0x400000FF);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    CHECK_EQUAL(sampled(), BLACK);
    define_texel(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &depth);
    CHECK_EQUAL(sampled(), 0x404040FF);
}

TEST(floats_are_filtered_only_with_their_extensions) {
    hide_extensions("-GL_OES_texture_float_linear -GL_OES_texture_half_float_linear");
    for (int major = 2; major <= 3; major++) {
        open_with_texture(major);
        define_texel(GL_LUMINANCE, GL_LUMINANCE, GL_FLOAT, (GLfloat[]){1});
        CHECK_EQUAL(sampled(), WHITE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        CHECK_EQUAL(sampled(), BLACK);
        define_texel(GL_LUMINANCE, GL_LUMINANCE, GL_HALF_FLOAT_OES, (GLushort[]){HALF_ONE});
        CHECK_EQUAL(sampled(), major == 2 ? BLACK : WHITE);
    }
}

/* OpenGL ES 2.0, sections 3.7.1, 3.7.11 and 3.8.2. */
TEST(without_their_extension_other_sizes_neither_repeat_nor_have_mipmaps) {
    hide_extensions("-GL_OES_texture_npot");
    open_with_texture(2);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 3, 1, 0, GL_ALPHA, GL_UNSIGNED_BYTE, "\1\2\3");
    CHECK_EQUAL(sampled(), BLACK);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    CHECK_EQUAL(sampled(), 2);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
    CHECK_ERROR(define_blank_level(1, 3), GL_INVALID_VALUE);
}

TEST(mipmaps_agree_in_their_effective_format) {
    open_with_texture(3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLuint[]){~0u, ~0u});
    define_blank_level(1, 1);
    CHECK_EQUAL(sampled(), WHITE);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, NULL);
    CHECK_EQUAL(sampled(), BLACK);
}

/* OpenGL ES 2.0, section 3.7.8, against 3.0, section 3.8.10.1. The level of detail is 0.25, and the lookup is a
   quarter of the way from a black texel to a white one. */
TEST(magnification_ends_earlier_in_version_3) {
    for (int major = 2; major <= 3; major++) {
        open_with_texture(major);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 2, 1, 0, GL_ALPHA, GL_UNSIGNED_BYTE, (GLubyte[]){0, 200});
        glGenerateMipmap(GL_TEXTURE_2D);
        uint32_t alpha = result_of("sampler2D", "texture2D(image, vec2(.125 + .5 * gl_FragCoord.x, .5), .25)");
        CHECK_EQUAL(alpha, major == 2 ? 50 : 0);
    }
}

/* On the edge between a white face and a black one, half of the weight is on each. */
TEST(cube_maps_are_seamless_from_version_3_on) {
    for (int major = 2; major <= 3; major++) {
        open_es_context(major, 2, 2);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        for (int face = 0; face < 6; face++) {
            GLubyte luminance = face == 0 ? 255 : 0;
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE,
                         GL_UNSIGNED_BYTE, &luminance);
        }
        result_of("samplerCube", "textureCube(image, vec3(1, 0, .999))");
        CHECK_PIXEL_NEAR(0, 0, major == 2 ? WHITE : 0x808080FF, 1);
    }
}

/* OpenGL ES 3.0, section 3.8.10.5. */
TEST(mipmaps_are_generated_for_unsized_formats_and_for_those_that_are_rendered_to_and_filtered) {
    const struct {
        GLenum internal;
        GLenum format;
        GLenum type;
        GLenum error;
    } cases[] = {
        {GL_LUMINANCE, GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_NO_ERROR},
        {GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_NO_ERROR},
        {GL_RGBA32F, GL_RGBA, GL_FLOAT, GL_NO_ERROR},
        {GL_SRGB8, GL_RGB, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
        {GL_R8_SNORM, GL_RED, GL_BYTE, GL_INVALID_OPERATION},
        {GL_R8I, GL_RED_INTEGER, GL_BYTE, GL_INVALID_OPERATION},
        {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, GL_INVALID_OPERATION},
        {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB, GL_UNSIGNED_BYTE, GL_INVALID_OPERATION},
    };
    open_with_texture(3);
    CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION);
    FOR_EACH(item, cases) {
        define_texel(item->internal, item->format, item->type, NULL);
        CHECK_ERROR(glGenerateMipmap(GL_TEXTURE_2D), item->error);
    }
}

/* OpenGL ES 3.0, section 3.8.5. */
TEST(a_copy_may_drop_components_and_changes_nothing_else) {
    const struct {
        GLenum buffer;
        GLenum internal;
        GLenum error;
    } cases[] = {
        {GL_RGBA8, GL_LUMINANCE_ALPHA, GL_NO_ERROR},
        {GL_RGBA8, GL_RG8, GL_NO_ERROR},
        {GL_RGB565, GL_RGB565, GL_NO_ERROR},
        {GL_RGBA16F, GL_R16F, GL_NO_ERROR},
        {GL_RGBA8UI, GL_R8UI, GL_NO_ERROR},
        {GL_RGB8, GL_ALPHA, GL_INVALID_OPERATION},
        {GL_RG8, GL_RGB, GL_INVALID_OPERATION},
        {GL_RGB565, GL_RGB8, GL_INVALID_OPERATION},
        {GL_RGB10_A2, GL_RGBA, GL_INVALID_OPERATION},
        {GL_RGBA8UI, GL_RGBA8I, GL_INVALID_OPERATION},
        {GL_SRGB8_ALPHA8, GL_RGBA8, GL_INVALID_OPERATION},
        {GL_RGBA8, GL_DEPTH_COMPONENT16, GL_INVALID_OPERATION},
        {GL_RGBA8, GL_COMPRESSED_RGB8_ETC2, GL_INVALID_ENUM},
    };
    open_with_texture(3);
    glClearColor(0.2f, 0.4f, 0.6f, 0.8f);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 0, 0, 1, 1, 0);
    CHECK_EQUAL(sampled(), 0x333333CC);

    bind_new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 1, 1);
    FOR_EACH(item, cases) {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, item->buffer, 0, 1, 1);
        CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, item->internal, 0, 0, 1, 1, 0), item->error);
    }
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB8, 0, 1, 1);
    define_blank_level(0, 1);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1), GL_INVALID_OPERATION);
}

TEST(an_image_of_etc1_is_defined_whole_and_in_two_dimensions) {
    const GLenum etc1 = GL_ETC1_RGB8_OES;
    open_with_texture(3);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, etc1, 4, 4, 0, 8, ETC1_BLOCK);
    CHECK_EQUAL(sampled(), ETC1_BLOCK_COLOR);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, etc1, 8, ETC1_BLOCK), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGB, GL_UNSIGNED_BYTE, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, etc1, 4, 4, 1, 0, 8, ETC1_BLOCK), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, etc1, 4, 4), GL_INVALID_ENUM);
}

/* Four of S3TC and one of ETC1. OpenGL ES 3.0 also has the ten of its table 3.19, and four of RGTC. */
TEST(every_compressed_format_is_listed) {
    for (int major = 2; major <= 3; major++) {
        open_es_context(major, 2, 2);
        CHECK_EQUAL(integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS), major == 2 ? 5 : 19);
        CHECK(lists_compressed_format(GL_ETC1_RGB8_OES));
        CHECK(lists_compressed_format(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT));
        CHECK_EQUAL(lists_compressed_format(GL_COMPRESSED_SRGB8_ETC2), major == 3);
    }
}
