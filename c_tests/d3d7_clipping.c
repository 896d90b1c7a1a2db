/* Direct3D 7's clip planes. */
#include "d3d7.h"

static float from_column_8[4] = {1, 0, 0, -7.5};

TEST(planes_start_at_zero_and_read_back_exactly) {
    D3DDEVICEDESC7 caps;
    open_device();
    OK(GetCaps, &caps);
    CHECK_EQUAL(caps.wMaxUserClipPlanes, 32);
    for (DWORD index = 0; index < 32; index++) {
        float given[4] = {0.1f * index, -0.0f, 1e-42f, 3e38f}, read[4] = {1, 1, 1, 1}, zero[4] = {0};
        OK(GetClipPlane, index, read);
        CHECK(!memcmp(read, zero, sizeof read));
        OK(SetClipPlane, index, given);
        OK(GetClipPlane, index, read);
        CHECK(!memcmp(read, given, sizeof read));
    }
    REFUSED(SetClipPlane, 32, from_column_8);
    REFUSED(GetClipPlane, 32, from_column_8);
    REFUSED(SetClipPlane, 0, NULL);
    REFUSED(GetClipPlane, 0, NULL);
}

TEST(the_mask_alone_enables_planes) {
    CHECK(D3DRENDERSTATE_CLIPPLANEENABLE == 152 && D3DRENDERSTATE_CLIPPING == 136);
    CHECK(D3DCLIPPLANE31 == 1u << 31 && D3DCPF_ENABLEPLANE5 == 32 && D3DCPF_DISABLEALL == 0);
    open_device();
    for (DWORD index = 0; index < 32; index++) OK(SetClipPlane, index, (float[]){1, 0, 0, 0.5f - index});
    CHECK_EQUAL(sheet_pixels(), SIDE * SIDE);
    for (int index = 31; index >= 0; index--) {
        DWORD read;
        STATE(CLIPPLANEENABLE, 1u << index);
        OK(GetRenderState, D3DRENDERSTATE_CLIPPLANEENABLE, &read);
        CHECK_EQUAL(read, 1u << index);
        CHECK_EQUAL(sheet_pixels(), (SIDE - index) * SIDE);
    }
    STATE(CLIPPLANEENABLE, 0xffffffff);
    CHECK_EQUAL(sheet_pixels(), SIDE);
    STATE(CLIPPING, FALSE);
    CHECK_EQUAL(sheet_pixels(), SIDE * SIDE);
}

TEST(planes_are_in_world_space_and_follow_the_view) {
    D3DMATRIX shift = translation(4, 0, 0);
    open_device();
    OK(SetTransform, D3DTRANSFORMSTATE_WORLD, &shift);
    OK(SetClipPlane, 0, from_column_8);
    STATE(CLIPPLANEENABLE, D3DCLIPPLANE0);
    CHECK_EQUAL(sheet_pixels(), 24 * SIDE);
    OK(SetTransform, D3DTRANSFORMSTATE_VIEW, &shift);
    CHECK_EQUAL(sheet_pixels(), 20 * SIDE);
}

TEST(transformed_vertices_skip_the_planes) {
    float corners[3][4] = {{0, 0, 0, 1}, {99, 0, 0, 1}, {0, 99, 0, 1}};
    open_device();
    OK(SetClipPlane, 0, (float[]){0, 0, 0, -1});
    STATE(CLIPPLANEENABLE, D3DCLIPPLANE0);
    CHECK_EQUAL(sheet_pixels(), 0);
    OK(DrawPrimitive, D3DPT_TRIANGLELIST, D3DFVF_XYZRHW, corners, 3, 0);
    CHECK_EQUAL(take_pixels(), SIDE * SIDE);
}
