/* KHR_debug, ARB_debug_output and PLANEGL_DEBUG. */
#include "checks.h"
#include <signal.h>
#include <sys/resource.h>

/* How many messages have reached the callback, and the last of them. */
static struct {
    int count;
    GLenum source;
    GLenum type;
    GLenum severity;
    GLuint id;
    char text[256];
} heard;

static void GLAPIENTRY listen(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                              const GLchar *text, const void *user) {
    CHECK(user == &heard && (size_t)length == strlen(text));
    heard.count++;
    heard.source = source;
    heard.type = type;
    heard.severity = severity;
    heard.id = id;
    snprintf(heard.text, sizeof heard.text, "%s", text);
}

static void open_debugged(GLDEBUGPROC callback) {
    open_context(8, 8);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(callback, &heard);
}

static void insert_message(GLuint id, GLenum severity, const char *text) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, text);
}

/* Inserts a message, and tells whether it reached the callback. */
static int is_heard(GLuint id, GLenum severity) {
    int before = heard.count;
    insert_message(id, severity, "text");
    return heard.count - before;
}

static void allow_id(GLuint id, GLboolean is_allowed) {
    glDebugMessageControl(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, &id, is_allowed);
}

static void set_bad_plane(void) {
    glClipPlane(GL_CLIP_PLANE0 + 32, (GLdouble[4]){0});
}

#define BAD_PLANE_MESSAGE "glClipPlane: plane 0x3020 is past GL_CLIP_PLANE31"

TEST(an_error_names_the_call_the_argument_and_the_rule) {
    open_debugged(listen);
    CHECK_ERROR(set_bad_plane(), GL_INVALID_ENUM);
    CHECK(heard.count == 1 && heard.source == GL_DEBUG_SOURCE_API && heard.type == GL_DEBUG_TYPE_ERROR);
    CHECK_EQUAL(heard.severity, GL_DEBUG_SEVERITY_HIGH);
    if (strcmp(heard.text, BAD_PLANE_MESSAGE)) FAIL("the message is \"%s\"", heard.text);
    glDisable(GL_DEBUG_OUTPUT);
    set_bad_plane();
    CHECK_EQUAL(heard.count, 1);
}

TEST(output_starts_disabled_and_the_callback_reads_back) {
    open_context(8, 8);
    void *callback, *user;
    CHECK_STATE(GL_DEBUG_OUTPUT, 0);
    glDebugMessageCallbackARB(listen, &heard);
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &callback);
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
    CHECK(callback == (void *)listen && user == &heard);
}

TEST(the_last_control_that_matches_a_message_decides) {
    open_debugged(listen);
    CHECK(is_heard(1, GL_DEBUG_SEVERITY_MEDIUM) && !is_heard(1, GL_DEBUG_SEVERITY_LOW));
    allow_id(1, GL_TRUE);
    allow_id(2, GL_FALSE);
    CHECK(is_heard(1, GL_DEBUG_SEVERITY_LOW) && !is_heard(2, GL_DEBUG_SEVERITY_HIGH));
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_HIGH, 0, NULL, GL_TRUE);
    CHECK(is_heard(2, GL_DEBUG_SEVERITY_HIGH) && !is_heard(2, GL_DEBUG_SEVERITY_MEDIUM));
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    CHECK(is_heard(1, GL_DEBUG_SEVERITY_HIGH));
    GLuint id = 1;
    CHECK_ERROR(glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 1, &id, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glDebugMessageControl(BAD_ENUM, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, 1), GL_INVALID_ENUM);
    CHECK_ERROR(glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, -1, NULL, 1), GL_INVALID_VALUE);
}

TEST(a_group_announces_itself_and_has_its_own_controls) {
    open_debugged(listen);
    allow_id(1, GL_FALSE);
    glPushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 7, 5, "frame one");
    CHECK(heard.type == GL_DEBUG_TYPE_PUSH_GROUP && heard.id == 7 && !strcmp(heard.text, "frame"));
    allow_id(2, GL_FALSE);
    CHECK(!is_heard(1, GL_DEBUG_SEVERITY_HIGH) && !is_heard(2, GL_DEBUG_SEVERITY_HIGH));
    glPopDebugGroup();
    CHECK(heard.type == GL_DEBUG_TYPE_POP_GROUP && heard.source == GL_DEBUG_SOURCE_THIRD_PARTY);
    CHECK(heard.id == 7 && !strcmp(heard.text, "frame"));
    CHECK(is_heard(2, GL_DEBUG_SEVERITY_HIGH));

    CHECK_ERROR(glPopDebugGroup(), GL_STACK_UNDERFLOW);
    CHECK_ERROR(glPushDebugGroup(GL_DEBUG_SOURCE_API, 0, -1, ""), GL_INVALID_ENUM);
    int limit = integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH);
    for (int depth = 1; depth < limit; depth++)
        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "");
    CHECK_STATE(GL_DEBUG_GROUP_STACK_DEPTH, limit);
    CHECK_ERROR(glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, ""), GL_STACK_OVERFLOW);
}

TEST(the_log_keeps_the_oldest_messages_and_gives_only_whole_ones) {
    open_debugged(NULL);
    int limit = integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (int id = 0; id < limit + 5; id++)
        insert_message(id, GL_DEBUG_SEVERITY_HIGH, "abc");
    CHECK_STATE(GL_DEBUG_LOGGED_MESSAGES, limit);
    CHECK_STATE(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 4);

    /* There is room for the texts of two messages and most of a third. */
    GLuint ids[3] = {9, 9, 9};
    GLsizei lengths[3] = {0};
    char text[11] = "..........";
    CHECK_EQUAL(glGetDebugMessageLog(3, sizeof text, NULL, NULL, ids, NULL, lengths, text), 2);
    CHECK_VALUES(ids, 0, 1, 9);
    CHECK_VALUES(lengths, 4, 4, 0);
    CHECK(!memcmp(text, "abc\0abc\0..", sizeof text));
    CHECK_EQUAL(glGetDebugMessageLog(~0u, 0, NULL, NULL, NULL, NULL, NULL, NULL), limit - 2);
    CHECK_STATE(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 0);
    CHECK_ERROR(glGetDebugMessageLog(1, -1, NULL, NULL, NULL, NULL, NULL, text), GL_INVALID_VALUE);
}

TEST(a_message_must_be_shorter_than_the_limit) {
    open_debugged(listen);
    int limit = integer(GL_MAX_DEBUG_MESSAGE_LENGTH);
    char *text = calloc(limit + 1, 1);
    memset(text, 'x', limit);
    CHECK_ERROR(insert_message(1, GL_DEBUG_SEVERITY_HIGH, text), GL_INVALID_VALUE);
    CHECK_ERROR(insert_message(1, GL_DEBUG_SEVERITY_HIGH, text + 1), GL_NO_ERROR);
    CHECK_ERROR(insert_message(1, GL_DONT_CARE, ""), GL_INVALID_ENUM);
    free(text);
}

static GLuint make_object(GLenum kind) {
    GLuint name = 0;
    switch (kind) {
    case GL_BUFFER:
        glGenBuffers(1, &name);
        glBindBuffer(GL_ARRAY_BUFFER, name);
        break;
    case GL_TEXTURE:
        glGenTextures(1, &name);
        glBindTexture(GL_TEXTURE_2D, name);
        break;
    case GL_VERTEX_ARRAY:
        glGenVertexArrays(1, &name);
        glBindVertexArray(name);
        break;
    case GL_FRAMEBUFFER:
        glGenFramebuffers(1, &name);
        glBindFramebuffer(kind, name);
        break;
    case GL_RENDERBUFFER:
        glGenRenderbuffers(1, &name);
        glBindRenderbuffer(kind, name);
        break;
    case GL_QUERY:
        glGenQueries(1, &name);
        glBeginQuery(GL_SAMPLES_PASSED, name);
        glEndQuery(GL_SAMPLES_PASSED);
        break;
    case GL_SAMPLER:
        glGenSamplers(1, &name);
        break;
    case GL_TRANSFORM_FEEDBACK:
        glGenTransformFeedbacks(1, &name);
        glBindTransformFeedback(kind, name);
        break;
    case GL_DISPLAY_LIST:
        name = glGenLists(1);
        glNewList(name, GL_COMPILE);
        glEndList();
        break;
    case GL_SHADER:
        name = glCreateShader(GL_VERTEX_SHADER);
        break;
    case GL_PROGRAM:
        name = glCreateProgram();
        break;
    }
    return name;
}

static void delete_object(GLenum kind, GLuint name) {
    switch (kind) {
    case GL_BUFFER:
        glDeleteBuffers(1, &name);
        break;
    case GL_TEXTURE:
        glDeleteTextures(1, &name);
        break;
    case GL_VERTEX_ARRAY:
        glDeleteVertexArrays(1, &name);
        break;
    case GL_FRAMEBUFFER:
        glDeleteFramebuffers(1, &name);
        break;
    case GL_RENDERBUFFER:
        glDeleteRenderbuffers(1, &name);
        break;
    case GL_QUERY:
        glDeleteQueries(1, &name);
        break;
    case GL_SAMPLER:
        glDeleteSamplers(1, &name);
        break;
    case GL_TRANSFORM_FEEDBACK:
        glDeleteTransformFeedbacks(1, &name);
        break;
    case GL_DISPLAY_LIST:
        glDeleteLists(name, 1);
        break;
    case GL_SHADER:
        glDeleteShader(name);
        break;
    case GL_PROGRAM:
        glDeleteProgram(name);
        break;
    }
}

/* The second round's object may get the name of the first, and must not get its label. */
TEST(every_kind_of_object_has_a_label_that_dies_with_it) {
    open_context(8, 8);
    const GLenum kinds[] = {
        GL_BUFFER,       GL_VERTEX_ARRAY, GL_QUERY,   GL_DISPLAY_LIST, GL_TEXTURE,           GL_FRAMEBUFFER,
        GL_RENDERBUFFER, GL_SHADER,       GL_PROGRAM, GL_SAMPLER,      GL_TRANSFORM_FEEDBACK};
    FOR_EACH(kind, kinds) {
        for (int round = 0; round < 2; round++) {
            char label[4] = "?";
            GLsizei length = -1;
            GLuint name = make_object(*kind);
            glGetObjectLabel(*kind, name, sizeof label, &length, label);
            if (length != 0 || label[0]) FAIL("a new object of kind %#x has the label \"%s\"", *kind, label);
            glObjectLabel(*kind, name, -1, "teapot");
            glGetObjectLabel(*kind, name, 0, &length, NULL);
            CHECK_EQUAL(length, 6);
            glGetObjectLabel(*kind, name, sizeof label, &length, label);
            CHECK(length == 3 && !strcmp(label, "tea"));
            delete_object(*kind, name);
            CHECK_ERROR(glObjectLabel(*kind, name, -1, "gone"), GL_INVALID_VALUE);
        }
    }
    CHECK_ERROR(glObjectLabel(BAD_ENUM, 1, -1, ""), GL_INVALID_ENUM);
}

TEST(a_sync_object_has_a_label_that_null_removes) {
    open_context(8, 8);
    char label[8];
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glObjectPtrLabel(sync, 3, "fence");
    glGetObjectPtrLabel(sync, sizeof label, NULL, label);
    CHECK(!strcmp(label, "fen"));
    glObjectPtrLabel(sync, 0, NULL);
    glGetObjectPtrLabel(sync, sizeof label, NULL, label);
    CHECK(!label[0]);
    CHECK_ERROR(glObjectPtrLabel(label, -1, "x"), GL_INVALID_VALUE);
}

static char printed[1024];

/* Runs `work` in a child with PLANEGL_DEBUG set, keeps its standard error in `printed`, and returns its wait status. */
static int run_with_debug(const char *setting, void (*work)(void)) {
    FILE *capture = tmpfile();
    int status;
    pid_t child = fork();
    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        if (setting) {
            setenv("PLANEGL_DEBUG", setting, 1);
        } else {
            unsetenv("PLANEGL_DEBUG");
        }
        dup2(fileno(capture), STDERR_FILENO);
        work();
        _exit(0);
    }
    waitpid(child, &status, 0);
    rewind(capture);
    size_t length = fread(printed, 1, sizeof printed - 1, capture);
    printed[length] = 0;
    fclose(capture);
    return status;
}

static void make_two_errors(void) {
    open_context(8, 8);
    set_bad_plane();
    glLineWidth(-1);
}

TEST(the_variable_prints_errors_or_stops_at_the_first) {
    CHECK(run_with_debug(NULL, make_two_errors) == 0 && !printed[0]);
    CHECK(run_with_debug("0", make_two_errors) == 0 && !printed[0]);
    CHECK(run_with_debug("1", make_two_errors) == 0 && strstr(printed, BAD_PLANE_MESSAGE) &&
          strstr(printed, "glLineWidth"));
    int status = run_with_debug("abort", make_two_errors);
    CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
    CHECK(strstr(printed, BAD_PLANE_MESSAGE) && !strstr(printed, "glLineWidth"));
}

TEST(the_variable_reports_calls_with_no_context) {
    CHECK(run_with_debug(NULL, glFlush) == 0 && !printed[0]);
    CHECK(run_with_debug("1", glFlush) == 0 && strstr(printed, "glFlush") && strstr(printed, "context"));
}
