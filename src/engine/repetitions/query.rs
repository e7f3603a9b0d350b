//! What can be asked about the repetitions of a word.

use std::ops::{ControlFlow, Range, RangeInclusive};
use std::sync::{Arc, OnceLock};

use super::finder::SquareFinder;
use super::powers::{self, Powers};
use super::runs::{self, PackedRun, Run, RunFilter};
use super::squares::Squares;
use crate::engine::tables::{FirstOccurrences, Scratch};
use crate::suffixes::longest_previous_factors;
use crate::{Cancelled, Equivalence, EquivalenceError, Progress, Results, Word};

impl Word {
    /// The Abelian runs, by `p` and then by start. [`Repetitions`] can filter and count them.
    ///
    /// ```
    /// let runs = abelian_periods::Word::new("ababaaa").runs();
    /// assert_eq!(runs.map(|run| run.range()).collect::<Vec<_>>(), [4..7, 0..6, 0..7]);
    /// ```
    pub fn runs(&self) -> Results<Run> {
        Repetitions::new(self).iter_runs(&RunFilter::default())
    }

    /// The Abelian powers of `exponent` blocks, for each `p` that has any. Panics if the exponent is
    /// below 2.
    ///
    /// ```
    /// let squares = abelian_periods::Word::new("abaababa").powers(2);
    /// assert_eq!(squares.map(|squares| squares.occurrences).sum::<u64>(), 6);
    /// ```
    pub fn powers(&self, exponent: usize) -> Results<Powers> {
        Repetitions::new(self).iter_powers(exponent, 1..=self.len())
    }
}

/// An index of one word, for several questions about its runs and powers, or for only some
/// of them. It takes O(n) memory over any alphabet, and is cheap to clone.
///
/// Nothing is found until it is asked for. The time is nearly linear on a random word, and quadratic
/// on a balanced one, which has quadratically many. Abelian runs are those of Fici, Kociumaka, Lecroq,
/// Lefebvre and Prieur-Gaston, *Fast Computation of Abelian Runs* (arXiv 1506.08518).
///
/// ```
/// use abelian_periods::{Repetitions, RunFilter, Word};
///
/// let inside = Repetitions::new(&Word::new("ababaaa"));
/// let mut filter = RunFilter::default();
/// filter.p = 2..=2;
/// let run = inside.iter_runs(&filter).next().unwrap();
/// assert_eq!((run.range(), inside.parikh(run.first_block())), (0..6, vec![1, 1]));
/// ```
#[derive(Clone, Debug)]
pub struct Repetitions {
    finder: Arc<SquareFinder>,
    first_occurrences: Arc<OnceLock<FirstOccurrences>>,
}

impl Repetitions {
    /// Indexes the word for its Abelian runs and powers. O(n).
    pub fn new(word: &Word) -> Self {
        Self::under(Equivalence::ABELIAN, word).expect("any blocks can be compared as anagrams")
    }

    /// Indexes the word for its runs and powers under `equivalence`. Classical runs take O(n log n)
    /// on any word.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, Repetitions, RunFilter, Word};
    ///
    /// let inside = Repetitions::under(Equivalence::EQUAL, &Word::new("ababaaa"))?;
    /// let runs = inside.iter_runs(&RunFilter::default());
    /// assert_eq!(runs.map(|run| run.range()).collect::<Vec<_>>(), [4..7, 0..5]);
    /// # Ok::<(), abelian_periods::EquivalenceError>(())
    /// ```
    pub fn under(equivalence: Equivalence, word: &Word) -> Result<Self, EquivalenceError> {
        equivalence.check(word)?;
        let finder = Arc::new(SquareFinder::new(equivalence, word));
        Ok(Self { finder, first_occurrences: Arc::default() })
    }

    /// The runs that pass `filter`, by `p`, then by start, length and head.
    pub fn iter_runs(&self, filter: &RunFilter) -> Results<Run> {
        self.with_runs_of_each_row(filter, |p, mut found| {
            found.sort();
            found.into_iter().map(move |packed| packed.run(p))
        })
    }

    /// The powers of this exponent, for each `p` in the range that has any, in order. Panics if the
    /// exponent is below 2.
    pub fn iter_powers(&self, exponent: usize, p: RangeInclusive<usize>) -> Results<Powers> {
        let rows = self.rows_of_powers(exponent, &p);
        // The first occurrences are found here, rather than by one thread while the others wait for
        // it.
        self.first_occurrences();
        let inside = self.clone();
        self.finder.in_each_row(rows, move |squares, scratch| {
            let comparer = inside.finder.comparer.as_ref();
            powers::describe(squares, exponent, comparer, inside.first_occurrences(), scratch)
        })
    }

    /// Feeds `sink` the items of [`iter_runs`](Self::iter_runs), until it breaks. That iterator,
    /// [`watched`](Results::watched), does the same more simply.
    pub fn runs(
        &self,
        filter: &RunFilter,
        progress: &Progress,
        sink: impl FnMut(Run) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        self.iter_runs(filter).feed(progress, sink)
    }

    /// Feeds `sink` the items of [`iter_powers`](Self::iter_powers), until it breaks. That
    /// iterator, [`watched`](Results::watched), does the same more simply.
    pub fn powers(
        &self,
        exponent: usize,
        p: RangeInclusive<usize>,
        progress: &Progress,
        sink: impl FnMut(Powers) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        self.iter_powers(exponent, p).feed(progress, sink)
    }

    /// The number of runs. Counting anchored runs is far quicker, unless the filter asks for a
    /// Parikh vector.
    pub fn count_runs(&self, filter: &RunFilter, progress: &Progress) -> Result<u64, Cancelled> {
        // A chain of blocks is a run of its own, unless its ends let it be swallowed by another.
        let equivalence = self.finder.equivalence;
        let is_one_for_each_chain =
            !equivalence.has_tails() || (equivalence.has_heads() && filter.anchored);
        if !is_one_for_each_chain || filter.parikh.is_some() {
            let counts = self.with_runs_of_each_row(filter, |_, found| [found.len() as u64]);
            return counts.watched(progress).sum();
        }
        let rows = self.rows_of_runs(filter);
        let min_blocks = filter.min_blocks.max(2);
        if let Some(kernel) = self.finder.comparer.counting_kernel() {
            // A chain of at least k blocks holds exactly one more k-th power than (k + 1)-th, so
            // the difference counts the chains.
            let count = |blocks| self.finder.count_regular(kernel, blocks, rows.clone(), progress);
            return Ok(count(min_blocks)? - count(min_blocks.saturating_add(1))?);
        }
        self.sum(rows, progress, move |squares| runs::count_anchored(squares, min_blocks))
    }

    /// The occurrences of powers of this exponent. Panics if it is below 2.
    pub fn count_powers(
        &self,
        exponent: usize,
        p: RangeInclusive<usize>,
        progress: &Progress,
    ) -> Result<u64, Cancelled> {
        let rows = self.rows_of_powers(exponent, &p);
        if let Some(kernel) = self.finder.comparer.counting_kernel() {
            return self.finder.count_regular(kernel, exponent, rows, progress);
        }
        self.sum(rows, progress, move |squares| powers::count(squares, exponent))
    }

    /// As [`Word::parikh`], in time that does not grow with the range. Panics if the range leaves
    /// the word.
    pub fn parikh(&self, range: Range<usize>) -> Vec<usize> {
        self.finder.word.parikh(range)
    }

    /// The least `p` such that the last 2p letters of the word are a square.
    pub fn final_square(&self) -> Option<usize> {
        let n = self.finder.len();
        let mut scratch = Scratch::default();
        (1..=n / 2).find(|&p| self.finder.comparer.is_square(n - 2 * p, p, &mut scratch))
    }

    /// Calls `work` with each `p` and its runs that pass `filter`, and gives all that it makes, in
    /// the order of `p`.
    fn with_runs_of_each_row<Found>(
        &self,
        filter: &RunFilter,
        work: impl Fn(usize, Vec<PackedRun>) -> Found + Send + Sync + 'static,
    ) -> Results<Found::Item>
    where
        Found: IntoIterator<IntoIter: Send + 'static> + Send + 'static,
    {
        let rows = self.rows_of_runs(filter);
        let finder = Arc::clone(&self.finder);
        let filter = filter.clone();
        self.finder.in_each_task(rows, move |task, scratch| {
            let finish = |p: usize, mut found: Vec<PackedRun>| {
                filter.apply(&mut found, p, &finder.word);
                work(p, found)
            };
            if let Some(periodic) = finder.comparer.classical_runs() {
                // There may be quadratically many squares, so no set of them is built.
                task.rows.map(|p| finish(p, runs::classical(periodic, p))).collect()
            } else if finder.equivalence.has_heads() {
                finder.run(task, scratch, |squares, scratch| {
                    let blocks = finder.word.blocks(squares.p);
                    finish(squares.p, runs::abelian(squares, blocks, filter.anchored, scratch))
                })
            } else {
                finder.run(task, scratch, |squares, _| finish(squares.p, runs::chains(squares)))
            }
        })
    }

    fn first_occurrences(&self) -> &FirstOccurrences {
        let letters = self.finder.word.index.letters();
        self.first_occurrences
            .get_or_init(|| FirstOccurrences::new(longest_previous_factors(letters)))
    }

    fn rows_of_runs(&self, filter: &RunFilter) -> Range<usize> {
        let rows = self.rows_of_powers(filter.min_blocks.max(2), &filter.p);
        let Some(vector) = &filter.parikh else { return rows };
        // The counts of a Parikh vector add up to the block length, so only that row is needed.
        let p = vector.iter().fold(0usize, |sum, &count| sum.saturating_add(count));
        rows.start.max(p)..rows.end.min(p.saturating_add(1))
    }

    fn rows_of_powers(&self, exponent: usize, p: &RangeInclusive<usize>) -> Range<usize> {
        assert!(exponent >= 2, "a power has at least two blocks");
        let longest = self.finder.len() / exponent;
        *p.start()..longest.min(*p.end()) + 1
    }

    fn sum(
        &self,
        rows: Range<usize>,
        progress: &Progress,
        count: impl Fn(&Squares) -> u64 + Send + Sync + 'static,
    ) -> Result<u64, Cancelled> {
        let counts = self.finder.in_each_row(rows, move |squares, _| [count(squares)]);
        counts.watched(progress).sum()
    }
}
