//! What can be asked about the factors of each length.

use std::ops::{ControlFlow, RangeInclusive};

use rayon::prelude::*;

use super::windows::{Scratch, Windows};
use crate::previous_factors::longest_previous_factors;
use crate::{Cancelled, Letter, Progress, Word};

/// The lengths of about this many windows are worked on together.
const WINDOWS_PER_BATCH: usize = 1 << 25;

/// What the factors of one length are like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProfileRow {
    /// That length.
    pub length: usize,
    /// The number of distinct factors.
    pub factors: usize,
    /// The number of their distinct Parikh vectors.
    pub abelian: usize,
    /// The largest difference between two of them in the count of one letter.
    pub balance: usize,
    /// Whether every letter comes again this many places later.
    pub is_classical_period: bool,
    /// Whether the prefix and the suffix of this length are anagrams, and not the whole word.
    pub is_abelian_border: bool,
}

/// The complexity and balance of a word. Each length takes O(n), over any alphabet of fixed size.
///
/// ```
/// use std::ops::ControlFlow;
///
/// use abelian_periods::{Profile, Progress, Word};
///
/// let mut abelian = Vec::new();
/// Profile::new(&Word::new("abbabaab")).rows(1..=4, &Progress::new(), |row| {
///     abelian.push(row.abelian);
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(abelian, [2, 3, 2, 3]);
/// # Ok::<(), abelian_periods::Cancelled>(())
/// ```
#[derive(Debug)]
pub struct Profile {
    windows: Windows,
    /// By length, from 0.
    factors: Vec<u32>,
    is_border: Vec<bool>,
    classical_periods: Vec<usize>,
}

impl Profile {
    /// Indexes the word. O(n).
    pub fn new(word: &Word) -> Self {
        Self {
            windows: Windows::new(word),
            factors: count_factors(word.letters()),
            is_border: abelian_borders(word),
            classical_periods: word.classical_periods(),
        }
    }

    /// Feeds `sink` the row of each of the `lengths` that the word has, in order, until it breaks.
    pub fn rows(
        &self,
        lengths: RangeInclusive<usize>,
        progress: &Progress,
        mut sink: impl FnMut(ProfileRow) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let n = self.factors.len() - 1;
        let lengths = (*lengths.start()).max(1)..(*lengths.end()).min(n) + 1;
        progress.begin(lengths.clone().map(|length| n + 1 - length).sum());
        let batch = (WINDOWS_PER_BATCH / n.max(1)).max(4 * rayon::current_num_threads());
        for first in lengths.clone().step_by(batch) {
            let row = |scratch: &mut Scratch, length: usize| {
                progress.advance(n + 1 - length)?;
                let (abelian, balance) = self.windows.measure(length, scratch);
                Ok(ProfileRow {
                    length,
                    factors: self.factors[length] as usize,
                    abelian,
                    balance,
                    is_classical_period: self.classical_periods.binary_search(&length).is_ok(),
                    is_abelian_border: self.is_border[length],
                })
            };
            let batch = (first..lengths.end.min(first + batch)).into_par_iter();
            let rows: Vec<_> = batch.map_init(Scratch::default, row).collect::<Result<_, _>>()?;
            if rows.into_iter().try_for_each(&mut sink).is_break() {
                break;
            }
        }
        Ok(())
    }

    /// For each Parikh vector among the factors of `length`, where the first that has it starts,
    /// from 0, and how many places have it. They are in the order of those starts.
    pub fn vectors(&self, length: usize) -> Vec<(usize, usize)> {
        self.windows.vectors(length, &mut Scratch::default())
    }
}

/// The factors at `i` that are new are those longer than its longest previous factor.
fn count_factors(letters: &[Letter]) -> Vec<u32> {
    let n = letters.len();
    let mut counts = vec![0u32; n + 2];
    for (start, longest) in longest_previous_factors(letters).into_iter().enumerate() {
        counts[longest as usize + 1] = counts[longest as usize + 1].wrapping_add(1);
        counts[n - start + 1] = counts[n - start + 1].wrapping_sub(1);
    }
    counts.pop();
    (1..=n).for_each(|length| counts[length] = counts[length].wrapping_add(counts[length - 1]));
    counts
}

fn abelian_borders(word: &Word) -> Vec<bool> {
    let w = word.letters();
    let n = word.len();
    // For each letter, how much more the prefix has than the suffix; and the sum of their sizes.
    let mut surplus = vec![0i64; word.alphabet().len()];
    let mut total = 0;
    let mut is_border = vec![false; n + 1];
    for length in 1..n {
        for (letter, step) in [(w[length - 1], 1), (w[n - length], -1)] {
            let surplus = &mut surplus[letter as usize];
            total += (*surplus + step).abs() - surplus.abs();
            *surplus += step;
        }
        is_border[length] = total == 0;
    }
    is_border
}
