//! A set of periods that can be counted, indexed and searched without being stored.

use std::sync::Arc;

use rayon::prelude::*;

use super::deducible::{DivisorSieve, Marks};
use super::index::Index;
use super::kernel::Hits;
use super::row::{Chunk, Row};
use super::scan::{ROWS_PER_STRIP, STRIPS_PER_TASK, Scanner};
use crate::progress::uninterrupted;
use crate::{Cancelled, Filter, Period, Progress, Word};

/// The periods of one word, in the paper's order. It takes O(n) memory, and is cheap to clone.
///
/// ```
/// use abelian_periods::{Filter, Period, PeriodSet, Word};
///
/// let all = PeriodSet::of(&Word::new("abaababa"));
/// assert_eq!(all.row(3).collect::<Vec<_>>(), [Period::new(0, 3), Period::new(2, 3)]);
/// assert_eq!(all.rank(Period::new(0, 8)), 15);
/// for period in &all.filtered(Filter::NonTrivial) {
///     assert!(period.blocks(8) >= 2);
/// }
/// ```
#[derive(Clone, Debug)]
pub struct PeriodSet {
    pub(super) rows: Arc<Rows>,
    kept: Kept,
    /// `below[p]` members have a block shorter than `p`, for `p` up to n + 1.
    below: Arc<Vec<u64>>,
}

/// A filter, with what it needs to know.
#[derive(Clone, Debug)]
enum Kept {
    All,
    NonTrivial,
    Full,
    NonDeducible(Arc<DivisorSieve>),
}

/// How many periods each `p` has, and the means to find them.
#[derive(Debug)]
pub(super) struct Rows {
    pub scanner: Scanner,
    nontrivial: Vec<u32>,
    one_block: Vec<u32>,
}

impl Rows {
    pub fn count_nontrivial(&self, p: usize) -> u32 {
        self.nontrivial.get(p).copied().unwrap_or(0)
    }

    fn count(&self, p: usize) -> u32 {
        self.count_nontrivial(p) + self.one_block[p]
    }

    fn build(&self, p: usize) -> Row {
        let mut row = Row::default();
        if self.count_nontrivial(p) > 0 {
            row = self.scanner.nontrivial_row(p);
        }
        if self.one_block[p] > 0 {
            self.scanner.append_one_block(p, &mut Hits::default(), &mut row);
        }
        row
    }

    fn count_nondeducible(
        &self,
        sieve: &DivisorSieve,
        progress: &Progress,
    ) -> Result<Vec<u32>, Cancelled> {
        let mut counts = vec![0; self.scanner.len() + 1];
        progress.begin(counts.len());
        let strips =
            counts[1..].par_chunks_mut(ROWS_PER_STRIP).with_min_len(STRIPS_PER_TASK).enumerate();
        strips.try_for_each_init(Marks::default, |marks, (strip, counts)| {
            for (p, count) in (1 + strip * ROWS_PER_STRIP..).zip(counts) {
                if self.count(p) > 0 {
                    *count = self.count(p) - sieve.count(&self.scanner, p, marks);
                }
            }
            progress.advance(ROWS_PER_STRIP)
        })?;
        Ok(counts)
    }
}

impl PeriodSet {
    /// All the periods of `word`, found on every core.
    pub fn of(word: &Word) -> Self {
        uninterrupted(|progress| Self::compute(word, progress))
    }

    /// As [`of`](Self::of), for work that is watched or may be cancelled.
    pub fn compute(word: &Word, progress: &Progress) -> Result<Self, Cancelled> {
        let scanner = Scanner::new(Index::new(word.letters()));
        let nontrivial = scanner.count_nontrivial(progress)?;
        Ok(Self::from_counts(scanner, nontrivial))
    }

    pub(super) fn from_counts(scanner: Scanner, nontrivial: Vec<u32>) -> Self {
        let rows = Arc::new(Rows { one_block: scanner.count_one_block(), scanner, nontrivial });
        Self::tallied(&rows, Kept::All, |p| rows.count(p))
    }

    /// The set that has `count(p)` members for each `p`.
    fn tallied(rows: &Arc<Rows>, kept: Kept, count: impl Fn(usize) -> u32) -> Self {
        let mut below = vec![0; rows.scanner.len() + 2];
        let mut total = 0;
        for (p, up_to_p) in (1..).zip(&mut below[2..]) {
            total += u64::from(count(p));
            *up_to_p = total;
        }
        Self { rows: Arc::clone(rows), kept, below: Arc::new(below) }
    }

    /// The periods of the same word that pass `filter`, which replaces any earlier one.
    pub fn filtered(&self, filter: Filter) -> Self {
        uninterrupted(|progress| self.only(filter, progress))
    }

    /// As [`filtered`](Self::filtered), for work that is watched or may be cancelled.
    pub fn only(&self, filter: Filter, progress: &Progress) -> Result<Self, Cancelled> {
        let rows = &self.rows;
        Ok(match filter {
            Filter::All if matches!(self.kept, Kept::All) => self.clone(),
            Filter::All => Self::tallied(rows, Kept::All, |p| rows.count(p)),
            Filter::NonTrivial => {
                Self::tallied(rows, Kept::NonTrivial, |p| rows.count_nontrivial(p))
            }
            Filter::Full => Self::tallied(rows, Kept::Full, |p| is_full(&rows.scanner, p).into()),
            Filter::NonDeducible => {
                let sieve = DivisorSieve::new(rows.scanner.len(), &rows.nontrivial);
                let counts = rows.count_nondeducible(&sieve, progress)?;
                Self::tallied(rows, Kept::NonDeducible(Arc::new(sieve)), |p| counts[p])
            }
        })
    }

    /// The number of members.
    pub fn count(&self) -> u64 {
        self.below[self.below.len() - 1]
    }

    /// The number of members with blocks of `p` letters. O(1).
    pub fn row_len(&self, p: usize) -> u64 {
        self.count_below(p.saturating_add(1)) - self.count_below(p)
    }

    /// The members with blocks of `p` letters, by increasing head.
    pub fn row(&self, p: usize) -> impl Iterator<Item = Period> + use<> {
        self.build(p).into_heads(0).map(move |h| Period::new(h, p))
    }

    /// The member that has `k` members before it.
    pub fn nth(&self, k: u64) -> Option<Period> {
        self.iter_from(k).next()
    }

    /// The members in order.
    pub fn iter(&self) -> impl Iterator<Item = Period> + use<> {
        self.iter_from(0)
    }

    /// The members in order, less the first `k`.
    pub fn iter_from(&self, k: u64) -> impl Iterator<Item = Period> + use<> {
        // Going from each row to that of the next member passes over the empty rows.
        let set = self.clone();
        let next_row = move |&p: &usize| set.row_of_member(set.below[p + 1]);
        let rows = std::iter::successors(self.row_of_member(k), next_row);
        let set = self.clone();
        rows.flat_map(move |p| {
            let to_skip = k.saturating_sub(set.below[p]);
            set.build(p).into_heads(to_skip).map(move |h| Period::new(h, p))
        })
    }

    /// The `p` of the member that has `k` members before it, if there is one.
    fn row_of_member(&self, k: u64) -> Option<usize> {
        if k >= self.count() {
            return None;
        }
        Some(self.below.partition_point(|&below| below <= k) - 1)
    }

    /// The number of members before `period`, which need not be one.
    pub fn rank(&self, period: Period) -> u64 {
        self.count_below(period.p) + self.build(period.p).count_below(period.h)
    }

    /// Whether `period` is a member.
    pub fn contains(&self, period: Period) -> bool {
        let row = self.build(period.p);
        row.count_below(period.h.saturating_add(1)) > row.count_below(period.h)
    }

    fn count_below(&self, p: usize) -> u64 {
        self.below.get(p).copied().unwrap_or_else(|| self.count())
    }

    fn build(&self, p: usize) -> Row {
        if self.row_len(p) == 0 {
            return Row::default();
        }
        match &self.kept {
            Kept::All => self.rows.build(p),
            Kept::NonTrivial => self.rows.scanner.nontrivial_row(p),
            // A full period has the head 0, which is the first lane.
            Kept::Full => Row { chunks: vec![Chunk { base: 0, lanes: 1 }] },
            Kept::NonDeducible(sieve) => sieve.sift(&self.rows.scanner, p, self.rows.build(p)),
        }
    }
}

impl IntoIterator for &PeriodSet {
    type Item = Period;
    type IntoIter = Box<dyn Iterator<Item = Period> + Send>;

    fn into_iter(self) -> Self::IntoIter {
        Box::new(self.iter())
    }
}

fn is_full(scanner: &Scanner, p: usize) -> bool {
    scanner.len().is_multiple_of(p) && scanner.has_period(Period::new(0, p))
}
