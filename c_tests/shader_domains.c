/* Shader functions outside their domains. GLSL and the ARB specifications leave the results undefined, but published
   shaders count on what Mesa gives: a NaN, which min, max and clamp ignore and which reaches the screen as 0. */
#include "checks.h"
#include "glsl.h"

/* The compiler folds constants, computes uniforms once for each draw, and varyings for each lane. */
typedef enum { CONSTANT, UNIFORM, VARYING, ORIGIN_COUNT } Origin;
static const char *const origin_names[] = {"constant", "uniform", "varying"};

typedef enum { VERTEX, FRAGMENT } Stage;

typedef struct {
    const char *code;
    float x, y;
    double expected;
} Case;

static GLuint float_framebuffer;

static void open_targets(void) {
    open_canvas(SIDE, SIDE);
    float_framebuffer = bind_new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0, SIDE, SIDE);
    glClearColor(0.9f, 0.9f, 0.9f, 0.9f);
}

static float red_drawn_to(GLuint framebuffer) {
    float color[4];
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    fill();
    glReadPixels(5, 9, 1, 1, GL_RGBA, GL_FLOAT, color);
    CHECK_NO_ERROR();
    return color[0];
}

/* Checks the red that the current program gives, in a float buffer and in one of bytes. */
static void check_result(const Case *test, Stage stage, Origin x_origin, Origin y_origin) {
    glTexCoord2f(test->x, test->y);
    double exact = red_drawn_to(float_framebuffer);
    double shown = red_drawn_to(0);
    double expected_shown = isnan(test->expected) ? 0 : fmin(fmax(test->expected, 0), 1);
    /* A vertex colour is clamped before it is interpolated. */
    double expected = stage == VERTEX ? expected_shown : test->expected;
    int is_right = isnan(expected) ? isnan(exact) : fabs(exact - expected) <= 1e-4 * fabs(expected);
    if (!is_right || fabs(shown - expected_shown) > 1 / 255.0)
        FAIL("%s in a %s program, with %s x = %g and %s y = %g, is %g and shows as %g, not %g", test->code,
             stage == VERTEX ? "vertex" : "fragment", origin_names[x_origin], test->x, origin_names[y_origin], test->y,
             exact, shown, expected);
}

static void write_glsl_operand(char *text, Stage stage, Origin origin, char component, float value) {
    if (origin == CONSTANT) sprintf(text, "%f", value);
    if (origin == UNIFORM) sprintf(text, "operands.%c", component);
    if (origin == VARYING) sprintf(text, "%s.%c", stage == VERTEX ? "gl_MultiTexCoord0" : "gl_TexCoord[0]", component);
}

/* The code is an expression in x and y. */
static void check_glsl(const Case *test, Stage stage, Origin x_origin, Origin y_origin) {
    char x[64], y[64], source[512];
    write_glsl_operand(x, stage, x_origin, 'x', test->x);
    write_glsl_operand(y, stage, y_origin, 'y', test->y);
    const char *output = stage == VERTEX ? "gl_Position = ftransform(); gl_FrontColor" : "gl_FragColor";
    sprintf(source, "uniform vec2 operands; void main() { float x = %s, y = %s; %s = vec4(%s); }", x, y, output,
            test->code);
    GLuint program = stage == VERTEX ? use_shaders(source, NULL) : use_shaders(NULL, source);
    glUniform2f(glGetUniformLocation(program, "operands"), test->x, test->y);
    check_result(test, stage, x_origin, y_origin);
    glUseProgram(0);
}

static void write_arb_operand(char *text, Stage stage, Origin origin, float value) {
    if (origin == CONSTANT) sprintf(text, "{%f, %f}", value, value);
    if (origin == UNIFORM) sprintf(text, "program.env[0]");
    if (origin == VARYING) sprintf(text, "%s.texcoord", stage == VERTEX ? "vertex" : "fragment");
}

/* The code is instructions that find their operands in a.x and a.y, and leave their result in r.z. */
static void check_arb(const Case *test, Stage stage, Origin x_origin, Origin y_origin) {
    char x[64], y[64], source[512];
    write_arb_operand(x, stage, x_origin, test->x);
    write_arb_operand(y, stage, y_origin, test->y);
    const char *header = stage == VERTEX ? "!!ARBvp1.0 OPTION ARB_position_invariant;" : "!!ARBfp1.0";
    sprintf(source, "%s TEMP a, r; MOV a, 1; MOV a.x, %s; MOV a.y, %s; %s; MOV result.color, r.z; END", header, x, y,
            test->code);
    GLenum target = stage == VERTEX ? GL_VERTEX_PROGRAM_ARB : GL_FRAGMENT_PROGRAM_ARB;
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, (GLsizei)strlen(source), source);
    glProgramEnvParameter4fARB(target, 0, test->x, test->y, 0, 0);
    glEnable(target);
    check_result(test, stage, x_origin, y_origin);
    glDisable(target);
}

typedef void Checker(const Case *test, Stage stage, Origin x_origin, Origin y_origin);

static void check_every_origin(Checker *check, const Case *test, Stage stage) {
    for (Origin x_origin = 0; x_origin < ORIGIN_COUNT; x_origin++)
        for (Origin y_origin = 0; y_origin < ORIGIN_COUNT; y_origin++)
            check(test, stage, x_origin, y_origin);
}

static void check_both_stages(Checker *check, const Case *tests, int count) {
    open_targets();
    for (int i = 0; i < count; i++) {
        check_every_origin(check, &tests[i], VERTEX);
        check_every_origin(check, &tests[i], FRAGMENT);
    }
}

TEST(powers_roots_and_logarithms_of_negative_numbers_are_nan) {
    const Case tests[] = {
        {"pow(x, y)", -0.05f, 1 / 2.2f, NAN},
        {"pow(x, y)", -0.5f, 0.5f, NAN},
        {"pow(x, y)", -1, 2.2f, NAN},
        {"pow(x, y)", -3, -1.5f, NAN},
        {"log2(x)", -4, 0, NAN},
        {"log(x)", -4, 0, NAN},
        {"sqrt(x)", -4, 0, NAN},
        {"inversesqrt(x)", -4, 0, NAN},
    };
    check_both_stages(check_glsl, tests, COUNT(tests));
}

TEST(zero_of_either_sign_is_in_the_domain) {
    const Case tests[] = {
        {"pow(x, y)", 0, 2.2f, 0},           {"pow(-x, y)", 0, 2.2f, 0},           {"pow(x, y)", 0, 0, 1},
        {"float(log2(x) < -1e30)", 0, 0, 1}, {"float(log2(-x) < -1e30)", 0, 0, 1},
    };
    check_both_stages(check_glsl, tests, COUNT(tests));
}

TEST(a_nan_stays_dark_through_other_functions) {
    const Case tests[] = {
        {"1.0 - pow(x, y)", -0.5f, 2.2f, NAN}, {"exp2(log2(x) * y)", -0.5f, 2.2f, NAN},
        {"exp(log(x) + y)", -0.5f, 2.2f, NAN}, {"log2(sqrt(x))", -0.5f, 0, NAN},
        {"sin(log2(x))", -0.5f, 0, NAN},       {"cos(log2(x))", -0.5f, 0, NAN},
        {"atan(log2(x), y)", -0.5f, 1, NAN},   {"atan(y, log2(x))", -0.5f, 1, NAN},
        {"pow(sqrt(x), y)", -0.5f, 2.2f, 0},   {"pow(pow(x, y), 1.0 / y)", -0.5f, 2.2f, 0},
    };
    check_both_stages(check_glsl, tests, COUNT(tests));
}

TEST(min_max_and_clamp_ignore_a_nan) {
    const Case tests[] = {
        {"max(log2(x), y)", -4, 0.25f, 0.25},        {"max(y, log2(x))", -4, 0.25f, 0.25},
        {"min(log2(x), y)", -0.5f, 0.25f, 0.25},     {"min(y, log2(x))", -0.5f, 0.25f, 0.25},
        {"clamp(log2(x), y, 1.0)", -4, 0.25f, 0.25}, {"smoothstep(0.0, y, log2(x))", -4, 1, 0},
    };
    check_both_stages(check_glsl, tests, COUNT(tests));
}

TEST(only_a_constant_whole_exponent_takes_a_negative_base) {
    open_targets();
    const float exponents[] = {0, 1, 2, 3, 4, 20, -1, -2, 300, 301};
    FOR_EACH(exponent, exponents) {
        Case defined = {"pow(x, y)", -0.96875f, *exponent, pow(-0.96875, *exponent)};
        Case undefined = {"pow(x, y)", -0.96875f, *exponent, NAN};
        for (Origin base = 0; base < ORIGIN_COUNT; base++) {
            check_glsl(&defined, FRAGMENT, base, CONSTANT);
            check_glsl(&undefined, FRAGMENT, base, UNIFORM);
            check_glsl(&undefined, FRAGMENT, base, VARYING);
        }
    }
    Case in_a_constant_expression = {"pow(-0.5, 2.0)", 0, 0, 0.25};
    check_glsl(&in_a_constant_expression, FRAGMENT, CONSTANT, CONSTANT);
}

TEST(arb_instructions_follow_the_same_rule) {
    const Case tests[] = {
        {"POW r, a.x, a.y", -0.5f, 2.2f, NAN},
        {"POW r, a.x, {2}.x", -0.5f, 0, 0.25},
        {"LG2 r, a.x", -4, 0, NAN},
        {"LG2 r, a.x; MAX r, r, a.y", -4, 0.25f, 0.25},
        {"LG2 r, a.x; MAX r, a.y, r", -4, 0.25f, 0.25},
        {"LG2 r, a.x; MIN r, r, a.y", -0.5f, 0.25f, 0.25},
        {"LG2 r, a.x; MIN r, a.y, r", -0.5f, 0.25f, 0.25},
    };
    check_both_stages(check_arb, tests, COUNT(tests));
    Case saturated = {"LG2_SAT r, a.x", -4, 0, 0};
    check_every_origin(check_arb, &saturated, FRAGMENT);
}

/* ARB_vertex_program, sections 2.14.5.13, 2.14.5.14 and 2.14.5.22. */
TEST(lit_log_and_rsq_are_defined_for_negative_numbers) {
    const Case tests[] = {
        {"RSQ r, a.x", -4, 0, 0.5},
        {"LIT r, a.wxwy", -0.5f, 2, 0},
        {"LIT r, a.wxwy", -0.5f, 0, 1},
    };
    check_both_stages(check_arb, tests, COUNT(tests));
    Case logarithm = {"LOG r, a.x", -1.5f, 0, log2(1.5)};
    check_every_origin(check_arb, &logarithm, VERTEX);
}
