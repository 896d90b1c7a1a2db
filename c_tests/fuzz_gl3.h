/* The fuzzer's calls of OpenGL 3.0 to 3.3 and their extensions, and the objects that let their draws get deep. */
#ifndef FUZZ_GL3_H
#define FUZZ_GL3_H

#include "fuzz_arguments.h"
#include "fuzz_topics.h"
#include "glsl.h"

#define SHADER_START                                                                                                   \
    "#version 330\n"                                                                                                   \
    "#extension GL_ARB_shading_language_420pack : require\n"                                                           \
    "#extension GL_ARB_texture_cube_map_array : require\n"                                                             \
    "#extension GL_ARB_texture_gather : require\n"                                                                     \
    "#extension GL_ARB_cull_distance : require\n"                                                                      \
    "layout(std140) uniform Block { vec4 offsets[8]; layout(row_major) mat3 turn; ivec4 counts; };\n"                  \
    "uniform uvec4 bits[3];\n"                                                                                         \
    "layout(binding = 1) uniform samplerBuffer table;\n"

static const char gl3_vertex_shader[] =
    SHADER_START "layout(location = 0) in vec4 position;\n"
                 "layout(location = 1) in ivec4 whole;\n"
                 "out Vertex { vec4 tint; noperspective float shade; flat ivec2 ids; } vertex;\n"
                 "void main() {\n"
                 "    vertex.tint = offsets[whole.y] + texelFetch(table, whole.x + gl_VertexID);\n"
                 "    vertex.shade = (turn * position.xyz).x;\n"
                 "    vertex.ids = ivec2(gl_InstanceID, whole.z / counts.y);\n"
                 "    gl_Position = vec4(position.xyz + sin(vec3(2, 3, 5) * gl_VertexID), 1.5);\n"
                 "    gl_PointSize = 9.0 * position.w;\n"
                 "    gl_ClipDistance[0] = position.x;\n"
                 "    gl_ClipDistance[5] = vertex.shade;\n"
                 "    gl_CullDistance[0] = position.y + 0.9;\n"
                 "}\n";

/* A format for printf, which takes the input and output primitives. It may emit more than it declares. */
static const char gl3_geometry_shader[] =
    SHADER_START "layout(%s) in;\n"
                 "layout(%s, max_vertices = 20) out;\n"
                 "in Vertex { vec4 tint; noperspective float shade; flat ivec2 ids; } vertices[];\n"
                 "out Vertex { vec4 tint; noperspective float shade; flat ivec2 ids; } vertex;\n"
                 "void main() {\n"
                 "    for (int i = 0; i < 3 + (counts.x & 31); i++) {\n"
                 "        int from = i %% gl_in.length();\n"
                 "        gl_Position = gl_in[from].gl_Position + vec4(cos(vec2(2, 7) * i), 0, 0);\n"
                 "        gl_ClipDistance[0] = gl_in[from].gl_ClipDistance[0];\n"
                 "        gl_PointSize = offsets[i].x;\n"
                 "        gl_Layer = bits[0].x == 0u ? gl_PrimitiveIDIn & 3 : int(bits[0].x);\n"
                 "        gl_PrimitiveID = i;\n"
                 "        vertex.tint = vertices[from].tint * texelFetch(table, i);\n"
                 "        vertex.shade = vertices[i].shade;\n"
                 "        vertex.ids = vertices[0].ids;\n"
                 "        EmitVertex();\n"
                 "        if ((counts.z >> i & 7) == 0) EndPrimitive();\n"
                 "    }\n"
                 "}\n";

#define FRAGMENT_START SHADER_START "in Vertex { vec4 tint; noperspective float shade; flat ivec2 ids; } vertex;\n"

static const char *const gl3_fragment_shaders[] = {
    FRAGMENT_START "layout(binding = 2) uniform sampler2DArray layers;\n"
                   "layout(binding = 3) uniform sampler2DMS samples;\n"
                   "layout(binding = 4) uniform samplerCubeArray cubes;\n"
                   "layout(location = 0, index = 0) out vec4 color;\n"
                   "layout(location = 0, index = 1) out vec4 factor;\n"
                   "void main() {\n"
                   "    vec4 at = vertex.tint;\n"
                   "    color = textureGradOffset(layers, at.xyz, at.yz, at.zw, ivec2(-8, 7)) + texture(cubes, at);\n"
                   "    factor = textureGather(layers, at.wzy) + texelFetch(samples, ivec2(at), gl_PrimitiveID);\n"
                   "    factor += texelFetch(layers, ivec3(at), vertex.ids.y) * textureSize(cubes, counts.w).z;\n"
                   "}\n",
    FRAGMENT_START "layout(binding = 5) uniform usampler3D volume;\n"
                   "layout(binding = 6) uniform sampler2DArrayShadow depths;\n"
                   "layout(location = 0) out vec4 color;\n"
                   "layout(location = 1) out uvec4 words;\n"
                   "void main() {\n"
                   "    words = textureLod(volume, vertex.tint.xyz, vertex.shade) ^ bits[vertex.ids.x];\n"
                   "    color = vec4(texture(depths, vertex.tint), offsets[words.x].yz, gl_ClipDistance[0]);\n"
                   "    if (vertex.shade > 1.0) discard;\n"
                   "}\n",
};

/* The textures that those shaders sample. The index is the unit. */
static const struct {
    GLenum target, format;
} sampled[] = {
    {GL_TEXTURE_2D, GL_RGBA8},
    {GL_TEXTURE_BUFFER, GL_RGBA32F},
    {GL_TEXTURE_2D_ARRAY, GL_RGBA8},
    {GL_TEXTURE_2D_MULTISAMPLE, GL_RGBA16F},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_R11F_G11F_B10F},
    {GL_TEXTURE_3D, GL_RGBA16UI},
    {GL_TEXTURE_2D_ARRAY, GL_DEPTH24_STENCIL8},
};
enum { TABLE_UNIT = 1, LAYERS_UNIT = 2, SAMPLES_UNIT = 3, VOLUME_UNIT = 5, DEPTHS_UNIT = 6 };
static GLuint sampled_textures[COUNT(sampled)];

/* Each program, with a mode that it can draw and the one in which that is captured. */
static const struct {
    const char *input, *output;
    GLenum draw_mode, capture_mode;
} pipelines[] = {
    {NULL, NULL, GL_TRIANGLE_STRIP, GL_TRIANGLES},
    {NULL, NULL, GL_LINE_LOOP, GL_LINES},
    {"points", "triangle_strip", GL_POINTS, GL_TRIANGLES},
    {"lines", "points", GL_LINE_STRIP, GL_POINTS},
    {"lines_adjacency", "triangle_strip", GL_LINE_STRIP_ADJACENCY, GL_TRIANGLES},
    {"triangles", "line_strip", GL_TRIANGLE_FAN, GL_LINES},
    {"triangles_adjacency", "triangle_strip", GL_TRIANGLE_STRIP_ADJACENCY, GL_TRIANGLES},
};
static GLuint pipeline_programs[COUNT(pipelines)];
static GLuint layered_framebuffer;

/* The first three can be captured. */
static const char *const variable_names[] = {"Vertex.tint",  "gl_Position", "Vertex.ids", "gl_ClipDistance[0]",
                                             "gl_PointSize", "Block",       "offsets[7]", "offsets[99999999999]",
                                             "bits[",        "color",       "words",      ""};

static void make_pipeline_programs(void) {
    GLuint vertex = compile(GL_VERTEX_SHADER, gl3_vertex_shader);
    for (int i = 0; i < COUNT(pipelines); i++) {
        GLuint program = glCreateProgram();
        glAttachShader(program, vertex);
        glAttachShader(program, compile(GL_FRAGMENT_SHADER, gl3_fragment_shaders[flag()]));
        if (pipelines[i].input) {
            char source[2 * sizeof gl3_geometry_shader];
            snprintf(source, sizeof source, gl3_geometry_shader, pipelines[i].input, pipelines[i].output);
            glAttachShader(program, compile(GL_GEOMETRY_SHADER, source));
        }
        glTransformFeedbackVaryings(program, 1 + random_below(3), variable_names, GL_INTERLEAVED_ATTRIBS);
        link_and_use(program);
        pipeline_programs[i] = program;
    }
    glUseProgram(0);
}

static void make_sampled_textures(void) {
    enum { SIZE = 16, LAYERS = 6, LEVELS = 3 };
    glGenTextures(COUNT(sampled), sampled_textures);
    for (int unit = 1; unit < COUNT(sampled); unit++) {
        GLenum target = sampled[unit].target;
        GLenum format = sampled[unit].format;
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(target, sampled_textures[unit]);
        if (unit == TABLE_UNIT) {
            glTexBuffer(target, format, 2);
        } else if (unit == SAMPLES_UNIT) {
            glTexImage2DMultisample(target, 4, format, SIZE, SIZE, GL_TRUE);
        } else {
            glTexStorage3D(target, LEVELS, format, SIZE, SIZE, LAYERS);
        }
        if (unit == VOLUME_UNIT) {
            glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
            glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        }
        if (unit == DEPTHS_UNIT) glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    }
    glActiveTexture(GL_TEXTURE0);
}

/* Call it once buffers 1 to 3 exist. */
static void make_gl3_objects(void) {
    make_sampled_textures();

    layered_framebuffer = bind_new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, sampled_textures[LAYERS_UNIT], 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, sampled_textures[VOLUME_UNIT], 0);
    if (flag()) glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, sampled_textures[DEPTHS_UNIT], 0);
    glDrawBuffers(1 + flag(), (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});

    glBindBufferBase(GL_UNIFORM_BUFFER, 0, 2);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 3);
    GLuint vertex_array;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    glVertexAttribIPointer(1, 4, GL_BYTE, 0, NULL);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
    glBindVertexArray(0);
}

static GLuint any_program(void) {
    return is_wild() ? name() : pipeline_programs[random_below(COUNT(pipelines))];
}

static const char *variable_name(void) {
    return variable_names[random_below(COUNT(variable_names))];
}

static GLuint any_texture(void) {
    return flag() ? name() : sampled_textures[random_below(COUNT(sampled))];
}

/* Makes the unit of a sampled texture active, and returns its target. */
static GLenum sampled_target(void) {
    int unit = random_below(COUNT(sampled));
    glActiveTexture(GL_TEXTURE0 + unit);
    return sampled[unit].target;
}

/* A buffer's size as a bounded read gets it. The true room is always enough. */
static GLsizei room(void) {
    return flag() ? POOL_BYTES / 2 : below(64);
}

static void draw_in_mode(GLenum mode) {
    if (flag()) {
        glDrawArraysInstanced(mode, vertex_index(), amount(30), amount(4));
    } else {
        glDrawElementsInstancedBaseVertex(mode, amount(30), index_type(), indices(), amount(4), vertex_index());
    }
}

/* Draws with a program, arrays and modes that go together, under whatever other state there is. */
static void draw_pipeline(int is_captured) {
    int which = random_below(COUNT(pipelines));
    glUseProgram(pipeline_programs[which]);
    if (flag() || !vertices_are_bounded()) glBindVertexArray(1);
    if (flag()) glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1 + random_below(3));
    if (is_captured) glBeginTransformFeedback(pipelines[which].capture_mode);
    for (int i = random_below(3); i >= 0; i--)
        draw_in_mode(pipelines[which].draw_mode);
    if (is_captured && !is_wild()) glEndTransformFeedback();
    if (flag()) glUseProgram(0);
}

static int draw_gl3(int choice) {
    CALL(draw_pipeline(0));
    CALL(draw_pipeline(1));
    CALL(draw_in_mode(MODE));
    CALL(glDrawTransformFeedback(MODE, name()));
    CALL(glMultiDrawElementsBaseVertex(MODE, (GLsizei[]){amount(9), amount(9)}, index_type(),
                                       (const void *[]){indices(), indices()}, amount(3),
                                       (GLint[]){vertex_index(), vertex_index()}));
    CALL(glBindFramebuffer(FRAMEBUFFER_TARGET, flag() * layered_framebuffer));
    CALL({
        glClearBufferfv(RANGE(GL_COLOR, GL_STENCIL), below(2), floats());
        glClearBufferiv(RANGE(GL_COLOR, GL_STENCIL), below(2), floats());
        glClearBufferuiv(RANGE(GL_COLOR, GL_STENCIL), below(2), floats());
        glClearBufferfi(or_wild(GL_DEPTH_STENCIL), below(1), real(), position());
    });
    CALL({
        glClearColorIiEXT(POSITION_4);
        glClearDepthf(real());
        glDepthRangef(REALS_2);
        glClampColor(RANGE(GL_CLAMP_VERTEX_COLOR, GL_CLAMP_READ_COLOR), ONE_OF(GL_TRUE, GL_FALSE, GL_FIXED_ONLY));
    });
    CALL({
        glPrimitiveRestartIndex(below(64));
        glSampleMaski(below(1), random_bits());
        glGetMultisamplefv(or_wild(GL_SAMPLE_POSITION), below(5), output());
        set_capability(RANGE(GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE7), flag());
        glDisable(GL_RASTERIZER_DISCARD);
    });
    return 0;
}

static int use_gl3_buffers(int choice) {
    CALL(POINT_AT(glVertexAttribIPointer, below(3), below(5), COMPONENT_TYPE));
    CALL(glGetVertexAttribIiv(below(3), ONE_OF(GL_CURRENT_VERTEX_ATTRIB, GL_VERTEX_ATTRIB_ARRAY_INTEGER), output()));
    CALL(glBindBufferBase(INDEXED_TARGET, below(2), name()));
    CALL(glBindBufferRange(INDEXED_TARGET, below(2), name(), flag() * (GLintptr)offset(), flag() ? 400 : below(9000)));
    CALL(glBindBufferOffsetEXT(INDEXED_TARGET, below(2), name(), (GLintptr)offset()));
    CALL(glGetInteger64i_v(flag() ? RANGE(GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_SIZE)
                                  : ONE_OF(GL_TRANSFORM_FEEDBACK_BUFFER_START, GL_SAMPLE_MASK_VALUE),
                           below(5), output()));
    CALL({
        glGetBufferSubData(BUFFER_TARGET, (GLintptr)offset(), below(64), output());
        glGetBufferParameteri64v(BUFFER_TARGET, ONE_OF(GL_BUFFER_SIZE, GL_BUFFER_MAP_OFFSET), output());
    });
    CALL({
        glGenTransformFeedbacks(amount(3), output());
        glBindTransformFeedback(or_wild(GL_TRANSFORM_FEEDBACK), flag() * name());
    });
    CALL(glDeleteTransformFeedbacks(1, (GLuint[]){name()}));
    CALL(glBeginTransformFeedback(ONE_OF(GL_POINTS, GL_LINES, GL_TRIANGLES)));
    CALL(glEndTransformFeedback());
    CALL(glPauseTransformFeedback());
    CALL(glResumeTransformFeedback());
    CALL({
        GLenum kind = ONE_OF(GL_TRANSFORM_FEEDBACK, GL_BUFFER, GL_TEXTURE, GL_QUERY, GL_VERTEX_ARRAY);
        glObjectLabel(kind, name(), -1, variable_name());
        glGetObjectLabel(kind, name(), room(), NULL, output());
    });
    return 0;
}

static int use_gl3_images(int choice) {
    CALL(glBindTexture(sampled_target(), any_texture()));
    CALL({
        glActiveTexture(GL_TEXTURE0 + TABLE_UNIT);
        if (flag()) {
            glTexBuffer(or_wild(GL_TEXTURE_BUFFER), flag() ? GL_RGB32F : internal_format(), name());
        } else {
            glTexBufferRange(GL_TEXTURE_BUFFER, internal_format(), name(), flag() * (GLintptr)offset(), below(9000));
        }
    });
    CALL(glTexImage2DMultisample(sampled_target(), below(5), internal_format(), side(), side(), flag()));
    CALL(glTexImage3DMultisample(ONE_OF(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY),
                                 below(5), internal_format(), side(), side(), side(), flag()));
    CALL(glTexStorage1D(TEXTURE_TARGET, below(4), internal_format(), side()));
    CALL(glTexStorage2D(TEXTURE_TARGET, below(4), internal_format(), side(), side()));
    CALL(glTexStorage3D(VOLUME_TARGET, below(4), internal_format(), side(), side(), side()));
    CALL(UNPACK(glTexImage3D(GL_TEXTURE_CUBE_MAP_ARRAY, LEVEL, internal_format(), 4, 4, 6, BORDER, LAYOUT, source())));
    CALL(UNPACK(glTexSubImage3D(sampled_target(), LEVEL, below(9), below(9), below(7), below(9), below(9), below(3),
                                LAYOUT, source())));
    CALL(UNPACK(glCompressedTexImage3D(VOLUME_TARGET, LEVEL, BLOCKS, 4, 4, ONE_OF(1, 2, 6), 0, ONE_OF(8, 16, 48, 96),
                                       source())));
    CALL(UNPACK(
        glCompressedTexSubImage3D(VOLUME_TARGET, LEVEL, 0, 0, below(3), 4, 4, 1, BLOCKS, 8 << flag(), source())));
    CALL(glCopyTexSubImage3D(sampled_target(), LEVEL, below(3), below(3), below(7), POSITION_2, below(9), below(9)));
    CALL(glGenerateMipmap(sampled_target()));
    CALL(glTexParameteri(sampled_target(), RANGE(GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL), below(4)));
    CALL({
        glTexParameterIuiv(sampled_target(), or_wild(GL_TEXTURE_BORDER_COLOR), floats());
        glTexParameteri(sampled_target(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        glGetTexParameterIiv(sampled_target(), ONE_OF(GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_IMMUTABLE_LEVELS), output());
    });
    CALL(glGetTexLevelParameteriv(sampled_target(), LEVEL,
                                  ONE_OF(GL_TEXTURE_WIDTH, GL_TEXTURE_SAMPLES, GL_TEXTURE_BUFFER_SIZE,
                                         GL_TEXTURE_RED_TYPE, GL_TEXTURE_COMPRESSED_IMAGE_SIZE),
                                  output()));
    CALL(glFramebufferTexture(FRAMEBUFFER_TARGET, ATTACHMENT, any_texture(), LEVEL));
    CALL(glFramebufferTextureLayer(FRAMEBUFFER_TARGET, ATTACHMENT, any_texture(), LEVEL, below(8)));
    CALL(glFramebufferTexture2D(FRAMEBUFFER_TARGET, ATTACHMENT, GL_TEXTURE_2D_MULTISAMPLE, any_texture(), LEVEL));
    CALL(glGetFramebufferAttachmentParameteriv(
        FRAMEBUFFER_TARGET, ATTACHMENT,
        ONE_OF(GL_FRAMEBUFFER_ATTACHMENT_LAYERED, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), output()));
    CALL(PACK(glReadnPixels(POSITION_2, extent(), extent(), LAYOUT, room(), destination())));
    CALL(PACK(glGetnTexImageARB(sampled_target(), LEVEL, LAYOUT, room(), destination())));
    CALL(PACK(glGetnCompressedTexImageARB(TEXTURE_TARGET, LEVEL, room(), destination())));
    CALL(PACK({
        glGetnPixelMapfvARB(PIXEL_MAP, room(), destination());
        glGetnPolygonStippleARB(room(), destination());
        glGetnColorTableARB(TABLE, LAYOUT, room(), destination());
        glGetnConvolutionFilterARB(GL_CONVOLUTION_2D, LAYOUT, room(), destination());
        glGetnSeparableFilterARB(GL_SEPARABLE_2D, LAYOUT, room(), destination(), room(), destination(), NULL);
        glGetnHistogramARB(GL_HISTOGRAM, flag(), LAYOUT, room(), destination());
        glGetnMinmaxARB(GL_MINMAX, flag(), LAYOUT, room(), destination());
    }));
    CALL(glGetnMapfvARB(RANGE(GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4), RANGE(GL_COEFF, GL_DOMAIN), room(), output()));
    CALL({
        glEGLImageTargetTexture2DOES(TEXTURE_TARGET, offset());
        glEGLImageTargetRenderbufferStorageOES(or_wild(GL_RENDERBUFFER), offset());
    });
    return 0;
}

/* Loads a program's binary into it again, whole or damaged. */
static void reload_binary(GLuint reloaded) {
    GLsizei length = 0;
    GLenum format = 0;
    GLubyte *binary = output();
    glGetProgramBinary(reloaded, room(), &length, &format, binary);
    if (length > 0 && flag()) binary[random_below(length)] ^= 1 << random_below(8);
    glProgramBinary(reloaded, or_wild(format), binary, is_wild() ? amount(length + 1) : length);
    if (!program_property(reloaded, GL_LINK_STATUS)) glLinkProgram(reloaded);
}

static int use_gl3_programs(int choice) {
    CALL(glUseProgram(flag() * any_program()));
    CALL(glUniform4uiv(glGetUniformLocation(any_program(), "bits"), amount(5), floats()));
    CALL({
        glUniform1ui(below(12), position());
        glUniformMatrix3x4fv(below(12), amount(2), flag(), floats());
    });
    CALL({
        glGetUniformuiv(any_program(), below(12), output());
        glGetnUniformfv(any_program(), below(12), room(), output());
        glGetnUniformuiv(any_program(), below(12), room(), output());
        glGetnUniformdvARB(any_program(), below(12), room(), output());
    });
    CALL(glUniformBlockBinding(any_program(), below(2), flag() * below(3)));
    CALL({
        glGetUniformBlockIndex(any_program(), variable_name());
        glGetUniformIndices(any_program(), amount(3), (const char *[]){variable_name(), variable_name()}, output());
        glGetFragDataLocation(any_program(), variable_name());
        glGetFragDataIndex(any_program(), variable_name());
    });
    CALL({
        glGetActiveUniformsiv(any_program(), amount(3), (GLuint[]){below(9), below(9)},
                              RANGE(GL_UNIFORM_TYPE, GL_UNIFORM_IS_ROW_MAJOR), output());
        glGetActiveUniformName(any_program(), below(9), room(), NULL, output());
    });
    CALL({
        GLenum pname = RANGE(GL_UNIFORM_BLOCK_BINDING, GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER);
        glGetActiveUniformBlockiv(any_program(), below(2), pname, output());
        glGetActiveUniformBlockName(any_program(), below(2), room(), NULL, output());
    });
    CALL(glGetTransformFeedbackVarying(any_program(), below(4), room(), NULL, output(), output(), output()));
    CALL(glGetProgramiv(any_program(),
                        ONE_OF(RANGE(GL_GEOMETRY_VERTICES_OUT, GL_GEOMETRY_OUTPUT_TYPE), GL_PROGRAM_BINARY_LENGTH,
                               GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH, GL_ACTIVE_UNIFORM_BLOCKS),
                        output()));
    CALL({
        GLuint linked = any_program();
        const char *captured[] = {variable_names[random_below(3)], variable_name()};
        glTransformFeedbackVaryings(linked, amount(3), captured, RANGE(GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS));
        glBindFragDataLocationIndexed(linked, below(3), below(2), variable_name());
        glProgramParameteri(linked, or_wild(GL_PROGRAM_BINARY_RETRIEVABLE_HINT), below(2));
        if (random_below(4) == 0) glLinkProgram(linked);
    });
    CALL({
        if (random_below(4) == 0) reload_binary(any_program());
    });
    CALL({
        glValidateProgram(any_program());
        glReleaseShaderCompiler();
        glShaderBinary(amount(2), (GLuint[]){name()}, below(2), floats(), amount(64));
        glGetShaderPrecisionFormat(RANGE(GL_FRAGMENT_SHADER, GL_VERTEX_SHADER), RANGE(GL_LOW_FLOAT, GL_HIGH_INT),
                                   output(), output());
    });
    CALL({
        glGetStringi(or_wild(GL_EXTENSIONS), below(200));
        glGetGraphicsResetStatus();
    });
    return 0;
}

#endif
