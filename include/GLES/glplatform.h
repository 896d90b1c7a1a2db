/* Written by `make headers` from crates/planegl-headers. Do not edit. */
/* Empty on Linux, but other headers and portable programs declare their functions with these macros. */
#ifndef __glplatform_h_
#define __glplatform_h_ 1

#include <KHR/khrplatform.h>

#ifndef GL_API
#define GL_API KHRONOS_APICALL
#endif
#ifndef GL_APIENTRY
#define GL_APIENTRY KHRONOS_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP GL_APIENTRY *
#endif

#endif
