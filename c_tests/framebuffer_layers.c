/* Layers of textures, and whole layered textures, as attachments (OpenGL 3.3, sections 4.4.2 and 4.4.7). */
#include "texture_probe.h"

/* Binds a new texture of one texel in each layer or face. */
static GLuint new_layers(GLenum target, GLenum format, int layers) {
    GLuint texture = bind_nearest_texture(target);
    if (target == GL_TEXTURE_1D_ARRAY) {
        glTexStorage2D(target, 1, format, 1, layers);
    } else if (target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_2D) {
        glTexStorage2D(target, 1, format, 1, 1);
    } else {
        glTexStorage3D(target, 1, format, 1, 1, layers);
    }
    return texture;
}

static void attach_whole(GLenum point, GLuint texture) {
    glFramebufferTexture(GL_FRAMEBUFFER, point, texture, 0);
}

static void attach_layer(GLuint texture, int layer) {
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
}

static void clear_to_red(int red) {
    glClearColor(red / 255.0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
}

static GLint color_attachment_property(GLenum pname) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, pname, &value);
    return value;
}

TEST(a_clear_reaches_one_layer_or_all) {
    const GLenum targets[] = {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP_ARRAY};
    open_context(SIDE, SIDE);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    bind_new_framebuffer();
    FOR_EACH(target, targets) {
        GLuint texture = new_layers(*target, GL_RGBA8, 6);
        attach_whole(GL_COLOR_ATTACHMENT0, texture);
        CHECK_EQUAL(color_attachment_property(GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_TRUE);
        clear_to_red(1);
        attach_layer(texture, 4);
        CHECK_EQUAL(color_attachment_property(GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_FALSE);
        CHECK_EQUAL(color_attachment_property(GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER), 4);
        clear_to_red(2);
        GLubyte reds[6];
        glGetTexImage(*target, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
        CHECK_VALUES(reds, 1, 1, 1, 1, 2, 1);
        attach_layer(texture, 6);
        CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }
    CHECK_NO_ERROR();
}

TEST(reads_and_blits_use_the_first_layer) {
    open_context(SIDE, SIDE);
    clear_to_red(9);
    bind_new_framebuffer();
    attach_whole(GL_COLOR_ATTACHMENT0, new_layers(GL_TEXTURE_CUBE_MAP, GL_RGBA8, 6));
    clear_to_red(1);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, integer(GL_DRAW_FRAMEBUFFER_BINDING));
    CHECK_PIXEL(0, 0, 0x09000000);
    GLubyte red;
    glGetTexImage(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, GL_RED, GL_UNSIGNED_BYTE, &red);
    CHECK_EQUAL(red, 1);
}

TEST(all_attachments_are_layered_or_none) {
    open_context(SIDE, SIDE);
    bind_new_framebuffer();
    attach_whole(GL_COLOR_ATTACHMENT0, new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 2));
    attach_whole(GL_DEPTH_ATTACHMENT, new_layers(GL_TEXTURE_2D, GL_DEPTH_COMPONENT16, 1));
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    /* Only the colours need one target, and the numbers of layers may differ. */
    attach_whole(GL_DEPTH_ATTACHMENT, new_layers(GL_TEXTURE_CUBE_MAP, GL_DEPTH_COMPONENT16, 6));
    attach_whole(GL_COLOR_ATTACHMENT1, new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 3));
    CHECK_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_whole(GL_COLOR_ATTACHMENT1, new_layers(GL_TEXTURE_3D, GL_RGBA8, 2));
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);

    bind_new_framebuffer();
    attach_whole(GL_COLOR_ATTACHMENT0, bind_nearest_texture(GL_TEXTURE_CUBE_MAP));
    glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(bad_attachments_are_refused) {
    open_context(SIDE, SIDE);
    GLuint array = new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 2);
    GLuint flat = new_layers(GL_TEXTURE_2D, GL_RGBA8, 1);
    const GLuint buffer_texture = 100;
    glBindTexture(GL_TEXTURE_BUFFER, buffer_texture);
    CHECK_ERROR(attach_whole(GL_COLOR_ATTACHMENT0, array), GL_INVALID_OPERATION);
    bind_new_framebuffer();
    CHECK_ERROR(attach_whole(GL_COLOR_ATTACHMENT0, buffer_texture), GL_INVALID_OPERATION);
    CHECK_ERROR(attach_whole(GL_COLOR_ATTACHMENT0, buffer_texture + 1), GL_INVALID_VALUE);
    CHECK_ERROR(attach_whole(GL_COLOR_ATTACHMENT31, array), GL_INVALID_OPERATION);
    CHECK_ERROR(glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 99), GL_INVALID_VALUE);
    CHECK_ERROR(attach_layer(flat, 0), GL_INVALID_OPERATION);
    CHECK_ERROR(attach_layer(array, -1), GL_INVALID_VALUE);
    CHECK_ERROR(attach_layer(array, integer(GL_MAX_ARRAY_TEXTURE_LAYERS)), GL_INVALID_VALUE);
    CHECK_ERROR(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_ARRAY, array, 0),
                GL_INVALID_OPERATION);
    CHECK_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
}
