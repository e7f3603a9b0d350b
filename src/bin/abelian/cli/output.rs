//! Standard output and standard error, and the progress bar that shares the terminal with them.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use abelian_periods::{Cancelled, Progress};
use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};

use crate::input::{self, InputArgs, Limit, Record};
use crate::prose::{about_time, grouped, visible};

/// A run that ends sooner shows no bar.
const BAR_DELAY: Duration = Duration::from_millis(400);
const BAR_LENGTH: u64 = 1000;

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

fn bar() -> MutexGuard<'static, Option<ProgressBar>> {
    BAR.lock().unwrap_or_else(PoisonError::into_inner)
}

fn without_bar<T>(write: impl FnOnce() -> T) -> T {
    let shown = bar().clone();
    match shown {
        Some(bar) => bar.suspend(write),
        None => write(),
    }
}

/// Writes to standard output. `bytes` should end a line, or the bar may land in the middle of it.
pub fn print(bytes: &[u8]) -> Result<()> {
    let write = || {
        io::stdout().write_all(bytes)?;
        io::stdout().flush()
    };
    let outcome = if io::stdout().is_terminal() { without_bar(write) } else { write() };
    outcome.context("cannot write the output")
}

/// One line on standard error. If even that fails, there is no one left to tell.
pub fn tell(line: &str) {
    let _ = without_bar(|| writeln!(io::stderr(), "{}", visible(line)));
}

pub fn note(text: impl std::fmt::Display) {
    tell(&format!("note: {text}"));
}

/// Runs `work`, with a progress bar if it is long and standard error is a terminal.
pub fn watched<T>(work: impl FnOnce(&Progress) -> T) -> T {
    watch(false, work)
}

/// Runs `work` like [`watched`], but the bar also shows the time left. That suits work of one stage
/// and an even pace.
pub fn watched_to_the_end<T>(work: impl FnOnce(&Progress) -> T) -> T {
    watch(true, work)
}

fn watch<T>(tells_time_left: bool, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = Progress::new();
    if !io::stderr().is_terminal() {
        return work(&progress);
    }
    std::thread::scope(|scope| {
        // Nothing is ever sent. The channel closes when the sender is dropped, as the work ends.
        let (_sender, work_is_done) = channel::<()>();
        let progress = &progress;
        scope.spawn(move || show_bar_until(&work_is_done, progress, tells_time_left));
        work(progress)
    })
}

/// Keeps the bar up to date until the channel closes, and then clears it.
fn show_bar_until(work_is_done: &Receiver<()>, progress: &Progress, tells_time_left: bool) {
    let start = Instant::now();
    let mut wait = BAR_DELAY;
    while work_is_done.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
        let share = progress.fraction();
        let bar = bar().get_or_insert_with(new_bar).clone();
        if tells_time_left && share > 0.0 {
            let seconds_left = start.elapsed().as_secs_f64() * (1.0 - share) / share;
            bar.set_message(format!("· {} left", about_time(seconds_left)));
        }
        bar.set_position((share * BAR_LENGTH as f64) as u64);
        wait = BAR_DELAY / 4;
    }
    if let Some(bar) = bar().take() {
        bar.finish_and_clear();
    }
}

/// Puts `text` after the progress bar, if one is shown.
pub fn show_on_bar(text: String) {
    if let Some(bar) = bar().as_ref() {
        bar.set_message(text);
    }
}

/// Shows how far the input has been read. A pipe has no size, so the bar says how much has come.
pub fn show_reading(progress: &Progress, done: u64, size: Option<u64>) -> Result<(), Cancelled> {
    if size.is_none() {
        show_on_bar(format!("{} MB read", grouped(done / 1_000_000)));
    }
    input::report_reading(progress, done, size)
}

/// The first word of the input, with a bar while a large file loads.
pub fn first_word(input: &InputArgs, limit: Limit) -> Result<Record> {
    watched(|progress| input.first_word(limit, &|done, size| show_reading(progress, done, size)))
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("[{bar:40}] {percent}% {elapsed} {msg}");
    ProgressBar::new(BAR_LENGTH).with_style(style.expect("a valid template").progress_chars("=> "))
}
