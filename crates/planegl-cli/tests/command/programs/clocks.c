/* Checks what a program sees under the fixed clock. Sleeps are an hour long: a real one ends in SIGALRM. */
#include <GL/osmesa.h>
#include <assert.h>
#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { STEP = 16666667, HOUR = 3600, SHORT_WAIT = 20000000 };

static long long nanoseconds(struct timespec time) { return time.tv_sec * 1000000000LL + time.tv_nsec; }

static long long now(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return nanoseconds(time);
}

static long long real_now(void) {
    struct timespec time;
    syscall(SYS_clock_gettime, CLOCK_MONOTONIC, &time);
    return nanoseconds(time);
}

static void frame(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
}

static void frames_advance_every_clock_and_sleeps_do_not(void) {
    for (long long count = 0; count < 3; count++, frame()) {
        struct timespec hour = {HOUR, 0};
        struct timeval calendar;
        assert(!sleep(HOUR) && !usleep(HOUR * 1000000u) && !nanosleep(&hour, NULL) && !poll(NULL, 0, HOUR * 1000));
        assert(!select(0, NULL, NULL, NULL, &(struct timeval){HOUR, 0}));
        assert(!clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &hour, NULL));
        assert(now(CLOCK_MONOTONIC) == 1000000000 + count * STEP);
        gettimeofday(&calendar, NULL);
        assert(calendar.tv_sec == 1000000000 && calendar.tv_usec == count * STEP / 1000 && time(NULL) == 1000000000);
    }
    assert(nanosleep(&(struct timespec){-1, 0}, NULL) == -1 && errno == EINVAL);
}

static void waiting_for_the_clock_ends_on_a_step(void) {
    long long start = now(CLOCK_MONOTONIC);
    while (now(CLOCK_MONOTONIC) < start + 5 * STEP / 2) continue;
    assert(now(CLOCK_MONOTONIC) == start + 3 * STEP);
}

/* A thread that does not draw must not spin, whether it sleeps or waits for a deadline. */
static void *really_waits(void *unused) {
    static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    long long start = real_now(), end = now(CLOCK_REALTIME) + SHORT_WAIT;
    usleep(SHORT_WAIT / 1000);
    pthread_mutex_lock(&mutex);
    while (!pthread_cond_timedwait(&condition, &mutex, &(struct timespec){end / 1000000000, end % 1000000000})) continue;
    assert(real_now() - start >= 2 * SHORT_WAIT);
    return unused;
}

int main(void) {
    static GLuint pixel;
    pthread_t thread;
    alarm(600);
    assert(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
    frames_advance_every_clock_and_sleeps_do_not();
    waiting_for_the_clock_ends_on_a_step();
    assert(!pthread_create(&thread, NULL, really_waits, NULL) && !pthread_join(thread, NULL));
    assert(getpid() == 4194305 && kill(getpid(), 0) == 0);
    return puts("done") < 0;
}
