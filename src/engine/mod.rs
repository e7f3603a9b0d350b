//! The fast engines. Both need O(n) memory, though a word has up to n²/4 periods.
//!
//! Neither stores a period. They keep *how many* periods each block length `p` has, and rebuild a
//! *row* (the heads that go with one `p`) when it is asked for. That makes a [`PeriodSet`].
//!
//! - [`OnlineList`] updates the counts letter by letter, in O(n) amortised time a letter. Its parts
//!   are `thresholds`, `one_block`, `nontrivial` with its `suspects`, and `smallest`.
//! - `scan` finds them from nothing, 64 or 512 heads to an instruction, on all cores.
//!
//! [`Repetitions`] applies the scan's kernel and tiles to the factors of a word, or whatever takes their
//! place under another [`Equivalence`].
//!
//! In this module a *cut* is a number of letters from the start of the word, from 0 to n. `S[x]` is
//! the count of one letter before cut `x`, and the *difference* of the two blocks after that cut is
//! `S[x] + S[x+2p] − 2·S[x+p]`. They are anagrams iff it is 0 for every letter. Cuts are tested in
//! *chunks* of 64, and each cut is one *lane* of its chunk.

// The documentation lists a type's methods in this order, and those that make a set come first.
mod set;

mod alike;
mod anagrams;
mod band;
mod bits;
mod by_head;
mod byte_plane;
mod bytes;
mod deducible;
mod ends;
mod factors;
mod full;
mod grams;
mod index;
mod kernel;
mod lifetimes;
#[cfg(test)]
mod list_tests;
mod nontrivial;
mod novelty;
mod numbering;
mod one_block;
mod online;
mod periodic;
mod prefixes;
mod profile;
mod repetitions;
mod row;
mod scan;
mod sizes;
mod smallest;
mod stream;
mod stretches;
mod suspects;
#[cfg(test)]
mod tests;
mod thresholds;
mod tiles;
mod vectors;

pub use alike::{Equivalence, EquivalenceError};
pub(crate) use anagrams::scramble;
pub use factors::FactorPeriod;
pub use online::{Change, OnlineList};
pub use prefixes::PrefixPeriods;
pub use profile::{Profile, ProfileRow};
pub use repetitions::{Powers, Repetitions, Run, RunFilter};
pub(crate) use row::set_bits;
pub use set::PeriodSet;
pub(crate) use stream::stream;
