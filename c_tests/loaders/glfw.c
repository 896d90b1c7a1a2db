/* GLFW makes the context, through GLX, EGL or OSMesa as the argument says, and libepoxy finds the functions. */
#include <epoxy/gl.h>

#include "check_core.h"
#include <GLFW/glfw3.h>

static int api_named(const char *name) {
    if (strcmp(name, "egl") == 0) return GLFW_EGL_CONTEXT_API;
    if (strcmp(name, "osmesa") == 0) return GLFW_OSMESA_CONTEXT_API;
    return GLFW_NATIVE_CONTEXT_API;
}

/* As most tutorials ask for it. */
static void check_core_window(void) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    GLFWwindow *window = glfwCreateWindow(64, 64, "core", NULL, NULL);
    REQUIRE(window);
    glfwMakeContextCurrent(window);
    check_core_rendering();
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
    int version = getenv("MESA_GL_VERSION_OVERRIDE") ? 21 : 33;
    REQUIRE(epoxy_gl_version() == version);
    /* libepoxy finds functions from after OpenGL 1.2 only through GLX and EGL. From 3.0 on, it needs glGetStringi to
       look for an extension. */
    int finds_later_functions = api != GLFW_OSMESA_CONTEXT_API;
    if (finds_later_functions || version < 30) REQUIRE(epoxy_has_gl_extension("GL_ARB_multitexture"));
    if (finds_later_functions) glActiveTexture(GL_TEXTURE1);
    check_rendering();
    glfwSwapBuffers(window);
    if (finds_later_functions) check_core_window();
    glfwTerminate();
    return 0;
}
