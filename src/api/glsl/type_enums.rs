//! The enums that stand for the types of GLSL (OpenGL 3.3, table 2.10).

use crate::gl::*;
use crate::image::texture::Target;
use crate::shader::glsl::{Numeric, SamplerType, ScalarType, Type};

pub fn type_enum(ty: &Type) -> GLenum {
    match *ty {
        Type::Numeric(matrix) if matrix.is_matrix() => matrix_enum(matrix),
        Type::Numeric(vector) => vector_enum(vector),
        Type::Sampler(sampler) => sampler_enum(sampler),
        // The linker takes structures, blocks and arrays apart.
        Type::Void | Type::Struct(_) | Type::Block(_) | Type::Array(..) => GL_NONE,
    }
}

fn vector_enum(vector: Numeric) -> GLenum {
    let by_size = match vector.scalar {
        ScalarType::Float => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        ScalarType::Int => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        ScalarType::Uint => [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
        ScalarType::Bool => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    };
    by_size[vector.rows - 1]
}

fn matrix_enum(matrix: Numeric) -> GLenum {
    const BY_COLUMNS_AND_ROWS: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    BY_COLUMNS_AND_ROWS[matrix.columns - 2][matrix.rows - 2]
}

fn sampler_enum(sampler: SamplerType) -> GLenum {
    if sampler.is_shadow {
        return shadow_sampler_enum(sampler.target);
    }
    let [float, signed, unsigned] = match sampler.target {
        Target::D1 => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D],
        Target::D2 => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D],
        Target::D3 => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D],
        Target::Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE],
        Target::Rectangle => [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT],
        Target::D1Array => [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY],
        Target::D2Array => [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY],
        Target::CubeArray => [
            GL_SAMPLER_CUBE_MAP_ARRAY_ARB,
            GL_INT_SAMPLER_CUBE_MAP_ARRAY_ARB,
            GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY_ARB,
        ],
        Target::Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER],
        Target::D2Multisample => {
            [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE]
        }
        Target::D2MultisampleArray => [
            GL_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
        ],
    };
    match sampler.scalar {
        ScalarType::Int => signed,
        ScalarType::Uint => unsigned,
        ScalarType::Float | ScalarType::Bool => float,
    }
}

fn shadow_sampler_enum(target: Target) -> GLenum {
    match target {
        Target::D1 => GL_SAMPLER_1D_SHADOW,
        Target::D2 => GL_SAMPLER_2D_SHADOW,
        Target::Cube => GL_SAMPLER_CUBE_SHADOW,
        Target::Rectangle => GL_SAMPLER_2D_RECT_SHADOW,
        Target::D1Array => GL_SAMPLER_1D_ARRAY_SHADOW,
        Target::D2Array => GL_SAMPLER_2D_ARRAY_SHADOW,
        Target::CubeArray => GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW_ARB,
        // These have no shadow samplers.
        Target::D3 | Target::Buffer | Target::D2Multisample | Target::D2MultisampleArray => GL_NONE,
    }
}
