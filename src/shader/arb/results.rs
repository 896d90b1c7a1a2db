//! What a program has written to its result registers, and how that becomes the outputs of the IR.

use super::options::Fog;
use super::symbols::ResultRegister;
use crate::shader::interface::{Input, Output, varying};
use crate::shader::ir::{Builder, StateVariable, Value};
use std::collections::BTreeMap;

/// The last value of each component that was written.
#[derive(Default)]
pub struct Results(BTreeMap<ResultRegister, [Option<Value>; 4]>);

impl Results {
    pub fn write(&mut self, register: ResultRegister, component: usize, value: Value) {
        self.0.entry(register).or_default()[component] = Some(value);
    }

    pub fn emit(self, b: &mut Builder, fog: Option<Fog>) {
        for (register, mut values) in self.0 {
            if let Some(fog) = fog
                && let ResultRegister::Color | ResultRegister::Data(_) = register
            {
                apply_fog(b, fog, &mut values[..3]);
            }
            for (component, value) in (0..4).zip(values) {
                if let Some(value) = value
                    && let Some(output) = output_of(register, component)
                {
                    b.output(output, value);
                }
            }
        }
    }
}

/// A scalar result lies in one component of its register, and the others go nowhere.
fn output_of(register: ResultRegister, component: u8) -> Option<Output> {
    const X: u8 = 0;
    const Z: u8 = 2;
    match (register, component) {
        (ResultRegister::Position, _) => Some(Output::Position(component)),
        (ResultRegister::PointSize, X) => Some(Output::PointSize),
        (ResultRegister::Fog, X) => Some(Output::Varying { slot: varying::FOG_COORD as u8 }),
        (ResultRegister::Varying(first), _) => Some(Output::Varying { slot: first + component }),
        (ResultRegister::Color, _) => Some(Output::FragColor(component)),
        (ResultRegister::Data(buffer), _) => Some(Output::FragData { buffer, component }),
        (ResultRegister::Depth, Z) => Some(Output::FragDepth),
        _ => None,
    }
}

/// A fog option blends the clamped colour as fixed function would (`ARB_fragment_program`, section 3.11.4.5.1).
fn apply_fog(b: &mut Builder, fog: Fog, color: &mut [Option<Value>]) {
    let factor = fog_factor(b, fog);
    let factor = b.clamp(factor, 0.0, 1.0);
    for (component, fog_color) in color.iter_mut().zip(b.state(StateVariable::FogColor)) {
        let clamped = b.clamp(component.unwrap_or(0.0.into()), 0.0, 1.0);
        *component = Some(b.mix(fog_color, clamped, factor));
    }
}

fn fog_factor(b: &mut Builder, fog: Fog) -> Value {
    let distance = b.input(Input::Varying { slot: varying::FOG_COORD as u8, centroid: false });
    let [density, _, end, scale] = b.state(StateVariable::FogParameters);
    if fog == Fog::Linear {
        let remaining = b.sub(end, distance);
        return b.mul(remaining, scale);
    }
    let mut thickness = b.mul(density, distance);
    if fog == Fog::Exp2 {
        thickness = b.mul(thickness, thickness);
    }
    let exponent = b.negate(thickness);
    b.exp(exponent)
}
