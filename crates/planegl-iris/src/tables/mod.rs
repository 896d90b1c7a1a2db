//! What a program defines once for all of its windows.

pub mod color_map;
pub mod lighting;

use crate::types::Linestyle;
use color_map::ColorMap;
use lighting::Definitions;
use std::collections::BTreeMap;

/// 32 rows of 32 bits, as `glPolygonStipple` takes them.
pub type Stipple = [u8; 128];

#[derive(Default)]
pub struct Tables {
    pub color_map: ColorMap,
    pub lighting: Definitions,
    /// By the index that `defpattern` gave. Index 0, which is solid, has no entry.
    pub patterns: BTreeMap<i16, Stipple>,
    /// By the index that `deflinestyle` gave. Index 0, which is solid, has no entry.
    pub line_styles: BTreeMap<i16, Linestyle>,
}
