/* Animates by a toolkit's clock and paces itself in the toolkit's way, so slowly that real waits would hang a test. */
#include <GL/gl.h>

enum { SIZE = 32, PAUSE_MS = 600000 };

/* The two primes give different times different colours. */
static void draw(unsigned milliseconds) {
    glClearColor(milliseconds % 251 / 255.0f, milliseconds % 241 / 255.0f, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

#if defined USE_GLUT
#include <GL/glut.h>

static void display(void) {
    draw(glutGet(GLUT_ELAPSED_TIME));
    glutSwapBuffers();
}

static void on_timer(int value) {
    glutPostRedisplay();
    glutTimerFunc(PAUSE_MS, on_timer, value);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("");
    glutDisplayFunc(display);
    on_timer(0);
    glutMainLoop();
}

#elif defined USE_GLFW
#include <GLFW/glfw3.h>

int main(void) {
    if (!glfwInit()) return 1;
    GLFWwindow *window = glfwCreateWindow(SIZE, SIZE, "", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    for (;;) {
        double start = glfwGetTime();
        draw(start * 1000);
        glfwSwapBuffers(window);
        /* An event ends a wait early, and the X server sends those in real time. */
        while (glfwGetTime() - start < PAUSE_MS / 1000)
            glfwWaitEventsTimeout(PAUSE_MS / 1000);
    }
}

#elif defined USE_SDL
#include <SDL2/SDL.h>

int main(void) {
    if (SDL_Init(SDL_INIT_VIDEO) != 0) return 1;
    SDL_Window *window = SDL_CreateWindow("", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) return 1;
    for (;;) {
        Uint32 start = SDL_GetTicks();
        draw(start);
        SDL_GL_SwapWindow(window);
        while (SDL_GetTicks() - start < PAUSE_MS)
            SDL_Delay(PAUSE_MS / 4);
    }
}
#endif
