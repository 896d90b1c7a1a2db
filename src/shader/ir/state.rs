//! The names of the context's state that programs can read.

/// Four floats of state. A `side` is 0 for the front and 1 for the back. Front ends keep every index in range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateVariable {
    Material {
        side: u8,
        property: MaterialProperty,
    },
    Light {
        light: u8,
        property: LightProperty,
    },
    LightModelAmbient,
    /// Emission plus ambient times the light model's ambient, with the diffuse alpha.
    SceneColor {
        side: u8,
    },
    /// The light's ambient, diffuse or specular colour times the material's, with the material's alpha.
    LightProduct {
        light: u8,
        side: u8,
        property: MaterialProperty,
    },
    /// `coord` runs over s, t, r and q.
    EyePlane {
        unit: u8,
        coord: u8,
    },
    ObjectPlane {
        unit: u8,
        coord: u8,
    },
    TextureEnvColor {
        unit: u8,
    },
    FogColor,
    /// Density, start, end and 1 / (end - start).
    FogParameters,
    ClipPlane(u8),
    /// Size, minimum, maximum and fade threshold.
    PointSize,
    /// Constant, linear, quadratic and 1.
    PointAttenuation,
    /// Near, far, far - near and 1.
    DepthRange,
    /// The factor of `GL_RESCALE_NORMAL`, four times.
    NormalScale,
    /// The height of the draw framebuffer in pixels, four times.
    TargetHeight,
    /// A column is a row of the transpose, so the columns of the normal matrix are rows of the modelview's inverse.
    MatrixRow {
        matrix: Matrix,
        form: MatrixForm,
        row: u8,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    /// The exponent, 0, 0 and 1.
    Shininess,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightProperty {
    Ambient,
    Diffuse,
    Specular,
    Position,
    /// Constant, linear and quadratic, then the spot exponent.
    Attenuation,
    /// The direction, then the cosine of the cutoff.
    SpotDirection,
    /// The angle in degrees, four times.
    SpotCutoff,
    /// The half-angle vector for a light and a viewer at infinity, then 1.
    HalfVector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Matrix {
    Modelview,
    Projection,
    ModelviewProjection,
    Texture(u8),
    Program(u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct MatrixForm {
    pub is_inverse: bool,
    pub is_transpose: bool,
}
