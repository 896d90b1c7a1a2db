/* Transform feedback (OpenGL 3.3, sections 2.16 and 2.17, and ARB_transform_feedback2). */
#include "pipeline.h"

static const char *const NUMBERS = GLSL_330 "flat out int id;"
                                            "flat out ivec2 pair;"
                                            "void main() {"
                                            "    gl_Position = vec4(0, 0, 0, 1);"
                                            "    id = gl_VertexID;"
                                            "    pair = ivec2(10, 20) + gl_VertexID;"
                                            "}";

static GLuint record_draw(GLenum kind, GLenum mode, int count) {
    return record_with_room(kind, mode, count, 3);
}

/* Each triangle keeps its winding, and has its provoking vertex where the convention looks for it. */
TEST(primitives_are_recorded_one_by_one) {
    open_context(SIDE, SIDE);
    use_recording(NUMBERS, NULL, "id");
    CHECK_WORDS(record_draw(GL_LINES, GL_LINE_LOOP, 3), 0, 1, 1, 2, 2, 0, -1);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_TRIANGLES, 5), 0, 1, 2, -1);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_TRIANGLE_STRIP, 4), 0, 1, 2, 2, 1, 3, -1);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_QUADS, 4), 0, 1, 3, 1, 2, 3, -1);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_POLYGON, 4), 1, 2, 0, 2, 3, 0, -1);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_TRIANGLE_STRIP, 4), 0, 1, 2, 1, 3, 2, -1);
    CHECK_WORDS(record_draw(GL_TRIANGLES, GL_TRIANGLE_FAN, 4), 1, 2, 0, 2, 3, 0, -1);
}

TEST(a_long_draw_is_recorded_in_order) {
    enum { POINTS = 500000 };
    open_pipeline();
    use_recording(NUMBERS, NULL, "id");
    glEnable(GL_RASTERIZER_DISCARD);
    GLint *words = read_words(record_draw(GL_POINTS, GL_POINTS, POINTS), POINTS);
    for (int i = 0; i < POINTS; i++)
        CHECK_EQUAL(words[i], i);
}

static void use_both_varyings(GLenum buffer_mode) {
    GLuint program = program_of_stages(NUMBERS, NULL, NULL);
    glTransformFeedbackVaryings(program, 2, (const char *[]){"pair", "id"}, buffer_mode);
    link_and_use(program);
}

TEST(varyings_are_interleaved_or_separate) {
    open_pipeline();
    use_both_varyings(GL_INTERLEAVED_ATTRIBS);
    CHECK_WORDS(record_draw(GL_POINTS, GL_POINTS, 2), 10, 20, 0, 11, 21, 1, -1);
    use_both_varyings(GL_SEPARATE_ATTRIBS);
    GLuint second = new_record(1, 3);
    CHECK_WORDS(record_draw(GL_POINTS, GL_POINTS, 2), 10, 20, 11, 21, -1);
    CHECK_WORDS(second, 0, 1, -1);
}

/* The second range holds five vertices, and so two lines. */
TEST(recording_stops_with_the_last_primitive_that_fits_every_range) {
    open_pipeline();
    use_both_varyings(GL_SEPARATE_ATTRIBS);
    GLuint first = new_record(0, 32);
    GLuint second = new_record(1, 32);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 1, second, 4, 20);
    GLuint generated = begin_query(GL_PRIMITIVES_GENERATED);
    GLuint written = begin_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINES, 0, 2);
    glDrawArrays(GL_LINES, 4, 6);
    CHECK_EQUAL(end_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written), 2);
    CHECK_EQUAL(end_query(GL_PRIMITIVES_GENERATED, generated), 4);
    glEndTransformFeedback();
    CHECK_WORDS(first, 10, 20, 11, 21, 14, 24, 15, 25, -1);
    CHECK_WORDS(second, -1, 0, 1, 4, 5, -1);
}

TEST(an_object_pauses_resumes_and_draws_what_it_recorded) {
    open_pipeline();
    use_recording(NUMBERS, NULL, "id");
    GLuint object;
    glGenTransformFeedbacks(1, &object);
    CHECK(!glIsTransformFeedback(object));
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    GLuint own = new_record(0, 8);
    CHECK_ERROR(glDrawTransformFeedback(GL_POINTS, object), GL_INVALID_OPERATION);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 5, 1);
    CHECK_ERROR(glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0), GL_INVALID_OPERATION);

    glPauseTransformFeedback();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    CHECK_WORDS(record_draw(GL_POINTS, GL_POINTS, 1), 0, -1);
    CHECK_ERROR(glDeleteTransformFeedbacks(1, &object), GL_INVALID_OPERATION);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    CHECK(integer(GL_TRANSFORM_FEEDBACK_BUFFER_ACTIVE) && integer(GL_TRANSFORM_FEEDBACK_BUFFER_PAUSED));

    glResumeTransformFeedback();
    glDrawArrays(GL_POINTS, 7, 2);
    glEndTransformFeedback();
    CHECK_WORDS(own, 5, 7, 8, -1);
    GLuint query = begin_query(GL_PRIMITIVES_GENERATED);
    glDrawTransformFeedback(GL_POINTS, object);
    CHECK_EQUAL(end_query(GL_PRIMITIVES_GENERATED, query), 3);
    CHECK_NO_ERROR();
}

TEST(a_queued_draw_keeps_the_vertices_that_a_later_one_records_over) {
    open_pipeline();
    use_recording(GLSL_330 "in int given; flat out int sum; void main() { sum = given + 1; }", NULL, "sum");
    GLuint buffers[2] = {new_record(0, 4096), new_record(0, 4096)};
    glEnableVertexAttribArray(0);
    for (int step = 0; step < 9; step++) {
        glBindBuffer(GL_ARRAY_BUFFER, buffers[step % 2]);
        glVertexAttribIPointer(0, 1, GL_INT, 0, NULL);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1 - step % 2]);
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, 4096);
        glEndTransformFeedback();
    }
    CHECK_EQUAL(read_words(buffers[1], 4096)[4095], 8);
}

TEST(discarding_stops_primitives_clears_and_pixels) {
    open_canvas(SIDE, SIDE);
    glEnable(GL_RASTERIZER_DISCARD);
    GLuint query = begin_query(GL_PRIMITIVES_GENERATED);
    fill();
    CHECK_EQUAL(end_query(GL_PRIMITIVES_GENERATED, query), 2);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &(uint32_t){WHITE});
    CHECK_EQUAL(count_pixels(SIDE, SIDE, 0), SIDE * SIDE);
}

TEST(wrong_calls_are_refused) {
    open_pipeline();
    CHECK_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION);
    GLuint program = use_recording(NUMBERS, NULL, "id");
    CHECK_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION);
    GLuint record = new_record(0, 8);
    CHECK_ERROR(glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, record, 2, 4), GL_INVALID_VALUE);
    CHECK_ERROR(glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, record, 0, 6), GL_INVALID_VALUE);
    CHECK_ERROR(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 4, record), GL_INVALID_VALUE);
    CHECK_ERROR(glBindBufferBase(GL_ARRAY_BUFFER, 0, record), GL_INVALID_ENUM);
    CHECK_ERROR(glBeginTransformFeedback(GL_LINE_STRIP), GL_INVALID_ENUM);
    CHECK_ERROR(glEndTransformFeedback(), GL_INVALID_OPERATION);
    CHECK_ERROR(glPauseTransformFeedback(), GL_INVALID_OPERATION);

    glBeginTransformFeedback(GL_POINTS);
    CHECK_ERROR(glBeginTransformFeedback(GL_POINTS), GL_INVALID_OPERATION);
    CHECK_ERROR(glResumeTransformFeedback(), GL_INVALID_OPERATION);
    CHECK_ERROR(glDrawArrays(GL_LINES, 0, 2), GL_INVALID_OPERATION);
    CHECK_ERROR(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(glUseProgram(0), GL_INVALID_OPERATION);
    CHECK_ERROR(glLinkProgram(program), GL_INVALID_OPERATION);
    glEndTransformFeedback();
    CHECK_WORDS(record, -1);
}
