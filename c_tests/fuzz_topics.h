/* How the fuzzer picks a call. */
#ifndef FUZZ_TOPICS_H
#define FUZZ_TOPICS_H

#include "harness.h"

static const char *last_call = "";

/* A topic lists CALLs, and makes the one with the number `choice`. It returns 0 if it has too few. */
typedef int (*Topic)(int choice);
enum { MAX_CALLS_IN_TOPIC = 64 };

#define CALL(...)                                                                                                      \
    do {                                                                                                               \
        if (choice == 0) {                                                                                             \
            last_call = #__VA_ARGS__;                                                                                  \
            __VA_ARGS__;                                                                                               \
            return 1;                                                                                                  \
        }                                                                                                              \
        choice--;                                                                                                      \
    } while (0)

static void make_random_call(Topic topic) {
    int was_made = 0;
    while (!was_made)
        was_made = topic(random_below(MAX_CALLS_IN_TOPIC));
}

#endif
