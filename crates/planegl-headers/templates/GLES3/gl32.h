/* OpenGL ES 3.2, for programs that mention it. PlaneGL has 3.0. */
#ifndef __gles2_gl32_h_
#define __gles2_gl32_h_ 1

#include <GLES3/gl31.h>

@DECLARATIONS@

#endif
