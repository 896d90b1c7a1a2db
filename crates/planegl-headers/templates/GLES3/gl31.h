/* OpenGL ES 3.1, for programs that mention it. PlaneGL has 3.0. */
#ifndef __gles2_gl31_h_
#define __gles2_gl31_h_ 1

#include <GLES3/gl3.h>

@DECLARATIONS@

#endif
