/* Sampler objects, swizzles, EXT_texture_sRGB_decode and seamless cube maps. */
#include "colors.h"
#include "texture_probe.h"

/* One step of a byte. */
#define STEP (1 / 255.0)

static GLuint new_sampler(GLenum filter) {
    GLuint sampler;
    glGenSamplers(1, &sampler);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, filter);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, filter);
    return sampler;
}

static double sampler_property(GLuint sampler, GLenum pname) {
    GLfloat values[4] = {-7};
    glGetSamplerParameterfv(sampler, pname, values);
    return values[0];
}

/* A black texel, then a white one. */
static void define_ramp(GLenum target) {
    glTexImage2D(target, 0, GL_LUMINANCE8, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255});
}

TEST(a_sampler_keeps_each_parameter) {
    const struct {
        GLenum pname;
        double initial;
        double other;
    } parameters[] = {
        {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR},
        {GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST},
        {GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP},
        {GL_TEXTURE_WRAP_T, GL_REPEAT, GL_MIRRORED_REPEAT},
        {GL_TEXTURE_WRAP_R, GL_REPEAT, GL_CLAMP_TO_BORDER},
        {GL_TEXTURE_MIN_LOD, -1000, 0.5},
        {GL_TEXTURE_MAX_LOD, 1000, 2.5},
        {GL_TEXTURE_LOD_BIAS, 0, -1.5},
        {GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE},
        {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_NEVER},
        {GL_TEXTURE_MAX_ANISOTROPY, 1, 4},
        {GL_TEXTURE_SRGB_DECODE_EXT, GL_DECODE_EXT, GL_SKIP_DECODE_EXT},
    };
    open_context(SIDE, SIDE);
    GLuint sampler;
    glGenSamplers(1, &sampler);
    FOR_EACH(parameter, parameters) {
        CHECK_EQUAL(sampler_property(sampler, parameter->pname), parameter->initial);
        glSamplerParameterf(sampler, parameter->pname, parameter->other);
        CHECK_EQUAL(sampler_property(sampler, parameter->pname), parameter->other);
        CHECK_EQUAL(texture_property(GL_TEXTURE_2D, parameter->pname), parameter->initial);
    }

    GLint signed_color[4];
    glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, (GLint[]){-1, 2, INT32_MIN, INT32_MAX});
    glGetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, signed_color);
    CHECK_VALUES(signed_color, -1, 2, INT32_MIN, INT32_MAX);
    GLuint unsigned_color[4];
    glSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, (GLuint[]){UINT32_MAX, 2, 0x7F800001, 0});
    glGetSamplerParameterIuiv(sampler, GL_TEXTURE_BORDER_COLOR, unsigned_color);
    CHECK_VALUES(unsigned_color, UINT32_MAX, 2, 0x7F800001, 0);
    GLfloat color[4];
    glSamplerParameteriv(sampler, GL_TEXTURE_BORDER_COLOR, (GLint[]){INT32_MAX, 0, 1 << 30, 0});
    glGetSamplerParameterfv(sampler, GL_TEXTURE_BORDER_COLOR, color);
    CHECK_VALUES_NEAR(color, 1e-6, 1, 0, 0.5, 0);
    CHECK_NO_ERROR();
}

TEST(bad_sampler_calls_are_refused) {
    open_context(SIDE, SIDE);
    GLuint sampler = new_sampler(GL_NEAREST);
    CHECK_ERROR(glGenSamplers(-1, &sampler), GL_INVALID_VALUE);
    CHECK_ERROR(glBindSampler(integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), sampler), GL_INVALID_VALUE);
    CHECK_ERROR(glBindSampler(0, sampler + 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glSamplerParameteri(0, GL_TEXTURE_WRAP_S, GL_CLAMP), GL_INVALID_OPERATION);
    CHECK_ERROR(sampler_property(sampler + 1, GL_TEXTURE_WRAP_S), GL_INVALID_OPERATION);
    CHECK_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_ENUM);
    CHECK_ERROR(sampler_property(sampler, GL_TEXTURE_SWIZZLE_R), GL_INVALID_ENUM);
    CHECK_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    CHECK_ERROR(glSamplerParameteri(sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY, 0.5), GL_INVALID_VALUE);
    CHECK_REFUSED_IN_PRIMITIVE(glBindSampler(0, sampler));
    CHECK_EQUAL(sampler_property(sampler, GL_TEXTURE_MAG_FILTER), GL_NEAREST);
    CHECK_EQUAL(integer(GL_SAMPLER_BINDING), 0);
}

TEST(a_sampler_overrides_the_texture_until_it_is_deleted) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    define_ramp(GL_TEXTURE_2D);
    GLuint sampler = new_sampler(GL_LINEAR);
    CHECK(glIsSampler(sampler));
    CHECK_EQUAL(look_up(0.375, 0, 0)[0], 0);
    glBindSampler(0, sampler);
    CHECK_NEAR(look_up(0.375, 0, 0)[0], 0.25, STEP);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    CHECK_EQUAL(look_up(1.375, 0, 0)[0], 1);
    /* The texture has no mipmaps. */
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    CHECK_VALUES(look_up(0.75, 0, 0), 0, 0, 0, 1);
    glDeleteSamplers(1, &sampler);
    CHECK(!glIsSampler(sampler));
    CHECK_EQUAL(integer(GL_SAMPLER_BINDING), 0);
    CHECK_EQUAL(look_up(0.625, 0, 0)[0], 1);
}

TEST(two_units_sample_one_texture_in_different_ways) {
    open_probe();
    GLuint texture = bind_nearest_texture(GL_TEXTURE_2D);
    define_ramp(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindSampler(1, new_sampler(GL_LINEAR));
    use_shaders(NULL, "uniform sampler2D a, b; void main() { vec2 at = gl_TexCoord[0].st;"
                      "gl_FragColor = vec4(texture2D(a, at).r, texture2D(b, at).r, 0.0, 0.0); }");
    glUniform1i(uniform("b"), 1);
    CHECK_VALUES_NEAR(look_up(0.625, 0, 0), STEP, 1, 0.75);
}

TEST(a_rectangle_texture_is_incomplete_under_a_sampler_that_repeats) {
    open_canvas(SIDE, SIDE);
    define_ramp(GL_TEXTURE_RECTANGLE);
    glEnable(GL_TEXTURE_RECTANGLE);
    GLuint sampler = new_sampler(GL_NEAREST);
    glBindSampler(0, sampler);
    fill();
    CHECK_PIXEL(1, 1, WHITE);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    fill();
    CHECK_PIXEL(1, 1, BLACK);
}

TEST(lists_keep_sampler_commands_and_the_attribute_stack_ignores_them) {
    open_context(SIDE, SIDE);
    GLuint sampler;
    glNewList(1, GL_COMPILE);
    glGenSamplers(1, &sampler);
    glBindSampler(0, sampler);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEndList();
    CHECK_EQUAL(integer(GL_SAMPLER_BINDING), 0);
    CHECK_EQUAL(sampler_property(sampler, GL_TEXTURE_WRAP_S), GL_REPEAT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glCallList(1);
    glPopAttrib();
    CHECK_EQUAL(integer(GL_SAMPLER_BINDING), sampler);
    CHECK_EQUAL(sampler_property(sampler, GL_TEXTURE_WRAP_S), GL_CLAMP);

    char label[8];
    glObjectLabel(GL_SAMPLER, sampler, -1, "clamps");
    glGetObjectLabel(GL_SAMPLER, sampler, sizeof label, NULL, label);
    CHECK(!strcmp(label, "clamps"));
}

TEST(a_swizzle_picks_each_component_of_a_lookup) {
    const GLint sources[] = {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE};
    const struct {
        GLenum format;
        double values[6];
    } textures[] = {
        {GL_RGBA8, {0.2, 0.4, 0.6, 0.8, 0, 1}},
        {GL_RGBA16F, {0.2, 0.4, 0.6, 0.8, 0, 1}},
        {GL_RG8, {0.2, 0.4, 0, 1, 0, 1}},
        {GL_LUMINANCE16_ALPHA16, {0.2, 0.2, 0.2, 0.8, 0, 1}},
    };
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    FOR_EACH(texture, textures) {
        glTexImage2D(GL_TEXTURE_2D, 0, texture->format, 1, 1, 0, GL_RGBA, GL_FLOAT, (GLfloat[]){0.2, 0.4, 0.6, 0.8});
        for (int first = 0; first < COUNT(sources); first++) {
            for (int i = 0; i < 4; i++)
                glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R + i, sources[(first + i) % COUNT(sources)]);
            for (int i = 0; i < 4; i++)
                CHECK_NEAR(look_up(0, 0, 0)[i], texture->values[(first + i) % COUNT(sources)], 1e-3);
        }
        GLfloat stored[4];
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, stored);
        CHECK_NEAR(stored[0], 0.2, 1e-3);
    }
}

TEST(the_texture_environment_sees_swizzled_colours_of_the_same_base_format) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_TEXTURE_2D);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_BLUE, GL_ONE, GL_ALPHA, GL_RED});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0x11, 0x22, 0x33, 0x44});
    fill();
    CHECK_PIXEL(1, 1, 0x33FF4411);
    /* GL_MODULATE leaves alpha alone if the texture has none. */
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0x11, 0x22, 0x33, 0x44});
    fill();
    CHECK_PIXEL(1, 1, 0x33FFFFFF);
}

TEST(a_swizzle_is_set_whole_or_not_at_all_and_is_pushed_with_its_texture) {
    open_context(SIDE, SIDE);
    const GLint last_is_bad[] = {GL_ONE, GL_ONE, GL_ONE, GL_RGBA};
    CHECK_ERROR(glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, last_is_bad), GL_INVALID_ENUM);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_ZERO);
    CHECK_EQUAL(texture_property(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B), GL_ZERO);
    glPopAttrib();
    GLint swizzle[4];
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, swizzle);
    CHECK_VALUES(swizzle, GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA);
}

TEST(skipping_srgb_decoding_reaches_lookups_and_generated_mipmaps) {
    open_probe();
    bind_nearest_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, (GLubyte[]){0, 102});
    const double linear = pow((0.4 + 0.055) / 1.055, 2.4);
    GLubyte mipmap;
    CHECK_NEAR(look_up(0.75, 0, 0)[0], linear, 1e-5);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_UNSIGNED_BYTE, &mipmap);
    CHECK_NEAR(mipmap, 255 * (1.055 * pow(linear / 2, 1 / 2.4) - 0.055), 0.51);

    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    CHECK_NEAR(look_up(0.75, 0, 0)[0], 0.4, 1e-5);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RED, GL_UNSIGNED_BYTE, &mipmap);
    CHECK_EQUAL(mipmap, 51);
    glBindSampler(0, new_sampler(GL_NEAREST));
    CHECK_NEAR(look_up(0.75, 0, 0)[0], linear, 1e-5);
}

TEST(a_seamless_cube_map_mixes_the_faces_at_its_edges_and_corners) {
    /* A face's colour is its direction, moved into [0, 1]. */
    const GLfloat faces[6][3] = {{1, 0.5, 0.5}, {0, 0.5, 0.5}, {0.5, 1, 0.5},
                                 {0.5, 0, 0.5}, {0.5, 0.5, 1}, {0.5, 0.5, 0}};
    const GLenum formats[] = {GL_RGB8, GL_RGB16F};
    open_probe();
    glUseProgram(0);
    glEnable(GL_TEXTURE_CUBE_MAP);
    CHECK(!glIsEnabled(GL_TEXTURE_CUBE_MAP_SEAMLESS));
    FOR_EACH(format, formats) {
        for (int face = 0; face < 6; face++)
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, *format, 1, 1, 0, GL_RGB, GL_FLOAT, faces[face]);
        glDisable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        CHECK_VALUES_NEAR(look_up(1, 0.999, 0), STEP, 1, 0.5, 0.5);
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        /* The 26 directions to the faces, edges and corners, where the faces that meet have equal shares. */
        for (int code = 0; code < 27; code++) {
            const int direction[3] = {code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1};
            int meeting = abs(direction[0]) + abs(direction[1]) + abs(direction[2]);
            if (meeting == 0) continue;
            const GLfloat *color = look_up(direction[0], direction[1], direction[2]);
            for (int axis = 0; axis < 3; axis++)
                CHECK_NEAR(color[axis], 0.5 + 0.5 * direction[axis] / meeting, 2 * STEP);
        }
    }
}
