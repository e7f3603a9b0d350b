//! The fast algorithms. They need O(n) memory, though a word has up to n²/4 periods.
//!
//! `docs/engine.md` explains them from the paper's loop on, with a worked word. Each folder here
//! uses only those below it:
//!
//! | Folder | Job | Used when |
//! |---|---|---|
//! | [`profile`] | complexity, balance and borders, for each length | a [`Profile`] is asked for |
//! | [`repetitions`] | runs and powers | [`Repetitions`] are asked for |
//! | [`alike`] | the equivalences | either of those compares two blocks |
//! | [`online`] | the paper's on-line list, made compact | a word changes by a few letters |
//! | [`set`] | counting, indexing and filtering periods that are not stored | periods are asked for |
//! | [`scan`] | finding the periods with two or more blocks | a word is new, or a row is listed |
//! | [`groups`] | which tails fit, and the periods with one block | the list or the scan runs |
//! | [`tables`] | where the letters are, and sets of cuts | anything above runs |
//!
//! Three terms are used throughout. A *cut* is a place between two letters, named by the number of
//! letters before it, from 0 to n. `S[x]` is the count of one letter before cut `x`. A *row* is
//! all the heads, or all the cuts, that go with one block length `p`.

// Rustdoc lists a type's methods in the order of their modules. This one stands first, so that the
// methods that make a set do too.
mod set;

mod alike;
mod groups;
mod online;
mod profile;
mod repetitions;
mod scan;
mod tables;
#[cfg(test)]
mod tests;

pub use alike::{Equivalence, EquivalenceError};
pub use online::{Change, FactorPeriod, OnlineList, PrefixPeriods};
pub use profile::{Profile, ProfileRow};
pub use repetitions::{Powers, Repetitions, Run, RunFilter};
pub use set::PeriodSet;
pub(crate) use set::stream;
pub(crate) use tables::{scramble, set_bits};
