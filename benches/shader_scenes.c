/* Scenes drawn with GLSL. */
#include "bench.h"
#include <stdio.h>

static Mesh mesh;

static const char surface_vertex[] = "varying vec3 normal, eye;\n"
                                     "void main() {\n"
                                     "    normal = gl_NormalMatrix * gl_Normal;\n"
                                     "    eye = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
                                     "    gl_TexCoord[0] = gl_MultiTexCoord0;\n"
                                     "    gl_Position = ftransform();\n"
                                     "}\n";

/* The ambient term is a parameter so that the compile row can make a program that no cache has seen. */
static GLuint use_phong(double ambient) {
    char source[1024];
    snprintf(source, sizeof source,
             "uniform sampler2D albedo;\n"
             "varying vec3 normal, eye;\n"
             "void main() {\n"
             "    vec3 n = normalize(normal), l = normalize(vec3(2.0, 3.0, 1.0) - eye);\n"
             "    float shine = pow(max(dot(reflect(-l, n), normalize(-eye)), 0.0), 30.0);\n"
             "    vec3 base = texture2D(albedo, gl_TexCoord[0].st).rgb;\n"
             "    gl_FragColor = vec4(base * (%f + max(dot(n, l), 0.0)) + 0.5 * shine, 1.0);\n"
             "}\n",
             ambient);
    return use_program(surface_vertex, source);
}

static void prepare_surface(int rings, int sides) {
    use_perspective();
    use_texture(GL_LINEAR_MIPMAP_LINEAR, 1);
    mesh = make_torus(rings * work, sides);
    upload_mesh(&mesh);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
}

static void draw_mesh(int frame) {
    begin_turntable(frame);
    glDrawElements(GL_TRIANGLES, mesh.index_count, GL_UNSIGNED_INT, NULL);
}

static void prepare_phong(void) {
    prepare_surface(100, 50);
    use_phong(0.15);
}

static void prepare_waves(void) {
    prepare_surface(500, 200);
    use_program("void main() {\n"
                "    vec4 position = gl_Vertex;\n"
                "    for (int i = 1; i <= 3; i++)\n"
                "        position.xyz += gl_Normal * 0.03 * sin(dot(gl_Vertex.xy, vec2(4 * i, 9 - i)));\n"
                "    float light = max(dot(normalize(gl_NormalMatrix * gl_Normal), vec3(0.3, 0.5, 0.8)), 0.0);\n"
                "    gl_FrontColor = vec4(0.2, 0.6, 0.9, 1.0) * (0.2 + light);\n"
                "    gl_Position = gl_ModelViewProjectionMatrix * position;\n"
                "}\n",
                "void main() { gl_FragColor = gl_Color; }\n");
}

static const char screen_vertex[] = "varying vec2 at;\n"
                                    "void main() { at = gl_Vertex.xy; gl_Position = gl_Vertex; }\n";

static void draw_screen(int frame) {
    (void)frame;
    for (int i = 0; i < work; i++)
        glRecti(-1, -1, 1, 1);
}

static void prepare_blur(void) {
    use_texture(GL_LINEAR, 1);
    use_program(screen_vertex, "uniform sampler2D image;\n"
                               "varying vec2 at;\n"
                               "void main() {\n"
                               "    vec4 sum = vec4(0.0);\n"
                               "    for (int y = -1; y <= 1; y++)\n"
                               "        for (int x = -1; x <= 1; x++)\n"
                               "            sum += texture2D(image, at * 0.5 + vec2(x, y) / 256.0);\n"
                               "    gl_FragColor = sum / 9.0;\n"
                               "}\n");
}

static void prepare_fractal(void) {
    use_program(screen_vertex, "varying vec2 at;\n"
                               "void main() {\n"
                               "    vec2 c = at * vec2(1.9, 1.1) - vec2(0.5, 0.0), z = c;\n"
                               "    float steps = 0.0;\n"
                               "    for (; steps < 48.0 && dot(z, z) < 4.0; steps++)\n"
                               "        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;\n"
                               "    gl_FragColor = vec4(sqrt(steps / 48.0) * vec3(1.0, 0.7, 0.4), 1.0);\n"
                               "}\n");
}

/* So little is drawn that the time is the compiler's. */
static void prepare_compile(void) {
    prepare_surface(12, 6);
    glViewport(0, 0, 128, 72);
    glScissor(0, 0, 128, 72);
    glEnable(GL_SCISSOR_TEST);
}

static void draw_compile(int frame) {
    GLuint program = use_phong(0.15 + frame * 1e-5);
    draw_mesh(frame);
    glDeleteProgram(program);
}

const Scene shader_scenes[] = {
    {"glsl-phong", "glsl", prepare_phong, draw_mesh},
    {"glsl-vertex-waves", "glsl", prepare_waves, draw_mesh},
    {"glsl-blur", "glsl", prepare_blur, draw_screen},
    {"glsl-fractal", "glsl", prepare_fractal, draw_screen},
    {"glsl-compile-and-draw", "latency", prepare_compile, draw_compile},
    {0},
};
