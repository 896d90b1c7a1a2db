/* Written by `make headers` from crates/planegl-headers. Do not edit. */
/* OSMesa: OpenGL contexts that draw into the program's own memory. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)();

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_COLOR_INDEX 6400
#define OSMESA_RGBA 6408
#define OSMESA_BGRA 1
#define OSMESA_ARGB 2
#define OSMESA_RGB 6407
#define OSMESA_BGR 4
#define OSMESA_RGB_565 5
#define OSMESA_ROW_LENGTH 16
#define OSMESA_Y_UP 17
#define OSMESA_WIDTH 32
#define OSMESA_HEIGHT 33
#define OSMESA_FORMAT 34
#define OSMESA_TYPE 35
#define OSMESA_MAX_WIDTH 36
#define OSMESA_MAX_HEIGHT 37
#define OSMESA_DEPTH_BITS 48
#define OSMESA_STENCIL_BITS 49
#define OSMESA_ACCUM_BITS 50
#define OSMESA_PROFILE 51
#define OSMESA_CORE_PROFILE 52
#define OSMESA_COMPAT_PROFILE 53
#define OSMESA_CONTEXT_MAJOR_VERSION 54
#define OSMESA_CONTEXT_MINOR_VERSION 55
void OSMesaColorClamp(GLboolean enable);
OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext sharelist);
OSMesaContext OSMesaCreateContextAttribs(const int *attribList, OSMesaContext sharelist);
OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depthBits, GLint stencilBits, GLint accumBits, OSMesaContext sharelist);
void OSMesaDestroyContext(OSMesaContext ctx);
GLboolean OSMesaGetColorBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *format, void **buffer);
OSMesaContext OSMesaGetCurrentContext(void);
GLboolean OSMesaGetDepthBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *bytesPerValue, void **buffer);
void OSMesaGetIntegerv(GLint pname, GLint *value);
OSMESAproc OSMesaGetProcAddress(const char *funcName);
GLboolean OSMesaMakeCurrent(OSMesaContext ctx, void *buffer, GLenum type, GLsizei width, GLsizei height);
void OSMesaPixelStore(GLint pname, GLint value);
void OSMesaPostprocess(OSMesaContext osmesa, const char *filter, unsigned int enable_value);

#ifdef __cplusplus
}
#endif

#endif
