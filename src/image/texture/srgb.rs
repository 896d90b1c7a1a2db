//! The sRGB transfer function (OpenGL 2.1, section 3.8.15).

use crate::image::UNORM8;
use once_cell::race::OnceBox;

/// The linear value of each byte.
pub fn decoding_table() -> &'static [f32; 256] {
    static TABLE: OnceBox<[f32; 256]> = OnceBox::new();
    let decode = |value| if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) };
    TABLE.get_or_init(|| Box::new(UNORM8.map(decode)))
}

/// The byte whose linear value is nearest.
pub fn encode(linear: f32) -> u8 {
    let table = decoding_table();
    let above = table[1..255].partition_point(|&value| value < linear) + 1;
    (above - usize::from(linear - table[above - 1] < table[above] - linear)) as u8
}
