/* A program that loads the library itself under each of its names, and closes it with a context current. */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>

enum { OSMESA_RGBA = 0x1908, GL_UNSIGNED_BYTE = 0x1401 };

typedef void *CreateContext(unsigned format, void *share);
typedef char MakeCurrent(void *context, void *buffer, unsigned type, int width, int height);
typedef void Rectangle(int left, int bottom, int right, int top);
typedef void Finish(void);

/* Only PlaneGL has GLX and OSMesa in one library. */
static int is_planegl(void *library) {
    return dlsym(library, "glXSwapBuffers") && dlsym(library, "OSMesaCreateContext");
}

static int draws_white(const char *name, uint32_t *pixel) {
    void *library = dlopen(name, RTLD_NOW);
    if (!library || !is_planegl(library)) return 0;
    CreateContext *create_context = (CreateContext *)dlsym(library, "OSMesaCreateContext");
    MakeCurrent *make_current = (MakeCurrent *)dlsym(library, "OSMesaMakeCurrent");
    Rectangle *rectangle = (Rectangle *)dlsym(library, "glRecti");
    Finish *finish = (Finish *)dlsym(library, "glFinish");

    make_current(create_context(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    rectangle(-1, -1, 1, 1);
    finish();
    return dlclose(library) == 0 && *pixel == UINT32_MAX;
}

int main(void) {
    static const char *const names[] = {"libOSMesa.so.8", "libGL.so.1", "libOSMesa.so.6", "libOSMesa.so.8"};
    enum { ROUNDS = sizeof names / sizeof *names };
    static uint32_t pixels[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        if (!draws_white(names[round], &pixels[round])) {
            fprintf(stderr, "%s does not draw in round %d\n", names[round], round);
            return 1;
        }
    }
    return 0;
}
