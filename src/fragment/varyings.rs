//! The values that vertices give to fragments, as they lie in memory.
//!
//! Vertices come in blocks of eight, and a block has a vector, or *row*, for each varying in use. The *address* of a
//! vertex is the index of its first float, and its others follow eight floats apart:
//!
//! ```text
//! row 0: red of vertices 0..8 | row 1: green of vertices 0..8 | ... | row 0: red of vertices 8..16 | ...
//! ```

use crate::shader::interface::varying;
use crate::simd::*;

/// Some of the slots of `shader::interface::varying`.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct SlotSet {
    built_in: u64,
    generic: u128,
}

const _: () = assert!(varying::GENERIC <= 64 && varying::COUNT - varying::GENERIC <= 128);

impl SlotSet {
    pub fn insert(&mut self, slot: usize) {
        match slot.checked_sub(varying::GENERIC) {
            Some(generic) => self.generic |= 1 << generic,
            None => self.built_in |= 1 << slot,
        }
    }

    #[inline(always)]
    pub fn contains(self, slot: usize) -> bool {
        match slot.checked_sub(varying::GENERIC) {
            Some(generic) => self.generic >> generic & 1 != 0,
            None => self.built_in >> slot & 1 != 0,
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    /// How many of its slots come before one.
    #[inline(always)]
    fn count_before(self, slot: usize) -> usize {
        let count = match slot.checked_sub(varying::GENERIC) {
            Some(generic) => self.built_in.count_ones() + (self.generic & ((1 << generic) - 1)).count_ones(),
            None => (self.built_in & ((1 << slot) - 1)).count_ones(),
        };
        count as usize
    }

    /// In rising order.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        let low = bits(self.generic as u64);
        let high = bits((self.generic >> 64) as u64).map(|bit| bit + 64);
        bits(self.built_in).chain(low.chain(high).map(|generic| varying::GENERIC + generic))
    }
}

/// How a shader has its varyings interpolated. Those in none of the sets are smooth, but for the built-in colours,
/// which then follow the shade model.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Interpolations {
    /// Their bits come from the provoking vertex as they are.
    pub flat: SlotSet,
    /// Linear in the window. They are stored times w, so that they clip and interpolate as smooth ones do, and a
    /// fragment then divides by its own w.
    pub no_perspective: SlotSet,
    /// The colours that are declared smooth.
    pub smooth: SlotSet,
}

/// Which slots have a row. The rows are in the order of their slots.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct VaryingLayout {
    slots: SlotSet,
    /// Whether the rows of the primary colour have been through `primary::pack_colors`.
    pub has_packed_colors: bool,
}

impl VaryingLayout {
    /// With `count` more slots from `first_slot` on.
    #[inline]
    pub fn with(mut self, first_slot: usize, count: usize) -> Self {
        for slot in first_slot..first_slot + count {
            self.slots.insert(slot);
        }
        self
    }

    #[inline(always)]
    pub fn has(self, slot: usize) -> bool {
        self.slots.contains(slot)
    }

    /// For built-in slots.
    #[inline(always)]
    pub fn has_any(self, first_slot: usize, count: usize) -> bool {
        self.slots.built_in >> first_slot & ((1 << count) - 1) != 0
    }

    /// How many rows come before a slot's.
    #[inline(always)]
    pub fn row(self, slot: usize) -> usize {
        self.slots.count_before(slot)
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        (self.slots.built_in.count_ones() + self.slots.generic.count_ones()) as usize
    }

    pub fn slots(self) -> impl Iterator<Item = usize> {
        self.slots.iter()
    }
}

#[derive(Clone, Copy)]
pub struct Varyings<'a> {
    /// It ends with a spare vector.
    pub floats: &'a [f32],
    /// False if every q is 1, which spares the division.
    pub is_projective: bool,
}

/// One varying across one primitive. If it is equal at all vertices, it comes out exactly.
#[derive(Clone, Copy, Default)]
pub struct Interpolant {
    pub first: f32,
    /// From the first vertex to the second and to the third.
    pub steps: [f32; 2],
}

impl Interpolant {
    /// Takes the weights of the second and the third vertex.
    #[inline(always)]
    pub fn at<S: Simd>(&self, [second, third]: [f32x8<S>; 2]) -> f32x8<S> {
        second * self.steps[0] + self.first + third * self.steps[1]
    }
}

impl Varyings<'_> {
    /// A value that setup has stored among the varyings.
    #[inline(always)]
    pub fn stored<T: bytemuck::Pod>(&self, address: u32) -> &T {
        let floats = &self.floats[address as usize..][..size_of::<T>() / size_of::<f32>()];
        &bytemuck::cast_slice(floats)[0]
    }

    /// The first vertex's colour and the steps to the other two, all times `scale`.
    #[inline(always)]
    pub fn color<S: Simd>(&self, simd: S, vertices: &[u32; 3], scale: f32) -> [f32x4<S>; 3] {
        let [a, b, c] = each!(vertex in 3 => self.first_four(simd, vertices[vertex] as usize));
        [a * scale, (b - a) * scale, (c - a) * scale]
    }

    #[inline(always)]
    fn first_four<S: Simd>(&self, simd: S, address: usize) -> f32x4<S> {
        let values = &self.floats[address..address + 4 * LANES];
        f32x4::simd_from(simd, each!(row in 4 => values[row * LANES]))
    }

    /// `N` consecutive varyings from `row` on.
    #[inline(always)]
    pub fn interpolants<const N: usize>(&self, vertices: &[u32; 3], row: usize) -> [Interpolant; N] {
        let rest = &self.floats[row * LANES..];
        let values = each!(vertex in 3 => &rest[vertices[vertex] as usize..vertices[vertex] as usize + N * LANES]);
        let mut interpolants = [Interpolant::default(); N];
        for (index, interpolant) in interpolants.iter_mut().enumerate() {
            let [a, b, c] = each!(vertex in 3 => values[vertex][index * LANES]);
            *interpolant = Interpolant { first: a, steps: [b - a, c - a] };
        }
        interpolants
    }
}
