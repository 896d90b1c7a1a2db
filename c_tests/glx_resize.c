/* GLX windows that change their size, between frames and in the middle of one. */
#include "x_server.h"
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

static Window window;

/* As a window manager would, through a connection of its own. */
static void resize_from_outside(int width, int height) {
    XSync(display, False);
    Display *manager = XOpenDisplay(NULL);
    XResizeWindow(manager, window, width, height);
    XCloseDisplay(manager);
    /* The program would now learn of it from an event. */
    XSync(display, False);
}

TEST(buffers_follow_the_window) {
    window = open_glx_window(True, 32, 32);
    for (int size = 100; size > 10; size -= 41) {
        XResizeWindow(display, window, size, size);
        glViewport(0, 0, size, size);
        draw_halves();
        glXSwapBuffers(display, window);
        CHECK_EQUAL(shown_at(window, size - 1, 0), GREEN);
        CHECK_EQUAL(shown_at(window, size - 1, size - 1), RED);
    }
    /* The program never calls glViewport. */
    resize_from_outside(90, 90);
    clear_to(BLUE);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown_at(window, 89, 89), BLUE);
    CHECK_EQUAL(XPending(display), 0);
}

/* Ends a frame of a square window with a depth-tested red rectangle over its left half. */
static void finish_frame(int side) {
    glViewport(0, 0, side / 2, side);
    glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0);
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
}

static void start_frame(void) {
    glClear(GL_DEPTH_BUFFER_BIT);
    clear_to(BLUE);
}

static void check_frame(int side) {
    CHECK_EQUAL(shown_at(window, 0, 0), RED);
    CHECK_EQUAL(shown_at(window, 0, side - 1), RED);
    CHECK_EQUAL(shown_at(window, side - 1, 0), BLUE);
    CHECK_EQUAL(shown_at(window, side - 1, side - 1), BLUE);
}

static void check_frames_that_clear_before_the_viewport(void) {
    const int sides[] = {64, 150, 20, 100};
    for (int i = 0; i < 4; i++) {
        resize_from_outside(sides[i], sides[i]);
        start_frame();
        finish_frame(sides[i]);
        check_frame(sides[i]);
    }
}

TEST(a_frame_that_clears_before_its_viewport_is_whole) {
    window = open_glx_window(True, 64, 64);
    check_frames_that_clear_before_the_viewport();
}

TEST(so_is_a_frame_with_one_buffer) {
    window = open_glx_window(False, 64, 64);
    check_frames_that_clear_before_the_viewport();
}

TEST(a_resize_in_mid_frame_keeps_what_was_drawn) {
    window = open_glx_window(True, 40, 40);
    start_frame();
    /* Pixels 10 to 19 both ways, in front of what comes later. */
    glEnable(GL_DEPTH_TEST);
    glDepthRange(0, 0);
    glColor3f(0, 1, 0);
    glRectf(-0.5f, -0.5f, 0, 0);
    glDepthRange(0, 1);

    XResizeWindow(display, window, 150, 150);
    finish_frame(150);
    check_frame(150);
    CHECK_EQUAL(shown_at(window, 10, 149 - 10), GREEN);
    CHECK_EQUAL(shown_at(window, 19, 149 - 19), GREEN);
    CHECK_EQUAL(shown_at(window, 20, 149 - 19), RED);
}

TEST(a_single_buffer_keeps_its_picture_and_what_is_not_yet_flushed) {
    window = open_glx_window(False, 40, 40);
    draw_halves();
    resize_from_outside(60, 30);
    glViewport(0, 0, 60, 30);
    glFlush();
    CHECK_EQUAL(shown_at(window, 0, 0), GREEN);
    CHECK_EQUAL(shown_at(window, 39, 29), RED);
}

/* The requests that show a small frame: its picture, and the fence after it. */
enum { TO_SHOW = 2 };

/* How many requests the library sends in a frame that sets so many viewports. */
static long requests_in_frame(int viewports, int makes_request_first) {
    XSync(display, False);
    if (makes_request_first) XNoOp(display);
    unsigned long first = XNextRequest(display);
    clear_to(BLUE);
    for (int i = 0; i < viewports; i++) {
        glViewport(0, 0, i + 1, i + 1);
        glRectf(-1, -1, 1, 1);
    }
    glXSwapBuffers(display, window);
    return (long)(XNextRequest(display) - first);
}

TEST(a_frame_asks_for_the_size_once_at_most) {
    window = open_glx_window(True, 32, 32);
    requests_in_frame(0, False);
    CHECK_EQUAL(requests_in_frame(20, False), TO_SHOW);
    CHECK_EQUAL(requests_in_frame(20, True), TO_SHOW + 1);
}

/* Passes on what has come in, with the name of the Present extension spoilt. Returns whether there was anything. */
static int pass_on(int from, int to) {
    static char bytes[1 << 16];
    ssize_t length = read(from, bytes, sizeof bytes);
    if (length <= 0) return 0;
    char *name = memmem(bytes, length, "Present", strlen("Present"));
    if (name) name[0] = '?';
    CHECK_EQUAL(write(to, bytes, length), length);
    return 1;
}

static void relay_until_closed(int client, int server) {
    struct pollfd ends[] = {{.fd = client, .events = POLLIN}, {.fd = server, .events = POLLIN}};
    while (poll(ends, 2, -1) > 0) {
        if (ends[0].revents && !pass_on(client, server)) break;
        if (ends[1].revents && !pass_on(server, client)) break;
    }
}

/* Xvfb cannot be started without Present, so this puts a relay into the display's socket. That drops files too, and
   so the attempt to share memory fails. */
static void hide_present_extension(void) {
    XSync(display, False);
    int connection = ConnectionNumber(display);
    int ends[2];
    CHECK_EQUAL(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    if (fork() == 0) {
        close(ends[0]);
        fcntl(connection, F_SETFL, 0);
        relay_until_closed(ends[1], connection);
        _exit(0);
    }
    CHECK_EQUAL(dup2(ends[0], connection), connection);
    fcntl(connection, F_SETFL, O_NONBLOCK);
    close(ends[0]);
    close(ends[1]);
}

TEST(a_server_without_present_is_asked_once_in_each_frame) {
    open_display();
    hide_present_extension();
    window = open_current_window(True, 64, 64);
    check_frames_that_clear_before_the_viewport();
    CHECK_EQUAL(requests_in_frame(20, False), TO_SHOW + 1);
    CHECK_EQUAL(requests_in_frame(20, True), TO_SHOW + 1);
}
