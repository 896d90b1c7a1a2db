/* IRIS GL's clipplane. */
#include "iris.h"

static float from_column_8[4] = {1, 0, 0, -7.5};

static void use_plane(long index, float *equation) {
    clipplane(index, CP_DEFINE, equation);
    clipplane(index, CP_ON, NULL);
}

TEST(six_planes_are_reported_before_winopen) {
    CHECK(GD_CLIPPLANES == 73);
    CHECK(CP_OFF == 0);
    CHECK(CP_ON == 1);
    CHECK(CP_DEFINE == 2);
    CHECK_EQUAL(getgdesc(GD_CLIPPLANES), 6);
}

TEST(defining_neither_enables_nor_disables) {
    float *unreadable = (float *)8;
    open_rgb_window();
    for (long index = 0; index < 6; index++) {
        clipplane(index, CP_DEFINE, from_column_8);
        CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
        clipplane(index, CP_ON, unreadable);
        CHECK_EQUAL(count_sheet_pixels(), 24 * SIDE);
        clipplane(index, CP_DEFINE, (float[]){0, -1, 0, 3.5});
        CHECK_EQUAL(count_sheet_pixels(), 4 * SIDE);
        clipplane(index, CP_OFF, unreadable);
        CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
    }
}

TEST(an_undefined_plane_and_distance_zero_keep_everything) {
    open_rgb_window();
    clipplane(3, CP_ON, NULL);
    use_plane(0, (float[]){0, 0, 1, 0});
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
}

TEST(the_modelview_at_definition_places_the_plane) {
    open_rgb_window();
    pushmatrix();
    rotate(900, 'z');
    scale(2, 1, 1);
    use_plane(0, from_column_8); /* Now y >= 15. */
    popmatrix();
    ortho(0, SIDE, 0, SIDE, -1, 1);
    translate(3, 3, 0);
    CHECK_EQUAL(count_sheet_pixels(), 17 * SIDE);
    CHECK_RGB(0, 14, 0);
}

TEST(the_projection_has_no_effect) {
    open_rgb_window();
    ortho(100, 500, 0, 1, -1, 1);
    mmode(MPROJECTION);
    use_plane(0, from_column_8);
    mmode(MVIEWING);
    ortho(-0.5, SIDE - 0.5, -0.5, SIDE - 0.5, -1, 1);
    CHECK_EQUAL(count_sheet_pixels(), 24 * SIDE);
}

static int count_lines_with(FILE *file, const char *word) {
    int count = 0;
    char line[200];
    rewind(file);
    while (fgets(line, sizeof line, file)) {
        if (strstr(line, word)) count++;
    }
    return count;
}

TEST(refused_calls_change_nothing_and_say_why_once) {
    FILE *messages = tmpfile();
    int saved_stderr = dup(STDERR_FILENO);
    open_plain_window();
    CHECK_EQUAL(getmmode(), MSINGLE);
    dup2(fileno(messages), STDERR_FILENO);
    for (int repeat = 0; repeat < 3; repeat++) {
        mmode(MSINGLE);
        use_plane(0, from_column_8);
        mmode(MVIEWING);
        use_plane(6, from_column_8);
        use_plane(-1, from_column_8);
        clipplane(0, 3, from_column_8);
        clipplane(0, CP_DEFINE, NULL);
    }
    dup2(saved_stderr, STDERR_FILENO);
    /* One each for the matrix mode, the index, the mode and the equation. */
    CHECK_EQUAL(count_lines_with(messages, "clipplane"), 4);
    CHECK(!glIsEnabled(GL_CLIP_PLANE0));
    CHECK(!glIsEnabled(GL_CLIP_PLANE0 + 6));
    clipplane(0, CP_ON, NULL);
    color(WHITE);
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
}

TEST(planes_work_with_depth_cueing) {
    open_rgb_window();
    use_plane(0, from_column_8);
    lRGBrange(0, 0, 0, 200, 0, 0, 0, getgdesc(GD_ZMAX));
    depthcue(TRUE);
    draw_sheet(0.5);
    CHECK_RGB(7, 5, 0);
    CHECK_RED_NEAR(8, 5, 150);
}

TEST(objects_record_planes) {
    open_rgb_window();
    makeobj(1);
    use_plane(0, from_column_8);
    closeobj();
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
    translate(4, 0, 0);
    callobj(1);
    CHECK_EQUAL(count_sheet_pixels(), 20 * SIDE);
}
