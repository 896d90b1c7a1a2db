//! Where the words of a value are, and how to read and write them there.
//!
//! Each variable and each temporary value has a [`Backing`], which is a run of words. A [`Reference`] is a part of
//! one. Fields, indices and swizzles only narrow a reference, so `lights[i].color.g` loads one word and not the array.

use super::Lowerer;
use crate::shader::glsl::diagnostic::Result;
use crate::shader::glsl::tree::Swizzle;
use crate::shader::glsl::types::{MAX_COMPONENTS, ScalarType, Type};
use crate::shader::glsl::variable::Variable;
use crate::shader::ir::{Local, Source, Table, Value};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone)]
pub enum Backing {
    /// A variable of the IR. It is the only backing that can be written.
    Local(Local),
    /// Results or constants, which never change.
    Values(Arc<[Value]>),
    Uniform(Rc<[Source]>),
    /// An input of the stage, by its index among the global variables.
    Input {
        global: usize,
    },
}

#[derive(Clone)]
pub struct Reference {
    backing: Backing,
    pub ty: Type,
    /// The first word is at the sum of these two. The second comes from indices that are not constant.
    offset: usize,
    dynamic_offset: Option<Value>,
    /// Where each component is, counting from the first word.
    swizzle: Option<Swizzle>,
}

/// The IR's table for a backing that has had a dynamic index.
pub struct CachedTable {
    table: Table,
    /// Tables are found by the address of the backing's words, so those must not be freed and their address reused.
    _owner: Backing,
}

#[derive(Clone, Copy)]
enum WordType {
    Scalar(ScalarType),
    Sampler,
}

impl WordType {
    fn in_ir(self) -> ScalarType {
        match self {
            Self::Scalar(scalar) => scalar,
            Self::Sampler => ScalarType::Int,
        }
    }
}

fn word_types(ty: &Type) -> Vec<WordType> {
    let mut types = Vec::with_capacity(ty.words());
    ty.for_each_leaf(&mut |leaf| {
        let word_type = leaf.scalar_type().map_or(WordType::Sampler, WordType::Scalar);
        types.extend(std::iter::repeat_n(word_type, leaf.words()));
    });
    types
}

fn are_constant(words: &[Value]) -> bool {
    words.iter().all(|word| word.bits().is_some())
}

impl Reference {
    pub fn whole(backing: Backing, ty: Type) -> Self {
        Self { backing, ty, offset: 0, dynamic_offset: None, swizzle: None }
    }

    /// Where a word of the value is in the backing, leaving out the dynamic offset.
    fn position(&self, word: usize) -> usize {
        match self.swizzle {
            Some(components) => self.offset + usize::from(components[word]),
            None => self.offset + word,
        }
    }

    pub fn part(self, first_word: usize, ty: Type) -> Self {
        Self { offset: self.position(first_word), ty, swizzle: None, ..self }
    }

    pub fn swizzled(self, components: Swizzle, ty: Type) -> Self {
        let combined = match self.swizzle {
            Some(inner) => components.map(|component| inner[usize::from(component)]),
            None => components,
        };
        Self { swizzle: Some(combined), ty, ..self }
    }
}

/// Addresses.
impl Lowerer<'_> {
    /// `base[index]`. An index out of range gives the nearest element.
    pub(super) fn element(&mut self, base: Reference, index: Value) -> Reference {
        let ty = base.ty.indexed_type().expect("the checker allows only indices that fit");
        let length = base.ty.index_count().unwrap_or(1);
        let first = Value::from_bits(index.ty, 0);
        let last = Value::from_bits(index.ty, length as u32 - 1);
        let index = self.builder.clamp(index, first, last);
        let index = self.builder.convert(index, ScalarType::Int);
        if let Some(index) = index.bits() {
            return base.part(index as usize * ty.words(), ty);
        }
        let mut offset = match base.swizzle {
            Some(components) => self.pick_component(&components[..length], index),
            None => self.builder.mul(index, ty.words() as i32),
        };
        if let Some(outer_offset) = base.dynamic_offset {
            offset = self.builder.add(outer_offset, offset);
        }
        Reference { ty, dynamic_offset: Some(offset), swizzle: None, ..base }
    }

    /// `components[index]`, for an index into a swizzle such as `v.zyx[i]`.
    fn pick_component(&mut self, components: &[u8], index: Value) -> Value {
        let mut picked = Value::from(i32::from(components[0]));
        for (position, &component) in components.iter().enumerate().skip(1) {
            let is_picked = self.builder.equal(index, position as i32);
            picked = self.builder.select(is_picked, i32::from(component), picked);
        }
        picked
    }

    /// Where a word of a value is in its backing.
    fn address(&mut self, reference: &Reference, word: usize) -> Value {
        let position = reference.position(word) as i32;
        match reference.dynamic_offset {
            Some(offset) => self.builder.add(offset, position),
            None => position.into(),
        }
    }
}

/// Writing.
impl Lowerer<'_> {
    /// Makes the backing of a local variable or a parameter, with its first value if it has one.
    pub(super) fn new_local_backing(&mut self, variable: &Variable, value: Option<Vec<Value>>) -> Result<Backing> {
        const LARGEST_MATRIX: usize = MAX_COMPONENTS * MAX_COMPONENTS;
        let Some(words) = value else { return Ok(Backing::Local(self.builder.local(variable.sized_type().words()))) };
        // A variable that is never written can stand for its value. But each dynamic index would copy that value to
        // a local, so a large one goes there at once. And in a `switch`, a variable outlives the values of its section.
        let suits_values = words.len() <= LARGEST_MATRIX && self.frame.open_switches == 0;
        if !variable.is_written && (suits_values || are_constant(&words)) {
            return Ok(Backing::Values(words.into()));
        }
        Ok(Backing::Local(self.spill(&words)?))
    }

    /// Stores words in a local, from its start.
    pub(super) fn fill(&mut self, local: Local, words: &[Value]) -> Result {
        for (index, &word) in words.iter().enumerate() {
            self.builder.store(local, index as i32, word);
        }
        self.charge(words.len())
    }

    /// Stores words in a new local.
    pub(super) fn spill(&mut self, words: &[Value]) -> Result<Local> {
        let local = self.builder.local(words.len());
        self.fill(local, words)?;
        Ok(local)
    }

    pub(super) fn store(&mut self, target: &Reference, words: &[Value]) -> Result {
        let Backing::Local(local) = target.backing else { unreachable!("a variable that is written lives in a local") };
        for (word, &value) in words.iter().enumerate() {
            let address = self.address(target, word);
            self.builder.store(local, address, value);
        }
        if let Some(is_written) = self.written_words.get_mut(&local) {
            if target.dynamic_offset.is_some() {
                is_written.fill(true);
            } else {
                for word in 0..words.len() {
                    is_written[target.position(word)] = true;
                }
            }
        }
        self.charge(words.len())
    }
}

/// Reading.
impl Lowerer<'_> {
    pub(super) fn load(&mut self, reference: &Reference) -> Result<Vec<Value>> {
        self.charge(reference.ty.words())?;
        if reference.dynamic_offset.is_none() {
            return self.load_words(reference);
        }
        let backing = self.indexable(&reference.backing)?;
        self.load_words(&Reference { backing, ..reference.clone() })
    }

    /// The same words in a backing that takes a dynamic index: a local, or one that can become a table.
    fn indexable(&mut self, backing: &Backing) -> Result<Backing> {
        match *backing {
            Backing::Local(_) | Backing::Uniform(_) => Ok(backing.clone()),
            Backing::Values(ref words) => {
                self.charge_scan(words.len())?;
                if are_constant(words) { Ok(backing.clone()) } else { Ok(Backing::Local(self.spill(words)?)) }
            }
            Backing::Input { global } => {
                let ty = self.linked.stored_type(&self.linked.globals[global]);
                let words = self.load(&Reference::whole(backing.clone(), ty))?;
                Ok(Backing::Local(self.spill(&words)?))
            }
        }
    }

    fn load_words(&mut self, reference: &Reference) -> Result<Vec<Value>> {
        let types = word_types(&reference.ty);
        let mut words = Vec::with_capacity(types.len());
        for (word, ty) in types.into_iter().enumerate() {
            words.push(self.load_word(reference, word, ty)?);
        }
        Ok(words)
    }

    fn load_word(&mut self, reference: &Reference, word: usize, ty: WordType) -> Result<Value> {
        let address = self.address(reference, word);
        let backing = &reference.backing;
        Ok(match *backing {
            Backing::Local(local) => self.builder.load(ty.in_ir(), local, address),
            Backing::Input { global } => self.input(global, reference.position(word), ty.in_ir())?,
            Backing::Values(ref words) if reference.dynamic_offset.is_none() => words[reference.position(word)],
            Backing::Values(ref constants) => {
                let literals = constants.iter().filter_map(|constant| constant.bits().map(Source::Literal));
                let table = self.table(constants.as_ptr().cast(), backing, literals);
                self.builder.read(ty.in_ir(), table, address)
            }
            Backing::Uniform(ref sources) => self.load_uniform(backing, sources, address, ty),
        })
    }

    fn load_uniform(&mut self, backing: &Backing, sources: &[Source], address: Value, ty: WordType) -> Value {
        // A sampler's value is not the unit that its word holds, but the index of that word.
        if let WordType::Sampler = ty
            && let Source::Uniform(first_word) = sources[0]
        {
            return self.builder.add(address, first_word as i32);
        }
        // A `bool` is stored as the integer 0 or 1.
        let wanted = ty.in_ir();
        let stored = if wanted == ScalarType::Bool { ScalarType::Int } else { wanted };
        let value = match address.bits() {
            Some(position) => self.builder.fixed(stored, sources[position as usize]),
            None => {
                let table = self.table(sources.as_ptr().cast(), backing, sources.iter().copied());
                self.builder.read(stored, table, address)
            }
        };
        self.builder.convert(value, wanted)
    }

    /// The table of a backing whose words are at `key`. It is made from `sources` the first time.
    fn table(&mut self, key: *const (), backing: &Backing, sources: impl Iterator<Item = Source>) -> Table {
        let make = || CachedTable { table: self.builder.table(sources), _owner: backing.clone() };
        self.tables.entry(key).or_insert_with(make).table
    }
}
