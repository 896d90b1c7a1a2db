//! The colour map. Windows hold colours, not indices, so it is applied when something is drawn.

use crate::types::Colorindex;
use std::collections::HashMap;

pub const INDEX_BITS: u32 = 12;
const ENTRY_COUNT: usize = 1 << INDEX_BITS;

pub type Rgb = [u8; 3];

pub struct ColorMap {
    entries: Vec<Rgb>,
}

impl Default for ColorMap {
    fn default() -> Self {
        Self { entries: (0..ENTRY_COUNT).map(initial_color).collect() }
    }
}

impl ColorMap {
    /// Only the low bits of the index count.
    pub fn get(&self, index: Colorindex) -> Rgb {
        self.entries[usize::from(index) % ENTRY_COUNT]
    }

    /// An index past the end is ignored.
    pub fn set(&mut self, index: Colorindex, color: Rgb) {
        if let Some(entry) = self.entries.get_mut(usize::from(index)) {
            *entry = color;
        }
    }

    /// The lowest index of each colour in the map.
    pub fn inverse(&self) -> HashMap<Rgb, Colorindex> {
        let mut indices = HashMap::new();
        for (index, &color) in self.entries.iter().enumerate() {
            indices.entry(color).or_insert(index as Colorindex);
        }
        indices
    }
}

/// IRIX's layout: eight pure colours, eight muted ones, a ramp of greys from 32 and a 5 x 8 x 5 cube from 56.
fn initial_color(index: usize) -> Rgb {
    let level = |step: usize, steps: usize| (step * 255 / steps) as u8;
    let rgb_bits = [index & 1, (index >> 1) & 1, (index >> 2) & 1];
    match index {
        0..8 => rgb_bits.map(|bit| level(bit, 1)),
        8..16 => rgb_bits.map(|bit| level(1 + bit, 3)),
        32..56 => [level(index - 31, 25); 3],
        56..256 => {
            // Green changes fastest, then red, then blue.
            let cell = index - 56;
            let green = level(cell % 8, 7);
            let red = level(cell / 8 % 5, 4);
            let blue = level(cell / (8 * 5), 4);
            [red, green, blue]
        }
        _ => [0; 3],
    }
}
