/* ETC2 and EAC (ARB_ES3_compatibility). The blocks and their texels are worked out from OpenGL ES 3.0, appendix C.1. */
#include "texture_probe.h"

enum { TEXELS = 16 };

/* Defines a texture of one block, of one word or two. */
static void upload_block(GLenum format, int word_count, const uint64_t *words) {
    uint64_t big_endian[2];
    for (int i = 0; i < word_count; i++)
        big_endian[i] = __builtin_bswap64(words[i]);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, 8 * word_count, big_endian);
    CHECK_NO_ERROR();
}

/* The texels as 0xRRGGBBAA, row by row. The next call overwrites them. */
static const uint32_t *colors(void) {
    static uint32_t texels[TEXELS];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    return texels;
}

/* Decodes a block of colours in which each texel has the number of its column as its index. */
static const uint32_t *decode_colors(GLenum format, uint32_t high_half) {
    const uint64_t indices = 0xFF00F0F0;
    upload_block(format, 1, (uint64_t[]){(uint64_t)high_half << 32 | indices});
    return colors();
}

TEST(each_half_of_a_block_has_a_colour_and_a_table) {
    open_context(SIDE, SIDE);
    /* Individual: (238, 51, 136) with table 2 on the left, and (17, 34, 51) with table 0 on the right. */
    CHECK_VALUES(decode_colors(GL_COMPRESSED_RGB8_ETC2, 0xE1328340), 0xF73C91FF, 0xFF50A5FF, 0x0F2031FF, 0x091A2BFF);
    /* Differential and flipped: (231, 33, 24) with table 2 in the first rows, and (198, 49, 24) with table 0. */
    const uint32_t *texels = decode_colors(GL_COMPRESSED_RGB8_ETC2, 0xE4221843);
    CHECK_VALUES(texels, 0xF02A21FF, 0xFF3E35FF, 0xDE180FFF, 0xCA0400FF);
    CHECK_VALUES(texels + 8, 0xC8331AFF, 0xCE3920FF, 0xC42F16FF, 0xBE2910FF);
}

TEST(a_step_that_overflows_selects_another_mode) {
    open_context(SIDE, SIDE);
    /* T: (221, 17, 136) and (68, 204, 221), at a distance of 32. */
    CHECK_VALUES(decode_colors(GL_COMPRESSED_RGB8_ETC2, 0xF9184CDB), 0xDD1188FF, 0x64ECFDFF, 0x44CCDDFF, 0x24ACBDFF);
    /* H: (221, 17, 136) and (68, 204, 221). The first is the greater, so the distance is 32 again. */
    CHECK_VALUES(decode_colors(GL_COMPRESSED_RGB8_ETC2, 0x681C266E), 0xFD31A8FF, 0xBD0068FF, 0x64ECFDFF, 0x24ACBDFF);
    /* Planar: black at the origin, with red growing along x and blue along y. */
    upload_block(GL_COMPRESSED_RGB8_ETC2, 1, (uint64_t[]){0x0000047F0000003F});
    CHECK_VALUES(colors(), 0x000000FF, 0x400000FF, 0x800000FF, 0xBF0000FF, 0x000040FF);
    CHECK_EQUAL(colors()[15], 0xBF00BFFF);
}

TEST(a_block_that_is_not_opaque_has_holes) {
    const GLenum format = GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2;
    open_context(SIDE, SIDE);
    CHECK_VALUES(decode_colors(format, 0xE4221843), 0xF02A21FF, 0xFF3E35FF, 0xDE180FFF, 0xCA0400FF);
    CHECK_VALUES(decode_colors(format, 0xE4221841), 0xE72118FF, 0xFF3E35FF, 0, 0xCA0400FF);
    CHECK_VALUES(decode_colors(format, 0xF9184CD9), 0xDD1188FF, 0x64ECFDFF, 0, 0x24ACBDFF);
}

/* A block with table 13 whose second texel has the entry -10, and the others the entry 0. */
static uint64_t eac_block(uint8_t base, int multiplier) {
    const uint64_t indices = 04444344444444444;
    return (uint64_t)base << 56 | (uint64_t)multiplier << 52 | 13ull << 48 | indices;
}

TEST(eac_adds_a_multiple_of_a_table_entry_to_its_base) {
    open_context(SIDE, SIDE);
    upload_block(GL_COMPRESSED_RGBA8_ETC2_EAC, 2, (uint64_t[]){eac_block(103, 2), 0});
    CHECK_VALUES(colors(), 0x02020200 + 103, 0x02020200 + 83);

    GLushort shorts[2 * TEXELS];
    upload_block(GL_COMPRESSED_RG11_EAC, 2, (uint64_t[]){eac_block(103, 2), eac_block(103, 0)});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_UNSIGNED_SHORT, shorts);
    CHECK_VALUES(shorts + 2, 668 << 5 | 668 >> 6, 818 << 5 | 818 >> 6);

    GLshort signed_shorts[2 * TEXELS];
    upload_block(GL_COMPRESSED_SIGNED_RG11_EAC, 2, (uint64_t[]){eac_block(60, 0), eac_block(-128, 1)});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RG, GL_SHORT, signed_shorts);
    CHECK_VALUES(signed_shorts + 1, -(1016 << 5 | 1016 >> 5), 15054, -32767);
}

TEST(texels_are_compressed_to_near_their_values) {
    const struct {
        GLenum format;
        int channels;
        double least;
    } formats[] = {
        {GL_COMPRESSED_RGB8_ETC2, 3, 0},        {GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, 3, 0},
        {GL_COMPRESSED_R11_EAC, 1, 0},          {GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, 4, 0},
        {GL_COMPRESSED_SIGNED_RG11_EAC, 2, -1},
    };
    open_context(SIDE, SIDE);
    FOR_EACH(kind, formats) {
        for (int round = 0; round < 50; round++) {
            /* A colour that grows brighter from texel to texel, and is opaque enough to make no hole. */
            GLfloat given[TEXELS][4];
            GLfloat stored[TEXELS][4];
            for (int channel = 0; channel < 4; channel++) {
                double start = random_between(channel == 3 ? 0.6 : kind->least, 0.84);
                for (int i = 0; i < TEXELS; i++)
                    given[i][channel] = start + 0.01 * i;
            }
            glTexImage2D(GL_TEXTURE_2D, 0, kind->format, 4, 4, 0, GL_RGBA, GL_FLOAT, given);
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, stored);
            for (int i = 0; i < TEXELS * kind->channels; i++)
                CHECK_NEAR(stored[i % TEXELS][i / TEXELS], given[i % TEXELS][i / TEXELS], 0.05);
        }
    }
    const uint32_t with_holes[TEXELS] = {[1] = 0x8442C6FF, [14] = 0x8442C6FF};
    glTexImage2D(GL_TEXTURE_2D, 0, formats[1].format, 4, 4, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, with_holes);
    CHECK(memcmp(colors(), with_holes, sizeof with_holes) == 0);
}

TEST(etc_is_only_for_whole_blocks_of_flat_images) {
    const GLenum format = GL_COMPRESSED_RGB8_ETC2;
    const GLubyte blocks[32] = {0};
    open_context(SIDE, SIDE);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 5, 5, 0, 31, blocks), GL_INVALID_VALUE);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 5, 5, 0, 32, blocks), GL_NO_ERROR);
    CHECK_ERROR(glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 4, 4, format, 8, blocks), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format, 4, 4, 4, 0, 32, blocks), GL_NO_ERROR);
    CHECK_ERROR(glCompressedTexImage3D(GL_TEXTURE_3D, 0, format, 4, 4, 4, 0, 32, blocks), GL_INVALID_OPERATION);
}
