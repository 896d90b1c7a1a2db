//! How Rust spells the types and parameters of OpenGL.

use crate::Parameter;

/// Each type of OpenGL that PlaneGL passes, with the Rust type that it stands for.
const TYPES: &[(&str, &str)] = &[
    ("GLvoid", "std::ffi::c_void"),
    ("GLenum", "u32"),
    ("GLbitfield", "u32"),
    ("GLboolean", "u8"),
    ("GLchar", "std::ffi::c_char"),
    ("GLcharARB", "std::ffi::c_char"),
    ("GLbyte", "i8"),
    ("GLubyte", "u8"),
    ("GLshort", "i16"),
    ("GLushort", "u16"),
    ("GLint", "i32"),
    ("GLuint", "u32"),
    ("GLhandleARB", "u32"),
    ("GLsizei", "i32"),
    ("GLint64", "i64"),
    ("GLuint64", "u64"),
    ("GLfloat", "f32"),
    ("GLclampf", "f32"),
    ("GLdouble", "f64"),
    ("GLclampx", "GLfixed"),
    ("GLintptr", "isize"),
    ("GLintptrARB", "isize"),
    ("GLsizeiptr", "isize"),
    ("GLsizeiptrARB", "isize"),
    ("GLsync", "*mut std::ffi::c_void"),
    ("GLeglImageOES", "*mut std::ffi::c_void"),
    ("GLDEBUGPROC", DEBUG_CALLBACK),
    ("GLDEBUGPROCARB", DEBUG_CALLBACK),
    ("GLDEBUGPROCKHR", DEBUG_CALLBACK),
];

const DEBUG_CALLBACK: &str =
    "Option<unsafe extern \"C\" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const GLvoid)>";

/// A type of its own, so that it is not taken for an integer.
const FIXED_POINT: &str = "#[derive(Clone, Copy)]\n#[repr(transparent)]\npub struct GLfixed(pub i32);\n";

/// The source of each type of OpenGL.
pub fn type_aliases() -> String {
    let aliases: String = TYPES.iter().map(|(name, rust_type)| format!("pub type {name} = {rust_type};\n")).collect();
    aliases + FIXED_POINT
}

/// What a type of OpenGL stands for: `u32` for `GLenum`.
pub fn underlying_type(name: &str) -> Option<&'static str> {
    TYPES.iter().find(|(known, _)| *known == name).map(|(_, rust_type)| *rust_type)
}

/// A C type without its pointers: `GLfloat` for `const GLfloat *`.
pub fn base_type(c_type: &str) -> &str {
    match c_type.trim_start_matches("const ").split([' ', '*']).next() {
        Some("void") | None => "GLvoid",
        Some(base) => base,
    }
}

/// A C type in Rust: `*const GLfloat` for `const GLfloat *`.
pub fn spell_type(c_type: &str) -> String {
    let base = base_type(c_type);
    let inner = if c_type.starts_with("const") { "*const" } else { "*mut" };
    match c_type.matches('*').count() {
        0 => base.to_owned(),
        1 => format!("{inner} {base}"),
        _ if c_type.ends_with("const*") => format!("*const {inner} {base}"),
        _ => format!("*mut {inner} {base}"),
    }
}

impl Parameter {
    pub fn is_pointer(&self) -> bool {
        self.c_type.contains('*')
    }

    /// Whether it is a fixed-point number, or points to some.
    pub fn is_fixed_point(&self) -> bool {
        matches!(base_type(&self.c_type), "GLfixed" | "GLclampx")
    }

    /// Its name, with an underscore after a keyword.
    pub fn rust_name(&self) -> String {
        match self.name.as_str() {
            "type" | "ref" => format!("{}_", self.name),
            name => name.to_owned(),
        }
    }
}

/// A parameter list, without its parentheses.
pub fn spell_parameters(parameters: &[Parameter]) -> String {
    let declare = |parameter: &Parameter| format!("{}: {}", parameter.rust_name(), spell_type(&parameter.c_type));
    parameters.iter().map(declare).collect::<Vec<_>>().join(", ")
}
