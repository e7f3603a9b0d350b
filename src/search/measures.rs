//! What can be measured. A new measure is a variant and a row of the table; renaming letters must
//! not change its value, unless the equivalence adds them up.

use super::blocks::{Anagrams, AnyEquivalence, Test};
use super::periods::Alive;
use super::prefixes::Prefixes;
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

#[derive(Clone, Copy)]
pub(super) enum Method {
    OfPeriods(fn(&Alive) -> usize),
    OfWord(fn(&Prefixes) -> usize),
    /// What the last letter adds to the value of the word before it.
    Added(fn(&Prefixes) -> usize),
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

    /// Its name, its title, and how it is found.
    #[rustfmt::skip]
    const fn row<T: Test>(self) -> (&'static str, &'static str, Method) {
        use Method::{Added, OfPeriods, OfWord};
        match self {
            Self::Periods =>             ("periods",              "Periods",                      OfPeriods(Alive::count)),
            Self::NonTrivial =>          ("nontrivial",           "Non-trivial periods",          OfPeriods(|alive| alive.nontrivial().len())),
            Self::Full =>                ("full",                 "Full periods",                 OfPeriods(Alive::full)),
            Self::NonDeducible =>        ("nondeducible",         "Non-deducible periods",        OfPeriods(Alive::nondeducible)),
            Self::SmallestP =>           ("smallest-p",           "Smallest p",                   OfPeriods(Alive::smallest_p)),
            Self::Runs =>                ("runs",                 "Abelian runs",                 OfWord(runs::<T>)),
            Self::Squares =>             ("squares",              "Abelian squares",              Added(|word| T::final_squares(word).count())),
            Self::DistinctSquares =>     ("distinct-squares",     "Distinct Abelian squares",     Added(new_squares::<T>)),
            Self::InequivalentSquares => ("inequivalent-squares", "Inequivalent Abelian squares", Added(new_square_classes::<T>)),
        }
    }

    /// Its name on the command line, such as `distinct-squares`.
    pub fn name(self) -> &'static str {
        self.row::<Anagrams>().0
    }

    /// Its name over the chart of an Abelian search, such as "Distinct Abelian squares".
    pub fn title(self) -> &'static str {
        self.row::<Anagrams>().1
    }

    /// Whether it is about periods, and so is the same under every equivalence.
    pub fn is_of_periods(self) -> bool {
        matches!(self.method(Equivalence::ABELIAN), Method::OfPeriods(_))
    }

    pub(super) fn method(self, equivalence: Equivalence) -> Method {
        match equivalence {
            Equivalence::ABELIAN => self.row::<Anagrams>().2,
            _ => self.row::<AnyEquivalence>().2,
        }
    }
}
