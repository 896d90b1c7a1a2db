/* What draws see of textures: completeness, priority of targets, parameters, the environment, and changes between
   draws. */
#include "colors.h"
#include "harness.h"

/* The format and type of 0xRRGGBBAA. */
#define RGBA_WORDS GL_RGBA, GL_UNSIGNED_INT_8_8_8_8

/* Gives a level a square image of one colour, of at most 8 by 8 texels. */
static void define_solid(GLenum target, int level, int size, uint32_t color) {
    uint32_t texels[64];
    for (int i = 0; i < 64; i++)
        texels[i] = color;
    glTexImage2D(target, level, GL_RGBA, size, size, 0, RGBA_WORDS, texels);
}

/* Covers pixel (x, 0) with one texture coordinate. */
static void draw_at(int x, float s, float t, float r) {
    glTexCoord3f(s, t, r);
    glRecti(x, 0, x + 1, 1);
}

/* The colour that a white fragment gets with this texture coordinate. It stays white if the unit is disabled. */
static uint32_t looked_up(float s, float t, float r) {
    draw_at(0, s, t, r);
    return pixel_at(0, 0);
}

static void open_textured(void) {
    open_canvas(8, 8);
    glEnable(GL_TEXTURE_2D);
}

TEST(an_incomplete_texture_disables_its_unit) {
    open_textured();
    define_solid(GL_TEXTURE_2D, 0, 4, RED);
    define_solid(GL_TEXTURE_2D, 1, 2, RED);
    CHECK_EQUAL(looked_up(0, 0, 0), WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    CHECK_EQUAL(looked_up(0, 0, 0), RED);
    define_solid(GL_TEXTURE_2D, 1, 3, GREEN);
    CHECK_EQUAL(looked_up(0, 0, 0), WHITE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    CHECK_EQUAL(looked_up(0, 0, 0), GREEN);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, INT32_MAX);
    CHECK_EQUAL(looked_up(0, 0, 0), WHITE);
}

/* Each face has its own number as its colour. While the cube map is incomplete, the 2D texture is not used either. */
TEST(a_cube_map_comes_first_and_needs_all_faces) {
    open_textured();
    define_solid(GL_TEXTURE_2D, 0, 1, RED);
    glEnable(GL_TEXTURE_CUBE_MAP);
    for (uint32_t face = 0; face < 6; face++) {
        CHECK_EQUAL(looked_up(1, 0, 0), WHITE);
        define_solid(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 1, face);
    }
    for (int face = 0; face < 6; face++) {
        float direction[3] = {0.3f, -0.2f, 0.1f};
        direction[face / 2] = face % 2 ? -2 : 2;
        CHECK_EQUAL(looked_up(direction[0], direction[1], direction[2]), face);
    }
}

/* A square of 8 >> level pixels picks that level. The unit's bias of 3 and the texture's of -2 add up to one more. */
TEST(the_size_on_screen_and_the_biases_choose_the_level) {
    open_textured();
    const uint32_t colors[] = {RED, GREEN, BLUE, 0};
    const int corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    for (int level = 0; level < 4; level++)
        define_solid(GL_TEXTURE_2D, level, 8 >> level, colors[level]);
    for (int bias = 0; bias < 2; bias++) {
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 3 * bias);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, -2 * bias);
        for (int level = 0; level < 3; level++) {
            glBegin(GL_QUADS);
            for (int corner = 0; corner < 4; corner++) {
                int x = corners[corner][0];
                int y = corners[corner][1];
                glTexCoord2i(x, y);
                glVertex2i(x * 8 >> level, y * 8 >> level);
            }
            glEnd();
            CHECK_PIXEL(1, 1, colors[level + bias]);
        }
    }
}

/* GL_CLAMP stops at the edge of the texture, half way between the red texel and the border. */
TEST(clamping_blends_with_the_border_colour_or_the_border_texels) {
    open_canvas(8, 8);
    glEnable(GL_TEXTURE_1D);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_BORDER_COLOR, (GLfloat[]){0, 0, 1, 1});
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 1, 0, RGBA_WORDS, &(uint32_t){RED});
    CHECK_EQUAL(looked_up(-3, 0, 0), 0x800080FF);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 3, 1, RGBA_WORDS, (uint32_t[]){GREEN, RED, WHITE});
    CHECK_EQUAL(looked_up(-3, 0, 0), 0x808000FF);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    CHECK_EQUAL(looked_up(-3, 0, 0), GREEN);
}

/* At s = 0.375 the texels 0.2 and 0.6 weigh 3/4 and 1/4. The reference 0.5 is at most the second, and above the
   first. */
TEST(a_shadow_lookup_filters_the_results_of_comparisons) {
    open_textured();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 2, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.2f, 0.6f});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    CHECK_EQUAL(looked_up(0.5f, 0, 0), 0x666666FF);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    CHECK_EQUAL(looked_up(0.375f, 0, 0.5f), 0x404040FF);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
    CHECK_EQUAL(looked_up(0.375f, 0, 0.5f), 0xFFFFFFBF);
}

TEST(each_queued_draw_sees_the_texels_of_its_time) {
    open_textured();
    GLuint framebuffer;
    glBindTexture(GL_TEXTURE_2D, 1);
    define_solid(GL_TEXTURE_2D, 0, 1, RED);
    draw_at(0, 0, 0, 0);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, RGBA_WORDS, &(uint32_t){GREEN});
    draw_at(1, 0, 0, 0);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw_at(2, 0, 0, 0);
    glDeleteTextures(1, &(GLuint){1});
    draw_at(3, 0, 0, 0);
    const uint32_t expected[] = {RED, GREEN, BLUE, WHITE};
    for (int x = 0; x < 4; x++)
        CHECK_PIXEL(x, 0, expected[x]);
}

TEST(popping_restores_bindings_parameters_and_environments) {
    open_textured();
    GLint value;
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindTexture(GL_TEXTURE_3D, 2);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_ALPHA, GL_TEXTURE3);
    glBindTexture(GL_TEXTURE_2D, 0);
    glDeleteTextures(1, &(GLuint){2});
    glActiveTexture(GL_TEXTURE1);
    glPopAttrib();
    CHECK(integer(GL_ACTIVE_TEXTURE) == GL_TEXTURE0 && integer(GL_TEXTURE_BINDING_2D) == 1);
    CHECK(integer(GL_TEXTURE_BINDING_3D) == 0 && !glIsTexture(2));
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, &value);
    CHECK_EQUAL(value, GL_REPEAT);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_SRC1_ALPHA, &value);
    CHECK_EQUAL(value, GL_PREVIOUS);
}

TEST(bad_settings_get_their_errors) {
    open_textured();
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_WRAP_S, GL_REPEAT), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, NAN), GL_INVALID_VALUE);
    CHECK_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA, GL_SRC_COLOR), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE8), GL_INVALID_ENUM);
    CHECK_ERROR(glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3), GL_INVALID_VALUE);
    CHECK_ERROR(glActiveTexture(GL_TEXTURE0 + integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)), GL_INVALID_ENUM);
}
