/* Lighting, fog and the fragment operations, against the specification's formulas in double precision. */
#include "frames.h"

static void random_floats(GLfloat *values, int count, double low, double high) {
    for (int i = 0; i < count; i++) values[i] = (GLfloat)random_between(low, high);
}

static double dot(const double *a, const double *b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

static double normalize(double *vector) {
    double length = sqrt(dot(vector, vector));
    for (int i = 0; i < 3; i++) vector[i] /= length;
    return length;
}

static double saturate(double value) { return fmin(fmax(value, 0), 1); }

TEST(lighting_follows_the_equation) {
    static const GLenum properties[] = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION};
    open_context(8, 8);
    glEnable(GL_LIGHTING), glEnable(GL_NORMALIZE);
    for (int trial = 0; trial < 300; trial++) {
        GLfloat material[4][4], place[3], given_normal[3], shininess = (GLfloat)random_between(0, 40), actual[4];
        random_floats(place, 3, -0.9, 0.9), random_floats(given_normal, 3, -2, 2);
        double normal[3] = {given_normal[0], given_normal[1], given_normal[2]}, viewer[3] = {0, 0, 1}, expected[3];
        normalize(normal);
        for (int i = 0; i < 4; i++) random_floats(material[i], 4, 0, 0.4), glMaterialfv(GL_FRONT, properties[i], material[i]);
        glMaterialf(GL_FRONT, GL_SHININESS, shininess);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, trial % 2);
        for (int k = 0; k < 3; k++) {
            expected[k] = material[3][k] + 0.2 * material[0][k];
            if (trial % 2) viewer[k] = -place[k];
        }
        normalize(viewer);
        for (GLenum light = GL_LIGHT0; light <= GL_LIGHT7; light++) {
            GLfloat colors[3][4], position[4], aim[3], attenuation[3], cutoff = random_below(2) ? 180 : 80;
            random_floats(position, 3, -3, 3), random_floats(aim, 3, -1, 1), random_floats(attenuation, 3, 0.2, 0.6);
            position[3] = (GLfloat)random_below(2);
            glEnable(light);
            glLightfv(light, GL_POSITION, position), glLightfv(light, GL_SPOT_DIRECTION, aim);
            glLightf(light, GL_SPOT_CUTOFF, cutoff), glLightf(light, GL_SPOT_EXPONENT, 1.5f);
            double to_light[3], halfway[3], spot[3];
            for (int k = 0; k < 3; k++) {
                random_floats(colors[k], 4, 0, 0.7), glLightfv(light, properties[k], colors[k]);
                glLightf(light, GL_CONSTANT_ATTENUATION + k, attenuation[k]);
                to_light[k] = position[k] - position[3] * place[k], spot[k] = aim[k];
            }
            double distance = normalize(to_light), strength = 1;
            for (int k = 0; k < 3; k++) halfway[k] = to_light[k] + viewer[k];
            normalize(halfway), normalize(spot);
            if (position[3]) strength /= attenuation[0] + attenuation[1] * distance + attenuation[2] * distance * distance;
            if (cutoff != 180) strength *= -dot(to_light, spot) < cos(cutoff * M_PI / 180) ? 0 : pow(-dot(to_light, spot), 1.5);
            double facing = fmax(dot(normal, to_light), 0), amounts[] = {1, facing, facing > 0 ? pow(fmax(dot(normal, halfway), 0), shininess) : 0};
            for (int i = 0; i < 9; i++) expected[i % 3] += strength * amounts[i / 3] * colors[i / 3][i % 3] * material[i / 3][i % 3];
        }
        glNormal3fv(given_normal);
        glRasterPos3fv(place);
        glGetFloatv(GL_CURRENT_RASTER_COLOR, actual);
        for (int k = 0; k < 3; k++) CHECK_NEAR(actual[k], saturate(expected[k]), 1e-4);
        CHECK_EQUAL(actual[3], material[1][3]);
    }
}

TEST(back_faces_are_lit_with_their_own_material_and_a_reversed_normal) {
    open_canvas(8, 8);
    glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 0});
    glMaterialfv(GL_BACK, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glNormal3f(0, 0, -1);
    glRecti(0, 0, 4, 8), glRecti(8, 0, 4, 8);
    CHECK_PIXEL(2, 2, 0x000000FF);
    CHECK_PIXEL(6, 2, 0x00FF00FF);
}

TEST(fog_follows_its_three_equations) {
    static const GLenum modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
    const double factors[] = {(2 - 0.75) / (2 - 0.5), exp(-1.25 * 0.75), exp(-pow(1.25 * 0.75, 2))};
    open_canvas(8, 8);
    glEnable(GL_FOG);
    glFogf(GL_FOG_START, 0.5f), glFogf(GL_FOG_END, 2), glFogf(GL_FOG_DENSITY, 1.25f);
    glTranslatef(0, 0, -0.75f);
    for (int i = 0; i < 3; i++) {
        glFogi(GL_FOG_MODE, modes[i]);
        glRecti(0, 0, 8, 8);
        CHECK_NEAR(pixel_at(3, 3) >> 24, 255 * factors[i], 1);
        CHECK_EQUAL(pixel_at(3, 3) & 255, 255);
    }
}

static double blend_factor(GLenum factor, int k, const GLfloat *source, const GLfloat *destination, const GLfloat *constant) {
    switch (factor) {
    case GL_ZERO: return 0;
    case GL_ONE: return 1;
    case GL_SRC_COLOR: return source[k];
    case GL_SRC_ALPHA: return source[3];
    case GL_DST_COLOR: return destination[k];
    case GL_DST_ALPHA: return destination[3];
    case GL_CONSTANT_COLOR: return constant[k];
    case GL_CONSTANT_ALPHA: return constant[3];
    case GL_SRC_ALPHA_SATURATE: return k == 3 ? 1 : fmin(source[3], 1 - destination[3]);
    default: return 1 - blend_factor(factor - 1, k, source, destination, constant);
    }
}

TEST(blending_follows_every_factor_and_equation) {
    static const GLenum factors[] = {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
        GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA,
        GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE};
    static const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    open_canvas(8, 8);
    glEnable(GL_BLEND);
    for (int trial = 0; trial < 6000; trial++) {
        GLfloat colors[3][4];
        GLenum f[2][2], equation[2];
        for (int i = 0; i < 12; i++) colors[i / 4][i % 4] = random_below(256) / 255.0f;
        for (int i = 0; i < 2; i++) f[i][0] = factors[random_below(15)], f[i][1] = factors[random_below(14)], equation[i] = equations[random_below(5)];
        if (trial % 2) f[1][0] = f[0][0], f[1][1] = f[0][1], equation[0] = equation[1] = GL_FUNC_ADD;
        glClearColor(colors[1][0], colors[1][1], colors[1][2], colors[1][3]), glClear(GL_COLOR_BUFFER_BIT);
        glBlendColor(colors[2][0], colors[2][1], colors[2][2], colors[2][3]);
        glBlendFuncSeparate(f[0][0], f[0][1], f[1][0], f[1][1]), glBlendEquationSeparate(equation[0], equation[1]);
        glColor4fv(colors[0]), glRecti(0, 0, 8, 8);
        uint32_t pixel = pixel_at(1, 1);
        for (int k = 0; k < 4; k++) {
            double s = colors[0][k] * blend_factor(f[k / 3][0], k, colors[0], colors[1], colors[2]);
            double d = colors[1][k] * blend_factor(f[k / 3][1], k, colors[0], colors[1], colors[2]);
            double results[] = {s + d, s - d, d - s, fmin(colors[0][k], colors[1][k]), fmax(colors[0][k], colors[1][k])};
            for (int i = 0; i < 5; i++)
                if (equation[k / 3] == equations[i]) CHECK_NEAR(pixel >> (24 - 8 * k) & 255, 255 * saturate(results[i]), 1.01);
        }
    }
}

TEST(logic_operations_follow_table_4_3) {
    const uint32_t s = 0xCC0F33A5, d = 0xAAFF5500;
    const uint32_t expected[] = {0, s & d, s & ~d, s, ~s & d, d, s ^ d, s | d, ~(s | d), ~(s ^ d), ~d, s | ~d, ~s, ~s | d, ~(s & d), ~0u};
    open_canvas(8, 8);
    glEnable(GL_COLOR_LOGIC_OP);
    for (int i = 0; i < 16; i++) {
        glLogicOp(GL_COPY), glColor4ub(0xAA, 0xFF, 0x55, 0x00), glRecti(0, 0, 8, 8);
        glLogicOp(GL_CLEAR + i), glColor4ub(0xCC, 0x0F, 0x33, 0xA5), glRecti(0, 0, 8, 8);
        CHECK_PIXEL(2, 2, expected[i]);
    }
}

TEST(stencil_operations_saturate_wrap_and_obey_the_mask) {
    static const struct {
        GLenum operation;
        int before, mask, after;
    } steps[] = {{GL_KEEP, 9, 255, 9}, {GL_ZERO, 0xFF, 0x0F, 0xF0}, {GL_REPLACE, 0, 255, 77}, {GL_INCR, 255, 255, 255},
        {GL_INCR, 7, 255, 8}, {GL_DECR, 0, 255, 0}, {GL_INVERT, 0x0F, 0x3C, 0x33}, {GL_INCR_WRAP, 255, 255, 0}, {GL_DECR_WRAP, 0, 255, 255}};
    open_canvas(8, 8);
    glEnable(GL_STENCIL_TEST), glEnable(GL_DEPTH_TEST);
    for (size_t i = 0; i < 3 * sizeof steps / sizeof *steps; i++) {
        GLint after = -1;
        GLenum operations[3] = {GL_KEEP, GL_KEEP, GL_KEEP};
        operations[i % 3] = steps[i / 3].operation;
        glStencilMask(255), glClearStencil(steps[i / 3].before), glClear(GL_STENCIL_BUFFER_BIT);
        glStencilMask(steps[i / 3].mask), glStencilOp(operations[0], operations[1], operations[2]);
        glStencilFunc(i % 3 == 0 ? GL_NEVER : GL_ALWAYS, 77, 255), glDepthFunc(i % 3 == 1 ? GL_NEVER : GL_ALWAYS);
        glRecti(0, 0, 8, 8);
        glReadPixels(4, 4, 1, 1, GL_STENCIL_INDEX, GL_INT, &after);
        CHECK_EQUAL(after, steps[i / 3].after);
    }
}

TEST(a_fragment_that_fails_the_alpha_test_leaves_the_depth_alone) {
    open_canvas(8, 8);
    glEnable(GL_DEPTH_TEST), glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glClear(GL_DEPTH_BUFFER_BIT);
    glColor4f(1, 0, 0, 0.5f), glRecti(0, 0, 8, 8);
    glColor4f(0, 1, 0, 1), glRecti(0, 0, 8, 8);
    glColor4f(0, 0, 1, 1), glRecti(0, 0, 8, 8);
    CHECK_PIXEL(4, 4, 0x00FF00FF);
}
