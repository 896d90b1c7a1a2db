//! Materials, lights and lighting models: their definitions, and what binding one tells OpenGL.

use crate::api::*;
use crate::graphics::Graphics;
use crate::session::warn;
use planegl_client::{gl, switch};
use std::collections::BTreeMap;

/// The values of each property that was given, by kind and index of definition.
pub type Definitions = BTreeMap<(i16, i16), BTreeMap<i16, [f32; 4]>>;

/// How many values follow a property's name.
pub fn value_count(property: i16) -> Option<usize> {
    match property {
        SHININESS | ALPHA | LOCALVIEWER | ATTENUATION2 | TWOSIDE => Some(1),
        ATTENUATION | SPOTLIGHT => Some(2),
        EMISSION | AMBIENT | DIFFUSE | SPECULAR | COLORINDEXES | LCOLOR | SPOTDIRECTION => Some(3),
        POSITION => Some(4),
        _ => None,
    }
}

fn kind_of(target: i16) -> Option<i16> {
    match target {
        MATERIAL | BACKMATERIAL => Some(DEFMATERIAL),
        LIGHT0..=LIGHT7 => Some(DEFLIGHT),
        LMODEL => Some(DEFLMODEL),
        _ => None,
    }
}

fn grey(level: f32) -> [f32; 4] {
    [level, level, level, 1.0]
}

fn set_material(face: u32, property: u32, values: [f32; 4]) {
    // SAFETY: no property has more than four values.
    unsafe { gl::Materialfv(face, property, values.as_ptr()) };
}

fn set_light(light: u32, property: u32, values: [f32; 4]) {
    // SAFETY: no property has more than four values.
    unsafe { gl::Lightfv(light, property, values.as_ptr()) };
}

#[derive(Default)]
pub struct Lighting {
    /// The definition at each target that has one.
    bound: BTreeMap<i16, i16>,
    /// The property of the material that colour calls change.
    pub tracked: Option<u32>,
    pub ignores_color: bool,
}

impl Lighting {
    pub fn is_on(&self) -> bool {
        self.bound.contains_key(&MATERIAL) && self.bound.contains_key(&LMODEL)
    }

    fn front_faces(&self) -> u32 {
        if self.bound.contains_key(&BACKMATERIAL) { gl::FRONT } else { gl::FRONT_AND_BACK }
    }

    pub fn tint(&self, color: [f32; 4]) {
        if let Some(property) = self.tracked {
            set_material(self.front_faces(), property, color);
        }
    }
}

impl Graphics {
    pub fn bind(&mut self, target: i16, index: i16) {
        let Some(kind) = kind_of(target) else { return warn("lmbind: no such target") };
        let defined = index != 0 && self.tables.borrow().lighting.contains_key(&(kind, index));
        if defined {
            self.lighting.bound.insert(target, index);
            self.send_binding(target, kind, index, true);
        } else {
            self.lighting.bound.remove(&target);
        }
        match (kind, self.lighting.bound.get(&MATERIAL)) {
            (DEFLIGHT, _) => switch(gl::LIGHT0 + (target - LIGHT0) as u32, defined),
            (_, Some(&front)) if target == BACKMATERIAL && !defined => self.send_binding(MATERIAL, kind, front, false),
            _ => {}
        }
    }

    /// Makes a change to a definition take effect wherever it is bound.
    pub fn refresh(&self, kind: i16, index: i16, moved: bool) {
        for (&target, _) in
            self.lighting.bound.iter().filter(|&(&target, &own)| kind_of(target) == Some(kind) && own == index)
        {
            self.send_binding(target, kind, index, moved);
        }
    }

    fn send_binding(&self, target: i16, kind: i16, index: i16, moved: bool) {
        let tables = self.tables.borrow();
        let Some(definition) = tables.lighting.get(&(kind, index)) else { return };
        let get = |property, default| definition.get(&property).copied().unwrap_or(default);
        match kind {
            DEFMATERIAL => {
                let face = if target == BACKMATERIAL { gl::BACK } else { self.lighting.front_faces() };
                let ([red, green, blue, _], shininess) = (get(DIFFUSE, grey(0.8)), get(SHININESS, grey(0.0))[0]);
                set_material(face, gl::EMISSION, get(EMISSION, grey(0.0)));
                set_material(face, gl::AMBIENT, get(AMBIENT, grey(0.2)));
                set_material(face, gl::DIFFUSE, [red, green, blue, get(ALPHA, grey(1.0))[0]]);
                // A shininess of zero turns highlights off, where OpenGL would spread them everywhere.
                set_material(face, gl::SPECULAR, if shininess > 0.0 { get(SPECULAR, grey(0.0)) } else { grey(0.0) });
                gl::Materialf(face, gl::SHININESS, shininess.clamp(0.0, 128.0));
            }
            DEFLIGHT => {
                let (light, [exponent, spread, ..]) =
                    (gl::LIGHT0 + (target - LIGHT0) as u32, get(SPOTLIGHT, [0.0, 180.0, 0.0, 0.0]));
                set_light(light, gl::AMBIENT, get(AMBIENT, grey(0.0)));
                set_light(light, gl::DIFFUSE, get(LCOLOR, grey(1.0)));
                set_light(light, gl::SPECULAR, get(LCOLOR, grey(1.0)));
                gl::Lightf(light, gl::SPOT_EXPONENT, exponent.clamp(0.0, 128.0));
                gl::Lightf(light, gl::SPOT_CUTOFF, if spread > 90.0 { 180.0 } else { spread });
                if moved {
                    set_light(light, gl::POSITION, get(POSITION, [0.0, 0.0, 1.0, 0.0]));
                    set_light(light, gl::SPOT_DIRECTION, get(SPOTDIRECTION, [0.0, 0.0, -1.0, 0.0]));
                }
            }
            _ => {
                // SAFETY: the colour has four values.
                unsafe { gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, get(AMBIENT, grey(0.2)).as_ptr()) };
                gl::LightModelf(gl::LIGHT_MODEL_LOCAL_VIEWER, get(LOCALVIEWER, grey(0.0))[0]);
                gl::LightModelf(gl::LIGHT_MODEL_TWO_SIDE, get(TWOSIDE, grey(0.0))[0]);
                let [constant, linear, ..] = get(ATTENUATION, [1.0, 0.0, 0.0, 0.0]);
                for light in gl::LIGHT0..=gl::LIGHT7 {
                    gl::Lightf(light, gl::CONSTANT_ATTENUATION, constant);
                    gl::Lightf(light, gl::LINEAR_ATTENUATION, linear);
                    gl::Lightf(light, gl::QUADRATIC_ATTENUATION, get(ATTENUATION2, grey(0.0))[0]);
                }
            }
        }
    }
}
