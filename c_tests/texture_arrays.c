/* Array textures and cube map arrays, and the lookups that GLSL 1.30 adds (OpenGL 3.3, sections 3.8.3 and 3.8.11). */
#include "texture_probe.h"

/* Binds a new texture whose texels count up from 0. */
static void new_counting_texture(GLenum target, int width, int height, int depth) {
    bind_nearest_texture(target);
    if (target == GL_TEXTURE_1D_ARRAY || target == GL_TEXTURE_2D) {
        glTexImage2D(target, 0, GL_R32F, width, height, 0, GL_RED, GL_FLOAT, counting());
    } else {
        glTexImage3D(target, 0, GL_R32F, width, height, depth, 0, GL_RED, GL_FLOAT, counting());
    }
}

/* The next call overwrites the result. */
static const GLfloat *reds(GLenum target, int level) {
    static GLfloat texels[256];
    glGetTexImage(target, level, GL_RED, GL_FLOAT, texels);
    return texels;
}

TEST(the_layer_is_rounded_and_clamped_but_never_filtered) {
    open_probe();
    new_counting_texture(GL_TEXTURE_2D_ARRAY, 2, 1, 3);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    CHECK_LOOKUP("sampler2DArray", "texture(s, vec3(0.5, 0.5, -3))", 0.5);
    CHECK_LOOKUP("sampler2DArray", "texture(s, vec3(0.5, 0.5, 0.49))", 0.5);
    CHECK_LOOKUP("sampler2DArray", "texture(s, vec3(0.5, 0.5, 0.51))", 2.5);
    CHECK_LOOKUP("sampler2DArray", "texture(s, vec3(0.5, 0.5, 1e30))", 4.5);

    new_counting_texture(GL_TEXTURE_1D_ARRAY, 4, 3, 1);
    CHECK_LOOKUP("sampler1DArray", "texture(s, vec2(0.3, 2))", 9);
    CHECK_LOOKUP("sampler1DArray", "texelFetch(s, ivec2(3, 1), 0)", 7);
    CHECK_LOOKUP("sampler1DArray", "textureSize(s, 0), 0, 0", 4, 3);
}

TEST(a_cube_map_array_has_six_layers_for_each_cube) {
    open_probe();
    new_counting_texture(GL_TEXTURE_CUBE_MAP_ARRAY, 1, 1, 12);
    CHECK_LOOKUP("samplerCubeArray", "texture(s, vec4(1, 0, 0, 0))", 0);
    CHECK_LOOKUP("samplerCubeArray", "texture(s, vec4(0, -1, 0, 1))", 9);
    CHECK_LOOKUP("samplerCubeArray", "texture(s, vec4(0, 0, -1, 7))", 11);
    CHECK_LOOKUP("samplerCubeArray", "textureSize(s, 0), 0", 1, 1, 2);

    /* On the edge between +x and +y of the second cube. */
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glTexParameteri(GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    CHECK_LOOKUP("samplerCubeArray", "texture(s, vec4(1, 1, 0, 1))", (6 + 8) / 2);
}

TEST(shadow_lookups_have_a_reference_beside_the_layer) {
    const GLfloat depths[12] = {[7] = 0.5};
    open_probe();
    bind_nearest_texture(GL_TEXTURE_CUBE_MAP_ARRAY);
    glTexImage3D(GL_TEXTURE_CUBE_MAP_ARRAY, 0, GL_DEPTH_COMPONENT32F, 1, 1, 12, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                 depths);
    glTexParameteri(GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    CHECK_LOOKUP("samplerCubeArrayShadow", "texture(s, vec4(-1, 0, 0, 1), 0.4)", 1);
    CHECK_LOOKUP("samplerCubeArrayShadow", "texture(s, vec4(-1, 0, 0, 1), 0.6)", 0);
    CHECK_LOOKUP("samplerCubeArrayShadow", "texture(s, vec4(-1, 0, 0, 0), 0.4)", 0);

    /* The reference is not clamped for floats. */
    glTexParameteri(GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_COMPARE_FUNC, GL_LESS);
    CHECK_LOOKUP("samplerCubeArrayShadow", "texture(s, vec4(1, 0, 0, 0), -0.1)", 1);
    /* A result of one number is not lost to the depth mode. */
    glTexParameteri(GL_TEXTURE_CUBE_MAP_ARRAY, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    CHECK_LOOKUP("samplerCubeArrayShadow", "texture(s, vec4(-1, 0, 0, 1), 0.4)", 1);
}

TEST(offsets_are_added_before_wrapping) {
    open_probe();
    new_counting_texture(GL_TEXTURE_2D, 7, 3, 1);
    CHECK_LOOKUP("sampler2D", "textureOffset(s, vec2(0), ivec2(1, 2))", 15);
    CHECK_LOOKUP("sampler2D", "textureOffset(s, vec2(0), ivec2(-8, 7))", 13);
    CHECK_LOOKUP("sampler2D", "texelFetchOffset(s, ivec2(4, 2), 0, ivec2(-1, -1))", 10);
    CHECK_STATE(GL_MIN_PROGRAM_TEXEL_OFFSET, -8);
    CHECK_STATE(GL_MAX_PROGRAM_TEXEL_OFFSET, 7);
}

TEST(gathering_goes_round_the_square_from_its_upper_left) {
    open_probe();
    new_counting_texture(GL_TEXTURE_2D, 4, 4, 1);
    CHECK_LOOKUP("sampler2D", "textureGather(s, vec2(0.5))", 9, 10, 6, 5);
    CHECK_LOOKUP("sampler2D", "textureGatherOffset(s, vec2(0.5), ivec2(2, -1))", 7, 4, 0, 3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    CHECK_LOOKUP("sampler2D", "textureGather(s, vec2(0, 0.5))", 8, 8, 4, 4);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA);
    CHECK_LOOKUP("sampler2D", "textureGather(s, vec2(0.5))", 1, 1, 1, 1);
}

TEST(a_fetch_out_of_range_gives_zero) {
    open_probe();
    new_counting_texture(GL_TEXTURE_2D_ARRAY, 2, 2, 2);
    CHECK_LOOKUP("sampler2DArray", "texelFetch(s, ivec3(1, 1, 1), 0)", 7, 0, 0, 1);
    CHECK_LOOKUP("sampler2DArray", "texelFetch(s, ivec3(2, 1, 1), 0)", 0, 0, 0, 0);
    CHECK_LOOKUP("sampler2DArray", "texelFetch(s, ivec3(1, -1, 1), 0)", 0, 0, 0, 0);
    CHECK_LOOKUP("sampler2DArray", "texelFetch(s, ivec3(1, 1, 2147483647), 0)", 0, 0, 0, 0);
    CHECK_LOOKUP("sampler2DArray", "texelFetch(s, ivec3(0, 0, 1), 1)", 0, 0, 0, 0);
}

TEST(a_fetch_reaches_mipmaps_that_the_filter_does_not) {
    open_probe();
    new_counting_texture(GL_TEXTURE_2D, 2, 2, 1);
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK_LOOKUP("sampler2D", "texelFetch(s, ivec2(0), 1).r, textureLod(s, vec2(0.75), 1.0).r, 0, 0", 1.5, 3);
}

TEST(the_rows_of_a_1d_array_are_its_layers) {
    open_probe();
    new_counting_texture(GL_TEXTURE_1D_ARRAY, 2, 3, 1);
    glTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 1, 1, 1, 2, GL_RED, GL_FLOAT, (GLfloat[]){20, 30});
    CHECK_VALUES(reds(GL_TEXTURE_1D_ARRAY, 0), 0, 1, 2, 20, 4, 30);

    /* Each row of the framebuffer gets its number. */
    use_shaders(NULL, "void main() { gl_FragColor = vec4(floor(gl_FragCoord.y)); }");
    fill();
    glCopyTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 0, 1, 0, 8, 1, 2);
    CHECK_VALUES(reds(GL_TEXTURE_1D_ARRAY, 0), 0, 1, 8, 20, 9, 30);
    CHECK_NO_ERROR();
}

TEST(mipmaps_keep_the_layers_apart) {
    open_probe();
    new_counting_texture(GL_TEXTURE_1D_ARRAY, 2, 8, 1);
    glGenerateMipmap(GL_TEXTURE_1D_ARRAY);
    CHECK_EQUAL(level_property(GL_TEXTURE_1D_ARRAY, 1, GL_TEXTURE_HEIGHT), 8);
    CHECK_EQUAL(level_property(GL_TEXTURE_1D_ARRAY, 2, GL_TEXTURE_WIDTH), 0);
    CHECK_VALUES(reds(GL_TEXTURE_1D_ARRAY, 1), 0.5, 2.5, 4.5);

    bind_nearest_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_R8, 2, 2, 2);
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 2, 2, 1, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){0, 4, 100, 100});
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    CHECK_NEAR(reds(GL_TEXTURE_2D_ARRAY, 1)[1], 51 / 255.0, 1e-6);
    CHECK_EQUAL(texture_property(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_IMMUTABLE_LEVELS), 2);
    CHECK_NO_ERROR();
}

TEST(each_layer_has_its_own_compressed_blocks) {
    /* RGTC blocks of one value each. */
    GLubyte blocks[3][8] = {{51, 51}, {102, 102}, {153, 153}};
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D_ARRAY);
    glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_COMPRESSED_RED_RGTC1, 1, 1, 3, 0, sizeof blocks, blocks);
    glCompressedTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, 1, 1, 1, GL_COMPRESSED_RED_RGTC1, 8, blocks[0]);
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 1, 1, 1, GL_RED, GL_FLOAT, (GLfloat[]){1});
    CHECK_VALUES_NEAR(reds(GL_TEXTURE_2D_ARRAY, 0), 1e-6, 1, 0.4, 0.2);
    glGetCompressedTexImage(GL_TEXTURE_2D_ARRAY, 0, blocks);
    CHECK_VALUES(blocks[2], 51, 51);
    CHECK_ERROR(glCompressedTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, 8, blocks),
                GL_INVALID_ENUM);
}

static void define_empty(GLenum target, int level, int width, int height, int depth) {
    glTexImage3D(target, level, GL_RGBA8, width, height, depth, 0, GL_RGBA, GL_FLOAT, NULL);
}

TEST(bad_arrays_are_refused) {
    open_context(SIDE, SIDE);
    int most_layers = integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
    CHECK_ERROR(define_empty(GL_TEXTURE_2D_ARRAY, 3, 1, 1, most_layers), GL_NO_ERROR);
    CHECK_ERROR(define_empty(GL_TEXTURE_2D_ARRAY, 0, 1, 1, most_layers + 1), GL_INVALID_VALUE);
    CHECK_ERROR(define_empty(GL_TEXTURE_1D_ARRAY, 0, 1, 1, 1), GL_INVALID_ENUM);
    CHECK_ERROR(define_empty(GL_TEXTURE_CUBE_MAP_ARRAY, 0, 2, 2, 7), GL_INVALID_VALUE);
    CHECK_ERROR(define_empty(GL_TEXTURE_CUBE_MAP_ARRAY, 0, 2, 4, 6), GL_INVALID_VALUE);
    bind_nearest_texture(GL_TEXTURE_2D_ARRAY);
    CHECK_ERROR(glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, GL_R8, 2, 2, 8), GL_INVALID_OPERATION);

    /* A list does not keep a command on a proxy. */
    glNewList(1, GL_COMPILE);
    define_empty(GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 0, 2, 2, 12);
    glEndList();
    CHECK_EQUAL(level_property(GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 0, GL_TEXTURE_DEPTH), 12);
    CHECK_ERROR(define_empty(GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 0, 2, 2, 7), GL_NO_ERROR);
    CHECK_EQUAL(level_property(GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 0, GL_TEXTURE_DEPTH), 0);
}
