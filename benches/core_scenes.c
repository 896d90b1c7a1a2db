/* Scenes of OpenGL 3.3, in the core profile. */
#include "bench.h"
#include "matrix.h"
#include <stddef.h>
#include <stdlib.h>

/* The binding points of the uniform blocks. */
enum { CAMERA_BINDING, OBJECTS_BINDING, LIGHTS_BINDING };

#define VERSION "#version 330 core\n"
#define CAMERA_BLOCK "layout(std140) uniform Camera { mat4 view, projection; };\n"

static Mesh mesh;
static GLuint camera_buffer;

static GLuint new_buffer(GLenum target, size_t size, const void *data, GLenum usage) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, usage);
    return buffer;
}

static GLuint new_vertex_array(void) {
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    return array;
}

static void point_attribute(GLuint index, GLint size, GLsizei stride, size_t offset) {
    glVertexAttribPointer(index, size, GL_FLOAT, GL_FALSE, stride, (void *)offset);
    glEnableVertexAttribArray(index);
}

static void bind_block(GLuint program, const char *name, GLuint binding) {
    glUniformBlockBinding(program, glGetUniformBlockIndex(program, name), binding);
}

/* Binds a new vertex array with the torus's positions, normals and texture coordinates as attributes 0 to 2. */
static void use_torus(int rings, int sides) {
    mesh = make_torus(rings, sides);
    new_vertex_array();
    new_buffer(GL_ARRAY_BUFFER, sizeof(Vertex) * mesh.vertex_count, mesh.vertices, GL_STATIC_DRAW);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof(GLuint) * mesh.index_count, mesh.indices, GL_STATIC_DRAW);
    point_attribute(0, 3, sizeof(Vertex), offsetof(Vertex, position));
    point_attribute(1, 3, sizeof(Vertex), offsetof(Vertex, normal));
    point_attribute(2, 2, sizeof(Vertex), offsetof(Vertex, texture));
}

static void use_camera(void) {
    camera_buffer = new_buffer(GL_UNIFORM_BUFFER, 2 * sizeof(Matrix), NULL, GL_DYNAMIC_DRAW);
    glBindBufferBase(GL_UNIFORM_BUFFER, CAMERA_BINDING, camera_buffer);
    glClearColor(0.1f, 0.12f, 0.16f, 1);
    glEnable(GL_DEPTH_TEST);
}

/* Clears, and looks at the origin as begin_turntable does. */
static void begin_frame(int frame) {
    Matrix turn = product(rotation_about_x(-45), rotation_about_z(3 * frame));
    Matrix camera[] = {product(translation(0, 0, -3.8f), turn), perspective(0.4f * WIDTH / HEIGHT, 0.4f, 1, 40)};
    glBindBuffer(GL_UNIFORM_BUFFER, camera_buffer);
    glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof camera, camera);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* A hue for each number, as RGBA. */
static void pick_color(int number, float color[4]) {
    for (int i = 0; i < 3; i++)
        color[i] = 0.6 + 0.4 * sin(0.7 * number + 2.1 * i);
    color[3] = 1;
}

/* Instancing: a square of tumbling tori, whose matrices go into a uniform buffer anew each frame. */

typedef struct {
    Matrix model;
    float color[4];
} Object;

/* The objects of a draw fit the smallest block that OpenGL allows, and their size is a multiple of any alignment. */
enum { OBJECTS_IN_DRAW = 128 };

static GLuint object_buffer;
static int objects_in_row;
static int draw_count;

static const char object_vertex[] =
    VERSION CAMERA_BLOCK "struct Object { mat4 model; vec4 color; };\n"
                         "layout(std140) uniform Objects { Object objects[128]; };\n"
                         "layout(location = 0) in vec3 position;\n"
                         "layout(location = 1) in vec3 normal;\n"
                         "layout(location = 2) in vec2 coordinates;\n"
                         "out Surface { vec3 eye, normal; vec2 coordinates; flat vec3 color; } surface;\n"
                         "void main() {\n"
                         "    mat4 to_eye = view * objects[gl_InstanceID].model;\n"
                         "    surface.eye = vec3(to_eye * vec4(position, 1.0));\n"
                         "    surface.normal = mat3(to_eye) * normal;\n"
                         "    surface.coordinates = coordinates;\n"
                         "    surface.color = objects[gl_InstanceID].color.rgb;\n"
                         "    gl_Position = projection * vec4(surface.eye, 1.0);\n"
                         "}\n";

#define SURFACE_INPUT "in Surface { vec3 eye, normal; vec2 coordinates; flat vec3 color; } surface;\n"

static GLuint use_objects(int in_row, const char *fragment_source) {
    objects_in_row = in_row;
    draw_count = (in_row * in_row + OBJECTS_IN_DRAW - 1) / OBJECTS_IN_DRAW;
    glGenBuffers(1, &object_buffer);
    use_camera();
    glEnable(GL_CULL_FACE);
    GLuint program = use_program(object_vertex, fragment_source);
    bind_block(program, "Camera", CAMERA_BINDING);
    bind_block(program, "Objects", OBJECTS_BINDING);
    return program;
}

static void place_objects(int frame) {
    size_t size = sizeof(Object) * OBJECTS_IN_DRAW * draw_count;
    glBindBuffer(GL_UNIFORM_BUFFER, object_buffer);
    glBufferData(GL_UNIFORM_BUFFER, size, NULL, GL_STREAM_DRAW);
    Object *objects = glMapBufferRange(GL_UNIFORM_BUFFER, 0, size, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT);
    float spacing = 5.0f / objects_in_row;
    float middle = (objects_in_row - 1) / 2.0f;
    for (int i = 0; i < objects_in_row * objects_in_row; i++) {
        Matrix place = translation(spacing * (i % objects_in_row - middle), spacing * (i / objects_in_row - middle), 0);
        Matrix turn = product(rotation_about_z(37 * i), rotation_about_x(11 * i + 4 * frame));
        objects[i].model = product(place, product(turn, scaling(0.36f * spacing)));
        pick_color(i, objects[i].color);
    }
    glUnmapBuffer(GL_UNIFORM_BUFFER);
}

static void draw_objects(int frame) {
    const size_t block_size = sizeof(Object) * OBJECTS_IN_DRAW;
    begin_frame(frame);
    place_objects(frame);
    for (int draw = 0; draw < draw_count * work; draw++) {
        int block = draw % draw_count;
        int remaining = objects_in_row * objects_in_row - block * OBJECTS_IN_DRAW;
        int count = remaining < OBJECTS_IN_DRAW ? remaining : OBJECTS_IN_DRAW;
        glBindBufferRange(GL_UNIFORM_BUFFER, OBJECTS_BINDING, object_buffer, block * block_size, block_size);
        glDrawElementsInstanced(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL, count);
    }
}

static void prepare_instancing(void) {
    use_torus(14, 7);
    use_objects(32, VERSION SURFACE_INPUT
                "out vec4 color;\n"
                "void main() {\n"
                "    vec3 n = normalize(surface.normal), l = normalize(vec3(2.0, 3.0, 1.0) - surface.eye);\n"
                "    float shine = pow(max(dot(n, normalize(l - normalize(surface.eye))), 0.0), 40.0);\n"
                "    color = vec4(surface.color * (0.15 + max(dot(n, l), 0.0)) + 0.4 * shine, 1.0);\n"
                "}\n");
}

/* Deferred shading: a pass that fills three targets, one that sums the lights in half floats, and tone mapping. */

enum { LIGHT_COUNT = 8 };
/* The texture units. The first three are also the order of the first pass's targets. */
enum { POSITION_UNIT, NORMAL_UNIT, ALBEDO_UNIT, RADIANCE_UNIT, PATTERN_UNIT };

typedef struct {
    float position[4];
    float color[4];
} Light;

typedef struct {
    GLuint framebuffer;
    GLuint program;
} Pass;

static Pass surface_pass;
static Pass light_pass;
static Pass tone_pass;

static const char surface_fragment[] =
    VERSION SURFACE_INPUT "uniform sampler2D pattern;\n"
                          "layout(location = 0) out vec4 position;\n"
                          "layout(location = 1) out vec4 normal;\n"
                          "layout(location = 2) out vec4 albedo;\n"
                          "void main() {\n"
                          "    position = vec4(surface.eye, 1.0);\n"
                          "    normal = vec4(normalize(surface.normal), 0.0);\n"
                          "    albedo = vec4(surface.color, 1.0) * texture(pattern, 0.25 * surface.coordinates);\n"
                          "}\n";

/* One triangle that covers the screen, from no attributes. */
static const char screen_vertex[] = VERSION "out vec2 at;\n"
                                            "void main() {\n"
                                            "    at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;\n"
                                            "    gl_Position = vec4(2.0 * at - 1.0, 0.0, 1.0);\n"
                                            "}\n";

static const char light_fragment[] =
    VERSION "struct Light { vec4 position, color; };\n"
            "layout(std140) uniform Lights { Light lights[8]; };\n"
            "uniform sampler2D positions, normals, albedos;\n"
            "out vec4 radiance;\n"
            "void main() {\n"
            "    ivec2 pixel = ivec2(gl_FragCoord.xy);\n"
            "    vec3 eye = texelFetch(positions, pixel, 0).xyz;\n"
            "    vec4 albedo = texelFetch(albedos, pixel, 0);\n"
            "    radiance = vec4(0.15 * albedo.rgb, 1.0);\n"
            "    if (eye.z >= 0.0) return;\n"
            "    vec3 n = texelFetch(normals, pixel, 0).xyz, v = normalize(-eye);\n"
            "    for (int i = 0; i < 8; i++) {\n"
            "        vec3 to_light = lights[i].position.xyz - eye, l = normalize(to_light);\n"
            "        float shine = albedo.a * pow(max(dot(n, normalize(l + v)), 0.0), 32.0);\n"
            "        vec3 reflected = albedo.rgb * max(dot(n, l), 0.0) + shine;\n"
            "        radiance.rgb += lights[i].color.rgb * reflected / (0.3 + dot(to_light, to_light));\n"
            "    }\n"
            "}\n";

static const char tone_fragment[] =
    VERSION "uniform sampler2D radiances;\n"
            "in vec2 at;\n"
            "out vec4 color;\n"
            "void main() {\n"
            "    vec3 radiance = texture(radiances, at).rgb;\n"
            "    color = vec4(pow(radiance / (1.0 + radiance), vec3(1.0 / 2.2)), 1.0);\n"
            "}\n";

static GLuint new_texture(int unit) {
    GLuint texture;
    glGenTextures(1, &texture);
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    return texture;
}

static GLuint new_framebuffer(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

/* Attaches a new texture of the window's size, which stays bound to the unit. */
static void attach_target(GLenum attachment, int unit, GLenum format) {
    GLuint texture = new_texture(unit);
    glTexImage2D(GL_TEXTURE_2D, 0, format, WIDTH, HEIGHT, 0, GL_RGBA, GL_FLOAT, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
}

static void set_sampler(GLuint program, const char *name, int unit) {
    glUniform1i(glGetUniformLocation(program, name), unit);
}

static void prepare_surface_pass(void) {
    enum { SIZE = 256 };
    static GLubyte texels[SIZE * SIZE * 4];
    fill_pattern(texels, SIZE, 1);
    new_texture(PATTERN_UNIT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);

    use_torus(48, 24);
    surface_pass.program = use_objects(4, surface_fragment);
    set_sampler(surface_pass.program, "pattern", PATTERN_UNIT);

    surface_pass.framebuffer = new_framebuffer();
    attach_target(GL_COLOR_ATTACHMENT0, POSITION_UNIT, GL_RGBA32F);
    attach_target(GL_COLOR_ATTACHMENT1, NORMAL_UNIT, GL_RGBA16F);
    attach_target(GL_COLOR_ATTACHMENT2, ALBEDO_UNIT, GL_RGBA8);
    glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2});
    GLuint depth;
    glGenRenderbuffers(1, &depth);
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
}

/* The lights are in a ring, in eye space. */
static void prepare_light_pass(void) {
    Light lights[LIGHT_COUNT] = {0};
    for (int i = 0; i < LIGHT_COUNT; i++) {
        double angle = 2 * M_PI * i / LIGHT_COUNT;
        lights[i].position[0] = 1.8 * cos(angle);
        lights[i].position[1] = 0.5 + 1.2 * sin(angle);
        lights[i].position[2] = -3 - 1.2 * sin(angle);
        pick_color(i, lights[i].color);
    }
    GLuint buffer = new_buffer(GL_UNIFORM_BUFFER, sizeof lights, lights, GL_STATIC_DRAW);
    glBindBufferBase(GL_UNIFORM_BUFFER, LIGHTS_BINDING, buffer);

    light_pass.program = use_program(screen_vertex, light_fragment);
    bind_block(light_pass.program, "Lights", LIGHTS_BINDING);
    set_sampler(light_pass.program, "positions", POSITION_UNIT);
    set_sampler(light_pass.program, "normals", NORMAL_UNIT);
    set_sampler(light_pass.program, "albedos", ALBEDO_UNIT);
    light_pass.framebuffer = new_framebuffer();
    attach_target(GL_COLOR_ATTACHMENT0, RADIANCE_UNIT, GL_RGBA16F);
}

static void prepare_deferred(void) {
    prepare_surface_pass();
    prepare_light_pass();
    tone_pass.program = use_program(screen_vertex, tone_fragment);
    set_sampler(tone_pass.program, "radiances", RADIANCE_UNIT);
}

static void begin_pass(Pass pass) {
    glBindFramebuffer(GL_FRAMEBUFFER, pass.framebuffer);
    glUseProgram(pass.program);
}

static void draw_deferred(int frame) {
    begin_pass(surface_pass);
    glEnable(GL_DEPTH_TEST);
    draw_objects(frame);
    glDisable(GL_DEPTH_TEST);
    begin_pass(light_pass);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    begin_pass(tone_pass);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* A geometry shader: a surface with its edges in one pass, from each fragment's distances to its triangle's sides. */

static const char wireframe_vertex[] = VERSION CAMERA_BLOCK "layout(location = 0) in vec3 position;\n"
                                                            "layout(location = 1) in vec3 normal;\n"
                                                            "out vec3 vertex_normal;\n"
                                                            "void main() {\n"
                                                            "    vertex_normal = mat3(view) * normal;\n"
                                                            "    gl_Position = projection * view * vec4(position, 1);\n"
                                                            "}\n";

static const char wireframe_geometry[] =
    VERSION "layout(triangles) in;\n"
            "layout(triangle_strip, max_vertices = 3) out;\n"
            "uniform vec2 half_viewport;\n"
            "in vec3 vertex_normal[];\n"
            "out vec3 normal;\n"
            "noperspective out vec3 distances;\n"
            "void main() {\n"
            "    vec2 corners[3];\n"
            "    for (int i = 0; i < 3; i++)\n"
            "        corners[i] = half_viewport * gl_in[i].gl_Position.xy / gl_in[i].gl_Position.w;\n"
            "    vec2 a = corners[1] - corners[0], b = corners[2] - corners[0];\n"
            "    float twice_area = abs(a.x * b.y - a.y * b.x);\n"
            "    for (int i = 0; i < 3; i++) {\n"
            "        distances = vec3(0.0);\n"
            "        distances[i] = twice_area / distance(corners[(i + 1) % 3], corners[(i + 2) % 3]);\n"
            "        normal = vertex_normal[i];\n"
            "        gl_Position = gl_in[i].gl_Position;\n"
            "        EmitVertex();\n"
            "    }\n"
            "}\n";

static const char wireframe_fragment[] =
    VERSION "in vec3 normal;\n"
            "noperspective in vec3 distances;\n"
            "out vec4 color;\n"
            "void main() {\n"
            "    float light = 0.2 + max(dot(normalize(normal), vec3(0.3, 0.5, 0.8)), 0.0);\n"
            "    float inside = smoothstep(0.0, 1.2, min(distances.x, min(distances.y, distances.z)));\n"
            "    color = vec4(mix(vec3(0.1), light * vec3(0.9, 0.55, 0.2), inside), 1.0);\n"
            "}\n";

static void prepare_wireframe(void) {
    use_torus(240 * work, 80);
    use_camera();
    GLuint program = glCreateProgram();
    add_shader(program, GL_VERTEX_SHADER, wireframe_vertex);
    add_shader(program, GL_GEOMETRY_SHADER, wireframe_geometry);
    add_shader(program, GL_FRAGMENT_SHADER, wireframe_fragment);
    link_and_use(program);
    bind_block(program, "Camera", CAMERA_BINDING);
    glUniform2f(glGetUniformLocation(program, "half_viewport"), WIDTH / 2, HEIGHT / 2);
}

static void draw_wireframe(int frame) {
    begin_frame(frame);
    glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL);
}

/* Transform feedback: particles that a vertex shader moves from one buffer into the other, drawn as points. */

typedef struct {
    GLuint buffer;
    GLuint vertex_array;
} Particles;

static Particles particles[2];
static GLuint step_program;
static GLuint point_program;

/* The particles start as the vertices of the torus, with its normals as their velocities. */
#define PARTICLE_INPUT                                                                                                 \
    "layout(location = 0) in vec3 position;\n"                                                                         \
    "layout(location = 1) in vec3 velocity;\n"

static const char step_vertex[] =
    VERSION PARTICLE_INPUT "out vec3 next_position, next_velocity;\n"
                           "void main() {\n"
                           "    vec3 to_ring = vec3(normalize(position.xy), 0.0) - position;\n"
                           "    vec3 swirl = sin(5.0 * position.yzx);\n"
                           "    next_velocity = 0.998 * velocity + 0.02 * (4.0 * to_ring + swirl);\n"
                           "    next_position = position + 0.02 * next_velocity;\n"
                           "    if (abs(next_position.z) > 0.8) next_velocity.z = -velocity.z;\n"
                           "}\n";

static const char point_vertex[] =
    VERSION CAMERA_BLOCK PARTICLE_INPUT "out vec3 tint;\n"
                                        "void main() {\n"
                                        "    tint = 0.03 + 0.1 * abs(velocity);\n"
                                        "    gl_Position = projection * view * vec4(position, 1.0);\n"
                                        "}\n";

static void prepare_particles(void) {
    enum { PARTICLE_BYTES = 6 * sizeof(GLfloat) };
    mesh = make_torus(800 * work, 250);
    GLfloat(*start)[6] = malloc(PARTICLE_BYTES * mesh.vertex_count);
    for (int i = 0; i < mesh.vertex_count; i++) {
        for (int axis = 0; axis < 3; axis++) {
            start[i][axis] = mesh.vertices[i].position[axis];
            start[i][3 + axis] = mesh.vertices[i].normal[axis];
        }
    }
    for (int i = 0; i < 2; i++) {
        particles[i].vertex_array = new_vertex_array();
        particles[i].buffer = new_buffer(GL_ARRAY_BUFFER, PARTICLE_BYTES * mesh.vertex_count, start, GL_STREAM_COPY);
        point_attribute(0, 3, PARTICLE_BYTES, 0);
        point_attribute(1, 3, PARTICLE_BYTES, PARTICLE_BYTES / 2);
    }
    free(start);

    const char *captured[] = {"next_position", "next_velocity"};
    step_program = glCreateProgram();
    add_shader(step_program, GL_VERTEX_SHADER, step_vertex);
    glTransformFeedbackVaryings(step_program, 2, captured, GL_INTERLEAVED_ATTRIBS);
    link_and_use(step_program);
    point_program = use_program(point_vertex, VERSION "in vec3 tint;\n"
                                                      "out vec4 color;\n"
                                                      "void main() { color = vec4(tint, 1.0); }\n");
    bind_block(point_program, "Camera", CAMERA_BINDING);

    use_camera();
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glPointSize(2);
}

static void draw_particles(int frame) {
    Particles old = particles[frame % 2];
    Particles new = particles[1 - frame % 2];
    glUseProgram(step_program);
    glBindVertexArray(old.vertex_array);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new.buffer);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, mesh.vertex_count);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);

    begin_frame(frame);
    glUseProgram(point_program);
    glBindVertexArray(new.vertex_array);
    glDrawArrays(GL_POINTS, 0, mesh.vertex_count);
}

const Scene core_scenes[] = {
    {"core-instancing", "core", prepare_instancing, draw_objects},
    {"core-deferred", "core", prepare_deferred, draw_deferred},
    {"core-geometry-shader", "core", prepare_wireframe, draw_wireframe},
    {"core-particles", "core", prepare_particles, draw_particles},
    {0},
};
