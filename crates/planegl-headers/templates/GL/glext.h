/* OpenGL 1.4 and later, and extensions. Define GL_GLEXT_PROTOTYPES for prototypes. A name here does not mean that
   PlaneGL has the feature: glGetString tells. */
#if !defined(__gl_glext_h_) && !defined(__glext_h_)
#define __gl_glext_h_ 1

#include <KHR/khrplatform.h>

#define GL_GLEXT_VERSION 20180901

typedef unsigned int GLhandleARB;

@DECLARATIONS@

#endif
