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

TEST(any_samples_passed_is_one_or_zero_and_excludes_a_count) {
    open_canvas(16, 16);
    for (int width = 0; width <= 5; width += 5) {
        glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
        CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 2), GL_INVALID_OPERATION);
        CHECK_ERROR(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
        CHECK_EQUAL(query_state(GL_CURRENT_QUERY), 0);
        glRecti(0, 0, width, 5);
        glEndQuery(GL_ANY_SAMPLES_PASSED);
        CHECK_EQUAL(samples_passed(1), width != 0);
    }
    CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 1), GL_INVALID_OPERATION);
}

static GLuint64 nanoseconds_of(GLuint query) {
    GLuint64 nanoseconds = 0;
    glGetQueryObjectui64v(query, GL_QUERY_RESULT, &nanoseconds);
    return nanoseconds;
}

TEST(an_elapsed_time_lies_between_the_timestamps_around_it) {
    enum { SLEEP_MICROSECONDS = 2000 };
    open_canvas(16, 16);
    glQueryCounter(1, GL_TIMESTAMP);
    glBeginQuery(GL_TIME_ELAPSED, 2);
    count_rectangle(3, 4, 4);
    usleep(SLEEP_MICROSECONDS);
    glEndQuery(GL_TIME_ELAPSED);
    glQueryCounter(4, GL_TIMESTAMP);
    GLint64 now = 0;
    glGetInteger64v(GL_TIMESTAMP, &now);
    CHECK_NO_ERROR();
    CHECK_EQUAL(samples_passed(3), 16);
    CHECK(nanoseconds_of(2) >= SLEEP_MICROSECONDS * 1000);
    CHECK(nanoseconds_of(1) + nanoseconds_of(2) <= nanoseconds_of(4));
    CHECK(nanoseconds_of(4) <= (GLuint64)now);
}

TEST(a_timestamp_has_no_span_and_no_active_name) {
    open_canvas(16, 16);
    CHECK_ERROR(glBeginQuery(GL_TIMESTAMP, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glEndQuery(GL_TIMESTAMP), GL_INVALID_ENUM);
    CHECK_ERROR(glQueryCounter(1, GL_TIME_ELAPSED), GL_INVALID_ENUM);
    CHECK_ERROR(glQueryCounter(0, GL_TIMESTAMP), GL_INVALID_OPERATION);
    glBeginQuery(GL_TIME_ELAPSED, 1);
    CHECK_ERROR(glQueryCounter(1, GL_TIMESTAMP), GL_INVALID_OPERATION);
    CHECK_ERROR(nanoseconds_of(1), GL_INVALID_OPERATION);
}

/* Each way of rendering whitens one more pixel of the bottom row. Pixel (0, 1) is white already. */
enum { WAYS_TO_RENDER = 8 };

static void render_in_every_way(GLuint list) {
    glRecti(0, 0, 1, 1);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){1.5f, 0.5f});
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_POINTS, 0, 1);
    glCallList(list);
    glWindowPos2i(3, 0);
    glBitmap(1, 1, 0, 0, 1, 0, (GLubyte[]){0x80});
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 255, 255});
    glWindowPos2i(5, 0);
    glCopyPixels(0, 1, 1, 1, GL_COLOR);
    glBlitFramebuffer(0, 1, 1, 2, 6, 0, 7, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glScissor(7, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
}

TEST(a_condition_that_fails_discards_all_rendering) {
    open_canvas(16, 16);
    glNewList(1, GL_COMPILE);
    glRecti(2, 0, 3, 1);
    glEndList();
    glTranslatef(0, 1, 0);
    count_rectangle(1, 0, 0);
    count_rectangle(2, 1, 1);
    glLoadIdentity();

    glBeginConditionalRenderNV(1, GL_QUERY_NO_WAIT_NV);
    render_in_every_way(1);
    glEndConditionalRenderNV();
    CHECK_EQUAL(count_pixels(16, 1, WHITE), 0);

    glBeginConditionalRenderNV(2, GL_QUERY_WAIT_NV);
    render_in_every_way(1);
    glEndConditionalRenderNV();
    CHECK_EQUAL(count_pixels(16, 1, WHITE), WAYS_TO_RENDER);
    CHECK_NO_ERROR();
}

TEST(a_condition_needs_an_occlusion_query_that_has_ended) {
    open_canvas(16, 16);
    CHECK_ERROR(glEndConditionalRenderNV(), GL_INVALID_OPERATION);
    CHECK_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_VALUE);
    glQueryCounter(2, GL_TIMESTAMP);
    CHECK_ERROR(glBeginConditionalRenderNV(2, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    CHECK_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_ERROR(glBeginConditionalRenderNV(1, BAD_ENUM), GL_INVALID_ENUM);
    glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV);
    CHECK_ERROR(glBeginConditionalRenderNV(1, GL_QUERY_WAIT_NV), GL_INVALID_OPERATION);
    CHECK_ERROR(glBeginQuery(GL_SAMPLES_PASSED, 1), GL_INVALID_OPERATION);
}
