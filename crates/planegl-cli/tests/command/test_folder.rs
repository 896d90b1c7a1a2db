//! Runs shell commands in a temporary folder, and checks how they end.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

const DIST: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/dist");
const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/programs");

/// A folder to work in, removed afterwards.
pub struct TestFolder(tempfile::TempDir);

/// How a command ended, and what it printed.
pub struct Outcome {
    status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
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
    pub fn expect(self, status: i32, phrases: &[&str]) -> Self {
        let printed = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.status, Some(status), "{printed}");
        assert!(phrases.iter().all(|phrase| printed.contains(phrase)), "{phrases:?} should be in: {printed}");
        self
    }
}

impl TestFolder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    /// The names in a subfolder, in order.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// A shell command line, in which `planegl` is the built command and `$DIST` its tree.
    pub fn command(&self, line: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(&self.0);
        shell.env_remove("DISPLAY").env_remove("LD_LIBRARY_PATH");
        shell.env("DIST", DIST);
        shell.env("PATH", format!("{DIST}/bin:{}", std::env::var("PATH").unwrap()));
        shell
    }

    /// Runs a `command` to its end.
    pub fn sh(&self, line: &str) -> Outcome {
        self.command(line).output().unwrap().into()
    }

    /// Builds `programs/NAME.c` against the system's libraries, as `./NAME`.
    pub fn compile(&self, name: &str, flags: &str) {
        self.sh(&format!("cc -Wall -Wextra -Werror -o {name} '{PROGRAMS}/{name}.c' {flags}")).expect(0, &[]);
    }
}
