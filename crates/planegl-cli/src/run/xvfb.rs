//! A private X server that lasts as long as the program.

use super::signals::{self, Signals};
use anyhow::{Result, anyhow, ensure};
use std::fs::{self, File};
use std::io::{BufRead, BufReader, ErrorKind, Read};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

pub struct Xvfb {
    process: Child,
    number: String,
    authority: PathBuf,
}

impl Xvfb {
    /// Returns once the server accepts connections: it picks a free display itself, and says which when it is ready.
    pub fn start(scratch: &Path, signals: &Signals) -> Result<Self> {
        let (authority, log) = (scratch.join("authority"), scratch.join("xvfb.log"));
        fs::write(&authority, authority_entry()?)?;
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp", "-noreset", "-auth"]);
        command.arg(&authority).env_remove("LD_PRELOAD").env_remove("LD_LIBRARY_PATH");
        // In a group of its own, it is still there while the program handles Ctrl-C.
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(File::create(&log)?).process_group(0);
        let process = signals.spawn(&mut command, libc::SIGTERM).map_err(|error| match error.kind() {
            ErrorKind::NotFound => anyhow!("Xvfb is not installed (on Debian and Ubuntu: apt-get install xvfb)"),
            _ => anyhow!("Xvfb cannot run: {error}"),
        })?;
        let mut server = Self { process, number: String::new(), authority };
        BufReader::new(server.process.stdout.as_mut().expect("a pipe")).read_line(&mut server.number)?;
        ensure!(!server.number.is_empty(), "Xvfb did not start: {}", fs::read_to_string(log)?.trim());
        Ok(server)
    }

    pub fn serve(&self, program: &mut Command) {
        program.env("DISPLAY", format!(":{}", self.number.trim())).env("XAUTHORITY", &self.authority);
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        signals::send(&self.process, libc::SIGTERM);
        let _ = self.process.wait();
    }
}

/// A new secret in the Xauthority format, for any host and display, which keeps other users off the server.
fn authority_entry() -> Result<Vec<u8>> {
    let mut secret = [0; 16];
    File::open("/dev/urandom")?.read_exact(&mut secret)?;
    let mut entry = vec![0xFF, 0xFF];
    for field in [&b""[..], b"", b"MIT-MAGIC-COOKIE-1", &secret] {
        entry.extend((field.len() as u16).to_be_bytes());
        entry.extend(field);
    }
    Ok(entry)
}
