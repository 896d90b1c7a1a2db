/* frames COUNT: prints the renderer, then draws COUNT frames of 2x2 pixels whose red is the frame's number. */
#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    static GLuint pixels[4];
    if (argc != 2) return 1;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 2, 2)) return 1;
    puts((const char *)glGetString(GL_RENDERER));
    for (int frame = 1; frame <= atoi(argv[1]); frame++) {
        glClearColor(frame / 255.0f, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
    }
    return 0;
}
