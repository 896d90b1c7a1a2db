/* Program binaries, and shader binaries, of which there are no formats. */
#include "pipeline.h"

struct binary {
    GLenum format;
    GLsizei length;
    unsigned char bytes[2048];
};

/* A program with something of each kind that a link takes in. */
static GLuint use_original(void) {
    open_pipeline();
    GLuint program = program_of_stages(
        COVERING_SHADER "in float depth; out float copy; void unused() { copy = depth; }", NULL,
        GLSL_330
        "uniform vec4 tint = vec4(0, 1, 0, 1); out vec4 color, second; void main() { color = second = tint; }");
    glBindAttribLocation(program, 9, "depth");
    glBindFragDataLocationIndexed(program, 0, 1, "second");
    glTransformFeedbackVaryings(program, 1, (const char *[]){"copy"}, GL_SEPARATE_ATTRIBS);
    link_and_use(program);
    return program;
}

static struct binary binary_of(GLuint program) {
    struct binary binary;
    glGetProgramBinary(program, sizeof binary.bytes, &binary.length, &binary.format, binary.bytes);
    CHECK_NO_ERROR();
    return binary;
}

static int loads(GLuint program, const struct binary *binary) {
    glProgramBinary(program, binary->format, binary->bytes, binary->length);
    return program_property(program, GL_LINK_STATUS);
}

TEST(a_binary_is_the_last_link_with_its_uniforms_reset) {
    GLuint original = use_original();
    GLuint shader;
    glUniform4f(uniform("tint"), 1, 0, 0, 1);
    glBindAttribLocation(original, 2, "depth");
    glGetAttachedShaders(original, 1, NULL, &shader);
    glShaderSource(shader, 1, (const char *[]){"no longer a shader"}, NULL);
    glCompileShader(shader);
    struct binary binary = binary_of(original);
    CHECK_EQUAL(binary.length, program_property(original, GL_PROGRAM_BINARY_LENGTH));
    CHECK_EQUAL(binary.format, integer(GL_PROGRAM_BINARY_FORMATS));

    GLuint copy = glCreateProgram();
    CHECK(loads(copy, &binary));
    CHECK_EQUAL(glGetAttribLocation(copy, "depth"), 9);
    CHECK_EQUAL(glGetFragDataIndex(copy, "second"), 1);
    CHECK_EQUAL(program_property(copy, GL_TRANSFORM_FEEDBACK_VARYINGS), 1);
    CHECK_EQUAL(program_property(copy, GL_TRANSFORM_FEEDBACK_BUFFER_MODE), GL_SEPARATE_ATTRIBS);
    CHECK_EQUAL(program_property(copy, GL_ATTACHED_SHADERS), 0);
    glUseProgram(copy);
    draw_cover();
    CHECK_PIXEL(1, 1, GREEN);
    CHECK(memcmp(binary_of(copy).bytes, binary.bytes, binary.length) == 0);
}

TEST(a_damaged_binary_fails_to_link_and_raises_no_error) {
    GLuint program = use_original();
    struct binary whole = binary_of(program);
    for (int index = 0; index < whole.length; index++) {
        struct binary damaged = whole;
        damaged.bytes[index] ^= 1 << index % 8;
        CHECK(!loads(program, &damaged));
        damaged = whole;
        damaged.length = index;
        CHECK(!loads(program, &damaged));
    }
    CHECK_NO_ERROR();
    CHECK(program_property(program, GL_INFO_LOG_LENGTH) > 0);
    CHECK_EQUAL(program_property(program, GL_PROGRAM_BINARY_LENGTH), 0);
    link_and_use(program);
}

/* The CRC-32 of ISO 3309. */
static uint32_t checksum(const unsigned char *bytes, int length) {
    uint32_t remainder = ~0u;
    for (int bit = 0; bit < 8 * length; bit++) {
        int is_odd = (remainder ^ bytes[bit / 8] >> bit % 8) & 1;
        remainder = remainder >> 1 ^ (is_odd ? 0xEDB88320 : 0);
    }
    return ~remainder;
}

/* Changes a byte, and puts the checksum at the end right again. */
static struct binary altered(struct binary binary, int index, unsigned char change) {
    binary.bytes[index] ^= change;
    uint32_t sum = checksum(binary.bytes, binary.length - sizeof sum);
    memcpy(binary.bytes + binary.length - sizeof sum, &sum, sizeof sum);
    return binary;
}

/* The name of the build comes first, after the four bytes of its length. */
TEST(a_sound_checksum_is_not_enough) {
    GLuint program = use_original();
    struct binary whole = binary_of(program);
    struct binary same = altered(whole, 0, 0);
    struct binary foreign = altered(whole, 4 + whole.bytes[0] - 1, 1);
    CHECK(loads(program, &same));
    CHECK(!loads(program, &foreign));
    for (int index = 0; index < whole.length; index++) {
        struct binary odd = altered(whole, index, 0x80);
        loads(program, &odd);
    }
    CHECK_NO_ERROR();
}

TEST(wrong_calls_are_refused) {
    GLuint program = use_original();
    struct binary binary = binary_of(program);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    CHECK_ERROR(glGetProgramBinary(program, binary.length - 1, NULL, &binary.format, binary.bytes),
                GL_INVALID_OPERATION);
    CHECK_ERROR(glGetProgramBinary(glCreateProgram(), binary.length, NULL, &binary.format, binary.bytes),
                GL_INVALID_OPERATION);
    CHECK_ERROR(glProgramBinary(program, binary.format, binary.bytes, -1), GL_INVALID_VALUE);
    CHECK_ERROR(glProgramBinary(shader, binary.format, binary.bytes, binary.length), GL_INVALID_OPERATION);
    CHECK_ERROR(glProgramBinary(program, binary.format + 1, binary.bytes, binary.length), GL_INVALID_ENUM);
    CHECK_ERROR(glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, 2), GL_INVALID_VALUE);
    CHECK_ERROR(glProgramParameteri(program, GL_LINK_STATUS, 1), GL_INVALID_ENUM);
    CHECK_EQUAL(integer(GL_NUM_SHADER_BINARY_FORMATS), 0);
    CHECK_ERROR(glShaderBinary(1, &shader, binary.format, binary.bytes, binary.length), GL_INVALID_ENUM);
}

TEST(the_hint_takes_effect_at_the_next_link) {
    GLuint program = use_original();
    glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    CHECK_EQUAL(program_property(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT), GL_FALSE);
    glLinkProgram(program);
    CHECK_EQUAL(program_property(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT), GL_TRUE);
}
