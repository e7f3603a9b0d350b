//! `--longest`, which may never end: it shows what it has so far, and prints that if it is interrupted.

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use abelian_periods::Progress;
use abelian_periods::search::{Language, Longest};
use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::report::Report;
use crate::cli::output;
use crate::prose::{clipped, counted, visible};

/// A signal is noticed this soon.
const PATIENCE: Duration = Duration::from_millis(50);
/// A log gets the longest word so far after `FIRST_WAIT`. Each later wait is twice as long as the
/// one before, up to `LONGEST_WAIT`.
const FIRST_WAIT: Duration = Duration::from_secs(1);
const LONGEST_WAIT: Duration = Duration::from_secs(60);
/// This many columns of a word fit under the progress bar, on a line of 80 columns.
const SHOWN_COLUMNS: usize = 44;

pub fn run(language: &Language, mut report: impl Report) -> Result<ExitCode> {
    let signal = Arc::new(AtomicUsize::new(0));
    for number in ending_signals() {
        signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)
            .context("cannot listen for Ctrl-C")?;
    }
    let longest = output::watched(|progress| search(language, &signal, progress));
    let signal = signal.load(Relaxed);
    if signal == 0 || longest.words.is_some() {
        report.longest(&longest)?;
        report.finish()?;
        return Ok(ExitCode::SUCCESS);
    }

    // Ctrl-C also ends whatever reads from a pipe, and the word must not be lost with it.
    if let Err(error) = report.longest(&longest).and_then(|()| report.break_off()) {
        output::note(format!("{error}; the word is {}", longest.first_word));
    }
    let letters = counted(longest.length, "letter");
    output::note(format!("interrupted, so {letters} is only a lower bound"));
    Ok(ExitCode::from(128 + signal as u8))
}

/// The signals with which a user, a closing terminal or a cluster ends a job.
#[cfg(unix)]
fn ending_signals() -> Vec<i32> {
    use signal_hook::consts::{SIGHUP, SIGUSR1, SIGUSR2, SIGXCPU};

    // Catching a hang-up would undo `nohup`. Only unsafe code can ask whether a signal is ignored, but
    // a child inherits that, so a shell that survives its own hang-up shows it.
    let shell = std::process::Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).output();
    let hang_up = shell.is_ok_and(|shell| !shell.status.success()).then_some(SIGHUP);
    [SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU].into_iter().chain(hang_up).collect()
}

#[cfg(not(unix))]
fn ending_signals() -> Vec<i32> {
    vec![SIGINT, SIGTERM]
}

/// Searches on another thread, while this one shows the records and looks out for a `signal`.
fn search(language: &Language, signal: &AtomicUsize, progress: &Progress) -> Longest {
    let (sender, records) = channel();
    std::thread::scope(|scope| {
        let work = scope
            .spawn(move || language.compute_longest(progress, &|record| drop(sender.send(record))));
        let mut so_far = SoFar::new();
        loop {
            match records.recv_timeout(PATIENCE) {
                Ok(record) => so_far.longest.merge(record),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
            if signal.load(Relaxed) != 0 {
                progress.cancel();
            }
            so_far.show();
        }
        work.join().expect("the search does not panic")
    })
}

struct SoFar {
    longest: Longest,
    /// The length that the log has last been told of.
    logged: usize,
    logged_at: Instant,
    wait: Duration,
}

impl SoFar {
    fn new() -> Self {
        Self { longest: Longest::default(), logged: 0, logged_at: Instant::now(), wait: FIRST_WAIT }
    }

    /// A terminal shows the start of the word. A log gets all of it, in case the search is killed.
    fn show(&mut self) {
        let Longest { length, first_word, .. } = &self.longest;
        if *length == self.logged {
            return;
        }
        let lead = format!("longest so far, {}:", counted(*length, "letter"));
        if io::stderr().is_terminal() {
            output::show_on_bar(format!(
                "\n{lead} {}",
                clipped(&visible(first_word), SHOWN_COLUMNS)
            ));
        } else if self.logged_at.elapsed() >= self.wait {
            output::note(format!("{lead} {first_word}"));
            self.logged = *length;
            self.logged_at = Instant::now();
            self.wait = LONGEST_WAIT.min(2 * self.wait);
        }
    }
}
