/* The extensions of OpenGL ES 1.1. Define GL_GLEXT_PROTOTYPES for prototypes. A name here does not mean that
   PlaneGL has the feature: glGetString tells. */
#ifndef __gles1_glext_h_
#define __gles1_glext_h_ 1

#include <GLES/glplatform.h>

@DECLARATIONS@

#endif
