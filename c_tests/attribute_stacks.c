/* glPushAttrib and glPushClientAttrib. */
#include "colors.h"
#include "state_table.h"

TEST(a_variable_is_restored_by_its_group_and_by_no_other) {
    FOR_EACH(variable, variables) {
        OSMesaContext context = open_context(8, 8);
        glPushAttrib(variable->groups);
        glPushAttrib(~variable->groups);
        change_variable(variable);
        glPopAttrib();
        check_state(variable->name, variable->pname, variable->changed, variable->count);
        glPopAttrib();
        check_state(variable->name, variable->pname, variable->initial, variable->count);
        OSMesaDestroyContext(context);
    }
}

TEST(a_capability_is_restored_by_each_of_its_groups_and_by_no_other) {
    open_context(8, 8);
    FOR_EACH(capability, capabilities) {
        for (GLbitfield group = 1; group; group <<= 1) {
            glPushAttrib(group);
            set_capability(capability->cap, !capability->initial);
            glPopAttrib();
            int is_restored = (capability->groups & group) != 0;
            check_capability(capability, is_restored ? capability->initial : !capability->initial);
            set_capability(capability->cap, capability->initial);
        }
    }
}

TEST(both_stacks_hold_as_much_as_they_say) {
    enum { EVERY_GROUP = ~0u };
    open_context(8, 8);
    const struct {
        void (*push)(GLbitfield);
        void (*pop)(void);
        GLenum depth, max_depth;
    } stacks[] = {
        {glPushAttrib, glPopAttrib, GL_ATTRIB_STACK_DEPTH, GL_MAX_ATTRIB_STACK_DEPTH},
        {glPushClientAttrib, glPopClientAttrib, GL_CLIENT_ATTRIB_STACK_DEPTH, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH}};
    FOR_EACH(stack, stacks) {
        int limit = integer(stack->max_depth);
        CHECK(limit >= 16);
        for (int i = 0; i < limit; i++)
            stack->push(i % 2 ? EVERY_GROUP : 0);
        CHECK_ERROR(stack->push(0), GL_STACK_OVERFLOW);
        CHECK_STATE(stack->depth, limit);
        for (int i = 0; i < limit; i++)
            stack->pop();
        CHECK_ERROR(stack->pop(), GL_STACK_UNDERFLOW);
    }
}

TEST(enables_are_restored_on_every_unit_and_the_active_unit_stays) {
    open_context(8, 8);
    glPushAttrib(GL_ENABLE_BIT);
    glActiveTexture(GL_TEXTURE5);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_GEN_Q);
    glPopAttrib();
    CHECK_STATE(GL_ACTIVE_TEXTURE, GL_TEXTURE5);
    CHECK(!glIsEnabled(GL_TEXTURE_2D) && !glIsEnabled(GL_TEXTURE_GEN_Q));
}

/* Both were moved by the translation when they were given. A pop that set them anew would move them twice. */
TEST(lights_and_eye_planes_are_not_transformed_again) {
    open_context(8, 8);
    GLfloat values[4];
    glTranslatef(1, 0, 0);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(0, 0, 0, 1));
    glTexGenfv(GL_S, GL_EYE_PLANE, FLOATS(1, 0, 0, 0));
    glPushAttrib(GL_LIGHTING_BIT | GL_TEXTURE_BIT);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(5, 5, 5, 1));
    glTexGenfv(GL_S, GL_EYE_PLANE, FLOATS(5, 5, 5, 1));
    glPopAttrib();
    glGetLightfv(GL_LIGHT1, GL_POSITION, values);
    CHECK_VALUES(values, 1, 0, 0, 1);
    glGetTexGenfv(GL_S, GL_EYE_PLANE, values);
    CHECK_VALUES(values, 1, 0, 0, -1);
}

TEST(materials_belong_to_lighting_and_not_to_the_current_values) {
    open_context(8, 8);
    GLfloat shininess;
    glPushAttrib(GL_LIGHTING_BIT);
    glPushAttrib(GL_CURRENT_BIT);
    glMaterialf(GL_BACK, GL_SHININESS, 9);
    glPopAttrib();
    glGetMaterialfv(GL_BACK, GL_SHININESS, &shininess);
    CHECK_EQUAL(shininess, 9);
    glPopAttrib();
    glGetMaterialfv(GL_BACK, GL_SHININESS, &shininess);
    CHECK_EQUAL(shininess, 0);
}

TEST(a_material_keeps_the_colour_that_it_followed_until_the_pop) {
    open_context(8, 8);
    GLfloat diffuse[4];
    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.5, 0, 0);
    glPopAttrib();
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
    CHECK_VALUES(diffuse, 0.5, 0, 0, 1);
}

TEST(the_texture_group_holds_the_environment_and_the_bound_textures_parameters) {
    open_context(8, 8);
    GLint value;
    glBindTexture(GL_TEXTURE_2D, 1);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glBindTexture(GL_TEXTURE_2D, 2);
    glPopAttrib();
    CHECK_STATE(GL_TEXTURE_BINDING_2D, 1);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &value);
    CHECK_EQUAL(value, GL_REPEAT);
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &value);
    CHECK_EQUAL(value, GL_MODULATE);
}

TEST(draws_see_what_a_pop_restores) {
    open_canvas(8, 8);
    glColor3f(0, 1, 0);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColor3f(1, 0, 0);
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonStipple((GLubyte[128]){0});
    glViewport(0, 0, 2, 2);
    glColorMask(0, 0, 0, 0);
    glRecti(0, 0, 8, 8);
    glPopAttrib();
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(0, 0, 8, 8);
    CHECK_PIXEL(7, 7, GREEN);
}

TEST(the_client_groups_hold_pixel_store_and_arrays_with_their_buffers) {
    open_context(8, 8);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 3);
    glVertexPointer(2, GL_SHORT, 12, NULL);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glVertexPointer(3, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glClientActiveTexture(GL_TEXTURE1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 5);
    glPopClientAttrib();
    CHECK_STATE(GL_PACK_ALIGNMENT, 4);
    CHECK_STATE(GL_UNPACK_SKIP_ROWS, 0);
    CHECK_STATE(GL_PIXEL_UNPACK_BUFFER_BINDING, 3);
    CHECK_STATE(GL_VERTEX_ARRAY, 1);
    glPopClientAttrib();
    CHECK_STATE(GL_VERTEX_ARRAY, 0);
    CHECK_STATE(GL_VERTEX_ARRAY_STRIDE, 12);
    CHECK_STATE(GL_VERTEX_ARRAY_BUFFER_BINDING, 1);
    CHECK_STATE(GL_ARRAY_BUFFER_BINDING, 1);
    CHECK_STATE(GL_ELEMENT_ARRAY_BUFFER_BINDING, 2);
    CHECK_STATE(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0);
}

TEST(a_pop_binds_the_vertex_array_object_again_unless_it_was_deleted) {
    open_context(8, 8);
    GLuint objects[2];
    glGenVertexArrays(2, objects);
    glBindVertexArray(objects[0]);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindVertexArray(objects[1]);
    glEnableClientState(GL_COLOR_ARRAY);
    glPopClientAttrib();
    CHECK_STATE(GL_VERTEX_ARRAY_BINDING, objects[0]);
    CHECK_STATE(GL_COLOR_ARRAY, 0);
    glBindVertexArray(objects[1]);
    CHECK_STATE(GL_COLOR_ARRAY, 1);
    glDeleteVertexArrays(1, objects);
    glPopClientAttrib();
    CHECK(!glIsVertexArray(objects[0]));
    CHECK_STATE(GL_COLOR_ARRAY, 1);
}
