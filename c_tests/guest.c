/* Nothing that the host does with processes, threads or signals disturbs the library, nor the reverse. */
#include "guest.h"
#include "scene.h"
#include <dirent.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

TEST(both_sides_of_a_fork_finish_a_frame_that_was_under_way) {
    enum { SIDE = 200 };
    setenv("PLANEGL_THREADS", "4", 1);
    open_canvas(SIDE, SIDE);
    for (int round = 0; round < 20; round++) {
        int squares_before_fork = random_below(SIDE * SIDE);
        glClear(GL_COLOR_BUFFER_BIT);
        glBegin(GL_TRIANGLES);
        send_squares(SIDE, 0, squares_before_fork);
        pid_t child = fork();
        send_squares(SIDE, squares_before_fork, SIDE * SIDE - squares_before_fork);
        glEnd();
        CHECK_EQUAL(count_pixels(SIDE, SIDE, WHITE), SIDE * SIDE);
        if (child == 0) {
            open_canvas(SIDE, SIDE);
            check_canvas_works(SIDE);
            exit(0);
        }
        wait_for_success(child);
    }
}

static atomic_int should_stop;

static void *render_until_stopped(void *unused) {
    open_canvas(150, 150);
    while (!should_stop)
        check_canvas_works(150);
    return unused;
}

TEST(a_fork_while_another_thread_renders_hangs_neither_side) {
    pthread_t thread;
    setenv("PLANEGL_THREADS", "3", 1);
    pthread_create(&thread, NULL, render_until_stopped, NULL);
    for (int round = 0; round < 30; round++) {
        usleep(random_below(3000));
        pid_t child = fork();
        if (child == 0) {
            open_canvas(150, 150);
            check_canvas_works(150);
            _exit(0);
        }
        wait_for_success(child);
    }
    should_stop = 1;
    pthread_join(thread, NULL);
}

TEST(exit_does_not_wait_for_queued_work) {
    open_canvas(2000, 2000);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_ONE);
    /* Rasterizing this would outlast the harness's patience many times over. */
    for (int i = 0; i < 10000; i++)
        glRecti(0, 0, 2000, 2000);
    CHECK_NO_ERROR();
}

static void *draw_scene_into(void *hash) {
    *(uint64_t *)hash = draw_scene_in_new_context();
    return NULL;
}

TEST(many_threads_with_64_kib_stacks_draw_the_same_picture) {
    enum { THREADS = 6, STACK_BYTES = 64 * 1024 };
    uint64_t expected = draw_scene_in_child(NULL, NULL);
    uint64_t hashes[THREADS];
    pthread_t threads[THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    CHECK(pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 || PTHREAD_STACK_MIN > STACK_BYTES);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], &attributes, draw_scene_into, &hashes[i]) == 0);
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        CHECK(hashes[i] == expected);
    }
}

static void render_at_thread_exit(void *was_called) {
    check_canvas_works(100);
    *(int *)was_called = 1;
}

static void *leave_rendering_to_a_destructor(void *was_called) {
    pthread_key_t key;
    pthread_key_create(&key, render_at_thread_exit);
    pthread_setspecific(key, was_called);
    open_canvas(100, 100);
    check_canvas_works(100);
    return NULL;
}

TEST(a_thread_destructor_can_render) {
    pthread_t thread;
    int was_called = 0;
    pthread_create(&thread, NULL, leave_rendering_to_a_destructor, &was_called);
    pthread_join(thread, NULL);
    CHECK(was_called);
}

TEST(calls_without_a_context_do_nothing) {
    GLint value = 7;
    glBegin(GL_POINTS);
    glVertex2i(0, 0);
    glEnd();
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    glGetIntegerv(GL_MAX_LIGHTS, &value);
    CHECK(value == 7);
    CHECK(glGetString(GL_VERSION) == NULL);
    CHECK(glGenLists(1) == 0);
}

TEST(workers_block_every_signal_and_the_caller_keeps_its_mask) {
    /* Signal n is bit n - 1. Of the 31 standard signals, two cannot be blocked. */
    const unsigned long unblockable = 1ul << (SIGKILL - 1) | 1ul << (SIGSTOP - 1);
    const unsigned long ordinary = 0x7FFFFFFF & ~unblockable;
    setenv("PLANEGL_THREADS", "3", 1);
    open_canvas(300, 300);
    check_canvas_works(300);
    int workers = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task = readdir(tasks); task; task = readdir(tasks)) {
        char path[300];
        if (task->d_name[0] == '.') continue;
        snprintf(path, sizeof path, "/proc/self/task/%s/status", task->d_name);
        int is_worker = atoi(task->d_name) != getpid();
        CHECK_EQUAL(status_field(path, "SigBlk: %lx") & ordinary, is_worker ? ordinary : 0);
        if (is_worker) workers++;
    }
    closedir(tasks);
    CHECK_EQUAL(workers, 2);
}

TEST(the_thread_count_follows_the_affinity_mask) {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    CHECK(sched_setaffinity(0, sizeof one, &one) == 0);
    unsetenv("PLANEGL_THREADS");
    open_canvas(300, 300);
    check_canvas_works(300);
    CHECK_EQUAL(status_field("/proc/self/status", "Threads: %lu"), 1);
}

static OSMesaContext first_context;
static GLuint shared_shader;
/* One program is linked again and again, and the other is replaced by a new one in every round. */
static GLuint shared_program;
static atomic_uint brief_program;
static const char *const sources[] = {
    "void main() { gl_FragColor = gl_Color; }",
    "uniform sampler2D image; void main() { gl_FragColor = texture2D(image, gl_FragCoord.xy); }",
};

/* Redefines and deletes texture 1, buffer 1, list 1 and the programs, in a context that shares them. */
static void *change_shared_objects(void *unused) {
    static uint32_t pixels[16 * 16];
    GLuint one = 1;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, first_context);
    CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 16, 16));
    for (int round = 0; !should_stop; round++) {
        int side = 1 + round % 16;
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, side * 24, pixels, GL_STREAM_DRAW);
        glNewList(1, GL_COMPILE);
        glRecti(0, 0, side, side);
        glEndList();
        glShaderSource(shared_shader, 1, &sources[round % 2], NULL);
        glCompileShader(shared_shader);
        glLinkProgram(shared_program);
        GLuint brief = glCreateProgram();
        glAttachShader(brief, shared_shader);
        glLinkProgram(brief);
        glDeleteProgram(atomic_exchange(&brief_program, brief));
        if (round % 3 == 0) {
            glDeleteTextures(1, &one);
            glDeleteBuffers(1, &one);
            glDeleteLists(1, 1);
        }
    }
    return unused;
}

TEST(shared_objects_may_change_under_queued_draws) {
    pthread_t thread;
    first_context = open_canvas(100, 100);
    shared_shader = compile(GL_FRAGMENT_SHADER, sources[0]);
    shared_program = glCreateProgram();
    glAttachShader(shared_program, shared_shader);
    link_and_use(shared_program);
    pthread_create(&thread, NULL, change_shared_objects, NULL);
    glEnable(GL_TEXTURE_2D);
    glEnableClientState(GL_VERTEX_ARRAY);
    /* Valgrind is a thousand times slower at this. */
    time_t end = time(NULL) + 30;
    for (int round = 0; round < 30000 && time(NULL) < end; round++) {
        glBindTexture(GL_TEXTURE_2D, 1);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
        if (round % 3 == 2) {
            /* This program may have been deleted by now, and its name given to one that is not linked yet. */
            glUseProgram(brief_program);
            GLenum error = glGetError();
            CHECK(error == GL_NO_ERROR || error == GL_INVALID_VALUE || error == GL_INVALID_OPERATION);
        } else {
            glUseProgram(round % 3 == 1 ? shared_program : 0);
            CHECK_NO_ERROR();
        }
        glDrawArrays(GL_TRIANGLES, 0, 48);
        glCallList(1);
        CHECK_NO_ERROR();
    }
    should_stop = 1;
    pthread_join(thread, NULL);
    glDisable(GL_TEXTURE_2D);
    glUseProgram(0);
    CHECK_NO_ERROR();
    check_canvas_works(100);
}
