/* EGL 1.5. */
#ifndef __egl_h_
#define __egl_h_ 1

#include <EGL/eglplatform.h>

@DECLARATIONS@

#endif
