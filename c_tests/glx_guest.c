/* GLX inside a host that has threads, forks, and ends things in any order. */
#include "x_server.h"
#include <dirent.h>
#include <malloc.h>

static Window window;
static GLXContext context;

static void open_all(void) {
    XInitThreads();
    window = open_glx_window(True, 300, 300);
    context = glXGetCurrentContext();
}

static void check_frame(Window target, uint32_t color) {
    clear_to(color);
    glXSwapBuffers(display, target);
    CHECK_EQUAL(shown_at(target, 1, 1), color);
}

static void *be_refused(void *result) {
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, window, context)), BadAccess);
    CHECK(!glXGetCurrentContext());
    return result;
}

static void *draw_and_never_release(void *result) {
    CHECK(glXMakeCurrent(display, window, context));
    CHECK_EQUAL(integer(GL_LINE_WIDTH), 5);
    draw_halves();
    return result;
}

TEST(a_context_moves_between_threads_and_is_released_when_one_exits) {
    open_all();
    glLineWidth(5);
    in_thread(be_refused);
    CHECK(glXMakeCurrent(display, None, NULL));
    in_thread(draw_and_never_release);
    CHECK(glXMakeCurrent(display, window, context));
    CHECK_PIXEL(0, 299, 0x00FF00FF);
}

static void *draw_top_half_with_another_context(void *result) {
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, choose_visual(True), NULL, True)));
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 1, 1);
    glFinish();
    return result;
}

/* GLX allows this, and EGL does not. */
TEST(two_threads_draw_to_one_window) {
    open_all();
    clear_to(RED);
    glFinish();
    in_thread(draw_top_half_with_another_context);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 0, 0), GREEN);
    CHECK_EQUAL(shown_at(window, 0, 299), RED);
}

static void draw_in_destructor(void *unused) {
    (void)unused;
    check_frame(window, BLUE);
}

static void *leave_a_destructor(void *result) {
    pthread_key_t key;
    CHECK(glXMakeCurrent(display, window, context));
    CHECK_EQUAL(pthread_key_create(&key, draw_in_destructor), 0);
    CHECK_EQUAL(pthread_setspecific(key, &window), 0);
    return result;
}

TEST(a_thread_destructor_still_has_the_context) {
    open_all();
    CHECK(glXMakeCurrent(display, None, NULL));
    in_thread(leave_a_destructor);
    CHECK_EQUAL(shown_at(window, 1, 1), BLUE);
}

static void *animate_own_window(void *argument) {
    int number = (int)(intptr_t)argument;
    XVisualInfo *visual = choose_visual(True);
    Window own = open_window(visual->visual, visual->depth, 70, 70);
    XMoveWindow(display, own, 70 * number, 400);
    CHECK(glXMakeCurrent(display, own, glXCreateContext(display, visual, context, True)));
    for (uint32_t frame = 0; frame < 50; frame++)
        check_frame(own, number << 16 | frame);
    return NULL;
}

TEST(many_threads_share_a_display) {
    pthread_t threads[8];
    open_all();
    for (intptr_t i = 0; i < 8; i++)
        CHECK(pthread_create(&threads[i], NULL, animate_own_window, (void *)i) == 0);
    for (int i = 0; i < 8; i++)
        pthread_join(threads[i], NULL);
}

/* Xlib's default handler would end the process at any error that reached it. */
TEST(a_window_is_resized_and_destroyed_in_mid_frame) {
    open_all();
    for (int frame = 0; frame < 20; frame++) {
        draw_halves();
        XResizeWindow(display, window, 1 + random_below(400), 1 + random_below(400));
        if (frame % 2) glViewport(0, 0, 300, 300);
        draw_halves();
        glXSwapBuffers(display, window);
    }
    draw_halves();
    XDestroyWindow(display, window);
    for (int frame = 0; frame < 3; frame++) {
        glViewport(0, 0, 10, 10);
        draw_halves();
        glXSwapBuffers(display, window);
        XSync(display, False);
    }
    XVisualInfo *visual = choose_visual(True);
    Window next = open_window(visual->visual, visual->depth, 20, 20);
    CHECK(glXMakeCurrent(display, next, context));
    check_frame(next, BLUE);
    CHECK_NO_ERROR();
}

TEST(a_display_is_closed_before_its_context) {
    for (int round = 0; round < 3; round++) {
        open_all();
        check_frame(window, RED);
        XCloseDisplay(display);
        glViewport(0, 0, 300, 300);
        clear_to(GREEN);
        glXSwapBuffers(display, window);
        glFinish();
        CHECK_PIXEL(1, 1, 0x00FF00FF);
        glXDestroyContext(display, context);
        if (round != 1) CHECK(glXMakeCurrent(display, None, NULL));
    }
}

static void wait_for_child(void) {
    int status;
    CHECK(wait(&status) > 0);
    CHECK_EQUAL(status, 0);
}

TEST(a_forked_child_leaves_the_frames_of_its_parent_alone) {
    open_all();
    check_frame(window, RED);
    glFinish();
    if (fork() == 0) {
        clear_to(GREEN);
        CHECK_PIXEL(1, 1, 0x00FF00FF);
        check_frame(open_glx_window(True, 20, 20), BLUE);
        _exit(0);
    }
    wait_for_child();
    XRaiseWindow(display, window);
    check_frame(window, RED);
}

TEST(a_forked_child_can_take_over_the_window) {
    open_all();
    check_frame(window, RED);
    if (fork() == 0) {
        check_frame(window, GREEN);
        _exit(0);
    }
    wait_for_child();
    /* The front buffer is rebuilt from the parent's last frame, which the child must not have written over. */
    glReadBuffer(GL_FRONT);
    CHECK_PIXEL(1, 1, 0xFF0000FF);
    _exit(0);
}

static void draw_at_exit(void) {
    check_frame(window, GREEN);
    CHECK(glXMakeCurrent(display, None, NULL));
    glXDestroyContext(display, context);
    XCloseDisplay(display);
    _exit(0);
}

TEST(exit_handlers_can_draw) {
    atexit(draw_at_exit);
    open_all();
    exit(1);
}

static int entries_in(const char *path) {
    int count = 0;
    DIR *folder = opendir(path);
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

static void use_contexts(XVisualInfo *visual, int count) {
    for (int i = 0; i < count; i++) {
        if (i % 20 == 0) {
            XDestroyWindow(display, window);
            window = open_window(visual->visual, visual->depth, 16, 16);
        }
        GLXContext brief = glXCreateContext(display, visual, NULL, True);
        CHECK(glXMakeCurrent(display, window, brief));
        draw_halves();
        glXSwapBuffers(display, window);
        glXDestroyContext(display, brief);
    }
}

TEST(ten_thousand_contexts_leak_nothing) {
    open_all();
    XVisualInfo *visual = choose_visual(True);
    check_frame(window, RED);
    use_contexts(visual, 100);
    size_t bytes = mallinfo2().uordblks;
    int files = entries_in("/proc/self/fd");
    int threads = entries_in("/proc/self/task");
    use_contexts(visual, 10000);
    CHECK_NEAR(mallinfo2().uordblks, bytes, 150000);
    CHECK_EQUAL(entries_in("/proc/self/fd"), files);
    CHECK_EQUAL(entries_in("/proc/self/task"), threads);
}
