//! `planegl diff`: compares two PNG files, or the namesakes in two folders.

mod compare;
mod picture;
mod report;

use crate::output::print;
use anyhow::{Context, Result, ensure};
use compare::Tolerance;
use picture::Picture;
use report::{Figure, Report};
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

/// The exit statuses of `diff`, from best to worst.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Verdict {
    Same = 0,
    Different = 1,
    Trouble = 2,
}

pub fn run(options: &Options) -> Result<ExitCode> {
    let Options { expected, actual, .. } = options;
    let expected_is_folder = is_folder(expected)?;
    let actual_is_folder = is_folder(actual)?;
    let verdict = if expected_is_folder && actual_is_folder {
        compare_folders(options)?
    } else if expected_is_folder {
        compare_files(options, &namesake_in(expected, actual), actual)?
    } else if actual_is_folder {
        compare_files(options, expected, &namesake_in(actual, expected))?
    } else {
        compare_files(options, expected, actual)?
    };
    Ok(ExitCode::from(verdict as u8))
}

fn is_folder(path: &Path) -> Result<bool> {
    let metadata = path.metadata().with_context(|| format!("cannot read {}", path.display()))?;
    Ok(metadata.is_dir())
}

fn namesake_in(folder: &Path, file: &Path) -> PathBuf {
    folder.join(file.file_name().unwrap_or_default())
}

fn compare_files(options: &Options, expected: &Path, actual: &Path) -> Result<Verdict> {
    let expected_picture = Picture::read(expected)?;
    let actual_picture = Picture::read(actual)?;
    let Some(mismatch) = options.tolerance.compare(&expected_picture, &actual_picture) else {
        return Ok(Verdict::Same);
    };
    print(format!("{} and {}: {}\n", expected.display(), actual.display(), mismatch.summary))?;
    write_output(options, "png", &mismatch.marked.encode()?, &[expected, actual])?;
    Ok(Verdict::Different)
}

fn compare_folders(options: &Options) -> Result<Verdict> {
    let mut names = BTreeSet::new();
    for folder in [&options.expected, &options.actual] {
        find_pictures(folder, Path::new(""), &mut names)
            .with_context(|| format!("cannot read {}", folder.display()))?;
    }
    let expected = options.expected.display();
    let actual = options.actual.display();
    ensure!(!names.is_empty(), "there are no PNG files in {expected} or {actual}");

    let mut report = Report::default();
    let mut worst = Verdict::Same;
    let mut matches = 0;
    for name in &names {
        let verdict = report_namesakes(options, name, &mut report)?;
        worst = worst.max(verdict);
        if verdict == Verdict::Same {
            matches += 1;
        }
    }

    let title = format!("{matches} of {} pictures match", names.len());
    print(format!("{title}\n"))?;
    if worst != Verdict::Same || options.output.is_some() {
        let html = report.html(&title, &format!("Expected: {expected}. Actual: {actual}."));
        write_output(options, "html", html.as_bytes(), &[])?;
    }
    Ok(worst)
}

/// Compares the two files of one name, prints what is wrong and adds them to the report. A file that cannot be read
/// does not stop the others from being compared.
fn report_namesakes(options: &Options, name: &Path, report: &mut Report) -> Result<Verdict> {
    let label = name.to_string_lossy();
    match compare_namesakes(options, name) {
        Ok(None) => {
            report.add_match(&label);
            Ok(Verdict::Same)
        }
        Ok(Some(Difference { summary, figures })) => {
            print(format!("{label}: {summary}\n"))?;
            report.add_problem(&label, &summary, &figures)?;
            Ok(Verdict::Different)
        }
        Err(error) => {
            eprintln!("planegl: {error:#}");
            report.add_problem(&label, &format!("{error:#}"), &[])?;
            Ok(Verdict::Trouble)
        }
    }
}

struct Difference {
    summary: String,
    figures: Vec<Figure>,
}

impl Difference {
    /// A file that is in one folder only.
    fn missing(absent: &Path, present: Figure) -> Self {
        Self { summary: format!("{} is missing", absent.display()), figures: vec![present] }
    }
}

fn compare_namesakes(options: &Options, name: &Path) -> Result<Option<Difference>> {
    let expected_path = options.expected.join(name);
    let actual_path = options.actual.join(name);
    let read_expected = || Picture::read(&expected_path).map(|picture| Figure { caption: "Expected", picture });
    let read_actual = || Picture::read(&actual_path).map(|picture| Figure { caption: "Actual", picture });
    // A broken link is not missing: it is a file that cannot be read.
    let is_missing = |path: &Path| path.symlink_metadata().is_err();
    if is_missing(&actual_path) {
        return Ok(Some(Difference::missing(&actual_path, read_expected()?)));
    }
    if is_missing(&expected_path) {
        return Ok(Some(Difference::missing(&expected_path, read_actual()?)));
    }

    let expected = read_expected()?;
    let actual = read_actual()?;
    let Some(mismatch) = options.tolerance.compare(&expected.picture, &actual.picture) else { return Ok(None) };
    let marked = Figure { caption: "Differences", picture: mismatch.marked };
    Ok(Some(Difference { summary: mismatch.summary, figures: vec![expected, actual, marked] }))
}

/// Adds the PNG files in and below `root/subfolder`, by their path from `root`.
fn find_pictures(root: &Path, subfolder: &Path, names: &mut BTreeSet<PathBuf>) -> Result<()> {
    for entry in root.join(subfolder).read_dir()? {
        let entry = entry?;
        // Archives from macOS hold ._frame.png files, which are not pictures.
        let is_hidden = entry.file_name().as_bytes().starts_with(b".");
        if is_hidden {
            continue;
        }
        let name = subfolder.join(entry.file_name());
        if entry.path().is_dir() {
            find_pictures(root, &name, names)?;
        } else if name.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
            names.insert(name);
        }
    }
    Ok(())
}

/// Writes to the file of `--output`, or else to the default one with this extension.
fn write_output(options: &Options, extension: &str, contents: &[u8], inputs: &[&Path]) -> Result<()> {
    let default_path = Path::new(DEFAULT_OUTPUT).with_extension(extension);
    let path = options.output.as_ref().unwrap_or(&default_path);
    match write_unless_input(path, contents, inputs).with_context(|| format!("cannot write {}", path.display())) {
        Ok(()) => print(format!("See {}\n", path.display())),
        // A file that nobody asked for does not change the verdict.
        Err(error) if options.output.is_none() => {
            eprintln!("planegl: warning: {error:#}");
            Ok(())
        }
        Err(error) => Err(error),
    }
}

fn write_unless_input(path: &Path, contents: &[u8], inputs: &[&Path]) -> Result<()> {
    // One file may have many names.
    let identity = |path: &Path| path.metadata().ok().map(|file| (file.dev(), file.ino()));
    let is_input = inputs.iter().any(|input| identity(input) == identity(path));
    ensure!(!is_input, "it is being compared");
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::write(path, contents)?;
    Ok(())
}
