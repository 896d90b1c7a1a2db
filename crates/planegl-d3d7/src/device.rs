//! The state of a device.
#![allow(clippy::upper_case_acronyms)]

use crate::constants::*;
use crate::types::*;
use glam::Mat4;
use std::collections::BTreeMap;

pub type D3DVECTOR = [f32; 3];
pub type D3DCOLORVALUE = [f32; 4];
pub type GUID = [u32; 4];

/// A `D3DMATERIAL7`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Material {
    pub diffuse: D3DCOLORVALUE,
    pub ambient: D3DCOLORVALUE,
    pub specular: D3DCOLORVALUE,
    pub emissive: D3DCOLORVALUE,
    pub power: f32,
}

/// An `HRESULT` that is not success.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum Failure {
    NotImplemented = 0x8000_4001,
    NoInterface = 0x8000_4002,
    Generic = 0x8000_4005,
    InvalidParameters = 0x8007_0057,
    InScene = 0x8876_02f8,
    NotInScene = 0x8876_02f9,
    InvalidVertexFormat = 0x8876_0800,
}

pub type Outcome = Result<(), Failure>;

pub fn require(condition: bool) -> Outcome {
    given(condition.then_some(()))
}
pub fn given<T>(value: Option<T>) -> Result<T, Failure> {
    value.ok_or(Failure::InvalidParameters)
}

/// Those that do not start at zero.
const INITIAL_STATES: [(u32, u32); 26] = [
    (D3DRENDERSTATE_TEXTUREPERSPECTIVE, 1),
    (D3DRENDERSTATE_FILLMODE, D3DFILL_SOLID),
    (D3DRENDERSTATE_SHADEMODE, D3DSHADE_GOURAUD),
    (D3DRENDERSTATE_ZWRITEENABLE, 1),
    (D3DRENDERSTATE_LASTPIXEL, 1),
    (D3DRENDERSTATE_SRCBLEND, D3DBLEND_ONE),
    (D3DRENDERSTATE_DESTBLEND, D3DBLEND_ZERO),
    (D3DRENDERSTATE_CULLMODE, D3DCULL_CCW),
    (D3DRENDERSTATE_ZFUNC, D3DCMP_LESSEQUAL),
    (D3DRENDERSTATE_ALPHAFUNC, D3DCMP_ALWAYS),
    (D3DRENDERSTATE_STENCILFAIL, D3DSTENCILOP_KEEP),
    (D3DRENDERSTATE_STENCILZFAIL, D3DSTENCILOP_KEEP),
    (D3DRENDERSTATE_STENCILPASS, D3DSTENCILOP_KEEP),
    (D3DRENDERSTATE_STENCILFUNC, D3DCMP_ALWAYS),
    (D3DRENDERSTATE_STENCILMASK, u32::MAX),
    (D3DRENDERSTATE_STENCILWRITEMASK, u32::MAX),
    (D3DRENDERSTATE_TEXTUREFACTOR, u32::MAX),
    (D3DRENDERSTATE_CLIPPING, 1),
    (D3DRENDERSTATE_LIGHTING, 1),
    (D3DRENDERSTATE_COLORVERTEX, 1),
    (D3DRENDERSTATE_LOCALVIEWER, 1),
    (D3DRENDERSTATE_DIFFUSEMATERIALSOURCE, D3DMCS_COLOR1),
    (D3DRENDERSTATE_SPECULARMATERIALSOURCE, D3DMCS_COLOR2),
    (D3DRENDERSTATE_AMBIENTMATERIALSOURCE, D3DMCS_MATERIAL),
    (D3DRENDERSTATE_EMISSIVEMATERIALSOURCE, D3DMCS_MATERIAL),
    (D3DRENDERSTATE_FOGDENSITY, 1f32.to_bits()),
];

#[derive(Clone, Copy)]
pub struct Light {
    pub properties: D3DLIGHT7,
    pub enabled: bool,
}

impl Default for Light {
    fn default() -> Self {
        let (white, ahead) = ([1.0, 1.0, 1.0, 0.0], [0.0, 0.0, 1.0]);
        Self {
            properties: D3DLIGHT7 {
                dltType: D3DLIGHT_DIRECTIONAL,
                dcvDiffuse: white,
                dvDirection: ahead,
                ..Default::default()
            },
            enabled: false,
        }
    }
}

pub struct Device {
    pub states: [u32; D3DRENDERSTATE_CLIPPLANEENABLE as usize + 1],
    /// Direct3D's rows are the columns here, which makes the same transformation of column vectors.
    transforms: [Mat4; D3DTRANSFORMSTATE_TEXTURE7 as usize + 1],
    pub planes: [[f32; 4]; D3DMAXUSERCLIPPLANES as usize],
    pub viewport: D3DVIEWPORT7,
    pub material: Material,
    pub lights: BTreeMap<u32, Light>,
    pub in_scene: bool,
}

impl Device {
    pub fn new(width: u32, height: u32, has_depth: bool) -> Self {
        let mut device = Self {
            states: [0; _],
            transforms: [Mat4::IDENTITY; _],
            planes: [[0.0; 4]; _],
            viewport: D3DVIEWPORT7 { dwX: 0, dwY: 0, dwWidth: width, dwHeight: height, dvMinZ: 0.0, dvMaxZ: 1.0 },
            material: Material::default(),
            lights: BTreeMap::new(),
            in_scene: false,
        };
        for (state, value) in INITIAL_STATES.into_iter().chain([(D3DRENDERSTATE_ZENABLE, has_depth.into())]) {
            device.states[state as usize] = value;
        }
        device
    }

    pub fn state(&self, state: u32) -> u32 {
        self.states[state as usize]
    }
    pub fn is_on(&self, state: u32) -> bool {
        self.state(state) != 0
    }
    pub fn transform(&self, kind: u32) -> Mat4 {
        self.transforms[kind as usize]
    }

    pub fn transform_mut(&mut self, kind: u32) -> Result<&mut Mat4, Failure> {
        require(
            matches!(kind, D3DTRANSFORMSTATE_WORLD..=D3DTRANSFORMSTATE_WORLD3 | D3DTRANSFORMSTATE_TEXTURE0..=D3DTRANSFORMSTATE_TEXTURE7),
        )?;
        Ok(&mut self.transforms[kind as usize])
    }
}

pub fn capabilities() -> D3DDEVICEDESC7 {
    let primitives = D3DPRIMCAPS {
        dwSize: size_of::<D3DPRIMCAPS>() as u32,
        dwMiscCaps: D3DPMISCCAPS_MASKZ | D3DPMISCCAPS_CULLNONE | D3DPMISCCAPS_CULLCW | D3DPMISCCAPS_CULLCCW,
        dwRasterCaps: D3DPRASTERCAPS_ZTEST | D3DPRASTERCAPS_SUBPIXEL | D3DPRASTERCAPS_ZBIAS,
        dwShadeCaps: D3DPSHADECAPS_COLORFLATRGB
            | D3DPSHADECAPS_COLORGOURAUDRGB
            | D3DPSHADECAPS_SPECULARGOURAUDRGB
            | D3DPSHADECAPS_ALPHAGOURAUDBLEND,
        // These have a bit for each value of the state.
        dwZCmpCaps: (1 << D3DCMP_ALWAYS) - 1,
        dwAlphaCmpCaps: (1 << D3DCMP_ALWAYS) - 1,
        dwSrcBlendCaps: (1 << D3DBLEND_BOTHINVSRCALPHA) - 1,
        dwDestBlendCaps: (1 << D3DBLEND_INVDESTCOLOR) - 1,
        ..Default::default()
    };
    D3DDEVICEDESC7 {
        dwDevCaps: D3DDEVCAPS_FLOATTLVERTEX | D3DDEVCAPS_TLVERTEXSYSTEMMEMORY | D3DDEVCAPS_DRAWPRIMTLVERTEX,
        dpcLineCaps: primitives,
        dpcTriCaps: primitives,
        dwDeviceRenderBitDepth: DDBD_32,
        dwDeviceZBufferBitDepth: DDBD_24 | DDBD_32,
        dwStencilCaps: (1 << D3DSTENCILOP_DECR) - 1,
        dwFVFCaps: 8,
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
