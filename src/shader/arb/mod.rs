//! The front end for `ARB_vertex_program` and `ARB_fragment_program`. Their programs have no control flow, so
//! one pass reads the text and emits the IR.
//!
//! It is a recursive descent over the grammars of the two specifications (sections 2.14.2 and 3.11.2), which differ so
//! little that one [`parser::Parser`] serves both. The first fault ends it.

mod bindings;
mod declarations;
mod indirections;
mod instruction_set;
mod instructions;
mod operands;
mod options;
mod parameters;
mod parser;
mod results;
mod scanner;
mod symbols;
#[cfg(test)]
mod tests;

use super::exec::Shader;
use super::interface::TEXTURE_COORDS;
use std::sync::Arc;

/// The most environment parameters, and the most local ones.
pub const MAX_BANK_PARAMETERS: usize = 1024;

gl_enum! {
    pub enum Kind { Vertex = GL_VERTEX_PROGRAM_ARB, Fragment = GL_FRAGMENT_PROGRAM_ARB }
}

/// What the context offers, as far as program text can name it.
#[derive(Clone, Copy)]
pub struct Limits {
    pub lights: usize,
    pub clip_planes: usize,
    pub program_matrices: usize,
    pub texture_environments: usize,
    pub texture_images: usize,
    /// `ARB_fragment_coord_conventions`.
    pub has_coord_conventions: bool,
}

/// What a program uses up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Resources {
    pub instructions: usize,
    pub texture_instructions: usize,
    pub texture_indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

impl Resources {
    pub const MAX: Self = Self {
        instructions: 16384,
        texture_instructions: 16384,
        texture_indirections: 16384,
        temporaries: 1024,
        parameters: 4096,
        attributes: 8 + TEXTURE_COORDS,
        address_registers: 16,
    };
}

/// The two arrays of parameters that the application sets: the context's, and the program's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bank {
    Environment,
    Local,
}

/// A program that has been assembled and compiled.
pub struct Assembly {
    /// Its texture slots are units.
    pub shader: Arc<Shader>,
    /// What each four of the shader's uniform words must hold.
    pub uniforms: Vec<(Bank, usize)>,
    pub resources: Resources,
}

#[derive(Debug)]
pub struct Error {
    /// The offset in the text, or its length for a fault of the program as a whole.
    pub position: usize,
    pub message: String,
}

type Result<T = ()> = std::result::Result<T, Error>;

pub fn assemble(kind: Kind, text: &[u8], limits: Limits) -> Result<Assembly> {
    parser::Parser::new(kind, text, limits)?.program()
}
