//! The environment variables that ask for frames and figures.

use crate::error::warn;
use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;

type Selection = Vec<RangeInclusive<u64>>;

pub struct Options {
    pub folder: Option<PathBuf>,
    /// `None` is every frame.
    selection: Option<Selection>,
    pub last_frame: Option<u64>,
    pub prints_statistics: bool,
}

/// An empty variable counts as unset.
fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

/// The path is made absolute, since the program may change its directory later.
pub fn path(name: &str) -> Option<PathBuf> {
    std::path::absolute(variable(name)?).ok()
}

fn parsed<T>(name: &str, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
    let value = variable(name)?;
    let result = value.to_str().and_then(parse);
    if result.is_none() {
        warn(format_args!("ignoring {name}={}: expected {expected}", value.display()));
    }
    result
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "0" => Some(false),
        "1" => Some(true),
        _ => None,
    }
}

fn frame_number(text: &str) -> Option<u64> {
    text.trim().parse().ok().filter(|&number| number != 0)
}

/// Such as `7` or `50-60`.
fn frame_range(text: &str) -> Option<RangeInclusive<u64>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = frame_number(first)?..=frame_number(last)?;
    (!range.is_empty()).then_some(range)
}

fn selection(text: &str) -> Option<Selection> {
    text.split(',').map(frame_range).collect()
}

impl Options {
    pub fn from_environment() -> Self {
        Self {
            folder: path("PLANEGL_CAPTURE"),
            selection: parsed("PLANEGL_SELECT", "frame numbers from 1 and ranges, such as 1,50-60", selection),
            last_frame: parsed("PLANEGL_FRAMES", "a number of frames from 1", frame_number),
            prints_statistics: parsed("PLANEGL_STATS", "0 or 1", switch).unwrap_or(false),
        }
    }

    /// Whether a frame is to be written. Other threads may end more frames while one ends the program.
    pub fn selects(&self, frame: u64) -> bool {
        if self.last_frame.is_some_and(|last| frame > last) {
            return false;
        }
        self.selection.as_ref().is_none_or(|ranges| ranges.iter().any(|range| range.contains(&frame)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn selections_are_numbers_and_ranges() {
        assert_eq!(selection("1, 50-60"), Some(vec![1..=1, 50..=60]));
        for bad in ["0", "3-2", "1,", "-4", "1-2-3", "x", "99999999999999999999"] {
            assert_eq!(selection(bad), None, "{bad}");
        }
    }
}
