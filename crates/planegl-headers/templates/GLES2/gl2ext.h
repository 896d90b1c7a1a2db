/* The extensions of OpenGL ES 2.0 and later. Define GL_GLEXT_PROTOTYPES for prototypes. A name here does not
   mean that PlaneGL has the feature: glGetString tells. */
#ifndef __gles2_gl2ext_h_
#define __gles2_gl2ext_h_ 1

#include <GLES2/gl2platform.h>

@DECLARATIONS@

#endif
