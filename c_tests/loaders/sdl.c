/* SDL2, with the driver that SDL_VIDEODRIVER names. */
#include <SDL.h>
#include <SDL_opengl.h>

#include "check.h"

int main(void) {
    REQUIRE(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_Window *window = SDL_CreateWindow("test", 0, 0, 64, 64, SDL_WINDOW_OPENGL);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    REQUIRE(window && context);
    check_rendering();
    SDL_GL_SwapWindow(window);
    SDL_GL_DeleteContext(context);
    SDL_Quit();
    return 0;
}
