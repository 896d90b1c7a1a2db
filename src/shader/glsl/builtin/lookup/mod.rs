//! The texture lookup functions (section 8.7 of GLSL 1.20 and of 3.30, and the extensions): their parameters, and the
//! IR of a call.
//!
//! The parameters always come in this order: the sampler, the coordinates, the reference if the coordinates have no
//! room for it, the level or the sample or the two gradients, the offset, and the bias.

mod names;

pub use names::LookupName;

use super::signature::Signature;
use crate::shader::glsl::sampler::SamplerType;
use crate::shader::glsl::types::{MAX_COMPONENTS, ScalarType, Type};
use crate::shader::ir::{Builder, Level, LookupKind, Sample, Target, Texture, Value};

const ZERO: Value = Value::from_bits(ScalarType::Float, 0);

/// Where the level of detail of a filtering lookup comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LodMode {
    /// From derivatives, with an optional bias.
    Implicit,
    /// Zero, which is what a plain lookup means in a stage without derivatives.
    Base,
    /// `Lod`.
    Explicit,
    /// `Grad`.
    Gradients,
}

/// A lookup function for one type of sampler.
#[derive(Clone, Copy)]
pub struct Lookup {
    pub sampler: SamplerType,
    kind: LookupKind,
    /// Whether the last coordinate divides the others.
    is_projective: bool,
    lod_mode: LodMode,
    has_offset: bool,
    /// Whether it has a name from before GLSL 1.30.
    names_target: bool,
}

/// Types.
impl Lookup {
    /// How many coordinates there are, with the layer and the reference but without the divisor.
    fn coordinate_count(self) -> usize {
        let sampler = self.sampler;
        let count = if sampler.is_array() { sampler.dimensions() + 1 } else { sampler.dimensions() };
        // The reference comes last, and is the third at the earliest.
        if sampler.is_shadow { (count + 1).clamp(3, MAX_COMPONENTS) } else { count }
    }

    fn has_separate_reference(self) -> bool {
        self.sampler.is_shadow && self.sampler.target == Target::CubeArray
    }

    fn can_have_bias(self) -> bool {
        let sampler = self.sampler;
        let is_crowded = sampler.is_shadow && matches!(sampler.target, Target::D2Array | Target::CubeArray);
        self.kind == LookupKind::Filter && self.lod_mode == LodMode::Implicit && sampler.has_mipmaps() && !is_crowded
    }

    fn result(self) -> Type {
        let sampler = self.sampler;
        if self.kind == LookupKind::Size {
            let extents = if sampler.is_cube() { 2 } else { sampler.dimensions() };
            return Type::vector(ScalarType::Int, if sampler.is_array() { extents + 1 } else { extents });
        }
        if sampler.is_shadow && !self.names_target { Type::FLOAT } else { Type::vector(sampler.scalar, 4) }
    }

    /// Those that stand between the coordinates and the offset.
    fn middle_parameters(self) -> Vec<Type> {
        match self.kind {
            LookupKind::Fetch if self.sampler.has_mipmaps() || self.sampler.is_multisample() => vec![Type::INT],
            LookupKind::Filter if self.lod_mode == LodMode::Gradients => {
                vec![Type::floats(self.sampler.dimensions()); 2]
            }
            LookupKind::Filter if self.lod_mode == LodMode::Explicit || self.has_separate_reference() => {
                vec![Type::FLOAT]
            }
            _ => Vec::new(),
        }
    }

    /// Which argument is the offset, which must be constant.
    pub fn offset_position(self) -> Option<usize> {
        const SAMPLER_AND_COORDINATES: usize = 2;
        self.has_offset.then(|| SAMPLER_AND_COORDINATES + self.middle_parameters().len())
    }

    pub fn signatures(self) -> Vec<Signature> {
        let lists = if self.kind == LookupKind::Size { self.size_parameters() } else { self.texel_parameters() };
        let signature = |list: Vec<Type>| {
            let parameters = [vec![Type::Sampler(self.sampler)], list].concat();
            Signature { result: self.result(), parameters }
        };
        lists.into_iter().map(signature).collect()
    }

    /// The lists of parameters after the sampler.
    fn size_parameters(self) -> Vec<Vec<Type>> {
        if self.sampler.has_mipmaps() {
            vec![vec![Type::INT]]
        } else if self.names_target && self.sampler.target == Target::Rectangle {
            // `EXT_gpu_shader4` gives `textureSize2DRect` a level, and Mesa does not.
            vec![vec![Type::INT], Vec::new()]
        } else {
            vec![Vec::new()]
        }
    }

    fn texel_parameters(self) -> Vec<Vec<Type>> {
        let count = self.coordinate_count();
        // The divisor follows the coordinates, or is the last component of a `vec4`.
        let coordinate_sizes: &[usize] = if self.is_projective { &[count + 1, MAX_COMPONENTS] } else { &[count] };
        let scalar = if self.kind == LookupKind::Fetch { ScalarType::Int } else { ScalarType::Float };
        let mut lists = Vec::new();
        for &size in coordinate_sizes {
            let mut list = vec![Type::vector(scalar, size)];
            list.extend(self.middle_parameters());
            if self.has_offset {
                list.push(Type::vector(ScalarType::Int, self.sampler.dimensions()));
            }
            if self.can_have_bias() {
                lists.push([&list[..], &[Type::FLOAT]].concat());
            }
            lists.push(list);
        }
        lists
    }
}

/// The IR.
impl Lookup {
    /// Takes the words of each argument after the sampler. The texture's slot is left for the caller to fill in.
    pub fn sample(self, b: &mut Builder, mut arguments: Vec<Vec<Value>>) -> Sample {
        let offset = match self.offset_position() {
            Some(position) => offset_from(&arguments.remove(position - 1)),
            None => [0; 3],
        };
        for word in arguments.iter_mut().flatten() {
            *word = b.bit_cast(*word, ScalarType::Float);
        }
        let texture = Texture { slot: 0, target: self.sampler.target };
        let plain = Sample { kind: self.kind, offset, ..Sample::plain(texture, [ZERO; 3], Level::Explicit(ZERO)) };
        if self.kind == LookupKind::Size {
            let has_level = self.sampler.has_mipmaps();
            return if has_level { Sample { level: Level::Explicit(arguments[0][0]), ..plain } } else { plain };
        }

        let given = self.projected(b, &arguments[0]);
        let mut rest = &arguments[1..];
        let dimensions = self.sampler.dimensions();
        let mut sample = Sample { coords: pad_with_zeros(&given[..dimensions]), ..plain };
        if self.sampler.is_array() {
            sample.layer = given[dimensions];
        }
        if self.has_separate_reference() {
            sample.reference = rest[0][0];
            rest = &rest[1..];
        } else if self.sampler.is_shadow {
            sample.reference = given[given.len() - 1];
        }
        Sample { level: self.level(rest), ..sample }
    }

    /// The coordinates, divided by the last one if the function asks for that.
    fn projected(self, b: &mut Builder, given: &[Value]) -> Vec<Value> {
        let coords = &given[..self.coordinate_count()];
        if !self.is_projective {
            return coords.to_vec();
        }
        let divisor = given[given.len() - 1];
        coords.iter().map(|&coord| b.div(coord, divisor)).collect()
    }

    /// Takes the arguments that give the level, the sample, the gradients or the bias.
    fn level(self, arguments: &[Vec<Value>]) -> Level {
        let number = arguments.first().map(|words| words[0]);
        match self.lod_mode {
            LodMode::Implicit if self.kind == LookupKind::Filter => Level::Implicit(number),
            LodMode::Gradients => Level::Gradients(pad_with_zeros(&arguments[0]), pad_with_zeros(&arguments[1])),
            _ => Level::Explicit(number.unwrap_or(ZERO)),
        }
    }

    /// The words of the call's value, from the four that the IR gives.
    pub fn value(self, b: &mut Builder, texel: &[Value]) -> Vec<Value> {
        let result = self.result().numeric().expect("a lookup gives a scalar or a vector");
        texel[..result.rows].iter().map(|&word| b.bit_cast(word, result.scalar)).collect()
    }
}

/// What an offset beyond the stated limits does is undefined.
fn offset_from(constants: &[Value]) -> [i8; 3] {
    let mut offset = [0; 3];
    for (texels, constant) in offset.iter_mut().zip(constants) {
        let wanted = constant.bits().expect("the checker allows only constant offsets").cast_signed();
        *texels = wanted.clamp(i8::MIN.into(), i8::MAX.into()) as i8;
    }
    offset
}

fn pad_with_zeros(words: &[Value]) -> [Value; 3] {
    let mut padded = [ZERO; 3];
    padded[..words.len()].copy_from_slice(words);
    padded
}
