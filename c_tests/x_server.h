/* Windows, private X servers and X errors, for the tests of GLX and EGL. */
#ifndef X_SERVER_H
#define X_SERVER_H

#include "harness.h"
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>
#include <X11/Xutil.h>
#include <pthread.h>
#include <signal.h>
#include <sys/prctl.h>

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF };

static Display *display;
static XErrorEvent last_x_error;

static inline int note_x_error(Display *unused, XErrorEvent *event) {
    (void)unused;
    last_x_error = *event;
    return 0;
}

/* Runs a call that must raise exactly this X error, or none for Success. */
#define CHECK_X_ERROR(call, code)                                                                                      \
    do {                                                                                                               \
        XSetErrorHandler(note_x_error);                                                                                \
        last_x_error.error_code = Success;                                                                             \
        call;                                                                                                          \
        XSync(display, False);                                                                                         \
        XSetErrorHandler(NULL);                                                                                        \
        CHECK_EQUAL(last_x_error.error_code, code);                                                                    \
    } while (0)

static inline void open_display(void) {
    display = XOpenDisplay(NULL);
    CHECK(display);
}

/* Runs `work` in a thread of its own, to its end. */
static inline void in_thread(void *(*work)(void *)) {
    pthread_t thread;
    CHECK_EQUAL(pthread_create(&thread, NULL, work, NULL), 0);
    CHECK_EQUAL(pthread_join(thread, NULL), 0);
}

/* Points DISPLAY at a server of this process's own, of some depth and without some extension. */
static inline void start_server(const char *screen, const char *missing_extension) {
    /* The server picks a free display, and writes its number to this pipe once it is ready. */
    int ends[2];
    CHECK_EQUAL(pipe(ends), 0);
    if (fork() == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        char descriptor[16];
        snprintf(descriptor, sizeof descriptor, "%d", ends[1]);
        execlp("Xvfb", "Xvfb", "-displayfd", descriptor, "-screen", "0", screen, "-extension", missing_extension,
               "-noreset", NULL);
        FAIL("Xvfb does not start");
    }
    close(ends[1]);

    char name[32] = ":";
    CHECK(fgets(name + 1, sizeof name - 1, fdopen(ends[0], "r")));
    name[strcspn(name, "\n")] = 0;
    setenv("DISPLAY", name, 1);
}

static inline Window open_window(Visual *visual, int depth, int width, int height) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes settings = {.colormap = XCreateColormap(display, root, visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, width, height, 0, depth, InputOutput, visual,
                                  CWColormap | CWBorderPixel | CWBackPixel, &settings);
    XMapRaised(display, window);
    return window;
}

/* The pixel value that the server has, counting from the top left. */
static inline unsigned long shown_at(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    CHECK(image);
    unsigned long pixel = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return pixel;
}

static inline void clear_to(uint32_t rgb) {
    float red = (rgb >> 16) / 255.0f;
    float green = (rgb >> 8 & 255) / 255.0f;
    float blue = (rgb & 255) / 255.0f;
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Clears to half of full red with sRGB encoding on. That is 0.7354 once encoded, or 188 in eight bits. */
enum { ENCODED_HALF_RED = 188 << 16 };
static inline void clear_to_encoded_half_red(void) {
    glEnable(GL_FRAMEBUFFER_SRGB);
    glClearColor(0.5f, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Green above and red below. */
static inline void draw_halves(void) {
    clear_to(RED);
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 1, 1);
}

static inline XVisualInfo *choose_visual(int is_double_buffered) {
    int wishes[] = {GLX_RGBA, GLX_DEPTH_SIZE, 1, is_double_buffered ? GLX_DOUBLEBUFFER : None, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wishes);
    CHECK(visual);
    return visual;
}

/* Opens a window, and makes a new context current to it. */
static inline Window open_current_window(int is_double_buffered, int width, int height) {
    XVisualInfo *visual = choose_visual(is_double_buffered);
    Window window = open_window(visual->visual, visual->depth, width, height);
    GLXContext context = glXCreateContext(display, visual, NULL, True);
    CHECK(glXMakeCurrent(display, window, context));
    XFree(visual);
    return window;
}

/* As open_current_window, on a display that it opens first. */
static inline Window open_glx_window(int is_double_buffered, int width, int height) {
    open_display();
    return open_current_window(is_double_buffered, width, height);
}

#endif
