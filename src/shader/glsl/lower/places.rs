//! Where values are, and how to read and write them there.

use super::*;
use crate::shader::glsl::types::Scalar;
use crate::shader::ir::Source;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone)]
pub enum Home {
    Local(Local),
    /// A value that never changes.
    Words(Arc<[Value]>),
    /// A uniform.
    Fixed(Rc<[Source]>),
    /// An input, by its index among the global variables.
    Input(usize),
}

/// A part of a home.
#[derive(Clone)]
pub struct Place {
    home: Home,
    pub ty: Type,
    /// The first word is the sum of these two.
    offset: usize,
    variable_offset: Option<Value>,
    swizzle: Option<Swizzle>,
}

impl Place {
    pub fn whole(home: Home, ty: Type) -> Self {
        Self { home, ty, offset: 0, variable_offset: None, swizzle: None }
    }

    fn word(&self, index: usize) -> usize {
        self.offset + self.swizzle.map_or(index, |picks| picks[index].into())
    }

    pub fn part(self, first: usize, ty: Type) -> Self {
        Self { offset: self.word(first), ty, swizzle: None, ..self }
    }

    pub fn swizzled(self, picks: Swizzle, ty: Type) -> Self {
        let swizzle = self.swizzle.map_or(picks, |inner| picks.map(|pick| inner[usize::from(pick)]));
        Self { swizzle: Some(swizzle), ty, ..self }
    }
}

impl Lowerer<'_> {
    /// An index outside the array gives the nearest element.
    pub(super) fn element(&mut self, base: Place, index: Value) -> Place {
        let (ty, length) = base.ty.indexed().expect("the checker allows only indices that fit");
        let length = length.unwrap_or(1);
        let index = self.b.clamp(index, 0, length as i32 - 1);
        if let Some(index) = index.bits() {
            return base.part(index as usize * ty.words(), ty);
        }
        let offset = match base.swizzle {
            None => self.b.mul(index, ty.words() as i32),
            Some(picks) => (1..length).fold(i32::from(picks[0]).into(), |others, position| {
                let is_picked = self.b.equal(index, position as i32);
                self.b.select(is_picked, i32::from(picks[position]), others)
            }),
        };
        let offset = base.variable_offset.map_or(offset, |outer| self.b.add(outer, offset));
        Place { ty, variable_offset: Some(offset), swizzle: None, ..base }
    }

    fn address(&mut self, place: &Place, word: usize) -> Value {
        place.variable_offset.map_or((word as i32).into(), |offset| self.b.add(offset, word as i32))
    }

    pub(super) fn fill(&mut self, local: Local, words: &[Value]) -> Result {
        (0..).zip(words).for_each(|(index, &word): (i32, _)| self.b.store(local, index, word));
        self.charge(words.len())
    }

    pub(super) fn spill(&mut self, words: &[Value]) -> Result<Local> {
        let local = self.b.local(words.len());
        self.fill(local, words).map(|()| local)
    }

    pub(super) fn store(&mut self, place: &Place, words: &[Value]) -> Result {
        let Home::Local(local) = place.home else { unreachable!("a variable that is written lives in a local") };
        for (index, &value) in words.iter().enumerate() {
            let address = self.address(place, place.word(index));
            self.b.store(local, address, value);
        }
        match (self.written.get_mut(&local), place.variable_offset) {
            (Some(written), Some(_)) => written.fill(true),
            (Some(written), None) => (0..words.len()).for_each(|index| written[place.word(index)] = true),
            (None, _) => {}
        }
        self.charge(words.len())
    }

    pub(super) fn load(&mut self, place: &Place) -> Result<Vec<Value>> {
        self.charge(place.ty.words())?;
        // `None` stands for a sampler.
        let mut scalars = Vec::with_capacity(place.ty.words());
        place.ty.for_each_leaf(&mut |leaf| {
            scalars.extend(std::iter::repeat_n(leaf.numeric().map(|numeric| numeric.scalar), leaf.words()));
        });
        let home = if place.variable_offset.is_some() { self.indexable(&place.home)? } else { place.home.clone() };
        scalars
            .into_iter()
            .enumerate()
            .map(|(index, scalar)| self.load_word(&home, place, place.word(index), scalar))
            .collect()
    }

    /// The same words in a home that takes any index.
    fn indexable(&mut self, home: &Home) -> Result<Home> {
        match home {
            Home::Words(words) => {
                self.charge(words.len() / 16)?;
                if words.iter().all(|word| word.bits().is_some()) {
                    Ok(home.clone())
                } else {
                    self.spill(words).map(Home::Local)
                }
            }
            &Home::Input(global) => {
                let words = self.load(&Place::whole(home.clone(), self.stage.globals[global].sized_type()))?;
                self.spill(&words).map(Home::Local)
            }
            _ => Ok(home.clone()),
        }
    }

    fn table(&mut self, key: *const (), home: &Home, sources: impl Iterator<Item = Source>) -> Table {
        self.tables.entry(key).or_insert_with(|| (self.b.table(sources), home.clone())).0
    }

    fn load_word(&mut self, home: &Home, place: &Place, word: usize, scalar: Option<Scalar>) -> Result<Value> {
        let (ty, is_direct) = (scalar.unwrap_or(Scalar::Int), place.variable_offset.is_none());
        let address = self.address(place, word);
        Ok(match home {
            &Home::Local(local) => self.b.load(ty, local, address),
            &Home::Input(global) => self.input(global, word, ty)?,
            Home::Words(words) if is_direct => words[word],
            Home::Words(words) => {
                let literals = words.iter().filter_map(|word| word.bits().map(Source::Literal));
                let table = self.table(words.as_ptr().cast(), home, literals);
                self.b.read(ty, table, address)
            }
            Home::Fixed(sources) => {
                let stored = if ty == Scalar::Bool { Scalar::Int } else { ty };
                let value = match (scalar, sources[0]) {
                    (None, Source::Uniform(first)) => self.b.add(address, first as i32),
                    _ if is_direct => self.b.fixed(stored, sources[word]),
                    _ => {
                        let table = self.table(sources.as_ptr().cast(), home, sources.iter().copied());
                        self.b.read(stored, table, address)
                    }
                };
                self.b.convert(value, ty)
            }
        })
    }
}
