/* Lighting, fog and the fragment operations, against the specification's formulas in double precision. */
#include "checks.h"
#include "colors.h"
#include "frames.h"

static void random_floats(GLfloat *values, int count, double low, double high) {
    for (int i = 0; i < count; i++)
        values[i] = (GLfloat)random_between(low, high);
}

static double dot(const double *a, const double *b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/* Returns the length that the vector had. */
static double normalize(double *vector) {
    double length = sqrt(dot(vector, vector));
    for (int i = 0; i < 3; i++)
        vector[i] /= length;
    return length;
}

static double saturate(double value) {
    return fmin(fmax(value, 0), 1);
}

/* The terms of the lighting equation. Lights have all but the last. */
enum { AMBIENT, DIFFUSE, SPECULAR, EMISSION, LIGHT_TERMS = 3, MATERIAL_TERMS = 4 };
static const GLenum TERM_NAMES[MATERIAL_TERMS] = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION};

enum { NO_CUTOFF = 180 };
static const GLfloat SPOT_EXPONENT = 1.5f;

typedef struct {
    GLfloat colors[LIGHT_TERMS][4];
    GLfloat position[4];
    GLfloat spot_direction[3];
    GLfloat spot_cutoff;
    /* Constant, linear and quadratic. */
    GLfloat attenuation[3];
} Light;

/* A lit vertex. Its directions have unit length. */
typedef struct {
    GLfloat position[3];
    double normal[3];
    double to_viewer[3];
    GLfloat colors[MATERIAL_TERMS][4];
    GLfloat shininess;
} Surface;

static Light random_light(void) {
    Light light;
    light.spot_cutoff = random_below(2) ? NO_CUTOFF : 80;
    random_floats(light.position, 3, -3, 3);
    random_floats(light.spot_direction, 3, -1, 1);
    random_floats(light.attenuation, 3, 0.2, 0.6);
    light.position[3] = (GLfloat)random_below(2);
    for (int term = 0; term < LIGHT_TERMS; term++)
        random_floats(light.colors[term], 4, 0, 0.7);
    return light;
}

static void use_light(GLenum name, const Light *light) {
    glEnable(name);
    glLightfv(name, GL_POSITION, light->position);
    glLightfv(name, GL_SPOT_DIRECTION, light->spot_direction);
    glLightf(name, GL_SPOT_CUTOFF, light->spot_cutoff);
    glLightf(name, GL_SPOT_EXPONENT, SPOT_EXPONENT);
    for (int i = 0; i < 3; i++) {
        glLightfv(name, TERM_NAMES[i], light->colors[i]);
        glLightf(name, GL_CONSTANT_ATTENUATION + i, light->attenuation[i]);
    }
}

static double spot_factor(const Light *light, const double *to_light) {
    if (light->spot_cutoff == NO_CUTOFF) return 1;
    double direction[3] = {light->spot_direction[0], light->spot_direction[1], light->spot_direction[2]};
    normalize(direction);
    double cosine = -dot(to_light, direction);
    if (cosine < cos(light->spot_cutoff * M_PI / 180)) return 0;
    return pow(cosine, SPOT_EXPONENT);
}

static double attenuation_factor(const Light *light, double distance) {
    int is_directional = light->position[3] == 0;
    if (is_directional) return 1;
    const GLfloat *factors = light->attenuation;
    return 1 / (factors[0] + factors[1] * distance + factors[2] * distance * distance);
}

/* Adds one light's share to `color` (OpenGL 2.1, section 2.14.1). */
static void add_light(const Light *light, const Surface *surface, double *color) {
    double to_light[3];
    for (int k = 0; k < 3; k++)
        to_light[k] = light->position[k] - light->position[3] * surface->position[k];
    double distance = normalize(to_light);
    double halfway[3];
    for (int k = 0; k < 3; k++)
        halfway[k] = to_light[k] + surface->to_viewer[k];
    normalize(halfway);

    double amounts[LIGHT_TERMS] = {[AMBIENT] = 1};
    amounts[DIFFUSE] = fmax(dot(surface->normal, to_light), 0);
    if (amounts[DIFFUSE] > 0) amounts[SPECULAR] = pow(fmax(dot(surface->normal, halfway), 0), surface->shininess);
    double strength = attenuation_factor(light, distance) * spot_factor(light, to_light);
    for (int term = 0; term < LIGHT_TERMS; term++) {
        for (int k = 0; k < 3; k++)
            color[k] += strength * amounts[term] * light->colors[term][k] * surface->colors[term][k];
    }
}

/* The raster position is lit as a vertex is, and its colour can be read back as floats. */
TEST(lighting_follows_the_equation) {
    const double scene_ambient = 0.2;
    open_context(8, 8);
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    for (int trial = 0; trial < 300; trial++) {
        Surface surface = {.to_viewer = {0, 0, 1}};
        surface.shininess = (GLfloat)random_between(0, 40);
        random_floats(surface.position, 3, -0.9, 0.9);
        GLfloat given_normal[3];
        random_floats(given_normal, 3, -2, 2);
        for (int k = 0; k < 3; k++)
            surface.normal[k] = given_normal[k];
        normalize(surface.normal);
        for (int term = 0; term < MATERIAL_TERMS; term++) {
            random_floats(surface.colors[term], 4, 0, 0.4);
            glMaterialfv(GL_FRONT, TERM_NAMES[term], surface.colors[term]);
        }
        glMaterialf(GL_FRONT, GL_SHININESS, surface.shininess);

        int is_viewer_local = trial % 2;
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, is_viewer_local);
        if (is_viewer_local) {
            for (int k = 0; k < 3; k++)
                surface.to_viewer[k] = -surface.position[k];
            normalize(surface.to_viewer);
        }

        double expected[3];
        for (int k = 0; k < 3; k++)
            expected[k] = surface.colors[EMISSION][k] + scene_ambient * surface.colors[AMBIENT][k];
        for (GLenum name = GL_LIGHT0; name <= GL_LIGHT7; name++) {
            Light light = random_light();
            use_light(name, &light);
            add_light(&light, &surface, expected);
        }

        GLfloat actual[4];
        glNormal3fv(given_normal);
        glRasterPos3fv(surface.position);
        glGetFloatv(GL_CURRENT_RASTER_COLOR, actual);
        for (int k = 0; k < 3; k++)
            CHECK_NEAR(actual[k], saturate(expected[k]), 1e-4);
        CHECK_EQUAL(actual[3], surface.colors[DIFFUSE][3]);
    }
}

/* The normal points away from the light, so the front face on the left is dark and the back face on the right is
   lit. */
TEST(back_faces_are_lit_with_their_own_material_and_a_reversed_normal) {
    open_canvas(8, 8);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 0});
    glMaterialfv(GL_BACK, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glNormal3f(0, 0, -1);
    glRecti(0, 0, 4, 8);
    glRecti(8, 0, 4, 8);
    CHECK_PIXEL(2, 2, BLACK);
    CHECK_PIXEL(6, 2, GREEN);
}

/* White under black fog shows the factor of section 3.10 itself. */
TEST(fog_follows_its_three_equations) {
    const double start = 0.5;
    const double end = 2;
    const double density = 1.25;
    const double distance = 0.75;
    const struct {
        GLenum mode;
        double factor;
    } equations[] = {
        {GL_LINEAR, (end - distance) / (end - start)},
        {GL_EXP, exp(-density * distance)},
        {GL_EXP2, exp(-pow(density * distance, 2))},
    };
    open_canvas(8, 8);
    glEnable(GL_FOG);
    glFogf(GL_FOG_START, start);
    glFogf(GL_FOG_END, end);
    glFogf(GL_FOG_DENSITY, density);
    glTranslatef(0, 0, -distance);
    FOR_EACH(equation, equations) {
        glFogi(GL_FOG_MODE, equation->mode);
        glRecti(0, 0, 8, 8);
        CHECK_NEAR(pixel_at(3, 3) >> 24, 255 * equation->factor, 1);
        CHECK_EQUAL(pixel_at(3, 3) & 255, 255);
    }
}

typedef struct {
    GLfloat source[4];
    GLfloat destination[4];
    GLfloat constant[4];
} BlendColors;

/* How RGB, or alpha, is blended. */
typedef struct {
    GLenum source_factor;
    GLenum destination_factor;
    GLenum equation;
} BlendMode;

/* The table of blending functions in section 4.1.8. */
static double blend_factor(GLenum factor, const BlendColors *colors, int channel) {
    switch (factor) {
    case GL_ZERO:
        return 0;
    case GL_ONE:
        return 1;
    case GL_SRC_COLOR:
        return colors->source[channel];
    case GL_SRC_ALPHA:
        return colors->source[3];
    case GL_DST_COLOR:
        return colors->destination[channel];
    case GL_DST_ALPHA:
        return colors->destination[3];
    case GL_CONSTANT_COLOR:
        return colors->constant[channel];
    case GL_CONSTANT_ALPHA:
        return colors->constant[3];
    case GL_SRC_ALPHA_SATURATE:
        return channel == 3 ? 1 : fmin(colors->source[3], 1 - colors->destination[3]);
    default:
        /* Each GL_ONE_MINUS_X is the enumerant after GL_X. */
        return 1 - blend_factor(factor - 1, colors, channel);
    }
}

static double blended(const BlendMode *mode, const BlendColors *colors, int channel) {
    double source = colors->source[channel];
    double destination = colors->destination[channel];
    double weighted_source = source * blend_factor(mode->source_factor, colors, channel);
    double weighted_destination = destination * blend_factor(mode->destination_factor, colors, channel);
    switch (mode->equation) {
    case GL_FUNC_ADD:
        return weighted_source + weighted_destination;
    case GL_FUNC_SUBTRACT:
        return weighted_source - weighted_destination;
    case GL_FUNC_REVERSE_SUBTRACT:
        return weighted_destination - weighted_source;
    case GL_MIN:
        return fmin(source, destination);
    default:
        return fmax(source, destination);
    }
}

/* A colour that an 8-bit buffer holds exactly. */
static void random_byte_color(GLfloat *color) {
    for (int channel = 0; channel < 4; channel++)
        color[channel] = random_below(256) / 255.0f;
}

static BlendMode random_blend_mode(void) {
    static const GLenum factors[] = {GL_ZERO,
                                     GL_ONE,
                                     GL_SRC_COLOR,
                                     GL_ONE_MINUS_SRC_COLOR,
                                     GL_SRC_ALPHA,
                                     GL_ONE_MINUS_SRC_ALPHA,
                                     GL_DST_COLOR,
                                     GL_ONE_MINUS_DST_COLOR,
                                     GL_DST_ALPHA,
                                     GL_ONE_MINUS_DST_ALPHA,
                                     GL_CONSTANT_COLOR,
                                     GL_ONE_MINUS_CONSTANT_COLOR,
                                     GL_CONSTANT_ALPHA,
                                     GL_ONE_MINUS_CONSTANT_ALPHA,
                                     GL_SRC_ALPHA_SATURATE};
    static const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    BlendMode mode;
    mode.source_factor = factors[random_below(COUNT(factors))];
    /* The last factor is for the source only. */
    mode.destination_factor = factors[random_below(COUNT(factors) - 1)];
    mode.equation = equations[random_below(COUNT(equations))];
    return mode;
}

TEST(blending_follows_every_factor_and_equation) {
    open_canvas(8, 8);
    glEnable(GL_BLEND);
    for (int trial = 0; trial < 6000; trial++) {
        BlendColors colors;
        random_byte_color(colors.source);
        random_byte_color(colors.destination);
        random_byte_color(colors.constant);
        BlendMode rgb = random_blend_mode();
        BlendMode alpha = random_blend_mode();
        /* Half of the trials blend as a plain glBlendFunc does. */
        if (trial % 2) {
            rgb.equation = GL_FUNC_ADD;
            alpha = rgb;
        }

        glClearColor(colors.destination[0], colors.destination[1], colors.destination[2], colors.destination[3]);
        glClear(GL_COLOR_BUFFER_BIT);
        glBlendColor(colors.constant[0], colors.constant[1], colors.constant[2], colors.constant[3]);
        glBlendFuncSeparate(rgb.source_factor, rgb.destination_factor, alpha.source_factor, alpha.destination_factor);
        glBlendEquationSeparate(rgb.equation, alpha.equation);
        glColor4fv(colors.source);
        glRecti(0, 0, 8, 8);

        uint32_t pixel = pixel_at(1, 1);
        for (int channel = 0; channel < 4; channel++) {
            double expected = blended(channel == 3 ? &alpha : &rgb, &colors, channel);
            CHECK_NEAR(pixel >> (24 - 8 * channel) & 255, 255 * saturate(expected), 1.01);
        }
    }
}

TEST(logic_operations_follow_table_4_3) {
    const uint32_t s = 0xCC0F33A5;
    const uint32_t d = 0xAAFF5500;
    const struct {
        GLenum name;
        uint32_t result;
    } operations[] = {
        {GL_CLEAR, 0},
        {GL_AND, s & d},
        {GL_AND_REVERSE, s & ~d},
        {GL_COPY, s},
        {GL_AND_INVERTED, ~s & d},
        {GL_NOOP, d},
        {GL_XOR, s ^ d},
        {GL_OR, s | d},
        {GL_NOR, ~(s | d)},
        {GL_EQUIV, ~(s ^ d)},
        {GL_INVERT, ~d},
        {GL_OR_REVERSE, s | ~d},
        {GL_COPY_INVERTED, ~s},
        {GL_OR_INVERTED, ~s | d},
        {GL_NAND, ~(s & d)},
        {GL_SET, ~0u},
    };
    open_canvas(8, 8);
    glEnable(GL_COLOR_LOGIC_OP);
    FOR_EACH(operation, operations) {
        glLogicOp(GL_COPY);
        glColor4ub(0xAA, 0xFF, 0x55, 0x00);
        glRecti(0, 0, 8, 8);
        glLogicOp(operation->name);
        glColor4ub(0xCC, 0x0F, 0x33, 0xA5);
        glRecti(0, 0, 8, 8);
        CHECK_PIXEL(2, 2, operation->result);
    }
}

/* Each operation is tried as each of glStencilOp's three arguments. */
TEST(stencil_operations_saturate_wrap_and_obey_the_mask) {
    enum { STENCIL_FAILS, DEPTH_FAILS, BOTH_PASS, OUTCOMES };
    enum { REFERENCE = 77 };
    static const struct {
        GLenum operation;
        int before, mask, after;
    } steps[] = {
        {GL_KEEP, .before = 9, .mask = 255, .after = 9},
        {GL_ZERO, .before = 0xFF, .mask = 0x0F, .after = 0xF0},
        {GL_REPLACE, .before = 0, .mask = 255, .after = REFERENCE},
        {GL_INCR, .before = 255, .mask = 255, .after = 255},
        {GL_INCR, .before = 7, .mask = 255, .after = 8},
        {GL_DECR, .before = 0, .mask = 255, .after = 0},
        {GL_INVERT, .before = 0x0F, .mask = 0x3C, .after = 0x33},
        {GL_INCR_WRAP, .before = 255, .mask = 255, .after = 0},
        {GL_DECR_WRAP, .before = 0, .mask = 255, .after = 255},
    };
    open_canvas(8, 8);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    FOR_EACH(step, steps) {
        for (int outcome = 0; outcome < OUTCOMES; outcome++) {
            glStencilMask(255);
            glClearStencil(step->before);
            glClear(GL_STENCIL_BUFFER_BIT);

            GLenum operations[OUTCOMES] = {GL_KEEP, GL_KEEP, GL_KEEP};
            operations[outcome] = step->operation;
            glStencilMask(step->mask);
            glStencilOp(operations[STENCIL_FAILS], operations[DEPTH_FAILS], operations[BOTH_PASS]);
            glStencilFunc(outcome == STENCIL_FAILS ? GL_NEVER : GL_ALWAYS, REFERENCE, 255);
            glDepthFunc(outcome == DEPTH_FAILS ? GL_NEVER : GL_ALWAYS);
            glRecti(0, 0, 8, 8);

            GLint after = -1;
            glReadPixels(4, 4, 1, 1, GL_STENCIL_INDEX, GL_INT, &after);
            CHECK_EQUAL(after, step->after);
        }
    }
}

/* All three lie at one depth: red fails the alpha test, green is drawn, and blue fails the depth test against green. */
TEST(a_fragment_that_fails_the_alpha_test_leaves_the_depth_alone) {
    open_canvas(8, 8);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5f);
    glClear(GL_DEPTH_BUFFER_BIT);
    glColor4f(1, 0, 0, 0.5f);
    glRecti(0, 0, 8, 8);
    glColor4f(0, 1, 0, 1);
    glRecti(0, 0, 8, 8);
    glColor4f(0, 0, 1, 1);
    glRecti(0, 0, 8, 8);
    CHECK_PIXEL(4, 4, GREEN);
}
