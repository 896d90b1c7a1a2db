//! The values of the built-in uniforms of GLSL, and of the `state` bindings of ARB programs.

use super::Context;
use crate::geometry::settings::Light;
use crate::shader::interface::attribute;
use crate::shader::ir::{LightProperty, MaterialProperty, Matrix, MatrixForm, StateVariable};
use glam::{DMat4, Mat4, Vec3, Vec4};

pub struct StateReader<'a> {
    context: &'a Context,
    /// The rows of a matrix are asked for one after another.
    last_matrix: Option<KnownMatrix>,
}

struct KnownMatrix {
    matrix: Matrix,
    is_inverse: bool,
    value: Mat4,
}

impl<'a> StateReader<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self { context, last_matrix: None }
    }

    pub fn read(&mut self, variable: StateVariable) -> [f32; 4] {
        use MaterialProperty::{Ambient, Diffuse, Emission, Specular};
        let state = &self.context.state;
        let light = |index: u8| &state.lighting.lights[usize::from(index)];
        let texgen = |unit: u8, coord: u8| &state.texgen[usize::from(unit)].0[usize::from(coord)];
        let fog = &state.fog.fog;
        let point = &state.point;
        match variable {
            StateVariable::Material { side, property } => self.material(side, property).into(),
            StateVariable::Light { light: index, property } => light_property(light(index), property),
            StateVariable::LightModelAmbient => state.lighting.ambient,
            StateVariable::SceneColor { side } => {
                let ambient = self.material(side, Ambient) * Vec4::from(state.lighting.ambient);
                (ambient + self.material(side, Emission)).with_w(self.material(side, Diffuse).w).into()
            }
            StateVariable::LightProduct { light: index, side, property } => {
                let color = match property {
                    Diffuse => light(index).diffuse,
                    Specular => light(index).specular,
                    _ => light(index).ambient,
                };
                (Vec4::from(color).with_w(1.0) * self.material(side, property)).into()
            }
            StateVariable::EyePlane { unit, coord } => texgen(unit, coord).eye_plane,
            StateVariable::ObjectPlane { unit, coord } => texgen(unit, coord).object_plane,
            StateVariable::TextureEnvColor { unit } => self.context.textures.environments[usize::from(unit)].color,
            StateVariable::FogColor => fog.color,
            StateVariable::FogParameters => [fog.density, fog.start, fog.end, 1.0 / (fog.end - fog.start)],
            StateVariable::ClipPlane(plane) => {
                state.transform.clip_planes[usize::from(plane)].in_eye_space().as_vec4().into()
            }
            StateVariable::PointSize => [point.size, point.size_range[0], point.size_range[1], point.fade_threshold],
            StateVariable::PointAttenuation => Vec3::from(point.attenuation).extend(1.0).into(),
            StateVariable::DepthRange => {
                let [near, far] = state.viewport.depth_range;
                [near, far, far - near, 1.0].map(|value| value as f32)
            }
            StateVariable::NormalScale => {
                let scale = self.matrix(Matrix::Modelview, true).row(2).truncate().length_recip();
                [if scale.is_finite() { scale } else { 1.0 }; 4]
            }
            StateVariable::TargetHeight => [self.context.draw_target().map_or(0.0, |target| target.height as f32); 4],
            StateVariable::MatrixRow { matrix, form: MatrixForm { is_inverse, is_transpose }, row } => {
                let matrix = self.matrix(matrix, is_inverse);
                (if is_transpose { matrix.col(row.into()) } else { matrix.row(row.into()) }).into()
            }
        }
    }

    fn material(&self, side: u8, property: MaterialProperty) -> Vec4 {
        let state = &self.context.state;
        let front_slot = match property {
            MaterialProperty::Ambient => attribute::AMBIENT,
            MaterialProperty::Diffuse => attribute::DIFFUSE,
            MaterialProperty::Specular => attribute::SPECULAR,
            MaterialProperty::Emission => attribute::EMISSION,
            MaterialProperty::Shininess => attribute::SHININESS,
        };
        let slot = front_slot + usize::from(side);
        if front_slot == attribute::SHININESS {
            return Vec4::W.with_x(state.current.0[slot][0]);
        }
        state.current.0[if state.lighting.follows_color(slot) { attribute::COLOR } else { slot }].into()
    }

    fn matrix(&mut self, matrix: Matrix, is_inverse: bool) -> Mat4 {
        if let Some(last) = &self.last_matrix
            && last.matrix == matrix
            && last.is_inverse == is_inverse
        {
            return last.value;
        }
        let state = &self.context.state;
        let value = match matrix {
            Matrix::Modelview => state.modelview.top.as_dmat4(),
            Matrix::Projection => state.projection.top.as_dmat4(),
            Matrix::ModelviewProjection => state.projection.top.as_dmat4() * state.modelview.top.as_dmat4(),
            Matrix::Texture(unit) => state.texture_matrices[usize::from(unit)].top.as_dmat4(),
            Matrix::Program(index) => state.program_matrices[usize::from(index)].top.as_dmat4(),
        };
        let value = if is_inverse { value.try_inverse().unwrap_or(DMat4::IDENTITY) } else { value }.as_mat4();
        self.last_matrix = Some(KnownMatrix { matrix, is_inverse, value });
        value
    }
}

fn light_property(light: &Light, property: LightProperty) -> [f32; 4] {
    match property {
        LightProperty::Ambient => light.ambient,
        LightProperty::Diffuse => light.diffuse,
        LightProperty::Specular => light.specular,
        LightProperty::Position => light.position,
        LightProperty::Attenuation => Vec3::from(light.attenuation).extend(light.spot_exponent).into(),
        LightProperty::SpotDirection => {
            let cosine = libm::cos(f64::from(light.spot_cutoff).to_radians());
            Vec3::from(light.spot_direction).extend(cosine as f32).into()
        }
        LightProperty::SpotCutoff => [light.spot_cutoff; 4],
        LightProperty::HalfVector => {
            let direction = Vec3::from_slice(&light.position).normalize_or_zero();
            (direction + Vec3::Z).normalize_or_zero().extend(1.0).into()
        }
    }
}
