//! The names in `layout(..)` (GLSL 3.30, section 4.3.8). The checker says where each may stand.

use super::Parser;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::preprocess::{Token, TokenKind};
use crate::shader::glsl::qualifiers::{Layout, MatrixOrder, Packing, PrimitiveName};
use crate::shader::interface::{InputPrimitive, OutputPrimitive};

impl Parser<'_> {
    /// Reads what follows `layout`.
    pub(super) fn layout(&mut self, layout: &mut Layout) -> Result {
        self.expect("(")?;
        loop {
            if self.peek().kind != TokenKind::Word {
                return self.unexpected("a layout qualifier");
            }
            self.layout_qualifier(layout)?;
            if !self.take(",") {
                return self.expect(")");
            }
        }
    }

    fn layout_qualifier(&mut self, layout: &mut Layout) -> Result {
        let dialect = self.dialect_at(self.peek());
        let name = self.advance();
        let word =
            if dialect.has(Feature::CaselessLayouts) { name.text.to_ascii_lowercase() } else { name.text.into() };
        let has_blocks = dialect.has(Feature::UniformBlocks);
        let has_conventions = dialect.has(Feature::FragCoordConventions);
        match &*word {
            "location" if dialect.has(Feature::ExplicitLocations) => self.layout_number(name, &mut layout.location)?,
            "index" if dialect.has(Feature::SecondColors) => self.layout_number(name, &mut layout.index)?,
            "binding" if dialect.has(Feature::Bindings) => self.layout_number(name, &mut layout.binding)?,
            "max_vertices" if dialect.has(Feature::Primitives) => self.layout_number(name, &mut layout.max_vertices)?,
            // Each of these overrides an earlier one of its kind.
            "shared" if has_blocks => layout.packing = Some(Packing::Shared),
            "packed" if has_blocks => layout.packing = Some(Packing::Packed),
            "std140" if has_blocks => layout.packing = Some(Packing::Std140),
            "column_major" if has_blocks => layout.matrix_order = Some(MatrixOrder::ColumnMajor),
            "row_major" if has_blocks => layout.matrix_order = Some(MatrixOrder::RowMajor),
            "origin_upper_left" if has_conventions => layout.frag_coord.is_origin_upper_left = true,
            "pixel_center_integer" if has_conventions => layout.frag_coord.is_pixel_center_integer = true,
            word if dialect.has(Feature::Primitives)
                && let Some(primitive) = primitive_named(word) =>
            {
                let is_repeated = layout.primitive == Some(primitive) && dialect.has(Feature::FreeQualifierOrder);
                ensure!(layout.primitive.is_none() || is_repeated, name.at, "`layout` can name only one primitive");
                layout.primitive = Some(primitive);
            }
            _ => fail!(name.at, "layout qualifier `{}` is not supported in this shader", name.text),
        }
        Ok(())
    }

    /// Reads the `= 1` after a name.
    fn layout_number(&mut self, name: Token, field: &mut Option<u32>) -> Result {
        let can_set = field.is_none() || self.has(Feature::FreeQualifierOrder);
        ensure!(can_set, name.at, "layout qualifier `{}` is repeated", name.text);
        self.expect("=")?;
        let token = self.peek();
        let number = token.integer().or_else(|| token.unsigned_integer());
        let Some(number) = number.and_then(|number| i32::try_from(number).ok()) else {
            return self.unexpected("an integer that is not negative");
        };
        self.advance();
        *field = Some(number.cast_unsigned());
        Ok(())
    }
}

fn primitive_named(word: &str) -> Option<PrimitiveName> {
    let input = |primitive| PrimitiveName { input: Some(primitive), output: None };
    let output = |primitive| PrimitiveName { input: None, output: Some(primitive) };
    Some(match word {
        "points" => PrimitiveName { input: Some(InputPrimitive::Points), output: Some(OutputPrimitive::Points) },
        "lines" => input(InputPrimitive::Lines),
        "lines_adjacency" => input(InputPrimitive::LinesAdjacency),
        "triangles" => input(InputPrimitive::Triangles),
        "triangles_adjacency" => input(InputPrimitive::TrianglesAdjacency),
        "line_strip" => output(OutputPrimitive::LineStrip),
        "triangle_strip" => output(OutputPrimitive::TriangleStrip),
        _ => return None,
    })
}
