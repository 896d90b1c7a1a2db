/* OSMesa: OpenGL contexts that draw into the program's own memory. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)();

@DECLARATIONS@

#endif
