//! Makes `planegl run` transparent to signals. Those sent to it are passed on to the program, and if one kills the
//! program, the same one ends this process.

use libc::{SIGALRM, SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, c_int, siginfo_t, sigset_t};
use std::io;
use std::mem::zeroed;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::ptr::null_mut;

/// A shell reports death by a signal as this plus the signal's number.
const SHELL_SIGNAL_STATUS: i32 = 128;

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
        let prepare_child = move || {
            // SAFETY: the mask is valid for the call.
            unsafe {
                libc::prctl(libc::PR_SET_PDEATHSIG, if_orphaned);
                libc::sigprocmask(libc::SIG_SETMASK, &mask, null_mut());
            }
            Ok(())
        };
        // SAFETY: the closure makes only system calls, which are safe between fork and exec.
        unsafe { command.pre_exec(prepare_child) };
        command.spawn()
    }

    pub fn forward_until_exit(&self, child: &mut Child) -> io::Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            if let Some(info) = self.wait_for_signal()
                && should_forward(&info)
            {
                send(child, info.si_signo);
            }
        }
    }

    /// Takes the next of the held signals. `None` if the wait was interrupted.
    fn wait_for_signal(&self) -> Option<siginfo_t> {
        // SAFETY: zeroes are a valid siginfo_t.
        let mut info = unsafe { zeroed() };
        // SAFETY: the pointers are valid for the call.
        let signal = unsafe { libc::sigwaitinfo(&self.held, &mut info) };
        (signal > 0).then_some(info)
    }
}

fn should_forward(info: &siginfo_t) -> bool {
    // The terminal sends Ctrl-C and Ctrl-\ to the whole process group, so the program has them already.
    let is_from_terminal = info.si_code == libc::SI_KERNEL && [SIGINT, SIGQUIT].contains(&info.si_signo);
    info.si_signo != SIGCHLD && !is_from_terminal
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
    SHELL_SIGNAL_STATUS + signal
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
