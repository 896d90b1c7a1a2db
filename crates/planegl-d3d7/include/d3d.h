/* IDirect3DDevice7 on PlaneGL: a class in C++, and a table of methods in C or with CINTERFACE. */
#ifndef PLANEGL_D3D_H
#define PLANEGL_D3D_H

#include "d3dtypes.h"

#define DIRECT3D_VERSION 0x0700

#define SUCCEEDED(result) ((HRESULT)(result) >= 0)
#define FAILED(result) ((HRESULT)(result) < 0)
#define S_OK ((HRESULT)0)
#define DD_OK S_OK
#define D3D_OK S_OK
#define E_NOTIMPL ((HRESULT)0x80004001)
#define E_NOINTERFACE ((HRESULT)0x80004002)
#define E_FAIL ((HRESULT)0x80004005)
#define E_INVALIDARG ((HRESULT)0x80070057)
#define DDERR_GENERIC E_FAIL
#define DDERR_UNSUPPORTED E_NOTIMPL
#define DDERR_INVALIDPARAMS E_INVALIDARG
#define D3DERR_SCENE_IN_SCENE ((HRESULT)0x887602f8)
#define D3DERR_SCENE_NOT_IN_SCENE ((HRESULT)0x887602f9)
#define D3DERR_INVALIDVERTEXFORMAT ((HRESULT)0x88760800)

static const IID IID_IUnknown = {0, 0, 0, {0xc0, 0, 0, 0, 0, 0, 0, 0x46}};
static const IID IID_IDirect3DDevice7 = {0xf5049e79, 0x4861, 0x11d2, {0xa4, 0x07, 0, 0xa0, 0xc9, 0x06, 0x29, 0xa8}};

typedef struct IDirect3DDevice7 IDirect3DDevice7, *LPDIRECT3DDEVICE7;
typedef D3DRECT *LPD3DRECT;
typedef D3DVIEWPORT7 *LPD3DVIEWPORT7;
typedef D3DLIGHT7 *LPD3DLIGHT7;
typedef D3DDEVICEDESC7 *LPD3DDEVICEDESC7;
typedef D3DDRAWPRIMITIVESTRIDEDDATA *LPD3DDRAWPRIMITIVESTRIDEDDATA;

/* Only methods that return E_NOTIMPL take these. */
typedef struct IDirect3D7 *LPDIRECT3D7;
typedef struct IDirectDrawSurface7 *LPDIRECTDRAWSURFACE7;
typedef struct IDirect3DVertexBuffer7 *LPDIRECT3DVERTEXBUFFER7;
typedef struct _D3DCLIPSTATUS *LPD3DCLIPSTATUS;
typedef struct _DDPIXELFORMAT *LPDDPIXELFORMAT;
typedef HRESULT (*LPD3DENUMPIXELFORMATSCALLBACK)(LPDDPIXELFORMAT, LPVOID);
struct tagPOINT;
struct tagRECT;

#ifdef __cplusplus
typedef const IID &REFIID;
#else
typedef const IID *REFIID;
#endif

/* One list of methods serves both languages: as the virtual functions of a class, or as the members of the table that
   lpVtbl points to. The BARE macros are for methods with no parameters. */
#if defined(__cplusplus) && !defined(CINTERFACE)
#define D3D_METHOD(name, ...) virtual HRESULT name(__VA_ARGS__) = 0
#define D3D_BARE_METHOD(result, name) virtual result name() = 0
#define D3D_CALL(p, name, ...) (p)->name(__VA_ARGS__)
#define D3D_BARE_CALL(p, name) (p)->name()
struct IDirect3DDevice7 {
#else
#define D3D_METHOD(name, ...) HRESULT (*name)(IDirect3DDevice7 *, __VA_ARGS__)
#define D3D_BARE_METHOD(result, name) result (*name)(IDirect3DDevice7 *)
#define D3D_CALL(p, name, ...) (p)->lpVtbl->name(p, __VA_ARGS__)
#define D3D_BARE_CALL(p, name) (p)->lpVtbl->name(p)
typedef struct IDirect3DDevice7Vtbl IDirect3DDevice7Vtbl;
struct IDirect3DDevice7 {
    const IDirect3DDevice7Vtbl *lpVtbl;
};
struct IDirect3DDevice7Vtbl {
#endif
    D3D_METHOD(QueryInterface, REFIID, LPVOID *);
    D3D_BARE_METHOD(ULONG, AddRef);
    D3D_BARE_METHOD(ULONG, Release);
    D3D_METHOD(GetCaps, LPD3DDEVICEDESC7);
    D3D_METHOD(EnumTextureFormats, LPD3DENUMPIXELFORMATSCALLBACK, LPVOID);
    D3D_BARE_METHOD(HRESULT, BeginScene);
    D3D_BARE_METHOD(HRESULT, EndScene);
    D3D_METHOD(GetDirect3D, LPDIRECT3D7 *);
    D3D_METHOD(SetRenderTarget, LPDIRECTDRAWSURFACE7, DWORD);
    D3D_METHOD(GetRenderTarget, LPDIRECTDRAWSURFACE7 *);
    D3D_METHOD(Clear, DWORD, const D3DRECT *, DWORD, D3DCOLOR, D3DVALUE, DWORD);
    D3D_METHOD(SetTransform, D3DTRANSFORMSTATETYPE, const D3DMATRIX *);
    D3D_METHOD(GetTransform, D3DTRANSFORMSTATETYPE, LPD3DMATRIX);
    D3D_METHOD(SetViewport, const D3DVIEWPORT7 *);
    D3D_METHOD(MultiplyTransform, D3DTRANSFORMSTATETYPE, const D3DMATRIX *);
    D3D_METHOD(GetViewport, LPD3DVIEWPORT7);
    D3D_METHOD(SetMaterial, const D3DMATERIAL7 *);
    D3D_METHOD(GetMaterial, LPD3DMATERIAL7);
    D3D_METHOD(SetLight, DWORD, const D3DLIGHT7 *);
    D3D_METHOD(GetLight, DWORD, LPD3DLIGHT7);
    D3D_METHOD(SetRenderState, D3DRENDERSTATETYPE, DWORD);
    D3D_METHOD(GetRenderState, D3DRENDERSTATETYPE, LPDWORD);
    D3D_BARE_METHOD(HRESULT, BeginStateBlock);
    D3D_METHOD(EndStateBlock, LPDWORD);
    D3D_METHOD(PreLoad, LPDIRECTDRAWSURFACE7);
    D3D_METHOD(DrawPrimitive, D3DPRIMITIVETYPE, DWORD, const void *, DWORD, DWORD);
    D3D_METHOD(DrawIndexedPrimitive, D3DPRIMITIVETYPE, DWORD, const void *, DWORD, const WORD *, DWORD, DWORD);
    D3D_METHOD(SetClipStatus, LPD3DCLIPSTATUS);
    D3D_METHOD(GetClipStatus, LPD3DCLIPSTATUS);
    D3D_METHOD(DrawPrimitiveStrided, D3DPRIMITIVETYPE, DWORD, LPD3DDRAWPRIMITIVESTRIDEDDATA, DWORD, DWORD);
    D3D_METHOD(DrawIndexedPrimitiveStrided, D3DPRIMITIVETYPE, DWORD, LPD3DDRAWPRIMITIVESTRIDEDDATA, DWORD, const WORD *,
               DWORD, DWORD);
    D3D_METHOD(DrawPrimitiveVB, D3DPRIMITIVETYPE, LPDIRECT3DVERTEXBUFFER7, DWORD, DWORD, DWORD);
    D3D_METHOD(DrawIndexedPrimitiveVB, D3DPRIMITIVETYPE, LPDIRECT3DVERTEXBUFFER7, DWORD, DWORD, LPWORD, DWORD, DWORD);
    D3D_METHOD(ComputeSphereVisibility, LPD3DVECTOR, LPD3DVALUE, DWORD, DWORD, LPDWORD);
    D3D_METHOD(GetTexture, DWORD, LPDIRECTDRAWSURFACE7 *);
    D3D_METHOD(SetTexture, DWORD, LPDIRECTDRAWSURFACE7);
    D3D_METHOD(GetTextureStageState, DWORD, D3DTEXTURESTAGESTATETYPE, LPDWORD);
    D3D_METHOD(SetTextureStageState, DWORD, D3DTEXTURESTAGESTATETYPE, DWORD);
    D3D_METHOD(ValidateDevice, LPDWORD);
    D3D_METHOD(ApplyStateBlock, DWORD);
    D3D_METHOD(CaptureStateBlock, DWORD);
    D3D_METHOD(DeleteStateBlock, DWORD);
    D3D_METHOD(CreateStateBlock, D3DSTATEBLOCKTYPE, LPDWORD);
    D3D_METHOD(Load, LPDIRECTDRAWSURFACE7, struct tagPOINT *, LPDIRECTDRAWSURFACE7, struct tagRECT *, DWORD);
    D3D_METHOD(LightEnable, DWORD, BOOL);
    D3D_METHOD(GetLightEnable, DWORD, BOOL *);
    D3D_METHOD(SetClipPlane, DWORD, const D3DVALUE *);
    D3D_METHOD(GetClipPlane, DWORD, D3DVALUE *);
    D3D_METHOD(GetInfo, DWORD, LPVOID, DWORD);
};

#define IDirect3DDevice7_QueryInterface(p, ...) D3D_CALL(p, QueryInterface, __VA_ARGS__)
#define IDirect3DDevice7_AddRef(p) D3D_BARE_CALL(p, AddRef)
#define IDirect3DDevice7_Release(p) D3D_BARE_CALL(p, Release)
#define IDirect3DDevice7_GetCaps(p, ...) D3D_CALL(p, GetCaps, __VA_ARGS__)
#define IDirect3DDevice7_EnumTextureFormats(p, ...) D3D_CALL(p, EnumTextureFormats, __VA_ARGS__)
#define IDirect3DDevice7_BeginScene(p) D3D_BARE_CALL(p, BeginScene)
#define IDirect3DDevice7_EndScene(p) D3D_BARE_CALL(p, EndScene)
#define IDirect3DDevice7_GetDirect3D(p, ...) D3D_CALL(p, GetDirect3D, __VA_ARGS__)
#define IDirect3DDevice7_SetRenderTarget(p, ...) D3D_CALL(p, SetRenderTarget, __VA_ARGS__)
#define IDirect3DDevice7_GetRenderTarget(p, ...) D3D_CALL(p, GetRenderTarget, __VA_ARGS__)
#define IDirect3DDevice7_Clear(p, ...) D3D_CALL(p, Clear, __VA_ARGS__)
#define IDirect3DDevice7_SetTransform(p, ...) D3D_CALL(p, SetTransform, __VA_ARGS__)
#define IDirect3DDevice7_GetTransform(p, ...) D3D_CALL(p, GetTransform, __VA_ARGS__)
#define IDirect3DDevice7_SetViewport(p, ...) D3D_CALL(p, SetViewport, __VA_ARGS__)
#define IDirect3DDevice7_MultiplyTransform(p, ...) D3D_CALL(p, MultiplyTransform, __VA_ARGS__)
#define IDirect3DDevice7_GetViewport(p, ...) D3D_CALL(p, GetViewport, __VA_ARGS__)
#define IDirect3DDevice7_SetMaterial(p, ...) D3D_CALL(p, SetMaterial, __VA_ARGS__)
#define IDirect3DDevice7_GetMaterial(p, ...) D3D_CALL(p, GetMaterial, __VA_ARGS__)
#define IDirect3DDevice7_SetLight(p, ...) D3D_CALL(p, SetLight, __VA_ARGS__)
#define IDirect3DDevice7_GetLight(p, ...) D3D_CALL(p, GetLight, __VA_ARGS__)
#define IDirect3DDevice7_SetRenderState(p, ...) D3D_CALL(p, SetRenderState, __VA_ARGS__)
#define IDirect3DDevice7_GetRenderState(p, ...) D3D_CALL(p, GetRenderState, __VA_ARGS__)
#define IDirect3DDevice7_BeginStateBlock(p) D3D_BARE_CALL(p, BeginStateBlock)
#define IDirect3DDevice7_EndStateBlock(p, ...) D3D_CALL(p, EndStateBlock, __VA_ARGS__)
#define IDirect3DDevice7_PreLoad(p, ...) D3D_CALL(p, PreLoad, __VA_ARGS__)
#define IDirect3DDevice7_DrawPrimitive(p, ...) D3D_CALL(p, DrawPrimitive, __VA_ARGS__)
#define IDirect3DDevice7_DrawIndexedPrimitive(p, ...) D3D_CALL(p, DrawIndexedPrimitive, __VA_ARGS__)
#define IDirect3DDevice7_SetClipStatus(p, ...) D3D_CALL(p, SetClipStatus, __VA_ARGS__)
#define IDirect3DDevice7_GetClipStatus(p, ...) D3D_CALL(p, GetClipStatus, __VA_ARGS__)
#define IDirect3DDevice7_DrawPrimitiveStrided(p, ...) D3D_CALL(p, DrawPrimitiveStrided, __VA_ARGS__)
#define IDirect3DDevice7_DrawIndexedPrimitiveStrided(p, ...) D3D_CALL(p, DrawIndexedPrimitiveStrided, __VA_ARGS__)
#define IDirect3DDevice7_DrawPrimitiveVB(p, ...) D3D_CALL(p, DrawPrimitiveVB, __VA_ARGS__)
#define IDirect3DDevice7_DrawIndexedPrimitiveVB(p, ...) D3D_CALL(p, DrawIndexedPrimitiveVB, __VA_ARGS__)
#define IDirect3DDevice7_ComputeSphereVisibility(p, ...) D3D_CALL(p, ComputeSphereVisibility, __VA_ARGS__)
#define IDirect3DDevice7_GetTexture(p, ...) D3D_CALL(p, GetTexture, __VA_ARGS__)
#define IDirect3DDevice7_SetTexture(p, ...) D3D_CALL(p, SetTexture, __VA_ARGS__)
#define IDirect3DDevice7_GetTextureStageState(p, ...) D3D_CALL(p, GetTextureStageState, __VA_ARGS__)
#define IDirect3DDevice7_SetTextureStageState(p, ...) D3D_CALL(p, SetTextureStageState, __VA_ARGS__)
#define IDirect3DDevice7_ValidateDevice(p, ...) D3D_CALL(p, ValidateDevice, __VA_ARGS__)
#define IDirect3DDevice7_ApplyStateBlock(p, ...) D3D_CALL(p, ApplyStateBlock, __VA_ARGS__)
#define IDirect3DDevice7_CaptureStateBlock(p, ...) D3D_CALL(p, CaptureStateBlock, __VA_ARGS__)
#define IDirect3DDevice7_DeleteStateBlock(p, ...) D3D_CALL(p, DeleteStateBlock, __VA_ARGS__)
#define IDirect3DDevice7_CreateStateBlock(p, ...) D3D_CALL(p, CreateStateBlock, __VA_ARGS__)
#define IDirect3DDevice7_Load(p, ...) D3D_CALL(p, Load, __VA_ARGS__)
#define IDirect3DDevice7_LightEnable(p, ...) D3D_CALL(p, LightEnable, __VA_ARGS__)
#define IDirect3DDevice7_GetLightEnable(p, ...) D3D_CALL(p, GetLightEnable, __VA_ARGS__)
#define IDirect3DDevice7_SetClipPlane(p, ...) D3D_CALL(p, SetClipPlane, __VA_ARGS__)
#define IDirect3DDevice7_GetClipPlane(p, ...) D3D_CALL(p, GetClipPlane, __VA_ARGS__)
#define IDirect3DDevice7_GetInfo(p, ...) D3D_CALL(p, GetInfo, __VA_ARGS__)

#ifdef __cplusplus
extern "C" {
#endif

/* Makes a device that draws into the viewport of the current OpenGL context. */
HRESULT planeglCreateDirect3DDevice7(IDirect3DDevice7 **device);

#ifdef __cplusplus
}
#endif

#endif
