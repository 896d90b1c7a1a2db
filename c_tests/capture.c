/* Frames, their files and their figures, as the environment asks for them. */
#include "x_server.h"
#include <dirent.h>

static char folder[] = "/tmp/planegl-capture-XXXXXX", listing[256], messages[512];

/* Runs a program that must succeed, and notes the files that it leaves and what it says. */
static void run(void (*program)(void)) {
    int ends[2], status;
    CHECK(mkdtemp(folder) && chdir(folder) == 0 && pipe(ends) == 0);
    setenv("PLANEGL_CAPTURE", ".", 1);
    if (fork() == 0) {
        dup2(ends[1], STDERR_FILENO);
        program();
        exit(0);
    }
    close(ends[1]);
    CHECK(wait(&status) > 0 && read(ends[0], messages, sizeof messages - 1) >= 0);
    struct dirent **names;
    for (int i = 0, count = scandir(".", &names, NULL, alphasort); i < count; i++)
        if (unlink(names[i]->d_name) == 0) strcat(strcat(listing, names[i]->d_name), " ");
    CHECK(rmdir(folder) == 0 && status == 0);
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

TEST(bad_values_get_a_message) {
    setenv("PLANEGL_SELECT", "2-1", 1);
    setenv("PLANEGL_FRAMES", "many", 1);
    run(flush_twice_a_frame);
    CHECK(strstr(messages, "PLANEGL_SELECT=2-1") && strstr(messages, "PLANEGL_FRAMES=many"));
}
