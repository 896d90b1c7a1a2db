/* Written by `make headers` from crates/planegl-headers. Do not edit. */
/* The same as for OpenGL ES 2.0. */
#ifndef __gl3platform_h_
#define __gl3platform_h_ 1

#include <GLES2/gl2platform.h>

#endif
