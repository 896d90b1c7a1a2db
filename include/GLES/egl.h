/* Written by `make headers` from crates/planegl-headers. Do not edit. */
/* Where programs for OpenGL ES 1.0 look for EGL. */
#ifndef __legacy_egl_h_
#define __legacy_egl_h_ 1

#include <EGL/egl.h>
#include <GLES/gl.h>

#endif
