//! What can be asked about the factors of each length.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::Arc;

use rayon::prelude::*;

use super::windows::{WindowScratch, Windows};
use crate::engine::alike::Comparer;
use crate::engine::tables::{FirstOccurrences, Row, Scratch};
use crate::suffixes::{count_factors, longest_previous_factors};
use crate::{Cancelled, Equivalence, EquivalenceError, Progress, Results, Word};

/// A batch takes as many lengths as have about this many windows in all.
const WINDOWS_PER_BATCH: usize = 1 << 25;

/// What the factors of one length are like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProfileRow {
    /// The length of the factors.
    pub length: usize,
    /// The number of distinct factors.
    pub factors: usize,
    /// The number of distinct Parikh vectors among the factors.
    pub abelian: usize,
    /// The largest difference between two factors in the count of one letter.
    pub balance: usize,
    /// Whether `length` is a classical period: letters that are `length` places apart are equal.
    pub is_classical_period: bool,
    /// Whether the prefix and the suffix of this length are anagrams, and not the whole word.
    pub is_abelian_border: bool,
    /// The number of classes that the factors fall into, under the profile's [`Equivalence`].
    pub classes: usize,
}

impl Word {
    /// The complexity and the balance at each length from 1 to n. Each length takes O(n), over any
    /// alphabet of fixed size.
    ///
    /// ```
    /// let profile = abelian_periods::Word::new("abbabaab").profile();
    /// assert_eq!(profile.take(4).map(|row| row.abelian).collect::<Vec<_>>(), [2, 3, 2, 3]);
    /// ```
    pub fn profile(&self) -> Results<ProfileRow> {
        Profile::new(self).iter(1..=self.len())
    }
}

/// An index of one word, for its complexity and balance at chosen lengths. It is cheap to clone.
///
/// ```
/// use abelian_periods::{Profile, Word};
///
/// let profile = Profile::new(&Word::new("abbabaab"));
/// assert_eq!(profile.iter(3..=3).next().unwrap().factors, 6);
/// assert_eq!(profile.vectors(3), [(0, 3), (3, 3)]);
/// ```
#[derive(Clone, Debug)]
pub struct Profile(Arc<ProfileTables>);

#[derive(Debug)]
struct ProfileTables {
    windows: Windows,
    /// The number of distinct factors of each length from 0 to n.
    factors: Vec<u32>,
    /// Whether each length from 0 to n is that of an Abelian border.
    is_border: Vec<bool>,
    classical_periods: Vec<usize>,
    classes: ClassCount,
}

/// Where the number of classes comes from.
#[derive(Debug)]
enum ClassCount {
    Vectors,
    Factors,
    Counted(Box<dyn Comparer>, FirstOccurrences),
}

impl ProfileTables {
    fn row(&self, length: usize, scratch: &mut WindowScratch) -> ProfileRow {
        let (abelian, balance) = self.windows.measure(length, scratch);
        let factors = self.factors[length] as usize;
        let classes = match &self.classes {
            ClassCount::Vectors => abelian,
            ClassCount::Factors => factors,
            ClassCount::Counted(comparer, first_occurrences) => self.count_classes(
                length,
                comparer.as_ref(),
                first_occurrences,
                &mut scratch.vectors,
            ),
        };
        ProfileRow {
            length,
            factors,
            abelian,
            balance,
            is_classical_period: self.classical_periods.binary_search(&length).is_ok(),
            is_abelian_border: self.is_border[length],
            classes,
        }
    }

    /// Counts the classes of the factors of one `length`. Equal factors are alike, so only the
    /// first occurrence of each is looked at.
    fn count_classes(
        &self,
        length: usize,
        comparer: &dyn Comparer,
        first_occurrences: &FirstOccurrences,
        scratch: &mut Scratch,
    ) -> usize {
        let mut starts = Row::default();
        for chunk in starts.add(0..self.factors.len() - length) {
            *chunk = first_occurrences.first_occurrences(*chunk, length);
        }
        comparer.count_classes(length, &starts.chunks, scratch)
    }
}

impl Profile {
    /// Indexes the word. O(n).
    pub fn new(word: &Word) -> Self {
        Self::under(Equivalence::ABELIAN, word).expect("any blocks can be compared as anagrams")
    }

    /// Indexes the word, and counts its [`classes`](ProfileRow::classes) under this `equivalence`.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, Profile, Word};
    ///
    /// let profile = Profile::under(Equivalence::k_abelian(2), &Word::named("fibonacci", 100)?)?;
    /// assert_eq!(profile.iter(1..=5).map(|row| row.classes).collect::<Vec<_>>(), [2, 3, 4, 4, 4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn under(equivalence: Equivalence, word: &Word) -> Result<Self, EquivalenceError> {
        equivalence.check(word)?;
        // Counting the factors sorts all suffixes on one core, which leaves another for the rest.
        let (longest_previous, (windows, is_border, classical_periods)) = rayon::join(
            || longest_previous_factors(word.letters()),
            || (Windows::new(word), abelian_borders(word), word.classical_periods()),
        );
        let factors = count_factors(&longest_previous);
        let classes = match equivalence {
            Equivalence::ABELIAN => ClassCount::Vectors,
            Equivalence::EQUAL => ClassCount::Factors,
            _ => {
                let comparer = equivalence.rule().comparer(word, Arc::clone(windows.indexed()));
                ClassCount::Counted(comparer, FirstOccurrences::new(longest_previous))
            }
        };
        let tables = ProfileTables { windows, factors, is_border, classical_periods, classes };
        Ok(Self(Arc::new(tables)))
    }

    /// The row of each of the `lengths` that the word has, in order.
    pub fn iter(&self, lengths: RangeInclusive<usize>) -> Results<ProfileRow> {
        let tables = Arc::clone(&self.0);
        let n = tables.factors.len() - 1;
        let windows_of = move |length: usize| n + 1 - length;
        let mut lengths = (*lengths.start()).max(1)..(*lengths.end()).min(n) + 1;
        let total = lengths.clone().map(windows_of).fold(0, usize::saturating_add);
        Results::in_batches(Some(total), move |progress| {
            let size = (WINDOWS_PER_BATCH / n.max(1)).max(4 * rayon::current_num_threads());
            let batch: Vec<usize> = lengths.by_ref().take(size).collect();
            if batch.is_empty() {
                return Ok(None);
            }
            let row = |scratch: &mut WindowScratch, length: usize| {
                progress.advance(windows_of(length))?;
                Ok(tables.row(length, scratch))
            };
            let rows: Vec<ProfileRow> = batch
                .into_par_iter()
                .map_init(WindowScratch::default, row)
                .collect::<Result<_, _>>()?;
            Ok(Some(rows))
        })
    }

    /// Feeds `sink` the items of [`iter`](Self::iter), until it breaks. That iterator,
    /// [`watched`](Results::watched), does the same more simply.
    pub fn rows(
        &self,
        lengths: RangeInclusive<usize>,
        progress: &Progress,
        sink: impl FnMut(ProfileRow) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        self.iter(lengths).feed(progress, sink)
    }

    /// For each Parikh vector among the factors of `length`, where the first that has it starts,
    /// from 0, and how many places have it. They are in the order of those starts.
    pub fn vectors(&self, length: usize) -> Vec<(usize, usize)> {
        let all = self.0.windows.vectors_up_to(usize::MAX, length, &mut WindowScratch::default());
        all.expect("no word has so many vectors")
    }
}

fn abelian_borders(word: &Word) -> Vec<bool> {
    let w = word.letters();
    let n = word.len();
    // For each letter, how many more the prefix has than the suffix.
    let mut surplus = vec![0i64; word.alphabet().len()];
    // The sum of the absolute values of those surpluses, which is 0 only for anagrams.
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
