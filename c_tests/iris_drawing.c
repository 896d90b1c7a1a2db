/* IRIS GL's colours, matrices, primitives, tests, lighting, objects, text and pixels. */
#include "iris.h"

TEST(colour_map_mode_is_the_default) {
    open_plain_window();
    color(CYAN);
    clear();
    mapcolor(300, 10, 20, 30);
    color(300);
    rectfi(2, 3, 5, 4);
    CHECK_RGB(1, 3, 0x00ffff);
    CHECK_RGB(2, 3, 0x0a141e);
    Colorindex indices[2];
    CHECK_EQUAL(rectread(5, 4, 6, 4, indices), 2);
    CHECK(indices[0] == 300);
    CHECK(indices[1] == CYAN);
}

TEST(colours_come_in_many_types) {
    open_rgb_window();
    c3i(((int[]){1, 2, 3}));
    pnt2i(0, 0);
    c3i(((long[]){4, 5, 6}));
    pnt2s(1, 0);
    c3f((float[]){1, 0, 0.2f});
    pnt(2, 0, 0);
    cpack(0x030201);
    pnti(3, 0, 0);
    RGBcolor(7, 8, 9);
    pnt2(4, 0);
    uint32_t expected[] = {0x010203, 0x040506, 0xff0033, 0x010203, 0x070809};
    for (int x = 0; x < 5; x++)
        CHECK_RGB(x, 0, expected[x]);
}

/* Checks where the current matrix takes a point, after the division by w. */
static void check_maps(float x, float y, float z, const float expected[3]) {
    Matrix matrix;
    getmatrix(matrix);
    float result[4];
    for (int i = 0; i < 4; i++)
        result[i] = x * matrix[0][i] + y * matrix[1][i] + z * matrix[2][i] + matrix[3][i];
    for (int i = 0; i < 3; i++)
        CHECK_NEAR(result[i] / result[3], expected[i], 1e-5);
}

TEST(matrices_take_tenths_of_a_degree) {
    open_plain_window();
    perspective(900, 2, 1, 3);
    check_maps(6, 3, -3, (float[]){1, 1, 1});
    window(0, 1, 0, 2, 1, 3);
    check_maps(0, 2, -1, (float[]){-1, 1, -1});
    mmode(MVIEWING);
    pushmatrix();
    lookat(5, 0, 0, 0, 0, 0, 0);
    check_maps(0, 1, -2, (float[]){2, 1, -5});
    popmatrix();
    polarview(4, 900, 900, 0); /* From +x, with z up. */
    check_maps(1, 2, 3, (float[]){2, 3, -3});
}

TEST(older_figures_include_their_last_pixels) {
    open_rgb_window();
    rectfi(1, 1, 4, 3);
    CHECK_EQUAL(count_drawn_pixels(), 12);
    move2i(0, 10);
    draw2i(5, 10);
    rdr2i(0, 3);
    CHECK_EQUAL(count_drawn_pixels(), 12 + 9);
    pmv2i(10, 0);
    pdr2i(12, 0);
    pdr2i(12, 2);
    pdr2i(10, 2);
    pclos();
    CHECK_EQUAL(count_drawn_pixels(), 21 + 9);
    Icoord square[4][2] = {{20, 0}, {24, 0}, {24, 4}, {20, 4}};
    poly2i(4, square);
    CHECK_EQUAL(count_drawn_pixels(), 30 + 16);
    polf2i(4, square);
    CHECK_EQUAL(count_drawn_pixels(), 30 + 25);
    circi(20, 20, 8);
    CHECK_RGB(20, 20, 0);
    circfi(20, 20, 8);
    CHECK_NEAR(count_drawn_pixels() - 55, M_PI * 8.5 * 8.5, 12);
}

/* Counterclockwise, over 8 x 8 pixels. */
static void draw_fan(void) {
    float fan[5][2] = {{-0.5, -0.5}, {7.5, -0.5}, {7.5, 7.5}, {3.5, 7.5}, {-0.5, 7.5}};
    bgntmesh();
    for (int i = 0; i < 5; i++) {
        if (i > 1) swaptmesh();
        v2f(fan[i]);
    }
    endtmesh();
}

TEST(swaptmesh_makes_a_fan_that_faces_one_way) {
    open_rgb_window();
    frontface(TRUE);
    backface(FALSE);
    draw_fan();
    CHECK_EQUAL(count_drawn_pixels(), 0);
    frontface(FALSE);
    backface(TRUE);
    draw_fan();
    CHECK_EQUAL(count_drawn_pixels(), 64);
}

TEST(depth_stencil_and_blending) {
    open_rgb_window();
    zbuffer(TRUE);
    zclear();
    cpack(0xff0000ff);
    draw_sheet(0.5);
    cpack(0xff00ff00);
    draw_sheet(0);
    CHECK_RGB(9, 9, 0xff0000);

    /* The first four columns get a stencil of 1, and then a fifth of black. */
    zbuffer(FALSE);
    sclear(0);
    stencil(TRUE, 1, SF_NEVER, 0xff, ST_REPLACE, ST_KEEP, ST_KEEP);
    rectf(-1, -1, 3.5, 40);
    stencil(TRUE, 1, SF_EQUAL, 0xff, ST_KEEP, ST_KEEP, ST_KEEP);
    blendfunction(BF_SA, BF_MSA);
    cpack(0x33000000);
    draw_sheet(0);
    CHECK_RED_NEAR(3, 9, 204);
    CHECK_RGB(4, 9, 0xff0000);
}

TEST(patterns_and_line_styles) {
    open_rgb_window();
    deflinestyle(1, 0x000f);
    setlinestyle(1);
    move2i(0, 7);
    draw2i(31, 7);
    CHECK_EQUAL(count_drawn_pixels(), 8);

    /* Two pixels in each of the four tiles of 16 x 16. */
    defpattern(1, 16, (Pattern16){0xc000});
    setpattern(1);
    clear();
    CHECK_EQUAL(count_drawn_pixels(), 8 + 8);
    CHECK_RGB(17, 16, 0xffffff);
}

TEST(lighting_follows_definitions_normals_and_lmcolor) {
    open_rgb_window();
    lmdef(DEFMATERIAL, 1, 0, (float[]){DIFFUSE, 1, 0, 0, AMBIENT, 0, 0, 0, LMNULL});
    lmdef(DEFLIGHT, 1, 0, NULL);
    lmdef(DEFLMODEL, 1, 0, NULL);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
    n3f((float[]){0.8f, 0, 0.6f});
    draw_sheet(0);
    CHECK_RED_NEAR(5, 5, 153);

    /* A change to a bound light acts at once. */
    lmdef(DEFLIGHT, 1, 5, (float[]){LCOLOR, 0.5, 0.5, 0.5, LMNULL});
    draw_sheet(0);
    CHECK_RED_NEAR(5, 5, 76.5);

    /* A colour after the last normal turns lighting off. */
    cpack(0x000010);
    draw_sheet(0);
    CHECK_RGB(5, 5, 0x100000);

    /* Now a colour changes the material instead. */
    lmcolor(LMC_DIFFUSE);
    n3f((float[]){0, 0, 1});
    cpack(100);
    draw_sheet(0);
    CHECK_RED_NEAR(5, 5, 50);
}

TEST(objects_nest_and_can_be_edited) {
    open_plain_window();
    makeobj(1);
    maketag(7);
    color(RED);
    pnt2i(1, 1);
    callobj(1); /* An object that calls itself must not run for ever. */
    closeobj();
    makeobj(2);
    callobj(1);
    callobj(99); /* There is no such object. */
    closeobj();
    CHECK_EQUAL(count_drawn_pixels(), 0);
    callobj(2);
    CHECK_RGB(1, 1, 0xff0000);

    editobj(1);
    objreplace(7);
    color(BLUE);
    closeobj();
    callobj(2);
    CHECK_RGB(1, 1, 0x0000ff);
    CHECK_EQUAL(genobj(), 3);
}

TEST(text_starts_at_cmov_and_advances) {
    open_rgb_window();
    cmov2i(-5, 10);
    charstr("clipped");
    CHECK_EQUAL(count_drawn_pixels(), 0);
    cmov2i(2, 10);
    charstr("H");
    int glyph_pixels = count_drawn_pixels();
    charstr("H");
    CHECK(glyph_pixels > 0);
    CHECK_EQUAL(count_drawn_pixels(), 2 * glyph_pixels);
    /* The second character is a copy of the first, whose cell is 9 pixels wide. */
    for (int y = 0; y < SIDE; y++) {
        for (int x = 2; x < 2 + 9; x++)
            CHECK_EQUAL(pixel_at(x, y), pixel_at(x + strwidth("H"), y));
    }
}

TEST(pixels_go_in_and_out_in_either_width) {
    unsigned long wide[2] = {0xff030201, 0x80060504};
    uint32_t narrow[2];
    open_rgb_window();
    lrectwrite(3, 4, 3, 5, wide);
    CHECK_PIXEL(3, 5, 0x04050680);
    CHECK_EQUAL(lrectread(3, 4, 3, 5, narrow), 2);
    CHECK(narrow[0] == wide[0]);
    CHECK(narrow[1] == wide[1]);
}

TEST(bad_calls_do_no_harm) {
    /* Before there is a window. */
    clear();
    swapbuffers();
    endpolygon();
    winclose(5);
    closeobj();
    open_rgb_window();

    /* Null pointers. */
    v3f(NULL);
    n3f(NULL);
    loadmatrix(NULL);
    getmatrix(NULL);
    getsize(NULL, NULL);
    charstr(NULL);
    polf(-4, NULL);

    /* Calls out of turn. */
    popmatrix();
    popviewport();
    popattributes();
    swaptmesh();
    objdelete(1, 2);

    /* Values out of range. */
    perspective(0, 0, 0, 0);
    rotate(1, 'q');
    lmbind(-1, -1);
    lmdef(DEFLIGHT, 1, 0, (float[]){NAN});
    defpattern(1, 7, NULL);
    zfunction(99);
    blendfunction(-1, 99);
    uint32_t pixel;
    CHECK_EQUAL(lrectread(-32768, -32768, 32767, 32767, &pixel), 0);
    for (int i = 0; i < 100; i++)
        pushmatrix();

    CHECK_NO_ERROR();
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
}
