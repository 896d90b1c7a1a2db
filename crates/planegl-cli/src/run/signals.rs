//! Stands between the caller and the program without either noticing: signals go down, the way of dying comes up.

use libc::{SIGALRM, SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, c_int, sigset_t};
use std::io;
use std::mem::zeroed;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::ptr::null_mut;

/// Signals that are blocked, so that they wait to be taken in turn.
pub struct Signals {
    held: sigset_t,
    original_mask: sigset_t,
}

impl Signals {
    pub fn hold() -> Self {
        let held = set_of(&[SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM]);
        let mut original_mask = set_of(&[]);
        // SAFETY: both sets are valid. An ignored SIGCHLD, which can be inherited, would hide the program's end.
        unsafe {
            libc::signal(SIGCHLD, libc::SIG_DFL);
            libc::sigprocmask(libc::SIG_BLOCK, &held, &mut original_mask);
        }
        Self { held, original_mask }
    }

    /// Starts a process that gets the signal `if_orphaned` should this one be killed outright.
    pub fn spawn(&self, command: &mut Command, if_orphaned: c_int) -> io::Result<Child> {
        let mask = self.original_mask;
        // SAFETY: the closure makes only system calls, which are safe between fork and exec.
        unsafe {
            command.pre_exec(move || {
                libc::prctl(libc::PR_SET_PDEATHSIG, if_orphaned);
                libc::sigprocmask(libc::SIG_SETMASK, &mask, null_mut());
                Ok(())
            })
        }
        .spawn()
    }

    pub fn forward_until_exit(&self, child: &mut Child) -> io::Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            // SAFETY: zeroes are a valid siginfo_t, and the pointers are valid for the call.
            let (signal, origin) = unsafe {
                let mut info = zeroed();
                (libc::sigwaitinfo(&self.held, &mut info), info.si_code)
            };
            // The terminal sends Ctrl-C and Ctrl-\ to the whole process group, so the program has them already.
            let is_typed = origin == libc::SI_KERNEL && [SIGINT, SIGQUIT].contains(&signal);
            if signal > 0 && signal != SIGCHLD && !is_typed {
                send(child, signal);
            }
        }
    }
}

/// Signals a child that has not been waited for.
pub fn send(child: &Child, signal: c_int) {
    // SAFETY: kill takes no pointers.
    unsafe { libc::kill(child.id() as libc::pid_t, signal) };
}

/// Ends this process by `signal`. A container's first process cannot, and gets the status that a shell would give.
pub fn die_of(signal: c_int) -> i32 {
    // SAFETY: the set is valid for the call. The core dump that matters is the program's, so this one makes none.
    unsafe {
        libc::prctl(libc::PR_SET_DUMPABLE, 0);
        libc::signal(signal, libc::SIG_DFL);
        libc::sigprocmask(libc::SIG_UNBLOCK, &set_of(&[signal]), null_mut());
        libc::raise(signal);
    }
    128 + signal
}

fn set_of(signals: &[c_int]) -> sigset_t {
    // SAFETY: zeroes are the empty set on Linux, and the pointer is valid.
    unsafe {
        let mut set = zeroed();
        for &signal in signals {
            libc::sigaddset(&mut set, signal);
        }
        set
    }
}
