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
#include <stdarg.h>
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

/* Starts the definition of a case, and adds it to `cases` before main runs. */
#define TEST(function)                                                                                                 \
    static void function(void);                                                                                        \
    __attribute__((constructor)) static void register_##function(void) {                                               \
        cases[case_count].name = #function;                                                                            \
        cases[case_count].run = function;                                                                              \
        case_count++;                                                                                                  \
    }                                                                                                                  \
    static void function(void)

__attribute__((noreturn, format(printf, 3, 4))) static inline void fail_case_at(const char *file, int line,
                                                                                const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", file, line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _exit(1);
}

/* Ends the case with a message, given as to printf. */
#define FAIL(...) fail_case_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL("%s is false", #condition))

#define CHECK_NEAR(actual, expected, tolerance)                                                                        \
    do {                                                                                                               \
        double actual_ = (actual);                                                                                     \
        double expected_ = (expected);                                                                                 \
        if (!(actual_ == expected_ || fabs(actual_ - expected_) <= (tolerance)))                                       \
            FAIL("%s is %.17g, not %.17g", #actual, actual_, expected_);                                               \
    } while (0)
#define CHECK_EQUAL(actual, expected) CHECK_NEAR(actual, expected, 0)

/* Runs a call that must raise exactly this error. */
#define CHECK_ERROR(call, code)                                                                                        \
    do {                                                                                                               \
        CHECK_NO_ERROR();                                                                                              \
        call;                                                                                                          \
        CHECK_EQUAL(glGetError(), code);                                                                               \
    } while (0)
#define CHECK_NO_ERROR() CHECK_EQUAL(glGetError(), GL_NO_ERROR)

/* Colours are 0xRRGGBBAA. */
#define CHECK_PIXEL_NEAR(x, y, expected, tolerance)                                                                    \
    do {                                                                                                               \
        uint32_t pixel_ = pixel_at(x, y);                                                                              \
        uint32_t color_ = (expected);                                                                                  \
        if (color_distance(pixel_, color_) > (tolerance))                                                              \
            FAIL("pixel (%d, %d) is %08x, not %08x", (int)(x), (int)(y), pixel_, color_);                              \
    } while (0)
#define CHECK_PIXEL(x, y, expected) CHECK_PIXEL_NEAR(x, y, expected, 0)

/* It reads bytes, as every OpenGL ES can too. */
static inline uint32_t pixel_at(int x, int y) {
    GLubyte bytes[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    return (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

/* The largest difference in any of the four channels. */
static inline int color_distance(uint32_t a, uint32_t b) {
    int largest = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        int difference = abs((int)(a >> shift & 255) - (int)(b >> shift & 255));
        if (difference > largest) largest = difference;
    }
    return largest;
}

/* The first value that glGetIntegerv gives. */
static inline GLint integer(GLenum pname) {
    GLint values[16] = {0};
    glGetIntegerv(pname, values);
    return values[0];
}

/* Gives a new OSMesa context a buffer of 8-bit colours. */
static inline OSMesaContext bind_with_new_buffer(OSMesaContext context, int width, int height) {
    void *pixels = calloc((size_t)width * height, 4);
    CHECK(context && OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height));
    return context;
}

/* Makes an OSMesa context current, with depth, stencil and accumulation buffers and identity matrices. */
static inline OSMesaContext open_context(int width, int height) {
    return bind_with_new_buffer(OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL), width, height);
}

static inline OSMesaContext create_core_context(void) {
    const int attributes[] = {OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, 0};
    return OSMesaCreateContextAttribs(attributes, NULL);
}

/* As open_context, in the core profile: with no accumulation buffer, and no vertex array object bound. */
static inline OSMesaContext open_core_context(int width, int height) {
    return bind_with_new_buffer(create_core_context(), width, height);
}

/* As open_context, with a version as MESA_GL_VERSION_OVERRIDE takes it: "2.1", or "3.3FC" for forward-compatible. */
static inline OSMesaContext open_context_of_version(const char *version, int width, int height) {
    setenv("MESA_GL_VERSION_OVERRIDE", version, 1);
    OSMesaContext context = open_context(width, height);
    unsetenv("MESA_GL_VERSION_OVERRIDE");
    return context;
}

/* Hides extensions from the contexts that are opened from now on. The list is as "-GL_ARB_sync -GL_KHR_debug". */
static inline void hide_extensions(const char *list) {
    setenv("MESA_EXTENSION_OVERRIDE", list, 1);
}

/* As open_context, with a projection in which coordinates are pixels. */
static inline OSMesaContext open_canvas(int width, int height) {
    OSMesaContext context = open_context(width, height);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, width, 0, height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    return context;
}

/* Attaches a new renderbuffer to the bound framebuffer. */
static inline GLuint attach_renderbuffer(GLenum point, GLenum format, int samples, int width, int height) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

static inline GLuint bind_new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline GLuint bind_new_texture(GLenum target) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    return texture;
}

/* A seeded generator (SplitMix64), the same on every machine. */
static __thread uint64_t random_state = 1;

static inline uint32_t random_bits(void) {
    random_state += 0x9E3779B97F4A7C15u;
    uint64_t mixed = random_state;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9u;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBu;
    return (uint32_t)((mixed ^ (mixed >> 31)) >> 32);
}

static inline int random_below(int limit) {
    return (int)(random_bits() % (uint32_t)limit);
}

static inline double random_between(double low, double high) {
    return low + (high - low) * random_bits() / 4294967296.0;
}

static inline int is_picked(const char *name, int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        if (!strcmp(argv[i], name)) return 1;
    }
    return argc == 1;
}

static inline int is_case_left_out(const char *name) {
    const char *left_out = getenv("TEST_LEAVE_OUT");
    return left_out && strstr(left_out, name);
}

/* Returns the wait status of the process that ran the case: 0 if it passed. */
static inline int run_case_in_child(void (*run)(void)) {
    pid_t child = fork();
    if (child == 0) {
        alarm(SECONDS_BEFORE_HANG);
        run();
        exit(0);
    }
    int status = 1;
    waitpid(child, &status, 0);
    return status;
}

int main(int argc, char **argv) {
    const char *program = argv[0];
    int ran = 0;
    int failures = 0;
    for (int i = 0; i < case_count; i++) {
        const char *name = cases[i].name;
        if (!is_picked(name, argc, argv)) continue;
        if (is_case_left_out(name)) {
            printf("%s: %s is LEFT OUT\n", program, name);
            fflush(stdout);
            continue;
        }
        int status = run_case_in_child(cases[i].run);
        ran++;
        if (status != 0) {
            fprintf(stderr, "%s: %s failed with wait status %#x\n", program, name, status);
            failures++;
        }
    }
    printf("%s: %d of %d cases pass\n", program, ran - failures, ran);
    return failures != 0 || ran == 0;
}

#endif
