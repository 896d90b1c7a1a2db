/* Draws one scene through OSMesa on whichever library the loader finds, and prints its figures as JSON.

       bench                                   lists the scenes and their groups
       bench SCENE [SECONDS [WORK [IMAGE]]]    times SCENE, and writes its first frame to IMAGE as raw RGBA
       bench paced SCENE IMAGE                 writes the first frame, then times one for each line of input
       bench one-triangle                      draws one lit triangle and ends, to be timed from outside
       bench idle                              measures the processor time of a second without GL calls */
#include "bench.h"
#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MIN_FRAMES = 3, MAX_FRAMES = 4096 };

int work = 1;

static void fail(const char *what, const char *detail) {
    fprintf(stderr, "bench: %s %s\n", what, detail);
    exit(1);
}

static double milliseconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1e3 + now.tv_nsec * 1e-6;
}

/* Returns the context's new pixels. */
static GLubyte *make_current(OSMesaContext context, int width, int height) {
    GLubyte *pixels = calloc((size_t)width * height, 4);
    if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height)) fail("no", "context");
    return pixels;
}

static GLubyte *open_context(int width, int height, int accumulation_bits) {
    return make_current(OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, accumulation_bits, NULL), width, height);
}

static GLubyte *open_context_for(const Scene *scene) {
    if (!strcmp(scene->group, "core")) {
        const int attributes[] = {
            OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, 0};
        return make_current(OSMesaCreateContextAttribs(attributes, NULL), WIDTH, HEIGHT);
    }
    int accumulation_bits = strstr(scene->name, "accumulation") ? 16 : 0;
    return open_context(WIDTH, HEIGHT, accumulation_bits);
}

static double peak_megabytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    if (!status) return 0;
    char line[256];
    long kilobytes = 0;
    while (fgets(line, sizeof line, status))
        sscanf(line, "VmHWM: %ld", &kilobytes);
    fclose(status);
    return kilobytes / 1024.0;
}

static void report(double ms, double cpu_ms) {
    printf("{\"ms\": %f, \"cpu_ms\": %f, \"megabytes\": %f, \"renderer\": \"%s\"}\n", ms, cpu_ms, peak_megabytes(),
           glGetString(GL_RENDERER));
    fflush(stdout);
}

static void one_triangle(void) {
    enum { SIZE = 256 };
    GLubyte *pixels = open_context(SIZE, SIZE, 0);
    use_lighting();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glVertex2f(1, -1);
    glVertex2f(0, 1);
    glEnd();
    glFinish();
    const GLubyte *centre = &pixels[(SIZE / 2 * SIZE + SIZE / 2) * 4];
    if (centre[0] == 0) fail("no", "triangle");
    report(0, milliseconds(CLOCK_PROCESS_CPUTIME_ID));
}

static void idle(void) {
    open_context(WIDTH, HEIGHT, 0);
    use_perspective();
    draw_layers(0);
    glFinish();
    /* The kernel adds a thread's time to the process's only once it stops, so the frame's would count as idle. */
    usleep(10000);
    double start = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    sleep(1);
    report(1000, milliseconds(CLOCK_PROCESS_CPUTIME_ID) - start);
}

static int ascending(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    if (a < b) return -1;
    return a > b ? 1 : 0;
}

static void save_frame(const GLubyte *pixels, const char *path) {
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(pixels, WIDTH * 4, HEIGHT, file) != HEIGHT || fclose(file)) fail("cannot write", path);
}

/* The first frame, in which llvmpipe compiles, is not timed. */
static void draw_first_frame(const Scene *scene, const char *image) {
    GLubyte *pixels = open_context_for(scene);
    scene->prepare();
    scene->draw(0);
    glFinish();
    if (glGetError() != GL_NO_ERROR) fail("GL error in", scene->name);
    if (image) save_frame(pixels, image);
}

static double time_frame(const Scene *scene, int frame) {
    double start = milliseconds(CLOCK_MONOTONIC);
    scene->draw(frame);
    glFinish();
    return milliseconds(CLOCK_MONOTONIC) - start;
}

/* Reports the median frame. */
static void measure(const Scene *scene, double seconds, const char *image) {
    static double times[MAX_FRAMES];
    draw_first_frame(scene, image);

    int frames = 0;
    double cpu_start = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    double total = 0;
    while (frames < MIN_FRAMES || (total < seconds * 1e3 && frames < MAX_FRAMES)) {
        times[frames] = time_frame(scene, frames + 1);
        total += times[frames];
        frames++;
    }
    double cpu = milliseconds(CLOCK_PROCESS_CPUTIME_ID) - cpu_start;
    qsort(times, frames, sizeof *times, ascending);
    report(times[frames / 2], cpu / frames);
}

/* Reports once when it is ready, and then for each frame. */
static void measure_paced(const Scene *scene, const char *image) {
    draw_first_frame(scene, image);
    report(0, 0);
    for (int frame = 1; getchar() == '\n'; frame++) {
        double cpu_start = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
        double ms = time_frame(scene, frame);
        report(ms, milliseconds(CLOCK_PROCESS_CPUTIME_ID) - cpu_start);
    }
}

static const Scene *const scene_lists[] = {geometry_scenes, fill_scenes, general_scenes,
                                           shader_scenes,   core_scenes, NULL};

static void list_scenes(void) {
    for (int i = 0; scene_lists[i]; i++) {
        for (const Scene *scene = scene_lists[i]; scene->name; scene++)
            printf("%s %s\n", scene->name, scene->group);
    }
}

static const Scene *find_scene(const char *name) {
    for (int i = 0; scene_lists[i]; i++) {
        for (const Scene *scene = scene_lists[i]; scene->name; scene++) {
            if (!strcmp(scene->name, name)) return scene;
        }
    }
    return NULL;
}

int main(int argc, char **argv) {
    if (argc == 1) {
        list_scenes();
        return 0;
    }
    const char *name = argv[1];
    if (argc == 4 && !strcmp(name, "paced") && find_scene(argv[2])) {
        measure_paced(find_scene(argv[2]), argv[3]);
        return 0;
    }
    double seconds = argc > 2 ? atof(argv[2]) : 1;
    work = argc > 3 ? atoi(argv[3]) : 1;
    const char *image = argc > 4 ? argv[4] : NULL;
    if (work < 1) fail("WORK must be a positive number, not", argv[3]);

    const Scene *scene = find_scene(name);
    if (scene) {
        measure(scene, seconds, image);
    } else if (!strcmp(name, "one-triangle")) {
        one_triangle();
    } else if (!strcmp(name, "idle")) {
        idle();
    } else {
        fail("no scene is named", name);
    }
    return 0;
}
