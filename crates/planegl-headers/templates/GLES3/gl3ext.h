/* Empty, since the extensions of OpenGL ES 3.0 are in GLES2/gl2ext.h. */
#ifndef __gl3ext_h_
#define __gl3ext_h_ 1
#endif
