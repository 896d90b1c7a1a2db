//! `planegl run`.

mod signals;
mod xvfb;

use crate::settings::Settings;
use anyhow::{Context, Result};
use signals::Signals;
use std::ffi::OsString;
use std::io::ErrorKind;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Command, ExitCode};
use xvfb::Xvfb;

pub const EXAMPLES: &str = "\
The exit status is the program's, or 125 if planegl failed, 126 if the program cannot run, 127 if it was not found.

Examples:
  planegl run -- python3 render.py
  planegl run --frames 100 --stats -- glxgears
  planegl run --fixed-clock --frames 60 --capture shots --select 1,50-60 -- ./game";

const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;

pub fn run(settings: &Settings, program: &[OsString]) -> Result<ExitCode> {
    let name = program[0].display();
    let mut command = Command::new(&program[0]);
    command.args(&program[1..]).envs(settings.variables()?);
    if let Some(folder) = &settings.capture {
        prepare_capture(folder).with_context(|| format!("cannot capture to {}", folder.display()))?;
    }
    // AddressSanitizer refuses to start behind a preloaded library, though this one replaces nothing that it does.
    let mut sanitizer_options = OsString::from("verify_asan_link_order=0:");
    sanitizer_options.push(std::env::var_os("ASAN_OPTIONS").unwrap_or_default());
    command.env("ASAN_OPTIONS", sanitizer_options);

    let signals = Signals::hold();
    let scratch = tempfile::Builder::new().prefix("planegl-").tempdir().context("cannot make a temporary folder")?;
    let mark = scratch.path().join("context");
    command.env("PLANEGL_CONTEXT_MARK", &mark);
    let has_display = std::env::var_os("DISPLAY").is_some_and(|display| !display.is_empty());
    let server = (!has_display).then(|| Xvfb::start(scratch.path(), &signals));
    if let Some(Ok(server)) = &server {
        server.serve(&mut command);
    }
    let mut child = match signals.spawn(&mut command, libc::SIGKILL) {
        Ok(child) => child,
        Err(error) => {
            eprintln!("planegl: cannot run {name}: {error}");
            return Ok(ExitCode::from(if error.kind() == ErrorKind::NotFound { NOT_FOUND } else { CANNOT_RUN }));
        }
    };
    let status = signals.forward_until_exit(&mut child)?;
    if !mark.exists() {
        eprintln!("planegl: warning: {name} never made a PlaneGL context");
        if let Some(Err(reason)) = &server {
            eprintln!("planegl: hint: if it needs an X server, DISPLAY is not set and {reason:#}");
        }
    }
    drop((server, scratch));
    Ok(ExitCode::from(status.signal().map_or_else(|| status.code().unwrap_or(0), signals::die_of) as u8))
}

fn prepare_capture(folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)?;
    tempfile::tempfile_in(folder)?;
    if folder.read_dir()?.flatten().any(|entry| entry.file_name().to_string_lossy().starts_with("frame-")) {
        eprintln!("planegl: warning: {} has frames already; those not drawn again will stay", folder.display());
    }
    Ok(())
}
