/* What OpenGL 3.x adds to uniforms: blocks and their queries, unsigned integers, and explicit locations. */
#include "checks.h"
#include "pipeline.h"

/* By the rules of std140, the members start at bytes 0, 16, 48 and 96, and the block ends at 112. */
#define SCENE                                                                                                          \
    "layout(std140) uniform Scene {"                                                                                   \
    "    float scale; uint marks[2]; layout(row_major) mat2x3 turn; bvec2 flags;"                                      \
    "} scene[2];"

static GLuint use_blocks(void) {
    open_pipeline();
    return use_stages(COVERING_SHADER SCENE, NULL,
                      GLSL_330 SCENE "uniform Tint { vec4 tint; }; uniform int index; out vec4 color;"
                                     "void main() {"
                                     "    color.rg = vec2(scene[1].marks[index], scene[1].turn[index].z) / 255;"
                                     "    color.ba = vec2(scene[1].flags);"
                                     "}");
}

static GLint block_property(GLuint program, const char *name, GLenum pname) {
    GLint value = -2;
    glGetActiveUniformBlockiv(program, glGetUniformBlockIndex(program, name), pname, &value);
    return value;
}

TEST(blocks_are_listed_with_their_sizes_and_stages) {
    GLuint program = use_blocks();
    char name[16];
    CHECK_EQUAL(program_property(program, GL_ACTIVE_UNIFORM_BLOCKS), 3);
    CHECK_EQUAL(program_property(program, GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH), sizeof "Scene[0]");
    glGetActiveUniformBlockName(program, glGetUniformBlockIndex(program, "Scene[1]"), sizeof name, NULL, name);
    CHECK(strcmp(name, "Scene[1]") == 0);
    CHECK_EQUAL(block_property(program, "Scene[1]", GL_UNIFORM_BLOCK_DATA_SIZE), 112);
    CHECK_EQUAL(block_property(program, "Scene[1]", GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS), 4);
    CHECK_EQUAL(block_property(program, "Tint", GL_UNIFORM_BLOCK_NAME_LENGTH), sizeof "Tint");
    CHECK_EQUAL(block_property(program, "Tint", GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER), GL_FALSE);
    CHECK_EQUAL(block_property(program, "Tint", GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER), GL_TRUE);
    CHECK_EQUAL(glGetUniformBlockIndex(program, "Scene[2]"), GL_INVALID_INDEX);
    CHECK_EQUAL(glGetUniformBlockIndex(program, "scene"), GL_INVALID_INDEX);
    CHECK_EQUAL(glGetUniformLocation(program, "tint"), -1);
    CHECK_NO_ERROR();
}

TEST(members_tell_their_offsets_and_strides) {
    GLuint program = use_blocks();
    const char *names[] = {"Scene.scale", "Scene.marks[0]", "Scene.turn", "Scene.flags", "index", "Scene.marks[1]"};
    GLuint indices[COUNT(names)];
    GLint values[5];
    glGetUniformIndices(program, COUNT(names), names, indices);
    CHECK_EQUAL(indices[5], GL_INVALID_INDEX);
    glGetActiveUniformsiv(program, COUNT(values), indices, GL_UNIFORM_OFFSET, values);
    CHECK_VALUES(values, 0, 16, 48, 96, -1);
    glGetActiveUniformsiv(program, COUNT(values), indices, GL_UNIFORM_ARRAY_STRIDE, values);
    CHECK_VALUES(values, 0, 16, 0, 0, -1);
    glGetActiveUniformsiv(program, COUNT(values), indices, GL_UNIFORM_MATRIX_STRIDE, values);
    CHECK_VALUES(values, 0, 0, 16, 0, -1);
    glGetActiveUniformsiv(program, COUNT(values), indices, GL_UNIFORM_IS_ROW_MAJOR, values);
    CHECK_VALUES(values, 0, 0, 1, 0, 0);
    glGetActiveUniformsiv(program, COUNT(values), indices, GL_UNIFORM_TYPE, values);
    CHECK_VALUES(values, GL_FLOAT, GL_UNSIGNED_INT, GL_FLOAT_MAT2x3, GL_BOOL_VEC2, GL_INT);

    values[0] = 77;
    CHECK_ERROR(glGetActiveUniformsiv(program, 2, (GLuint[]){0, 99}, GL_UNIFORM_SIZE, values), GL_INVALID_VALUE);
    CHECK_ERROR(glGetActiveUniformsiv(program, 1, indices, GL_TEXTURE_2D, values), GL_INVALID_ENUM);
    CHECK_EQUAL(values[0], 77);
}

TEST(a_block_reads_the_buffer_at_its_binding_point) {
    GLuint program = use_blocks();
    GLuint block = glGetUniformBlockIndex(program, "Scene[1]");
    struct {
        GLfloat scale[4];
        GLuint marks[2][4];
        GLfloat rows[3][4];
        GLuint flags[4];
    } scene = {.marks = {{0x11}, {0x22}}, .rows = {[2] = {0x33, 0x44}}, .flags = {0, 0x100}};
    glBindBufferBase(GL_UNIFORM_BUFFER, 9, new_buffer(GL_UNIFORM_BUFFER, sizeof scene, &scene));
    draw_cover();
    CHECK_PIXEL(1, 1, 0);
    glUniformBlockBinding(program, block, 9);
    draw_cover();
    CHECK_PIXEL(1, 1, 0x113300FF);
    glUniform1i(uniform("index"), 1);
    draw_cover();
    CHECK_PIXEL(1, 1, 0x224400FF);

    CHECK_ERROR(glUniformBlockBinding(program, block, integer(GL_MAX_UNIFORM_BUFFER_BINDINGS)), GL_INVALID_VALUE);
    CHECK_ERROR(glUniformBlockBinding(program, 3, 0), GL_INVALID_VALUE);
    CHECK_EQUAL(block_property(program, "Scene[1]", GL_UNIFORM_BLOCK_BINDING), 9);
    glLinkProgram(program);
    CHECK_EQUAL(block_property(program, "Scene[1]", GL_UNIFORM_BLOCK_BINDING), 0);
}

TEST(a_command_that_gives_an_index_gives_none_on_an_error) {
    open_pipeline();
    CHECK_ERROR(CHECK_EQUAL(glGetUniformBlockIndex(99, "Scene"), GL_INVALID_INDEX), GL_INVALID_VALUE);
    CHECK_ERROR(CHECK_EQUAL(glGetUniformBlockIndex(glCreateProgram(), "Scene"), GL_INVALID_INDEX), GL_NO_ERROR);
}

TEST(unsigned_uniforms_keep_all_their_bits_and_take_only_their_own_commands) {
    open_pipeline();
    GLuint program = use_stages(COVERING_SHADER, NULL,
                                GLSL_330 "uniform uvec2 pair; uniform bool flag; uniform usampler2D image;"
                                         "out uvec4 color;"
                                         "void main() { color = uvec4(pair, flag, textureSize(image, 0).x); }");
    GLuint values[2] = {7, 7};
    glUniform2ui(uniform("pair"), 0xFFFFFFFF, 0x80000001);
    glUniform1uiv(uniform("flag"), 1, (GLuint[]){0x80000000});
    CHECK_ERROR(glUniform2i(uniform("pair"), 1, 2), GL_INVALID_OPERATION);
    CHECK_ERROR(glUniform1ui(uniform("image"), 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glGetnUniformuivARB(program, uniform("pair"), sizeof values - 1, values), GL_INVALID_OPERATION);
    CHECK_VALUES(values, 7, 7);
    glGetnUniformuivARB(program, uniform("pair"), sizeof values, values);
    CHECK_VALUES(values, 0xFFFFFFFF, 0x80000001);
    glGetUniformuiv(program, uniform("flag"), values);
    CHECK_EQUAL(values[0], GL_TRUE);
}

TEST(an_explicit_location_stays_valid_when_its_uniform_is_not_active) {
    open_pipeline();
    use_stages(COVERING_SHADER, NULL,
               GLSL_330 "#extension GL_ARB_explicit_uniform_location : require\n"
                        "layout(location = 20) uniform vec4 colors[2]; layout(location = 5) uniform vec4 unused;"
                        "out vec4 color; void main() { color = colors[1]; }");
    CHECK_EQUAL(uniform("colors[1]"), 21);
    glUniform4f(21, 0, 1, 0, 1);
    CHECK_ERROR(glUniform4f(5, 1, 1, 1, 1), GL_NO_ERROR);
    CHECK_ERROR(glUniform4f(6, 1, 1, 1, 1), GL_INVALID_OPERATION);
    draw_cover();
    CHECK_PIXEL(1, 1, GREEN);
}
