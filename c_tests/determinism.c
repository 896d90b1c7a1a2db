/* The same calls give the same bytes, whatever the processor, the threads or the host's floating-point mode. */
#include "scene.h"
#include <fenv.h>

/* Takes text such as "sse2 7". */
static void set_variables(const char *level_and_threads) {
    char level[8], threads[8];
    CHECK(sscanf(level_and_threads, "%7s %7s", level, threads) == 2);
    setenv("PLANEGL_SIMD", level, 1);
    setenv("PLANEGL_THREADS", threads, 1);
}

TEST(every_simd_level_and_thread_count_gives_the_same_bytes) {
    static const char *others[] = {"sse2 2", "sse2 7", "avx2 1", "avx2 2", "avx2 7"};
    uint64_t expected = draw_scene_in_child(set_variables, "sse2 1");
    FOR_EACH(other, others) {
        if (draw_scene_in_child(set_variables, *other) != expected) FAIL("%s differs from sse2 1", *other);
    }
}

TEST(the_variables_take_effect) {
    set_variables("sse2 7");
    open_context(8, 8);
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    CHECK(!strstr(renderer, "avx2") && strstr(renderer, "7 threads"));
}

TEST(rounding_modes_change_nothing_and_stay_set) {
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    uint64_t expected = draw_scene_in_child(NULL, NULL);
    FOR_EACH(mode, modes) {
        fesetround(*mode);
        CHECK(draw_scene_in_new_context() == expected);
        CHECK(fegetround() == *mode);
    }
}

/* Where the processor cannot trap, feenableexcept fails, and then no trap may be enabled afterwards either. */
TEST(no_floating_point_trap_fires) {
    uint64_t expected = draw_scene_in_child(NULL, NULL);
    feclearexcept(FE_ALL_EXCEPT);
    int trapped = feenableexcept(FE_ALL_EXCEPT) == -1 ? 0 : FE_ALL_EXCEPT;
    CHECK(draw_scene_in_new_context() == expected);
    CHECK(fegetexcept() == trapped);
}

#ifdef __x86_64__
#include <xmmintrin.h>

TEST(flush_to_zero_changes_nothing_and_stays_set) {
    /* In MXCSR: the flags of exceptions that have happened, and flush-to-zero with denormals-are-zero. */
    enum { STATUS_BITS = 0x3F, FLUSH_BITS = 0x8040 };
    uint64_t expected = draw_scene_in_child(NULL, NULL);
    unsigned mode = _mm_getcsr() | FLUSH_BITS;
    _mm_setcsr(mode);
    CHECK(draw_scene_in_new_context() == expected);
    CHECK((_mm_getcsr() | STATUS_BITS) == (mode | STATUS_BITS));
}
#endif
