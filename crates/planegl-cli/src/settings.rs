//! The options of `run` and `env`, and the environment variables that carry them to the library.

use crate::tree;
use anyhow::{Context, Result, ensure};
use clap::builder::FalseyValueParser;
use std::ffi::{OsStr, OsString};
use std::num::NonZeroU64;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Settings {
    /// Write frames to DIR, as frame-000001.png and so on
    #[arg(long, value_name = "DIR", env = "PLANEGL_CAPTURE")]
    pub capture: Option<PathBuf>,
    /// Capture only these frames, such as 1,50-60
    #[arg(long, value_name = "LIST", env = "PLANEGL_SELECT", requires = "capture", value_parser = parse_selection)]
    select: Option<String>,
    /// End the program successfully after N frames
    #[arg(long, value_name = "N", env = "PLANEGL_FRAMES", value_parser = parse_frame)]
    frames: Option<NonZeroU64>,
    /// Print frames, time per frame, primitives and GL errors at the end
    #[arg(long, env = "PLANEGL_STATS", value_parser = FalseyValueParser::new())]
    stats: bool,
    /// Advance the program's clocks by 1/60 s per frame, and skip its sleeps
    #[arg(long, env = "PLANEGL_FIXED_CLOCK", value_parser = FalseyValueParser::new())]
    fixed_clock: bool,
}

impl Settings {
    pub fn variables(&self) -> Result<Vec<(&'static str, OsString)>> {
        let folder = tree::library_folder()?.into_os_string();
        let has = |separators: &[u8]| folder.as_bytes().iter().any(|byte| separators.contains(byte));
        ensure!(!has(b":;"), "the dynamic loader cannot search {}: its name has a : or a ;", folder.display());
        let mut preload = Vec::new();
        for name in self.fixed_clock.then_some(tree::CLOCK).into_iter().chain([tree::GL]) {
            let path = tree::library(name)?;
            // LD_PRELOAD is split at spaces. LD_LIBRARY_PATH is not, and leads to the same file.
            preload.push(if has(b" ") { name.into() } else { path.into_os_string() });
        }
        let capture = self.capture.as_ref().map(std::path::absolute).transpose().context("--capture")?;
        let variables = [
            ("LD_LIBRARY_PATH", Some(prepend(&[folder], "LD_LIBRARY_PATH"))),
            ("LD_PRELOAD", Some(prepend(&preload, "LD_PRELOAD"))),
            ("PLANEGL_CAPTURE", capture.map(OsString::from)),
            ("PLANEGL_SELECT", self.select.clone().map(OsString::from)),
            ("PLANEGL_FRAMES", self.frames.map(|count| count.to_string().into())),
            ("PLANEGL_STATS", self.stats.then(|| "1".into())),
        ];
        Ok(variables.into_iter().filter_map(|(name, value)| Some((name, value?))).collect())
    }

    pub fn exports(&self, for_github: bool) -> Result<Vec<u8>> {
        let mut text = Vec::new();
        for (name, value) in self.variables()? {
            let (name, value) = (name.as_bytes(), value.as_bytes());
            if for_github {
                ensure!(!value.contains(&b'\n'), "$GITHUB_ENV cannot hold a path with a line break");
                text.extend([name, b"=", value, b"\n"].concat());
            } else {
                let quoted = value.split(|&byte| byte == b'\'').collect::<Vec<_>>().join(&b"'\\''"[..]);
                text.extend([b"export ", name, b"='", &quoted, b"'\n"].concat());
            }
        }
        Ok(text)
    }
}

/// The list in `variable` with `entries` moved or added to its front.
fn prepend(entries: &[OsString], variable: &str) -> OsString {
    let current = std::env::var_os(variable).unwrap_or_default();
    let is_kept = |entry: &&[u8]| !entry.is_empty() && !entries.iter().any(|ours| ours == OsStr::from_bytes(entry));
    let others = current.as_bytes().split(|&byte| byte == b':').filter(is_kept);
    OsString::from_vec(entries.iter().map(|entry| entry.as_bytes()).chain(others).collect::<Vec<_>>().join(&b':'))
}

fn parse_frame(text: &str) -> Result<NonZeroU64, String> {
    text.trim().parse().map_err(|_| format!("'{}' is not a frame number; frames count from 1", text.trim()))
}

/// Checks a list of frames and ranges, and writes it without spaces.
fn parse_selection(text: &str) -> Result<String, String> {
    let parse_range = |item: &str| {
        let (first, last) = item.split_once(['-', '–']).unwrap_or((item, item));
        let (first, last) = (parse_frame(first)?, parse_frame(last)?);
        if first > last {
            Err(format!("the range {first}-{last} runs backwards"))
        } else {
            Ok(format!("{first}-{last}"))
        }
    };
    Ok(text.split(',').map(parse_range).collect::<Result<Vec<_>, _>>()?.join(","))
}

#[cfg(test)]
mod tests {
    use super::parse_selection;

    #[test]
    fn selections_are_read_as_people_type_them() {
        assert_eq!(parse_selection(" 1, 50 - 60,7–9").unwrap(), "1-1,50-60,7-9");
    }

    #[test]
    fn bad_selections_name_their_fault() {
        for (text, fault) in [("0", "'0'"), ("1,,2", "''"), ("3-x", "'x'"), ("9-2", "backwards"), ("1-2-3", "'2-3'")] {
            assert!(parse_selection(text).unwrap_err().contains(fault), "{text}");
        }
    }
}
