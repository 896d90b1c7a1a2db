//! The `OPTION` statements at the start of a program.

use super::scanner::Scanner;
use super::{Kind, Limits, Result};
use crate::shader::frag_coord::FragCoordConventions;

#[derive(Clone, Copy, PartialEq)]
pub enum Fog {
    Exp,
    Exp2,
    Linear,
}

/// It changes nothing, but a program must not ask for both.
#[derive(Clone, Copy, PartialEq)]
enum PrecisionHint {
    Fastest,
    Nicest,
}

#[derive(Default)]
pub struct Options {
    pub is_position_invariant: bool,
    pub has_shadow_targets: bool,
    pub has_draw_buffers: bool,
    pub frag_coord: FragCoordConventions,
    pub fog: Option<Fog>,
    precision_hint: Option<PrecisionHint>,
}

impl Options {
    pub fn read(scanner: &mut Scanner, kind: Kind, limits: Limits) -> Result<Self> {
        let mut options = Self::default();
        while scanner.accept("OPTION") {
            options.read_one(scanner, kind, limits)?;
            scanner.expect(";")?;
        }
        Ok(options)
    }

    fn read_one(&mut self, scanner: &mut Scanner, kind: Kind, limits: Limits) -> Result {
        use PrecisionHint::{Fastest, Nicest};
        match (kind, scanner.word("an option")?) {
            (Kind::Vertex, "ARB_position_invariant") => self.is_position_invariant = true,
            (Kind::Fragment, "ARB_fragment_program_shadow") => self.has_shadow_targets = true,
            (Kind::Fragment, "ARB_draw_buffers" | "ATI_draw_buffers") => self.has_draw_buffers = true,
            (Kind::Fragment, "ARB_fragment_coord_origin_upper_left") if limits.has_coord_conventions => {
                self.frag_coord.is_origin_upper_left = true;
            }
            (Kind::Fragment, "ARB_fragment_coord_pixel_center_integer") if limits.has_coord_conventions => {
                self.frag_coord.is_pixel_center_integer = true;
            }
            (Kind::Fragment, "ARB_fog_exp") => choose(scanner, &mut self.fog, Fog::Exp)?,
            (Kind::Fragment, "ARB_fog_exp2") => choose(scanner, &mut self.fog, Fog::Exp2)?,
            (Kind::Fragment, "ARB_fog_linear") => choose(scanner, &mut self.fog, Fog::Linear)?,
            (Kind::Fragment, "ARB_precision_hint_fastest") => choose(scanner, &mut self.precision_hint, Fastest)?,
            (Kind::Fragment, "ARB_precision_hint_nicest") => choose(scanner, &mut self.precision_hint, Nicest)?,
            _ => return scanner.fail("there is no such option"),
        }
        Ok(())
    }
}

/// Takes one of several options that exclude each other.
fn choose<T: Copy + PartialEq>(scanner: &Scanner, setting: &mut Option<T>, choice: T) -> Result {
    scanner.check(setting.is_none_or(|earlier| earlier == choice), "the option contradicts an earlier one")?;
    *setting = Some(choice);
    Ok(())
}
