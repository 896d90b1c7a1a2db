//! The `planegl` command. `docs/command.md` is its manual.

mod diff;
mod info;
mod run;
mod settings;
mod tree;

use clap::{Parser, Subcommand};
use settings::Settings;
use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  planegl run -- glxgears                       run a program, with or without a display
  planegl run --fixed-clock --frames 30 --capture new -- glxgears
                                                save its first 30 frames, the same on every run
  planegl diff golden new                       compare them with those of a good run
  eval \"$(planegl env)\"                         use PlaneGL for everything in this shell";

/// `run` fails as `env` and `timeout` do, with a status that programs rarely use.
const RUN_FAILED: u8 = 125;
const TROUBLE: u8 = 2;

/// Runs OpenGL programs on the CPU, captures their frames and compares them.
#[derive(Parser)]
#[command(name = "planegl", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Run an unmodified program on PlaneGL, on a private X server if DISPLAY is not set
    #[command(after_help = run::EXAMPLES)]
    Run {
        #[command(flatten)]
        settings: Settings,
        /// The program and its arguments
        #[arg(required = true, trailing_var_arg = true)]
        program: Vec<OsString>,
    },
    /// Compare two PNG files, or two folders of them
    #[command(after_help = diff::EXAMPLES)]
    Diff(diff::Options),
    /// Print the variables that make programs use PlaneGL
    #[command(after_help = "Examples:\n  eval \"$(planegl env)\"\n  planegl env --github >> \"$GITHUB_ENV\"")]
    Env {
        #[command(flatten)]
        settings: Settings,
        /// Print NAME=value lines for $GITHUB_ENV, instead of shell commands
        #[arg(long)]
        github: bool,
    },
    /// Print the version, the SIMD level, the number of threads and the limits
    Info,
}

/// Writes to standard output. A reader that has left, such as `head`, is no error.
fn print(text: impl AsRef<[u8]>) -> anyhow::Result<ExitCode> {
    match std::io::stdout().write_all(text.as_ref()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::SUCCESS),
    }
}

fn main() -> ExitCode {
    let (result, failure) = match Arguments::parse().action {
        Action::Run { settings, program } => (run::run(&settings, &program), RUN_FAILED),
        Action::Diff(options) => (diff::run(&options), TROUBLE),
        Action::Env { settings, github } => (settings.exports(github).and_then(print), TROUBLE),
        Action::Info => (info::describe().and_then(print), TROUBLE),
    };
    result.unwrap_or_else(|error| {
        eprintln!("planegl: {error:#}");
        ExitCode::from(failure)
    })
}
