//! The periods of every prefix and of every factor, from the on-line list.

use rayon::prelude::*;

use super::online::{Change, OnlineList};
use crate::{Letter, Period, Results, Word};

/// This many starts of factors are worked on together, and held until they are handed out.
const STARTS_PER_BATCH: usize = 32;

/// The periods of one prefix, in numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrefixPeriods {
    /// The number of its letters.
    pub length: usize,
    /// The number of its periods.
    pub count: u64,
    /// How many of them have at least two blocks.
    pub nontrivial: u64,
    /// What its last letter did.
    pub change: Change,
    /// Its first period in the paper's order.
    pub smallest: Period,
}

/// The smallest period of one factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FactorPeriod {
    /// The index of the factor's first letter, from 0.
    pub start: usize,
    /// The number of its letters.
    pub length: usize,
    /// Its first period in the paper's order.
    pub smallest: Period,
}

impl Word {
    /// The periods of each prefix, from one letter to n. O(n) amortised time for each.
    ///
    /// ```
    /// let prefixes = abelian_periods::Word::new("abaababa").prefix_periods();
    /// assert_eq!(prefixes.map(|prefix| prefix.count).last(), Some(16));
    /// ```
    pub fn prefix_periods(&self) -> Results<PrefixPeriods> {
        let total = self.len().saturating_mul(self.len()) / 2;
        let mut unread = (1..).zip(self.letters().to_owned());
        let mut list = OnlineList::new();
        Results::in_batches(Some(total), move |progress| {
            let Some((length, letter)) = unread.next() else { return Ok(None) };
            progress.advance(length)?;
            let change = list.push(letter);
            Ok(Some([PrefixPeriods {
                length,
                count: list.count(),
                nontrivial: list.nontrivial_count(),
                change,
                smallest: smallest(&list),
            }]))
        })
    }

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
        // The division keeps the total within 32 bits for any word that can be finished.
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

fn smallest(list: &OnlineList) -> Period {
    list.smallest().expect("a word of n letters has the period (0,n)")
}

fn smallest_of_each_prefix(letters: &[Letter]) -> Vec<Period> {
    let mut list = OnlineList::new();
    let mut periods = Vec::with_capacity(letters.len());
    for &letter in letters {
        list.push(letter);
        periods.push(smallest(&list));
    }
    periods
}
