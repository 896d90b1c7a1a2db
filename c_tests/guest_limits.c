/* A container's limits on processors, threads and memory. The C library's functions are replaced here, to stand in for it. */
#include "guest.h"
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <stdarg.h>

static char group[] = "/tmp/planegl-group-XXXXXX", membership[64];
static int refuses_threads, refusals;

int sched_getaffinity(pid_t process, size_t size, cpu_set_t *set) {
    (void)process;
    CPU_ZERO_S(size, set);
    for (int processor = 0; processor < 8; processor++) CPU_SET_S(processor, size, set);
    return 0;
}

int open64(const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int mode = va_arg(rest, int);
    va_end(rest);
    int (*real)(const char *, int, ...) = dlsym(RTLD_NEXT, "open64");
    return real(*membership && !strcmp(path, "/proc/self/cgroup") ? membership : path, flags, mode);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
    __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
    refusals += refuses_threads;
    return refuses_threads ? EAGAIN : real(thread, attributes, run, argument);
}

/* The real one ends the process when it finds no memory. */
int __cxa_thread_atexit_impl(void (*destructor)(void *), void *value, void *library) {
    FAIL("a thread-local at %p of %p has the destructor %p", value, library, (void *)destructor);
}

/* Writes a file of the group, or removes it if there is no text. */
static void set_file(const char *name, const char *text) {
    char path[100];
    snprintf(path, sizeof path, "%s/%s", group, name);
    FILE *file = text ? fopen(path, "w") : NULL;
    CHECK(text ? file && fputs(text, file) >= 0 && fclose(file) == 0 : remove(path) == 0);
}

TEST(the_thread_count_follows_the_quota) {
    char line[100];
    CHECK(mkdtemp(group));
    /* A group's path counts from /sys/fs/cgroup. */
    snprintf(line, sizeof line, "0::/../../..%s\n", group);
    const char *files[][2] = {{"membership", line}, {"cgroup.controllers", "cpu\n"}, {"cpu.max", "300000 100000\n"}};
    for (int i = 0; i < 3; i++) set_file(files[i][0], files[i][1]);
    snprintf(membership, sizeof membership, "%s/membership", group);
    unsetenv("PLANEGL_THREADS");
    open_canvas(300, 300), check_canvas_works(300);
    for (int i = 0; i < 3; i++) set_file(files[i][0], NULL);
    CHECK(rmdir(group) == 0);
    CHECK_EQUAL(status_field("/proc/self/status", "Threads: %lu"), 3);
}

TEST(the_caller_renders_alone_if_no_thread_can_start) {
    refuses_threads = 1;
    setenv("PLANEGL_THREADS", "4", 1);
    open_canvas(300, 300), check_canvas_works(300);
    CHECK(refusals > 0);
    CHECK_EQUAL(status_field("/proc/self/status", "Threads: %lu"), 1);
}

TEST(threads_start_and_wait_without_registering_destructors_with_the_c_library) {
    setenv("PLANEGL_THREADS", "16", 1);
    open_canvas(300, 300);
    for (int frame = 0; frame < 20; frame++) check_canvas_works(300);
    CHECK(status_field("/proc/self/status", "Threads: %lu") > 1);
}
