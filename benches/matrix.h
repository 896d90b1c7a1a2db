/* Matrices for the scenes of the core profile, which has none of its own. */
#ifndef MATRIX_H
#define MATRIX_H

#include <math.h>

/* Laid out as a mat4 of GLSL. */
typedef struct {
    float columns[4][4];
} Matrix;

static inline Matrix scaling(float factor) {
    return (Matrix){{{factor, 0, 0, 0}, {0, factor, 0, 0}, {0, 0, factor, 0}, {0, 0, 0, 1}}};
}

static inline Matrix translation(float x, float y, float z) {
    return (Matrix){{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {x, y, z, 1}}};
}

static inline Matrix rotation_about_x(float degrees) {
    float cosine = cos(degrees * M_PI / 180);
    float sine = sin(degrees * M_PI / 180);
    return (Matrix){{{1, 0, 0, 0}, {0, cosine, sine, 0}, {0, -sine, cosine, 0}, {0, 0, 0, 1}}};
}

static inline Matrix rotation_about_z(float degrees) {
    float cosine = cos(degrees * M_PI / 180);
    float sine = sin(degrees * M_PI / 180);
    return (Matrix){{{cosine, sine, 0, 0}, {-sine, cosine, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
}

/* As glFrustum, centred. The half sizes are those of the near plane. */
static inline Matrix perspective(float half_width, float half_height, float near, float far) {
    Matrix matrix = {0};
    matrix.columns[0][0] = near / half_width;
    matrix.columns[1][1] = near / half_height;
    matrix.columns[2][2] = (near + far) / (near - far);
    matrix.columns[2][3] = -1;
    matrix.columns[3][2] = 2 * near * far / (near - far);
    return matrix;
}

static inline Matrix product(Matrix left, Matrix right) {
    Matrix matrix = {0};
    for (int column = 0; column < 4; column++) {
        for (int row = 0; row < 4; row++) {
            for (int i = 0; i < 4; i++)
                matrix.columns[column][row] += left.columns[i][row] * right.columns[column][i];
        }
    }
    return matrix;
}

#endif
