//! Direct3D's lighting, in camera space. OpenGL's has no range, no inner cone, and only eight lights.

use crate::constants::*;
use crate::device::Device;
use crate::types::D3DLIGHT7;
use crate::vertices::{Vertex, unpack_color};
use glam::{Mat3, Mat4, Vec3, Vec4};

pub struct Lighting<'a> {
    device: &'a Device,
    to_camera: Mat4,
    normals_to_camera: Mat3,
    /// With positions and unit directions in camera space.
    lights: Vec<D3DLIGHT7>,
}

/// The way to a light from a point, and the share of the light that arrives.
fn reach(light: &D3DLIGHT7, point: Vec3) -> (Vec3, f32) {
    let backward = -Vec3::from(light.dvDirection);
    if light.dltType == D3DLIGHT_DIRECTIONAL {
        return (backward, 1.0);
    }
    let (toward, distance) = (Vec3::from(light.dvPosition) - point).normalize_and_length();
    if distance > light.dvRange {
        return (toward, 0.0);
    }
    let attenuation = light.dvAttenuation0 + (light.dvAttenuation1 + light.dvAttenuation2 * distance) * distance;
    let ([inner, outer], cosine) =
        ([light.dvTheta, light.dvPhi].map(|angle| libm::cosf(angle / 2.0)), toward.dot(backward));
    let cone = if light.dltType == D3DLIGHT_POINT || cosine > inner {
        1.0
    } else if cosine <= outer {
        0.0
    } else {
        libm::powf((cosine - outer) / (inner - outer), light.dvFalloff)
    };
    (toward, cone / attenuation.max(1e-20))
}

impl<'a> Lighting<'a> {
    pub fn new(device: &'a Device) -> Self {
        let view = device.transform(D3DTRANSFORMSTATE_VIEW);
        let to_camera = view * device.transform(D3DTRANSFORMSTATE_WORLD);
        let placed = |light: D3DLIGHT7| D3DLIGHT7 {
            dvPosition: (view * Vec3::from(light.dvPosition).extend(1.0)).truncate().into(),
            dvDirection: (Mat3::from_mat4(view) * Vec3::from(light.dvDirection)).normalize_or_zero().into(),
            ..light
        };
        let lights =
            device.lights.values().filter(|light| light.enabled).map(|light| placed(light.properties)).collect();
        Self { device, to_camera, normals_to_camera: Mat3::from_mat4(to_camera).inverse().transpose(), lights }
    }

    /// The diffuse and the specular colour of a vertex.
    pub fn shade(&self, vertex: &Vertex) -> [Vec4; 2] {
        let (device, material) = (self.device, &self.device.material);
        let point = (self.to_camera * vertex.position).truncate();
        let mut normal = self.normals_to_camera * vertex.normal.unwrap_or_default();
        if device.is_on(D3DRENDERSTATE_NORMALIZENORMALS) {
            normal = normal.normalize_or_zero();
        }
        let to_viewer = if device.is_on(D3DRENDERSTATE_LOCALVIEWER) { -point.normalize_or_zero() } else { Vec3::NEG_Z };

        let (mut ambient, mut diffuse, mut specular) =
            (unpack_color(device.state(D3DRENDERSTATE_AMBIENT)), Vec4::ZERO, Vec4::ZERO);
        for light in &self.lights {
            let (toward, share) = reach(light, point);
            ambient += Vec4::from(light.dcvAmbient) * share;
            if normal.dot(toward) > 0.0 {
                let highlight = normal.dot((toward + to_viewer).normalize_or_zero()).max(0.0);
                diffuse += Vec4::from(light.dcvDiffuse) * (normal.dot(toward) * share);
                specular += Vec4::from(light.dcvSpecular) * (libm::powf(highlight, material.power) * share);
            }
        }

        let source = |state, own: [f32; 4]| {
            let chosen = match device.state(state) {
                D3DMCS_COLOR1 => vertex.diffuse,
                D3DMCS_COLOR2 => vertex.specular,
                _ => None,
            };
            chosen.filter(|_| device.is_on(D3DRENDERSTATE_COLORVERTEX)).unwrap_or(own.into())
        };
        let surface = source(D3DRENDERSTATE_DIFFUSEMATERIALSOURCE, material.diffuse);
        let color = source(D3DRENDERSTATE_EMISSIVEMATERIALSOURCE, material.emissive)
            + ambient * source(D3DRENDERSTATE_AMBIENTMATERIALSOURCE, material.ambient)
            + diffuse * surface;
        [color.with_w(surface.w), specular * source(D3DRENDERSTATE_SPECULARMATERIALSOURCE, material.specular)]
    }
}
