/* What each loader's program does once it has a context. Include it after the loader's own header. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition)                                                                                             \
    do {                                                                                                               \
        if (!(condition)) {                                                                                            \
            fprintf(stderr, "%s:%d: %s is false\n", __FILE__, __LINE__, #condition);                                   \
            exit(1);                                                                                                   \
        }                                                                                                              \
    } while (0)

static void begin_picture(void) {
    REQUIRE(strncmp((const char *)glGetString(GL_RENDERER), "PlaneGL", 7) == 0);
    /* A loader may have probed for later versions. */
    glGetError();
    glViewport(0, 0, 2, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void require_right_half(void) {
    GLubyte pixels[2][4];
    glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    REQUIRE(pixels[0][0] == 0);
    REQUIRE(pixels[1][0] == 255);
    REQUIRE(glGetError() == GL_NO_ERROR);
}

/* The left half of a rectangle is clipped away. */
static inline void check_rendering(void) {
    begin_picture();
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    glRectf(-1, -1, 1, 1);
    require_right_half();
}
