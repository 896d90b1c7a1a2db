/* Occlusion queries and sync objects. */
#include "colors.h"
#include "frames.h"
#include "checks.h"

static GLuint samples_passed(GLuint query) {
    GLuint count = 0xDEAD;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
    return count;
}

static GLint query_state(GLenum pname) {
    GLint value = -1;
    glGetQueryiv(GL_SAMPLES_PASSED, pname, &value);
    return value;
}

/* Draws a rectangle at the origin, under a query. */
static void count_rectangle(GLuint query, int width, int height) {
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glRecti(0, 0, width, height);
    glEndQuery(GL_SAMPLES_PASSED);
}

TEST(each_query_counts_its_own_draws) {
    open_canvas(200, 200);
    for (GLuint query = 1; query <= 20; query++) {
        count_rectangle(query, 10 * query, 7);
        glRecti(0, 0, 200, 200);
    }
    for (GLuint query = 20; query >= 1; query--)
        CHECK_EQUAL(samples_passed(query), 70 * query);
}

TEST(a_query_used_again_forgets_its_queued_draws) {
    open_canvas(16, 16);
    count_rectangle(1, 16, 16);
    count_rectangle(1, 2, 3);
    CHECK_EQUAL(samples_passed(1), 6);
}

/* The first rectangle hides 4 of the 16 columns, and the scissor box leaves 5 rows. */
TEST(only_samples_that_pass_every_test_count_even_if_nothing_is_written) {
    open_canvas(16, 16);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glRecti(0, 0, 4, 16);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 16, 5);
    count_rectangle(1, 16, 16);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_LESS, 0.5);
    count_rectangle(2, 16, 16);
    CHECK_EQUAL(samples_passed(1), 12 * 5);
    CHECK_EQUAL(samples_passed(2), 0);
}

TEST(a_clear_neither_counts_nor_drops_what_was_drawn_before_it) {
    open_canvas(16, 16);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glRecti(0, 0, 3, 3);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 5, 5);
    glColorMask(1, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(samples_passed(1), 9);
}

/* 2 by 3 pixels are drawn, the bitmap has 4 bits set, and 5 by 4 pixels are copied. */
TEST(pixel_rectangles_and_bitmaps_count) {
    open_canvas(16, 16);
    glWindowPos2i(0, 0);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glDrawPixels(2, 3, GL_RGBA, GL_UNSIGNED_BYTE, (GLuint[6]){0});
    glBitmap(8, 1, 0, 0, 0, 0, (GLubyte[4]){0x0F});
    glCopyPixels(8, 8, 5, 4, GL_COLOR);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(samples_passed(1), 6 + 4 + 20);
}

TEST(every_sample_of_a_pixel_counts) {
    open_canvas(16, 16);
    open_framebuffer(16, 16, 4);
    count_rectangle(1, 5, 3);
    CHECK_EQUAL(samples_passed(1), 4 * 15);
}

TEST(polling_ends) {
    open_canvas(16, 16);
    count_rectangle(1, 16, 16);
    GLint is_available = 0;
    while (!is_available) {
        glGetQueryObjectiv(1, GL_QUERY_RESULT_AVAILABLE, &is_available);
        CHECK_NO_ERROR();
    }
    CHECK_EQUAL(samples_passed(1), 256);
}

TEST(queries_neither_nest_nor_answer_early) {
    open_context(8, 8);
    GLuint query;
    glGenQueries(1, &query);
    CHECK(!glIsQuery(query) && query_state(GL_QUERY_COUNTER_BITS) >= 32);
    CHECK_ERROR(samples_passed(query), GL_INVALID_OPERATION);
    CHECK_ERROR(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
    CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glBeginQuery(BAD_ENUM, query), GL_INVALID_ENUM);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    CHECK(glIsQuery(query));
    CHECK_EQUAL(query_state(GL_CURRENT_QUERY), query);
    CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, query + 1), GL_INVALID_OPERATION);
    CHECK_ERROR(samples_passed(query), GL_INVALID_OPERATION);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(query_state(GL_CURRENT_QUERY), 0);
    glDeleteQueries(1, &query);
    CHECK(!glIsQuery(query));
}

static GLint sync_state(GLsync sync, GLenum pname) {
    GLint value = -1;
    GLsizei length = -1;
    glGetSynciv(sync, pname, 1, &length, &value);
    CHECK_EQUAL(length, 1);
    return value;
}

TEST(a_signalled_fence_means_that_the_pixels_are_there) {
    OSMesaContext context = open_canvas(8, 8);
    glRecti(0, 0, 8, 8);
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    GLenum outcome = glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, ~(GLuint64)0);
    CHECK(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED);
    CHECK_EQUAL(sync_state(sync, GL_SYNC_STATUS), GL_SIGNALED);
    CHECK_EQUAL(sync_state(sync, GL_OBJECT_TYPE), GL_SYNC_FENCE);
    CHECK_EQUAL(sync_state(sync, GL_SYNC_CONDITION), GL_SYNC_GPU_COMMANDS_COMPLETE);
    CHECK_EQUAL(sync_state(sync, GL_SYNC_FLAGS), 0);
    CHECK_PIXEL(7, 7, WHITE);

    static GLuint pixels[8 * 8];
    OSMesaContext sharing = OSMesaCreateContext(OSMESA_RGBA, context);
    CHECK(OSMesaMakeCurrent(sharing, pixels, GL_UNSIGNED_BYTE, 8, 8));
    CHECK_EQUAL(glClientWaitSync(sync, 0, 0), GL_ALREADY_SIGNALED);
}

TEST(sync_commands_check_their_arguments) {
    open_context(8, 8);
    CHECK_ERROR(CHECK(!glFenceSync(BAD_ENUM, 0)), GL_INVALID_ENUM);
    CHECK_ERROR(CHECK(!glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 1)), GL_INVALID_VALUE);
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    CHECK_ERROR(CHECK_EQUAL(glClientWaitSync(sync, 2, 0), GL_WAIT_FAILED), GL_INVALID_VALUE);
    CHECK_ERROR(glWaitSync(sync, 0, 5), GL_INVALID_VALUE);
    CHECK_ERROR(glWaitSync(sync, 0, GL_TIMEOUT_IGNORED), GL_NO_ERROR);
    CHECK(glIsSync(sync));
    glDeleteSync(sync);
    CHECK(!glIsSync(sync) && !glIsSync(NULL));
    CHECK_ERROR(glDeleteSync(sync), GL_INVALID_VALUE);
    CHECK_ERROR(glDeleteSync(NULL), GL_NO_ERROR);
    CHECK_ERROR(CHECK_EQUAL(glClientWaitSync(sync, 0, 0), GL_WAIT_FAILED), GL_INVALID_VALUE);
}
