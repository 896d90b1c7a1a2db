/* What the C tests share. A file is a program of TEST cases, and each case runs in a process of its own.
   Arguments pick cases by name, and TEST_LEAVE_OUT names cases that must not run. */
#ifndef HARNESS_H
#define HARNESS_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_CASES = 256, SECONDS_BEFORE_HANG = 200 };

static struct {
    const char *name;
    void (*run)(void);
} cases[MAX_CASES];
static int case_count;

#define TEST(function)                                                   \
    static void function(void);                                          \
    __attribute__((constructor)) static void register_##function(void) { \
        cases[case_count].name = #function;                              \
        cases[case_count++].run = function;                              \
    }                                                                    \
    static void function(void)

#define FAIL(...) (fprintf(stderr, "%s:%d: ", __FILE__, __LINE__), fprintf(stderr, __VA_ARGS__), fputc('\n', stderr), _exit(1))
#define CHECK(condition) ((condition) ? (void)0 : FAIL("%s is false", #condition))

#define CHECK_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                          \
        double actual_ = (actual), expected_ = (expected);                                        \
        if (!(actual_ == expected_ || fabs(actual_ - expected_) <= (tolerance)))                  \
            FAIL("%s is %.17g, not %.17g", #actual, actual_, expected_);                          \
    } while (0)
#define CHECK_EQUAL(actual, expected) CHECK_NEAR(actual, expected, 0)

/* Runs a call that must raise exactly this error. */
#define CHECK_ERROR(call, code) \
    do {                        \
        CHECK_NO_ERROR();       \
        call;                   \
        CHECK_EQUAL(glGetError(), code); \
    } while (0)
#define CHECK_NO_ERROR() CHECK_EQUAL(glGetError(), GL_NO_ERROR)

/* Colours are 0xRRGGBBAA. */
#define CHECK_PIXEL_NEAR(x, y, expected, tolerance)                                               \
    do {                                                                                          \
        uint32_t pixel_ = pixel_at(x, y), color_ = (expected);                                    \
        if (color_distance(pixel_, color_) > (tolerance))                                         \
            FAIL("pixel (%d, %d) is %08x, not %08x", (int)(x), (int)(y), pixel_, color_);         \
    } while (0)
#define CHECK_PIXEL(x, y, expected) CHECK_PIXEL_NEAR(x, y, expected, 0)

static inline uint32_t pixel_at(int x, int y) {
    uint32_t pixel = 0;
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &pixel);
    return pixel;
}

static inline int color_distance(uint32_t a, uint32_t b) {
    int largest = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        int difference = abs((int)(a >> shift & 255) - (int)(b >> shift & 255));
        if (difference > largest) largest = difference;
    }
    return largest;
}

static inline GLint integer(GLenum pname) {
    GLint values[16] = {0};
    glGetIntegerv(pname, values);
    return values[0];
}

/* Makes an OSMesa context current, with depth, stencil and accumulation buffers and identity matrices. */
static inline OSMesaContext open_context(int width, int height) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
    CHECK(context && OSMesaMakeCurrent(context, calloc((size_t)width * height, 4), GL_UNSIGNED_BYTE, width, height));
    return context;
}

/* As open_context, with a projection in which coordinates are pixels. */
static inline OSMesaContext open_canvas(int width, int height) {
    OSMesaContext context = open_context(width, height);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, width, 0, height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    return context;
}

/* A seeded generator (SplitMix64), the same on every machine. */
static __thread uint64_t random_state = 1;

static inline uint32_t random_bits(void) {
    uint64_t mixed = random_state += 0x9E3779B97F4A7C15u;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9u;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBu;
    return (uint32_t)((mixed ^ mixed >> 31) >> 32);
}

static inline int random_below(int limit) { return (int)(random_bits() % (uint32_t)limit); }

static inline double random_between(double low, double high) { return low + (high - low) * random_bits() / 4294967296.0; }

static inline int is_picked(const char *name, int argc, char **argv) {
    for (int i = 1; i < argc; i++)
        if (!strcmp(argv[i], name)) return 1;
    return argc == 1;
}

int main(int argc, char **argv) {
    int ran = 0, failures = 0;
    for (int i = 0; i < case_count; i++) {
        if (!is_picked(cases[i].name, argc, argv)) continue;
        if (getenv("TEST_LEAVE_OUT") && strstr(getenv("TEST_LEAVE_OUT"), cases[i].name)) {
            printf("%s: %s is LEFT OUT\n", argv[0], cases[i].name), fflush(stdout);
            continue;
        }
        int status = 1;
        pid_t child = fork();
        if (child == 0) {
            alarm(SECONDS_BEFORE_HANG);
            cases[i].run();
            exit(0);
        }
        waitpid(child, &status, 0);
        if (status != 0) fprintf(stderr, "%s: %s failed with wait status %#x\n", argv[0], cases[i].name, status);
        ran++;
        failures += status != 0;
    }
    printf("%s: %d of %d cases pass\n", argv[0], ran - failures, ran);
    return failures != 0 || ran == 0;
}

#endif
