/* The older name of <gl/device.h>. */
#include "gl/device.h"
