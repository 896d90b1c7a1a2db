/* IRIS GL's windows and event queue, on the X server of the test run. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
/* X11 has a type of the same name. */
#define Cursor IrisCursor
#include "iris.h"

#include <GL/glx.h>

static void open_x_window(void) {
    prefposition(100, 100 + SIDE - 1, 200, 200 + SIDE - 1);
    CHECK(winopen("test") > 0);
    CHECK(glXGetCurrentDisplay());
}

/* The pixel at (1, 1) as the X server has it, as 0xRRGGBB. */
static unsigned long shown_pixel(void) {
    XImage *image = XGetImage(glXGetCurrentDisplay(), glXGetCurrentDrawable(), 1, 1, 1, 1, AllPlanes, ZPixmap);
    return XGetPixel(image, 0, 0) & 0xffffff;
}

/* Checks the next event. Those that the window system sends of its own accord are passed over. */
static void expect_event(Device device, short value) {
    short data;
    long next = qread(&data);
    while (next != device && (next == REDRAW || next == INPUTCHANGE))
        next = qread(&data);
    CHECK_EQUAL(next, device);
    CHECK_EQUAL(data, value);
}

static void send_event(XEvent event) {
    XSendEvent(glXGetCurrentDisplay(), glXGetCurrentDrawable(), False, 0, &event);
}

TEST(a_single_buffer_shows_at_a_flush_and_a_double_one_at_a_swap) {
    open_x_window();
    color(RED);
    clear();
    gflush();
    CHECK_EQUAL(shown_pixel(), 0xff0000);
    pnt2i(9, 9);
    sleep(0);
    CHECK_EQUAL(shown_pixel(), 0xff0000);
    doublebuffer();
    gconfig();
    color(BLUE);
    clear();
    gflush();
    CHECK_EQUAL(shown_pixel(), 0xff0000);
    swapbuffers();
    CHECK_EQUAL(shown_pixel(), 0x0000ff);
}

TEST(keys_buttons_and_tied_valuators_are_queued) {
    long x, y;
    open_x_window();
    getorigin(&x, &y);
    CHECK(x == 100);
    CHECK(y == 200);
    expect_event(REDRAW, winget());
    qdevice(QKEY);
    qdevice(KEYBD);
    qdevice(LEFTMOUSE);
    tie(LEFTMOUSE, MOUSEX, MOUSEY);
    Display *display = glXGetCurrentDisplay();
    Window x_window = glXGetCurrentDrawable();
    send_event((XEvent){.xkey = {.type = KeyPress, .window = x_window, .keycode = XKeysymToKeycode(display, XK_q)}});
    send_event((XEvent){.xbutton = {.type = ButtonPress, .window = x_window, .button = Button3}});
    send_event(
        (XEvent){.xbutton = {.type = ButtonPress, .window = x_window, .button = Button1, .x_root = 110, .y_root = 20}});
    expect_event(QKEY, 1);
    expect_event(KEYBD, 'q');
    expect_event(LEFTMOUSE, 1);
    expect_event(MOUSEX, 110);
    expect_event(MOUSEY, getgdesc(GD_YPMAX) - 1 - 20); /* IRIS GL counts rows from the bottom. */
    CHECK(getbutton(RIGHTMOUSE));
    CHECK(!getbutton(MIDDLEMOUSE));
    XWarpPointer(display, None, DefaultRootWindow(display), 0, 0, 0, 0, 500, 7);
    CHECK_EQUAL(getvaluator(MOUSEX), 500);
}

TEST(off_screen_windows_keep_their_own_state_and_never_wait_for_ever) {
    open_rgb_window();
    long first = winget();
    open_plain_window();
    color(GREEN);
    clear();
    CHECK_RGB(0, 0, 0x00ff00);
    winset(first);
    CHECK_EQUAL(count_drawn_pixels(), 0);
    CHECK_EQUAL(getmmode(), MVIEWING);

    qreset();
    qenter(ESCKEY, 1);
    expect_event(ESCKEY, 1);
    expect_event(NULLDEV, 0); /* No event can come, and qread must not wait. */
    qdevice(TIMER0);
    expect_event(TIMER0, 0);
}
