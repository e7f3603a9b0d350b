//! The iterator over what a long computation finds.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::ControlFlow;

use crate::progress::uninterrupted;
use crate::{Cancelled, Progress};

/// Items are passed on this many at a time, so that a call through a pointer is not paid for each.
const HANDFUL: usize = 256;

/// Puts the next items in an empty list, in reverse order. It leaves the list empty only when there
/// are no more.
type Refill<T> = Box<dyn FnMut(&mut Vec<T>, &Progress) -> Result<(), Cancelled> + Send>;

/// An iterator that computes as it goes, a batch at a time, so it may be left at any point.
///
/// ```
/// let word = abelian_periods::Word::named("fibonacci", 100_000)?;
/// let first = word.runs().find(|run| run.length > 20).unwrap(); // few of the others are computed
/// assert_eq!((first.start, first.period.p), (5, 3));
/// # Ok::<(), abelian_periods::UnknownName>(())
/// ```
#[must_use = "nothing is computed until it is asked for"]
pub struct Results<T> {
    refill: Option<Refill<T>>,
    /// The items that are found but not yet handed out. The next one is at the end.
    ready: Vec<T>,
    /// The units by which the whole computation advances a [`Progress`], if they are known.
    total: Option<usize>,
}

impl<T> Results<T> {
    /// The items of each batch that `next_batch` gives, until it gives `None`.
    pub(crate) fn in_batches<Batch>(
        total: Option<usize>,
        mut next_batch: impl FnMut(&Progress) -> Result<Option<Batch>, Cancelled> + Send + 'static,
    ) -> Self
    where
        Batch: IntoIterator<Item = T, IntoIter: Send + 'static>,
    {
        let mut current: Option<Batch::IntoIter> = None;
        let refill = move |ready: &mut Vec<T>, progress: &Progress| {
            loop {
                if let Some(batch) = &mut current {
                    ready.extend(batch.take(HANDFUL));
                }
                if !ready.is_empty() {
                    ready.reverse();
                    return Ok(());
                }
                // The old batch must free its memory before the next one is made.
                current = None;
                match next_batch(progress)? {
                    Some(batch) => current = Some(batch.into_iter()),
                    None => return Ok(()),
                }
            }
        };
        Self { refill: Some(Box::new(refill)), ready: Vec::new(), total }
    }

    /// Gives the same items, while `progress` follows the work and may cancel it. After
    /// [`Cancelled`], nothing more comes.
    ///
    /// ```
    /// use abelian_periods::{Cancelled, Progress, Word};
    ///
    /// let progress = Progress::new();
    /// progress.cancel();
    /// let runs: Vec<_> = Word::new("abaababa").runs().watched(&progress).collect();
    /// assert_eq!(runs, [Err(Cancelled)]);
    /// ```
    pub fn watched(mut self, progress: &Progress) -> impl Iterator<Item = Result<T, Cancelled>> {
        if let Some(total) = self.total {
            progress.begin(total);
        }
        std::iter::from_fn(move || {
            if self.ready.is_empty()
                && let Err(cancelled) = self.refill(progress)
            {
                return Some(Err(cancelled));
            }
            self.ready.pop().map(Ok)
        })
    }

    /// Gives `sink` each item, until it breaks.
    pub(crate) fn feed(
        self,
        progress: &Progress,
        mut sink: impl FnMut(T) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        for item in self.watched(progress) {
            if sink(item?).is_break() {
                break;
            }
        }
        Ok(())
    }

    /// Fetches more items. After its end or its first error, the computation is dropped.
    fn refill(&mut self, progress: &Progress) -> Result<(), Cancelled> {
        let Some(mut refill) = self.refill.take() else { return Ok(()) };
        refill(&mut self.ready, progress)?;
        if !self.ready.is_empty() {
            self.refill = Some(refill);
        }
        Ok(())
    }
}

impl<T> Iterator for Results<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if self.ready.is_empty() {
            uninterrupted(|progress| self.refill(progress));
        }
        self.ready.pop()
    }
}

impl<T> FusedIterator for Results<T> {}

impl<T> fmt::Debug for Results<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Results").finish_non_exhaustive()
    }
}
