/* glibc takes a program's thread-local data out of each thread's stack, and this program has a lot of it. */
#include "guest.h"

enum { SIDE = 512 };

static __thread volatile char ballast[3 << 20];

TEST(workers_start_and_have_room_to_render) {
    ballast[0] = 1;
    setenv("PLANEGL_THREADS", "3", 1);
    open_canvas(SIDE, SIDE);
    check_canvas_works(SIDE);
    CHECK_EQUAL(status_field("/proc/self/status", "Threads: %lu"), 3);
    CHECK_EQUAL(ballast[0], 1);
}
