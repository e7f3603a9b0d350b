//! What can be asked about the repetitions of a word.

use std::ops::{ControlFlow, Range, RangeInclusive};
use std::sync::OnceLock;

use super::powers::{self, Novelty, Powers};
use super::runs::{self, Extent, Run, RunFilter};
use super::squares::{SquareFinder, Squares};
use crate::engine::index::Index;
use crate::engine::vectors::{Blocks, PrefixCounts, Scratch};
use crate::previous_factors::longest_previous_factors;
use crate::{Cancelled, Progress, Word};

/// The Abelian runs and powers of one word, over any alphabet, in O(n) memory.
///
/// Nothing is found until it is asked for, and then it streams. The time is nearly linear on a
/// random word, and quadratic on a balanced one, which has quadratically many. Runs are those of
/// Fici, Kociumaka, Lecroq, Lefebvre and Prieur-Gaston, *Fast Computation of Abelian Runs*
/// (arXiv 1506.08518).
///
/// ```
/// use std::ops::ControlFlow;
///
/// use abelian_periods::{Progress, Repetitions, RunFilter, Word};
///
/// let (inside, progress) = (Repetitions::new(&Word::new("ababaaa")), Progress::new());
/// let mut extents = Vec::new();
/// inside.runs(&RunFilter::default(), &progress, |run| {
///     extents.push(run.range());
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(extents, [4..7, 0..6, 0..7]);
/// assert_eq!(inside.count_powers(3, 1..=usize::MAX, &progress)?, 1); // aaa
/// # Ok::<(), abelian_periods::Cancelled>(())
/// ```
#[derive(Debug)]
pub struct Repetitions {
    finder: SquareFinder,
    counts: OnceLock<PrefixCounts>,
    novelty: OnceLock<Novelty>,
}

fn rows(p: &RangeInclusive<usize>) -> Range<usize> {
    *p.start()..p.end().saturating_add(1)
}

impl Repetitions {
    /// Indexes the word. O(n).
    pub fn new(word: &Word) -> Self {
        Self {
            finder: SquareFinder::new(Index::new(word.letters())),
            counts: OnceLock::new(),
            novelty: OnceLock::new(),
        }
    }

    /// Feeds `sink` the runs by `p`, then by start, length and head, until it breaks.
    pub fn runs(
        &self,
        filter: &RunFilter,
        progress: &Progress,
        mut sink: impl FnMut(Run) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let find = |squares: &Squares, scratch: &mut Scratch| {
            let mut extents = runs::find(squares, self.blocks(squares.p), filter, scratch);
            extents.sort();
            (squares.p, extents)
        };
        let emit = |(p, extents): (usize, Vec<Extent>)| {
            extents.into_iter().try_for_each(|extent| sink(extent.run(p)))
        };
        self.finder.for_each_row(self.rows_of_runs(filter), progress, find, emit)
    }

    /// The number of runs. That of the anchored ones is far quicker, unless a vector is asked for.
    pub fn count_runs(&self, filter: &RunFilter, progress: &Progress) -> Result<u64, Cancelled> {
        // An anchored run holds one more power of k blocks than of k + 1.
        let powers = |more: usize| {
            self.finder.count_regular(
                filter.min_blocks.max(2).saturating_add(more),
                self.rows_of_runs(filter),
                progress,
            )
        };
        if filter.anchored
            && filter.parikh.is_none()
            && let (Some(shorter), Some(longer)) = (powers(0), powers(1))
        {
            return Ok(shorter? - longer?);
        }
        self.sum(self.rows_of_runs(filter), progress, |squares, scratch| match filter {
            RunFilter { anchored: true, parikh: None, min_blocks, .. } => {
                runs::count_anchored(squares, *min_blocks)
            }
            _ => runs::find(squares, self.blocks(squares.p), filter, scratch).len() as u64,
        })
    }

    /// Feeds `sink` each `p` that has a power of this exponent, in order, until it breaks.
    /// Panics if the exponent is below 2.
    pub fn powers(
        &self,
        exponent: usize,
        p: RangeInclusive<usize>,
        progress: &Progress,
        mut sink: impl FnMut(Powers) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let rows = self.rows_of_powers(exponent, &p);
        let novelty = self
            .novelty
            .get_or_init(|| Novelty::new(longest_previous_factors(self.finder.index.letters())));
        let describe = |squares: &Squares, scratch: &mut Scratch| {
            powers::describe(squares, exponent, (self.blocks(squares.p), novelty), scratch)
        };
        self.finder.for_each_row(rows, progress, describe, |found| {
            found.map_or(ControlFlow::Continue(()), &mut sink)
        })
    }

    /// The occurrences of powers of this exponent. Panics if it is below 2.
    pub fn count_powers(
        &self,
        exponent: usize,
        p: RangeInclusive<usize>,
        progress: &Progress,
    ) -> Result<u64, Cancelled> {
        let rows = self.rows_of_powers(exponent, &p);
        let by_rows =
            || self.sum(rows.clone(), progress, |squares, _| powers::count(squares, exponent));
        self.finder.count_regular(exponent, rows.clone(), progress).unwrap_or_else(by_rows)
    }

    /// As [`Word::parikh`], in time that does not grow with the range.
    pub fn parikh(&self, range: Range<usize>) -> Vec<usize> {
        self.blocks(0).counts.parikh(&self.finder.index, range)
    }

    /// The least `p` such that the last 2p letters of the word are a square.
    pub fn final_square(&self) -> Option<usize> {
        let index = &self.finder.index;
        let n = self.finder.index.len();
        (1..=n / 2).find(|&p| index.anagrams.agree(n - 2 * p, p))
    }

    fn blocks(&self, p: usize) -> Blocks<'_> {
        let index = &self.finder.index;
        Blocks { index, counts: self.counts.get_or_init(|| PrefixCounts::new(index)), p }
    }

    fn rows_of_runs(&self, filter: &RunFilter) -> Range<usize> {
        let rows = self.rows_of_powers(filter.min_blocks.max(2), &filter.p);
        match filter
            .parikh
            .as_ref()
            .map(|vector| vector.iter().fold(0usize, |p, &count| p.saturating_add(count)))
        {
            Some(p) => rows.start.max(p)..rows.end.min(p.saturating_add(1)),
            None => rows,
        }
    }

    fn rows_of_powers(&self, exponent: usize, p: &RangeInclusive<usize>) -> Range<usize> {
        assert!(exponent >= 2, "a power has at least two blocks");
        rows(p).start..rows(p).end.min(self.finder.index.len() / exponent + 1)
    }

    fn sum(
        &self,
        rows: Range<usize>,
        progress: &Progress,
        count: impl Fn(&Squares, &mut Scratch) -> u64 + Sync,
    ) -> Result<u64, Cancelled> {
        let mut total = 0;
        self.finder.for_each_row(rows, progress, count, |count| {
            total += count;
            ControlFlow::Continue(())
        })?;
        Ok(total)
    }
}
