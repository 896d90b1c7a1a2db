//! The names of what a program reads from and writes to the pipeline: `vertex.*`, `fragment.*` and `result.*`.

use super::parser::Parser;
use super::symbols::{Attribute, ResultRegister};
use super::{Kind, Result};
use crate::shader::interface::{DRAW_BUFFERS, GENERIC_ATTRIBUTES, TEXTURE_COORDS, attribute, varying};

const SIDES: &[(&str, u8)] = &[("front", 0), ("back", 1)];

impl<'a> Parser<'a> {
    /// The word with which this kind of program begins an attribute.
    pub fn attribute_root(&self) -> &'static str {
        if self.kind == Kind::Vertex { "vertex" } else { "fragment" }
    }

    pub fn next_member(&mut self) -> Result<&'a str> {
        self.scanner.expect(".")?;
        self.scanner.word("a member")
    }

    pub fn no_such_member<T>(&self) -> Result<T> {
        self.scanner.fail("this kind of program has no such binding")
    }

    /// 0 for the front, which is the default, and 1 for the back.
    pub fn side(&mut self) -> u8 {
        self.scanner.member(SIDES).unwrap_or(0)
    }

    fn is_secondary(&mut self) -> bool {
        self.scanner.member(&[("primary", false), ("secondary", true)]) == Some(true)
    }

    fn color_slot(&mut self) -> u8 {
        let slot = if self.is_secondary() { varying::SECONDARY_COLOR } else { varying::COLOR };
        slot as u8
    }

    pub fn coordinate_set(&mut self) -> Result<u8> {
        self.scanner.optional_index(TEXTURE_COORDS)
    }

    /// The first varying slot of a set of texture coordinates.
    fn coordinate_slot(&mut self) -> Result<u8> {
        Ok(varying::TEX_COORD as u8 + 4 * self.coordinate_set()?)
    }

    pub fn attribute(&mut self) -> Result<Attribute> {
        self.scanner.expect(self.attribute_root())?;
        let conventional = |slot: usize| Attribute::Conventional(slot as u8);
        let attribute = match (self.kind, self.next_member()?) {
            (Kind::Vertex, "position") => conventional(attribute::POSITION),
            (Kind::Vertex, "normal") => conventional(attribute::NORMAL),
            (Kind::Vertex, "color") if self.is_secondary() => conventional(attribute::SECONDARY_COLOR),
            (Kind::Vertex, "color") => conventional(attribute::COLOR),
            (Kind::Vertex, "fogcoord") => conventional(attribute::FOG_COORD),
            (Kind::Vertex, "texcoord") => conventional(attribute::TEX_COORD + usize::from(self.coordinate_set()?)),
            (Kind::Vertex, "attrib") => Attribute::Generic(self.scanner.index(GENERIC_ATTRIBUTES)?),
            (Kind::Fragment, "color") => Attribute::Varying(self.color_slot()),
            (Kind::Fragment, "texcoord") => Attribute::Varying(self.coordinate_slot()?),
            (Kind::Fragment, "fogcoord") => Attribute::FragmentFog,
            (Kind::Fragment, "position") => Attribute::FragmentPosition,
            _ => return self.no_such_member(),
        };
        // ARB_vertex_program, section 2.14.3.1.
        let is_aliased = match attribute {
            Attribute::Conventional(index) => self.bound_attributes.contains(&Attribute::Generic(index)),
            Attribute::Generic(index) => self.bound_attributes.contains(&Attribute::Conventional(index)),
            _ => false,
        };
        self.scanner.check(!is_aliased, "a conventional attribute and its generic alias are both bound")?;
        self.bound_attributes.insert(attribute);
        Ok(attribute)
    }

    pub fn result_register(&mut self) -> Result<ResultRegister> {
        self.scanner.expect("result")?;
        Ok(match (self.kind, self.next_member()?) {
            (Kind::Vertex, "position") if !self.options.is_position_invariant => ResultRegister::Position,
            (Kind::Vertex, "pointsize") => ResultRegister::PointSize,
            (Kind::Vertex, "fogcoord") => ResultRegister::Fog,
            (Kind::Vertex, "color") => ResultRegister::Varying(self.side() * varying::BACK as u8 + self.color_slot()),
            (Kind::Vertex, "texcoord") => ResultRegister::Varying(self.coordinate_slot()?),
            (Kind::Fragment, "color") if self.options.has_draw_buffers => {
                ResultRegister::Data(self.scanner.optional_index(DRAW_BUFFERS)?)
            }
            (Kind::Fragment, "color") => ResultRegister::Color,
            (Kind::Fragment, "depth") => ResultRegister::Depth,
            _ => return self.no_such_member(),
        })
    }
}
