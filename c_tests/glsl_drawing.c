/* What GLSL programs draw. */
#include "colors.h"
#include "glsl.h"

/* Draws with a fragment shader in which `x` is the column and `body` sets `ok`, and checks it in every column. */
static void check_holds(const char *declarations, const char *body) {
    char source[2048];
    snprintf(source, sizeof source,
             "#version 120\n%s\nvoid main() { int x = int(gl_FragCoord.x); bool ok; %s; gl_FragColor = vec4(ok); }",
             declarations, body);
    use_shaders(NULL, source);
    glClear(GL_COLOR_BUFFER_BIT);
    fill();
    for (int x = 0; x < SIDE; x++) {
        if (pixel_at(x, 1) != WHITE) FAIL("in column %d, this fails: %s", x, body);
    }
}

TEST(control_flow_differs_between_neighbours) {
    open_canvas(SIDE, SIDE);
    check_holds("", "int sum = 0;"
                    "for (int i = 0;; i++) {"
                    "    if (i > x) break;"
                    "    if (i == 0) continue;"
                    "    sum += i;"
                    "}"
                    "ok = sum == x * (x + 1) / 2");
    check_holds("int root(int n) {"
                "    int r = 0;"
                "    do { if (r * r > n) return r - 1; } while (++r < 99);"
                "    return -1;"
                "}",
                "ok = root(x) == int(sqrt(float(x) + 0.5))");
    check_holds("int calls = 0;"
                "bool count() { calls++; return true; }"
                "void step() { calls++; }"
                "void skip() {}",
                "x < 9 && count();"
                "x < 20 || count();"
                "x == 3 ? step() : skip();"
                "ok = calls == int(x < 9) + int(x >= 20) + int(x == 3)");
}

TEST(arguments_are_copied_in_and_out) {
    open_canvas(SIDE, SIDE);
    check_holds("void f(int a, inout int b, out int c) { a++; b += a; c = 5; }",
                "int a = x, i = 0; ivec2 b = ivec2(1); float c; f(a, b[i++], c);"
                "ok = a == x && i == 1 && b == ivec2(x + 2, 1) && c == 5.0");
}

/* GLSL leaves an index out of range undefined. PlaneGL clamps it, so the members on either side keep their values. */
TEST(indices_reach_any_part_and_never_leave_their_array) {
    open_canvas(SIDE, SIDE);
    check_holds("struct S { int before; mat2 m[2]; int after; };",
                "S s = S(1, mat2[](mat2(0), mat2(0)), 2); s.m[x - 9][x - 9].yx[x - 9] = 7.0;"
                "ok = s.before == 1 && s.after == 2 && (x > 9 ? s.m[1][1].x : s.m[0][0].y) == 7.0");
    check_holds("const int table[] = int[](4, 5, 6); uniform bool flags[2] = bool[](true, false);",
                "ok = table[x] == (x < 2 ? 4 + x : 6) && flags[x] == (x == 0)");
}

TEST(built_in_uniforms_mirror_the_state) {
    open_canvas(SIDE, SIDE);
    glLightf(GL_LIGHT3, GL_SPOT_EXPONENT, 12);
    glMaterialf(GL_BACK, GL_SHININESS, 9);
    glFogf(GL_FOG_END, 4);
    glDepthRange(0.25, 1);
    glClipPlane(GL_CLIP_PLANE2, (GLdouble[]){0, 0, 2, 0});
    glScalef(2, 4, 1);
    check_holds("", "ok = gl_LightSource[x].spotExponent == (x == 3 ? 12 : 0) && gl_BackMaterial.shininess == 9"
                    "&& gl_Fog.scale == 0.25 && gl_DepthRange.diff == 0.75 && gl_ClipPlane[2].z == 2"
                    "&& gl_NormalMatrix[1].y == 0.25 && gl_ProjectionMatrix[3].x == -1"
                    "&& gl_ProjectionMatrixTranspose[0].w == -1");
}

/* A shader must not hang its host: a loop is left after a fixed number of turns. */
TEST(an_endless_loop_ends) {
    open_canvas(SIDE, SIDE);
    check_holds("", "float turns = 0; while (x >= 0) turns++; ok = turns > 1000");
}

TEST(either_stage_can_stay_fixed_function) {
    open_canvas(SIDE, SIDE);
    glColor3f(1, 0, 0);
    use_shaders("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color.gbra; }", NULL);
    fill();
    CHECK_PIXEL(1, 1, BLUE);
    use_shaders(NULL, "void main() { if (gl_FragCoord.x < 4.0) discard; gl_FragColor = gl_Color.brga; }");
    fill();
    CHECK_PIXEL(3, 1, BLUE);
    CHECK_PIXEL(4, 1, GREEN);
}

/* At pixel (15, 7) the colour is 15.5 / 32, a slope of 1, and the matrix's second column, (0.2, 0.6). */
TEST(attributes_reach_fragments_through_varyings_from_several_shaders) {
    open_canvas(SIDE, SIDE);
    GLuint program = glCreateProgram();
    glAttachShader(program,
                   compile(GL_VERTEX_SHADER, "void pass(); void main() { pass(); gl_Position = ftransform(); }"));
    glAttachShader(program, compile(GL_VERTEX_SHADER, "attribute mat2 m; varying vec2 v[2];"
                                                      "void pass() { v[0] = gl_Vertex.xy; v[1] = m[1]; }"));
    glAttachShader(program, compile(GL_FRAGMENT_SHADER, "varying vec2 v[2]; void main() {"
                                                        "gl_FragColor = vec4(v[0].x / 32., dFdy(v[0].y), v[1]); }"));
    link_and_use(program);
    glVertexAttrib2f(glGetAttribLocation(program, "m") + 1, 0.2f, 0.6f);
    fill();
    CHECK_PIXEL_NEAR(15, 7, 0x7cff3399, 1);
}

TEST(an_index_picks_among_samplers) {
    open_canvas(SIDE, SIDE);
    for (int unit = 0; unit < 2; unit++) {
        glActiveTexture(GL_TEXTURE5 + unit);
        glBindTexture(GL_TEXTURE_2D, 1 + unit);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, (GLfloat[]){unit, 1, 0, 1});
    }
    use_shaders(NULL, "uniform sampler2D images[2]; vec4 read(sampler2D s) { return texture2D(s, vec2(0)); }"
                      "void main() { gl_FragColor = read(images[int(gl_FragCoord.x)]); }");
    glUniform1iv(uniform("images"), 2, (GLint[]){6, 5});
    fill();
    CHECK_PIXEL(0, 0, YELLOW);
    CHECK_PIXEL(1, 0, GREEN);
}

/* The clip vertex swaps x and y, so the plane x >= 8 keeps the rows from 8 up. Without one, the plane x >= -0.5 meets
   the position in clip space, and keeps the right three quarters. */
TEST(planes_test_the_clip_vertex_or_else_the_position) {
    open_canvas(SIDE, SIDE);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, -8});
    glEnable(GL_CLIP_PLANE0);
    use_shaders("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1); gl_ClipVertex = gl_Vertex.yxzw; }",
                NULL);
    fill();
    CHECK_PIXEL(1, 8, WHITE);
    CHECK_PIXEL(20, 7, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, 0.5});
    use_shaders("void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1); }", NULL);
    fill();
    CHECK_PIXEL(8, 1, WHITE);
    CHECK_PIXEL(7, 20, 0);
}

static void draw_cut(const GLfloat *triangle, const GLdouble *plane, uint32_t *pixels) {
    glClear(GL_COLOR_BUFFER_BIT);
    glClipPlane(GL_CLIP_PLANE0, plane);
    glVertexPointer(3, GL_FLOAT, 0, triangle);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
}

/* Every pixel is drawn under a plane or under its negation, never both, in the colour that it has uncut. */
TEST(the_halves_of_a_cut_by_clip_vertex_make_the_whole) {
    open_context(SIDE, SIDE);
    use_shaders("varying vec3 v; void main() { v = gl_Vertex.xyz; gl_Position = vec4(v.xy, 0, 1.5 + v.z);"
                "gl_ClipVertex = vec4(sin(3. * v), 1); }",
                "varying vec3 v; void main() { gl_FragColor = vec4(abs(v), 1); }");
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_CLIP_PLANE0);
    int front_count = 0;
    int back_count = 0;
    for (int cut = 0; cut < 300; cut++) {
        uint32_t whole[SIDE * SIDE], front[SIDE * SIDE], back[SIDE * SIDE];
        GLfloat triangle[9];
        GLdouble plane[4], opposite[4];
        for (int i = 0; i < 9; i++)
            triangle[i] = random_between(-1, 1);
        for (int i = 0; i < 4; i++) {
            plane[i] = random_between(-1, 1);
            opposite[i] = -plane[i];
        }
        draw_cut(triangle, (GLdouble[]){0, 0, 0, 1}, whole);
        draw_cut(triangle, plane, front);
        draw_cut(triangle, opposite, back);
        for (int i = 0; i < SIDE * SIDE; i++) {
            CHECK(!(front[i] && back[i]));
            CHECK((front[i] | back[i]) == whole[i]);
            if (front[i]) front_count++;
            if (back[i]) back_count++;
        }
    }
    CHECK(front_count > 1000 && back_count > 1000);
}
