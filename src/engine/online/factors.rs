//! The smallest period of every factor, which is that of every prefix of every suffix.
//!
//! No counts are wanted here, so of the on-line list only the thresholds are followed. Nor are all of
//! those needed: a tail is shorter than its block, so one that is much longer than the smallest block
//! cannot matter for a while.

use rayon::prelude::*;

use super::smallest::Smallest;
use crate::engine::groups::Thresholds;
use crate::engine::tables::Index;
use crate::{Letter, Period, Results, Word};

/// This many starts of factors are worked on together, and held until they are handed out.
const STARTS_PER_BATCH: usize = 32;

/// The smallest period of one factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FactorPeriod {
    /// The index of the factor's first letter, from 0.
    pub start: usize,
    /// The number of letters in the factor.
    pub length: usize,
    /// The factor's first period in the paper's order.
    pub smallest: Period,
}

impl Word {
    /// The smallest period of each factor, by start and then by length. O(n³) time for all of them,
    /// on every core.
    ///
    /// ```
    /// let factors = abelian_periods::Word::new("aab").factor_periods();
    /// assert_eq!(factors.map(|factor| factor.smallest.p).collect::<Vec<_>>(), [1, 1, 2, 1, 2, 1]);
    /// ```
    pub fn factor_periods(&self) -> Results<FactorPeriod> {
        let letters = self.letters().to_vec();
        let n = letters.len();
        // The work is counted in 64ths, which keeps its total within 32 bits for any word that can
        // be finished.
        let work_from = move |start: usize| (n - start).saturating_pow(2) / 64;
        let total = (0..n).map(work_from).fold(0, usize::saturating_add);
        let mut starts = 0..n;
        Results::in_batches(Some(total), move |progress| {
            let batch: Vec<usize> = starts.by_ref().take(STARTS_PER_BATCH).collect();
            if batch.is_empty() {
                return Ok(None);
            }
            let factors_from = |start: usize| {
                progress.advance(work_from(start))?;
                let periods = (1..).zip(smallest_of_each_prefix(&letters[start..]));
                Ok(periods.map(move |(length, smallest)| FactorPeriod { start, length, smallest }))
            };
            let by_start: Vec<_> =
                batch.into_par_iter().map(factors_from).collect::<Result<_, _>>()?;
            Ok(Some(by_start.into_iter().flatten()))
        })
    }
}

fn smallest_of_each_prefix(letters: &[Letter]) -> Vec<Period> {
    let mut index = Index::new(&[]);
    let mut thresholds = Thresholds::new(&index);
    // The thresholds are right for every period with a block of up to this many letters.
    let mut longest_block = with_room_to_grow(0);
    let mut periods = Vec::with_capacity(letters.len());
    for &letter in letters {
        index.push(letter);
        thresholds.catch_up(&index);
        let smallest_by = |thresholds: &Thresholds| {
            let search = Smallest { index: &index, thresholds, least_nontrivial_p: 1 };
            search.after(periods.last().copied())
        };
        let mut smallest = smallest_by(&thresholds);
        if smallest.p > longest_block {
            // A smaller period may be in a group that was forgotten, so all are made again.
            thresholds = Thresholds::new(&index);
            smallest = smallest_by(&thresholds);
            longest_block = with_room_to_grow(smallest.p);
        }
        thresholds.forget_tails_from(longest_block);
        periods.push(smallest);
    }
    periods
}

/// The longest block to keep thresholds for, when the smallest period has `p`. Making them again is
/// slow, so this leaves room for `p` to grow.
fn with_room_to_grow(p: usize) -> usize {
    p + p / 4 + 16
}
