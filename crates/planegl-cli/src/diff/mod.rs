//! `planegl diff`.

mod compare;
mod picture;
mod report;

use crate::print;
use anyhow::{Context, Result, ensure};
use compare::Tolerance;
use picture::Picture;
use report::Report;
use std::collections::BTreeSet;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub const EXAMPLES: &str = "\
The exit status is 0 if they match, 1 if they differ, and 2 if something cannot be read or written.

Examples:
  planegl diff expected.png actual.png
  planegl diff golden new --output report.html
  planegl diff mesa.png planegl.png --tolerance 8 --max-pixels 0.5%";

/// The usual output files, less their extension.
const DEFAULT_OUTPUT: &str = "planegl-diff";

#[derive(clap::Args)]
pub struct Options {
    /// A PNG file or a folder
    expected: PathBuf,
    /// A PNG file or a folder
    actual: PathBuf,
    #[command(flatten)]
    tolerance: Tolerance,
    /// Where the picture of the differences goes, or for folders the HTML report
    /// [default: planegl-diff.png or planegl-diff.html, if there are differences]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

/// The exit statuses of `diff`.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Verdict {
    Same,
    Different,
    Trouble,
}

pub fn run(options: &Options) -> Result<ExitCode> {
    let Options { expected, actual, .. } = options;
    let is_folder = |path: &Path| {
        Ok::<_, anyhow::Error>(path.metadata().with_context(|| format!("cannot read {}", path.display()))?.is_dir())
    };
    let namesake = |folder: &Path, file: &Path| folder.join(file.file_name().unwrap_or_default());
    let verdict = match (is_folder(expected)?, is_folder(actual)?) {
        (true, true) => compare_folders(options),
        (true, false) => compare_files(options, &namesake(expected, actual), actual),
        (false, true) => compare_files(options, expected, &namesake(actual, expected)),
        (false, false) => compare_files(options, expected, actual),
    };
    Ok(ExitCode::from(verdict? as u8))
}

fn compare_files(options: &Options, expected: &Path, actual: &Path) -> Result<Verdict> {
    let Some(mismatch) = options.tolerance.compare(&Picture::read(expected)?, &Picture::read(actual)?) else {
        return Ok(Verdict::Same);
    };
    print(format!("{} and {}: {}\n", expected.display(), actual.display(), mismatch.summary))?;
    options.write_output("png", &mismatch.marked.encode()?, &[expected, actual])?;
    Ok(Verdict::Different)
}

fn compare_folders(options: &Options) -> Result<Verdict> {
    let folders = [&options.expected, &options.actual];
    let mut names = BTreeSet::new();
    for folder in folders {
        find_pictures(folder, Path::new(""), &mut names)
            .with_context(|| format!("cannot read {}", folder.display()))?;
    }
    let [expected, actual] = folders.map(|folder| folder.display());
    ensure!(!names.is_empty(), "there are no PNG files in {expected} or {actual}");

    let (mut report, mut verdict, mut matches) = (Report::default(), Verdict::Same, 0);
    for name in &names {
        let label = name.to_string_lossy();
        match compare_namesakes(options, name) {
            Ok(None) => {
                report.add_match(&label);
                matches += 1;
            }
            Ok(Some(Finding { summary, pictures })) => {
                print(format!("{label}: {summary}\n"))?;
                report.add_problem(&label, &summary, &pictures)?;
                verdict = verdict.max(Verdict::Different);
            }
            Err(error) => {
                eprintln!("planegl: {error:#}");
                report.add_problem(&label, &format!("{error:#}"), &[])?;
                verdict = Verdict::Trouble;
            }
        }
    }
    let title = format!("{matches} of {} pictures match", names.len());
    print(format!("{title}\n"))?;
    if verdict != Verdict::Same || options.output.is_some() {
        let html = report.html(&title, &format!("Expected: {expected}. Actual: {actual}."));
        options.write_output("html", html.as_bytes(), &[])?;
    }
    Ok(verdict)
}

struct Finding {
    summary: String,
    /// With their captions.
    pictures: Vec<(&'static str, Picture)>,
}

fn compare_namesakes(options: &Options, name: &Path) -> Result<Option<Finding>> {
    let (expected, actual) = (options.expected.join(name), options.actual.join(name));
    for (caption, present, absent) in [("Expected", &expected, &actual), ("Actual", &actual, &expected)] {
        if absent.symlink_metadata().is_err() {
            let pictures = vec![(caption, Picture::read(present)?)];
            return Ok(Some(Finding { summary: format!("{} is missing", absent.display()), pictures }));
        }
    }
    let (expected, actual) = (Picture::read(&expected)?, Picture::read(&actual)?);
    Ok(options.tolerance.compare(&expected, &actual).map(|mismatch| Finding {
        summary: mismatch.summary,
        pictures: vec![("Expected", expected), ("Actual", actual), ("Differences", mismatch.marked)],
    }))
}

/// Adds the PNG files in and below `root/inner`, by their path from `root`.
fn find_pictures(root: &Path, inner: &Path, names: &mut BTreeSet<PathBuf>) -> Result<()> {
    for entry in root.join(inner).read_dir()? {
        let entry = entry?;
        let name = inner.join(entry.file_name());
        if entry.file_name().as_bytes().starts_with(b".") {
            // Archives from macOS hold ._frame.png files, which are not pictures.
            continue;
        } else if entry.path().is_dir() {
            find_pictures(root, &name, names)?;
        } else if name.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
            names.insert(name);
        }
    }
    Ok(())
}

impl Options {
    fn write_output(&self, extension: &str, contents: &[u8], inputs: &[&Path]) -> Result<()> {
        let path = self.output.clone().unwrap_or_else(|| Path::new(DEFAULT_OUTPUT).with_extension(extension));
        let identity = |path: &Path| path.metadata().ok().map(|file| (file.dev(), file.ino()));
        let write = || {
            ensure!(inputs.iter().all(|input| identity(input) != identity(&path)), "it is being compared");
            fs::create_dir_all(path.parent().unwrap_or(&path))?;
            Ok(fs::write(&path, contents)?)
        };
        match write().with_context(|| format!("cannot write {}", path.display())) {
            Ok(()) => print(format!("See {}\n", path.display())).map(drop),
            // A file that nobody asked for does not change the verdict.
            Err(error) if self.output.is_none() => {
                eprintln!("planegl: warning: {error:#}");
                Ok(())
            }
            Err(error) => Err(error),
        }
    }
}
