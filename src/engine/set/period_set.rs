//! A set of periods that can be counted, indexed and searched without being stored.

use std::sync::Arc;

use rayon::prelude::*;

use super::deducible::{DivisorSieve, Marks};
use super::sizes::RowSizes;
use crate::engine::groups::Thresholds;
use crate::engine::scan::{Hits, ROWS_PER_STRIP, STRIPS_PER_TASK, Scanner};
use crate::engine::tables::{Chunk, Index, Row};
use crate::progress::uninterrupted;
use crate::{Borders, Cancelled, Filter, Period, Progress, Word};

impl Word {
    /// All the Abelian periods, as a set that can be counted, filtered and gone through.
    ///
    /// ```
    /// let periods = abelian_periods::Word::new("abaababa").periods();
    /// assert_eq!(periods.count(), 16);
    /// assert_eq!(periods.iter().next().unwrap().to_string(), "(1,2)");
    /// ```
    pub fn periods(&self) -> PeriodSet {
        PeriodSet::of(self)
    }
}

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
    sizes: Arc<RowSizes>,
}

/// The filter of a set, with the tables that it needs to rebuild a row.
#[derive(Clone, Debug)]
enum Kept {
    All,
    NonTrivial,
    /// The full periods or the classical ones. A row has at most one of those, with the head 0.
    Headless,
    NonDeducible(Arc<DivisorSieve>),
}

/// How many periods each `p` has, and the means to find them.
#[derive(Debug)]
pub struct Rows {
    pub scanner: Scanner,
    nontrivial: Vec<u32>,
    all: Arc<RowSizes>,
}

impl Rows {
    pub fn count_nontrivial(&self, p: usize) -> u32 {
        self.nontrivial.get(p).copied().unwrap_or(0)
    }

    fn count(&self, p: usize) -> u32 {
        self.all.of(p)
    }

    fn build(&self, p: usize) -> Row {
        let mut row = Row::default();
        if self.count_nontrivial(p) > 0 {
            row = self.scanner.nontrivial_row(p);
        }
        if self.count(p) > self.count_nontrivial(p) {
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

    /// All the periods of `word`, while a [`Progress`] follows the work and may cancel it.
    pub fn compute(word: &Word, progress: &Progress) -> Result<Self, Cancelled> {
        let index = Index::new(word.letters());
        let thresholds = Thresholds::new(&index);
        let one_block = thresholds.count_one_block_by_p(&index);
        let scanner = Scanner::new(index, &thresholds);
        let nontrivial = scanner.count_nontrivial(progress)?;
        Ok(Self::from_counts(scanner, one_block, nontrivial))
    }

    /// Makes the set from the number of periods with one block, and with more, for each `p`.
    pub(crate) fn from_counts(scanner: Scanner, one_block: Vec<u32>, nontrivial: Vec<u32>) -> Self {
        let mut all = one_block;
        for (all, nontrivial) in all.iter_mut().zip(&nontrivial) {
            *all += nontrivial;
        }
        Self::all_of(Arc::new(Rows { scanner, nontrivial, all: Arc::new(RowSizes::new(all)) }))
    }

    fn all_of(rows: Arc<Rows>) -> Self {
        Self { sizes: Arc::clone(&rows.all), rows, kept: Kept::All }
    }

    /// Another set of the same word's periods. `sizes` has its number of members for each `p`.
    fn keeping(&self, kept: Kept, sizes: Vec<u32>) -> Self {
        Self { rows: Arc::clone(&self.rows), kept, sizes: Arc::new(RowSizes::new(sizes)) }
    }

    /// The periods of the same word that pass `filter`, which replaces any earlier one.
    pub fn filtered(&self, filter: Filter) -> Self {
        uninterrupted(|progress| self.only(filter, progress))
    }

    /// The periods that pass `filter`, while a [`Progress`] follows the work and may cancel it.
    pub fn only(&self, filter: Filter, progress: &Progress) -> Result<Self, Cancelled> {
        let rows = &self.rows;
        Ok(match filter {
            Filter::All => Self::all_of(Arc::clone(rows)),
            Filter::NonTrivial => self.keeping(Kept::NonTrivial, rows.nontrivial.clone()),
            Filter::Full => {
                let sizes = (0..=rows.scanner.len()).map(|p| is_full(&rows.scanner, p).into());
                self.keeping(Kept::Headless, sizes.collect())
            }
            Filter::Classical => {
                let n = rows.scanner.len();
                let mut sizes = vec![0; n + 1];
                for p in Borders::of_letters(rows.scanner.letters()).periods(n) {
                    sizes[p] = 1;
                }
                self.keeping(Kept::Headless, sizes)
            }
            Filter::NonDeducible => {
                let sieve = DivisorSieve::new(&rows.scanner, &rows.nontrivial);
                let counts = rows.count_nondeducible(&sieve, progress)?;
                self.keeping(Kept::NonDeducible(Arc::new(sieve)), counts)
            }
        })
    }

    /// The number of members.
    pub fn count(&self) -> u64 {
        self.sizes.total()
    }

    /// The number of members with blocks of `p` letters. O(1).
    pub fn row_len(&self, p: usize) -> u64 {
        self.sizes.of(p).into()
    }

    /// The members with blocks of `p` letters, by increasing head.
    pub fn row(&self, p: usize) -> impl Iterator<Item = Period> + use<> {
        self.build(p).into_heads(0).map(move |h| Period::new(h, p))
    }

    /// The members with blocks of `p` letters that `other` lacks. It compares 64 heads at a time.
    ///
    /// ```
    /// use abelian_periods::{Period, PeriodSet, Word};
    ///
    /// let [before, after] = ["aba", "abaa"].map(|text| PeriodSet::of(&Word::new(text)));
    /// assert!(before.row_without(2, &after).eq([Period::new(0, 2)])); // it has just died
    /// ```
    pub fn row_without(&self, p: usize, other: &Self) -> impl Iterator<Item = Period> + use<> {
        let mut row = self.build(p);
        row.remove(&other.build(p));
        row.into_heads(0).map(move |h| Period::new(h, p))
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
        let first_row = self.sizes.row_of_member(k);
        let mut to_skip = first_row.map_or(0, |p| k - self.sizes.below(p));
        let sizes = Arc::clone(&self.sizes);
        let set = self.clone();
        std::iter::successors(first_row, move |&p| sizes.next_row(p)).flat_map(move |p| {
            let heads = set.build(p).into_heads(std::mem::take(&mut to_skip));
            heads.map(move |h| Period::new(h, p))
        })
    }

    /// The number of members before `period`, which need not be one.
    pub fn rank(&self, period: Period) -> u64 {
        self.sizes.below(period.p) + self.build(period.p).count_below(period.h)
    }

    /// Whether `period` is a member.
    pub fn contains(&self, period: Period) -> bool {
        let row = self.build(period.p);
        row.count_below(period.h.saturating_add(1)) > row.count_below(period.h)
    }

    fn build(&self, p: usize) -> Row {
        if self.row_len(p) == 0 {
            return Row::default();
        }
        match &self.kept {
            Kept::All => self.rows.build(p),
            Kept::NonTrivial => self.rows.scanner.nontrivial_row(p),
            // The head 0 is the first lane.
            Kept::Headless => Row { chunks: vec![Chunk { base: 0, lanes: 1 }] },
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
    p > 0 && scanner.len().is_multiple_of(p) && scanner.has_period(Period::new(0, p))
}
