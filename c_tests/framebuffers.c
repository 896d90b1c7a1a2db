/* Framebuffer objects, the choice of buffers, and blits (ARB_framebuffer_object). */
#include "pixel_tools.h"
#include "texture_probe.h"
#include <limits.h>

static GLint attachment_parameter(GLenum point, GLenum pname) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, pname, &value);
    return value;
}

static void bind_read_and_draw(GLuint read, GLuint draw) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
}

TEST(each_rule_of_completeness_has_its_status) {
    open_canvas(4, 4);
    bind_new_framebuffer();
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    CHECK_ERROR(glClear(GL_COLOR_BUFFER_BIT), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(glRecti(0, 0, 1, 1), GL_INVALID_FRAMEBUFFER_OPERATION);
    CHECK_ERROR(pixel_at(0, 0), GL_INVALID_FRAMEBUFFER_OPERATION);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_RGBA8, 0, 4, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 4, 4);
    /* As in OpenGL 4.1, the draw and read buffers need no attachment. */
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    CHECK_ERROR(glRecti(0, 0, 1, 1), GL_NO_ERROR);
    CHECK_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 2, 4, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 0, 4);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(attachments_describe_themselves) {
    open_canvas(4, 4);
    CHECK_EQUAL(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    CHECK_EQUAL(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
    bind_color_framebuffer(GL_RG16F, 1, 4, 4);
    GLuint both = attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 3, 4, 4);
    CHECK_STATE(GL_SAMPLES, 4);
    CHECK_STATE(GL_GREEN_BITS, 16);
    CHECK_STATE(GL_BLUE_BITS, 0);
    CHECK_STATE(GL_STENCIL_BITS, 8);
    CHECK_EQUAL(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
    CHECK_EQUAL(attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), both);
    CHECK_ERROR(attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), GL_INVALID_ENUM);
    CHECK_ERROR(attachment_parameter(GL_COLOR_ATTACHMENT1, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), GL_INVALID_OPERATION);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    CHECK_ERROR(attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME),
                GL_INVALID_OPERATION);
}

TEST(deleting_detaches_only_from_the_bound_framebuffers) {
    open_canvas(4, 4);
    GLuint first = bind_color_framebuffer(GL_RGBA8, 0, 4, 4);
    GLuint color = (GLuint)integer(GL_RENDERBUFFER_BINDING);
    bind_new_framebuffer();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    clear_to(0x10203040);
    glDeleteRenderbuffers(1, &color);
    CHECK(!glIsRenderbuffer(color));
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glBindFramebuffer(GL_FRAMEBUFFER, first);
    CHECK_PIXEL(3, 3, 0x10203040);
    glDeleteFramebuffers(1, &first);
    CHECK_STATE(GL_READ_FRAMEBUFFER_BINDING, 0);
    CHECK_PIXEL(3, 3, 0);
}

TEST(every_draw_buffer_is_written_within_the_smallest_attachment) {
    open_canvas(8, 8);
    bind_color_framebuffer(GL_RGBA8, 0, 8, 8);
    attach_renderbuffer(GL_COLOR_ATTACHMENT2, GL_RGB16, 0, 4, 8);
    glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT0});
    glColor4ub(1, 2, 3, 4);
    glRecti(0, 0, 8, 8);
    CHECK_PIXEL(3, 7, 0x01020304);
    glReadBuffer(GL_COLOR_ATTACHMENT2);
    CHECK_PIXEL(3, 7, 0x010203FF);
    CHECK_STATE(GL_DRAW_BUFFER2, GL_COLOR_ATTACHMENT0);
    CHECK_ERROR(glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT2}), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawBuffer(GL_FRONT), GL_INVALID_OPERATION);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_STATE(GL_DRAW_BUFFER, GL_FRONT);
    CHECK_ERROR(glDrawBuffer(GL_COLOR_ATTACHMENT0), GL_INVALID_OPERATION);
    CHECK_ERROR(glReadBuffer(GL_RIGHT), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawBuffer(GL_BACK), GL_NO_ERROR);
    clear_to(0x10203040);
    CHECK_PIXEL(0, 0, 0x10203040);
    CHECK_ERROR(glDrawBuffers(1, (GLenum[]){GL_FRONT_AND_BACK}), GL_INVALID_ENUM);
    CHECK_ERROR(glReadBuffer(BAD_ENUM), GL_INVALID_ENUM);
}

TEST(a_slice_of_a_texture_can_be_drawn_to) {
    open_canvas(2, 2);
    enum { SLICE_TEXELS = 2 * 2, TEXELS = 3 * SLICE_TEXELS };
    uint32_t texels[TEXELS] = {0};
    glBindTexture(GL_TEXTURE_3D, 5);
    glTexImage3D(GL_TEXTURE_3D, 1, GL_RGBA8, 2, 2, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    bind_new_framebuffer();
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 5, 1, 1);
    clear_to(0x10203040);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    for (int i = 0; i < TEXELS; i++)
        CHECK_EQUAL(texels[i], i / SLICE_TEXELS == 1 ? 0x10203040 : 0);
    CHECK_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 5, 0),
                GL_INVALID_OPERATION);
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, 5, 1, 3);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glDeleteTextures(1, (GLuint[]){5});
    CHECK_EQUAL(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
}

/* Where the centre of a destination pixel lies in the source, along x (axis 0) or y (axis 1), or NaN if the pixel is
   not written. The rectangles are x0, y0, x1, y1. */
static double source_position(const int from[4], const int to[4], int axis, int pixel) {
    int from_length = from[axis + 2] - from[axis];
    double to_length = to[axis + 2] - to[axis];
    double offset = pixel + 0.5 - to[axis];
    double along = offset / to_length;
    double position = from[axis] + offset * from_length / to_length;
    int is_in_destination = along > 0 && along < 1;
    int is_in_source = from_length != 0 && position >= 0 && position < SIDE;
    return is_in_destination && is_in_source ? position : NAN;
}

static int clamp_to_side(double coordinate) {
    return (int)fmin(fmax(coordinate, 0), SIDE - 1);
}

/* A bilinear lookup at (u, v), in pixels, that clamps to the edges. */
static uint32_t filtered(const uint32_t *pixels, double u, double v) {
    uint32_t result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double x = floor(u - 0.5) + corner % 2;
            double y = floor(v - 0.5) + corner / 2;
            uint32_t pixel = pixels[clamp_to_side(y) * SIDE + clamp_to_side(x)];
            sum += (pixel >> shift & 255) * (1 - fabs(u - 0.5 - x)) * (1 - fabs(v - 0.5 - y));
        }
        result |= (uint32_t)lround(sum) << shift;
    }
    return result;
}

/* Random rectangles, which may be reversed, empty or partly outside, against the two functions above. */
TEST(blits_scale_flip_clip_and_filter) {
    open_canvas(SIDE, SIDE);
    uint32_t *pixels = random_words(SIDE * SIDE);
    uint32_t read[SIDE * SIDE];
    draw_words(0, 0, SIDE, SIDE, pixels);
    GLuint targets[] = {bind_color_framebuffer(GL_RGBA8, 0, SIDE, SIDE),
                        bind_color_framebuffer(GL_RGBA16, 0, SIDE, SIDE)};
    enum { SCISSOR_X = 1, SCISSOR_Y = 2 };
    glScissor(SCISSOR_X, SCISSOR_Y, SIDE, SIDE);
    for (int round = 0; round < 200; round++) {
        int from[4];
        int to[4];
        int is_linear = round / 2 % 2;
        for (int i = 0; i < 4; i++) {
            from[i] = random_below(SIDE + 8) - 4;
            to[i] = random_below(SIDE + 8) - 4;
        }
        bind_read_and_draw(0, targets[round % 2]);
        clear_to(0);
        glEnable(GL_SCISSOR_TEST);
        glBlitFramebuffer(from[0], from[1], from[2], from[3], to[0], to[1], to[2], to[3], GL_COLOR_BUFFER_BIT,
                          is_linear ? GL_LINEAR : GL_NEAREST);
        glDisable(GL_SCISSOR_TEST);
        glBindFramebuffer(GL_FRAMEBUFFER, targets[round % 2]);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, read);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int x = i % SIDE;
            int y = i / SIDE;
            double u = source_position(from, to, 0, x);
            double v = source_position(from, to, 1, y);
            if (isnan(u) || isnan(v) || x < SCISSOR_X || y < SCISSOR_Y) {
                CHECK_EQUAL(read[i], 0);
            } else if (is_linear) {
                CHECK(color_distance(read[i], filtered(pixels, u, v)) <= 2);
            } else {
                CHECK_EQUAL(read[i], pixels[(int)v * SIDE + (int)u]);
            }
        }
    }
    CHECK_ERROR(
        glBlitFramebuffer(INT_MIN, INT_MAX, INT_MAX, INT_MIN, 0, INT_MIN, 1, INT_MAX, GL_COLOR_BUFFER_BIT, GL_LINEAR),
        GL_NO_ERROR);
}

TEST(a_blit_resolves_samples_to_their_mean) {
    enum { BACKGROUND = 0x204060FF, FOREGROUND = 0xA0C0E0FF, MEAN = 0x6080A0FF };
    const GLenum formats[] = {GL_RGBA8, GL_RGBA16F_ARB};
    open_canvas(200, 200);
    FOR_EACH(format, formats) {
        for (int flips = 0; flips < 2; flips++) {
            GLuint plain = bind_color_framebuffer(*format, 0, 200, 200);
            GLuint sampled = bind_color_framebuffer(*format, 4, 200, 200);
            clear_to(BACKGROUND);
            /* Half of the samples of column 130 lie to the left of its centre. */
            glColor3ub(0xA0, 0xC0, 0xE0);
            glRectf(130.5f, 70, 200, 200);
            CHECK_ERROR(pixel_at(0, 0), GL_INVALID_OPERATION);
            bind_read_and_draw(sampled, plain);
            CHECK_ERROR(glBlitFramebuffer(0, 0, 100, 100, 0, 0, 200, 200, GL_COLOR_BUFFER_BIT, GL_NEAREST),
                        GL_INVALID_OPERATION);
            glBlitFramebuffer(10, 0, 200, 200, flips ? 200 : 10, 0, flips ? 10 : 200, 200, GL_COLOR_BUFFER_BIT,
                              GL_NEAREST);
            glBindFramebuffer(GL_FRAMEBUFFER, plain);
            for (int x = 10; x < 200; x++) {
                int column = flips ? 209 - x : x;
                CHECK_PIXEL(column, 69, BACKGROUND);
                if (x < 130) CHECK_PIXEL(column, 70, BACKGROUND);
                if (x == 130) CHECK_PIXEL(column, 70, MEAN);
                if (x > 130) CHECK_PIXEL(column, 70, FOREGROUND);
            }
        }
    }
}

/* Depth goes to the window's bottom row and stencil to its top row. */
TEST(depth_and_stencil_are_blitted_apart_and_ignore_the_masks) {
    open_canvas(2, 2);
    GLuint packed = bind_color_framebuffer(GL_RGBA8, 0, 2, 2);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, 2, 2);
    glClearDepth(0.25);
    glClearStencil(9);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glDepthMask(GL_FALSE);
    glStencilMask(0);
    bind_read_and_draw(packed, 0);
    glBlitFramebuffer(0, 0, 1, 1, 0, 0, 2, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glBlitFramebuffer(0, 0, 1, 1, 0, 1, 2, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR), GL_INVALID_OPERATION);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_ACCUM_BUFFER_BIT, GL_NEAREST), GL_INVALID_VALUE);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH32F_STENCIL8, 2, 2);
    CHECK_ERROR(glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_NEAREST), GL_INVALID_OPERATION);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    CHECK_NEAR(depth_at(1, 0), 0.25, 1e-7);
    CHECK(depth_at(1, 1) != depth_at(1, 0));
    CHECK_EQUAL(stencil_at(1, 0), 0);
    CHECK_EQUAL(stencil_at(1, 1), 9);
}

TEST(bad_renderbuffers_are_refused) {
    open_canvas(1, 1);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 0),
                GL_INVALID_OPERATION);
    bind_color_framebuffer(GL_RGBA8, 0, 1, 1);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RGB, 1, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, integer(GL_MAX_RENDERBUFFER_SIZE) + 1, 1),
                GL_INVALID_VALUE);
    /* As ARB_internalformat_query has it. */
    CHECK_ERROR(glRenderbufferStorageMultisample(GL_RENDERBUFFER, integer(GL_MAX_SAMPLES) + 1, GL_RGBA8, 1, 1),
                GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 99),
                GL_INVALID_OPERATION);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
}
