/* A program that loads the library itself, closes it with a context current, and loads it again. */
#include <dlfcn.h>
#include <stdint.h>

#define CALL(result, name, parameters) ((result(*) parameters)dlsym(library, #name))

int main(void) {
    enum { RGBA = 0x1908, UNSIGNED_BYTE = 0x1401 };
    static uint32_t pixels[3];
    for (int round = 0; round < 3; round++) {
        void *library = dlopen(round == 1 ? "libGL.so.1" : "libOSMesa.so.8", RTLD_NOW);
        if (!library) return 1;
        void *context = CALL(void *, OSMesaCreateContext, (unsigned, void *))(RGBA, 0);
        CALL(char, OSMesaMakeCurrent, (void *, void *, unsigned, int, int))(context, &pixels[round], UNSIGNED_BYTE, 1, 1);
        CALL(void, glRecti, (int, int, int, int))(-1, -1, 1, 1);
        CALL(void, glFinish, (void))();
        if (dlclose(library) != 0 || pixels[round] != UINT32_MAX) return 1;
    }
    return 0;
}
