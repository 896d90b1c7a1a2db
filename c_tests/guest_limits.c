/* A container's limits on processors, threads and memory. Functions of the C library are replaced here, to stand in
   for the container. */
#include "guest.h"
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <stdarg.h>

enum { SIDE = 300, PROCESSORS = 8 };

/* The folder of a made-up control group, and the file that is opened in place of /proc/self/cgroup. */
static char group[] = "/tmp/planegl-group-XXXXXX";
static char membership[64];

static int refuses_threads;
static int refusals;

int sched_getaffinity(pid_t process, size_t size, cpu_set_t *set) {
    (void)process;
    CPU_ZERO_S(size, set);
    for (int processor = 0; processor < PROCESSORS; processor++)
        CPU_SET_S(processor, size, set);
    return 0;
}

int open64(const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int mode = va_arg(rest, int);
    va_end(rest);
    int (*real)(const char *, int, ...) = dlsym(RTLD_NEXT, "open64");
    if (*membership && !strcmp(path, "/proc/self/cgroup")) path = membership;
    return real(path, flags, mode);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
    if (refuses_threads) {
        refusals++;
        return EAGAIN;
    }
    __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
    return real(thread, attributes, run, argument);
}

/* The real one ends the process when it finds no memory. */
int __cxa_thread_atexit_impl(void (*destructor)(void *), void *value, void *library) {
    FAIL("a thread-local at %p of %p has the destructor %p", value, library, (void *)destructor);
}

static const char *group_path(const char *name) {
    static char path[100];
    snprintf(path, sizeof path, "%s/%s", group, name);
    return path;
}

static void write_group_file(const char *name, const char *text) {
    FILE *file = fopen(group_path(name), "w");
    CHECK(file);
    CHECK(fputs(text, file) >= 0);
    CHECK(fclose(file) == 0);
}

static unsigned long count_threads(void) {
    return status_field("/proc/self/status", "Threads: %lu");
}

/* The group may use 300 ms of processor time in every 100 ms: three of the eight processors. */
TEST(the_thread_count_follows_the_quota) {
    char line[100];
    CHECK(mkdtemp(group));
    /* A group's path counts from /sys/fs/cgroup. */
    snprintf(line, sizeof line, "0::/../../..%s\n", group);
    write_group_file("membership", line);
    write_group_file("cgroup.controllers", "cpu\n");
    write_group_file("cpu.max", "300000 100000\n");
    snprintf(membership, sizeof membership, "%s/membership", group);
    unsetenv("PLANEGL_THREADS");
    open_canvas(SIDE, SIDE);
    check_canvas_works(SIDE);

    CHECK(remove(group_path("membership")) == 0);
    CHECK(remove(group_path("cgroup.controllers")) == 0);
    CHECK(remove(group_path("cpu.max")) == 0);
    CHECK(rmdir(group) == 0);
    CHECK_EQUAL(count_threads(), 3);
}

TEST(the_caller_renders_alone_if_no_thread_can_start) {
    refuses_threads = 1;
    setenv("PLANEGL_THREADS", "4", 1);
    open_canvas(SIDE, SIDE);
    check_canvas_works(SIDE);
    CHECK(refusals > 0);
    CHECK_EQUAL(count_threads(), 1);
}

TEST(threads_start_and_wait_without_registering_destructors_with_the_c_library) {
    setenv("PLANEGL_THREADS", "16", 1);
    open_canvas(SIDE, SIDE);
    for (int frame = 0; frame < 20; frame++)
        check_canvas_works(SIDE);
    CHECK(count_threads() > 1);
}
