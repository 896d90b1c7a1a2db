/* ARB_texture_storage and ARB_internalformat_query. */
#include "texture_probe.h"

static void set_level(int level, int side, float value) {
    GLfloat texels[16];
    FOR_EACH(texel, texels) {
        *texel = value;
    }
    glTexSubImage2D(GL_TEXTURE_2D, level, 0, 0, side, side, GL_RED, GL_FLOAT, texels);
}

TEST(storage_defines_its_levels_and_removes_the_others) {
    open_context(SIDE, SIDE);
    bind_nearest_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 3, GL_RGB8, 1, 1, 1, 0, GL_RGB, GL_FLOAT, NULL);
    CHECK_EQUAL(texture_property(GL_TEXTURE_3D, GL_TEXTURE_IMMUTABLE_FORMAT), GL_FALSE);
    glTexStorage3D(GL_TEXTURE_3D, 3, GL_RG16, 13, 2, 8);
    CHECK_EQUAL(texture_property(GL_TEXTURE_3D, GL_TEXTURE_IMMUTABLE_FORMAT), GL_TRUE);
    CHECK_EQUAL(level_property(GL_TEXTURE_3D, 2, GL_TEXTURE_WIDTH), 3);
    CHECK_EQUAL(level_property(GL_TEXTURE_3D, 2, GL_TEXTURE_HEIGHT), 1);
    CHECK_EQUAL(level_property(GL_TEXTURE_3D, 2, GL_TEXTURE_DEPTH), 2);
    CHECK_EQUAL(level_property(GL_TEXTURE_3D, 2, GL_TEXTURE_INTERNAL_FORMAT), GL_RG16);
    CHECK_EQUAL(level_property(GL_TEXTURE_3D, 3, GL_TEXTURE_WIDTH), 0);

    bind_nearest_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_COMPRESSED_RG_RGTC2, 16, 16);
    CHECK_EQUAL(level_property(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 1, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), 64);

    /* A list does not keep the command. */
    bind_nearest_texture(GL_TEXTURE_1D);
    glNewList(1, GL_COMPILE);
    glTexStorage1D(GL_TEXTURE_1D, 1, GL_DEPTH_COMPONENT16, 5);
    glEndList();
    CHECK_EQUAL(level_property(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 5);
    CHECK_NO_ERROR();
}

TEST(bad_storage_is_refused) {
    const GLenum unsized[] = {3, GL_RGBA, GL_DEPTH_STENCIL, GL_SRGB, GL_RG_SNORM, GL_COMPRESSED_RGB, GL_STENCIL_INDEX8};
    open_context(SIDE, SIDE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
    bind_nearest_texture(GL_TEXTURE_2D);
    bind_nearest_texture(GL_TEXTURE_CUBE_MAP);
    bind_nearest_texture(GL_TEXTURE_RECTANGLE);
    FOR_EACH(format, unsized) {
        CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, *format, 4, 4), GL_INVALID_ENUM);
    }
    CHECK_ERROR(glTexStorage1D(GL_TEXTURE_2D, 1, GL_RGBA8, 4), GL_INVALID_ENUM);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_RGBA8, 4, 4), GL_INVALID_ENUM);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4), GL_INVALID_VALUE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, INT32_MAX, 4), GL_INVALID_VALUE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_RGBA8, 4, 2), GL_INVALID_VALUE);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 7, 4), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_RECTANGLE, 2, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA32F, 16384, 16384), GL_OUT_OF_MEMORY);
    CHECK_EQUAL(texture_property(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT), GL_FALSE);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
}

TEST(an_immutable_texture_cannot_be_defined_again) {
    open_context(SIDE, SIDE);
    bind_nearest_texture(GL_TEXTURE_2D);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4);
    glPopAttrib();
    CHECK_ERROR(glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_OPERATION);
    CHECK_ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 0, 0, 2, 2, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, 8, NULL),
                GL_INVALID_OPERATION);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, GL_FALSE), GL_INVALID_ENUM);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
    CHECK_NO_ERROR();
}

TEST(the_range_of_levels_is_clamped_to_the_storage) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_R32F, 4, 4);
    set_level(0, 4, 3);
    set_level(1, 2, 5);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    CHECK_EQUAL(look_up(0, 0, 0)[0], 3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 9);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    CHECK_EQUAL(look_up(0, 0, 0)[0], 5);
    CHECK_EQUAL(texture_property(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL), 1);
    CHECK_EQUAL(texture_property(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL), 1);

    bind_nearest_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 9);
    glTexStorage2D(GL_TEXTURE_2D, 2, GL_R32F, 4, 4);
    set_level(1, 2, 7);
    CHECK_EQUAL(look_up(0, 0, 0)[0], 7);
}

TEST(a_proxy_describes_all_the_levels_or_none) {
    open_context(SIDE, SIDE);
    glTexStorage2D(GL_PROXY_TEXTURE_CUBE_MAP, 4, GL_RGBA8, 8, 8);
    glTexStorage2D(GL_PROXY_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 16, 16);
    CHECK_EQUAL(level_property(GL_PROXY_TEXTURE_CUBE_MAP, 1, GL_TEXTURE_WIDTH), 8);
    CHECK_EQUAL(level_property(GL_PROXY_TEXTURE_CUBE_MAP, 2, GL_TEXTURE_WIDTH), 0);
    glTexStorage2D(GL_PROXY_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 32768, 32768);
    CHECK_EQUAL(level_property(GL_PROXY_TEXTURE_CUBE_MAP, 1, GL_TEXTURE_WIDTH), 0);
    CHECK_NO_ERROR();
}

TEST(the_sample_counts_of_a_format_are_those_that_renderbuffers_get) {
    open_context(SIDE, SIDE);
    GLint answers[2] = {-1, -1};
    glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 0, answers);
    CHECK_VALUES(answers, -1, -1);
    glGetInternalformativ(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, GL_NUM_SAMPLE_COUNTS, 2, answers);
    CHECK_VALUES(answers, 1, -1);
    glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 2, answers);
    open_color_buffer(GL_RGBA8, 2);
    CHECK_VALUES(answers, integer(GL_SAMPLES), -1);
    CHECK_ERROR(glGetInternalformativ(GL_TEXTURE_2D, GL_RGBA8, GL_SAMPLES, 1, answers), GL_INVALID_ENUM);
    CHECK_ERROR(glGetInternalformativ(GL_RENDERBUFFER, GL_COMPRESSED_RGB, GL_SAMPLES, 1, answers), GL_INVALID_ENUM);
    CHECK_ERROR(glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_RED_BITS, 1, answers), GL_INVALID_ENUM);
    CHECK_ERROR(glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, -1, answers), GL_INVALID_VALUE);
}
