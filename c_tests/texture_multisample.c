/* Multisample textures (OpenGL 3.3, sections 3.3.1, 3.8.6 and 4.4.4). */
#include "texture_probe.h"

static GLuint new_multisample_texture(GLenum format, GLboolean has_fixed_locations) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, format, SIDE, SIDE, has_fixed_locations);
    return texture;
}

TEST(a_fetch_gives_the_sample_that_lies_at_the_queried_position) {
    open_probe();
    GLuint probe = integer(GL_FRAMEBUFFER_BINDING);
    GLuint framebuffer = bind_new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, new_multisample_texture(GL_RGBA8, GL_TRUE), 0);
    for (int covered = 0; covered < 4; covered++) {
        GLfloat at[2];
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glGetMultisamplefv(GL_SAMPLE_POSITION, covered, at);
        glClear(GL_COLOR_BUFFER_BIT);
        glUseProgram(0);
        glRectf(at[0] - 0.05, at[1] - 0.05, at[0] + 0.05, at[1] + 0.05);

        glBindFramebuffer(GL_FRAMEBUFFER, probe);
        CHECK_LOOKUP("sampler2DMS",
                     "texelFetch(s, ivec2(0), 0).r, texelFetch(s, ivec2(0), 1).r, "
                     "texelFetch(s, ivec2(0), 2).r, texelFetch(s, ivec2(0), 3).r",
                     covered == 0, covered == 1, covered == 2, covered == 3);
    }
    CHECK_LOOKUP("sampler2DMS", "texelFetch(s, ivec2(0), 4)", 0, 0, 0, 0);
    CHECK_LOOKUP("sampler2DMS", "textureSize(s), 0, 0", SIDE, SIDE);
    CHECK_ERROR(glGetMultisamplefv(GL_SAMPLE_POSITION, 0, (GLfloat[2]){0}), GL_INVALID_VALUE);
}

TEST(each_layer_of_an_array_has_its_samples) {
    GLuint texture;
    open_probe();
    GLuint probe = integer(GL_FRAMEBUFFER_BINDING);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, texture);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 2, GL_R32F, 3, 3, 3, GL_TRUE);
    bind_new_framebuffer();
    for (int layer = 0; layer < 3; layer++) {
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
        glClearColor(layer / 4.0, 0, 0, 0);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, probe);
    CHECK_LOOKUP("sampler2DMSArray", "texelFetch(s, ivec3(2, 2, 1), 1)", 0.25, 0, 0, 1);
    CHECK_LOOKUP("sampler2DMSArray", "texelFetch(s, ivec3(0, 0, 2), 0)", 0.5, 0, 0, 1);
    CHECK_LOOKUP("sampler2DMSArray", "textureSize(s), 0", 3, 3, 3);
    CHECK(level_property(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 0, GL_TEXTURE_SAMPLES) >= 2);
}

TEST(attachments_must_agree_on_fixed_sample_locations) {
    open_context(SIDE, SIDE);
    bind_new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, new_multisample_texture(GL_RGBA8, GL_FALSE), 0);
    CHECK_EQUAL(level_property(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_FALSE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, new_multisample_texture(GL_RGBA8, GL_FALSE), 0);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, new_multisample_texture(GL_RGBA8, GL_TRUE), 0);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4, SIDE, SIDE);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, new_multisample_texture(GL_RGBA8, GL_TRUE), 0);
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
}

TEST(bad_multisample_textures_are_refused) {
    const GLenum target = GL_TEXTURE_2D_MULTISAMPLE;
    const GLenum proxy = GL_PROXY_TEXTURE_2D_MULTISAMPLE;
    open_context(SIDE, SIDE);
    int too_many = integer(GL_MAX_COLOR_TEXTURE_SAMPLES) + 1;
    new_multisample_texture(GL_RGBA8, GL_TRUE);
    CHECK_ERROR(glTexImage2DMultisample(GL_TEXTURE_2D, 4, GL_RGBA8, 1, 1, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage3DMultisample(target, 4, GL_RGBA8, 1, 1, 1, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage2DMultisample(target, 0, GL_RGBA8, 1, 1, GL_TRUE), GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage2DMultisample(target, too_many, GL_RGBA8, 1, 1, GL_TRUE), GL_INVALID_OPERATION);
    CHECK_ERROR(glTexImage2DMultisample(target, 4, GL_COMPRESSED_RGB, 1, 1, GL_TRUE), GL_INVALID_ENUM);
    CHECK_ERROR(glTexImage2DMultisample(target, 4, GL_RGBA8, INT32_MAX, 1, GL_TRUE), GL_INVALID_VALUE);
    CHECK_ERROR(glTexSubImage2D(target, 0, 0, 0, 1, 1, GL_RED, GL_FLOAT, counting()), GL_INVALID_ENUM);
    CHECK_ERROR(glGetTexImage(target, 0, GL_RED, GL_FLOAT, NULL), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST), GL_INVALID_ENUM);
    CHECK_ERROR(glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, 1), GL_INVALID_OPERATION);
    CHECK_ERROR(glGenerateMipmap(target), GL_INVALID_ENUM);
    CHECK_EQUAL(level_property(target, 0, GL_TEXTURE_WIDTH), SIDE);

    glTexImage2DMultisample(proxy, 4, GL_RGBA8, 5, 5, GL_TRUE);
    CHECK_EQUAL(level_property(proxy, 0, GL_TEXTURE_SAMPLES), 4);
    CHECK_ERROR(glTexImage2DMultisample(proxy, too_many, GL_RGBA8, 5, 5, GL_TRUE), GL_NO_ERROR);
    CHECK_EQUAL(level_property(proxy, 0, GL_TEXTURE_WIDTH), 0);
}
