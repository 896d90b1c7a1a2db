/* Living within the memory that the host allows. */
#include "checks.h"
#include "glsl.h"
#include "guest.h"
#include <malloc.h>
#include <sys/resource.h>

/* From now on the process can map only this much more than it has. */
static void cap_address_space(unsigned long spare_kilobytes) {
    rlim_t bytes = (status_field("/proc/self/status", "VmSize: %lu") + spare_kilobytes) * 1024;
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
}

TEST(allocations_that_fail_are_errors_and_the_context_lives_on) {
    open_canvas(100, 100);
    check_canvas_works(100);
    cap_address_space(64 * 1024);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8192, 8192, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                GL_OUT_OF_MEMORY);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    CHECK_ERROR(glBufferData(GL_ARRAY_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    glBindRenderbuffer(GL_RENDERBUFFER, 0);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8192, 8192), GL_OUT_OF_MEMORY);
    glNewList(1, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    send_squares(100, 0, 3000000);
    glEnd();
    CHECK_ERROR(glEndList(), GL_OUT_OF_MEMORY);
    check_canvas_works(100);
}

TEST(rendering_goes_on_when_textures_have_taken_all_memory_and_no_thread_can_start) {
    setenv("PLANEGL_THREADS", "4", 1);
    open_canvas(100, 100);
    uint32_t *pixels = malloc(100 * 100 * 4);
    cap_address_space(16 * 1024);
    GLuint name = 1;
    for (int side = 1024; side >= 16; side /= 4) {
        do {
            glBindTexture(GL_TEXTURE_2D, name);
            name++;
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        } while (glGetError() == GL_NO_ERROR);
    }
    glColor3f(1, 0, 0);
    glBegin(GL_TRIANGLES);
    send_squares(100, 0, 100 * 100);
    glEnd();
    glReadPixels(0, 0, 100, 100, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    for (int i = 0; i < 100 * 100; i++)
        CHECK(pixels[i] == RED);
}

/* Text with `count` copies of `middle`, which is a format that gets the numbers i and i - 1, from i = 1. */
static char *repeated(const char *start, const char *middle, int count, const char *end) {
    enum { ROOM_FOR_NUMBERS = 20 };
    char *text = malloc(strlen(start) + count * (strlen(middle) + ROOM_FOR_NUMBERS) + strlen(end) + 1);
    char *next = stpcpy(text, start);
    for (int i = 1; i <= count; i++)
        next += sprintf(next, middle, i, i - 1);
    strcpy(next, end);
    return text;
}

/* Returns whether the source built. If not, memory must have been the reason. */
static int builds(const char *source) {
    GLint is_built = 1;
    int is_assembly = source[0] == '!';
    if (is_assembly) {
        glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(source), source);
    } else {
        GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
        GLuint program = glCreateProgram();
        glShaderSource(shader, 1, &source, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glLinkProgram(program);
        is_built = program_property(program, GL_LINK_STATUS);
    }
    GLenum error = glGetError();
    CHECK(error == GL_OUT_OF_MEMORY || (error == GL_NO_ERROR && is_built));
    return error == GL_NO_ERROR;
}

/* As `builds`, in a child process with only so much memory to spare, which must be able to draw afterwards. */
static int builds_under_cap(const char *source, unsigned long megabytes) {
    enum { BUILT = 0, OUT_OF_MEMORY = 2 };
    pid_t child = fork();
    if (child == 0) {
        open_canvas(100, 100);
        check_canvas_works(100);
        cap_address_space(megabytes * 1024);
        int is_built = builds(source);
        check_canvas_works(100);
        _exit(is_built ? BUILT : OUT_OF_MEMORY);
    }
    int status = 1;
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status));
    CHECK(WEXITSTATUS(status) == BUILT || WEXITSTATUS(status) == OUT_OF_MEMORY);
    return WEXITSTATUS(status) == BUILT;
}

/* The sources grow large in four ways: by their length, by macros, by inlining, and by assembly instructions. */
TEST(a_large_shader_builds_or_runs_out_of_memory_under_any_cap) {
    const char *sources[] = {
        repeated("uniform float u; void main() { float x = u;", "x = x * u + %d.;", 30000, "gl_FragColor.x = x; }"),
        repeated("#define M0 x += u;\n", "#define M%1$d M%2$d M%2$d\n", 15,
                 "uniform float u; void main() { float x = u; M15 gl_FragColor.x = x; }"),
        repeated("uniform float u; float x; void f0() { x = sin(x + u); }", "void f%1$d() { f%2$d(); f%2$d(); }", 12,
                 "void main() { f12(); gl_FragColor.x = x; }"),
        repeated("!!ARBfp1.0 TEMP t; MOV t, fragment.color;", "LIT t, t;", 1000, "MOV result.color, t; END"),
    };
    FOR_EACH(source, sources) {
        /* The caps grow until one is enough. The first must not be, or no failure was tested. */
        enum { FIRST_CAP = 2 };
        unsigned long megabytes = FIRST_CAP;
        while (!builds_under_cap(*source, megabytes)) {
            megabytes += megabytes / 2;
            CHECK(megabytes < 4096);
        }
        CHECK(megabytes > FIRST_CAP);
    }
}

enum { LARGEST_SIDE = 300 };
static uint32_t read_back[LARGEST_SIDE * LARGEST_SIDE];

static void check_read_back(int count, uint32_t expected) {
    for (int i = 0; i < count; i++)
        CHECK(read_back[i] == expected);
}

/* Replaces texture 1 and buffer 1 by new ones, made from `contents`, and checks every word of both. */
static void check_new_texture_and_buffer(int side, const void *contents, uint32_t expected) {
    glDeleteTextures(1, (GLuint[]){1});
    glDeleteBuffers(1, (GLuint[]){1});

    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, contents);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, read_back);
    check_read_back(side * side, expected);

    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 4 * side * side, contents, GL_STATIC_DRAW);
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4 * side * side, read_back);
    check_read_back(side * side, expected);
}

/* Checks that the framebuffer holds zeros, and then fills it with ones for its successor to find. */
static void check_blank_and_fill(int side) {
    CHECK_EQUAL(count_pixels(side, side, 0), side * side);
    glReadPixels(0, 0, side, side, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, read_back);
    check_read_back(side * side, 0);

    glClearColor(1, 1, 1, 1);
    glClearStencil(255);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glFinish();
}

TEST(new_objects_never_show_old_memory) {
    static uint32_t ones[LARGEST_SIDE * LARGEST_SIDE];
    memset(ones, 255, sizeof ones);
    /* The allocator now fills what it hands out and what it takes back. */
    mallopt(M_PERTURB, 0x5A);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    for (int side = 1; side <= LARGEST_SIDE; side = 2 * side + 1) {
        OSMesaContext context = open_canvas(side, side);
        check_new_texture_and_buffer(side, ones, WHITE);
        check_new_texture_and_buffer(side, NULL, 0);
        check_blank_and_fill(side);
        open_framebuffer(side, side, 0);
        check_blank_and_fill(side);
        CHECK_NO_ERROR();
        OSMesaDestroyContext(context);
    }
}

static unsigned long peak_kilobytes_after_drawing(int triangles) {
    glBegin(GL_TRIANGLES);
    send_squares(256, 0, triangles / 2);
    glEnd();
    glFinish();
    return status_field("/proc/self/status", "VmHWM: %lu");
}

TEST(ten_million_triangles_need_no_more_memory_than_a_hundred_thousand) {
    setenv("PLANEGL_THREADS", "2", 1);
    open_canvas(256, 256);
    unsigned long peak_of_few = peak_kilobytes_after_drawing(100000);
    unsigned long peak_of_many = peak_kilobytes_after_drawing(10000000);
    CHECK_NEAR(peak_of_many, peak_of_few, 2048);
    CHECK_EQUAL(count_pixels(256, 256, WHITE), 256 * 256);
}

TEST(a_texel_takes_its_own_size) {
    enum { TEXTURE_SIDE = 2048 };
    static const struct {
        GLenum format;
        int bytes;
    } sizes[] = {{GL_R8, 1}, {GL_LUMINANCE8_ALPHA8, 2}, {GL_R16F, 2}, {GL_RGBA8, 4}, {GL_RGBA16F, 8}, {GL_RGBA32F, 16}};
    open_canvas(8, 8);
    for (GLuint i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        glBindTexture(GL_TEXTURE_2D, i + 1);
        unsigned long before = status_field("/proc/self/status", "VmData: %lu");
        glTexImage2D(GL_TEXTURE_2D, 0, sizes[i].format, TEXTURE_SIDE, TEXTURE_SIDE, 0, GL_RGBA, GL_FLOAT, NULL);
        unsigned long kilobytes = status_field("/proc/self/status", "VmData: %lu") - before;
        CHECK_NO_ERROR();
        CHECK_NEAR(kilobytes * 1024.0 / (TEXTURE_SIDE * TEXTURE_SIDE), sizes[i].bytes, 0.1);
    }
}
