/* GLX extensions. Define GLX_GLXEXT_PROTOTYPES for prototypes. */
#if !defined(__glx_glxext_h_) && !defined(__glxext_h_)
#define __glx_glxext_h_ 1

#include <stdint.h>

#define GLX_GLXEXT_VERSION 20180901

@DECLARATIONS@

#endif
