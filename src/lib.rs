//! The Abelian periods of a word.
//!
//! A word has the Abelian period `(h,p)` if it splits into a *head* of `h < p` letters, one or
//! more *blocks* of `p` letters that are anagrams of each other, and a *tail* shorter than a block,
//! where no letter occurs more often in the head or the tail than in a block.
//!
//! ```
//! use abelian_periods::{Period, Word};
//!
//! let word = Word::new("abaababa"); // a · ba · ab · ab · a
//! let periods = word.periods();
//! assert_eq!(periods.count(), 16);
//! assert_eq!(periods.nth(0), Some(Period::new(1, 2)));
//! ```
//!
//! Questions about a [`Word`] are answered by iterators. This finds a longest Abelian run in 1,000
//! letters of the Tribonacci word, where many runs span the whole:
//!
//! ```
//! let word = abelian_periods::Word::named("tribonacci", 1000)?;
//! let longest = word.runs().max_by_key(|run| run.length).unwrap();
//! assert_eq!(longest.range(), 0..1000);
//! # Ok::<(), abelian_periods::UnknownName>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | make a word from text, integers or bytes | [`Word::new`], [`Word::from_letters`], [`Word::from_bytes`] |
//! | generate one | [`Word::named`], [`Morphism`], [`Word::sturmian`], [`Word::random`] |
//! | find a prefix that has every short factor of an infinite word | [`InfiniteWord`] |
//! | list or count its periods, or look some up among billions | [`Word::periods`], [`PeriodSet`] |
//! | find its classical periods and borders | [`Word::classical_periods`], [`Borders`], [`Filter::Classical`] |
//! | find the Abelian periods of each prefix or factor | [`Word::prefix_periods`], [`Word::factor_periods`] |
//! | follow a word as it grows or is edited | [`OnlineList`] |
//! | find the runs and the powers inside it | [`Word::runs`], [`Word::powers`], [`Repetitions`] |
//! | measure complexity and balance, length by length | [`Word::profile`], [`Profile`] |
//! | do either for equal, K-Abelian or additive blocks | [`Equivalence`] |
//! | measure all words of a length | [`search`] |
//! | see why a pair is a period, or why not | [`Factorization`] |
//! | run an algorithm of the paper, step through it, or count its tests | [`Algorithm`], [`trace`] |
//! | read the paper's arrays | [`Bounds`], [`SelectIndex`], [`Table`] |
//! | watch or cancel long work | [`Progress`] |
//!
//! "The paper" is Fici, Lecroq, Lefebvre and Prieur-Gaston, *Algorithms for Computing Abelian
//! Periods of Words* (arXiv 1211.5389). Ranges of letters are 0-based, like slices. *Positions*
//! are 1-based, like the paper's.

// Rustdoc lists a type's methods in the order of their modules. This one stands first, so that the
// methods that make a word do too.
mod word;

mod algorithms;
mod clock;
mod engine;
mod generate;
mod progress;
mod results;
pub mod search;
mod suffixes;
mod vectorised;

pub use algorithms::{Algorithm, Bounds, Error, SelectIndex, Table, trace};
pub use engine::{
    Change, Equivalence, EquivalenceError, FactorPeriod, OnlineList, PeriodSet, Powers,
    PrefixPeriods, Profile, ProfileRow, Repetitions, Run, RunFilter,
};
pub use generate::{
    Coverage, InfiniteWord, Morphism, MorphismError, NamedWord, UnknownName, Unproven,
};
pub use progress::{Cancelled, Progress};
pub use results::Results;
pub use word::{
    Borders, Excess, Factorization, Filter, Letter, Misshapen, Period, Piece, Role, Word,
};
