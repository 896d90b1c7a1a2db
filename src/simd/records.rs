//! Between a record of four words for each lane, and a vector for each field.
//!
//! ```text
//! records: a0 b0 c0 d0 | a1 b1 c1 d1 | ... | a7 b7 c7 d7
//! fields:  a0 a1 .. a7 | b0 b1 .. b7 | c0 c1 .. c7 | d0 d1 .. d7
//! ```
//!
//! Records n and n + 4 share a vector, so that no word has to cross from one half of a register to the other.

use super::*;

#[inline(always)]
pub fn from_records<S: Simd>(simd: S, records: [[f32; 4]; LANES]) -> [f32x8<S>; 4] {
    ops::transpose_halves(each!(lane in 4 => f32x4::simd_from(simd, records[lane]).combine(records[4 + lane])))
}

#[inline(always)]
pub fn to_records<S: Simd>(fields: [f32x8<S>; 4]) -> [[f32; 4]; LANES] {
    let pairs = ops::transpose_halves(fields);
    let [a, b, c, d] = each!(i in 4 => pairs[i].split());
    [a.0.into(), b.0.into(), c.0.into(), d.0.into(), a.1.into(), b.1.into(), c.1.into(), d.1.into()]
}

/// As [`from_records`], for integers.
#[inline(always)]
pub fn from_word_records<S: Simd>(simd: S, records: [[u32; 4]; LANES]) -> [u32x8<S>; 4] {
    let fields = from_records(simd, bytemuck::cast(records));
    each!(field in 4 => fields[field].bitcast())
}

/// As [`to_records`], for integers.
#[inline(always)]
pub fn to_word_records<S: Simd>(fields: [u32x8<S>; 4]) -> [[u32; 4]; LANES] {
    bytemuck::cast(to_records::<S>(each!(field in 4 => fields[field].bitcast())))
}

/// Up to eight values, and zeros after them.
#[inline(always)]
pub fn load_padded<T: Pod>(values: &[T]) -> [T; LANES] {
    if let Some(&whole) = values.first_chunk() {
        return whole;
    }
    let mut lanes = [T::zeroed(); LANES];
    lanes[..values.len()].copy_from_slice(values);
    lanes
}

/// Stores as many of eight values as there is room for.
#[inline(always)]
pub fn store_truncated<T: Copy>(lanes: [T; LANES], room: &mut [T]) {
    match room.first_chunk_mut() {
        Some(whole) => *whole = lanes,
        None => room.copy_from_slice(&lanes[..room.len()]),
    }
}
