/* Checks of several numbers at once, and of queries in every type. */
#ifndef CHECKS_H
#define CHECKS_H

#include "harness.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* A loop in which `item` points at each element in turn. */
#define FOR_EACH(item, array) for (__typeof__(&(array)[0]) item = (array); item < (array) + COUNT(array); item++)

/* No command accepts this value. */
enum { BAD_ENUM = 0x7FFF };

/* Compares the start of the array `actual` with the listed numbers. */
#define CHECK_VALUES_NEAR(actual, tolerance, ...)                                                                      \
    do {                                                                                                               \
        const double list_[] = {__VA_ARGS__};                                                                          \
        for (int i_ = 0; i_ < COUNT(list_); i_++)                                                                      \
            CHECK_NEAR((actual)[i_], list_[i_], tolerance);                                                            \
    } while (0)
#define CHECK_VALUES(actual, ...) CHECK_VALUES_NEAR(actual, 0, __VA_ARGS__)

static inline void check_numbers(const char *name, const double *actual, const double *expected, int count) {
    for (int i = 0; i < count; i++) {
        if (!(fabs(actual[i] - expected[i]) <= 1e-6)) FAIL("%s[%d] is %.9g, not %.9g", name, i, actual[i], expected[i]);
    }
}

static inline void check_state(const char *name, GLenum pname, const double *expected, int count) {
    double actual[16] = {0};
    CHECK_NO_ERROR();
    glGetDoublev(pname, actual);
    if (glGetError() != GL_NO_ERROR) FAIL("%s cannot be queried", name);
    check_numbers(name, actual, expected, count);
}

/* Compares what glGetDoublev gives with the listed numbers. */
#define CHECK_STATE(pname, ...) check_state(#pname, pname, (double[]){__VA_ARGS__}, COUNT(((double[]){__VA_ARGS__})))

/* Runs a call that must be refused between glBegin and glEnd. */
#define CHECK_REFUSED_IN_PRIMITIVE(call)                                                                               \
    do {                                                                                                               \
        CHECK_NO_ERROR();                                                                                              \
        glBegin(GL_POINTS);                                                                                            \
        call;                                                                                                          \
        glEnd();                                                                                                       \
        CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);                                                               \
    } while (0)

static inline void set_capability(GLenum cap, int is_on) {
    if (is_on) {
        glEnable(cap);
    } else {
        glDisable(cap);
    }
}

/* Binds a new texture with nearest filters. */
static inline GLuint bind_nearest_texture(GLenum target) {
    GLuint name = bind_new_texture(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return name;
}

#endif
