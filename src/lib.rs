//! The Abelian periods of a word.
//!
//! A word has the Abelian period `(h,p)` if it splits into a *head* of `h < p` letters, one or
//! more *blocks* of `p` letters that are anagrams of each other, and a *tail* shorter than a block,
//! where no letter occurs more often in the head or the tail than in a block.
//!
//! ```
//! use abelian_periods::{Period, PeriodSet, Word};
//!
//! let word = Word::new("abaababa"); // a · ba · ab · ab · a
//! let periods = PeriodSet::of(&word);
//! assert_eq!(periods.count(), 16);
//! assert_eq!(periods.nth(0), Some(Period::new(1, 2)));
//! ```
//!
//! | To | Use |
//! |---|---|
//! | count periods, or look some up among billions | [`PeriodSet`] |
//! | stream them, find the smallest, or run an algorithm of the paper | [`Algorithm`] |
//! | follow a word as it grows or is edited | [`OnlineList`] |
//! | find the runs and the powers inside a word | [`Repetitions`] |
//! | measure complexity and balance, length by length | [`Profile`] |
//! | see why a pair is a period, or why not | [`Factorization`] |
//! | read the paper's arrays | [`Bounds`], [`SelectIndex`], [`Table`] |
//!
//! "The paper" is Fici, Lecroq, Lefebvre and Prieur-Gaston, *Algorithms for Computing Abelian
//! Periods of Words* (arXiv 1211.5389). Ranges of letters are 0-based, like slices. *Positions*
//! are 1-based, like the paper's.

mod algorithms;
mod engine;
mod previous_factors;
mod progress;
mod vectorised;
mod word;

pub use algorithms::{Algorithm, Bounds, Error, SelectIndex, Table};
pub use engine::{
    Change, OnlineList, PeriodSet, Powers, Profile, ProfileRow, Repetitions, Run, RunFilter,
};
pub use progress::{Cancelled, Progress};
pub use word::{Excess, Factorization, Filter, Letter, Misshapen, Period, Piece, Role, Word};

/// What the `abelian` binary needs beyond the public API. It may change in any release.
#[doc(hidden)]
pub mod unstable {
    pub use crate::algorithms::trace::{
        Comparison, Line, LookUp, Outline, Snapshot, Stage, Structure, TraceStep, replay,
    };
    pub use crate::engine::{BinCounts, Cell, Tally, Window};
}
