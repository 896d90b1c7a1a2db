/* Frames, their files and their figures, as the environment asks for them. */
#include "x_server.h"
#include <dirent.h>

/* The names of the files that a program has left, each followed by a space. */
static char listing[256];
/* What it has said on standard error. */
static char messages[512];

static void list_and_remove_files(void) {
    struct dirent **entries;
    int count = scandir(".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (unlink(entries[i]->d_name) != 0) continue;
        strcat(listing, entries[i]->d_name);
        strcat(listing, " ");
    }
}

/* Runs a program that must succeed, in a new folder, and fills `listing` and `messages`. */
static void run(void (*program)(void)) {
    char folder[] = "/tmp/planegl-capture-XXXXXX";
    CHECK(mkdtemp(folder));
    CHECK_EQUAL(chdir(folder), 0);
    setenv("PLANEGL_CAPTURE", ".", 1);

    int ends[2];
    CHECK_EQUAL(pipe(ends), 0);
    if (fork() == 0) {
        dup2(ends[1], STDERR_FILENO);
        program();
        exit(0);
    }
    close(ends[1]);
    int status;
    CHECK(wait(&status) > 0);
    CHECK(read(ends[0], messages, sizeof messages - 1) >= 0);

    list_and_remove_files();
    CHECK_EQUAL(rmdir(folder), 0);
    CHECK_EQUAL(status, 0);
}

static void swap_for_ever(void) {
    Window window = open_glx_window(True, 8, 8);
    for (;;) {
        draw_halves();
        glFinish();
        glEnable(0);
        glXSwapBuffers(display, window);
    }
}

TEST(swaps_are_selected_counted_and_limited) {
    setenv("PLANEGL_SELECT", "1,4-9", 1);
    setenv("PLANEGL_FRAMES", "5", 1);
    setenv("PLANEGL_STATS", "1", 1);
    run(swap_for_ever);
    CHECK(strcmp(listing, "frame-000001.png frame-000004.png frame-000005.png ") == 0);
    CHECK(strstr(messages, ": 5 frames") && strstr(messages, " 5 GL errors"));
}

static void flush_twice_a_frame(void) {
    open_context(8, 8);
    glFlush();
    for (int frame = 0; frame < 2; frame++) {
        clear_to(RED);
        glFlush();
        glFinish();
    }
}

TEST(a_flush_is_a_frame_if_something_was_drawn) {
    setenv("PLANEGL_CONTEXT_MARK", "mark", 1);
    run(flush_twice_a_frame);
    CHECK(strcmp(listing, "frame-000001.png frame-000002.png mark ") == 0);
    CHECK(!*messages);
}

static void draw_orange(GLenum type) {
    static float pixels[4][4];
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, type, 2, 2));
    clear_to(0xFF9933);
    glFinish();
}

static void compare_frames_of_each_type(void) {
    draw_orange(GL_UNSIGNED_BYTE);
    draw_orange(GL_UNSIGNED_SHORT);
    draw_orange(GL_FLOAT);
    CHECK_EQUAL(system("cmp frame-000001.png frame-000002.png && cmp frame-000001.png frame-000003.png"), 0);
}

TEST(shorts_and_floats_are_captured_as_bytes_are) {
    run(compare_frames_of_each_type);
}

TEST(bad_values_get_a_message) {
    setenv("PLANEGL_SELECT", "2-1", 1);
    setenv("PLANEGL_FRAMES", "many", 1);
    run(flush_twice_a_frame);
    CHECK(strstr(messages, "PLANEGL_SELECT=2-1") && strstr(messages, "PLANEGL_FRAMES=many"));
}
