"""PyOpenGL, on the platform that PYOPENGL_PLATFORM names: glx, egl or osmesa."""

import ctypes
import importlib
import os

GL = importlib.import_module("OpenGL.GL")


def open_glx() -> object:
    glut = importlib.import_module("OpenGL.GLUT")
    glut.glutInit()
    return glut.glutCreateWindow(b"test")


def open_egl() -> object:
    egl = importlib.import_module("OpenGL.EGL")
    display = egl.eglGetDisplay(egl.EGL_DEFAULT_DISPLAY)
    config = egl.EGLConfig()
    egl.eglInitialize(display, None, None)
    egl.eglGetConfigs(display, ctypes.pointer(config), 1, ctypes.pointer(egl.EGLint()))
    egl.eglBindAPI(egl.EGL_OPENGL_API)
    size = (egl.EGLint * 5)(egl.EGL_WIDTH, 1, egl.EGL_HEIGHT, 1, egl.EGL_NONE)
    surface = egl.eglCreatePbufferSurface(display, config, size)
    context = egl.eglCreateContext(display, config, egl.EGL_NO_CONTEXT, None)
    egl.eglMakeCurrent(display, surface, surface, context)
    return context


def open_osmesa() -> object:
    osmesa = importlib.import_module("OpenGL.osmesa")
    pixel = (ctypes.c_ubyte * 4)()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, pixel, GL.GL_UNSIGNED_BYTE, 1, 1)
    return pixel


OPENERS = {"glx": open_glx, "egl": open_egl, "osmesa": open_osmesa}
kept_alive = OPENERS[os.environ["PYOPENGL_PLATFORM"]]()
assert GL.glGetString(GL.GL_RENDERER).startswith(b"PlaneGL")
GL.glColor3f(0, 1, 0)
GL.glRectf(-1, -1, 1, 1)
red_green_blue = (ctypes.c_ubyte * 4)()
GL.glReadPixels(0, 0, 1, 1, GL.GL_RGB, GL.GL_UNSIGNED_BYTE, red_green_blue)
assert red_green_blue[:3] == [0, 255, 0]
