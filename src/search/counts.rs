//! How many words have each length, from one pass over the tree.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::alphabet::LetterSet;
use super::histogram::Histogram;
use super::language::Language;
use super::path::{Endings, Next, Path, Visit};
use super::tree::{NODES_AT_ONCE, Subtrees, Walker};
use super::word_counts::WordCounts;
use crate::progress::uninterrupted;
use crate::{Cancelled, Progress};

/// What one thread has met.
pub(super) struct Counter {
    /// The words of each length.
    pub by_length: Vec<WordCounts>,
    /// For each length, a mask for the next letters: all of them while its first word is still to
    /// be kept, and none after that.
    wanted: Vec<LetterSet>,
    endings: Option<Endings>,
}

impl Counter {
    /// No first word is kept for a length below `shortest`.
    pub fn new(walker: &Walker, shortest: usize) -> Self {
        let lengths = 0..=walker.path.language().length;
        let wanted = |length| if length >= shortest { LetterSet::MAX } else { 0 };
        Self {
            by_length: lengths.clone().map(|_| WordCounts::default()).collect(),
            wanted: lengths.map(wanted).collect(),
            endings: Endings::new(&walker.path),
        }
    }

    /// Counts the words of some more nodes, and says whether the walk has any left.
    pub fn count_on(&mut self, walker: &mut Walker) -> bool {
        let deepest = walker.deepest;
        walker.walk_on(
            NODES_AT_ONCE,
            #[inline(always)]
            |path: &Path, next: Next| {
                if self.count_endings(path, deepest) {
                    return false;
                }
                self.count_children(path, next.complete);
                true
            },
        )
    }

    /// Counts all that lies below `path` at once, if it can.
    #[inline(always)]
    fn count_endings(&mut self, path: &Path, deepest: usize) -> bool {
        let Some(endings) = &self.endings else { return false };
        // Endings cannot give a first word, and cannot keep to one renaming. So they serve only
        // once the first word is known and every letter may come next.
        if path.len() + endings.len() != deepest
            || self.wanted[deepest] != 0
            || !path.has_free_choice()
        {
            return false;
        }
        endings.count_after(path, |length, words| self.by_length[length].add(path.used(), words));
        true
    }

    #[inline(always)]
    fn count_children(&mut self, path: &Path, letters: LetterSet) {
        let length = path.len() + 1;
        let counts = &mut self.by_length[length];
        counts.count(path, letters);
        // A test of `letters` alone could not be predicted. With the mask it nearly always fails.
        if letters & self.wanted[length] != 0 {
            counts.keep_first(path, letters);
            self.wanted[length] = 0;
        }
    }
}

impl Language {
    /// How many words have each length from `shortest` on, and the first of them: a histogram in which the
    /// value of a word is its length.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, search::Language};
    ///
    /// let overlap_free = Language::under(Equivalence::EQUAL, 2)?.avoid("2+".parse()?)?;
    /// let counts = overlap_free.up_to(12)?.counts(1);
    /// assert_eq!(counts.bars()[&12].words, 60u32.into());
    /// assert_eq!(counts.bars()[&5].first_word, "aabaa");
    /// # Ok::<(), abelian_periods::search::SearchError>(())
    /// ```
    pub fn counts(&self, shortest: usize) -> Histogram {
        uninterrupted(|progress| self.compute_counts(shortest, progress))
    }

    /// The [`counts`](Self::counts), while a [`Progress`] follows the work and may cancel it.
    pub fn compute_counts(
        &self,
        shortest: usize,
        progress: &Progress,
    ) -> Result<Histogram, Cancelled> {
        let visit = Visit::for_counting(self);
        let walks = Subtrees::new(self, visit, progress)?.walks(self);
        progress.begin(walks.len());
        let next_walk = AtomicUsize::new(0);
        let counters = rayon::broadcast(|_| {
            let mut walker = Walker::new(self, visit);
            let mut counter = Counter::new(&walker, shortest);
            while let Some((root, deepest)) = walks.get(next_walk.fetch_add(1, Relaxed)) {
                walker.start(root, *deepest);
                while counter.count_on(&mut walker) {
                    progress.check()?;
                }
                progress.advance(1)?;
            }
            Ok(counter)
        });
        let mut histogram = Histogram::default();
        for counter in counters {
            histogram.add_counts(self, counter?.by_length);
        }
        Ok(histogram)
    }
}
