/* Work that is still queued sees the state, images and buffers of the moment at which it was issued. */
#include "glsl.h"
#include "guest.h"
#include <stddef.h>

static uint32_t red_of(int value) {
    return (uint32_t)value << 24 | 0xFF;
}

/* A texture and a framebuffer of one name, cleared to black. */
static void make_target(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindFramebufferEXT(GL_FRAMEBUFFER, name);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* Two targets, and a texture environment that adds one to the red of a texture. */
static OSMesaContext open_ping_pong(void) {
    OSMesaContext context = open_context(256, 256);
    make_target(1);
    make_target(2);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glColor3ub(1, 0, 0);
    return context;
}

/* Each pass samples what the one before it drew. An even number of them ends in target 1. */
static void ping_pong(int passes) {
    for (int pass = 0; pass < passes; pass++) {
        glBindTexture(GL_TEXTURE_2D, 1 + pass % 2);
        glBindFramebuffer(GL_FRAMEBUFFER, 2 - pass % 2);
        glRecti(-1, -1, 1, 1);
    }
}

TEST(each_pass_samples_what_the_one_before_drew) {
    open_ping_pong();
    ping_pong(200);
    CHECK_EQUAL(count_pixels(256, 256, red_of(200)), 256 * 256);
}

TEST(a_vertex_shader_samples_what_the_pass_before_drew) {
    open_ping_pong();
    use_shaders("uniform sampler2D previous;"
                "void main() {"
                "    gl_Position = gl_Vertex;"
                "    gl_FrontColor = texture2DLod(previous, vec2(0.5), 0.0) + gl_Color;"
                "}",
                "void main() { gl_FragColor = gl_Color; }");
    ping_pong(50);
    CHECK_EQUAL(count_pixels(256, 256, red_of(50)), 256 * 256);
}

TEST(an_upload_comes_after_the_passes_that_write_or_sample_its_texture) {
    open_ping_pong();
    ping_pong(10);
    glBindTexture(GL_TEXTURE_2D, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glRecti(-1, -1, 0, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){100, 0, 0, 255});
    glRecti(0, -1, 1, 1);
    CHECK_PIXEL(0, 0, red_of(11));
    CHECK_PIXEL(255, 0, red_of(101));
}

TEST(a_query_counts_the_samples_of_every_pass) {
    open_ping_pong();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    ping_pong(20);
    glEndQuery(GL_SAMPLES_PASSED);
    GLint samples = 0;
    glGetQueryObjectiv(1, GL_QUERY_RESULT, &samples);
    CHECK_EQUAL(samples, 20 * 256 * 256);
}

TEST(a_forked_child_completes_the_passes_that_were_queued) {
    open_ping_pong();
    for (int round = 1; round <= 10; round++) {
        ping_pong(20);
        pid_t child = fork();
        CHECK_EQUAL(count_pixels(256, 256, red_of(20 * round)), 256 * 256);
        if (child == 0) _exit(0);
        wait_for_success(child);
    }
}

TEST(a_context_with_queued_passes_can_be_destroyed) {
    for (int round = 0; round < 10; round++) {
        OSMesaContext context = open_ping_pong();
        ping_pong(20);
        OSMesaDestroyContext(context);
    }
    open_canvas(100, 100);
    check_canvas_works(100);
}

struct Vertex {
    GLfloat position[2];
    GLubyte color[4];
};

/* Rewrites the first vertices of a buffer before each draw. Each draw is `repeats` times the point of one pixel. */
static void check_streaming(int buffer_vertices, int repeats) {
    struct Vertex *vertices = calloc(repeats, sizeof *vertices);
    glBufferData(GL_ARRAY_BUFFER, buffer_vertices * sizeof *vertices, NULL, GL_STREAM_DRAW);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int x = 0; x < SIDE; x++) {
        for (int i = 0; i < repeats; i++)
            vertices[i] = (struct Vertex){{x + 0.5f, 0.5f}, {x + 1, 0, 0, 255}};
        glBufferSubData(GL_ARRAY_BUFFER, 0, repeats * sizeof *vertices, vertices);
        glDrawArrays(GL_POINTS, 0, repeats);
    }
    for (int x = 0; x < SIDE; x++)
        CHECK_PIXEL(x, 0, red_of(x + 1));
    free(vertices);
}

TEST(each_draw_reads_the_bytes_that_its_buffer_had_at_the_time) {
    open_canvas(SIDE, SIDE);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, sizeof(struct Vertex), (void *)offsetof(struct Vertex, position));
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(struct Vertex), (void *)offsetof(struct Vertex, color));
    check_streaming(1, 1);
    check_streaming(10000, 1);
    check_streaming(10000, 10000);
}

TEST(each_draw_has_its_own_uniforms_matrices_and_textures) {
    open_canvas(SIDE, SIDE);
    for (GLubyte name = 1; name <= 2; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, 1, 1, 0, GL_RED, GL_UNSIGNED_BYTE, (GLubyte[]){100 * name});
    }
    use_shaders("void main() { gl_Position = ftransform(); }",
                "uniform sampler2D image;"
                "uniform float added;"
                "void main() { gl_FragColor = texture2D(image, vec2(0.5)) + vec4(added, 0, 0, 0); }");
    /* The three change at different rates, so that each also changes alone. */
    for (int x = 0; x < SIDE; x++) {
        if (x % 3 == 0) glBindTexture(GL_TEXTURE_2D, 1 + x / 3 % 2);
        if (x % 4 == 0) glUniform1f(uniform("added"), x / 255.0f);
        glRecti(0, 0, 1, 1);
        glTranslatef(1, 0, 0);
    }
    for (int x = 0; x < SIDE; x++)
        CHECK_PIXEL(x, 0, red_of(100 * (1 + x / 3 % 2) + x / 4 * 4));
}
