/* OpenGL 1.3. Later versions and extensions are in glext.h, which this includes unless GL_GLEXT_LEGACY is defined. */
#ifndef __gl_h_
#define __gl_h_

#include <KHR/khrplatform.h>

/* Empty on Linux, but other headers and portable programs declare their functions with them. */
#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
#ifndef APIENTRY
#define APIENTRY GLAPIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif

@DECLARATIONS@

#ifndef GL_GLEXT_LEGACY
#include <GL/glext.h>
#endif

#endif
