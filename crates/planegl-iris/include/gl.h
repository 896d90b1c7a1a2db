/* The older name of <gl/gl.h>. */
#include "gl/gl.h"
