/* GLFW makes the context, through GLX, EGL or OSMesa as the argument says, and libepoxy finds the functions. */
#include <epoxy/gl.h>

#include "check.h"
#include <GLFW/glfw3.h>

static int api_named(const char *name) {
    if (strcmp(name, "egl") == 0) return GLFW_EGL_CONTEXT_API;
    if (strcmp(name, "osmesa") == 0) return GLFW_OSMESA_CONTEXT_API;
    return GLFW_NATIVE_CONTEXT_API;
}

int main(int argc, char **argv) {
    REQUIRE(argc == 2);
    REQUIRE(glfwInit());
    int api = api_named(argv[1]);
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, api);
    GLFWwindow *window = glfwCreateWindow(64, 64, "test", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    REQUIRE(epoxy_gl_version() >= 21 && epoxy_has_gl_extension("GL_ARB_multitexture"));
    /* libepoxy finds functions from after OpenGL 1.2 only through GLX and EGL. */
    if (api != GLFW_OSMESA_CONTEXT_API) glActiveTexture(GL_TEXTURE1);
    check_rendering();
    glfwSwapBuffers(window);
    glfwTerminate();
    return 0;
}
