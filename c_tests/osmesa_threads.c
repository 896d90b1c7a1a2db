/* An OSMesa context that one thread takes over from another, which has not released it. */
#include "harness.h"
#include <pthread.h>
#include <semaphore.h>

enum { SIDE = 64, PIXELS = SIDE * SIDE, UNTOUCHED = 7 };

static OSMesaContext context;
static uint32_t pixels[PIXELS];
static sem_t has_context, may_leave;

static void take_context(void) {
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
}

static void open_all(void) {
    context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    sem_init(&has_context, 0, 0);
    sem_init(&may_leave, 0, 0);
}

/* The ways in which a thread parts with a context. */
typedef void Leave(void);

static void release(void) {
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
}

static void switch_to_another(void) {
    open_context(1, 1);
}

static void just_end(void) {}

static Leave *const ways_to_leave[] = {release, switch_to_another, just_end};
enum { WAYS = sizeof ways_to_leave / sizeof *ways_to_leave };

static void *hold_and_leave(void *way) {
    take_context();
    sem_post(&has_context);
    sem_wait(&may_leave);
    ways_to_leave[(intptr_t)way]();
    return NULL;
}

/* Starts a thread that has the context current, and leaves it once `may_leave` is posted. */
static pthread_t start_holder(intptr_t way) {
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, hold_and_leave, (void *)way), 0);
    sem_wait(&has_context);
    return thread;
}

TEST(the_first_thread_leaves_without_finishing_the_work_of_the_second) {
    open_all();
    for (int way = 0; way < WAYS; way++) {
        pthread_t holder = start_holder(way);
        take_context();
        pixels[0] = UNTOUCHED;
        glRectf(-1, -1, 1, 1);
        sem_post(&may_leave);
        pthread_join(holder, NULL);
        CHECK_EQUAL(pixels[0], UNTOUCHED);
        glFinish();
        CHECK_EQUAL(pixels[0], ~0u);
    }
}

/* Adds 1 to each pixel's red, with a point of its own. */
static void add_layer_of_points(void) {
    glColor4ub(1, 0, 0, 0);
    glBegin(GL_POINTS);
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++)
            glVertex2f((2 * x + 1.0f) / SIDE - 1, (2 * y + 1.0f) / SIDE - 1);
    }
    glEnd();
}

TEST(threads_leave_while_another_draws) {
    enum { ROUNDS = 10, HOLDERS = 30 };
    open_all();
    for (int round = 0; round < ROUNDS; round++) {
        pthread_t holders[HOLDERS];
        for (int i = 0; i < HOLDERS; i++)
            holders[i] = start_holder(i % WAYS);
        take_context();
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_BLEND);
        glBlendFunc(GL_ONE, GL_ONE);
        for (int i = 0; i < HOLDERS; i++) {
            sem_post(&may_leave);
            add_layer_of_points();
        }
        glFinish();
        for (int i = 0; i < HOLDERS; i++)
            pthread_join(holders[i], NULL);
        for (int i = 0; i < PIXELS; i++)
            CHECK_EQUAL(pixels[i], HOLDERS);
        CHECK_NO_ERROR();
    }
}

static void *draw_left_half(void *result) {
    take_context();
    glRectf(-1, -1, 0, 1);
    return result;
}

/* Mesa allows this, as long as the threads take turns. */
TEST(the_first_thread_goes_on_after_the_second_has_ended) {
    open_all();
    take_context();
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, draw_left_half, NULL), 0);
    pthread_join(thread, NULL);
    glRectf(0, -1, 1, 1);
    glFinish();
    CHECK_EQUAL(pixels[0], ~0u);
    CHECK_EQUAL(pixels[SIDE - 1], ~0u);
}
