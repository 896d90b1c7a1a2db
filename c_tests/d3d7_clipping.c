/* Direct3D 7's clip planes. */
#include "d3d7.h"

static float from_column_8[4] = {1, 0, 0, -7.5};

TEST(planes_start_at_zero_and_read_back_exactly) {
    D3DDEVICEDESC7 caps;
    open_device();
    CHECK_OK(GetCaps, &caps);
    CHECK_EQUAL(caps.wMaxUserClipPlanes, 32);
    for (DWORD index = 0; index < 32; index++) {
        const float zero[4] = {0};
        /* A negative zero, a denormal and a huge value must all keep their bits. */
        float given[4] = {0.1f * index, -0.0f, 1e-42f, 3e38f};
        float read[4] = {1, 1, 1, 1};
        CHECK_OK(GetClipPlane, index, read);
        CHECK(!memcmp(read, zero, sizeof read));
        CHECK_OK(SetClipPlane, index, given);
        CHECK_OK(GetClipPlane, index, read);
        CHECK(!memcmp(read, given, sizeof read));
    }
    CHECK_REFUSED(SetClipPlane, 32, from_column_8);
    CHECK_REFUSED(GetClipPlane, 32, from_column_8);
    CHECK_REFUSED(SetClipPlane, 0, NULL);
    CHECK_REFUSED(GetClipPlane, 0, NULL);
}

TEST(the_mask_alone_enables_planes) {
    CHECK(D3DRENDERSTATE_CLIPPLANEENABLE == 152);
    CHECK(D3DRENDERSTATE_CLIPPING == 136);
    CHECK(D3DCLIPPLANE31 == 1u << 31);
    CHECK(D3DCPF_ENABLEPLANE5 == 32);
    CHECK(D3DCPF_DISABLEALL == 0);
    open_device();
    /* Each plane keeps the columns from its own index on. */
    for (DWORD index = 0; index < 32; index++)
        CHECK_OK(SetClipPlane, index, (float[]){1, 0, 0, 0.5f - index});
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
    for (int index = 31; index >= 0; index--) {
        DWORD read;
        SET_STATE(CLIPPLANEENABLE, 1u << index);
        CHECK_OK(GetRenderState, D3DRENDERSTATE_CLIPPLANEENABLE, &read);
        CHECK_EQUAL(read, 1u << index);
        CHECK_EQUAL(count_sheet_pixels(), (SIDE - index) * SIDE);
    }
    SET_STATE(CLIPPLANEENABLE, 0xffffffff);
    CHECK_EQUAL(count_sheet_pixels(), SIDE);
    SET_STATE(CLIPPING, FALSE);
    CHECK_EQUAL(count_sheet_pixels(), SIDE * SIDE);
}

TEST(planes_are_in_world_space_and_follow_the_view) {
    D3DMATRIX shift = translation(4, 0, 0);
    open_device();
    CHECK_OK(SetTransform, D3DTRANSFORMSTATE_WORLD, &shift);
    CHECK_OK(SetClipPlane, 0, from_column_8);
    SET_STATE(CLIPPLANEENABLE, D3DCLIPPLANE0);
    CHECK_EQUAL(count_sheet_pixels(), 24 * SIDE);
    CHECK_OK(SetTransform, D3DTRANSFORMSTATE_VIEW, &shift);
    CHECK_EQUAL(count_sheet_pixels(), 20 * SIDE);
}

TEST(transformed_vertices_skip_the_planes) {
    float corners[3][4] = {{0, 0, 0, 1}, {99, 0, 0, 1}, {0, 99, 0, 1}};
    open_device();
    CHECK_OK(SetClipPlane, 0, (float[]){0, 0, 0, -1});
    SET_STATE(CLIPPLANEENABLE, D3DCLIPPLANE0);
    CHECK_EQUAL(count_sheet_pixels(), 0);
    CHECK_OK(DrawPrimitive, D3DPT_TRIANGLELIST, D3DFVF_XYZRHW, corners, 3, 0);
    CHECK_EQUAL(count_and_clear_pixels(), SIDE * SIDE);
}
