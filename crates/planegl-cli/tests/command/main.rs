//! Runs the `planegl` that `make` built, as a user with no display would.

mod diff;
mod fixed_clock;
mod run;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

const DIST: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/dist");
const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/programs");

/// A folder to work in, removed afterwards.
struct Scratch(tempfile::TempDir);

struct Outcome {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }
}

impl Outcome {
    /// Checks the exit status, and that each of `phrases` was printed.
    #[track_caller]
    fn expect(self, status: i32, phrases: &[&str]) -> Self {
        let printed = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.status, Some(status), "{printed}");
        assert!(phrases.iter().all(|phrase| printed.contains(phrase)), "{phrases:?} should be in: {printed}");
        self
    }
}

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// A shell command line, in which `planegl` is the built command and `$DIST` its tree.
    fn command(&self, line: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(&self.0).env_remove("DISPLAY").env_remove("LD_LIBRARY_PATH");
        shell.env("DIST", DIST).env("PATH", format!("{DIST}/bin:{}", std::env::var("PATH").unwrap()));
        shell
    }

    fn sh(&self, line: &str) -> Outcome {
        self.command(line).output().unwrap().into()
    }

    /// Builds `programs/NAME.c` against the system's libraries, as `./NAME`.
    fn compile(&self, name: &str, flags: &str) {
        self.sh(&format!("cc -Wall -Wextra -Werror -o {name} '{PROGRAMS}/{name}.c' {flags}")).expect(0, &[]);
    }
}

#[test]
fn help_has_examples() {
    for action in ["", "run", "diff", "env"] {
        Scratch::new().sh(&format!("planegl {action} --help")).expect(0, &["Examples:"]);
    }
}

#[test]
fn info_reports_the_level_the_threads_and_the_limits() {
    let info = Scratch::new().sh("PLANEGL_THREADS=3 PLANEGL_SIMD=sse2 planegl info | tr -s ' '");
    let version = concat!("PlaneGL ", env!("CARGO_PKG_VERSION"), "\n");
    info.expect(0, &[version, "OpenGL 2.1\n", "SIMD sse2\n", "Threads 3\n", "Clip planes 32\n"]);
}

#[test]
fn env_sets_up_a_shell_from_a_tree_with_an_awkward_name() {
    let scratch = Scratch::new();
    scratch.compile("frames", "-lOSMesa");
    let line = r#"cp -RP "$DIST" "Bob's tools" && for _ in 1 2; do eval "$("Bob's tools/bin/planegl" env --capture 'my $hots')"; done
        echo "[$LD_PRELOAD]" && ./frames 1"#;
    scratch.sh(line).expect(0, &["[libGL.so.1]", "PlaneGL"]);
    assert_eq!(scratch.list("my $hots"), ["frame-000001.png"]);
}

#[test]
fn env_for_github_is_unquoted_and_keeps_earlier_entries() {
    let line = "LD_LIBRARY_PATH=/opt/x PLANEGL_FIXED_CLOCK=1 planegl env --github --frames 4";
    Scratch::new().sh(line).expect(0, &["/lib:/opt/x\nLD_PRELOAD=/", "/libplanegl-clock.so:/", "\nPLANEGL_FRAMES=4\n"]);
}

#[test]
fn a_command_parted_from_its_library_says_so() {
    let line = r#"mkdir bin && cp "$DIST/bin/planegl" bin && bin/planegl run true"#;
    Scratch::new().sh(line).expect(125, &["lib/libGL.so.1 is missing"]);
}
