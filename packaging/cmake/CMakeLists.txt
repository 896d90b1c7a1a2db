# An ordinary OpenGL project, which packaging/test builds against an installed PlaneGL.
cmake_minimum_required(VERSION 3.12)
project(cutaway C)
find_package(OpenGL REQUIRED COMPONENTS OpenGL GLX EGL)
add_executable(cutaway ../../examples/cutaway.c)
target_link_libraries(cutaway OpenGL::GL OpenGL::EGL m)
