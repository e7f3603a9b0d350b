//! Signals, and going to the shell.

use std::io;
use std::sync::mpsc::Sender;

use nix::sys::signal::{SigSet, Signal, kill, raise};
use nix::unistd::Pid;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH};

use crate::tui::event::{Event, Exit, Request};

/// Must come before any other thread is started, as each inherits the blocked signal.
pub fn watch(events: Sender<Event>) -> io::Result<()> {
    // SIGTSTP is blocked and waited for, not handled, so that `suspend` can let it act.
    let stop = SigSet::from(Signal::SIGTSTP);
    let stop_events = events.clone();
    stop.thread_block()?;
    std::thread::spawn(move || {
        while stop.wait().is_ok() {
            if stop_events.send(Event::Request(Request::Stop)).is_err() {
                return;
            }
        }
    });

    let mut signals =
        signal_hook::iterator::Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH])?;
    let event = |signal| match signal {
        SIGWINCH => Event::Refresh,
        SIGCONT => Event::Request(Request::Redraw),
        SIGHUP => Event::Request(Request::End(Exit::HangUp)),
        _ => Event::Request(Request::End(Exit::Signal(signal as u8))),
    };
    std::thread::spawn(move || {
        for signal in signals.forever() {
            if events.send(event(signal)).is_err() {
                return;
            }
        }
    });
    Ok(())
}

/// Stops this process until it is continued.
pub fn stop() -> io::Result<()> {
    Ok(raise(Signal::SIGSTOP)?)
}

/// Stops the whole job, as Ctrl-Z does in a shell, and returns on `fg`. Where no shell could resume
/// the job, the system discards the signal, and this returns at once.
pub fn suspend() -> io::Result<()> {
    let stop = SigSet::from(Signal::SIGTSTP);
    // The waiting thread may take the group's signal, so this thread gets one of its own.
    raise(Signal::SIGTSTP)?;
    kill(Pid::from_raw(0), Signal::SIGTSTP)?;
    stop.thread_unblock()?;
    Ok(stop.thread_block()?)
}
