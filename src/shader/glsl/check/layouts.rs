//! Which names in `layout(..)` suit which declarations (GLSL 3.30, section 4.3.8), and what they say of the inputs of
//! a geometry shader.

use super::Checker;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::Feature;
use crate::shader::glsl::limits;
use crate::shader::glsl::qualifiers::{GeometryQualifiers, Layout, Qualifiers, Storage};
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::Variable;

/// Variables.
impl Checker<'_> {
    /// See also GLSL 4.20, section 4.4.4. The linker checks the range of a location.
    pub(super) fn check_layout(&self, Variable { name, ty, qualifiers, .. }: &Variable) -> Result {
        let at = self.at;
        let Layout { location, index, binding, .. } = qualifiers.layout;
        self.check_only(qualifiers.layout, Layout { location, index, binding, ..Layout::default() }, name)?;
        let is_output = qualifiers.storage == Storage::FragmentOutput;
        let is_uniform = qualifiers.storage == Storage::Uniform;
        if location.is_some() && !(is_uniform && self.dialect.has(Feature::UniformLocations)) {
            let can_have_location = is_output || qualifiers.storage == Storage::Attribute;
            ensure!(can_have_location, at, "only a vertex input or a fragment output can have a `location`");
        }
        if let Some(index) = index {
            ensure!(is_output, at, "only a fragment output can have an `index`");
            ensure!(location.is_some(), at, "`{name}` has an `index` but no `location`");
            ensure!(index <= 1, at, "the `index` of `{name}` must be 0 or 1");
        }
        if let Some(binding) = binding {
            let is_sampler = matches!(ty.without_array(), Type::Sampler(_));
            ensure!(is_sampler, at, "only a sampler or a uniform block can have a `binding`");
            let limit = limits::COMBINED_SAMPLERS;
            ensure!(binding as usize + ty.words() <= limit, at, "`{name}` does not fit in the {limit} texture units");
        }
        Ok(())
    }

    /// `allowed` has those parts of `layout` that the declaration of `name` can have.
    pub(super) fn check_only(&self, layout: Layout, allowed: Layout, name: &str) -> Result {
        ensure!(layout == allowed, self.at, "the `layout` has a qualifier that does not apply to `{name}`");
        Ok(())
    }
}

/// Declarations without a variable.
impl Checker<'_> {
    /// `layout(std140) uniform;`, `layout(lines) in;` and `layout(points, max_vertices = 1) out;`.
    pub fn set_default_layout(&mut self, qualifiers: Qualifiers) -> Result {
        let Qualifiers { storage, layout, .. } = qualifiers;
        ensure!(self.symbols.is_global_scope(), self.at, "`layout` must be outside all functions");
        ensure!(qualifiers == Qualifiers { layout, ..storage.into() }, self.at, "the qualifiers need a variable");
        let Layout { packing, matrix_order, primitive, max_vertices, .. } = layout;
        match storage {
            Storage::Uniform => {
                self.check_only(layout, Layout { packing, matrix_order, ..Layout::default() }, "uniform")?;
                let default = &mut self.default_block_layout;
                default.packing = packing.or(default.packing);
                default.matrix_order = matrix_order.or(default.matrix_order);
                Ok(())
            }
            Storage::VaryingIn if self.dialect.has(Feature::Primitives) => {
                let primitive = primitive.filter(|primitive| primitive.input.is_some());
                self.check_only(layout, Layout { primitive, ..Layout::default() }, "in")?;
                let input = primitive.and_then(|primitive| primitive.input);
                self.note_geometry(GeometryQualifiers { input, ..GeometryQualifiers::default() })
            }
            Storage::VaryingOut if self.dialect.has(Feature::Primitives) => {
                let primitive = primitive.filter(|primitive| primitive.output.is_some());
                self.check_only(layout, Layout { primitive, max_vertices, ..Layout::default() }, "out")?;
                let limit = limits::EMITTED_VERTICES;
                ensure!(max_vertices.unwrap_or(0) as usize <= limit, self.at, "`max_vertices` is more than {limit}");
                let output = primitive.and_then(|primitive| primitive.output);
                self.note_geometry(GeometryQualifiers { input: None, output, max_vertices })
            }
            _ => fail!(self.at, "`layout` needs a variable"),
        }
    }

    fn note_geometry(&mut self, new: GeometryQualifiers) -> Result {
        let earlier = self.unit.geometry;
        let Some(joined) = earlier.joined_with(new) else { fail!(self.at, "the `layout` contradicts an earlier one") };
        self.unit.geometry = joined;
        if let Some(primitive) = new.input
            && earlier.input.is_none()
        {
            for input in self.unit.variables.iter_mut().filter(|variable| variable.is_array_of_vertices()) {
                input.fit_to_primitive(primitive.vertices(), Some(self.at))?;
            }
        }
        Ok(())
    }

    /// The inputs of a geometry shader are arrays of one size, which is the primitive's (GLSL 1.50, section 4.3.8.1).
    pub(super) fn size_geometry_input(&mut self, variable: &mut Variable) -> Result {
        if !self.dialect.has(Feature::Primitives) || !variable.is_array_of_vertices() {
            return Ok(());
        }
        let name = &variable.name;
        ensure!(variable.ty.is_array(), self.at, "`{name}` is an input of a geometry shader, so it must be an array");
        if let Some(length) = variable.ty.array_length() {
            let first = *self.input_length.get_or_insert(length);
            ensure!(length == first, self.at, "`{name}` has {length} elements, and an earlier input has {first}");
        }
        match self.unit.geometry.input {
            Some(primitive) => variable.fit_to_primitive(primitive.vertices(), Some(self.at)),
            None => Ok(()),
        }
    }
}
