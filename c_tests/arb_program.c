/* ARB vertex and fragment programs: their objects, their parameters and what they draw. */
#include "checks.h"
#include "colors.h"

enum { VERTEX = GL_VERTEX_PROGRAM_ARB, FRAGMENT = GL_FRAGMENT_PROGRAM_ARB, SIDE = 16 };

static void load_program(GLenum target, const char *text) {
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
}

/* Loads and enables a program, and fails the case if it does not assemble. */
static void use_program(GLenum target, const char *text) {
    load_program(target, text);
    if (glGetError()) FAIL("%s", glGetString(GL_PROGRAM_ERROR_STRING_ARB));
    glEnable(target);
}

static GLint program_property(GLenum target, GLenum pname) {
    GLint value = -1;
    glGetProgramivARB(target, pname, &value);
    return value;
}

static void fill(void) {
    glRecti(0, 0, SIDE, SIDE);
}

TEST(names_get_a_target_when_first_bound) {
    open_canvas(SIDE, SIDE);
    GLuint name;
    glGenProgramsARB(1, &name);
    CHECK(!glIsProgramARB(name));
    glBindProgramARB(VERTEX, name);
    CHECK(glIsProgramARB(name));
    CHECK_ERROR(glBindProgramARB(FRAGMENT, name), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindProgramARB(GL_TEXTURE_2D, name), GL_INVALID_ENUM);
    CHECK_ERROR(glGenProgramsARB(-1, &name), GL_INVALID_VALUE);
    CHECK_EQUAL(program_property(VERTEX, GL_PROGRAM_BINDING_ARB), name);
    glDeleteProgramsARB(1, &name);
    CHECK_EQUAL(program_property(VERTEX, GL_PROGRAM_BINDING_ARB), 0);
    CHECK(!glIsProgramARB(name));
    CHECK_ERROR(program_property(VERTEX, GL_PROGRAM_TEX_INSTRUCTIONS_ARB), GL_INVALID_ENUM);
}

TEST(a_vertex_program_needs_no_position_array) {
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    open_canvas(SIDE, SIDE);
    use_program(VERTEX, "!!ARBvp1.0\nMOV result.position, vertex.attrib[1]; MOV result.color, 1; END");
    glVertexAttribPointerARB(1, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArrayARB(1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_PIXEL(SIDE / 2, SIDE / 2, WHITE);
}

TEST(a_faulty_text_is_located_and_leaves_the_old_one) {
    open_canvas(SIDE, SIDE);
    glEnable(FRAGMENT);
    CHECK_ERROR(glBegin(GL_POINTS), GL_INVALID_OPERATION);
    const char *good = "!!ARBfp1.0\r\nMOV result.color, {0, 1};\r\nEND";
    const char *bad = "!!ARBfp1.0\nMOV result.color, none; END";
    use_program(FRAGMENT, good);
    CHECK_EQUAL(integer(GL_PROGRAM_ERROR_POSITION_ARB), -1);
    CHECK_ERROR(load_program(FRAGMENT, bad), GL_INVALID_OPERATION);
    CHECK_EQUAL(integer(GL_PROGRAM_ERROR_POSITION_ARB), strstr(bad, "none") - bad);
    CHECK(strstr((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "line 2, column 19"));
    char kept[64] = {0};
    glGetProgramStringARB(FRAGMENT, GL_PROGRAM_STRING_ARB, kept);
    CHECK(!strcmp(kept, good));
    fill();
    CHECK_PIXEL(3, 3, GREEN);
}

TEST(each_draw_keeps_the_parameters_of_its_moment) {
    open_canvas(SIDE, SIDE);
    use_program(FRAGMENT, "!!ARBfp1.0 ADD result.color, program.env[7], program.local[1]; END");
    const GLfloat locals[] = {9, 9, 9, 9, 0, 0, 1, 1};
    glProgramLocalParameters4fvEXT(FRAGMENT, 0, 2, locals);
    glProgramEnvParameter4fARB(VERTEX, 7, 1, 1, 1, 1);
    for (int x = 0; x < SIDE; x++) {
        glProgramEnvParameter4dARB(FRAGMENT, 7, x / 15.0, 0, 0, 0);
        glRecti(x, 0, x + 1, SIDE);
    }
    /* A red of x / 15 is x * 0x11 as a byte, and the second local adds blue and alpha. */
    for (uint32_t x = 0; x < SIDE; x++)
        CHECK_PIXEL(x, 5, x * 0x11000000 + BLUE);

    GLint last = program_property(FRAGMENT, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB) - 1;
    CHECK_ERROR(glProgramEnvParameters4fvEXT(FRAGMENT, last, 2, locals), GL_INVALID_VALUE);
    CHECK_ERROR(glProgramEnvParameters4fvEXT(FRAGMENT, ~0u, 2, locals), GL_INVALID_VALUE);
    GLdouble value[4] = {1};
    glGetProgramEnvParameterdvARB(FRAGMENT, last, value);
    CHECK_EQUAL(value[0], 0);
}

TEST(lists_copy_text_and_parameters) {
    open_canvas(SIDE, SIDE);
    char text[] = "!!ARBfp1.0 MOV result.color, program.local[0]; END";
    GLfloat color[] = {1, 0, 1, 1};
    glNewList(1, GL_COMPILE);
    glBindProgramARB(FRAGMENT, 5);
    use_program(FRAGMENT, text);
    glProgramLocalParameters4fvEXT(FRAGMENT, 0, 1, color);
    glEndList();
    text[0] = 0;
    color[0] = 0;
    CHECK(!glIsProgramARB(5));
    glCallList(1);
    fill();
    CHECK_PIXEL(0, 0, MAGENTA);
}

/* ARL rounds down. The extension leaves an address outside the array undefined, and PlaneGL clamps it. */
TEST(relative_addresses_stay_within_their_array) {
    open_canvas(SIDE, SIDE);
    use_program(VERTEX,
                "!!ARBvp1.0 OPTION ARB_position_invariant; ADDRESS a; PARAM colors[] = { {1}, {0, 1}, {0, 0, 1} };"
                "ARL a.x, vertex.attrib[1].x; MOV result.color, colors[a.x + 1]; END");
    const struct {
        float address;
        uint32_t color;
    } draws[] = {
        {-0.5f, RED}, {0.9f, GREEN}, {1, BLUE}, {1e9f, BLUE}, {-1e30f, RED}, {NAN, RED},
    };
    FOR_EACH(draw, draws) {
        glVertexAttrib1fARB(1, draw->address);
        fill();
        CHECK_PIXEL(8, 8, draw->color);
    }
}

/* Draws with `state.<binding>` as the colour. */
static void check_binding(const char *binding, uint32_t expected) {
    char text[200];
    snprintf(text, sizeof text, "!!ARBvp1.0 OPTION ARB_position_invariant; MOV result.color, state.%s; END", binding);
    use_program(VERTEX, text);
    fill();
    CHECK_PIXEL_NEAR(8, 8, expected, 1);
}

/* The colours are the values that ARB_vertex_program's tables of bindings give, clamped to bytes. For example, the half
   vector between +x and +z is (0.707, 0, 0.707), and the cosine of the cutoff, 0.5, is the direction's w. */
TEST(state_bindings_follow_the_context) {
    open_canvas(SIDE, SIDE);
    glLightfv(GL_LIGHT2, GL_DIFFUSE, (GLfloat[]){0.5, 1, 0.25, 0});
    glLightfv(GL_LIGHT2, GL_POSITION, (GLfloat[]){3, 0, 0, 0});
    glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 60);
    glMaterialfv(GL_BACK, GL_DIFFUSE, (GLfloat[]){1, 0.2, 1, 0.6});
    glMatrixMode(GL_MATRIX3_ARB);
    glTranslatef(-1, 0, 0);
    glScalef(2, 4, 1);
    check_binding("lightprod[2].back.diffuse", 0x80334099);
    check_binding("light[2].half", 0xB400B4FF);
    check_binding("light[2].spot.direction", 0x00000080);
    check_binding("lightmodel.back.scenecolor", 0x0A0A0A99);
    check_binding("matrix.program[3].inverse.row[0]", 0x80000080);
    check_binding("matrix.program[3].invtrans.row[3]", 0x800000FF);
    glEnable(GL_COLOR_MATERIAL);
    glColor4f(0, 1, 0, 1);
    check_binding("material.diffuse", GREEN);
    glColor4f(0, 0, 1, 1);
    fill();
    CHECK_PIXEL(8, 8, BLUE);
}

/* Columns left of 5 are killed. Linear fog at a distance of 0.2 keeps 0.8 of the clamped red and adds 0.2 of blue. */
TEST(fragments_are_killed_fogged_and_given_depths) {
    open_canvas(SIDE, SIDE);
    use_program(FRAGMENT, "!!ARBfp1.0 OPTION ARB_fog_linear; TEMP t; SUB t, fragment.position.x, 5; KIL t;"
                          "MOV result.color, {2, 0, 0, 1}; MOV result.depth, 0.25; END");
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 1, 0});
    glTranslatef(0, 0, -0.2f);
    fill();
    CHECK_PIXEL(4, 8, 0);
    CHECK_PIXEL_NEAR(5, 8, 0xCC0033FF, 1);
    GLfloat depths[2];
    glReadPixels(4, 8, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    CHECK_EQUAL(depths[0], 1);
    CHECK_NEAR(depths[1], 0.25, 1e-6);
}

/* s / q is 3 / 4, which is in the second texel. Until the filter needs no mipmaps the texture is incomplete, and so
   black. */
TEST(lookups_project_and_ignore_the_enables) {
    open_canvas(SIDE, SIDE);
    use_program(FRAGMENT, "!!ARBfp1.0 TXP result.color, program.local[0], texture[3], 2D; END");
    glProgramLocalParameter4fARB(FRAGMENT, 0, 3, 1, 0, 4);
    glActiveTexture(GL_TEXTURE3);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8,
                 (GLuint[]){0x11223344, 0x55667788});
    fill();
    CHECK_PIXEL(8, 8, BLACK);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    fill();
    CHECK_PIXEL(8, 8, 0x55667788);
}

/* The texel's alpha of 4 is kept by floats and clamped to 1 by bytes. A quarter of it becomes the red. */
TEST(one_program_serves_byte_and_float_textures_in_turn) {
    open_canvas(SIDE, SIDE);
    use_program(FRAGMENT,
                "!!ARBfp1.0 TEMP t; TEX t, fragment.texcoord, texture, 2D; MUL result.color, t.abgr, 0.25; END");
    for (int turn = 0; turn < 4; turn++) {
        int is_float = turn % 2;
        GLenum format = is_float ? GL_RGBA32F_ARB : GL_RGBA8;
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, (GLfloat[]){0.8, 0.4, 0, 4});
        fill();
        CHECK_PIXEL_NEAR(8, 8, is_float ? 0xFF001A33 : 0x40001A33, 1);
    }
}

/* Pixel (3, 5) is in row 10 from the top. */
TEST(options_move_the_origin_and_the_centres_of_pixels) {
    open_canvas(SIDE, SIDE);
    use_program(FRAGMENT, "!!ARBfp1.0 OPTION ARB_fragment_coord_origin_upper_left;"
                          "OPTION ARB_fragment_coord_pixel_center_integer;"
                          "MUL result.color, fragment.position, {0.2, 0.02, 0, 1}; END");
    fill();
    CHECK_PIXEL(3, 5, 0x993300FF);
}
