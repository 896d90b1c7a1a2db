/* EGL extensions. Define EGL_EGLEXT_PROTOTYPES for prototypes. */
#ifndef __eglext_h_
#define __eglext_h_ 1

#include <EGL/egl.h>

#define EGL_EGLEXT_VERSION 20180901

@DECLARATIONS@

#endif
