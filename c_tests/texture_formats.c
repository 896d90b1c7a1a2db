/* Signed normalized, packed float, shared exponent and RGTC formats. Expected values come from the formulas of
   OpenGL 3.3, sections 2.1 and 3.8.3 and appendix C, in doubles. */
#include "texture_probe.h"

/* The value of a float that has no sign, five bits of exponent, and so many of mantissa. */
static double unsigned_float(unsigned bits, int mantissa_bits) {
    int exponent = bits >> mantissa_bits;
    double fraction = ldexp(bits & ((1 << mantissa_bits) - 1), -mantissa_bits);
    if (exponent == 31) return fraction == 0 ? INFINITY : NAN;
    return exponent == 0 ? ldexp(fraction, -14) : ldexp(1 + fraction, exponent - 15);
}

/* The word that a colour becomes in a texture of one texel. */
static GLuint stored_word(GLenum format, GLenum type, float red, float green, float blue) {
    GLuint word = 0;
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGB, GL_FLOAT, (GLfloat[]){red, green, blue});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, type, &word);
    return word;
}

static GLuint packed_floats(float red, float green, float blue) {
    return stored_word(GL_R11F_G11F_B10F, GL_UNSIGNED_INT_10F_11F_11F_REV, red, green, blue);
}

/* The read buffer's colour as it is stored, by way of a texture, since glReadPixels may clamp. */
static const GLfloat *buffer_color(void) {
    static GLfloat color[4];
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, color);
    return color;
}

static void clear_to(float red, float green, float blue, float alpha) {
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

TEST(every_signed_byte_is_looked_up_as_its_fraction_of_127) {
    GLbyte texels[256];
    for (int i = 0; i < COUNT(texels); i++)
        texels[i] = (GLbyte)(i - 128);
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8_SNORM, 64, 1, 0, GL_RGBA, GL_BYTE, texels);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_TYPE), GL_SIGNED_NORMALIZED);
    for (int i = 0; i < COUNT(texels); i++)
        CHECK_NEAR(look_up((i / 4 + 0.5) / 64, 0, 0)[i % 4], fmax(texels[i] / 127.0, -1), 1e-7);
}

TEST(signed_texels_are_clamped_rounded_and_averaged) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    const GLfloat values[] = {-3, -0.25, NAN, 0.75};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_INTENSITY16_SNORM, 2, 2, 0, GL_RED, GL_FLOAT, values);
    GLshort shorts[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_SHORT, shorts);
    CHECK_VALUES(shorts, -32767, -8192, 0, 24575);
    GLubyte bytes[4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, bytes);
    CHECK_VALUES(bytes, 0, 0, 0, 191);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    CHECK_VALUES_NEAR(look_up(0, 0, 0), 1e-4, -0.125, -0.125, -0.125, -0.125);
}

TEST(a_fragment_is_not_negative_when_all_buffers_are_fixed_point) {
    open_canvas(SIDE, SIDE);
    open_color_buffer(GL_RGBA8_SNORM, 0);
    use_shaders(NULL, "void main() { gl_FragColor = vec4(-0.5, 3.0, 0.5, -3.0); }");
    fill();
    CHECK_VALUES_NEAR(buffer_color(), 1.0 / 127, 0, 1, 0.5, 0);
}

TEST(a_signed_buffer_blends_within_its_own_range) {
    const GLenum formats[] = {GL_RGBA8_SNORM, GL_RGBA16_SNORM};
    const double tolerance = 1.0 / 127;
    open_canvas(SIDE, SIDE);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_REVERSE_SUBTRACT);
    glBlendFunc(GL_ONE, GL_ONE);
    use_shaders(NULL, "void main() { gl_FragColor = vec4(0.75, 3.0, 0.75, 0.5); }");
    FOR_EACH(format, formats) {
        GLuint resolved = open_color_buffer(*format, 0);
        open_color_buffer(*format, 4);
        clear_to(0.25, 0.5, -0.5, -0.25);
        glColorMask(1, 1, 1, 0);
        fill();
        glColorMask(1, 1, 1, 1);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
        glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, resolved);
        CHECK_VALUES_NEAR(buffer_color(), tolerance, -0.5, -0.5, -1, -0.25);
    }
    GLint type;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0,
                                          GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, &type);
    CHECK_EQUAL(type, GL_SIGNED_NORMALIZED);
}

TEST(the_signed_components_are_those_of_the_draw_buffer) {
    open_context(SIDE, SIDE);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
    open_color_buffer(GL_RG8_SNORM, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 1, 1, 0, 0);
    open_color_buffer(GL_RGBA16F, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 1, 1, 1, 1);
    open_color_buffer(GL_R11F_G11F_B10F, 0);
    CHECK_STATE(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
}

TEST(every_packed_float_has_its_value_and_takes_those_nearest_to_it) {
    const unsigned infinity = 31 << 6;
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    for (unsigned bits = 0; bits < infinity; bits++) {
        GLuint word = bits | (infinity - 1 - bits) << 11 | bits / 2 << 22;
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R11F_G11F_B10F, 1, 1, 0, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, &word);
        double value = unsigned_float(bits, 6);
        const GLfloat *color = look_up(0, 0, 0);
        CHECK_VALUES(color, value, unsigned_float(infinity - 1 - bits, 6), unsigned_float(bits / 2, 5), 1);
        if (bits == 0) continue;
        double gap = value - unsigned_float(bits - 1, 6);
        CHECK_EQUAL(packed_floats(value - 0.49 * gap, value - 0.51 * gap, 0), bits | (bits - 1) << 11);
    }
    CHECK_EQUAL(packed_floats(-1, 1e9, 1e9), (infinity - 1) << 11 | (infinity / 2 - 1) << 22);
    CHECK_EQUAL(packed_floats(INFINITY, -INFINITY, INFINITY), infinity | infinity / 2 << 22);
    CHECK(isnan(unsigned_float(packed_floats(-NAN, 0, 0), 6)));
}

TEST(a_packed_float_buffer_is_masked_and_blended_without_an_upper_bound) {
    open_canvas(SIDE, SIDE);
    open_color_buffer(GL_R11F_G11F_B10F, 0);
    CHECK_EQUAL(integer(GL_GREEN_BITS), 11);
    CHECK_EQUAL(integer(GL_BLUE_BITS), 10);
    clear_to(8, 3, 5, 0);
    glColorMask(0, 0, 1, 0);
    clear_to(0, 0, 0.5, 0);
    glColorMask(1, 0, 1, 1);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_REVERSE_SUBTRACT);
    glBlendFunc(GL_ONE, GL_ONE);
    fill();
    CHECK_VALUES(buffer_color(), 7, 3, 0, 1);
}

/* The encoding of section 3.8.3. */
static GLuint shared_exponent_word(const GLfloat color[3]) {
    double clamped[3];
    for (int i = 0; i < 3; i++)
        clamped[i] = fmin(fmax(color[i], 0), 65408);
    double largest = fmax(fmax(clamped[0], clamped[1]), clamped[2]);
    int exponent = (int)fmax(-16, floor(log2(largest))) + 16;
    if (floor(ldexp(largest, 24 - exponent) + 0.5) == 512) exponent++;
    GLuint word = (GLuint)exponent << 27;
    for (int i = 0; i < 3; i++)
        word |= (GLuint)floor(ldexp(clamped[i], 24 - exponent) + 0.5) << 9 * i;
    return word;
}

TEST(a_shared_exponent_is_chosen_and_applied_as_specified) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    for (int round = 0; round < 2000; round++) {
        int magnitude = random_below(48) - 28;
        GLfloat color[3];
        for (int i = 0; i < 3; i++)
            color[i] = ldexp(random_below(8) ? random_between(-0.2, 1) : 0.9995, magnitude);
        GLuint word = shared_exponent_word(color);
        CHECK_EQUAL(stored_word(GL_RGB9_E5, GL_UNSIGNED_INT_5_9_9_9_REV, color[0], color[1], color[2]), word);
        const GLfloat *result = look_up(0, 0, 0);
        for (int i = 0; i < 3; i++)
            CHECK_EQUAL(result[i], ldexp(word >> 9 * i & 511, (int)(word >> 27) - 24));
    }
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_SHARED_SIZE), 5);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_BLUE_SIZE), 9);
    open_color_buffer(GL_RGB9_E5, 0);
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNSUPPORTED);
}

TEST(the_packed_float_types_are_only_for_rgb) {
    const GLenum types[] = {GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV};
    open_context(SIDE, SIDE);
    GLuint word;
    FOR_EACH(type, types) {
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, *type, &word), GL_INVALID_OPERATION);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_BGR, *type, &word), GL_INVALID_OPERATION);
        CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGB, *type, &word), GL_NO_ERROR);
    }
}

typedef struct {
    GLenum name;
    int channels;
    int is_signed;
} Rgtc;

static const Rgtc rgtc_formats[] = {
    {.name = GL_COMPRESSED_RED_RGTC1, .channels = 1},
    {.name = GL_COMPRESSED_SIGNED_RED_RGTC1, .channels = 1, .is_signed = 1},
    {.name = GL_COMPRESSED_RG_RGTC2, .channels = 2},
    {.name = GL_COMPRESSED_SIGNED_RG_RGTC2, .channels = 2, .is_signed = 1},
};

/* One of the sixteen values of a channel's eight bytes. */
static double rgtc_value(uint64_t bits, int texel, int is_signed) {
    int first = is_signed ? (int8_t)bits : (uint8_t)bits;
    int second = is_signed ? (int8_t)(bits >> 8) : (uint8_t)(bits >> 8);
    double one = is_signed ? 127 : 255;
    double from = fmax(first / one, -1);
    double to = fmax(second / one, -1);
    int code = bits >> (16 + 3 * texel) & 7;
    if (code < 2) return code == 0 ? from : to;
    if (first > second) return from + (to - from) * (code - 1) / 7;
    if (code < 6) return from + (to - from) * (code - 1) / 5;
    if (code == 7) return 1;
    return is_signed ? -1 : 0;
}

TEST(rgtc_blocks_are_decoded_as_specified_and_kept_as_given) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    FOR_EACH(format, rgtc_formats) {
        double half_step = format->is_signed ? 0.501 / 127 : 0.501 / 255;
        int bytes = 8 * format->channels;
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, format->name, 8, 4, 0, 2 * bytes, NULL);
        for (int round = 0; round < 100; round++) {
            uint64_t block[2];
            FOR_EACH(half, block) {
                *half = (uint64_t)random_bits() << 32 | random_bits();
            }
            /* The one signed byte that is out of range. */
            if (round % 10 == 0) block[0] = (block[0] & ~0xFFull) | 0x80;
            glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 4, 4, format->name, bytes, block);
            for (int texel = 0; texel < 16; texel++) {
                double red = rgtc_value(block[0], texel, format->is_signed);
                double green = format->channels == 2 ? rgtc_value(block[1], texel, format->is_signed) : 0;
                const GLfloat *color = look_up((4.5 + texel % 4) / 8, (0.5 + texel / 4) / 4, 0);
                CHECK_VALUES_NEAR(color, half_step, red, green, 0, 1);
            }
            char kept[32];
            glGetCompressedTexImage(GL_TEXTURE_2D, 0, kept);
            CHECK(!memcmp(kept + bytes, block, bytes));
        }
    }
}

TEST(rgtc_encoding_is_within_half_a_step_of_its_palette) {
    enum { WIDTH = 70, HEIGHT = 7 };
    static GLfloat given[HEIGHT][WIDTH][2];
    static GLfloat stored[HEIGHT][WIDTH][2];
    open_context(SIDE, SIDE);
    FOR_EACH(format, rgtc_formats) {
        double least = format->is_signed ? -1 : 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                given[y][x][0] = least + (1 - least) * x / (WIDTH - 1);
                given[y][x][1] = format->channels == 2 ? 1 - (1 - least) * x / (WIDTH - 1) : 0;
            }
        }
        glTexImage2D(GL_TEXTURE_2D, 0, format->name, WIDTH, HEIGHT, 0, GL_RG, GL_FLOAT, given);
        CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 18 * 2 * 8 * format->channels);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_FLOAT, stored);
        /* A block spans three steps of the gradient, and has seven of its own. Bytes are rounded twice. */
        double tolerance = (1 - least) * (3.0 / (WIDTH - 1) / 7 / 2 + 1.0 / 254);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++)
                CHECK_VALUES_NEAR(stored[y][x], tolerance, given[y][x][0], given[y][x][1]);
        }
    }
}

TEST(rgb10_a2_has_exactly_its_bits) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB10_A2, 1, 1, 0, GL_RGBA, GL_FLOAT, (GLfloat[]){0.1, 0.7, 2, 0.4});
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_BLUE_SIZE), 10);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE), 2);
    CHECK_VALUES_NEAR(look_up(0, 0, 0), 1e-6, 102 / 1023.0, 716 / 1023.0, 1, 1 / 3.0);

    open_color_buffer(GL_RGB10_A2, 0);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    CHECK_VALUES_NEAR(look_up(0, 0, 0), 1e-6, 102 / 1023.0, 1, 1, 1 / 3.0);
}

TEST(rgtc_is_only_for_whole_blocks_of_flat_textures) {
    const GLenum format = GL_COMPRESSED_RED_RGTC1;
    open_context(SIDE, SIDE);
    CHECK_ERROR(glTexImage1D(GL_TEXTURE_1D, 0, format, 4, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, format, 4, 4, 1, 0, 8, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 16, NULL), GL_INVALID_VALUE);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 8, 0, 32, NULL);
    CHECK_ERROR(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 0, 0, 4, 4), GL_INVALID_OPERATION);
    CHECK_ERROR(open_color_buffer(format, 0), GL_INVALID_ENUM);
}
