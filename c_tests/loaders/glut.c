/* freeglut, with GLU and GLEW on GLX. */
#include <GL/glew.h>

#include "check.h"
#include <GL/freeglut.h>

static void draw(void) {
    GLubyte red;
    REQUIRE(glewInit() == GLEW_OK);
    glClear(GL_COLOR_BUFFER_BIT);
    gluSphere(gluNewQuadric(), 0.5, 16, 16);
    glReadPixels(32, 32, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    REQUIRE(red == 255);
    check_rendering();
    glutSwapBuffers();
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(64, 64);
    glutCreateWindow("test");
    glutDisplayFunc(draw);
    glutMainLoop();
    return 1;
}
