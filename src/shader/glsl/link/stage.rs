//! Joins the shaders of one stage, which share their global variables and their functions (section 4.2).

use super::functions::{Definition, Functions};
use super::globals::{check_initializers, check_precision, common_type, merge};
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::dialect::{Dialect, Feature};
use crate::shader::glsl::qualifiers::{GeometryQualifiers, Storage};
use crate::shader::glsl::source::CUT_SHORT_REMARK;
use crate::shader::glsl::tree::TranslationUnit;
use crate::shader::glsl::types::Type;
use crate::shader::glsl::variable::{Builtin, Variable, conflicting_color_outputs, is_written};
use crate::shader::interface::{CLIP_DISTANCES, GeometryLayout};
use crate::shader::stage_kind::ShaderStage;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Tells the global variables of a stage apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct GlobalKey<'a> {
    name: &'a str,
    /// Only for a name that is or starts with that of a block, since each storage can have a block of one name.
    storage: Option<Storage>,
}

impl<'a> GlobalKey<'a> {
    fn of(variable: &'a Variable) -> Self {
        let has_instance = variable.block.as_ref().is_some_and(|block| block.has_instance_name);
        let has_block_name = has_instance || variable.ty.block().is_some();
        Self { name: &variable.name, storage: has_block_name.then_some(variable.storage()) }
    }
}

pub struct LinkedStage<'a> {
    pub stage: ShaderStage,
    /// There is at least one.
    pub units: Vec<&'a TranslationUnit>,
    /// Each global variable but the constants, with all that its declarations say of it.
    pub globals: Vec<Variable>,
    global_indices: FxHashMap<GlobalKey<'a>, usize>,
    pub functions: Functions<'a>,
    /// That of a geometry shader, as yet without its `vertex_words`.
    pub geometry: Option<GeometryLayout>,
}

impl<'a> LinkedStage<'a> {
    /// Joins those of a program's shaders that belong to a stage, if there are any.
    pub fn link(stage: ShaderStage, all_units: &'a [Arc<TranslationUnit>]) -> Result<Option<Self>> {
        let mut linked = Self {
            stage,
            units: Vec::new(),
            globals: Vec::new(),
            global_indices: FxHashMap::default(),
            functions: Functions::default(),
            geometry: None,
        };
        for unit in all_units.iter().filter(|unit| unit.dialect.stage == stage) {
            linked.add_globals(unit)?;
            linked.functions.add(unit, linked.units.len())?;
            linked.units.push(unit);
        }
        if linked.units.is_empty() {
            return Ok(None);
        }
        linked.check_constants()?;
        linked.main()?;
        linked.functions.check_recursion(&linked.units)?;
        linked.check_outputs(all_units)?;
        linked.check_distances()?;
        if stage == ShaderStage::Geometry {
            linked.settle_geometry()?;
        }
        Ok(Some(linked))
    }

    /// That of the shader with the latest version.
    pub fn dialect(&self) -> Dialect {
        self.units.iter().map(|unit| unit.dialect).fold(self.units[0].dialect, Dialect::later)
    }

    pub fn main(&self) -> Result<Definition<'a>> {
        if let Some(main) = self.functions.main() {
            return Ok(main);
        }
        let stage = self.stage;
        if self.units.iter().any(|unit| unit.may_be_cut_short) {
            fail!(None, "the {stage} shader has no `main`: {CUT_SHORT_REMARK}");
        }
        fail!(None, "the {stage} shader has no `main`")
    }
}

/// Finding global variables.
impl LinkedStage<'_> {
    /// Finds the variable that a declaration in any shader means.
    pub fn global_index(&self, declaration: &Variable) -> Option<usize> {
        self.global_indices.get(&GlobalKey::of(declaration)).copied()
    }

    fn find(&self, name: &str, storage: Option<Storage>) -> Option<&Variable> {
        self.global_indices.get(&GlobalKey { name, storage }).map(|&index| &self.globals[index])
    }

    /// Finds a variable that a shader can name without an instance.
    pub fn global(&self, name: &str) -> Option<&Variable> {
        self.find(name, None)
    }

    pub fn block(&self, name: &str, storage: Storage) -> Option<&Variable> {
        self.find(name, Some(storage))
    }

    /// Those of a block that a shader has declared, in order.
    pub fn members(&self, variable: &Variable) -> Vec<&Variable> {
        let Some(block) = variable.ty.block() else { return Vec::new() };
        let storage = block.has_instance_name.then_some(variable.storage());
        block.members.iter().filter_map(|member| self.find(&block.variable_name(member), storage)).collect()
    }

    /// The type of all the words of a variable. A member of an array of blocks is an array itself, with an element for
    /// each block.
    pub fn stored_type(&self, variable: &Variable) -> Type {
        let block = variable.block.as_ref().and_then(|block| self.block(&block.name, variable.storage()));
        match block.and_then(|block| block.sized_type().array_length()) {
            Some(length) => variable.sized_type().array(Some(length)),
            None => variable.sized_type(),
        }
    }
}

/// Joining and checking.
impl<'a> LinkedStage<'a> {
    fn add_globals(&mut self, unit: &'a TranslationUnit) -> Result {
        for variable in &unit.variables {
            // The checker has put each constant's value in place of its uses.
            if !variable.is_global || variable.storage() == Storage::Const {
                continue;
            }
            if let Some(index) = self.global_index(variable) {
                merge(&mut self.globals[index], variable)?;
            } else {
                self.global_indices.insert(GlobalKey::of(variable), self.globals.len());
                self.globals.push(variable.clone());
            }
        }
        Ok(())
    }

    /// Constants have global names too, so they must agree with each other and with any variable of their name.
    fn check_constants(&self) -> Result {
        let mut first_declarations = FxHashMap::default();
        for variable in self.units.iter().flat_map(|unit| &unit.variables) {
            if !variable.is_global || variable.storage() != Storage::Const {
                continue;
            }
            let earlier = first_declarations.get(&variable.name).copied();
            if let Some(other) = earlier.or_else(|| self.global(&variable.name)) {
                common_type(other, variable)?;
                check_initializers(other, variable)?;
            }
            first_declarations.entry(&variable.name).or_insert(variable);
        }
        Ok(())
    }

    /// Sections 7.1 and 7.2.
    fn check_outputs(&self, all_units: &[Arc<TranslationUnit>]) -> Result {
        let needs_position = all_units.iter().all(|unit| unit.dialect.has(Feature::PositionMustBeWritten));
        if self.stage == ShaderStage::Vertex && needs_position {
            let has_position = is_written(&self.globals, Builtin::Position);
            ensure!(has_position, None, "the vertex shader does not write `gl_Position`");
        }
        if let Some(outputs) = conflicting_color_outputs(&self.globals) {
            fail!(None, "the fragment shader writes both {outputs}");
        }
        Ok(())
    }

    /// GLSL 1.30, section 7.1, and `ARB_cull_distance`.
    fn check_distances(&self) -> Result {
        let stage = self.stage;
        let has_clip_vertex = is_written(&self.globals, Builtin::ClipVertex);
        let mut count = 0;
        for name in ["gl_ClipDistance", "gl_CullDistance"] {
            let Some(distances) = self.global(name) else { continue };
            let writes_both = has_clip_vertex && distances.is_written;
            ensure!(!writes_both, None, "the {stage} shader writes both `gl_ClipVertex` and `{name}`");
            count += distances.ty.array_length().unwrap_or(distances.length_needed);
        }
        let limit = CLIP_DISTANCES;
        ensure!(count <= limit, None, "the {stage} shader has more than {limit} clip and cull distances");
        Ok(())
    }

    /// Some shader must declare each part of the layout, and all must agree (GLSL 1.50, section 4.3.8).
    fn settle_geometry(&mut self) -> Result {
        let mut declared = self.units.iter().map(|unit| unit.geometry);
        let Some(joined) = declared.try_fold(GeometryQualifiers::default(), GeometryQualifiers::joined_with) else {
            fail!(None, "the geometry shaders declare different layouts")
        };
        let Some(input) = joined.input else { fail!(None, "the geometry shader declares no input primitive") };
        let Some(output) = joined.output else { fail!(None, "the geometry shader declares no output primitive") };
        let Some(count) = joined.max_vertices else { fail!(None, "the geometry shader declares no `max_vertices`") };
        for variable in self.globals.iter_mut().filter(|global| global.is_array_of_vertices()) {
            variable.fit_to_primitive(input.vertices(), None)?;
        }
        self.geometry = Some(GeometryLayout { input, output, max_vertices: count as usize, vertex_words: Vec::new() });
        Ok(())
    }

    /// Makes two stages see each uniform alike, since a program has one set of them (section 4.3.5).
    pub fn share_uniforms(&mut self, other: &mut Self) -> Result {
        let dialect = self.dialect();
        for own in &mut self.globals {
            let Some(index) = other.global_index(own) else { continue };
            let namesake = &mut other.globals[index];
            if own.storage() == Storage::Uniform && namesake.storage() == Storage::Uniform {
                check_precision(own, namesake, dialect)?;
                merge(own, namesake)?;
                *namesake = own.clone();
            }
        }
        Ok(())
    }
}
