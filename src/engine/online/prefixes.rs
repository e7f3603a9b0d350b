//! The periods of every prefix, from the on-line list.
//!
//! The scan can start a list at any prefix, so each core follows its own part of the word. If the
//! word is regular, the scan also gives the [number of non-trivial periods](super::lifetimes) of
//! every prefix, and the cores need follow only the thresholds.

use std::ops::Range;

use rayon::prelude::*;

use super::lifetimes::{nontrivial_by_prefix, scanner_if_regular};
use super::list::{Change, OnlineList};
use super::smallest::Smallest;
use crate::engine::groups::Thresholds;
use crate::engine::tables::Index;
use crate::{Cancelled, Period, Progress, Results, Word};

/// The first batch has this many prefixes, and each later one as many as all before it.
const FIRST_BATCH: usize = 2048;
/// A batch of prefixes is shared among at most this many cores, as each needs a list of its own.
const MOST_CORES: usize = 16;

/// The periods of one prefix, in numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrefixPeriods {
    /// The number of letters in the prefix.
    pub length: usize,
    /// The number of periods of the prefix.
    pub count: u64,
    /// The number of periods with at least two blocks.
    pub nontrivial: u64,
    /// How many periods were born and how many died at the last letter of the prefix.
    pub change: Change,
    /// The first period of the prefix, in the paper's order.
    pub smallest: Period,
}

impl Word {
    /// The periods of each prefix, from one letter to n. O(n) amortised time for each, on several
    /// cores.
    ///
    /// ```
    /// let prefixes = abelian_periods::Word::new("abaababa").prefix_periods();
    /// assert_eq!(prefixes.map(|prefix| prefix.count).last(), Some(16));
    /// ```
    pub fn prefix_periods(&self) -> Results<PrefixPeriods> {
        let total = self.len().saturating_mul(self.len()) / 2;
        let word = self.clone();
        let mut done = 0;
        let mut nontrivial = 0;
        Results::in_batches(Some(total), move |progress| {
            if done == word.len() {
                return Ok(None);
            }
            let batch = done..(2 * done).max(FIRST_BATCH).min(word.len());
            done = batch.end;
            let prefixes = periods_of_batch(&word, batch, nontrivial, progress)?;
            nontrivial = prefixes.last().map_or(0, |last| last.nontrivial);
            Ok(Some(prefixes))
        })
    }
}

/// The periods of the prefixes whose last letter is in `batch`. `nontrivial` is the number of
/// non-trivial periods of the prefix just before them.
fn periods_of_batch(
    word: &Word,
    batch: Range<usize>,
    nontrivial: u64,
    progress: &Progress,
) -> Result<Vec<PrefixPeriods>, Cancelled> {
    if batch.end <= FIRST_BATCH {
        return follow_list(word, batch, progress);
    }
    let cores = rayon::current_num_threads().min(MOST_CORES);
    let parts = parts(batch.clone(), cores).into_par_iter();
    let by_part: Result<Vec<_>, _> = match scanner_if_regular(&word.letters()[..batch.end]) {
        None => parts.map(|part| follow_list(word, part, progress)).collect(),
        Some(scanner) => {
            let counts = nontrivial_by_prefix(&scanner, batch.start, nontrivial, cores, progress)?;
            let follow = |part: Range<usize>| {
                let counts = &counts[part.start - batch.start..];
                follow_thresholds(word, part, counts, progress)
            };
            parts.map(follow).collect()
        }
    };
    Ok(by_part?.concat())
}

/// Cuts `letters` into `count` parts that take about equally long. A letter costs in proportion to
/// its index, so the squares of their ends are evenly spaced.
fn parts(letters: Range<usize>, count: usize) -> Vec<Range<usize>> {
    let first = (letters.start as u128).pow(2);
    let last = (letters.end as u128).pow(2);
    let end_of = |number: usize| (first + (last - first) * number as u128 / count as u128).isqrt();
    (0..count).map(|number| end_of(number) as usize..end_of(number + 1) as usize).collect()
}

/// The periods of the prefixes whose last letter is in `part`.
fn follow_list(
    word: &Word,
    part: Range<usize>,
    progress: &Progress,
) -> Result<Vec<PrefixPeriods>, Cancelled> {
    let mut list = OnlineList::new();
    list.follow(word, part.start, &progress.part())?;
    let mut prefixes: Vec<PrefixPeriods> = Vec::with_capacity(part.len());
    for (length, &letter) in (part.start + 1..).zip(&word.letters()[part]) {
        progress.advance(length)?;
        let change = list.push(letter);
        prefixes.push(PrefixPeriods {
            length,
            count: list.count(),
            nontrivial: list.nontrivial_count(),
            change,
            smallest: list.smallest_after(prefixes.last().map(|last| last.smallest)),
        });
    }
    Ok(prefixes)
}

/// Gives what [`follow_list`] does, from the thresholds alone. `nontrivial` has the number of
/// non-trivial periods of the prefix before `part`, and of each one after it.
fn follow_thresholds(
    word: &Word,
    part: Range<usize>,
    nontrivial: &[u64],
    progress: &Progress,
) -> Result<Vec<PrefixPeriods>, Cancelled> {
    let mut index = Index::new(&word.letters()[..part.start]);
    let mut thresholds = Thresholds::new(&index);
    let mut count = nontrivial[0] + thresholds.count_one_block(&index);
    let mut prefixes: Vec<PrefixPeriods> = Vec::with_capacity(part.len());
    for (&letter, &nontrivial) in word.letters()[part].iter().zip(&nontrivial[1..]) {
        index.push(letter);
        let length = index.len();
        progress.advance(length)?;
        thresholds.catch_up(&index);
        let count_before = count;
        count = nontrivial + thresholds.count_one_block(&index);
        let search = Smallest { index: &index, thresholds: &thresholds, least_nontrivial_p: 1 };
        prefixes.push(PrefixPeriods {
            length,
            count,
            nontrivial,
            change: Change::at_end_of(&index, count_before, count),
            smallest: search.after(prefixes.last().map(|last| last.smallest)),
        });
    }
    Ok(prefixes)
}
