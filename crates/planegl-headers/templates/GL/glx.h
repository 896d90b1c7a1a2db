/* GLX 1.4. Extensions are in glxext.h, which this includes unless GLX_GLXEXT_LEGACY is defined. */
#ifndef GLX_H
#define GLX_H

#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdint.h>

@DECLARATIONS@

#ifndef GLX_GLXEXT_LEGACY
#include <GL/glxext.h>
#endif

#endif
