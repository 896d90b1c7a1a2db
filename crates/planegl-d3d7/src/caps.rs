//! What `GetCaps` reports.

use crate::constants::*;
use crate::types::{D3DDEVICEDESC7, D3DPRIMCAPS};
use crate::vertices::MAX_TEXCOORD_SETS;

/// Some capabilities have a bit for each value of a render state: bit 0 for the value 1, and so on.
fn all_values_up_to(last: u32) -> u32 {
    (1 << last) - 1
}

fn primitive_caps() -> D3DPRIMCAPS {
    D3DPRIMCAPS {
        dwSize: size_of::<D3DPRIMCAPS>() as u32,
        dwMiscCaps: D3DPMISCCAPS_MASKZ | D3DPMISCCAPS_CULLNONE | D3DPMISCCAPS_CULLCW | D3DPMISCCAPS_CULLCCW,
        dwRasterCaps: D3DPRASTERCAPS_ZTEST | D3DPRASTERCAPS_SUBPIXEL | D3DPRASTERCAPS_ZBIAS,
        dwShadeCaps: D3DPSHADECAPS_COLORFLATRGB
            | D3DPSHADECAPS_COLORGOURAUDRGB
            | D3DPSHADECAPS_SPECULARGOURAUDRGB
            | D3DPSHADECAPS_ALPHAGOURAUDBLEND,
        dwZCmpCaps: all_values_up_to(D3DCMP_ALWAYS),
        dwAlphaCmpCaps: all_values_up_to(D3DCMP_ALWAYS),
        dwSrcBlendCaps: all_values_up_to(D3DBLEND_BOTHINVSRCALPHA),
        dwDestBlendCaps: all_values_up_to(D3DBLEND_INVDESTCOLOR),
        ..Default::default()
    }
}

pub fn device_caps() -> D3DDEVICEDESC7 {
    D3DDEVICEDESC7 {
        dwDevCaps: D3DDEVCAPS_FLOATTLVERTEX | D3DDEVCAPS_TLVERTEXSYSTEMMEMORY | D3DDEVCAPS_DRAWPRIMTLVERTEX,
        dpcLineCaps: primitive_caps(),
        dpcTriCaps: primitive_caps(),
        dwDeviceRenderBitDepth: DDBD_32,
        dwDeviceZBufferBitDepth: DDBD_24 | DDBD_32,
        dwStencilCaps: all_values_up_to(D3DSTENCILOP_DECR),
        dwFVFCaps: MAX_TEXCOORD_SETS,
        dwMaxActiveLights: u32::MAX,
        dvMaxVertexW: 1e10,
        wMaxUserClipPlanes: D3DMAXUSERCLIPPLANES as u16,
        dwVertexProcessingCaps: D3DVTXPCAPS_MATERIALSOURCE7
            | D3DVTXPCAPS_DIRECTIONALLIGHTS
            | D3DVTXPCAPS_POSITIONALLIGHTS
            | D3DVTXPCAPS_LOCALVIEWER,
        ..Default::default()
    }
}
