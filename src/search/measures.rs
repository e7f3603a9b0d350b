//! What can be measured. A new measure is a variant and a row of the table; renaming letters must
//! not change its value, unless the equivalence adds them up.

use super::blocks::{AnyEquivalence, AsAnagrams, BlockTest};
use super::periods::LivingPeriods;
use super::short_word::ShortWord;
use super::squares::{new_square_classes, new_squares, runs};
use crate::Equivalence;

/// What a search measures in each word. Periods are Abelian, and runs and squares follow its equivalence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Measure {
    /// The number of periods.
    #[default]
    Periods,
    /// The number of periods with at least two blocks.
    NonTrivial,
    /// The number of periods with no head and no tail.
    Full,
    /// The number of periods whose cuts are not all cuts of another.
    NonDeducible,
    /// The least block length of any period.
    SmallestP,
    /// The number of runs.
    Runs,
    /// The number of places at which a square occurs.
    Squares,
    /// The number of different words among the squares.
    DistinctSquares,
    /// The number of different classes among the blocks of the squares.
    InequivalentSquares,
}

/// How a measure is found: from the periods of the word, from its letters, or letter by letter.
#[derive(Clone, Copy)]
pub(super) enum Method {
    OfPeriods(fn(&LivingPeriods) -> usize),
    OfWord(fn(&ShortWord) -> usize),
    /// What the last letter adds to the value of the word before it.
    Added(fn(&ShortWord) -> usize),
}

impl Measure {
    /// Every measure.
    pub const ALL: &[Self] = &[
        Self::Periods,
        Self::NonTrivial,
        Self::Full,
        Self::NonDeducible,
        Self::SmallestP,
        Self::Runs,
        Self::Squares,
        Self::DistinctSquares,
        Self::InequivalentSquares,
    ];

    /// The measure's name, its title, and how it is found.
    #[rustfmt::skip]
    const fn row<T: BlockTest>(self) -> (&'static str, &'static str, Method) {
        use Method::{Added, OfPeriods, OfWord};
        match self {
            Self::Periods =>             ("periods",              "Periods",                      OfPeriods(LivingPeriods::count)),
            Self::NonTrivial =>          ("nontrivial",           "Non-trivial periods",          OfPeriods(|alive| alive.nontrivial().len())),
            Self::Full =>                ("full",                 "Full periods",                 OfPeriods(LivingPeriods::full)),
            Self::NonDeducible =>        ("nondeducible",         "Non-deducible periods",        OfPeriods(LivingPeriods::nondeducible)),
            Self::SmallestP =>           ("smallest-p",           "Smallest p",                   OfPeriods(LivingPeriods::smallest_p)),
            Self::Runs =>                ("runs",                 "Abelian runs",                 OfWord(runs::<T>)),
            Self::Squares =>             ("squares",              "Abelian squares",              Added(|word| T::final_squares(word).count())),
            Self::DistinctSquares =>     ("distinct-squares",     "Distinct Abelian squares",     Added(new_squares::<T>)),
            Self::InequivalentSquares => ("inequivalent-squares", "Inequivalent Abelian squares", Added(new_square_classes::<T>)),
        }
    }

    /// The measure's name on the command line, such as `distinct-squares`.
    pub fn name(self) -> &'static str {
        self.row::<AsAnagrams>().0
    }

    /// The measure's name over the chart of an Abelian search, such as "Distinct Abelian squares".
    pub fn title(self) -> &'static str {
        self.row::<AsAnagrams>().1
    }

    /// Whether the measure is about periods, and so is the same under every equivalence.
    pub fn is_of_periods(self) -> bool {
        matches!(self.method(Equivalence::ABELIAN), Method::OfPeriods(_))
    }

    pub(super) fn method(self, equivalence: Equivalence) -> Method {
        match equivalence {
            Equivalence::ABELIAN => self.row::<AsAnagrams>().2,
            _ => self.row::<AnyEquivalence>().2,
        }
    }
}
