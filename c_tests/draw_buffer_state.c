/* Blending and write masks for each draw buffer: EXT_draw_buffers2 and ARB_draw_buffers_blend. */
#include "checks.h"
#include "colors.h"

enum { SIDE = 8, BUFFERS = 3, GREY = 0x404040FF };

static const GLenum attachments[BUFFERS] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};

/* Three buffers of different formats, cleared to grey. */
static void open_buffers(void) {
    static const GLenum formats[BUFFERS] = {GL_RGBA8, GL_RGBA16F, GL_RGBA8};
    open_context(SIDE, SIDE);
    bind_new_framebuffer();
    for (int i = 0; i < BUFFERS; i++)
        attach_renderbuffer(attachments[i], formats[i], 0, SIDE, SIDE);
    glDrawBuffers(BUFFERS, attachments);
    glClearColor(64 / 255.0f, 64 / 255.0f, 64 / 255.0f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void check_buffers(uint32_t first, uint32_t second, uint32_t third) {
    const uint32_t expected[BUFFERS] = {first, second, third};
    for (int i = 0; i < BUFFERS; i++) {
        glReadBuffer(attachments[i]);
        CHECK_PIXEL(1, 1, expected[i]);
    }
}

static GLint indexed(GLenum target, GLuint index) {
    GLint values[4] = {-1};
    glGetIntegerIndexedvEXT(target, index, values);
    return values[0];
}

TEST(each_buffer_blends_in_its_own_way) {
    open_buffers();
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendEquationiARB(2, GL_FUNC_REVERSE_SUBTRACT);
    glBlendFuncSeparateiARB(2, GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
    glEnable(GL_BLEND);
    glDisableIndexedEXT(GL_BLEND, 0);
    glColor3ub(0x10, 0x20, 0x30);
    glRecti(-1, -1, 1, 1);
    check_buffers(0x102030FF, 0x506070FF, 0x302010FF);
}

TEST(a_mask_belongs_to_the_draw_buffer_and_holds_for_draws_and_clears) {
    open_buffers();
    glDrawBuffers(BUFFERS, (GLenum[]){attachments[2], GL_NONE, attachments[0]});
    glColorMaskIndexedEXT(0, 1, 0, 0, 1);
    glColorMaskIndexedEXT(2, 0, 0, 1, 1);
    glRecti(-1, -1, 1, 1);
    check_buffers(0x4040FFFF, GREY, 0xFF4040FF);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    check_buffers(0x404000FF, GREY, 0x004040FF);
}

TEST(commands_without_an_index_set_all_and_queries_read_the_first) {
    open_buffers();
    glEnableIndexedEXT(GL_BLEND, 7);
    glBlendFunciARB(7, GL_DST_COLOR, GL_SRC_ALPHA);
    glBlendEquationSeparateiARB(7, GL_MIN, GL_MAX);
    CHECK(glIsEnabledIndexedEXT(GL_BLEND, 7));
    CHECK(!glIsEnabled(GL_BLEND));
    CHECK_EQUAL(indexed(GL_BLEND_SRC_ALPHA, 7), GL_DST_COLOR);
    CHECK_EQUAL(indexed(GL_BLEND_EQUATION_ALPHA, 7), GL_MAX);
    CHECK_STATE(GL_BLEND_SRC_ALPHA, GL_ONE);
    glDisable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
    glColorMask(0, 1, 1, 1);
    CHECK_EQUAL(indexed(GL_BLEND, 7), 0);
    CHECK_EQUAL(indexed(GL_BLEND_SRC_RGB, 7), GL_ONE);
    CHECK_EQUAL(indexed(GL_COLOR_WRITEMASK, 7), 0);
}

TEST(both_attribute_groups_restore_each_enable) {
    open_buffers();
    static const GLbitfield groups[] = {GL_ENABLE_BIT, GL_COLOR_BUFFER_BIT};
    glEnableIndexedEXT(GL_BLEND, 1);
    FOR_EACH(group, groups) {
        glPushAttrib(*group);
        glEnable(GL_BLEND);
        glPopAttrib();
        for (GLuint index = 0; index < 8; index++)
            CHECK_EQUAL(indexed(GL_BLEND, index), index == 1);
    }
}

TEST(a_wrong_index_or_target_is_an_error) {
    open_buffers();
    GLuint past_end = integer(GL_MAX_DRAW_BUFFERS);
    CHECK_ERROR(glEnableIndexedEXT(GL_BLEND, past_end), GL_INVALID_VALUE);
    CHECK_ERROR(glEnableIndexedEXT(GL_DEPTH_TEST, 0), GL_INVALID_ENUM);
    CHECK_ERROR(glColorMaskIndexedEXT(past_end, 0, 0, 0, 0), GL_INVALID_VALUE);
    CHECK_ERROR(glBlendFunciARB(past_end, GL_ONE, GL_ONE), GL_INVALID_VALUE);
    CHECK_ERROR(glBlendEquationiARB(0, BAD_ENUM), GL_INVALID_ENUM);
    CHECK_ERROR(indexed(GL_BLEND, past_end), GL_INVALID_VALUE);
    CHECK_ERROR(indexed(GL_BLEND_COLOR, 0), GL_INVALID_ENUM);
}
