/* The state tables of OpenGL 3.3 compatibility (section 6.2) and the extensions: each variable's initial value, its
   attribute groups, and a call that changes it. */
#ifndef STATE_TABLE_H
#define STATE_TABLE_H

#include "checks.h"

#define FLOATS(...) ((GLfloat[]){__VA_ARGS__})

/* `UNWRAP (1, 2)` is `1, 2`: the table keeps its lists of values in parentheses. */
#define UNWRAP(...) __VA_ARGS__

/* X(pname, groups, initial values, call, values after the call) */
#define STATE_VARIABLES(X)                                                                                             \
    X(GL_CURRENT_COLOR, GL_CURRENT_BIT, (1, 1, 1, 1), glColor4f(0.25, 0.5, 2, -1), (0.25, 0.5, 2, -1))                 \
    X(GL_CURRENT_SECONDARY_COLOR, GL_CURRENT_BIT, (0, 0, 0, 1), glSecondaryColor3f(1, 0.5, 0), (1, 0.5, 0, 1))         \
    X(GL_CURRENT_INDEX, GL_CURRENT_BIT, (1), glIndexi(7), (7))                                                         \
    X(GL_CURRENT_TEXTURE_COORDS, GL_CURRENT_BIT, (0, 0, 0, 1), glTexCoord2f(3, 4), (3, 4, 0, 1))                       \
    X(GL_CURRENT_NORMAL, GL_CURRENT_BIT, (0, 0, 1), glNormal3f(1, 2, 3), (1, 2, 3))                                    \
    X(GL_CURRENT_FOG_COORD, GL_CURRENT_BIT, (0), glFogCoordf(5), (5))                                                  \
    X(GL_CURRENT_RASTER_POSITION, GL_CURRENT_BIT, (0, 0, 0, 1), glWindowPos2f(3, 5), (3, 5, 0, 1))                     \
    X(GL_EDGE_FLAG, GL_CURRENT_BIT, (1), glEdgeFlag(GL_FALSE), (0))                                                    \
    X(GL_VIEWPORT, GL_VIEWPORT_BIT, (0, 0, 8, 8), glViewport(-1, 2, 30, 40), (-1, 2, 30, 40))                          \
    X(GL_DEPTH_RANGE, GL_VIEWPORT_BIT, (0, 1), glDepthRange(-2, 0.25), (0, 0.25))                                      \
    X(GL_MATRIX_MODE, GL_TRANSFORM_BIT, (GL_MODELVIEW), glMatrixMode(GL_TEXTURE), (GL_TEXTURE))                        \
    X(GL_CLIP_ORIGIN, GL_TRANSFORM_BIT, (GL_LOWER_LEFT), glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE),                 \
      (GL_UPPER_LEFT))                                                                                                 \
    X(GL_CLIP_DEPTH_MODE, GL_TRANSFORM_BIT, (GL_NEGATIVE_ONE_TO_ONE), glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE),    \
      (GL_ZERO_TO_ONE))                                                                                                \
    X(GL_FOG_COLOR, GL_FOG_BIT, (0, 0, 0, 0), glFogfv(GL_FOG_COLOR, FLOATS(1, 0.5, 0.25, 1)), (1, 0.5, 0.25, 1))       \
    X(GL_FOG_INDEX, GL_FOG_BIT, (0), glFogi(GL_FOG_INDEX, 3), (3))                                                     \
    X(GL_FOG_DENSITY, GL_FOG_BIT, (1), glFogf(GL_FOG_DENSITY, 0.75), (0.75))                                           \
    X(GL_FOG_START, GL_FOG_BIT, (0), glFogi(GL_FOG_START, -4), (-4))                                                   \
    X(GL_FOG_END, GL_FOG_BIT, (1), glFogf(GL_FOG_END, 9), (9))                                                         \
    X(GL_FOG_MODE, GL_FOG_BIT, (GL_EXP), glFogf(GL_FOG_MODE, GL_LINEAR), (GL_LINEAR))                                  \
    X(GL_FOG_COORD_SRC, GL_FOG_BIT, (GL_FRAGMENT_DEPTH), glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD), (GL_FOG_COORD))       \
    X(GL_SHADE_MODEL, GL_LIGHTING_BIT, (GL_SMOOTH), glShadeModel(GL_FLAT), (GL_FLAT))                                  \
    X(GL_PROVOKING_VERTEX, GL_LIGHTING_BIT, (GL_LAST_VERTEX_CONVENTION),                                               \
      glProvokingVertex(GL_FIRST_VERTEX_CONVENTION), (GL_FIRST_VERTEX_CONVENTION))                                     \
    X(GL_CLAMP_VERTEX_COLOR, GL_LIGHTING_BIT | GL_ENABLE_BIT, (GL_TRUE),                                               \
      glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FIXED_ONLY), (GL_FIXED_ONLY))                                             \
    X(GL_CLAMP_FRAGMENT_COLOR, GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, (GL_FIXED_ONLY),                                   \
      glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE), (GL_FALSE))                                                     \
    X(GL_CLAMP_READ_COLOR, GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT, (GL_FIXED_ONLY),                                       \
      glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE), (GL_TRUE))                                                           \
    X(GL_COLOR_MATERIAL_FACE, GL_LIGHTING_BIT, (GL_FRONT_AND_BACK), glColorMaterial(GL_BACK, GL_EMISSION), (GL_BACK))  \
    X(GL_COLOR_MATERIAL_PARAMETER, GL_LIGHTING_BIT, (GL_AMBIENT_AND_DIFFUSE), glColorMaterial(GL_BACK, GL_EMISSION),   \
      (GL_EMISSION))                                                                                                   \
    X(GL_LIGHT_MODEL_AMBIENT, GL_LIGHTING_BIT, (0.2, 0.2, 0.2, 1),                                                     \
      glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(2, -1, 0.5, 0)), (2, -1, 0.5, 0))                                  \
    X(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHTING_BIT, (0), glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 0.25), (1))        \
    X(GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHTING_BIT, (0), glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 2), (1))                   \
    X(GL_LIGHT_MODEL_COLOR_CONTROL, GL_LIGHTING_BIT, (GL_SINGLE_COLOR),                                                \
      glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR), (GL_SEPARATE_SPECULAR_COLOR))           \
    X(GL_POINT_SIZE, GL_POINT_BIT, (1), glPointSize(1000), (1000))                                                     \
    X(GL_POINT_SIZE_MIN, GL_POINT_BIT, (0), glPointParameterf(GL_POINT_SIZE_MIN, 2), (2))                              \
    X(GL_POINT_SIZE_MAX, GL_POINT_BIT, (255), glPointParameteri(GL_POINT_SIZE_MAX, 9), (9))                            \
    X(GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_BIT, (1), glPointParameterf(GL_POINT_FADE_THRESHOLD_SIZE, 3), (3))        \
    X(GL_POINT_DISTANCE_ATTENUATION, GL_POINT_BIT, (1, 0, 0),                                                          \
      glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(4, 5, 6)), (4, 5, 6))                                   \
    X(GL_POINT_SPRITE_COORD_ORIGIN, GL_POINT_BIT, (GL_UPPER_LEFT),                                                     \
      glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT), (GL_LOWER_LEFT))                                 \
    X(GL_LINE_WIDTH, GL_LINE_BIT, (1), glLineWidth(2.75), (2.75))                                                      \
    X(GL_LINE_STIPPLE_PATTERN, GL_LINE_BIT, (0xFFFF), glLineStipple(999, 0x8421), (0x8421))                            \
    X(GL_LINE_STIPPLE_REPEAT, GL_LINE_BIT, (1), glLineStipple(999, 0x8421), (256))                                     \
    X(GL_CULL_FACE_MODE, GL_POLYGON_BIT, (GL_BACK), glCullFace(GL_FRONT), (GL_FRONT))                                  \
    X(GL_FRONT_FACE, GL_POLYGON_BIT, (GL_CCW), glFrontFace(GL_CW), (GL_CW))                                            \
    X(GL_POLYGON_MODE, GL_POLYGON_BIT, (GL_FILL, GL_FILL), glPolygonMode(GL_BACK, GL_LINE), (GL_FILL, GL_LINE))        \
    X(GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_BIT, (0), glPolygonOffset(2, -3), (2))                                      \
    X(GL_POLYGON_OFFSET_UNITS, GL_POLYGON_BIT, (0), glPolygonOffset(2, -3), (-3))                                      \
    X(GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, (1), glSampleCoverage(-1, GL_TRUE), (0))                           \
    X(GL_SAMPLE_COVERAGE_INVERT, GL_MULTISAMPLE_BIT, (0), glSampleCoverage(-1, GL_TRUE), (1))                          \
    X(GL_ACTIVE_TEXTURE, GL_TEXTURE_BIT, (GL_TEXTURE0), glActiveTexture(GL_TEXTURE3), (GL_TEXTURE3))                   \
    X(GL_TEXTURE_BINDING_2D, GL_TEXTURE_BIT, (0), glBindTexture(GL_TEXTURE_2D, 5), (5))                                \
    X(GL_TEXTURE_BINDING_1D_ARRAY, GL_TEXTURE_BIT, (0), glBindTexture(GL_TEXTURE_1D_ARRAY, 6), (6))                    \
    X(GL_TEXTURE_BINDING_2D_ARRAY, GL_TEXTURE_BIT, (0), glBindTexture(GL_TEXTURE_2D_ARRAY, 7), (7))                    \
    X(GL_TEXTURE_BINDING_RECTANGLE, GL_TEXTURE_BIT, (0), glBindTexture(GL_TEXTURE_RECTANGLE, 8), (8))                  \
    X(GL_TEXTURE_BINDING_BUFFER, GL_TEXTURE_BIT, (0), glBindTexture(GL_TEXTURE_BUFFER, 9), (9))                        \
    X(GL_SCISSOR_BOX, GL_SCISSOR_BIT, (0, 0, 8, 8), glScissor(-1, 2, 3, 4), (-1, 2, 3, 4))                             \
    X(GL_ALPHA_TEST_FUNC, GL_COLOR_BUFFER_BIT, (GL_ALWAYS), glAlphaFunc(GL_LESS, 2), (GL_LESS))                        \
    X(GL_ALPHA_TEST_REF, GL_COLOR_BUFFER_BIT, (0), glAlphaFunc(GL_LESS, 2), (1))                                       \
    X(GL_STENCIL_FUNC, GL_STENCIL_BUFFER_BIT, (GL_ALWAYS), glStencilFunc(GL_LESS, 3, 15), (GL_LESS))                   \
    X(GL_STENCIL_REF, GL_STENCIL_BUFFER_BIT, (0), glStencilFuncSeparate(GL_FRONT, GL_LESS, 3, 15), (3))                \
    X(GL_STENCIL_FAIL, GL_STENCIL_BUFFER_BIT, (GL_KEEP), glStencilOp(GL_ZERO, GL_INCR, GL_DECR_WRAP), (GL_ZERO))       \
    X(GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BUFFER_BIT, (GL_KEEP), glStencilOp(0, GL_INCR, GL_DECR_WRAP), (GL_INCR))  \
    X(GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BUFFER_BIT, (GL_KEEP), glStencilOp(0, GL_INCR, GL_DECR_WRAP),             \
      (GL_DECR_WRAP))                                                                                                  \
    X(GL_STENCIL_BACK_FUNC, GL_STENCIL_BUFFER_BIT, (GL_ALWAYS), glStencilFunc(GL_LESS, 3, 15), (GL_LESS))              \
    X(GL_STENCIL_BACK_REF, GL_STENCIL_BUFFER_BIT, (0), glStencilFuncSeparate(GL_BACK, GL_LESS, 3, 15), (3))            \
    X(GL_STENCIL_BACK_FAIL, GL_STENCIL_BUFFER_BIT, (GL_KEEP), glStencilOp(GL_ZERO, GL_INCR, GL_DECR_WRAP), (GL_ZERO))  \
    X(GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BUFFER_BIT, (0), glClearStencil(6), (6))                                      \
    X(GL_ACTIVE_STENCIL_FACE_EXT, GL_STENCIL_BUFFER_BIT, (GL_FRONT), glActiveStencilFaceEXT(GL_BACK), (GL_BACK))       \
    X(GL_DEPTH_FUNC, GL_DEPTH_BUFFER_BIT, (GL_LESS), glDepthFunc(GL_GEQUAL), (GL_GEQUAL))                              \
    X(GL_DEPTH_WRITEMASK, GL_DEPTH_BUFFER_BIT, (1), glDepthMask(GL_FALSE), (0))                                        \
    X(GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT, (1), glClearDepth(-3), (0))                                           \
    X(GL_BLEND_SRC, GL_COLOR_BUFFER_BIT, (GL_ONE), glBlendFunc(GL_SRC_COLOR, GL_DST_ALPHA), (GL_SRC_COLOR))            \
    X(GL_BLEND_DST_RGB, GL_COLOR_BUFFER_BIT, (GL_ZERO), glBlendFunc(GL_SRC_COLOR, GL_DST_ALPHA), (GL_DST_ALPHA))       \
    X(GL_BLEND_SRC_ALPHA, GL_COLOR_BUFFER_BIT, (GL_ONE), glBlendFunc(GL_SRC_COLOR, GL_DST_ALPHA), (GL_SRC_COLOR))      \
    X(GL_BLEND_DST_ALPHA, GL_COLOR_BUFFER_BIT, (GL_ZERO), glBlendFunc(GL_SRC_COLOR, GL_DST_ALPHA), (GL_DST_ALPHA))     \
    X(GL_BLEND_EQUATION_RGB, GL_COLOR_BUFFER_BIT, (GL_FUNC_ADD), glBlendEquationSeparate(GL_MIN, GL_MAX), (GL_MIN))    \
    X(GL_BLEND_EQUATION_ALPHA, GL_COLOR_BUFFER_BIT, (GL_FUNC_ADD), glBlendEquationSeparate(GL_MIN, GL_MAX), (GL_MAX))  \
    X(GL_BLEND_COLOR, GL_COLOR_BUFFER_BIT, (0, 0, 0, 0), glBlendColor(1, 0.5, 0.25, 0), (1, 0.5, 0.25, 0))             \
    X(GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, (GL_COPY), glLogicOp(GL_NAND), (GL_NAND))                                 \
    X(GL_DRAW_BUFFER, GL_COLOR_BUFFER_BIT, (GL_FRONT), glDrawBuffer(GL_NONE), (GL_NONE))                               \
    X(GL_COLOR_WRITEMASK, GL_COLOR_BUFFER_BIT, (1, 1, 1, 1), glColorMask(0, 2, 0, 1), (0, 1, 0, 1))                    \
    X(GL_COLOR_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, (0, 0, 0, 0), glClearColor(1, 0.5, 0.25, 1), (1, 0.5, 0.25, 1))       \
    X(GL_INDEX_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, (0), glClearIndex(4), (4))                                            \
    X(GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, (0, 0, 0, 0), glClearAccum(-2, 2, 0.5, 0), (-1, 1, 0.5, 0))           \
    X(GL_READ_BUFFER, GL_PIXEL_MODE_BIT, (GL_FRONT), glReadBuffer(GL_FRONT_LEFT), (GL_FRONT_LEFT))                     \
    X(GL_RED_SCALE, GL_PIXEL_MODE_BIT, (1), glPixelTransferf(GL_RED_SCALE, 3), (3))                                    \
    X(GL_ZOOM_Y, GL_PIXEL_MODE_BIT, (1), glPixelZoom(2, -1), (-1))                                                     \
    X(GL_MAP1_GRID_DOMAIN, GL_EVAL_BIT, (0, 1), glMapGrid1f(5, 2, 3), (2, 3))                                          \
    X(GL_MAP1_GRID_SEGMENTS, GL_EVAL_BIT, (1), glMapGrid1d(5, 2, 3), (5))                                              \
    X(GL_MAP2_GRID_DOMAIN, GL_EVAL_BIT, (0, 1, 0, 1), glMapGrid2f(6, 1, 2, 7, 3, 4), (1, 2, 3, 4))                     \
    X(GL_MAP2_GRID_SEGMENTS, GL_EVAL_BIT, (1, 1), glMapGrid2d(6, 1, 2, 7, 3, 4), (6, 7))                               \
    X(GL_LIST_BASE, GL_LIST_BIT, (0), glListBase(11), (11))                                                            \
    HINT(X, GL_PERSPECTIVE_CORRECTION_HINT)                                                                            \
    HINT(X, GL_POINT_SMOOTH_HINT)                                                                                      \
    HINT(X, GL_LINE_SMOOTH_HINT)                                                                                       \
    HINT(X, GL_POLYGON_SMOOTH_HINT)                                                                                    \
    HINT(X, GL_FOG_HINT)                                                                                               \
    HINT(X, GL_GENERATE_MIPMAP_HINT)                                                                                   \
    HINT(X, GL_TEXTURE_COMPRESSION_HINT)                                                                               \
    HINT(X, GL_FRAGMENT_SHADER_DERIVATIVE_HINT)

#define HINT(X, target) X(target, GL_HINT_BIT, (GL_DONT_CARE), glHint(target, GL_NICEST), (GL_NICEST))

typedef struct {
    const char *name;
    GLenum pname;
    GLbitfield groups;
    int count;
    double initial[4], changed[4];
} Variable;

#define ROW(pname, groups, initial, call, changed)                                                                     \
    {#pname, pname, groups, COUNT(((double[]){UNWRAP initial})), {UNWRAP initial}, {UNWRAP changed}},
static const Variable variables[] = {STATE_VARIABLES(ROW)};

/* Makes the variable's call from the table. */
static inline void change_variable(const Variable *variable) {
#define CHANGE(pname, groups, initial, call, changed)                                                                  \
    case pname:                                                                                                        \
        call;                                                                                                          \
        break;
    switch (variable->pname) { STATE_VARIABLES(CHANGE) }
}

typedef struct {
    const char *name;
    GLenum cap;
    GLbitfield groups;
    GLboolean initial;
} Capability;

/* A capability that starts disabled, or enabled. Each is in GL_ENABLE_BIT besides its own group. */
#define OFF(cap, group)                                                                                                \
    { #cap, cap, GL_ENABLE_BIT | group, GL_FALSE }
#define ON(cap, group)                                                                                                 \
    { #cap, cap, GL_ENABLE_BIT | group, GL_TRUE }
/* One that starts disabled, and that glPushAttrib does not save. */
#define UNSAVED(cap)                                                                                                   \
    { #cap, cap, 0, GL_FALSE }
static const Capability capabilities[] = {
    OFF(GL_NORMALIZE, GL_TRANSFORM_BIT),
    OFF(GL_RESCALE_NORMAL, GL_TRANSFORM_BIT),
    OFF(GL_CLIP_PLANE0, GL_TRANSFORM_BIT),
    OFF(GL_CLIP_PLANE5, GL_TRANSFORM_BIT),
    OFF(GL_DEPTH_CLAMP, GL_TRANSFORM_BIT),
    OFF(GL_FOG, GL_FOG_BIT),
    OFF(GL_COLOR_SUM, GL_FOG_BIT),
    OFF(GL_LIGHTING, GL_LIGHTING_BIT),
    OFF(GL_COLOR_MATERIAL, GL_LIGHTING_BIT),
    OFF(GL_LIGHT0, GL_LIGHTING_BIT),
    OFF(GL_LIGHT7, GL_LIGHTING_BIT),
    OFF(GL_POINT_SMOOTH, GL_POINT_BIT),
    OFF(GL_POINT_SPRITE, GL_POINT_BIT),
    OFF(GL_LINE_SMOOTH, GL_LINE_BIT),
    OFF(GL_LINE_STIPPLE, GL_LINE_BIT),
    OFF(GL_CULL_FACE, GL_POLYGON_BIT),
    OFF(GL_POLYGON_SMOOTH, GL_POLYGON_BIT),
    OFF(GL_POLYGON_STIPPLE, GL_POLYGON_BIT),
    OFF(GL_POLYGON_OFFSET_POINT, GL_POLYGON_BIT),
    OFF(GL_POLYGON_OFFSET_LINE, GL_POLYGON_BIT),
    OFF(GL_POLYGON_OFFSET_FILL, GL_POLYGON_BIT),
    ON(GL_MULTISAMPLE, GL_MULTISAMPLE_BIT),
    OFF(GL_SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT),
    OFF(GL_SAMPLE_ALPHA_TO_ONE, GL_MULTISAMPLE_BIT),
    OFF(GL_SAMPLE_COVERAGE, GL_MULTISAMPLE_BIT),
    OFF(GL_TEXTURE_1D, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_2D, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_3D, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_GEN_S, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_GEN_T, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_GEN_R, GL_TEXTURE_BIT),
    OFF(GL_TEXTURE_GEN_Q, GL_TEXTURE_BIT),
    OFF(GL_SCISSOR_TEST, GL_SCISSOR_BIT),
    OFF(GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT),
    OFF(GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT),
    OFF(GL_STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_BUFFER_BIT),
    OFF(GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT),
    OFF(GL_BLEND, GL_COLOR_BUFFER_BIT),
    ON(GL_DITHER, GL_COLOR_BUFFER_BIT),
    OFF(GL_INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT),
    OFF(GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT),
    OFF(GL_FRAMEBUFFER_SRGB, GL_COLOR_BUFFER_BIT),
    OFF(GL_AUTO_NORMAL, GL_EVAL_BIT),
    OFF(GL_MAP1_COLOR_4, GL_EVAL_BIT),
    OFF(GL_MAP1_VERTEX_4, GL_EVAL_BIT),
    OFF(GL_MAP2_COLOR_4, GL_EVAL_BIT),
    OFF(GL_MAP2_VERTEX_4, GL_EVAL_BIT),
    OFF(GL_VERTEX_PROGRAM_ARB, 0),
    OFF(GL_FRAGMENT_PROGRAM_ARB, 0),
    OFF(GL_VERTEX_PROGRAM_POINT_SIZE, 0),
    OFF(GL_VERTEX_PROGRAM_TWO_SIDE, 0),
    OFF(GL_COLOR_TABLE, GL_PIXEL_MODE_BIT),
    OFF(GL_POST_CONVOLUTION_COLOR_TABLE, GL_PIXEL_MODE_BIT),
    OFF(GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_PIXEL_MODE_BIT),
    OFF(GL_CONVOLUTION_1D, GL_PIXEL_MODE_BIT),
    OFF(GL_CONVOLUTION_2D, GL_PIXEL_MODE_BIT),
    OFF(GL_SEPARABLE_2D, GL_PIXEL_MODE_BIT),
    OFF(GL_HISTOGRAM, GL_PIXEL_MODE_BIT),
    OFF(GL_MINMAX, GL_PIXEL_MODE_BIT),
    UNSAVED(GL_PRIMITIVE_RESTART),
    UNSAVED(GL_PRIMITIVE_RESTART_FIXED_INDEX),
    UNSAVED(GL_RASTERIZER_DISCARD),
    UNSAVED(GL_SAMPLE_MASK),
    UNSAVED(GL_TEXTURE_CUBE_MAP_SEAMLESS),
};

static inline void check_capability(const Capability *capability, int is_on) {
    if (glIsEnabled(capability->cap) != is_on) FAIL("glIsEnabled(%s) is not %d", capability->name, is_on);
    check_state(capability->name, capability->cap, (double[]){is_on}, 1);
}

#endif
