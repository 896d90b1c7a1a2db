/* OpenGL ES 1.1. */
#ifndef __gles1_gl_h_
#define __gles1_gl_h_ 1

#include <GLES/glplatform.h>

@DECLARATIONS@

#endif
