/* The Direct3D 7 device: its shape as an object, its conventions, and its states. */
#include "d3d7.h"
#include <stddef.h>

TEST(layouts_are_those_of_windows) {
    CHECK(sizeof(D3DDEVICEDESC7) == 236 && sizeof(D3DLIGHT7) == 104 && sizeof(D3DMATERIAL7) == 68);
    CHECK(sizeof(D3DVERTEX) == 32 && sizeof(D3DLVERTEX) == 32 && sizeof(D3DTLVERTEX) == 32);
    CHECK_EQUAL(offsetof(IDirect3DDevice7Vtbl, SetRenderState), 20 * sizeof(void *));
    CHECK_EQUAL(offsetof(IDirect3DDevice7Vtbl, SetClipPlane), 46 * sizeof(void *));
}

TEST(references_scenes_and_refusals) {
    void *same;
    float vertices[9] = {0};
    CHECK_EQUAL(planeglCreateDirect3DDevice7(&device), DDERR_GENERIC);
    CHECK_EQUAL(planeglCreateDirect3DDevice7(NULL), DDERR_INVALIDPARAMS);
    open_device();
    OK(QueryInterface, &IID_IDirect3DDevice7, &same);
    CHECK(same == device);
    CHECK_EQUAL(CALL(QueryInterface, &(IID){.Data1 = 1}, &same), E_NOINTERFACE);
    CHECK_EQUAL(CALL(EndScene), D3DERR_SCENE_NOT_IN_SCENE);
    OK(BeginScene);
    CHECK_EQUAL(CALL(BeginScene), D3DERR_SCENE_IN_SCENE);
    CHECK_EQUAL(CALL(SetTexture, 0, NULL), E_NOTIMPL);
    CHECK_EQUAL(CALL(DrawPrimitive, D3DPT_POINTLIST, D3DFVF_NORMAL, vertices, 1, 0), D3DERR_INVALIDVERTEXFORMAT);
    REFUSED(DrawPrimitive, 7, D3DFVF_XYZ, vertices, 3, 0);
    REFUSED(DrawPrimitive, D3DPT_POINTLIST, D3DFVF_XYZ, NULL, 3, 0);
    REFUSED(DrawPrimitive, D3DPT_POINTLIST, D3DFVF_XYZ, vertices, -1, 0);
    REFUSED(DrawIndexedPrimitive, D3DPT_POINTLIST, D3DFVF_XYZ, vertices, 3, (WORD[]){3}, 1, 0);
    REFUSED(SetTransform, 0, NULL);
    REFUSED(SetRenderState, 999, 0);
    REFUSED(Clear, 1, NULL, D3DCLEAR_TARGET, 0, 0, 0);
    CHECK_EQUAL(CALL(AddRef), 3);
    for (int left = 2; left >= 0; left--) CHECK_EQUAL(CALL(Release), left);
}

TEST(the_hosts_state_is_neither_used_nor_changed) {
    GLenum watched[] = {GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX, GL_VIEWPORT,    GL_CURRENT_COLOR,   GL_MATRIX_MODE,
                        GL_CLIP_PLANE0,      GL_LIGHTING,          GL_DEPTH_TEST,  GL_COLOR_WRITEMASK, GL_SCISSOR_TEST,
                        GL_FRONT_FACE,       GL_COLOR_CLEAR_VALUE, GL_POLYGON_MODE, GL_ATTRIB_STACK_DEPTH};
    double plane[4] = {0, 0, 0, -1}, before[14][16] = {{0}}, after[14][16] = {{0}};
    open_device();
    glClipPlane(GL_CLIP_PLANE0, plane), glEnable(GL_CLIP_PLANE0), glEnable(GL_LIGHTING), glColorMask(0, 0, 0, 0);
    glTranslatef(1, 2, 3), glMatrixMode(GL_PROJECTION), glScalef(0, 1, 1), glColor3f(0, 1, 0);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    for (int i = 0; i < 14; i++) glGetDoublev(watched[i], before[i]);
    STATE(CLIPPLANEENABLE, D3DCLIPPLANE0);
    CHECK_EQUAL(sheet_pixels(), SIDE * SIDE);
    for (int i = 0; i < 14; i++) glGetDoublev(watched[i], after[i]);
    CHECK(!memcmp(before, after, sizeof before));
    glGetClipPlane(GL_CLIP_PLANE0, after[0]);
    CHECK(!memcmp(plane, after[0], sizeof plane));
    CHECK_NO_ERROR();
}

TEST(pixel_centres_are_whole_and_top_left_edges_are_in) {
    D3DTLVERTEX corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = (D3DTLVERTEX){.sx = i % 2 ? 5 : 2, .sy = i / 2 ? 3 : 1, .rhw = 0.5, .color = 0xff102030};
    open_device();
    OK(DrawIndexedPrimitive, D3DPT_TRIANGLEFAN, D3DFVF_TLVERTEX, corners, 4, (WORD[]){0, 1, 3, 2}, 4, 0);
    CHECK_RGB(2, 1, 0x102030);
    CHECK_RGB(4, 2, 0x102030);
    CHECK_EQUAL(take_pixels(), 6);
}

TEST(the_viewport_confines_clears_and_drawing) {
    open_device();
    OK(SetViewport, &(D3DVIEWPORT7){4, 2, 8, 6, 0, 1});
    OK(Clear, 1, &(D3DRECT){0, 0, 6, 5}, D3DCLEAR_TARGET, 0xff0000, 1, 0);
    CHECK_RGB(4, 2, 0xff0000);
    CHECK_EQUAL(take_pixels(), 2 * 3);
    CHECK_EQUAL(sheet_pixels(), 8 * 6);
}

TEST(depth_runs_from_zero_to_one) {
    open_device();
    sheet(-0.01f, 0xffffff), sheet(1.01f, 0xffffff);
    CHECK_EQUAL(take_pixels(), 0);
    sheet(0.25, 0xff0000), sheet(0.5, 0x00ff00);
    CHECK_RGB(5, 5, 0xff0000);
    STATE(ZFUNC, D3DCMP_GREATER);
    sheet(0.5, 0x00ff00);
    CHECK_RGB(5, 5, 0x00ff00);
}

TEST(cull_fill_and_shade_modes) {
    D3DLVERTEX corners[3] = {{.x = 2, .y = 2, .color = 0xff0000}, {.x = 22, .y = 2}, {.x = 2, .y = 22}};
    open_device();
    OK(DrawPrimitive, D3DPT_TRIANGLELIST, D3DFVF_LVERTEX, corners, 3, 0);
    CHECK_RGB(6, 6, 0x990000);
    STATE(SHADEMODE, D3DSHADE_FLAT);
    OK(DrawPrimitive, D3DPT_TRIANGLELIST, D3DFVF_LVERTEX, corners, 3, 0);
    CHECK_RGB(6, 6, 0xff0000);
    take_pixels();
    STATE(FILLMODE, D3DFILL_POINT);
    OK(DrawPrimitive, D3DPT_TRIANGLELIST, D3DFVF_LVERTEX, corners, 3, 0);
    CHECK_EQUAL(take_pixels(), 3);
    STATE(FILLMODE, D3DFILL_SOLID);
    STATE(CULLMODE, D3DCULL_CW);
    CHECK_EQUAL(sheet_pixels(), 0);
}

TEST(blending_inside_a_stencil) {
    open_device();
    OK(Clear, 1, &(D3DRECT){0, 0, 4, 4}, D3DCLEAR_STENCIL, 0, 0, 3);
    STATE(STENCILENABLE, TRUE);
    STATE(STENCILFUNC, D3DCMP_EQUAL);
    STATE(STENCILREF, 3);
    STATE(STENCILPASS, D3DSTENCILOP_INCR);
    STATE(ALPHABLENDENABLE, TRUE);
    STATE(SRCBLEND, D3DBLEND_SRCALPHA);
    STATE(DESTBLEND, D3DBLEND_ONE);
    sheet(0.5, 0x40ff0000), sheet(0.5, 0x40ff0000);
    CHECK_RGB(3, 3, 0x400000);
    CHECK_EQUAL(take_pixels(), 16);
}

TEST(lights_and_materials) {
    open_device();
    STATE(LIGHTING, TRUE);
    STATE(AMBIENT, 0x000080);
    OK(SetMaterial, &(D3DMATERIAL7){.diffuse = {.g = 1}, .ambient = {.b = 0.5}});
    D3DLIGHT7 light = {.dltType = D3DLIGHT_DIRECTIONAL, .dcvDiffuse = {.r = 1, .g = 1}, .dvDirection = {.x = 4, .z = 3}};
    OK(SetLight, 100, &light);
    OK(LightEnable, 100, TRUE);
    sheet(0.5, 0xff0000);
    CHECK_RGB(5, 5, 0x990040);
    STATE(COLORVERTEX, FALSE);
    sheet(0.5, 0xff0000);
    CHECK_RGB(5, 5, 0x009940);
    light.dltType = D3DLIGHT_POINT, light.dvPosition.z = -1e4, light.dvAttenuation0 = 4;
    for (int reaches = 0; reaches < 2; reaches++) {
        light.dvRange = reaches ? 2e4 : 9e3;
        OK(SetLight, 100, &light);
        sheet(0.5, 0);
        CHECK_RGB(5, 5, reaches ? 0x004040 : 0x000040);
    }
}
