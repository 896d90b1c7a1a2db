/* A thread that holds XLockDisplay calls GLX and EGL, and forks, while another thread waits for the display in the
   library. */
#include "x_server.h"
#include <EGL/egl.h>
#include <semaphore.h>

enum { SECONDS_BEFORE_DEADLOCK = 60, MICROSECONDS_TO_REACH_THE_LOCK = 200000 };

static Window window;
static XVisualInfo *visual;
static sem_t is_ready, is_locked;

/* What both threads do. Each has a context of its own current to the one window. */
static void (*call)(void);

static void *call_once_locked(void *result) {
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    sem_post(&is_ready);
    sem_wait(&is_locked);
    call();
    return result;
}

static void fork_and_wait(void) {
    pid_t child = fork();
    if (child == 0) _exit(0);
    CHECK_EQUAL(waitpid(child, NULL, 0), child);
}

static void check_under_lock(void (*both_do)(void)) {
    alarm(SECONDS_BEFORE_DEADLOCK);
    XInitThreads();
    window = open_glx_window(True, 32, 32);
    visual = choose_visual(True);
    call = both_do;
    sem_init(&is_ready, 0, 0);
    sem_init(&is_locked, 0, 0);
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, call_once_locked, NULL), 0);
    sem_wait(&is_ready);

    XLockDisplay(display);
    /* Xlib now has the socket, which XCB must get back from it, and the window's size is in doubt. */
    XNoOp(display);
    sem_post(&is_locked);
    usleep(MICROSECONDS_TO_REACH_THE_LOCK);
    fork_and_wait();
    call();
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 1, 1), GREEN);
    XUnlockDisplay(display);
    pthread_join(thread, NULL);
}

static void choose(void) {
    choose_visual(True);
}

TEST(choosing_a_visual) {
    check_under_lock(choose);
}

static void swap(void) {
    glXSwapBuffers(display, window);
}

TEST(swapping) {
    check_under_lock(swap);
}

TEST(beginning_a_frame) {
    check_under_lock(draw_halves);
}

static void set_viewport(void) {
    glViewport(0, 0, 32, 32);
}

TEST(setting_the_viewport) {
    check_under_lock(set_viewport);
}

static void make_current(void) {
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
}

TEST(making_a_context_current) {
    check_under_lock(make_current);
}

static void make_pbuffer(void) {
    int count;
    CHECK(glXCreatePbuffer(display, glXGetFBConfigs(display, 0, &count)[0], NULL));
}

TEST(making_a_pbuffer) {
    check_under_lock(make_pbuffer);
}

static void *initialize_egl(void *result) {
    CHECK(eglInitialize(eglGetDisplay(display), NULL, NULL));
    return result;
}

static void *query_glx(void *result) {
    CHECK(glXQueryExtension(display, NULL, NULL));
    return result;
}

TEST(the_first_use_of_a_display) {
    alarm(SECONDS_BEFORE_DEADLOCK);
    XInitThreads();
    open_display();
    XLockDisplay(display);
    XNoOp(display);
    pthread_t egl_thread, glx_thread;
    CHECK_EQUAL(pthread_create(&egl_thread, NULL, initialize_egl, NULL), 0);
    CHECK_EQUAL(pthread_create(&glx_thread, NULL, query_glx, NULL), 0);
    usleep(MICROSECONDS_TO_REACH_THE_LOCK);
    fork_and_wait();
    initialize_egl(NULL);
    query_glx(NULL);
    XUnlockDisplay(display);
    pthread_join(egl_thread, NULL);
    pthread_join(glx_thread, NULL);
    XCloseDisplay(display);
}
