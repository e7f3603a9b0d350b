//! Watching and cancelling long work from another thread.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use crate::clock::Instant;

/// The work was stopped by [`Progress::cancel`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// How far a computation has come, and the one way to stop it.
///
/// Give the computation a `&Progress`, and call [`cancel`](Self::cancel) on it from another thread, or
/// [`cancel_after`](Self::cancel_after) beforehand. The computation then soon ends with [`Cancelled`].
///
/// ```
/// use abelian_periods::{PeriodSet, Progress, Word};
///
/// let word = Word::named("fibonacci", 2_000_000)?;
/// let progress = Progress::new();
/// std::thread::scope(|scope| {
///     let work = scope.spawn(|| PeriodSet::compute(&word, &progress));
///     progress.cancel();
///     assert!(work.join().unwrap().is_err());
/// });
/// # Ok::<(), abelian_periods::UnknownName>(())
/// ```
///
/// | To be able to cancel | Write |
/// |---|---|
/// | any iterator of [`Results`](crate::Results), such as `word.runs()` | [`.watched(&progress)`](crate::Results::watched) after it |
/// | `word.periods()` | [`PeriodSet::compute(&word, &progress)`](crate::PeriodSet::compute) |
/// | `set.filtered(filter)` | [`set.only(filter, &progress)`](crate::PeriodSet::only) |
/// | `Table::of(&word)` | [`Table::compute(&word, &progress)`](crate::Table::compute) |
/// | a search's `counts`, `histogram` or `longest` | the same name after `compute_`, as in [`compute_counts`](crate::search::Language::compute_counts) |
///
/// Methods such as [`Repetitions::count_runs`](crate::Repetitions::count_runs) always take one. Give
/// them `&Progress::new()` if nothing is to be cancelled. A cancelled `Progress` stays cancelled.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicUsize,
    total: AtomicUsize,
    stop: Arc<Stop>,
}

/// When the whole of the work is to stop.
#[derive(Debug, Default)]
struct Stop {
    is_cancelled: AtomicBool,
    deadline: OnceLock<Instant>,
}

impl Progress {
    /// A computation that has not begun and is not cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// A separate count for one part of the work, cancelled together with the whole.
    pub fn part(&self) -> Self {
        Self { stop: Arc::clone(&self.stop), ..Self::default() }
    }

    /// The share of the current stage that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        (self.done.load(Relaxed) as f64 / self.total.load(Relaxed).max(1) as f64).min(1.0)
    }

    /// Asks the computation to stop soon.
    pub fn cancel(&self) {
        self.stop.is_cancelled.store(true, Relaxed);
    }

    /// Cancels the computation once this much time has passed, with no other thread to do it. Only
    /// the first call counts.
    ///
    /// ```
    /// use abelian_periods::{PeriodSet, Progress, Word};
    ///
    /// let progress = Progress::new();
    /// progress.cancel_after(std::time::Duration::ZERO);
    /// assert!(PeriodSet::compute(&Word::named("fibonacci", 100_000)?, &progress).is_err());
    /// # Ok::<(), abelian_periods::UnknownName>(())
    /// ```
    pub fn cancel_after(&self, time: Duration) {
        if let Some(deadline) = Instant::now().checked_add(time) {
            let _ = self.stop.deadline.set(deadline);
        }
    }

    /// Starts a stage of `total` units.
    pub fn begin(&self, total: usize) {
        self.done.store(0, Relaxed);
        self.total.store(total, Relaxed);
    }

    /// Counts `units` as done, and says whether to go on.
    pub fn advance(&self, units: usize) -> Result<(), Cancelled> {
        self.done.fetch_add(units, Relaxed);
        self.check()
    }

    /// The units done since this was last asked, to be passed on to another count.
    pub(crate) fn take_done(&self) -> usize {
        self.done.swap(0, Relaxed)
    }

    /// Says whether to go on, and counts nothing.
    pub fn check(&self) -> Result<(), Cancelled> {
        let is_overdue = self.stop.deadline.get().is_some_and(|&due| due <= Instant::now());
        if is_overdue || self.stop.is_cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }
}

/// Runs `work` with a [`Progress`] that no one else holds.
pub(crate) fn uninterrupted<T>(work: impl FnOnce(&Progress) -> Result<T, Cancelled>) -> T {
    work(&Progress::new()).expect("no one can cancel a private Progress")
}
