/* Random arguments for fuzz_calls.c: mostly sensible, so that calls get past validation, and sometimes wild.
   Pointers are always valid for whatever the call may rightly read or write. */
#ifndef FUZZ_ARGUMENTS_H
#define FUZZ_ARGUMENTS_H

#include "checks.h"
#include <float.h>
#include <limits.h>

enum { POOL_BYTES = 1 << 20 };

/* Past every enumerant of OpenGL 3.3 and of the library's extensions that can be queried. */
enum { ENUM_LIMIT = 0x9400 };

/* One of the listed values. All of them are evaluated. */
#define PICK(type, ...) (((const type[]){__VA_ARGS__})[random_below(COUNT(((const type[]){__VA_ARGS__})))])

static int is_wild(void) {
    return random_below(12) == 0;
}

static int flag(void) {
    return random_below(2);
}

static GLint wild_integer(void) {
    return PICK(GLint, -1, -2, INT_MIN, INT_MIN + 1, INT_MAX, INT_MAX - 1, 1 << 30, 1 << 20, -(1 << 20));
}

/* Usually a number from 0 up to `limit`. */
static GLint below(int limit) {
    return is_wild() ? wild_integer() : random_below(limit);
}

/* Usually a window coordinate, in the window or a little outside it. */
static GLint position(void) {
    return is_wild() ? wild_integer() : random_below(90) - 10;
}

/* The side of an image that the library allocates: small, or past every limit. */
static GLsizei side(void) {
    return flag() ? 1 << random_below(5) : below(18);
}

/* A count of things to read or do, which cannot be huge. */
static GLsizei amount(int limit) {
    return is_wild() ? PICK(GLsizei, -1, INT_MIN) : random_below(limit);
}

static double real(void) {
    if (is_wild())
        return PICK(double, NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 1e300, 1e-42, 5e-324, -0.0, 1e9, -4e9, 3e4);
    return flag() ? random_between(-1.2, 1.2) : PICK(double, 0, 1, 1, 0.5, -1, 2, 7);
}

/* Usually the enumerant itself. */
static GLenum or_wild(GLenum value) {
    return random_below(40) ? value : (GLenum)PICK(GLint, 0, -1, BAD_ENUM, value + 1);
}

#define ONE_OF(...) or_wild(PICK(GLenum, __VA_ARGS__))
#define RANGE(first, last) or_wild((first) + random_below((last) - (first) + 1))

/* Usually one of so few object names that calls meet each other's objects. */
static GLuint name(void) {
    return below(4);
}

/* Memory for calls to read random floats and doubles from, and to write to. */
static GLfloat float_pool[POOL_BYTES / sizeof(GLfloat)];
static GLdouble double_pool[POOL_BYTES / sizeof(GLdouble)];
static GLdouble output_pool[POOL_BYTES / sizeof(GLdouble)];

static void fill_pools(void) {
    FOR_EACH(value, float_pool) {
        *value = (GLfloat)real();
    }
    FOR_EACH(value, double_pool) {
        *value = real();
    }
}

static const void *floats(void) {
    return float_pool + random_below(4096);
}

static const GLdouble *doubles(void) {
    return double_pool + random_below(4096);
}

static void *output(void) {
    return output_pool;
}

/* An offset into a buffer object, in the form of a pointer. */
static void *offset(void) {
    if (is_wild()) return (void *)PICK(intptr_t, -1, -4, INTPTR_MAX, INT_MAX, 1);
    return (void *)(intptr_t)(4 * random_below(16));
}

/* Whether the pixels of this call lie in a buffer object, whose bounds the library must check. */
static int pixels_are_bounded;

static void store_pixels(int may_be_wild) {
    const GLenum counts[] = {GL_UNPACK_ROW_LENGTH,   GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_IMAGES,
                             GL_UNPACK_IMAGE_HEIGHT, GL_PACK_ROW_LENGTH,  GL_PACK_SKIP_ROWS,     GL_PACK_SKIP_PIXELS,
                             GL_PACK_SKIP_IMAGES,    GL_PACK_IMAGE_HEIGHT};
    FOR_EACH(pname, counts) {
        if (flag()) {
            glPixelStorei(*pname, 0);
        } else {
            glPixelStorei(*pname, may_be_wild ? below(20) : random_below(20));
        }
    }
}

/* Makes a call that reads or writes pixels under random store modes, and leaves the modes harmless. */
#define WITH_PIXELS(binding, call)                                                                                     \
    do {                                                                                                               \
        pixels_are_bounded = integer(binding) != 0;                                                                    \
        store_pixels(pixels_are_bounded);                                                                              \
        call;                                                                                                          \
        store_pixels(0);                                                                                               \
    } while (0)
#define UNPACK(call) WITH_PIXELS(GL_PIXEL_UNPACK_BUFFER_BINDING, call)
#define PACK(call) WITH_PIXELS(GL_PIXEL_PACK_BUFFER_BINDING, call)

/* The side of a rectangle of pixels in the caller's memory or in a buffer object. */
static GLsizei extent(void) {
    return pixels_are_bounded ? side() : amount(18);
}

/* Where pixels come from. Half of the addresses are misaligned. */
static const void *source(void) {
    if (pixels_are_bounded) return offset();
    if (is_wild()) return NULL;
    return (const char *)floats() + flag();
}

static void *destination(void) {
    return pixels_are_bounded ? offset() : (char *)output() + flag();
}

/* Vertex array objects other than 0 get only arrays in buffers, so that their draws may ask for any vertex. */
static int vertices_are_bounded(void) {
    return integer(GL_VERTEX_ARRAY_BINDING) != 0;
}

static GLint vertex_index(void) {
    return vertices_are_bounded() ? below(64) : random_below(64);
}

static GLenum index_type(void) {
    return vertices_are_bounded() ? ONE_OF(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT) : GL_UNSIGNED_BYTE;
}

static const void *indices(void) {
    return integer(GL_ELEMENT_ARRAY_BUFFER_BINDING) ? offset() : floats();
}

/* Calls a gl*Pointer command with a stride and a pointer added, for buffer 1 or 2 or for the caller's memory. */
#define POINT_AT(command, ...)                                                                                         \
    do {                                                                                                               \
        int in_buffer = vertices_are_bounded() || flag();                                                              \
        glBindBuffer(GL_ARRAY_BUFFER, in_buffer *(1 + flag()));                                                        \
        command(__VA_ARGS__, in_buffer ? below(40) : amount(40), in_buffer ? offset() : floats());                     \
    } while (0)

/* Runs of arguments, and the arguments of each kind. */
#define REALS_2 real(), real()
#define REALS_3 REALS_2, real()
#define REALS_4 REALS_2, REALS_2
#define POSITION_2 position(), position()
#define POSITION_4 POSITION_2, POSITION_2
#define MODE RANGE(GL_POINTS, GL_TRIANGLE_STRIP_ADJACENCY)
#define FACE ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK)
#define COMPARISON RANGE(GL_NEVER, GL_ALWAYS)
#define UNIT (flag() ? GL_TEXTURE0 : RANGE(GL_TEXTURE0, GL_TEXTURE9))
#define PACKED_TYPE ONE_OF(GL_INT_2_10_10_10_REV, GL_UNSIGNED_INT_2_10_10_10_REV)
#define QUERY_TARGET                                                                                                   \
    ONE_OF(GL_SAMPLES_PASSED, GL_ANY_SAMPLES_PASSED, GL_ANY_SAMPLES_PASSED_CONSERVATIVE, GL_TIME_ELAPSED,              \
           GL_TIMESTAMP, GL_PRIMITIVES_GENERATED, GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN)
#define COMPONENT_TYPE                                                                                                 \
    ONE_OF(GL_FLOAT, GL_FLOAT, GL_DOUBLE, GL_INT, GL_SHORT, GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_INT, GL_HALF_FLOAT, \
           GL_FIXED, PACKED_TYPE)
#define STENCIL_OP ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP)
#define BLEND_FACTOR                                                                                                   \
    (flag() ? RANGE(GL_SRC_COLOR, GL_SRC_ALPHA_SATURATE)                                                               \
            : ONE_OF(0, 1, GL_CONSTANT_COLOR, GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_ALPHA))
#define INDEXED_TARGET ONE_OF(GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER)
#define VOLUME_TARGET ONE_OF(GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY)
#define BUFFER_TARGET                                                                                                  \
    ONE_OF(GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER,                     \
           GL_COPY_READ_BUFFER, INDEXED_TARGET, GL_TEXTURE_BUFFER)
#define TEXTURE_TARGET                                                                                                 \
    ONE_OF(GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_1D, VOLUME_TARGET, VOLUME_TARGET, GL_TEXTURE_CUBE_MAP,             \
           GL_TEXTURE_RECTANGLE,                                                                                       \
           ONE_OF(GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BUFFER, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY))
#define LEVEL (random_below(4) ? 0 : below(16))
#define BORDER (random_below(6) ? 0 : below(2))
#define S3TC RANGE(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)
#define RGTC RANGE(GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RG_RGTC2)
#define ETC2 RANGE(GL_COMPRESSED_R11_EAC, GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC)
#define BLOCKS PICK(GLenum, S3TC, RGTC, ETC2)
#define COLOR_BUFFER ONE_OF(GL_FRONT, GL_FRONT_AND_BACK, GL_NONE, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1)
#define FRAMEBUFFER_TARGET ONE_OF(GL_FRAMEBUFFER, GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER)
#define ATTACHMENT                                                                                                     \
    ONE_OF(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_DEPTH_ATTACHMENT,                      \
           GL_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT)
#define BUFFER_BITS                                                                                                    \
    or_wild(flag() * GL_COLOR_BUFFER_BIT | flag() * GL_DEPTH_BUFFER_BIT | flag() * GL_STENCIL_BUFFER_BIT)
#define TABLE RANGE(GL_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE)
#define PIXEL_MAP RANGE(GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_A_TO_A)
#define LAYOUT pixel_format(), pixel_type()

static GLenum internal_format(void) {
    return ONE_OF(GL_RGBA, GL_RGBA8, GL_RGB, GL_RGB5, GL_RGBA16, GL_RGB10_A2, GL_ALPHA, GL_LUMINANCE, GL_INTENSITY,
                  GL_LUMINANCE16_ALPHA16, GL_RGBA32F, GL_RGB16F, GL_RG8, GL_R32F, GL_SRGB8_ALPHA8, GL_DEPTH_COMPONENT16,
                  GL_DEPTH_COMPONENT32F, GL_DEPTH24_STENCIL8, GL_STENCIL_INDEX8, GL_COMPRESSED_RGBA, BLOCKS,
                  RANGE(GL_RED_SNORM, GL_RGBA16_SNORM), GL_INTENSITY8_SNORM, GL_R11F_G11F_B10F, GL_RGB9_E5, GL_RGB565,
                  GL_RGB10_A2UI, RANGE(GL_R8I, GL_RG32UI), RANGE(GL_RGBA32UI, GL_LUMINANCE_ALPHA8I_EXT));
}

static GLenum image_target(void) {
    if (flag()) return GL_TEXTURE_2D;
    if (flag()) return ONE_OF(GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_2D, GL_TEXTURE_1D_ARRAY);
    return RANGE(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z);
}

static GLenum pixel_format(void) {
    if (flag()) return GL_RGBA;
    if (flag()) return RANGE(GL_COLOR_INDEX, GL_LUMINANCE_ALPHA);
    return ONE_OF(GL_BGRA, GL_RG, GL_DEPTH_STENCIL, GL_RGBA_INTEGER, RANGE(GL_RED_INTEGER, GL_BGRA_INTEGER));
}

static GLenum pixel_type(void) {
    if (flag()) return ONE_OF(GL_UNSIGNED_BYTE, GL_FLOAT);
    if (flag()) return RANGE(GL_BYTE, GL_FLOAT);
    return ONE_OF(GL_BITMAP, GL_HALF_FLOAT, GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
                  GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV,
                  RANGE(GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_INT_10_10_10_2));
}

#endif
