//! The window systems: GLX, EGL and OSMesa.
