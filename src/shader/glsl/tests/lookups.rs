//! Which lookup functions exist (GLSL 3.30, section 8.7), and where their arguments go.

use super::{EVERYTHING, ScalarType, Version, assert_fails, assert_succeeds, compile_any};
use crate::shader::glsl::builtin::{Lookup, LookupName};
use crate::shader::glsl::dialect::{Dialect, Extensions};
use crate::shader::glsl::types::Type;
use crate::shader::ir::{Builder, Level, LookupKind, Sample, Value};
use crate::shader::stage_kind::ShaderStage::{Fragment, Vertex};

const SAMPLERS: &str = "1D 2D 3D Cube 2DRect 1DArray 2DArray CubeArray Buffer 2DMS 2DMSArray \
    1DShadow 2DShadow CubeShadow 2DRectShadow 1DArrayShadow 2DArrayShadow CubeArrayShadow";

fn lookup(name: &str, sampler: &str) -> Option<Lookup> {
    let dialect = Dialect { extensions: Extensions::all(), ..EVERYTHING.dialect(Fragment, Version::V330) };
    let Some(Type::Sampler(sampler)) = Type::from_keyword(&format!("sampler{sampler}")) else { panic!("{sampler}") };
    LookupName::parse(name, dialect)?.for_sampler(sampler, dialect)
}

#[test]
fn each_function_takes_the_samplers_of_its_specification() {
    let projective = "1D 2D 3D 2DRect 1DShadow 2DShadow 2DRectShadow";
    let with_offsets = "1D 2D 3D 2DRect 1DArray 2DArray 1DShadow 2DShadow 2DRectShadow 1DArrayShadow 2DArrayShadow";
    let functions = [
        ("textureSize", SAMPLERS),
        ("texture", &SAMPLERS.replace("Buffer 2DMS 2DMSArray ", "")),
        ("textureGrad", &SAMPLERS.replace("Buffer 2DMS 2DMSArray ", "").replace(" CubeArrayShadow", "")),
        ("textureLod", "1D 2D 3D Cube 1DArray 2DArray CubeArray 1DShadow 2DShadow 1DArrayShadow"),
        ("textureOffset", with_offsets),
        ("textureGradOffset", with_offsets),
        ("textureLodOffset", "1D 2D 3D 1DArray 2DArray 1DShadow 2DShadow 1DArrayShadow"),
        ("textureProj", projective),
        ("textureProjOffset", projective),
        ("textureProjGrad", projective),
        ("textureProjGradOffset", projective),
        ("textureProjLod", "1D 2D 3D 1DShadow 2DShadow"),
        ("textureProjLodOffset", "1D 2D 3D 1DShadow 2DShadow"),
        ("texelFetch", "1D 2D 3D 2DRect 1DArray 2DArray Buffer 2DMS 2DMSArray"),
        ("texelFetchOffset", "1D 2D 3D 2DRect 1DArray 2DArray"),
        ("textureGather", "2D Cube 2DArray CubeArray"),
        ("textureGatherOffset", "2D 2DArray"),
        ("shadow2DArray", "2DArrayShadow"),
        ("textureSizeBuffer", "Buffer"),
        ("shadow", ""),
        ("textureGradARB", ""),
        ("textureSizeOffset", ""),
        ("texelFetchLod", ""),
        ("textureCubeArray", ""),
    ];
    for (name, expected) in functions {
        let taken: Vec<_> = SAMPLERS.split(' ').filter(|sampler| lookup(name, sampler).is_some()).collect();
        assert_eq!(taken.join(" "), expected, "{name}");
    }
}

#[test]
fn results_and_parameters_have_the_types_of_the_specification() {
    let cases = [
        ("sampler2DShadow", "float a = texture(s, vec3(0), 1)"),
        ("sampler2DShadow", "vec4 a = shadow2D(s, vec3(0))"),
        ("samplerCubeArrayShadow", "float a = texture(s, vec4(0), 0.5)"),
        ("usampler1D", "uvec4 a = textureProjGradOffset(s, vec4(1), 0, 0, 1)"),
        ("isampler2DMSArray", "ivec4 a = texelFetch(s, ivec3(0), 3)"),
        ("sampler2DRect", "vec4 a = texelFetchOffset(s, ivec2(0), ivec2(1))"),
        ("samplerCube", "ivec2 a = textureSize(s, 0)"),
        ("samplerCubeArray", "ivec3 a = textureSize(s, 0)"),
        ("samplerBuffer", "int a = textureSize(s)"),
    ];
    for (sampler, statement) in cases {
        assert_succeeds(compile_any(
            Fragment,
            format!("#version 330\n#extension all : warn\nuniform {sampler} s; {statement};"),
        ));
    }
    let in_vertex_shader =
        |call| compile_any(Vertex, format!("#version 330\nuniform sampler1D s; int i; vec4 a = {call};"));
    assert_fails(in_vertex_shader("texture(s, 0, 1)"), "no overload");
    assert_fails(in_vertex_shader("textureOffset(s, 0, i)"), "must be constant");
}

fn floats(numbers: &[f32]) -> Vec<Value> {
    numbers.iter().map(|&number| number.into()).collect()
}

fn integers(numbers: &[i32]) -> Vec<Value> {
    numbers.iter().map(|&number| number.into()).collect()
}

fn sample(name: &str, sampler: &str, arguments: Vec<Vec<Value>>) -> Sample {
    lookup(name, sampler).expect("a function").sample(&mut Builder::default(), arguments)
}

#[test]
fn arguments_go_to_their_places() {
    let projected =
        sample("textureProjOffset", "1DShadow", vec![floats(&[2., 9., 6., 2.]), integers(&[-3]), floats(&[5.])]);
    assert_eq!(projected.coords[..], floats(&[1., 0., 0.]));
    assert_eq!(projected.reference, 3.0.into());
    assert_eq!(projected.offset, [-3, 0, 0]);
    assert_eq!(projected.level, Level::Implicit(Some(5.0.into())));

    let layered = sample("texture", "CubeArrayShadow", vec![floats(&[1., 2., 3., 4.]), floats(&[5.])]);
    assert_eq!(layered.coords[..], floats(&[1., 2., 3.]));
    assert_eq!(layered.layer, 4.0.into());
    assert_eq!(layered.reference, 5.0.into());
    assert_eq!(layered.level, Level::Implicit(None));

    let bits = |integer| Value::from_bits(ScalarType::Float, integer);
    let fetched = sample("texelFetch", "2DMSArray", vec![integers(&[1, 2, 3]), integers(&[4])]);
    assert_eq!(fetched.kind, LookupKind::Fetch);
    assert_eq!(fetched.coords, [1, 2, 0].map(bits));
    assert_eq!(fetched.layer, bits(3));
    assert_eq!(fetched.level, Level::Explicit(bits(4)));
}
