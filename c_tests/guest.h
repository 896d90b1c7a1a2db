/* What the tests of living in another process share. */
#ifndef GUEST_H
#define GUEST_H

#include "colors.h"
#include "frames.h"

/* A number from a status file, such as VmSize in kilobytes. */
static inline unsigned long status_field(const char *path, const char *format) {
    char line[256];
    unsigned long value = 0;
    FILE *file = fopen(path, "r");
    CHECK(file);
    while (fgets(line, sizeof line, file))
        sscanf(line, format, &value);
    fclose(file);
    return value;
}

static inline void wait_for_success(pid_t child) {
    int status = 1;
    CHECK(waitpid(child, &status, 0) == child);
    CHECK_EQUAL(status, 0);
}

/* Sends two triangles for each of `count` pixels of a square canvas, from pixel number `first` on, between a glBegin
   and a glEnd of the caller's. */
static inline void send_squares(int side, int first, int count) {
    for (int i = first; i < first + count; i++) {
        float x = (float)(i % side);
        float y = (float)(i / side % side);
        glVertex2f(x, y);
        glVertex2f(x + 1, y);
        glVertex2f(x, y + 1);
        glVertex2f(x + 1, y);
        glVertex2f(x + 1, y + 1);
        glVertex2f(x, y + 1);
    }
}

/* Draws over the whole canvas, with enough triangles to give every worker thread something to do. */
static inline void check_canvas_works(int side) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    send_squares(side, 0, side * side);
    glEnd();
    CHECK_EQUAL(count_pixels(side, side, WHITE), side * side);
}

#endif
